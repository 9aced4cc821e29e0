/** @import { Valley } from "../../../wasm/types.js" */
import { max, range, sum, ticks } from "d3-array";

/**
 * The part of a landscape that is drawn. `valleys` holds the deepest few of its `count` valleys.
 * @typedef {{ tours: number, longest: number, count: number, valleys: Valley[] }} Outline
 *
 * A valley's place in the drawing, in pixels. The index is -1 for the one that stands for all those left out.
 * @typedef {{ index: number, x: number, y: number, left: Ridge, right: Ridge }} Hollow
 * @typedef {{ x: number, y: number }} Ridge
 * @typedef {{ left: number, right: number, top: number, bottom: number }} Box
 */

const MOST_VALLEYS = 40;

/** The share of the height, at the top, into which the lengths far above the barriers are compressed. */
const COMPRESSED_SHARE = 0.14;

/** The optimum's valley is drawn this much wider than the others, because most runs end in it. */
const WIDTH_OF_FIRST = 1.6;

/**
 * @param {import("../../../wasm/types.js").Relief} relief
 * @returns {Outline}
 */
export function outlineOf({ tours, longest, valleys }) {
  return { tours, longest, count: valleys.length, valleys: valleys.slice(0, MOST_VALLEYS) };
}

/**
 * Orders the valleys from left to right so that the highest ridge between any two is the lowest pass that joins them.
 * @param {Valley[]} valleys
 * @returns {{ order: number[], passes: number[] }} A pass lies between each valley and the next.
 */
export function lineUp(valleys) {
  const groups = valleys.map((_, index) => ({ order: [index], passes: /** @type {number[]} */ ([]) }));
  const rising = range(1, valleys.length).sort((a, b) => Number(valleys[a].pass) - Number(valleys[b].pass) || b - a);
  for (const index of rising) {
    const joins = Number(valleys[index].joins);
    const [mine, older] = [groups[index], groups[joins]];
    const isPastMiddle = (/** @type {number[]} */ order, /** @type {number} */ valley) =>
      2 * order.indexOf(valley) >= order.length - 1;
    // Keep each group's lowest valley near the ridge that joins the groups, which keeps the optimum near the middle.
    const goesRight = isPastMiddle(older.order, joins);
    if (isPastMiddle(mine.order, index) === goesRight) for (const list of [mine.order, mine.passes]) list.reverse();
    const [left, right] = goesRight ? [older, mine] : [mine, older];
    groups[joins] = {
      order: [...left.order, ...right.order],
      passes: [...left.passes, Number(valleys[index].pass), ...right.passes],
    };
  }
  return groups[0];
}

/**
 * Maps length to height: linearly up to `knee`, a little above the highest pass, and logarithmically from there to the
 * longest tour.
 * @param {Valley[]} valleys
 * @param {number} longest
 * @param {Box} box
 */
function heights(valleys, longest, { top, bottom }) {
  const low = valleys[0].length;
  const span = 1.25 * ((max(valleys, ({ pass }) => pass) ?? low) - low) || (longest - low) / 3 || low / 10 || 1;
  const knee = top + COMPRESSED_SHARE * (bottom - top);
  const squeeze = (/** @type {number} */ length) => Math.log((length - low) / span);
  const ceiling = squeeze(Math.max(longest, low + 2 * span));
  return {
    knee,
    scale: (bottom - knee) / span,
    ticks: ticks(low, low + span, 4),
    y: (/** @type {number} */ length) =>
      length <= low + span
        ? bottom - ((bottom - knee) * (length - low)) / span
        : knee - (knee - top) * Math.min(1, squeeze(length) / ceiling),
  };
}

/**
 * Lays the valleys out side by side. Only the heights carry data; widths and slopes are for the eye.
 * @param {Outline} outline
 * @param {Box} box
 * @param {number} narrowest The least width of a valley.
 */
export function layOutTerrain({ valleys: all, count, longest }, box, narrowest) {
  const room = Math.max(3, Math.floor((box.right - box.left) / narrowest - WIDTH_OF_FIRST));
  const valleys = all.slice(0, count > room ? room - 2 : room);
  const { order, passes } = lineUp(valleys);
  const { y, knee, scale, ticks } = heights(valleys, longest, box);
  const rim = knee + 0.05 * (box.bottom - knee);
  const ridges = [rim, ...passes.map(y), rim];
  const floors = order.map((index) => y(valleys[index].length));
  if (valleys.length < count) {
    order.push(-1);
    floors.push(rim);
    ridges.push(rim);
  }
  const widths = order.map((index) => (index === 0 ? WIDTH_OF_FIRST : index < 0 ? 2 : 1));
  const slot = (box.right - box.left) / sum(widths);
  let edge = box.left;
  const hollows = order.map((index, i) => {
    const left = { x: edge, y: ridges[i] };
    edge += slot * widths[i];
    return { index, x: (left.x + edge) / 2, y: floors[i], left, right: { x: edge, y: ridges[i + 1] } };
  });
  return {
    box,
    slot,
    knee,
    scale,
    ticks,
    y,
    valleys,
    hollows,
    /** @type {(valley: number) => Hollow} */
    hollowOf: (valley) => hollows[order.indexOf(valley < valleys.length ? valley : -1)],
  };
}

/** @typedef {ReturnType<typeof layOutTerrain>} Terrain */

/**
 * The ground's height within a hollow.
 * @param {Hollow} hollow
 * @param {number} x
 */
export function groundAt(hollow, x) {
  const ridge = x < hollow.x ? hollow.left : hollow.right;
  const out = Math.min(1, (x - hollow.x) / (ridge.x - hollow.x));
  // The exponent flattens the floor, to make room for the beads.
  return hollow.y + ((ridge.y - hollow.y) * (1 - Math.cos(Math.PI * out ** 1.5))) / 2;
}

/**
 * The x at which the slope towards a ridge reaches the height `y`, or the ridge's x if it never does.
 * @param {Hollow} hollow
 * @param {Ridge} ridge
 * @param {number} y
 */
export function slopeAt(hollow, ridge, y) {
  const up = y <= ridge.y ? 1 : Math.max(0, (hollow.y - y) / (hollow.y - ridge.y));
  return hollow.x + (ridge.x - hollow.x) * (Math.acos(1 - 2 * up) / Math.PI) ** (1 / 1.5);
}

/**
 * Places for `count` beads in a hollow, row by row from its floor.
 * @param {Hollow} hollow
 * @param {number} count
 * @param {number} pitch
 */
export function pile(hollow, count, pitch) {
  /** @type {[number, number][]} */
  const places = [];
  const widest = 0.36 * (hollow.right.x - hollow.left.x);
  for (let row = 0; places.length < count; row++) {
    const y = hollow.y - pitch * (0.65 + 0.87 * row);
    const [left, right] = [hollow.left, hollow.right].map((ridge) =>
      Math.min(widest, Math.abs(slopeAt(hollow, ridge, y + 0.2 * pitch) - hollow.x) - 0.6 * pitch),
    );
    const offsets = range(-30, 30)
      .map((step) => (step + (row % 2) / 2) * pitch)
      .filter((offset) => (offset >= -left && offset <= right) || (offset >= 0 && offset < pitch * 0.75))
      .sort((a, b) => Math.abs(a) - Math.abs(b));
    for (const offset of offsets) places.push([hollow.x + offset, y]);
  }
  return places.slice(0, count);
}
