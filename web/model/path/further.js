import { FURTHER_CHAPTER, FURTHER_SCENES as TEXT } from "../../text/path-further.js";
import { FORMULAS } from "../spec/formulas.js";
import { OPENING_CITIES } from "../spec/landscape-scope.js";
import { PRESETS, STRONGEST } from "../spec/presets.js";

/** The last chapter of the guided path: other moves, the law behind the rule, the door to the Lab, and a summary. */

/** The two runs that the reader switches between on thousands of cities. Each plays for about five seconds. */
export const ON_THOUSANDS = /** @type {const} */ ({
  reversal: { method: "reversal", budget: 1_000_000, iterations: "auto", speed: 200_000 },
  chained: { ...STRONGEST, budget: "off", iterations: 1000, speed: 200 },
});

/** Formulas to start from, in place of the rule of acceptance. */
export const RULES = { usual: FORMULAS.accept.builtIn, threshold: "delta < T", fixed: "0.01" };

/** @param {string} accept */
export const withRule = (accept) => ({ settings: { instance: "europe", budget: 100_000, accept } });

/** @type {import("./path.js").Chapter} */
export const FURTHER = {
  title: FURTHER_CHAPTER,
  scenes: [
    {
      name: "move",
      text: TEXT.move,
      usual: 1,
      settings: { ...OPENING_CITIES, ...PRESETS.fitted, landscape: "valleys" },
    },
    {
      name: "boltzmann",
      text: TEXT.boltzmann,
      usual: 2,
      settings: { ...OPENING_CITIES, landscape: "visits", iterations: 60_000, speed: 5000 },
      events: "0:hold:170",
    },
    {
      name: "chained",
      text: TEXT.chained,
      settings: { instance: "random-2000", tuning: STRONGEST.tuning, ...ON_THOUSANDS.reversal },
    },
    {
      name: "proof",
      text: TEXT.proof,
      settings: { instance: "random-40", layout: 173, ...STRONGEST, iterations: 250 },
    },
    { name: "formula", text: TEXT.formula, settings: withRule(RULES.usual).settings, opensIn: "lab" },
    { name: "summary", text: TEXT.summary, settings: { instance: "europe", ...PRESETS.fitted } },
  ],
};
