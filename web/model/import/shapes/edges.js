/** @import { Cell, Row, Step } from "../types.js" */
/** @import { EdgeLayout } from "./edges-layout.js" */
import { MAX_MATRIX_CITIES } from "../../cities/catalogue.js";
import { NO_ROAD } from "../../cities/roads.js";
import { filledWidth } from "../cells/counting.js";
import { isLabel, isNumeric } from "../cells/numbers.js";
import { endsLabelled, wordsOf } from "../cells/vocabulary.js";
import { chooseMeasure, columnNames, previewOf } from "../choices.js";
import { guess, note, Refusal, shown } from "../findings.js";
import { CHECK_EVERY, checkMatrixSize } from "../limits.js";
import { isPlaceName, nameInCell } from "../names.js";
import { citiesOfDistances, distanceReader, noteFalseZeros } from "./distances.js";
import { cellsOf, indexIn, unitIn } from "./edges-layout.js";
import { checkAbove } from "./surroundings.js";

/**
 * Refuses a list if these few of its rows have too many cities already.
 * @param {EdgeLayout} layout
 * @param {Row[]} rows
 */
export function checkEdgeCities({ labels, ends }, rows) {
  const cities = new Map();
  for (const cells of rows.filter((row) => !row.marked).map(cellsOf)) {
    if (cells.length === labels.length) for (const i of ends) indexIn(cities, cells[i]);
  }
  checkMatrixSize(cities.size);
}

/**
 * A name that is spelt in two ways makes two cities, so this notes the first such pair.
 * @param {string[]} names
 */
function* noteNearNames(names) {
  const places = names.filter(isPlaceName);
  const keys = places.map((name) => wordsOf(name).join(""));
  const at = keys.findIndex((key, i) => keys.indexOf(key) < i);
  if (at >= 0) yield note("nearNames", { one: shown(places[keys.indexOf(keys[at])]), other: shown(places[at]) });
}

/** @type {Step<EdgeLayout>} */
export function* readEdges({ above, body, rest = [], labels, top, ends, measures, remarks }, options) {
  const hasHeader = labels.some(Boolean);
  const [from, to] = ends.map((i) => columnNames(labels, i));
  yield previewOf(labels, top);
  yield { chosen: { from: String(ends[0] + 1), to: String(ends[1] + 1), header: hasHeader ? "yes" : "no" } };
  if (hasHeader && !endsLabelled(labels)) yield guess("from", "guessedEnds", { from, to });
  const measure = yield* chooseMeasure(labels, options, measures);
  // Only the column's first unit is taken off, so that metres among kilometres are refused.
  const unit = top.map((cells) => unitIn(cells[measure])).find(Boolean);
  const measureIn = (/** @type {Cell[]} */ cells, cell = cells[measure] ?? "") =>
    unit && unitIn(cell) === unit ? String(cell).replace(/ ?\p{L}+$/u, "") : cell;
  function* measured() {
    for (const row of body) yield { line: row.line, cells: [measureIn(cellsOf(row))] };
  }
  const { distanceIn, isMissing } = yield* distanceReader(measured(), options);

  /** @type {Map<Cell, number>} */
  const cities = new Map();
  /** @type {Float64Array[]} From each city to each, with NaN where no row gives it. */
  const lengths = [];
  let [edgeCount, holdsMissing] = [0, false];
  for (const rows of [body, rest]) {
    for (const row of rows) {
      const { line } = row;
      if (++edgeCount % CHECK_EVERY === 0) options.onProgress?.("distances", row.share ?? 0);
      const cells = cellsOf(row);
      const found = filledWidth(cells);
      const hasRemark = remarks !== undefined && measure < remarks && found >= remarks && !isNumeric(cells[remarks]);
      const fits = hasRemark || (row.words ? found === labels.length : found <= labels.length);
      // Google's replies may leave out an index that is 0.
      const [a, b] = ends.map((i) => (cells[i] === "" && /[a-z]Index$/.test(labels[i]) ? 0 : (cells[i] ?? "")));
      if (!fits || a === "" || b === "")
        throw new Refusal("edgeRow", { line, expected: labels.length, text: shown(cells) });
      const [start, end] = [indexIn(cities, a), indexIn(cities, b)];
      checkMatrixSize(cities.size);
      while (lengths.length < cities.size) lengths.push(new Float64Array(MAX_MATRIX_CITIES).fill(Number.NaN));
      if (start === end) continue;
      const cell = measureIn(cells);
      const [length, before] = [distanceIn(cell), lengths[start][end]];
      if (length === null)
        throw new Refusal("edgeLength", { line, column: columnNames(labels, measure), text: shown(cell) });
      if (before >= 0 && length >= 0 && before !== length) {
        throw new Refusal("edgeTwice", { line, from: shown(a), to: shown(b), before, length });
      }
      if (length >= 0) lengths[start][end] = length;
      holdsMissing ||= length === NO_ROAD && isMissing(cell);
    }
  }

  const sorted = [...cities];
  if (sorted.every(([key]) => typeof key === "number")) sorted.sort(([a], [b]) => Number(a) - Number(b));
  const count = sorted.length;
  const titles = sorted.map(([key]) => nameInCell(key));
  yield* noteNearNames(titles);
  yield* checkAbove(above, [count, edgeCount], hasHeader);
  if (remarks !== undefined && measure < remarks) yield note("notDistances", { columns: remarks + 1 });
  const { oneWay = "no" } = options;
  yield { chosen: { oneWay } };
  const full = new Float64Array(count * count);
  for (const [i, [, a]] of sorted.entries()) {
    for (const [j, [, b]] of sorted.entries()) {
      const cost = lengths[a][b] >= 0 || oneWay === "yes" ? lengths[a][b] : lengths[b][a];
      if (i !== j) full[i * count + j] = cost >= 0 ? cost : NO_ROAD;
    }
  }
  // Numbers that only count the cities are not names.
  const first = Number(titles[0]);
  const isCounted = first <= 1 && titles.every((title, i) => !isLabel(title) && Number(title) === first + i);
  const distances = { count, full, names: isCounted ? [] : titles, holdsMissing };
  yield* noteFalseZeros(distances);
  return yield* citiesOfDistances(distances, options);
}
