/** @import { Cities } from "../../../../wasm/types.js" */
/** @import { List } from "../formats/lists.js" */
/** @import { Reading } from "../types.js" */
import { InputError } from "../../../../wasm/input-error.js";
import { FILE_FAULT } from "../../../text/file-faults.js";
import { FILE_NOTE } from "../../../text/file-notes.js";
import { columnsFor } from "../cells/labels.js";
import { isText } from "../cells/numbers.js";
import { RANK } from "../formats/lists.js";
import { nameInCell, namesIfAny } from "../names.js";
import { byEntries, chooseMeasure, chooseSheet, noteGuess, shown, startReading, tryReading } from "../reading.js";
import { readGrid } from "./grid.js";

/** Which of the lists in a file to read, and what the others add to it. */

/**
 * The names in a list of text, or in records that have no position.
 * @param {List} list
 */
function namesIn({ rows, origin }) {
  const all = Array.from(rows, (row) => row.cells());
  const labels = origin === "records" ? (all.shift() ?? []) : null;
  const [column] = labels ? [...columnsFor(labels, "name"), ...columnsFor(labels, "place")] : [0];
  return all.every((cells) => isText(cells[column])) ? all.map((cells) => nameInCell(cells[column])) : undefined;
}

/**
 * @param {number} count
 * @param {List[]} lists
 */
function namesBeside(count, lists) {
  return lists
    .filter((list) => list.count === count && list.rank === RANK.text)
    .map(namesIn)
    .find(Boolean);
}

/**
 * Bare pairs take their names before they are read, because names help to tell degrees from a plane.
 * @param {List} list
 * @param {List[]} others
 * @returns {List}
 */
function withNames(list, others) {
  const [first] = list.rows;
  const names =
    list.rank === RANK.numbers &&
    list.origin === "lists" &&
    first.cells().length === 2 &&
    list.count > 2 &&
    namesBeside(list.count, others);
  if (!names) return list;
  return { ...list, rows: Array.from(list.rows, (row, i) => ({ ...row, cells: () => [...row.cells(), names[i]] })) };
}

/**
 * What lists of the same length say of the cities: their names, and for a matrix where to draw them.
 * @param {Cities} cities
 * @param {List[]} others
 */
function withCompanions(cities, others) {
  const isMatrix = cities.metric === "matrix";
  const alike = others.filter(({ count }) => count === cities.count);
  const placed = alike.map(
    (list) =>
      (isMatrix &&
        list.rank !== RANK.text &&
        tryReading((trial) => readGrid(list, trial), startReading("", { distance: "plane", format: "table" }))) ||
      null,
  );
  const [sources, destinations] = [/(?:sources|origin\w*)$/, /(?:destination\w*|targets)$/].map((key) => {
    const i = alike.findIndex(({ path }) => key.test(path));
    return i < 0 ? undefined : String(placed[i]?.coordinates ?? namesIn(alike[i]));
  });
  if (isMatrix && sources && destinations && sources !== destinations)
    throw new InputError(FILE_FAULT.otherDestinations);
  // Edges put their cities in an order of their own.
  const drawn = placed.find(
    (other) => other && String(other.names ?? cities.names) === String(cities.names ?? other.names),
  );
  const names = cities.names ?? drawn?.names ?? namesBeside(cities.count, others);
  return { ...cities, ...(drawn && { coordinates: drawn.coordinates }), ...namesIfAny(names ?? []) };
}

/**
 * @param {List[]} lists
 * @param {Reading} reading
 * @returns {Cities}
 */
export function readLists(lists, reading) {
  const matrices = lists.filter(({ format }) => format === "matrix");
  const others = lists.filter(({ format }) => format !== "matrix");
  const likely = [...matrices.slice(0, 1), ...others.filter(({ rank }) => rank > RANK.text)];
  const offered = likely.length > 0 ? likely : others.filter(({ format }) => format !== "names").slice(0, 1);
  if (offered.length === 0) throw new InputError(others.length > 0 ? FILE_FAULT.flatList : FILE_FAULT.noList);
  const titleOf = (/** @type {List} */ { path }) => shown(path || "[…]");
  const best = offered.reduce((a, b) => ((b.rank - a.rank || b.count - a.count) > 0 ? b : a));
  const chosen = offered[chooseSheet(offered.map(titleOf), reading, offered.indexOf(best)) ?? offered.indexOf(best)];
  const list = chosen === matrices[0] ? matrices[chooseMeasure(matrices.map(titleOf), reading)] : chosen;
  const isCompanion = (/** @type {List} */ other) =>
    list.rank === RANK.distances && other.rank < list.rank && other.count === list.count;
  if (offered.some((other) => other !== chosen && !isCompanion(other))) {
    noteGuess(reading, "sheet", FILE_NOTE.list, {
      list: titleOf(list),
      lists: offered.slice(0, 8).map(titleOf).join(", "),
    });
  }
  return withCompanions(
    byEntries(reading, () => readGrid(withNames(list, others), reading)),
    others.filter((other) => other !== list && other.rank !== RANK.distances),
  );
}
