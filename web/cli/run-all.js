/** @import { RunState } from "../../wasm/types.js" */
/** @import { Problem } from "../model/cities/problem.js" */
/** @import { Progress, Solved } from "../model/solve/solve.js" */
/** @import { Spec } from "../model/spec/spec.js" */
/** @import { Arguments } from "./arguments.js" */
/** @import { Given } from "./print.js" */
import { existsSync } from "node:fs";
import { setImmediate as nextTurn } from "node:timers/promises";
import { Instance, withFreed } from "../../wasm/engine.js";
import { distanceWords } from "../model/cities/distance-words.js";
import { isRearranged } from "../model/cities/measure.js";
import { editedProblem } from "../model/cities/problem.js";
import { isOpen, routeAfter } from "../model/cities/route.js";
import { correctionOf, trueLength } from "../model/cities/true-cost.js";
import { runInOrder } from "../model/solve/pool.js";
import { solveInSlices } from "../model/solve/solve.js";
import { openingEdits } from "../model/spec/events.js";
import { NEVER_COOLS } from "../text/settings.js";
import { isRaised, listenForInterruption } from "./interruption.js";
import { holdNote, releaseNotes } from "./notes.js";
import { prepareOutput } from "./output.js";
import { formatResult, note, written } from "./print.js";
import { showProgress } from "./progress-line.js";
import { spawnThread } from "./threads.js";

/**
 * The runs to make. On more than one worker, their specs may differ in their settings alone.
 * @typedef {{ count: number, specOf(run: number): Spec, seconds?: number, workers?: number }} Runs
 *
 * @typedef {object} Listener
 * @property {Int32Array} interruption The flag that Ctrl+C raises.
 * @property {(state: RunState) => void} onStart
 * @property {(progress: Progress) => void} onProgress
 * @property {(solved: Solved) => Promise<boolean>} take Says whether to go on.
 */

/**
 * Measures the user's own tour, if there is one.
 * @param {Problem} problem
 * @param {Spec} spec
 * @returns {Given}
 */
function measureGiven(problem, { tour: given, events, settings }) {
  if (!given) return {};
  const edits = openingEdits(events);
  const { cities } = editedProblem(problem, edits);
  const route = routeAfter(settings, edits, cities.count);
  return withFreed(new Instance(cities), (instance) => {
    const tour = instance.arrange(given, route);
    const { forbidden, directed } = correctionOf(cities, tour, route);
    // `solve` refuses such a tour, but a stored link may hold one.
    if (isRearranged(cities, given, tour, route))
      holdNote("your tour had other ends, and is measured as changed to have these");
    if (forbidden) holdNote(`your tour has no length, since it uses roads that are missing: ${forbidden}`);
    const givenLength = instance.length(tour, isOpen(route));
    return forbidden ? {} : { givenLength, givenDirected: cities.oneWay ? givenLength : directed?.length };
  });
}

/**
 * @param {Problem} problem
 * @param {Runs} runs
 * @param {Listener} listener
 */
async function solveHere(problem, { count, specOf, seconds }, { interruption, onStart, onProgress, take }) {
  const instance = new Instance(problem.cities);
  const isInterrupted = () => isRaised(interruption);
  for (let run = 0; run < count && !isInterrupted(); run++) {
    const slices = solveInSlices(problem, specOf(run), { seconds, isInterrupted, instance, onStart, onProgress });
    let slice = slices.next();
    // Node hears of a signal only between turns of its event loop.
    for (; !slice.done; slice = slices.next()) await nextTurn();
    if (!(await take(slice.value))) break;
  }
  instance.free();
}

/**
 * @param {Problem} problem
 * @param {Runs} runs
 * @param {Listener} listener
 */
function solveInThreads(problem, { count, specOf, seconds, workers = 1 }, { interruption, take, ...listener }) {
  const first = specOf(0);
  const spawn = () => {
    const thread = spawnThread(listener);
    return { ...thread, ready: thread.call((api) => api.prepareToSolve(problem, first, { seconds, interruption })) };
  };
  return runInOrder(
    count,
    async (thread, run) => {
      const isTooLate = run > 0 && isRaised(interruption);
      return isTooLate ? "end" : thread.call(async (api) => api.solve(specOf(run).settings, run === 0));
    },
    async (answer) => {
      // After Ctrl+C a thread skips the runs in its queue, but a later run may already be under way on another.
      if (typeof answer === "string") return answer === "skipped";
      const { result, repeat, edited } = answer;
      return take({ result, spec: { ...first, ...repeat }, problem: edited ?? problem });
    },
    { spawn, workers },
  );
}

/**
 * @param {Progress} progress
 * @param {number} finished
 * @param {number} count
 */
function describeProgress(progress, finished, count) {
  const reached =
    "setUp" in progress
      ? `setting up, ${Math.floor(100 * progress.setUp)}%`
      : `iteration ${progress.iteration}, best ${Number(progress.bestLength.toPrecision(9))}`;
  const run = count > 1 ? `${finished}/${count} done, seed ${progress.seed}: ` : "";
  return `${Math.floor(process.uptime())} s, ${run}${reached}; Ctrl+C stops and keeps the best`;
}

/**
 * Makes and prints the runs of `solve` or `replay`. The run that truly costs least is returned, and saved under
 * `--out`.
 * @param {Problem} problem
 * @param {Runs} runs
 * @param {Arguments} given
 */
export async function runAll(problem, runs, { operands, flags }) {
  const inputs = [...operands, ...(flags.tour ? [flags.tour] : [])];
  const save = prepareOutput(flags, problem, inputs);
  const given = measureGiven(problem, runs.specOf(0));
  const interruption = listenForInterruption();
  const costOf = (/** @type {Solved} */ { result }) => trueLength(result.length, result);
  /** @type {Solved | undefined} */
  let best;
  let finished = 0;
  let hasWarned = false;
  const solveAll = Math.min(runs.count, runs.workers ?? 1) > 1 ? solveInThreads : solveHere;
  await solveAll(problem, runs, {
    interruption,
    // The engine has checked the events by now, so no refusal can follow the notes.
    onStart({ neverCools }) {
      releaseNotes();
      if (neverCools && !hasWarned) note(NEVER_COOLS.en);
      hasWarned ||= neverCools;
    },
    onProgress: (progress) => showProgress(() => describeProgress(progress, finished, runs.count)),
    async take(solved) {
      finished++;
      const { forbidden, seed } = solved.result;
      if (forbidden) {
        if (runs.count > 1) note(`seed ${seed} found no tour that avoids the missing roads`);
        return true;
      }
      if (!best || costOf(solved) < costOf(best)) best = solved;
      const text = formatResult({ ...solved.result, ...given }, solved.spec.settings, {
        asJson: "json" in flags,
        oneWay: problem.cities.oneWay,
      });
      return (await written(`${text}\n`)) || save !== null;
    },
  });
  if (!best) {
    const { settings } = runs.specOf(0);
    const hints = [
      settings.method !== "chained" && "--method chained searches harder",
      problem.cities.roads?.gaps === "forbid"
        ? "--gaps detour goes round them"
        : !isOpen(settings) && "--route open needs no way back",
    ];
    throw new Error(
      ["no tour was found that avoids the missing roads", hints.filter(Boolean).join(", and ")]
        .filter(Boolean)
        .join("; "),
    );
  }
  const distances = !("json" in flags) && distanceWords(problem.cities);
  if (distances) await written(`  note        ${distances.sentence}\n`);
  if (isRaised(interruption) && flags.out !== undefined && existsSync(flags.out)) {
    note(
      `"${flags.out}" is left as it was, since the work was interrupted; replay the link with --out to save its tour`,
    );
  } else await save?.(best);
  return best;
}
