/** Light saturates gently, as on film, so that a crowd of lines keeps its shading. */
const TONES_PER_UNIT = 128;
const OPACITIES = Uint8Array.from({ length: 3 * TONES_PER_UNIT }, (_, i) => 256 * Math.tanh(i / TONES_PER_UNIT));

/**
 * A photographic plate: lines add their light to it, and it is then printed in one colour. A canvas rounds each line to
 * eight bits, which turns a haze of faint ones into bands, and without a GPU it takes several times as long over them.
 */
export class Plate {
  #context = /** @type {CanvasRenderingContext2D} */ (document.createElement("canvas").getContext("2d"));
  #image = new ImageData(1, 1);
  /** With a pixel's margin all round, where lines along the edge may spill. */
  #light = new Float32Array(9);
  #scale = 1;
  #x = 0;
  #y = 0;
  /** Of the lines to come: the light on each pixel that they cover, and their width in CSS pixels. */
  strength = 1;
  width = 1;

  /**
   * @param {{ width: number, height: number }} canvas The one to print on.
   * @param {number} scale Its pixels to a CSS pixel.
   */
  fit({ width, height }, scale) {
    this.#scale = scale;
    if (this.#image.width === width && this.#image.height === height) return;
    Object.assign(this.#context.canvas, { width, height });
    this.#image = new ImageData(width, height);
    this.#light = new Float32Array((width + 2) * (height + 2));
  }

  /**
   * @param {number} x
   * @param {number} y
   */
  moveTo(x, y) {
    this.#x = x * this.#scale;
    this.#y = y * this.#scale;
  }

  /**
   * @param {number} x
   * @param {number} y
   */
  lineTo(x, y) {
    const fromX = this.#x;
    const fromY = this.#y;
    this.moveTo(x, y);
    const { width, height } = this.#image;
    if (Math.abs(this.#x - fromX) >= Math.abs(this.#y - fromY))
      this.#sweep(fromX, fromY, this.#x, this.#y, width, height, 1, width + 2);
    else this.#sweep(fromY, fromX, this.#y, this.#x, height, width, width + 2, 1);
  }

  /**
   * Wu's line, side by side as often as the width takes. It runs more along u than along v, and lights the pixels whose
   * centres it passes, so edges shorter than a pixel cost next to nothing.
   * @param {number} u0
   * @param {number} v0
   * @param {number} u1
   * @param {number} v1
   * @param {number} uSize
   * @param {number} vSize
   * @param {number} uStep Between neighbours in `#light`.
   * @param {number} vStep
   */
  #sweep(u0, v0, u1, v1, uSize, vSize, uStep, vStep) {
    const first = Math.max(0, Math.round(Math.min(u0, u1))) | 0;
    const end = Math.min(uSize, Math.round(Math.max(u0, u1))) | 0;
    if (first >= end) return;
    const light = this.#light;
    const slope = (v1 - v0) / (u1 - u0);
    const strands = Math.max(1, Math.round(this.width * this.#scale));
    const breadth = this.width * this.#scale * Math.sqrt(1 + slope * slope);
    const amount = (this.strength * breadth) / strands;
    for (let strand = 0; strand < strands; strand++) {
      let v = v0 + slope * (first + 0.5 - u0) + 0.5 + breadth * ((strand + 0.5) / strands - 0.5);
      for (let u = first; u < end; u++, v += slope) {
        if (v < 0 || v >= vSize + 1) continue;
        const row = v | 0;
        const at = (u + 1) * uStep + row * vStep;
        const upper = amount * (v - row);
        light[at] += amount - upper;
        light[at + vStep] += upper;
      }
    }
  }

  /**
   * Prints the light, and clears it.
   * @param {CanvasRenderingContext2D} target
   * @param {string} colour
   */
  print(target, colour) {
    const { width, height, data } = this.#image;
    const [red, green, blue] = channelsOf(colour);
    const tones = Uint32Array.from(OPACITIES, (opacity) => (opacity << 24) | (blue << 16) | (green << 8) | red);
    const [light, pixels, top] = [this.#light, new Uint32Array(data.buffer), tones.length - 1];
    for (let y = 0, to = 0; y < height; y++) {
      for (let from = (y + 1) * (width + 2) + 1, end = to + width; to < end; from++, to++) {
        pixels[to] = tones[Math.min(top, (light[from] * TONES_PER_UNIT) | 0)];
      }
    }
    light.fill(0);
    this.#context.putImageData(this.#image, 0, 0);
    target.globalAlpha = 1;
    target.drawImage(this.#context.canvas, 0, 0, width / this.#scale, height / this.#scale);
  }

  closePath() {}
}

/** @param {string} colour As #rrggbb or #rgb. */
export function channelsOf(colour) {
  const digits = colour.length === 4 ? colour.replace(/\w/g, "$&$&") : colour;
  return [1, 3, 5].map((at) => Number.parseInt(digits.slice(at, at + 2), 16));
}
