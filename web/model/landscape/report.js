/** @import { Cities, Method } from "../../../wasm/types.js" */
/** @import { LandscapeReport } from "./types.js" */
import { Instance, Landscape, withFreed } from "../../../wasm/engine.js";

/**
 * What the command line and the library say of a landscape. Cities count from 1. Ties can make every tour a dead end, so
 * those are made only when asked for, and a stretch at a time if need be.
 * @param {Cities} cities
 * @param {Method} method
 * @returns {Omit<LandscapeReport, "minima"> & { deadEnds: number, minima(from?: number, most?: number): LandscapeReport["minima"] }}
 */
export function reportLandscape(cities, method) {
  const { count } = cities;
  const [relief, deadEnds] = withFreed(new Instance(cities), (instance) =>
    withFreed(new Landscape(instance, method), (made) => /** @type {const} */ ([made.relief(), made.deadEnds()])),
  );
  const tourAt = (/** @type {ArrayLike<number>} */ tours, start = 0) =>
    Array.from({ length: count }, (_, i) => tours[start + i] + 1);
  return {
    cities: count,
    method,
    tours: relief.tours,
    deadEnds: deadEnds.lengths.length,
    minima: (from = 0, most = relief.tours) =>
      Array.from(deadEnds.lengths.subarray(from, from + most), (length, i) => ({
        length,
        tour: tourAt(deadEnds.tours, (from + i) * count),
      })),
    valleys: relief.valleys.map(({ length, tour, pass, climb, joins }) => ({
      length,
      tour: tourAt(tour),
      barrier: pass,
      climb,
      joins,
    })),
  };
}
