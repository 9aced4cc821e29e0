/** @import { Phrase } from "./phrase.js" */

/** @satisfies {Record<string, Phrase>} */
export const PROOF_TEXT = {
  prove: { en: "Prove", es: "Demostrar" },
  stop: { en: "Stop the proof", es: "Detener la demostración" },
  offer: {
    en: "Find the optimum by branch and cut. With this many cities it can take minutes or hours.",
    es: "Hallar el óptimo por ramificación y corte. Con tantas ciudades puede llevar minutos u horas.",
  },
  starting: { en: "Starting the proof…", es: "Iniciando la demostración…" },
  between: { en: "The optimum is between {bound} and {length}.", es: "El óptimo está entre {bound} y {length}." },
  atLeast: { en: "No tour is shorter than {bound}.", es: "Ningún recorrido mide menos de {bound}." },
  searching: { en: "Cases: {nodes}. Cuts: {cuts}.", es: "Casos: {nodes}. Cortes: {cuts}." },
  checking: { en: "Checking the proof…", es: "Comprobando la demostración…" },
  stopped: { en: "The proof stopped before its end.", es: "La demostración se detuvo antes de terminar." },
  seconds: { en: "A proof needs more time.", es: "La demostración necesita más tiempo." },
  memory: { en: "The proof ran out of memory.", es: "La demostración se quedó sin memoria." },
  stalled: { en: "Rounding errors stopped the proof.", es: "Los errores de redondeo detuvieron la demostración." },
  rejected: {
    en: "The proof failed its check, which is a bug in this page.",
    es: "La demostración no pasó su comprobación, por un error de esta página.",
  },
  provedHelp: {
    en: "No tour is shorter than {optimum}, on the distances as this page rounds them. Branch and cut proved it in the background, and a separate checker passed the proof.",
    es: "Ningún recorrido mide menos de {optimum}, con las distancias tal como las redondea esta página. Se demostró en segundo plano por ramificación y corte, y un verificador aparte comprobó la demostración.",
  },
  noRoute: {
    en: "Proved: no route avoids the missing roads",
    es: "Demostrado: ninguna ruta evita los caminos que faltan",
  },
};
