/** @import { Exposure, Step } from "../../../../wasm/types.js" */
/** @import { Palette } from "../../state/appearance.js" */
/** @import { MeritMarks } from "./paint-merit.js" */
/** @import { Stroke, TourCanvas } from "./tour-canvas.js" */
import { pairs } from "d3-array";
import { cutLevels } from "../../../model/spec/overlays.js";
import { paintExposure } from "./paint-exposure.js";
import { meritStrokes, paintMeritMarks, paintWindow } from "./paint-merit.js";
import { edgeKey, isEasyToFollow, paintBlock, paintProposal, touchedEdges } from "./paint-step.js";

/**
 * What one canvas shows.
 * @typedef {object} Scene
 * @property {Palette} palette
 * @property {string} colour The tour's.
 * @property {Int32Array | null} tour
 * @property {boolean} [oneWay] The tour then has arrowheads.
 * @property {Int32Array | null} best The best tour, drawn faintly under it.
 * @property {Int32Array | null} own
 * @property {number[] | null} draft A tour that the user is drawing.
 * @property {Float64Array | null} chances Each edge's chance of being cut, by which it is shaded.
 * @property {Int32Array | null} reference The reference tour, drawn under the tour.
 * @property {Uint8Array | null} differing Marks the tour's edges that the reference lacks.
 * @property {Exposure | null} exposure Drawn in place of the tour.
 * @property {MeritMarks | null} merit
 * @property {Step | null} step It is drawn over the rest, which is dimmed.
 * @property {number} stepMilliseconds How long its animation lasts.
 */

/** One for each level of `cutLevels`: grey up to an even spread of two cuts, and ever hotter above it. */
const CUT_COLOURS = {
  light: ["#a9b2bc", "#929ca8", "#788492", "#d9a21b", "#ea8a1a", "#ea6a22", "#de4630", "#c9243c", "#a50f45"],
  dark: ["#5d6875", "#717d8c", "#8794a3", "#c2566f", "#e8625c", "#f98445", "#fca738", "#f9c93f", "#fbec6b"],
};

/** The strength that the tour keeps behind a step. An overlay keeps more, so that it can still be read. */
const BEHIND_STEP = { tour: 0.35, overlay: 0.55 };

const MOST_DOTS = 6000;
const MOST_CITIES_WITH_BEST = 1200;

/**
 * A stroke for each level of cut chance. The width grows too, for those who cannot tell the colours apart.
 * @param {Palette} palette
 * @param {number} width The tour's.
 * @returns {Stroke[]}
 */
export function cutStrokes({ theme }, width) {
  return CUT_COLOURS[theme].map((colour, level) => ({ colour, width: Math.max(1, width * (0.55 + 0.25 * level)) }));
}

/**
 * How the tour's edges are drawn: a stroke for each level, and each edge's level. Without levels, all are at level 0.
 * @param {Scene} scene
 * @param {Stroke} plain
 * @returns {{ strokes: Stroke[], levels: Uint8Array | null }}
 */
function shadingOf({ palette, chances, differing, merit }, plain) {
  const { width } = plain;
  if (merit?.levels) return { strokes: meritStrokes(palette, width), levels: merit.levels };
  if (chances) return { strokes: cutStrokes(palette, width), levels: cutLevels(chances) };
  if (!differing) return { strokes: [plain], levels: null };
  const strokes = [
    { colour: palette.muted, width: 0.7 * width },
    { colour: palette.cut, width: 1.4 * width },
  ];
  return { strokes, levels: differing };
}

/**
 * Draws the tour, higher levels on top, and leaves out the edges that the step touches.
 * @param {TourCanvas} canvas
 * @param {Int32Array} tour
 * @param {ReturnType<typeof shadingOf>} shading
 * @param {Step | null} step
 */
function paintTour(canvas, tour, { strokes, levels }, step) {
  if (!levels && !step) return canvas.tour(tour, strokes[0]);
  const touched = step && touchedEdges(step);
  return canvas.layered(() =>
    strokes.map((stroke, level) =>
      canvas.tour(tour, stroke, (from, to, at) => (levels?.[at] ?? 0) === level && !touched?.has(edgeKey(from, to))),
    ),
  )[0];
}

/**
 * Puts an arrowhead on each edge of the tour that `includes` accepts, unless the tour is a tangle.
 * @param {TourCanvas} canvas
 * @param {Int32Array} tour
 * @param {Stroke} stroke
 * @param {(from: number, to: number) => boolean} includes
 */
function paintDirection(canvas, tour, stroke, includes) {
  const legs = pairs(canvas.open ? tour : [...tour, tour[0]]);
  if (!canvas.isTangle(legs))
    canvas.arrows(
      legs.filter((leg) => includes(...leg)),
      stroke,
    );
}

/**
 * Whether the best tour is drawn under the tour. In a town, its pale lines would pass for streets.
 * @param {{ count: number, streets?: Float64Array }} cities
 */
export function showsBest({ count, streets }) {
  return count <= MOST_CITIES_WITH_BEST && !streets;
}

/**
 * @param {TourCanvas} canvas
 * @param {Scene} scene
 * @param {number} progress Through the step's animation, 0 to 1.
 * @returns {number} The stride: one edge in this many was drawn.
 */
export function paintScene(canvas, scene, progress) {
  const { palette, colour, oneWay, tour, best, own, draft, chances, reference, exposure, merit, step } = scene;
  const { visible } = canvas;
  const spacing = Math.sqrt((canvas.size.width * canvas.size.height) / Math.max(1, visible.length));
  const width = palette.weight * Math.min(2.4, 0.28 * Math.sqrt(spacing));
  const stroke = { colour, width };
  let stride = 1;

  const hasOverlay = Boolean(chances || reference || exposure);
  // A block's halo would be confused with an overlay's colours, so there only the step's edges are drawn.
  const block = hasOverlay ? null : step;
  const isBright = block !== null && isEasyToFollow(canvas, block);

  if (best) canvas.tour(best, { colour: palette.best, width: 2.4 * width });
  if (reference) canvas.tour(reference, { colour: palette.block, width: 3.2 * width + 1 });
  if (tour && merit?.window) paintWindow(canvas, tour, merit.window, palette, width);
  if (block && !isBright) paintBlock(canvas, block, palette, width);
  if (own) canvas.tour(own, { colour: palette.own, width, dash: [width, 2 * width] });
  if (exposure) paintExposure(canvas, exposure, palette, stroke);
  else if (tour) stride = paintTour(canvas, tour, shadingOf(scene, stroke), step);
  const directed = oneWay && !exposure ? tour : null;
  const touched = directed && step && touchedEdges(step);
  const isUntouched = (/** @type {number} */ from, /** @type {number} */ to) => !touched?.has(edgeKey(from, to));
  if (directed) paintDirection(canvas, directed, stroke, isUntouched);
  if (step) canvas.dim(hasOverlay ? BEHIND_STEP.overlay : BEHIND_STEP.tour);
  if (block && isBright) paintBlock(canvas, block, palette, width, stroke);
  if (block && isBright && directed) {
    const moved = new Set(block.block);
    paintDirection(canvas, directed, stroke, (from, to) => moved.has(from) && moved.has(to) && isUntouched(from, to));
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
  if (step) paintProposal(canvas, step, palette, stroke, progress, oneWay);
  if (merit) paintMeritMarks(canvas, merit, palette);
  return stride;
}
