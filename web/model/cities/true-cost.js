/** @import { Cities, Route } from "../../../wasm/types.js" */
import { foldMatrix, Instance, withFreed } from "../../../wasm/engine.js";
import { InputError } from "../../../wasm/input-error.js";
import { STOPS_TEXT } from "../../text/stops.js";
import { cellsOf, costsOf, faresOf, longestOf, NO_ROAD, tidy } from "./roads.js";
import { isOpen } from "./route.js";

/**
 * The search's length of a tour is what the tour costs, with two exceptions: a leg that cannot be travelled has a
 * penalty, and symmetrized cities are searched on other costs than were given. This file alone decides what a tour then
 * really costs, which way it runs, and what a lower bound may be computed on. Results, stops and exports all ask it.
 */

/**
 * @typedef {object} Cost
 * @property {number[]} legs From each stop to the next. An open route has none from its last stop.
 * @property {number} length Infinite if a leg is forbidden.
 * @property {number} forbidden How many legs have no road, and no detour that may be taken.
 */

/**
 * Whether one-way costs were made symmetric for the search, by their mean, minimum or maximum. Cities that are searched
 * on their one-way costs are `oneWay` instead.
 * @param {Cities} cities
 */
export const isSymmetrized = ({ roads, oneWay }) => Boolean(roads?.oneWay) && !oneWay;

/**
 * Whether the costs were given by direction, however they are searched.
 * @param {Cities} cities
 */
export const hasDirections = (cities) => Boolean(cities.oneWay) || isSymmetrized(cities);

/**
 * The cities' roads, if the search's length of a tour can differ from what the tour costs on them.
 * @param {Cities} cities
 */
export function roadsThatDiffer(cities) {
  const { roads } = cities;
  return roads && (roads.gaps === "forbid" || roads.penalty || isSymmetrized(cities)) ? roads : null;
}

/**
 * A tour on the costs as given, in exactly this order.
 * @param {Cities} cities
 * @param {ArrayLike<number>} tour
 * @param {boolean} open
 * @returns {Cost}
 */
export function costInOrder(cities, tour, open) {
  const roads = roadsThatDiffer(cities);
  if (!roads) {
    return withFreed(new Instance(cities), (instance) => ({
      legs: [...instance.legs(tour).subarray(0, tour.length - Number(open))],
      length: instance.length(tour, open),
      forbidden: 0,
    }));
  }
  const cells = cellsOf(tour, open);
  const fares = cities.oneWay && cities.weights;
  const legs = fares
    ? cells.map((cell) => (fares[cell] === roads.penalty ? NO_ROAD : fares[cell]))
    : costsOf(roads, cells);
  const length = tidy(legs.reduce((sum, leg) => sum + leg, 0));
  return { legs, length, forbidden: legs.filter((leg) => leg === NO_ROAD).length };
}

/**
 * A tour as it would be travelled. On symmetrized cities it takes the cheaper of the directions that its ends allow.
 * @param {Cities} cities
 * @param {Int32Array} tour
 * @param {Route} route
 */
export function asTravelled(cities, tour, route) {
  const open = isOpen(route);
  const mayTurn = isSymmetrized(cities) && (!open || (route.first === "any" && route.last === "any"));
  const backwards = () => (open ? tour.toReversed() : tour.map((_, i) => tour[i && tour.length - i]));
  const directions = (mayTurn ? [tour, backwards()] : [tour]).map((order) => ({
    tour: order,
    ...costInOrder(cities, order, open),
  }));
  return directions.sort((a, b) => a.forbidden - b.forbidden || a.length - b.length)[0];
}

/**
 * Refuses a tour that cannot be travelled.
 * @param {{ forbidden?: number }} route
 */
export function refuseForbidden({ forbidden }) {
  if (forbidden) throw new InputError(STOPS_TEXT.usesForbidden, { count: forbidden });
}

/** @typedef {{ forbidden?: number, directed?: { length: number, tour: Int32Array } }} Correction */

/**
 * What must be said beside the search's length of a tour: that the tour cannot be travelled, or what it costs before
 * its cities were symmetrized. For most cities there is nothing to say, and that answer takes no time.
 * @param {Cities} cities
 * @param {Int32Array} found
 * @param {Route} route
 * @returns {Correction}
 */
export function correctionOf(cities, found, route) {
  if (!roadsThatDiffer(cities)) return {};
  const { tour, length, forbidden } = asTravelled(cities, found, route);
  if (forbidden > 0) return { forbidden };
  return isSymmetrized(cities) ? { directed: { length, tour } } : {};
}

/**
 * What a tour really costs, given the search's length of it and the correction to that.
 * @param {number} length
 * @param {{ forbidden?: number, directed?: { length: number } }} correction
 */
export function trueLength(length, { forbidden, directed }) {
  return forbidden ? NO_ROAD : (directed?.length ?? length);
}

/**
 * Cities on which no tour is longer than it really is, so that a lower bound on them holds for the costs as given. On
 * symmetrized cities, each pair takes its cheaper direction, whichever rule the search was given.
 * @param {Cities} cities
 * @returns {Cities}
 */
export function citiesToBound(cities) {
  const { roads, count, weights = new Float64Array() } = cities;
  if (!roads || !isSymmetrized(cities)) return cities;
  // A pair with no road in either direction keeps the search's penalty, which is its largest weight.
  const penalty = Math.max(longestOf(weights), longestOf(roads.costs));
  const finite = faresOf(roads).map((cost) => (cost === NO_ROAD ? penalty : cost));
  return { ...cities, weights: foldMatrix(finite, count, "min").weights };
}

/**
 * The field by which a bound or a proof says that it is about one-way costs, and not any symmetrized ones.
 * @param {Cities} cities
 */
export function whichCosts(cities) {
  return hasDirections(cities) ? { costs: "one-way, as given" } : {};
}
