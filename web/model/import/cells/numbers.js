/** @import { Cell, Decimal, Reading } from "../types.js" */
import { FILE_FAULT } from "../../../text/file-faults.js";
import { FILE_NOTE } from "../../../text/file-notes.js";
import { choose, noteGuess, Question, shown } from "../reading.js";
import { isAngle } from "./degrees.js";

/** Numbers with a decimal point or comma, and with or without marks between their thousands. */

const FORMS = {
  point: {
    plain: /^[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?$/i,
    grouped: /^[+-]?[1-9]\d{0,2}(?:[, '’]\d{3})+(?:\.\d+)?$/,
    marks: /[, '’]/g,
  },
  comma: {
    plain: /^[+-]?\d+(?:,\d+)?(?:e[+-]?\d+)?$/i,
    grouped: /^[+-]?[1-9]\d{0,2}(?:[. '’]\d{3})+(?:,\d+)?$/,
    marks: /[. '’]/g,
  },
};

/** What programs and spreadsheets write where a number should be. */
const NO_NUMBER = /^(?:[+-]?(?:nan|inf|infinity|∞)|n\/?a|null|#[A-Z/0¡¿]+[!?]?)$/i;

/**
 * NaN if the cell is not a number.
 * @param {Cell | undefined} cell
 * @param {Decimal} decimal
 * @returns {number}
 */
export function parseNumber(cell, decimal) {
  if (typeof cell !== "string") return cell ?? Number.NaN;
  const { plain, grouped, marks } = FORMS[decimal];
  if (plain.test(cell)) return Number(decimal === "point" ? cell : cell.replace(",", "."));
  if (grouped.test(cell)) return Number(cell.replace(marks, "").replace(",", "."));
  const ascii = /[^ -~]/.test(cell) ? cell.normalize("NFKC").replace(/^[−–]/, "-") : cell;
  return ascii === cell ? Number.NaN : parseNumber(ascii, decimal);
}

/**
 * The cell's value under whichever decimal mark gives it one: good enough to tell the shape of a table.
 * @param {Cell} [cell]
 */
export function roughNumber(cell) {
  const value = parseNumber(cell, "point");
  return Number.isNaN(value) ? parseNumber(cell, "comma") : value;
}

/**
 * Whether the cell stands where a number does. "NaN" counts, so that it is refused and not taken for a label.
 * @param {Cell} [cell]
 */
export function isNumeric(cell) {
  return !Number.isNaN(roughNumber(cell)) || NO_NUMBER.test(String(cell)) || isAngle(cell);
}

/** @param {Cell} [cell] */
export function isText(cell = "") {
  return cell !== "" && !isNumeric(cell);
}

/**
 * Whether the cells number their rows: a count in steps of one, or 0 or 1 upwards in any order.
 * @param {(Cell | undefined)[]} cells
 */
export function isNumbering(cells) {
  const values = cells.map(roughNumber);
  const sorted = values.toSorted((a, b) => a - b);
  const [least] = sorted;
  if (!Number.isInteger(least) || sorted.some((value, i) => value !== least + i)) return false;
  return least === 0 || least === 1 || (least > 0 && values.length > 2 && values.every((v, i) => v === sorted[i]));
}

/**
 * The first number that reads one way only decides for the file. If there is none, "1,234" is a guess or a question.
 * @param {Iterable<{ line: number, cells: (Cell | undefined)[] }>} rows The cells that must be numbers.
 * @param {boolean} areDegrees
 * @param {Reading} reading
 * @returns {Decimal}
 */
function guessDecimal(rows, areDegrees, reading) {
  let open = null;
  let hasHundreds = false;
  let hasUnmarkedThousands = false;
  for (const { line, cells } of rows) {
    for (const cell of cells) {
      if (typeof cell !== "string") continue;
      if (!cell.includes(".") && !cell.includes(",")) {
        hasHundreds ||= /^-?\d{3}$/.test(cell);
        hasUnmarkedThousands ||= /^-?\d{4}/.test(cell);
        continue;
      }
      const [asPoint, asComma] = [parseNumber(cell, "point"), parseNumber(cell, "comma")].map((v) => !Number.isNaN(v));
      if (asPoint !== asComma) return asPoint ? "point" : "comma";
      if (asPoint) open ??= { line, text: cell };
    }
  }
  if (!open) return "point";
  const mark = open.text.includes(",") ? "comma" : "point";
  const { separator } = reading.report.chosen;
  const isUsual = mark === "point" && (separator === "comma" || separator === "space");
  if (areDegrees || hasUnmarkedThousands || isUsual) return mark;
  const values = { line: open.line, text: shown(open.text), whole: open.text.replace(/[.,]/, "") };
  const isLikely = !hasHundreds && (mark === "point" || separator !== "comma");
  if (!isLikely) throw new Question("decimal", FILE_FAULT.decimalOrThousands, values);
  noteGuess(reading, "decimal", FILE_NOTE.decimal, values);
  return mark;
}

/** @type {typeof guessDecimal} */
export function chooseDecimal(rows, areDegrees, reading) {
  return choose(reading, "decimal", () => guessDecimal(rows, areDegrees, reading));
}

/** A matrix's shape shows in this many rows. */
export const TOP = 12;

/**
 * What people write for the distance from a city to itself, other than a number.
 * @param {Cell} [cell]
 */
export function isVoid(cell = "") {
  return /^(?:[-–—xX*]{0,3}|\+?inf(?:inity)?|∞|nan?|n\/a|null)$/i.test(String(cell));
}

/** @param {Cell} [cell] */
export const isZeroOrVoid = (cell) => isVoid(cell) || roughNumber(cell) === 0;

/** @param {Cell} [cell] */
export const isLabel = (cell) => isText(cell) && !isVoid(cell);
