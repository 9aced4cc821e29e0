/** @import { Cities, Method } from "../../../wasm/types.js" */
/** @import { LandscapeReport } from "./types.js" */
import { Instance, Landscape, withFreed } from "../../../wasm/engine.js";

/**
 * What the command line and the library say of a landscape. Cities count from 1.
 * @param {Cities} cities
 * @param {Method} method
 * @returns {LandscapeReport}
 */
export function reportLandscape(cities, method) {
  const { count } = cities;
  const [relief, deadEnds] = withFreed(new Instance(cities), (instance) =>
    withFreed(new Landscape(instance, method), (made) => /** @type {const} */ ([made.relief(), made.deadEnds()])),
  );
  // Made at its full length at once, since there may be 181,440 of them.
  const tourAt = (/** @type {ArrayLike<number>} */ tours, start = 0) =>
    Array.from({ length: count }, (_, i) => tours[start + i] + 1);
  return {
    cities: count,
    method,
    tours: relief.tours,
    minima: Array.from(deadEnds.lengths, (length, i) => ({ length, tour: tourAt(deadEnds.tours, i * count) })),
    valleys: relief.valleys.map(({ length, tour, pass, climb, joins }) => ({
      length,
      tour: tourAt(tour),
      barrier: pass,
      climb,
      joins,
    })),
  };
}
