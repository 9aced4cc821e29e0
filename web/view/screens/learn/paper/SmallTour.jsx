/** @import { ComponentChildren } from "preact" */
/** @import { MeritInspection } from "../../../../../wasm/types.js" */
import { computed } from "@preact/signals";
import { range } from "d3-array";
import { fitTransform, pairAt } from "../../../../model/drawing/surface.js";
import { placed } from "../../../run/stage/stage-state.js";
import { moment } from "../../../state/store.js";
import drawing from "../drawing.module.css";
import css from "./paper.module.css";

/** The engine's numbers for the merit-guided iteration on show. */
export const inspected = computed(() => moment.value?.sides[0].inspection?.merit ?? null);

/**
 * Where each position of the tour is drawn, in a box at the origin. Positions wrap round.
 * @param {MeritInspection} found
 * @param {{ width: number, height: number }} box
 */
export function placesIn({ tour }, box) {
  const points = placed.value?.points ?? new Float64Array(2 * tour.length);
  const fit = fitTransform(points, box, { x: 22, top: 22, bottom: 22 });
  return (/** @type {number} */ position) => {
    const [x, y] = pairAt(points, tour[position % tour.length]);
    return [fit.x + fit.k * x, fit.y + fit.k * y];
  };
}

/** @typedef {ReturnType<typeof placesIn>} Places */

/**
 * The SVG path along some edges of the tour.
 * @param {Places} at
 * @param {number} start
 * @param {number} edges
 */
export function stretchOf(at, start, edges) {
  return `M${range(start, start + edges + 1)
    .map(at)
    .join("L")}`;
}

/**
 * A tour of a few cities, inside an SVG. `children` are drawn over its edges and under its cities.
 * @param {{ found: MeritInspection, at: Places, isNumbered?: boolean, children?: ComponentChildren }} props
 */
export function SmallTour({ found: { tour }, at, isNumbered = true, children }) {
  return (
    <>
      <path class={css.tour} d={stretchOf(at, 0, tour.length)} />
      {children}
      {Array.from(tour, (city, position) => (
        <g key={city} class={drawing.city} transform={`translate(${at(position)})`}>
          <circle r={isNumbered ? 8.5 : 3.5} />
          {isNumbered && <text y="3.8">{city + 1}</text>}
        </g>
      ))}
    </>
  );
}
