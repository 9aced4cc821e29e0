/** @import { Phrase } from "./phrase.js" */

/** @satisfies {Record<string, Phrase>} The frame of the guided path. Each chapter has a file of its own. */
export const PATH_TEXT = {
  name: { en: "The guided path", es: "La visita guiada" },
  next: { en: "Next", es: "Siguiente" },
  back: { en: "Back", es: "Atrás" },
  outline: { en: "Outline", es: "Índice" },
  place: { en: "{number} of {count}", es: "{number} de {count}" },
  announce: { en: "Scene {number} of {count}: {title}.", es: "Escena {number} de {count}: {title}." },
  predict: { en: "Make a prediction", es: "Haz una predicción" },
  predicted: { en: "You said: {answer}", es: "Dijiste: {answer}" },
  right: { en: "Right", es: "Correcto" },
  wrong: { en: "Not so", es: "No es así" },
  watch: { en: "Open this in Watch", es: "Abrir esto en Mirar" },
  lab: { en: "Open this in the Lab", es: "Abrir esto en el Laboratorio" },
  again: { en: "Play again", es: "Repetir" },
  tries: { en: "{count} tries", es: "{count} intentos" },
  racing: { en: "Still searching", es: "Aún buscan" },
  map: { en: "The tour on the map. Its length is {length}.", es: "El recorrido en el mapa. Mide {length}." },
  axis: { en: "longer than {reference} →", es: "más largo que {reference} →" },
  optimum: { en: "the optimum", es: "el óptimo" },
  shortestKnown: { en: "the shortest tour known", es: "el más corto conocido" },
  key: { en: "{count} seeds, and their mean", es: "{count} semillas, y su media" },
  strip: {
    en: "{label}, {tries}: on {count} seeds, from {least} to {most} longer than {reference}, and {mean} on average.",
    es: "{label}, {tries}: con {count} semillas, entre {least} y {most} más largo que {reference}, y {mean} en promedio.",
  },
};
