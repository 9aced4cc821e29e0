/** @import { Solved } from "../model/solve/solve.js" */
import { isGeographic } from "../model/cities/catalogue.js";
import { decimalsOf, stopsOf } from "../model/cities/stops.js";
import { printable } from "./print.js";

/**
 * The list of stops as a table. The figures come first, so that they line up whatever the names' widths. It is printed
 * only for cities that have names, missing roads or one-way costs. For others, `--json` and `--out` give the tour.
 * @param {Solved} solved
 */
export function formatStops({ result, spec, problem: { cities } }) {
  if (!cities.names && !cities.roads && !cities.oneWay) return "";
  const tour = Int32Array.from(result.tour, (city) => city - 1);
  const stops = stopsOf(cities, tour, spec.settings);
  const decimals = decimalsOf(stops);
  const nameOf = (/** @type {number} */ city) => printable(cities.names?.[city] || `city ${city + 1}`);
  const unit = isGeographic(cities) ? " km" : "";
  const rows = Array.from(stops.cities, (city, row) => {
    const via = stops.via.get(row);
    return [
      String((row % tour.length) + 1),
      row > 0 ? stops.legs[row].toFixed(decimals) : "",
      stops.totals[row].toFixed(decimals),
      nameOf(city) + (via ? `, via ${Array.from(via, nameOf).join(", ")}` : ""),
    ];
  });
  rows.unshift(["stop", `from previous${unit}`, `total${unit}`, "city"]);
  const widths = [0, 1, 2].map((column) => rows.reduce((most, cells) => Math.max(most, cells[column].length), 0));
  return `\n${rows.map((cells) => `  ${cells.map((cell, i) => cell.padStart(widths[i] ?? 0)).join("  ")}\n`).join("")}`;
}
