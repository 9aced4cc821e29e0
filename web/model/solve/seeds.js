/** @import { RunEvent } from "../../../wasm/types.js" */
/** @import { Settings } from "../spec/settings.js" */
import { Instance, withFreed } from "../../../wasm/engine.js";
import { namedProblem } from "../cities/problem.js";
import { DEFAULTS } from "../spec/settings.js";

/**
 * Short runs on built-in cities, for the guided path. With `budgetFrom`, a run takes as many iterations as that other
 * contender takes on the same seed.
 * @typedef {{ settings: Partial<Settings>, events?: RunEvent[], budgetFrom?: Contender }} Contender
 * @typedef {{ length: number, iterations: number }} SeedResult
 */

/** @type {Map<string, Instance>} The path has only a few instances, so they are all kept. */
const instances = new Map();

/** @param {Partial<Settings>} settings */
export function builtInInstance({ instance = DEFAULTS.instance, layout = DEFAULTS.layout }) {
  const key = `${instance} ${layout}`;
  const known = instances.get(key) ?? new Instance(namedProblem(instance, layout, () => null).cities);
  instances.set(key, known);
  return known;
}

/**
 * @param {Contender} contender
 * @param {number} seed
 * @returns {SeedResult}
 */
export function runSeed({ settings, events, budgetFrom }, seed) {
  const budget = budgetFrom && { budget: runSeed(budgetFrom, seed).iterations };
  return withFreed(
    builtInInstance(settings).startRun({ ...DEFAULTS, ...settings, ...budget, seed }, { events }),
    (run) => {
      run.advance();
      const { bestLength, iteration } = run.state();
      return { length: bestLength, iterations: iteration };
    },
  );
}

/**
 * The proposals that would lengthen the tour, among a run's first iterations, and how each was judged.
 * @param {Contender} contender
 * @param {number} iterations
 */
export function uphillProposals({ settings, events }, iterations) {
  return withFreed(builtInInstance(settings).startRun({ ...DEFAULTS, ...settings }, { events }), (run) => {
    /** @type {{ delta: number, draw: number, accepted: boolean }[]} */
    const proposals = [];
    for (let i = 0; i < iterations; i++) {
      run.record(1);
      const step = run.step();
      if (step && step.draw !== null) proposals.push({ delta: step.delta, draw: step.draw, accepted: step.accepted });
    }
    return proposals;
  });
}
