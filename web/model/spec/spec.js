/** @import { Cities, RunEvent } from "../../../wasm/types.js" */
/** @import { Settings } from "./settings.js" */
import { openingEdits } from "./events.js";
import { NO_FORMULAS } from "./formulas.js";
import { DEFAULTS } from "./settings.js";

/**
 * Everything that a link holds.
 * @typedef {object} Spec
 * @property {Settings} settings
 * @property {Partial<Settings>} rival Where the second side of a comparison differs from the first.
 * @property {RunEvent[]} events
 * @property {Cities | null} cities The user's own. `settings.instance` is OWN when they are the ones in use.
 * @property {Int32Array | null} tour The user's own, of the cities as they stand at iteration 0.
 *
 * What the engine needs, besides the cities, to make one run.
 * @typedef {{ settings: Settings, events: RunEvent[], start: Int32Array | null }} Script
 */

/** The instance name that stands for `Spec.cities`. */
export const OWN = "own";

/**
 * @param {Partial<Settings>} [settings]
 * @param {Partial<Omit<Spec, "settings">>} [rest]
 * @returns {Spec}
 */
export function makeSpec(settings = {}, rest = {}) {
  const instance = rest.cities ? OWN : DEFAULTS.instance;
  return { rival: {}, events: [], cities: null, tour: null, ...rest, settings: { ...DEFAULTS, instance, ...settings } };
}

/**
 * @param {Spec} spec
 * @param {Partial<Settings>} changes
 * @returns {Spec}
 */
export function withSettings(spec, changes) {
  return { ...spec, settings: { ...spec.settings, ...changes } };
}

/**
 * The second side's settings. Unless told otherwise it takes the paper's other method, and no formulas. In the Lab it
 * takes the first side's method with the built-in rules, so that the formulas are all that differs.
 * @param {Spec} spec
 * @returns {Settings}
 */
export function rivalSettings({ settings, rival }) {
  if (settings.view === "lab") {
    const method = settings.method === "custom" ? "reversal" : settings.method;
    return { ...settings, ...NO_FORMULAS, method, ...rival };
  }
  return { ...settings, ...NO_FORMULAS, method: settings.method === "reversal" ? "merit" : "reversal", ...rival };
}

/**
 * Whether the spec describes two runs side by side: in Compare, in the Lab, or in a scene or lesson that has a second side.
 * @param {Spec} spec
 */
export function isComparison({ settings, rival }) {
  const { view } = settings;
  return view === "compare" || view === "lab" || (view === "learn" && Object.keys(rival).length > 0);
}

/**
 * The spec's runs: one script, or two for a comparison, which keeps only the edits made before the start.
 * @param {Spec} spec
 * @returns {Script[]}
 */
export function scriptsOf(spec) {
  const start = spec.settings.start === "tour" ? spec.tour : null;
  if (!isComparison(spec)) return [{ settings: spec.settings, events: spec.events, start }];
  const events = openingEdits(spec.events);
  return [spec.settings, rivalSettings(spec)].map((settings) => ({ settings, events, start }));
}
