/** @import { Cities, Content, Options, Rows, Step } from "./types.js" */
import { checksum } from "../../../wasm/engine.js";
import { namesCoordinates } from "./cells/vocabulary.js";
import { Refusal, withReport } from "./findings.js";
import { unpack } from "./formats/archive.js";
import { decode } from "./formats/decode.js";
import { splitText } from "./formats/delimited.js";
import { collectGrid } from "./formats/grid.js";
import { findLists } from "./formats/lists.js";
import { looksLikeTree, parseTree } from "./formats/tree.js";
import { MAX_FILE_BYTES } from "./limits.js";
import { unitInReply } from "./measure.js";
import { tidyName } from "./names.js";
import { isKnownText, readShape, refusalOfGrid } from "./shape-table.js";
import { checkEdgeCities } from "./shapes/edges.js";
import { findEdges } from "./shapes/edges-layout.js";
import { chooseList, withCompanions } from "./shapes/nested.js";
import { readTourList, tourOfPlaces } from "./shapes/tours.js";

/**
 * A file is opened in three steps.
 * 1. formats/ turns its bytes into text, and text into a tree or a grid of cells, as far as is needed.
 * 2. shape-table.js decides what that holds, and has one of shapes/ read it.
 * 3. The cities are checked, and returned with a report of all that the readers found (findings.js).
 */

/** Past this size, a text is first checked for too many rows by its first quarter and its last TAIL_BYTES. */
const LARGE_FILE = MAX_FILE_BYTES / 4;
const TAIL_BYTES = 2 ** 19;
const LONGEST_NAME = 80;

/**
 * What to call the cities of a file.
 * @param {string} path
 */
export function nameOfFile(path) {
  return tidyName(path.replace(/^.*[\\/]/s, "").replace(/(?:\.\w{1,8})?(?:\.gz)?$/i, "")).slice(0, LONGEST_NAME);
}

/** @param {string} text */
const isDelimited = (text) => !isKnownText(text) && !looksLikeTree(text);

/**
 * Refuses a file that has too many rows without decoding all of it, which would take long.
 * @type {Step<Uint8Array, void>}
 */
function* refuseLongTable(bytes, options) {
  const { text, encoding } = yield* decode(bytes.subarray(0, bytes.length / 4), options);
  if (!isDelimited(text)) return;
  const grid = yield* collectGrid(splitText(text, options), options);
  if (!grid.rest) return;
  const edges = /^(?:edges|)$/.test(options.format ?? "") && findEdges(grid, options).found;
  if (!edges) throw refusalOfGrid(grid);
  // A sorted list of edges may not name its last city before its last rows. The first row of the tail is cut.
  const tail = yield* decode(bytes.subarray(-TAIL_BYTES), { encoding });
  checkEdgeCities(edges, [...splitText(tail.text, grid).rows].slice(1));
}

/**
 * A workbook gives the rows of a sheet, and any other file its text.
 * @type {Step<Uint8Array, string | Rows>}
 */
function* textOrRows(packed, options) {
  const unpacked = yield* unpack(packed, options);
  if ("rows" in unpacked) return unpacked;
  const fault = unpacked.length > LARGE_FILE && withReport(refuseLongTable(unpacked, options)).fault;
  if (fault) throw fault;
  return (yield* decode(unpacked, options)).text;
}

/** @type {Step<Rows>} */
function* readRows(rows, options) {
  const grid = yield* collectGrid(rows, options);
  const cities = yield* readShape("grid", grid, { ...options, separator: rows.separator }, grid.holds);
  if (cities) return /** @type {Cities} */ (cities);
  yield { chosen: { format: options.format ?? "table" } };
  throw refusalOfGrid(grid);
}

/**
 * Offers a text to the table of shapes as it is, then as a tree, then as the lists in that tree, and last as a grid.
 * @type {Step<string | Rows, Cities | Content>}
 */
function* readSource(source, options) {
  if (typeof source !== "string") return yield* readRows(source, options);
  const ofText = yield* readShape("text", source, options, options.format);
  if (ofText) return ofText;
  const tree = yield* parseTree(source, options);
  if (tree === null) return yield* readRows(splitText(source, options), options);
  const ofTree = yield* readShape("tree", tree, options);
  if (ofTree) return ofTree;
  const lists = findLists(tree);
  const ofLists = yield* readShape("lists", lists, options);
  if (ofLists) return ofLists;
  const { list, companions } = yield* chooseList(lists, options);
  const unit = unitInReply(tree, list.path);
  if (unit) yield { unit };
  return withCompanions(yield* readRows(list, options), companions);
}

/**
 * Opens a file as whatever it holds. The result has a `report`, and either the `content` or the `fault` that refused it.
 * @param {Uint8Array} bytes
 * @param {Options} [options]
 * @param {string} [name] What to call the cities if the file does not say.
 */
export function openFile(bytes, options = {}, name = "") {
  function* read() {
    const result = yield* readSource(yield* textOrRows(bytes, options), options);
    if ("kind" in result) return result;
    const cities = { ...result, name: result.name || name };
    // This has the engine refuse cities that it cannot measure. One-way costs wait for `identify`, which does the same,
    // so that the engine's copy of a large matrix is not made while the file is still in memory.
    if (!cities.oneWay) checksum(cities);
    return /** @type {Content} */ ({ kind: "cities", cities });
  }
  return withReport(read(), options);
}

/**
 * Whether a text that should hold a tour is a bare list of stops, though it might pass for a table or a matrix.
 * @param {string} text
 */
function isListOfStops(text) {
  // NumPy wraps a long list of numbers over several lines.
  if (/^\s*[[(][^[({]*$/.test(text)) return true;
  if (!isDelimited(text)) return false;
  const [header] = splitText(text).rows;
  return !header || !namesCoordinates(header.cells());
}

/**
 * Opens a file that should hold a tour of `current`. The result is like that of openFile, and its content is the tour.
 * @param {Uint8Array} bytes
 * @param {Cities} current
 */
export function openTourFile(bytes, current) {
  function* read() {
    const source = yield* textOrRows(bytes, {});
    if (typeof source === "string" && isListOfStops(source)) return readTourList(source, current);
    const result = yield* readSource(source, { current });
    if (!("kind" in result)) return tourOfPlaces(result, current);
    const tour = result.kind === "run" ? (result.best ?? result.spec.tour) : result.kind === "tour" && result.tour;
    if (!tour) throw new Refusal("citiesNotTour");
    return tour;
  }
  return withReport(read());
}
