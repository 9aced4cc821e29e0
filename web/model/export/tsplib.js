/** @import { Cities } from "../../../wasm/types.js" */
import { range, sum } from "d3-array";
import { geoAzimuthalEquidistant, geoCentroid } from "d3-geo";
import { InputError } from "../../../wasm/input-error.js";
import { FILE_FAULT } from "../../text/file-faults.js";
import { cellsOf, faresOf, weightIndex, withGapsBarred } from "../cities/roads.js";
import { costInOrder, isSymmetrized } from "../cities/true-cost.js";
import { tidyName } from "../import/names.js";
import { pointOf } from "./stop-rows.js";

/**
 * TSPLIB's distances are whole numbers, and other solvers add them up in 32 bits. So the file's data is the nearest
 * instance that they read correctly, and its comments hold the exact one for us: see
 * engine/recocido/tsplib/comments.hpp.
 * @typedef {{ type: string[], comments: string[], data: string[] }} Body
 */

const LARGEST = 1e7;

/** Rescaled cities span up to this. */
const SPAN = 1e6;

/** GEO rounds to kilometres. Within this many of their centre, cities are better off on a flat map. */
const FLAT_RADIUS = 500;
const EARTH_RADIUS = 6371.0088;

/** Concorde reads a line in pieces of 254 characters. */
const LONGEST_LIST = 220;

/** @param {Cities} cities */
function nameOf({ name }) {
  return tidyName(name) || "cities";
}

/** @param {number[][]} points */
function coordinateSection(points) {
  return ["NODE_COORD_SECTION", points.map((point, city) => `${city + 1} ${point.join(" ")}`).join("\n")];
}

/**
 * A list in as many comments as it takes.
 * @param {string} key
 * @param {Iterable<string | number>} values
 */
function listComments(key, values) {
  const lines = [""];
  for (const value of values) {
    const word = ` ${value}`;
    if (lines[lines.length - 1].length + word.length > LONGEST_LIST) lines.push("");
    lines[lines.length - 1] += word;
  }
  return lines.filter(Boolean).map((line) => `recocido ${key} =${line}`);
}

/** @param {Cities} cities */
function exactComments({ metric, coordinates }) {
  return [
    "The comments hold the exact cities, for Recocido. Delete them if you edit the data.",
    `recocido exact = ${metric}`,
    ...listComments("points", coordinates ?? []),
  ];
}

/**
 * TSPLIB's degrees.minutes.
 * @param {number} degrees
 */
function inMinutes(degrees) {
  return Number((Math.trunc(degrees) + 0.6 * (degrees % 1)).toFixed(8));
}

/**
 * The least of each coordinate, and the widest span of any.
 * @param {number[][]} points
 */
function boundsOf(points) {
  const low = points[0].map((_, axis) => points.reduce((least, point) => Math.min(least, point[axis]), Infinity));
  return {
    low,
    span: points.reduce((most, point) => Math.max(most, ...point.map((value, axis) => value - low[axis])), 0),
  };
}

/**
 * Moved to the origin, and scaled by a power of ten.
 * @param {number[][]} points
 * @param {string} unit What the points are in.
 */
function rescaled(points, unit) {
  const { low, span } = boundsOf(points);
  const scale = span < 1e-100 ? 1 : Number(`1e${Math.floor(Math.log10(SPAN / span))}`);
  const moved = points.map((point) => point.map((value, axis) => Number(((value - low[axis]) * scale).toFixed(4))));
  return { comment: `Distances are ${scale} times ${unit}`, data: coordinateSection(moved) };
}

/**
 * @param {Cities} cities
 * @param {number[][]} points
 * @returns {Body}
 */
function onSphere(cities, points) {
  const [x, y] = geoCentroid({ type: "MultiPoint", coordinates: points });
  const project = geoAzimuthalEquidistant().rotate([-x, -y]).translate([0, 0]).scale(EARTH_RADIUS).reflectY(true);
  const flat = points.map(([longitude, latitude]) => project([longitude, latitude]) ?? [Infinity]);
  if (flat.every((point) => Math.hypot(...point) <= FLAT_RADIUS)) {
    const { comment, data } = rescaled(flat, "the kilometres on a flat map");
    return { type: ["EUC_2D"], comments: [comment, ...exactComments(cities)], data };
  }
  const geo = points.map(([longitude, latitude]) => [latitude, longitude].map(inMinutes));
  return { type: ["GEO"], comments: exactComments(cities), data: coordinateSection(geo) };
}

/**
 * @param {Cities} cities
 * @returns {Body}
 */
function placed(cities) {
  const { metric, count } = cities;
  const points = Array.from({ length: count }, (_, city) => pointOf(cities, city));
  if (metric === "sphere") return onSphere(cities, points);
  const type = [metric === "plane" ? "EUC_2D" : metric];
  const { span } = boundsOf(points);
  // Rounding spoils a plane unless its cities lie about a hundred apart.
  const isTooSmall = metric === "plane" && span > 0 && span < 100 * Math.max(10, Math.sqrt(count));
  const isTooLarge =
    points[0].length * span > 2 * LARGEST || points.some((point) => point.some((value) => Math.abs(value) > LARGEST));
  if (!isTooSmall && !isTooLarge) {
    return { type, comments: metric === "plane" ? ["recocido distance = plane"] : [], data: coordinateSection(points) };
  }
  const { comment, data } = rescaled(points, "the true ones");
  return { type, comments: [comment, ...exactComments(cities)], data };
}

/**
 * A weight times a power of ten, as its whole part and the digits after it. Text keeps this exact.
 * @param {number} weight
 * @param {number} power
 */
function shifted(weight, power) {
  const [mantissa, exponent] = weight.toExponential().split("e");
  const digits = mantissa.replace(".", "");
  const point = Number(exponent) + 1 + power;
  if (point <= 0) return { whole: 0, rest: weight === 0 ? "." : String(weight) };
  return { whole: Number(digits.slice(0, point).padEnd(point, "0")), rest: `.${digits.slice(point)}` };
}

/**
 * Whole weights, with as many decimals as fit. An edge far longer than a whole tour is in no good one, and is cut down
 * so that a mark such as 999999999 does not flatten the rest.
 * @param {Float64Array} weights
 * @param {number} tourLength
 */
function wholeWeights(weights, tourLength) {
  const most = weights.reduce((a, b) => Math.max(a, b), 0);
  if (most <= LARGEST && weights.every(Number.isInteger)) return { wholes: weights, comments: [] };
  const ceiling = Math.min(most, 2 * tourLength || most);
  const fitting = Math.min(300, Math.floor(Math.log10(LARGEST) - Math.log10(ceiling)));
  let power = Math.min(0, fitting);
  for (const weight of weights)
    while (power < fitting && weight <= ceiling && shifted(weight, power).rest !== ".") power++;

  const wholes = new Float64Array(weights.length);
  let isExact = true;
  function* rests() {
    for (const [i, weight] of weights.entries()) {
      const { whole, rest } = shifted(Math.min(weight, ceiling), power);
      wholes[i] = Math.min(whole, LARGEST);
      const word = weight > ceiling || whole > LARGEST ? String(weight) : rest;
      isExact &&= word === ".";
      yield word;
    }
  }
  const list = listComments("weights", rests());
  const scale = `Distances are ${Number(`1e${power}`)} times the true ones`;
  return { wholes, comments: [scale, `recocido decimals = ${power}`, ...(isExact ? [] : list)] };
}

/**
 * @param {Cities} cities
 * @param {string} format
 * @param {string[]} comments From `wholeWeights`.
 * @param {string[]} rows
 * @returns {Body}
 */
function explicit(cities, format, comments, rows) {
  return {
    type: ["EXPLICIT", `EDGE_WEIGHT_FORMAT : ${format}`],
    comments:
      comments.length > 0 || cities.coordinates
        ? [...comments.slice(0, 1), ...exactComments(cities), ...comments.slice(1)]
        : [],
    data: ["EDGE_WEIGHT_SECTION", ...rows],
  };
}

/**
 * @param {Cities} cities
 * @param {ArrayLike<number>} tour
 */
function listed(cities, tour) {
  const { count, weights = new Float64Array() } = cities;
  const legs = Array.from(tour, (city, i) => [city, tour[(i + 1) % count]].sort((a, b) => b - a));
  const length = sum(legs, ([a, b]) => (a === b ? 0 : weights[(a * (a - 1)) / 2 + b]));
  const { wholes, comments } = wholeWeights(weights, length);
  const rows = Array.from({ length: count }, (_, row) =>
    [...wholes.subarray((row * (row - 1)) / 2, (row * (row + 1)) / 2), 0].join(" "),
  );
  return explicit(cities, "LOWER_DIAG_ROW", comments, rows);
}

/**
 * What it costs to go from each city of a matrix to each, as the user gave it, with every gap priced.
 * @param {Cities} cities
 */
function fullMatrixOf(cities) {
  const { count, roads, weights = new Float64Array() } = cities;
  if (roads && isSymmetrized(cities)) return withGapsBarred(faresOf(roads)).weights;
  return new Float64Array(count * count).map((_, cell) =>
    cell % (count + 1) === 0 ? 0 : weights[weightIndex(cell, count, cities.oneWay)],
  );
}

/** @param {Cities} cities */
export function checkIsMatrix({ metric }) {
  if (metric !== "matrix") throw new InputError(FILE_FAULT.notMatrix);
}

/**
 * A matrix as an asymmetric instance.
 * @param {Cities} cities
 * @param {ArrayLike<number>} [tour] As for `citiesTsplib`.
 */
export function citiesAtsp(cities, tour = range(cities.count)) {
  checkIsMatrix(cities);
  const [full, count] = [fullMatrixOf(cities), cities.count];
  const { wholes, comments } = wholeWeights(
    full,
    sum(cellsOf(tour, false), (cell) => full[cell]),
  );
  const rows = range(count).map((row) => wholes.subarray(row * count, (row + 1) * count).join(" "));
  return problemFile(cities, "ATSP", explicit(cities, "FULL_MATRIX", comments, rows));
}

/**
 * The cities as the search sees them. One-way costs have no symmetric form, so they make an asymmetric instance.
 * @param {Cities} cities
 * @param {ArrayLike<number>} [tour] Any tour; a short one lets a matrix keep more of its digits.
 */
export function citiesTsplib(cities, tour = range(cities.count)) {
  if (cities.oneWay) return citiesAtsp(cities, tour);
  return problemFile(cities, "TSP", cities.metric === "matrix" ? listed(cities, tour) : placed(cities));
}

/**
 * @param {Cities} cities
 * @param {"TSP" | "ATSP"} problem
 * @param {Body} body
 */
function problemFile(cities, problem, { type, comments, data }) {
  const names = (cities.names ?? [])
    .map(tidyName)
    .flatMap((name, city) => (name ? `recocido city ${city + 1} = ${name}` : []));
  return [
    `NAME : ${nameOf(cities)}`,
    `TYPE : ${problem}`,
    `DIMENSION : ${cities.count}`,
    `EDGE_WEIGHT_TYPE : ${type.join("\n")}`,
    ...[...comments, ...names].map((comment) => `COMMENT : ${comment}`),
    ...data,
    "EOF\n",
  ].join("\n");
}

/**
 * @param {Cities} cities
 * @param {ArrayLike<number>} tour
 */
export function tourTsplib(cities, tour, open = false) {
  const { length } = costInOrder(cities, tour, open);
  const head = [
    `NAME : ${nameOf(cities)}.tour`,
    `COMMENT : Length = ${length}${open ? ", as an open route" : ""}`,
    "TYPE : TOUR",
    `DIMENSION : ${cities.count}`,
  ];
  return [...head, "TOUR_SECTION", ...Array.from(tour, (city) => city + 1), -1, "EOF\n"].join("\n");
}
