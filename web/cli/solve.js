/** @import { Command } from "./arguments.js" */
import { refusal } from "../../wasm/input-error.js";
import { orderedTour } from "../model/cities/measure.js";
import { editedProblem } from "../model/cities/problem.js";
import { routeAfter } from "../model/cities/route.js";
import { exportKindOf } from "../model/export/formats.js";
import { fitsInLink } from "../model/link/link.js";
import { openingEdits } from "../model/spec/events.js";
import { keysIn, MAX_SEED, parseDecimal } from "../model/spec/settings.js";
import { withSettings } from "../model/spec/spec.js";
import { advice } from "./advice.js";
import { JSON_FLAG } from "./arguments.js";
import { INPUT_FLAGS, openRoute, openTour } from "./input.js";
import { OUT_FLAG } from "./output.js";
import { note, written } from "./print.js";
import { runAll } from "./run-all.js";
import { formatStops } from "./stops.js";
import { defaultWorkers, parseWorkers, WORKERS_FLAG } from "./threads.js";

/** @param {string | undefined} text */
export function parseSeconds(text) {
  if (text === undefined) return undefined;
  const seconds = parseDecimal(text);
  if (!(seconds > 0 && Number.isFinite(seconds))) throw refusal(`--seconds must be a number above 0, not "${text}"`);
  return seconds;
}

/**
 * @param {string} text
 * @param {number} firstSeed
 */
function parseRuns(text, firstSeed) {
  const runs = parseDecimal(text);
  if (!Number.isInteger(runs) || runs < 1) throw refusal(`--runs must be a whole number from 1 up, not "${text}"`);
  if (firstSeed + runs - 1 > MAX_SEED) throw refusal(`--runs ${text} would take the seed past ${MAX_SEED}`);
  return runs;
}

/** @type {Command} */
export const solve = {
  summary: "Anneal a tour and print its length and link.",
  operands: ["INSTANCE"],
  flags: {
    runs: { value: "N", help: "Make N runs, on consecutive seeds." },
    ...WORKERS_FLAG,
    seconds: { value: "S", help: "Stop each run after S seconds. The chained method uses all of them." },
    events: { value: "LIST", help: "Interventions, as in a link: 5000:merit,9000:reheat." },
    tour: { value: "FILE", help: "A tour to compare with or, with --start tour, to start from." },
    ...OUT_FLAG,
    ...JSON_FLAG,
    ...INPUT_FLAGS,
  },
  settings: keysIn("shared", "method").filter((key) => key !== "instance"),

  async run(given) {
    const { flags } = given;
    const seconds = parseSeconds(flags.seconds);
    const askedWorkers = parseWorkers(flags.workers);
    const { problem, spec } = await openRoute(given);
    if (spec.settings.start === "tour" && flags.tour === undefined) throw refusal("--start tour needs --tour FILE");
    const count = parseRuns(flags.runs ?? "1", spec.settings.seed);
    const edits = openingEdits(spec.events);
    const { cities } = editedProblem(problem, edits);
    const tour = flags.tour === undefined ? null : await openTour(flags.tour, cities);
    // An open route that lacks the ends asked for is refused, as `length` refuses it.
    if (tour) orderedTour(cities, tour, routeAfter(spec.settings, edits, cities.count));
    const specOf = (/** @type {number} */ run) => withSettings({ ...spec, tour }, { seed: spec.settings.seed + run });
    const workers = askedWorkers ?? defaultWorkers([problem.cities]);
    const best = await runAll(problem, { count, specOf, seconds, workers }, given);
    const hint =
      !("json" in flags) && best.result.stop !== "interrupted" && advice(best.result, spec.settings, cities.oneWay);
    if (hint) await written(`  hint        ${hint}\n`);
    if (!("json" in flags)) await written(formatStops(best));
    const hasWholeLink = fitsInLink(best.spec) || (problem.tsplib && !tour);
    if (!hasWholeLink && exportKindOf(flags.out ?? "") !== "run") {
      note("the cities or the tour are too large for a link; --out FILE.json saves a run file to replay");
    }
  },
};
