/** @import { Cities } from "../../wasm/types.js" */
/** @import { ImportReport, Options } from "../model/import/types.js" */
/** @import { Problem } from "../model/cities/problem.js" */
/** @import { Spec } from "../model/spec/spec.js" */
/** @import { Arguments } from "./arguments.js" */
import { InputError, refusal } from "../../wasm/input-error.js";
import { hasTsplib, tsplibFromDisk } from "../disk/tsplib-files.js";
import { tsplibEntry } from "../model/cities/catalogue.js";
import { identify, isInstanceName, namedProblem, problemOf } from "../model/cities/problem.js";
import { ENDS, endsByName, isName } from "../model/cities/route.js";
import { savedProblem } from "../model/cities/saved-cities.js";
import { nameOfFile, openFile, openTourFile } from "../model/import/open.js";
import { openRun } from "../model/link/open-run.js";
import { OWN, withSettings } from "../model/spec/spec.js";
import { PROGRESS_TEXT } from "../text/file-dialogs.js";
import { specOfFlags } from "./arguments.js";
import { collectGarbage } from "./collect-garbage.js";
import { correctionsOf, refuseIdleFlags } from "./corrections.js";
import { holdNote, holdReport, withHint } from "./notes.js";
import { clearProgress, showProgress } from "./progress-line.js";
import { readBytes, STANDARD_INPUT } from "./read-bytes.js";

export { INPUT_FLAGS } from "./corrections.js";

const LARGE_MATRIX_BYTES = 2 ** 24;

/** @param {string} path */
function sourceName(path) {
  return path === STANDARD_INPUT ? "standard input" : path;
}

/**
 * Does `work` on a file, and has a refusal name the file.
 * @template T
 * @param {string} path
 * @param {() => Promise<T>} work
 */
export async function onFile(path, work) {
  try {
    return await work();
  } catch (error) {
    throw error instanceof InputError ? refusal(`${sourceName(path)}: ${error.message}`) : error;
  }
}

/** @type {NonNullable<Options["onProgress"]>} */
function onProgress(stage, share) {
  showProgress(() => `${PROGRESS_TEXT[stage].en}: ${Math.floor(100 * share)}%`);
}

/**
 * A refusal with the flag that may answer it, and with a guessed encoding, which may be its cause.
 * @param {InputError} fault
 * @param {ImportReport} report
 */
function withCauses(fault, { notes }) {
  return refusal([fault, ...notes.filter(({ fix }) => fix === "encoding")].map(withHint).join("; "));
}

/**
 * The cities of a file. Those of a run file are the ones that its best tour visits.
 * @param {string} path
 * @param {Arguments["flags"]} flags
 */
async function openCities(path, flags) {
  const options = { ...correctionsOf(flags), onProgress };
  const name = path === STANDARD_INPUT ? "stdin" : nameOfFile(path);
  const { problem, report } = await onFile(path, async () => {
    const { content, fault, report } = await readBytes(path, "there is no file or instance of this name").then(
      (bytes) => openFile(bytes, options, name),
    );
    clearProgress();
    if (fault) throw withCauses(fault, report);
    if (content.kind === "cities" && (content.cities.weights?.byteLength ?? 0) > LARGE_MATRIX_BYTES) collectGarbage();
    if (content.kind === "cities") return { problem: identify(content.cities), report };
    if (content.kind === "tour") throw new TypeError("a tour cannot be read without its cities");
    const { spec } = openRun({ ...content.request, hasTsplib });
    return { problem: savedProblem(problemOf(spec, tsplibFromDisk), { ...content, spec }), report };
  });
  refuseIdleFlags(flags, report.chosen, sourceName(path));
  holdReport(sourceName(path), problem.cities, report);
  return problem;
}

/**
 * Opens an INSTANCE operand, and puts it in the spec. What was understood of a file is held back until `releaseNotes`.
 * @param {string} operand
 * @param {Arguments["flags"]} flags
 * @param {Spec} spec
 * @returns {Promise<{ problem: Problem, spec: Spec }>}
 */
export async function openInstance(operand, flags, spec) {
  if (isInstanceName(operand)) {
    correctionsOf(flags);
    refuseIdleFlags(flags, {}, `${operand}, which is not a file`);
    const instance = tsplibEntry(operand)?.name ?? operand;
    const problem = namedProblem(instance, spec.settings.layout, tsplibFromDisk);
    return { problem, spec: withSettings(spec, { instance }) };
  }
  const problem = await openCities(operand, flags);
  return { problem, spec: withSettings({ ...spec, cities: problem.cities }, { instance: OWN }) };
}

/**
 * The problem and the run that a command's first operand and its flags describe. Only here may an end be a name.
 * @param {Arguments} given
 */
export async function openRoute({ operands, flags, options }) {
  const byName = ENDS.filter((key) => isName(options[key])).map((key) => [key, undefined]);
  const asked = specOfFlags({ flags, options: { ...options, ...Object.fromEntries(byName) } });
  const { problem, spec } = await openInstance(operands[0], flags, asked);
  return { problem, spec: withSettings(spec, endsByName(options, problem.cities, "--")) };
}

/**
 * @param {string} path
 * @param {Cities} cities
 */
export async function openTour(path, cities) {
  if (path === STANDARD_INPUT && process.stdin.readableEnded) {
    throw refusal("the cities and the tour cannot both come from standard input");
  }
  return onFile(path, async () => {
    const { content, fault, report } = openTourFile(await readBytes(path), cities);
    if (fault) throw fault;
    for (const remark of report.notes) holdNote(`${sourceName(path)}: ${withHint({ ...remark, fix: undefined })}`);
    return content;
  });
}
