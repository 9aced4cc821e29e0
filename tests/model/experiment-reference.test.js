import assert from "node:assert/strict";
import { test } from "node:test";
import { deviation, mean } from "d3-array";
import { besideTsplib, readTable, recocido } from "../support.js";

/** Agreement with an independent prototype's results on 300 seeds, within sampling error. */

const { path, options } = besideTsplib("../reference-results.tsv");
const REFERENCE_RUNS = 300;
const MOST_STANDARD_ERRORS = 4;

const REFERENCE_NAMES = {
  reversal: "reversal",
  printed: "merit printed",
  refined: "merit refined",
  uniform: "merit refined uniform",
  budget: "reversal, budget of merit refined",
};

/** Each quantity as our value, the reference's, and the standard deviation of one run's part in it. */
function quantities(runs, row, contender) {
  const errors = runs.map((run) => run.error);
  const [centre, spread] = [mean(errors), deviation(errors)];
  const ofMean = (field, expected) => [mean(runs, (run) => run[field]), expected, deviation(runs, (run) => run[field])];
  const optimal = [mean(errors, (error) => Number(error === 0)), row.optimal_pct / 100];
  // The reference rounds its shares to whole percents.
  const share = Math.max(0.01, mean(optimal));
  return {
    error: ofMean("error", row.mean_error_pct),
    iterations: ofMean("iterations", row.mean_iterations),
    t0: ofMean("t0", row.mean_t0),
    optimal: [...optimal, Math.sqrt(share * (1 - share))],
    // The reference gives every seed the mean budget. Ours gives each its own, which widens the spread.
    ...(contender !== "budget" && {
      spread: [spread, row.sd_error_pct, deviation(errors, (error) => (error - centre) ** 2) / (2 * spread)],
    }),
  };
}

/** How many runs of each: those on the largest are slow. */
const SAMPLES = { "gr24,fri26,eil51": 150, kroB150: 40 };

for (const [instances, count] of Object.entries(SAMPLES)) {
  test(`error, spread, optima, iterations and T0 agree with the reference results on ${instances}`, options, () => {
    const reference = readTable(path);
    const { stdout } = recocido(["experiment", "--instances", instances, "--runs", `${count}`, "--json"]);
    const { table, runs } = JSON.parse(stdout);
    assert.equal(table.length, 5 * instances.split(",").length);
    const disagreements = table.flatMap(({ instance, contender }) => {
      const row = reference.find((one) => one.instance === instance && one.method === REFERENCE_NAMES[contender]);
      const ours = runs.filter((run) => run.instance === instance && run.contender === contender);
      return Object.entries(quantities(ours, row, contender)).flatMap(([name, [actual, expected, sd]]) => {
        const z = (actual - expected) / (sd * Math.sqrt(1 / count + 1 / REFERENCE_RUNS));
        return Math.abs(z) < MOST_STANDARD_ERRORS ? [] : `${instance} ${contender} ${name}: ${actual} for ${expected}`;
      });
    });
    assert.deepEqual(disagreements, []);
  });
}
