/** @import { Settings } from "../model/spec/settings.js" */
/** @import { Result } from "../model/solve/solve.js" */
import { hasFormula } from "../model/spec/formulas.js";
import { DEFAULTS } from "../model/spec/settings.js";

/** From this many cities up, the paper's α cools so fast that the result is about the same as greedy search's. */
const QUENCHED_FROM = 50;

/** From this many cities up, plain annealing is slow to approach what the chained method finds at once. */
const OUTCLASSED_FROM = 1000;

/**
 * Suggests flags that would have given a much better tour, if there are any. The defaults are frozen, so they cannot be
 * improved instead.
 * @param {Result} result
 * @param {Settings} settings
 * @param {boolean} [oneWay] Whether the search is on one-way costs.
 */
export function advice({ cities, length, optimum }, settings, oneWay) {
  const { method, cooling, alpha, t0, budget } = settings;
  if (method === "chained" || hasFormula(settings) || length === optimum) return null;
  if (oneWay) return "on one-way costs, --method chained --tuning 2 is the strongest: it never turns a block round";
  const followsAlpha = cooling === "geometric" && t0 !== 0 && (budget === "off" || method === "merit");
  if (followsAlpha && alpha === DEFAULTS.alpha && cities >= QUENCHED_FROM) {
    return "this cooling is a quench here: --alpha auto --patience auto anneals, and --method chained --tuning 2 does better still";
  }
  return cities >= OUTCLASSED_FROM ? "--method chained --tuning 2 finds far shorter tours of this many cities" : null;
}
