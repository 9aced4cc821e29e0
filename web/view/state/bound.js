/** @import { CitiesView } from "../../model/playback/cities-view.js" */
import { computed, effect, signal } from "@preact/signals";
import { MAX_BOUND_CITIES } from "../../model/catalogue.js";
import { isEdit } from "../../model/events.js";
import { EngineThread } from "../../worker/spawn.js";
import { sourceOf } from "./runner.js";
import { citiesView, settled, spec, view } from "./store.js";

/** The Held-Karp bound of cities whose optimum is unknown, found in a worker of its own while the run plays. */

/** Lets the tour be painted first, and a burst of edits end. */
const DELAY_MILLISECONDS = 150;

const found = signal({ places: /** @type {Float64Array | null} */ (null), bound: 0 });

/** Null until there is one for the very cities on show. */
export const bound = computed(() =>
  found.value.places === citiesView.value?.places && found.value.bound > 0 ? found.value.bound : null,
);

/** @type {EngineThread | undefined} */
let thread;
/** @type {Float64Array | undefined} */
let wanted;

/** @param {CitiesView} cities */
async function compute({ places, edits }) {
  const source = sourceOf(spec.peek());
  const made = spec.peek().events.filter(isEdit).slice(0, edits);
  await new Promise((resolve) => setTimeout(resolve, DELAY_MILLISECONDS));
  if (wanted !== places) return;
  thread ??= new EngineThread();
  await thread.call((api) => api.lowerBound.begin(source, made));
  while (wanted === places) {
    const reached = await thread.call((api) => api.lowerBound.advance());
    if (wanted === places) found.value = { places, bound: reached.bound };
    if (reached.done) return;
  }
}

export function followBound() {
  effect(() => {
    const cities = citiesView.value;
    // Only once settled do `citiesView` and the spec describe the same cities.
    if (!cities || !settled.value || view.value === "experiment" || wanted === cities.places) return;
    wanted = cities.places;
    if (cities.optimum !== null || cities.count > MAX_BOUND_CITIES) return;
    // The page is whole without a bound: it goes on saying that the optimum is unknown.
    compute(cities).catch(() => {
      thread?.terminate();
      thread = undefined;
    });
  });
}
