/** @import { ExperimentWorker } from "../../../model/experiment/run-plan.js" */
/** @import { Plan } from "../../../model/experiment/plan.js" */
import { EngineThread } from "../../../worker/spawn.js";

/** More workers would leave the page no processor to draw with, and would add noise to one another's timings. */
const MOST_WORKERS = 8;

export function poolSize() {
  return Math.min(navigator.hardwareConcurrency || 2, MOST_WORKERS);
}

/**
 * @param {Plan} plan
 * @returns {ExperimentWorker}
 */
export function spawnWorker(plan) {
  const thread = new EngineThread();
  return {
    ready: thread.call((api) => api.experiment.prepare(plan)),
    baseline: (entry) => thread.call((api) => api.experiment.baseline(entry)),
    run: (entry, seed) => thread.call((api) => api.experiment.run(entry, seed)),
    stop: () => thread.terminate(),
  };
}
