/** @import { Stops } from "../../../model/cities/stops.js" */

import { distanceWords } from "../../../model/cities/distance-words.js";
import { decimalsOf } from "../../../model/cities/stops.js";
import { FORMULA } from "../../../model/format/csv.js";
import { nameInCell } from "../../../model/import/names.js";
import { STOPS_TEXT } from "../../../text/stops.js";
import { cityName, formatter } from "../../state/format.js";
import { language, t } from "../../state/language.js";
import { citiesView } from "../../state/store.js";

/** The list of stops in words, for the panel, the clipboard and the printer alike. */

/**
 * `others` are the stop's cells in the file's other columns.
 * @typedef {{ city: number, number: number, name: string, others: string[], via: string, leg: string, total: string }} Row
 */

const columns = () => citiesView.value?.columns ?? [];

/** How the distances on show are measured, or null if that is unknown. */
export const distancesOnShow = () => citiesView.value && distanceWords(citiesView.value, language.value);

/**
 * A stop's other cells, each after its column's label.
 * @param {Row} row
 */
export function labelledCells({ others }) {
  return columns().flatMap(({ label }, i) => (others[i] ? (label ? `${label}: ` : "") + others[i] : []));
}

/** @param {Row} row */
export const detailsOf = (row) => labelledCells(row).join(" · ");

/** @param {string} space What goes before the unit, if there is one. */
function unitAfter(space) {
  const unit = citiesView.value?.geographic ? "km" : citiesView.value?.measure?.unit;
  return unit ? space + unit : "";
}

export function headings() {
  const unit = unitAfter(" ");
  return [t(STOPS_TEXT.number), t(STOPS_TEXT.stop), t(STOPS_TEXT.leg) + unit, t(STOPS_TEXT.total) + unit];
}

/**
 * @param {Stops} stops
 * @param {(value: number, decimals: number) => string} [write]
 * @returns {(row: number) => Row}
 */
export function rowWriter(stops, write = formatter.value.fixed) {
  const decimals = decimalsOf(stops);
  const { cities, legs, totals, via, returns } = stops;
  const figure = (/** @type {number} */ value) => (Number.isFinite(value) ? write(value, decimals) : "");
  return (row) => ({
    city: cities[row],
    number: returns && row === cities.length - 1 ? 1 : row + 1,
    name: cityName(cities[row]),
    others: columns().map(({ cells }) => nameInCell(cells[cities[row]])),
    via: Array.from(via.get(row) ?? [], (city) => cityName(city)).join(", "),
    leg: row === 0 ? "" : figure(legs[row]) || t(STOPS_TEXT.noRoad),
    total: figure(totals[row]),
  });
}

/**
 * A total in seconds as hours and minutes, in brackets. It is empty for any other total, and for a short one.
 * @param {number} total
 */
function asDuration(total) {
  if (citiesView.value?.measure?.unit !== "s" || total < 120) return "";
  const minutes = Math.round(total / 60);
  return ` (${minutes < 60 ? "" : `${Math.floor(minutes / 60)}\u00a0h `}${minutes % 60}\u00a0min)`;
}

/**
 * One sentence that gives the route's ends and its length.
 * @param {Stops} stops
 */
export function summaryOf(stops) {
  const [first, last] = [0, stops.cities.length - 1].map(rowWriter(stops));
  const duration = asDuration(stops.totals[stops.cities.length - 1]);
  const length = last.total ? last.total + unitAfter("\u00a0") + duration : t(STOPS_TEXT.noRoad);
  const phrase = stops.returns ? STOPS_TEXT.closedSummary : STOPS_TEXT.openSummary;
  return t(phrase, { first: first.name, last: last.name, length });
}

/**
 * The list as text, with tabs between cells and no marks between thousands, for pasting into a spreadsheet.
 * @param {Stops} stops
 */
export function listAsText(stops) {
  const mark = formatter.value.fixed(0.5, 1)[1];
  const rowAt = rowWriter(stops, (value, decimals) => value.toFixed(decimals).replace(".", mark));
  const cell = (/** @type {string} */ text) => {
    const plain = (FORMULA.test(text) ? `'${text}` : text).replace(/\p{Cc}/gu, " ");
    return plain.startsWith('"') ? `"${plain.replaceAll('"', '""')}"` : plain;
  };
  const hasDetours = stops.via.size > 0;
  const lines = Array.from(stops.cities, (_, row) => {
    const { number, name, leg, total, via, others } = rowAt(row);
    return [number, cell(name), leg, total, ...(hasDetours ? [cell(via)] : []), ...others.map(cell)];
  });
  const [number, stop, leg, total] = headings();
  const distances = distancesOnShow();
  const header = [
    ...[number, stop, leg, distances ? cell(`${total} (${distances.brief})`) : total],
    ...(hasDetours ? [t(STOPS_TEXT.viaHeading)] : []),
    ...columns().map(({ label }, i) => cell(label || t(STOPS_TEXT.column, { number: i + 1 }))),
  ];
  return [header, ...lines].map((cells) => `${cells.join("\t")}\n`).join("");
}
