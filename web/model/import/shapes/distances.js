/** @import { Cities, Symmetrize } from "../../../../wasm/types.js" */
/** @import { Reading } from "../types.js" */
import { foldMatrix } from "../../../../wasm/engine.js";
import { InputError } from "../../../../wasm/input-error.js";
import { FILE_FAULT } from "../../../text/file-faults.js";
import { SYMMETRIZED } from "../../../text/file-notes.js";
import { namesIfAny } from "../names.js";
import { addNote, Question, shown } from "../reading.js";

/**
 * What a matrix and a list of edges both come down to.
 * @typedef {object} Distances
 * @property {number} count
 * @property {Float64Array} full Row by row, with NaN both ways where the file gives a pair no distance.
 * @property {string[]} names One to a city, or none.
 * @property {(from: number, to: number, missing: number) => InputError} gapFault Tells of such a pair in the file's terms.
 */

/**
 * Has the engine fold a matrix under the user's rule, and turns its refusal of an asymmetric one into a question.
 * @template {{ unequalPairs: number }} T
 * @param {(rule: Symmetrize) => T} fold
 * @param {string[]} names
 * @param {Reading} reading
 */
export function foldOrAsk(fold, names, reading) {
  const rule = reading.corrections.symmetrize ?? "refuse";
  try {
    const folded = fold(rule);
    if (rule !== "refuse" && folded.unequalPairs > 0) {
      reading.report.chosen.symmetrize = rule;
      addNote(reading, SYMMETRIZED[rule], { count: folded.unequalPairs });
    }
    return folded;
  } catch (error) {
    if (!(error instanceof InputError && error.phrase.en.startsWith("the matrix is asymmetric"))) throw error;
    const { 0: a, 1: b, 2: there, 3: back } = error.values;
    const [from, to] = [a, b].map((city) =>
      names[Number(city) - 1] ? `${city} (${shown(names[Number(city) - 1])})` : city,
    );
    reading.report.chosen.symmetrize = "refuse";
    throw new Question("symmetrize", FILE_FAULT.asymmetric, { from, to, there, back });
  }
}

/**
 * @param {Distances} distances
 * @param {Reading} reading
 * @returns {Cities}
 */
export function citiesOfDistances({ count, full, names, gapFault }, reading) {
  const isGap = (/** @type {number} */ value, /** @type {number} */ at) =>
    Number.isNaN(value) && at % (count + 1) !== 0;
  const gap = full.findIndex(isGap);
  if (gap >= 0) throw gapFault(Math.floor(gap / count), gap % count, full.filter(isGap).length / 2);
  const { weights } = foldOrAsk((rule) => foldMatrix(full, count, rule), names, reading);
  return { name: reading.name, metric: "matrix", count, weights, ...namesIfAny(names) };
}
