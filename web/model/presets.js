/** @import { Settings } from "./settings.js" */
import { DEFAULTS, pick } from "./settings.js";

/** Ways to cool that the page offers by name. The defaults are frozen, so a preset is written into the link in full. */

const PAPER = pick(DEFAULTS, ["t0", "tau", "cooling", "alpha", "iterations", "patience", "budget", "passes", "k"]);

/** @satisfies {Record<string, Partial<Settings>>} */
export const PRESETS = { fitted: { ...PAPER, alpha: "auto", patience: "auto" }, paper: PAPER };

/** @typedef {keyof typeof PRESETS} Preset */

/**
 * The preset that all these runs follow.
 * @param {...Settings} runs
 * @returns {Preset | "custom"}
 */
export function presetOf(...runs) {
  const follows = (/** @type {Preset} */ name) =>
    runs.every((run) => Object.entries(PRESETS[name]).every(([key, value]) => Object(run)[key] === value));
  return /** @type {Preset[]} */ (Object.keys(PRESETS)).find(follows) ?? "custom";
}
