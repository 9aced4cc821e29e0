/** @import { Phrase } from "./phrase.js" */

/** @satisfies {Record<string, { label: Phrase, help: Phrase }>} */
export const SETTING_TEXT = {
  instance: {
    label: { en: "Cities", es: "Ciudades" },
    help: {
      en: "A built-in map, a generator such as random-100, or a TSPLIB name.",
      es: "Un mapa incluido, un generador como random-100 o un nombre de TSPLIB.",
    },
  },
  layout: {
    label: { en: "Layout", es: "Disposición" },
    help: { en: "The seed that places generated cities.", es: "La semilla que ubica las ciudades generadas." },
  },
  seed: {
    label: { en: "Seed", es: "Semilla" },
    help: {
      en: "The same seed gives the same run, move for move.",
      es: "La misma semilla repite la corrida, paso a paso.",
    },
  },
  start: {
    label: { en: "Starting tour", es: "Recorrido inicial" },
    help: { en: "A random tour, or one that you drew or loaded.", es: "Uno al azar, o el que dibujaste o cargaste." },
  },
  route: {
    label: { en: "Route", es: "Ruta" },
    help: { en: "An open route does not return to its start.", es: "Una ruta abierta no vuelve al punto de partida." },
  },
  first: {
    label: { en: "First stop", es: "Primera parada" },
    help: {
      en: "A city, counted from 1. On a closed route it only says where the list begins.",
      es: "Una ciudad, contando desde 1. En una ruta cerrada solo indica dónde empieza la lista.",
    },
  },
  last: {
    label: { en: "Last stop", es: "Última parada" },
    help: { en: "The city at which an open route ends.", es: "La ciudad en la que termina una ruta abierta." },
  },
  method: {
    label: { en: "Method", es: "Método" },
    help: { en: "How the next tour is proposed.", es: "Cómo se propone el siguiente recorrido." },
  },
  t0: {
    label: { en: "Starting temperature", es: "Temperatura inicial" },
    help: {
      en: "In units of length; auto estimates it from the cities.",
      es: "En unidades de longitud; con «automático» se estima según las ciudades.",
    },
  },
  tau: {
    label: { en: "Starting acceptance", es: "Aceptación inicial" },
    help: {
      en: "The chance that the estimated temperature gives a typical uphill move.",
      es: "La probabilidad de aceptar una subida típica a la temperatura estimada.",
    },
  },
  cooling: {
    label: { en: "Cooling", es: "Enfriamiento" },
    help: { en: "Each iteration, T becomes αT or T/(1 + βT).", es: "En cada iteración, T pasa a αT o a T/(1 + βT)." },
  },
  alpha: {
    label: { en: "Heat kept each iteration", es: "Calor conservado por iteración" },
    help: {
      en: "Closer to 1 cools more slowly; auto fits it to the cities and the method.",
      es: "Más cerca de 1, enfría más despacio; «automático» lo ajusta a las ciudades y al método.",
    },
  },
  beta: {
    label: { en: "Lundy–Mees rate", es: "Tasa de Lundy–Mees" },
    help: { en: "Smaller cools more slowly.", es: "Cuanto menor, más despacio enfría." },
  },
  iterations: {
    label: { en: "Stop after", es: "Detener después de" },
    help: {
      en: "A number of iterations; auto leaves it to the method.",
      es: "Un número de iteraciones; con «automático» decide el método.",
    },
  },
  patience: {
    label: { en: "Patience", es: "Paciencia" },
    help: {
      en: "Stop after more than this many iterations in a row change nothing; auto fits it as well.",
      es: "Se detiene al superar este número de iteraciones seguidas sin cambios; «automático» lo ajusta.",
    },
  },
  budget: {
    label: { en: "Budget", es: "Presupuesto" },
    help: {
      en: "Run exactly this many iterations, cooling to T₀/200.",
      es: "Corre este número exacto de iteraciones, enfriando hasta T₀/200.",
    },
  },
  rules: {
    label: { en: "Rules", es: "Reglas" },
    help: {
      en: "Printed follows the paper's pseudocode; refined is our reworking of it.",
      es: "Las publicadas siguen el pseudocódigo del artículo; las refinadas son nuestra revisión.",
    },
  },
  guide: {
    label: { en: "Roulette", es: "Ruleta" },
    help: {
      en: "Uniform ignores merit and changes nothing else: the control.",
      es: "La uniforme ignora el mérito y no cambia nada más: es el control.",
    },
  },
  passes: {
    label: { en: "Fruitless passes allowed", es: "Pasadas sin mejora permitidas" },
    help: {
      en: "Stop after this many passes in a row find no better tour.",
      es: "Se detiene tras este número de pasadas seguidas sin mejora.",
    },
  },
  k: {
    label: { en: "Epoch patience", es: "Paciencia de la época" },
    help: {
      en: "An epoch ends after more than nK/L failures in a row.",
      es: "Una época termina tras más de nK/L fallos seguidos.",
    },
  },
  focus: {
    label: { en: "Focus", es: "Enfoque" },
    help: {
      en: "Each cut is the worst of this many random edges; 1 is blind.",
      es: "Cada corte sortea este número de aristas y toma la peor; 1 corta a ciegas.",
    },
  },
  tuning: {
    label: { en: "Tuning", es: "Versión" },
    help: {
      en: "The edition of the chained method. 2 also breeds the tours that it passes, and ends shorter.",
      es: "La versión del método encadenado. La 2 además cruza los recorridos por los que pasa, y los halla más cortos.",
    },
  },
  heat: {
    label: { en: "Cooling formula", es: "Fórmula de enfriamiento" },
    help: { en: "The temperature at each step.", es: "La temperatura en cada paso." },
  },
  accept: {
    label: { en: "Acceptance formula", es: "Fórmula de aceptación" },
    help: {
      en: "The chance of taking a move that lengthens the tour by delta.",
      es: "La probabilidad de aceptar un cambio que alarga el recorrido en delta.",
    },
  },
  merit: {
    label: { en: "Merit formula", es: "Fórmula de mérito" },
    help: {
      en: "The worth of an edge of length d. Edges of least merit are cut.",
      es: "Lo que vale una arista de longitud d. Se cortan las de menor mérito.",
    },
  },
  move: {
    label: { en: "Move formula", es: "Fórmula del cambio" },
    help: {
      en: "The proposal, as up to four actions: reverse, swap or shift.",
      es: "La propuesta, con hasta cuatro acciones: reverse, swap o shift.",
    },
  },
  p: {
    label: { en: "Free number", es: "Número libre" },
    help: { en: "Any formula may use it.", es: "Cualquier fórmula puede usarlo." },
  },
  instances: {
    label: { en: "Instances", es: "Instancias" },
    help: {
      en: "What an experiment runs on; the paper's eleven if empty.",
      es: "Sobre qué corre un experimento; vacío, las once del artículo.",
    },
  },
  runs: {
    label: { en: "Runs", es: "Corridas" },
    help: {
      en: "An experiment's runs of each contender on each instance, on consecutive seeds.",
      es: "Corridas de cada competidor en cada instancia, con semillas consecutivas.",
    },
  },
  contenders: {
    label: { en: "Contenders", es: "Competidores" },
    help: { en: "What an experiment compares.", es: "Qué compara un experimento." },
  },
  seeds: {
    label: { en: "Seeds", es: "Semillas" },
    help: {
      en: "How many consecutive seeds the Lab's test and sweep run.",
      es: "Cuántas semillas consecutivas corren la prueba y el barrido del Laboratorio.",
    },
  },
  effort: {
    label: { en: "Effort", es: "Esfuerzo" },
    help: {
      en: "Whether the Lab's test gives both sides equal iterations, or lets each stop by its own rule.",
      es: "Si la prueba del Laboratorio da a ambos lados las mismas iteraciones, o si cada uno para según su regla.",
    },
  },
  vary: {
    label: { en: "Vary", es: "Variar" },
    help: {
      en: "What the Lab's sweep varies: a numeric setting, or cities for their number.",
      es: "Qué varía el barrido del Laboratorio: un ajuste numérico, o cities para el número de ciudades.",
    },
  },
  values: {
    label: { en: "Values", es: "Valores" },
    help: { en: "The values that the sweep tries.", es: "Los valores que prueba el barrido." },
  },
  view: {
    label: { en: "View", es: "Vista" },
    help: { en: "The part of the page that opens.", es: "La parte de la página que se abre." },
  },
  tool: {
    label: { en: "Tool", es: "Herramienta" },
    help: { en: "The tool that the Lab shows.", es: "La herramienta que muestra el Laboratorio." },
  },
  scene: {
    label: { en: "Scene", es: "Escena" },
    help: {
      en: "The scene of the guided path that Learn shows.",
      es: "La escena de la visita guiada que muestra Aprender.",
    },
  },
  lesson: {
    label: { en: "Lesson", es: "Lección" },
    help: {
      en: "With no scene, the lesson of an earlier release whose runs Learn plays.",
      es: "Si no hay escena, la lección de una versión anterior cuyas corridas muestra Aprender.",
    },
  },
  at: {
    label: { en: "Moment", es: "Momento" },
    help: { en: "The iteration at which the page opens.", es: "La iteración en la que se abre la página." },
  },
  play: {
    label: { en: "Play on opening", es: "Reproducir al abrir" },
    help: { en: "1 starts the run or experiment at once.", es: "1 inicia enseguida la corrida o el experimento." },
  },
  speed: {
    label: { en: "Speed", es: "Velocidad" },
    help: {
      en: "Iterations a second; auto takes about 20 seconds, and max is flat out.",
      es: "Iteraciones por segundo; el ritmo automático tarda unos 20 segundos, y el máximo va a fondo.",
    },
  },
  lang: {
    label: { en: "Language", es: "Idioma" },
    help: { en: "auto follows the browser.", es: "El automático sigue al navegador." },
  },
  theme: {
    label: { en: "Colours", es: "Colores" },
    help: { en: "auto follows the system.", es: "Los automáticos siguen al sistema." },
  },
  projector: {
    label: { en: "Projector mode", es: "Modo proyector" },
    help: { en: "1 gives thick lines and large type.", es: "1 da líneas gruesas y letra grande." },
  },
  overlay: {
    label: { en: "Overlay", es: "Capa" },
    help: {
      en: "cuts shades each edge by its chance of being cut next; reference lays the shortest known underneath; exposure draws each edge as strongly as its recent time in the tour.",
      es: "cuts sombrea cada arista según su probabilidad de corte; reference pone debajo el más corto conocido; exposure dibuja cada arista con tanta fuerza como su tiempo reciente en el recorrido.",
    },
  },
  inspect: {
    label: { en: "Look inside", es: "Mirar por dentro" },
    help: {
      en: "In Watch: step explains an iteration of any method; merit opens up the merit-guided method, part by part.",
      es: "En Mirar: step explica una iteración de cualquier método; merit muestra el método guiado por mérito, parte por parte.",
    },
  },
  proof: {
    label: { en: "Show why", es: "Ver por qué" },
    help: {
      en: "1 proves the cities' optimum, and shows how, a step at a time.",
      es: "1 demuestra el óptimo de las ciudades, y muestra cómo, paso a paso.",
    },
  },
  landscape: {
    label: { en: "Landscape", es: "Paisaje" },
    help: {
      en: "For 4 to 10 cities: valleys draws the dead ends and barriers; visits sets a held run against the Boltzmann law.",
      es: "Para 4 a 10 ciudades: valleys dibuja los callejones y las barreras; visits compara una corrida a T fija con la ley de Boltzmann.",
    },
  },
  drop: {
    label: { en: "Runs dropped", es: "Corridas soltadas" },
    help: {
      en: "Piles 100 runs of each kind in the valleys.",
      es: "Amontona 100 corridas de cada tipo en los valles.",
    },
  },
  valley: {
    label: { en: "Valley", es: "Valle" },
    help: {
      en: "The valley whose tour is on the map, counted from the lowest; 0 for none.",
      es: "El valle cuyo recorrido está en el mapa, contado desde el más bajo; 0 para ninguno.",
    },
  },
  hide: {
    label: { en: "Hidden controls", es: "Controles ocultos" },
    help: { en: "Parts to leave out when embedding.", es: "Partes que se omiten al incrustar." },
  },
};

/** @satisfies {Record<string, Phrase>} */
export const METHOD_TEXT = {
  reversal: { en: "Block reversal", es: "Inversión de bloques" },
  merit: { en: "Merit-guided", es: "Guiado por mérito" },
  chained: { en: "Chained", es: "Encadenado" },
  swap: { en: "Swap", es: "Intercambio" },
  insertion: { en: "Insertion", es: "Inserción" },
  "local-merit": { en: "Local merit", es: "Mérito local" },
  neighbour: { en: "Neighbour", es: "Vecinas" },
  custom: { en: "Your own move", es: "Cambio propio" },
};

/** @type {Record<string, Phrase>} */
export const CHOICE_TEXT = {
  refined: { en: "Refined", es: "Refinadas" },
  printed: { en: "As printed", es: "Publicadas" },
  merit: { en: "By merit", es: "Por mérito" },
  uniform: { en: "Uniform", es: "Uniforme" },
  geometric: { en: "Geometric", es: "Geométrico" },
  "lundy-mees": { en: "Lundy–Mees", es: "Lundy–Mees" },
  random: { en: "Random", es: "Al azar" },
  tour: { en: "Your tour", es: "Tu recorrido" },
  auto: { en: "Automatic", es: "Automáticos" },
  light: { en: "Light", es: "Claros" },
  dark: { en: "Dark", es: "Oscuros" },
};

/** @type {Phrase} */
export const NEVER_COOLS = {
  en: "this schedule is too slow ever to cool the tour; if the run is still hot after 100 million iterations, it stops there",
  es: "este enfriamiento es tan lento que nunca llega al frío; si la corrida sigue caliente tras 100 millones de iteraciones, se detiene ahí",
};

/** @satisfies {Record<string, Phrase>} */
export const BAD_VALUE = {
  choice: { en: '{key} must be one of {choices}, not "{text}"', es: "{key} debe ser uno de {choices}, no «{text}»" },
  list: {
    en: '{key} must be a list drawn from {choices}, not "{text}"',
    es: "{key} debe ser una lista tomada de {choices}, no «{text}»",
  },
  integer: {
    en: '{key} must be a whole number from {min} to {max}, not "{text}"',
    es: "{key} debe ser un entero entre {min} y {max}, no «{text}»",
  },
  number: {
    en: '{key} must be a number from {min} to {max}, not "{text}"',
    es: "{key} debe ser un número entre {min} y {max}, no «{text}»",
  },
  integerOrWord: {
    en: '{key} must be {choices} or a whole number from {min} to {max}, not "{text}"',
    es: "{key} debe ser {choices} o un entero entre {min} y {max}, no «{text}»",
  },
  numberOrWord: {
    en: '{key} must be {choices} or a number from {min} to {max}, not "{text}"',
    es: "{key} debe ser {choices} o un número entre {min} y {max}, no «{text}»",
  },
  fraction: {
    en: '{key} must be a number above 0 and below 1, not "{text}"',
    es: "{key} debe ser un número mayor que 0 y menor que 1, no «{text}»",
  },
  fractionOrWord: {
    en: '{key} must be {choices} or a number above 0 and below 1, not "{text}"',
    es: "{key} debe ser {choices} o un número mayor que 0 y menor que 1, no «{text}»",
  },
  text: { en: "{key} must not be empty", es: "{key} no puede estar vacío" },
};

/** @type {Record<string, Phrase>} The words that a numeric field shows and accepts in place of a number. */
export const WORD_TEXT = {
  auto: { en: "auto", es: "automático" },
  off: { en: "off", es: "desactivado" },
};
