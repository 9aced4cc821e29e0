/** @import { Cell, Collected, Reading } from "../types.js" */
/** @import { Frame } from "./frame.js" */
import { FILE_FAULT } from "../../../text/file-faults.js";
import { findReshaping } from "../cells/compound.js";
import { Question, shown } from "../reading.js";
import { commonest, filledWidth } from "./frame.js";
import { fitHeader } from "./header.js";

/** Columns are guessed from this many cells at the top. */
const SAMPLE_CELLS = 5000;
const SHOWN = { rows: 4, columns: 200 };

/**
 * Puts the first rows in the report, for the preview.
 * @param {string[]} labels
 * @param {Cell[][]} top
 * @param {Reading} reading
 */
export function showSample(labels, top, { report }) {
  report.columns = labels.slice(0, SHOWN.columns).map(shown);
  report.sample = top.slice(0, SHOWN.rows).map((cells) => cells.slice(0, SHOWN.columns).map(shown));
}

/**
 * The top of a table, column by column, and how to give any of its rows those columns.
 * @param {Frame} frame
 * @param {Collected["origin"]} origin
 * @param {Reading} reading
 */
export function sampleTable({ header, headerText, body }, origin, reading) {
  const raw = body
    .slice(0, Math.max(SHOWN.rows, SAMPLE_CELLS / (body[0].cells().length || 1)))
    .map((row) => row.cells());
  // One stray cell far to the right of a sheet makes every row that wide.
  if (origin === "sheet" && raw.some((cells) => cells.length > SHOWN.columns))
    raw.length = Math.min(raw.length, SHOWN.columns);
  const reshape = findReshaping(raw, header ?? []);
  const top = raw.map((cells) => reshape(cells));
  const width = origin === "sheet" ? Math.max(...top.map(filledWidth)) : commonest(top.map((cells) => cells.length));
  const spaced = reading.report.chosen.separator === "space" ? headerText : undefined;
  const { labels, isDraw } = header
    ? fitHeader(reshape(header, true), spaced, top, width)
    : { labels: Array(width).fill("") };
  while (origin === "sheet" && labels.length < width) labels.push("");
  showSample(labels, top, reading);
  if (isDraw && reading.corrections.x === undefined)
    throw new Question("x", FILE_FAULT.headerWords, { text: shown(header?.join(" ")), width });
  return { sample: { labels, columns: labels.map((_, i) => top.map((cells) => cells[i] ?? "")) }, reshape };
}
