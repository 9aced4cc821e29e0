/** @import { Cell, Grid, Options, Row, Step } from "../types.js" */
import { mode } from "d3-array";
import { MAX_CITIES } from "../../cities/catalogue.js";
import { findReshaping } from "../cells/compound.js";
import { columnsOf, filledWidth } from "../cells/counting.js";
import { endsInSum, isNumbering, isNumeric } from "../cells/numbers.js";
import { columnsFor, isTotalLabel } from "../cells/vocabulary.js";
import { chooseNames, columnNames, PREVIEW, previewOf } from "../choices.js";
import { DISTANCES_3D, knownMetric } from "../corrections.js";
import { guess, note, Refusal, shown } from "../findings.js";
import { checkMatrixSize, MAX_COLUMNS, tooManyCities } from "../limits.js";
import { nameInCell, namesIfAny } from "../names.js";
import { EXPORTED_LABEL, otherColumns } from "../other-columns.js";
import { areSharedCodes, choosePair, likeliestNames } from "./columns.js";
import { chooseDistance, readCoordinates } from "./coordinates.js";
import { fitHeader, splitAtHeader } from "./header.js";
import { aboutRows, checkAbove, endsInMarker, statesCount } from "./surroundings.js";

/** A table with one city to a row. */

/** Columns are guessed from this many cells at the top. */
const SAMPLE_CELLS = 5000;

/**
 * Whether we exported it. Its few small numbers, or its cities' names, may happen to look like something else.
 * @param {Grid} grid
 */
export const isOwnTable = ({ rows, rest }) =>
  !rest && /^order,city,name,(?:x,y|latitude),/.test(rows[0].cells().join());

/**
 * The top of a table, column by column, and `cellsOf`, which gives any of its rows those columns.
 * @param {Pick<Row, "cells" | "text"> | undefined} header
 * @param {Row[]} body
 * @param {Grid} grid
 * @param {Options} options
 */
function* sampleTable(header, body, { origin, separator }, options) {
  const firstWidth = body[0].cells().length;
  if (firstWidth > MAX_COLUMNS) checkMatrixSize(firstWidth);
  const raw = body.slice(0, Math.max(PREVIEW.rows, SAMPLE_CELLS / (firstWidth || 1))).map((row) => row.cells());
  // One stray cell far to the right of a sheet makes the whole sample that wide, so it then gets fewer rows.
  if (origin === "sheet" && raw.some((cells) => cells.length > PREVIEW.columns)) raw.splice(PREVIEW.columns);
  const reshape = findReshaping(raw, header?.cells() ?? []);
  const top = raw.map((cells) => reshape(cells));
  const width = origin === "sheet" ? Math.max(...top.map(filledWidth)) : mode(top, (cells) => cells.length);
  const { labels, isTie } = header
    ? fitHeader(reshape(header.cells(), true), separator === "space" ? header.text : undefined, top, width)
    : { labels: Array(width).fill("") };
  while (origin === "sheet" && labels.length < width) labels.push("");
  yield previewOf(labels, top);
  if (isTie && options.x === undefined) throw new Refusal("headerWords", { text: shown(header?.cells()), width }, "x");
  return { labels, columns: columnsOf(top, labels.length), cellsOf: (/** @type {Row} */ row) => reshape(row.cells()) };
}

/** @type {Step<Grid>} */
export function* readTable(grid, options) {
  const { above, header, body } = yield* splitAtHeader(grid, options);
  const marker = statesCount(above, body.length) ? "no" : endsInMarker(body);
  if (marker !== "no") yield note(marker === "yes" ? "endMarker" : "perhapsEndMarker", aboutRows(body.slice(-1)));
  if (marker === "yes") body.pop();
  const last = body[body.length - 1];
  const isOwnStop = isOwnTable(grid) && isNumeric(last.cells()[0]);
  const hasTotal = body.length >= 3 && last.cells().some(isTotalLabel) && !isOwnStop;
  const mayLoseRows = options.badRows === "skip";
  if (body.length - Number(hasTotal) > MAX_CITIES && !mayLoseRows) throw tooManyCities();

  const sample = yield* sampleTable(header, body, grid, options);
  const { labels, columns, cellsOf } = sample;
  if (/^order,city,name,leg(?:_to_next)?$/.test(labels.join())) throw new Refusal("tourNotCities");
  const pair = yield* choosePair(sample, options);
  const nameColumn = yield* chooseNames(labels, options, likeliestNames(sample, pair));
  const stated = knownMetric(columns[labels.indexOf("metric")]?.[0]);
  const [z] = columnsFor(labels, "z");
  const isSolid = z !== undefined && DISTANCES_3D.includes(options.distance ?? stated ?? "");
  const used = isSolid ? [pair.x, pair.y, z] : [pair.x, pair.y];

  // A cell too many or too few shifts those after it, and a population may end up under "x". So a short row passes only
  // if no number follows the coordinates: a shift then brings text or nothing under one, which is refused in its turn.
  const needed = Math.max(...used) + 1;
  const mayBeShort = !columns.slice(needed).some((cells) => cells.some(isNumeric));
  /** @type {(cells: Cell[], line: number) => Refusal | undefined} */
  function widthFault(cells, line) {
    const [expected, found] = [labels.length, filledWidth(cells)];
    const isShort = cells.length >= needed && cells.length < expected && !mayBeShort;
    if (grid.origin === "sheet" || (found <= expected && !isShort)) return undefined;
    const key = found > expected && grid.separator === "comma" ? "extraCommas" : "rowWidth";
    return new Refusal(key, { line, expected, found }, "badRows");
  }
  const isOwn = isOwnTable(grid);
  const tellsNothing = (/** @type {string} */ label, /** @type {number} */ i) =>
    label ? isOwn && EXPORTED_LABEL.test(label) : isNumbering(columns[i]);
  const others = [...labels.keys()].filter((i) => ![...used, nameColumn].includes(i) && !tellsNothing(labels[i], i));
  const hasOthers = others.length > 0;
  const entries = body.map((row) => {
    const cells = cellsOf(row);
    const fault = widthFault(cells, row.line);
    if (fault && !mayLoseRows && row !== last) throw fault;
    const name = nameInCell(cells[nameColumn]);
    return { line: row.line, cells: used.map((i) => cells[i] ?? ""), name, row: hasOthers ? cells : undefined, fault };
  });
  const isSumOrEmpty = (/** @type {Cell[]} */ cells) => !isNumeric(cells.at(-1)) || endsInSum(cells);
  const hasSums = hasTotal && used.every((_, axis) => isSumOrEmpty(entries.map(({ cells }) => cells[axis])));
  if (hasTotal) yield note(hasSums ? "totals" : "cityCalledTotal", { line: last.line });
  if (hasSums) entries.pop();
  yield* checkAbove(above, [entries.length], header !== undefined);

  const hasCountries = nameColumn > 0 && areSharedCodes(columns[0]);
  const { metric, swap } = yield* chooseDistance(entries, { by: pair.by, hasCountries }, options.distance ?? stated);
  yield { chosen: { distance: metric } };
  if (DISTANCES_3D.includes(metric) && !isSolid) throw new Refusal("needsZ", { metric }, "distance");
  if (swap) for (const list of [used, ...entries.map(({ cells }) => cells)]) list.reverse();
  yield { chosen: { x: String(used[0] + 1), y: String(used[1] + 1) } };
  if (z !== undefined && !isSolid) yield note("zLeftOut", { column: columnNames(labels, z) });

  const table = { metric, columns: used.map((i) => columnNames(labels, i)) };
  const { coordinates, names, kept } = yield* readCoordinates(entries, table, options);
  if (names.length > MAX_CITIES) throw tooManyCities();
  const likeData = grid.comments.find((row) => {
    const cells = cellsOf(row);
    return cells.length === labels.length && used.every((i) => isNumeric(String(cells[i]).replace(/^[#%/]+ */, "")));
  });
  if (likeData) yield guess("comments", "commentedCity", { line: likeData.line });
  const carried = yield* otherColumns(
    kept,
    others.map((i) => ({ label: labels[i], cellOf: ({ row }) => row?.[i] })),
  );
  return { name: "", metric, count: names.length, coordinates, ...namesIfAny(names), ...carried };
}
