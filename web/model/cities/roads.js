/** @import { Cities, Roads } from "../../../wasm/types.js" */
import { findDetours, priceDetours } from "../../../wasm/engine.js";

/**
 * A matrix as it was given, where the search has to work on another: it has gaps, or it was symmetrized.
 */

export const NO_ROAD = Number.POSITIVE_INFINITY;

/** @type {WeakMap<Float64Array, Float64Array>} For each matrix that `faresOf` has priced, the result. */
const withDetours = new WeakMap();

/**
 * What it costs to go from each city to each, row by row. A gap stays infinite if it is forbidden, or has no detour.
 * @param {Roads} roads
 * @param {(share: number) => void} [onProgress]
 */
export function faresOf({ costs, gaps }, onProgress) {
  if (gaps === "forbid" || !costs.includes(NO_ROAD)) return costs;
  const fares = withDetours.get(costs) ?? priceDetours(costs, Math.sqrt(costs.length), onProgress);
  withDetours.set(costs, fares);
  return fares;
}

/**
 * The largest of these costs that is finite.
 * @param {Float64Array} costs
 */
export function longestOf(costs) {
  return costs.reduce((most, cost) => (cost > most && cost !== NO_ROAD ? cost : most), 0);
}

/**
 * Gives each gap that is left a penalty, at which any tour without a gap is shorter, even if a mean with the way back
 * halves it.
 * @param {Float64Array} fares
 * @returns {{ weights: Float64Array, penalty?: number }}
 */
export function withGapsBarred(fares) {
  if (!fares.includes(NO_ROAD)) return { weights: fares };
  const penalty = Number(`1e${Math.floor(Math.log10(2 * Math.sqrt(fares.length) * longestOf(fares) || 1)) + 1}`);
  return { weights: fares.map((cost) => (cost === NO_ROAD ? penalty : cost)), penalty };
}

/**
 * A sum of the user's numbers, without the noise in its last bits.
 * @param {number} sum
 */
export const tidy = (sum) => Number(sum.toPrecision(13));

/**
 * Where each leg of a route is in a full matrix.
 * @param {ArrayLike<number>} tour
 * @param {boolean} open
 */
export function cellsOf(tour, open) {
  const count = tour.length;
  return Array.from({ length: count - Number(open) }, (_, i) => tour[i] * count + tour[(i + 1) % count]);
}

/**
 * For each of these cells that needs a detour, the cities that the detour passes through.
 * @param {Roads} roads
 * @param {number[]} cells
 * @returns {Map<number, Int32Array>} By the cell's index in `cells`.
 */
export function detoursAmong({ costs, gaps }, cells) {
  const count = Math.sqrt(costs.length);
  const indices = gaps === "detour" ? [...cells.keys()].filter((i) => costs[cells[i]] === NO_ROAD) : [];
  const pairs = indices.map((i) => [Math.floor(cells[i] / count), cells[i] % count]);
  const paths = pairs.length > 0 ? findDetours(costs, count, pairs) : [];
  return new Map(indices.map((index, i) => [index, paths[i]]));
}

/**
 * What these cells cost. Unless `faresOf` has priced every gap already, only the gaps among them are priced.
 * @param {Roads} roads
 * @param {number[]} cells
 */
export function costsOf(roads, cells) {
  const { costs, gaps } = roads;
  const count = Math.sqrt(costs.length);
  const fares = gaps === "detour" && withDetours.get(costs);
  const detours = fares ? null : detoursAmong(roads, cells);
  return cells.map((cell, i) => {
    if (costs[cell] !== NO_ROAD) return costs[cell];
    if (fares) return tidy(fares[cell]);
    const via = detours?.get(i);
    if (!via) return NO_ROAD;
    const path = [Math.floor(cell / count), ...via, cell % count];
    return tidy(path.slice(1).reduce((sum, to, leg) => sum + costs[path[leg] * count + to], 0));
  });
}

/** Codes for a cost in JSON. A cost that equals the pair's weight is `asWeight`, which deflates to almost nothing. */
const CODES = { noRoad: -1, asWeight: -2 };

/**
 * Where a cell of the full matrix is among the cities' weights. A symmetric matrix has no diagonal there.
 * @param {number} cell
 * @param {number} count
 * @param {boolean} [oneWay]
 */
export function weightIndex(cell, count, oneWay) {
  if (oneWay) return cell;
  const [row, column] = [Math.floor(cell / count), cell % count];
  const high = Math.max(row, column);
  return row === column ? -1 : (high * (high - 1)) / 2 + Math.min(row, column);
}

/** @param {Cities} cities */
export function roadsToJson({ roads, weights, count, oneWay }) {
  const code = (/** @type {number} */ cost, /** @type {number} */ cell) =>
    cost === NO_ROAD ? CODES.noRoad : cost === weights?.[weightIndex(cell, count, oneWay)] ? CODES.asWeight : cost;
  return roads && { ...roads, costs: Array.from(roads.costs, code) };
}

/**
 * The roads that `roadsToJson` wrote, or null if they do not fit these cities.
 * @param {unknown} json
 * @param {{ count: number, weights?: ArrayLike<number>, oneWay?: boolean }} cities
 * @returns {Roads | null}
 */
export function roadsFromJson(json, { count, weights, oneWay }) {
  const { costs, gaps, oneWay: differs, penalty } = Object(json);
  const isCost = (/** @type {unknown} */ cost) =>
    typeof cost === "number" && (cost >= 0 || cost === CODES.noRoad || cost === CODES.asWeight);
  const fits = weights && Array.isArray(costs) && costs.length === count * count && costs.every(isCost);
  if (!fits || !["detour", "forbid"].includes(gaps)) return null;
  const decode = (/** @type {number} */ cost, /** @type {number} */ cell) =>
    cost === CODES.noRoad ? NO_ROAD : cost === CODES.asWeight ? (weights[weightIndex(cell, count, oneWay)] ?? 0) : cost;
  return {
    costs: Float64Array.from(costs, decode),
    gaps,
    oneWay: differs === true,
    ...(Number.isFinite(penalty) && { penalty }),
  };
}
