/** @import { Contender } from "./contenders.js" */
/** @import { Entry, Job, Plan } from "./plan.js" */
/** @import { Outcome } from "./trial-runner.js" */
import { deviation, mean, min } from "d3-array";
import { percentAbove } from "../format/percent-above.js";
import { lackingOptimum, runCount } from "./plan.js";

/**
 * @typedef {Outcome & { seed: number, error: number }} Trial `error` is in percent above the reference.
 * @typedef {{ mean: number, sd: number }} MeanAndSd NaN where there are too few runs.
 *
 * One contender's runs on one instance.
 * @typedef {object} Cell
 * @property {Contender} contender
 * @property {Trial[]} trials In the order of their seeds.
 * @property {number} best
 * @property {number} hits The runs that reached the reference.
 * @property {MeanAndSd} error
 * @property {MeanAndSd} seconds
 * @property {number} iterations The mean.
 * @property {number} t0 The mean.
 *
 * What an instance with no published optimum is measured against: its proved optimum, or else the chained method's
 * length and the lower bound.
 * @typedef {{ length: number, bound: number | null, isProved?: boolean }} Baseline
 *
 * One instance.
 * @typedef {object} Row
 * @property {Entry} entry
 * @property {string} name
 * @property {number} cities
 * @property {number} reference The known optimum, or else the shortest of the baseline's tour and the runs'.
 * @property {number | null} bound The baseline's lower bound.
 * @property {boolean} isOptimum The reference is a published or proved optimum.
 * @property {Cell[]} cells
 *
 * `seeds` counts the seeds, from the first, that every instance has finished.
 * @typedef {{ plan: Plan, rows: Row[], finished: number, seeds: number }} Summary
 */

/** @param {number[]} values */
function meanAndSd(values) {
  return { mean: mean(values) ?? Number.NaN, sd: deviation(values) ?? Number.NaN };
}

/**
 * @param {Contender} contender
 * @param {Trial[]} trials
 * @returns {Cell}
 */
function makeCell(contender, trials) {
  return {
    contender,
    trials,
    best: min(trials, (trial) => trial.length) ?? Number.NaN,
    hits: trials.filter((trial) => trial.error === 0).length,
    error: meanAndSd(trials.map((trial) => trial.error)),
    seconds: meanAndSd(trials.map((trial) => trial.seconds)),
    iterations: mean(trials, (trial) => trial.iterations) ?? Number.NaN,
    t0: mean(trials, (trial) => trial.t0) ?? Number.NaN,
  };
}

/** The runs of a plan, as they come in. */
export class Results {
  finished = 0;
  /** @type {(Outcome[] | undefined)[][]} By entry, seedIndex and contender. */
  #outcomes;
  /** @type {(Baseline | undefined)[]} By entry. */
  #baselines = [];

  /** @param {Plan} plan */
  constructor(plan) {
    this.plan = plan;
    this.total = runCount(plan);
    this.#outcomes = plan.entries.map(() => Array.from({ length: plan.runs }));
  }

  /**
   * @param {Job} job
   * @param {Outcome[]} outcomes
   */
  add({ entry, seedIndex }, outcomes) {
    this.#outcomes[entry][seedIndex] = outcomes;
    this.finished += outcomes.length;
  }

  /**
   * @param {number} entry
   * @param {Baseline} baseline
   */
  addBaseline(entry, baseline) {
    this.#baselines[entry] = baseline;
  }

  get isFindingBaselines() {
    return lackingOptimum(this.plan).some((entry) => !this.#baselines[entry]);
  }

  /** @returns {Summary} */
  summarise() {
    const { plan, finished } = this;
    const rows = plan.entries.map((entry, index) => {
      const { cities, optimum, tsplib } = entry.problem;
      const jobs = this.#outcomes[index].flatMap((runs, seedIndex) =>
        runs ? [{ runs, seed: plan.seed + seedIndex }] : [],
      );
      const { length: found, bound = null, isProved = false } = this.#baselines[index] ?? {};
      const reference =
        optimum ??
        min([found, ...jobs.map(({ runs }) => min(runs, (run) => run.length))], (length) => length) ??
        Number.NaN;
      const cells = plan.contenders.map((contender, place) => {
        const trials = jobs.map(({ runs, seed }) => {
          const { length, iterations, t0, seconds } = runs[place];
          return { seed, length, error: percentAbove(length, reference), iterations, t0, seconds };
        });
        return makeCell(contender, trials);
      });
      return {
        entry,
        name: tsplib ?? cities.name,
        cities: cities.count,
        reference,
        bound,
        isOptimum: optimum !== null || isProved,
        cells,
      };
    });
    const firstGaps = this.#outcomes.map((bySeed) => bySeed.indexOf(undefined)).filter((seedIndex) => seedIndex >= 0);
    return { plan, rows, finished, seeds: Math.min(plan.runs, ...firstGaps) };
  }
}
