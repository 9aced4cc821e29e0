/** @import { ExportKind } from "../model/export/formats.js" */
/** @import { Problem } from "../model/cities/problem.js" */
/** @import { Solved } from "../model/solve/solve.js" */
/** @import { Spec } from "../model/spec/spec.js" */
/** @import { Flag } from "./arguments.js" */

import { Instance, SAMPLE_FIELDS, withFreed } from "../../wasm/engine.js";
import { refusal } from "../../wasm/input-error.js";
import { isGeographic } from "../model/cities/catalogue.js";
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
import { checkWritable, writeWhole } from "./write-whole.js";

const ENDINGS = Object.values(EXPORTS)
  .map(({ ending }) => ending)
  .join(", ");

/** @type {Record<string, Flag>} */
export const OUT_FLAG = {
  out: {
    value: "FILE",
    help: "Save the best run: its tour (.tour, .csv, .geojson, .gpx), cities (.tsp, .atsp), picture (.svg, .png), history (.history.csv) or run file (.json).",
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
  const colour = METHOD_TABLE[result.method].light;
  if (kind === "png") return (await import("../model/export/png.js")).picturePng(picture, colour);
  const length =
    makeFormatter("en").number(trueLength(result.length, result), { maximumSignificantDigits: 7 }) +
    (geographic ? " km" : "");
  const caption = `${cities.name}, ${cities.count} ${cities.count === 1 ? "city" : "cities"}: ${length}`;
  return (await import("../model/export/svg.js")).pictureSvg(picture, { caption, names: cities.names, colour });
}

/**
 * @param {ExportKind} kind
 * @param {Problem} problem Before any edit.
 * @param {Solved} solved
 */
function render(kind, problem, solved) {
  const tour = Int32Array.from((solved.result.directed ?? solved.result).tour, (city) => city - 1);
  if (kind === "svg" || kind === "png") return draw(kind, solved, tour);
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
 * Checks `--out` before any run is made, and returns what writes it.
 * @param {string} path
 * @param {Problem} problem
 * @param {string[]} inputs Files that it must not replace.
 */
export function prepareOutput(path, problem, inputs) {
  const kind = exportKindOf(path);
  if (!kind) throw refusal(`--out picks the format by the file's ending, and "${path}" has none of ${ENDINGS}`);
  if (kind === "geojson") checkHasPositions(problem.cities);
  if (kind === "gpx") checkOnGlobe(problem.cities);
  if (kind === "atsp") checkIsMatrix(problem.cities);
  checkWritable(path, inputs);
  if (kind === "cities" && isSymmetrized(problem.cities)) holdNote(STOPS_TEXT.tspLacksDirections.en);
  if (kind === "cities" && problem.cities.oneWay) holdNote("the costs are one-way, so the .tsp file has TYPE : ATSP");
  return async (/** @type {Solved} */ solved) => writeWhole(path, await render(kind, problem, solved));
}
