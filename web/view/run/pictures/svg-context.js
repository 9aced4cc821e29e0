/** @import { Attributes, Shape } from "../../../model/drawing/svg.js" */
import { label, shape, snap } from "../../../model/drawing/svg.js";

/** A small canvas that only measures text and reads colours. */
export const probe = () =>
  /** @type {CanvasRenderingContext2D} */ (
    document.createElement("canvas").getContext("2d", { willReadFrequently: true })
  );

const ANCHORS = /** @type {Record<string, string>} */ ({ center: "middle", end: "end", right: "end" });

/** How far the baseline is below the given y, in ems. Slide programs ignore SVG's own way of saying so. */
const DROPS = /** @type {Record<string, number>} */ ({ top: 0.8, middle: 0.33 });

/**
 * Stands in for a canvas's 2D context, and keeps what is drawn on it as SVG. It has the part of that interface which our
 * painters use.
 */
export class SvgContext {
  /** @type {Shape[]} */
  #shapes = [];
  strokeStyle = "#000";
  fillStyle = "#000";
  lineWidth = 1;
  lineCap = "butt";
  lineJoin = "miter";
  globalAlpha = 1;
  globalCompositeOperation = "source-over";
  font = "10px sans-serif";
  textAlign = "start";
  textBaseline = "alphabetic";
  /** @type {number[]} */
  dash = [];
  /** @type {object[]} */
  #saved = [];
  #path = "";
  #lastStyle = "";
  #probe = probe();

  /** @param {{ width: number, height: number }} canvas The size of the real one, in device pixels. */
  constructor(canvas) {
    this.canvas = canvas;
  }

  /** @returns {CanvasRenderingContext2D} */
  get asCanvas() {
    return Object(this);
  }

  /** Hands over what has been drawn, and starts afresh. */
  take() {
    this.#lastStyle = "";
    return this.#shapes.splice(0);
  }

  save() {
    this.#saved.push({ ...this });
  }

  restore() {
    Object.assign(this, this.#saved.pop());
  }

  /** @param {number[]} dash */
  setLineDash(dash) {
    this.dash = dash;
  }

  beginPath() {
    this.#path = "";
  }

  /** @type {CanvasPath["moveTo"]} */
  moveTo(x, y) {
    this.#path += `M${snap(x)} ${snap(y)}`;
  }

  /** @type {CanvasPath["lineTo"]} */
  lineTo(x, y) {
    this.#path += `${this.#path ? "L" : "M"}${snap(x)} ${snap(y)}`;
  }

  closePath() {
    this.#path += "Z";
  }

  /** @type {(x: number, y: number, radius: number) => void} Only whole circles are drawn. */
  arc(x, y, radius) {
    const r = snap(radius);
    this.#path += `M${snap(x - r)} ${snap(y)}a${r} ${r} 0 1 0 ${2 * r} 0a${r} ${r} 0 1 0 ${-2 * r} 0`;
  }

  get #opacity() {
    return this.globalAlpha < 1 ? Number(this.globalAlpha.toPrecision(2)) : undefined;
  }

  get #pen() {
    return {
      fill: "none",
      stroke: this.strokeStyle,
      "stroke-width": Number(this.lineWidth.toPrecision(3)),
      "stroke-linecap": this.lineCap,
      "stroke-linejoin": this.lineJoin,
      "stroke-dasharray": this.dash.map(snap).join(" ") || undefined,
    };
  }

  /**
   * Paths in one style become one path, unless they are faint: those must darken where they cross.
   * @param {Attributes} style
   */
  #addPath(style) {
    const [key, opacity] = [JSON.stringify(style), this.#opacity];
    if (key !== this.#lastStyle) this.#shapes.push(shape("g", style));
    this.#lastStyle = key;
    const { children } = this.#shapes[this.#shapes.length - 1];
    const last = /** @type {Shape | undefined} */ (children.at(-1));
    if (last && opacity === undefined && last.attributes.opacity === undefined) last.attributes.d += this.#path;
    else children.push(shape("path", { d: this.#path, opacity }));
  }

  stroke() {
    this.#addPath(this.#pen);
  }

  fill() {
    this.#addPath({ fill: this.fillStyle });
  }

  /** @type {CanvasRect["fillRect"]} With "destination-in" it dims all that is drawn so far. */
  fillRect(x, y, width, height) {
    if (this.globalCompositeOperation === "destination-in") {
      this.#shapes = [{ tag: "g", attributes: { opacity: this.#opacity }, children: this.take() }];
    } else {
      this.#path = `M${snap(x)} ${snap(y)}h${snap(width)}v${snap(height)}h${snap(-width)}Z`;
      this.fill();
    }
  }

  /** @param {string} text */
  measureText(text) {
    return Object.assign(this.#probe, { font: this.font }).measureText(text);
  }

  /** @type {(text: string, x: number, y: number, style: Attributes) => void} */
  #addText(text, x, y, style) {
    const [, weight, size] = this.font.match(/(?:(\d+) )?([\d.]+)px/) ?? [];
    const type = { "font-size": snap(Number(size)), "font-weight": weight, "text-anchor": ANCHORS[this.textAlign] };
    this.#shapes.push(label(text, x, y + Number(size) * (DROPS[this.textBaseline] ?? 0), { ...type, ...style }));
    this.#lastStyle = "";
  }

  /** @type {CanvasText["fillText"]} */
  fillText(text, x, y) {
    this.#addText(text, x, y, { fill: this.fillStyle });
  }

  /** @type {CanvasText["strokeText"]} */
  strokeText(text, x, y) {
    this.#addText(text, x, y, this.#pen);
  }
}
