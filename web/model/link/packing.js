/** @import { Cities } from "../../../wasm/types.js" */
import { sum } from "d3-array";
import { deflateSync, Inflate, strFromU8, strToU8 } from "fflate";
import { InputError } from "../../../wasm/input-error.js";
import { LINK_TEXT } from "../../text/link.js";
import { roadsFromJson, roadsToJson } from "../cities/roads.js";
import { packColumns, unpackColumns } from "./bit-packing.js";

/**
 * The user's own cities and tour as they travel in a link's fragment. Format 1 has their JSON, deflated, in URL-safe
 * Base64. Format 2 may take the lists of numbers out of the JSON, and put them after a dot as bits.
 * @typedef {{ first: string, shortest: string }} Packed The text for format 1, and the shortest text that format 2 allows.
 */

const LINK_LIMITS = { cities: 5000, megabytes: 2 };
const MAX_BYTES = LINK_LIMITS.megabytes * 2 ** 20;

/** A number and its comma take two bytes of JSON or more. */
const MAX_NUMBERS = MAX_BYTES / 2;

/** Deflate expands at most about 1,000-fold, so a step of this size cannot overshoot the limit by much. */
const INFLATE_STEP = 1024;

/**
 * Deflate's preset dictionary, which holds text that is common in format 2. Stored links depend on every byte of it.
 */
const DICTIONARY = strToU8(
  '{"tour":[[{"weights":[[matrix","plane","EUC_2D"{"coordinates":[[]],"name":"","metric":"sphere","count":,"names":["',
);

/**
 * @param {Uint8Array} bytes
 * @param {Uint8Array} [dictionary]
 */
function deflated(bytes, dictionary) {
  const base64 = btoa(strFromU8(deflateSync(bytes, { dictionary }), true));
  return base64.replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "");
}

/** The keys whose lists of numbers format 2 takes out, in the order of their bits. */
const LISTS = ["coordinates", "weights", "tour"];
const MOST_AXES = 3;

/**
 * Packs the lists of numbers as bits. In the JSON, each list is replaced by the layouts of its columns. Coordinates
 * have a column for each axis, and any other list has one.
 * @param {Record<string, any>} json
 */
function packTightly(json) {
  const lists = LISTS.filter((key) => json[key]).map((key) => {
    const axes = (key === "coordinates" && [2, MOST_AXES].find((n) => n * json.count === json[key].length)) || 1;
    const columns = Array.from({ length: axes }, (_, axis) =>
      /** @type {number[]} */ (json[key]).filter((_, i) => i % axes === axis),
    );
    return { key, ...packColumns(columns) };
  });
  const layouts = Object.fromEntries(lists.map(({ key, layouts }) => [key, layouts]));
  const head = deflated(strToU8(JSON.stringify({ ...layouts, ...json, ...layouts })), DICTIONARY);
  return [head, ...lists.map(({ text }) => text)].join(".");
}

/**
 * @param {Record<string, any>} head
 * @param {string[]} texts
 */
function withLists(head, texts) {
  const keys = LISTS.filter((key) => head[key]);
  if (keys.length !== texts.length || keys.some((key) => head[key].length > MOST_AXES)) throw new RangeError("lists");
  const lists = keys.map((key, i) => {
    const columns = unpackColumns(head[key], texts[i]);
    return [key, columns[0].flatMap((_, row) => columns.map((column) => column[row]))];
  });
  return { ...head, ...Object.fromEntries(lists) };
}

/**
 * @param {unknown} value
 * @param {Record<string, any>} json The same, as an object.
 * @returns {Packed | null}
 */
function pack(value, json) {
  const bytes = strToU8(JSON.stringify(value));
  if (bytes.length > MAX_BYTES) return null;
  const [first, tight] = [deflated(bytes), packTightly(json)];
  return { first, shortest: tight.length < first.length ? tight : first };
}

/**
 * @param {string} key
 * @param {string} text
 * @returns {unknown}
 */
function unpack(key, text) {
  const tooLarge = new InputError(LINK_TEXT.tooLarge, { key, ...LINK_LIMITS });
  if (text.length > 2 * MAX_BYTES) throw tooLarge;
  const [head, ...lists] = text.split(".");
  const decoder = new TextDecoder();
  let json = "";
  let size = 0;
  const inflate = new Inflate({ dictionary: DICTIONARY }, (chunk) => {
    size += chunk.length;
    if (size > MAX_BYTES) throw tooLarge;
    json += decoder.decode(chunk, { stream: true });
  });
  try {
    const bytes = strToU8(atob(head.replaceAll("-", "+").replaceAll("_", "/")), true);
    for (let at = 0; at < bytes.length; at += INFLATE_STEP) {
      inflate.push(bytes.subarray(at, at + INFLATE_STEP), at + INFLATE_STEP >= bytes.length);
    }
    const value = JSON.parse(json);
    if (lists.length === 0) return value;
    if (
      sum(
        LISTS.flatMap((list) => value[list] ?? []),
        ([count]) => Math.abs(count),
      ) > MAX_NUMBERS
    )
      throw tooLarge;
    return withLists(value, lists);
  } catch (error) {
    throw error === tooLarge ? tooLarge : new InputError(LINK_TEXT.damaged, { key });
  }
}

/**
 * @param {unknown} value
 * @param {string} type
 */
function isArrayOf(value, type) {
  return Array.isArray(value) && value.every((item) => typeof item === type);
}

/** @param {Cities} cities */
export function citiesToJson(cities) {
  const { name, metric, count, oneWay, coordinates, weights, names } = cities;
  return {
    name,
    metric,
    count,
    ...(oneWay && { oneWay }),
    coordinates: coordinates && [...coordinates],
    weights: weights && [...weights],
    names,
    roads: roadsToJson(cities),
  };
}

/**
 * The cities in this JSON, or null if it has the wrong shape. The engine checks the numbers later.
 * @param {unknown} json
 * @returns {Cities | null}
 */
export function citiesFromJson(json) {
  const { name, metric, count, oneWay = false, coordinates, weights, names, roads: given } = Object(json);
  const roads = given && roadsFromJson(given, { count, weights, oneWay });
  const wellFormed =
    typeof name === "string" &&
    typeof metric === "string" &&
    Number.isInteger(count) &&
    typeof oneWay === "boolean" &&
    isArrayOf(coordinates ?? [], "number") &&
    isArrayOf(weights ?? [], "number") &&
    (!names || (isArrayOf(names, "string") && names.length === count));
  if (!wellFormed || (given && !roads)) return null;
  return {
    name,
    metric,
    count,
    ...(oneWay && { oneWay }),
    ...(coordinates && { coordinates: Float64Array.from(coordinates) }),
    ...(weights && { weights: Float64Array.from(weights) }),
    ...(names && { names }),
    ...(roads && { roads }),
  };
}

/** @type {WeakMap<Cities, Packed | null>} The address bar is rewritten often, and the cities seldom change. */
const packedCities = new WeakMap();

/**
 * The cities as text for a link, or null if they do not fit in one whole.
 * @param {Cities} cities
 */
export function packCities(cities) {
  if (!packedCities.has(cities)) {
    const mayFit = cities.count <= LINK_LIMITS.cities && (cities.weights?.length ?? 0) <= MAX_NUMBERS;
    const json = mayFit && citiesToJson(cities);
    packedCities.set(cities, json ? pack(json, json) : null);
  }
  return packedCities.get(cities) ?? null;
}

/** @param {string} text */
export function unpackCities(text) {
  const cities = citiesFromJson(unpack("cities", text));
  if (!cities) throw new InputError(LINK_TEXT.damaged, { key: "cities" });
  if (cities.count > LINK_LIMITS.cities) throw new InputError(LINK_TEXT.tooLarge, { key: "cities", ...LINK_LIMITS });
  return cities;
}

/**
 * The tour as text for a link, or null if it is too long for one.
 * @param {Int32Array} tour
 */
export function packTour(tour) {
  return tour.length <= LINK_LIMITS.cities ? pack([...tour], { tour: [...tour] }) : null;
}

/** @param {string} text */
export function unpackTour(text) {
  const json = unpack("tour", text);
  const tour = Object(json).tour ?? json;
  if (!Array.isArray(tour) || !tour.every((city) => city === (city | 0))) {
    throw new InputError(LINK_TEXT.damaged, { key: "tour" });
  }
  return Int32Array.from(tour);
}
