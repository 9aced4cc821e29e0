/** @import { Cell, Decimal, Options } from "../types.js" */
/** @import { Pair } from "./columns.js" */
import { max } from "d3-array";
import { majority } from "../cells/counting.js";
import { axisOfLetter, parseAngle } from "../cells/degrees.js";
import { chooseDecimal, isNumeric, parseNumber, roughNumber } from "../cells/numbers.js";
import { wordsOf } from "../cells/vocabulary.js";
import { guess, note, Refusal, shown } from "../findings.js";
import { isPlaceName } from "../names.js";

/**
 * A city's row: `cells` are its x, y and perhaps z, and `fault` is what is already known to be wrong with it. `row`
 * has all its cells.
 * @typedef {{ line: number, cells: Cell[], name: string, row?: Cell[], fault?: Refusal }} Entry
 */

const AXES = /** @type {const} */ (["longitude", "latitude"]);
export const MOST_DEGREES = { longitude: 360, latitude: 90 };
const CENTRAL_EUROPE = { south: 45, west: 3, east: 25 };

/**
 * Whether a table's two numbers are x and y or degrees, and whether to `swap` them because the latitude comes first.
 * Unlabelled numbers are degrees only if they have the range and the decimals of degrees, and the cities have names.
 * @param {Entry[]} entries
 * @param {{ by: Pair["by"], hasCountries: boolean }} table
 * @param {string} [known] The metric, if the user or the file gives it.
 */
export function* chooseDistance(entries, { by, hasCountries }, known) {
  if (by === "geography") return { metric: known ?? "sphere", swap: false };
  const columns = [0, 1].map((i) => entries.map(({ cells }) => cells[i]));
  const sizeOf = (/** @type {Cell} */ cell) => Math.abs(roughNumber(cell) || (parseAngle(cell)?.degrees ?? 0));
  const [first, second] = columns.map((cells) => max(cells, sizeOf) ?? 0);
  const most = Math.max(first, second);
  let metric = known ?? (by === "degree signs" ? "sphere" : "plane");
  if (!known && metric === "plane" && Math.min(first, second) <= 90 && most <= 180 && most > 1) {
    const isPrecise = columns.every((cells) => !majority(cells, (cell) => !/[.,]\d\d/.test(String(cell))));
    const arePlaces = hasCountries || majority(entries, ({ name }) => isPlaceName(name));
    const signs = [by === "numbers", isPrecise, arePlaces].filter(Boolean).length;
    if (signs === 3) metric = "sphere";
    if (signs >= 2) yield guess("distance", signs === 3 ? "takenAsDegrees" : "takenAsPlane");
  }
  if (metric !== "sphere" || by === "x and y") return { metric, swap: false };
  const swap = first <= 90 || second > 90;
  if (most <= 90) yield guess("y", "latitudeFirst");
  else if (!swap) yield guess("y", "longitudeFirst");
  return { metric, swap };
}

/**
 * @param {Cell} cell
 * @param {{ line: number, column: string, decimal: Decimal, axis?: (typeof AXES)[number] }} place `axis` is for degrees.
 */
function readCoordinate(cell, { line, column, decimal, axis }) {
  const number = parseNumber(cell, decimal);
  const angle = axis && Number.isNaN(number) ? parseAngle(cell) : null;
  const value = angle?.degrees ?? number;
  const isOtherAxis = angle?.letter && axisOfLetter(angle.letter) !== axis;
  if (Math.abs(value) <= (axis ? MOST_DEGREES[axis] : Number.MAX_VALUE) && !isOtherAxis) return value;

  const values = { line, column, text: shown(cell) };
  if (axis && Number.isFinite(value)) return new Refusal(axis, values, "y");
  if (cell === "") return new Refusal("emptyCell", values, "badRows");
  if (Number.isFinite(roughNumber(cell))) return new Refusal("mixedDecimals", values, "decimal");
  if (isNumeric(cell) && parseAngle(cell)) return new Refusal("angleOnPlane", values, "distance");
  return new Refusal("notNumber", values, "badRows");
}

/**
 * Reads each item as a point. An item that has no coordinates is refused, or left out if the user agreed to that.
 * @template Item, Point
 * @param {Iterable<Item>} items
 * @param {(item: Item) => Point | Refusal} read
 * @param {Options} options
 */
export function* readPoints(items, read, { badRows = "refuse" }) {
  yield { chosen: { badRows } };
  const points = [];
  let first;
  let count = 0;
  for (const item of items) {
    const point = read(item);
    if (!(point instanceof Refusal)) points.push(point);
    else if (badRows !== "skip" || point.fix !== "badRows") throw point;
    else if (count++ === 0) first = point;
  }
  if (first && points.length === 0) throw first;
  if (first) yield note("skipped", { count, first: first.values.line ?? first.values.feature });
  return points;
}

/**
 * @param {Entry[]} entries
 * @param {{ metric: string, columns: string[] }} table `columns` name the cells in messages.
 * @param {Options} options
 */
export function* readCoordinates(entries, { metric, columns }, options) {
  const areDegrees = metric === "sphere";
  const decimal = yield* chooseDecimal(entries, options, areDegrees);
  yield { chosen: { decimal } };
  /** @type {number[]} */
  const numbers = [];
  /** @param {Entry} entry */
  function read(entry) {
    const { line, cells } = entry;
    const point = cells.map((cell, i) =>
      readCoordinate(cell, { line, column: columns[i], decimal, axis: areDegrees ? AXES[i] : undefined }),
    );
    const fault = entry.fault ?? point.find((value) => value instanceof Refusal);
    if (!fault) numbers.push(...point.map(Number));
    return fault ?? entry;
  }
  const kept = yield* readPoints(entries, read, options);
  const [coordinates, names] = [Float64Array.from(numbers), kept.map(({ name }) => name)];
  if (!areDegrees) return { coordinates, names, kept };

  // Under "Latitud sur" or "Longitude (W)" the numbers may come without their sign.
  for (const [axis, side] of [/\b(?:w|west|oeste)\b/, /\b(?:s|south|sur)\b/].entries()) {
    const label = wordsOf(columns[axis]).join(" ");
    const isNamed = side.test(label) && !/\b(?:n|e|north|east|norte|este)\b/.test(label);
    if (!isNamed || coordinates.some((value, i) => i % 2 === axis && value < 0)) continue;
    for (let i = axis; i < coordinates.length; i += 2) coordinates[i] = -coordinates[i];
    yield note("southOrWest", { column: columns[axis] });
  }
  const letters = kept.map(({ cells }) => (/[a-z]/i.test(String(cells[0])) && parseAngle(cells[0])?.letter) || "");
  if (!letters.includes("O")) return { coordinates, names, kept };

  // O is Oeste or Ost, and was read as east. If the file also has E, L or W, it is the opposite of that. Otherwise it is
  // east only if that puts every city in central Europe, since west would then put them in the Atlantic.
  const [hasEast, hasWest] = [letters.includes("E") || letters.includes("L"), letters.includes("W")];
  const { south, west, east } = CENTRAL_EUROPE;
  const inCentralEurope = coordinates.every((value, i) => (i % 2 ? value > south : value > west && value < east));
  const isEast = !hasEast && (hasWest || inCentralEurope);
  if (!hasEast && !hasWest) yield guess("letterO", isEast ? "letterOEast" : "letterOWest");
  const letterO = options.letterO ?? (isEast ? "east" : "west");
  yield { chosen: { letterO } };
  for (const [city, letter] of letters.entries()) {
    if (letter === "O" && letterO === "west") coordinates[2 * city] = -Math.abs(coordinates[2 * city]);
  }
  return { coordinates, names, kept };
}
