/** @import { Pair } from "./surface.js" */
import { greatest, min, range } from "d3-array";

/** The outline of a group of cities, and the places of the labels around it. Everything is in pixels. */

/** @type {(a: Pair, b: Pair, c: Pair) => number} Positive if c lies to one side of the line from a to b. */
const turn = (a, b, c) => (b[0] - a[0]) * (c[1] - a[1]) - (b[1] - a[1]) * (c[0] - a[0]);

/**
 * The convex hull of some points, by Andrew's monotone chain. It is empty if it would hold any of the others.
 * @param {Pair[]} points
 * @param {Pair[]} others
 */
export function enclose(points, others) {
  const sorted = points.toSorted((a, b) => a[0] - b[0] || a[1] - b[1]);
  const hull = [sorted, sorted.toReversed()].flatMap((side) => {
    /** @type {Pair[]} */
    const chain = [];
    for (const point of side) {
      while (chain.length > 1 && turn(chain[chain.length - 2], chain[chain.length - 1], point) <= 0) chain.pop();
      chain.push(point);
    }
    return chain.slice(1);
  });
  const holds = (/** @type {Pair} */ point) => hull.every((a, i) => turn(a, hull[(i + 1) % hull.length], point) > 0);
  return others.some(holds) ? [] : hull;
}

/** @type {(a: Pair, b: Pair, share?: number) => Pair} */
export const between = (a, b, share = 0.5) => [a[0] + share * (b[0] - a[0]), a[1] + share * (b[1] - a[1])];

/** Half the height of a label, and half the width of one of its letters. */
const HALF = { height: 8, letter: 4.2 };

/**
 * The centre of each label: at `gap` from one of its spots, in the frame, and furthest from the lines and earlier labels.
 * @param {{ text: string, spots: Pair[], gap: number }[]} labels
 * @param {Pair[][]} lines
 * @param {{ width: number, height: number }} frame
 */
export function placeClearOf(labels, lines, frame) {
  const pointsAlong = (/** @type {Pair[]} */ [a, b]) => range(13).map((i) => between(a, b, i / 12));
  const taken = lines.flatMap(pointsAlong);
  return labels.map(({ text, spots, gap }) => {
    const reach = HALF.letter * text.length;
    const places = spots.flatMap(([x, y]) =>
      range(0, 2 * Math.PI, Math.PI / 6).map(
        (angle) =>
          /** @type {Pair} */ ([x + (reach + gap) * Math.cos(angle), y + (HALF.height + gap) * Math.sin(angle)]),
      ),
    );
    const roomAt = (/** @type {Pair} */ [x, y]) =>
      Math.min(
        min(taken, ([u, v]) => Math.max(Math.abs(u - x) - reach, Math.abs(v - y) - HALF.height)) ?? 0,
        Math.min(x, frame.width - x) - reach,
        Math.min(y, frame.height - y) - HALF.height,
      );
    const [x, y] = greatest(places, roomAt) ?? [0, 0];
    taken.push(
      ...pointsAlong([
        [x - reach, y],
        [x + reach, y],
      ]),
    );
    return [x, y];
  });
}
