import { computed, effect } from "@preact/signals";
import { least } from "d3-array";
import { MAX_BOUND_CITIES } from "../../model/cities/catalogue.js";
import { greedyScripts, MAX_REFERENCE_CITIES, REFERENCE_SCRIPT } from "../../model/solve/baselines.js";
import { editsOf, inBackground } from "./background.js";
import { followProof, mayProveSoon, proof, proved } from "./proof.js";
import { runsOf } from "./runner.js";
import { atStart, citiesView, done, settings, spec, view } from "./store.js";

/** What a run is measured against: the optimum, or until that is known, a reference tour and a lower bound. */

/** With more cities, greedy would take the processor from the run, and so waits for its end. */
const MOST_CITIES_FOR_EARLY_GREEDY = 1000;

const greedyRuns = computed(() => (view.value === "watch" ? greedyScripts(runsOf(spec.value).scripts[0]) : []));

/** A proof on symmetrized cities is about their one-way costs, and says nothing of the search's lengths. */
const provedOnSearch = computed(() => (citiesView.value?.symmetrized ? null : proved.value));

const jobs = {
  reference: inBackground(
    "reference",
    (cities) => {
      const isNeeded = (cities.optimum === null || settings.value.overlay === "reference") && !provedOnSearch.value;
      const script = { ...REFERENCE_SCRIPT, settings: { ...REFERENCE_SCRIPT.settings, ...cities.route } };
      const isDue = isNeeded && !mayProveSoon.value && cities.count <= MAX_REFERENCE_CITIES;
      return isDue && { edits: editsOf(cities), scripts: [script] };
    },
    computed(() => String(Boolean(provedOnSearch.value))),
  ),
  bound: inBackground(
    "bound",
    (cities) => {
      const isDue = cities.optimum === null && !proved.value && !mayProveSoon.value;
      return isDue && cities.count <= MAX_BOUND_CITIES && { edits: editsOf(cities), route: cities.route };
    },
    computed(() => String(Boolean(proved.value))),
  ),
  greedy: inBackground(
    "greedy",
    ({ count, edits }) => {
      const isDue = done.value || (!atStart.value && count <= MOST_CITIES_FOR_EARLY_GREEDY);
      const [first] = greedyRuns.value;
      return isDue && first?.events.length === edits && { edits: [], scripts: greedyRuns.value };
    },
    computed(() => JSON.stringify(greedyRuns.value)),
  ),
};

/**
 * The shortest tour that the chained method or the proof has found so far. Like the values below, it is null until
 * there is one for the cities on show.
 */
export const reference = computed(() => {
  const searches = [jobs.reference.progress.value, citiesView.value?.symmetrized ? null : proof.value];
  const found = searches.flatMap((one) => (one?.tour ? [{ tour: one.tour, length: one.length ?? 0 }] : []));
  return least(found, ({ length }) => length) ?? null;
});

/** The published optimum, or else the proved one. */
export const optimum = computed(() => citiesView.value?.optimum ?? provedOnSearch.value?.length ?? null);

const referenceLength = computed(() => reference.value?.length);

/** The Held-Karp bound. */
export const bound = computed(() => jobs.bound.progress.value?.length || null);

/** How the run on show would have ended with no heat. */
export const greedy = computed(() => {
  const progress = jobs.greedy.progress.value;
  return (progress?.done && progress.ending) || null;
});

export const greedyLength = computed(() => greedy.value?.length ?? null);

/** @type {import("@preact/signals").ReadonlySignal<{ kind: "optimum" | "reference" | "bound", length: number } | null>} */
export const baseline = computed(() => {
  const count = citiesView.value?.count ?? 0;
  if (optimum.value) return { kind: "optimum", length: optimum.value };
  if (referenceLength.value) return { kind: "reference", length: referenceLength.value };
  return bound.value && count > MAX_REFERENCE_CITIES ? { kind: "bound", length: bound.value } : null;
});

export function followBaselines() {
  effect(followProof);
  for (const { follow } of Object.values(jobs)) effect(follow);
}
