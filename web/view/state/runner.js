/** @import { FormulaKey } from "../../../wasm/types.js" */
/** @import { Spec } from "../../model/spec/spec.js" */
/** @import { Order } from "../../worker/player.js" */
import { batch, computed, effect, untracked } from "@preact/signals";
import { InputError, messageOf } from "../../../wasm/input-error.js";
import { tsplibEntry } from "../../model/cities/catalogue.js";
import { asPlayed } from "../../model/lab/race.js";
import { FORMULA_KEYS } from "../../model/spec/formulas.js";
import { inspectorOf } from "../../model/spec/overlays.js";
import { DEFAULTS, keysIn, pick } from "../../model/spec/settings.js";
import { makeSpec, OWN, scriptsOf, withSettings } from "../../model/spec/spec.js";
import { FORMULA_TEXT } from "../../text/formulas.js";
import { FAULT_TEXT } from "../../text/page.js";
import { NEVER_COOLS } from "../../text/settings.js";
import { Connection } from "./connection.js";
import { packedTsplib } from "./embedded.js";
import { shelve } from "./lab-work.js";
import { fatal, moment, notify, playing, position, spec } from "./store.js";

/** Sends the worker the run that the store describes. If that run fails, it falls back to one that works. */

/** @type {Connection | null} */
let connection = null;
/** @typedef {{ spec: Spec, at: number }} Shown */

/** @type {Shown | null} The last run that came on show, and the one before it. */
let shown = null;
/** @type {Shown | null} */
let shownBefore = null;

/**
 * @param {Spec} a
 * @param {Spec} b
 */
function haveSameCities(a, b) {
  const { instance, layout } = a.settings;
  return instance === b.settings.instance && (instance === OWN ? a.cities === b.cities : layout === b.settings.layout);
}

/** @param {Spec} next */
export function sourceOf({ settings, cities }) {
  const tsplib = packedTsplib(tsplibEntry(settings.instance)?.name ?? "");
  return { settings, cities: settings.instance === OWN ? cities : null, tsplib };
}

/** @param {Spec} next */
export function runsOf(next) {
  // Presentation is left out, so that the worker sees no change where there is none to the run.
  const scripts = scriptsOf(asPlayed(next)).map((script) => ({
    ...script,
    settings: { ...DEFAULTS, ...pick(script.settings, keysIn("shared", "method")) },
  }));
  return { scripts, ownTour: next.tour };
}

/**
 * @param {Spec} a
 * @param {Spec} b
 */
function areSameRun(a, b) {
  return haveSameCities(a, b) && JSON.stringify(runsOf(a)) === JSON.stringify(runsOf(b));
}

/** @param {import("../../worker/player.js").Frame} frame */
function noteShown({ sides }) {
  if (sides.some(({ state }) => state.neverCools)) notify({ phrase: NEVER_COOLS });
  if (shown && !haveSameCities(shown.spec, spec.value)) shownBefore = shown;
  shown = { spec: spec.value, at: position.value };
}

/** Why a formula has stopped a run on show. It is compared as text, since every frame brings a new copy. */
const formulaFault = computed(() => JSON.stringify(moment.value?.sides.find(({ state }) => state.fault)?.state.fault));

effect(() => {
  const fault = formulaFault.value;
  if (fault) untracked(() => notify({ phrase: FORMULA_TEXT.stopped, cause: JSON.parse(fault) }));
});

/**
 * Puts a run on show.
 * @param {Spec} next
 * @param {{ at: number, playing: boolean }} transport
 */
export function show(next, transport) {
  const source = connection && haveSameCities(spec.value, next) ? undefined : sourceOf(next);
  if (shown) shown = haveSameCities(shown.spec, spec.value) ? { ...shown, at: position.value } : shown;
  batch(() => {
    spec.value = next;
    try {
      connection ??= new Connection(recover, noteShown);
    } catch (error) {
      fatal.value = { phrase: FAULT_TEXT.noWorker, values: { detail: String(error) } };
    }
    const { speed, overlay } = next.settings;
    // A scene of the guided path draws the inspector's numbers in its own way.
    const inspect = next.settings.scene ? next.settings.inspect : inspectorOf(next.settings);
    order({ ...(source && { source }), runs: runsOf(next), speed, overlay, inspect, ...transport });
  });
}

/** @param {Omit<Order, "revision">} changes */
export function order(changes) {
  batch(() => {
    playing.value = changes.playing ?? playing.value;
    position.value = changes.at ?? position.value;
    connection?.order(changes);
  });
}

/**
 * Rejects with an InputError if the engine cannot read this formula.
 * @param {FormulaKey} key
 * @param {string} text
 */
export async function checkFormula(key, text) {
  await connection?.call((api) => api.checkFormula(key, text));
}

export async function stopsOnShow() {
  return (await connection?.call((api) => api.player.stops())) ?? null;
}

/** The cities with their edits, and every sample so far; null if nothing is on show. */
export async function snapshot() {
  return (await connection?.call((api) => api.player.snapshot())) ?? null;
}

/**
 * A run to show in place of the one that failed: an earlier run, or this one made simpler. Null if there is none.
 * @param {boolean} wasRefused Whether the engine named a fault in the input.
 */
function fallback(wasRefused) {
  const failed = spec.value;
  const { settings, events, tour } = failed;
  const candidates = [shown, shownBefore].filter(
    (run) => run && run.spec !== failed && (wasRefused || !haveSameCities(run.spec, failed)),
  );
  [shown, shownBefore] = [null, null];
  if (candidates[0]) return candidates[0];
  if (wasRefused && (events.length > 0 || tour)) {
    return { spec: withSettings({ ...failed, events: [], tour: null }, { start: "random" }), at: 0 };
  }
  if (wasRefused && (settings.first !== "any" || settings.last !== "any")) {
    return { spec: withSettings(failed, { first: "any", last: "any" }), at: 0 };
  }
  const plain = makeSpec(pick(settings, keysIn("presentation", "experiment")));
  if (wasRefused && settings.instance !== DEFAULTS.instance) {
    return { spec: withSettings({ ...failed, cities: null }, { instance: DEFAULTS.instance }), at: 0 };
  }
  return areSameRun(failed, plain) ? null : { spec: plain, at: 0 };
}

/**
 * Goes back to an earlier run, in the language, theme and speed that the user has chosen since.
 * @param {Shown} earlier
 */
function returnTo(earlier) {
  const chosen = pick(spec.value.settings, ["lang", "theme", "projector", "speed"]);
  show(withSettings(earlier.spec, chosen), { at: earlier.at, playing: false });
}

/**
 * If the engine has refused a formula, shows the same run without it, and a notice that keeps its text.
 * @param {InputError} error
 */
function leaveOutFormula(error) {
  const failed = spec.value;
  const key = FORMULA_KEYS.find((name) => name === error.values[0]);
  const text = key && (failed.settings[key] || failed.rival[key]);
  if (!key || !text) return false;
  notify({ phrase: FORMULA_TEXT.leftOut, values: { key, text }, cause: messageOf(error) });
  if (failed.settings.view === "lab") shelve({ [key]: "" });
  const rival = { ...failed.rival, [key]: "" };
  show(failed.settings[key] ? withSettings(failed, { [key]: "" }) : { ...failed, rival }, { at: 0, playing: false });
  return true;
}

/** @param {unknown} error */
function recover(error) {
  connection = null;
  if (error instanceof InputError && leaveOutFormula(error)) return;
  const detail = error instanceof Error ? error.message : String(error);
  const next = fallback(error instanceof InputError);
  if (!next) {
    fatal.value = { phrase: FAULT_TEXT.noWorker, values: { detail } };
    return;
  }
  if (error instanceof InputError) notify({ phrase: FAULT_TEXT.refused, cause: messageOf(error) });
  else
    notify({ phrase: /memory|alloc/i.test(detail) ? FAULT_TEXT.outOfMemory : FAULT_TEXT.crashed, values: { detail } });
  returnTo(next);
}

/** Abandons a slow set-up, and goes back to what was on show before it. */
export function cancelSetUp() {
  connection?.close();
  connection = null;
  const isShown = shown && areSameRun(shown.spec, spec.value);
  const next = isShown
    ? { spec: spec.value, at: 0 }
    : (shown ?? { spec: makeSpec(pick(spec.value.settings, keysIn("presentation"))), at: 0 });
  returnTo(next);
}
