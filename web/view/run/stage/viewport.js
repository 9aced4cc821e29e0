/** @import { Pair, Transform } from "../../../model/drawing/surface.js" */
import { signal } from "@preact/signals";
import { select } from "d3-selection";
import { zoom, zoomIdentity } from "d3-zoom";
import { fitTransform } from "../../../model/drawing/surface.js";

/** Pan and zoom of one stage, by mouse, touch or method call. */
export class Viewport {
  /** @type {import("@preact/signals").Signal<Transform>} */
  transform = signal(zoomIdentity);
  /** Whether the user has left the view as it was fitted, so that a resize may fit it again. */
  isFitted = true;
  /** How many pixels the legend covers at the bottom. A fitted view keeps the cities above them. */
  covered = 0;
  #selection;
  #zoom;

  /**
   * @param {HTMLElement} element
   * @param {(event: MouseEvent | TouchEvent) => boolean} mayStart Whether a press is for the view and not for a tool.
   */
  constructor(element, mayStart) {
    this.#selection = select(/** @type {Element} */ (element));
    this.#zoom = zoom()
      .clickDistance(5)
      .filter((event) => event.type === "wheel" || (!event.button && mayStart(event)))
      .on("zoom", ({ transform }) => {
        this.isFitted = false;
        this.transform.value = transform;
      });
    this.#selection.call(this.#zoom).on("dblclick.zoom", null);
  }

  /**
   * @param {Float64Array} points
   * @param {{ width: number, height: number }} size
   */
  fit(points, size) {
    // On a wide stage, the side margins are wide enough to clear the tools.
    const margin = Math.min(36, size.width / 18);
    const { k, x, y } = fitTransform(points, size, {
      x: size.width > 640 ? size.width / 11 : margin,
      top: margin * 0.7,
      bottom: Math.max(32, margin + 6, this.covered + 8),
    });
    this.#zoom.scaleExtent([k / 3, k * 4000]).transform(this.#selection, zoomIdentity.translate(x, y).scale(k));
    this.isFitted = true;
  }

  /** @param {number} factor */
  zoomBy(factor) {
    this.#zoom.scaleBy(this.#selection, factor);
  }

  /** @param {Pair} pixels */
  panBy([dx, dy]) {
    const { k } = this.transform.peek();
    this.#zoom.translateBy(this.#selection, dx / k, dy / k);
  }

  /**
   * @param {Pair} point On the surface.
   * @returns {Pair}
   */
  toScreen([u, v]) {
    const { k, x, y } = this.transform.value;
    return [x + k * u, y + k * v];
  }

  /**
   * @param {Pair} pixel
   * @returns {Pair}
   */
  toSurface([left, top]) {
    const { k, x, y } = this.transform.peek();
    return [(left - x) / k, (top - y) / k];
  }
}
