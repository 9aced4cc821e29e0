/** @import { Values, Wording } from "../../../wasm/input-error.js" */
/** @import { Cell, Corrections, Fix, Reading } from "./types.js" */
import { InputError } from "../../../wasm/input-error.js";
import { FILE_FAULT } from "../../text/file-faults.js";
import { FILE_NOTE } from "../../text/file-notes.js";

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
  const [name, ...names] = [wanted, ...labels].map((label) => label.trim().toLowerCase());
  // A nested key also answers to its first or last part.
  const isPart = (/** @type {string} */ label) => label.endsWith(`.${name}`) || label.startsWith(`${name}.`);
  return names.includes(name) || names.filter(isPart).length > 1 ? names.indexOf(name) : names.findIndex(isPart);
}

/**
 * The sheet of a workbook, or the list in another file, that the user chose, if any.
 * @param {string[]} names
 * @param {Reading} reading
 * @param {number} [usual] The one that is read otherwise.
 */
export function chooseSheet(names, { corrections: { sheet }, report }, usual = 0) {
  report.sheets = names;
  const index = sheet === undefined ? undefined : indexAmong(names, sheet);
  if (index === -1) {
    throw new Question("sheet", FILE_FAULT.noSuchSheet, {
      sheet: shown(sheet),
      sheets: names.slice(0, 20).map(shown).join(", "),
    });
  }
  report.chosen.sheet = String((index ?? usual) + 1);
  return index;
}

/**
 * Which of a file's measures, such as metres and seconds, is the distance: the user's choice, or else the first.
 * @param {string[]} labels
 * @param {Reading} reading
 * @param {number[]} [likely] Those of the labels that are measures.
 */
export function chooseMeasure(labels, reading, likely = [...labels.keys()]) {
  const { measure } = reading.corrections;
  const nameOf = (/** @type {number} */ i) => (labels[i] ? `"${shown(labels[i])}"` : i + 1);
  const measures = likely.slice(0, 8).map(nameOf).join(", ");
  const index = measure === undefined ? likely[0] : indexAmong(labels, measure);
  reading.report.measures = labels.map(shown);
  if (index < 0) throw new Question("measure", FILE_FAULT.noSuchMeasure, { measure: shown(measure), measures });
  reading.report.chosen.measure = String(index + 1);
  const phrase = reading.report.chosen.format === "edges" ? FILE_NOTE.measureColumn : FILE_NOTE.measure;
  if (likely.length > 1) noteGuess(reading, "measure", phrase, { measure: nameOf(index), measures });
  return index;
}

/**
 * What another reading would give, or null if it would be refused. Nothing goes on record.
 * @template T
 * @param {(trial: Reading) => T} read
 * @param {Reading} reading How far it has got.
 */
export function tryReading(read, { name, corrections, report }) {
  try {
    return read({ name, corrections, report: { chosen: { ...report.chosen }, notes: [] } });
  } catch (error) {
    if (error instanceof InputError) return null;
    throw error;
  }
}

/**
 * Reads rows that are not lines of the file, so that notes and refusals speak of entries.
 * @template T
 * @param {Reading} reading
 * @param {() => T} read
 */
export function byEntries({ report: { notes } }, read) {
  /** @param {Wording} phrase */
  const reworded = ({ en, es }) => ({ en: en.replace("line {", "entry {"), es: es?.replace("línea {", "entrada {") });
  const earlier = notes.length;
  try {
    return read();
  } catch (error) {
    if (error instanceof Question) throw new Question(error.fix, reworded(error.phrase), error.values);
    throw error instanceof InputError ? new InputError(reworded(error.phrase), error.values) : error;
  } finally {
    for (const note of notes.slice(earlier)) note.phrase = reworded(note.phrase);
  }
}
