/** @import { Settings } from "../../model/settings.js" */
import { gunzipSync, strToU8 } from "fflate";
import { lessonSpec } from "../../model/lessons.js";

/** @type {Record<string, string>} The TSPLIB files that the build found, gzipped, in Base64. */
const files = JSON.parse(document.getElementById("tsplib")?.textContent || "{}");

export const EMBEDDED_TSPLIB = Object.keys(files);

/** @param {string} name */
export const isEmbedded = (name) => Object.hasOwn(files, name);

/** @type {import("../../model/problem.js").TsplibSource} */
export function embeddedTsplib(name) {
  return isEmbedded(name) ? gunzipSync(strToU8(atob(files[name]), true)) : null;
}

/**
 * A lesson, on the instances that this build has.
 * @param {number} lesson
 * @param {Partial<Settings>} presentation
 */
export function specOfLesson(lesson, presentation) {
  return lessonSpec(lesson, isEmbedded("eil51"), presentation);
}
