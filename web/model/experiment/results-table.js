/** @import { Cell, Row } from "./results.js" */
/** @import { Formatter } from "../format/formatter.js" */
import { TABLE_TEXT } from "../../text/experiment.js";
import { percentAbove } from "../format/percent-above.js";

/** The table of results as text, for the page and the terminal. */

/**
 * What a row's errors are measured against.
 * @param {Pick<Row, "isOptimum">[]} rows
 */
export function referenceKind(rows) {
  if (rows.every((row) => row.isOptimum)) return "optimum";
  return rows.some((row) => row.isOptimum) ? "mixed" : "found";
}

/**
 * @param {Row[]} rows
 * @param {Formatter} formatter
 */
export function columnHeads(rows, { say }) {
  const { contender, best, error, hits, iterations, time } = TABLE_TEXT;
  return [contender, best, error, hits[referenceKind(rows)], iterations, time].map((phrase) => say(phrase));
}

/**
 * @param {Row} row
 * @param {Formatter} formatter
 */
export function describeRow({ entry, cities, reference, bound, isOptimum }, { say, number, percent, lengthInColumn }) {
  const unit = entry.problem.cities.metric === "sphere" ? " km" : "";
  const values = { cities: number(cities), length: lengthInColumn(reference) + unit };
  if (isOptimum) return say(TABLE_TEXT.withOptimum, values);
  if (!bound) return say(TABLE_TEXT.withBestFound, values);
  return say(TABLE_TEXT.withBound, { ...values, gap: percent(percentAbove(reference, bound), "ceil") });
}

/**
 * The columns after the contender's.
 * @param {Cell} cell
 * @param {Formatter} formatter
 */
export function cellTexts({ best, error, hits, trials, iterations, seconds }, { fixed, lengthInColumn, share }) {
  const digits = seconds.mean < 0.01 ? 2 : 1;
  return [
    lengthInColumn(best),
    `${fixed(error.mean, 2)} ± ${fixed(error.sd, 2)}`,
    share(hits / trials.length, trials.length > 100 ? 1 : 0),
    fixed(iterations, 0),
    `${fixed(1000 * seconds.mean, digits)} ± ${fixed(1000 * seconds.sd, digits)}`,
  ];
}
