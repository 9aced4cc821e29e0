/** @import { Route } from "../../../wasm/types.js" */
/** @import { Pen, Surface, Transform } from "../drawing/surface.js" */
import { pairs } from "d3-array";
import { isOpen } from "../cities/route.js";
import { arrowhead, arrowSize, streetsInPixels } from "../drawing/arrows.js";
import { fitTransform, makeSurface, pairAt, projectAll } from "../drawing/surface.js";

/**
 * Cities and tours laid out in pixels, on the same map as in the page.
 * @typedef {number[][][]} Lines
 * @typedef {ReturnType<typeof fitMap> & { dots: number[][], streets: Lines, tour: Lines, own: Lines }} Picture
 *
 * @typedef {object} Scene
 * @property {Float64Array} places As from `Instance.drawing`.
 * @property {boolean} geographic
 * @property {boolean} [turned]
 * @property {boolean} [oneWay] The tour then has arrowheads.
 * @property {Float64Array} [streets] As in `Cities`.
 * @property {Route} [route] Closed, if left out.
 * @property {ArrayLike<number>} [tour]
 * @property {ArrayLike<number>} [own] A tour to compare with.
 */

const PICTURE_FRAME = { width: 1200, height: 900, margin: 70 };
export const PNG_SCALE = 2;

/** These are the colours of the page's light theme, because a picture goes on paper or a slide. */
export const PICTURE_COLOURS = {
  paper: "#ffffff",
  sea: "#eef3f6",
  border: "#cfd6db",
  ink: "#1d2126",
  muted: "#5b626b",
  own: "#a2369b",
  panel: "#f7f6f3",
  hot: "#e0301e",
};

/**
 * The sizes of dots and lines, which shrink as the number of cities grows.
 * @param {Pick<Picture, "width" | "height" | "dots">} picture
 */
export function strokesOf({ width, height, dots }) {
  const spacing = Math.sqrt((width * height) / dots.length);
  return {
    line: Math.min(2.4, Math.max(0.3, spacing / 14)),
    dot: spacing < 5 ? 0 : Math.min(4, Math.max(1, spacing / 16)),
  };
}

/**
 * Lines as the `d` of an SVG path, to a tenth of a pixel.
 * @param {Lines} lines
 */
export function pathOf(lines) {
  return lines
    .map((points) => `M${points.map((point) => point.map((at) => Math.round(10 * at) / 10)).join(" ")}`)
    .join("");
}

/**
 * What `draw` traces on the surface, in pixels.
 * @param {Transform} transform
 * @param {(pen: Pen) => void} draw
 */
function record({ k, x, y }, draw) {
  /** @type {Lines} */
  const lines = [];
  draw({
    moveTo: (u, v) => void lines.push([[x + k * u, y + k * v]]),
    lineTo: (u, v) => void lines.at(-1)?.push([x + k * u, y + k * v]),
    closePath: () => void lines.at(-1)?.push(lines[lines.length - 1][0]),
  });
  return lines;
}

/**
 * @param {ArrayLike<number>} tour
 * @param {{ surface: Surface, places: Float64Array, points: Float64Array, open: boolean }} cities
 * @param {Pen} pen
 * @param {number} stride One edge in this many is traced.
 */
function traceTour(tour, { surface, places, points, open }, pen, stride) {
  let isDown = false;
  for (let i = 0; tour.length > 1 && i < tour.length - Number(open); i += stride) {
    const [from, to] = [tour[i], tour[(i + 1) % tour.length]];
    const [start, end] = [pairAt(points, from), pairAt(points, to)];
    const isStraight = Math.hypot(end[0] - start[0], end[1] - start[1]) <= surface.longestStraight;
    if (isStraight && !isDown) pen.moveTo(...start);
    if (isStraight) pen.lineTo(...end);
    else surface.traceEdge(pairAt(places, from), pairAt(places, to), pen);
    isDown = isStraight && stride === 1;
  }
}

/**
 * The countries' outlines, in pixels.
 * @param {Surface} surface
 * @param {Transform} transform
 */
export function landOn(surface, transform) {
  return record(transform, (pen) => {
    for (const trace of surface.land?.() ?? []) trace(pen);
  });
}

/**
 * The map on which these places fill a frame.
 * @param {Surface} surface
 * @param {Float64Array} places
 * @param {typeof PICTURE_FRAME} frame
 */
export function fitMap(surface, places, { width, height, margin }) {
  const margins = { x: margin, top: margin, bottom: margin };
  const transform = fitTransform(projectAll(surface, places), { width, height }, margins);
  return { surface, transform, width, height, land: landOn(surface, transform) };
}

/**
 * The cities' dots and streets on a map, and functions that give the lines of a tour among them and their arrowheads.
 * @param {ReturnType<typeof fitMap>} map
 * @param {Pick<Scene, "places" | "route" | "oneWay" | "streets">} scene
 */
export function placeCities(
  { surface, transform, width, height },
  { places, route, oneWay, streets = new Float64Array() },
) {
  const points = projectAll(surface, places);
  const { k, x, y } = transform;
  const dots = Array.from({ length: points.length / 2 }, (_, i) => [x + k * points[2 * i], y + k * points[2 * i + 1]]);
  const cities = { surface, places, points, open: Boolean(route && isOpen(route)) };
  const traced = (/** @type {ArrayLike<number>} */ order, stride = 1) =>
    record(transform, (pen) => traceTour(order, cities, pen, stride));
  const size = arrowSize(strokesOf({ width, height, dots }).line);
  const arrowsOn = (/** @type {Lines} */ lines) =>
    oneWay ? lines.flatMap((line) => pairs(line, (from, to) => arrowhead(from, to, size)).flat()) : [];
  const town = streetsInPixels(streets, surface, transform).flatMap(([from, to]) => [
    [from, to],
    ...arrowhead(from, to, size),
  ]);
  return { dots, streets: town, traced, arrowsOn };
}

/**
 * Where a scale bar and its label go: in the top left corner, since the caption is at the bottom.
 * @param {{ pixels: number }} scale
 */
export function placeScaleBar({ pixels }) {
  const [left, bottom] = [16, 32];
  const corners = [0, 0, pixels, pixels].map((x, i) => [left + x, bottom - (i % 3 === 0 ? 4 : 0)]);
  return { bracket: corners, label: { x: left, y: bottom - 8, size: 12 } };
}

/**
 * @param {Scene} scene
 * @returns {Picture}
 */
export function layOut(scene, frame = PICTURE_FRAME) {
  const map = fitMap(makeSurface(scene), scene.places, frame);
  const { dots, streets, traced, arrowsOn } = placeCities(map, scene);
  const lines = traced(scene.tour ?? []);
  return { ...map, dots, streets, tour: [...lines, ...arrowsOn(lines)], own: traced(scene.own ?? []) };
}
