import { computed, signal } from "@preact/signals";
import { MAX_PROOF_CITIES } from "../../model/cities/catalogue.js";
import { UNASKED_PROOF } from "../../model/solve/baselines.js";
import { withSettings } from "../../model/spec/spec.js";
import { navigate } from "./actions.js";
import { editsOf, inBackground } from "./background.js";
import { citiesView, position, spec } from "./store.js";

/** The proof of the optimum of the cities on show. It is found apart from the run, and never changes it. */

/** An unasked proof has the background worker to itself for this long, since it will probably make the rest needless. */
const HEAD_START_SECONDS = 0.5;

/** The user's latest request. It lapses when other cities come on show. */
const request = signal(/** @type {{ places?: Float64Array, number: number }} */ ({ number: 0 }));
const attempt = computed(() => (request.value.places === citiesView.value?.places ? request.value.number : 0));

export const isAsked = computed(() => attempt.value > 0);

const isDue = computed(() => isAsked.value || (citiesView.value?.count ?? 0) <= UNASKED_PROOF.mostCities);

const job = inBackground(
  "proof",
  (cities) => {
    const seconds = isAsked.value ? undefined : UNASKED_PROOF.seconds;
    return isDue.value && { edits: editsOf(cities), route: cities.route, proof: { seconds } };
  },
  computed(() => String(attempt.value)),
);

export const followProof = job.follow;
export const stopProof = job.stop;

/** How far the proof has got. It is null until there is something to tell of the cities on show. */
export const proof = computed(() => job.progress.value?.proof ?? null);

export const story = computed(() => job.progress.value?.story ?? null);

export const isProving = computed(() => isDue.value && !job.progress.value?.done);

export const mayProveSoon = computed(
  () => isProving.value && !isAsked.value && (proof.value?.seconds ?? 0) < HEAD_START_SECONDS,
);

/** Null until the checker has passed the proof. Then its `length` and `tour` are null if there is no route at all. */
export const proved = computed(() => (proof.value?.status === "proved" ? proof.value : null));

export const canProve = computed(() => !proved.value && (citiesView.value?.count ?? Infinity) <= MAX_PROOF_CITIES);

/** Starts a proof that has no time limit. */
export function startProof() {
  request.value = { places: citiesView.value?.places, number: request.value.number + 1 };
}

/** @param {boolean} isShown Whether "Show why" takes the place of the run, which is paused where it is. */
export function showProof(isShown) {
  navigate(withSettings(spec.value, { proof: Number(isShown), at: position.value, play: 0 }));
}
