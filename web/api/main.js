/** @import { Remark } from "../model/import/types.js" */
/** @import { Problem } from "../model/problem.js" */
/** @import * as Api from "./index.js" */
import { hasTsplib, tsplibFromDisk } from "#tsplib";
import { Bound, checksum, Instance, loadEngine, withFreed } from "../../wasm/engine.js";
import { InputError, inEnglish, refusal } from "../../wasm/input-error.js";
import { tsplibEntry } from "../model/catalogue.js";
import { TOUR_WRITERS } from "../model/export/data.js";
import { answersTo, parseCorrections, refuseIdleCorrections } from "../model/import/corrections.js";
import { openFile } from "../model/import/open.js";
import { Question, startReading } from "../model/import/reading.js";
import { reportLandscape } from "../model/landscape/report.js";
import { exactRun } from "../model/open-run.js";
import { identify, isInstanceName, namedProblem, problemOf } from "../model/problem.js";
import { keysIn } from "../model/settings.js";
import { singleRuns, solveSpec } from "../model/solve.js";
import { bytesOf, citiesOf, isList, isNumber, optionsOf, refuse, textOf } from "./arguments.js";

/** index.d.ts documents these, and the type checker holds them to it. */

await loadEngine();

export { InputError };

const OPTION_KEYS = [...keysIn("method"), "seed", "events"];
const EXPORT_KINDS = /** @type {const} */ ({ csv: "csv", geojson: "geojson", gpx: "gpx", tour: "tour", tsp: "cities" });

/** @param {Int32Array} tour */
function fromOne(tour) {
  return Array.from(tour, (city) => city + 1);
}

/**
 * Whether these cities are still the ones that a link would find under their name.
 * @param {Problem} problem
 * @param {Api.Instance["named"]} named
 */
function areAsNamed({ cities, tsplib }, named) {
  if (typeof named?.instance !== "string" || !isInstanceName(named.instance)) return false;
  if (tsplibEntry(named.instance)) return tsplib === named.instance;
  return checksum(problemOf(exactRun({ options: named }), tsplibFromDisk).cities) === checksum(cities);
}

/**
 * @param {Api.Instance} instance
 * @param {Api.Options} options
 */
function runOf(instance, options) {
  const problem = identify(citiesOf(instance));
  const [unknown] =
    Object.entries(options).find(([key, value]) => value !== undefined && !OPTION_KEYS.includes(key)) ?? [];
  if (unknown !== undefined) throw refusal(`unknown option "${unknown}"`);
  const named = areAsNamed(problem, instance.named) ? instance.named : null;
  const given = { ...options, ...named, events: options.events || "" };
  return { problem, spec: exactRun({ options: given, cities: named ? null : problem.cities }) };
}

/** @type {typeof Api.namedInstance} */
export function namedInstance(name, layout = 1) {
  const { settings } = exactRun({ options: { layout } });
  const { cities, optimum } = namedProblem(textOf("name", name), settings.layout, tsplibFromDisk);
  return { cities, optimum, named: { instance: cities.name, layout } };
}

/** @param {Remark} remark */
function withOption(remark) {
  return inEnglish(remark) + (remark.fix ? ` (options: ${answersTo(remark.fix).join(", ")})` : "");
}

/** @type {typeof Api.readInstance} */
export async function readInstance(content, options = {}) {
  const { name, ...corrections } = optionsOf(options);
  const reading = startReading(String(name ?? ""), parseCorrections(corrections));
  const opened = await openFile(bytesOf(content), reading).catch((error) => {
    if (error instanceof Question) error.message = withOption(error);
    throw error;
  });
  if (opened.kind !== "cities") throw refusal("this holds a run, not cities; use replay");
  refuseIdleCorrections(corrections, reading.report.chosen, "this content");
  const notes = reading.report.notes.map(withOption);
  return { cities: opened.cities, optimum: identify(opened.cities).optimum, notes };
}

/** @type {typeof Api.instanceFromPoints} */
export function instanceFromPoints(points, metric = "plane") {
  if (!Array.isArray(points)) refuse("points", "an array of pairs", points);
  const odd = points.findIndex((point) => !isList(point) || point.length !== 2 || !Array.from(point).every(isNumber));
  if (odd >= 0) throw refusal(`point ${odd + 1} is not a pair of numbers`);
  const coordinates = Float64Array.from(points.flatMap((point) => [point[0], point[1]]));
  const { cities, optimum } = identify({
    name: "",
    metric: textOf("metric", metric),
    count: points.length,
    coordinates,
  });
  return { cities, optimum };
}

/** @type {typeof Api.solve} */
export function solve(instance, options = {}) {
  const { seconds, ...others } = optionsOf(options);
  if (seconds !== undefined && !(Number.isFinite(seconds) && seconds > 0))
    refuse("seconds", "a number above 0", seconds);
  const { problem, spec } = runOf(instance, others);
  return solveSpec(problem, spec, { seconds }).result;
}

/** @type {typeof Api.startRun} */
export function startRun(instance, options = {}) {
  const { problem, spec } = runOf(instance, optionsOf(options));
  const run = withFreed(new Instance(problem.cities), (made) => made.startRun(spec.settings, { events: spec.events }));
  let isFreed = false;
  function live() {
    if (isFreed) throw refusal("this run has been freed");
    return run;
  }
  return {
    step(iterations = 1) {
      const count = Number(String(iterations));
      if (!(count >= 0)) refuse("iterations", "0 or more", iterations);
      live().record(count);
      return run.state();
    },
    get state() {
      return live().state();
    },
    get done() {
      return live().state().stop !== null;
    },
    get tour() {
      return fromOne(live().tour());
    },
    get bestTour() {
      return fromOne(live().bestTour());
    },
    get lastStep() {
      return live().step();
    },
    free() {
      isFreed = true;
      run.free();
    },
  };
}

/** @type {typeof Api.replay} */
export function replay(link) {
  const spec = exactRun({ link: textOf("link", link), linksTo: "run", hasTsplib });
  return solveSpec(problemOf(spec, tsplibFromDisk), singleRuns(spec)[0]).result;
}

/**
 * A tour counted from 0: the one given, or the cities in their own order.
 * @param {ArrayLike<number> | undefined} tour
 * @param {number} count
 */
function fromZero(tour, count) {
  const isIterable = Object(tour) === tour && Symbol.iterator in Object(tour);
  if (tour !== undefined && !isList(tour) && !isIterable) refuse("tour", "a list of cities", tour);
  const index = (/** @type {number} */ city) =>
    isNumber(city) && city === (city | 0) ? city - 1 : refuse("each stop of a tour", "the number of a city", city);
  return tour ? Int32Array.from(tour, index) : Int32Array.from({ length: count }, (_, city) => city);
}

/** @type {typeof Api.tourLength} */
export function tourLength(instance, tour) {
  const cities = citiesOf(instance);
  return withFreed(new Instance(cities), (made) => made.length(fromZero(tour, cities.count)));
}

/** @type {typeof Api.exportText} */
export function exportText(instance, format, tour) {
  if (!Object.hasOwn(EXPORT_KINDS, textOf("format", format)))
    refuse("format", `one of ${Object.keys(EXPORT_KINDS).join(", ")}`, format);
  const cities = citiesOf(instance);
  const stops = withFreed(new Instance(cities), (made) => {
    const given = fromZero(tour, cities.count);
    made.length(given); // Refuses what is not a tour, which not every writer would notice.
    return given;
  });
  return TOUR_WRITERS[EXPORT_KINDS[format]]({ cities, tour: stops });
}

/** @type {typeof Api.lowerBound} */
export function lowerBound(instance) {
  return withFreed(new Instance(citiesOf(instance)), (made) =>
    withFreed(new Bound(made), (ascent) => ascent.advance().bound),
  );
}

/** @type {typeof Api.landscape} */
export function landscape(instance, options = {}) {
  const { method, ...others } = optionsOf(options);
  const [unknown] = Object.keys(others);
  if (unknown !== undefined) throw refusal(`unknown option "${unknown}"`);
  const { deadEnds, minima, ...report } = reportLandscape(
    citiesOf(instance),
    exactRun({ options: { method } }).settings.method,
  );
  return { ...report, minima: minima() };
}
