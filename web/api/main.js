/** @import * as Api from "./index.js" */
import { tsplibFromDisk } from "#tsplib";
import { Bound, Instance, loadEngine, withFreed } from "../../wasm/engine.js";
import { InputError, inEnglish, refusal } from "../../wasm/input-error.js";
import { parseEvents } from "../model/events.js";
import { parseCorrections, refuseIdleCorrections } from "../model/import/corrections.js";
import { openFile } from "../model/import/open.js";
import { startReading } from "../model/import/reading.js";
import { readLink } from "../model/link.js";
import { identify, namedProblem, problemOf } from "../model/problem.js";
import { keysIn, parseSetting } from "../model/settings.js";
import { singleRuns, solveSpec } from "../model/solve.js";
import { makeSpec } from "../model/spec.js";

/** index.d.ts documents these, and the type checker holds them to it. */

await loadEngine();

export { InputError };

const OPTION_KEYS = [...keysIn("method"), /** @type {const} */ ("seed")];

/**
 * @param {string} en
 * @returns {never}
 */
function refuse(en) {
  throw refusal(en);
}

/** @param {Int32Array} tour */
function fromOne(tour) {
  return Array.from(tour, (city) => city + 1);
}

/**
 * @param {Api.Instance} instance
 * @param {Api.Options} options
 */
function specOf({ cities, named }, { events = "", ...options }) {
  const given = Object.entries(options).filter(([, value]) => value !== undefined);
  const settings = given.map(([name, value]) => {
    const key = OPTION_KEYS.find((known) => known === name) ?? refuse(`unknown option "${name}"`);
    return [key, parseSetting(key, String(value))];
  });
  return makeSpec(
    { ...Object.fromEntries(settings), ...named },
    { events: parseEvents(events), cities: named ? null : cities },
  );
}

/** @type {typeof Api.namedInstance} */
export function namedInstance(name, layout = 1) {
  const { cities, optimum } = namedProblem(name, parseSetting("layout", String(layout)), tsplibFromDisk);
  return { cities, optimum, named: { instance: cities.name, layout } };
}

/** @type {typeof Api.readInstance} */
export async function readInstance(content, { name = "", ...corrections } = {}) {
  const reading = startReading(name, parseCorrections(corrections));
  const opened = await openFile(typeof content === "string" ? new TextEncoder().encode(content) : content, reading);
  if (opened.kind !== "cities") refuse("this holds a run, not cities; use replay");
  refuseIdleCorrections(corrections, reading.report.chosen, "this content");
  const notes = reading.report.notes.map(inEnglish);
  return { cities: opened.cities, optimum: identify(opened.cities).optimum, notes };
}

/** @type {typeof Api.instanceFromPoints} */
export function instanceFromPoints(points, metric = "plane") {
  const odd = points.findIndex(
    (point) => point.length !== 2 || typeof point[0] !== "number" || typeof point[1] !== "number",
  );
  if (odd >= 0) refuse(`point ${odd + 1} is not a pair of numbers`);
  const coordinates = Float64Array.from(points.flatMap((point) => [point[0], point[1]]));
  const { cities, optimum } = identify({ name: "", metric, count: points.length, coordinates });
  return { cities, optimum };
}

/** @type {typeof Api.solve} */
export function solve(instance, { seconds, ...options } = {}) {
  if (seconds !== undefined && !(seconds > 0 && Number.isFinite(seconds)))
    refuse(`seconds must be a number above 0, not "${seconds}"`);
  return solveSpec(identify(instance.cities), specOf(instance, options), { seconds }).result;
}

/** @type {typeof Api.startRun} */
export function startRun(instance, options = {}) {
  const { settings, events } = specOf(instance, options);
  const run = withFreed(new Instance(instance.cities), (made) => made.startRun(settings, { events }));
  return {
    step(iterations = 1) {
      if (!(iterations >= 0)) refuse(`iterations must be 0 or more, not "${iterations}"`);
      run.record(iterations);
      return run.state();
    },
    get state() {
      return run.state();
    },
    get done() {
      return run.state().stop !== null;
    },
    get tour() {
      return fromOne(run.tour());
    },
    get bestTour() {
      return fromOne(run.bestTour());
    },
    get lastStep() {
      return run.step();
    },
    free: () => run.free(),
  };
}

/** @type {typeof Api.replay} */
export function replay(link) {
  const { spec, faults } = readLink(link);
  if (faults.length > 0) throw new InputError(faults[0].phrase, faults[0].values);
  if (!link.includes("=") || spec.settings.view === "experiment") refuse("this is not a link to a run");
  return solveSpec(problemOf(spec, tsplibFromDisk), singleRuns(spec)[0]).result;
}

/** @type {typeof Api.tourLength} */
export function tourLength({ cities }, tour = Array.from({ length: cities.count }, (_, city) => city + 1)) {
  const indices = Array.from(tour, (city) =>
    city === (city | 0) ? city - 1 : refuse(`"${city}" is not the number of a city`),
  );
  return withFreed(new Instance(cities), (made) => made.length(indices));
}

/** @type {typeof Api.lowerBound} */
export function lowerBound({ cities }) {
  return withFreed(new Instance(cities), (made) => withFreed(new Bound(made), (ascent) => ascent.advance().bound));
}
