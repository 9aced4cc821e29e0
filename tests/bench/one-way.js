import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { max, mean } from "d3-array";
import published from "../../instances/atsp.json" with { type: "json" };
import { run } from "../../scripts/lib/shell.js";
import { readTsplib } from "../../wasm/engine.js";
import { findTsplibFile } from "../../web/disk/tsplib-files.js";
import { besideTsplib } from "../support.js";
import { tourFromLkh } from "./lkh.js";
import { atspText, oneWayCities } from "./one-way-families.js";
import { UNIT_INSTANCE, unit } from "./rival.js";
import { errorOf, percent, row, seedsUpTo, solve } from "./support.js";

/** The chained method on one-way costs: against TSPLIB's optima, and against the LKH that the variable LKH names. */

const SOLVER = fileURLToPath(new URL("solve-one.js", import.meta.url));

/** The instances that the constants were chosen on. The others are held out. */
const TUNED = ["br17", "ftv35", "p43", "ry48p", "ftv55", "kro124p", "rbg323", "rbg443"];

/** No constant was tuned on these seeds. `excess` is the most that our mean may be above LKH's, in percent. */
const GENERATED = [
  ...["roads", "uniform", "flowShop", "ties", "forbidden"].map((family) => ({
    name: `${family}-300-7`,
    units: 1,
    excess: 0.01,
  })),
  { name: "roads-1000-7", units: 3, excess: 0.1 },
];

function findAtspFile(name) {
  const beside = besideTsplib(`../atsp/${name}.atsp`);
  return findTsplibFile(`${name}.atsp`) ?? (beside.options.skip ? null : beside.path);
}

function againstOptimum(name, half, optimum, quick) {
  const target = "the optimum in 9 of 10 seeds, within 1 U";
  return row({ work: `${name} (${half})`, target, needs: [UNIT_INSTANCE] }, () => {
    const file = findAtspFile(name);
    if (!file) return { measured: `skipped: ${name}.atsp is absent`, met: null };
    const problem = { cities: readTsplib(readFileSync(file), "keep").cities, optimum };
    const runs = seedsUpTo(quick ? 2 : 10).map((seed) => solve(problem, { seed }, unit(quick)));
    const hits = runs.filter(({ error }) => error === 0).length;
    const longest = max(runs, ({ seconds }) => seconds) / unit(quick);
    return {
      measured: `${hits} of ${runs.length}, in ${longest.toFixed(2)} U at most`,
      met: hits >= 0.9 * runs.length,
    };
  });
}

function againstLkh({ name, units, excess }, quick) {
  const target = `within ${excess}% of LKH`;
  return row({ work: `${name}, ${units} U`, target, needs: [UNIT_INSTANCE] }, async () => {
    if (!process.env.LKH) return { measured: "skipped: the variable LKH names no binary", met: null };
    // With no optimum known, errors are measured from an arbitrary length and only compared.
    const problem = { cities: oneWayCities(name), optimum: 1 };
    const seconds = units * unit(quick);
    const folder = mkdtempSync(join(tmpdir(), "recocido-"));
    const runs = [];
    try {
      const file = join(folder, `${name}.atsp`);
      writeFileSync(file, atspText(problem.cities));
      for (const seed of seedsUpTo(quick ? 1 : 3)) {
        // A finer PRECISION would overflow LKH's integers on the cost of a forbidden road.
        const precision = name.startsWith("forbidden") ? 10 : 100;
        const peer = tourFromLkh({ PROBLEM_FILE: file, PRECISION: precision, SEED: seed }, seconds);
        runs.push({ ...solve(problem, { seed }, seconds), tour: await peer });
      }
    } finally {
      rmSync(folder, { recursive: true });
    }
    if (runs.some(({ tour }) => !tour)) return { measured: "LKH had no tour in time", met: null };
    const ratio = mean(runs, ({ error }) => 100 + error) / mean(runs, ({ tour }) => 100 + errorOf(problem, tour));
    const above = 100 * (ratio - 1);
    const took = mean(runs, (each) => each.seconds) / unit(quick);
    return {
      measured: `${percent(Math.abs(above))} ${above < 0 ? "below" : "above"} LKH, in ${took.toFixed(2)} U`,
      met: above <= excess,
    };
  });
}

function largest(quick) {
  return row({ work: "uniform-3000-7", target: "within 400 MB", needs: [UNIT_INSTANCE] }, () => {
    const allowance = `${(quick ? 1 : 20) * unit(quick)}`;
    const result = JSON.parse(run(process.execPath, [SOLVER, "uniform-3000-7", allowance, "one-way"], { quiet: true }));
    return {
      measured: `${result.processMegabytes.toFixed(0)} MB with Node, ${(result.seconds / unit(quick)).toFixed(1)} U`,
      met: result.processMegabytes <= 400,
    };
  });
}

export async function measure({ quick }) {
  const rows = [];
  for (const { name, optimum } of published)
    rows.push(await againstOptimum(name, TUNED.includes(name) ? "tuned" : "held out", optimum, quick));
  for (const each of quick ? GENERATED.slice(0, 1) : GENERATED) rows.push(await againstLkh(each, quick));
  return [...rows, await largest(quick)];
}
