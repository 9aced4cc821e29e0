/** @import { Cell } from "../types.js" */
import { axisOf, isTail, roleOf } from "../cells/labels.js";
import { isNumbering, isNumeric, roughNumber } from "../cells/numbers.js";
import { tidyName } from "../names.js";
import { mostly } from "./columns.js";
import { filledWidth } from "./frame.js";

/** Lines a header up with its data. Where spaces separate, "CUST NO." and "READY TIME" each stand over one column. */

const MOST_WORDS = 100;

/**
 * How likely each word is to go on from the one before it, by its sense and by the space between them.
 * @param {string[]} words
 * @param {string} text The header as it was written.
 */
function joinScores(words, text) {
  let end = 0;
  const isClose = words.map((word) => {
    const start = text.indexOf(word, end);
    const gap = text.slice(end, start);
    if (start >= 0) end = start + word.length;
    return gap === " ";
  });
  const hasWideGaps = isClose.includes(false, 1);
  const holdsText = (/** @type {string} */ word) => /^(?:name|place|)$/.test(roleOf(word)?.role ?? "");
  const lastAxis = words.findLastIndex(axisOf);
  return words.slice(1).map((word, before) => {
    const [left, right] = [words[before], word].map(axisOf);
    let sense = holdsText(words[before]) && holdsText(word) ? 1 : 0;
    if (left || right) sense = before === lastAxis ? -1 : -2;
    if (isTail(word) || (right && /^(?:coord|pos)/i.test(words[before]))) sense = 2;
    return {
      at: before + 1,
      score: left && right && left !== right ? -Infinity : sense + (hasWideGaps && isClose[before + 1] ? 5 : 0),
    };
  });
}

/**
 * Joins words until there is a label to each column. What matters is how many are joined before the coordinates, so
 * each number is tried against the data, and a draw is owned up to.
 * @param {string[]} words
 * @param {string} text
 * @param {Cell[][]} columns
 */
function joinWords(words, text, columns) {
  const excess = words.length - columns.length;
  const firstAxis = words.findIndex(axisOf);
  const joins = joinScores(words, text)
    .filter(({ score }) => score > -Infinity)
    .sort((a, b) => b.score - a.score || b.at - a.at);
  const [before, after] = [joins.filter(({ at }) => at <= firstAxis), joins.filter(({ at }) => at > firstAxis)];
  const readings = Array.from({ length: excess + 1 }, (_, count) => [
    ...before.slice(0, count),
    ...after.slice(0, excess - count),
  ])
    .filter((made) => made.length === excess)
    .map((made) => {
      const starts = [...words.keys()].filter((i) => !made.some(({ at }) => at === i));
      const labels = starts.map((start, i) => words.slice(start, starts[i + 1]).join(" "));
      const axes = columns.filter((_, i) => axisOf(labels[i]));
      const counts = axes.some((cells) => cells.length > 2 && isNumbering(cells));
      const score = made.reduce((sum, join) => sum + join.score, counts ? -4 : 0);
      return { labels, score, fits: axes.every((cells) => mostly(cells, isNumeric)) };
    })
    .filter(({ fits }) => fits)
    .sort((a, b) => b.score - a.score);
  const [best, next] = readings;
  return { labels: best?.labels ?? words, isDraw: best !== undefined && best.score === next?.score };
}

/**
 * @param {Cell[]} header
 * @param {string | undefined} spaced The header's text, if spaces separate.
 * @param {Cell[][]} top The first rows of data.
 * @param {number} width
 * @returns {{ labels: string[], isDraw?: boolean }}
 */
export function fitHeader(header, spaced, top, width) {
  const words = header.map(tidyName);
  if (spaced !== undefined && words.length > width && words.length <= MOST_WORDS) {
    const columns = Array.from({ length: width }, (_, i) => top.map((cells) => cells[i] ?? ""));
    return joinWords(words, spaced, columns);
  }
  // R and pandas leave out the label of the first column.
  const isOneShort = top.every((cells) => filledWidth(cells) === words.length + 1);
  const countsRows =
    top.length > 1 && [0, 1].some((first) => top.every((cells, i) => roughNumber(cells[0]) === i + first));
  return { labels: isOneShort && countsRows ? ["", ...words] : words };
}
