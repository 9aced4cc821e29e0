/** @import { SweepPlan } from "../model/lab/sweep.js" */
/** @import { Trial } from "../model/lab/trials.js" */
/** @import { Command } from "./arguments.js" */

import { mean } from "d3-array";
import { inEnglish, refusal } from "../../wasm/input-error.js";
import { hasDirections } from "../model/cities/true-cost.js";
import { CITIES, planSweep, splitVary, sweepLine } from "../model/lab/sweep.js";
import { runJobs, seedAt, Trials } from "../model/lab/trials.js";
import { DEFAULTS, keysIn, MAX_RUNS, parseSetting } from "../model/spec/settings.js";
import { untilInterrupted } from "./experiment-pool.js";
import { INPUT_FLAGS, openRoute } from "./input.js";
import { INTERRUPTED_EXIT_CODE } from "./interruption.js";
import { releaseNotes } from "./notes.js";
import { note, written } from "./print.js";
import { defaultWorkers, parseWorkers, spawnThread, WORKERS_FLAG } from "./threads.js";

const COLUMN_WIDTH = 13;

/** @param {(string | number)[]} cells */
const row = (cells) => cells.map((cell) => ` ${cell}`.padStart(COLUMN_WIDTH)).join("");

/** @param {number | null | undefined} value */
const rounded = (value) => (typeof value === "number" ? Number(value.toPrecision(7)) : "-");

/**
 * One row of the table for people. On one-way costs its figures are the true costs.
 * @param {ReturnType<typeof sweepLine>} line
 * @param {Trial[]} trials
 */
function tableRow(line, trials) {
  const { lengths, mean: average, sd } = line.directed ?? line;
  const best = lengths.length > 0 ? Math.min(...lengths) : null;
  const iterations = Math.round(Number(mean(trials, (trial) => trial.iterations)));
  const seconds = Number(mean(trials, (trial) => trial.seconds)).toFixed(3);
  const blocked = line.blocked ? `  (${line.blocked} found no way round the missing roads)` : "";
  return row([line.value, ...[average, sd, best].map(rounded), iterations, seconds]) + blocked;
}

/**
 * Names each value whose run failed, and sets the exit code of bad input.
 * @param {SweepPlan} plan
 * @param {Trials} trials
 */
function reportFailures(plan, { failures }) {
  failures.forEach((failure, variant) => {
    if (!failure) return;
    note(`${plan.key}=${plan.values[variant]}, seed ${seedAt(plan, failure.seedIndex)}: ${inEnglish(failure)}`);
    process.exitCode ||= 2;
  });
}

/** @type {Command} */
export const sweep = {
  summary: "Run many seeds at each of several values of one setting.",
  operands: ["INSTANCE"],
  flags: {
    vary: {
      value: "KEY=A,B,…",
      help: "A numeric setting and its values, or cities=… for a generator's number of cities.",
    },
    runs: {
      value: "N",
      help: `Runs at each value, on consecutive seeds (1 to ${MAX_RUNS}; default ${DEFAULTS.runs}).`,
    },
    ...WORKERS_FLAG,
    json: { help: "Print a line of JSON for each value: value, lengths, mean and sd." },
    ...INPUT_FLAGS,
  },
  settings: keysIn("shared", "method").filter((key) => key !== "instance" && key !== "start"),

  async run(given) {
    const { flags } = given;
    if (flags.vary === undefined)
      throw refusal("--vary is missing; give a setting and its values, as in --vary t0=0,10,100");
    const seeds = parseSetting("runs", flags.runs ?? String(DEFAULTS.runs), "--runs");
    const [asked, askedWorkers] = [splitVary(flags.vary), parseWorkers(flags.workers)];
    const { problem, spec } = await openRoute(given);
    const { cities } = problem;
    const plan = planSweep(spec, { ...asked, seeds });
    const trials = new Trials(plan);
    // Value by value, so that Ctrl+C leaves whole values.
    const jobs = trials.jobsLeft().sort((a, b) => a.variants[0] - b.variants[0]);
    const largest = plan.key === CITIES ? { ...cities, count: Math.max(...plan.values.map(Number)) } : cities;
    const isOneWay = hasDirections(cities);
    const stopping = new AbortController();
    let [finished, printed, next] = [0, 0, 0];

    /** @param {boolean} skipsUnfinished */
    function printValues(skipsUnfinished) {
      for (; next < plan.values.length; next++) {
        if (!trials.isWhole(next) && !trials.failures[next] && !skipsUnfinished) return;
        if (!trials.isWhole(next)) continue;
        releaseNotes();
        const line = sweepLine(plan.values[next], trials.of(next), isOneWay);
        const heads = [plan.key, isOneWay ? "mean one way" : "mean length", "sd", "best", "iterations", "seconds"];
        const table = `${printed++ === 0 ? `${row(heads)}\n` : ""}${tableRow(line, trials.of(next))}`;
        written(`${"json" in flags ? JSON.stringify(line) : table}\n`).then((isRead) => isRead || stopping.abort());
      }
    }

    function spawn() {
      const { call, stop } = spawnThread();
      /** @type {(job: (typeof jobs)[number]) => Promise<import("../model/lab/trials.js").Outcome[]>} */
      const run = (job) => call((api) => api.runJob(job));
      return { ready: call((api) => api.prepareJobs(plan, cities)), run, stop };
    }

    const describe = (/** @type {number} */ seconds) =>
      `${Math.floor(seconds)} s, ${finished} of ${jobs.length} runs; Ctrl+C stops and keeps the finished values`;
    const wasInterrupted = await untilInterrupted(describe, (interruption) => {
      interruption.addEventListener("abort", () => stopping.abort());
      const options = { spawn, workers: askedWorkers ?? defaultWorkers([largest]), signal: stopping.signal };
      return runJobs(trials, jobs, options, () => {
        finished++;
        printValues(false);
      });
    });
    printValues(true);
    if (wasInterrupted) {
      note(`interrupted after ${printed} of ${plan.values.length} values`);
      process.exitCode = INTERRUPTED_EXIT_CODE;
    }
    reportFailures(plan, trials);
  },
};
