/** @import { Lines, Picture } from "./picture.js" */
import { gzipSync, strToU8, zlibSync } from "fflate";
import { PICTURE_COLOURS, PNG_SCALE, strokesOf } from "./picture.js";

/** Draws a picture as PNG for the command line. Node has no canvas and no font, so it holds only lines and dots. */

/** Long lines are drawn in pieces of this many pixels, so that each one's box stays small. */
const PIECE = 12;

/**
 * Marks how much of each pixel a round-ended stroke covers.
 * @param {Float32Array} cover
 * @param {number} width
 * @param {number[]} piece x and y of its start, and how far it goes in each.
 * @param {number} radius
 */
function mark(cover, width, [x0, y0, dx, dy], radius) {
  const reach = radius + 1;
  const [left, right] = [
    Math.max(0, Math.floor(x0 + Math.min(0, dx) - reach)),
    Math.min(width, x0 + Math.max(0, dx) + reach),
  ];
  const bottom = Math.min(cover.length / width, y0 + Math.max(0, dy) + reach);
  for (let y = Math.max(0, Math.floor(y0 + Math.min(0, dy) - reach)); y < bottom; y++) {
    for (let x = left; x < right; x++) {
      const along = Math.max(0, Math.min(1, ((x - x0) * dx + (y - y0) * dy) / (dx * dx + dy * dy) || 0));
      const distance = Math.sqrt((x - x0 - along * dx) ** 2 + (y - y0 - along * dy) ** 2);
      cover[y * width + x] = Math.max(cover[y * width + x], Math.min(1, radius + 0.5 - distance));
    }
  }
}

/**
 * @param {Uint8ClampedArray} pixels Red, green and blue.
 * @param {number} width
 * @param {{ lines: Lines, colour: string, radius: number }} layer
 */
function paint(pixels, width, { lines, colour, radius }) {
  const cover = new Float32Array(pixels.length / 3);
  for (const points of lines) {
    for (let i = 1; i < points.length; i++) {
      const [x0, y0, x1, y1] = [...points[i - 1], ...points[i]].map((value) => PNG_SCALE * value);
      // The land runs far off the picture.
      if (Math.max(x0, x1) < 0 || Math.max(y0, y1) < 0 || Math.min(x0, x1) > width) continue;
      const pieces = Math.ceil(Math.hypot(x1 - x0, y1 - y0) / PIECE) || 1;
      const [dx, dy] = [(x1 - x0) / pieces, (y1 - y0) / pieces];
      for (let k = 0; k < pieces; k++) mark(cover, width, [x0 + k * dx, y0 + k * dy, dx, dy], PNG_SCALE * radius);
    }
  }
  const ink = [1, 3, 5].map((at) => Number.parseInt(colour.slice(at, at + 2), 16));
  for (let at = 0; at < pixels.length; at++) pixels[at] += (ink[at % 3] - pixels[at]) * cover[Math.floor(at / 3)];
}

/** @param {number} value */
function bigEndian(value) {
  return [24, 16, 8, 0].map((shift) => (value >>> shift) & 255);
}

/**
 * @param {string} type
 * @param {Iterable<number>} data
 */
function chunk(type, data) {
  const body = Uint8Array.from([...strToU8(type), ...data]);
  // PNG uses the same CRC as gzip. fflate does not export its CRC, so it is read from the end of a gzip stream.
  const crc = gzipSync(body, { level: 0 }).slice(-8, -4).reverse();
  return [...bigEndian(body.length - 4), ...body, ...crc];
}

/**
 * @param {Picture} picture
 * @param {string} colour The tour's.
 */
export function picturePng(picture, colour) {
  const [width, height] = [PNG_SCALE * picture.width, PNG_SCALE * picture.height];
  const { line, dot } = strokesOf(picture);
  const pixels = new Uint8ClampedArray(3 * width * height).fill(255);
  const layers = [
    { lines: [...picture.land, ...picture.streets], colour: PICTURE_COLOURS.border, radius: 0.5 },
    { lines: picture.own, colour: PICTURE_COLOURS.own, radius: line / 4 },
    { lines: picture.tour, colour, radius: line / 2 },
    { lines: dot > 0 ? picture.dots.map((point) => [point, point]) : [], colour: PICTURE_COLOURS.ink, radius: dot },
  ];
  for (const layer of layers) if (layer.lines.length > 0) paint(pixels, width, layer);

  // Each row starts with a byte that names its filter: 0, for none.
  const rows = new Uint8Array(height * (1 + 3 * width));
  for (let y = 0; y < height; y++)
    rows.set(pixels.subarray(3 * width * y, 3 * width * (y + 1)), y * (1 + 3 * width) + 1);
  const header = [...bigEndian(width), ...bigEndian(height), 8, 2, 0, 0, 0];
  return Uint8Array.from([
    ...strToU8("\x89PNG\r\n\x1A\n", true),
    ...chunk("IHDR", header),
    ...chunk("IDAT", zlibSync(rows)),
    ...chunk("IEND", []),
  ]);
}
