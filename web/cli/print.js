/** @import { Result } from "../model/solve/solve.js" */
/** @import { Settings } from "../model/spec/settings.js" */

import { isOpen } from "../model/cities/route.js";
import { percentAbove } from "../model/format/percent-above.js";
import { FORMULA_KEYS } from "../model/spec/formulas.js";
import { clearProgress } from "./progress-line.js";

/**
 * The user's own tour. `givenLength` is on the costs that the search used, and `givenDirected` on one-way costs as
 * given.
 * @typedef {{ givenLength?: number, givenDirected?: number }} Given
 */

const STOPS = {
  trivial: "there is only one tour",
  frozen: "frozen",
  stale: "the last passes found nothing better",
  budget: "the budget is spent",
  iterations: "the iteration count is reached",
  "too-hot": "still hot, under a schedule too slow to cool it",
  fault: "a formula gave no number",
  seconds: "the time is up",
  interrupted: "interrupted",
};

/**
 * One line with no control characters: a file's text must not steer the terminal.
 * @param {string} text
 */
export function printable(text) {
  return text.replace(/\p{Cc}+/gu, " ");
}

/**
 * JSON that cannot steer the terminal. JSON.stringify escapes only the controls below the space, and leaves the others,
 * such as U+009B, raw. They can only be inside a string, where an escape means the same.
 * @param {string} json
 */
export function printableJson(json) {
  return json.replace(/[\u007f-\u009f]/g, (control) => `\\u00${control.charCodeAt(0).toString(16)}`);
}

/**
 * A remark beside the result, kept off standard output.
 * @param {string} text
 */
export function note(text) {
  clearProgress();
  console.error(`recocido: ${printable(text)}`);
}

/**
 * Writes to standard output, and tells whether anyone is still reading it.
 * @param {string} text
 * @returns {Promise<boolean>}
 */
export function written(text) {
  clearProgress();
  return new Promise((resolve) => process.stdout.write(text, (error) => resolve(!error)));
}

/** @param {Settings} settings */
function describeMethod({ method, rules, guide, focus }) {
  if (method === "local-merit") return `${method} (focus ${focus})`;
  if (method !== "merit") return method;
  return `merit (${rules} rules${guide === "uniform" ? ", uniform guide" : ""})`;
}

/**
 * @param {Result & Given} result
 * @param {Settings} settings
 * @param {{ asJson: boolean, oneWay?: boolean }} how `oneWay` is the cities'.
 */
export function formatResult(result, settings, { asJson, oneWay }) {
  if (asJson) return printableJson(JSON.stringify(result));
  const { instance, cities, seed, length, optimum, iterations, seconds, stop, link, givenLength } = result;
  // On one-way cities, these two only repeat the lengths.
  const { directed, givenDirected } = oneWay ? {} : result;
  const asGiven = directed
    ? `\n  directed    ${directed.length}, in its better direction on the matrix as given; the search did not use the directions`
    : "";
  const gap = optimum === null ? "" : `, ${percentAbove(length, optimum).toFixed(2)}% above the optimum of ${optimum}`;
  const givenOneWay = givenDirected === undefined ? "" : `; directed ${givenDirected}`;
  const given = givenLength === undefined ? "" : `\n  your tour   ${givenLength}${givenOneWay}`;
  const formulas = FORMULA_KEYS.filter((key) => settings[key]).map(
    (key) => `\n  ${key.padEnd(12)}${printable(settings[key])}`,
  );
  return `${printable(instance)}, ${cities} ${cities === 1 ? "city" : "cities"}, ${oneWay ? "one-way costs, " : ""}${isOpen(settings) ? "open route, " : ""}${describeMethod(settings)}, seed ${seed}${formulas.join("")}
  length      ${length}${gap}${asGiven}
  iterations  ${iterations} in ${seconds.toFixed(3)} s; ${STOPS[stop]}
  link        ${link.length > 1000 ? `(${link.length} characters with the cities in it; --json prints it)` : link}${given}`;
}
