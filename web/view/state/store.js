/** @import { Message } from "../../../wasm/input-error.js" */
/** @import { Moment } from "../../model/playback/session.js" */
import { computed, signal } from "@preact/signals";
import { sceneOf } from "../../model/path/path.js";
import { methodAt } from "../../model/spec/events.js";
import { formulasFor } from "../../model/spec/formulas.js";
import { pick } from "../../model/spec/settings.js";
import { makeSpec } from "../../model/spec/spec.js";

/** The page's state. Components read these signals, and change them through actions.js. */

/** The run that the user has asked for. Its `at` and `play` do not follow playback; those of `sharedSpec` do. */
export const spec = signal(makeSpec());
export const settings = computed(() => spec.value.settings);
export const view = computed(() => settings.value.view);

/** The scene of the guided path that is on show, if any. */
export const pathScene = computed(() => sceneOf(settings.value));

/**
 * The latest moment from the worker. It never mixes two runs.
 * @type {import("@preact/signals").Signal<Moment | null>}
 */
export const moment = signal(null);
export const citiesView = computed(() => moment.value?.citiesView ?? null);

/** Counts the times that a different instance has been shown. Editing the cities does not count. */
export const citiesShown = signal(0);

/** Counts the user's moves to another run or view. Each becomes an entry in the browser's history. */
export const navigations = signal(0);

/** Whether to play, and at which iteration to be, as the user has asked. The worker may not have caught up. */
export const playing = signal(false);
export const position = signal(0);

/** Whether the worker has carried out every order so far, so that `moment` is of the run in `spec`. */
export const caughtUp = signal(false);

/** @type {import("@preact/signals").Signal<{ share: number | null } | null>} Set while the engine is slow to answer. */
export const setUp = signal(null);

/** @type {import("@preact/signals").Signal<Message | null>} Why the page cannot work at all. */
export const fatal = signal(null);

/** @typedef {Message & { cause?: Message }} Notice `cause` fills the phrase's `{cause}` placeholder. */

/** @type {import("@preact/signals").Signal<Notice[]>} */
export const notices = signal([]);

/** @typedef {"ready" | "running" | "paused" | "done" | "error"} Status */

/**
 * The experiment's status, which is the page's while that view is open.
 * @type {import("@preact/signals").Signal<Status>}
 */
export const experimentStatus = signal("ready");

/** @type {import("@preact/signals").ReadonlySignal<Status | null>} Null until there is something on show. */
export const status = computed(() => {
  if (fatal.value) return "error";
  if (view.value === "experiment") return experimentStatus.value;
  if (!moment.value) return null;
  if (!caughtUp.value || playing.value) return "running";
  if (moment.value.done) return "done";
  return moment.value.iteration === 0 ? "ready" : "paused";
});

export const done = computed(() => status.value === "done");
export const atStart = computed(() => position.value === 0);

/** The method in use at the current position. */
export const method = computed(() => methodAt(settings.value.method, spec.value.events, position.value));

/** The formulas that the method in use takes. The others are empty. */
export const formulas = computed(() => formulasFor(settings.value, method.value));

/** Whether a switch of method is the last thing that happened, so that the last step was another method's. */
export const justSwitched = computed(() =>
  spec.value.events.some(({ kind, at }) => kind === "switch" && at === moment.value?.iteration),
);

const pausedAt = computed(() => (playing.value || view.value === "experiment" ? 0 : position.value));

/** The spec with the current position and play state, as the address bar holds it. */
export const sharedSpec = computed(() => ({
  ...spec.value,
  settings: { ...settings.value, at: pausedAt.value, play: Number(playing.value) },
}));

/** @type {import("@preact/signals").Signal<"settings" | "rival" | "method" | "rival-method" | "share" | "export" | "save-view" | "shortcuts" | null>} */
export const dialog = signal(null);

/** @param {typeof dialog.value} name */
export const opener = (name) => () => {
  dialog.value = name;
};

/**
 * Whether a part of the page is shown.
 * @param {string} part A value of the `hide` setting.
 */
export function shows(part) {
  return !settings.value.hide.includes(part);
}

/** The settings of the display, which are kept whatever run is opened. */
export function displaySettings() {
  return pick(settings.value, ["lang", "theme", "projector", "hide"]);
}

/** @param {Notice} notice */
export function notify(notice) {
  const same = JSON.stringify(notice);
  notices.value = [...notices.value.filter((other) => JSON.stringify(other) !== same), notice];
}
