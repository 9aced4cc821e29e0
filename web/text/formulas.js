/** @import { Phrase } from "./phrase.js" */

/** @satisfies {Record<string, Phrase>} */
export const FORMULA_TEXT = {
  title: { en: "Formulas", es: "Fórmulas" },
  help: {
    en: "An empty field keeps the built-in rule. A run with a formula and no budget takes 1,000 iterations for each city.",
    es: "Un campo vacío conserva la regla original. Una corrida con fórmulas y sin presupuesto hace 1000 iteraciones por ciudad.",
  },
  names: { en: "It may use {names}.", es: "Puede usar {names}." },
  none: { en: "{method} takes no formulas.", es: "{method} no admite fórmulas." },
  notTaken: {
    en: "{method} does not take the formula {key} = {text}, so this run leaves it out",
    es: "{method} no admite la fórmula {key} = {text}, así que esta corrida la omite",
  },
  leftOut: {
    en: "The formula {key} = {text} is left out: {cause}",
    es: "Se omite la fórmula {key} = {text}: {cause}",
  },
  stopped: { en: "The run stopped: {cause}", es: "La corrida se detuvo: {cause}" },
  running: {
    en: "This run follows your formulas, for a fixed number of iterations.",
    es: "Esta corrida sigue tus fórmulas, durante un número fijo de iteraciones.",
  },
  decide: {
    en: "A shorter tour is always taken. One longer by Δ is taken with chance {accept}, at the temperature {heat}.",
    es: "Si el recorrido se acorta, se acepta. Si se alarga en Δ, pasa con probabilidad {accept}, a la temperatura {heat}.",
  },
  chance: {
    en: "With Δ = {delta} and T = {temperature}, {accept} gives",
    es: "Con Δ = {delta} y T = {temperature}, {accept} da",
  },
  stretch: {
    en: "Move {count} cities to another place in the tour.",
    es: "Llevar {count} ciudades a otro lugar del recorrido.",
  },
  compound: {
    en: "Several actions at once, which replace {count} edges.",
    es: "Varias acciones a la vez, que reemplazan {count} aristas.",
  },
};

/** @satisfies {Record<string, Phrase>} The lines of the pseudocode that a formula replaces. */
export const FORMULA_CODE_TEXT = {
  heading: {
    en: "Your move, in the loop of the paper's Fig. 1",
    es: "Tu cambio, en el bucle de la Fig. 1 del artículo",
  },
  accept: { en: "else if random < your formula: keep it anyway", es: "si no, si azar < tu fórmula: aceptarlo igual" },
  heat: { en: "T ← your formula, at the next step", es: "T ← tu fórmula, en el paso siguiente" },
  merit: {
    en: "reverse the block between two edges of low merit",
    es: "invertir el bloque entre dos aristas de poco mérito",
  },
};
