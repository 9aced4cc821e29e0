/** @import { Cities, Route, RunState } from "../../wasm/types.js" */
/** @import { Problem } from "./problem.js" */
/** @import { Spec } from "./spec.js" */
import { Instance, withFreed } from "../../wasm/engine.js";
import { Deadline } from "./deadline.js";
import { fitsInLink, writeLink, writeShortLink } from "./link.js";
import { editedProblem } from "./problem.js";
import { onRoads } from "./roads.js";
import { isOpen, routeAfter } from "./route.js";
import { keysIn, MAX_ITERATIONS, pick } from "./settings.js";
import { makeSpec, scriptsOf, withSettings } from "./spec.js";
import { stopsOf } from "./stops.js";

/**
 * `forbidden` counts the legs that have no road, under `gaps=forbid`. A result that has any is no answer, and is never printed.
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

/** @param {ArrayLike<number>} tour */
export const countedFromOne = (tour) => Array.from(tour, (city) => city + 1);

/**
 * What a result says of a matrix that has gaps or directions.
 * @param {Cities} cities
 * @param {Int32Array} tour
 * @param {Route} route
 * @returns {Pick<Result, "directed" | "detours"> & { forbidden?: number }}
 */
export function roadFields(cities, tour, route) {
  if (!cities.roads) return {};
  const { forbidden, directed } = onRoads(cities, tour, route);
  const { cities: rows, via } = stopsOf(cities, tour, route);
  const detours = [...via].map(([row, way]) => ({
    from: rows[row - 1] + 1,
    to: rows[row] + 1,
    via: countedFromOne(way),
  }));
  return {
    ...(forbidden && { forbidden }),
    ...(directed && { directed: { length: directed.length, tour: countedFromOne(directed.tour) } }),
    ...(detours.length > 0 && { detours }),
  };
}

/**
 * Runs one spec to its end, or for `seconds`.
 * @param {Problem} problem
 * @param {Spec} spec
 * @param {{ seconds?: number, instance?: Instance, onStart?: (state: RunState) => void }} [options] Give the problem's
 *   `instance` to share it among runs.
 * @returns {{ result: Result, spec: Spec, problem: Problem }} `spec` repeats the run; `problem` has its final cities.
 */
export function solveSpec(problem, spec, { seconds, instance, onStart } = {}) {
  if (!instance) {
    return withFreed(new Instance(problem.cities), (made) =>
      solveSpec(problem, spec, { seconds, instance: made, onStart }),
    );
  }
  const started = performance.now();
  const [{ settings, events, start }] = scriptsOf(spec);
  const usesAllTheTime = seconds !== undefined && settings.method === "chained" && settings.iterations === "auto";
  const iterations = usesAllTheTime ? MAX_ITERATIONS : settings.iterations;
  const deadline = seconds === undefined ? null : new Deadline(started + 1000 * seconds);
  const options = { events, start, onProgress: deadline?.onProgress };

  return withFreed(instance.startRun({ ...settings, iterations }, options), (run) => {
    onStart?.(run.state());
    if (deadline) deadline.advance(run, events);
    else run.advance();
    const elapsed = (performance.now() - started) / 1000;
    const state = run.state();
    const applied = events.slice(0, state.eventsApplied);
    // Without a count in its link, a chained method that was given all the time would stop by itself.
    const needsCount = !state.stop || (usesAllTheTime && state.iteration > 0);
    const repeat = needsCount ? withSettings({ ...spec, events: applied }, { iterations: state.iteration }) : spec;
    const edited = editedProblem(problem, applied);
    /** @type {Result} */
    const result = {
      instance: problem.cities.name,
      cities: edited.cities.count,
      method: settings.method,
      seed: settings.seed,
      length: state.bestLength,
      optimum: isOpen(settings) ? null : edited.optimum,
      iterations: state.iteration,
      t0: state.t0,
      seconds: elapsed,
      stop: state.stop ?? "seconds",
      tour: countedFromOne(run.bestTour()),
      ...roadFields(edited.cities, run.bestTour(), routeAfter(settings, applied)),
      ...linksTo(problem, repeat),
    };
    return { result, spec: repeat, problem: edited };
  });
}
