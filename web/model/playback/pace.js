/** @import { History } from "./history.js" */

/**
 * The automatic speed. A run takes about 20 seconds: most go where the tour takes shape or visibly changes, and a few
 * go to a gentle start, shared equally among the first ten iterations, the first hundred, and so on.
 */

const DESCENT_SECONDS = 9;
const LIVELY_SECONDS = 7;
const GENTLE_START_SECONDS = 2.5;

/** Spread evenly, so that frozen stretches pass quickly but not in no time. */
const EVEN_SECONDS = 1.5;

/** A run that hardly changes is not stretched to fill the time. */
const MOST_SECONDS_PER_ITERATION = 0.15;

/** The chained method makes nearly all its gain in these, and the gentle start has time for them. */
const OPENING_ITERATIONS = 10;

/** Each halving of the gap to the final length gets the same time, down to about this gap. */
const LEAST_GAP = 0.04;

/** @param {number} iteration */
function stepSizeAt(iteration) {
  return Math.max(1, 0.01 * iteration);
}

export class Pace {
  #histories;
  #secondsPerLiveliness = 0.01;
  #secondsPerDescent = 0;
  #gentleness = 0.3;
  #leastCost = 1e-4;

  /** @param {History[]} histories */
  constructor(histories) {
    this.#histories = histories;
  }

  /**
   * Later reheats repeat what the viewer has seen, so they count for less.
   * @param {number} iteration
   */
  #liveliness(iteration) {
    const reach = 30 + stepSizeAt(iteration);
    const running = this.#histories.filter((history) => history.reached >= iteration);
    const acceptance = Math.max(
      0,
      ...running.map((history) => history.acceptance(iteration - reach, iteration + reach)),
    );
    return Math.sqrt(acceptance) / (1 + iteration / 20_000) ** 0.4;
  }

  /**
   * How fast the best tour closes on the final one. A hot tour is lively, but one tangle looks like the next.
   * @param {number} iteration
   */
  #descent(iteration) {
    const reach = 30 + 5 * stepSizeAt(iteration);
    const falls = this.#histories.map((history) => {
      const last = history.bestLengthAt(history.reached) || 1;
      const gapAt = (/** @type {number} */ at) => Math.max(0, history.bestLengthAt(at) / last - 1) + LEAST_GAP;
      return Math.log(gapAt(Math.max(OPENING_ITERATIONS, iteration - reach)) / gapAt(iteration + reach));
    });
    return Math.max(0, ...falls) / reach;
  }

  /** Fits the pace to as much of the run as is known. */
  calibrate() {
    const end = Math.max(1, ...this.#histories.map((history) => history.reached));
    let [liveliness, descent, steepest] = [0, 0, 0];
    for (let iteration = 0; iteration < end; iteration += stepSizeAt(iteration)) {
      const slope = this.#descent(iteration);
      liveliness += this.#liveliness(iteration) * stepSizeAt(iteration);
      descent += slope * stepSizeAt(iteration);
      steepest = Math.max(steepest, slope);
    }
    this.#secondsPerDescent = descent && Math.min(DESCENT_SECONDS / descent, MOST_SECONDS_PER_ITERATION / steepest);
    const left = LIVELY_SECONDS + DESCENT_SECONDS - descent * this.#secondsPerDescent;
    this.#secondsPerLiveliness = Math.min(left / liveliness, MOST_SECONDS_PER_ITERATION);
    this.#leastCost = EVEN_SECONDS / Math.max(end, 100);
    this.#gentleness = GENTLE_START_SECONDS / Math.log(1 + Math.max(end, 1000) / 2);
  }

  /**
   * Where playback is, `seconds` after `position`.
   * @param {number} position An iteration, with a fraction.
   * @param {number} seconds
   */
  after(position, seconds) {
    let [at, left] = [position, seconds];
    while (left > 0) {
      const cost =
        this.#secondsPerDescent * this.#descent(at) +
        this.#secondsPerLiveliness * this.#liveliness(at) +
        this.#gentleness / (at + 2) +
        this.#leastCost;
      const spent = Math.min(left, cost * stepSizeAt(at));
      at += spent / cost;
      left -= spent;
    }
    return at;
  }
}
