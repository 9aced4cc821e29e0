/** @import { Cities, Route } from "../../../wasm/types.js" */
import { Bound, Instance, withFreed } from "../../../wasm/engine.js";
import { refusal } from "../../../wasm/input-error.js";
import { cellsOf, detoursAmong, longestOf } from "./roads.js";
import { isOpen } from "./route.js";
import { citiesToBound, correctionOf, isSymmetrized, refuseForbidden } from "./true-cost.js";

/** Measuring a given tour, and bounding all tours, for the command line and the library. */

/**
 * Whether giving a route its ends made another route of it. Rotating a closed one does not, nor does turning one round
 * unless its costs are one-way.
 * @param {Cities} cities
 * @param {ArrayLike<number>} given
 * @param {Int32Array} arranged
 * @param {Route} route
 */
export function isRearranged({ oneWay = false }, given, arranged, route) {
  const runsAsGiven = (/** @type {Int32Array} */ order) => order.every((city, i) => city === given[i]);
  return isOpen(route) && !runsAsGiven(arranged) && (oneWay || !runsAsGiven(arranged.toReversed()));
}

/**
 * The given tour, listed from the route's first stop. An open one is refused unless it has the route's ends already.
 * With no tour given, the cities come in their own order between the ends.
 * @param {Cities} cities
 * @param {ArrayLike<number> | undefined} given
 * @param {Route} route
 */
export function orderedTour(cities, given, route) {
  const order = Int32Array.from(given ?? Array.from({ length: cities.count }, (_, city) => city));
  const tour = withFreed(new Instance(cities), (instance) => instance.arrange(order, route));
  if (given && isRearranged(cities, order, tour, route)) {
    const [from, to] = [order[0] + 1, order[order.length - 1] + 1];
    throw refusal(`the tour runs from city ${from} to city ${to}, which are not the ends asked for`);
  }
  return tour;
}

/**
 * @param {Cities} cities
 * @param {ArrayLike<number> | undefined} given
 * @param {Route} route
 */
export function measureRoute(cities, given, route) {
  const tour = orderedTour(cities, given, route);
  const length = withFreed(new Instance(cities), (instance) => instance.length(tour, isOpen(route)));
  const { forbidden, ...fields } = roadFields(cities, tour, route, length);
  refuseForbidden({ forbidden });
  return { length, ...fields };
}

/**
 * The Held-Karp bound, on the costs as given or on the symmetric ones that the search uses. They differ only on
 * symmetrized cities. Only the former can show that every tour uses a missing road.
 * @param {Cities} cities
 * @param {Route} route
 * @param {"given" | "symmetric"} [costs]
 */
export function boundOf(cities, route, costs = "given") {
  const { roads, count } = cities;
  const boundOn = (/** @type {Cities} */ bounded) =>
    withFreed(new Instance(bounded), (instance) => withFreed(new Bound(instance, route), (ascent) => ascent.advance()))
      .bound;
  const asGiven = boundOn(citiesToBound(cities));
  const costliestTour = roads?.gaps === "forbid" ? count * longestOf(roads.costs) : (roads?.penalty ?? Infinity) / 2;
  if (asGiven > costliestTour) throw refusal("the bound proves that every tour uses a missing road");
  return costs === "symmetric" && isSymmetrized(cities) ? boundOn(cities) : asGiven;
}

/** @param {ArrayLike<number>} tour */
export const countedFromOne = (tour) => Array.from(tour, (city) => city + 1);

/**
 * What a result says of a matrix that has gaps or directions.
 * @param {Cities} cities
 * @param {Int32Array} tour
 * @param {Route} route
 * @param {number} length The search's.
 * @returns {{ forbidden?: number, directed?: { length: number, tour: number[] }, detours?: { from: number, to: number, via: number[] }[] }}
 */
export function roadFields(cities, tour, route, length) {
  const correction = correctionOf(cities, tour, route);
  const { forbidden, directed = cities.oneWay && !forbidden ? { length, tour } : undefined } = correction;
  const travelled = directed?.tour ?? tour;
  const ways = cities.roads ? detoursAmong(cities.roads, cellsOf(travelled, isOpen(route))) : [];
  const detours = [...ways].map(([leg, way]) => ({
    from: travelled[leg] + 1,
    to: travelled[(leg + 1) % travelled.length] + 1,
    via: countedFromOne(way),
  }));
  return {
    ...(forbidden && { forbidden }),
    ...(directed && { directed: { length: directed.length, tour: countedFromOne(directed.tour) } }),
    ...(detours.length > 0 && { detours }),
  };
}
