/** @import { Cities } from "../../../wasm/types.js" */
import { Instance, withFreed } from "../../../wasm/engine.js";
import { tidyName } from "../import/names.js";
import { pointOf } from "./visits.js";

/** Whole-number distances need cities about this far apart to tell tours apart, and overflow solvers far past it. */
const EXTENT = { least: 1e3, most: 1e9, scaled: 1e6 };

/** @param {Cities} cities */
function nameOf({ name }) {
  return tidyName(name) || "cities";
}

/**
 * @param {string} keyword
 * @param {number[][]} points
 */
function section(keyword, points) {
  return [keyword, points.map((point, city) => `${city + 1} ${point.join(" ")}`).join("\n")];
}

/**
 * TSPLIB's degrees.minutes.
 * @param {number} degrees
 */
function inMinutes(degrees) {
  return Number((Math.trunc(degrees) + 0.6 * (degrees % 1)).toFixed(8));
}

/**
 * TSPLIB has no unrounded distance. Other programs get the nearest that it has, and we get the exact cities back
 * through a comment and the display data: see engine/recocido/tsplib/comments.hpp.
 * @param {string} metric
 * @param {number[][]} points
 */
function approximated(metric, points) {
  const exact = `COMMENT : recocido distance = ${metric}`;
  const [display, displayed] = ["DISPLAY_DATA_TYPE : TWOD_DISPLAY", section("DISPLAY_DATA_SECTION", points)];
  if (metric === "sphere") {
    const geo = points.map(([longitude, latitude]) => [latitude, longitude].map(inMinutes));
    return {
      entries: ["EDGE_WEIGHT_TYPE : GEO", display, exact],
      data: [...section("NODE_COORD_SECTION", geo), ...displayed],
    };
  }
  const entries = ["EDGE_WEIGHT_TYPE : EUC_2D", exact];
  const [x0, y0] = points[0];
  const extent = points.reduce((most, [x, y]) => Math.max(most, Math.abs(x - x0), Math.abs(y - y0)), 0);
  if (extent < 1e-100 || (extent >= EXTENT.least && extent <= EXTENT.most)) {
    return { entries, data: section("NODE_COORD_SECTION", points) };
  }
  const scale = Number(`1e${Math.floor(Math.log10(EXTENT.scaled / extent))}`);
  const scaled = points.map((point) => point.map((value) => Number((value * scale).toPrecision(15))));
  return {
    entries: [...entries, display, `COMMENT : The coordinates are the display data times ${scale}`],
    data: [...section("NODE_COORD_SECTION", scaled), ...displayed],
  };
}

/** @param {Cities} cities */
function listed({ count, weights = new Float64Array(), coordinates }) {
  const rows = Array.from({ length: count }, (_, row) =>
    [...weights.subarray((row * (row - 1)) / 2, (row * (row + 1)) / 2), 0].join(" "),
  );
  const entries = ["EDGE_WEIGHT_TYPE : EXPLICIT", "EDGE_WEIGHT_FORMAT : LOWER_DIAG_ROW"];
  if (!coordinates) return { entries, data: ["EDGE_WEIGHT_SECTION", ...rows] };
  const drawing = rows.map((_, city) => [coordinates[2 * city], coordinates[2 * city + 1]]);
  return {
    entries: [...entries, "DISPLAY_DATA_TYPE : TWOD_DISPLAY"],
    data: ["EDGE_WEIGHT_SECTION", ...rows, ...section("DISPLAY_DATA_SECTION", drawing)],
  };
}

/** @param {Cities} cities */
function distancesOf(cities) {
  const { metric, count } = cities;
  if (metric === "matrix") return listed(cities);
  const points = Array.from({ length: count }, (_, city) => pointOf(cities, city));
  if (metric === "plane" || metric === "sphere") return approximated(metric, points);
  return { entries: [`EDGE_WEIGHT_TYPE : ${metric}`], data: section("NODE_COORD_SECTION", points) };
}

/** @param {Cities} cities */
export function citiesTsplib(cities) {
  const { entries, data } = distancesOf(cities);
  const names = (cities.names ?? [])
    .map(tidyName)
    .flatMap((name, city) => (name ? `COMMENT : recocido city ${city + 1} = ${name}` : []));
  return [
    `NAME : ${nameOf(cities)}`,
    "TYPE : TSP",
    `DIMENSION : ${cities.count}`,
    ...entries,
    ...names,
    ...data,
    "EOF\n",
  ].join("\n");
}

/**
 * @param {Cities} cities
 * @param {ArrayLike<number>} tour
 */
export function tourTsplib(cities, tour) {
  const length = withFreed(new Instance(cities), (instance) => instance.length(tour));
  const head = [
    `NAME : ${nameOf(cities)}.tour`,
    `COMMENT : Length = ${length}`,
    "TYPE : TOUR",
    `DIMENSION : ${cities.count}`,
  ];
  return [...head, "TOUR_SECTION", ...Array.from(tour, (city) => city + 1), -1, "EOF\n"].join("\n");
}
