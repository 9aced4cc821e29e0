/** @import { Command } from "./arguments.js" */
import { existsSync } from "node:fs";
import { fill, refusal } from "../../wasm/input-error.js";
import { openFile } from "../model/import/open.js";
import { startReading } from "../model/import/reading.js";
import { readRunLink } from "../model/import/run-file.js";
import { problemOf } from "../model/problem.js";
import { singleRuns } from "../model/solve.js";
import { JSON_FLAG } from "./arguments.js";
import { onFile } from "./input.js";
import { holdNote } from "./notes.js";
import { OUT_FLAG } from "./output.js";
import { readBytes, STANDARD_INPUT } from "./read-bytes.js";
import { runAll } from "./run-all.js";
import { tsplibFromDisk } from "./tsplib-files.js";

/** @param {string} operand */
function openRun(operand) {
  const isFile = operand === STANDARD_INPUT || !operand.includes("=") || existsSync(operand);
  if (!isFile) return readRunLink(operand);
  return onFile(operand, async () => {
    const bytes = await readBytes(operand, "this is not a link to a run, and there is no such file");
    return openFile(bytes, startReading("", { format: "run" }));
  });
}

/** @type {Command} */
export const replay = {
  summary: "Run a link or a run file (- for standard input) to its end, exactly as the page does.",
  operands: ["LINK"],
  flags: { ...JSON_FLAG, ...OUT_FLAG },
  settings: [],

  async run(given) {
    const run = await openRun(given.operands[0]);
    if (run.kind !== "run") throw refusal(`${given.operands[0]} holds cities, not a run; use recocido solve`);
    if (run.spec.settings.view === "experiment") {
      throw refusal("this is a link to an experiment, not to one run; use recocido experiment");
    }
    for (const { phrase, values } of run.faults) holdNote(`${fill(phrase.en, values)}; using the default`);
    await runAll(problemOf(run.spec, tsplibFromDisk), singleRuns(run.spec), given);
  },
};
