/** @import { Cities, RunEvent } from "../../../wasm/types.js" */
/** @import { Spec } from "../spec/spec.js" */
import { extent } from "d3-array";
import atsp from "../../../instances/atsp.json" with { type: "json" };
import maps from "../../../instances/maps.json" with { type: "json" };
import { checksum, editCities, generate, readTsplib } from "../../../wasm/engine.js";
import { InputError } from "../../../wasm/input-error.js";
import { INSTANCE_FAULT } from "../../text/instances.js";
import { isEdit } from "../spec/events.js";
import { OWN } from "../spec/spec.js";
import { mostCitiesOf, parseGenerator, TSPLIB, tsplibEntry } from "./catalogue.js";
import { isSymmetrized } from "./true-cost.js";

/**
 * Cities, with what is known about them. `knownAs` is the TSPLIB instance that has the same checksum, if any. So is
 * `tsplib`, if a link can name it: the asymmetric instances are recognised, but not opened by name.
 * @typedef {{ cities: Cities, optimum: number | null, tsplib: string | null, knownAs?: string, turned?: boolean }} Problem
 *
 * Gives the bytes of NAME.tsp, or null: from the disk on the command line, and from the build in the page.
 * @typedef {(name: string) => Uint8Array | null} TsplibSource
 */

/** @type {Record<string, (string | number)[][]>} Rows of name, longitude and latitude. */
const MAPS = maps;

/**
 * Whether these cities are an edited copy of a turned TSPLIB instance, judging by their name. A copy that is wider than
 * it is tall has already been turned by its owner.
 * @param {Cities} cities
 */
function isTurnedCopy({ name, count, coordinates }) {
  if (!tsplibEntry(name)?.turned || coordinates?.length !== 2 * count) return false;
  const [width, height] = [0, 1].map((axis) => {
    const [low = 0, high = 0] = extent(coordinates.filter((_, i) => i % 2 === axis));
    return high - low;
  });
  return height > width;
}

/**
 * Checks the cities, and recognises a TSPLIB instance by its data, never by its name.
 * @param {Cities} cities
 * @returns {Problem}
 */
export function identify(cities) {
  const sum = checksum(cities);
  // One-way costs may average to a TSPLIB matrix, but its optimum is not theirs.
  const entry = isSymmetrized(cities) ? undefined : TSPLIB.find((known) => known.checksum === sum);
  const turned = entry ? entry.turned : isTurnedCopy(cities);
  const known = cities.oneWay ? atsp.find((each) => each.checksum === sum) : entry;
  return { cities, optimum: known?.optimum ?? null, tsplib: entry?.name ?? null, knownAs: known?.name, turned };
}

/** @param {string} name */
export function isInstanceName(name) {
  return Object.hasOwn(MAPS, name) || Boolean(parseGenerator(name) ?? tsplibEntry(name));
}

/**
 * @param {string} name
 * @param {number} layout
 * @param {TsplibSource} source
 * @returns {Problem}
 */
export function namedProblem(name, layout, source) {
  if (Object.hasOwn(MAPS, name)) {
    const rows = MAPS[name];
    const coordinates = Float64Array.from(rows.flatMap((row) => row.slice(1).map(Number)));
    return identify({ name, metric: "sphere", count: rows.length, coordinates, names: rows.map((row) => `${row[0]}`) });
  }
  const generator = parseGenerator(name);
  if (generator) {
    const { pattern, count } = generator;
    const max = mostCitiesOf(pattern);
    if (count < 1 || count > max) throw new InputError(INSTANCE_FAULT.size, { name, max });
    return identify({ ...generate(pattern, count, layout), name });
  }
  const entry = tsplibEntry(name);
  if (!entry) throw new InputError(INSTANCE_FAULT.unknown, { name: name.slice(0, 60) });
  const bytes = source(entry.name);
  if (!bytes) throw new InputError(INSTANCE_FAULT.absent, { name: entry.name });
  const problem = identify({ ...readTsplib(bytes).cities, name: entry.name });
  if (problem.tsplib !== entry.name) throw new InputError(INSTANCE_FAULT.differs, { name: entry.name });
  return problem;
}

/**
 * The spec's cities, before any edit.
 * @param {Pick<Spec, "settings" | "cities">} spec
 * @param {TsplibSource} source
 */
export function problemOf({ settings, cities }, source) {
  return settings.instance === OWN && cities
    ? identify(cities)
    : namedProblem(settings.instance, settings.layout, source);
}

/**
 * The problem after the edits among `events`. An added city has an empty name, and empty cells in the other columns.
 * @param {Problem} problem
 * @param {RunEvent[]} events
 */
export function editedProblem(problem, events) {
  const edits = events.filter(isEdit);
  if (edits.length === 0) return problem;
  /** @param {string[]} given One for each city. */
  function edited(given) {
    const texts = given.slice();
    for (const edit of edits) {
      if (edit.kind === "add") texts.push("");
      if (edit.kind === "remove") texts.splice(edit.city, 1);
    }
    return texts;
  }
  const { name, names, columns } = problem.cities;
  const cities = {
    ...editCities(problem.cities, edits),
    name,
    ...(names && { names: edited(names) }),
    ...(columns && { columns: columns.map(({ label, cells }) => ({ label, cells: edited(cells) })) }),
  };
  return { ...identify(cities), turned: problem.turned };
}
