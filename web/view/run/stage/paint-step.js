/** @import { Step } from "../../../../wasm/types.js" */
/** @import { Palette } from "../../state/appearance.js" */
/** @import { TourCanvas, Stroke } from "./tour-canvas.js" */
/** @import { Pair } from "../../../model/drawing/surface.js" */
import { pairs, sum } from "d3-array";
import { pairAt } from "../../../model/drawing/surface.js";

/** The share of a step's animation that shows the proposal. The rest shows whether it was accepted. */
const PROPOSAL_SHARE = 0.7;
export const MOST_BLOCK_CITIES = 3000;

/** A block is easy to follow if it has at most this many cities, or is at most this long on screen. */
const BRIGHT_BLOCK = { cities: 12, canvasWidths: 2 };

/**
 * @param {number} a
 * @param {number} b
 */
export function edgeKey(a, b) {
  return Math.min(a, b) * 2 ** 20 + Math.max(a, b);
}

/**
 * Each edge that a step touches, and whether it is in the tour before it, after its move, and after its repair.
 * @param {Step} step
 */
export function touchedEdges({ move, repair }) {
  /** @type {Map<number, { ends: Pair, present: boolean[] }>} */
  const edges = new Map();
  const changes = /** @type {const} */ ([
    [move.removed, 1, false],
    [move.added, 1, true],
    [repair.removed, 2, false],
    [repair.added, 2, true],
  ]);
  for (const [flat, stage, present] of changes) {
    for (let i = 0; 2 * i < flat.length; i++) {
      const ends = pairAt(flat, i);
      const edge = edges.get(edgeKey(...ends)) ?? { ends, present: [!present, !present, !present] };
      edge.present.fill(present, stage);
      edges.set(edgeKey(...ends), edge);
    }
  }
  return edges;
}

/**
 * Whether a step's block stays bright while the rest of the tour is dimmed. A long one would be a tangle itself.
 * @param {TourCanvas} canvas
 * @param {Step} step
 */
export function isEasyToFollow(canvas, { block }) {
  const span = (/** @type {Pair} */ [x, y], /** @type {Pair} */ [u, v]) => Math.hypot(x - u, y - v);
  if (block.length > MOST_BLOCK_CITIES) return false;
  const length = sum(pairs(block, (from, to) => span(canvas.at(from), canvas.at(to))));
  return block.length <= BRIGHT_BLOCK.cities || length <= BRIGHT_BLOCK.canvasWidths * canvas.size.width;
}

/**
 * The halo of the cities that move.
 * @param {TourCanvas} canvas
 * @param {Step} step
 * @param {Palette} palette
 * @param {number} width The tour's.
 * @param {Stroke} [inside] For the edges between those cities, if they are to be drawn over the halo.
 */
export function paintBlock(canvas, { kind, block }, palette, width, inside) {
  if (block.length > MOST_BLOCK_CITIES) return;
  if (kind !== "block") canvas.dots(block, 4 * width + 3, palette.block);
  if (kind === "swap") return;
  for (const stroke of [{ colour: palette.block, width: 3.2 * width + 2 }, ...(inside ? [inside] : [])])
    canvas.tour(block, stroke, (_from, _to, at) => at + 1 < block.length);
}

/**
 * Draws the edges that a step touches, which `paintScene` leaves out of the tour. `progress` runs from 0 to 1.
 * @param {TourCanvas} canvas
 * @param {Step} step
 * @param {Palette} palette
 * @param {Stroke} tour
 * @param {number} progress
 * @param {boolean} [oneWay] The edges that are cut and added then have arrowheads.
 */
export function paintProposal(canvas, step, palette, tour, progress, oneWay) {
  const stages = step.kind === "kick" ? 2 : 1;
  const through = Math.min(1, progress / PROPOSAL_SHARE) * stages;
  const stage = step.kind === "kick" && through < 1 ? 1 : 2;
  const grown = Math.min(1, 1.6 * (through - (stage === 2 ? stages - 1 : 0)));
  const isDecided = progress >= PROPOSAL_SHARE;
  const all = [...touchedEdges(step).values()];
  const where = (/** @type {(present: boolean[]) => boolean} */ test) =>
    all.filter(({ present }) => test(present)).map(({ ends }) => ends);

  const width = Math.max(2.5, 1.8 * tour.width);
  const cut = where((present) => present[0] && !present[stage]);
  const added = where((present) => !present[0] && present[stage]);
  canvas.edges(
    where((present) => present[0] && present[stage]),
    tour,
  );
  // Edges that the kick added and its repair removed are drawn faintly, so that an undone kick can still be seen.
  if (stage === 2)
    canvas.edges(
      where((present) => !present[0] && present[1] && !present[2]),
      { colour: palette.muted, width: width / 2, dash: [2, 4] },
    );
  const casing = { colour: palette.surface, width: width + 4, alpha: 0.85 };
  const isRefused = isDecided && !step.accepted;
  canvas.edges(cut, casing);
  canvas.edges(added, casing, grown);
  if (isRefused) canvas.edges(cut, tour);
  canvas.edges(
    added,
    { colour: palette.ink, width: isRefused ? 0.7 * width : width, alpha: isRefused ? 0.8 : 1 },
    grown,
  );
  canvas.edges(cut, { colour: palette.cut, width, dash: [2 * width, 1.6 * width] });
  if (oneWay) canvas.arrows(cut, { colour: palette.cut, width: 0.7 * width });
  if (oneWay && grown === 1) canvas.arrows(added, { colour: palette.ink, width: 0.7 * width });

  const ends = new Set(all.flatMap((edge) => edge.ends));
  const radius = ends.size > 8 ? 0.7 * width : width;
  canvas.dots(ends, radius + 1.8, palette.ink);
  canvas.dots(ends, radius, palette.surface);
}
