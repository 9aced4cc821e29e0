/** @import { IdeaName } from "../model/lab/gallery.js" */
/** @import { Phrase } from "./phrase.js" */

/** @satisfies {Record<string, Phrase>} */
export const TOOL_TEXT = {
  tools: { en: "The Lab's tools", es: "Herramientas del Laboratorio" },
  write: { en: "Write", es: "Escribir" },
  race: { en: "Race", es: "Carrera" },
  test: { en: "Test", es: "Probar" },
  sweep: { en: "Sweep", es: "Barrer" },
  report: { en: "Hand in", es: "Entregar" },
};

/** @satisfies {Record<string, Phrase>} */
export const LAB_TEXT = {
  lead: {
    en: "Change one rule of annealing, and find out whether it helps.",
    es: "Cambia una regla del recocido y averigua si ayuda.",
  },
  parts: { en: "The rule to change", es: "La regla que se cambia" },
  inUse: { en: "your formula is in use", es: "tu fórmula está en uso" },
  ideas: { en: "Ideas to start from", es: "Ideas para empezar" },
  startFrom: { en: "Start from", es: "Empezar con" },
  builtIn: { en: "Built-in rule", es: "Regla original" },
  yours: {
    en: "This formula is your own. It is in use, and the page's link holds it.",
    es: "Esta fórmula es tuya. Está en uso, y el enlace de la página la guarda.",
  },
  lastGood: {
    en: "The last version that worked stays in use.",
    es: "Sigue en uso la última versión que funcionó.",
  },
  builtInMeanwhile: { en: "The built-in rule is used meanwhile.", es: "Mientras tanto se usa la regla original." },
  notInUse: { en: "This text is kept, but is not in use.", es: "Este texto está guardado, pero no está en uso." },
  meritOrMove: {
    en: "This text is kept, but is not in use. A merit and a move each need their own method, so a run has only one of them.",
    es: "Este texto está guardado, pero no está en uso. El mérito y el cambio necesitan cada uno su método, así que una corrida tiene solo uno.",
  },
  others: { en: "Also changed: {parts}.", es: "También cambiaste: {parts}." },
  alone: { en: "Try this formula alone", es: "Probar solo esta fórmula" },
  use: { en: "Use it", es: "Usarlo" },
  slider: { en: "Slider for p", es: "Deslizador de p" },
  names: { en: "What this formula may use", es: "Lo que puede usar esta fórmula" },
  also: { en: "Also:", es: "También:" },
  toRace: { en: "Race them", es: "Iniciar la carrera" },
  toTest: { en: "Test on {seeds} seeds", es: "Probar con {seeds} semillas" },
};

/** @satisfies {Record<string, Record<"name" | "question" | "builtIn", Phrase>>} */
export const PART_TEXT = {
  heat: {
    name: { en: "Cooling", es: "Enfriamiento" },
    question: { en: "What is the temperature T at each step?", es: "¿Cuál es la temperatura T en cada paso?" },
    builtIn: {
      en: "Geometric cooling, as in the paper, fitted to end at T0/200. Edit it to make it yours.",
      es: "Enfriamiento geométrico, como en el artículo, ajustado para terminar en T0/200. Edítalo para hacerlo tuyo.",
    },
  },
  accept: {
    name: { en: "Acceptance", es: "Aceptación" },
    question: {
      en: "What is the chance of taking a move that makes the tour longer?",
      es: "¿Con qué probabilidad se acepta un cambio que alarga el recorrido?",
    },
    builtIn: {
      en: "The Metropolis criterion, as in the paper. Edit it to make it yours.",
      es: "El criterio de Metropolis, como en el artículo. Edítalo para hacerlo tuyo.",
    },
  },
  merit: {
    name: { en: "Merit", es: "Mérito" },
    question: {
      en: "What is the edge from city X to city Y worth?",
      es: "¿Cuánto vale la arista de la ciudad X a la ciudad Y?",
    },
    builtIn: {
      en: "The rule of our local merit method, which cuts the worst of a few edges drawn at random. Edit it, and side A uses that method with your merit.",
      es: "La regla de nuestro método de mérito local, que corta la peor de unas aristas sorteadas. Si la editas, el lado A usa ese método con tu mérito.",
    },
  },
  move: {
    name: { en: "Move", es: "Cambio" },
    question: { en: "What change to the tour is proposed?", es: "¿Qué cambio se propone en el recorrido?" },
    builtIn: {
      en: "The paper's block reversal (2-opt). Edit it to make it yours, with up to four actions.",
      es: "La inversión de bloques del artículo (2-opt). Edítala para hacerla tuya, con hasta cuatro acciones.",
    },
  },
};

/** @satisfies {Record<IdeaName, Record<"name" | "credit", Phrase>>} */
export const IDEA_TEXT = {
  linear: {
    name: { en: "Linear cooling", es: "Enfriamiento lineal" },
    credit: {
      en: "T falls by the same amount at every step, a schedule credited to Randelman and Grest. Drag p to start colder: does that help?",
      es: "T baja lo mismo en cada paso, un esquema atribuido a Randelman y Grest. Mueve p para empezar más frío: ¿ayuda?",
    },
  },
  logarithmic: {
    name: { en: "Logarithmic cooling", es: "Enfriamiento logarítmico" },
    credit: {
      en: "Geman and Geman (1984) proved that cooling this slowly converges to an optimum, given a hot enough start and unlimited time. Your run has a limit.",
      es: "Geman y Geman (1984) demostraron que enfriar así de lento converge a un óptimo, con suficiente calor inicial y tiempo ilimitado. Tu corrida tiene un límite.",
    },
  },
  reheating: {
    name: { en: "Reheating", es: "Recalentamiento" },
    credit: {
      en: "It cools p times over, each time from T0. Sivori, Verrastro and Gómez (2017) also return to T0, between the passes of their merit-guided method.",
      es: "Enfría p veces, cada vez desde T0. Sivori, Verrastro y Gómez (2017) también vuelven a T0, entre las pasadas de su método guiado por mérito.",
    },
  },
  threshold: {
    name: { en: "Threshold accepting", es: "Aceptación por umbral" },
    credit: {
      en: "Dueck and Scheuer (1990) leave nothing to chance: a move is taken if it costs less than a threshold. A comparison gives 1 if true, and 0 if false.",
      es: "Dueck y Scheuer (1990) no dejan nada al azar: un cambio se acepta si cuesta menos que un umbral. Una comparación vale 1 si es cierta y 0 si no.",
    },
  },
  constant: {
    name: { en: "A fixed chance", es: "Probabilidad fija" },
    credit: {
      en: "A control of ours: it takes p in a hundred uphill moves, however bad they are.",
      es: "Un control nuestro: acepta p de cada cien cambios cuesta arriba, por malos que sean.",
    },
  },
  equation10: {
    name: { en: "The paper's eq. 10", es: "La ec. 10 del artículo" },
    credit: {
      en: "The merit of Sivori, Verrastro and Gómez (2017). Here it ranks the edges, where the paper spins a roulette.",
      es: "El mérito de Sivori, Verrastro y Gómez (2017). Aquí ordena las aristas, mientras que el artículo usa una ruleta.",
    },
  },
  longest: {
    name: { en: "Length alone", es: "Solo la longitud" },
    credit: {
      en: "A control of ours: the longer an edge, the less it is worth, wherever it lies.",
      es: "Un control nuestro: cuanto más larga es una arista, menos vale, esté donde esté.",
    },
  },
  short: {
    name: { en: "Short reversals", es: "Inversiones cortas" },
    credit: {
      en: "The 2-opt move of Croes (1958), which we limit to p + 1 cities in a row. Can small changes untangle a whole tour?",
      es: "El cambio 2-opt de Croes (1958), que limitamos a p + 1 ciudades seguidas. ¿Pueden los cambios chicos desenredar todo un recorrido?",
    },
  },
  orOpt: {
    name: { en: "Or-opt", es: "Or-opt" },
    credit: {
      en: "Or (1976) takes one to three cities in a row, and puts them elsewhere in the tour.",
      es: "Or (1976) toma de una a tres ciudades seguidas y las pone en otro lugar del recorrido.",
    },
  },
  doubleBridge: {
    name: { en: "Double bridge", es: "Doble puente" },
    credit: {
      en: "Martin, Otto and Felten (1991) replace four edges and reverse nothing. They repair the tour after each such kick, and this run does not.",
      es: "Martin, Otto y Felten (1991) cambian cuatro aristas sin invertir nada. Ellos reparan el recorrido tras cada sacudida, y esta corrida no.",
    },
  },
};

/** @type {Record<string, Phrase>} The variables of a formula. */
export const NAME_TEXT = {
  step: { en: "the iteration, counted from 0", es: "la iteración, contada desde 0" },
  steps: {
    en: "how many iterations the run has: 1000 for each city, or its budget",
    es: "cuántas iteraciones tiene la corrida: 1000 por ciudad, o su presupuesto",
  },
  T0: { en: "the paper's starting temperature", es: "la temperatura inicial del artículo" },
  n: { en: "the number of cities", es: "el número de ciudades" },
  p: {
    en: "a free number: write it, and you get a slider",
    es: "un número libre: si lo escribes, aparece un deslizador",
  },
  delta: { en: "how much longer the move makes the tour", es: "cuánto alarga el cambio el recorrido" },
  T: { en: "the temperature now", es: "la temperatura actual" },
  d: { en: "the length of the edge", es: "la longitud de la arista" },
  nearX: {
    en: "the distance from X to its second nearest city",
    es: "la distancia de X a su segunda ciudad más cercana",
  },
  nearY: { en: "the same for Y", es: "lo mismo para Y" },
  sumX: {
    en: "the sum of the distances from X to all cities",
    es: "la suma de las distancias de X a todas las ciudades",
  },
  sumY: { en: "the same for Y", es: "lo mismo para Y" },
};

/** @satisfies {Record<string, Phrase>} The words of a move. */
export const ACTION_TEXT = {
  "reverse(i, j)": {
    en: "reverses the cities from position i to position j",
    es: "invierte las ciudades de la posición i a la j",
  },
  "swap(i, j)": { en: "exchanges the cities at two positions", es: "intercambia las ciudades de dos posiciones" },
  "shift(i, j, k)": {
    en: "moves the cities from i to j, to just after k",
    es: "lleva las ciudades de i a j justo después de k",
  },
  "random(a, b)": {
    en: "a whole number from a to b; random() is a fraction",
    es: "un entero entre a y b; random() es una fracción",
  },
  "near(i, k)": {
    en: "the position of the kth nearest city to the one at i",
    es: "la posición de la k-ésima ciudad más cercana a la de i",
  },
  "dist(i, j)": {
    en: "the distance between the cities at two positions",
    es: "la distancia entre las ciudades de dos posiciones",
  },
};

/** @satisfies {Record<string, Phrase>} */
export const PREVIEW_TEXT = {
  heat: {
    en: "The temperature T, from the first step to the last.",
    es: "La temperatura T, del primer paso al último.",
  },
  accept: {
    en: "The chance of taking a move, by how much it lengthens the tour.",
    es: "La probabilidad de aceptar un cambio, según cuánto alarga el recorrido.",
  },
  merit: {
    en: "A rough tour, with its edges shaded by your merit.",
    es: "Un recorrido sin pulir, con sus aristas sombreadas según tu mérito.",
  },
  move: {
    en: "Six of your proposals, on twelve cities numbered by position.",
    es: "Seis de tus propuestas, sobre doce ciudades numeradas por posición.",
  },
  absent: { en: "The picture appears once the formula works.", es: "La imagen aparece cuando la fórmula funciona." },
  yours: { en: "Yours", es: "La tuya" },
  step: { en: "step", es: "paso (step)" },
  delta: { en: "how much longer (delta)", es: "cuánto más largo (delta)" },
  logarithmic: { en: "Logarithmic scale", es: "Escala logarítmica" },
  when: { en: "At step {step}, T = {T}", es: "En el paso {step}, T = {T}" },
  heatSummary: { en: "T starts at {first} and ends at {last}.", es: "T empieza en {first} y termina en {last}." },
  acceptSummary: {
    en: "The chance is {first} for the smallest delta shown, and {last} for the largest.",
    es: "La probabilidad es {first} para el menor delta que se muestra y {last} para el mayor.",
  },
  least: { en: "Least merit: cut most often", es: "Menor mérito: se corta más" },
  most: { en: "Most merit", es: "Mayor mérito" },
  standIn: {
    en: "Your cities are too many to draw here, so these are random ones.",
    es: "Tus ciudades son demasiadas para dibujarlas aquí, así que estas son al azar.",
  },
  removed: { en: "Edges taken out", es: "Aristas quitadas" },
  added: { en: "Edges put in", es: "Aristas agregadas" },
  proposal: { en: "Cuts {removed}, and adds {added}", es: "Quita {removed} y agrega {added}" },
  idle: { en: "No change", es: "Sin cambio" },
};

/** @satisfies {Record<string, Phrase>} */
export const CONTEST_TEXT = {
  sides: { en: "The two sides", es: "Los dos lados" },
  plain: { en: "built-in rules", es: "reglas originales" },
  against: { en: "against", es: "contra" },
  chooseA: { en: "Side A: yours", es: "Lado A: el tuyo" },
  chooseB: { en: "Side B: what yours is set against", es: "Lado B: contra qué compite el tuyo" },
  changeB: { en: "Change the rival", es: "Cambiar el rival" },
  methodForA: { en: "Run your formulas with", es: "Correr tus fórmulas con" },
  fromA: { en: "Made from side A", es: "A partir del lado A" },
  plainA: { en: "A's method with the built-in rules", es: "El método de A con las reglas originales" },
  copyOfA: {
    en: "A copy of A as it is now, to try to beat",
    es: "Una copia de A tal como está, para intentar ganarle",
  },
  methods: { en: "Methods", es: "Métodos" },
  equal: { en: "Equal iterations", es: "Mismas iteraciones" },
  uneven: {
    en: "Merit-guided and chained stop by rules of their own, so this race is not at equal iterations.",
    es: "El método guiado por mérito y el encadenado paran por sus propias reglas, así que esta carrera no iguala las iteraciones.",
  },
  unused: {
    en: "The text that you wrote under “{part}” is not in use. Go to Write to see why.",
    es: "El texto que escribiste en «{part}» no está en uso. Ve a Escribir para ver por qué.",
  },
};
