/** @import { Step } from "../../../wasm/types.js" */
/** @import { Palette } from "../state/appearance.js" */
/** @import { TourCanvas } from "./tour-canvas.js" */
import { edgeKey, paintBlock, paintProposal, touchedEdges } from "./paint-step.js";

/**
 * What one canvas shows.
 * @typedef {object} Scene
 * @property {Palette} palette
 * @property {string} colour The tour's.
 * @property {Int32Array | null} tour
 * @property {Int32Array | null} best Under it, faintly.
 * @property {Int32Array | null} own
 * @property {number[] | null} draft A tour that the user is drawing.
 * @property {Float64Array | null} merits Of the tour's edges, to colour them by.
 * @property {Step | null} step
 * @property {number} stepMilliseconds How long its animation lasts.
 */

/** From low merit to high, in tones that show on both backgrounds. */
export const MERIT_COLOURS = ["#d9a400", "#8cbf3a", "#3fb574", "#22a3a0", "#3a8fd0", "#6f7be8", "#a866e0"];

const MOST_DOTS = 6000;
const MOST_CITIES_WITH_BEST = 1200;

/** @param {ArrayLike<number>} values */
export function extentOf(values) {
  let [low, high] = [values[0], values[0]];
  for (let i = 1; i < values.length; i++) {
    low = Math.min(low, values[i]);
    high = Math.max(high, values[i]);
  }
  return { low, high };
}

/** @param {number} count */
export function showsBest(count) {
  return count <= MOST_CITIES_WITH_BEST;
}

/**
 * @param {TourCanvas} canvas
 * @param {Scene} scene
 * @param {number} progress Through the step's animation, 0 to 1.
 * @returns {{ ink: number, stride: number }}
 */
export function paintScene(canvas, { palette, colour, tour, best, own, draft, merits, step }, progress) {
  const visible = [];
  for (let city = 0; city < canvas.count; city++) if (canvas.shows(city)) visible.push(city);
  const spacing = Math.sqrt((canvas.size.width * canvas.size.height) / Math.max(1, visible.length));
  const width = palette.weight * Math.min(2.4, 0.28 * Math.sqrt(spacing));
  const stroke = { colour, width };
  let drawn = { ink: 0, stride: 1 };

  if (best) canvas.tour(best, { colour: palette.best, width: 2.4 * width });
  if (step) paintBlock(canvas, step, palette, width);
  if (own) canvas.tour(own, { colour: palette.own, width, dash: [width, 2 * width] });
  if (tour) {
    const touched = step && touchedEdges(step);
    /** @type {(from: number, to: number) => boolean} */
    const isUntouched = (from, to) => !touched?.has(edgeKey(from, to));
    if (merits) {
      const { low, high } = extentOf(merits);
      const bandOf = (/** @type {number} */ merit) =>
        Math.round(((merit - low) / (high - low || 1)) * (MERIT_COLOURS.length - 1));
      MERIT_COLOURS.forEach((shade, band) => {
        // Width says it too, for those who cannot tell the shades apart.
        const banded = { colour: shade, width: width * (0.8 + band / 6) };
        drawn = canvas.tour(
          tour,
          banded,
          (from, to, position) => bandOf(merits[position]) === band && isUntouched(from, to),
        );
      });
    } else {
      drawn = canvas.tour(tour, stroke, touched ? isUntouched : undefined);
    }
  }
  if (draft)
    canvas.edges(
      draft.slice(1).map((city, i) => [draft[i], city]),
      { colour: palette.own, width: 1.3 * width },
    );

  if (visible.length <= MOST_DOTS) {
    const radius = Math.min(1.35 * width, spacing / 14) * (draft ? 1.4 : 1);
    if (radius >= 2) canvas.dots(visible, radius + 1.2, palette.surface);
    canvas.dots(visible, radius, palette.ink);
    if (draft) canvas.dots(draft, radius + 0.5, palette.own);
  }
  if (step) paintProposal(canvas, step, palette, stroke, progress);
  return drawn;
}
