/** @import { RunEvent } from "../../../wasm/types.js" */
/** @import { Problem } from "../problem.js" */

import { Instance, withFreed } from "../../../wasm/engine.js";
import { isGeographic } from "../catalogue.js";
import { openingEdits } from "../events.js";
import { carryTour } from "../own-tour.js";
import { editedProblem } from "../problem.js";

/**
 * The cities as the page shows them at one moment of a run.
 * @typedef {object} CitiesView
 * @property {string} name
 * @property {number} count
 * @property {Float64Array} places x, y of each city, or longitude and latitude.
 * @property {string[] | null} names
 * @property {boolean} geographic Lengths are then in kilometres.
 * @property {boolean} [turned] They are drawn a quarter turn anticlockwise.
 * @property {boolean} sketch The places are made up to suit a matrix.
 * @property {boolean} editable
 * @property {number} edits How many have been made.
 * @property {number | null} optimum
 * @property {{ tour: Int32Array, length: number } | null} own The user's tour.
 */

/**
 * @param {Problem} problem
 * @param {Instance} instance The problem's.
 * @param {RunEvent[]} edits Those made so far.
 * @param {Int32Array | null} ownTour
 * @returns {CitiesView}
 */
export function makeCitiesView(problem, instance, edits, ownTour) {
  const { cities, optimum } = editedProblem(problem, edits);
  const opening = openingEdits(edits);
  const tour = ownTour && edits.length > opening.length ? carryTour(ownTour, opening, edits) : ownTour;
  const describe = (/** @type {Instance} */ measured) => ({
    name: cities.name,
    count: cities.count,
    places: measured.drawing(),
    names: cities.names ?? null,
    geographic: isGeographic(cities),
    turned: problem.turned,
    sketch: !cities.coordinates,
    editable: cities.metric !== "matrix" && cities.coordinates?.length === 2 * cities.count,
    edits: edits.length,
    optimum,
    own: tour && { tour, length: measured.length(tour) },
  });
  return edits.length > 0 ? withFreed(new Instance(cities), describe) : describe(instance);
}
