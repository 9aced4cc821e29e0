/** @import { Corrections, Fix } from "../model/import/types.js" */
/** @import { Arguments, Flag } from "./arguments.js" */
import { asFlag, CORRECTIONS, parseCorrections, refuseIdleCorrections } from "../model/import/corrections.js";

/** The corrections, as flags. */

/** @param {string} name */
const flagOf = (name) => asFlag(name).slice(2);

/** @type {Record<string, Flag>} */
export const INPUT_FLAGS = Object.fromEntries(
  Object.entries(CORRECTIONS).map(([name, { value, help, choices }]) => [
    flagOf(name),
    { value, help: `${help}${choices ? `: ${choices.join(", ")}` : ""}.` },
  ]),
);

/** @type {Record<Fix, string>} */
export const HINTS = {
  format: "choose with --format table|rows|matrix|edges",
  encoding: "choose with --encoding",
  sheet: "choose with --sheet",
  x: "choose with --x and --y, or --lat and --lon",
  y: "choose with --lat and --lon, or --x and --y",
  from: "choose with --from and --to",
  to: "choose with --from and --to",
  measure: "choose with --measure",
  names: "choose with --names",
  distance: "choose with --distance plane|sphere",
  separator: "see --separator",
  decimal: "choose with --decimal point|comma",
  header: "choose with --header yes|no",
  comments: "choose with --comments yes|no",
  skip: "--skip N passes over the first N lines, and --skip 0 over none",
  badRows: "--bad-rows skip leaves such rows out",
  letterO: "choose with --letter-o east|west",
  symmetrize: "accept it with --symmetrize keep|mean|min|max",
  oneWay: "choose with --one-way yes|no",
  missing: "if so, give --missing 0",
  gaps: "choose with --gaps detour|forbid",
};

/** @param {Arguments["flags"]} flags */
function byCorrection(flags) {
  return Object.fromEntries(Object.keys(CORRECTIONS).map((name) => [name, flags[flagOf(name)]]));
}

/**
 * As flags, --x and --y mean a plane whatever their columns are labelled.
 * @param {Arguments["flags"]} flags
 * @returns {Corrections}
 */
export function correctionsOf(flags) {
  const onPlane = "x" in flags || "y" in flags;
  return { ...(onPlane && { distance: "plane" }), ...parseCorrections(byCorrection(flags), asFlag) };
}

/**
 * @param {Arguments["flags"]} flags
 * @param {Corrections} chosen
 * @param {string} source
 */
export function refuseIdleFlags(flags, chosen, source) {
  refuseIdleCorrections(byCorrection(flags), chosen, source, asFlag);
}
