/** @import { Spec } from "../spec/spec.js" */

import { countedFromOne } from "../cities/measure.js";
import { RUN_FILE } from "../import/run-file.js";
import { writeLink } from "../link/link.js";
import { citiesToJson } from "../link/packing.js";
import { isEdit } from "../spec/events.js";
import { OWN } from "../spec/spec.js";

/**
 * A run file holds a link, and beside it the user's cities and tour. `best` is for whoever wants the result without
 * running it again.
 * @param {Spec} spec
 * @param {ArrayLike<number> | null} [best]
 * @param {number} [iteration] When `best` was taken. It is saved only if later edits change the cities.
 */
export function runFile(spec, best = null, iteration = Number.POSITIVE_INFINITY) {
  const cities = spec.settings.instance === OWN && spec.cities ? citiesToJson(spec.cities) : null;
  const link = writeLink(spec, { withBulk: false });
  const parts = {
    ...RUN_FILE,
    link,
    cities,
    tour: spec.tour && countedFromOne(spec.tour),
    best: best && countedFromOne(best),
  };
  const moment = spec.events.some((event) => isEdit(event) && event.at > iteration) && { iteration };
  const lines = Object.entries({ ...parts, ...moment }).map(([key, value]) => `  "${key}": ${JSON.stringify(value)}`);
  return `{\n${lines.join(",\n")}\n}\n`;
}
