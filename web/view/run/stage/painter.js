/** @import { Scene } from "./paint.js" */
/** @import { Surface, Transform } from "../../../model/drawing/surface.js" */
import { paintScene } from "./paint.js";
import { paintLand, paintNames, paintStreets, prepareLand } from "./paint-map.js";
import { stageShapes } from "./stage-svg.js";
import { TourCanvas } from "./tour-canvas.js";

/**
 * The cities, projected onto a surface for drawing.
 * @typedef {{ surface: Surface, places: Float64Array, points: Float64Array, names: string[] | null, open?: boolean, streets?: Float64Array }} Placed
 */

/**
 * If a frame takes longer than this to draw, panning and zooming move the old picture with a CSS transform, and redraw
 * it for at most half of the time.
 */
const COSTLY_MILLISECONDS = 8;

/** Draws one stage's canvases, the map, the tour and the names, at most once a frame. */
export class Painter {
  size = { width: 0, height: 0 };
  #canvases;
  #onStride;
  /** @type {{ placed: Placed, scene: Scene, transform: Transform } | null} */
  #wanted = null;
  /** @type {{ placed: Placed, scene: Scene, transform: Transform, size: Painter["size"], density: number } | null} */
  #drawn = null;
  /** @type {TourCanvas | undefined} Kept while the cities stay where they are on the screen. */
  #tourCanvas;
  #drawnAt = 0;
  #stepAt = 0;
  #cost = 0;
  #request = 0;
  #task = 0;

  /**
   * @param {Record<"map" | "tour" | "names", HTMLCanvasElement>} canvases
   * @param {(stride: number) => void} onStride Told how many edges each drawn one stands for.
   */
  constructor(canvases, onStride) {
    this.#canvases = canvases;
    this.#onStride = onStride;
  }

  /**
   * @param {Placed} placed
   * @param {Scene} scene
   * @param {Transform} transform
   */
  show(placed, scene, transform) {
    if (scene.step?.iteration !== this.#wanted?.scene.step?.iteration) this.#stepAt = performance.now();
    if (placed.surface.land && placed.surface !== this.#wanted?.placed.surface) {
      prepareLand(placed.surface).then(() => {
        // Without its canvas, the next picture is drawn whole, land and all.
        this.#tourCanvas = undefined;
        this.#schedule();
      });
    }
    this.#wanted = { placed, scene, transform };
    this.#schedule();
  }

  /** The picture as vectors. */
  shapes() {
    return this.#wanted ? stageShapes(this.#wanted, this.size) : [];
  }

  stop() {
    cancelAnimationFrame(this.#request);
    clearTimeout(this.#task);
  }

  /**
   * The browser runs a frame's callbacks, its layout and its painting as one task. Drawing the tour there too would
   * make that task long enough to delay input, so the frame only moves the old picture, and the drawing follows in a
   * task of its own. The first picture has nothing to move, and is drawn at once.
   */
  #schedule() {
    this.#request ||= requestAnimationFrame(() => {
      this.#request = 0;
      const [drawn, wanted] = [this.#drawn, this.#wanted];
      if (!drawn || !wanted) return this.#draw();
      const isMoved = this.#isSamePicture() && drawn.transform !== wanted.transform;
      if (isMoved) this.#slide(drawn.transform, wanted.transform);
      const mustWait = this.#cost > COSTLY_MILLISECONDS && performance.now() - this.#drawnAt < 2 * this.#cost;
      if (isMoved && mustWait) return this.#schedule();
      this.#task ||= window.setTimeout(() => {
        this.#task = 0;
        this.#draw();
      });
    });
  }

  /** Whether the picture on the canvases is of the same surface, at the same size, as the one that is wanted. */
  #isSamePicture() {
    return this.#drawn?.placed.surface === this.#wanted?.placed.surface && this.#drawn?.size === this.size;
  }

  #draw() {
    if (!this.#wanted || this.size.width === 0) return;
    const now = performance.now();
    const drawn = this.#drawn;
    const { placed, scene, transform } = this.#wanted;
    const isMapUnchanged =
      this.#isSamePicture() &&
      drawn?.placed === placed &&
      drawn.transform === transform &&
      drawn.density === devicePixelRatio &&
      drawn.scene.palette === scene.palette;
    if (!isMapUnchanged || !this.#tourCanvas) {
      this.#tourCanvas = this.#place(this.#canvases.tour, placed, transform);
      const { map, names } = this.#canvases;
      // An empty canvas would still be rasterised and composited.
      map.hidden = !placed.surface.land && !placed.streets;
      names.hidden = !placed.names;
      if (placed.streets) paintStreets(this.#place(map, placed, transform).clear(), placed.streets, scene.palette);
      else if (!map.hidden) paintLand(this.#place(map, placed, transform).clear(), scene.palette);
      if (placed.names) paintNames(this.#place(names, placed, transform).clear(), placed.names, scene.palette);
    }
    const progress = scene.step ? Math.min(1, (now - this.#stepAt + 1) / scene.stepMilliseconds) : 1;
    const stride = paintScene(this.#tourCanvas.clear(), scene, progress);
    this.#cost = performance.now() - now;
    this.#drawn = { placed, scene, transform, size: this.size, density: devicePixelRatio };
    this.#drawnAt = now;
    this.#slide(transform, transform);
    this.#onStride(stride);
    if (progress < 1) this.#schedule();
  }

  /**
   * @param {Transform} from
   * @param {Transform} to
   */
  #slide(from, to) {
    const scale = to.k / from.k;
    const css = from === to ? "" : `translate(${to.x - scale * from.x}px, ${to.y - scale * from.y}px) scale(${scale})`;
    for (const canvas of Object.values(this.#canvases)) canvas.style.transform = css;
  }

  /**
   * @param {HTMLCanvasElement} canvas
   * @param {Placed} placed
   * @param {Transform} transform
   */
  #place(canvas, placed, transform) {
    const [width, height] = [this.size.width, this.size.height].map((side) => Math.round(side * devicePixelRatio));
    if (canvas.width !== width || canvas.height !== height) Object.assign(canvas, { width, height });
    const context = /** @type {CanvasRenderingContext2D} */ (canvas.getContext("2d"));
    context.setTransform(devicePixelRatio, 0, 0, devicePixelRatio, 0, 0);
    return new TourCanvas(context, this.size, transform, placed);
  }
}
