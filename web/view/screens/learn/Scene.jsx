/** @import { ComponentChildren } from "preact" */
/** @import { Values } from "../../../../wasm/input-error.js" */
import { batch } from "@preact/signals";
import { useLayoutEffect, useRef } from "preact/hooks";
import { leavingScene } from "../../../model/path/path.js";
import { PATH_TEXT } from "../../../text/path.js";
import { t } from "../../state/language.js";
import { pathScene, sharedSpec } from "../../state/store.js";
import { RunLink } from "./parts.jsx";
import css from "./Scene.module.css";
import { isAsking, isReady, play, prediction, remember, wasTold } from "./state.js";

/** @param {string} text Words between asterisks become bold. */
function withBold(text) {
  return text.split("*").map((part, i) => (i % 2 ? <b key={i}>{part}</b> : part));
}

/** The scene's run as it stands, in Watch or the Lab. */
function LinkOnward() {
  const next = leavingScene(sharedSpec.value);
  return (
    <p class={css.onward}>
      <RunLink to={next}>{t(next.settings.view === "watch" ? PATH_TEXT.watch : PATH_TEXT.lab)} →</RunLink>
    </p>
  );
}

/**
 * @typedef {object} Parts
 * @property {ComponentChildren} picture It is mounted once the worker shows the scene's run.
 * @property {boolean} [isProse] The picture is made of words, and is as tall as they need.
 * @property {ComponentChildren} [controls] They wait for the prediction, if the scene asks for one.
 * @property {boolean} isTold Whether the reader has seen enough to be told. Once told, the words stay.
 * @property {Values} [values] For the gaps in the scene's words.
 * @property {string} [reading] What the picture now shows, for a screen reader.
 * @property {() => void} [onAnswer] What a prediction sets off, if not the run.
 */

/**
 * Lays out the scene on show, in reading order: its question, its picture, what the reader can do, and what it showed.
 * @param {Parts} props
 */
export function Scene({ picture, isProse, controls, isTold, values, reading, onAnswer = play }) {
  const isTelling = isTold && isReady.value && !isAsking.value;
  useLayoutEffect(() => {
    if (isTelling) remember({ wasTold: true });
  }, [isTelling]);
  const acting = useRef(/** @type {HTMLDivElement | null} */ (null));
  if (!pathScene.value) return null;
  const { text, usual } = pathScene.value;
  const tells = wasTold.value && isReady.value;
  const chosen = typeof prediction.value === "number" ? text.answers?.[prediction.value] : undefined;
  const isRight = prediction.value === usual;
  const answer = (/** @type {number} */ index) => {
    // The button is about to go, so the focus moves to the box that held it.
    acting.current?.focus({ preventScroll: true });
    batch(() => {
      remember({ prediction: index });
      onAnswer();
    });
  };
  return (
    <article class={css.scene} aria-labelledby="scene-title" data-told={tells ? "" : undefined}>
      <h2 id="scene-title">{t(text.title)}</h2>
      <p class={css.ask}>{withBold(t(text.ask, values))}</p>
      <div class={css.picture} data-testid="picture" data-picture={t(text.title)} data-prose={isProse || undefined}>
        {isReady.value && picture}
      </div>
      <div class={css.acting} ref={acting} tabIndex={-1}>
        {isAsking.value ? (
          <fieldset class={css.answers} data-testid="answers">
            <legend>{t(PATH_TEXT.predict)}</legend>
            {text.answers?.map((phrase, index) => (
              <button key={index} type="button" onClick={() => answer(index)}>
                {t(phrase)}
              </button>
            ))}
          </fieldset>
        ) : (
          <div class={css.controls} data-testid="scene-controls">
            {controls}
          </div>
        )}
      </div>
      <div class={css.outcome} aria-live="polite">
        {chosen && (
          <p class={css.predicted} data-testid="predicted">
            {t(PATH_TEXT.predicted, { answer: t(chosen) })}.{" "}
            {tells && usual !== undefined && <b>{t(isRight ? PATH_TEXT.right : PATH_TEXT.wrong)}.</b>}
          </p>
        )}
        {tells && (
          <p class={css.tell} data-testid="tell">
            {withBold(t(text.tell, values))}
          </p>
        )}
      </div>
      <p class="visually-hidden" role="status" data-testid="reading">
        {isReady.value && !isAsking.value && reading}
      </p>
      <LinkOnward />
    </article>
  );
}
