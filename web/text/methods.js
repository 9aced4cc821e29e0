/** @import { Method } from "../../wasm/types.js" */
/** @import { Phrase } from "./phrase.js" */

/** @satisfies {Record<Method, Phrase>} What each method does, in one sentence. */
export const MOVE_TEXT = {
  reversal: {
    en: "Cuts two edges at random and reverses the stretch between them, which can undo a crossing.",
    es: "Corta dos aristas al azar e invierte el tramo entre ellas, lo que puede deshacer un cruce.",
  },
  merit: {
    en: "Also reverses a stretch, but picks it with a roulette meant to spare short edges, and reheats often.",
    es: "También invierte un tramo, elegido por una ruleta para cuidar aristas cortas, y recalienta.",
  },
  swap: {
    en: "Two cities, picked at random, trade places, which changes four edges at once.",
    es: "Dos ciudades al azar intercambian lugares, lo que cambia cuatro aristas a la vez.",
  },
  insertion: {
    en: "Takes one city out and puts it back at a random place, which changes three edges.",
    es: "Saca una ciudad y la vuelve a poner en un lugar al azar, lo que cambia tres aristas.",
  },
  "local-merit": {
    en: "Reverses a stretch, but aims both cuts at edges that are long for their surroundings.",
    es: "Invierte un tramo, pero apunta los dos cortes a aristas que son largas para su entorno.",
  },
  neighbour: {
    en: "Picks a city and one of its nearest, and joins the two by reversing or moving a stretch.",
    es: "Elige una ciudad y una de sus más cercanas, y las une invirtiendo o moviendo un tramo.",
  },
  chained: {
    en: "Kicks the tour, repairs it nearby with many small moves, and keeps or undoes the whole.",
    es: "Sacude el recorrido, lo repara con muchos cambios pequeños, y conserva o deshace todo.",
  },
  custom: {
    en: "Proposes the move that you write as a formula. Until you write one, it reverses a stretch.",
    es: "Propone el cambio que escribas como fórmula. Mientras no escribas uno, invierte un tramo.",
  },
};

/** @satisfies {Record<string, Phrase>} The caption under a move's drawing, for each icon of how a move is chosen. */
export const CHOOSER_TEXT = {
  die: { en: "{cuts} cuts, at random", es: "{cuts} cortes, al azar" },
  wheel: { en: "{cuts} cuts, by roulette", es: "{cuts} cortes, por ruleta" },
  target: { en: "{cuts} cuts, at bad edges", es: "{cuts} cortes, en las peores" },
  magnet: { en: "joins near cities", es: "une ciudades cercanas" },
  bolt: { en: "a kick, then repairs", es: "sacude y repara" },
  pencil: { en: "as you write it", es: "como lo escribas" },
};

/** @satisfies {Record<string, Phrase>} */
export const METHOD_CHOICE_TEXT = {
  more: { en: "More", es: "Más" },
  moreMethods: { en: "More methods", es: "Más métodos" },
  title: { en: "Ways to change a tour", es: "Maneras de cambiar un recorrido" },
  paper: {
    en: "From the paper (merit uses our rules by default)",
    es: "Del artículo (el mérito usa nuestras reglas por defecto)",
  },
  ours: { en: "Ours: not in the paper", es: "Nuestros: no están en el artículo" },
  oursMark: { en: "ours", es: "nuestro" },
};

/** @satisfies {Record<string, Phrase>} */
export const PRESET_TEXT = {
  fitted: { en: "Fitted cooling", es: "Enfriamiento a medida" },
  paper: { en: "The paper's settings", es: "Ajustes del artículo" },
  paperCooling: { en: "The paper's cooling", es: "Enfriamiento del artículo" },
  custom: { en: "Your own settings", es: "Ajustes propios" },
  label: { en: "Preset", es: "Preajuste" },
  toFitted: { en: "Use fitted cooling", es: "Enfriar a medida" },
  toPaper: { en: "Use the paper's settings", es: "Como en el artículo" },
  help: {
    en: "Fitted cooling is ours, and slows as the cities grow in number. The paper's settings cool at one rate, and run merit-guided by its printed rules, without our refinements.",
    es: "El enfriamiento a medida es nuestro, y es más lento cuantas más ciudades hay. Los ajustes del artículo enfrían siempre al mismo ritmo, y usan las reglas publicadas del método por mérito, sin refinarlas.",
  },
};
