/** @import { Cities, Route, RunEvent } from "../../wasm/types.js" */
/** @import { ProofState } from "../model/proof/proof.js" */
/** @import { Story } from "../model/proof/story.js" */
/** @import { Ending } from "../model/solve/baselines.js" */
/** @import { Script } from "../model/spec/spec.js" */
/** @import { Source } from "./player.js" */
import { Bound, Instance, withFreed } from "../../wasm/engine.js";
import { editedProblem, problemOf } from "../model/cities/problem.js";
import { CLOSED } from "../model/cities/route.js";
import { citiesToBound } from "../model/cities/true-cost.js";
import { Proof } from "../model/proof/proof.js";
import { RECORDED_ROUNDS, storyOf } from "../model/proof/story.js";
import { endingOf } from "../model/solve/baselines.js";
import { Slicer } from "../model/solve/slicer.js";
import { unpackTsplib } from "./packed-tsplib.js";

/**
 * A task works on the cities after `edits`. It finds the best tour of `scripts`. If there are none, it finds the lower
 * bound of `route`, or with `proof`, its optimum.
 * @typedef {{ edits: RunEvent[], scripts?: Script[], route?: Route, proof?: { seconds?: number } }} Task
 * @typedef {{ length?: number, tour?: Int32Array, ending?: Ending, proof?: ProofState, story?: Story, done: boolean }} Progress
 * @typedef {{ step(): boolean, reached(): Omit<Progress, "done">, free(): void }} Job `step` says whether it is done.
 */

const SLICE_MILLISECONDS = 100;

/** A proof under way brings its story up to date this often, so that one which is stopped has something to show. */
const STORY_SECONDS = 1;

/** @type {Map<string, Job>} */
const jobs = new Map();

/**
 * @param {Instance} instance
 * @param {Route} [route]
 * @returns {Job}
 */
function boundJob(instance, route) {
  const ascent = new Bound(instance, route);
  return {
    step: () => ascent.advance(1).done,
    reached: () => ({ length: ascent.advance(0).bound }),
    free: () => ascent.free(),
  };
}

/**
 * @param {Instance} instance
 * @param {Cities} cities
 * @param {Script[]} scripts
 * @returns {Job}
 */
function tourJob(instance, cities, scripts) {
  const runs = scripts.map((script) => ({ run: instance.startRun(script.settings, script), slicer: new Slicer(20) }));
  return {
    step() {
      const next = runs.find(({ run }) => !run.state().stop);
      next?.slicer.run(Number.POSITIVE_INFINITY, (count) => next.run.advance(count));
      return !next;
    },
    reached() {
      const [{ run }] = runs.toSorted((a, b) => a.run.state().bestLength - b.run.state().bestLength);
      const { bestLength, stop } = run.state();
      const ending = stop ? endingOf(run, cities, scripts[0].settings) : undefined;
      return { length: bestLength, tour: run.bestTour(), ending };
    },
    free() {
      for (const { run } of runs) run.free();
    },
  };
}

/**
 * @param {Proof} proof
 * @returns {Job}
 */
function proofJob(proof) {
  /** @type {{ story?: Story, seconds: number }} */
  let told = { seconds: 0 };
  return {
    step: () => proof.advance(1),
    reached() {
      const state = proof.state();
      if (proof.advance(0) || state.seconds > told.seconds + STORY_SECONDS)
        told = { story: storyOf(proof.record(), state), seconds: state.seconds };
      return { proof: state, story: told.story };
    },
    free: () => proof.free(),
  };
}

/** Named jobs that go on beside a run. They advance in slices, so that they take turns and can be dropped. */
export const background = {
  /**
   * @param {string} name
   * @param {Source} source
   * @param {Task} task
   */
  begin(name, source, { edits, scripts, route = CLOSED, proof }) {
    background.drop(name);
    const problem = problemOf(source, () => unpackTsplib(source.tsplib));
    const { cities } = editedProblem(problem, edits);
    const job = proof
      ? proofJob(new Proof(cities, route, { ...proof, recordedRounds: RECORDED_ROUNDS }))
      : withFreed(new Instance(scripts ? cities : citiesToBound(cities)), (instance) =>
          scripts ? tourJob(instance, cities, scripts) : boundJob(instance, route),
        );
    jobs.set(name, job);
  },

  /** @param {string} name */
  drop(name) {
    jobs.get(name)?.free();
    jobs.delete(name);
  },

  /**
   * @param {string} name
   * @returns {Progress}
   */
  advance(name) {
    const job = /** @type {Job} */ (jobs.get(name));
    const deadline = performance.now() + SLICE_MILLISECONDS;
    let done = false;
    while (!done && performance.now() < deadline) done = job.step();
    return { ...job.reached(), done };
  },
};
