import { leastIndex } from "d3-array";
import { GifWriter } from "omggif";

const MOST_COLOURS = 256;

/** The first entry of each frame's palette lets the frame before show through. */
const UNCHANGED = 0;
const LEAVE_IN_PLACE = 1;

/**
 * @param {number} a
 * @param {number} b
 */
function colourDistance(a, b) {
  return Math.hypot(...[0, 8, 16].map((shift) => ((a >> shift) & 255) - ((b >> shift) & 255)));
}

/**
 * Pixels as entries of a palette of their own. Once that is full, a new colour takes the nearest entry.
 * @param {Int32Array} pixels
 * @param {Int32Array | null} before A pixel that is the same here becomes transparent, unless it lengthens a run of
 *   one colour, which compresses better.
 */
function indexed(pixels, before) {
  const palette = [0];
  /** @type {Map<number, number>} */
  const entries = new Map();
  const indices = new Uint8Array(pixels.length);
  let [colour, entry] = [-1, UNCHANGED];
  for (let at = 0; at < pixels.length; at++) {
    if (pixels[at] === colour) {
      indices[at] = entry;
    } else if (before && before[at] === pixels[at]) {
      colour = -1;
    } else {
      colour = pixels[at];
      if (!entries.has(colour)) {
        const nearest = () => 1 + Number(leastIndex(palette.slice(1).map((other) => colourDistance(colour, other))));
        entries.set(colour, palette.length < MOST_COLOURS ? palette.push(colour) - 1 : nearest());
      }
      entry = Number(entries.get(colour));
      indices[at] = entry;
    }
  }
  while (palette.length < 2 || !Number.isInteger(Math.log2(palette.length))) palette.push(0);
  return { indices, palette };
}

/** A GIF that plays in a loop, and stores only what changes from one frame to the next. */
export class Gif {
  #bytes;
  #writer;
  #size;
  /** @type {Int32Array | null} */
  #before = null;

  /**
   * @param {{ width: number, height: number }} size
   * @param {number} mostBytes No frame may be added once it is longer than this.
   */
  constructor(size, mostBytes) {
    this.#size = size;
    // A pixel takes 12 bits at the worst, and the last frame is added whatever the length.
    this.#bytes = new Uint8Array(mostBytes + 4 * size.width * size.height);
    this.#writer = new GifWriter(this.#bytes, size.width, size.height, { loop: 0 });
  }

  get length() {
    return this.#writer.getOutputBufferPosition();
  }

  /**
   * @param {Int32Array} pixels 0xRRGGBB, row by row.
   * @param {number} delay How long it shows, in hundredths of a second.
   */
  add(pixels, delay) {
    const { indices, palette } = indexed(pixels, this.#before);
    const options = { palette, delay, transparent: UNCHANGED, disposal: LEAVE_IN_PLACE };
    // The library's types ask for an array, but it only indexes it.
    this.#writer.addFrame(0, 0, this.#size.width, this.#size.height, Object(indices), options);
    this.#before = pixels.slice();
  }

  finish() {
    return this.#bytes.slice(0, this.#writer.end());
  }
}
