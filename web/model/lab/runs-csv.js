/** @import { Plan, Trial } from "./trials.js" */
import { csvLine } from "../format/csv.js";
import { writeShortLink } from "../link/link.js";
import { FORMULA_KEYS } from "../spec/formulas.js";
import { specOfTrial } from "./trials.js";

/**
 * The runs of a test or of a sweep, by variant. `names` tell the variants apart.
 * @typedef {{ tool: "test" | "sweep", plan: Plan, names: string[], runs: Trial[][] }} Batch
 */

const COLUMNS = ["tool", "series", "instance", "method", ...FORMULA_KEYS, "p", "seed"];
const RESULTS = ["length", "cost", "iterations", "seconds", "link"];

/**
 * Yields CSV with a line for each run. `cost` differs from `length` on symmetrized cities, and is empty if the tour needs a
 * forbidden road.
 * @param {Batch[]} batches
 * @param {string} address It is put before each link.
 */
export function* runsCsv(batches, address) {
  yield csvLine([...COLUMNS, ...RESULTS]);
  for (const { tool, plan, names, runs } of batches) {
    for (const [variant, trials] of runs.entries()) {
      for (const trial of trials) {
        const spec = specOfTrial(plan, variant, trial);
        const fields = Object({ ...spec.settings, tool, series: names[variant] });
        const { length, cost, iterations, seconds } = trial;
        const results = [length, Number.isFinite(cost) ? cost : null, iterations, seconds];
        yield csvLine([...COLUMNS.map((column) => fields[column]), ...results, address + writeShortLink(spec)]);
      }
    }
  }
}
