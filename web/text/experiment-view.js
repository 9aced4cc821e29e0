/** @import { Contender } from "../model/experiment/contenders.js" */
/** @import { Phrase } from "./phrase.js" */

/** @type {Record<Contender, Phrase>} */
export const CONTENDER_HELP = {
  reversal: {
    en: "Plain annealing, which the paper compares against.",
    es: "El recocido común, que el artículo usa como referencia.",
  },
  printed: {
    en: "The paper's method, as close to its printed steps as will run.",
    es: "El método del artículo, lo más fiel posible a los pasos publicados.",
  },
  refined: {
    en: "The same with our refined rules, and so not the paper's exact algorithm.",
    es: "El mismo con nuestras reglas refinadas; no es el algoritmo exacto del artículo.",
  },
  uniform: {
    en: "A control: refined, but it picks blocks with no regard to merit.",
    es: "Un control: el refinado, pero elige los bloques sin mirar el mérito.",
  },
  budget: {
    en: "A control: block reversal, cooled over as many iterations as refined took.",
    es: "Un control: la inversión de bloques, enfriada en tantas iteraciones como usó el refinado.",
  },
  greedy: {
    en: "A control: block reversal at T = 0, for as many iterations as block reversal took.",
    es: "Un control: la inversión de bloques a T = 0, con tantas iteraciones como usó con calor.",
  },
  "local-merit": {
    en: "Our move: it cuts edges that are long for their surroundings. As many iterations as refined took.",
    es: "Un cambio nuestro: corta aristas largas para su entorno. Tantas iteraciones como usó el refinado.",
  },
  "focus-1": {
    en: "A control, which runs whenever local merit does: the same, but it cuts blindly.",
    es: "Un control, que corre siempre con el mérito local: lo mismo, pero corta a ciegas.",
  },
  neighbour: {
    en: "Our move: it joins a city to one of its nearest. As many iterations as refined took.",
    es: "Un cambio nuestro: une una ciudad con una de sus vecinas. Tantas iteraciones como usó el refinado.",
  },
  chained: {
    en: "Our large-step method, which is not in the paper.",
    es: "Nuestro método de pasos grandes, que no está en el artículo.",
  },
  yours: {
    en: "The method, settings and formulas that you chose. It stops by its own rule, so compare its iterations too.",
    es: "El método, los ajustes y las fórmulas que elegiste. Se detiene según su propia regla, así que compara también sus iteraciones.",
  },
};

/** @satisfies {Record<string, Phrase>} */
export const VIEW_TEXT = {
  title: { en: "Does the paper's method work?", es: "¿Funciona el método del artículo?" },
  lead: {
    en: "Sivori, Verrastro and Gómez (2017) give each edge a merit, higher if it is short, and steer annealing to keep the stretches with most merit. They compare their method with plain annealing, and make four main claims.",
    es: "Sivori, Verrastro y Gómez (2017) dan a cada arista un mérito, mayor si es corta, y guían el recocido para conservar los tramos de más mérito. Comparan su método con el recocido común y hacen cuatro afirmaciones principales.",
  },
  headlines: { en: "The paper's main claims", es: "Las afirmaciones principales del artículo" },
  claim: { en: "Claim {number}", es: "Afirmación {number}" },
  fairness: {
    en: "The steps that the paper prints do not run as they stand. “As printed” is the closest reading that does, and “refined” changes four of its rules. The authors' own program may differ from both.",
    es: "Los pasos que publica el artículo no se pueden ejecutar tal cual. «Como se publicó» es la lectura más fiel que sí se puede ejecutar, y «refinado» le cambia cuatro reglas. El programa de los autores puede ser distinto de ambos.",
  },
  toRescue: { en: "See the part of the idea that does work", es: "Ver la parte de la idea que sí funciona" },
  plan: {
    en: "Sets of cities (instances): {count}. Runs on each: {runs}.",
    es: "Conjuntos de ciudades (instancias): {count}. Corridas en cada uno: {runs}.",
  },
  planOnStandIns: {
    en: "Sets of cities (instances): {count}, with ours standing in for the paper's. Runs on each: {runs}.",
    es: "Conjuntos de ciudades (instancias): {count}; los nuestros sustituyen a los del artículo. Corridas en cada uno: {runs}.",
  },
  runMore: { en: "Try {runs} runs on each", es: "Probar con {runs} corridas por instancia" },
  soFar: { en: "{verdict} so far", es: "{verdict}, por ahora" },
  setUp: {
    en: "Choose the runs, contenders and instances",
    es: "Elegir las corridas, los competidores y las instancias",
  },
  figures: { en: "Figures like the paper's, and every run", es: "Figuras como las del artículo, y todas las corridas" },
  run: { en: "Run the experiment", es: "Ejecutar el experimento" },
  cancel: { en: "Cancel", es: "Cancelar" },
  runsUpTo: { en: "Runs (up to {max})", es: "Corridas (hasta {max})" },
  firstSeed: { en: "First seed", es: "Primera semilla" },
  builtIn: { en: "Built in", es: "Incluidas" },
  others: { en: "Others", es: "Otras" },
  yours: { en: "Your own", es: "Las tuyas" },
  openFiles: { en: "Open files…", es: "Abrir archivos…" },
  orDrop: { en: "or drop them on the page", es: "o suéltalos en la página" },
  dropHere: {
    en: "Drop files to add them to the experiment",
    es: "Suelta los archivos para agregarlos al experimento",
  },
  addByName: { en: "Add by name, such as grid-64", es: "Agregar por nombre, como grid-64" },
  reset: { en: "Back to the default", es: "Restablecer la lista" },
  clear: { en: "Untick all", es: "Desmarcar todas" },
  added: { en: "Added to the experiment: {names}.", es: "Se agregó al experimento: {names}." },
  howToGet: {
    en: "To use the real ones, get the .tsp files from TSPLIB (Heidelberg University) and drop them here, or run “npm run tsplib” and build again.",
    es: "Para usar las originales, consigue los archivos .tsp de TSPLIB (Universidad de Heidelberg) y suéltalos aquí, o ejecuta «npm run tsplib» y compila de nuevo.",
  },
  notInLink: {
    en: "A link holds one instance of your own, so a shared experiment leaves out {names}.",
    es: "En un enlace cabe una sola instancia tuya, así que el experimento compartido omite {names}.",
  },
  fileNote: { en: "In {name}: {cause}", es: "En {name}: {cause}" },
  fileRefused: { en: "Could not add {name}: {cause}", es: "No se pudo agregar {name}: {cause}" },
  fileUnclear: {
    en: "Could not add {name}: {cause}. Open it in Watch, where you can say how to read it, and then tick it among the instances here",
    es: "No se pudo agregar {name}: {cause}. Ábrelo en Mirar, donde puedes indicar cómo leerlo, y luego márcalo aquí entre las instancias",
  },
  failed: { en: "The experiment cannot run: {cause}", es: "No se puede ejecutar el experimento: {cause}" },
  notSaved: { en: "The file could not be made: {cause}", es: "No se pudo crear el archivo: {cause}" },
  progress: { en: "Runs finished", es: "Corridas terminadas" },
  running: { en: "{finished} of {total} runs", es: "{finished} de {total} corridas" },
  runningLeft: {
    en: "{finished} of {total} runs, {left} s left",
    es: "{finished} de {total} corridas, faltan {left} s",
  },
  finished: { en: "{total} runs in {seconds} s.", es: "{total} corridas en {seconds} s." },
  cancelled: { en: "Stopped after {finished} of {total} runs.", es: "Detenido tras {finished} de {total} corridas." },
  stale: { en: "Your choices have changed since: run again.", es: "Cambiaste las opciones: vuelve a ejecutarlo." },
  claims: { en: "Every claim, with its test", es: "Cada afirmación, con su prueba" },
  ourClaims: {
    en: "Two claims of this page's own, which are not in the paper",
    es: "Dos afirmaciones de esta página, que no están en el artículo",
  },
  addOurs: { en: "Test our two claims too", es: "Probar también nuestras dos afirmaciones" },
  runOurs: { en: "Add their contenders and run", es: "Agregar sus competidores y ejecutar" },
  notYetJudged: {
    en: "The verdicts come when the runs are over.",
    es: "Los veredictos llegan al terminar las corridas.",
  },
  judgedOn: { en: "Judged on seeds {first} to {last}.", es: "Según las semillas {first} a {last}." },
  table: { en: "The numbers", es: "Los números" },
  tableName: { en: "Results by instance and contender", es: "Resultados por instancia y competidor" },
  saveRuns: { en: "Runs as {format}", es: "Corridas en {format}" },
  saveFigure: { en: "Save “{title}” as {format}", es: "Guardar «{title}» como {format}" },
  link: { en: "Link to this experiment", es: "Enlace a este experimento" },
  trialTour: {
    en: "Seed {seed}: length {length}, error {error}%",
    es: "Semilla {seed}: longitud {length}, error {error} %",
  },
  trialEffort: { en: "{iterations} iterations in {time} ms", es: "{iterations} iteraciones en {time} ms" },
  watchRun: { en: "Choose the ring to watch this run", es: "Elige el anillo para mirar esta corrida" },
  watchBest: { en: "Choose the ring to watch the best run", es: "Elige el anillo para mirar la mejor corrida" },
  arrows: { en: "The arrow keys move among the markers.", es: "Las flechas recorren las marcas." },
};
