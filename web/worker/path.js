/** @import { Settings } from "../model/spec/settings.js" */
import { checkFormula, evaluateFormula } from "../../wasm/engine.js";
import { priceReversals } from "../model/path/by-hand.js";
import { builtInInstance, runSeed, uphillProposals } from "../model/solve/seeds.js";

/** What the guided path asks of its workers. Each call takes a few milliseconds. */
export const path = {
  checkFormula,
  runSeed,
  uphillProposals,

  /**
   * A rule's chance of accepting each of these setbacks.
   * @param {string} rule
   * @param {Record<string, number>} variables
   * @param {number[]} deltas
   */
  chances: (rule, variables, deltas) => evaluateFormula("accept", rule, variables, "delta", deltas),

  /**
   * @param {Partial<Settings>} settings
   * @param {number[]} tour
   */
  priceReversals: (settings, tour) => priceReversals(builtInInstance(settings), tour),
};
