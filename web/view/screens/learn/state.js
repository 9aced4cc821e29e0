/** @import { Settings } from "../../../model/spec/settings.js" */
/** @import { Spec } from "../../../model/spec/spec.js" */
import { computed, effect, signal } from "@preact/signals";
import { useLayoutEffect } from "preact/hooks";
import { SCENES, sceneSpec } from "../../../model/path/path.js";
import { MAX_ITERATIONS } from "../../../model/spec/settings.js";
import { withSettings } from "../../../model/spec/spec.js";
import { seek } from "../../state/actions.js";
import { reducedMotion } from "../../state/appearance.js";
import { order, show } from "../../state/runner.js";
import { atStart, caughtUp, notices, pathScene, playing, position, settings, spec } from "../../state/store.js";
import { openScene } from "../../state/views.js";

/** The reader's progress along the path, and what a scene can do to its run. */

/**
 * `prediction` is the index of the answer that the reader chose. It is "skipped" if a link opened the scene with its
 * run under way.
 * @typedef {{ prediction?: number | "skipped", wasTold?: boolean }} Progress
 */

/** Each scene's progress by its name, until the page is loaded again. */
const progress = signal(/** @type {Record<string, Progress | undefined>} */ ({}));

export const prediction = computed(() => progress.value[settings.value.scene]?.prediction);

/** Whether the scene on show has told its point. */
export const wasTold = computed(() => Boolean(progress.value[settings.value.scene]?.wasTold));

/** @param {Progress} step What the reader has just done in the scene on show. */
export function remember(step) {
  const [all, { scene }] = [progress.peek(), settings.peek()];
  progress.value = { ...all, [scene]: { ...all[scene], ...step } };
}

const readyScene = signal(/** @type {typeof pathScene.value} */ (undefined));

/** Whether the worker has shown this scene's run, so that `moment` is no longer the last scene's. */
export const isReady = computed(() => readyScene.value === pathScene.value);

/** Whether the scene is waiting for a prediction. */
export const isAsking = computed(() => Boolean(pathScene.value?.text.answers) && prediction.value === undefined);

/** Whether the run has left the state in which its scene opens. */
function isUnderWay() {
  const own = pathScene.value && sceneSpec(pathScene.value).settings;
  if (!own) return false;
  const isChanged = (/** @type {keyof Settings} */ key) => String(settings.value[key]) !== String(own[key]);
  return playing.value || position.value !== own.at || isChanged("method") || isChanged("drop");
}

effect(() => {
  if (!caughtUp.value) return;
  readyScene.value = pathScene.value;
  if (isAsking.value && isUnderWay()) remember({ prediction: "skipped" });
});

/** @param {number} scenes How many to go forwards, or if negative, back. */
export function goAlong(scenes) {
  const next = pathScene.value && SCENES[SCENES.indexOf(pathScene.value) + scenes];
  if (next) openScene(next);
}

/** Plays the scene's run from where it opens. With reduced motion, it shows the end instead. */
export function play() {
  if (reducedMotion.value) seek(MAX_ITERATIONS);
  else order({ at: pathScene.value?.settings.at ?? 0, playing: true });
}

/** Plays the run when the scene opens, unless a link has chosen a moment of it. */
export function useAutoplay() {
  useLayoutEffect(() => {
    if (atStart.value) play();
  }, []);
}

/**
 * Changes the scene's run and goes to its start. It adds no entry to the browser's history.
 * @param {Partial<Settings>} changes
 * @param {Partial<Omit<Spec, "settings">>} [parts]
 */
export function adjust(changes, parts = {}) {
  notices.value = [];
  show({ ...withSettings(spec.value, changes), ...parts }, { at: 0, playing: false });
}
