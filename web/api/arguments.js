/** @import { Cities, Roads } from "../../wasm/types.js" */
import { refusal } from "../../wasm/input-error.js";

/** A program may pass anything, so the library checks the shape of its arguments. The engine checks their numbers. */

/**
 * @param {string} name
 * @param {string} expected
 * @param {unknown} value
 * @returns {never}
 */
export function refuse(name, expected, value) {
  const type = Object.prototype.toString.call(value).slice("[object ".length, -1);
  const shown = Object(value) === value ? `this ${type}` : `"${String(value).slice(0, 40)}"`;
  throw refusal(`${name} must be ${expected}, not ${shown}`);
}

/**
 * @param {unknown} value
 * @returns {value is ArrayLike<unknown>}
 */
export function isList(value) {
  return Object(value) === value && typeof value !== "function" && Number.isInteger(Object(value).length);
}

/**
 * @template {object} T
 * @param {T} options
 */
export function optionsOf(options) {
  return options && typeof options === "object" && !isList(options) ? options : refuse("options", "an object", options);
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
  if (typeof content === "string") return new TextEncoder().encode(content);
  if (ArrayBuffer.isView(content)) return new Uint8Array(content.buffer, content.byteOffset, content.byteLength);
  // By its tag, because a buffer from another frame or context is no instance of ours.
  if (String(Object(content)[Symbol.toStringTag]).endsWith("ArrayBuffer")) return new Uint8Array(Object(content));
  return refuse("content", "a string, a Uint8Array or an ArrayBuffer", content);
}

/**
 * An instance's cities as they stand now, in an object of their own: the program may have changed them since it last
 * passed them, and the model takes cities to be constant.
 * @param {unknown} instance
 * @returns {Cities}
 */
export function citiesOf(instance) {
  const { cities } = Object(instance);
  if (!cities) refuse("instance", "what namedInstance, readInstance or instanceFromPoints returns", instance);
  const { name, metric, count, names, roads } = cities;
  if (!Number.isInteger(count)) refuse("cities.count", "a whole number", count);
  const numbers = ["coordinates", "weights"].flatMap((key) => {
    const list = cities[key];
    if (list === undefined || list === null) return [];
    const isNumbers = list instanceof Float64Array || (isList(list) && Array.from(list).every(isNumber));
    if (!isNumbers) refuse(`cities.${key}`, "a list of numbers", list);
    return [[key, list instanceof Float64Array ? list : Float64Array.from(Object(list))]];
  });
  return {
    name: typeof name === "string" ? name : "",
    metric: textOf("cities.metric", metric),
    count,
    ...Object.fromEntries(numbers),
    ...(isList(names) && names.length === count && { names: Array.from(names, String) }),
    ...(roads && { roads: roadsOf(roads, count) }),
  };
}

/**
 * @param {unknown} roads
 * @param {number} count
 * @returns {Roads}
 */
function roadsOf(roads, count) {
  const { costs, gaps, oneWay } = Object(roads);
  if (!isList(costs) || costs.length !== count * count) refuse("cities.roads", "as readInstance gave them", roads);
  return {
    costs: Float64Array.from(Object(costs)),
    gaps: gaps === "forbid" ? gaps : "detour",
    oneWay: Boolean(oneWay),
  };
}

/** @param {unknown} value */
export function isNumber(value) {
  return typeof value === "number";
}
