/** @import { Contender } from "../model/experiment/contenders.js" */
/** @import { HeadlineName } from "../model/experiment/headlines.js" */
/** @import { Phrase } from "./phrase.js" */

/** @type {Record<HeadlineName, { claim: Phrase, measure: Phrase }>} */
export const HEADLINE_TEXT = {
  error: {
    claim: { en: "It finds shorter tours.", es: "Halla recorridos más cortos." },
    measure: {
      en: "Mean error: how much longer than {reference}",
      es: "Error medio: cuánto más largo que {reference}",
    },
  },
  cause: {
    claim: { en: "Merit is the reason.", es: "La mejora se debe al mérito." },
    measure: {
      en: "Mean error: if so, merit's bar should be the shortest",
      es: "Error medio: de ser así, la barra del mérito sería la más corta",
    },
  },
  spread: {
    claim: { en: "Its results vary less.", es: "Sus resultados varían menos." },
    measure: {
      en: "Standard deviation of the error, from run to run",
      es: "Desviación estándar del error entre corridas",
    },
  },
  time: {
    claim: { en: "It takes longer.", es: "Tarda más." },
    measure: { en: "Time of a typical run, on this machine", es: "Tiempo de una corrida típica, en esta máquina" },
  },
};

/** @type {Partial<Record<Contender, Phrase>>} What a contender is, in a few words after its name. */
export const GLOSS_TEXT = {
  reversal: { en: "plain annealing", es: "el recocido común" },
  printed: { en: "the paper's method", es: "el método del artículo" },
  refined: { en: "with this page's changes", es: "con cambios de esta página" },
  uniform: { en: "refined, but blind to merit", es: "el refinado, sin mirar el mérito" },
  budget: { en: "as many as refined took", es: "tantas como el refinado" },
};

export const ANSWER_TEXT = {
  printed: {
    supported: {
      en: "As printed, the method beats plain annealing.",
      es: "Tal como se publicó, el método le gana al recocido común.",
    },
    unsupported: {
      en: "As printed, the method does not beat plain annealing.",
      es: "Tal como se publicó, el método no le gana al recocido común.",
    },
    undecided: {
      en: "These runs are too few to judge the method as printed.",
      es: "Estas corridas no bastan para juzgar el método tal como se publicó.",
    },
  },
  refined: {
    supported: {
      en: "With its rules refined, it finds shorter tours.",
      es: "Con las reglas refinadas, halla recorridos más cortos.",
    },
    unsupported: {
      en: "With its rules refined, it finds no shorter tours.",
      es: "Con las reglas refinadas, no halla recorridos más cortos.",
    },
    undecided: {
      en: "The refined rules need more runs to be judged.",
      es: "Hacen falta más corridas para juzgar las reglas refinadas.",
    },
  },
  merit: { en: "Merit is the reason.", es: "La mejora se debe al mérito." },
  notMerit: {
    en: "Merit is not the reason: it does as well without.",
    es: "La mejora no se debe al mérito: sin él le va igual de bien.",
  },
  moreIterations: {
    en: "Given as many iterations, plain annealing does at least as well.",
    es: "Con las mismas iteraciones, al recocido común le va igual o mejor.",
  },
};
