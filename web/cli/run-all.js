/** @import { Problem } from "../model/problem.js" */
/** @import { Spec } from "../model/spec.js" */
/** @import { Arguments } from "./arguments.js" */
import { Instance, withFreed } from "../../wasm/engine.js";
import { openingEdits } from "../model/events.js";
import { editedProblem } from "../model/problem.js";
import { solveSpec } from "../model/solve.js";
import { releaseNotes } from "./notes.js";
import { prepareOutput } from "./output.js";
import { printResult } from "./print.js";

/**
 * The length of the user's own tour, if there is one.
 * @param {Problem} problem
 * @param {Spec} spec
 */
function ownLength(problem, { tour, events }) {
  if (!tour) return null;
  return withFreed(new Instance(editedProblem(problem, openingEdits(events)).cities), (instance) =>
    instance.length(tour),
  );
}

/**
 * Makes and prints the runs of `solve` or `replay`, saves the best under `--out`, and returns it.
 * @param {Problem} problem
 * @param {Iterable<Spec>} specs They differ in their settings alone.
 * @param {Arguments} given
 * @param {number} [seconds]
 */
export async function runAll(problem, specs, { operands, flags }, seconds) {
  const inputs = [...operands, ...(flags.tour ? [flags.tour] : [])];
  const save = flags.out === undefined ? null : prepareOutput(flags.out, problem, inputs);
  const best = withFreed(new Instance(problem.cities), (instance) => {
    /** @type {ReturnType<typeof solveSpec> | undefined} */
    let shortest;
    let givenLength;
    for (const spec of specs) {
      givenLength ??= ownLength(problem, spec);
      // The engine checks events as the run starts.
      if (spec.events.length === 0) releaseNotes();
      const solved = solveSpec(problem, spec, { seconds, instance });
      releaseNotes();
      printResult({ ...solved.result, ...(givenLength !== null && { givenLength }) }, spec.settings, "json" in flags);
      if (givenLength !== null && !("json" in flags)) console.log(`  your tour   ${givenLength}`);
      if (!shortest || solved.result.length < shortest.result.length) shortest = solved;
    }
    return shortest;
  });
  if (best) await save?.(best);
  return best;
}
