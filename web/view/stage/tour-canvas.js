/** @import { Pair, Pen, Surface, Transform } from "../../model/surface.js" */
import { boundsOf, pairAt } from "../../model/surface.js";
import { curveBetween } from "./curves.js";
import { Plate } from "./plate.js";

/** Pixels of line that one frame may draw. A random tour of 85,900 cities has twenty times as many. */
const INK_BUDGET = 900_000;
const HAIRLINE_INK = 160_000;

/** More edges than these are drawn sooner on the plate, and are too thin to miss their round ends. */
const MOST_STROKED_EDGES = 1500;

/** The light that makes one line look solid, and the most that a crowd of them may give a pixel on average. */
const SOLID = 1.4;
const CROWDED = 0.9;

/** @type {Plate | undefined} Every stage prints from the one. */
let sharedPlate;

/**
 * @typedef {object} Stroke
 * @property {string} colour
 * @property {number} width
 * @property {number[]} [dash]
 * @property {number} [alpha]
 */

/** A canvas with the cities placed on it, in CSS pixels, and the ways to draw between them. */
export class TourCanvas {
  /**
   * @param {CanvasRenderingContext2D} context
   * @param {{ width: number, height: number }} size
   * @param {Transform} transform
   * @param {{ surface: Surface, places: Float64Array, points: Float64Array }} cities
   */
  constructor(context, size, transform, { surface, places, points }) {
    this.context = context;
    this.size = size;
    this.transform = transform;
    this.surface = surface;
    this.places = places;
    this.count = points.length / 2;
    this.pixels = new Float32Array(points.length);
    for (let i = 0; i < points.length; i += 2) {
      this.pixels[i] = transform.x + transform.k * points[i];
      this.pixels[i + 1] = transform.y + transform.k * points[i + 1];
    }
  }

  /** @param {number} city */
  at(city) {
    return pairAt(this.pixels, city);
  }

  /** @param {number} city */
  shows(city) {
    return this.#outside(city) === 0;
  }

  /**
   * One bit for each side of the canvas that the city lies beyond.
   * @param {number} city
   */
  #outside(city) {
    const x = this.pixels[2 * city];
    const y = this.pixels[2 * city + 1];
    return (x < -8 ? 1 : 0) | (x > this.size.width + 8 ? 2 : 0) | (y < -8 ? 4 : 0) | (y > this.size.height + 8 ? 8 : 0);
  }

  /**
   * @param {number} from
   * @param {number} to
   */
  #span(from, to) {
    const dx = this.pixels[2 * from] - this.pixels[2 * to];
    const dy = this.pixels[2 * from + 1] - this.pixels[2 * to + 1];
    return Math.sqrt(dx * dx + dy * dy);
  }

  /** @param {Stroke} stroke */
  use({ colour, width, dash = [], alpha = 1 }) {
    Object.assign(this.context, { strokeStyle: colour, lineWidth: width, globalAlpha: alpha, lineJoin: "round" });
    this.context.lineCap = dash.length > 0 ? "butt" : "round";
    this.context.setLineDash(dash);
  }

  /**
   * About how many pixels an edge covers, and 0 if it is out of sight.
   * @param {number} from
   * @param {number} to
   */
  #ink(from, to) {
    return this.#outside(from) & this.#outside(to) ? 0 : Math.min(this.size.width, this.#span(from, to));
  }

  /**
   * An edge, or the first `share` of it.
   * @param {Pen} pen
   * @param {number} from
   * @param {number} to
   */
  #trace(pen, from, to, share = 1) {
    if (this.#span(from, to) > this.surface.longestStraight * this.transform.k) return this.#traceCurve(pen, from, to);
    const { pixels } = this;
    const x = pixels[2 * from];
    const y = pixels[2 * from + 1];
    pen.moveTo(x, y);
    pen.lineTo(x + share * (pixels[2 * to] - x), y + share * (pixels[2 * to + 1] - y));
  }

  /**
   * @param {Pen} pen
   * @param {number} from
   * @param {number} to
   */
  #traceCurve(pen, from, to) {
    const { k, x, y } = this.transform;
    for (const points of curveBetween(this.surface, this.places, from, to)) {
      pen.moveTo(x + k * points[0], y + k * points[1]);
      for (let i = 2; i < points.length; i += 2) pen.lineTo(x + k * points[i], y + k * points[i + 1]);
    }
  }

  /**
   * One by one, because a rasteriser is slow on a path that crosses itself.
   * @param {Pair[]} edges
   * @param {Stroke} stroke
   */
  edges(edges, stroke, share = 1) {
    this.use(stroke);
    for (const [from, to] of edges) {
      this.context.beginPath();
      this.#trace(this.context, from, to, share);
      this.context.stroke();
    }
  }

  /**
   * Draws a closed tour, more lightly the more tangled it is.
   * @param {Int32Array} tour
   * @param {Stroke} stroke
   * @param {(from: number, to: number, position: number) => boolean} [includes]
   * @returns {number} One edge in this many was drawn.
   */
  tour(tour, stroke, includes) {
    const after = (/** @type {number} */ position) => tour[position + 1 === tour.length ? 0 : position + 1];
    let ink = 0;
    /** @type {number[]} */
    const wanted = [];
    for (let i = 0; i < tour.length; i++) {
      const own = this.#ink(tour[i], after(i));
      ink += own;
      if (own > 0 && includes?.(tour[i], after(i), i) !== false) wanted.push(i);
    }
    const [isTangled, stride] = [ink > HAIRLINE_INK, this.#strideFor(ink)];
    if (wanted.length === 0 || (!isTangled && wanted.length <= MOST_STROKED_EDGES)) {
      this.edges(
        wanted.map((i) => [tour[i], after(i)]),
        stroke,
      );
      return stride;
    }
    const plate = this.#plate(isTangled ? 0 : stroke.width);
    const crowded = (CROWDED * this.#area() * stride) / (ink * plate.width);
    plate.strength = isTangled ? Math.min(SOLID, crowded) : SOLID;
    for (const i of wanted) if (i % stride === 0) this.#trace(plate, tour[i], after(i));
    plate.print(this.context, stroke.colour);
    return stride;
  }

  /**
   * Draws each edge with a share of the light that `stroke` would give it, or less where all would merge.
   * @param {Int32Array} edges Pairs of cities.
   * @param {(edge: number) => number} shareOf
   * @param {Stroke} stroke
   */
  haze(edges, shareOf, stroke) {
    let light = 0;
    for (let i = 0; 2 * i < edges.length; i++) light += shareOf(i) * this.#ink(edges[2 * i], edges[2 * i + 1]);
    if (light === 0) return;
    const plate = this.#plate(0);
    const gain = Math.min(SOLID * stroke.width, (0.5 * CROWDED * this.#area()) / light);
    for (let i = 0; 2 * i < edges.length; i++) {
      plate.strength = (shareOf(i) * gain) / plate.width;
      if (plate.strength > 0) this.#trace(plate, edges[2 * i], edges[2 * i + 1]);
    }
    plate.print(this.context, stroke.colour);
  }

  /** Of the part of the canvas that the cities span. */
  #area() {
    const { left, top, width, height } = boundsOf(this.pixels);
    const across = Math.min(this.size.width, left + width) - Math.max(0, left);
    const down = Math.min(this.size.height, top + height) - Math.max(0, top);
    return Math.max(50, across) * Math.max(50, down);
  }

  /** @param {number} ink */
  #strideFor(ink) {
    const isCurved = Number.isFinite(this.surface.longestStraight);
    return Math.ceil(ink / (isCurved ? INK_BUDGET / 2 : INK_BUDGET)) || 1;
  }

  /** @param {number} width Of its lines, which are never under a pixel of the screen. */
  #plate(width) {
    sharedPlate ??= new Plate();
    sharedPlate.fit(this.context.canvas, devicePixelRatio);
    sharedPlate.width = Math.max(width, 1 / devicePixelRatio);
    return sharedPlate;
  }

  /**
   * @param {Iterable<number>} cities
   * @param {number} radius
   * @param {string} colour
   */
  dots(cities, radius, colour) {
    const { context } = this;
    Object.assign(context, { fillStyle: colour, globalAlpha: 1 });
    for (const city of cities) {
      const [x, y] = this.at(city);
      if (radius < 1.6) {
        context.fillRect(x - radius, y - radius, 2 * radius, 2 * radius);
      } else {
        context.beginPath();
        context.arc(x, y, radius, 0, 2 * Math.PI);
        context.fill();
      }
    }
  }
}
