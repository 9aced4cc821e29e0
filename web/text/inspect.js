/** @import { Phrase } from "./phrase.js" */

/** @satisfies {Record<string, Phrase>} */
export const INSPECT_TEXT = {
  back: { en: "Back to the run", es: "Volver a la corrida" },
  title: { en: "Inside iteration", es: "Dentro de la iteración" },
  parts: { en: "The parts of an iteration", es: "Las partes de una iteración" },
  next: { en: "Next: {part}", es: "Siguiente: {part}" },
  again: { en: "Follow the next iteration", es: "Seguir la próxima iteración" },
  twelve: { en: "Try it on 12 cities", es: "Probar con 12 ciudades" },
  otherMethod: {
    en: "{method} is in charge, and it does not use the paper's merit or roulette.",
    es: "Ahora corre {method}, que no usa el mérito ni la ruleta del artículo.",
  },
  switchToMerit: { en: "Switch to merit-guided", es: "Cambiar a guiado por mérito" },
  openMerit: { en: "See its merits and roulette", es: "Ver sus méritos y su ruleta" },
  trivial: {
    en: "So few cities need no search, so there is no iteration to look into.",
    es: "Con tan pocas ciudades no hay nada que buscar, así que no hay ninguna iteración que mirar.",
  },
  notYet: {
    en: "Nothing has been proposed from this tour yet. Press Step to make one iteration.",
    es: "Todavía no se propuso nada desde este recorrido. Pulsa Paso para hacer una iteración.",
  },
  tooFast: { en: "Pause to follow a single iteration.", es: "Pausa para seguir una sola iteración." },
  stepBack: { en: "Step back to see an iteration.", es: "Retrocede un paso para ver una iteración." },
  dummy: {
    en: "An open route is closed through one imaginary city, ∗, which counts in n. Its two edges have merit 1, or 2 at a fixed end.",
    es: "Una ruta abierta se cierra con una ciudad imaginaria, ∗, que cuenta en n. Sus dos aristas tienen mérito 1, o 2 en un extremo fijo.",
  },
  grouped: { en: "Each mark stands for {count} positions.", es: "Cada marca representa {count} posiciones." },
  meritKey: { en: "Merit", es: "Mérito" },
  windowKey: { en: "Window", es: "Ventana" },
  magnify: { en: "Magnify the differences", es: "Ampliar las diferencias" },
  magnified: {
    en: "Not to scale: differences are drawn {factor} times too large.",
    es: "No está a escala: las diferencias se dibujan {factor} veces más grandes.",
  },
  trueScale: { en: "Drawn to true scale.", es: "Dibujado a escala real." },
};

/** Each part's tab, and the sentence that heads it. */
export const PART_TEXT = {
  merit: {
    name: { en: "Merit", es: "Mérito" },
    heading: { en: "Short edges have high merit", es: "Las aristas cortas tienen más mérito" },
  },
  window: {
    name: { en: "Window", es: "Ventana" },
    heading: { en: "A window adds up the merit of L edges", es: "Una ventana suma el mérito de L aristas" },
  },
  roulette: {
    name: { en: "Roulette", es: "Ruleta" },
    heading: { en: "A roulette picks where the block starts", es: "Una ruleta elige dónde empieza el bloque" },
  },
  block: {
    name: { en: "Block", es: "Bloque" },
    heading: {
      en: "The block is reversed, and the result is judged",
      es: "Se invierte el bloque y se juzga el resultado",
    },
  },
  schedule: {
    name: { en: "Schedule", es: "Esquema" },
    heading: { en: "When the search is stuck, L shrinks", es: "Cuando la búsqueda se estanca, L se achica" },
  },
  code: {
    name: { en: "Code", es: "Código" },
    heading: { en: "The whole method, after the paper's Fig. 3", es: "El método entero, según la Fig. 3 del artículo" },
  },
};

/** @satisfies {Record<string, Phrase>} */
export const MERIT_TEXT = {
  lead: {
    en: "The method tries to keep a tour's good stretches while it changes the rest. First it gives every edge a merit, OM, from 0 to 2.",
    es: "El método intenta conservar los buenos tramos del recorrido mientras cambia el resto. Primero da a cada arista un mérito, OM, de 0 a 2.",
  },
  matrix: { en: "The merit of every pair of cities", es: "El mérito de cada par de ciudades" },
  pointAtCell: {
    en: "Point at a cell. The tour's edges are outlined.",
    es: "Señala una celda. Las aristas del recorrido llevan borde.",
  },
  bars: { en: "OM of each edge, in the tour's order", es: "OM de cada arista, en el orden del recorrido" },
  scatter: {
    en: "The tour's edges. The merit axis is a close-up of the scale on its left.",
    es: "Las aristas del recorrido. El eje del mérito amplía la escala de su izquierda.",
  },
  edgeLength: { en: "length, d", es: "longitud, d" },
  edge: { en: "Edge", es: "Arista" },
  equation: { en: "Eq. 10, for {from} – {to}", es: "Ec. 10, para {from} – {to}" },
  terms: {
    en: "d is the edge's length. S is the sum of the distances from one end to all other cities.",
    es: "d es la longitud de la arista. S es la suma de las distancias de un extremo a todas las demás ciudades.",
  },
  oneWayTerms: {
    en: "d is the edge's cost in the direction travelled. S is the sum of the costs into one end from all other cities.",
    es: "d es el costo de la arista en el sentido recorrido. S es la suma de los costos de llegar a un extremo desde las demás ciudades.",
  },
  estimated: {
    en: "Above 5,000 cities, S is estimated from a sample.",
    es: "Con más de 5000 ciudades, S se estima con una muestra.",
  },
  crowded: {
    en: "S is far larger than d, so no edge here scores below {low} out of 2.",
    es: "S es mucho mayor que d, así que aquí ninguna arista baja de {low} sobre 2.",
  },
};

/** @satisfies {Record<string, Phrase>} */
export const WINDOW_TEXT = {
  lead: {
    en: "A window of L = {window} edges slides round the tour. At each start, the merits inside it add up to VM. A high VM marks a stretch worth keeping, but all merits are near 2, so the bars barely differ.",
    es: "Una ventana de L = {window} aristas se desliza por el recorrido. En cada inicio, los méritos que abarca suman VM. Un VM alto señala un tramo que conviene conservar, pero todo mérito ronda 2 y las barras apenas difieren.",
  },
  sums: { en: "VM of the window that starts at each city", es: "VM de la ventana que empieza en cada ciudad" },
  slide: { en: "Slide the window", es: "Desliza la ventana" },
  equation: { en: "Eq. 12", es: "Ec. 12" },
};

/** @satisfies {Record<string, Phrase>} */
export const ROULETTE_TEXT = {
  lead: {
    en: "Each start gets a slice as wide as its VM, so that a better stretch is likelier to be kept whole.",
    es: "Cada inicio recibe un sector tan ancho como su VM, para que un tramo mejor tenga más probabilidad de conservarse entero.",
  },
  uniformLead: {
    en: "This run is our control: its roulette ignores merit, and gives every start the same slice.",
    es: "Esta corrida es nuestro control: su ruleta ignora el mérito y da a cada inicio el mismo sector.",
  },
  wheel: { en: "The roulette, with a slice for each start", es: "La ruleta, con un sector por cada inicio" },
  chosen: { en: "It stopped at {city}", es: "Se detuvo en {city}" },
  notSpun: { en: "Not spun", es: "Sin girar" },
  most: { en: "Likeliest start", es: "Inicio más probable" },
  least: { en: "Least likely start", es: "Inicio menos probable" },
  blind: { en: "A blind draw", es: "Un sorteo a ciegas" },
  ticks: {
    en: "The ticks round the rim mark equal slices.",
    es: "Las marcas del borde señalan sectores iguales.",
  },
  flat: {
    en: "The wheel is nearly flat: the best start is only {percent} likelier than the worst. So merit hardly steers the choice.",
    es: "La ruleta es casi pareja: el mejor inicio es solo un {percent} más probable que el peor. Así, el mérito apenas guía la elección.",
  },
  uneven: {
    en: "This wheel is less even than most: the best start is {percent} likelier than the worst.",
    es: "Esta ruleta es menos pareja que la mayoría: el mejor inicio es un {percent} más probable que el peor.",
  },
  even: { en: "Every start is exactly as likely.", es: "Todos los inicios son igual de probables." },
};

/** @satisfies {Record<string, Phrase>} */
export const BLOCK_TEXT = {
  lead: {
    en: "Reversing a block keeps every edge inside it. Only the two edges at its ends are cut and replaced.",
    es: "Invertir un bloque conserva todas sus aristas interiores. Solo se cortan y reemplazan las dos de sus extremos.",
  },
  figure: {
    en: "The tour laid out in a line, before and after the reversal",
    es: "El recorrido puesto en línea, antes y después de la inversión",
  },
  before: { en: "Before", es: "Antes" },
  proposed: { en: "Proposed", es: "Propuesto" },
  window: { en: "window, L = {window}", es: "ventana, L = {window}" },
};

/** Why a block's size is not L. */
export const BLOCK_SIZE_TEXT = {
  drawn: {
    en: "Our refined rules draw from 2 to L = {window}; the paper takes L.",
    es: "Nuestras reglas refinadas sortean de 2 a L = {window}; el artículo toma L.",
  },
  rest: {
    en: "The {size} cities drawn pass the route's end, so the rest are reversed.",
    es: "Las {size} sorteadas cruzan el final de la ruta, y se invierten las demás.",
  },
  changed: { en: "Then L went from {window} to {next}.", es: "Luego L pasó de {window} a {next}." },
};

/** @satisfies {Record<string, Phrase>} */
export const SCHEDULE_TEXT = {
  lead: {
    en: "Each stair is an epoch: it ends when too many iterations in a row fail to change the length. Each flight of stairs is a pass, which starts from the best tour so far. The run stops after {passes} passes in a row find nothing better.",
    es: "Cada escalón es una época: termina cuando demasiadas iteraciones seguidas no cambian la longitud. Cada tramo de escalera es una pasada, que parte del mejor recorrido hasta ahora. La corrida para tras {passes} pasadas seguidas sin mejora.",
  },
  figure: { en: "L, the window's length, over the run", es: "L, el largo de la ventana, durante la corrida" },
  iterations: { en: "iterations", es: "iteraciones" },
  firstPass: { en: "pass", es: "pasada" },
  reheat: { en: "▲ reheated to T₀", es: "▲ recalentado a T₀" },
  toCome: { en: "grey: still to come", es: "gris: lo que falta" },
  pass: { en: "Pass", es: "Pasada" },
  epoch: { en: "Epoch", es: "Época" },
  stale: { en: "Fruitless passes", es: "Pasadas sin mejora" },
  outOf: { en: "{count} of {most}", es: "{count} de {most}" },
  failures: { en: "Failures in a row", es: "Fallos seguidos" },
  limit: { en: "the epoch ends above", es: "la época termina al superar" },
  epochEnded: {
    en: "This failure ended the epoch: L shrinks to {window}, and the tour goes back to the best of this pass.",
    es: "Este fallo terminó la época: L baja a {window} y el recorrido vuelve al mejor de esta pasada.",
  },
  passEnded: {
    en: "This failure ended the pass. The next starts from the best tour so far, with L = {window}.",
    es: "Este fallo terminó la pasada. La próxima parte del mejor recorrido hasta ahora, con L = {window}.",
  },
};

/** The lines of pseudocode, and the notes around them. */
export const CODE_TEXT = {
  standard: { en: "The whole method, after the paper's Fig. 1", es: "El método entero, según la Fig. 1 del artículo" },
  ourMove: {
    en: "Our move, in the loop of the paper's Fig. 1",
    es: "Nuestro cambio, en el bucle de la Fig. 1 del artículo",
  },
  outline: { en: "Our chained method, in outline", es: "Nuestro método encadenado, en resumen" },
  lit: {
    en: "Lines with a bar ran in this iteration; the lit one decided it.",
    es: "Las líneas con barra corrieron en esta iteración. La iluminada decidió cómo terminó.",
  },
  ours: { en: "◆ marks our changes to the paper.", es: "◆ marca nuestros cambios al artículo." },
  usePrinted: { en: "Use the printed rules", es: "Usar las reglas publicadas" },
  useRefined: { en: "Use our refined rules", es: "Usar nuestras reglas refinadas" },

  start: { en: "take a starting tour; T ← T₀", es: "tomar un recorrido inicial; T ← T₀" },
  build: { en: "build a good tour, and repair it", es: "construir un buen recorrido y repararlo" },
  untilFrozen: {
    en: "repeat until failures > NC:",
    es: "repetir hasta que fallos > NC:",
  },
  untilSpent: { en: "repeat for a set number of iterations:", es: "repetir un número fijo de iteraciones:" },
  reversal: { en: "reverse a block chosen at random", es: "invertir un bloque elegido al azar" },
  swap: { en: "swap two cities chosen at random", es: "intercambiar dos ciudades elegidas al azar" },
  insertion: { en: "move a random city into a random edge", es: "llevar una ciudad al azar a una arista al azar" },
  "local-merit": { en: "reverse the block between two long edges", es: "invertir el bloque entre dos aristas largas" },
  neighbour: { en: "join a random city to a near one", es: "unir una ciudad al azar con una cercana" },
  custom: { en: "make the move of your formula", es: "hacer el cambio de tu fórmula" },
  chained: { en: "kick a few edges, and repair around them", es: "sacudir unas aristas y reparar alrededor" },
  price: { en: "Δ ← the change in length", es: "Δ ← el cambio de longitud" },
  downhill: { en: "if Δ ≤ 0: keep the change", es: "si Δ ≤ 0: aceptar el cambio" },
  uphill: { en: "else if random < exp(−Δ/T): keep it anyway", es: "si no, si azar < exp(−Δ/T): aceptarlo igual" },
  reject: { en: "else: undo it", es: "si no: deshacerlo" },
  count: {
    en: "count a failure, or reset the count if the length changed; cool T",
    es: "contar un fallo, o volver a 0 si cambió la longitud; enfriar T",
  },
  cool: { en: "cool T", es: "enfriar T" },
  result: { en: "return the best tour so far", es: "devolver el mejor recorrido hasta ahora" },

  merits: { en: "work out OM for every pair of cities; T ← T₀", es: "calcular OM para cada par de ciudades; T ← T₀" },
  passes: {
    en: "repeat until {passes} passes in a row are fruitless:",
    es: "repetir hasta {passes} pasadas seguidas sin mejora:",
  },
  beginPass: {
    en: "tour ← best so far; L ← (n − 2)/(1 + fruitless passes)",
    es: "recorrido ← el mejor; L ← (n − 2)/(1 + pasadas sin mejora)",
  },
  epochs: { en: "while L > 1:", es: "mientras L > 1:" },
  windows: { en: "VM(i) ← the sum of OM over L edges from each i", es: "VM(i) ← suma de OM en L aristas desde cada i" },
  spin: { en: "draw a start i, with chance VM(i)/ΣVM", es: "sortear un inicio i, con probabilidad VM(i)/ΣVM" },
  spinBlind: { en: "draw a start i, all equally likely", es: "sortear un inicio i, todos igual de probables" },
  reverseAll: {
    en: "reverse L cities from i; Δ ← the change in length",
    es: "invertir L ciudades desde i; Δ ← cambio de longitud",
  },
  reverseSome: {
    en: "reverse 2 to L cities from i; Δ ← the change in length",
    es: "invertir de 2 a L ciudades desde i; Δ ← cambio de longitud",
  },
  shrinkByLog: {
    en: "if failures > nK/L: L ← L − ln n; K ← K + 1; tour ← pass's best",
    es: "si fallos > nK/L: L ← L − ln n; K ← K + 1; volver al mejor de la pasada",
  },
  shrinkByOne: {
    en: "if failures > nK/L: L ← L − 1; K ← K + 1; tour ← pass's best",
    es: "si fallos > nK/L: L ← L − 1; K ← K + 1; volver al mejor de la pasada",
  },
  reheatIfFruitless: {
    en: "if the pass was fruitless: reheat, T ← T₀",
    es: "si la pasada no mejoró: recalentar, T ← T₀",
  },
  reheatAlways: { en: "reheat after every pass: T ← T₀", es: "recalentar tras cada pasada: T ← T₀" },
  failureCount: { en: "failures: {count}", es: "fallos: {count}" },
};
