/** @import { SceneText } from "../model/path/path.js" */
/** @import { Phrase } from "./phrase.js" */

export const HEAT_CHAPTER = { en: "Why heat", es: "Por qué el calor" };

/** @satisfies {Record<string, SceneText>} Words between asterisks are bold. */
export const HEAT_SCENES = {
  race: {
    title: { en: "Two ways to search", es: "Dos formas de buscar" },
    ask: {
      en: "We want the shortest *tour*: a round trip through 100 cities. Two searches try random changes to one tangle. *Greedy* keeps only those that shorten it. *Annealing* also keeps some that lengthen it. Which ends shorter?",
      es: "Buscamos el *recorrido* más corto por 100 ciudades. Dos búsquedas prueban cambios al azar en una maraña. La *voraz* solo acepta los que la acortan. El *recocido* acepta también algunos que la alargan. ¿Cuál termina más corto?",
    },
    answers: [
      { en: "Greedy, which never goes backwards", es: "La voraz, que nunca retrocede" },
      { en: "Annealing, which accepts setbacks", es: "El recocido, que acepta retrocesos" },
      { en: "Both find the same tour", es: "Los dos hallan el mismo" },
    ],
    tell: {
      en: "Annealing. Greedy gets stuck, and more tries hardly help. Nor is it luck: each dot is another *seed*, a new tangle with new dice. Why should setbacks help?",
      es: "El recocido. La voraz se atasca, y más intentos apenas ayudan. No es suerte: cada punto es otra *semilla*, otra maraña con otros dados. ¿Por qué ayuda retroceder?",
    },
  },
  untangle: {
    title: { en: "Untangle a tour", es: "Desenreda un recorrido" },
    ask: {
      en: "Each leg of a tour is an *edge*. Pick two that cross. They are cut, and their ends are joined the other way. Make the tour as short as you can.",
      es: "Cada tramo es una *arista*. Elige dos que se crucen. Se cortan, y sus extremos se unen de la otra forma. Acorta el recorrido todo lo que puedas.",
    },
    tell: {
      en: "That is the shortest of all 181,440 tours. Your move is a *block reversal*: the cities between the cuts are now visited backwards. Both searches used only this move.",
      es: "Es el más corto de los 181.440 recorridos. Tu cambio es una *inversión de bloques*: las ciudades entre los cortes se visitan ahora al revés. Las dos búsquedas usaron solo ese cambio.",
    },
  },
  stuck: {
    title: { en: "A dead end", es: "Un callejón sin salida" },
    ask: {
      en: "Here are ten other cities. Nothing crosses, and yet a shorter tour exists. Pick an edge to see what each reversal would add to the length. Can you find a shorter tour?",
      es: "Aquí hay otras diez ciudades. Nada se cruza, y sin embargo existe un recorrido más corto. Elige una arista para ver cuánto sumaría cada inversión. ¿Puedes hallar uno más corto?",
    },
    tell: {
      en: "You had to make it *longer first*. All 35 reversals of the first tour lead uphill, so greedy would stay there for ever. That is why annealing accepts a longer tour.",
      es: "Tuviste que *alargarlo primero*. Las 35 inversiones del recorrido inicial van cuesta arriba, así que la búsqueda voraz se quedaría ahí para siempre. Por eso el recocido acepta recorridos más largos.",
    },
  },
  valleys: {
    title: { en: "Valleys", es: "Valles" },
    ask: {
      en: "This landscape holds every tour of those ten cities: lower is shorter. Each *valley*'s floor is a dead end, and yours was the highest. We drop 100 greedy runs at random. How many reach the lowest?",
      es: "Este paisaje reúne todos los recorridos de esas diez ciudades: más abajo es más corto. Cada *valle* termina en un callejón; el tuyo era el más alto. Soltamos 100 corridas voraces al azar. ¿Cuántas llegan al más bajo?",
    },
    answers: [
      { en: "Nearly all", es: "Casi todas" },
      { en: "Fewer than half", es: "Menos de la mitad" },
      { en: "None", es: "Ninguna" },
    ],
    tell: {
      en: "Only {greedy}: greedy stays where it lands. Of 100 annealing runs, *{annealed} get there*. They can climb the ridges, and the deepest valley is the hardest to leave.",
      es: "Solo {greedy}: la voraz se queda donde cae. De 100 corridas de recocido, *llegan {annealed}*. Pueden subir las crestas, y el valle más hondo es el más difícil de dejar.",
    },
  },
  rule: {
    title: { en: "The rule", es: "La regla" },
    ask: {
      en: "Each dot is a try that would add *Δ* to the length. It draws a random number, shown as its height, and is accepted if that is under the curve. Move the *temperature*, T.",
      es: "Cada punto es un intento que sumaría *Δ* a la longitud. Saca un número al azar, que es su altura, y se acepta si queda bajo la curva. Mueve la *temperatura*, T.",
    },
    tell: {
      en: "*T is the size of setback that still gets through*, about one time in three. Each extra T of setback divides the chance by 2.7: that is exp(−Δ/T). Zero T means greedy.",
      es: "*Un retroceso de tamaño T todavía se acepta*, cerca de una vez de cada tres. Cada vez que Δ crece en T, la probabilidad se divide por 2,7: eso es exp(−Δ/T). Con T en cero, se vuelve voraz.",
    },
  },
  freeze: {
    title: { en: "Europe freezes", es: "Europa se congela" },
    ask: {
      en: "Like a smith annealing metal, we start hot and cool slowly. In this long exposure, passing edges are a haze, and lasting ones turn solid. Where will they set first?",
      es: "Como al recocer un metal, empezamos con calor y enfriamos despacio. En esta larga exposición, las aristas pasajeras son una bruma, y las que duran se ven sólidas. ¿Dónde se fijarán primero?",
    },
    answers: [
      { en: "Where cities are crowded", es: "Donde las ciudades se amontonan" },
      { en: "Where they are far apart", es: "Donde están muy separadas" },
      { en: "Everywhere at once", es: "En todas partes a la vez" },
    ],
    tell: {
      en: "Among distant cities a change costs far more than T, so *the outline sets first*. In crowds, changes are cheap and still pass. Drag T to finish the freeze, or to go back.",
      es: "Entre ciudades lejanas un cambio cuesta mucho más que T, así que *el contorno se fija primero*. Entre las cercanas, los cambios aún pasan. Arrastra T para terminar de congelar, o para volver.",
    },
  },
  cooling: {
    title: { en: "Draw the cooling", es: "Dibuja el enfriamiento" },
    ask: {
      en: "This curve plunges from hot to cold, and does little better than greedy. Draw a better one. Every curve gets the same number of tries.",
      es: "Esta curva cae de golpe del calor al frío, y apenas supera a la voraz. Dibuja una mejor. Toda curva recibe los mismos intentos.",
    },
    tell: {
      en: "What pays is *time in the band* where edges set. Above it, every gain melts. Below it, mistakes are frozen in. The band differs from map to map, so we *cool slowly*, to be sure of lingering there.",
      es: "Lo que rinde es el *tiempo en la franja* donde se fijan las aristas. Más arriba, todo se funde. Más abajo, los errores quedan congelados. La franja cambia con el mapa: *enfriamos despacio* para no pasarla de largo.",
    },
  },
};

/** @satisfies {Record<string, Phrase>} */
export const HEAT_LABELS = {
  greedy: { en: "Greedy", es: "Voraz" },
  annealing: { en: "Annealing", es: "Recocido" },
  temperature: { en: "Temperature T", es: "Temperatura T" },
  landscape: { en: "A landscape of {count} valleys.", es: "Un paisaje de {count} valles." },
  landed: {
    en: "{kind}: {count} of 100 runs end in the lowest valley.",
    es: "{kind}: {count} de 100 corridas terminan en el valle más bajo.",
  },
};

/** @satisfies {Record<string, Phrase>} */
export const HAND_TEXT = {
  edges: { en: "The tour's edges", es: "Las aristas del recorrido" },
  edge: { en: "Edge from {from} to {to}", es: "Arista de {from} a {to}" },
  pricedEdge: { en: "Edge from {from} to {to}: {delta}", es: "Arista de {from} a {to}: {delta}" },
  hint: { en: "Make a move for me", es: "Haz un cambio por mí" },
  restart: { en: "Start again", es: "Reiniciar" },
  length: { en: "Length", es: "Longitud" },
  shortest: { en: "shortest: {length}", es: "el más corto: {length}" },
  reading: {
    en: "The tour is {cities}. Its length is {length}, and the shortest is {shortest}.",
    es: "El recorrido es {cities}. Mide {length}, y el más corto mide {shortest}.",
  },
};

/** @satisfies {Record<string, Phrase>} */
export const RULE_TEXT = {
  chance: {
    en: "↑ Chance of accepting, and each try's random number",
    es: "↑ Probabilidad de aceptar, y sorteo de cada intento",
  },
  delta: { en: "Δ, how much longer the tour would be →", es: "Δ, cuánto se alargaría el recorrido →" },
  shorter: { en: "shorter: always accepted", es: "más corto: siempre se acepta" },
  atT: { en: "Δ = T: {chance}", es: "Δ = T: {chance}" },
  accepted: { en: "{count} accepted", es: "{count} aceptados" },
  rejected: { en: "{count} rejected", es: "{count} rechazados" },
  reading: {
    en: "At T = {temperature}, {accepted} of {count} tries that would lengthen the tour are accepted.",
    es: "A T = {temperature}, se aceptan {accepted} de {count} intentos que alargarían el recorrido.",
  },
};

/** @satisfies {Record<string, Phrase>} */
export const CURVE_TEXT = {
  plunge: { en: "The plunge", es: "La caída" },
  yours: { en: "Your curve", es: "Tu curva" },
  slow: { en: "Draw a slow cooling for me", es: "Dibújame una curva lenta" },
  axis: { en: "↑ Temperature T", es: "↑ Temperatura T" },
  tries: { en: "{count} tries →", es: "{count} intentos →" },
  invite: { en: "Draw here", es: "Dibuja aquí" },
  band: { en: "where Europe's edges set", es: "donde se fijan las aristas de Europa" },
  keys: {
    en: "The cooling curve. Left and right choose a stretch, and up and down set its temperature.",
    es: "La curva de enfriamiento. Izquierda y derecha eligen un tramo, y arriba y abajo fijan su temperatura.",
  },
  stretch: { en: "Stretch {number} of {count}: T = {temperature}", es: "Tramo {number} de {count}: T = {temperature}" },
};
