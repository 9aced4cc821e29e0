import { extent } from "d3-array";

/**
 * The data that overlays and the inspector draw on a tour's edges. Edges are indexed by position: edge i leaves the
 * tour's i-th city.
 */

/**
 * The top of the colour scale for an edge's chance of being cut, in units of 1/n. All methods share the scale. A move
 * that cuts two edges chosen uniformly gives each edge level 2.
 */
export const TOP_CUT_LEVEL = 8;

/**
 * Each edge's place on that scale.
 * @param {Float64Array} chances
 */
export function cutLevels(chances) {
  return Uint8Array.from(chances, (chance) => Math.min(TOP_CUT_LEVEL, Math.round(chance * chances.length)));
}

/**
 * 1 for each edge of `tour` that `other` lacks, and 0 for each that they share.
 * @param {Int32Array} tour
 * @param {Int32Array} other Of the same cities.
 * @param {boolean} [open] Whether they are open routes, with no edge between their ends.
 * @param {boolean} [oneWay] Whether an edge differs from the same edge travelled backwards.
 */
export function differingEdges(tour, other, open = false, oneWay = false) {
  const next = new Int32Array(other.length);
  other.forEach((city, i) => {
    next[city] = other[i + 1] ?? (open ? -1 : other[0]);
  });
  return Uint8Array.from(open ? tour.subarray(0, -1) : tour, (from, i) => {
    const to = tour[(i + 1) % tour.length];
    return Number(next[from] !== to && (oneWay || next[to] !== from));
  });
}

/** The most cities for which the engine keeps a long exposure: each edge's share of recent time in the tour. */
export const MAX_EXPOSURE_CITIES = 3000;

/** An edge counts as "set" (frozen) once it has been in the tour for more than this share of recent iterations. */
export const SET_SHARE = 0.9;

/**
 * An exposure lists only a sample of the edges with a share below this, which keeps it to about 6,000 edges.
 * @param {number} cities
 */
export function faintestShare(cities) {
  return Math.max(0.01, cities / 6000);
}

/**
 * Counts an exposure's edges that have set.
 * @param {Float32Array} shares
 */
export function countSet(shares) {
  return shares.reduce((count, share) => count + Number(share > SET_SHARE), 0);
}

/** Single steps are animated and explained at speeds up to this many iterations a second. */
export const FASTEST_EXPLAINED = 10;

/**
 * The inspector that these settings put on show. It takes the place of Watch, unless a landscape does or it is hidden.
 * @param {import("./settings.js").Settings} settings
 */
export function inspectorOf({ view, landscape, inspect, hide }) {
  return view === "watch" && landscape === "off" && !hide.includes("step") ? inspect : "off";
}

/** The number of shades in which merit is drawn. */
export const MERIT_LEVELS = 7;

/**
 * The ends of the scale of shades: the lowest merit and the highest, among all pairs of cities where those are known,
 * and otherwise among the tour's edges. An open route's dummy city is left out.
 * @param {import("../../../wasm/types.js").MeritInspection} inspection
 */
export function meritRange({ meritMatrix, merits, tour }) {
  const [low = 0, high = 0] = extent(meritMatrix.length > 0 ? meritMatrix : realEdges(merits, tour));
  return { low, high };
}

/**
 * A merit's shade on that scale.
 * @param {number} merit
 * @param {{ low: number, high: number }} range
 */
export function meritLevel(merit, { low, high }) {
  const share = high > low ? (merit - low) / (high - low) : 1;
  return Math.max(0, Math.min(MERIT_LEVELS - 1, Math.floor(share * MERIT_LEVELS)));
}

/**
 * A value for each edge of an inspected tour, without the two edges of an open route's dummy city.
 * @template {Float64Array | Uint8Array} Values
 * @param {Values} values
 * @param {Int32Array} tour
 */
export function realEdges(values, tour) {
  return /** @type {Values} */ (tour[0] < 0 ? values.subarray(1, -1) : values);
}
