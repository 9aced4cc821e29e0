/** @import { Instance } from "../../../wasm/engine.js" */
import { cross, least, min, range } from "d3-array";

/**
 * Block reversals that the reader makes by hand, on a few cities. A reversal is named by the two edges that it cuts,
 * and edge i leaves the tour's i-th city.
 * @typedef {[number, number]} Cut
 */

/**
 * @param {number[]} tour
 * @param {Cut} cut
 */
export function reversed(tour, cut) {
  const [from, to] = [Math.min(...cut) + 1, Math.max(...cut) + 1];
  return [...tour.slice(0, from), ...tour.slice(from, to).reverse(), ...tour.slice(to)];
}

/**
 * Every pair of edges that share no city. Cutting any other pair changes nothing.
 * @param {number} count
 * @returns {Cut[]}
 */
function cutsOf(count) {
  return cross(range(count), range(count)).filter(([i, j]) => j - i >= 2 && j - i <= count - 2);
}

/**
 * The tour's length, and what each reversal would add to it. The hint is the reversal that leads to the shortest tour
 * within two moves, or null if two moves cannot shorten it.
 * @param {Instance} instance
 * @param {number[]} tour
 */
export function priceReversals(instance, tour) {
  const cuts = cutsOf(tour.length);
  const length = instance.length(tour);
  const moves = cuts.map((cut) => {
    const next = reversed(tour, cut);
    const delta = instance.length(next) - length;
    const afterTwo = Number(min(cuts, (second) => instance.length(reversed(next, second)))) - length;
    return { cut, delta, reach: Math.min(delta, afterTwo) };
  });
  const best = least(moves, (a, b) => a.reach - b.reach || a.delta - b.delta);
  return { tour, length, moves, hint: best && best.reach < 0 ? best.cut : null };
}

/** @typedef {ReturnType<typeof priceReversals>} PricedTour */
