/** @import { SceneText } from "../model/path/path.js" */
/** @import { Phrase } from "./phrase.js" */

export const FURTHER_CHAPTER = { en: "Further", es: "Más allá" };

/** @satisfies {Record<string, SceneText>} Words between asterisks are bold. */
export const FURTHER_SCENES = {
  move: {
    title: { en: "Where hills come from", es: "De dónde salen las colinas" },
    ask: {
      en: "With block reversals, our ten cities have five valleys. Keep the cities, but change the move to a *swap*, in which two cities trade places. How many valleys are there then?",
      es: "Con la inversión de bloques, nuestras diez ciudades tienen cinco valles. Deja las ciudades, pero usa el *intercambio*, en el que dos de ellas cambian de lugar. ¿Cuántos valles hay entonces?",
    },
    answers: [
      { en: "Still five: the tours are the same", es: "Cinco: los recorridos son los mismos" },
      { en: "More than five", es: "Más de cinco" },
      { en: "Fewer than five", es: "Menos de cinco" },
    ],
    tell: {
      en: "Twelve. Insertion, which carries one city elsewhere, makes three. A dead end is only a tour that your move cannot improve, so *the move makes the hills*.",
      es: "Doce. La inserción, que lleva una ciudad a otro lugar, da tres. Un callejón es solo un recorrido que tu cambio no puede mejorar: *el cambio crea las colinas*.",
    },
  },
  boltzmann: {
    title: { en: "Hold the heat", es: "Mantén el calor" },
    ask: {
      en: "The grey shape counts the ten cities' tours by length: very few are short. Now hold T at 170, where modest setbacks still pass, and never cool. Where will the run spend its time?",
      es: "La figura gris cuenta los recorridos de las diez ciudades por longitud: muy pocos son cortos. Ahora fija T en 170, donde aún pasan retrocesos modestos, y no enfríes. ¿Dónde pasará su tiempo la corrida?",
    },
    answers: [
      { en: "On the shortest tour", es: "En el recorrido más corto" },
      { en: "On the commonest lengths", es: "En las longitudes más comunes" },
      { en: "Between the two", es: "Entre los dos" },
    ],
    tell: {
      en: "In between. It visits each tour in proportion to exp(−length/T): the *Boltzmann law*. Short tours are favoured, but long ones are many. Lower T, and the visits slide towards the shortest.",
      es: "Entre los dos. Visita cada recorrido en proporción a exp(−longitud/T): la *ley de Boltzmann*. Prefiere los cortos, pero los largos son muchos. Baja T, y las visitas se acercan al más corto.",
    },
  },
  chained: {
    title: { en: "A far better move", es: "Un cambio mucho mejor" },
    ask: {
      en: "On 2,000 cities, a million random reversals still leave a tangle. Watch them. Then switch to the *chained* method, which we allow only 1,000 tries.",
      es: "Con 2000 ciudades, un millón de inversiones al azar aún dejan una maraña. Míralas. Luego pasa al método *encadenado*, al que damos solo 1000 intentos.",
    },
    tell: {
      en: "Less than half the length, though this is no fair race. It starts from a quickly built tour, and each try does far more: it shuffles a few stretches, then repairs them by chained reversals. But *the same rule* judges it.",
      es: "Menos de la mitad, aunque no es una carrera justa. Parte de un recorrido armado deprisa, y cada intento hace mucho más: baraja unos tramos y los repara con una cadena de inversiones. Pero lo juzga *la misma regla*.",
    },
  },
  proof: {
    title: { en: "Prove it", es: "Demuéstralo" },
    ask: {
      en: "Annealing finds a short tour of these 40 cities, but cannot tell if it is the shortest. A proof can.",
      es: "El recocido halla un buen recorrido de estas 40 ciudades, pero no sabe si es el mejor. Demostrémoslo.",
    },
    tell: {
      en: "Annealing finds the tour. *Branch and cut* proves it.",
      es: "El recocido lo halla. *Ramificación y corte* lo demuestra.",
    },
  },
  formula: {
    title: { en: "Write your own rule", es: "Escribe tu propia regla" },
    ask: {
      en: "Must the chance of accepting a setback be exp(−Δ/T)? Pick another formula, or type your own with *delta* and *T*.",
      es: "¿Tiene que ser exp(−Δ/T) la probabilidad de aceptar un retroceso? Elige otra fórmula, o escribe la tuya con *delta* y *T*.",
    },
    tell: {
      en: "*Yours scores {yours}*, and the usual rule {usual}. Among the examples, the threshold accepts every setback smaller than T, and matches the usual rule. The fixed 1% never cools, and does terribly. The *Lab* lets you rewrite more.",
      es: "*La tuya da {yours}*, y la usual, {usual}. De los ejemplos, el umbral acepta todo retroceso menor que T, e iguala a la usual. El 1 % fijo nunca se enfría, y es pésimo. En el *Laboratorio* puedes reescribir más.",
    },
  },
  summary: {
    title: { en: "That is annealing", es: "Eso es el recocido" },
    ask: {
      en: "Try a random change. If the tour gets shorter, keep it. If it gets longer by Δ, keep it with chance exp(−Δ/T). Lower T a little, and try again.",
      es: "Prueba un cambio al azar. Si el recorrido se acorta, acéptalo. Si se alarga en Δ, acéptalo con probabilidad exp(−Δ/T). Baja un poco T, y vuelve a probar.",
    },
    tell: {
      en: "Nothing in that recipe is about maps. It serves for timetables and chip layouts too: anything with a cost, and a small change to try.",
      es: "Nada en esa receta depende de un mapa. Sirve también para horarios y diseños de chips: para todo lo que tenga un costo y un pequeño cambio que probar.",
    },
  },
};

/** @satisfies {Record<string, Phrase>} */
export const FURTHER_LABELS = {
  move: { en: "The move", es: "El cambio" },
  reversal: { en: "Reversal", es: "Inversión" },
  formula: { en: "Chance of accepting", es: "Probabilidad de aceptar" },
  ideas: { en: "Formulas to try", es: "Fórmulas para probar" },
  usual: { en: "The usual rule", es: "La regla usual" },
  threshold: { en: "A threshold", es: "Un umbral" },
  fixed: { en: "A fixed chance", es: "Probabilidad fija" },
  yours: { en: "Your rule", es: "Tu regla" },
  chanceAt: { en: "↑ Chance of accepting, at T = {temperature}", es: "↑ Probabilidad de aceptar, a T = {temperature}" },
};

/** @type {Record<string, { question: Phrase, answer: Phrase }>} What the path has shown, by the scene that showed it. */
export const RECAP = {
  stuck: {
    question: { en: "Why accept a longer tour?", es: "¿Por qué aceptar uno más largo?" },
    answer: { en: "The only way out of a dead end leads uphill.", es: "De un callejón solo se sale cuesta arriba." },
  },
  rule: {
    question: { en: "What is T?", es: "¿Qué es T?" },
    answer: {
      en: "The size of setback that still gets through.",
      es: "El tamaño de un retroceso que todavía se acepta.",
    },
  },
  cooling: {
    question: { en: "Why cool slowly?", es: "¿Por qué enfriar despacio?" },
    answer: {
      en: "To linger where edges set, while mistakes can still be undone.",
      es: "Para demorarse donde se fijan las aristas, y aún se pueden deshacer errores.",
    },
  },
  merit: {
    question: { en: "What does the paper propose?", es: "¿Qué propone el artículo?" },
    answer: {
      en: "To keep short edges, by a roulette that favours their merit.",
      es: "Conservar las aristas cortas, con una ruleta que premia su mérito.",
    },
  },
  evidence: {
    question: { en: "Does it work as printed?", es: "¿Funciona tal como se publicó?" },
    answer: {
      en: "No. Over many seeds it does not beat plain annealing.",
      es: "No. Con muchas semillas no supera al recocido común.",
    },
  },
  focus: {
    question: { en: "What part does work?", es: "¿Qué parte sí funciona?" },
    answer: {
      en: "Its merit, when it is used to cut the worst of a few edges.",
      es: "Su mérito, si se usa para cortar la peor de unas pocas aristas.",
    },
  },
};
