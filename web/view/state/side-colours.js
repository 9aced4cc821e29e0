/** @import { Method } from "../../../wasm/types.js" */
import { computed } from "@preact/signals";
import { moment, pathScene } from "./store.js";

const first = computed(() => moment.value?.sides[0]?.state.method ?? "reversal");
const second = computed(() => moment.value?.sides[1]?.state.method);

/**
 * The name of each side's colour: its method's, unless both sides have the same method or a scene names others.
 * @type {import("@preact/signals").ReadonlySignal<(Method | "rival" | "muted" | "printed")[]>}
 */
export const sideColours = computed(
  () =>
    pathScene.value?.colours ?? [first.value, second.value && second.value !== first.value ? second.value : "rival"],
);

export const SIDE_NAMES = ["A", "B"];
