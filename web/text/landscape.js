/** @import { Phrase } from "./phrase.js" */

/** @satisfies {Record<string, Phrase>} */
export const LANDSCAPE_TEXT = {
  name: { en: "Landscape", es: "Paisaje" },
  title: { en: "The landscape of {name}: {method}", es: "El paisaje de {name}: {method}" },
  caption: {
    en: "All {tours} tours drain into these {count} valleys: lower is shorter. Greedy only rolls down, and stays where it lands. Heat lets a run climb out.",
    es: "Los {tours} recorridos desembocan en estos {count} valles: más abajo es más corto. La corrida voraz baja y se queda donde cae. El calor permite salir.",
  },
  oneValley: {
    en: "All {tours} tours drain into one valley: lower is shorter. With this move, nothing can trap greedy on these cities.",
    es: "Los {tours} recorridos desembocan en un solo valle: más abajo es más corto. Con este cambio, aquí nada atrapa a una corrida voraz.",
  },
  firstValley: { en: "Valley {number}: the optimum, {length}.", es: "Valle {number}: el óptimo, {length}." },
  valley: {
    en: "Valley {number}: {length}, {gap} above the optimum. Barrier {climb}; {chance}.",
    es: "Valle {number}: {length}, {gap} sobre el óptimo. Barrera de {climb}; {chance}.",
  },
  landed: { en: "{kind}: {count} of {runs}.", es: "{kind}: {count} de {runs}." },
  ball: {
    en: "The ball is the tour on the map: {length}. Downhill from it lies {floor}. Point at a valley to see its tour.",
    es: "La bola es el recorrido del mapa: {length}. Cuesta abajo está {floor}. Señala un valle para ver el suyo.",
  },
  optimum: { en: "the optimum", es: "el óptimo" },
  deadEnd: { en: "a dead end", es: "un callejón" },
  floor: { en: "valley {number}", es: "valle {number}" },
  ballsTour: { en: "the ball's tour", es: "el recorrido de la bola" },
  valleys: { en: "Valleys", es: "Valles" },
  visits: { en: "Visits", es: "Visitas" },
  greedy: { en: "Drop {runs} greedy runs", es: "Soltar {runs} voraces" },
  annealed: { en: "Drop {runs} annealed runs", es: "Soltar {runs} con recocido" },
  working: { en: "Measuring every tour…", es: "Midiendo todos los recorridos…" },
  wrongSize: {
    en: "A landscape shows every tour there is, so it needs 4 to 10 cities, not {count}. Ten already have 181,440 tours.",
    es: "Un paisaje muestra todos los recorridos, así que requiere de 4 a 10 ciudades, no {count}. Diez ya tienen 181.440 recorridos.",
  },
  wrongMethod: {
    en: "A landscape needs a blind move: block reversal, swap or insertion. {method} chooses its moves by the tour, so it has none.",
    es: "Un paisaje requiere un cambio a ciegas: inversión, intercambio o inserción. {method} elige sus cambios según el recorrido, y no tiene paisaje.",
  },
  wrongRoute: {
    en: "A landscape shows round trips, and this route is open.",
    es: "Un paisaje muestra circuitos cerrados, y esta ruta es abierta.",
  },
  oneWay: {
    en: "A landscape counts a tour and its reverse as one, so it cannot show one-way costs.",
    es: "Un paisaje cuenta un recorrido y su inverso como uno solo, así que no puede mostrar costos distintos en cada sentido.",
  },
  offerRoute: { en: "Close the route", es: "Cerrar la ruta" },
  offerCities: { en: "Open ten cities", es: "Abrir diez ciudades" },
  offerMethod: { en: "Use block reversal", es: "Usar la inversión de bloques" },
};

/** @satisfies {Record<string, Phrase>} */
export const VALLEY_TEXT = {
  axis: { en: "↑ Tour length", es: "↑ Longitud" },
  sky: { en: "longer tours, squeezed", es: "los más largos, comprimidos" },
  optimum: { en: "optimum", es: "óptimo" },
  more: { en: "{count} more", es: "{count} más" },
  greedy: { en: "greedy", es: "voraz" },
  annealed: { en: "annealed", es: "recocido" },
  stuck: { en: "Greedy is stuck here: no\u00a0move leads down", es: "Aquí se atasca la voraz: ningún cambio baja" },
  escape: { en: "Heat allows steps up, fewer as it cools", es: "El calor deja subir; al enfriar, menos" },
  formula: { en: "exp(−barrier/T)", es: "exp(−barrera/T)" },
  barrier: { en: "barrier {climb}", es: "barrera {climb}" },
  lowest: { en: "The shortest tour of all", es: "El más corto de todos" },
  alone: { en: "Every way down ends here", es: "Toda bajada termina aquí" },
  ball: { en: "the run now", es: "la corrida" },
  band: { en: "its heat, T = {temperature}", es: "su calor, T = {temperature}" },
};

/** @satisfies {Record<string, Phrase>} */
export const VISIT_TEXT = {
  caption: {
    en: "Held at one temperature, a run visits each tour in proportion to exp(−length/T). The bars are its visits, and the curve is that law.",
    es: "A temperatura fija, una corrida visita cada recorrido en proporción a exp(−longitud/T). Las barras son sus visitas, y la curva es esa ley.",
  },
  share: { en: "↑ Share of the time", es: "↑ Parte del tiempo" },
  length: { en: "Tour length →", es: "Longitud →" },
  optimum: { en: "↑ optimum", es: "↑ óptimo" },
  all: { en: "all {tours} tours, counted once each", es: "los {tours} recorridos, una vez cada uno" },
  exact: { en: "the Boltzmann law, exactly", es: "la ley de Boltzmann, exacta" },
  hold: { en: "Hold T here and count", es: "Fijar T aquí y contar" },
  law: {
    en: "At T = {temperature} the law favours lengths of {from} to {to}.",
    es: "A T = {temperature} la ley favorece las longitudes de {from} a {to}.",
  },
  unheld: { en: "Hold T and play to count the visits.", es: "Fija T y reproduce para contar las visitas." },
  counted: {
    en: "After {visits} visits, the bars are {mismatch} off the curve.",
    es: "Tras {visits} visitas, las barras difieren de la curva en un {mismatch}.",
  },
};
