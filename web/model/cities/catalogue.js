/** @import { Pattern } from "../../../wasm/types.js" */
import catalogue from "../../../instances/catalogue.json" with { type: "json" };

/** The names of instances. Loading one is problem.js's job, and needs the engine. */

/**
 * A `turned` instance has north along x and west along y, so it is drawn a quarter turn anticlockwise.
 * @typedef {{ name: string, cities: number, optimum: number | null, checksum: string | null, turned?: boolean }} TsplibEntry
 */

export const MAX_CITIES = 200_000;
export const MAX_MATRIX_CITIES = 3000;
export const MAX_BOUND_CITIES = 20_000;
export const MAX_PROOF_CITIES = 2000;

/** @type {TsplibEntry[]} Smallest first. */
export const TSPLIB = catalogue;

// biome-ignore format: one list
export const PAPER_INSTANCES = ["gr17", "gr21", "gr24", "fri26", "att48", "eil51", "eil76", "kroB100", "kroB150", "d198", "kroB200"];

/** Embedded in the page beside the paper's, where the build finds them. */
// biome-ignore format: one list
export const FAMOUS_INSTANCES = ["berlin52", "a280", "pcb442", "att532", "gr666", "rat783", "pr1002", "u1060", "fl1400", "pr2392", "usa13509", "pla85900"];

/** @type {Record<string, number>} Stated here so that the picker need not load the maps. */
export const MAP_SIZES = { europe: 100, usa: 120, "south-america": 80, argentina: 24, world: 150 };

/** @type {Pattern[]} */
const PATTERNS = ["random", "clusters", "circle", "grid", "oneway"];

/** @param {string} name In any letter case. */
export function tsplibEntry(name) {
  return TSPLIB.find((entry) => entry.name.toLowerCase() === name.toLowerCase());
}

/** @param {string} pattern A one-way town is a matrix, and so has the limit of one. */
export const mostCitiesOf = (pattern) => (pattern === "oneway" ? MAX_MATRIX_CITIES : MAX_CITIES);

/** @param {string} name Such as "random-100". */
export function parseGenerator(name) {
  const [, word, count] = /^([a-z]+)-(\d+)$/.exec(name) ?? [];
  const pattern = PATTERNS.find((known) => known === word);
  return pattern && { pattern, count: Number(count) };
}

/** @param {string} name How many cities this instance has, or 0 if there is none of that name. */
export function sizeOf(name) {
  return (
    parseGenerator(name)?.count ?? tsplibEntry(name)?.cities ?? (Object.hasOwn(MAP_SIZES, name) ? MAP_SIZES[name] : 0)
  );
}

/** @param {{ metric: string }} cities Geographic cities are drawn by longitude and latitude, and measured in kilometres. */
export function isGeographic({ metric }) {
  return metric === "sphere" || metric === "GEO";
}
