/** @import { Scene } from "./paint.js" */
import { computed } from "@preact/signals";
import { sideColours } from "../side-colours.js";
import { palette, reducedMotion } from "../state/appearance.js";
import { moment, playing, settings } from "../state/store.js";
import { showsBest } from "./paint.js";
import { draft, explanation, tool } from "./stage-state.js";

/** Iterations a second up to which single steps can be followed. */
const FASTEST_EXPLAINED = 10;
const STEP_MILLISECONDS = 900;

export const explainsSteps = computed(() => {
  const { speed } = settings.value;
  return !playing.value || (typeof speed === "number" && speed <= FASTEST_EXPLAINED);
});

function stepMilliseconds() {
  const { speed } = settings.value;
  if (reducedMotion.value) return 1;
  return STEP_MILLISECONDS / (playing.value && typeof speed === "number" ? speed : 1);
}

/**
 * What a side's stage should show now. A run that has ended shows its result.
 * @param {number} index
 * @returns {Scene | null}
 */
export function sceneOf(index) {
  const side = moment.value?.sides[index];
  if (!moment.value || !side) return null;
  const { state, tour, bestTour, step, roulette } = side;
  const isDrawing = tool.value === "draw";
  const isLive = !isDrawing && !state.stop;
  const byMerit = isLive && explanation.value === "roulette" && moment.value.sides.length === 1;
  const shownStep = isLive && explainsSteps.value && step?.kind !== "build" ? step : null;
  const hasBetter = state.bestLength < state.length && showsBest(tour.length);
  return {
    palette: palette.value,
    colour: palette.value[sideColours.value[index]],
    tour: isDrawing ? null : state.stop ? bestTour : tour,
    best: isLive && hasBetter ? bestTour : null,
    own: isDrawing ? null : (moment.value.citiesView.own?.tour ?? null),
    draft: isDrawing ? draft.value : null,
    merits: byMerit ? (roulette?.merits ?? null) : null,
    step: shownStep,
    stepMilliseconds: stepMilliseconds(),
  };
}
