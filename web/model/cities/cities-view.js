/** @import { Cities, Route, RunEvent } from "../../../wasm/types.js" */
/** @import { Problem } from "./problem.js" */

import { Instance, withFreed } from "../../../wasm/engine.js";
import { openingEdits } from "../spec/events.js";
import { isGeographic } from "./catalogue.js";
import { isRearranged } from "./measure.js";
import { carryTour } from "./own-tour.js";
import { editedProblem } from "./problem.js";
import { isOpen, routeAfter } from "./route.js";
import { correctionOf, isSymmetrized, trueLength } from "./true-cost.js";

/**
 * The cities as the page shows them at one moment of a run.
 * @typedef {object} CitiesView
 * @property {string} name
 * @property {number} count
 * @property {Float64Array} places x, y of each city, or longitude and latitude.
 * @property {string[] | null} names
 * @property {NonNullable<Cities["columns"]>} columns
 * @property {string} metric
 * @property {Cities["measure"]} [measure]
 * @property {boolean} geographic Lengths are then in kilometres.
 * @property {boolean} [turned] They are drawn a quarter turn anticlockwise.
 * @property {boolean} isMatrix Lengths come from a matrix, and the places only draw it.
 * @property {boolean} sketch The places are made up to suit a matrix.
 * @property {boolean} editable
 * @property {number} edits How many have been made.
 * @property {Route} route With its ends numbered as these cities are.
 * @property {number | null} optimum
 * @property {boolean} oneWay The search works on one-way costs, so every tour has a direction.
 * @property {boolean} symmetrized The costs were given by direction, but the search works on symmetric ones.
 * @property {Float64Array} [streets] As in `Cities`.
 * @property {number} uneditedCount How many cities there were before any edit.
 * @property {{ tour: Int32Array, length: number, isRearranged: boolean } | null} own The user's tour, with its true
 *   length. It is rearranged if it had to be changed to have the route's ends.
 */

/**
 * @param {Cities} cities
 * @param {Instance} instance
 * @param {Int32Array} given
 * @param {Route} route
 */
function ownTourOn(cities, instance, given, route) {
  const tour = isOpen(route) ? instance.arrange(given, route) : given;
  const length = trueLength(instance.length(tour, isOpen(route)), correctionOf(cities, tour, route));
  return { tour, length, isRearranged: isRearranged(cities, given, tour, route) };
}

/**
 * @param {Problem} problem
 * @param {Instance} instance The problem's.
 * @param {RunEvent[]} edits Those made so far.
 * @param {Int32Array | null} ownTour
 * @param {Route} asked
 * @returns {CitiesView}
 */
export function makeCitiesView(problem, instance, edits, ownTour, asked) {
  const { cities, optimum } = editedProblem(problem, edits);
  const route = routeAfter(asked, edits, cities.count);
  const opening = openingEdits(edits);
  const tour = ownTour && edits.length > opening.length ? carryTour(ownTour, opening, edits) : ownTour;
  const describe = (/** @type {Instance} */ measured) => ({
    name: cities.name,
    count: cities.count,
    places: measured.drawing(),
    names: cities.names ?? null,
    columns: cities.columns ?? [],
    metric: cities.metric,
    measure: cities.measure,
    geographic: isGeographic(cities),
    turned: problem.turned,
    isMatrix: cities.metric === "matrix",
    sketch: !cities.coordinates,
    editable: cities.metric !== "matrix" && cities.coordinates?.length === 2 * cities.count,
    edits: edits.length,
    route,
    optimum: isOpen(route) ? null : optimum,
    oneWay: Boolean(cities.oneWay),
    symmetrized: isSymmetrized(cities),
    streets: cities.streets,
    uneditedCount: problem.cities.count,
    own: tour && ownTourOn(cities, measured, tour, route),
  });
  return edits.length > 0 ? withFreed(new Instance(cities), describe) : describe(instance);
}
