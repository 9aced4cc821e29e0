/** @import { Phrase } from "./phrase.js" */

/** @satisfies {Record<string, Phrase>} The steps of "Show how", and the sentences that some add. Words between asterisks are bold. */
export const STORY_TEXT = {
  tour: {
    en: "The shortest tour that we found is {length} long. Could another be shorter? Rather than try them all, we will raise a *bound*: a length that no tour can go below.",
    es: "El recorrido más corto que hallamos mide {length}. ¿Habrá otro más corto? En vez de probarlos todos, subiremos una *cota*: una longitud de la que ningún recorrido puede bajar.",
  },
  noTour: {
    en: "We found no route that avoids the missing roads. Is there one? To find out, we will raise a *bound*: a length that no route can go below.",
    es: "No hallamos ninguna ruta que evite los caminos que faltan. ¿Habrá alguna? Para saberlo subiremos una *cota*: una longitud de la que ninguna ruta puede bajar.",
  },
  relax: {
    en: "Ask only that *every city has two edges*, and allow parts of edges: two halves count as one. Linear programming solves this easier puzzle exactly. Every tour obeys its rule too, so none is shorter than its best answer: {bound}.",
    es: "Pidamos solo que *cada ciudad tenga dos aristas*, y admitamos partes de aristas: dos mitades valen una. La programación lineal resuelve con exactitud este problema más fácil. Todo recorrido cumple también su regla, así que ninguno baja de su mejor respuesta: {bound}.",
  },
  meetsAtOnce: { en: "That already meets the tour.", es: "Con eso ya alcanza al recorrido." },
  relaxFails: {
    en: "Ask only that *every city has two edges*, and let an edge be used in part. Every route obeys that rule, yet on these roads even this easier puzzle has no answer.",
    es: "Pidamos solo que *cada ciudad tenga dos aristas*, y dejemos usar una arista en parte. Toda ruta cumple esa regla, pero con estos caminos ni este problema más fácil tiene respuesta.",
  },
  island: {
    en: "That answer is not a tour: these {count} cities form an *island*. A tour must come in and go out, so it crosses the outline at least twice.",
    es: "Esa respuesta no es un recorrido: estas {count} ciudades forman una *isla*. Un recorrido debe entrar y salir, así que cruza el contorno al menos dos veces.",
  },
  neverCrosses: { en: "This answer never does.", es: "Esta respuesta no lo cruza nunca." },
  seldomCrosses: {
    en: "This answer's crossings add up to only {crossings}.",
    es: "Los cruces de esta respuesta suman solo {crossings}.",
  },
  islandUndrawn: {
    en: "That answer is not a tour: it has an *island*, a group of cities that it does not properly enter and leave.",
    es: "Esa respuesta no es un recorrido: tiene una *isla*, un grupo de ciudades del que no entra y sale como debe.",
  },
  cut: {
    en: "So add a rule, called a *cut*: cross the island's outline at least twice. It shuts out that answer, but no tour.",
    es: "Añadimos entonces una regla, llamada *corte*: cruzar el contorno de la isla al menos dos veces. Excluye esa respuesta, pero ningún recorrido.",
  },
  joined: {
    en: "Solve again, and the new answer does cross it.",
    es: "Al resolver de nuevo, la respuesta sí lo cruza.",
  },
  laterCut: { en: "After one more cut,", es: "Tras un corte más," },
  laterCuts: { en: "After *{cuts} more cuts*,", es: "Tras *{cuts} cortes más*," },
  islands: {
    en: "New islands appear, and each gets its cut.",
    es: "Aparecen islas nuevas, y cada una recibe su corte.",
  },
  comb: {
    en: "This is a *comb*: a handle and {teeth} teeth. Count the crossings of their outlines. A tour needs 3 for each tooth, and an even total: at least {needed}. This answer has only {terms} = {crossings}, so that is our next cut.",
    es: "Esto es un *peine*: un mango y {teeth} dientes. Cuenta los cruces de sus contornos. Un recorrido necesita 3 por diente, y un total par: al menos {needed}. Esta respuesta tiene solo {terms} = {crossings}: ese es el próximo corte.",
  },
  combUndrawn: {
    en: "The next cut is a *comb*: several overlapping outlines, which this answer crosses less often than any tour must. The map cannot show this one, since it parts a city's way in from its way out, or runs through the route's ends.",
    es: "El siguiente corte es un *peine*: varios contornos solapados, que esta respuesta cruza menos que cualquier recorrido. El mapa no puede mostrar este, porque separa la entrada de una ciudad de su salida, o pasa por los extremos de la ruta.",
  },
  combs: {
    en: "Solve again, and look for more combs and islands.",
    es: "Se resuelve de nuevo, y se buscan más peines e islas.",
  },
  oneCut: { en: "With that one cut,", es: "Con ese único corte," },
  moreCuts: { en: "With that cut and *{more} more like it*,", es: "Con ese corte y *otros {more} parecidos*," },
  twoCuts: { en: "With that cut and *one more like it*,", es: "Con ese corte y *otro parecido*," },
  rises: { en: "the bound climbs to {bound}.", es: "la cota sube a {bound}." },
  stays: { en: "the bound stays at {bound}.", es: "la cota sigue en {bound}." },
  meets: { en: "the bound meets the tour, at {bound}.", es: "la cota alcanza al recorrido, en {bound}." },
  fails: { en: "the puzzle has no answer at all.", es: "el problema ya no tiene respuesta." },
  inPart: {
    en: "But the dashed edges are used only in part, so this is still no tour.",
    es: "Pero las aristas de trazos se usan solo en parte, así que aún no es un recorrido.",
  },
  branch: {
    en: "Cuts have stopped helping, so we *branch*. This answer uses {value} of the edge {edge}, but a tour uses all of it or none. Split the tours into those two cases, and bound each by itself.",
    es: "Los cortes ya no ayudan, así que *ramificamos*. Esta respuesta usa {value} de la arista {edge}, pero un recorrido la usa entera o no la usa. Separamos los recorridos en esos dos casos, y acotamos cada uno.",
  },
  sides: {
    en: "With that edge, the bound reaches {withEdge}, and without it, {withoutEdge}. A case is *closed* once it can hold nothing better than we have. Any other is split again.",
    es: "Con esa arista, la cota llega a {withEdge}, y sin ella, a {withoutEdge}. Un caso se *cierra* cuando ya no puede contener nada mejor que lo que tenemos. Los demás se vuelven a dividir.",
  },
  allClosed: {
    en: "In the end all are closed, and every tour is in one of them.",
    es: "Al final se cierran todos, y cada recorrido está en alguno.",
  },
  proved: {
    en: "No tour is shorter than {length}, and this one is that long: it is *the optimum*, on the distances as we round them. A separate checker verified the whole proof in integers, where no rounding error can hide.",
    es: "Ningún recorrido baja de {length}, y este mide eso: es *el óptimo*, con las distancias tal como las redondeamos. Un verificador aparte comprobó toda la demostración con enteros, donde no cabe error de redondeo.",
  },
  noRoute: {
    en: "Every route would have to obey these rules, and nothing does. So *no route avoids the missing roads*. A separate checker verified the whole proof in integers.",
    es: "Toda ruta tendría que cumplir estas reglas, y nada las cumple. Así que *ninguna ruta evita los caminos que faltan*. Un verificador aparte comprobó toda la demostración con enteros.",
  },
  unproved: {
    en: "So *nothing is proved*, and no checker has passed any bound shown here.",
    es: "Así que *nada está demostrado*, y ningún verificador ha aprobado las cotas que se muestran.",
  },
  noComb: {
    en: "This proof used no comb, a subtler kind of cut.",
    es: "Esta demostración no usó peines, un corte más sutil.",
  },
  noBranch: {
    en: "It never had to branch, that is, to split the tours into cases.",
    es: "No hizo falta ramificar, es decir, separar los recorridos en casos.",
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
  tour: { en: "Is anything shorter?", es: "¿Hay algo más corto?" },
  relax: { en: "An easier puzzle", es: "Un problema más fácil" },
  island: { en: "An island", es: "Una isla" },
  cut: { en: "A cut forbids it", es: "Un corte la prohíbe" },
  islands: { en: "More islands", es: "Más islas" },
  comb: { en: "A comb", es: "Un peine" },
  combs: { en: "The gap narrows", es: "La brecha se estrecha" },
  met: { en: "The gap closes", es: "La brecha se cierra" },
  branch: { en: "A branch", es: "Una ramificación" },
  sides: { en: "Case by case", es: "Caso por caso" },
  end: { en: "Proved, and checked", es: "Demostrado y comprobado" },
  unproved: { en: "Not proved", es: "Sin demostrar" },
};

/** @satisfies {Record<string, Phrase>} */
export const STORY_LABELS = {
  name: { en: "How the optimum is proved", es: "Cómo se demuestra el óptimo" },
  why: { en: "Show why", es: "Ver por qué" },
  done: { en: "Done", es: "Listo" },
  onward: { en: "Next step", es: "Paso siguiente" },
  backward: { en: "Step back", es: "Paso anterior" },
  tooMany: {
    en: "A proof is offered for up to {most} cities, and there are {count}.",
    es: "Se ofrece una demostración hasta con {most} ciudades, y hay {count}.",
  },
  slow: {
    en: "First an annealer finds a short tour, and then the bound climbs towards it. With this many cities that can take minutes or hours. If you stop it, you will see how far it got.",
    es: "Primero el recocido halla un recorrido corto, y luego la cota sube hacia él. Con tantas ciudades puede llevar minutos u horas. Si la detienes, verás hasta dónde llegó.",
  },
  bound: { en: "No tour is shorter than", es: "Ninguno baja de" },
  found: { en: "Shortest tour found", es: "El más corto hallado" },
  none: { en: "none", es: "ninguno" },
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
  handle: { en: "handle", es: "mango" },
  tooth: { en: "tooth", es: "diente" },
  all: { en: "All tours", es: "Todos" },
  with: { en: "with it", es: "con ella" },
  without: { en: "without it", es: "sin ella" },
  closed: { en: "closed ✓", es: "cerrado ✓" },
  split: { en: "split again…", es: "se divide…" },
  splitAndClosed: { en: "split, closed ✓", es: "dividido ✓" },
  open: { en: "still open", es: "aún abierto" },
  noRoute: { en: "no route", es: "sin ruta" },
};
