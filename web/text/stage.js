/** @import { Phrase } from "./phrase.js" */

/** @satisfies {Record<string, Phrase>} */
export const CAPTION_TEXT = {
  readyOpen: {
    en: "Simulated annealing looks for the shortest route through these cities by sometimes accepting a longer one; try two ways of doing it, from a 2017 paper by Sivori, Verrastro and Gómez.",
    es: "El recocido simulado busca la ruta más corta por estas ciudades aceptando a veces una más larga; prueba dos maneras de hacerlo, de un artículo de 2017 de Sivori, Verrastro y Gómez.",
  },
  ready: {
    en: "Simulated annealing looks for the shortest round trip through these cities by sometimes accepting a longer one; try two ways of doing it, from a 2017 paper by Sivori, Verrastro and Gómez.",
    es: "El recocido simulado busca el recorrido más corto por estas ciudades aceptando a veces uno más largo; prueba dos maneras de hacerlo, de un artículo de 2017 de Sivori, Verrastro y Gómez.",
  },
  hot: {
    en: "It is hot: many random changes are accepted, even those that make the tour longer, so the length goes up as well as down.",
    es: "Está caliente: se aceptan muchos cambios al azar, incluso los que alargan el recorrido, así que la longitud sube además de bajar.",
  },
  warm: {
    en: "It is cooling: small setbacks still get through, which lets the tour escape dead ends, but large ones no longer do.",
    es: "Se está enfriando: todavía pasan los retrocesos pequeños, que lo sacan de los callejones sin salida, pero ya no los grandes.",
  },
  cold: {
    en: "It is cold: almost the only changes accepted are those that shorten the tour, so it freezes.",
    es: "Está frío: casi solo se aceptan los cambios que acortan el recorrido, así que se congela.",
  },
  held: {
    en: "You are holding the temperature at {temperature}, so nothing cools. Press “Let go” on the thermometer, and it will fall again.",
    es: "Fijaste la temperatura en {temperature}, así que nada se enfría. Pulsa «Soltar» en el termómetro, y volverá a bajar.",
  },
  switched: {
    en: "{method} takes over from here when you press Play. Press Restart to run it from the beginning.",
    es: "{method} sigue desde aquí cuando pulses Reproducir. Pulsa Reiniciar para correrlo desde el principio.",
  },
  chained: {
    en: "Each iteration kicks the tour and repairs it. The best so far gathers the good parts of many tours.",
    es: "Cada iteración sacude el recorrido y lo repara. El mejor hasta ahora reúne lo bueno de muchos.",
  },
  merit: {
    en: "Merit-guided reverses blocks too, but a roulette picks where, to spare short edges. It also reheats and starts over many times, so it runs for longer.",
    es: "El método por mérito también invierte bloques, pero una ruleta elige dónde, para cuidar las aristas cortas. Además recalienta muchas veces, y tarda más.",
  },
  trivial: {
    en: "Done: three cities or fewer need no search.",
    es: "Listo: con tres ciudades o menos no hay nada que buscar.",
  },
  frozen: {
    en: "Done: the tour froze, with no change in more than {patience} iterations.",
    es: "Listo: el recorrido se congeló, sin cambios en más de {patience} iteraciones.",
  },
  stale: {
    en: "Done: {passes} passes in a row found no better tour.",
    es: "Listo: {passes} pasadas seguidas no hallaron un recorrido mejor.",
  },
  budget: {
    en: "Done: the budget of {iteration} iterations is spent.",
    es: "Listo: se agotó el presupuesto de {iteration} iteraciones.",
  },
  iterations: {
    en: "Done: it has made its {iteration} iterations.",
    es: "Listo: completó sus {iteration} iteraciones.",
  },
  "too-hot": {
    en: "Stopped: still hot after {iteration} iterations, under a schedule too slow to cool it.",
    es: "Detenida: sigue caliente tras {iteration} iteraciones, con un enfriamiento demasiado lento.",
  },
  fault: { en: "Stopped: {cause}.", es: "Detenida: {cause}." },
  compare: {
    en: "Two runs from the same starting tour, iteration for iteration.",
    es: "Dos corridas desde el mismo recorrido inicial, iteración por iteración.",
  },
  exposure: {
    en: "Long exposure: {count} of {total} edges have set, staying in the tour for over {share} of recent iterations.",
    es: "Larga exposición: {count} de {total} aristas están fijas, presentes en más del {share} de las iteraciones recientes.",
  },
  summary: {
    en: "{title}. {method}, iteration {iteration}. The tour now is {length}, the best so far {best}, and the temperature {temperature}.",
    es: "{title}. {method}, iteración {iteration}. El recorrido actual mide {length}, el mejor hasta ahora {best}, y la temperatura es {temperature}.",
  },
};

/** @satisfies {Record<string, Phrase>} */
export const STAGE_TEXT = {
  canvas: {
    en: "The tour. Arrow keys pan, plus and minus zoom, and N visits each city.",
    es: "El recorrido. Las flechas desplazan, más y menos acercan y alejan, y N visita cada ciudad.",
  },
  tools: { en: "Map tools", es: "Herramientas del mapa" },
  pan: { en: "Move the map", es: "Mover el mapa" },
  edit: { en: "Add or drag cities", es: "Agregar o arrastrar ciudades" },
  remove: { en: "Remove cities", es: "Quitar ciudades" },
  draw: { en: "Draw your own tour", es: "Dibujar tu propio recorrido" },
  undo: { en: "Undo", es: "Deshacer" },
  zoomIn: { en: "Zoom in", es: "Acercar" },
  zoomOut: { en: "Zoom out", es: "Alejar" },
  fit: { en: "Fit to the window", es: "Ajustar a la ventana" },
  editHint: {
    en: "Click to add a city, or drag one.",
    es: "Haz clic para agregar una ciudad, o arrastra una.",
  },
  removeHint: {
    en: "Click a city to remove it.",
    es: "Haz clic en una ciudad para quitarla.",
  },
  drawHint: {
    en: "Click or sweep through the cities in order: {count} of {total}.",
    es: "Toca las ciudades en orden, o arrastra: {count} de {total}.",
  },
  keyboardHint: {
    en: "Arrows aim, N hops to a city, Enter acts.",
    es: "Las flechas apuntan, N salta a una ciudad, Enter actúa.",
  },
  city: { en: "City {number}", es: "Ciudad {number}" },
  current: { en: "the tour now", es: "recorrido actual" },
  best: { en: "best so far", es: "mejor hasta ahora" },
  result: { en: "best so far", es: "mejor hasta ahora" },
  own: { en: "your tour", es: "tu recorrido" },
  block: { en: "block", es: "bloque" },
  cut: { en: "cut", es: "cortadas" },
  added: { en: "added", es: "agregadas" },
  undone: { en: "kick, undone", es: "deshechas" },
  moved: { en: "moved", es: "movidas" },
  cutChance: { en: "chance of a cut", es: "prob. de corte" },
  cutRange: { en: "here {low} to {high}", es: "aquí de {low} a {high}" },
  cutEven: { en: "here {high} for all", es: "aquí {high} en todas" },
  reference: { en: "shortest known", es: "más corto conocido" },
  optimal: { en: "an optimal tour", es: "un recorrido óptimo" },
  differing: { en: "{count} edges differ", es: "{count} aristas difieren" },
  same: { en: "no edge differs", es: "ninguna arista difiere" },
  timeInTour: { en: "recent time in the tour", es: "tiempo reciente en el recorrido" },
  setEdges: { en: "{count} of {total} edges have set", es: "{count} de {total} aristas fijas" },
  sketch: {
    en: "A sketch: only distances are known",
    es: "Un croquis: solo se conocen distancias",
  },
  thinned: {
    en: "Very tangled: 1 edge in {stride} is drawn",
    es: "Muy enredado: se dibuja 1 arista de cada {stride}",
  },
};

/** @satisfies {Record<string, Phrase>} The overlays' names, and why one may be missing. */
export const OVERLAY_TEXT = {
  none: { en: "No overlay", es: "Sin capa" },
  cuts: { en: "Where it cuts", es: "Dónde corta" },
  reference: { en: "Shortest known", es: "Más corto conocido" },
  exposure: { en: "Long exposure", es: "Larga exposición" },
  noExposure: {
    en: "No exposure is kept past {most} cities",
    es: "No hay exposición con más de {most} ciudades",
  },
  lopsided: { en: "The paper's draw favours the tour's end", es: "El sorteo del artículo favorece el final" },
  noCuts: { en: "Chained finds its cuts as it repairs", es: "Encadenado halla sus cortes al reparar" },
  searching: { en: "Looking for a short tour…", es: "Buscando un recorrido corto…" },
  noReference: {
    en: "No tour is sought past {most} cities",
    es: "No se busca un recorrido con más de {most} ciudades",
  },
};

/** @satisfies {Record<string, Phrase>} The short names under the map's buttons, on a touch screen. */
export const TOOL_NAME_TEXT = {
  pan: { en: "Move", es: "Mover" },
  edit: { en: "Add", es: "Agregar" },
  remove: { en: "Remove", es: "Quitar" },
  draw: { en: "Draw", es: "Dibujar" },
  undo: { en: "Undo", es: "Deshacer" },
  zoomIn: { en: "In", es: "Acercar" },
  zoomOut: { en: "Out", es: "Alejar" },
  fit: { en: "Fit", es: "Ajustar" },
};
