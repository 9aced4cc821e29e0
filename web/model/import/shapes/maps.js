/** @import { Places, Recogniser, Step } from "../types.js" */
import { MAX_CITIES } from "../../cities/catalogue.js";
import { parseNumber } from "../cells/numbers.js";
import { columnsFor } from "../cells/vocabulary.js";
import { chooseNames, chooseSheet } from "../choices.js";
import { DISTANCES_3D, knownMetric } from "../corrections.js";
import { guess, note, Refusal, shown } from "../findings.js";
import { HEAD_LENGTH } from "../formats/tree.js";
import { attributeOf, elementsIn, onlyTags, PREFIX, textIn, unescaped } from "../formats/xml.js";
import { checkMatches, tooManyCities } from "../limits.js";
import { namesIfAny, tidyName } from "../names.js";
import { EXPORTED_LABEL, otherColumns } from "../other-columns.js";
import { MOST_DEGREES, readPoints } from "./coordinates.js";

/** GeoJSON, and KML and GPX, which are first put in GeoJSON's terms. */

/** This many features are searched for a geometry, and for the property that holds names. */
const SAMPLE = 200;

const GEOJSON_TYPE = /^(?:Feature|Geometry|(?:Multi)?(?:Point|LineString|Polygon))(?:Collection)?$/i;

/**
 * Other JSON has no features, if the user says that it is GeoJSON.
 * @type {Recogniser<Places, any>}
 */
export function findGeoJson(json, { format }) {
  const list = Array.isArray(json) ? json : (json.features ?? json.geometries ?? [json]);
  const hasGeometry = (/** @type {any} */ item) =>
    GEOJSON_TYPE.test(typeof item?.type === "string" ? item.type : "") ||
    ((json.features || typeof item?.type === "string") &&
      /number|string/.test(typeof (item?.geometry ?? item)?.coordinates?.[0]));
  const isGeoJson = Array.isArray(list) && (list.length === 0 || list.slice(0, SAMPLE).some(hasGeometry));
  if (!isGeoJson) return format === "geojson" ? { found: { features: [] } } : {};
  const features = list.map(Object).map((item) => ("coordinates" in item ? { geometry: item } : item));
  return { found: { name: json.name, metric: json.metric, features } };
}

/**
 * Null for a line or an area.
 * @param {any} geometry
 * @returns {unknown[] | null}
 */
function positionsOf(geometry, isNested = false) {
  if (geometry === null) return [];
  const { type, coordinates, geometries } = Object(geometry);
  if (/^MultiPoint$/i.test(type) && Array.isArray(coordinates)) return coordinates;
  if (Array.isArray(geometries) && !isNested) return geometries.flatMap((part) => positionsOf(part, true) ?? []);
  return /Line|Polygon/i.test(type) ? null : [coordinates];
}

/**
 * Our own exports add `metric`, and a city's coordinates as they were given where they would not survive being turned
 * into degrees and back: `tsplib` in GeoJSON, and `given` in GPX.
 * @type {Step<Places>}
 */
export function* readPlaces({ features, ...file }, options) {
  const metric = options.distance ?? knownMetric(file.metric) ?? "sphere";
  const axes = DISTANCES_3D.includes(metric) ? [0, 1, 2] : [0, 1];
  const sample = features.slice(0, SAMPLE).flatMap(({ properties }) => Object.entries(Object(properties)));
  const keys = [...new Set(sample.flatMap(([key, value]) => (typeof value === "string" ? key : [])))].slice(0, SAMPLE);
  yield { chosen: { distance: metric }, columns: keys.map(shown) };
  const [likeliest] = [...columnsFor(keys, "name"), ...columnsFor(keys, "place"), ...keys.keys()];
  const nameKey = keys[yield* chooseNames(keys, options, likeliest)];

  const leftOut = { shapes: 0, noGeometry: 0 };
  function* positions() {
    for (const [index, { geometry, properties }] of features.entries()) {
      const exact =
        metric === "GEO" ? (properties?.tsplib ?? properties?.given) : metric === file.metric && properties?.given;
      const found = exact ? [exact] : positionsOf(geometry);
      if (!found && !properties?.tour) leftOut.shapes++;
      if (found?.length === 0) leftOut.noGeometry++;
      for (const position of found ?? []) yield { feature: index + 1, position, properties };
    }
  }
  /** @type {number[]} */
  const coordinates = [];
  /** @param {{ feature: number, position: unknown, properties: any }} place */
  function read({ feature, position, properties }) {
    const given = axes.map((axis) => (Array.isArray(position) ? position[axis] : undefined));
    const point = given.map((value) => (typeof value === "string" ? parseNumber(value.trim(), "point") : value));
    if (!point.every(Number.isFinite)) {
      const text = shown(given.map((value) => (typeof value === "object" ? "null" : (value ?? "null"))).join(", "));
      return new Refusal("featurePosition", { feature, text }, "badRows");
    }
    const [x, y] = point;
    if (metric === "sphere" && (Math.abs(x) > MOST_DEGREES.longitude || Math.abs(y) > MOST_DEGREES.latitude)) {
      return new Refusal("featureRange", { feature, x, y }, "distance");
    }
    if (coordinates.push(...point) > axes.length * MAX_CITIES) throw tooManyCities();
    return (/** @type {string} */ key) => (typeof properties?.[key] === "object" ? "" : properties?.[key]);
  }
  const rows = yield* readPoints(positions(), read, options);
  const names = rows.map((valueAt) => tidyName(valueAt(nameKey)));
  if (names.length === 0) throw new Refusal("noPoints");
  if (leftOut.shapes > 0) yield note("shapes", { count: leftOut.shapes });
  if (leftOut.noGeometry > 0) yield note("noGeometry", { count: leftOut.noGeometry });
  const name = typeof file.name === "string" ? tidyName(file.name) : "";
  const isOwn = features.some(({ properties }) => properties?.tour);
  const others = [...new Set(sample.map(([key]) => key))].filter(
    (key) => key !== nameKey && !(isOwn && (key === "tour" || EXPORTED_LABEL.test(key))),
  );
  const carried = yield* otherColumns(
    rows,
    others.map((label) => ({ label, cellOf: (valueAt) => valueAt(label) })),
  );
  const placed = { count: names.length, coordinates: Float64Array.from(coordinates) };
  return { name, metric, ...placed, ...namesIfAny(names), ...carried };
}

/** @param {string} name */
const tagCalled = (name) => new RegExp(String.raw`<${PREFIX}${name}[\s/>]`, "g");
const KML_SHAPE = tagCalled("(?:LineString|LinearRing|Track|Model)");

/** @param {string} text */
const rootOf = (text) => new RegExp(`<${PREFIX}([A-Za-z]\\w*)`).exec(onlyTags(text.slice(0, HEAD_LENGTH)))?.[1] ?? "";

/**
 * Null if the text is not XML.
 * @param {string} text
 */
export function kindOfXml(text) {
  if (!/^\s*<(?:[?!]|svg|html|kml|gpx|Document|Folder|Placemark)/i.test(text)) return null;
  return /^(?:kml|Document|Folder|Placemark)$/.test(rootOf(text)) ? "kml" : rootOf(text) === "gpx" ? "gpx" : "other";
}

/**
 * The tags of a file that is not cut short.
 * @param {string} text
 * @param {string} kind
 */
function wholeXml(text, kind) {
  const end = new RegExp(`</${PREFIX}${rootOf(text)}\\s*>|<${rootOf(text)}[^<>]*/>`);
  if (!end.test(text.slice(-HEAD_LENGTH))) throw new Refusal("damaged", { kind });
  return onlyTags(text);
}

/**
 * The name of a place, and not that of its author or another person.
 * @param {string} xml
 */
function nameIn(xml) {
  let own = xml;
  for (const { inner } of elementsIn(xml, "(?:author|contributor)")) own = own.replace(inner, "");
  return textIn(own, "(?<!atom:)name");
}

/** @param {{ inner: string }} placemark */
function featureOf({ inner: xml }) {
  const coordinates = Array.from(elementsIn(xml, "Point"), ({ inner }) => {
    const parts = textIn(inner, "coordinates").split(",", 4);
    // More than three parts are numbers with decimal commas, which cannot be told apart.
    return parts.length > 3 ? [parts.join()] : parts;
  });
  const data = Array.from(elementsIn(xml, "(?:Simple)?Data"), (item) => [
    attributeOf(item, "name"),
    textIn(item.inner, "value") || unescaped(item.inner),
  ]);
  const type = coordinates.length > 0 ? "MultiPoint" : xml.search(KML_SHAPE) < 0 ? "" : "LineString";
  const name = nameIn(xml);
  return { geometry: { type, coordinates }, properties: { ...Object.fromEntries(data), ...(name && { name }) } };
}

/** @type {Step<string>} */
export function* readKml(text, options) {
  checkMatches(text, tagCalled("Point"));
  const xml = wholeXml(text, "KML");
  const features = Array.from(elementsIn(xml, "Placemark"), featureOf);
  if (tagCalled("NetworkLink").test(xml)) {
    if (features.length === 0) throw new Refusal("onlyLinks");
    yield note("links");
  }
  return yield* readPlaces({ features }, options);
}

const GPX_LISTS = { waypoints: "wpt", route: "rtept", track: "trkpt" };

/**
 * Reads the waypoints, or failing those the points of the routes or of the tracks.
 * @type {Step<string>}
 */
export function* readGpx(text, options) {
  const xml = wholeXml(text, "GPX");
  const lists = Object.entries(GPX_LISTS).filter(([, tag]) => tagCalled(tag).test(xml));
  if (lists.length === 0) throw new Refusal("noPoints");
  const names = lists.map(([name]) => name);
  const [list, tag] = lists[yield* chooseSheet(names, options)];
  // A route or a track may return to its start, which is then not a city of its own.
  const mayReturn = tag !== "wpt";
  checkMatches(xml, tagCalled(tag), Number(mayReturn));
  const metric = textIn(xml.slice(0, xml.search(tagCalled(tag))), "metric");
  const features = Array.from(elementsIn(xml, tag), (point) => ({
    geometry: { coordinates: [attributeOf(point, "lon"), attributeOf(point, "lat")] },
    properties: { name: textIn(point.inner, "name"), given: metric && textIn(point.inner, "given").match(/\S+/g) },
  }));
  const [first, last] = [0, -1].map((i) => String(features.at(i)?.geometry.coordinates));
  if (mayReturn && features.length > 1 && first === last) features.pop();
  if (lists.length > 1 && !metric) yield guess("sheet", "list", { list, lists: names.join(", ") });
  return yield* readPlaces({ metric, features }, options);
}
