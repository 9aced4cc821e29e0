/** @import { Pair, Pen, Surface, Transform } from "../../model/surface.js" */
import { pairAt } from "../../model/surface.js";

/** Pixels of line that one frame may draw. A random tour of 85,900 cities has twenty times as many. */
const INK_BUDGET = 900_000;
const HAIRLINE_INK = 160_000;

/** A rasteriser is slow on one path that crosses itself often, and quick on many small ones. */
const EDGES_PER_STROKE = 48;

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
    const { k, x, y } = transform;
    /** @type {Pen} Takes the surface's units. */
    this.pen = {
      moveTo: (u, v) => context.moveTo(x + k * u, y + k * v),
      lineTo: (u, v) => context.lineTo(x + k * u, y + k * v),
      closePath: () => context.closePath(),
    };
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
   * Adds an edge, or the first `share` of it, to the present path.
   * @param {number} from
   * @param {number} to
   */
  trace(from, to, share = 1) {
    if (this.#span(from, to) > this.surface.longestStraight * this.transform.k) {
      this.surface.traceEdge(pairAt(this.places, from), pairAt(this.places, to), this.pen);
      return;
    }
    const { pixels, context } = this;
    const [x, y] = [pixels[2 * from], pixels[2 * from + 1]];
    context.moveTo(x, y);
    context.lineTo(x + share * (pixels[2 * to] - x), y + share * (pixels[2 * to + 1] - y));
  }

  /**
   * @param {Pair[]} edges
   * @param {Stroke} stroke
   */
  edges(edges, stroke, share = 1) {
    this.use(stroke);
    this.context.beginPath();
    for (const [from, to] of edges) this.trace(from, to, share);
    this.context.stroke();
  }

  /**
   * Draws a closed tour, more lightly the more tangled it is.
   * @param {Int32Array} tour
   * @param {Stroke} stroke
   * @param {(from: number, to: number, position: number) => boolean} [includes]
   * @returns {{ ink: number, stride: number }} The pixels drawn; one edge in `stride` was.
   */
  tour(tour, stroke, includes) {
    const { context, size } = this;
    const after = (/** @type {number} */ position) => tour[position + 1 === tour.length ? 0 : position + 1];
    const mayShow = (/** @type {number} */ position) =>
      (this.#outside(tour[position]) & this.#outside(after(position))) === 0;
    let ink = 0;
    for (let i = 0; i < tour.length; i++) if (mayShow(i)) ink += Math.min(size.width, this.#span(tour[i], after(i)));
    const isCurved = Number.isFinite(this.surface.longestStraight);
    const stride = Math.ceil(ink / (isCurved ? INK_BUDGET / 2 : INK_BUDGET)) || 1;
    const isHairline = ink > HAIRLINE_INK || stroke.width < 1;
    const crowding = Math.min(1, Math.max(0.12, (0.45 * size.width * size.height * stride) / ink));
    this.use(
      isHairline
        ? { colour: stroke.colour, width: 1 / devicePixelRatio, alpha: crowding * (stroke.alpha ?? 1) }
        : stroke,
    );
    if (isHairline) context.lineCap = "butt";

    context.beginPath();
    for (let i = 0, drawn = 0; i < tour.length; i += stride) {
      if (!mayShow(i) || includes?.(tour[i], after(i), i) === false) continue;
      const from = tour[i];
      // Edges under a pixel long are drawn as one.
      while (
        !includes &&
        i + 1 < tour.length &&
        this.#span(from, after(i)) < 0.9 &&
        this.#span(after(i), after(i + 1)) < 0.9
      )
        i++;
      this.trace(from, after(i));
      if (++drawn % EDGES_PER_STROKE === 0) {
        context.stroke();
        context.beginPath();
      }
    }
    context.stroke();
    return { ink: ink / stride, stride };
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
