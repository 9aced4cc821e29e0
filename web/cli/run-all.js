/** @import { RunState } from "../../wasm/types.js" */
/** @import { Problem } from "../model/problem.js" */
/** @import { Spec } from "../model/spec.js" */
/** @import { Arguments } from "./arguments.js" */
import { Instance, withFreed } from "../../wasm/engine.js";
import { openingEdits } from "../model/events.js";
import { editedProblem } from "../model/problem.js";
import { solveSpec } from "../model/solve.js";
import { NEVER_COOLS } from "../text/settings.js";
import { releaseNotes } from "./notes.js";
import { prepareOutput } from "./output.js";
import { formatResult, note, written } from "./print.js";

/**
 * The length of the user's own tour, if there is one.
 * @param {Problem} problem
 * @param {Spec} spec
 */
function ownLength(problem, { tour, events }) {
  if (!tour) return undefined;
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
  /** @type {ReturnType<typeof solveSpec> | undefined} */
  let best;
  let givenLength;
  let hasWarned = false;
  /** @param {RunState} state Only now has the engine checked the events, so a refusal has come before any note. */
  function onStart({ neverCools }) {
    releaseNotes();
    if (neverCools && !hasWarned) note(NEVER_COOLS.en);
    hasWarned ||= neverCools;
  }
  const instance = new Instance(problem.cities);
  for (const spec of specs) {
    givenLength ??= ownLength(problem, spec);
    const solved = solveSpec(problem, spec, { seconds, instance, onStart });
    if (!best || solved.result.length < best.result.length) best = solved;
    const isRead = await written(
      `${formatResult({ ...solved.result, givenLength }, spec.settings, "json" in flags)}\n`,
    );
    if (!isRead && !save) break;
  }
  instance.free();
  if (best) await save?.(best);
  return best;
}
