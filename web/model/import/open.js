/** @import { Cities } from "../../../wasm/types.js" */
/** @import { Content, Grid, Reading } from "./types.js" */
import { checksum, readTsplibTour } from "../../../wasm/engine.js";
import { InputError } from "../../../wasm/input-error.js";
import { FILE_FAULT } from "../../text/file-faults.js";
import { FILE_NOTE } from "../../text/file-notes.js";
import { namesCoordinates } from "./cells/labels.js";
import { detectFormat, isMatlabDisplay, isTourTable, isTsplibTour } from "./detect.js";
import { decode } from "./formats/decode.js";
import { guessSeparator, textRows } from "./formats/delimited.js";
import { openGzip, startsWith } from "./formats/gzip.js";
import { parseJson } from "./formats/json.js";
import { findLists } from "./formats/lists.js";
import { fromMatlabDisplay, parseLiterals } from "./formats/literal.js";
import { geoJsonPlaces, xmlPlaces } from "./formats/maps.js";
import { bytesForEngine, readTsplibFile } from "./formats/tsplib.js";
import { findWorkbook, workbookRows } from "./formats/xlsx.js";
import { openZip } from "./formats/zip.js";
import { checkFileSize, MAX_FILE_BYTES } from "./limits.js";
import { tidyName } from "./names.js";
import { addNote, choose, shown, startReading, tryReading } from "./reading.js";
import { RUN_FILE, readRunFile, readRunLink } from "./run-file.js";
import { checkEdgeCities } from "./shapes/edges.js";
import { collectRows, longEdgeList, readGrid } from "./shapes/grid.js";
import { readLists } from "./shapes/nested.js";
import { readPlaces } from "./shapes/places.js";
import { readTourList, tourOfNumbers, tourOfPlaces } from "./tours.js";

/** The way in: any bytes give cities, a tour or a run, or else an InputError. */

const LARGE_FILE = MAX_FILE_BYTES / 4;
const END_BYTES = 2 ** 19;

/**
 * What to call the cities of a file.
 * @param {string} path
 */
export function nameOfFile(path) {
  return tidyName(path.replace(/^.*[\\/]/s, "").replace(/(?:\.\w{1,8})?(?:\.gz)?$/i, "")).slice(0, 80);
}

/**
 * Decoding a large file takes long. If its first quarter has too many rows already, the rest is spared. A sorted list
 * of edges may keep its last city for its last rows, so those are looked at too.
 * @param {Uint8Array} bytes
 * @param {Reading} trial
 */
function refuseLongTable(bytes, trial) {
  const start = decode(bytes.subarray(0, bytes.length >> 2), trial);
  if (detectFormat(start) !== "cells") return;
  const grid = collectRows(gridOfText(start, trial), trial);
  if (!grid.rest) return;
  const list = longEdgeList(grid, trial);
  const same = startReading("", trial.report.chosen);
  const [, ...last] = gridOfText(decode(bytes.subarray(-END_BYTES), same), same).rows;
  checkEdgeCities(list, last);
}

/**
 * Unpacks and decodes. A workbook gives its rows, and anything else its text.
 * @param {Uint8Array} packed
 * @param {Reading} reading
 * @returns {Promise<string | Grid>}
 */
async function unwrap(packed, reading) {
  checkFileSize(packed.length);
  let bytes = startsWith(packed, "\x1F\x8B") ? await openGzip(packed) : packed;
  if (startsWith(bytes, "PK\x03\x04")) {
    const zip = openZip(bytes);
    const workbook = await findWorkbook(zip);
    if (workbook) return { rows: await workbookRows(zip, workbook, reading), origin: "sheet" };
    const all = zip.paths.filter((path) => !/\/$|^__macosx\//.test(path));
    // A KMZ's own file is the first KML at its top. The rest are icons, or are reached by links.
    const maps = all
      .filter((path) => path.endsWith(".kml"))
      .sort((a, b) => Number(a.includes("/")) - Number(b.includes("/")));
    const files = maps.length > 0 ? maps : all;
    if (files.length !== 1 && maps.length === 0) throw new InputError(FILE_FAULT.otherZip);
    if (maps.length > 1) addNote(reading, FILE_NOTE.otherMaps, { name: shown(maps[0]), count: maps.length });
    bytes = await zip.read(files[0]);
  }
  if (bytes.length > LARGE_FILE) refuseLongTable(bytes, startReading("", reading.corrections));
  const text = decode(bytes, reading);
  // Text copied from a chat or a README may bring its code fence. The line stays, so that the others keep their numbers.
  return /^\s*```/.test(text.slice(0, 100)) ? text.replace(/^```\w*/gm, "") : text;
}

/**
 * @param {Cities} cities
 * @returns {Content}
 */
function checked(cities) {
  checksum(cities);
  return { kind: "cities", cities };
}

/**
 * @param {string} text
 * @param {Reading} reading
 * @returns {Grid}
 */
function gridOfText(text, reading) {
  return {
    rows: textRows(
      text,
      choose(reading, "separator", () => guessSeparator(text)),
    ),
    origin: "text",
  };
}

/**
 * @param {string} text
 * @param {Cities} cities
 * @param {Reading} reading
 */
function readTourText(text, cities, reading) {
  if (isTsplibTour(text)) return readTsplibTour(bytesForEngine(text), cities.count);
  if (!isTourTable(text)) return readTourList(text, cities);
  const { rows } = collectRows(gridOfText(text, reading), reading);
  return tourOfNumbers(
    rows.slice(1).map((row) => ({ line: row.line, text: String(row.cells()[1] ?? "") })),
    cities.count,
  );
}

/**
 * JSON, or lists pasted from a program. Null if the text is a table after all.
 * @param {string} text
 * @param {Reading} reading
 * @param {Cities | null} current
 * @returns {Content | null}
 */
function readNested(text, reading, current) {
  const { corrections, report } = reading;
  const parse = (/** @type {Reading} */ into) =>
    parseLiterals(isMatlabDisplay(text) ? fromMatlabDisplay(text) : text, into);
  const tree =
    parseJson(text) ??
    (corrections.format && corrections.format !== "geojson" && !tryReading(parse, reading) ? null : parse(reading));
  if (tree === null) return null;
  if (tree.format === RUN_FILE.format) {
    report.chosen.format = "run";
    return readRunFile(tree);
  }
  const places = geoJsonPlaces(tree);
  if (places || corrections.format === "geojson") {
    report.chosen.format = "geojson";
    return checked(readPlaces(places ?? { features: [] }, reading));
  }
  const lists = findLists(tree);
  const stops =
    lists.length === 1 && lists[0].format === "names" ? Array.from(lists[0].rows, (row) => row.cells()[0]) : [];
  if (!current || stops.length < current.count || stops.length > current.count + 2)
    return checked(readLists(lists, reading));
  report.chosen.format = "tour";
  return { kind: "tour", tour: readTourList(stops.join("\n"), current) };
}

/**
 * @param {string | Grid} source
 * @param {Reading} reading
 * @param {Cities | null} current
 * @returns {Content}
 */
function readContent(source, reading, current) {
  if (typeof source !== "string") return checked(readGrid(source, reading));
  const { format: wanted, separator, skip } = reading.corrections;
  const detected = detectFormat(source);
  const isNested = wanted === "geojson" || (detected === "lists" && wanted !== "tsplib" && !separator && !skip);
  const nested = isNested && readNested(source, reading, current);
  if (nested) return nested;
  const format = wanted ?? detected;
  if (format === "xml") return checked(readPlaces(xmlPlaces(source, reading), reading));
  if (format !== "run" && format !== "tsplib" && format !== "tour")
    return checked(readGrid(gridOfText(source, reading), reading));
  reading.report.chosen.format = format;
  if (format === "run") return readRunLink(source);
  if (format === "tsplib") return checked(readTsplibFile(source, reading));
  if (!current) throw new InputError(FILE_FAULT.tourNotCities);
  return { kind: "tour", tour: readTourText(source, current, reading) };
}

/**
 * Opens a file as whatever it holds. `reading.report` tells what was understood, also after a refusal.
 * @param {Uint8Array} bytes
 * @param {Reading} reading
 * @param {Cities | null} [current] The cities that a tour would belong to.
 */
export async function openFile(bytes, reading, current = null) {
  return readContent(await unwrap(bytes, reading), reading, current);
}

/**
 * Opens a file that should hold a tour of `cities`.
 * @param {Uint8Array} bytes
 * @param {Reading} reading
 * @param {Cities} cities
 * @returns {Promise<Int32Array>}
 */
export async function openTourFile(bytes, reading, cities) {
  const source = await unwrap(bytes, reading);
  if (typeof source === "string" && detectFormat(source) === "cells") {
    const [header] = textRows(source, guessSeparator(source));
    if (!header || !namesCoordinates(header.cells())) return readTourList(source, cities);
  }
  // NumPy wraps a long list of numbers into what would be the rows of a matrix.
  if (typeof source === "string" && /^\s*[[(][^[({]*$/.test(source)) return readTourList(source, cities);
  const content = readContent(source, reading, cities);
  if (content.kind === "cities") return tourOfPlaces(content.cities, cities);
  const tour = content.kind === "tour" ? content.tour : (content.best ?? content.spec.tour);
  if (!tour) throw new InputError(FILE_FAULT.citiesNotTour);
  return tour;
}
