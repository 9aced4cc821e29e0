/** @import { Values, Wording } from "../../../wasm/input-error.js" */
/** @import { Cell, Corrections, Fix, Reading } from "./types.js" */
import { InputError } from "../../../wasm/input-error.js";

/** How readers fill in the report, and how they ask. */

/** A refusal that one of the corrections may answer. */
export class Question extends InputError {
  /**
   * @param {Fix} fix
   * @param {Wording} phrase
   * @param {Values} [values]
   */
  constructor(fix, phrase, values) {
    super(phrase, values);
    this.fix = fix;
  }
}

/**
 * @param {string} [name] What to call the cities, if the file does not say.
 * @param {Corrections} [corrections]
 * @returns {Reading}
 */
export function startReading(name = "", corrections = {}) {
  return { name, corrections, report: { chosen: {}, notes: [] } };
}

/**
 * The user's correction, or else the guess. Either goes on record.
 * @template {Fix} K
 * @param {Reading} reading
 * @param {K} key
 * @param {() => NonNullable<Corrections[K]>} guess
 */
export function choose({ corrections, report }, key, guess) {
  const value = corrections[key] ?? guess();
  report.chosen[key] = value;
  return value;
}

/**
 * @param {Reading} reading
 * @param {Wording} phrase
 * @param {Values} [values]
 */
export function addNote({ report }, phrase, values) {
  report.notes.push({ phrase, values });
}

/**
 * Notes a guess, unless the user has settled the matter.
 * @param {Reading} reading
 * @param {Fix} fix
 * @param {Wording} phrase
 * @param {Values} [values]
 */
export function noteGuess({ corrections, report }, fix, phrase, values) {
  if (corrections[fix] === undefined) report.notes.push({ phrase, values, fix });
}

/**
 * A file's text, short enough for a message.
 * @param {Cell | undefined} cell
 */
export function shown(cell = "") {
  const text = String(cell);
  return text.length > 40 ? `${text.slice(0, 40)}…` : text;
}

/**
 * The index of what the user called by its name or by its number from 1, or -1.
 * @param {string[]} labels
 * @param {string} wanted
 */
export function indexAmong(labels, wanted) {
  if (/^\d+$/.test(wanted) && Number(wanted) >= 1 && Number(wanted) <= labels.length) return Number(wanted) - 1;
  return labels.findIndex((label) => label.toLowerCase() === wanted.trim().toLowerCase());
}
