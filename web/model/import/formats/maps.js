/** @import { Feature, Places, Reading } from "../types.js" */
import { InputError } from "../../../../wasm/input-error.js";
import { FILE_FAULT } from "../../../text/file-faults.js";
import { FILE_NOTE } from "../../../text/file-notes.js";
import { checkMatches } from "../limits.js";
import { addNote, chooseSheet, noteGuess } from "../reading.js";
import { attributeCalled, elementsCalled, onlyTags, PREFIX, textCalled, unescaped } from "./xml.js";

/** GeoJSON, KML and GPX, which all give places in GeoJSON's terms. */

const GEOJSON_TYPE = /^(?:Feature|Geometry|(?:Multi)?(?:Point|LineString|Polygon))(?:Collection)?$/i;

/**
 * Null for any other JSON.
 * @param {any} json
 * @returns {Places | null}
 */
export function geoJsonPlaces(json) {
  const list = Array.isArray(json) ? json : (json.features ?? json.geometries ?? [json]);
  if (!Array.isArray(list)) return null;
  const hasGeometry = (/** @type {any} */ item) =>
    GEOJSON_TYPE.test(typeof item?.type === "string" ? item.type : "") ||
    ((json.features || typeof item?.type === "string") &&
      /number|string/.test(typeof (item?.geometry ?? item)?.coordinates?.[0]));
  if (list.length > 0 && !list.slice(0, 200).some(hasGeometry)) return null;
  const features = list.map(Object).map((item) => ("coordinates" in item ? { geometry: item } : item));
  return { name: json.name, metric: json.metric, features };
}

const [placemarksIn, pointsIn, dataIn] = ["Placemark", "Point", "(?:Simple)?Data"].map(elementsCalled);
const [nameIn, valueIn, coordinatesIn, metricIn, givenIn] = ["name", "value", "coordinates", "metric", "given"].map(
  textCalled,
);
const [nameOf, latitudeOf, longitudeOf] = ["name", "lat", "lon"].map(attributeCalled);

/** @param {string} name */
const tagCalled = (name) => new RegExp(String.raw`<${PREFIX}${name}[\s/>]`, "g");
const KML_SHAPE = tagCalled("(?:LineString|LinearRing|Track|Model)");

/**
 * @param {string} xml
 * @returns {Feature}
 */
function placemark(xml) {
  const coordinates = Array.from(pointsIn(xml), ({ inner }) => {
    const parts = coordinatesIn(inner).split(",", 4);
    // More than three parts are numbers with decimal commas, which cannot be told apart.
    return parts.length > 3 ? [parts.join()] : parts;
  });
  const data = Array.from(dataIn(xml), (item) => [nameOf(item), valueIn(item.inner) || unescaped(item.inner)]);
  const type = coordinates.length > 0 ? "MultiPoint" : xml.search(KML_SHAPE) < 0 ? "" : "LineString";
  const name = nameIn(xml);
  return { geometry: { type, coordinates }, properties: { ...Object.fromEntries(data), ...(name && { name }) } };
}

/**
 * @param {string} text
 * @param {Reading} reading
 * @returns {Places}
 */
function kmlPlaces(text, reading) {
  checkMatches(text, tagCalled("Point"));
  const xml = onlyTags(text);
  const features = Array.from(placemarksIn(xml), ({ inner }) => placemark(inner));
  if (tagCalled("NetworkLink").test(xml)) {
    if (features.length === 0) throw new InputError(FILE_FAULT.onlyLinks);
    addNote(reading, FILE_NOTE.links);
  }
  return { features };
}

const GPX_LISTS = { waypoints: "wpt", route: "rtept", track: "trkpt" };

/**
 * Waypoints, or failing those the points of the routes or tracks. `metric` and `given` are from export/gpx.js.
 * @param {string} text
 * @param {Reading} reading
 * @returns {Places}
 */
function gpxPlaces(text, reading) {
  const xml = onlyTags(text);
  const lists = Object.entries(GPX_LISTS).filter(([, tag]) => tagCalled(tag).test(xml));
  if (lists.length === 0) return { features: [] };
  const names = lists.map(([name]) => name);
  const [list, tag] = lists[chooseSheet(names, reading) ?? 0];
  checkMatches(xml, tagCalled(tag), tag === "wpt" ? 0 : 1);
  const metric = metricIn(xml.slice(0, xml.search(tagCalled(tag))));
  const features = Array.from(elementsCalled(tag)(xml), (point) => ({
    geometry: { coordinates: [longitudeOf(point), latitudeOf(point)] },
    properties: { name: nameIn(point.inner), given: metric && givenIn(point.inner).match(/\S+/g) },
  }));
  const [first, last] = [0, -1].map((i) => String(features.at(i)?.geometry.coordinates));
  if (tag !== "wpt" && features.length > 1 && first === last) features.pop();
  if (lists.length > 1 && !metric) noteGuess(reading, "sheet", FILE_NOTE.list, { list, lists: names.join(", ") });
  return { metric, features };
}

/**
 * @param {string} text
 * @param {Reading} reading
 */
export function xmlPlaces(text, reading) {
  const start = onlyTags(text.slice(0, 65_536));
  const root = new RegExp(`<${PREFIX}([A-Za-z]\\w*)`).exec(start)?.[1] ?? "";
  if (!/^(?:gpx|kml|Document|Folder|Placemark)$/.test(root)) throw new InputError(FILE_FAULT.markup);
  const format = root === "gpx" ? "gpx" : "kml";
  reading.report.chosen.format = format;
  if (!new RegExp(`</${PREFIX}${root}\\s*>|<${root}[^<>]*/>`).test(text.slice(-65_536))) {
    throw new InputError(FILE_FAULT.damaged, { kind: format.toUpperCase() });
  }
  return (format === "gpx" ? gpxPlaces : kmlPlaces)(text, reading);
}
