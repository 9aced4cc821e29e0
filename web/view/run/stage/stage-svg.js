/** @import { Transform } from "../../../model/drawing/surface.js" */
/** @import { Scene } from "./paint.js" */
/** @import { Placed } from "./painter.js" */
import { boundsOf } from "../../../model/drawing/surface.js";
import { shape } from "../../../model/drawing/svg.js";
import { landOn, pathOf } from "../../../model/export/picture.js";
import { SvgContext } from "../pictures/svg-context.js";
import { paintScene } from "./paint.js";
import { paintNames, paintStreets } from "./paint-map.js";
import { TourCanvas } from "./tour-canvas.js";

/** Stands in for the line buffer, and turns its light into the opacity of real lines. */
class VectorLines {
  strength = 1;
  width = 1;
  /** @type {{ points: number[][], strength: number }[]} */
  #lines = [];
  #context;

  /** @param {SvgContext} context */
  constructor(context) {
    this.#context = context;
  }

  fit() {}

  /** @type {CanvasPath["moveTo"]} */
  moveTo(x, y) {
    this.#lines.push({ points: [[x, y]], strength: this.strength });
  }

  /** @type {CanvasPath["lineTo"]} */
  lineTo(x, y) {
    this.#lines.at(-1)?.points.push([x, y]);
  }

  /**
   * @param {string} colour
   * @param {"solid" | "soft"} response
   */
  tint(colour, response) {
    const context = this.#context;
    Object.assign(context, { strokeStyle: colour, lineWidth: this.width, lineCap: "round", dash: [] });
    for (const { points, strength } of this.#lines.splice(0)) {
      context.globalAlpha = response === "soft" ? Math.tanh(strength) : strength;
      context.beginPath();
      for (const [x, y] of points) context.lineTo(x, y);
      context.stroke();
    }
  }
}

/**
 * What a stage shows, painted again as vectors.
 * @param {{ placed: Placed, scene: Scene, transform: Transform }} shown
 * @param {{ width: number, height: number }} size
 */
export function stageShapes({ placed, scene, transform }, size) {
  const context = new SvgContext({ width: size.width * devicePixelRatio, height: size.height * devicePixelRatio });
  const canvas = new TourCanvas(context.asCanvas, size, transform, placed, Object(new VectorLines(context)));
  if (placed.streets) paintStreets(canvas, placed.streets, scene.palette);
  // A step dims all that is drawn before it, which on screen is the tour's canvas alone.
  const streets = context.take();
  paintScene(canvas, scene, 1);
  if (placed.names) paintNames(canvas, placed.names, scene.palette);
  const land = landOn(placed.surface, transform).filter((points) => {
    const { left, top, width, height } = boundsOf(points.flat());
    return left < size.width && top < size.height && left + width > 0 && top + height > 0;
  });
  const pen = {
    fill: scene.palette.land,
    stroke: scene.palette.border,
    "stroke-width": 0.7,
    "stroke-linejoin": "round",
  };
  return [...(land.length > 0 ? [shape("path", { d: pathOf(land), ...pen })] : []), ...streets, ...context.take()];
}
