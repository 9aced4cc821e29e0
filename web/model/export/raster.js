/** @import { Lines, Picture } from "./picture.js" */
import { lettered } from "./lettering.js";
import { PICTURE_COLOURS, placeScaleBar } from "./picture.js";

/** Long lines are drawn in pieces of this many pixels, so that each one's box stays small. */
const PIECE = 12;

/** A filled shape is sampled on this many rows within each row of pixels. */
const SUBROWS = 4;

/** Draws smooth lines, shapes and text into pixels. Node has no canvas, and the result is the same everywhere. */
export class Raster {
  /** How much of each pixel the layer being drawn covers, and the pixels of which it covers any. */
  #cover;
  #covered;
  #count = 0;
  #scale;
  /** An edge's pixels take one of this many shades. A GIF with few shades is much smaller. */
  shades = 255;

  /**
   * @param {{ width: number, height: number }} size
   * @param {number} [scale] Pixels for each unit of the drawing.
   */
  constructor({ width, height }, scale = 1) {
    this.#scale = scale;
    this.width = scale * width;
    this.height = scale * height;
    /** 0xRRGGBB, row by row. */
    this.pixels = new Int32Array(this.width * this.height).fill(0xffffff);
    this.#cover = new Float32Array(this.pixels.length);
    this.#covered = new Int32Array(this.pixels.length);
  }

  /**
   * @param {number} at
   * @param {number} share Above 0.
   */
  #setCover(at, share) {
    if (this.#cover[at] === 0) this.#covered[this.#count++] = at;
    this.#cover[at] = Math.max(share, 1e-6);
  }

  /** @param {string} colour As #rrggbb. */
  #paintCovered(colour) {
    const ink = Number.parseInt(colour.slice(1), 16);
    for (const at of this.#covered.subarray(0, this.#count)) {
      const share = Math.round(Math.min(1, this.#cover[at]) * this.shades) / this.shades;
      let mixed = 0;
      for (let shift = 0; shift <= 16; shift += 8) {
        const under = (this.pixels[at] >> shift) & 255;
        mixed |= Math.round(under + share * (((ink >> shift) & 255) - under)) << shift;
      }
      this.pixels[at] = mixed;
      this.#cover[at] = 0;
    }
    this.#count = 0;
  }

  /**
   * @param {number[]} piece x and y of its start, and how far it goes in each.
   * @param {number} radius
   */
  #coverPiece([x0, y0, dx, dy], radius) {
    const reach = radius + 1;
    const left = Math.max(0, Math.floor(x0 + Math.min(0, dx) - reach));
    const right = Math.min(this.width, x0 + Math.max(0, dx) + reach);
    const bottom = Math.min(this.height, y0 + Math.max(0, dy) + reach);
    for (let y = Math.max(0, Math.floor(y0 + Math.min(0, dy) - reach)); y < bottom; y++) {
      for (let x = left; x < right; x++) {
        const along = Math.max(0, Math.min(1, ((x - x0) * dx + (y - y0) * dy) / (dx * dx + dy * dy) || 0));
        const share = radius + 0.5 - Math.sqrt((x - x0 - along * dx) ** 2 + (y - y0 - along * dy) ** 2);
        if (share > this.#cover[y * this.width + x]) this.#setCover(y * this.width + x, share);
      }
    }
  }

  /**
   * @param {Lines} lines
   * @param {string} colour
   * @param {number} width Their ends are round.
   */
  stroke(lines, colour, width) {
    const scale = this.#scale;
    for (const points of lines) {
      for (let i = 1; i < points.length; i++) {
        const [x0, y0] = [scale * points[i - 1][0], scale * points[i - 1][1]];
        const [x1, y1] = [scale * points[i][0], scale * points[i][1]];
        // The land runs far off the picture.
        if (Math.max(x0, x1) < 0 || Math.max(y0, y1) < 0 || Math.min(x0, x1) > this.width) continue;
        const pieces = Math.ceil(Math.hypot(x1 - x0, y1 - y0) / PIECE) || 1;
        const [dx, dy] = [(x1 - x0) / pieces, (y1 - y0) / pieces];
        for (let k = 0; k < pieces; k++) this.#coverPiece([x0 + k * dx, y0 + k * dy, dx, dy], (scale * width) / 2);
      }
    }
    this.#paintCovered(colour);
  }

  /**
   * @param {number[][]} points
   * @param {string} colour
   * @param {number} radius Nothing is drawn at 0.
   */
  dots(points, colour, radius) {
    if (radius === 0) return;
    this.stroke(
      points.map((point) => [point, point]),
      colour,
      2 * radius,
    );
  }

  /**
   * Where the polygons' sides cross each sampled row, and in which direction.
   * @param {Lines} polygons
   */
  #crossings(polygons) {
    /** @type {{ x: number, turn: number }[][]} */
    const rows = [];
    for (const points of polygons) {
      for (const [i, [x0, top]] of points.entries()) {
        const [x1, bottom] = points[(i + 1) % points.length];
        const [y0, y1] = [top, bottom].map((y) => y * this.#scale * SUBROWS - 0.5);
        const end = Math.min(this.height * SUBROWS, Math.max(y0, y1));
        for (let row = Math.max(0, Math.ceil(Math.min(y0, y1))); row < end; row++) {
          const x = this.#scale * (x0 + ((x1 - x0) * (row - y0)) / (y1 - y0));
          rows[row] ??= [];
          rows[row].push({ x: Math.max(0, Math.min(this.width, x)), turn: Math.sign(y1 - y0) });
        }
      }
    }
    return rows;
  }

  /**
   * Fills by the nonzero rule, as SVG does.
   * @param {Lines} polygons
   * @param {string} colour
   */
  fill(polygons, colour) {
    this.#crossings(polygons).forEach((crossings, row) => {
      const start = Math.floor(row / SUBROWS) * this.width;
      let winding = 0;
      for (const [i, { x: from, turn }] of crossings.sort((a, b) => a.x - b.x).entries()) {
        winding += turn;
        const to = winding === 0 ? 0 : crossings[i + 1].x;
        for (let x = Math.floor(from); x < to; x++)
          this.#setCover(start + x, this.#cover[start + x] + (Math.min(to, x + 1) - Math.max(from, x)) / SUBROWS);
      }
    });
    this.#paintCovered(colour);
  }

  /**
   * @param {number[]} box Its left, top, right and bottom.
   * @param {string} colour
   */
  box(box, colour) {
    const [left, top, right, bottom] = box.map((side) => this.#scale * side);
    const ink = Number.parseInt(colour.slice(1), 16);
    for (let y = top; y < bottom; y++) this.pixels.fill(ink, y * this.width + left, y * this.width + right);
  }

  /**
   * @param {string} text
   * @param {{ x: number, y: number, size: number, colour?: string }} place The start of its baseline.
   */
  text(text, place) {
    this.fill(lettered(text, place), place.colour ?? PICTURE_COLOURS.ink);
  }

  /**
   * The sea, the land and the scale bar.
   * @param {Pick<Picture, "width" | "height" | "land">} map
   * @param {{ pixels: number, label: string } | null} scale
   */
  map(map, scale) {
    const { sea, paper, border, muted } = PICTURE_COLOURS;
    if (map.land.length > 0) this.box([0, 0, map.width, map.height], sea);
    this.fill(map.land, paper);
    this.stroke(map.land, border, 1);
    if (!scale) return;
    const { bracket, label } = placeScaleBar(scale);
    this.stroke([bracket], muted, 1);
    this.text(scale.label, { ...label, colour: muted });
  }
}
