/** @import { Cities, ImportReport } from "./types.js" */

/** What the costs of a matrix or a list of edges measure, as far as the file says. */

/** These labels say no more than that the numbers are distances. */
const BARE_LABEL = /^(?:.?|\[…\]|matri[xz]|dist(?:ance)?)$/i;

/**
 * The unit of one of the matrices in a reply from OSRM or Google. Elsewhere, "durations" could as well be minutes.
 * @param {unknown} tree
 * @param {string} path The matrix's.
 * @returns {ImportReport["unit"]}
 */
export function unitInReply(tree, path) {
  const { code, origin_addresses: origins } = Object(tree);
  if (code !== "Ok" && !origins) return undefined;
  if (/^duration(?:s|\w*\.value)$/.test(path)) return "s";
  return /^distance(?:s|\.value)$/.test(path) ? "m" : undefined;
}

/**
 * @param {Cities} cities
 * @param {ImportReport} report
 * @returns {Cities}
 */
export function withMeasure(cities, { measures, chosen, unit }) {
  const label = measures?.[Number(chosen.measure) - 1] ?? "";
  if (cities.metric !== "matrix" || BARE_LABEL.test(label)) return cities;
  return { ...cities, measure: { label, ...(unit && { unit }) } };
}
