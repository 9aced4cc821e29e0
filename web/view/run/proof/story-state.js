/** @import { Telling } from "../../../model/proof/story-words.js" */
import { computed, effect, signal } from "@preact/signals";
import { trueLength } from "../../../model/cities/true-cost.js";
import { JOINT, storyOf } from "../../../model/proof/story.js";
import { wordsOf } from "../../../model/proof/story-words.js";
import { STORY_LABELS } from "../../../text/proof-story.js";
import { cityName, formatLength, formatter } from "../../state/format.js";
import { t } from "../../state/language.js";
import { isProving, proof, story } from "../../state/proof.js";
import { citiesView, done, moment } from "../../state/store.js";

/** The story of the proof of the cities on show, and the reader's place in it. */

/** What a proof has reached if it is stopped before it first reports. */
const UNSTARTED = /** @type {const} */ ({
  status: "starting",
  tour: null,
  length: null,
  bound: 0,
  nodes: 0,
  cuts: 0,
  seconds: 0,
});

/** @param {number} length */
export const writeLength = (length) =>
  Number.isFinite(length) ? formatLength(length, citiesView.value ?? { geographic: false }) : "∞";

/** @param {number[]} cities */
export function nameEdge(cities) {
  const names = cities.map((city) => (city === JOINT ? t(STORY_LABELS.toEnd) : cityName(city)));
  return names.join(story.value?.isDirected ? " → " : "–");
}

const yours = computed(() => {
  const side = moment.value?.sides[0];
  return done.value && side ? trueLength(side.state.bestLength, side) : undefined;
});

/** @type {import("@preact/signals").ReadonlySignal<Telling | null>} Null while the proof is under way. */
export const telling = computed(() => {
  if (isProving.value || !citiesView.value) return null;
  const state = proof.value ?? UNSTARTED;
  const told = story.value ?? storyOf(null, state);
  return { story: told, state, formatter: formatter.value, writeLength, nameEdge, yours: yours.value };
});

export const chosenStep = signal(0);
effect(() => {
  if (isProving.value) chosenStep.value = 0;
});

export const stepCount = computed(() => telling.value?.story.steps.length ?? 1);
export const stepIndex = computed(() => Math.min(chosenStep.value, stepCount.value - 1));
export const step = computed(() => telling.value?.story.steps[stepIndex.value] ?? null);
export const words = computed(() => telling.value && wordsOf(stepIndex.value, telling.value));

/** @param {number} steps How many to go forwards, or if negative, back. */
export function turnStep(steps) {
  chosenStep.value = Math.max(0, Math.min(stepCount.value - 1, stepIndex.value + steps));
}
