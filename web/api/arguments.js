/** @import { Cities, Roads } from "../../wasm/types.js" */
import { InputError, refusal } from "../../wasm/input-error.js";
import { MAX_CITIES, MAX_MATRIX_CITIES } from "../model/cities/catalogue.js";

/**
 * A program may pass anything, so each argument of the library is turned into plain data of a bounded size here, or is
 * refused with an InputError. The model and the engine then check the values.
 */

const MAX_MATRIX_CELLS = MAX_MATRIX_CITIES ** 2;

/**
 * Reading an object can run its own code (a getter, an iterator, `toString`), or find that it has none. Whatever that
 * throws is a fault in the argument.
 * @template T
 * @param {string} name
 * @param {() => T} read
 */
function readArgument(name, read) {
  try {
    return read();
  } catch (error) {
    if (error instanceof InputError) throw error;
    const reason = error instanceof Error ? `: ${error.message}` : "";
    throw Object.assign(refusal(`${name} cannot be read${reason}`), { cause: error });
  }
}

/**
 * @param {string} name
 * @param {string} expected
 * @param {unknown} value
 * @returns {never}
 */
export function refuse(name, expected, value) {
  const type = readArgument(name, () => Object.prototype.toString.call(value).slice("[object ".length, -1));
  const shown = isObject(value) ? `this ${type}` : `"${String(value).slice(0, 40)}"`;
  throw refusal(`${name} must be ${expected}, not ${shown}`);
}

/** @param {unknown} value */
const isObject = (value) => Object(value) === value;

/** @param {unknown} value */
const isNumber = (value) => typeof value === "number";

/**
 * @param {unknown} value
 * @returns {value is ArrayLike<unknown>}
 */
function isList(value) {
  const { length } = Object(value);
  return typeof value === "object" && Number.isInteger(length) && length >= 0;
}

/**
 * The items of an array-like or an iterable. An endless iterable is refused once it has given `limit` items.
 * @param {string} name
 * @param {ArrayLike<unknown> | Iterable<unknown>} list
 * @param {number} limit
 */
function itemsOf(name, list, limit) {
  const refuseLength = () => refuse(name, `a list of at most ${limit} items`, list);
  if (isList(list) && list.length > limit) refuseLength();
  return Array.from(list, (item, index) => (index < limit ? item : refuseLength()));
}

/**
 * A primitive as it is, and an object as its text, which is how the model reads every setting.
 * @param {string} name
 * @param {unknown} value
 */
export function scalarOf(name, value) {
  if (!isObject(value)) return value;
  return readArgument(name, () => {
    if (isList(value) && value.length > MAX_CITIES) refuse(name, "a number or a string", value);
    return String(value);
  });
}

/**
 * A copy of the options in which every value is a primitive.
 * @template {object} T
 * @param {T} options
 * @param {string[]} [inheritable] The options that also count when they come from a prototype, as a class's getters do.
 * @returns {T}
 */
export function optionsOf(options, inheritable = []) {
  return readArgument("options", () => {
    if (!options || typeof options !== "object" || isList(options)) refuse("options", "an object", options);
    const keys = [...Object.keys(options), ...inheritable.filter((key) => key in options)];
    return Object(Object.fromEntries(keys.map((key) => [key, scalarOf(key, Object(options)[key])])));
  });
}

/**
 * @param {string} name
 * @param {unknown} value
 */
export function textOf(name, value) {
  return typeof value === "string" ? value : refuse(name, "a string", value);
}

/** @param {unknown} content */
export function bytesOf(content) {
  return readArgument("content", () => {
    if (typeof content === "string") return new TextEncoder().encode(content);
    if (ArrayBuffer.isView(content)) return new Uint8Array(content.buffer, content.byteOffset, content.byteLength);
    // A buffer from another frame fails `instanceof`, so it is known by its tag. DataView throws if the tag is false.
    if (String(Object(content)[Symbol.toStringTag]).endsWith("ArrayBuffer"))
      return new Uint8Array(new DataView(Object(content)).buffer);
    return refuse("content", "a string, a Uint8Array or an ArrayBuffer", content);
  });
}

/**
 * The cities of a tour, counted from 0.
 * @param {ArrayLike<number>} tour Counted from 1.
 */
export function indicesOf(tour) {
  return readArgument("tour", () => {
    const isIterable = isObject(tour) && Symbol.iterator in Object(tour);
    if (!isList(tour) && !isIterable) refuse("tour", "a list of cities", tour);
    return itemsOf("tour", tour, MAX_CITIES).map((city) =>
      isNumber(city) && city === (city | 0) ? city - 1 : refuse("each stop of a tour", "the number of a city", city),
    );
  });
}

/**
 * The x and y of each point, one after another.
 * @param {unknown} points
 */
export function coordinatesOf(points) {
  return readArgument("points", () => {
    if (!Array.isArray(points)) refuse("points", "an array of pairs", points);
    const pairs = itemsOf("points", points, MAX_CITIES).map((point, index) => {
      if (isList(point) && point.length === 2 && isNumber(point[0]) && isNumber(point[1])) return [point[0], point[1]];
      throw refusal(`point ${index + 1} is not a pair of numbers`);
    });
    return Float64Array.from(pairs.flat());
  });
}

/**
 * What `namedInstance` recorded in an instance, if anything.
 * @param {import("./index.js").Instance} instance
 */
export function nameAndLayoutOf(instance) {
  return readArgument("instance.named", () => {
    const { instance: name, layout } = Object(instance.named);
    return typeof name === "string" ? optionsOf({ instance: name, layout }) : undefined;
  });
}

/**
 * An instance's cities as they are now, in a new object. The model assumes that a `Cities` object never changes, and
 * the program may have changed this one since the last call.
 * @param {unknown} instance
 * @returns {Cities}
 */
export function citiesOf(instance) {
  return readArgument("instance", () => {
    const { cities } = Object(instance);
    if (!cities) refuse("instance", "what namedInstance, readInstance or instanceFromPoints returns", instance);
    const { name, metric, count, oneWay, names, columns, roads } = cities;
    if (!Number.isInteger(count) || count < 0 || count > MAX_CITIES)
      refuse("cities.count", `a whole number from 1 to ${MAX_CITIES}`, count);
    const numbers = ["coordinates", "weights"]
      .filter((key) => cities[key] !== undefined && cities[key] !== null)
      .map((key) => [key, numbersOf(`cities.${key}`, cities[key])]);
    const hasNames = isList(names) && names.length === count;
    return {
      name: typeof name === "string" ? name : "",
      metric: textOf("cities.metric", metric),
      count,
      ...(oneWay && { oneWay: true }),
      ...Object.fromEntries(numbers),
      ...(hasNames && { names: itemsOf("cities.names", names, count).map((each) => String(scalarOf("a name", each))) }),
      ...(isList(columns) && { columns: columnsOf(columns, count) }),
      ...(roads && { roads: roadsOf(roads, count) }),
    };
  });
}

/**
 * @param {string} name
 * @param {unknown} list
 */
function numbersOf(name, list) {
  // An empty one goes the long way, which refuses it if its buffer has been transferred.
  if (ArrayBuffer.isView(list) && list instanceof Float64Array && list.length > 0) return list;
  const items = isList(list) ? itemsOf(name, list, MAX_MATRIX_CELLS) : null;
  return items?.every(isNumber) ? Float64Array.from(items) : refuse(name, "a list of numbers", list);
}

/**
 * Like names, a column that does not have a cell for each city is ignored.
 * @param {ArrayLike<unknown>} columns
 * @param {number} count
 */
function columnsOf(columns, count) {
  return itemsOf("cities.columns", columns, MAX_CITIES).flatMap((column) => {
    const { label, cells } = Object(column);
    if (typeof label !== "string" || !isList(cells) || cells.length !== count) return [];
    return { label, cells: itemsOf("cities.columns", cells, count).map((cell) => String(scalarOf("a cell", cell))) };
  });
}

/**
 * @param {unknown} roads
 * @param {number} count
 * @returns {Roads}
 */
function roadsOf(roads, count) {
  const { costs, gaps, oneWay, penalty } = Object(roads);
  if (!isList(costs) || costs.length !== count * count) refuse("cities.roads", "as readInstance gave them", roads);
  return {
    costs: Float64Array.from(
      ArrayBuffer.isView(costs) ? Object(costs) : itemsOf("cities.roads", costs, MAX_MATRIX_CELLS),
    ),
    gaps: gaps === "forbid" ? gaps : "detour",
    oneWay: Boolean(oneWay),
    ...(isNumber(penalty) && { penalty }),
  };
}
