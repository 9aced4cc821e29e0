/** @import { Settings } from "../../model/settings.js" */
import { PRESETS } from "../../model/presets.js";
import { makeSpec, withSettings } from "../../model/spec.js";
import { navigate, restarted } from "./actions.js";
import { specOfLesson } from "./embedded.js";
import { displaySettings, position, settings, spec } from "./store.js";

/** Moving between views. */

/** The user's own run, which a lesson sets aside. */
let beforeLessons = makeSpec(PRESETS.fitted);

/** @param {number} lesson */
export function openLesson(lesson) {
  if (settings.value.view !== "learn") beforeLessons = withSettings(spec.value, { at: position.value });
  navigate(specOfLesson(lesson, displaySettings()));
}

/** @param {Settings["view"]} view */
export function openView(view) {
  const from = settings.value.view;
  if (view === from) return;
  if (view === "learn") return openLesson(settings.value.lesson);
  if (from === "learn") {
    const at = view === beforeLessons.settings.view ? beforeLessons.settings.at : 0;
    return navigate(
      withSettings(beforeLessons, { ...displaySettings(), lesson: settings.value.lesson, view, at, play: 0 }),
    );
  }
  const keepsRun = view !== "compare" && from !== "compare";
  navigate(keepsRun ? withSettings(spec.value, { view, at: position.value, play: 0 }) : restarted({ view, play: 0 }));
}
