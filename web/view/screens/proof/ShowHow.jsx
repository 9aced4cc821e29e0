import { useEffect, useLayoutEffect, useRef } from "preact/hooks";
import { MAX_PROOF_CITIES } from "../../../model/cities/catalogue.js";
import { UNASKED_PROOF } from "../../../model/solve/baselines.js";
import { INSPECT_TEXT } from "../../../text/inspect.js";
import { PATH_TEXT } from "../../../text/path.js";
import { STORY_LABELS, STORY_TITLES } from "../../../text/proof-story.js";
import { ProofFigure, StepWords } from "../../run/ProofFigure.jsx";
import { ProofControl } from "../../run/panel/ProofControl.jsx";
import { chosenStep, stepCount, stepIndex, turnStep, words } from "../../run/proof/story-state.js";
import { formatCount } from "../../state/format.js";
import { t } from "../../state/language.js";
import { canProve, isAsked, showProof, startProof } from "../../state/proof.js";
import { citiesView } from "../../state/store.js";
import { IconButton } from "../../ui/Icon.jsx";
import css from "./ShowHow.module.css";

/** How the optimum of the cities on show is proved, a step at a time. The run waits as it was. */
export function ShowHow() {
  const cities = citiesView.value;
  const count = cities?.count ?? 0;
  const onward = useRef(/** @type {HTMLButtonElement | null} */ (null));
  useLayoutEffect(() => {
    chosenStep.value = 0;
    if (canProve.value && !isAsked.value) startProof();
  }, [cities?.places]);
  // The button that opened this screen has gone, and the focus with it.
  useEffect(() => {
    scrollTo(0, 0);
    if (document.activeElement === document.body && document.hasFocus()) onward.current?.focus({ preventScroll: true });
  }, []);
  const isTooLarge = count > MAX_PROOF_CITIES;
  const told = isTooLarge ? null : words.value;
  const isLast = stepIndex.value === stepCount.value - 1;
  const leave = () => showProof(false);
  return (
    <main class={css.screen} data-view="proof" aria-label={t(STORY_LABELS.name)}>
      <IconButton
        icon="back"
        class={`outlined ${css.leave}`}
        label={t(INSPECT_TEXT.back)}
        text={t(INSPECT_TEXT.back)}
        onClick={leave}
      />
      <div class={css.words}>
        <div aria-live="polite" aria-atomic="true" data-testid="proof-words">
          <h2>
            {told?.title ?? t(isTooLarge ? STORY_TITLES.unproved : STORY_TITLES.waiting)}{" "}
            {told && <small>{t(PATH_TEXT.place, { number: stepIndex.value + 1, count: stepCount.value })}</small>}
          </h2>
          <p>
            {told && <StepWords />}
            {isTooLarge && t(STORY_LABELS.tooMany, { most: formatCount(MAX_PROOF_CITIES), count: formatCount(count) })}
            {!told && !isTooLarge && count > UNASKED_PROOF.mostCities && t(STORY_LABELS.slow)}
          </p>
        </div>
        {isLast && <ProofControl />}
      </div>
      <div class={css.picture}>{!isTooLarge && <ProofFigure />}</div>
      <div class={css.way}>
        <button type="button" aria-disabled={stepIndex.value === 0} onClick={() => turnStep(-1)}>
          {t(PATH_TEXT.back)}
        </button>
        <button
          type="button"
          class="primary"
          ref={onward}
          aria-disabled={!told}
          onClick={told && isLast ? leave : () => turnStep(1)}
        >
          {t(told && isLast ? STORY_LABELS.done : PATH_TEXT.next)}
        </button>
      </div>
    </main>
  );
}
