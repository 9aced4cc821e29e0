/** @import { Phrase } from "./phrase.js" */

/** @satisfies {Record<string, Phrase>} */
export const LESSON_TEXT = {
  replaced: {
    en: "This lesson is now part of the guided path.",
    es: "Esta lección es ahora parte de la visita guiada.",
  },
  goTo: { en: "Go to “{title}”", es: "Ir a «{title}»" },
};

/**
 * What each lesson's runs are, in the order of model/spec/lessons.js. A link may name any seed, so no
 * caption says how the runs end.
 * @type {{ title: Phrase, caption: Phrase }[]}
 */
export const LESSON_CAPTIONS = [
  {
    title: { en: "Why greedy gets stuck", es: "Por qué se atasca la voraz" },
    caption: {
      en: "A is greedy: at temperature 0 it never accepts a longer tour. B anneals, and often does.",
      es: "A es voraz: a temperatura 0 nunca acepta un recorrido más largo. B hace recocido, y los acepta a menudo.",
    },
  },
  {
    title: { en: "What temperature does", es: "Qué hace la temperatura" },
    caption: {
      en: "The temperature is held at 300, then 60, then 15, then 300 again, before it cools. Watch the length follow it.",
      es: "La temperatura se fija en 300, luego en 60, en 15 y otra vez en 300, antes de enfriar. Mira cómo la sigue la longitud.",
    },
  },
  {
    title: { en: "Starting too hot", es: "Empezar demasiado caliente" },
    caption: {
      en: "A starts far hotter than B, and spends some 36,000 iterations cooling to where B began. On one seed, either may end shorter.",
      es: "A empieza mucho más caliente que B, y gasta unas 36.000 iteraciones en enfriarse hasta donde empezó B. Con una sola semilla, puede ganar cualquiera.",
    },
  },
  {
    title: { en: "Cooling fast and slow", es: "Enfriar rápido y despacio" },
    caption: {
      en: "A loses 1% of its heat each iteration. B cools a thousand times more slowly.",
      es: "A pierde el 1 % de su calor en cada iteración. B se enfría mil veces más despacio.",
    },
  },
  {
    title: { en: "What merit changes", es: "Qué cambia el mérito" },
    caption: {
      en: "Both follow our refined rules for the paper's method. A picks blocks by merit, and B picks them blindly.",
      es: "Los dos siguen nuestras reglas refinadas del método del artículo. A elige los bloques por mérito, y B los elige a ciegas.",
    },
  },
  {
    title: { en: "One run is not evidence", es: "Una corrida no es evidencia" },
    caption: {
      en: "Block reversal races the paper's method as printed. Try several seeds before you name a winner.",
      es: "La inversión de bloques compite con el método del artículo tal como se publicó. Prueba varias semillas antes de declarar un ganador.",
    },
  },
  {
    title: { en: "The move matters", es: "Importa qué cambio se usa" },
    caption: {
      en: "Both have the same start, cooling and number of tries. A swaps two cities, and B reverses a stretch of the tour.",
      es: "Los dos tienen el mismo inicio, enfriamiento y número de intentos. A intercambia dos ciudades, y B invierte un tramo.",
    },
  },
  {
    title: { en: "Putting merit to work", es: "Cómo aprovechar el mérito" },
    caption: {
      en: "For each cut, A draws one edge blindly. B draws four, and takes the longest for its surroundings.",
      es: "En cada corte, A sortea una arista a ciegas. B sortea cuatro, y toma la más larga para su entorno.",
    },
  },
  {
    title: { en: "Too much focus", es: "Demasiado enfoque" },
    caption: {
      en: "Both use our local merit. A cuts the worst of 4 edges drawn, and B the worst of 32.",
      es: "Los dos usan nuestro mérito local. A corta la peor de 4 aristas sorteadas, y B la peor de 32.",
    },
  },
  {
    title: { en: "The real hills", es: "Las colinas de verdad" },
    caption: {
      en: "The beads show where 100 greedy runs and 100 annealed runs end.",
      es: "Las bolitas muestran dónde terminan 100 corridas voraces y 100 con recocido.",
    },
  },
  {
    title: { en: "The Boltzmann law", es: "La ley de Boltzmann" },
    caption: {
      en: "T is held at 170, and the run never cools. The grey hill counts the tours of each length.",
      es: "T queda fija en 170, y la corrida nunca se enfría. La colina gris cuenta los recorridos de cada longitud.",
    },
  },
  {
    title: { en: "A tour freezes", es: "Un recorrido se congela" },
    caption: {
      en: "The longer an edge stays in the tour, the stronger it is drawn. The run cools slowly, and stops half frozen.",
      es: "Cuanto más dura una arista en el recorrido, más fuerte se dibuja. La corrida se enfría despacio, y para a medio congelar.",
    },
  },
];
