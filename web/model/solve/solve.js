/** @import { Run } from "../../../wasm/engine.js" */
/** @import { RunState } from "../../../wasm/types.js" */
/** @import { Problem } from "../cities/problem.js" */
/** @import { Spec } from "../spec/spec.js" */
import { Instance } from "../../../wasm/engine.js";
import { countedFromOne, roadFields } from "../cities/measure.js";
import { editedProblem } from "../cities/problem.js";
import { endsKept, isOpen, routeAfter } from "../cities/route.js";
import { fitsInLink, writeLink, writeShortLink } from "../link/link.js";
import { keysIn, MAX_ITERATIONS, pick } from "../spec/settings.js";
import { makeSpec, scriptsOf, withSettings } from "../spec/spec.js";
import { StoppableRun } from "./stoppable-run.js";

/**
 * `forbidden` counts the legs that have no road, and no detour that may be taken. A result that has any is no answer, and is never
 * printed.
 * @typedef {import("./result.js").Result & { forbidden?: number }} Result
 */

/**
 * Splits a spec into specs of one run each, without presentation: two for a comparison, else one.
 * @param {Spec} spec
 */
export function singleRuns(spec) {
  return scriptsOf(spec).map(({ settings, events }) =>
    makeSpec(pick(settings, keysIn("shared", "method")), { events, cities: spec.cities, tour: spec.tour }),
  );
}

/**
 * @param {Problem} problem
 * @param {Spec} spec
 */
function linksTo({ tsplib }, spec) {
  const linked = tsplib && !fitsInLink(spec) ? withSettings({ ...spec, cities: null }, { instance: tsplib }) : spec;
  return { link: writeLink(linked), shortLink: writeShortLink(linked) };
}

/**
 * A finished run. `spec` repeats it, and `problem` has its final cities.
 * @typedef {{ result: Result, spec: Spec, problem: Problem }} Solved
 *
 * What a run has reached. Before its first iteration, `setUp` is the share of the method's set-up that is done.
 * @typedef {{ seed: number, iteration: number, bestLength: number } | { seed: number, setUp: number }} Progress
 *
 * @typedef {object} SolveOptions
 * @property {number} [seconds] Stops the run after this time.
 * @property {() => boolean} [isInterrupted] Stops the run once it answers true.
 * @property {Instance} [instance] The problem's, to share it among runs.
 * @property {(state: RunState) => void} [onStart]
 * @property {(progress: Progress) => void} [onProgress]
 */

/**
 * Runs one spec to its end, or until it is stopped.
 * @param {Problem} problem
 * @param {Spec} spec
 * @param {SolveOptions} [options]
 */
export function solveSpec(problem, spec, options) {
  const slices = solveInSlices(problem, spec, options);
  for (;;) {
    const slice = slices.next();
    if (slice.done) return slice.value;
  }
}

/**
 * The same, but it yields every few milliseconds so that the caller can attend to other things.
 * @param {Problem} problem
 * @param {Spec} spec
 * @param {SolveOptions} [options]
 * @returns {Generator<void, Solved>}
 */
export function* solveInSlices(problem, spec, { seconds, isInterrupted, instance, onStart, onProgress } = {}) {
  const cities = instance ?? new Instance(problem.cities);
  const started = performance.now();
  const elapsed = () => (performance.now() - started) / 1000;
  const [{ settings, events, start }] = scriptsOf(spec);
  const { seed } = settings;
  const usesAllTheTime = seconds !== undefined && settings.method === "chained" && settings.iterations === "auto";
  const iterations = usesAllTheTime ? MAX_ITERATIONS : settings.iterations;
  const stoppable = new StoppableRun(
    () => Boolean(isInterrupted?.()) || (seconds !== undefined && elapsed() >= seconds),
  );
  const duringSetUp = (/** @type {number} */ setUp) => {
    onProgress?.({ seed, setUp });
    return stoppable.shouldAbandonSetUp();
  };
  /** @type {Run | undefined} */
  let run;
  try {
    run = cities.startRun({ ...settings, iterations }, { events, start, onProgress: duringSetUp });
    onStart?.(run.state());
    for (const { iteration, bestLength } of stoppable.slices(run, events)) {
      onProgress?.({ seed, iteration, bestLength });
      yield;
    }
    const state = run.state();
    // Without a count in its link, a chained method that was given all the time would stop by itself.
    const needsCount = !state.stop || (usesAllTheTime && state.iteration > 0);
    const stop = state.stop ?? (isInterrupted?.() ? "interrupted" : "seconds");
    return solvedOf(problem, spec, run, { stop, seconds: elapsed(), needsCount });
  } finally {
    run?.free();
    if (!instance) cities.free();
  }
}

/**
 * @param {Problem} problem
 * @param {Spec} spec
 * @param {Run} run
 * @param {Pick<Result, "stop" | "seconds"> & { needsCount: boolean }} ending `needsCount` if the spec would not stop
 *   where the run did, so that its link must name the iteration.
 * @returns {Solved}
 */
function solvedOf(problem, spec, run, { stop, seconds, needsCount }) {
  const [{ settings, events }] = scriptsOf(spec);
  const [state, tour] = [run.state(), run.bestTour()];
  const applied = events.slice(0, state.eventsApplied);
  const cutShort = { iterations: state.iteration, ...endsKept(settings, problem.cities.count, applied) };
  const repeat = needsCount ? withSettings({ ...spec, events: applied }, cutShort) : spec;
  const edited = editedProblem(problem, applied);
  const result = {
    instance: problem.cities.name,
    cities: edited.cities.count,
    method: settings.method,
    seed: settings.seed,
    length: state.bestLength,
    optimum: isOpen(settings) ? null : edited.optimum,
    iterations: state.iteration,
    t0: state.t0,
    seconds,
    stop,
    tour: countedFromOne(tour),
    ...roadFields(edited.cities, tour, routeAfter(settings, applied), state.bestLength),
    ...linksTo(problem, repeat),
  };
  return { result, spec: repeat, problem: edited };
}
