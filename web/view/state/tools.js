import { computed, effect, signal } from "@preact/signals";
import { FASTEST_EXPLAINED } from "../../model/spec/overlays.js";
import { pathScene, playing, settings, shows } from "./store.js";

/** Watch opens with few controls. The map's tools, the overlays, two more charts and the finer stepping wait behind Tools. */

export const wantsTools = signal(false);

/** Only plain Watch has the Tools button. An embed that hides the tools keeps its other controls in view. */
export const offersTools = computed(() => {
  const { view, landscape, inspect } = settings.value;
  return view === "watch" && landscape === "off" && inspect === "off" && shows("tools");
});

export const showsTools = computed(() => !pathScene.value && (wantsTools.value || !offersTools.value));

/** Whether the user has asked for a single step, or opened a link to one. */
export const hasStepped = signal(false);

/** Whether the run stands where a step took it, and not where it was paused or dragged to. */
export const isAtStep = signal(false);
effect(() => {
  if (playing.value) isAtStep.value = false;
});

/** Whether a paused run shows its last step. Someone who has only pressed Play and Pause sees the plain tour. */
export const followsSteps = computed(() => !pathScene.value && (hasStepped.value || showsTools.value));

export const playsStepByStep = computed(() => Number(settings.value.speed) <= FASTEST_EXPLAINED);

// An overlay or a slow speed that a link or the keyboard turns on opens the tools, where it can be turned off again.
const usesTool = computed(() => !pathScene.value && (settings.value.overlay !== "none" || playsStepByStep.value));
effect(() => {
  if (usesTool.value) wantsTools.value = true;
});
