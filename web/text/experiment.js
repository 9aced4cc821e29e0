/** @import { Contender } from "../model/experiment/contenders.js" */
/** @import { Phrase } from "./phrase.js" */

/** @type {Record<Contender, Phrase>} */
export const CONTENDER_TEXT = {
  reversal: { en: "Block reversal", es: "Inversión de bloques" },
  printed: { en: "Merit, as printed", es: "Mérito, como se publicó" },
  refined: { en: "Merit, refined", es: "Mérito, refinado" },
  uniform: { en: "Uniform guide", es: "Ruleta uniforme" },
  budget: { en: "Reversal, equal iterations", es: "Inversión, mismas iteraciones" },
  greedy: { en: "Greedy, no heat", es: "Voraz, sin calor" },
  "local-merit": { en: "Local merit (ours)", es: "Mérito local (nuestro)" },
  "focus-1": { en: "Focus 1, its control", es: "Enfoque 1, su control" },
  neighbour: { en: "Neighbour (ours)", es: "Vecinas (nuestro)" },
  chained: { en: "Chained (ours)", es: "Encadenado (nuestro)" },
  yours: { en: "Your settings", es: "Tus ajustes" },
};

export const TABLE_TEXT = {
  contender: { en: "Contender", es: "Competidor" },
  best: { en: "Best", es: "Mejor" },
  error: { en: "Error ± sd (%)", es: "Error ± d. e. (%)" },
  hits: {
    optimum: { en: "Optimal", es: "Óptimas" },
    found: { en: "At shortest known", es: "En el más corto conocido" },
    mixed: { en: "At optimum or shortest known", es: "En el óptimo o más corto conocido" },
  },
  iterations: { en: "Iterations", es: "Iteraciones" },
  time: { en: "Time ± sd (ms)", es: "Tiempo ± d. e. (ms)" },
  withOptimum: { en: "{cities} cities, optimum {length}", es: "{cities} ciudades, óptimo {length}" },
  withBound: {
    en: "{cities} cities, against the shortest known, {length}, at most {gap} above the optimum",
    es: "{cities} ciudades, frente al más corto conocido, {length}, a lo sumo {gap} sobre el óptimo",
  },
  withBestFound: {
    en: "{cities} cities, against the shortest known, {length}",
    es: "{cities} ciudades, frente al más corto conocido, {length}",
  },
};

/** @satisfies {Record<string, Phrase>} */
export const EXPERIMENT_FAULT = {
  instances: {
    en: "an experiment takes 1 to {max} instances, not {count}",
    es: "un experimento admite de 1 a {max} instancias, no {count}",
  },
  contenders: {
    en: "an experiment needs at least one contender",
    es: "un experimento necesita al menos un competidor",
  },
  runs: {
    en: "an experiment takes 1 to {max} runs an instance, not {runs}",
    es: "un experimento admite de 1 a {max} corridas por instancia, no {runs}",
  },
  notCities: {
    en: "it holds a run or a tour, and an experiment takes cities",
    es: "contiene una corrida o un recorrido, y un experimento necesita ciudades",
  },
  seeds: {
    en: "{runs} runs from seed {seed} would take the seed past {max}",
    es: "{runs} corridas desde la semilla {seed} llevarían la semilla más allá de {max}",
  },
};

/** @satisfies {Record<string, Phrase>} */
export const SUITE_TEXT = {
  absent: {
    en: "These are not the paper's instances. This copy lacks TSPLIB's {names}, so built-in ones of like size stand in, measured against the shortest tour known, which the chained method finds.",
    es: "Estas no son las instancias del artículo. A esta copia le faltan las de TSPLIB ({names}), y las reemplazan otras de tamaño similar, medidas frente al más corto conocido, que halla el método encadenado.",
  },
  finding: { en: "Finding the tours to measure against…", es: "Buscando los recorridos de referencia…" },
  slow: {
    en: "On more than {cities} cities ({names}), each merit-guided run takes from seconds to hours.",
    es: "Con más de {cities} ciudades ({names}), cada corrida guiada por mérito tarda de segundos a horas.",
  },
};
