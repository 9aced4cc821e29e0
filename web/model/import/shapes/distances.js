/** @import { Roads } from "../../../../wasm/types.js" */
/** @import { Cell, Options, Step } from "../types.js" */
import { maxIndex, range } from "d3-array";
import { foldMatrix } from "../../../../wasm/engine.js";
import { faresOf, NO_ROAD, withGapsBarred } from "../../cities/roads.js";
import { chooseDecimal, isLabel, isVoid, parseNumber, roughNumber, WORD_FOR_NO_ROAD } from "../cells/numbers.js";
import { guess, note, Refusal, shown } from "../findings.js";
import { namesIfAny } from "../names.js";

/**
 * What a matrix and a list of edges are both read into.
 * @typedef {object} Distances
 * @property {number} count
 * @property {Float64Array} full Row by row, with NO_ROAD for a missing road and 0 on the diagonal.
 * @property {string[]} names One to a city, or none.
 * @property {boolean} holdsMissing Whether any distance was the user's mark for a missing road.
 */

const MOST_NAMED = 8;
const MOST_ZEROS_TRIED = 2000;

/** Two distances from one place may differ by this share. */
const SAME_PLACE_TOLERANCE = 0.1;

/**
 * `distanceIn` gives a cell's distance, NO_ROAD if it says that there is none, NaN if it is empty, and otherwise null.
 * @param {Iterable<{ line: number, cells: Cell[] }>} rows The distances, which tell the decimal mark.
 * @param {Options} options
 */
export function* distanceReader(rows, options) {
  const decimal = yield* chooseDecimal(rows, options);
  yield { chosen: { decimal } };
  const mark = options.missing?.trim().toLowerCase();
  const number = parseNumber(mark, decimal) || roughNumber(mark);
  const word = isLabel(mark) ? WORD_FOR_NO_ROAD.toLowerCase() : mark;
  /** @param {Cell} cell */
  function distanceIn(cell) {
    const value = parseNumber(cell, decimal);
    if (value === number) return NO_ROAD;
    if ((value >= 0 && value <= Number.MAX_VALUE) || cell === "") return value;
    return isVoid(cell) || /^#n\/[ad]$/i.test(String(cell)) ? NO_ROAD : null;
  }
  const isMissing = (/** @type {Cell} */ cell) =>
    parseNumber(cell, decimal) === number || `${cell}`.toLowerCase() === word;
  return { distanceIn, isMissing };
}

/**
 * @param {string[]} names
 * @param {number} city
 */
const titleOf = (names, city) => shown(names[city] || city + 1);

/**
 * Two cities at no distance are one place, and so as far as each other from any third. This notes a pair that is not.
 * @param {Distances} distances
 */
export function* noteFalseZeros({ count, full, names }) {
  // Rounding may account for a difference as large as the least distance in the file.
  const rounding = full.reduce((least, cost) => (cost > 0 && cost < least ? cost : least), NO_ROAD);
  let tried = 0;
  for (let cell = full.indexOf(0); cell >= 0 && tried < MOST_ZEROS_TRIED; cell = full.indexOf(0, cell + 1)) {
    const [a, b] = [Math.floor(cell / count), cell % count];
    tried += Number(a !== b);
    for (let third = 0; a !== b && third < count; third++) {
      const [one, other] = [full[a * count + third], full[b * count + third]];
      const tolerance = Math.max(rounding, SAME_PLACE_TOLERANCE * Math.max(one, other));
      if (third === a || third === b || !(Math.abs(one - other) > tolerance)) continue;
      yield guess("missing", "falseZeros", { from: titleOf(names, a), to: titleOf(names, b) });
      return;
    }
  }
}

/**
 * Refuses, by name, the cities that have no way to and from the one with the most roads. On one-way costs either way
 * may do for an open route, so a city that lacks only one of them is noted instead.
 * @param {Distances} distances
 * @param {boolean} oneWay
 */
function* checkConnected({ count, full, names }, oneWay) {
  const hasRoad = (/** @type {number} */ from, /** @type {number} */ to) => full[from * count + to] !== NO_ROAD;
  const cities = range(count);
  const hub = maxIndex(cities, (from) => cities.filter((to) => hasRoad(from, to)).length);
  const [unreachable, noWayBack] = [true, false].map((isOutward) => {
    const [reached, lost] = [[hub], new Set(cities.toSpliced(hub, 1))];
    for (const city of reached) {
      for (const other of lost) {
        if ((isOutward ? hasRoad(city, other) : hasRoad(other, city)) && lost.delete(other)) reached.push(other);
      }
    }
    return [...lost];
  });
  /** @param {number[]} lost */
  function naming(lost) {
    const listed = lost.slice(0, MOST_NAMED).map((city) => titleOf(names, city));
    const more = lost.length > MOST_NAMED ? `… (${lost.length})` : "";
    return { cities: listed.join(", ") + more, hub: titleOf(names, hub) };
  }
  const isolated = oneWay ? unreachable.filter((city) => noWayBack.includes(city)) : unreachable;
  if (isolated.length > 0) throw new Refusal("unreachable", naming(isolated));
  if (noWayBack.length > 0 && !oneWay) throw new Refusal("noWayBack", naming(noWayBack));
  if (unreachable.length > 0) yield note("noRoundTripTo", naming(unreachable));
  else if (noWayBack.length > 0) yield note("noRoundTripFrom", naming(noWayBack));
}

/**
 * @param {Distances} distances
 * @param {number[]} pair Two cities whose costs differ by direction.
 */
function asymmetryAt({ count, full, names }, [a, b]) {
  const [there, back] = [full[a * count + b], full[b * count + a]];
  if (there === NO_ROAD || back === NO_ROAD) {
    const [from, to] = (there < back ? [a, b] : [b, a]).map((city) => titleOf(names, city));
    return new Refusal("oneWay", { from, to }, "symmetrize");
  }
  const [from, to] = [a, b].map((city) => (names[city] ? `${city + 1} (${shown(names[city])})` : city + 1));
  return new Refusal("asymmetric", { from, to, there, back }, "symmetrize");
}

/**
 * The search needs a finite cost from each city to each. Where it gets others than the file's, those are kept as `roads`.
 * @type {Step<Distances>}
 */
export function* citiesOfDistances(distances, options) {
  const { count, full, names } = distances;
  const { missing, symmetrize = "keep", onProgress } = options;
  if (missing !== undefined) yield { chosen: { missing } };
  if (missing?.trim() && !distances.holdsMissing) yield note("unusedMissing", { missing: shown(missing) });
  let [gapCount, unequalCount] = [0, 0];
  let unequal;
  for (let a = 0; a < count; a++) {
    for (let b = a + 1; b < count; b++) {
      const [there, back] = [full[a * count + b], full[b * count + a]];
      if (there === NO_ROAD || back === NO_ROAD) gapCount++;
      if (there === back) continue;
      unequal ??= [a, b];
      unequalCount++;
    }
  }
  if (unequal) yield { chosen: { symmetrize } };
  if (unequal && symmetrize === "refuse") throw asymmetryAt(distances, unequal);

  const oneWay = unequal !== undefined && symmetrize === "keep";
  if (oneWay) yield note("oneWay", { count: unequalCount });

  const gaps = gapCount > 0 ? (options.gaps ?? "detour") : "detour";
  /** @type {Roads} */
  const roads = { costs: full, gaps, oneWay: unequal !== undefined };
  let complete = full;
  if (gapCount > 0) {
    yield { chosen: { gaps } };
    yield* checkConnected(distances, oneWay);
    const { weights, penalty } = withGapsBarred(faresOf(roads, (share) => onProgress?.("detours", share)));
    complete = weights;
    if (oneWay && penalty) roads.penalty = penalty;
    yield note(gaps, { count: gapCount }, options.gaps ? undefined : "gaps");
  }
  const matrix = { name: "", metric: "matrix", count };
  if (oneWay) return { ...matrix, oneWay, weights: complete, ...namesIfAny(names), ...(gapCount > 0 && { roads }) };
  const { weights, unequalPairs } = foldMatrix(complete, count, symmetrize);
  if (symmetrize !== "refuse" && symmetrize !== "keep" && unequalPairs > 0)
    yield note(symmetrize, { count: unequalPairs });
  return { ...matrix, weights, ...namesIfAny(names), ...((gapCount > 0 || unequal) && { roads }) };
}
