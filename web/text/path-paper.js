/** @import { SceneText } from "../model/path/path.js" */
/** @import { Phrase } from "./phrase.js" */

export const PAPER_CHAPTER = { en: "The paper", es: "El artículo" };

/** @satisfies {Record<string, SceneText>} Words between asterisks are bold. */
export const PAPER_SCENES = {
  hot: {
    title: { en: "How hot to start", es: "Con cuánto calor empezar" },
    ask: {
      en: "A 2017 paper by Sivori, Verrastro and Gómez sets out to improve annealing. It starts at *T₀*, the temperature at which an average setback passes half the time. Would a hotter start find a shorter tour? Try it.",
      es: "Un artículo de Sivori, Verrastro y Gómez (2017) busca mejorar el recocido. Empieza en *T₀*, la temperatura a la que un retroceso medio pasa la mitad de las veces. ¿Empezar más caliente daría un recorrido más corto? Pruébalo.",
    },
    tell: {
      en: "No: it ends about as short, only later. Above T₀ the tour stays a tangle, so *those tries are wasted*. On this, the paper is right.",
      es: "No: termina casi igual, pero más tarde. Por encima de T₀ sigue siendo una maraña, así que *esos intentos se pierden*. En esto, el artículo acierta.",
    },
  },
  merit: {
    title: { en: "The paper's idea", es: "La idea del artículo" },
    ask: {
      en: "Plain annealing cuts edges blindly, good and bad alike. The paper proposes to *keep the good ones*. Which edge of this tour least deserves to stay? Pick it.",
      es: "El recocido común corta aristas a ciegas, buenas y malas por igual. El artículo propone *conservar las buenas*. ¿Qué arista de este recorrido merece menos quedarse? Elígela.",
    },
    tell: {
      en: "The paper gives every edge a *merit*, from 0 to 2: the shorter it is, compared with all the distances from its two cities, the higher. Yours scores {picked}. The lowest is the longest edge, with {low}.",
      es: "El artículo da a cada arista un *mérito*, de 0 a 2: más alto cuanto más corta es frente a todas las distancias desde sus dos ciudades. La tuya tiene {picked}. El más bajo, {low}, es el de la más larga.",
    },
  },
  roulette: {
    title: { en: "The roulette", es: "La ruleta" },
    ask: {
      en: "Edges inside a reversed block survive. So the paper picks the block with a *roulette*, where each stretch of the tour gets a slice as wide as its merit. How much likelier is the best stretch than the worst?",
      es: "Las aristas de un bloque invertido sobreviven. Por eso el artículo lo elige con una *ruleta*, donde cada tramo tiene un sector tan ancho como su mérito. ¿Cuánto más probable es el mejor tramo que el peor?",
    },
    answers: [
      { en: "About ten times as likely", es: "Unas diez veces más" },
      { en: "About twice as likely", es: "Cerca del doble" },
      { en: "Hardly any likelier", es: "Casi nada" },
    ],
    tell: {
      en: "Only {lead} likelier. Every merit is close to 2, so the slices are almost equal: *the wheel is nearly blind*. With more cities it is flatter still.",
      es: "Solo un {lead} más. Todos los méritos rondan el 2, así que los sectores son casi iguales: *la ruleta es casi ciega*. Con más ciudades es aún más pareja.",
    },
  },
  blocks: {
    title: { en: "The blocks shrink", es: "Los bloques se achican" },
    ask: {
      en: "The method starts with long blocks. Each time too many tries in a row fail, an *epoch* ends and the blocks get shorter. Step on until they can shrink no more.",
      es: "El método empieza con bloques largos. Cada vez que fallan demasiados intentos seguidos, termina una *época* y los bloques se acortan. Avanza hasta que ya no puedan achicarse.",
    },
    tell: {
      en: "That ends a *pass*. The next starts from the best tour so far, until five in a row gain nothing. This is the whole method: *merit, a roulette and shrinking blocks*.",
      es: "Ahí termina una *pasada*. La siguiente parte del mejor recorrido, hasta que cinco seguidas no mejoran. Ese es todo el método: *mérito, una ruleta y bloques que se achican*.",
    },
  },
  evidence: {
    title: { en: "Does it work?", es: "¿Funciona?" },
    ask: {
      en: "The paper says that its method beats plain annealing. Here are both, with its fast cooling, and our closest reading of its printed rules. Which ends shorter?",
      es: "El artículo dice que su método le gana al recocido común. Aquí están ambos, con su enfriamiento rápido y la lectura más fiel de sus reglas. ¿Cuál termina más corto?",
    },
    answers: [
      { en: "The paper's method, nearly always", es: "El del artículo, casi siempre" },
      { en: "Plain annealing, nearly always", es: "El recocido común, casi siempre" },
      { en: "It depends on luck", es: "Depende de la suerte" },
    ],
    tell: {
      en: "Either can win one race, so we count many. The paper's method wins {wins} of {count}, and its mean is worse. *As printed, it does not beat plain annealing.*",
      es: "Cualquiera puede ganar una carrera, así que contamos muchas. El del artículo gana {wins} de {count}, y su media es peor. *Tal como se publicó, no le gana al común.*",
    },
  },
  effort: {
    title: { en: "A fair race", es: "Una carrera justa" },
    ask: {
      en: "Change four of the paper's rules, and this *refined* method does beat plain annealing. But it takes ten times the tries. Let plain annealing cool slowly, over just as many. Which wins now?",
      es: "Con cuatro reglas cambiadas, el método *refinado* sí le gana al recocido común. Pero usa diez veces más intentos. Dejemos que el común se enfríe despacio, con otros tantos. ¿Cuál gana ahora?",
    },
    answers: [
      { en: "Still the refined method", es: "Otra vez el refinado" },
      { en: "It is a tie", es: "Empatan" },
      { en: "Plain annealing", es: "El recocido común" },
    ],
    tell: {
      en: "Plain annealing, on {wins} of {count} seeds. Here *the lead came from the extra tries*, and plain annealing spends them better. A race is fair only at equal effort.",
      es: "El común, en {wins} de {count} semillas. Aquí *la ventaja venía de los intentos de más*, y el común los aprovecha mejor. Solo es justo comparar a igual esfuerzo.",
    },
  },
  blind: {
    title: { en: "Does merit help?", es: "¿Ayuda el mérito?" },
    ask: {
      en: "To learn what one part does, take it out and change nothing else. Make every slice of the refined method's roulette equal, so that it ignores merit. What happens to its tours?",
      es: "Para saber qué aporta una pieza, quítala sin cambiar nada más. Igualemos todos los sectores de la ruleta del método refinado, para que ignore el mérito. ¿Qué pasa con sus recorridos?",
    },
    answers: [
      { en: "They get clearly longer", es: "Se alargan claramente" },
      { en: "They stay about the same", es: "Quedan casi igual" },
      { en: "They get clearly shorter", es: "Se acortan claramente" },
    ],
    tell: {
      en: "Merit wins on {wins} of {count} seeds, as a tossed coin might. *The roulette makes no difference that we can find.* Was the idea wrong, then, or only the wheel?",
      es: "El mérito gana en {wins} de {count} semillas, como al tirar una moneda. *No se nota ningún efecto de la ruleta.* ¿Estaba mal la idea, entonces, o solo la ruleta?",
    },
  },
  focus: {
    title: { en: "Rescue the idea", es: "Rescata la idea" },
    ask: {
      en: "Give plain annealing the paper's merit, with no wheel. For each cut, draw a few edges at random and cut the one with least merit. The number drawn is the *focus*. Find the best.",
      es: "Dale al recocido común el mérito, sin ruleta. Para cada corte, sortea unas aristas y corta la de menor mérito. El *enfoque* es cuántas sorteas. Busca el mejor.",
    },
    tell: {
      en: "In the same tries, focus 4 halves the excess length. *The paper's idea of keeping short edges works*; its wheel was too flat. Too much focus backfires, by attacking the same few edges.",
      es: "Con los mismos intentos, el enfoque 4 reduce el exceso a la mitad. *La idea de conservar las aristas cortas funciona*; fallaba la ruleta. Demasiado enfoque daña: ataca siempre las mismas aristas.",
    },
  },
};

/** @satisfies {Record<string, Phrase>} */
export const HOT_TEXT = {
  start: { en: "Starting temperature", es: "Temperatura inicial" },
  from: { en: "From {start}", es: "Desde {start}" },
  length: { en: "↑ Length of the tour, in km", es: "↑ Longitud del recorrido, en km" },
  tries: { en: "tries →", es: "intentos →" },
  above: { en: "above T₀", es: "sobre T₀" },
  reached: { en: "T₀ at try {count}", es: "T₀ en el intento {count}" },
  reading: {
    en: "From {start}, the run spends {wasted} of its {count} tries above T₀, and ends at {length}.",
    es: "Desde {start}, la corrida pasa {wasted} de sus {count} intentos sobre T₀, y termina en {length}.",
  },
};

/** @satisfies {Record<string, Phrase>} */
export const EDGE_TEXT = {
  edges: { en: "The tour's edges", es: "Las aristas del recorrido" },
  edge: { en: "Edge from {from} to {to}, of length {length}", es: "Arista de {from} a {to}, de longitud {length}" },
  scale: {
    en: "The merits on their whole scale (the paper's OM)",
    es: "Los méritos en toda su escala (OM en el artículo)",
  },
  reading: { en: "The merits run from {low} to {high}.", es: "Los méritos van de {low} a {high}." },
};

/** @satisfies {Record<string, Phrase>} */
export const WHEEL_TEXT = {
  spin: { en: "Spin again", es: "Girar otra vez" },
  best: { en: "Best stretch", es: "Mejor tramo" },
  worst: { en: "Worst stretch", es: "Peor tramo" },
  chosen: { en: "The wheel's pick", es: "El que salió" },
  reading: {
    en: "The wheel picks the stretch from city {city}. The best stretch has a chance of {high}, and the worst {low}.",
    es: "Sale el tramo que parte de la ciudad {city}. El mejor tiene una probabilidad de {high}, y el peor, de {low}.",
  },
};

/** @satisfies {Record<string, Phrase>} */
export const BLOCK_TEXT = {
  next: { en: "Next epoch", es: "Otra época" },
  epoch: { en: "Epoch", es: "Época" },
  block: { en: "A block of L = {count} cities", es: "Un bloque de L = {count} ciudades" },
  stairs: { en: "L, epoch by epoch", es: "L, época por época" },
  reading: { en: "Pass {pass}: blocks of {count} cities.", es: "Pasada {pass}: bloques de {count} ciudades." },
};

/** @satisfies {Record<string, Phrase>} */
export const TRIAL_TEXT = {
  plain: { en: "Plain", es: "Común" },
  printed: { en: "The paper's", es: "Artículo" },
  addSeeds: { en: "That was one seed. Race {count}", es: "Esa fue una semilla. Correr {count}" },
  annealing: { en: "Plain annealing", es: "Recocido común" },
  refined: { en: "Refined method", es: "Método refinado" },
  patient: { en: "Plain annealing, cooled slowly", es: "Recocido común, más lento" },
  spent: { en: "{name}: {count} tries", es: "{name}: {count} intentos" },
  guided: { en: "Slices as wide as their merit", es: "Sectores según el mérito" },
  blind: { en: "All slices equal", es: "Sectores todos iguales" },
  focus: { en: "Focus", es: "Enfoque" },
  focusOf: { en: "Focus {focus}", es: "Enfoque {focus}" },
  noFocus: { en: "Focus 1: blind", es: "Enfoque 1: a ciegas" },
};
