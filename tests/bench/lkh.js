import { execFile } from "node:child_process";
import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { promisify } from "node:util";
import { mean } from "d3-array";
import { readInstance } from "../../web/api/main.js";
import { findTsplibFile, tsplibFromDisk } from "../../web/disk/tsplib-files.js";
import { MAX_ITERATIONS } from "../../web/model/spec/settings.js";
import { UNIT_INSTANCE, unit } from "./rival.js";
import { errorOf, percent, problemNamed, row, seedsUpTo, solve } from "./support.js";

/** The chained method against native LKH, whose binary the variable LKH names. The two run at once, a core each. */

const HALVES = {
  tuned: ["uy734", "u1817", "pr2392", "pcb3038", "fl3795", "fnl4461", "rl5915", "rl5934", "usa13509"],
  "held out": ["lu980", "u1060", "fl1400", "vm1748", "d2103", "u2152", "rl11849", "brd14051", "d15112"],
};

const LARGE_ABOVE = 4000;
const NEGLIGIBLE = 0.005;

/** The University of Waterloo's national instances, which the catalogue lacks. */
const NATIONAL_OPTIMA = { uy734: 79_114, lu980: 11_340 };

async function open(name) {
  const optimum = NATIONAL_OPTIMA[name];
  return optimum ? { cities: (await readInstance(tsplibFromDisk(name))).cities, optimum } : problemNamed(name);
}

/** LKH's best tour under these parameters, or null if it had none in time. */
export async function tourFromLkh(given, seconds) {
  const folder = mkdtempSync(join(tmpdir(), "recocido-"));
  const [parameters, tourFile] = ["run.par", "run.tour"].map((file) => join(folder, file));
  const settings = {
    ...given,
    TOUR_FILE: tourFile,
    RUNS: 1,
    MAX_TRIALS: 1_000_000,
    TOTAL_TIME_LIMIT: seconds,
    TRACE_LEVEL: 0,
  };
  writeFileSync(
    parameters,
    Object.entries(settings).reduce((text, entry) => `${text}${entry.join(" = ")}\n`, ""),
  );
  try {
    await promisify(execFile)(process.env.LKH, [parameters]);
    if (!existsSync(tourFile)) return null;
    const cities = readFileSync(tourFile, "utf8").split("TOUR_SECTION")[1].match(/^\d+/gm);
    return Int32Array.from(cities, (city) => city - 1);
  } finally {
    rmSync(folder, { recursive: true });
  }
}

/** The error of LKH's best tour, measured here, or null if it had none in time. */
async function solveWithLkh(name, problem, seed, seconds) {
  const file = findTsplibFile(`${name}.tsp`);
  const parameters = { PROBLEM_FILE: file, CANDIDATE_SET_TYPE: "POPMUSIC", INITIAL_PERIOD: 100, SEED: seed };
  const tour = await tourFromLkh(parameters, seconds);
  return tour && errorOf(problem, tour);
}

function sideBySide(name, half, seeds, quick) {
  const isLarge = Number(name.match(/\d+/)) > LARGE_ABOVE;
  const [units, share] = isLarge ? [3, 0.6] : [1, 1];
  const target = `${isLarge ? "0.6 of LKH's" : "no more than LKH's"}, or under ${NEGLIGIBLE}%`;
  return row({ work: `${name} (${half}), ${units} U`, target, needs: [UNIT_INSTANCE, name] }, async () => {
    const problem = await open(name);
    const seconds = units * unit(quick);
    const runs = [];
    for (const seed of seedsUpTo(seeds)) {
      const peer = solveWithLkh(name, problem, seed, seconds);
      runs.push({ ours: solve(problem, { seed, iterations: MAX_ITERATIONS }, seconds).error, theirs: await peer });
    }
    const [ours, theirs] = ["ours", "theirs"].map((side) => mean(runs, (run) => run[side]));
    const late = runs.filter((run) => run.theirs === null).length;
    const peer = [theirs !== undefined && percent(theirs), late > 0 && `no tour in ${late} of ${seeds} runs`];
    return {
      measured: `${percent(ours)}; LKH ${peer.filter(Boolean).join(", ")}`,
      met: ours < NEGLIGIBLE || !(ours > share * theirs),
    };
  });
}

export async function measure({ quick }) {
  if (!process.env.LKH)
    return [{ work: "Against LKH", target: "none", measured: "skipped: the variable LKH names no binary", met: null }];
  const rows = [];
  for (const [half, names] of Object.entries(HALVES)) {
    for (const name of quick ? names.slice(1, 3) : names) rows.push(await sideBySide(name, half, quick ? 1 : 5, quick));
  }
  return rows;
}
