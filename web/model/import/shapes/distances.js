/** @import { Symmetrize } from "../../../../wasm/types.js" */
/** @import { Reading } from "../types.js" */
import { InputError } from "../../../../wasm/input-error.js";
import { FILE_FAULT } from "../../../text/file-faults.js";
import { SYMMETRIZED } from "../../../text/file-notes.js";
import { addNote, Question, shown } from "../reading.js";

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
