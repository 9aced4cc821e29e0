/** @import { Settings } from "../model/spec/settings.js" */
import { priceReversals } from "../model/path/by-hand.js";
import { builtInInstance, runSeed, uphillProposals } from "../model/solve/seeds.js";

/** What the guided path asks of its workers. Each call takes a few milliseconds. */
export const path = {
  runSeed,
  uphillProposals,

  /**
   * @param {Partial<Settings>} settings
   * @param {number[]} tour
   */
  priceReversals: (settings, tour) => priceReversals(builtInInstance(settings), tour),
};
