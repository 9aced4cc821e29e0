/** @import { Cities } from "../../wasm/types.js" */
/** @import { Outcome } from "../model/export/data.js" */
/** @import { ImportReport, Content, Corrections, Options, Remark } from "../model/import/types.js" */

/** @import { Problem } from "../model/cities/problem.js" */
import { Instance, withFreed } from "../../wasm/engine.js";
import { InputError, messageOf } from "../../wasm/input-error.js";
import { isGeographic } from "../model/cities/catalogue.js";
import { identify } from "../model/cities/problem.js";
import { WRITERS } from "../model/export/data.js";
import { parseCorrections } from "../model/import/corrections.js";
import { checkFileSize, SIGNATURE_BYTES } from "../model/import/limits.js";
import { withMeasure } from "../model/import/measure.js";
import { nameOfFile, openFile } from "../model/import/open.js";
import { tourOfPlaces } from "../model/import/shapes/tours.js";

/**
 * What the page shows of a file before it changes anything.
 * @typedef {object} Preview
 * @property {ImportReport} report
 * @property {Remark} [fault]
 * @property {Content} [content]
 * @property {{ places: Float64Array, geographic: boolean, turned?: boolean, oneWay?: boolean }} [drawing]
 * @property {{ tour: Int32Array, length: number }} [tour] Of the current cities, if the file gives one.
 * @property {{ name: string, optimum: number }} [known] The TSPLIB instance that the cities are.
 */

/** @param {Problem} problem */
function drawingOf({ cities, turned }) {
  const places = withFreed(new Instance(cities), (instance) => instance.drawing());
  return { places, geographic: isGeographic(cities), turned, oneWay: cities.oneWay };
}

/**
 * @param {Int32Array} tour
 * @param {Cities} cities
 */
function measured(tour, cities) {
  return { tour, length: withFreed(new Instance(cities), (instance) => instance.length(tour)) };
}

/**
 * The current cities in another order, as when a tour saved as CSV comes back.
 * @param {Cities} cities
 * @param {Cities | null} current
 */
function reordering(cities, current) {
  if (!current || Math.abs(cities.count - current.count) > 1) return undefined;
  try {
    const tour = tourOfPlaces(cities, current);
    return tour.some((city, i) => city !== i) ? measured(tour, current) : undefined;
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}

/**
 * @param {Content} content
 * @param {Cities | null} current
 * @returns {Omit<Preview, "report">}
 */
function describe(content, current) {
  if (content.kind === "cities") {
    const problem = identify(content.cities);
    const { knownAs, optimum } = problem;
    const known = knownAs && optimum !== null ? { name: knownAs, optimum } : undefined;
    return { drawing: drawingOf(problem), tour: reordering(content.cities, current), known };
  }
  if (content.kind === "run") return content.spec.cities ? { drawing: drawingOf(identify(content.spec.cities)) } : {};
  return current ? { drawing: drawingOf(identify(current)), tour: measured(content.tour, current) } : {};
}

/** The page is told of a reading's progress in this many steps for each stage, since each is a message. */
const PROGRESS_STEPS = 100;

/**
 * @param {Options["onProgress"]} onProgress
 * @returns {Options["onProgress"]}
 */
function inSteps(onProgress) {
  let last = 0;
  return (stage, share) => {
    const step = Math.floor(share * PROGRESS_STEPS);
    if (step !== last) onProgress?.(stage, share);
    last = step;
  };
}

export const files = {
  /**
   * @param {File} file
   * @param {Corrections} corrections
   * @param {Cities | null} current
   * @param {Options["onProgress"]} [onProgress]
   * @returns {Promise<Preview>}
   */
  async read(file, corrections, current, onProgress) {
    /** @type {ImportReport} */
    let report = { chosen: {}, notes: [] };
    try {
      const options = { ...parseCorrections({ ...corrections }), current, onProgress: inSteps(onProgress) };
      checkFileSize(file.size, new Uint8Array(await file.slice(0, SIGNATURE_BYTES).arrayBuffer()));
      const opened = openFile(new Uint8Array(await file.arrayBuffer()), options, nameOfFile(file.name));
      report = opened.report;
      if (opened.fault) throw opened.fault;
      const { content: bare } = opened;
      const content = bare.kind === "cities" ? { ...bare, cities: withMeasure(bare.cities, report) } : bare;
      return { report, content, ...describe(content, current) };
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      return { report, fault: { ...messageOf(error), fix: Object(error).fix } };
    }
  },

  /**
   * @param {keyof typeof WRITERS} kind
   * @param {Outcome} outcome
   */
  write(kind, outcome) {
    return new Blob([WRITERS[kind](outcome)]);
  },
};
