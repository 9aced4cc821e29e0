/** @import { Method } from "../../../../wasm/types.js" */
import { computed, effect, signal } from "@preact/signals";
import { SCENES } from "../../../model/path/path.js";
import { hasFormula } from "../../../model/spec/formulas.js";
import { METHOD_TABLE } from "../../../model/spec/methods.js";
import { NEXT_TEXT } from "../../../text/page.js";
import { changeSettings } from "../../state/actions.js";
import { openInspector } from "../../state/inspect.js";
import { t } from "../../state/language.js";
import { showsList } from "../../state/route.js";
import { atStart, done, method, playing, settings, shows, view } from "../../state/store.js";
import { openScene } from "../../state/views.js";
import { droveBackwards } from "./verdict/state.js";
import css from "./Watch.module.css";

/** The methods that the user has watched to the end. */
const watched = signal(/** @type {Method[]} */ ([]));

effect(() => {
  if (done.value && view.value === "watch" && !watched.peek().includes(method.value))
    watched.value = [...watched.peek(), method.value];
});

/**
 * When a run of one of the paper's methods ends, the next thing to do is to try the other, and after that to look inside.
 * On one-way costs the method to try is one that reverses nothing.
 */
export const nextStep = computed(() => {
  if (!done.value || atStart.value || showsList.value || hasFormula(settings.value)) return null;
  if (METHOD_TABLE[method.value].source !== "paper" && !droveBackwards.value) return null;
  const other = droveBackwards.value ? "insertion" : method.value === "merit" ? "reversal" : "merit";
  if (!watched.value.includes(other) && shows("methods")) return other;
  return shows("step") ? "inside" : null;
});

/** Offers the one thing to do next, beside the caption. Until a run has ended that is Play, which is in the transport. */
export function NextStep() {
  const next = nextStep.value;
  const isFresh = atStart.value && !playing.value;
  const invites = (isFresh || next === "inside") && shows("views") && shows("header");
  return (
    <div class={css.next}>
      {next && (
        <button
          type="button"
          class="primary"
          data-testid="next-step"
          onClick={() => (next === "inside" ? openInspector() : changeSettings({ method: next, play: 1 }))}
        >
          {t(NEXT_TEXT[next])} →
        </button>
      )}
      {invites && (
        <button type="button" class={isFresh ? css.invite : "link"} onClick={() => openScene(SCENES[0])}>
          {t(isFresh ? NEXT_TEXT.invite : NEXT_TEXT.orLearn)} →
        </button>
      )}
    </div>
  );
}
