/** @import { Reading, Row } from "../types.js" */
import { InputError } from "../../../../wasm/input-error.js";
import { FILE_FAULT } from "../../../text/file-faults.js";
import { FILE_NOTE } from "../../../text/file-notes.js";
import { MAX_MATRIX_CITIES } from "../../catalogue.js";
import { isUnitsRow } from "../cells/labels.js";
import { isText } from "../cells/numbers.js";
import { MAX_COLUMNS, MAX_ROWS, tooManyCities } from "../limits.js";
import { addNote, choose, Question } from "../reading.js";
import { filledWidth, firstWithNumbers, isTotalLabel } from "./frame.js";
import { checkMatrixSize, findMatrix, readMatrix } from "./matrix.js";
import { readTable } from "./table.js";

/** Rows of cells, from text or from a workbook, which hold a table or a matrix. */

/** Comments past this many are not looked at for a header or a city. */
const MAX_COMMENTS = 10_000;

/**
 * Sets comments aside, and stops at the limit. "#1 Depot" is a name, where other rows start with one.
 * @param {Iterable<Row>} source
 * @param {Reading} reading
 */
export function collectRows(source, reading) {
  const skip = choose(reading, "skip", () => 0);
  const keepsAll = reading.corrections.comments === "no";
  /** @type {Row[]} */
  let rows = [];
  /** @type {Row[]} */
  let comments = [];
  let commentCount = 0;
  for (const row of source) {
    if (row.line <= skip) continue;
    const isComment = row.marked && !keepsAll;
    if (isComment && ++commentCount <= MAX_COMMENTS) comments.push(row);
    if (!isComment && rows.push(row) > MAX_ROWS) throw tooManyCities();
  }
  if (comments.length > 0 && (rows.length === 0 || isText(rows[rows.length - 1].cells()[0]))) {
    const numbered = new Set(comments.filter((row) => /^#\d/.test(String(row.cells()[0]))));
    if (numbered.size > 0 && commentCount > MAX_COMMENTS) throw new Question("comments", FILE_FAULT.manyMarked);
    if (numbered.size > 0) rows = [...rows, ...numbered].sort((a, b) => a.line - b.line);
    comments = comments.filter((row) => !numbered.has(row));
  }
  if (comments.length > 0 || keepsAll) choose(reading, "comments", () => "yes");
  return { rows, comments };
}

/**
 * @param {Iterable<Row>} source
 * @param {Reading} reading
 */
export function readGrid(source, reading) {
  const { rows, comments } = collectRows(source, reading);
  if (rows.length === 0) throw new InputError(FILE_FAULT.empty);
  const { corrections, report } = reading;
  const first = firstWithNumbers(rows);
  const width = filledWidth(rows[Math.max(0, first)].cells());
  if (first > 1 && filledWidth(rows[first - 2].cells()) > 1 && isUnitsRow(rows[first - 1].cells())) {
    addNote(reading, FILE_NOTE.units, { line: rows.splice(first - 1, 1)[0].line });
  }
  if (width > MAX_COLUMNS || Math.min(width, rows.length) > MAX_MATRIX_CITIES + 100) checkMatrixSize(width);

  const wantsTable = corrections.format === "table" || (!corrections.format && corrections.x !== undefined);
  const last = rows[rows.length - 1];
  const hasTotals = rows.length > 3 && isTotalLabel(last.cells()[0]);
  const shape = wantsTable ? null : findMatrix(hasTotals ? rows.slice(0, -1) : rows, reading);
  report.chosen.format = shape ? "matrix" : (corrections.format ?? "table");
  if (report.chosen.format === "table") return readTable(rows, comments, reading);
  if (!shape) throw new Question("format", FILE_FAULT.noMatrix, { line: rows[0].line });
  if (hasTotals) addNote(reading, FILE_NOTE.totals, { line: last.line });
  return readMatrix(shape, reading);
}
