/** @import { GeoPermissibleObjects, GeoProjection } from "d3-geo" */
/** @import { CitiesView } from "../cities/cities-view.js" */
import { geoAzimuthalEqualArea, geoCentroid, geoDistance, geoNaturalEarth1, geoPath } from "d3-geo";
import { feature } from "topojson-client";
import outline from "../../../instances/outline.json" with { type: "json" };

/**
 * A surface is the plane that cities are projected onto for drawing, with y downwards and the cities within about 1,000
 * units of its origin. A "place" is a city's own coordinates, and a "point" is its projection.
 * @typedef {[number, number]} Pair
 * @typedef {{ moveTo(x: number, y: number): void, lineTo(x: number, y: number): void, closePath(): void }} Pen
 *
 * @typedef {object} Surface
 * @property {(place: Pair) => Pair} project
 * @property {(point: Pair) => Pair | null} invert Null off the edge of the world.
 * @property {(() => ((pen: Pen) => void)[]) | null} land Returns a function for each country, which traces it. It is
 * null if there is no map.
 * @property {(from: Pair, to: Pair, pen: Pen) => void} traceEdge Between two places: a great circle, on a map.
 * @property {number} longestStraight An edge longer than this on the surface needs `traceEdge`.
 *
 * The pan and zoom from the surface to the screen: the point (u, v) is drawn at (x + k u, y + k v).
 * @typedef {{ k: number, x: number, y: number }} Transform
 */

const SURFACE_SIZE = 1000;

/** Cities that all lie within this many radians of their centre get a regional map, and others a world map. */
const WIDEST_REGION = 1.05;

/** Cities within this many radians of their centre (about 60 km across) get no map: its outline is too coarse. */
const NARROWEST_MAPPED = 0.005;

/** @type {import("geojson").Feature[] | undefined} */
let countries;

/** @param {object} world */
function readCountries(world) {
  const topology = /** @type {import("topojson-specification").Topology} */ (world);
  return /** @type {import("geojson").FeatureCollection} */ (feature(topology, topology.objects.countries)).features;
}

/**
 * @param {ArrayLike<number>} flat
 * @param {number} index
 * @returns {Pair}
 */
export function pairAt(flat, index) {
  return [flat[2 * index], flat[2 * index + 1]];
}

/** @param {ArrayLike<number>} flat Pairs of x and y. */
export function boundsOf(flat) {
  let [left, top, right, bottom] = [flat[0], flat[1], flat[0], flat[1]];
  for (let i = 2; i < flat.length; i += 2) {
    left = Math.min(left, flat[i]);
    right = Math.max(right, flat[i]);
    top = Math.min(top, flat[i + 1]);
    bottom = Math.max(bottom, flat[i + 1]);
  }
  return { left, top, width: right - left, height: bottom - top };
}

/**
 * @param {Float64Array} places
 * @param {boolean} turned
 * @returns {Surface}
 */
function flatSurface(places, turned) {
  const { left, top, width, height } = boundsOf(places);
  const scale = SURFACE_SIZE / (Math.max(width, height) || SURFACE_SIZE);
  /** @type {Surface["project"]} */
  const project = (place) => {
    // Indexing is used because destructuring the parameter is slow until the function has been optimised.
    const across = (place[0] - left) * scale;
    const down = (top - place[1]) * scale;
    return turned ? [down, -across] : [across, down];
  };
  return {
    project,
    invert: ([x, y]) => (turned ? [left - y / scale, top - x / scale] : [left + x / scale, top - y / scale]),
    land: null,
    traceEdge(from, to, pen) {
      pen.moveTo(...project(from));
      pen.lineTo(...project(to));
    },
    longestStraight: Number.POSITIVE_INFINITY,
  };
}

/**
 * The meridian opposite the widest gap in the cities' longitudes, so that the map's edge falls in that gap.
 * @param {Pair[]} sample
 */
function middleMeridian(sample) {
  const longitudes = sample.map(([longitude]) => (longitude + 720) % 360).sort((a, b) => a - b);
  const gaps = longitudes.map((from, i) => ({ from, size: (longitudes[i + 1] ?? longitudes[0] + 360) - from }));
  const { from, size } = gaps.reduce((widest, gap) => (gap.size > widest.size ? gap : widest));
  return from + size / 2 - 180;
}

/**
 * @param {Float64Array} places
 * @param {object} world
 * @returns {Surface}
 */
function mapSurface(places, world) {
  const stepSize = Math.ceil(places.length / 2 / 5000);
  const sample = Array.from({ length: Math.ceil(places.length / 2 / stepSize) }, (_, i) =>
    pairAt(places, i * stepSize),
  );
  const centre = geoCentroid({ type: "MultiPoint", coordinates: sample });
  const reach = Math.max(...sample.map((place) => geoDistance(place, centre))) || 0.1;
  const isRegional = reach < WIDEST_REGION && !Number.isNaN(centre[0]);
  /** @type {GeoProjection} */
  const projection = isRegional
    ? geoAzimuthalEqualArea()
        .rotate([-centre[0], -centre[1]])
        .scale(SURFACE_SIZE / 2 / reach)
        .clipAngle(Math.min(150, 20 + 300 * reach))
    : geoNaturalEarth1()
        .rotate([-middleMeridian(sample), 0])
        .scale(SURFACE_SIZE / 5.5);
  projection.translate([0, 0]).precision(0.2);

  /** @type {Surface["project"]} */
  const project = (place) => projection(place) ?? [0, 0];
  /**
   * @param {GeoPermissibleObjects} shape
   * @param {Pen} pen
   */
  const trace = (shape, pen) => void geoPath(projection, /** @type {import("d3-geo").GeoContext} */ (pen))(shape);
  function land() {
    countries ??= readCountries(world);
    return countries.map((country) => (/** @type {Pen} */ pen) => trace(country, pen));
  }
  return {
    project,
    invert(point) {
      const place = projection.invert?.(point);
      const [x, y] = place ? project(place) : [Number.NaN, Number.NaN];
      return place && Math.abs(place[1]) <= 90 && Math.hypot(x - point[0], y - point[1]) < 0.5 ? place : null;
    },
    land: reach < NARROWEST_MAPPED ? null : land,
    traceEdge: (from, to, pen) => trace({ type: "LineString", coordinates: [from, to] }, pen),
    longestStraight: isRegional ? Number.POSITIVE_INFINITY : SURFACE_SIZE / 16,
  };
}

/**
 * A bundle that calls this and not `makeSurface` is spared its own copy of the world's outline.
 * @param {object} world As in instances/outline.json.
 * @param {Pick<CitiesView, "places" | "geographic" | "turned">} citiesView
 */
export function surfaceOver(world, { places, geographic, turned = false }) {
  return geographic ? mapSurface(places, world) : flatSurface(places, turned);
}

/** @param {Pick<CitiesView, "places" | "geographic" | "turned">} citiesView */
export function makeSurface(citiesView) {
  return surfaceOver(outline, citiesView);
}

/**
 * @param {Surface} surface
 * @param {Float64Array} places
 */
export function projectAll(surface, places) {
  const points = new Float64Array(places.length);
  for (let city = 0; 2 * city < places.length; city++) {
    const point = surface.project(pairAt(places, city));
    points[2 * city] = point[0];
    points[2 * city + 1] = point[1];
  }
  return points;
}

/**
 * Centres the points in a box, as large as the margins allow.
 * @param {Float64Array} points
 * @param {{ width: number, height: number }} box
 * @param {{ x: number, top: number, bottom: number }} margin
 * @returns {Transform}
 */
export function fitTransform(points, box, margin) {
  const { left, top, width, height } = boundsOf(points);
  const room = {
    width: Math.max(1, box.width - 2 * margin.x),
    height: Math.max(1, box.height - margin.top - margin.bottom),
  };
  const k = width + height > 0 ? Math.min(room.width / width, room.height / height) : room.height / SURFACE_SIZE;
  return { k, x: box.width / 2 - k * (left + width / 2), y: margin.top + room.height / 2 - k * (top + height / 2) };
}
