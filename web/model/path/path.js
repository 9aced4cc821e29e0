/** @import { Phrase } from "../../text/phrase.js" */
/** @import { Settings } from "../spec/settings.js" */
/** @import { Spec } from "../spec/spec.js" */
import { isEdit, parseEvents } from "../spec/events.js";
import { isComparison, makeSpec, withSettings } from "../spec/spec.js";
import { FURTHER } from "./further.js";
import { HEAT } from "./heat.js";
import { PAPER } from "./paper.js";

/**
 * The guided path, as data. A scene's name stands for its run in a link, so once released, neither may change.
 *
 * `ask` sets the reader a task or a question, and `tell` says what it showed. `answers` are the predictions on offer.
 * @typedef {{ title: Phrase, ask: Phrase, answers?: Phrase[], tell: Phrase }} SceneText
 *
 * @typedef {object} Scene
 * @property {string} name
 * @property {SceneText} text
 * @property {number} [usual] The index of the answer that is right for most seeds.
 * @property {Partial<Settings>} settings Those of its run, on built-in cities, so that it is the same without TSPLIB.
 * @property {Partial<Settings>} [rival] Where a second run differs from the first.
 * @property {("muted" | "printed" | Settings["method"])[]} [colours] Those of its two runs, if not their methods'.
 * @property {string} [events] As in a link.
 * @property {number[]} [tour] The tour that it starts from.
 * @property {"lab"} [opensIn] Where its link onward leads, if not to Watch or Compare.
 *
 * @typedef {{ title: Phrase, scenes: Scene[] }} Chapter
 */

/** @type {Chapter[]} */
export const CHAPTERS = [HEAT, PAPER, FURTHER];

export const SCENES = CHAPTERS.flatMap(({ scenes }) => scenes);

/** @param {string} name */
export function sceneNamed(name) {
  return SCENES.find((scene) => scene.name === name);
}

/**
 * The scene that these settings put on show, if any.
 * @param {Settings} settings
 */
export function sceneOf({ view, scene }) {
  return view === "learn" ? sceneNamed(scene) : undefined;
}

/**
 * @param {Scene} scene
 * @param {Partial<Settings>} [changes]
 */
export function sceneSpec({ name, settings, rival = {}, events = "", tour }, changes = {}) {
  return makeSpec(
    { ...settings, ...(tour && { start: "tour" }), ...changes, view: "learn", scene: name },
    { rival, events: parseEvents(events), tour: tour ? Int32Array.from(tour) : null },
  );
}

/**
 * Whether the spec has the scene's own cities, as a round trip.
 * @param {Spec} spec
 * @param {Scene} scene
 */
export function fitsScene({ settings, events }, scene) {
  const { instance, layout, route } = sceneSpec(scene).settings;
  return (
    settings.instance === instance && settings.layout === layout && settings.route === route && !events.some(isEdit)
  );
}

/**
 * A scene's run as it stands, in the view that has all the controls for it.
 * @param {Spec} spec
 */
export function leavingScene(spec) {
  const view = sceneOf(spec.settings)?.opensIn ?? (isComparison(spec) ? "compare" : "watch");
  return withSettings(spec, { view, scene: "" });
}
