/** @import { Cell, Fix, Reading } from "../types.js" */
/** @import { Role } from "../cells/labels.js" */
import { FILE_FAULT } from "../../../text/file-faults.js";
import { FILE_NOTE } from "../../../text/file-notes.js";
import { axisOfLetter, isAngle, parseAngle } from "../cells/degrees.js";
import { columnsFor, isPosition, roleOf } from "../cells/labels.js";
import { isNumbering, isNumeric, isText, roughNumber } from "../cells/numbers.js";
import { isPlaceName } from "../names.js";
import { choose, indexAmong, noteGuess, Question, shown } from "../reading.js";

/**
 * Which columns of a table hold what. `labels` are "" without a header, and `columns` hold the first rows' cells.
 * @typedef {{ labels: string[], columns: Cell[][] }} Sample
 *
 * How two columns were found. Degree signs alone leave open which is the latitude; "numbers" leaves all open.
 * @typedef {{ x: number, y: number, by: "geography" | "x and y" | "degree signs" | "numbers" }} Pair
 */

/**
 * @param {Cell[]} cells
 * @param {(cell: Cell) => boolean} test
 */
export function mostly(cells, test) {
  const filled = cells.filter((cell) => cell !== "");
  return filled.length > 0 && 2 * filled.filter(test).length >= filled.length;
}

/**
 * @param {string[]} labels
 * @param {number} index
 */
export function columnName(labels, index) {
  return labels[index] ? `"${shown(labels[index])}"` : String(index + 1);
}

/**
 * @param {Sample} sample
 * @param {number[]} candidates
 */
function whichColumns({ labels }, candidates) {
  const list = candidates.slice(0, 8).map((index) => columnName(labels, index));
  if (candidates.length < 2) return new Question("x", FILE_FAULT.tooFewColumns);
  return new Question("x", FILE_FAULT.whichColumns, {
    columns: list.join(", ") + (candidates.length > 8 ? ", …" : ""),
  });
}

/**
 * @param {Sample} sample
 * @param {boolean} preferPlane
 * @returns {Pair | null}
 */
function pairByLabels(sample, preferPlane) {
  /** @type {[Role, Role, Pair["by"]][]} */
  const kinds = [
    ["longitude", "latitude", "geography"],
    ["x", "y", "x and y"],
  ];
  const areSizes = sample.labels.some((label) => roleOf(label)?.mayBeSize);
  for (const [xRole, yRole, by] of preferPlane || areSizes ? kinds.reverse() : kinds) {
    const [xs, ys] = [xRole, yRole].map((role) => columnsFor(sample.labels, role));
    if (xs.length === 0 || ys.length === 0) continue;
    if (xs.length > 1 || ys.length > 1)
      throw whichColumns(
        sample,
        [...xs, ...ys].sort((a, b) => a - b),
      );
    return { x: xs[0], y: ys[0], by };
  }
  return null;
}

/**
 * @param {Sample} sample
 * @returns {Pair | null}
 */
function pairByAngles(sample) {
  const { columns } = sample;
  const angles = [...columns.keys()].filter((i) => mostly(columns[i], isAngle));
  if (angles.length < 2) return null;
  if (angles.length > 2) throw whichColumns(sample, angles);
  const [x, y] = ["longitude", "latitude"].map((axis) =>
    angles.find((i) => mostly(columns[i], (cell) => axisOfLetter(parseAngle(cell)?.letter) === axis)),
  );
  if (x !== undefined && y !== undefined && x !== y) return { x, y, by: "geography" };
  return { x: angles[0], y: angles[1], by: "degree signs" };
}

/**
 * A numbering from which some rows were deleted.
 * @param {Cell[]} cells
 */
function risesFromOne(cells) {
  const values = cells.map(roughNumber);
  const rises = values.every((value, i) => Number.isInteger(value) && (i === 0 ? value === 1 : value > values[i - 1]));
  return rises && values.length > 3 && values[values.length - 1] < 1.5 * values.length;
}

/**
 * Says so where two columns that were found by their numbers alone may be something else.
 * @param {Sample} sample
 * @param {Pair} pair
 * @param {Reading} reading
 */
function notePairGuess({ labels, columns }, pair, reading) {
  const [x, y] = [pair.x, pair.y].map((i) => columnName(labels, i));
  const [small, large] = [pair.x, pair.y]
    .map((i) => Math.max(...columns[i].map((cell) => Math.abs(roughNumber(cell)) || 0)))
    .sort((a, b) => a - b);
  const isLopsided = small > 0 && large > 100 * small;
  const isMislabelled = labels.some(Boolean) && !isPosition(labels[pair.x]);
  if (columns[0].length > 2 && isNumbering(columns[pair.x]))
    noteGuess(reading, "x", FILE_NOTE.numbering, { column: x });
  else if (isLopsided || isMislabelled) noteGuess(reading, "x", FILE_NOTE.guessedColumns, { x, y });
}

/**
 * With nothing else to go by: two columns of numbers side by side, once a numbering and the labelled ones are set
 * aside, or the only two that have decimals.
 * @param {Sample} sample
 * @returns {Pair}
 */
function pairByNumbers(sample) {
  const { labels, columns } = sample;
  const isAxis = (/** @type {string} */ label) =>
    /itude|^[xy]$/.test(roleOf(label)?.role ?? "") && roleOf(label)?.exact;
  const lone = labels.filter(isAxis).length === 1 ? labels.findIndex(isAxis) : -1;
  if (lone >= 0) throw new Question("x", FILE_FAULT.loneCoordinate, { column: columnName(labels, lone) });

  const numeric = [...columns.keys()].filter((i) => mostly(columns[i], isNumeric));
  const positions = numeric.filter((i) => isPosition(labels[i]));
  if (positions.length === 2) return { x: positions[0], y: positions[1], by: "numbers" };
  let open = numeric.filter((i) => !/other|z|itude/.test(roleOf(labels[i])?.role ?? ""));
  const numbering =
    open.length > 2
      ? [open[0], open[open.length - 1]].find((i) => isNumbering(columns[i]) || (i === 0 && risesFromOne(columns[i])))
      : -1;
  open = open.filter((i) => i !== numbering);
  const fractional = open.filter((i) => columns[i].some((cell) => roughNumber(cell) % 1));
  const [x, y, third] = open.length > 2 ? fractional : open;
  if (y === undefined || third !== undefined || y !== x + 1)
    throw whichColumns(sample, open.length < 2 ? open : numeric);
  return { x, y, by: "numbers" };
}

/**
 * @param {string[]} labels
 * @param {Fix} key
 * @param {string} wanted
 */
export function columnCalled(labels, key, wanted) {
  const index = indexAmong(labels, wanted);
  if (index >= 0) return index;
  const list = labels.slice(0, 12).map((_, i) => columnName(labels, i));
  throw new Question(key, FILE_FAULT.noSuchColumn, { column: shown(wanted), columns: list.join(", ") });
}

/**
 * @param {Sample} sample
 * @param {Reading} reading
 * @returns {Pair}
 */
export function choosePair(sample, reading) {
  const { x, y, distance } = reading.corrections;
  if (x === undefined && y === undefined) {
    const preferPlane = distance !== undefined && distance !== "sphere";
    const pair = pairByLabels(sample, preferPlane) ?? pairByAngles(sample) ?? pairByNumbers(sample);
    if (pair.by === "numbers") notePairGuess(sample, pair, reading);
    return pair;
  }
  if (x === undefined || y === undefined) throw new Question("x", FILE_FAULT.twoColumns);
  const pair = { x: columnCalled(sample.labels, "x", x), y: columnCalled(sample.labels, "y", y) };
  if (pair.x === pair.y) throw new Question("x", FILE_FAULT.twoColumns);
  const isGeographic = roleOf(sample.labels[pair.y])?.role === "latitude" || mostly(sample.columns[pair.y], isAngle);
  return { ...pair, by: isGeographic ? "geography" : "x and y" };
}

/**
 * Whether cells are the codes of countries or states, which rows share.
 * @param {Cell[]} cells
 */
export function areSharedCodes(cells) {
  return 2 * new Set(cells).size <= cells.length && mostly(cells, (cell) => /^[A-Z]{2}$/.test(String(cell)));
}

/**
 * The first column of text, unless it only gives the country and words follow it, as in GeoNames' postal files.
 * @param {Cell[][]} columns
 * @param {number[]} texts
 */
function unlabelledNames(columns, texts) {
  if (texts.length < 2 || !areSharedCodes(columns[texts[0]])) return texts;
  const isWords = (/** @type {number} */ i) =>
    mostly(columns[i], (cell) => isPlaceName(String(cell).replace(/ \d+$/, "")));
  return [...texts.filter(isWords), ...texts];
}

/**
 * The column of names, or -1: the one labelled so, or else one that holds text.
 * @param {Sample} sample
 * @param {Pair} pair
 * @param {Reading} reading
 */
export function chooseNames(sample, pair, reading) {
  const { labels, columns } = sample;
  const wanted = choose(reading, "names", () => {
    const texts = [...columns.keys()].filter(
      (i) => i !== pair.x && i !== pair.y && labels[i] !== "metric" && mostly(columns[i], isText),
    );
    const named = columnsFor(labels, "name");
    const exact = named.filter((i) => roleOf(labels[i])?.exact && columns[i].some((cell) => cell !== ""));
    const places = columnsFor(labels, "place");
    const both = named.filter((i) => /city|ciudad|town|munic|local/i.test(labels[i]));
    const [best] = [
      ...exact,
      ...[...both, ...places, ...named, ...unlabelledNames(columns, texts)].filter((i) => texts.includes(i)),
    ];
    return best === undefined ? "none" : String(best + 1);
  });
  const index = wanted === "none" ? -1 : columnCalled(labels, "names", wanted);
  reading.report.chosen.names = index < 0 ? "none" : String(index + 1);
  return index;
}
