/**
 * Remakes instances/glyphs.json, the letters of pictures that are drawn without a browser, from the typeface Inter.
 * First run: npm install --no-save @fontsource/inter opentype.js
 */
import { readFileSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { range } from "d3-array";
import { ROOT } from "./lib/shell.js";

const UNITS_PER_EM = 200;
const LATIN = String.fromCharCode(...range(0x20, 0x7f), ...range(0xc0, 0x100));
const LETTERS = `${LATIN}·–−…’`;

/** A curve is cut into straight pieces of about this many units. */
const PIECE = 14;

const load = createRequire(import.meta.url);
const bytes = readFileSync(load.resolve("@fontsource/inter/files/inter-latin-500-normal.woff"));
const font = load("opentype.js").parse(Uint8Array.from(bytes).buffer);

/**
 * A letter's width, and its contours as x, y, x, y and so on, with y downwards from the baseline.
 * @param {string} letter
 */
function glyphOf(letter) {
  const glyph = font.charToGlyph(letter);
  const widthOf = (/** @type {{ advanceWidth: number }} */ each) =>
    (each.advanceWidth * UNITS_PER_EM) / font.unitsPerEm;
  // All digits are as wide as 0, so that a changing number stays in its place.
  const width = widthOf(/\d/.test(letter) ? font.charToGlyph("0") : glyph);
  /** @type {number[][]} */
  const contours = [];
  for (const { type, x, y, x1, y1 } of glyph.getPath((width - widthOf(glyph)) / 2, 0, UNITS_PER_EM).commands) {
    if (type === "M") contours.push([x, y]);
    const contour = contours[contours.length - 1];
    const [x0, y0] = contour.slice(-2);
    if (type === "L" && (x !== x0 || y !== y0)) contour.push(x, y);
    const pieces = type === "Q" ? Math.ceil(Math.hypot(x - x0, y - y0) / PIECE) : 0;
    for (const t of range(1, pieces + 1).map((piece) => piece / pieces)) {
      const [a, b, c] = [(1 - t) ** 2, 2 * t * (1 - t), t ** 2];
      contour.push(a * x0 + b * x1 + c * x, a * y0 + b * y1 + c * y);
    }
  }
  return { width: Math.round(width), contours: contours.map((contour) => contour.map(Math.round)) };
}

const glyphs = Object.fromEntries(Array.from(LETTERS, (letter) => [letter, glyphOf(letter)]));
writeFileSync(join(ROOT, "instances", "glyphs.json"), `${JSON.stringify({ unitsPerEm: UNITS_PER_EM, glyphs })}\n`);
