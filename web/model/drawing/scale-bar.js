/** @import { Formatter } from "../format/formatter.js" */
/** @import { Pair, Surface, Transform } from "./surface.js" */
import { geoDistance } from "d3-geo";
import { DISTANCE_TEXT } from "../../text/stops.js";
import { isGeographic } from "../cities/catalogue.js";
import { STRAIGHT_METRICS } from "../cities/distance-words.js";

const EARTH_RADIUS_KM = 6371;

/** The bar takes at most this share of the map's width. */
const MOST_WIDTH = 0.16;

/** If the scale elsewhere on the map differs from the centre's by more than this share, the label says so. */
const MOST_DISTORTION = 0.1;

/** @typedef {{ surface: Surface, transform: Transform, width: number, height: number }} MapView */

/**
 * The distance that one pixel spans from left to right at a spot. It is NaN off the edge of the world, and for a metric
 * that a ruler cannot measure.
 * @param {MapView} map
 * @param {string} metric
 * @param {Pair} spot In pixels.
 */
function distancePerPixel({ surface, transform: { k, x, y } }, metric, [left, top]) {
  const [from, to] = [left - 0.5, left + 0.5].map((at) => surface.invert([(at - x) / k, (top - y) / k]));
  if (!from || !to) return Number.NaN;
  if (isGeographic({ metric })) return EARTH_RADIUS_KM * geoDistance(from, to);
  return (STRAIGHT_METRICS.get(metric) ?? Number.NaN) * Math.hypot(to[0] - from[0], to[1] - from[1]);
}

/**
 * A bar of a round length, true at the centre of the map as it is panned and zoomed. A matrix gets none, since its
 * drawing is not to scale.
 * @param {MapView} map
 * @param {{ metric: string }} cities
 * @param {Formatter} formatter
 * @returns {{ pixels: number, distance: number, label: string } | null}
 */
export function scaleBar(map, { metric }, { measure, say }) {
  const at = (/** @type {number} */ down) => distancePerPixel(map, metric, [map.width / 2, down * map.height]);
  const scale = at(0.5);
  const most = scale * MOST_WIDTH * map.width;
  if (!(most > 0 && Number.isFinite(most))) return null;
  const power = 10 ** Math.floor(Math.log10(most));
  const distance = power * ([5, 2].find((step) => step * power <= most) ?? 1);
  const onGlobe = distance < 1 ? `${measure(1000 * distance)}\u00a0m` : `${measure(distance)}\u00a0km`;
  const length = isGeographic({ metric }) ? onGlobe : measure(distance);
  const isUneven = [0.1, 0.3, 0.7, 0.9].some((down) => Math.abs(at(down) / scale - 1) > MOST_DISTORTION);
  return { pixels: distance / scale, distance, label: isUneven ? say(DISTANCE_TEXT.atCentre, { length }) : length };
}
