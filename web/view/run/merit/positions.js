import { range } from "d3-array";
import { cityName } from "../../state/format.js";
import { MOST_NUMBERED } from "../stage/paint-merit.js";

/** How the figures of a merit-guided iteration name and group the positions of a tour. */

/** @param {Int32Array} tour An inspected tour, which may have a dummy city. */
export function isNumbered(tour) {
  return tour.length - Number(tour[0] < 0) <= MOST_NUMBERED;
}

/**
 * A city as the map labels it: by its number where there are few, and otherwise by its name.
 * @param {number} city
 * @param {Int32Array} tour
 */
export function labelOf(city, tour) {
  if (city < 0) return "∗";
  return isNumbered(tour) ? String(city + 1) : cityName(city);
}

/**
 * The positions in runs of equal length, as few to a run as make at most `most` runs.
 * @param {number} count
 * @param {number} most
 */
export function groupsOf(count, most) {
  const size = Math.ceil(count / most);
  return { size, groups: range(0, count, size).map((from) => ({ from, to: Math.min(count, from + size) })) };
}
