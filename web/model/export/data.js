/** @import { Cities, Route } from "../../../wasm/types.js" */
/** @import { Spec } from "../spec/spec.js" */
import { isOpen } from "../cities/route.js";
import { correctionOf, refuseForbidden } from "../cities/true-cost.js";
import { withinExportLimit } from "../import/limits.js";
import { historyCsv, tourCsv } from "./csv.js";
import { tourGeoJson } from "./geojson.js";
import { tourGpx } from "./gpx.js";
import { runFile } from "./run-file.js";
import { citiesAtsp, citiesTsplib, tourTsplib } from "./tsplib.js";

/**
 * A run at one moment, with its cities as they then stand and its best tour.
 * @typedef {object} Outcome
 * @property {Spec} spec
 * @property {number} iteration
 * @property {Cities} cities
 * @property {Int32Array} tour
 * @property {Parameters<typeof historyCsv>[0]} history
 */

/** @typedef {Pick<Outcome, "cities" | "tour"> & { spec: { settings: Route } }} TourOnCities */

/**
 * Has `write` save a tour in its direction of travel, and refuses a tour that uses a forbidden road.
 * @param {(cities: Cities, tour: Int32Array, open: boolean) => string} write
 * @returns {(outcome: TourOnCities) => string}
 */
function travelling(write) {
  return ({ cities, tour, spec }) => {
    const correction = correctionOf(cities, tour, spec.settings);
    refuseForbidden(correction);
    return withinExportLimit(() => write(cities, correction.directed?.tour ?? tour, isOpen(spec.settings)));
  };
}

/** @satisfies {Record<string, (outcome: TourOnCities) => string>} The exports that need no run. */
export const TOUR_WRITERS = {
  csv: travelling(tourCsv),
  csvWithColumns: travelling((cities, tour, open) => tourCsv(cities, tour, open, true)),
  tour: travelling(tourTsplib),
  geojson: travelling(tourGeoJson),
  gpx: travelling(tourGpx),
  cities: ({ cities, tour }) => withinExportLimit(() => citiesTsplib(cities, tour)),
  atsp: ({ cities, tour }) => withinExportLimit(() => citiesAtsp(cities, tour)),
};

/** @satisfies {Record<string, (outcome: Outcome) => string>} Every export but the pictures. */
export const WRITERS = {
  ...TOUR_WRITERS,
  history: ({ history }) => historyCsv(history),
  run: ({ spec, cities, tour, iteration }) =>
    withinExportLimit(() => runFile(spec, correctionOf(cities, tour, spec.settings).directed?.tour ?? tour, iteration)),
};
