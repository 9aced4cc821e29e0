/** @import { Cities, Intervention, Method, RunEvent } from "../../../wasm/types.js" */
/** @import { Settings } from "../../model/spec/settings.js" */
/** @import { Spec } from "../../model/spec/spec.js" */
import { batch } from "@preact/signals";
import { carryTour } from "../../model/cities/own-tour.js";
import { CLOSED, endsKept } from "../../model/cities/route.js";
import { asOpeningEdits, isEdit, openingEdits, sharedPrefix, withEvent } from "../../model/spec/events.js";
import { FORMULA_KEYS, formulasFor } from "../../model/spec/formulas.js";
import { METHOD_TABLE } from "../../model/spec/methods.js";
import { PRESETS } from "../../model/spec/presets.js";
import { keysIn, MAX_SEED, pick } from "../../model/spec/settings.js";
import { isComparison, makeSpec, OWN, rivalSettings, withSettings } from "../../model/spec/spec.js";
import { FORMULA_TEXT } from "../../text/formulas.js";
import { t } from "./language.js";
import { order, show } from "./runner.js";
import {
  citiesView,
  displaySettings,
  done,
  method,
  navigations,
  notices,
  notify,
  playing,
  position,
  settings,
  spec,
} from "./store.js";
import { hasStepped, isAtStep } from "./tools.js";

/**
 * What the user can do to a run. Starting another run adds an entry to the browser's history, and other actions do not.
 */

/**
 * Goes to another run or view, at the spec's own `at` and `play`.
 * @param {Spec} next
 */
export function navigate(next) {
  batch(() => {
    navigations.value++;
    notices.value = [];
    show(next, { at: next.settings.at, playing: next.settings.play === 1 && next.settings.view !== "experiment" });
  });
}

/**
 * The present spec with other events. The user's tour and the route's ends follow the cities through the change.
 * @param {RunEvent[]} events
 * @returns {Spec}
 */
function specWith(events) {
  const { tour, events: before } = spec.value;
  const [earlier, later] = [before, events].map(asOpeningEdits);
  const kept = earlier.slice(0, sharedPrefix(earlier, later));
  const count = kept.length < earlier.length && citiesView.value?.uneditedCount;
  const ends = count ? endsKept(settings.value, count, kept) : {};
  const carried = tour && carryTour(tour, openingEdits(before), openingEdits(events));
  return withSettings({ ...spec.value, events, tour: carried }, ends);
}

/**
 * The present run, back at its start. Edits of the cities are kept and other interventions are dropped. It begins with
 * the method that is now in charge, and with the formulas that its method takes.
 * @param {Partial<Settings>} [changes]
 */
export function restarted(changes = {}) {
  const first = isComparison(spec.value) ? settings.value.method : method.value;
  const next = specWith(asOpeningEdits(spec.value.events));
  const formulas = formulasFor(next.settings, changes.method ?? first);
  return withSettings(next, { ...formulas, method: first, at: 0, play: Number(playing.value), ...changes });
}

export function restart() {
  // A lesson's events belong to the lesson, so a restart keeps them.
  if (settings.value.view === "learn") order({ at: 0, playing: false });
  else show(restarted(), { at: 0, playing: false });
}

/** @param {Partial<Settings>} changes Settings that shape the run, which starts again. */
export function changeSettings(changes) {
  const otherCities = "instance" in changes || "layout" in changes;
  const next = restarted(changes);
  navigate(
    otherCities ? withSettings({ ...next, events: [], tour: null }, { ...CLOSED, start: "random", play: 0 }) : next,
  );
}

/**
 * Changes one side of a comparison and leaves the other as it is. Outside one, there is only side 0.
 * @param {number} side
 * @param {Partial<Settings>} changes
 */
export function changeSide(side, changes) {
  if (!isComparison(spec.value) || "instance" in changes || "layout" in changes) return changeSettings(changes);
  const other = rivalSettings(spec.value);
  const changed = side === 1 && { ...formulasFor(other, changes.method ?? other.method), ...changes };
  const rival = pick({ ...other, ...changed }, keysIn("method"));
  navigate({ ...restarted(side === 0 ? changes : pick(changes, keysIn("shared"))), rival });
}

/** @param {Partial<Settings>} changes */
export function changeBothSides(changes) {
  const next = restarted(changes);
  navigate(isComparison(next) ? { ...next, rival: { ...next.rival, ...changes } } : next);
}

/** @param {Partial<Settings>} changes Settings that leave the run alone. */
export function changePresentation(changes) {
  spec.value = withSettings(spec.value, changes);
  if (changes.speed !== undefined) order({ speed: changes.speed });
  if (changes.overlay) order({ overlay: changes.overlay });
}

/** Compare and the Lab take any cities. From any other view, new cities open in Watch. */
export function viewForNewCities() {
  const { view } = settings.value;
  return view === "compare" || view === "lab" ? view : "watch";
}

/**
 * Replaces the cities with the user's own. A scene's or a lesson's settings stay behind with it.
 * @param {Cities} cities
 * @param {Partial<Settings>} [changes]
 */
export function openCities(cities, changes = {}) {
  /** @type {Partial<Settings>} */
  const fresh = { ...CLOSED, instance: OWN, start: "random", play: 0, proof: 0, view: viewForNewCities(), ...changes };
  const isLearning = settings.value.view === "learn";
  const next = isLearning ? makeSpec({ ...PRESETS.fitted, ...displaySettings(), ...fresh }) : restarted(fresh);
  navigate({ ...next, cities, events: [], tour: null });
}

/**
 * Shows a tour of the cities as they now stand, to compare with or to start from; null removes it.
 * @param {Int32Array | null} tour
 * @param {Settings["start"]} [start]
 */
export function setOwnTour(tour, start = "random") {
  const { events } = spec.value;
  const edits = events.filter((event) => isEdit(event) && event.at <= position.value);
  if (start === settings.value.start && start === "random" && edits.every(({ at }) => at === 0)) {
    show({ ...spec.value, tour }, { at: position.value, playing: playing.value });
  } else {
    const { first, last } = specWith(edits).settings;
    navigate({ ...restarted({ start, play: 0, first, last }), events: asOpeningEdits(edits), tour });
  }
}

/** @param {Partial<Settings>} [changes] */
export function nextSeed(changes = {}) {
  const seed = (settings.value.seed + 1) % (MAX_SEED + 1);
  if (settings.value.view === "learn")
    navigate(withSettings(spec.value, { seed, at: 0, play: Number(playing.value), ...changes }));
  else changeSettings({ seed, ...changes });
}

/**
 * Acts on the run at the moment on show. A run that had ended carries on.
 * @param {Intervention} intervention
 */
export function intervene(intervention) {
  const at = isComparison(spec.value) ? 0 : position.value;
  const events = withEvent(spec.value.events, { ...intervention, at }, settings.value.method);
  show(specWith(events), { at, playing: playing.value || (done.value && at > 0) });
}

/** Takes back the last edit of the cities, and whatever was done after it. */
export function undoEdit() {
  const { events } = spec.value;
  const last = events.findLastIndex(isEdit);
  if (last >= 0)
    show(specWith(events.slice(0, last)), { at: Math.min(position.value, events[last].at), playing: false });
}

/**
 * A formula that the method does not take is named in a notice, which keeps its text.
 * @param {Method} chosen
 */
export function chooseMethod(chosen, side = 0) {
  const before = side === 0 ? settings.value : rivalSettings(spec.value);
  if (position.value === 0 || done.value || isComparison(spec.value)) changeSide(side, { method: chosen });
  else intervene({ kind: "switch", method: chosen });
  const taken = formulasFor(before, chosen);
  for (const key of FORMULA_KEYS.filter((name) => before[name] !== taken[name])) {
    const values = { method: t(METHOD_TABLE[chosen].name), key, text: before[key] };
    notify({ phrase: FORMULA_TEXT.notTaken, values });
  }
}

export function togglePlay() {
  order(done.value ? { at: 0, playing: true } : { playing: !playing.value });
}

/** @param {number} iteration */
export function seek(iteration) {
  isAtStep.value = false;
  order({ at: Math.max(0, iteration), playing: false });
}

/** @param {number} count */
export function stepBy(count) {
  hasStepped.value = true;
  isAtStep.value = true;
  order({ at: Math.max(0, position.value + count), playing: false });
}

/** @param {"accepted" | "uphill"} move */
export function stepTo(move) {
  hasStepped.value = true;
  isAtStep.value = true;
  order({ at: position.value, move, playing: false });
}
