/** @import { RunSettings } from "../../../wasm/types.js" */

/** @typedef {"reversal" | "printed" | "refined" | "uniform" | "budget" | "chained"} Contender */

/**
 * The paper's parameters. They are spelled out, so that a change to the defaults cannot change an experiment's link.
 * @satisfies {Omit<RunSettings, "method" | "seed">}
 */
export const PROTOCOL = {
  rules: "refined",
  guide: "merit",
  cooling: "geometric",
  alpha: 0.999,
  beta: 0.1,
  t0: "auto",
  tau: 0.5,
  iterations: "auto",
  patience: 10000,
  passes: 5,
  k: 10,
  budget: "off",
  focus: 4,
  tuning: 1,
};

/** @type {Record<Contender, Partial<RunSettings> & Pick<RunSettings, "method">>} */
const CHANGES = {
  reversal: { method: "reversal" },
  printed: { method: "merit", rules: "printed" },
  refined: { method: "merit" },
  uniform: { method: "merit", guide: "uniform" },
  budget: { method: "reversal" },
  chained: { method: "chained" },
};

/**
 * @param {Contender} contender
 * @param {number} seed
 * @param {number} [budget] For "budget": the iterations that "refined" took on the same instance and seed.
 * @returns {RunSettings}
 */
export function contenderSettings(contender, seed, budget = 1) {
  // A run on three cities or fewer takes no iterations, and a budget is at least 1.
  return { ...PROTOCOL, ...CHANGES[contender], seed, ...(contender === "budget" && { budget: Math.max(1, budget) }) };
}
