/** @import { Cities } from "../../../../wasm/types.js" */
/** @import { Cell, Collected, Reading, Row } from "../types.js" */
import { FILE_FAULT } from "../../../text/file-faults.js";
import { SHAPE_DOUBT } from "../../../text/file-notes.js";
import { namesCoordinates, roleOf } from "../cells/labels.js";
import { isNumbering, isNumeric, isText } from "../cells/numbers.js";
import { MAX_ROWS } from "../limits.js";
import { byEntries, noteGuess, Question, tryReading } from "../reading.js";
import { checkPreamble, filledWidth } from "./frame.js";
import { readTable } from "./table.js";

/** A row of x and a row of y, perhaps with labels and a row of names: a table on its side. */

export const MOST_SIDEWAYS_ROWS = 12;

/** Up to this many cells may as well be one city, with an id, a population and the like. */
const NARROW = 6;

/** The kind of a row shows in this many cells. */
const SAMPLE = 100;

/**
 * A row's cells, with a label such as "x =" apart from its first number.
 * @param {Row} row
 * @returns {Cell[]}
 */
function cellsOf(row) {
  const cells = row.words?.(MAX_ROWS) ?? row.cells(MAX_ROWS);
  const [, label, number] = /^(\p{L}{1,20}) ?[=: ] ?([-\d.]+)$/u.exec(String(cells[0])) ?? [];
  if (label) return cells.toSpliced(0, 1, label, number);
  return /^[=:]$/.test(String(cells[1])) ? cells.toSpliced(1, 1) : cells;
}

/**
 * Whether rows are coordinates: by their labels, or because there are two and they are long.
 * @param {Cell[][]} rows
 * @param {number} width
 * @param {() => boolean} isTable Whether they can also be read the usual way up.
 * @param {Reading} reading
 */
function liesSideways(rows, width, isTable, reading) {
  const side = rows.map(([cell]) => cell);
  const numeric = rows
    .map((cells) => cells.slice(1, Math.min(width, SAMPLE)))
    .filter((cells) => isNumeric(cells[0]) && cells.filter(isNumeric).length > 0.8 * cells.length);
  if (width < 3 || numeric.length < 2 || namesCoordinates(rows[0].slice(0, SAMPLE))) return false;
  // Norte and Este label coordinates, but in this place they name regions.
  const isLabelled =
    namesCoordinates(side) && side.every((cell) => roleOf(cell)?.exact && !/norte/i.test(String(cell)));
  if (isLabelled || (namesCoordinates(side) && width > NARROW)) {
    if (rows.length === 2 ? width > 3 : !isTable()) return true;
  } else if (width > NARROW) {
    const isPair =
      rows.length === 2 || (rows.length === 3 && numeric.filter((cells) => !isNumbering(cells)).length === 2);
    if (!isPair || !(side.some(isText) || isNumbering(side)) || !isTable()) return isPair;
  } else {
    if (
      rows.length > 2 ||
      !rows.flat().every((cell) => cell === "" || isNumeric(cell)) ||
      (isNumbering(side) && (width < 5 || isTable()))
    )
      return false;
    if (width > 4 || !isTable()) {
      if (width < 5) noteGuess(reading, "format", SHAPE_DOUBT.rowsOrTable);
      return true;
    }
  }
  noteGuess(reading, "format", SHAPE_DOUBT.tableOrRows);
  return false;
}

/**
 * Null if the table is the usual way up.
 * @param {Collected} grid
 * @param {Reading} reading
 * @returns {Cities | null}
 */
export function readSideways(grid, reading) {
  if (grid.rows.length > MOST_SIDEWAYS_ROWS || grid.origin === "records") return null;
  const all = grid.rows.map(cellsOf);
  const width = Math.max(...all.map(filledWidth));
  const isTitle = (/** @type {Cell[]} */ cells) =>
    filledWidth(cells) === 1 ||
    (filledWidth(cells) < width && isText(cells[0]) && 2 * cells.filter(isText).length > filledWidth(cells));
  const start = Math.max(
    0,
    all.findIndex((cells) => !isTitle(cells)),
  );
  const rows = all.slice(start);
  const isTable = () => tryReading((trial) => readTable(grid, trial), reading) !== null;
  const hasHeader = all.slice(0, start).some((cells) => namesCoordinates(cells.slice(0, SAMPLE)));
  if (reading.corrections.format !== "rows" && (hasHeader || !liesSideways(rows, width, isTable, reading))) return null;

  reading.report.chosen.format = "rows";
  const short = rows.findIndex((cells) => filledWidth(cells) !== width);
  if (short >= 0) {
    throw new Question("format", FILE_FAULT.rowWidth, {
      line: grid.rows[start + short].line,
      expected: width,
      found: filledWidth(rows[short]),
    });
  }
  const origin = rows.every(([cell]) => isText(cell)) ? "records" : "lists";
  const turned = Array.from({ length: width }, (_, i) => ({
    line: i + Number(origin === "lists"),
    marked: false,
    cells: () => rows.map((cells) => cells[i]),
  }));
  const cities = byEntries(reading, () => readTable({ rows: turned, comments: [], origin }, reading));
  checkPreamble(grid.rows.slice(0, start), [cities.count], reading);
  return cities;
}
