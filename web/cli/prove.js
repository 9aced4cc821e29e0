/** @import { ProofState } from "../model/proof/proof.js" */
/** @import { ProofResult } from "../model/proof/result.js" */
/** @import { Command } from "./arguments.js" */
import { setImmediate as letSignalsIn } from "node:timers/promises";
import { refusal } from "../../wasm/input-error.js";
import { exportKindOf } from "../model/export/formats.js";
import { percentAbove } from "../model/format/percent-above.js";
import { Proof } from "../model/proof/proof.js";
import { writeProof } from "../model/proof/proof-file.js";
import { JSON_FLAG } from "./arguments.js";
import { INPUT_FLAGS, openRoute, openTour } from "./input.js";
import { isRaised, listenForInterruption } from "./interruption.js";
import { releaseNotes } from "./notes.js";
import { note, written } from "./print.js";
import { showProgress } from "./progress-line.js";
import { parseSeconds } from "./solve.js";
import { checkWritable, writeWhole } from "./write-whole.js";

const SLICE_MILLISECONDS = 50;

const WHY_NOT_PROVED = {
  seconds: "the time is up",
  interrupted: "interrupted",
  memory: "the search ran out of memory",
  stalled: "rounding errors stopped the search",
  rejected: "the checker found a fault in the solver's proof, which is a bug in Recocido",
};

/**
 * What a proof shows, as a clause.
 * @param {number | null} length
 */
export function describeProved(length) {
  return length === null
    ? "no tour avoids the missing roads"
    : "no tour is shorter, on the distances as they are rounded";
}

/** @param {ProofState} state */
function describeProgress({ status, length, bound, nodes, cuts }) {
  if (status === "starting") return "finding a first tour";
  if (status !== "searching") return "checking the proof";
  return `length ${length ?? "unknown"}, bound ${bound}, nodes ${nodes}, cuts ${cuts}`;
}

/** @param {ProofResult} result */
function describeResult({ cities, length, tour, bound, nodes, cuts, seconds, stop, costs }) {
  const gap = length && bound && bound < length && Math.ceil(100 * percentAbove(length, bound)) / 100;
  const rows = {
    cities,
    costs,
    length: length ?? (stop === "proved" ? null : "no tour was found that avoids the missing roads"),
    bound: gap ? `${bound}, so the tour is at most ${gap.toFixed(2)}% above the optimum` : bound,
    proved: stop === "proved" ? `yes: ${describeProved(length)}` : `no: ${WHY_NOT_PROVED[stop]}`,
    search: `${nodes} ${nodes === 1 ? "node" : "nodes"} and ${cuts} ${cuts === 1 ? "cut" : "cuts"}, in ${seconds.toFixed(3)} s`,
    tour: tour?.join(" "),
  };
  return Object.entries(rows)
    .flatMap(([name, value]) => (value === null || value === undefined ? [] : [name.padEnd(8) + value]))
    .join("\n");
}

/** @type {Command} */
export const prove = {
  summary: "Find the shortest tour, and prove that none is shorter.",
  operands: ["INSTANCE"],
  flags: {
    tour: { value: "FILE", help: "A tour to start from. The result is never longer." },
    seconds: { value: "S", help: "Stop after S seconds, and print the bound reached." },
    out: { value: "FILE", help: "Save the proof, as JSON, for verify to check." },
    ...JSON_FLAG,
    ...INPUT_FLAGS,
  },
  settings: ["layout", "route", "first", "last"],

  async run(given) {
    const { flags, operands } = given;
    const seconds = parseSeconds(flags.seconds);
    if ((exportKindOf(flags.out ?? "") ?? "run") !== "run")
      throw refusal("--out saves the proof, not the tour: give it a name that ends in .proof or .json");
    const { problem, spec } = await openRoute(given);
    const { cities } = problem;
    const start = flags.tour === undefined ? undefined : await openTour(flags.tour, cities);
    if (flags.out !== undefined) checkWritable(flags.out, [operands[0], flags.tour ?? operands[0]]);
    const proof = new Proof(cities, spec.settings, { start, seconds });
    const interruption = listenForInterruption();
    releaseNotes();

    while (!proof.advance(SLICE_MILLISECONDS) && !isRaised(interruption)) {
      showProgress(() => describeProgress(proof.state()));
      await letSignalsIn();
    }

    const result = proof.result();
    await written(`${"json" in flags ? JSON.stringify(result) : describeResult(result)}\n`);
    if (result.stop === "rejected") process.exitCode = 1;
    if (flags.out === undefined) return;
    const certificate = proof.certificate();
    if (certificate) writeWhole(flags.out, writeProof(result, spec.settings, certificate));
    else note(`there is no proof to save, so "${flags.out}" was not written`);
  },
};
