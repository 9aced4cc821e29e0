/** @import { Cities } from "../../wasm/types.js" */
/** @import { ImportReport, Remark } from "../model/import/types.js" */
import { inEnglish } from "../../wasm/input-error.js";
import { describeCities } from "../model/import/describe.js";
import { HINTS } from "./corrections.js";
import { note } from "./print.js";

/** What was understood of a file. A refusal is the only line on standard error, so these wait until none can come. */

/** @type {string[]} */
const held = [];

/** @param {string} text */
export function holdNote(text) {
  held.push(text);
}

/** Call this once nothing more can be refused. A command that does not has its notes printed when it ends well. */
export function releaseNotes() {
  for (const text of held.splice(0)) note(text);
}

process.once("beforeExit", () => process.exitCode || releaseNotes());

/**
 * A remark with the flag that answers it.
 * @param {Remark} remark
 */
export function withHint(remark) {
  return inEnglish(remark) + (remark.fix ? ` (${HINTS[remark.fix]})` : "");
}

/**
 * @param {string} source
 * @param {Cities} cities
 * @param {ImportReport} report
 */
export function holdReport(source, cities, report) {
  holdNote(
    `${source}: ${[describeCities(cities, report).map(inEnglish).join(", "), ...report.notes.map(withHint)].join("; ")}`,
  );
}
