import { unpackTsplib } from "../../worker/packed-tsplib.js";

/** @type {Record<string, string>} The TSPLIB files that the build found, gzipped, in Base64. */
const files = JSON.parse(document.getElementById("tsplib")?.textContent || "{}");

export const EMBEDDED_TSPLIB = Object.keys(files);

/** @param {string} name */
export const isEmbedded = (name) => Object.hasOwn(files, name);

/** @param {string} name */
export const packedTsplib = (name) => (isEmbedded(name) ? files[name] : null);

/** @type {import("../../model/cities/problem.js").TsplibSource} */
export function embeddedTsplib(name) {
  return unpackTsplib(packedTsplib(name));
}
