/** @import { Contender, SeedResult } from "../../../model/solve/seeds.js" */
import { cross, range } from "d3-array";
import { useEffect, useState } from "preact/hooks";
import { InputError, messageOf } from "../../../../wasm/input-error.js";
import { FAULT_TEXT } from "../../../text/page.js";
import { EngineThread } from "../../../worker/spawn.js";
import { notify } from "../../state/store.js";

/** The workers that do what a scene needs besides its own run, such as many seeds of it. */

/** One core is left for the page and the run that it plays. */
const WORKERS = Math.max(1, Math.min(3, (navigator.hardwareConcurrency || 2) - 1));

/** @type {EngineThread[]} */
const threads = [];

/** @typedef {Parameters<Parameters<EngineThread["call"]>[0]>[0]["path"]} PathApi */

export function endWorkers() {
  for (const thread of threads.splice(0)) thread?.terminate();
}

/**
 * Gives null if the work fails, and then shows a notice.
 * @template T
 * @param {(api: PathApi) => Promise<T>} work
 */
async function ask(work, lane = 0) {
  try {
    threads[lane] ??= new EngineThread();
    return await threads[lane].call((api) => work(api.path));
  } catch (error) {
    if (error instanceof InputError) notify({ phrase: FAULT_TEXT.refused, cause: messageOf(error) });
    else if (!(error instanceof DOMException && error.name === "AbortError")) {
      endWorkers();
      notify({ phrase: FAULT_TEXT.noWorker, values: { detail: String(error) } });
    }
    return null;
  }
}

/**
 * Why the engine cannot read this rule of acceptance, or null if it can.
 * @param {string} rule
 */
export function checkRule(rule) {
  const refusalOf = (/** @type {unknown} */ error) =>
    error instanceof InputError ? messageOf(error) : Promise.reject(error);
  return ask((api) => api.checkFormula("accept", rule).then(() => null, refusalOf));
}

/**
 * A worker's latest answer, or null before the first. It asks again whenever `key` changes.
 * @template T
 * @param {(api: PathApi) => Promise<T>} work
 * @param {string} key
 */
export function useAnswer(work, key) {
  const [answer, setAnswer] = useState(/** @type {T | null} */ (null));
  useEffect(() => {
    ask(work).then((found) => found && setAnswer(found));
  }, [key]);
  return answer;
}

/** @type {Map<string, SeedResult[]>} Each contender's results by seed, with gaps where a seed has not been run. */
const known = new Map();

/** @param {Contender} contender */
function resultsOf(contender) {
  const key = JSON.stringify(contender);
  const results = known.get(key) ?? [];
  known.set(key, results);
  return results;
}

/**
 * If the run that a contender takes its budget from has been made already, this spares making it again.
 * @param {Contender} contender
 * @param {number} index
 */
function withKnownBudget(contender, index) {
  const { budgetFrom, ...rest } = contender;
  const budget = budgetFrom && resultsOf(budgetFrom)[index]?.iterations;
  return budget ? { ...rest, settings: { ...rest.settings, budget } } : contender;
}

/**
 * Runs each contender on the seeds from 1 to `count`, and gives the results that are in, in order of seed.
 * @param {Contender[]} contenders
 * @param {number} count
 */
export function useSeeds(contenders, count) {
  const [, setArrivals] = useState(0);
  useEffect(() => {
    const queue = cross(range(count), contenders).filter(([index, contender]) => !resultsOf(contender)[index]);
    const work = async (/** @type {number} */ lane) => {
      for (let job = queue.shift(); job; job = queue.shift()) {
        const [index, contender] = job;
        const result = await ask((api) => api.runSeed(withKnownBudget(contender, index), index + 1), lane);
        if (!result) return;
        resultsOf(contender)[index] = result;
        setArrivals((arrivals) => arrivals + 1);
      }
    };
    range(WORKERS).forEach(work);
    return () => void queue.splice(0);
  }, [JSON.stringify(contenders), count]);
  return contenders.map((contender) => resultsOf(contender).slice(0, count).filter(Boolean));
}
