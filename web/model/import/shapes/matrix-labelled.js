/** @import { Cell, Reading, Row, Shape } from "../types.js" */
import { FILE_NOTE } from "../../../text/file-notes.js";
import { roleOf } from "../cells/labels.js";
import { isLabel, isNumbering, isVoid, isZeroOrVoid, TOP } from "../cells/numbers.js";
import { tidyName } from "../names.js";
import { addNote, shown } from "../reading.js";
import { filledWidth, isTotalLabel } from "./frame.js";

/** @param {Cell} [cell] */
const keyOf = (cell) => tidyName(String(cell ?? "").slice(0, 200)).toLowerCase();

/**
 * The column, among the first or the last, whose cells are mostly labels from elsewhere in the header.
 * @param {Cell[]} header
 * @param {Cell[][]} top
 */
function findSide(header, top) {
  const keys = header.map(keyOf);
  const first = top[0].findIndex((cell) => cell !== "");
  const inner = [first + 1, first + 2, first + 3].filter(
    (column) => top.length > 2 && top.every((cells) => isLabel(cells[column]) && header.includes(cells[column])),
  );
  return [first, Math.max(...[header, ...top].map(filledWidth)) - 1, ...inner].find((column) => {
    const side = top.map((cells) => keyOf(cells[column]));
    return 2 * side.filter((key) => key && key !== keys[column] && keys.includes(key)).length > top.length;
  });
}

/**
 * Where every row has its column, those before them that hold figures, and those after them that say so.
 * @param {Cell[]} header
 * @param {number[]} columns
 * @param {Row[]} body
 * @param {number} side
 */
function figureColumns(header, columns, body, side) {
  if (columns.length <= body.length || body.length < 3) return [];
  const names = new Set(body.map((row) => keyOf(row.cells()[side])));
  const own = columns.filter((i) => names.has(keyOf(header[i])));
  if (own.length < body.length) return [];
  return columns.filter((i) => !names.has(keyOf(header[i])) && (i < own[0] || roleOf(header[i])?.exact));
}

/**
 * Each row's own column. A label that is spelt two ways is found by its place on the diagonal.
 * @param {Row[]} body
 * @param {Cell[]} labels
 * @param {Cell[]} header
 * @param {number[]} columns
 */
function matchColumns(body, labels, header, columns) {
  const keys = header.map(keyOf);
  const free = new Set(columns);
  /** @type {(row: number, fits: (column: number) => boolean) => number | undefined} */
  const take = (row, fits) => {
    const column = [columns[row], ...free].find((other) => free.has(other) && fits(other));
    return column !== undefined && free.delete(column) ? column : undefined;
  };
  const byLabel = labels.map(keyOf).map((key, row) => take(row, (column) => keys[column] === key));
  return byLabel.map((column, row) => {
    const cells = column === undefined ? body[row].cells() : [];
    return column ?? take(row, (other) => isZeroOrVoid(cells[other])) ?? take(row, () => true) ?? -1;
  });
}

/**
 * A matrix whose rows carry the labels of its header, in any order and give or take a few spellings.
 * @param {Row[]} rows
 * @param {number} start The row under the header.
 * @param {Reading} reading
 * @returns {Shape | null}
 */
export function labelledShape(rows, start, reading) {
  const body = rows.slice(start);
  const top = body.slice(0, TOP).map((row) => row.cells());
  if (top.length < 2) return null;
  const given = rows[start - 1].cells();
  const lacksCorner = given.length === top[top.length - 1].length - 1 && given[0] !== "";
  const header = lacksCorner ? ["", ...given] : given;
  const side = findSide(header, top);
  if (side === undefined) return null;

  const labelled = [...header.keys()].filter((i) => i !== side && header[i] !== "");
  const figures = figureColumns(header, labelled, body, side);
  const holdsNoDistances = (/** @type {number} */ i) =>
    figures.includes(i) || isTotalLabel(header[i]) || top.every((cells) => isLabel(cells[i]));
  const columns = labelled.filter((i) => !holdsNoDistances(i));
  if (body.length > 2 * columns.length) return null;

  // The first row and column of a bare symmetric matrix match too, but there the corner is a distance like the rest.
  const corner = header[side];
  const hasWords = columns.some((i) => isLabel(header[i]));
  const isNumbered = corner === "" && (top[0][columns[0]] !== "" || isNumbering(columns.map((i) => header[i])));
  if (!isLabel(corner) && !isNumbered && !(hasWords && isVoid(corner))) return null;

  // Two or three numbered columns are how pandas writes a table that has no labels.
  const isSquare = body.length === columns.length && top.every((cells, i) => isZeroOrVoid(cells[columns[i]]));
  if (!hasWords && columns.length < 4 && !isSquare) return null;

  const others = labelled.filter(holdsNoDistances).map((i) => shown(header[i]));
  if (others.length > 0) addNote(reading, FILE_NOTE.notDistances, { columns: others.slice(0, 5).join(", ") });
  const labels = body.map((row) => row.cells()[side]);
  // Rows numbered from 0 may stand against columns numbered from 1.
  const order = !hasWords && isSquare ? columns : matchColumns(body, labels, header, columns);
  const width = Math.max(side, ...labelled) + 1;
  return {
    above: rows.slice(0, start - 1),
    body,
    count: columns.length,
    labels: hasWords ? labels : [],
    firstCity: 0,
    spread: (cells) => [...order.map((column) => cells[column] ?? ""), ...cells.slice(width)],
  };
}
