/** @import { Cell, Reading, Row } from "../types.js" */
import { findReshaping } from "../cells/compound.js";
import { roleOf } from "../cells/labels.js";
import { roughNumber } from "../cells/numbers.js";
import { tidyName } from "../names.js";
import { shown } from "../reading.js";
import { filledWidth } from "./frame.js";

/** Columns are guessed from this many cells at the top. */
const SAMPLE_CELLS = 5000;
const SHOWN = { rows: 4, columns: 200 };

/** @param {number[]} values */
function commonest(values) {
  const counts = new Map();
  for (const value of values) counts.set(value, (counts.get(value) ?? 0) + 1);
  return values.reduce((best, value) => (counts.get(value) > counts.get(best) ? value : best));
}

/**
 * Lines a header up with its data: R leaves out the label of the first column, and where spaces separate, the words
 * of "City State" stand over one cell.
 * @param {Cell[]} header
 * @param {number} width
 * @param {Cell[][]} sample
 * @param {Reading} reading
 */
function fitHeader(header, width, sample, reading) {
  const labels = header.map(tidyName);
  const isSpaced = reading.report.chosen.separator === "space";
  const holdsWords = (/** @type {string} */ label) => /^(?:name|place|)$/.test(roleOf(label)?.role ?? "");
  for (let i = labels.length - 1; isSpaced && i > 0 && labels.length > width; i--) {
    if (holdsWords(labels[i - 1]) && holdsWords(labels[i])) labels.splice(i - 1, 2, `${labels[i - 1]} ${labels[i]}`);
  }
  const isOneShort = sample.every((cells) => filledWidth(cells) === labels.length + 1);
  const countsRows = sample.length > 1 && sample.every((cells, i) => roughNumber(cells[0]) === i + 1);
  return isOneShort && countsRows ? ["", ...labels] : labels;
}

/**
 * The top of a table, column by column, and how to give any of its rows those columns.
 * @param {Cell[] | null} header
 * @param {Row[]} body
 * @param {Reading} reading
 */
export function sampleTable(header, body, reading) {
  const { report } = reading;
  const raw = body.slice(0, Math.max(SHOWN.rows, SAMPLE_CELLS / body[0].cells().length)).map((row) => row.cells());
  const reshape = findReshaping(raw, header ?? []);
  const top = raw.map((cells) => reshape(cells));
  const usual = report.chosen.separator
    ? commonest(top.map((cells) => cells.length))
    : Math.max(...top.map(filledWidth));
  const labels = header ? fitHeader(reshape(header, true), usual, top, reading) : Array(usual).fill("");
  while (!report.chosen.separator && labels.length < usual) labels.push("");
  const sample = { labels, columns: labels.map((_, i) => top.map((cells) => cells[i] ?? "")) };
  report.columns = labels.slice(0, SHOWN.columns).map(shown);
  report.sample = top.slice(0, SHOWN.rows).map((cells) => cells.slice(0, SHOWN.columns).map(shown));
  return { sample, reshape };
}
