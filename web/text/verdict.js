/** @import { Phrase } from "./phrase.js" */

/** @satisfies {Record<string, Phrase>} The sentence about the paper's two methods at equal effort. */
export const FINDING_TEXT = {
  level: {
    en: "At equal iterations, {seeds} test runs show no clear difference between block reversal and merit-guided ({rules}).",
    es: "Con las mismas iteraciones, {seeds} pruebas no dan un ganador claro entre la inversión y el mérito ({rules}).",
  },
  merit: {
    en: "At equal iterations, merit-guided ({rules}) beats block reversal: {percent} shorter on average over {seeds} test runs.",
    es: "Con las mismas iteraciones, el mérito ({rules}) gana a la inversión por un {percent}, promediando {seeds} pruebas.",
  },
  reversal: {
    en: "At equal iterations, block reversal beats merit-guided ({rules}): {percent} shorter on average over {seeds} test runs.",
    es: "Con las mismas iteraciones, la inversión gana al mérito ({rules}) por un {percent}, promediando {seeds} pruebas.",
  },
  blocked: {
    en: "At equal iterations, block reversal avoided missing roads in {reversal} of {seeds} test runs, and merit-guided ({rules}) in {merit}.",
    es: "Con las mismas iteraciones, la inversión evitó los caminos que faltan en {reversal} de {seeds} pruebas, y el mérito ({rules}) en {merit}.",
  },
  cutShort: {
    en: "No fair verdict: your limit on iterations cut merit-guided ({rules}) short, while block reversal cooled fully.",
    es: "Sin veredicto justo: tu límite de iteraciones cortó al mérito ({rules}), y la inversión se enfrió del todo.",
  },
  endsHot: {
    en: "No fair verdict: from so high a T₀, block reversal is still hot after as many iterations as merit-guided ({rules}).",
    es: "Sin veredicto justo: con una T₀ tan alta, la inversión sigue caliente tras las iteraciones del mérito ({rules}).",
  },
  working: {
    en: "One run can be luck. Testing block reversal and merit-guided {seeds} times each, at equal iterations…",
    es: "Una corrida puede salir bien por azar. Probando {seeds} veces la inversión y el mérito, con las mismas iteraciones…",
  },
  waiting: {
    en: "One run can be luck. To compare block reversal and merit-guided fairly takes {seeds} test runs of each, which is slow here.",
    es: "Una corrida puede salir bien por azar. Comparar la inversión y el mérito requiere {seeds} pruebas, y aquí eso tarda.",
  },
};

/** @satisfies {Record<string, Phrase>} What comes before that sentence, about the run that the user has just watched. */
export const OPENER_TEXT = {
  beatGreedy: {
    en: "Heat helped: without it, the run gets stuck on a longer tour.",
    es: "El calor ayudó: sin él, el recorrido sale más largo.",
  },
  rerun: {
    en: "That took {count} iterations, so block reversal is rerun with as many.",
    es: "Llevó {count} iteraciones, así que la inversión se repite con otras tantas.",
  },
};

/** @type {Phrase} What is said instead, when a method that reverses blocks has run on one-way costs. */
export const BACKWARDS_TEXT = {
  en: "Costs here depend on direction, and reversing a block drives all its streets backwards. Insertion moves one city and reverses nothing.",
  es: "Aquí el costo depende del sentido, y al invertir un bloque todas sus calles se recorren al revés. La inserción mueve una ciudad sin invertir nada.",
};

/** @satisfies {Record<string, Phrase>} The sentence about one of our methods. */
export const GREEDY_TEXT = {
  won: {
    en: "Heat helped: {length}, against {greedy} with no heat from the same start.",
    es: "El calor ayudó: {length}, frente a {greedy} sin calor y desde el mismo inicio.",
  },
  same: {
    en: "Heat made no difference: with none, the same run also reaches {length}.",
    es: "El calor no influyó: sin él, la misma corrida también llega a {length}.",
  },
  tied: {
    en: "Heat made little difference: {length}, against {greedy} for the same run with no heat.",
    es: "El calor casi no influyó: {length}, frente a {greedy} de la misma corrida sin calor.",
  },
  lost: {
    en: "Heat did not help this time: {length}, against {greedy} with no heat from the same start.",
    es: "Esta vez el calor no ayudó: {length}, frente a {greedy} sin calor y desde el mismo inicio.",
  },
};

/** @satisfies {Record<string, Phrase>} */
export const STRIP_TEXT = {
  title: { en: "How the run compares", es: "Comparación de la corrida" },
  thisSeed: { en: "your seed", es: "tu semilla" },
  mean: { en: "mean", es: "media" },
  yours: { en: "Your run", es: "Tu corrida" },
  steered: { en: "Your steered run", es: "Corrida intervenida" },
  greedy: { en: "No heat (greedy)", es: "Sin calor (voraz)" },
  noRoute: { en: "no route", es: "sin ruta" },
  better: { en: "← better", es: "← mejor" },
};

/** @satisfies {Record<string, Phrase>} What a row spent, or will spend. */
export const SPENT_TEXT = {
  plain: { en: "{count} iterations", es: "{count} iteraciones" },
  test: { en: "our test: {count} iterations", es: "prueba: {count} iter." },
  same: { en: "our test: {count} too", es: "prueba: también {count}" },
  thisRun: { en: "your run: {count} iterations", es: "tu corrida: {count} iter." },
  noHeat: { en: "only improves: {count} iter.", es: "solo mejora: {count} iter." },
  toItsEnd: { en: "to its own end", es: "hasta su propio final" },
  asMany: { en: "as many iterations", es: "las mismas iteraciones" },
};

/** @satisfies {Record<string, Phrase>} What the axis measures. */
export const STRIP_AXIS_TEXT = {
  optimum: { en: "length above the optimum", es: "sobre el óptimo" },
  reference: { en: "length above the shortest known", es: "sobre el más corto conocido" },
  bound: { en: "length above the lower bound", es: "sobre la cota inferior" },
  length: { en: "length", es: "longitud" },
  oneWay: { en: "cost in the direction travelled", es: "costo en el sentido recorrido" },
};

/** @satisfies {Record<string, Phrase>} The line under the strips. */
export const STRIP_NOTE_TEXT = {
  dots: {
    en: "Each dot is a test that we ran for you ({count} of {seeds}).",
    es: "Cada punto es una prueba automática ({count} de {seeds}).",
  },
  count: { en: "{count} of {seeds} tests.", es: "{count} de {seeds} pruebas." },
  firstPair: { en: "First test: iteration {count}.", es: "Primera prueba: iteración {count}." },
  steered: {
    en: "Only your run was steered, so it is not comparable.",
    es: "Solo la tuya fue intervenida: no es comparable.",
  },
  cutShort: {
    en: "Your limit on iterations cut merit-guided short.",
    es: "Tu límite de iteraciones cortó antes al mérito.",
  },
  noHeat: {
    en: "With T₀\u00a0=\u00a00, both are greedy: no heat.",
    es: "Con T₀\u00a0=\u00a00, ninguno de los dos usa calor.",
  },
  endsHot: {
    en: "Unfair to block reversal: from this T₀ it ends hot.",
    es: "Injusto con la inversión: con esta T₀ acaba caliente.",
  },
  failed: { en: "The comparison failed.", es: "La comparación falló." },
  start: { en: "Compare in {seeds} tests (slow)", es: "Comparar en {seeds} pruebas (tarda)" },
  resume: { en: "Run the rest ({minutes} min)", es: "Correr el resto ({minutes} min)" },
  stop: { en: "Stop", es: "Detener" },
};
