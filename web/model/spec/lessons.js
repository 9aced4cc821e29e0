/** @import { Settings } from "./settings.js" */
/** @import { Spec } from "./spec.js" */
import { parseEvents } from "./events.js";
import { OPENING, OPENING_CITIES } from "./landscape-scope.js";
import { makeSpec } from "./spec.js";

/** @typedef {{ settings: Partial<Settings>, rival?: Partial<Settings>, events?: string }} Preset */

/** The scene of the guided path that took the place of each lesson. */
// biome-ignore format: one list
export const LESSON_SCENES = ["race", "rule", "hot", "cooling", "blind", "evidence", "move", "focus", "focus", "valleys", "boltzmann", "freeze"];

/**
 * The runs of the lessons that came before the guided path, in order of number. Stored links name them, so they never
 * change. Their captions are in text/lessons.js.
 * @param {boolean} hasEil51
 * @returns {Preset[]}
 */
function presets(hasEil51) {
  const tooHot = hasEil51 ? { instance: "eil51", t0: 1000 } : { instance: "random-51", t0: 16_000 };
  return [
    { settings: { instance: "europe", t0: 0 }, rival: { method: "reversal", t0: "auto", alpha: 0.99997 } },
    {
      settings: { instance: "random-40", t0: 300 },
      events: "0:hold:300,6000:hold:60,16000:hold:15,30000:hold:300,36000:release",
    },
    { settings: { ...tooHot, alpha: 0.9999 }, rival: { method: "reversal", t0: "auto" } },
    { settings: { instance: "usa", alpha: 0.99 }, rival: { method: "reversal", alpha: 0.99999 } },
    { settings: { instance: "south-america", method: "merit" }, rival: { method: "merit", guide: "uniform" } },
    { settings: { instance: "europe", speed: 100_000 }, rival: { method: "merit", rules: "printed" } },
    { settings: { instance: "europe", method: "swap", budget: 100_000 }, rival: { method: "reversal" } },
    {
      settings: { instance: "usa", method: "local-merit", focus: 1, budget: 100_000 },
      rival: { method: "local-merit", focus: 4 },
    },
    {
      settings: { instance: "usa", method: "local-merit", focus: 4, budget: 100_000 },
      rival: { method: "local-merit", focus: 32 },
    },
    { settings: { ...OPENING, at: 0, landscape: "valleys", drop: ["greedy", "annealed"] } },
    {
      settings: { ...OPENING_CITIES, landscape: "visits", iterations: 60_000, speed: 3000 },
      events: "0:hold:170",
    },
    {
      settings: {
        instance: "europe",
        t0: 400,
        alpha: 0.999996,
        iterations: 510_000,
        speed: 30_000,
        overlay: "exposure",
      },
    },
  ];
}

/**
 * @param {number} lesson From 1.
 * @param {boolean} hasEil51 Whether the build has the paper's own example, which comes with TSPLIB.
 * @param {Partial<Settings>} [presentation]
 * @returns {Spec}
 */
export function lessonSpec(lesson, hasEil51, presentation = {}) {
  const { settings, rival = {}, events = "" } = presets(hasEil51)[lesson - 1];
  return makeSpec({ ...settings, ...presentation, view: "learn", lesson }, { rival, events: parseEvents(events) });
}
