/** @import { Message } from "../../../wasm/input-error.js" */
/** @import { Method } from "../../../wasm/types.js" */
/** @import { Answer, Question } from "../../model/landscape/survey.js" */
/** @import { Outline } from "../../model/landscape/terrain.js" */
/** @import { Moment } from "../../model/playback/session.js" */
import { batch, computed, effect, signal } from "@preact/signals";
import { messageOf } from "../../../wasm/input-error.js";
import { isOpen } from "../../model/cities/route.js";
import { DROP_KINDS, dropSettings } from "../../model/landscape/drop.js";
import { isEdit } from "../../model/spec/events.js";
import { LANDSCAPE_CITIES, LANDSCAPE_METHODS } from "../../model/spec/landscape-scope.js";
import { isComparison } from "../../model/spec/spec.js";
import { EngineThread } from "../../worker/spawn.js";
import { reducedMotion } from "./appearance.js";
import { runsOf, sourceOf } from "./runner.js";
import { caughtUp, citiesView, moment, playing, settings, spec, view } from "./store.js";

/**
 * The landscape of the run being shown, computed in a worker of its own. One request is in flight at a time, and only
 * the latest is sent next.
 */

/** With reduced motion, the ball and the bars are updated only this often. */
const STILL_MILLISECONDS = 700;

export const showsLandscape = computed(
  () => settings.value.landscape !== "off" && view.value !== "experiment" && !isComparison(spec.value),
);

const method = computed(() => moment.value?.sides[0].state.method);

/** Why the run on show has no landscape. */
export const obstacle = computed(() => {
  if (!citiesView.value || !method.value) return null;
  const { count, oneWay } = citiesView.value;
  if (oneWay) return "oneWay";
  if (count < LANDSCAPE_CITIES.fewest || count > LANDSCAPE_CITIES.most) return "cities";
  if (isOpen(citiesView.value.route)) return "route";
  return LANDSCAPE_METHODS.includes(method.value) ? null : "method";
});

/** @typedef {{ places: Float64Array, method: Method }} Subject */

const found = signal(/** @type {(Subject & Answer & { outline: Outline }) | null} */ (null));

/**
 * The worker's latest answer. Unless `isCurrent` is true, it is about the previous cities or method.
 */
export const latestAnswer = computed(() => (showsLandscape.value && !obstacle.value ? found.value : null));
export const outline = computed(() => latestAnswer.value?.outline ?? null);
export const isCurrent = computed(
  () =>
    latestAnswer.value !== null &&
    latestAnswer.value.places === citiesView.value?.places &&
    latestAnswer.value.method === method.value,
);

/** @type {import("@preact/signals").Signal<Message | null>} */
export const failure = signal(null);

/** @type {import("@preact/signals").Signal<number | null>} The valley under the pointer, or with the focus. */
export const hovered = signal(null);

/** The valley whose tour is on the map: the one hovered or, while the run is paused, the one chosen in the link. */
export const pointed = computed(() => {
  const index = hovered.value ?? (playing.value ? -1 : settings.value.valley - 1);
  return isCurrent.value && settings.value.landscape === "valleys" && outline.value?.valleys[index] ? index : null;
});

const script = computed(() => runsOf(spec.value).scripts[0]);

/**
 * @param {Moment} now
 * @returns {Question}
 */
function questionOf({ sides: [{ state, tour }] }) {
  const { landscape, drop } = settings.value;
  const wantsHistogram = landscape === "visits";
  const kinds = wantsHistogram ? [] : DROP_KINDS.filter((kind) => drop.includes(kind));
  const from = script.value.events[state.eventsApplied - 1]?.at;
  return {
    ball: { tour, length: state.length, temperature: state.temperature },
    drops: kinds.map((kind) => [kind, dropSettings(kind, { ...script.value.settings, method: state.method })]),
    wantsHistogram,
    hold: wantsHistogram && state.held ? { script: script.value, from, to: state.iteration } : null,
  };
}

/** @type {EngineThread | undefined} */
let thread;
/** @type {(Subject & { outline: Outline }) | null} The landscape that the worker holds. */
let opened = null;
/** @type {(Subject & { question: Question, spec: typeof spec.value, edits: number }) | null} */
let wanted = null;
let isAsking = false;

async function ask() {
  thread ??= new EngineThread();
  for (let asked = wanted; asked; asked = wanted) {
    wanted = null;
    const { places, method, question, spec, edits } = asked;
    if (opened?.places !== places || opened.method !== method) {
      const made = spec.events.filter(isEdit).slice(0, edits);
      opened = {
        places,
        method,
        outline: await thread.call((api) => api.landscape.open(sourceOf(spec), made, method)),
      };
    }
    const answer = { ...opened, ...(await thread.call((api) => api.landscape.answer(question))) };
    batch(() => {
      found.value = answer;
      failure.value = null;
    });
    if (answer.pending && latestAnswer.peek()) wanted ??= asked;
    else if (reducedMotion.peek() && playing.peek()) await new Promise((wake) => setTimeout(wake, STILL_MILLISECONDS));
  }
}

/** Keeps `latestAnswer` up to date until the function that it returns is called. */
export function followLandscape() {
  const stop = effect(() => {
    const now = moment.value;
    // The moment and the spec agree only once the playback worker has caught up.
    if (!now || !caughtUp.value || obstacle.value || !showsLandscape.value) return;
    const { places, edits } = now.citiesView;
    wanted = { places, edits, method: now.sides[0].state.method, question: questionOf(now), spec: spec.value };
    if (isAsking) return;
    isAsking = true;
    ask()
      .catch((error) => {
        thread?.terminate();
        [thread, opened] = [undefined, null];
        failure.value = messageOf(error);
      })
      .finally(() => {
        isAsking = false;
      });
  });
  return () => {
    stop();
    found.value = null;
    hovered.value = null;
  };
}
