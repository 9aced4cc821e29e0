/** @import { Cities } from "../../../wasm/types.js" */
/** @import { Content, Reading, Row } from "./types.js" */
import { checksum, readTsplibTour } from "../../../wasm/engine.js";
import { InputError } from "../../../wasm/input-error.js";
import { FILE_FAULT } from "../../text/file-faults.js";
import { namesCoordinates } from "./cells/labels.js";
import { detectFormat, isJson, isTourTable, isTsplibTour } from "./detect.js";
import { decode } from "./formats/decode.js";
import { guessSeparator, textRows } from "./formats/delimited.js";
import { gunzip, startsWith } from "./formats/gzip.js";
import { parseJson } from "./formats/literal.js";
import { bytesForEngine, readTsplibFile } from "./formats/tsplib.js";
import { WORKBOOK, workbookRows } from "./formats/xlsx.js";
import { openZip } from "./formats/zip.js";
import { checkFileSize, MAX_FILE_BYTES } from "./limits.js";
import { tidyName } from "./names.js";
import { choose, startReading } from "./reading.js";
import { RUN_FILE, readRunFile, readRunLink } from "./run-file.js";
import { collectRows, readGrid } from "./shapes/grid.js";
import { readGeoJson } from "./shapes/places.js";
import { readTourList, tourOfNumbers, tourOfPlaces } from "./tours.js";

/** The way in: any bytes give cities, a tour or a run, or else an InputError. */

const LARGE_FILE = MAX_FILE_BYTES / 4;

/**
 * What to call the cities of a file.
 * @param {string} path
 */
export function nameOfFile(path) {
  return tidyName(path.replace(/^.*[\\/]/s, "").replace(/(?:\.\w{1,8})?(?:\.gz)?$/i, "")).slice(0, 80);
}

/**
 * Decoding a large file takes long. If its first quarter has too many rows already, the rest is spared.
 * @param {Uint8Array} bytes
 * @param {Reading} trial
 */
function refuseLongTable(bytes, trial) {
  const start = decode(bytes.subarray(0, bytes.length >> 2), trial);
  if (detectFormat(start) === "cells") collectRows(rowsOfText(start, trial), trial);
}

/**
 * Unpacks and decodes. A workbook gives its rows, and anything else its text.
 * @param {Uint8Array} packed
 * @param {Reading} reading
 * @returns {Promise<string | Iterable<Row>>}
 */
async function unwrap(packed, reading) {
  checkFileSize(packed.length);
  let bytes = startsWith(packed, "\x1F\x8B") ? await gunzip([packed], "gzip") : packed;
  if (startsWith(bytes, "PK\x03\x04")) {
    const zip = openZip(bytes);
    if (zip.paths.includes(WORKBOOK)) return workbookRows(zip, reading);
    const files = zip.paths.filter((path) => !/\/$|^__MACOSX\//.test(path));
    if (files.length !== 1) throw new InputError(FILE_FAULT.otherZip);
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
 */
function rowsOfText(text, reading) {
  return textRows(
    text,
    choose(reading, "separator", () => guessSeparator(text)),
  );
}

/**
 * @param {string} text
 * @param {Cities} cities
 * @param {Reading} reading
 */
function readTourText(text, cities, reading) {
  if (isTsplibTour(text)) return readTsplibTour(bytesForEngine(text), cities.count);
  if (!isTourTable(text)) return readTourList(text, cities);
  const { rows } = collectRows(rowsOfText(text, reading), reading);
  return tourOfNumbers(
    rows.slice(1).map((row) => ({ line: row.line, text: String(row.cells()[1] ?? "") })),
    cities.count,
  );
}

/**
 * @param {string | Iterable<Row>} source
 * @param {Reading} reading
 * @param {Cities | null} current
 * @returns {Content}
 */
function readContent(source, reading, current) {
  if (typeof source !== "string") return checked(readGrid(source, reading));
  const { chosen } = reading.report;
  const format = reading.corrections.format ?? detectFormat(source);
  if (format === "markup") throw new InputError(FILE_FAULT.markup);
  if (format === "json" || format === "geojson" || (format === "run" && isJson(source))) {
    const json = parseJson(source);
    chosen.format = json.format === RUN_FILE.format ? "run" : "geojson";
    return chosen.format === "run" ? readRunFile(json) : checked(readGeoJson(json, reading));
  }
  if (format !== "cells") chosen.format = format;
  if (format === "run") return readRunLink(source);
  if (format === "tsplib") return checked(readTsplibFile(source, reading));
  if (format !== "tour") return checked(readGrid(rowsOfText(source, reading), reading));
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
  const content = readContent(source, reading, cities);
  if (content.kind === "cities") return tourOfPlaces(content.cities, cities);
  const tour = content.kind === "tour" ? content.tour : (content.best ?? content.spec.tour);
  if (!tour) throw new InputError(FILE_FAULT.citiesNotTour);
  return tour;
}
