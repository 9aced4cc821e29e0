/** @import { Surface, Transform } from "./surface.js" */
import { projectAll } from "./surface.js";

/** The marks that show a direction of travel, on the page and in exported pictures alike. */

/** A line shorter than this many arrowheads gets none, since it would hide the line. */
const SHORTEST_LINE = 2.2;

/**
 * An arrowhead just past the middle of a line, as the three points of a V. It is left out where the line is too short.
 * @param {number[]} from
 * @param {number[]} to
 * @param {number} size Its length along the line.
 * @returns {number[][][]} One polyline, or none.
 */
export function arrowhead([x0, y0], [x1, y1], size) {
  const length = Math.hypot(x1 - x0, y1 - y0);
  if (!(length >= SHORTEST_LINE * size)) return [];
  const [dx, dy] = [((x1 - x0) * size) / length, ((y1 - y0) * size) / length];
  const [x, y] = [(x0 + x1 + dx) / 2, (y0 + y1 + dy) / 2];
  const wing = (/** @type {number} */ side) => [x - dx + side * dy, y - dy - side * dx];
  return [[wing(0.6), [x, y], wing(-0.6)]];
}

/**
 * The length of the arrowheads on a line of this width.
 * @param {number} width
 */
export const arrowSize = (width) => 2.5 + 2.2 * width;

/**
 * Where each of a town's streets begins and ends, in pixels.
 * @param {Float64Array} streets As in `Cities`.
 * @param {Surface} surface
 * @param {Transform} transform
 */
export function streetsInPixels(streets, surface, { k, x, y }) {
  const points = projectAll(surface, streets);
  const pixelsOf = (/** @type {number} */ end) => [x + k * points[2 * end], y + k * points[2 * end + 1]];
  return Array.from({ length: streets.length / 4 }, (_, street) => [pixelsOf(2 * street), pixelsOf(2 * street + 1)]);
}
