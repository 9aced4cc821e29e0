/** @import { Phrase } from "./phrase.js" */

/** @satisfies {Record<string, Phrase>} */
export const PAGE_TEXT = {
  title: {
    en: "Recocido: simulated annealing for the travelling salesman",
    es: "Recocido: recocido simulado para el problema del viajante",
  },
  views: { en: "Views", es: "Vistas" },
  watch: { en: "Watch", es: "Mirar" },
  lab: { en: "Lab", es: "Laboratorio" },
  compare: { en: "Compare", es: "Comparar" },
  landscape: { en: "Landscape", es: "Paisaje" },
  experiment: { en: "The paper", es: "El artículo" },
  learn: { en: "Learn", es: "Aprender" },
  share: { en: "Share", es: "Compartir" },
  saveView: { en: "Save this view", es: "Guardar esta vista" },
  export: { en: "Export", es: "Exportar" },
  menu: { en: "Menu", es: "Menú" },
  otherLanguage: { en: "Español", es: "English" },
  projector: { en: "Projector mode", es: "Modo proyector" },
  shortcuts: { en: "Keyboard shortcuts", es: "Atajos de teclado" },
  close: { en: "Close", es: "Cerrar" },
  dismiss: { en: "Dismiss", es: "Descartar" },
  cancel: { en: "Cancel", es: "Cancelar" },
  settingUp: { en: "Setting up…", es: "Preparando…" },
  ownCities: { en: "Your cities", es: "Tus ciudades" },
  oneCity: { en: "{title}, {count} city", es: "{title}, {count} ciudad" },
  manyCities: { en: "{title}, {count} cities", es: "{title}, {count} ciudades" },
  maps: { en: "Maps", es: "Mapas" },
  generated: { en: "Generated", es: "Generadas" },
  paperInstances: { en: "The paper's eleven (TSPLIB)", es: "Las once del artículo (TSPLIB)" },
  famousInstances: { en: "More from TSPLIB", es: "Más de TSPLIB" },
  refinedRules: { en: "our refined rules", es: "nuestras reglas" },
  printedRules: { en: "the printed rules", es: "reglas publicadas" },
  uniformGuide: { en: "uniform roulette", es: "ruleta uniforme" },
  credits: {
    en: "After Sivori, Verrastro and Gómez (2017). Cities: GeoNames, CC BY 4.0. Outlines: Natural Earth. TSPLIB: Gerhard Reinelt.",
    es: "Según Sivori, Verrastro y Gómez (2017). Ciudades: GeoNames, CC BY 4.0. Contornos: Natural Earth. TSPLIB: Gerhard Reinelt.",
  },
};

/** @satisfies {Record<string, Phrase>} What Watch suggests doing next. */
export const NEXT_TEXT = {
  merit: { en: "Now watch merit-guided", es: "Ahora mira el mérito" },
  reversal: { en: "Now watch block reversal", es: "Ahora mira la inversión" },
  insertion: { en: "Now watch insertion", es: "Ahora mira la inserción" },
  inside: { en: "Look inside a step", es: "Mira un paso por dentro" },
  invite: { en: "New here? Start the guided path", es: "¿Primera vez? Empieza la visita guiada" },
  orLearn: { en: "Or start the guided path", es: "O empieza la visita guiada" },
};

/** @satisfies {Record<string, Phrase>} */
export const FAULT_TEXT = {
  noWebAssembly: {
    en: "Recocido needs WebAssembly with SIMD and exceptions, which this browser lacks or has switched off. It runs in Safari and iOS from 16.4 (outside Lockdown Mode), Chrome and Edge from 111, and Firefox from 121.",
    es: "Recocido necesita WebAssembly con SIMD y excepciones, y este navegador no lo tiene o lo tiene desactivado. Funciona en Safari e iOS desde 16.4 (sin el modo de aislamiento), Chrome y Edge desde 111, y Firefox desde 121.",
  },
  noWorker: {
    en: "Recocido could not start its engine in a background worker ({detail}). Reload the page, or try a current Chrome, Edge, Firefox or Safari.",
    es: "Recocido no pudo iniciar su motor en segundo plano ({detail}). Recarga la página o prueba con un Chrome, Edge, Firefox o Safari actual.",
  },
  broken: {
    en: "The page ran into an error ({detail}). Reload it: the address still holds your run.",
    es: "La página tuvo un error ({detail}). Recárgala: la dirección aún guarda tu corrida.",
  },
  crashed: {
    en: "The engine stopped unexpectedly ({detail}), so the page went back to a run that works.",
    es: "El motor se detuvo de forma inesperada ({detail}), así que la página volvió a una corrida que funciona.",
  },
  outOfMemory: {
    en: "That run needs more memory than this browser can give, so the page went back to a smaller one.",
    es: "Esa corrida necesita más memoria de la que este navegador puede dar, así que la página volvió a una más chica.",
  },
  refused: { en: "That cannot run: {cause}", es: "Eso no se puede correr: {cause}" },
  brokenLink: { en: "This link did not open whole: {cause}", es: "Este enlace no se abrió completo: {cause}" },
  badValue: {
    en: "In this link, {cause}. The default is used instead.",
    es: "En este enlace, {cause}. Se usa el valor predeterminado.",
  },
};
