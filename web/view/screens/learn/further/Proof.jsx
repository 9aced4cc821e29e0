import { useLayoutEffect } from "preact/hooks";
import { PATH_TEXT } from "../../../../text/path.js";
import { STORY_LABELS } from "../../../../text/proof-story.js";
import { ProofFigure, StepWords } from "../../../run/ProofFigure.jsx";
import { chosenStep, step, stepCount, stepIndex, turnStep, words } from "../../../run/proof/story-state.js";
import { t } from "../../../state/language.js";
import { proved } from "../../../state/proof.js";
import { Scene } from "../Scene.jsx";
import { isReady } from "../state.js";
import css from "./further.module.css";

/** "Show why", on cities whose proof has an island, a comb and a branch. */
export function Proof() {
  useLayoutEffect(() => {
    chosenStep.value = 0;
  }, []);
  const isLast = step.value?.kind === "end";
  const controls = (
    <>
      <button type="button" class={css.turn} aria-disabled={isLast} onClick={() => turnStep(1)}>
        {t(STORY_LABELS.onward)} →
      </button>
      <button type="button" class={css.turn} aria-disabled={stepIndex.value === 0} onClick={() => turnStep(-1)}>
        {t(STORY_LABELS.backward)}
      </button>
      <p class={css.stepWords} aria-live="polite" aria-atomic="true" data-testid="proof-words">
        {isReady.value && words.value && (
          <>
            <small>
              {t(PATH_TEXT.place, { number: stepIndex.value + 1, count: stepCount.value })} · {words.value.title}
            </small>
            <StepWords />
          </>
        )}
      </p>
    </>
  );
  return <Scene picture={<ProofFigure />} controls={controls} isTold={isLast && Boolean(proved.value)} />;
}
