import { InputError } from "../../../../wasm/input-error.js";
import { FILE_FAULT } from "../../../text/file-faults.js";
import { MAX_CITIES } from "../../catalogue.js";
import { tooManyCities } from "../limits.js";

/**
 * Counts only as far as the limit.
 * @param {string} text
 * @param {RegExp} pattern With the flag g.
 */
function countMatches(text, pattern) {
  let count = 0;
  while (count <= MAX_CITIES && pattern.test(text)) count++;
  return count;
}

/**
 * Parsing takes many times the file's size in memory, so the cities are counted in the text first.
 * @param {string} text
 */
function checkCount(text) {
  const stated = Number(/"metric":\s*"\w+",\s*"count":\s*(\d+)/.exec(text.slice(0, 65_536))?.[1] ?? 0);
  const points = countMatches(text, /"type"\s*:\s*"Point"/g);
  const positions = points === 0 && text.includes('"MultiPoint"') ? countMatches(text, /\[\s*-?\d/g) : 0;
  if (Math.max(stated, points, positions) > MAX_CITIES) throw tooManyCities();
}

/**
 * Where a syntax error is. JavaScript engines tell its position, or its line, or quote the text round it.
 * @param {string} text
 * @param {string} message
 */
function placeOfError(text, message) {
  const [, line, column] = /at line (\d+) column (\d+)/.exec(message) ?? [];
  const [, cut, quoted] = /^Unexpected token '.', (\.\.\.)?"(.*)"(?:\.\.\.)? is not/s.exec(message) ?? [];
  let at = Number(/position (\d+)/.exec(message)?.[1] ?? text.trimEnd().length);
  if (line) at = text.split("\n", Number(line) - 1).reduce((sum, row) => sum + row.length + 1, Number(column) - 1);
  if (quoted) at = text.indexOf(quoted) + (cut ? 10 : 0);
  const before = text.slice(0, at);
  const near = text.slice(Math.max(0, at - 10), at + 30).replace(/\s+/g, " ");
  return { line: 1 + before.length - before.replaceAll("\n", "").length, text: near.trim() };
}

/**
 * @param {string} text
 * @returns {Record<string, any>}
 */
export function parseJson(text) {
  checkCount(text);
  try {
    return Object(JSON.parse(text));
  } catch (error) {
    throw new InputError(FILE_FAULT.badJson, placeOfError(text, Object(error).message));
  }
}
