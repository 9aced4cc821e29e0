/** @import { Command } from "./arguments.js" */
import { refusal } from "../../wasm/input-error.js";
import { isSymmetrized } from "../model/cities/true-cost.js";
import { makeFormatter } from "../model/format/formatter.js";
import { reportLandscape } from "../model/landscape/report.js";
import { STOPS_TEXT } from "../text/stops.js";
import { JSON_FLAG, specOfFlags } from "./arguments.js";
import { INPUT_FLAGS, openInstance } from "./input.js";
import { holdNote, releaseNotes } from "./notes.js";
import { written } from "./print.js";
import { checkWritable, writeWhole } from "./write-whole.js";

const MOST_LISTED = 20;

const MINIMA_PER_WRITE = 500;

/** @typedef {ReturnType<typeof reportLandscape>} Report */

/** @param {Report} report */
async function printJson({ deadEnds, minima, ...rest }) {
  let isRead = await written(`${JSON.stringify(rest).slice(0, -1)},"minima":[`);
  for (let from = 0; isRead && from < deadEnds; from += MINIMA_PER_WRITE)
    isRead = await written((from > 0 ? "," : "") + JSON.stringify(minima(from, MINIMA_PER_WRITE)).slice(1, -1));
  if (isRead) await written("]}\n");
}

/** @param {Report} report */
function formatReport({ cities, method, tours, deadEnds, valleys }) {
  const rows = valleys
    .slice(0, MOST_LISTED)
    .map(({ length, climb, joins, tour }, i) => [
      i + 1,
      length,
      climb ?? "",
      joins === null ? "" : joins + 1,
      tour.join(" "),
    ]);
  const table = [["valley", "length", "climb", "to", "tour"], ...rows].map((row) => row.map(String));
  const widths = table[0].map((_, column) => Math.max(...table.map((row) => row[column].length)));
  return [
    `cities     ${cities}\nmethod     ${method}\ntours      ${tours}\ndead ends  ${deadEnds}\nvalleys    ${valleys.length}\n`,
    ...table.map((row) =>
      row
        .map((cell, column) => cell.padEnd(widths[column]))
        .join("  ")
        .trimEnd(),
    ),
    ...(valleys.length > MOST_LISTED ? [`and ${valleys.length - MOST_LISTED} more; --json lists them all`] : []),
  ].join("\n");
}

/** @type {Command} */
export const landscape = {
  summary: "Find the dead ends of 4 to 10 cities under reversal, swap or insertion.",
  operands: ["INSTANCE"],
  flags: { ...JSON_FLAG, out: { value: "FILE.svg", help: "Draw the valleys." }, ...INPUT_FLAGS },
  settings: ["method", "layout", "lang"],

  async run(given) {
    const { out } = given.flags;
    const asked = specOfFlags(given);
    const { method, lang } = asked.settings;
    if (out !== undefined && !/\.svg$/i.test(out))
      throw refusal(`--out draws an SVG file, and "${out}" does not end in .svg`);
    if (out) checkWritable(out, given.operands);
    const { problem } = await openInstance(given.operands[0], given.flags, asked);
    const report = reportLandscape(problem.cities, method);
    if (isSymmetrized(problem.cities)) holdNote(STOPS_TEXT.onSymmetricCosts.en);
    releaseNotes();
    if (out) {
      // Imported on demand, because the map's modules would slow every command's start.
      const { landscapeSvg } = await import("../model/landscape/svg-file.js");
      writeWhole(out, landscapeSvg(problem, method, makeFormatter(lang === "es" ? "es" : "en")));
    }
    if ("json" in given.flags) await printJson(report);
    else console.log(formatReport(report));
  },
};
