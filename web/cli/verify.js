/** @import { Command } from "./arguments.js" */
import { refusal } from "../../wasm/input-error.js";
import { faultInProof, readProof } from "../model/proof/proof-file.js";
import { JSON_FLAG } from "./arguments.js";
import { INPUT_FLAGS, onFile, openRoute } from "./input.js";
import { releaseNotes } from "./notes.js";
import { note } from "./print.js";
import { describeProved } from "./prove.js";
import { readBytes, STANDARD_INPUT } from "./read-bytes.js";

/** @type {Command} */
export const verify = {
  summary: "Check a saved proof. Exit 0 if it holds, 1 if it does not.",
  operands: ["INSTANCE", "PROOF_FILE"],
  flags: { ...JSON_FLAG, ...INPUT_FLAGS },
  settings: ["layout", "route", "first", "last"],

  async run(given) {
    if (given.operands.every((operand) => operand === STANDARD_INPUT)) {
      throw refusal("the cities and the proof cannot both come from standard input");
    }
    const { problem, spec } = await openRoute(given);
    const path = given.operands[1];
    const saved = await onFile(path, async () => readProof(new TextDecoder().decode(await readBytes(path))));
    const fault = faultInProof(saved, problem.cities, spec.settings);
    const [cities, { length }] = [problem.cities.count, saved];
    releaseNotes();
    if (fault) {
      process.exitCode = 1;
      note(`the proof does not hold: ${fault}`);
    }
    if ("json" in given.flags) {
      console.log(JSON.stringify({ cities, holds: !fault, ...(fault ? { fault } : { length }) }));
    } else if (!fault) {
      console.log(
        `cities  ${cities}\n${length === null ? "" : `length  ${length}\n`}holds   ${describeProved(length)}`,
      );
    }
  },
};
