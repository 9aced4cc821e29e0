/** @import { Route } from "../../../wasm/types.js" */
/** @import { Pen, Surface, Transform } from "../drawing/surface.js" */
import { pairs } from "d3-array";
import { isOpen } from "../cities/route.js";
import { arrowhead, arrowSize, streetsInPixels } from "../drawing/arrows.js";
import { fitTransform, makeSurface, pairAt, projectAll } from "../drawing/surface.js";

/**
 * Cities and tours laid out in pixels, on the same map as in the page.
 * @typedef {number[][][]} Lines
 * @typedef {{ width: number, height: number, dots: number[][], land: Lines, streets: Lines, tour: Lines, own: Lines }} Picture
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
  own: "#a2369b",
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
 */
function traceTour(tour, { surface, places, points, open }, pen) {
  let isDown = false;
  for (let i = 0; tour.length > 1 && i < tour.length - Number(open); i++) {
    const [from, to] = [tour[i], tour[(i + 1) % tour.length]];
    const [start, end] = [pairAt(points, from), pairAt(points, to)];
    const isStraight = Math.hypot(end[0] - start[0], end[1] - start[1]) <= surface.longestStraight;
    if (isStraight && !isDown) pen.moveTo(...start);
    if (isStraight) pen.lineTo(...end);
    else surface.traceEdge(pairAt(places, from), pairAt(places, to), pen);
    isDown = isStraight;
  }
}

/**
 * @param {Scene} scene
 * @returns {Picture}
 */
export function layOut(
  { places, geographic, turned, oneWay, streets = new Float64Array(), route, tour = [], own = [] },
  { width, height, margin } = PICTURE_FRAME,
) {
  const surface = makeSurface({ places, geographic, turned });
  const points = projectAll(surface, places);
  const transform = fitTransform(points, { width, height }, { x: margin, top: margin, bottom: margin });
  const { k, x, y } = transform;
  const dots = Array.from({ length: points.length / 2 }, (_, i) => [x + k * points[2 * i], y + k * points[2 * i + 1]]);
  const traced = (/** @type {ArrayLike<number>} */ order) =>
    record(transform, (pen) =>
      traceTour(order, { surface, places, points, open: Boolean(route && isOpen(route)) }, pen),
    );
  const land = record(transform, (pen) => {
    for (const trace of surface.land?.() ?? []) trace(pen);
  });
  const lines = traced(tour);
  const size = arrowSize(strokesOf({ width, height, dots }).line);
  const arrows = oneWay ? lines.flatMap((line) => pairs(line, (from, to) => arrowhead(from, to, size)).flat()) : [];
  const town = streetsInPixels(streets, surface, transform).flatMap(([from, to]) => [
    [from, to],
    ...arrowhead(from, to, 0.6 * size),
  ]);
  return { width, height, dots, land, streets: town, tour: [...lines, ...arrows], own: traced(own) };
}
