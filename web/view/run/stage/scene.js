/** @import { MeritInspection } from "../../../../wasm/types.js" */
/** @import { MeritMarks } from "./paint-merit.js" */
/** @import { Scene } from "./paint.js" */
import { computed } from "@preact/signals";
import { isOpen } from "../../../model/cities/route.js";
import { differingEdges, meritLevel, meritRange, realEdges } from "../../../model/spec/overlays.js";
import { palette, reducedMotion } from "../../state/appearance.js";
import { reference } from "../../state/baselines.js";
import { inspector, markedEdge, merit, part, windowStart } from "../../state/inspect.js";
import { sideColours } from "../../state/side-colours.js";
import { justSwitched, moment, pathScene, playing, settings } from "../../state/store.js";
import { followsSteps, isAtStep, playsStepByStep } from "../../state/tools.js";
import { showsBest } from "./paint.js";
import { draft, substituteTour, tool } from "./stage-state.js";

const STEP_MILLISECONDS = 900;

/** A step would hide an overlay and pass for a part of it, so there it is shown only to someone who asks for it. */
const sparesOverlay = computed(() => settings.value.overlay !== "none" && inspector.value === "off" && !isAtStep.value);

export const explainsSteps = computed(
  () => playsStepByStep.value || (!playing.value && followsSteps.value && !sparesOverlay.value),
);

function stepMilliseconds() {
  const { speed } = settings.value;
  if (reducedMotion.value) return 1;
  return STEP_MILLISECONDS / (playing.value && typeof speed === "number" ? speed : 1);
}

/**
 * What the part of the inspector on show draws on the tour.
 * @param {MeritInspection} found
 * @returns {MeritMarks}
 */
function meritMarks(found) {
  const { tour, merits, epoch } = found;
  const range = meritRange(found);
  const isShaded = part.value === "merit" || part.value === "window" || part.value === "roulette";
  const start = part.value === "window" ? windowStart(found) : part.value === "roulette" ? found.start : null;
  const isInWindow = (/** @type {number} */ at) => (at - Number(start) + tour.length) % tour.length < epoch.window;
  const byEdge = (/** @type {(at: number) => number} */ valueAt) =>
    realEdges(
      new Uint8Array(tour.length).map((_, at) => valueAt(at)),
      tour,
    );
  return {
    range,
    levels: isShaded ? byEdge((at) => meritLevel(merits[at], range)) : null,
    window: start === null ? null : byEdge((at) => Number(isInWindow(at))),
    start: start === null || tour[start] < 0 ? null : tour[start],
    marked: part.value === "merit" ? markedEdge(found).ends : null,
  };
}

const marks = computed(() => merit.value && meritMarks(merit.value));

/** The tour as it was before the inspected iteration, without an open route's dummy city. */
const inspectedTour = computed(() => merit.value?.tour.filter((city) => city >= 0));

/**
 * What a side's stage should show now. A run that has ended shows its result.
 * @param {number} index
 * @returns {Scene | null}
 */
export function sceneOf(index) {
  const side = moment.value?.sides[index];
  if (!moment.value || !side) return null;
  const { state, tour, bestTour, step, cutChances } = side;
  const overlay = substituteTour.value || merit.value ? "none" : settings.value.overlay;
  const isDrawing = tool.value === "draw";
  const chances = !isDrawing && overlay === "cuts" ? cutChances : null;
  const under = (!isDrawing && overlay === "reference" && reference.value?.tour) || null;
  // At iteration 0 there is no exposure to show: every edge would look frozen.
  const exposure = (!isDrawing && overlay === "exposure" && state.iteration > 0 && side.exposure) || null;
  const shown = substituteTour.value?.tour ?? inspectedTour.value ?? (state.stop && !chances ? bestTour : tour);
  const isLive = !isDrawing && !substituteTour.value && !state.stop;
  const isExplained = marks.value
    ? !marks.value.levels && merit.value?.start !== null
    : explainsSteps.value && !justSwitched.value;
  const hasStep = isLive && isExplained && step?.kind !== "build" && step?.kind !== "idle";
  const isPlain = !chances && !under && !exposure && inspector.value === "off" && !pathScene.value;
  const { oneWay, route } = moment.value.citiesView;
  const hasBetter = state.bestLength < state.length && showsBest(moment.value.citiesView);
  return {
    palette: palette.value,
    colour: palette.value[sideColours.value[index]],
    tour: isDrawing ? null : shown,
    oneWay,
    best: isLive && isPlain && hasBetter ? bestTour : null,
    own: isDrawing || merit.value ? null : (moment.value.citiesView.own?.tour ?? null),
    draft: isDrawing ? draft.value : null,
    chances,
    reference: under,
    differing: under && differingEdges(shown, under, isOpen(route), oneWay),
    exposure,
    merit: marks.value,
    step: hasStep ? step : null,
    stepMilliseconds: stepMilliseconds(),
  };
}
