/** @import { Picture } from "./picture.js" */
import { gzipSync, strToU8, zlibSync } from "fflate";
import { PICTURE_COLOURS, PNG_SCALE, strokesOf } from "./picture.js";
import { Raster } from "./raster.js";

/** Draws a picture as PNG for the command line, where there is no canvas. It names no cities. */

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
 * @param {import("./svg.js").Dressing} dressing
 */
export function picturePng(picture, { caption, colour, scale = null, note = "" }) {
  const { line, dot } = strokesOf(picture);
  const raster = new Raster(picture, PNG_SCALE);
  raster.map(picture, scale);
  raster.stroke(picture.streets, PICTURE_COLOURS.border, 1);
  raster.stroke(picture.own, PICTURE_COLOURS.own, line / 2);
  raster.stroke(picture.tour, colour, line);
  raster.dots(picture.dots, PICTURE_COLOURS.ink, dot);
  raster.text(caption, { x: 24, y: picture.height - 22, size: 18 });
  raster.text(note, { x: 24, y: picture.height - 46, size: 13, colour: PICTURE_COLOURS.muted });

  // Each row starts with a byte that names its filter: 0, for none.
  const { width, height, pixels } = raster;
  const rows = new Uint8Array(height * (1 + 3 * width));
  for (let at = 0; at < 3 * pixels.length; at++)
    rows[at + 1 + Math.floor(at / (3 * width))] = pixels[Math.floor(at / 3)] >> (16 - 8 * (at % 3));
  const header = [...bigEndian(width), ...bigEndian(height), 8, 2, 0, 0, 0];
  return Uint8Array.from([
    ...strToU8("\x89PNG\r\n\x1A\n", true),
    ...chunk("IHDR", header),
    ...chunk("IDAT", zlibSync(rows)),
    ...chunk("IEND", []),
  ]);
}
