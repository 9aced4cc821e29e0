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
      en: "{verdict} The paper gives each edge a *merit*: 2, less its share of all the distances from each of its ends. Those shares are tiny.",
      es: "{verdict} El artículo da a cada arista un *mérito*: 2, menos la fracción que supone de todas las distancias desde cada extremo. Esas fracciones son mínimas.",
    },
  },
  roulette: {
    title: { en: "The roulette", es: "La ruleta" },
    ask: {
      en: "Edges inside a reversed block survive, so the paper picks blocks by *roulette*. Each stretch of the tour gets a slice as wide as its edges' merits added up. How much likelier is the best stretch than the worst?",
      es: "Las aristas de un bloque invertido sobreviven, así que el artículo lo elige con una *ruleta*. Cada tramo tiene un sector tan ancho como la suma de los méritos de sus aristas. ¿Cuánto más probable es el mejor tramo que el peor?",
    },
    answers: [
      { en: "About ten times as likely", es: "Unas diez veces más" },
      { en: "About twice as likely", es: "Cerca del doble" },
      { en: "Hardly any likelier", es: "Casi nada" },
    ],
    tell: {
      en: "Only {lead} likelier. Every merit is close to 2, so the slices are almost equal: *the wheel is nearly blind*. More cities make it flatter still.",
      es: "Solo un {lead} más. Todos los méritos rondan el 2, así que los sectores son casi iguales: *la ruleta es casi ciega*. Con más ciudades, más aún.",
    },
  },
  blocks: {
    title: { en: "The blocks shrink", es: "Los bloques se achican" },
    ask: {
      en: "Long blocks are meant to reshape the tour, and short ones to polish it. So whenever too many tries in a row fail, the blocks shrink. Step on until they start again.",
      es: "Los bloques largos buscan dar forma al recorrido, y los cortos, pulirlo. Por eso se achican cada vez que fallan demasiados intentos seguidos. Avanza hasta que vuelvan a empezar.",
    },
    tell: {
      en: "Each staircase is a *pass*. After one that gains nothing, the next reheats and starts with shorter blocks. Five in a row end the run. That is the method: *merit, roulette and shrinking blocks*.",
      es: "Cada escalera es una *pasada*. Si una no mejora nada, la siguiente recalienta y empieza con bloques más cortos. Con cinco así seguidas, termina. Ese es el método: *mérito, ruleta y bloques que se achican*.",
    },
  },
  evidence: {
    title: { en: "Does it work?", es: "¿Funciona?" },
    ask: {
      en: "The paper says that its method beats plain annealing. Here are both, with the paper's fast cooling, and our closest reading of its rules. Which ends shorter?",
      es: "El artículo dice que su método le gana al recocido común. Aquí están ambos, con el enfriamiento rápido del artículo y nuestra lectura de sus reglas. ¿Cuál termina más corto?",
    },
    answers: [
      { en: "The paper's method, nearly always", es: "El del artículo, casi siempre" },
      { en: "Plain annealing, nearly always", es: "El recocido común, casi siempre" },
      { en: "It depends on luck", es: "Depende de la suerte" },
    ],
    tell: {
      en: "One race depends on luck, so we ran {count} seeds. The paper's method wins {wins}, and its mean is worse. *As printed, it does not beat plain annealing.*",
      es: "Una carrera depende de la suerte, así que corrimos {count} semillas. El del artículo gana {wins}, y su media es peor. *Tal como se publicó, no le gana al común.*",
    },
  },
  effort: {
    title: { en: "A fair race", es: "Una carrera justa" },
    ask: {
      en: "We tried to mend the paper's method. Our *refined* version restarts hot more often, varies the blocks' size and shrinks them slowly. It beats plain annealing, but takes ten times the tries. Give plain annealing just as many. Which wins now?",
      es: "Intentamos arreglar el método. Nuestra versión *refinada* recalienta más a menudo, varía el tamaño de los bloques y los achica despacio. Le gana al recocido común, pero con diez veces más intentos. Démosle otros tantos al común. ¿Cuál gana ahora?",
    },
    answers: [
      { en: "Still the refined version", es: "Otra vez la refinada" },
      { en: "It is a tie", es: "Empatan" },
      { en: "Plain annealing", es: "El recocido común" },
    ],
    tell: {
      en: "Plain annealing, on {wins} of {count} seeds. *The lead came from the extra tries.* A race is fair only at equal effort.",
      es: "El común, en {wins} de {count} semillas. *La ventaja venía de los intentos de más.* Solo es justo comparar a igual esfuerzo.",
    },
  },
  blind: {
    title: { en: "Does merit help?", es: "¿Ayuda el mérito?" },
    ask: {
      en: "To test one part, remove it and change nothing else. Our refined version still uses the paper's roulette. Make all its slices equal, so that it ignores merit. What happens to the tours?",
      es: "Para probar una pieza, quítala sin cambiar nada más. Nuestra versión refinada aún usa la ruleta del artículo. Igualemos sus sectores, para que ignore el mérito. ¿Qué pasa con los recorridos?",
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
      en: "Give plain annealing the paper's merit, with no wheel. For each cut, compare a few random edges and cut the one with least merit. The *focus* is how many you compare. Which is best?",
      es: "Usa el mérito en el recocido común, sin ruleta. Para cada corte, sortea unas aristas y corta la de menor mérito. El *enfoque* es cuántas sorteas. Busca el mejor.",
    },
    tell: {
      en: "In the same tries, focus 4 halves the excess length. *Keeping short edges works*; the paper's wheel was too flat. Too much focus backfires, by attacking the same few edges.",
      es: "Con los mismos intentos, el enfoque 4 reduce el exceso a la mitad. *Conservar las aristas cortas funciona*; fallaba la ruleta. Mucho enfoque perjudica: ataca siempre las mismas aristas.",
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
  scale: { en: "The merits on their whole scale", es: "Los méritos en toda su escala" },
  right: { en: "*Right:* yours scores lowest, {low}.", es: "*Correcto:* la tuya tiene el valor más bajo, {low}." },
  wrong: {
    en: "Yours scores {picked}, but the longest edge only {low}.",
    es: "La tuya tiene {picked}, pero la más larga solo {low}.",
  },
  reading: { en: "The merits run from {low} to {high}.", es: "Los méritos van de {low} a {high}." },
};

/** @satisfies {Record<string, Phrase>} */
export const WHEEL_TEXT = {
  spin: { en: "Spin again", es: "Girar otra vez" },
  best: { en: "Best stretch, {from} to {to}", es: "Mejor tramo, {from}–{to}" },
  worst: { en: "Worst stretch, {from} to {to}", es: "Peor tramo, {from}–{to}" },
  chosen: { en: "The wheel's pick, {from} to {to}", es: "El que salió, {from}–{to}" },
  bestSlice: { en: "best", es: "mejor" },
  worstSlice: { en: "worst", es: "peor" },
  reading: {
    en: "The wheel picks the stretch from city {city}. The best stretch has a chance of {high}, and the worst {low}.",
    es: "Sale el tramo que parte de la ciudad {city}. El mejor tiene una probabilidad de {high}, y el peor, de {low}.",
  },
};

/** @satisfies {Record<string, Phrase>} */
export const BLOCK_TEXT = {
  next: { en: "Step on", es: "Avanzar" },
  step: { en: "Step", es: "Escalón" },
  block: { en: "A block of {count} cities", es: "Un bloque de {count} ciudades" },
  stairs: { en: "↑ Cities in a block, step by step", es: "↑ Ciudades por bloque, escalón a escalón" },
  reading: { en: "Pass {pass}: blocks of {count} cities.", es: "Pasada {pass}: bloques de {count} ciudades." },
};

/** @satisfies {Record<string, Phrase>} */
export const TRIAL_TEXT = {
  plain: { en: "Plain", es: "Común" },
  printed: { en: "The paper's", es: "Artículo" },
  annealing: { en: "Plain annealing", es: "Recocido común" },
  refined: { en: "Our refined version", es: "Nuestra versión refinada" },
  patient: { en: "Plain annealing, cooled slowly", es: "Recocido común, más lento" },
  guided: { en: "Slices as wide as their merit", es: "Sectores según el mérito" },
  blind: { en: "All slices equal", es: "Sectores todos iguales" },
  focus: { en: "Focus", es: "Enfoque" },
  focusOf: { en: "Focus {focus}", es: "Enfoque {focus}" },
  noFocus: { en: "Focus 1: blind", es: "Enfoque 1: a ciegas" },
};
