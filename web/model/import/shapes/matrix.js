/** @import { Cities } from "../../../../wasm/types.js" */
/** @import { Reading, Row, Shape } from "../types.js" */
import { foldMatrix } from "../../../../wasm/engine.js";
import { InputError } from "../../../../wasm/input-error.js";
import { FILE_FAULT } from "../../../text/file-faults.js";
import { FILE_NOTE } from "../../../text/file-notes.js";
import { MAX_MATRIX_CITIES } from "../../catalogue.js";
import { chooseDecimal, isNumbering, isVoid, parseNumber } from "../cells/numbers.js";
import { nameInCell, namesIfAny } from "../names.js";
import { addNote, Question, shown } from "../reading.js";
import { foldOrAsk } from "./distances.js";
import { checkPreamble, filledWidth, firstWithNumbers } from "./frame.js";
import { bareShape } from "./matrix-bare.js";
import { labelledShape } from "./matrix-labelled.js";

/** What stands in the unused half of a triangle. */
const GAP = /^[-–—xX*]{0,3}$/;

/** @param {number} count */
export function checkMatrixSize(count) {
  if (count > MAX_MATRIX_CITIES) throw new InputError(FILE_FAULT.matrixTooLarge, { limit: MAX_MATRIX_CITIES });
}

/** @param {Shape} shape */
function* rowsOf({ body, firstCity, spread }) {
  for (const [i, row] of body.entries()) {
    yield { line: row.line, city: firstCity + i, cells: spread(row.cells(), firstCity + i) };
  }
}

/**
 * Every distance, row by row, with NaN where a cell is empty.
 * @param {Shape} shape
 * @param {Reading} reading
 */
function readCells(shape, reading) {
  const { count } = shape;
  const decimal = chooseDecimal(rowsOf(shape), false, reading);
  const full = new Float64Array(count * count).fill(Number.NaN);
  for (const { line, city, cells } of rowsOf(shape)) {
    const found = filledWidth(cells);
    if (found > count) throw new InputError(FILE_FAULT.matrixRow, { line, expected: count, found });
    for (let to = 0; to < found; to++) {
      const cell = cells[to];
      const value = parseNumber(cell, decimal);
      if (value >= 0 && value <= Number.MAX_VALUE) {
        full[city * count + to] = value;
      } else if (to !== city && !GAP.test(String(cell))) {
        const values = { line, to: to + 1, text: shown(cell) };
        throw new InputError(value < 0 ? FILE_FAULT.negativeDistance : FILE_FAULT.notDistance, values);
      }
    }
  }
  return full;
}

/**
 * Mirrors a triangle. A gap anywhere else is refused: it may be a lost cell, which shifts the rest of its row.
 * @param {Float64Array} full
 * @param {Shape} shape
 */
function fillGaps(full, { count, body, firstCity }) {
  /** @param {number} at */
  const sideOf = (at) => Math.sign((at % count) - Math.floor(at / count));
  const filled = new Set();
  for (let at = 0; at < full.length && filled.size < 2; at++) {
    if (!Number.isNaN(full[at]) && sideOf(at) !== 0) filled.add(sideOf(at));
  }
  for (let at = 0; at < full.length; at++) {
    if (!Number.isNaN(full[at]) || sideOf(at) === 0) continue;
    const [from, to] = [Math.floor(at / count), at % count];
    if (filled.size === 0 || filled.has(sideOf(at))) {
      throw new InputError(FILE_FAULT.missingDistance, { line: body[Math.max(0, from - firstCity)].line, to: to + 1 });
    }
    full[at] = full[to * count + from];
  }
}

/**
 * @param {Shape} shape
 * @param {Reading} reading
 * @returns {Cities}
 */
export function readMatrix(shape, reading) {
  const { above, body, count, labels, firstCity } = shape;
  checkMatrixSize(count);
  const lastCells = shape.spread(body[body.length - 1].cells(), body.length - 1);
  const lacksEmptyRow = firstCity === 0 && body.length === count - 1 && lastCells.slice(0, -1).every(isVoid);
  if (firstCity + body.length !== count && !lacksEmptyRow) {
    const line = body[Math.min(count, body.length - 1)].line;
    throw new Question("format", FILE_FAULT.notSquare, { line, columns: count, rows: body.length });
  }
  checkPreamble(above, count, reading);
  const full = readCells(shape, reading);
  fillGaps(full, shape);
  if (body.some((_, city) => full[city * count + city] > 0)) addNote(reading, FILE_NOTE.diagonal);
  const names = labels.length === count ? labels.map(nameInCell) : [];
  const { weights } = foldOrAsk((rule) => foldMatrix(full, count, rule), names, reading);
  return { name: reading.name, metric: "matrix", count, weights, ...namesIfAny(names) };
}

/**
 * Tells a distance matrix from a table, and finds where its numbers are.
 * @param {Row[]} rows
 * @param {Reading} reading
 * @returns {Shape | null}
 */
export function findMatrix(rows, reading) {
  const found = firstWithNumbers(rows);
  const first = found < 0 ? Math.min(rows.length - 1, 2) : found;
  // The first rows of a lower triangle hold fewer than two numbers, and a header of numbers holds more.
  const starts = [first - 2, first - 1, first, first + 1].filter((start) => start >= 0 && start < rows.length);
  for (const start of starts) {
    const shape = start > 0 && labelledShape(rows, start, reading);
    if (shape) return shape;
  }
  const numbers = rows[first].cells().filter((cell) => cell !== "");
  const isNumberedTop = numbers.length > 2 && rows.length - first === numbers.length + 1 && isNumbering(numbers);
  const isForced = reading.corrections.format === "matrix";
  for (const start of isNumberedTop ? [first + 1] : starts.filter((start) => start <= first)) {
    const cells = rows[start].cells();
    const isSlope = rows[first + 1] && filledWidth(rows[first + 1].cells()) === filledWidth(rows[first].cells()) + 1;
    if (start < first && !isSlope && (cells.length < rows[first].cells().length || isForced)) continue;
    const shape = bareShape(rows, start, reading);
    if (shape) return shape;
  }
  return null;
}
