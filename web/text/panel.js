/** @import { Phrase } from "./phrase.js" */

/** @satisfies {Record<string, Phrase>} */
export const SCORE_TEXT = {
  panel: { en: "The run in numbers", es: "La corrida en números" },
  best: { en: "Best so far", es: "Mejor hasta ahora" },
  shorter: { en: "shorter", es: "baja" },
  longer: { en: "longer", es: "sube" },
  result: { en: "This run's result", es: "Resultado" },
  current: { en: "The tour now", es: "El recorrido actual" },
  aboveOptimum: { en: "{percent} above the optimum", es: "{percent} sobre el óptimo" },
  optimal: { en: "The optimum", es: "Es el óptimo" },
  atMost: { en: "at most {percent} above optimal", es: "a lo sumo {percent} sobre el óptimo" },
  aboveReference: { en: "{percent} above the shortest known", es: "{percent} sobre el más corto conocido" },
  bestFound: { en: "As short as the shortest known", es: "Iguala al más corto conocido" },
  referenceHelp: {
    en: "The shortest known tour is {length}. It was found in the background, and it never steers this run.",
    es: "El recorrido más corto conocido mide {length}. Se halló en segundo plano, y nunca guía esta corrida.",
  },
  bound: { en: "lower bound {bound}", es: "cota inferior {bound}" },
  meetsBound: { en: "As short as the lower bound", es: "Iguala a la cota inferior" },
  oneWayBound: {
    en: "lower bound on the one-way costs {bound}",
    es: "cota inferior con los costos de cada sentido {bound}",
  },
  boundHelp: {
    en: "No tour can be shorter than the Held–Karp bound, {bound}, so this one is at most {percent} above optimal.",
    es: "Ningún recorrido puede ser más corto que la cota de Held–Karp, {bound}, así que este está a lo sumo {percent} sobre el óptimo.",
  },
  unknown: { en: "optimum unknown", es: "óptimo desconocido" },
  ownWins: { en: "Your tour, {length}, is {percent} shorter.", es: "Tu recorrido, {length}, es {percent} más corto." },
  ownLoses: {
    en: "Annealing beats your tour, {length}, by {percent}.",
    es: "El recocido mejora tu recorrido, {length}, en {percent}.",
  },
  ownTies: { en: "Annealing ties with your tour, {length}.", es: "El recocido empata con tu recorrido, {length}." },
  ownAlone: { en: "Your tour is {length}.", es: "Tu recorrido mide {length}." },
  ownForbidden: { en: "Your tour uses roads that are missing.", es: "Tu recorrido usa caminos que faltan." },
  ownRearranged: {
    en: "It was changed to have the route’s ends.",
    es: "Se cambió para respetar los extremos de la ruta.",
  },
  startFromOwn: { en: "Start from it", es: "Partir de él" },
  removeOwn: { en: "Remove your tour", es: "Quitar tu recorrido" },
};

/** @satisfies {Record<string, Record<string, Phrase>>} */
export const OPTIMUM_TEXT = {
  plain: {
    above: { en: "{percent} above the optimum, {optimum}", es: "{percent} sobre el óptimo, {optimum}" },
    alone: { en: "The optimum is {optimum}", es: "El óptimo es {optimum}" },
    proved: { en: "Proved optimal", es: "Óptimo demostrado" },
  },
  symmetrized: {
    above: {
      en: "on the one-way costs, {percent} above the optimum, {optimum}",
      es: "con los costos de cada sentido, {percent} sobre el óptimo, {optimum}",
    },
    alone: {
      en: "The optimum on the one-way costs is {optimum}",
      es: "El óptimo con los costos de cada sentido es {optimum}",
    },
    proved: { en: "Proved optimal on the one-way costs", es: "Óptimo demostrado con los costos de cada sentido" },
  },
};

/** @satisfies {Record<string, Phrase>} */
export const CHART_TEXT = {
  iteration: { en: "Iteration {number}", es: "Iteración {number}" },
  length: { en: "Length", es: "Longitud" },
  temperature: { en: "Temperature", es: "Temperatura" },
  acceptance: { en: "Moves accepted", es: "Aceptación" },
  iterations: { en: "iterations", es: "iteraciones" },
  optimum: { en: "Above the optimum", es: "Sobre el óptimo" },
  reference: { en: "Above the shortest known", es: "Sobre el más corto conocido" },
  bound: { en: "Above the lower bound", es: "Sobre la cota inferior" },
  greedy: { en: "with no heat", es: "sin calor" },
  best: { en: "best so far", es: "mejor hasta ahora" },
  release: { en: "let go", es: "soltar" },
  quench: { en: "quench", es: "templar" },
  reheat: { en: "reheat", es: "recalentar" },
  edit: { en: "edit", es: "edición" },
};

/** @satisfies {Record<string, Phrase>} */
export const HEAT_TEXT = {
  group: { en: "Take over the temperature", es: "Tomar el control de la temperatura" },
  hold: { en: "Hold the temperature", es: "Fijar la temperatura" },
  sudden: { en: "Change the temperature at once", es: "Cambiar la temperatura de golpe" },
  drag: { en: "Drag to take over", es: "Arrastra para fijarla" },
  temperature: { en: "Temperature", es: "Temperatura" },
  quench: { en: "Quench", es: "Templar" },
  quenchHelp: { en: "Drop the temperature to zero", es: "Bajar la temperatura a cero" },
  reheat: { en: "Reheat", es: "Recalentar" },
  reheatHelp: { en: "Go back to the starting temperature", es: "Volver a la temperatura inicial" },
  release: { en: "Let go", es: "Soltar" },
  releaseHelp: { en: "Let the schedule cool from here", es: "Dejar que el esquema enfríe desde aquí" },
};

/** @satisfies {Record<string, Phrase>} */
export const STEP_TEXT = {
  thisStep: { en: "This step", es: "Este paso" },
  decide: {
    en: "A shorter tour is always kept. A longer one is kept by chance, less often as it cools: that is the way out of dead ends.",
    es: "Lo que acorta se acepta siempre. Lo que alarga, a veces, y menos al enfriarse: así sale de los callejones.",
  },
  schedule: { en: "Pass {pass}: L = {window}, K = {k}", es: "Pasada {pass}: L = {window}, K = {k}" },
  climbed: { en: "Uphill:\u00a0{count}.", es: "Subidas:\u00a0{count}." },
  refined: {
    en: "As printed, the paper's rules do worse, so this page refines them. Settings has both.",
    es: "Las reglas publicadas rinden peor, así que esta página las refina. Ambas están en Ajustes.",
  },
  descents: { en: "Shorter", es: "Acortan" },
  climbs: { en: "Longer, yet taken", es: "Alargan y pasan" },
  unchanged: { en: "No change", es: "No cambian nada" },
  outgrown: {
    en: "This method was made for a few hundred cities. With this many, Chained finds a much shorter tour.",
    es: "Este método se pensó para unos cientos de ciudades. Con tantas, Encadenado halla un recorrido mucho más corto.",
  },
  block: { en: "Reverse a block of {count} cities.", es: "Invertir un bloque de {count} ciudades." },
  swap: { en: "Swap {first} and {last}.", es: "Intercambiar {first} y {last}." },
  insertion: { en: "Move {first} to another place in the tour.", es: "Llevar {first} a otro lugar del recorrido." },
  aimed: {
    en: "Reverse {count} cities. Each cut is the worst of {focus}.",
    es: "Invertir {count} ciudades. Cada corte, el peor de {focus}.",
  },
  nearBlock: {
    en: "Join two neighbours by reversing {count} cities.",
    es: "Unir dos vecinas invirtiendo {count} ciudades.",
  },
  nearStretch: {
    en: "Join two neighbours by moving {count} cities.",
    es: "Unir dos vecinas moviendo {count} ciudades.",
  },
  nearCity: { en: "Move {first} next to a neighbour.", es: "Llevar {first} junto a una vecina." },
  nothing: {
    en: "This proposal would leave the tour as it is, so it counts as one more failure.",
    es: "Esta propuesta dejaría el recorrido como está, así que cuenta como un fallo más.",
  },
  kick: {
    en: "Kick {kicked} edges, then repair {repaired}.",
    es: "Sacudir {kicked} aristas y luego reparar {repaired}.",
  },
  build: {
    en: "An opening step: join near cities, and repair wherever that helps.",
    es: "Un paso inicial: unir ciudades cercanas y reparar donde convenga.",
  },
  added: { en: "added", es: "agregadas" },
  cut: { en: "cut", es: "cortadas" },
  turning: { en: "turning round", es: "invertir" },
  turningCosts: { en: "Backwards, its edges cost more.", es: "Al revés, sus aristas cuestan más." },
  turningSaves: { en: "Backwards, its edges cost less.", es: "Al revés, sus aristas cuestan menos." },
  kickDelta: { en: "kick", es: "sacudida" },
  repairDelta: { en: "repair", es: "reparación" },
  chance: { en: "chance {probability}", es: "probabilidad {probability}" },
  draw: { en: "random draw {draw}", es: "salió {draw}" },
  accepted: { en: "Accepted", es: "Aceptado" },
  rejected: { en: "Rejected", es: "Rechazado" },
  shorter: {
    en: "A shorter tour is always taken, with no draw.",
    es: "Un recorrido más corto se acepta siempre, sin sorteo.",
  },
  tie: {
    en: "The length is the same, so there is nothing to lose.",
    es: "La longitud es la misma, así que no hay nada que perder.",
  },
  uphill: {
    en: "It is longer, but the draw fell inside its chance. This is how annealing gets out of dead ends.",
    es: "Es más largo, pero el sorteo cayó dentro de su probabilidad. Así sale el recocido de los callejones sin salida.",
  },
  refused: {
    en: "It is longer, and the draw fell outside its chance. The tour stays as it was.",
    es: "Es más largo, y el sorteo cayó fuera de su probabilidad. El recorrido queda como estaba.",
  },
};

/** @satisfies {Record<string, Phrase>} */
export const VERDICT_TEXT = {
  side: { en: "Side {side}", es: "Lado {side}" },
  settings: { en: "Settings of side {side}", es: "Ajustes del lado {side}" },
  wins: {
    en: "{side} found the shorter tour, by {percent}.",
    es: "{side} halló un recorrido {percent} más corto.",
  },
  tie: { en: "A tie: both tours are the same length.", es: "Empate: los dos recorridos miden lo mismo." },
  effort: { en: "A took {a} iterations, and B took {b}.", es: "A usó {a} iteraciones y B usó {b}." },
  unequal: {
    en: "A chained iteration does far more work than the others.",
    es: "Una iteración encadenada hace mucho más trabajo que las otras.",
  },
  oneSeed: { en: "One seed proves little.", es: "Una sola semilla prueba poco." },
  tally: {
    en: "Over {seeds} seeds: A won {a}, B won {b}, and {ties} tied.",
    es: "En {seeds} semillas: A ganó {a}, B ganó {b} y empataron en {ties}.",
  },
  nextSeed: { en: "Try the next seed", es: "Probar la siguiente semilla" },
};
