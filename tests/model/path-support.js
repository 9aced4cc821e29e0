import assert from "node:assert/strict";
import { quantile, range } from "d3-array";
import { loadEngine } from "../../wasm/engine.js";
import { problemOf } from "../../web/model/cities/problem.js";
import { sceneNamed, sceneSpec } from "../../web/model/path/path.js";
import { runSeed } from "../../web/model/solve/seeds.js";
import { singleRuns, solveSpec } from "../../web/model/solve/solve.js";

/** Helpers for holding a scene's words to its runs. None of them can read TSPLIB, so the tests hold with or without it. */

await loadEngine();

export const specOf = (name, changes) => sceneSpec(sceneNamed(name), changes);

/** The answer that the scene marks as right, in English. */
export function usualAnswer(name) {
  const { text, usual } = sceneNamed(name);
  return text.answers[usual].en;
}

/** The results of the one or two runs that a scene shows. */
export function ownRuns(name, changes) {
  const spec = specOf(name, changes);
  const problem = problemOf(spec, () => null);
  return singleRuns(spec).map((single) => solveSpec(problem, single).result);
}

/** A contender's lengths on the seeds from 1 to 100. The page's strips show the first of these. */
export function hundredSeeds(contender) {
  return range(1, 101).map((seed) => runSeed(contender, seed).length);
}

/** The run on show must be among the middle 80% of the seeds. */
export function assertTypical(value, values) {
  const [low, high] = [0.1, 0.9].map((share) => quantile(values, share));
  assert.ok(value >= low && value <= high, `${value} is outside ${low} to ${high}`);
}
