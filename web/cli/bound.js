/** @import { Command } from "./arguments.js" */

import { boundOf } from "../model/cities/measure.js";
import { isOpen } from "../model/cities/route.js";
import { whichCosts } from "../model/cities/true-cost.js";
import { percentAbove } from "../model/format/percent-above.js";
import { JSON_FLAG } from "./arguments.js";
import { INPUT_FLAGS, openRoute } from "./input.js";
import { releaseNotes } from "./notes.js";

/** @type {Command} */
export const bound = {
  summary: "Print the Held-Karp bound: no tour is shorter.",
  operands: ["INSTANCE"],
  flags: { ...JSON_FLAG, ...INPUT_FLAGS },
  settings: ["layout", "route", "first", "last"],

  async run(given) {
    const { problem, spec } = await openRoute(given);
    const { cities } = problem;
    const optimum = isOpen(spec.settings) ? null : problem.optimum;
    const bound = boundOf(cities, spec.settings);
    const { costs } = whichCosts(cities);
    releaseNotes();
    if ("json" in given.flags) return console.log(JSON.stringify({ cities: cities.count, bound, optimum, costs }));
    const gap =
      optimum === null ? "" : `, ${(-percentAbove(bound, optimum)).toFixed(2)}% below the optimum of ${optimum}`;
    console.log(`cities  ${cities.count}\nbound   ${bound}${gap}${costs ? `\ncosts   ${costs}` : ""}`);
  },
};
