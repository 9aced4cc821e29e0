/** @import { Theme } from "../../model/landscape/figure-parts.js" */
/** @import { Answer } from "../../model/landscape/survey.js" */
/** @import { Outline } from "../../model/landscape/terrain.js" */
/** @import { Layout } from "../../model/landscape/valleys-figure.js" */
import { useLayoutEffect, useMemo } from "preact/hooks";
import { DROP_KINDS, DROP_RUNS } from "../../model/landscape/drop.js";
import {
  drawBall,
  drawGround,
  drawNotes,
  drawPiles,
  layOutValleys,
  worstTrap,
} from "../../model/landscape/valleys-figure.js";
import { describeValley } from "../../model/landscape/words.js";
import { LANDSCAPE_TEXT, VALLEY_TEXT } from "../../text/landscape.js";
import { changePresentation } from "../state/actions.js";
import { formatter } from "../state/format.js";
import { hovered, isCurrent, pointed } from "../state/landscape.js";
import { t } from "../state/language.js";
import { settings } from "../state/store.js";
import css from "./FigureFrame.module.css";
import { render } from "./figure-theme.js";
import { placed } from "./stage/stage-state.js";

/**
 * A valley in words, with the runs that ended in it.
 * @param {Answer & { outline: Outline }} answer
 * @param {number} index
 */
export function valleyInWords({ outline, ball, piles }, index) {
  const landed = DROP_KINDS.flatMap((kind) => {
    const count = piles[kind]?.filter((valley) => valley === index).length;
    return count === undefined ? [] : t(LANDSCAPE_TEXT.landed, { kind: t(VALLEY_TEXT[kind]), count, runs: DROP_RUNS });
  });
  const sentences = landed.map((text) => text[0].toUpperCase() + text.slice(1));
  return [describeValley(outline, index, ball.temperature, formatter.value), ...sentences].join(" ");
}

/** @param {KeyboardEvent} event */
function moveFocus(event) {
  const button = /** @type {HTMLElement} */ (event.currentTarget);
  if (event.key === "Escape") changePresentation({ valley: 0 });
  if (event.key !== "ArrowLeft" && event.key !== "ArrowRight") return;
  event.preventDefault();
  const next = event.key === "ArrowLeft" ? button.previousElementSibling : button.nextElementSibling;
  if (next instanceof HTMLElement) next.focus();
}

/**
 * An invisible button over each valley. Together they are one tab stop, and the arrow keys move between them.
 * @param {{ layout: Layout, answer: Answer & { outline: Outline }, width: number }} props
 */
function Targets({ layout, answer, width }) {
  const hollows = layout.hollows.filter(({ index }) => index >= 0);
  const chosen = settings.value.valley - 1;
  const point = (/** @type {number | null} */ index) => () => {
    hovered.value = index;
  };
  // A removed button gets no pointerleave event, so clear the hover when the valleys change.
  useLayoutEffect(() => point(null), [answer.outline]);
  return (
    <div role="toolbar" aria-label={t(LANDSCAPE_TEXT.valleys)} class={css.targets}>
      {hollows.map(({ index, left, right }) => (
        <button
          key={index}
          type="button"
          style={{ left: `${(100 * left.x) / width}%`, width: `${(100 * (right.x - left.x)) / width}%` }}
          tabIndex={index === 0 ? 0 : -1}
          aria-label={valleyInWords(answer, index)}
          aria-pressed={index === chosen}
          data-pointed={index === pointed.value ? "" : undefined}
          onPointerEnter={point(index)}
          onPointerLeave={point(null)}
          onFocus={({ currentTarget }) => currentTarget.matches(":focus-visible") && point(index)()}
          onBlur={point(null)}
          onKeyDown={moveFocus}
          onClick={() => changePresentation({ valley: index === chosen ? 0 : index + 1 })}
        />
      ))}
    </div>
  );
}

/**
 * A plain figure has only the ground and the dropped runs: no ball, no notes and nothing to point at.
 * @param {{ answer: Answer & { outline: Outline }, theme: Theme, isPlain?: boolean }} props
 */
export function Valleys({ answer, theme, isPlain = false }) {
  const { outline, piles } = answer;
  const hasPiles = isPlain || settings.value.drop.length > 0 || Object.keys(piles).length > 0;
  const layout = useMemo(() => layOutValleys(outline, theme, hasPiles), [outline, theme, hasPiles]);
  // An outdated landscape's tours may refer to cities that have been removed, so they are not sketched.
  const points = isCurrent.value ? placed.peek()?.points : undefined;
  const ground = useMemo(() => render(drawGround(layout, points, theme, isPlain)), [layout, points && outline]);
  const landed = JSON.stringify(piles);
  const beads = useMemo(() => render(drawPiles(layout, piles, theme)), [layout, landed]);
  const explained = pointed.value !== null && pointed.value < layout.valleys.length ? pointed.value : worstTrap(layout);
  const { key, band, ball } = drawBall(layout, answer.ball, theme);
  return (
    <>
      <svg viewBox={`0 0 ${theme.width} ${theme.height}`} aria-hidden="true">
        {!isPlain && render(band)}
        {ground}
        <g class={css.beads}>{beads}</g>
        {!isPlain && [drawNotes(layout, explained, answer.ball.temperature, theme), key, ball].map(render)}
      </svg>
      {!isPlain && <Targets layout={layout} answer={answer} width={theme.width} />}
    </>
  );
}
