/** @import { Pair, Pen, Surface, Transform } from "../../../model/drawing/surface.js" */
import { arrowhead, arrowSize } from "../../../model/drawing/arrows.js";
import { boundsOf, pairAt } from "../../../model/drawing/surface.js";
import { curveBetween } from "./curves.js";
import { LineBuffer } from "./line-buffer.js";

/**
 * "Ink" is the total length of line, in pixels. One frame may draw this much; a random tour of 85,900 cities has twenty
 * times as much.
 */
const INK_BUDGET = 900_000;
/** Once edges must be left out, this share of the budget looks much the same as all of it. */
const SAMPLE_SHARE = 0.55;
/** A tour with more ink than this is a tangle, and is drawn in faint hairlines. */
const HAIRLINE_INK = 160_000;

/** Costs, in pixels of stroked line: the overhead of one canvas stroke, and of one pixel of the line buffer. */
const COST = { stroke: 25, bufferPixel: 1 / 40 };

/** A tour's ink is estimated from a sample of at most this many edges. */
const MOST_SAMPLED = 3000;

/**
 * In the line buffer: the light at which one line looks solid, and the most that a tangle may give the average pixel.
 */
const SOLID = 1.4;
const CROWDED = 0.9;

/**
 * All stages share one buffer, because it is as large as a canvas and is empty between uses.
 * @type {LineBuffer | undefined}
 */
let sharedBuffer;

/**
 * @typedef {object} Stroke
 * @property {string} colour
 * @property {number} width
 * @property {number[]} [dash]
 * @property {number} [alpha]
 */

/** A canvas with the cities placed on it, in CSS pixels, and the ways to draw between them. */
export class TourCanvas {
  /** By city, one bit for each side of the canvas that it lies beyond. */
  #beyond;
  #area = 0;
  #isBlank = false;
  #isLayering = false;
  #ownBuffer;

  /**
   * @param {CanvasRenderingContext2D} context
   * @param {{ width: number, height: number }} size
   * @param {Transform} transform
   * @param {{ surface: Surface, places: Float64Array, points: Float64Array, open?: boolean }} cities
   * @param {LineBuffer} [buffer] In place of the shared one.
   */
  constructor(context, size, transform, { surface, places, points, open = false }, buffer) {
    this.#ownBuffer = buffer;
    this.context = context;
    this.size = size;
    this.transform = transform;
    this.surface = surface;
    this.places = places;
    this.open = open;
    this.count = points.length / 2;
    const { k, x, y } = transform;
    const pixels = new Float32Array(points.length);
    const sides = new Uint8Array(this.count);
    const visible = new Int32Array(this.count);
    const [right, bottom] = [size.width + 8, size.height + 8];
    let shown = 0;
    for (let city = 0; city < sides.length; city++) {
      const across = x + k * points[2 * city];
      const down = y + k * points[2 * city + 1];
      pixels[2 * city] = across;
      pixels[2 * city + 1] = down;
      sides[city] = (across < -8 ? 1 : 0) | (across > right ? 2 : 0) | (down < -8 ? 4 : 0) | (down > bottom ? 8 : 0);
      if (sides[city] === 0) visible[shown++] = city;
    }
    this.pixels = pixels;
    this.#beyond = sides;
    /** The cities on screen. */
    this.visible = visible.subarray(0, shown);
  }

  clear() {
    this.context.clearRect(0, 0, this.size.width, this.size.height);
    this.#isBlank = true;
    return this;
  }

  /** @param {number} share How much of its strength everything drawn so far keeps. */
  dim(share) {
    Object.assign(this.context, { globalCompositeOperation: "destination-in", globalAlpha: share, fillStyle: "#000" });
    this.context.fillRect(0, 0, this.size.width, this.size.height);
    Object.assign(this.context, { globalCompositeOperation: "source-over", globalAlpha: 1 });
  }

  /** @param {number} city */
  at(city) {
    return pairAt(this.pixels, city);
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
    this.#showBuffer();
    Object.assign(this.context, { strokeStyle: colour, lineWidth: width, globalAlpha: alpha, lineJoin: "round" });
    this.context.lineCap = dash.length > 0 ? "butt" : "round";
    this.context.setLineDash(dash);
  }

  /**
   * About how many pixels an edge covers, or 0 if it is off screen.
   * @param {number} from
   * @param {number} to
   */
  #ink(from, to) {
    return this.#beyond[from] & this.#beyond[to] ? 0 : Math.min(this.size.width, this.#span(from, to));
  }

  /**
   * Traces an edge, or the first `share` of it.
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
   * Strokes the edges one by one, because the canvas is slow on a path that crosses itself.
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
   * Marks which way each of these edges runs.
   * @param {Pair[]} edges
   * @param {Stroke} stroke
   */
  arrows(edges, { colour, width }) {
    const size = arrowSize(width);
    this.lines(
      edges.flatMap(([from, to]) => arrowhead(this.at(from), this.at(to), size)),
      { colour, width },
    );
  }

  /**
   * @param {number[][][]} lines Polylines, in pixels.
   * @param {Stroke} stroke
   */
  lines(lines, stroke) {
    this.use(stroke);
    for (const [start, ...rest] of lines) {
      this.context.beginPath();
      this.context.moveTo(start[0], start[1]);
      for (const [x, y] of rest) this.context.lineTo(x, y);
      this.context.stroke();
    }
  }

  /**
   * Draws a tour, more lightly the more tangled it is.
   * @param {Int32Array} tour
   * @param {Stroke} stroke
   * @param {(from: number, to: number, position: number) => boolean} [includes]
   * @returns {number} The stride: one edge in this many was drawn.
   */
  tour(tour, stroke, includes) {
    const after = (/** @type {number} */ position) => tour[position + 1 === tour.length ? 0 : position + 1];
    const legs = tour.length - Number(this.open);
    const isWanted = (/** @type {number} */ i) =>
      i < legs && !(this.#beyond[tour[i]] & this.#beyond[after(i)]) && includes?.(tour[i], after(i), i) !== false;
    const step = Math.ceil(tour.length / MOST_SAMPLED);
    let [ink, cost] = [0, 0];
    for (let i = 0; i < tour.length; i += step) {
      const own = this.#ink(tour[i], after(i));
      ink += step * own;
      if (isWanted(i)) cost += step * (own + COST.stroke);
    }
    const budget = Number.isFinite(this.surface.longestStraight) ? INK_BUDGET / 2 : INK_BUDGET;
    const [isTangled, stride] = [ink > HAIRLINE_INK, ink > budget ? Math.ceil(ink / (SAMPLE_SHARE * budget)) : 1];
    const { width, height } = this.context.canvas;

    if (cost < (stroke.dash ? HAIRLINE_INK : COST.bufferPixel * width * height)) {
      /** @type {Pair[]} */
      const edges = [];
      for (let i = 0; i < tour.length; i += stride) if (isWanted(i)) edges.push([tour[i], after(i)]);
      if (edges.length > 0) this.edges(edges, stroke);
      return stride;
    }
    const buffer = this.#buffer(isTangled ? 0 : stroke.width);
    buffer.strength = isTangled ? Math.min(SOLID, (CROWDED * this.area * stride) / (ink * buffer.width)) : 1;
    for (let i = 0; i < tour.length; i += stride) if (isWanted(i)) this.#trace(buffer, tour[i], after(i));
    this.#flush(buffer, stroke.colour, isTangled ? "soft" : "solid");
    return stride;
  }

  /**
   * Whether edges are too many and too long to be told apart as lines.
   * @param {Pair[]} edges
   */
  isTangle(edges) {
    return edges.reduce((ink, [from, to]) => ink + this.#ink(from, to), 0) > HAIRLINE_INK;
  }

  /**
   * Draws each edge with its share of the light that `stroke` would give it, dimming all if they would merge.
   * @param {Int32Array} edges Pairs of cities.
   * @param {(edge: number) => number} shareOf
   * @param {Stroke} stroke
   */
  haze(edges, shareOf, stroke) {
    let light = 0;
    for (let i = 0; 2 * i < edges.length; i++) light += shareOf(i) * this.#ink(edges[2 * i], edges[2 * i + 1]);
    if (light === 0) return;
    const buffer = this.#buffer(0);
    const gain = Math.min(SOLID * stroke.width, (0.5 * CROWDED * this.area) / light);
    for (let i = 0; 2 * i < edges.length; i++) {
      buffer.strength = (shareOf(i) * gain) / buffer.width;
      if (buffer.strength > 0) this.#trace(buffer, edges[2 * i], edges[2 * i + 1]);
    }
    this.#flush(buffer, stroke.colour, "soft");
  }

  /**
   * @param {LineBuffer} buffer
   * @param {string} colour
   * @param {"solid" | "soft"} response
   */
  #flush(buffer, colour, response) {
    buffer.tint(colour, response);
    if (!this.#isLayering) this.#showBuffer();
  }

  #showBuffer() {
    sharedBuffer?.show(this.context, this.#isBlank);
    this.#isBlank = false;
  }

  /**
   * Does `draw`, and copies the line buffer to the canvas once for all its colours. The copy is the slowest part.
   * @template T
   * @param {() => T} draw
   */
  layered(draw) {
    this.#isLayering = true;
    const result = draw();
    this.#isLayering = false;
    this.#showBuffer();
    return result;
  }

  /** The area of the part of the canvas that the cities span. */
  get area() {
    if (this.#area) return this.#area;
    const { left, top, width, height } = boundsOf(this.pixels);
    const across = Math.min(this.size.width, left + width) - Math.max(0, left);
    const down = Math.min(this.size.height, top + height) - Math.max(0, top);
    this.#area = Math.max(50, across) * Math.max(50, down);
    return this.#area;
  }

  /** @param {number} width The width of its lines, which is raised to at least one device pixel. */
  #buffer(width) {
    sharedBuffer ??= new LineBuffer();
    const buffer = this.#ownBuffer ?? sharedBuffer;
    buffer.fit(this.context.canvas, devicePixelRatio);
    buffer.width = Math.max(width, 1 / devicePixelRatio);
    return buffer;
  }

  /**
   * @param {Iterable<number>} cities
   * @param {number} radius
   * @param {string} colour
   */
  dots(cities, radius, colour) {
    const { context } = this;
    this.#isBlank = false;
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
