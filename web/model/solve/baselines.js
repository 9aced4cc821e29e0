/** @import { Run } from "../../../wasm/engine.js" */
/** @import { Cities, Method, Route, Stop } from "../../../wasm/types.js" */
/** @import { Script } from "../spec/spec.js" */
import { correctionOf, trueLength } from "../cities/true-cost.js";
import { isEdit, methodsOf } from "../spec/events.js";
import { formulasFor, hasFormula } from "../spec/formulas.js";
import { STRONGEST } from "../spec/presets.js";
import { DEFAULTS } from "../spec/settings.js";

/** The runs that a run is measured against. They are made apart from it, and never steer it. */

export const MAX_REFERENCE_CITIES = 5000;

/** With so few cities a proof usually takes a second or two, so the page and the experiment try one unasked. */
export const UNASKED_PROOF = { mostCities: 200, seconds: 15 };

/** @type {Script} Finds the reference tour, which depends on the cities alone. */
export const REFERENCE_SCRIPT = { settings: { ...DEFAULTS, ...STRONGEST }, events: [], start: null };

/**
 * These settings under one method, with no way uphill. A run with formulas is cooled by a formula, so that it keeps its
 * budget, and its move or merit keeps the same T0.
 * @param {Script["settings"]} settings
 * @param {Method} method
 */
function withoutHeat(settings, method) {
  const formulas = formulasFor({ ...settings, heat: hasFormula(settings) ? "0" : "", accept: "" }, method);
  return { ...settings, ...formulas, method, t0: formulas.heat ? settings.t0 : 0 };
}

/**
 * The same run with no heat, to be stopped by the same rule: one for each method that it uses, of which the best
 * counts. There are none if the run has no heat itself.
 * @param {Script} script
 * @returns {Script[]}
 */
export function greedyScripts({ settings, events, start }) {
  const startsCold = !settings.accept && (settings.heat ? settings.heat === "0" : settings.t0 === 0);
  if (startsCold && !events.some((event) => event.kind === "hold" && event.temperature > 0)) return [];
  // A greedy run may end before a late edit is due, so later edits move to iteration 1. Its starting tour is unchanged.
  const edits = events.filter(isEdit).map((edit) => ({ ...edit, at: Math.min(1, edit.at) }));
  return [...new Set(methodsOf(settings.method, events))].map((method) => ({
    settings: withoutHeat(settings, method),
    events: edits,
    start,
  }));
}

/**
 * What a run reached, and what it spent. `length` is the search's. `cost` differs from it on symmetrized cities, and is
 * infinite if the tour needs a forbidden road.
 * @typedef {{ length: number, cost: number, iterations: number, temperature: number, stop: Stop | null }} Ending
 */

/**
 * @param {Run} run
 * @param {Cities} cities Before or after the run's edits, since cities that have roads cannot be edited.
 * @param {Route} route
 * @returns {Ending}
 */
export function endingOf(run, cities, route) {
  const { bestLength: length, iteration: iterations, temperature, stop } = run.state();
  return {
    length,
    cost: trueLength(length, correctionOf(cities, run.bestTour(), route)),
    iterations,
    temperature,
    stop,
  };
}
