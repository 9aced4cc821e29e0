/** @import { Message } from "../../../wasm/input-error.js" */
/** @import { Cities, ImportReport } from "./types.js" */
import { FORMAT_TEXT, REPORT_TEXT } from "../../text/file-notes.js";
import { columnNames } from "./choices.js";

/**
 * @param {Cities} cities
 * @returns {Message}
 */
export function describeDistance({ metric, oneWay }) {
  if (oneWay) return { phrase: REPORT_TEXT.oneWay };
  const isOurs = metric === "plane" || metric === "sphere" || metric === "matrix";
  return { phrase: isOurs ? REPORT_TEXT[metric] : REPORT_TEXT.tsplibDistance, values: { metric } };
}

/**
 * What was understood, in short clauses: count, format, columns, distance. The report's notes are not among them.
 * @param {Cities} cities
 * @param {ImportReport} report
 * @returns {Message[]}
 */
export function describeCities(cities, report) {
  const { count, metric, names } = cities;
  const { format = "table", x, y, from, to, measure, names: nameColumn = "none", decimal } = report.chosen;
  const columnOf = (/** @type {string} */ number) => columnNames(report.columns ?? [], Number(number) - 1);
  /** @type {Message[]} */
  const clauses = [
    { phrase: count === 1 ? REPORT_TEXT.city : REPORT_TEXT.cities, values: { count } },
    { phrase: FORMAT_TEXT[format] },
  ];
  if (x && y) {
    const phrase = metric === "sphere" ? REPORT_TEXT.degreeColumns : REPORT_TEXT.planeColumns;
    clauses.push({ phrase, values: { x: columnOf(x), y: columnOf(y) } });
  }
  if (from && to && measure) {
    const [a, b, length] = [from, to, measure].map(columnOf);
    clauses.push({ phrase: REPORT_TEXT.edgeColumns, values: { from: a, to: b, measure: length } });
  }
  if (names && nameColumn !== "none")
    clauses.push({ phrase: REPORT_TEXT.nameColumn, values: { column: columnOf(nameColumn) } });
  if (decimal === "comma") clauses.push({ phrase: REPORT_TEXT.decimalComma });
  return [...clauses, describeDistance(cities)];
}
