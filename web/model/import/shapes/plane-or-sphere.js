/** @import { Cell, Reading } from "../types.js" */
/** @import { Pair } from "./columns.js" */
import { FILE_NOTE } from "../../../text/file-notes.js";
import { parseAngle } from "../cells/degrees.js";
import { roughNumber } from "../cells/numbers.js";
import { isPlaceName } from "../names.js";
import { choose, noteGuess } from "../reading.js";

/** Whether a table's two numbers are x and y or latitude and longitude, and which comes first. */

/** @param {Cell[]} cells */
function measure(cells) {
  let largest = 0;
  let precise = 0;
  for (const cell of cells) {
    const value = Math.abs(roughNumber(cell) || (parseAngle(cell)?.degrees ?? 0));
    largest = Math.max(largest, value);
    if (/[.,]\d\d/.test(String(cell))) precise++;
  }
  return { largest, isPrecise: 2 * precise >= cells.length };
}

/**
 * Unlabelled numbers are degrees only if they have the range and the decimals of degrees, and the cities have names
 * or the codes of countries.
 * Either guess goes on record where the other could be right.
 * @param {Pair} pair
 * @param {{ xs: Cell[], ys: Cell[], names: string[], hasCountries: boolean, stated?: string }} cells `stated` is the file's own word.
 * @param {Reading} reading
 * @returns {{ metric: string, swap: boolean }} `swap` if the first of the pair is the latitude.
 */
export function chooseDistance({ by }, { xs, ys, names, hasCountries, stated }, reading) {
  if (by === "geography") return { metric: choose(reading, "distance", () => "sphere"), swap: false };
  const [first, second] = [xs, ys].map(measure);
  const [least, most] = [first.largest, second.largest].sort((a, b) => a - b);
  const isInRange = least <= 90 && most <= 180 && most > 1;
  const isPrecise = first.isPrecise && second.isPrecise;
  const arePlaces = hasCountries || 2 * names.filter(isPlaceName).length > xs.length;

  const metric = choose(reading, "distance", () => {
    if (stated) return stated;
    if (by === "degree signs") return "sphere";
    const isSphere = by === "numbers" && isInRange && isPrecise && arePlaces;
    const couldBeDegrees = by === "numbers" ? isPrecise || arePlaces : isPrecise && arePlaces;
    if (isSphere) noteGuess(reading, "distance", FILE_NOTE.takenAsDegrees);
    else if (isInRange && couldBeDegrees) noteGuess(reading, "distance", FILE_NOTE.takenAsPlane);
    return isSphere ? "sphere" : "plane";
  });
  if (metric !== "sphere" || by === "x and y") return { metric, swap: false };
  const swap = first.largest <= 90 || second.largest > 90;
  if (most <= 90) noteGuess(reading, "y", FILE_NOTE.latitudeFirst);
  else if (!swap) noteGuess(reading, "y", FILE_NOTE.longitudeFirst);
  return { metric, swap };
}
