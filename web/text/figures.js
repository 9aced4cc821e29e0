/** @import { FigureName } from "../model/experiment/figures/figures.js" */
/** @import { Phrase } from "./phrase.js" */

/** @type {Record<FigureName, { title: Phrase, caption: Phrase }>} */
export const FIGURE_TEXT = {
  error: {
    title: { en: "Mean error", es: "Error medio" },
    caption: {
      en: "This page's runs, drawn like the paper's Fig. 4. Lower is better.",
      es: "Corridas de esta página, al estilo de la fig. 4 del artículo. Cuanto menor, mejor.",
    },
  },
  "error-spread": {
    title: { en: "Spread of the error", es: "Dispersión del error" },
    caption: {
      en: "This page's runs, drawn like the paper's Fig. 5. Lower is steadier.",
      es: "Corridas de esta página, al estilo de la fig. 5 del artículo. Cuanto menor, más estable.",
    },
  },
  time: {
    title: { en: "Time of a run", es: "Tiempo de una corrida" },
    caption: {
      en: "This page's runs, drawn like the paper's Fig. 6, on this machine and not in Matlab.",
      es: "Corridas de esta página, al estilo de la fig. 6 del artículo, en esta máquina y no en Matlab.",
    },
  },
  "time-spread": {
    title: { en: "Spread of the time", es: "Dispersión del tiempo" },
    caption: {
      en: "This page's runs, drawn like the paper's Fig. 7. Other work on this machine adds to it.",
      es: "Corridas de esta página, al estilo de la fig. 7 del artículo. Otras tareas de esta máquina la aumentan.",
    },
  },
  runs: {
    title: { en: "Every run", es: "Cada corrida" },
    caption: {
      en: "Each dot is one run. Choose one to see it in Watch.",
      es: "Cada punto es una corrida. Elige uno para verla en Mirar.",
    },
  },
  "hot-start": {
    title: {
      en: "Starting too hot: {name} from T\u00a0=\u00a0{start}",
      es: "Inicio demasiado caliente: {name} desde T\u00a0=\u00a0{start}",
    },
    caption: {
      en: "This page's runs, drawn like the paper's Fig. 2. Above the estimated T₀ most moves are accepted and the tour hardly improves. The paper counts about 30,000 such iterations on eil51.",
      es: "Corridas de esta página, al estilo de la fig. 2 del artículo. Por encima de la T₀ estimada se acepta la mayoría de los cambios y el recorrido apenas mejora. El artículo cuenta unas 30.000 iteraciones así en eil51.",
    },
  },
};

export const AXIS_TEXT = {
  error: { en: "Mean error (% above {reference})", es: "Error medio (% sobre {reference})" },
  "error-spread": {
    en: "Standard deviation of the error (% above {reference})",
    es: "Desviación estándar del error (% sobre {reference})",
  },
  time: { en: "Mean time (ms, log scale)", es: "Tiempo medio (ms, escala log.)" },
  "time-spread": {
    en: "Standard deviation of the time (ms, log scale)",
    es: "Desviación estándar del tiempo (ms, escala log.)",
  },
  runs: {
    en: "Error (% above {reference}); each panel has its own scale",
    es: "Error (% sobre {reference}); cada panel tiene su escala",
  },
  reference: {
    optimum: { en: "the optimum", es: "el óptimo" },
    found: { en: "the shortest known", es: "el más corto conocido" },
    mixed: {
      en: "the optimum, or the shortest known where there is none",
      es: "el óptimo o, en su defecto, el más corto conocido",
    },
  },
  cities: { en: "Cities, n (log scale)", es: "Ciudades, n (escala log.)" },
  equalIterations: {
    en: "Our moves, at equal iterations, on a scale of their own",
    es: "Nuestros cambios, con las mismas iteraciones y en su propia escala",
  },
  trend: { en: "Polynomial trend", es: "Tendencia polinómica" },
  empty: { en: "It fills in as runs finish.", es: "Se llena según terminan las corridas." },
  mean: { en: "Mean", es: "Media" },
};

/** @satisfies {Record<string, Phrase>} */
export const HOT_START_TEXT = {
  stated: { en: "α = {alpha}, as the paper states", es: "α = {alpha}, como indica el artículo" },
  fitting: { en: "α = {alpha}, which fits its count", es: "α = {alpha}, que explica su recuento" },
  length: { en: "Tour length", es: "Longitud del recorrido" },
  temperature: { en: "Temperature", es: "Temperatura" },
  iteration: { en: "Iteration", es: "Iteración" },
  current: { en: "Current tour", es: "Recorrido actual" },
  optimum: { en: "Optimum", es: "Óptimo" },
  found: { en: "Shortest known", es: "Más corto conocido" },
  t0: { en: "Estimated T₀", es: "T₀ estimada" },
  wasted: { en: "Wasted iterations", es: "Iteraciones perdidas" },
  wastedCount: { en: "{count} wasted", es: "{count} perdidas" },
};
