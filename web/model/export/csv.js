/** @import { Cities } from "../../../wasm/types.js" */
import { SAMPLE_FIELDS } from "../../../wasm/engine.js";
import { csvLine } from "../format/csv.js";
import { nameInCell } from "../import/names.js";
import { EXPORTED_LABEL } from "../import/other-columns.js";
import { stopRows } from "./stop-rows.js";

/**
 * Excel takes text without a byte-order mark for its own code page.
 * @param {string[]} fields
 * @param {(string | number)[][]} data
 */
function toCsv(fields, data) {
  const text = [fields, ...data].map(csvLine).join("");
  return /\P{ASCII}/u.test(text) ? `\uFEFF${text}` : text;
}

/**
 * The cities in visiting order. TSPLIB's distances get a column of their own, so the file opens again with them.
 * With `keepColumns` the file's other columns follow, and the header says which leg a row holds. Programs rely on the
 * header without it, which therefore cannot say so.
 * @param {Cities} cities
 * @param {ArrayLike<number>} tour
 */
export function tourCsv(cities, tour, open = false, keepColumns = false) {
  const { rows } = stopRows(cities, tour, open);
  const isSphere = cities.metric === "sphere";
  const axes = isSphere ? ["latitude", "longitude"] : ["x", "y", "z"].slice(0, rows[0].point.length);
  const metric = ["plane", "sphere", "matrix"].includes(cities.metric) ? [] : [cities.metric];
  const others = keepColumns ? (cities.columns ?? []) : [];
  const legLabel = `leg${keepColumns ? "_to_next" : ""}${isSphere ? "_km" : ""}`;
  const isOurs = (/** @type {string} */ label) => EXPORTED_LABEL.test(label) || ["name", ...axes].includes(label);
  const otherLabels = others.map(({ label }, i) =>
    isOurs(label.toLowerCase()) ? `${label}_2` : nameInCell(label) || `column_${i + 1}`,
  );
  return toCsv(
    ["order", "city", "name", ...axes, legLabel, ...metric.map(() => "metric"), ...otherLabels],
    rows.map(({ order, city, name, point, leg }) => [
      order,
      city,
      name,
      ...(isSphere ? point.toReversed() : point),
      leg ?? "",
      ...metric,
      ...others.map(({ cells }) => nameInCell(cells[city - 1])),
    ]),
  );
}

/**
 * @param {Record<(typeof SAMPLE_FIELDS)[number], number>[]} samples
 */
export function historyCsv(samples) {
  return toCsv(
    ["iteration", "length", "best_length", "temperature", "accepted_changes", "accepted_uphill"],
    samples.map((sample) => SAMPLE_FIELDS.map((field) => sample[field])),
  );
}
