/** @import { Lines } from "./picture.js" */
import font from "../../../instances/glyphs.json" with { type: "json" };

/** Text as outlines, for pictures that are drawn where there are no fonts. It has the Latin letters alone. */

const GLYPHS = new Map(Object.entries(font.glyphs));

/**
 * A letter with an accent that is not among ours loses the accent.
 * @param {string} text
 */
function glyphsOf(text) {
  return Array.from(text.replace(/\s/g, " "), (letter) => GLYPHS.get(letter) ?? GLYPHS.get(letter.normalize("NFD")[0]));
}

/** @param {string} text */
export function canLetter(text) {
  return glyphsOf(text).every(Boolean);
}

/**
 * @param {string} text
 * @param {number} size
 */
export function letteredWidth(text, size) {
  return (glyphsOf(text).reduce((sum, glyph) => sum + (glyph?.width ?? 0), 0) * size) / font.unitsPerEm;
}

/**
 * The polygons of a text whose baseline starts at (x, y). Letters that we lack are left out.
 * @param {string} text
 * @param {{ x: number, y: number, size: number }} place
 * @returns {Lines}
 */
export function lettered(text, { x, y, size }) {
  const scale = size / font.unitsPerEm;
  let right = x;
  return glyphsOf(text).flatMap(({ width, contours } = { width: 0, contours: [] }) => {
    const left = right;
    right += scale * width;
    return contours.map((flat) =>
      Array.from({ length: flat.length / 2 }, (_, i) => [left + scale * flat[2 * i], y + scale * flat[2 * i + 1]]),
    );
  });
}
