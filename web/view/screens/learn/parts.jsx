/** @import { ComponentChildren } from "preact" */
import { useId } from "preact/hooks";
import { writeShortLink } from "../../../model/link/link.js";
import { TRANSPORT_TEXT } from "../../../text/controls.js";
import { PATH_TEXT } from "../../../text/path.js";
import { Stage } from "../../run/stage/Stage.jsx";
import { navigate, togglePlay } from "../../state/actions.js";
import { formatLength } from "../../state/format.js";
import { t } from "../../state/language.js";
import { sideColours } from "../../state/side-colours.js";
import { done, moment, playing } from "../../state/store.js";
import css from "./parts.module.css";

/** The pictures and controls that scenes are made of. */

/**
 * A run's map under its length. It cannot be panned, so a finger on it scrolls the page and the arrow keys stay free.
 * @param {{ side?: number, label?: string, note?: string }} props
 */
export function RunMap({ side = 0, label, note }) {
  const state = moment.value?.sides[side]?.state;
  if (!moment.value || !state) return null;
  const length = formatLength(state.stop ? state.bestLength : state.length, moment.value.citiesView);
  return (
    <figure class={css.map}>
      <figcaption>
        <span>
          {label && <i class="key" style={{ color: `var(--${sideColours.value[side]})` }} />} {label} {note}
        </span>
        <b>{length}</b>
      </figcaption>
      <div role="img" aria-label={t(PATH_TEXT.map, { length })}>
        <div inert>
          <Stage side={side} />
        </div>
      </div>
    </figure>
  );
}

/** @param {{ children: ComponentChildren }} props Pictures side by side. */
export function Row({ children }) {
  return <div class={css.row}>{children}</div>;
}

/**
 * `text` is the value as the reader should see it.
 * @param {{ label: string, value: number, min: number, max: number, step?: number, text: string, onInput: (value: number) => void }} props
 */
export function Slider({ label, value, min, max, step = 1, text, onInput }) {
  return (
    <label class={css.slider}>
      {label}
      <b aria-hidden="true">{text}</b>
      <input
        type="range"
        {...{ min, max, step, value }}
        aria-valuetext={text}
        onInput={({ currentTarget }) => onInput(currentTarget.valueAsNumber)}
      />
    </label>
  );
}

/**
 * @template {string | number} Value
 * @param {{ label: string, options: { value: Value, label: string }[], value: Value, onChange: (value: Value) => void }} props
 */
export function Choice({ label, options, value, onChange }) {
  const name = useId();
  return (
    <div class={`segmented ${css.choice}`} role="radiogroup" aria-label={label}>
      {options.map((option) => (
        <label key={option.value}>
          <input type="radio" name={name} checked={option.value === value} onChange={() => onChange(option.value)} />
          <span>{option.label}</span>
        </label>
      ))}
    </div>
  );
}

/**
 * A link to another run or scene. It is a real link, so it can be copied or opened in a new tab.
 * @param {{ to: import("../../../model/spec/spec.js").Spec, children: ComponentChildren }} props
 */
export function RunLink({ to, children }) {
  const follow = (/** @type {MouseEvent} */ event) => {
    if (event.ctrlKey || event.metaKey || event.shiftKey) return;
    event.preventDefault();
    navigate(to);
  };
  return (
    <a href={writeShortLink(to)} onClick={follow}>
      {children}
    </a>
  );
}

export function PlayButton() {
  const resting = done.value ? PATH_TEXT.again : TRANSPORT_TEXT.play;
  return (
    <button type="button" onClick={togglePlay}>
      {t(playing.value ? TRANSPORT_TEXT.pause : resting)}
    </button>
  );
}
