/** @import { Request } from "../model/link/open-run.js" */
/** @import { Command } from "./arguments.js" */

import { existsSync } from "node:fs";
import { inEnglish, refusal } from "../../wasm/input-error.js";
import { hasTsplib, tsplibFromDisk } from "../disk/tsplib-files.js";
import { problemOf } from "../model/cities/problem.js";
import { openFile } from "../model/import/open.js";
import { asPlayed } from "../model/lab/race.js";
import { openRun, refuseFaults } from "../model/link/open-run.js";
import { singleRuns } from "../model/solve/solve.js";
import { JSON_FLAG } from "./arguments.js";
import { onFile } from "./input.js";
import { holdNote } from "./notes.js";
import { OUT_FLAG } from "./output.js";
import { written } from "./print.js";
import { readBytes, STANDARD_INPUT } from "./read-bytes.js";
import { runAll } from "./run-all.js";
import { formatStops } from "./stops.js";

/**
 * @param {string} operand
 * @returns {Promise<Request>}
 */
async function requestOf(operand) {
  const isFile = operand === STANDARD_INPUT || !operand.includes("=") || existsSync(operand);
  if (!isFile) return { link: operand };
  const content = await onFile(operand, async () => {
    const bytes = await readBytes(operand, "this is not a link to a run, and there is no such file");
    const opened = openFile(bytes, { format: "run" });
    if (opened.fault) throw opened.fault;
    return opened.content;
  });
  if (content.kind !== "run") throw refusal(`${operand} holds cities, not a run; use recocido solve`);
  return content.request;
}

/** @type {Command} */
export const replay = {
  summary: "Run a link or a run file (- for standard input) to its end, exactly as the page does.",
  operands: ["LINK"],
  flags: { ...JSON_FLAG, out: OUT_FLAG.out },
  settings: [],

  async run(given) {
    const { spec, faults } = openRun({ ...(await requestOf(given.operands[0])), linksTo: "run", hasTsplib });
    refuseFaults(faults.filter(({ broken }) => broken));
    for (const fault of faults) holdNote(`${inEnglish(fault)}; using the default`);
    const sides = singleRuns(asPlayed(spec));
    const best = await runAll(
      problemOf(spec, tsplibFromDisk),
      { count: sides.length, specOf: (side) => sides[side] },
      given,
    );
    if (!("json" in given.flags)) await written(formatStops(best));
  },
};
