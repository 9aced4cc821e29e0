/** @import { Cities, RunSettings } from "../../../wasm/types.js" */
/** @import { Contender } from "./contenders.js" */
/** @import { Baseline } from "./results.js" */
import { Bound, generate, Instance, withFreed } from "../../../wasm/engine.js";
import { CLOSED } from "../cities/route.js";
import { correctionOf, isSymmetrized } from "../cities/true-cost.js";
import { Proof } from "../proof/proof.js";
import { REFERENCE_SCRIPT, UNASKED_PROOF } from "../solve/baselines.js";
import { CONTENDER_TABLE, contenderSettings } from "./contenders.js";
import { Stopwatch } from "./stopwatch.js";

/**
 * One finished run. `seconds` includes the estimate of T0 and the method's own set-up.
 * @typedef {{ length: number, iterations: number, t0: number, seconds: number }} Outcome
 */

const WARM_UP_MS = 150;
const WARM_UP_CITIES = 40;

/**
 * @param {Instance} instance
 * @param {RunSettings} settings
 */
function finish(instance, settings) {
  return withFreed(instance.startRun(settings), (run) => {
    run.advance();
    const { bestLength, iteration, t0 } = run.state();
    return { length: bestLength, iterations: iteration, t0 };
  });
}

/**
 * The optimum of the search's lengths, if it can be proved in a short time.
 * @param {Cities} cities
 */
function provedOptimum(cities) {
  if (cities.count > UNASKED_PROOF.mostCities || isSymmetrized(cities)) return null;
  return withFreed(new Proof(cities, CLOSED, { seconds: UNASKED_PROOF.seconds }), (proof) => {
    proof.advance();
    const { status, length } = proof.state();
    return status === "proved" ? length : null;
  });
}

/** Runs an experiment's jobs, in one worker. The engine must be loaded. */
export class TrialRunner {
  #cities;
  #contenders;
  #yours;
  #stopwatch = new Stopwatch();
  /** @type {Instance[]} */
  #instances = [];

  /**
   * @param {Cities[]} cities Those of each of the plan's entries.
   * @param {Contender[]} contenders
   * @param {Partial<RunSettings>} [yours] The settings of the contender "yours".
   */
  constructor(cities, contenders, yours) {
    this.#cities = cities;
    this.#contenders = contenders;
    this.#yours = yours;
    this.#warmUp();
  }

  /** Browsers optimise WebAssembly only after it has run a while, which would slow whichever contender went first. */
  #warmUp() {
    const deadline = performance.now() + WARM_UP_MS;
    withFreed(new Instance(generate("random", WARM_UP_CITIES, 1)), (instance) => {
      for (let seed = 0; performance.now() < deadline; seed++) {
        for (const contender of this.#contenders) {
          const iterations = contender === "chained" ? 200 : 20_000;
          finish(instance, { ...contenderSettings(contender, seed, iterations), iterations });
        }
      }
    });
  }

  /** @param {number} entry */
  #instance(entry) {
    this.#instances[entry] ??= new Instance(this.#cities[entry]);
    return this.#instances[entry];
  }

  /**
   * @param {number} entry
   * @returns {Baseline}
   */
  baseline(entry) {
    const optimum = provedOptimum(this.#cities[entry]);
    if (optimum !== null) return { length: optimum, bound: optimum, isProved: true };
    const instance = this.#instance(entry);
    const { bound } = withFreed(new Bound(instance), (ascent) => ascent.advance());
    return withFreed(instance.startRun(REFERENCE_SCRIPT.settings), (run) => {
      run.advance();
      // The experiment reports the search's lengths. Where those are not the true costs, it makes no claim of a bound.
      const { directed, forbidden } = correctionOf(this.#cities[entry], run.bestTour(), CLOSED);
      return { length: run.state().bestLength, bound: directed || forbidden ? null : bound };
    });
  }

  /**
   * @param {number} entry
   * @param {number} seed
   * @returns {Outcome[]} One for each contender.
   */
  run(entry, seed) {
    const instance = this.#instance(entry);
    /** @type {Partial<Record<Contender, number>>} */
    const iterations = {};
    return this.#contenders.map((contender) => {
      const { matches } = CONTENDER_TABLE[contender];
      if (matches) iterations[matches] ??= finish(instance, contenderSettings(matches, seed)).iterations;
      const settings = contenderSettings(contender, seed, matches && iterations[matches], this.#yours);
      const { value, seconds } = this.#stopwatch.time(() => finish(instance, settings));
      iterations[contender] = value.iterations;
      return { ...value, seconds };
    });
  }
}
