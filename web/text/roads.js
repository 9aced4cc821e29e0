/** @import { Phrase } from "./phrase.js" */

/** @satisfies {Record<string, Phrase>} What the reader of a file says of missing roads. */
export const ROAD_TEXT = {
  detour: {
    en: "pairs with no road, priced by the shortest way through other cities: {count}",
    es: "pares sin camino, valorados por el desvío más corto a través de otras ciudades: {count}",
  },
  forbid: { en: "pairs with no road, never to be used: {count}", es: "pares sin camino, que nunca se usarán: {count}" },
  falseZeros: {
    en: "the distance from {from} to {to} is 0, yet they cannot be one place; 0 may stand for no road",
    es: "la distancia de {from} a {to} es 0, pero no pueden ser un mismo lugar; quizá 0 signifique que no hay camino",
  },
  unreachable: {
    en: "no road leads from {hub} to these cities, even through others: {cities}",
    es: "ningún camino lleva de {hub} a estas ciudades, ni pasando por otras: {cities}",
  },
  noWayBack: {
    en: "no road leads back to {hub} from these cities, even through others: {cities}",
    es: "ningún camino vuelve a {hub} desde estas ciudades, ni pasando por otras: {cities}",
  },
  oneWay: {
    en: "the matrix is asymmetric: there is a road from {from} to {to}, but none back",
    es: "la matriz es asimétrica: hay camino de {from} a {to}, pero no de vuelta",
  },
};
