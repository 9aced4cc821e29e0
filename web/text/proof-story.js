/** @import { Phrase } from "./phrase.js" */

/** @satisfies {Record<string, Phrase>} The steps of "Show why", and the sentences that some add. Words between asterisks are bold. */
export const STORY_TEXT = {
  tour: {
    en: "The shortest tour that we found is {length} long. We cannot try all the others, so we look for a *bound*: a length that no tour can go below.",
    es: "El mejor recorrido que hallamos mide {length}. No podemos probar todos los demás, así que buscamos una *cota*: un mínimo que valga para cualquier recorrido.",
  },
  noTour: {
    en: "We found no route that avoids the missing roads. Is there one? To find out, we will raise a *bound*: a length that no route can go below.",
    es: "No hallamos ninguna ruta que evite los caminos que faltan. ¿Habrá alguna? Para saberlo buscamos una *cota*: un mínimo que valga para cualquier ruta.",
  },
  relax: {
    en: "Keep just one rule, *every city has two edges*, and allow half an edge at half its length. That puzzle is easy to solve exactly. Every real tour is an answer to it too, so none is shorter than its best answer: {bound}.",
    es: "Dejemos una sola regla, *cada ciudad tiene dos aristas*, y admitamos media arista a mitad de longitud. Ese problema es fácil de resolver. Todo recorrido lo cumple, así que ninguno mide menos que su mejor solución: {bound}.",
  },
  meetsAtOnce: { en: "That already meets the tour.", es: "Es justo lo que mide nuestro recorrido." },
  relaxFails: {
    en: "Ask only that *every city has two edges*, and let an edge be used in part. Every route obeys that rule, yet on these roads even this easier puzzle has no answer.",
    es: "Dejemos una sola regla: *cada ciudad tiene dos aristas*, y dos mitades cuentan como una. Toda ruta la cumple, pero con estos caminos ni siquiera este problema tiene solución.",
  },
  island: {
    en: "That answer is not a tour: these {count} cities form an *island*. A tour must come in and go out, so it crosses the outline at least twice.",
    es: "Esa solución no es un recorrido: estas {count} ciudades forman una *isla*. Un recorrido tiene que entrar y salir, así que cruza el contorno al menos dos veces.",
  },
  neverCrosses: { en: "This answer never does.", es: "Esta solución no lo cruza nunca." },
  seldomCrosses: {
    en: "This answer's crossings add up to only {crossings}.",
    es: "Los cruces de esta solución suman solo {crossings}.",
  },
  islandUndrawn: {
    en: "That answer is not a tour: it has an *island*, a group of cities that it does not properly enter and leave.",
    es: "Esa solución no es un recorrido: tiene una *isla*, un grupo de ciudades mal conectado con el resto.",
  },
  cut: {
    en: "So add a *rule* that every tour already obeys: cross this island's outline at least twice.",
    es: "Agregamos una *regla* que todo recorrido ya cumple: cruzar el contorno de esta isla al menos dos veces.",
  },
  joined: {
    en: "Solve again, and the new answer does cross it.",
    es: "Resolvemos otra vez, y la nueva solución sí lo cruza.",
  },
  laterCut: { en: "After one more rule,", es: "Con una regla más," },
  laterCuts: { en: "After *{cuts} more rules*,", es: "Con *{cuts} reglas más*," },
  islands: {
    en: "Other islands turned up, and we joined each to the rest in the same way.",
    es: "Surgieron otras islas, y las unimos al resto de la misma manera.",
  },
  odd: {
    en: "Count the thick edges: this answer crosses the outline {crossings} times. But a tour goes out as often as it comes in, so its count is *even*. New rule: drop one of these edges, or cross somewhere else too.",
    es: "Cuenta las aristas gruesas: esta solución cruza el contorno {crossings} veces. Pero un recorrido sale tantas veces como entra, así que lo cruza un número *par* de veces. Nueva regla: dejar una de estas aristas, o cruzar también por otro sitio.",
  },
  comb: {
    en: "This answer crosses these outlines {terms} = {crossings} times. A theorem, which we do not prove here, says that every tour crosses such a pattern (a *comb*) at least {needed} times. That is our next rule.",
    es: "Esta solución cruza estos contornos {terms} = {crossings} veces. Según un teorema que no demostramos aquí, todo recorrido cruza una figura así (un *peine*) al menos {needed} veces. Esa es la nueva regla.",
  },
  combUndrawn: {
    en: "The next rule is about several overlapping outlines (a *comb*), which this answer crosses less often than any tour must. The map cannot show them, since they part a city's way in from its way out, or run through the route's ends.",
    es: "La nueva regla trata de varios contornos superpuestos (un *peine*), que esta solución cruza menos veces que cualquier recorrido. No se pueden dibujar, porque separan la entrada de una ciudad de su salida, o pasan por los extremos de la ruta.",
  },
  combs: {
    en: "Solve again, and that pattern is gone. Add a rule wherever the new answer does what no tour can.",
    es: "Resolvemos otra vez, y esa figura desaparece. Agregamos una regla donde la nueva solución haga algo imposible para un recorrido.",
  },
  oneCut: { en: "With that one rule,", es: "Con esa sola regla," },
  moreCuts: { en: "With that rule and *{more} more*,", es: "Con esa regla y *otras {more}*," },
  twoCuts: { en: "With that rule and *one more*,", es: "Con esa regla y *otra más*," },
  rises: { en: "the bound climbs to {bound}.", es: "la cota sube a {bound}." },
  stays: { en: "the bound stays at {bound}.", es: "la cota sigue en {bound}." },
  meets: {
    en: "the bound meets the tour, at {bound}.",
    es: "la cota llega a {bound}: justo lo que mide nuestro recorrido.",
  },
  fails: { en: "the puzzle has no answer at all.", es: "el problema ya no tiene solución." },
  inPart: {
    en: "But the dashed edges are used only in part, so this is still no tour.",
    es: "Pero las aristas con línea discontinua se usan solo en parte: todavía no es un recorrido.",
  },
  branch: {
    en: "New rules have stopped helping. This answer uses {value} of the edge {edge}, but a tour uses all of it or none. So split the tours into those *two cases*, and find a bound for each.",
    es: "Agregar reglas ya no ayuda. Esta solución usa {value} de la arista {edge}, pero un recorrido la usa entera o no la usa. Separamos esos *dos casos* y buscamos una cota para cada uno.",
  },
  sides: {
    en: "With that edge, the bound reaches {withEdge}, and without it, {withoutEdge}. A case is *closed* once it can hold nothing better than we have. Any other is split again.",
    es: "Con esa arista, la cota llega a {withEdge}; sin ella, a {withoutEdge}. Un caso se *cierra* cuando ya no puede mejorar lo que tenemos; si no, se vuelve a dividir.",
  },
  allClosed: {
    en: "In the end all are closed, and every tour is in one of them.",
    es: "Al final se cierran todos, y no queda ningún recorrido fuera.",
  },
  proved: {
    en: "No tour is shorter than {length}, so this one is *the optimum*, on the distances as we round them. A separate program checked the whole proof in integers, where no rounding error can hide.",
    es: "Ningún recorrido mide menos de {length}, así que este es *el óptimo*, con las distancias tal como las redondeamos. Otro programa comprobó toda la demostración con números enteros, sin errores de redondeo.",
  },
  noRoute: {
    en: "Every route would have to obey these rules, and nothing does. So *no route avoids the missing roads*. A separate program checked the whole proof in integers.",
    es: "Toda ruta tendría que cumplir estas reglas, y es imposible cumplirlas. Así que *ninguna ruta evita los caminos que faltan*. Otro programa comprobó toda la demostración con números enteros.",
  },
  unproved: {
    en: "So *nothing is proved*, and no checker has passed any bound shown here.",
    es: "Así que *no hay nada demostrado*, y las cotas que se muestran están sin comprobar.",
  },
  yours: {
    en: "Your run's best is {yours}, {percent} longer.",
    es: "El mejor de tu corrida mide {yours}, un {percent} más.",
  },
  yoursToo: { en: "Your run found one just as short.", es: "Tu corrida halló uno igual de corto." },
};

/** @satisfies {Record<string, Phrase>} */
export const STORY_TITLES = {
  waiting: { en: "Proving…", es: "Demostrando…" },
  tour: { en: "Is anything shorter?", es: "¿Hay alguno más corto?" },
  relax: { en: "An easier puzzle", es: "Un problema más fácil" },
  island: { en: "An island", es: "Una isla" },
  cut: { en: "A rule forbids it", es: "Una regla la prohíbe" },
  islands: { en: "Repeating the trick", es: "Repetimos el truco" },
  odd: { en: "An odd count", es: "Un número impar" },
  comb: { en: "Too few crossings", es: "Faltan cruces" },
  combs: { en: "The gap narrows", es: "La brecha se reduce" },
  met: { en: "The gap closes", es: "La brecha se cierra" },
  branch: { en: "Two cases", es: "Dos casos" },
  sides: { en: "Case by case", es: "Caso por caso" },
  end: { en: "Proved, and checked", es: "Demostrado y comprobado" },
  unproved: { en: "Not proved", es: "Sin demostrar" },
};

/** @satisfies {Record<string, Phrase>} */
export const STORY_LABELS = {
  name: { en: "How the optimum is proved", es: "Cómo se demuestra el óptimo" },
  why: { en: "Show why", es: "Ver por qué" },
  done: { en: "Done", es: "Listo" },
  onward: { en: "Continue the proof", es: "Seguir demostrando" },
  backward: { en: "Step back", es: "Volver" },
  tooMany: {
    en: "A proof is offered for up to {most} cities, and there are {count}.",
    es: "La demostración admite hasta {most} ciudades, y aquí hay {count}.",
  },
  slow: {
    en: "First an annealer finds a short tour, and then the bound climbs towards it. With this many cities that can take minutes or hours. If you stop it, you will see how far it got.",
    es: "Primero el recocido halla un recorrido corto, y luego la cota sube hacia su longitud. Con tantas ciudades puede tardar minutos u horas. Si detienes la demostración, verás hasta dónde llegó.",
  },
  bound: { en: "No tour is shorter than", es: "Ninguno mide menos de" },
  noBound: { en: "Bound", es: "Cota" },
  notYet: { en: "none yet", es: "aún no hay" },
  found: { en: "Shortest tour found", es: "El más corto hallado" },
  none: { en: "none", es: "ninguno" },
  origin: { en: "↑ The bar starts at {origin}", es: "↑ La barra empieza en {origin}" },
  gap: { en: "gap: {gap}", es: "brecha: {gap}" },
  noGap: { en: "no gap", es: "sin brecha" },
  whole: { en: "a whole edge", es: "arista entera" },
  part: { en: "part of an edge", es: "parte de una arista" },
  crossing: { en: "crosses an outline", es: "cruza un contorno" },
  end: {
    en: "an end of the route, which counts as an edge out",
    es: "un extremo de la ruta, que cuenta como arista de salida",
  },
  toEnd: { en: "the route's end", es: "el extremo de la ruta" },
  crossings: { en: "crossings: {count}", es: "cruces: {count}" },
  all: { en: "All tours", es: "Todos" },
  with: { en: "with it", es: "con ella" },
  without: { en: "without it", es: "sin ella" },
  closed: { en: "closed ✓", es: "cerrado ✓" },
  split: { en: "split again…", es: "se divide…" },
  splitAndClosed: { en: "split, closed ✓", es: "dividido ✓" },
  open: { en: "still open", es: "aún abierto" },
  noRoute: { en: "no route", es: "sin ruta" },
};
