/** @import { Remark } from "../model/import/types.js" */
/** @import { Problem } from "../model/cities/problem.js" */
/** @import * as Api from "./index.js" */

import { hasTsplib, tsplibFromDisk } from "#tsplib";
import { checksum, Instance, withFreed } from "../../wasm/engine.js";
import { InputError, inEnglish, refusal } from "../../wasm/input-error.js";
import { tsplibEntry } from "../model/cities/catalogue.js";
import { boundOf, countedFromOne, measureRoute, orderedTour } from "../model/cities/measure.js";
import { editedProblem, identify, isInstanceName, namedProblem, problemOf } from "../model/cities/problem.js";
import { tidy } from "../model/cities/roads.js";
import { ENDS, endsByName } from "../model/cities/route.js";
import { stopsOf } from "../model/cities/stops.js";
import { hasDirections } from "../model/cities/true-cost.js";
import { TOUR_WRITERS } from "../model/export/data.js";
import { answersTo, parseCorrections, refuseIdleCorrections } from "../model/import/corrections.js";
import { openFile } from "../model/import/open.js";
import { JobRunner } from "../model/lab/job-runner.js";
import { asPlayed } from "../model/lab/race.js";
import { planSweep, splitVary, sweepLine } from "../model/lab/sweep.js";
import { seedAt, Trials } from "../model/lab/trials.js";
import { reportLandscape } from "../model/landscape/report.js";
import { exactRun } from "../model/link/open-run.js";
import { Proof } from "../model/proof/proof.js";
import { singleRuns, solveSpec } from "../model/solve/solve.js";
import { DEFAULTS, keysIn, parseSetting } from "../model/spec/settings.js";
import {
  bytesOf,
  citiesOf,
  coordinatesOf,
  indicesOf,
  nameAndLayoutOf,
  optionsOf,
  refuse,
  scalarOf,
  textOf,
} from "./arguments.js";

/** The library's functions. index.d.ts documents them, and the type checker compares them with it. */

export { InputError };

const ROUTE_KEYS = ["route", ...ENDS];
const SWEEP_KEYS = [...keysIn("method"), ...ROUTE_KEYS, "seed"];
const OPTION_KEYS = [...SWEEP_KEYS, "events"];
const EXPORT_KINDS = /** @type {const} */ ({
  csv: "csv",
  geojson: "geojson",
  gpx: "gpx",
  tour: "tour",
  tsp: "cities",
  atsp: "atsp",
});

/**
 * @param {object} options
 * @param {string[]} keys
 */
function refuseUnknown(options, keys) {
  const [unknown] = Object.entries(options).find(([key, value]) => value !== undefined && !keys.includes(key)) ?? [];
  if (unknown !== undefined) throw refusal(`unknown option "${unknown}"`);
}

/**
 * The result of a run, unless its best tour uses a forbidden road.
 * @param {ReturnType<typeof solveSpec>} solved
 */
function answerOf({ result }) {
  if (result.forbidden)
    throw refusal(`no tour was found that avoids the missing roads: the best uses ${result.forbidden}`);
  return result;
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
 * The problem and the spec of a run. Its link names the cities if it can, and otherwise carries them.
 * @param {Api.Instance} instance
 * @param {Api.Options} options
 */
function runOf(instance, options) {
  const problem = identify(citiesOf(instance));
  refuseUnknown(options, OPTION_KEYS);
  const claimed = nameAndLayoutOf(instance);
  const named = areAsNamed(problem, claimed) ? claimed : null;
  const given = { ...options, ...endsByName(options, problem.cities), ...named, events: options.events || "" };
  return { problem, spec: exactRun({ options: given, cities: named ? null : problem.cities }) };
}

/** @type {typeof Api.namedInstance} */
export function namedInstance(name, layout = 1) {
  const { settings } = exactRun({ options: { layout: scalarOf("layout", layout) } });
  const { cities, optimum } = namedProblem(textOf("name", name), settings.layout, tsplibFromDisk);
  return { cities, optimum, named: { instance: cities.name, layout } };
}

/**
 * A note or a question about a file, followed by the options that would answer it.
 * @param {Remark} remark
 */
function withOption(remark) {
  return inEnglish(remark) + (remark.fix ? ` (options: ${answersTo(remark.fix).join(", ")})` : "");
}

/** @type {typeof Api.readInstance} */
export async function readInstance(content, options = {}) {
  const { name, ...corrections } = optionsOf(options, ["name"]);
  const given = parseCorrections(corrections);
  const { content: opened, fault, report } = openFile(bytesOf(content), given, String(name ?? ""));
  if (fault) throw Object.assign(fault, { message: withOption(fault) });
  if (opened.kind !== "cities") throw refusal("this holds a run, not cities; use replay");
  refuseIdleCorrections(corrections, report.chosen, "this content");
  const notes = report.notes.map(withOption);
  return { cities: opened.cities, optimum: identify(opened.cities).optimum, notes };
}

/** @type {typeof Api.instanceFromPoints} */
export function instanceFromPoints(points, metric = "plane") {
  const coordinates = coordinatesOf(points);
  const { cities, optimum } = identify({
    name: "",
    metric: textOf("metric", metric),
    count: coordinates.length / 2,
    coordinates,
  });
  return { cities, optimum };
}

/** @param {number | undefined} seconds */
function checkSeconds(seconds) {
  if (seconds !== undefined && !(Number.isFinite(seconds) && seconds > 0))
    refuse("seconds", "a number above 0", seconds);
}

/** @type {typeof Api.solve} */
export function solve(instance, options = {}) {
  const { seconds, ...others } = optionsOf(options, ["seconds"]);
  checkSeconds(seconds);
  const { problem, spec } = runOf(instance, others);
  return answerOf(solveSpec(problem, spec, { seconds }));
}

/** @type {typeof Api.sweep} */
export function sweep(instance, options) {
  const { vary, runs = DEFAULTS.runs, ...others } = optionsOf(options, ["vary", "runs"]);
  const asked = { ...splitVary(textOf("vary", vary)), seeds: parseSetting("runs", String(runs)) };
  refuseUnknown(others, SWEEP_KEYS);
  const { problem, spec } = runOf(instance, others);
  const plan = planSweep(spec, asked);
  const [trials, runner] = [new Trials(plan), new JobRunner(plan, problem.cities)];
  withFreed(runner, () => {
    for (const job of trials.jobsLeft()) {
      const [{ variant, trial, failure }] = runner.run(job);
      const place = `${plan.key}=${plan.values[variant]}, seed ${seedAt(plan, job.seedIndex)}`;
      if (failure) throw refusal(`${place}: ${inEnglish(failure)}`);
      trials.add([{ variant, trial }]);
    }
  });
  return plan.values.map((value, variant) => sweepLine(value, trials.of(variant), hasDirections(problem.cities)));
}

/** @type {typeof Api.startRun} */
export function startRun(instance, options = {}) {
  const { problem, spec } = runOf(instance, optionsOf(options, ["events", ...ENDS]));
  const run = withFreed(new Instance(problem.cities), (made) => made.startRun(spec.settings, { events: spec.events }));
  let isFreed = false;
  function live() {
    if (isFreed) throw refusal("this run has been freed");
    return run;
  }
  return {
    step(iterations = 1) {
      const count = Number(String(scalarOf("iterations", iterations)));
      if (!(count >= 0)) refuse("iterations", "0 or more", iterations);
      live().record(count);
      run.throwIfFault();
      return run.state();
    },
    get state() {
      return live().state();
    },
    get done() {
      return live().state().stop !== null;
    },
    get tour() {
      return countedFromOne(live().tour());
    },
    get bestTour() {
      return countedFromOne(live().bestTour());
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

/** @param {string} text A link, or the content of a run file. */
function requestIn(text) {
  if (!/^\s*\{/.test(text)) return { link: text };
  const { content, fault } = openFile(bytesOf(text));
  if (content?.kind === "run") return content.request;
  throw fault ?? refusal("this holds cities, not a run; use readInstance");
}

/** @type {typeof Api.replay} */
export function replay(link) {
  const spec = exactRun({ ...requestIn(textOf("link", link)), linksTo: "run", hasTsplib });
  return answerOf(solveSpec(problemOf(spec, tsplibFromDisk), singleRuns(asPlayed(spec))[0]));
}

/** @type {typeof Api.exportGif} */
export async function exportGif(link) {
  const spec = exactRun({ ...requestIn(textOf("link", link)), linksTo: "run", hasTsplib });
  const problem = problemOf(spec, tsplibFromDisk);
  const [single] = singleRuns(asPlayed(spec));
  // A run that fails, or that needs a forbidden road, is refused as it is by `replay`.
  answerOf(solveSpec(problem, single));
  // These are loaded only here, so that other programs need neither the map nor the packages that draw it.
  const { animateRun } = await import("../model/playback/animation.js");
  const { englishLook } = await import("../model/export/english-look.js");
  const steps = animateRun(problem, single, englishLook(editedProblem(problem, spec.events).cities));
  for (;;) {
    const { done, value } = steps.next();
    if (done) return value.bytes;
  }
}

/**
 * @param {Api.Cities} cities
 * @param {Api.RouteOptions} given
 */
function routeOf(cities, given) {
  const options = optionsOf(given, [...ENDS]);
  refuseUnknown(options, ROUTE_KEYS);
  return exactRun({ options: { ...options, ...endsByName(options, cities) } }).settings;
}

/** @type {typeof Api.exportText} */
export function exportText(instance, format, tour, options = {}) {
  if (!Object.hasOwn(EXPORT_KINDS, textOf("format", format)))
    refuse("format", `one of ${Object.keys(EXPORT_KINDS).join(", ")}`, format);
  const cities = citiesOf(instance);
  const { keepColumns = false, ...ends } = optionsOf(options, [...ENDS, "keepColumns"]);
  if (typeof keepColumns !== "boolean") refuse("keepColumns", "true or false", keepColumns);
  if (keepColumns && format !== "csv") throw refusal('keepColumns is only for the format "csv"');
  const route = routeOf(cities, ends);
  const stops = orderedTour(cities, tour === undefined ? tour : indicesOf(tour), route);
  return TOUR_WRITERS[keepColumns ? "csvWithColumns" : EXPORT_KINDS[format]]({
    cities,
    tour: stops,
    spec: { settings: route },
  });
}

/** @type {typeof Api.tourLength} */
export function tourLength(instance, tour, route = {}) {
  const cities = citiesOf(instance);
  return measureRoute(cities, tour === undefined ? tour : indicesOf(tour), routeOf(cities, route)).length;
}

/** @type {typeof Api.listStops} */
export function listStops(instance, tour, options = {}) {
  const cities = citiesOf(instance);
  const route = routeOf(cities, options);
  const stops = stopsOf(cities, orderedTour(cities, indicesOf(tour), route), route);
  return Array.from(stops.cities, (city, row) => ({
    city: city + 1,
    name: cities.names?.[city] ?? "",
    leg: stops.legs[row],
    total: tidy(stops.totals[row]),
    via: countedFromOne(stops.via.get(row) ?? []),
  }));
}

/** @type {typeof Api.lowerBound} */
export function lowerBound(instance, options = {}) {
  const cities = citiesOf(instance);
  const { costs = "symmetric", ...route } = optionsOf(options, [...ENDS]);
  if (costs !== "symmetric" && costs !== "given") refuse("costs", "symmetric or given", costs);
  return boundOf(cities, routeOf(cities, route), costs);
}

/** @type {typeof Api.prove} */
export function prove(instance, options = {}) {
  const cities = citiesOf(instance);
  const { seconds, tour, ...others } = optionsOf(options, ["seconds", "tour", ...ENDS]);
  checkSeconds(seconds);
  // `optionsOf` has turned the tour into text, so the list is read again.
  const start = tour === undefined ? tour : indicesOf(options.tour ?? tour);
  return withFreed(new Proof(cities, routeOf(cities, others), { start, seconds }), (proof) => {
    proof.advance();
    return proof.result();
  });
}

/** @type {typeof Api.landscape} */
export function landscape(instance, options = {}) {
  const { method, ...others } = optionsOf(options, ["method"]);
  refuseUnknown(others, []);
  const { deadEnds, minima, ...report } = reportLandscape(
    citiesOf(instance),
    exactRun({ options: { method } }).settings.method,
  );
  return { ...report, minima: minima() };
}
