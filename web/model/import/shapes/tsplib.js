/** @import { Step } from "../types.js" */
import { readTsplib } from "../../../../wasm/engine.js";
import { NO_ROAD } from "../../cities/roads.js";
import { roughNumber } from "../cells/numbers.js";
import { note, shown } from "../findings.js";
import { namesIfAny, tidyName } from "../names.js";
import { citiesOfDistances } from "./distances.js";

const SURE_ENTRY = /^[ \t]*(?:DIMENSION[\s:]+\d+[ \t]*$|EDGE_WEIGHT_TYPE\b)/im;
const SECTION = /^[ \t]*(?:NODE_COORD|EDGE_WEIGHT)_SECTION/im;

/** @param {string} head A section with no entry that describes it is a plain table or matrix. */
export const isTsplib = (head) =>
  SURE_ENTRY.test(head) || (SECTION.test(head) && /^[ \t]*(?:DIMENSION|EDGE_WEIGHT_FORMAT)\b/im.test(head));

/**
 * The engine knows only ASCII's spaces and minus sign.
 * @param {string} text
 */
export function textForEngine(text) {
  return text.replaceAll("\u00A0", " ").replace(/−(?=\d)/g, "-");
}

/**
 * TSPLIB has no mark for a missing road, so only the one that the user names is taken for one.
 * @type {Step<string>}
 */
export function* readTsplibFile(text, options) {
  const mark = roughNumber(options.missing?.trim());
  // The engine would refuse a mark that is no distance. One that is must wait until our comments have restored the weights.
  const file = readTsplib(textForEngine(text), "keep", mark >= 0 ? "" : options.missing?.trim());
  const { leftOut, gaps } = file;
  let { cities } = file;
  const { count, weights, oneWay, coordinates } = cities;
  const names = file.names.map(tidyName);
  if (weights && (oneWay || options.missing !== undefined)) {
    const full = oneWay ? weights : new Float64Array(count * count);
    for (let a = 0, at = 0; !oneWay && a < count; a++) {
      for (let b = 0; b < a; b++) full[a * count + b] = full[b * count + a] = weights[at++];
    }
    for (const cell of gaps) full[cell] = NO_ROAD;
    for (let cell = full.indexOf(mark); cell >= 0; cell = full.indexOf(mark, cell + 1)) full[cell] = NO_ROAD;
    for (let city = 0; city < count; city++) full[city * count + city] = 0;
    const distances = { count, full, names, holdsMissing: full.includes(NO_ROAD) };
    cities = { ...(yield* citiesOfDistances(distances, options)), ...(coordinates && { coordinates }) };
  }
  if (leftOut.length > 0) yield note("leftOut", { keywords: leftOut.map(shown).join(", ") });
  return { ...cities, name: tidyName(file.cities.name), ...namesIfAny(names) };
}
