import { MAX_CITIES, MAX_MATRIX_CITIES } from "../cities/catalogue.js";
import { Refusal } from "./findings.js";

const MEGABYTE = 2 ** 20;
export const MAX_FILE_BYTES = 100 * MEGABYTE;

/** Our own exports may be larger. The run file of the largest one-way matrix takes up to 325 MB. */
const MAX_EXPORT_BYTES = 400 * MEGABYTE;

/** One of these is within the first SIGNATURE_BYTES of each export that can be so large. */
const OWN_EXPORT =
  /"recocido-(run|proof)"|COMMENT : recocido |creator="Recocido"|"properties":\{"tour":|^order,city,name,/;
export const SIGNATURE_BYTES = 4096;

/** Titles, headers and totals may take this many rows, and the data must start within as many. */
export const SPARE_ROWS = 100;
export const MAX_ROWS = MAX_CITIES + SPARE_ROWS;

/** A spreadsheet has this many columns. */
export const MAX_COLUMNS = 16_384;

const MAX_DEPTH = 100;
const MAX_LISTS = 25 * MAX_CITIES;

/**
 * @param {number} size In bytes.
 * @param {Uint8Array} [start] The file's first bytes.
 */
export function checkFileSize(size, start, isUnpacked = false) {
  if (size <= MAX_FILE_BYTES) return;
  const isOurs = OWN_EXPORT.test(new TextDecoder().decode(start?.subarray(0, SIGNATURE_BYTES)));
  const limit = isOurs ? MAX_EXPORT_BYTES : MAX_FILE_BYTES;
  if (size > limit) throw new Refusal(isUnpacked ? "tooLargeUnpacked" : "tooLarge", { limit: limit / MEGABYTE });
}

/**
 * The text of an export, unless it would be too large to open again.
 * @param {() => string} write
 */
export function withinExportLimit(write) {
  try {
    const text = write();
    // UTF-8 takes at most three bytes for each unit of a string.
    if (3 * text.length <= MAX_EXPORT_BYTES || new Blob([text]).size <= MAX_EXPORT_BYTES) return text;
  } catch (error) {
    if (!(error instanceof RangeError && /string/i.test(error.message))) throw error;
  }
  throw new Refusal("exportTooLarge", { limit: MAX_EXPORT_BYTES / MEGABYTE });
}

export const tooManyCities = () => new Refusal("tooManyCities", { limit: MAX_CITIES });

/** @param {number} count */
export function checkMatrixSize(count) {
  if (count > MAX_MATRIX_CITIES) throw new Refusal("matrixTooLarge", { limit: MAX_MATRIX_CITIES });
}

/** @param {number} depth */
export function checkDepth(depth) {
  if (depth > MAX_DEPTH) throw new Refusal("tooDeep", { limit: MAX_DEPTH });
}

/**
 * Counts the cities in a text before it is parsed, and only as far as the limit.
 * @param {string} text
 * @param {RegExp} pattern It matches once for each city, and has the flag g.
 */
export function checkMatches(text, pattern, spare = 0) {
  let count = 0;
  while (pattern.test(text)) if (++count > MAX_CITIES + spare) throw tooManyCities();
  return count;
}

/** A parser checks a growing list once in this many items. */
export const CHECK_EVERY = 1024;

/** Makes the check for the lists of one file, as each grows and when it closes. */
export function listLimits() {
  let lists = 0;
  let longLists = 0;
  return (/** @type {number} */ length, /** @type {boolean} */ isClosed) => {
    if (length > MAX_ROWS) throw tooManyCities();
    // Many long lists can only be the rows of a matrix.
    if (isClosed && length > MAX_MATRIX_CITIES && ++longLists > SPARE_ROWS) checkMatrixSize(length);
    if (isClosed && ++lists > MAX_LISTS) throw new Refusal("tooManyLists", { limit: MAX_LISTS });
  };
}
