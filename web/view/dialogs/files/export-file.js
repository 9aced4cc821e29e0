/** @import { ExportKind } from "../../../model/export/formats.js" */
/** @import { EngineThread } from "../../../worker/spawn.js" */
/** @import { Moment } from "../../../model/playback/session.js" */

import { proxy } from "comlink";
import outline from "../../../../instances/outline.json" with { type: "json" };
import { distanceWords } from "../../../model/cities/distance-words.js";
import { trueLength } from "../../../model/cities/true-cost.js";
import { scaleBar } from "../../../model/drawing/scale-bar.js";
import { layOut } from "../../../model/export/picture.js";
import { pictureSvg } from "../../../model/export/svg.js";
import { asPlayed } from "../../../model/lab/race.js";
import { singleRuns } from "../../../model/solve/solve.js";
import { endsHeld, isEdit } from "../../../model/spec/events.js";
import { METHOD_TABLE } from "../../../model/spec/methods.js";
import { rivalSettings, withSettings } from "../../../model/spec/spec.js";
import { EXPORT_TEXT } from "../../../text/file-dialogs.js";
import { STOPS_TEXT } from "../../../text/stops.js";
import { withThread } from "../../../worker/spawn.js";
import { pngOf } from "../../run/pictures/picture-file.js";
import { cityNames } from "../../state/city-names.js";
import { formatLength, formatter, instanceTitle, methodTitle } from "../../state/format.js";
import { language, locale, t } from "../../state/language.js";
import { snapshot, sourceOf } from "../../state/runner.js";
import { sharedSpec } from "../../state/store.js";

/**
 * What a side's best tour really costs, in words for a caption.
 * @param {Moment["sides"][number]} side
 * @param {Moment["citiesView"]} citiesView
 */
export function describeBest(side, citiesView) {
  return side.forbidden ? t(STOPS_TEXT.noRoad) : formatLength(trueLength(side.state.bestLength, side), citiesView);
}

/**
 * @param {Moment} moment
 * @param {number} side
 */
function svgOf({ citiesView, sides }, side) {
  const { state, bestTour } = sides[side];
  const settings = side === 0 ? sharedSpec.value.settings : rivalSettings(sharedSpec.value);
  const caption = t(EXPORT_TEXT.caption, {
    title: instanceTitle(citiesView.name, citiesView.count),
    length: describeBest(sides[side], citiesView),
    method: methodTitle(state.method, settings),
    seed: settings.seed,
  });
  const picture = layOut({ ...citiesView, tour: bestTour, own: citiesView.own?.tour });
  return pictureSvg(picture, {
    caption,
    names: cityNames.value,
    colour: METHOD_TABLE[state.method].light,
    scale: scaleBar(picture, citiesView, formatter.value),
    note: distanceWords(citiesView, language.value)?.sentence,
  });
}

/** A run that has not ended after this long is cut short, though never before the iteration on show. */
const MOST_ANIMATED_SECONDS = 20;

/**
 * A side's whole run as a GIF.
 * @param {Moment} moment
 * @param {number} side
 * @param {{ thread: EngineThread, onProgress: (share: number) => void }} work Ending the thread cancels it.
 */
export function animationOf({ citiesView, sides }, side, { thread, onProgress }) {
  const spec = singleRuns(asPlayed(sharedSpec.value))[side];
  // A held temperature lasts as long as the user likes, so that animation ends at the moment on show.
  const limit = { iteration: sides[side].state.iteration, seconds: endsHeld(spec.events) ? 0 : MOST_ANIMATED_SECONDS };
  const titles = [citiesView.name, ""].map((name) => instanceTitle(name, citiesView.count));
  const names = spec.events.some(isEdit) ? null : cityNames.value;
  const look = { language: language.value, locale: locale.value, titles, names, outline };
  return thread.call((api) => api.animate({ source: sourceOf(spec), spec, limit }, look, proxy(onProgress)));
}

/**
 * One export of the run as it stands, which must be paused: its cities, tour and history are fetched apart.
 * @param {Exclude<ExportKind, "gif"> | "csvWithColumns"} kind
 * @param {Moment} moment
 * @param {number} side
 */
export async function exportContent(kind, moment, side) {
  if (kind === "svg") return svgOf(moment, side);
  if (kind === "png") return pngOf(svgOf(moment, side));
  const taken = await snapshot();
  if (!taken) throw new Error("no run");
  const spec = withSettings(asPlayed(sharedSpec.value), { projector: 0 });
  const outcome = {
    spec,
    iteration: moment.sides[side].state.iteration,
    cities: taken.problem.cities,
    tour: moment.sides[side].bestTour,
    history: taken.histories[side],
  };
  return withThread((thread) => thread.call((api) => api.files.write(kind, outcome)));
}
