import { linesOf, wordsOfLine } from "./tours.js";

/** Tells a text's format from its start. Which shape it holds is told later, from its cells. */

const HEAD = 65_536;
const TSPLIB = /^[ \t]*(?:DIMENSION[\s:]+\d+[ \t]*$|EDGE_WEIGHT_TYPE\b)/im;

/** With none of these entries, a section is a plain table or matrix. */
const TSPLIB_PARTS = [/^[ \t]*(?:NODE_COORD|EDGE_WEIGHT)_SECTION/im, /^[ \t]*(?:DIMENSION|EDGE_WEIGHT_FORMAT)\b/im];
const TSPLIB_TOUR = /^[ \t]*(?:TOUR_SECTION|TYPE[ \t:]+TOUR\b)/im;
const LINK = /^\s*(?:(?:https?|file):[^\s?]*|[^\s?,;]*)\?(?:w&)?\w+=\S*\s*$/;

/** A list that nests, has rows or goes on past its line; tuples side by side; or a name and its list. */
const LITERAL = [
  /^\s*(?:\{|[[(]\s*(?:[[({]|[\w.]+\()|\[[^\]\r\n]*[;\r\n]|\([ \t]*[\r\n]|[[(][\d"'. -][^()[\]\r\n]*[)\]],? *[[(])/,
  /^[^=\r\n(){}#%]{0,80}(?:(?:=|<-|["']:)\s{0,80}(?:new )?[\w.]{0,40}(?:\[\])* ?[[({]|\b(?:array|matrix|tensor)\(\[)/m,
  /^(?:>>>?|Out ?\[\d+\]:)\s{0,80}[[({]/m,
];
const MATLAB_DISPLAY = /^\s*(?:>>.*\s+)?\w+ =[ \t]*[\r\n]\s*(?:Columns? )?[-\d]/;

/** The tour of a matrix as CSV, which has no coordinates. */
const TOUR_TABLE = /^\W*order\W+city\W+name\W+leg\W*?[\r\n]/i;

/** @param {string} text */
export function isTsplibTour(text) {
  return TSPLIB_TOUR.test(text.slice(0, HEAD));
}

/** @param {string} text */
export function isTourTable(text) {
  return TOUR_TABLE.test(text.slice(0, 200));
}

/** @param {string} text */
export function isMatlabDisplay(text) {
  return MATLAB_DISPLAY.test(text.slice(0, 1000));
}

/** @param {string} head */
function isLiteral(head) {
  const code = head.slice(0, 4000).replace(/^[ \t]*(?:#|%|\/\/).*/gm, "");
  return LITERAL.some((pattern) => pattern.test(code)) || isMatlabDisplay(head);
}

/** @param {number[]} numbers The last may return to the first. */
function isShuffle(numbers) {
  return new Set(numbers.slice(0, -1)).size === numbers.length - 1 && numbers.every((city) => city <= numbers.length);
}

/**
 * Whole numbers that cannot be cities: one to a line, a single long line, or Concorde's ten to a line under a count.
 * @param {string} text
 */
function isList(text) {
  const head = text.slice(0, HEAD);
  const rows = Array.from(linesOf(head), (line) => wordsOfLine(line.text));
  if (rows.length > 1 && rows[0].length === 1 && !/\d/.test(rows[0][0])) rows.shift();
  const words = rows.flat();
  if (words.length === 0 || !words.every((word) => /^(?:\d+|-1)$/.test(word))) return false;
  if (rows.length === 1 && /[\r\n][ \t[(]*\d+[^\d\r\n]+\d/.test(text.slice(HEAD))) return false;
  if (rows.length === 1) return words.length > 8 || (words.length > 3 && isShuffle(words.map(Number)));
  if (rows.every((row) => row.length === 1)) return true;
  const [count, ...rest] = words.map(Number);
  const isEdgeList =
    rows[0].length === 2 &&
    rest[0] === count &&
    rows.slice(1, -1).every((row, i) => row.length === 3 && row[1] === rows[i + 2][0]) &&
    rows.length > 3;
  // Only the head of a long file is here, where rows of more than three numbers must do.
  const isCut =
    head.length === HEAD && rows[1].length > 3 && rows[1].length < count && new Set(rest).size > rest.length - 2;
  return isEdgeList || (rows[0].length === 1 && (isCut || (rest.length === count && isShuffle(rest))));
}

/**
 * @param {string} text
 * @returns {"lists" | "xml" | "run" | "tour" | "tsplib" | "cells"}
 */
export function detectFormat(text) {
  const head = text.slice(0, HEAD);
  if (/^\s*(?:\/\/.*\n\s*)?(?:\{|\[\s*[[{])/.test(head)) return "lists";
  if (/^\s*<(?:[?!]|svg|html|kml|gpx|Document|Folder|Placemark)/i.test(head)) return "xml";
  if (LINK.test(head)) return "run";
  if (isTsplibTour(head) || isTourTable(head)) return "tour";
  if (TSPLIB.test(head) || TSPLIB_PARTS.every((part) => part.test(head))) return "tsplib";
  if (isLiteral(head)) return "lists";
  return isList(text) ? "tour" : "cells";
}
