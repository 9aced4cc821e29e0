/** @import { ExportKind } from "../model/export/formats.js" */
/** @import { Problem } from "../model/cities/problem.js" */
/** @import { Solved } from "../model/solve/solve.js" */
/** @import { Spec } from "../model/spec/spec.js" */
/** @import { Flag } from "./arguments.js" */

import { setImmediate as nextTurn } from "node:timers/promises";
import { Instance, SAMPLE_FIELDS, withFreed } from "../../wasm/engine.js";
import { refusal } from "../../wasm/input-error.js";
import { isGeographic } from "../model/cities/catalogue.js";
import { distanceWords } from "../model/cities/distance-words.js";
import { routeAfter } from "../model/cities/route.js";
import { isSymmetrized, trueLength } from "../model/cities/true-cost.js";
import { WRITERS } from "../model/export/data.js";
import { EXPORTS, exportKindOf } from "../model/export/formats.js";
import { checkHasPositions } from "../model/export/geojson.js";
import { checkOnGlobe } from "../model/export/gpx.js";
import { checkIsMatrix } from "../model/export/tsplib.js";
import { makeFormatter } from "../model/format/formatter.js";
import { METHOD_TABLE } from "../model/spec/methods.js";
import { scriptsOf } from "../model/spec/spec.js";
import { STOPS_TEXT } from "../text/stops.js";
import { holdNote } from "./notes.js";
import { clearProgress, showProgress } from "./progress-line.js";
import { checkWritable, writeWhole } from "./write-whole.js";

const ENDINGS = Object.values(EXPORTS)
  .map(({ ending }) => ending)
  .join(", ");

/** @type {Record<string, Flag>} */
export const OUT_FLAG = {
  out: {
    value: "FILE",
    help: "Save the best run: its tour (.tour, .csv, .geojson, .gpx), cities (.tsp, .atsp), picture (.svg, .png), animation (.gif), history (.history.csv) or run file (.json).",
  },
  "keep-columns": {
    help: "Add the input's other columns to a .csv. In any .csv, a row's leg is the distance to the next stop.",
  },
};

/**
 * Gets a run's history by replaying it, so that runs whose history is not saved spend no time on recording.
 * @param {Problem} problem
 * @param {Spec} spec
 */
function historyOf(problem, spec) {
  const [{ settings, events, start }] = scriptsOf(spec);
  const fields = withFreed(new Instance(problem.cities), (instance) =>
    withFreed(instance.startRun(settings, { events, start }), (run) => run.record(Number.POSITIVE_INFINITY)),
  );
  return Array.from({ length: fields.length / SAMPLE_FIELDS.length }, (_, row) =>
    Object(Object.fromEntries(SAMPLE_FIELDS.map((name, i) => [name, fields[row * SAMPLE_FIELDS.length + i]]))),
  );
}

/**
 * The map's modules are loaded only here, since they would slow every command's start.
 * @param {"svg" | "png"} kind
 * @param {Solved} solved
 * @param {Int32Array} tour
 */
async function draw(kind, { result, spec, problem: { cities, turned } }, tour) {
  const { layOut } = await import("../model/export/picture.js");
  const geographic = isGeographic(cities);
  const places = withFreed(new Instance(cities), (instance) => instance.drawing());
  const isCompared = spec.settings.start !== "tour" && spec.tour?.length === cities.count;
  const route = routeAfter(
    spec.settings,
    spec.events.filter(({ at }) => at <= result.iterations),
    cities.count,
  );
  const given = isCompared && spec.tour;
  const own = given ? withFreed(new Instance(cities), (instance) => instance.arrange(given, route)) : undefined;
  const picture = layOut({
    places,
    geographic,
    turned,
    route,
    tour,
    own,
    oneWay: cities.oneWay,
    streets: cities.streets,
  });
  const formatter = makeFormatter("en");
  const length =
    formatter.number(trueLength(result.length, result), { maximumSignificantDigits: 7 }) + (geographic ? " km" : "");
  const total = `${cities.count} ${cities.count === 1 ? "city" : "cities"}: ${length}`;
  const dressing = {
    caption: `${cities.name}, ${total}`,
    names: cities.names,
    colour: METHOD_TABLE[result.method].light,
    scale: (await import("../model/drawing/scale-bar.js")).scaleBar(picture, cities, formatter),
    note: distanceWords(cities)?.sentence,
  };
  if (kind === "svg") return (await import("../model/export/svg.js")).pictureSvg(picture, dressing);
  const { canLetter } = await import("../model/export/lettering.js");
  const caption = canLetter(cities.name) ? dressing.caption : total;
  return (await import("../model/export/png.js")).picturePng(picture, { ...dressing, caption });
}

/**
 * @param {Problem} problem Before any edit.
 * @param {Solved} solved
 */
async function animate(problem, solved) {
  const { animateRun } = await import("../model/playback/animation.js");
  const { englishLook } = await import("../model/export/english-look.js");
  const steps = animateRun(problem, solved.spec, englishLook(solved.problem.cities));
  for (;;) {
    const { done, value } = steps.next();
    if (done) return value.bytes;
    showProgress(() => (value === null ? "replaying the run" : `drawing the animation: ${Math.floor(100 * value)}%`));
    // Node hears of a signal only between turns of its event loop.
    await nextTurn();
  }
}

/**
 * @param {ExportKind | "csvWithColumns"} kind
 * @param {Problem} problem Before any edit.
 * @param {Solved} solved
 */
function render(kind, problem, solved) {
  const tour = Int32Array.from((solved.result.directed ?? solved.result).tour, (city) => city - 1);
  if (kind === "svg" || kind === "png") return draw(kind, solved, tour);
  if (kind === "gif") return animate(problem, solved).finally(clearProgress);
  const history = kind === "history" ? historyOf(problem, solved.spec) : [];
  return WRITERS[kind]({
    spec: solved.spec,
    iteration: solved.result.iterations,
    cities: solved.problem.cities,
    tour,
    history,
  });
}

/**
 * Checks `--out` before any run is made, and returns what writes it, or null if it was not given.
 * @param {import("./arguments.js").Arguments["flags"]} flags
 * @param {Problem} problem
 * @param {string[]} inputs Files that it must not replace.
 */
export function prepareOutput(flags, problem, inputs) {
  const [path, keepsColumns] = [flags.out, "keep-columns" in flags];
  const kind = exportKindOf(path ?? "");
  if (keepsColumns && kind !== "csv") throw refusal("--keep-columns needs --out FILE.csv");
  if (path === undefined) return null;
  if (!kind) throw refusal(`--out picks the format by the file's ending, and "${path}" has none of ${ENDINGS}`);
  if (kind === "geojson") checkHasPositions(problem.cities);
  if (kind === "gpx") checkOnGlobe(problem.cities);
  if (kind === "atsp") checkIsMatrix(problem.cities);
  checkWritable(path, inputs);
  if (kind === "cities" && isSymmetrized(problem.cities)) holdNote(STOPS_TEXT.tspLacksDirections.en);
  if (kind === "cities" && problem.cities.oneWay) holdNote("the costs are one-way, so the .tsp file has TYPE : ATSP");
  if (keepsColumns && !problem.cities.columns) holdNote("these cities have no other columns to keep");
  const writer = keepsColumns ? "csvWithColumns" : kind;
  return async (/** @type {Solved} */ solved) => writeWhole(path, await render(writer, problem, solved));
}
