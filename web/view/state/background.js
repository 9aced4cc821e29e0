/** @import { CitiesView } from "../../model/cities/cities-view.js" */
/** @import { Progress, Task } from "../../worker/background.js" */
import { computed, signal } from "@preact/signals";
import { isEdit } from "../../model/spec/events.js";
import { EngineThread } from "../../worker/spawn.js";
import { sourceOf } from "./runner.js";
import { caughtUp, citiesView, moment, spec, view } from "./store.js";

/** Jobs on the cities on show, which take turns in a worker of their own while the run plays. */

/** A job waits this long before it starts, so that the tour is painted first and a burst of edits starts only one. */
const DELAY_MILLISECONDS = 150;

/**
 * On two processors, a run at full speed and its drawing need both. A job then pauses this many times as long as it
 * works.
 */
const REST_RATIO = navigator.hardwareConcurrency > 2 ? 0 : 8;

const sleep = (/** @type {number} */ milliseconds) => new Promise((resolve) => setTimeout(resolve, milliseconds));

/** @param {number} since When the work began. */
async function rest(since) {
  const until = performance.now() + REST_RATIO * (performance.now() - since);
  while (moment.peek()?.flatOut && performance.now() < until) await sleep(DELAY_MILLISECONDS);
}

/** @type {EngineThread | undefined} */
let thread;

/**
 * @param {string} name
 * @param {(cities: CitiesView) => Task | false} taskFor The work that is wanted now.
 * @param {import("@preact/signals").ReadonlySignal<string>} [variant] What it depends on besides the cities.
 */
export function inBackground(name, taskFor, variant = signal("")) {
  /** @typedef {{ places: Float64Array, variant: string, isStopped?: boolean }} Subject */
  const found = signal(/** @type {(Subject & Progress) | null} */ (null));
  /** @type {Subject | null} */
  let wanted = null;
  /** Whether a subject is still wanted, and has not been stopped. */
  const isLive = (/** @type {Subject} */ subject) => wanted === subject && !subject.isStopped;
  const isOnShow = (/** @type {Subject | null} */ subject) =>
    subject?.places === citiesView.value?.places && subject?.variant === variant.value;

  /**
   * @param {Subject} subject
   * @param {Task} task
   */
  async function compute(subject, task) {
    const source = sourceOf(spec.peek());
    await sleep(DELAY_MILLISECONDS);
    if (!isLive(subject)) return;
    thread ??= new EngineThread();
    const worker = thread;
    await worker.call((api) => api.background.begin(name, source, task));
    while (isLive(subject)) {
      const started = performance.now();
      const progress = await worker.call((api) => api.background.advance(name));
      if (isLive(subject)) found.value = { ...subject, ...progress };
      if (progress.done) break;
      await rest(started);
    }
    // If a later task has taken this name, it frees the job itself.
    if (wanted === subject || !wanted) await worker.call((api) => api.background.drop(name));
  }

  /** Ends the job, and keeps what it has found. */
  function stop() {
    if (!wanted) return;
    wanted.isStopped = true;
    found.value = { ...(isOnShow(found.value) && found.value), ...wanted, done: true };
  }

  function follow() {
    const cities = citiesView.value;
    // Only once the worker has caught up do the cities on show and the spec agree.
    if (!cities || !caughtUp.value || isOnShow(wanted)) return;
    const task = view.value !== "experiment" && taskFor(cities);
    wanted = task ? { places: cities.places, variant: variant.value } : null;
    const subject = wanted;
    if (!task || !subject) return;
    // A failure needs no notice: the page goes on saying that the optimum is unknown.
    compute(subject, task).catch(() => {
      if (wanted === subject) stop();
      thread?.terminate();
      thread = undefined;
    });
  }

  return { follow, stop, progress: computed(() => (isOnShow(found.value) ? found.value : null)) };
}

/** @param {CitiesView} cities */
export function editsOf({ edits }) {
  return spec.peek().events.filter(isEdit).slice(0, edits);
}
