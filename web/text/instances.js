/** @import { Phrase } from "./phrase.js" */

/** @type {Record<string, Phrase>} */
export const MAP_TEXT = {
  europe: { en: "Europe", es: "Europa" },
  usa: { en: "United States", es: "Estados Unidos" },
  "south-america": { en: "South America", es: "América del Sur" },
  argentina: { en: "Argentina", es: "Argentina" },
  world: { en: "World capitals", es: "Capitales del mundo" },
};

/** @satisfies {Record<string, Phrase>} */
export const PATTERN_TEXT = {
  random: { en: "Random", es: "Al azar" },
  clusters: { en: "Clusters", es: "Grupos" },
  circle: { en: "Circle", es: "Círculo" },
  grid: { en: "Grid", es: "Cuadrícula" },
  oneway: { en: "One-way town", es: "Sentido único" },
};

/** @satisfies {Record<string, Phrase>} */
export const INSTANCE_FAULT = {
  unknown: {
    en: 'there is no instance called "{name}"',
    es: "no hay ninguna instancia llamada «{name}»",
  },
  absent: {
    en: "{name} is a TSPLIB instance that this copy does not have: open {name}.tsp itself, or fetch it with npm run tsplib",
    es: "{name} es una instancia de TSPLIB que esta copia no tiene: abre {name}.tsp, o descárgala con npm run tsplib",
  },
  differs: {
    en: "the file {name}.tsp does not hold TSPLIB's {name}: its checksum differs",
    es: "el archivo {name}.tsp no contiene la instancia {name} de TSPLIB: su suma de control difiere",
  },
  size: {
    en: "{name} is out of range: this generator makes 1 to {max} cities",
    es: "{name} está fuera de rango: este generador crea de 1 a {max} ciudades",
  },
};
