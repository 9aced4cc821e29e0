/** @import { Theme } from "../../../../model/landscape/figure-parts.js" */
import { range } from "d3-array";
import { useRef, useState } from "preact/hooks";
import {
  CURVE,
  curveEvents,
  curveOf,
  FREEZING_BAND,
  GREEDY,
  GREEDY_COLOUR,
  onCurve,
  PLUNGE,
  SLOW_CURVE,
} from "../../../../model/path/heat.js";
import { CURVE_TEXT, HEAT_LABELS } from "../../../../text/path-heat.js";
import { FigureFrame } from "../../../run/FigureFrame.jsx";
import { formatCount, formatMeasure } from "../../../state/format.js";
import { t } from "../../../state/language.js";
import { spec } from "../../../state/store.js";
import css from "../drawing.module.css";
import { useSeeds } from "../engine.js";
import { Scene } from "../Scene.jsx";
import { SeedStrips } from "../SeedStrips.jsx";
import { adjust } from "../state.js";

const SEEDS = 20;
const DECADES = Math.log10(CURVE.hottest / CURVE.coldest);

/** An arrow key multiplies or divides a stretch's temperature by this. */
const KEY_FACTOR = 1.6;

/** @type {(value: number, least: number, most: number) => number} */
const clamp = (value, least, most) => Math.max(least, Math.min(most, value));
const tidy = (/** @type {number} */ temperature) =>
  Number(clamp(temperature, CURVE.coldest, CURVE.hottest).toPrecision(2));

/** @param {number[]} temperatures */
function runCurve(temperatures) {
  adjust({}, { events: curveEvents(temperatures) });
}

/**
 * The curve, as a staircase on a logarithmic axis. It is run when the pointer lifts, or at each press of a key.
 * @param {{ curve: number[], showsBand: boolean, theme: Theme }} props
 */
function CurvePad({ curve, showsBand, theme: { width, height } }) {
  const [draft, setDraft] = useState(/** @type {number[] | null} */ (null));
  const [cursor, setCursor] = useState(0);
  const stroke = useRef(/** @type {{ stretch: number, temperatures: number[] } | null} */ (null));
  const box = { left: 46, right: width - 12, top: 30, bottom: height - 26 };
  const x = (/** @type {number} */ stretch) => box.left + ((box.right - box.left) * stretch) / CURVE.stretches;
  const y = (/** @type {number} */ temperature) =>
    box.bottom - ((box.bottom - box.top) * Math.log10(tidy(temperature) / CURVE.coldest)) / DECADES;

  const draw = (/** @type {PointerEvent} */ event) => {
    const pad = /** @type {HTMLElement} */ (event.currentTarget);
    if (event.type === "pointerdown") pad.setPointerCapture(event.pointerId);
    else if (!stroke.current) return;
    const frame = pad.getBoundingClientRect();
    const [left, top] = [event.clientX - frame.left, event.clientY - frame.top].map(
      (pixels) => (pixels * width) / frame.width,
    );
    const stretch = clamp(Math.floor((left - box.left) / (x(1) - x(0))), 0, CURVE.stretches - 1);
    const temperature = CURVE.coldest * 10 ** ((DECADES * (box.bottom - top)) / (box.bottom - box.top));
    const last = stroke.current ?? { stretch, temperatures: curve };
    // A quick stroke skips stretches, which are filled in along a straight line.
    const temperatures = last.temperatures.map((before, i) => {
      const share = i === stretch ? 1 : (i - last.stretch) / (stretch - last.stretch);
      return share > 0 && share <= 1
        ? tidy(last.temperatures[last.stretch] ** (1 - share) * temperature ** share)
        : before;
    });
    stroke.current = { stretch, temperatures };
    setDraft(temperatures);
  };
  const lift = () => {
    if (stroke.current) runCurve(stroke.current.temperatures);
    stroke.current = null;
    setDraft(null);
  };
  const press = (/** @type {KeyboardEvent} */ event) => {
    const along = { ArrowLeft: -1, ArrowRight: 1 }[event.key];
    const factor = { ArrowUp: KEY_FACTOR, ArrowDown: 1 / KEY_FACTOR }[event.key];
    if (along) setCursor(clamp(cursor + along, 0, CURVE.stretches - 1));
    if (factor) runCurve(curve.with(cursor, tidy(curve[cursor] * factor)));
    if (along || factor) event.preventDefault();
  };

  const shown = draft ?? curve;
  const stairs = `M${shown.map((temperature, i) => `${x(i)} ${y(temperature)}H${x(i + 1)}`).join("L")}`;
  const { from, to } = FREEZING_BAND;
  return (
    <div
      class={css.pad}
      role="slider"
      tabIndex={0}
      aria-label={t(CURVE_TEXT.keys)}
      aria-orientation="vertical"
      aria-valuemin={CURVE.coldest}
      aria-valuemax={CURVE.hottest}
      aria-valuenow={shown[cursor]}
      aria-valuetext={t(CURVE_TEXT.stretch, {
        number: cursor + 1,
        count: CURVE.stretches,
        temperature: formatMeasure(shown[cursor]),
      })}
      onPointerDown={draw}
      onPointerMove={draw}
      onPointerUp={lift}
      onPointerCancel={lift}
      // Drawing with a mouse must not take the focus, or the arrow keys would stop moving along the path.
      onMouseDown={(event) => event.preventDefault()}
      onKeyDown={press}
    >
      <svg class={css.plot} viewBox={`0 0 ${width} ${height}`} aria-hidden="true">
        {showsBand && (
          <rect class={css.band} x={box.left} y={y(to)} width={box.right - box.left} height={y(from) - y(to)} />
        )}
        {range(DECADES + 1)
          .map((decade) => CURVE.coldest * 10 ** decade)
          .map((temperature) => (
            <g key={temperature}>
              <path class={css.grid} d={`M${box.left} ${y(temperature)}H${box.right}`} />
              <text x={box.left - 5} y={y(temperature) + 4} text-anchor="end">
                {formatCount(temperature)}
              </text>
            </g>
          ))}
        <text x="8" y="17">
          {t(CURVE_TEXT.axis)}
        </text>
        <text x={box.right} y={height - 7} text-anchor="end">
          {t(CURVE_TEXT.tries, { count: formatCount(CURVE.budget) })}
        </text>
        <rect class={css.cursor} x={x(cursor)} y={box.top} width={x(1) - x(0)} height={box.bottom - box.top} />
        <path class={css.curve} d={stairs} />
        {shown.map((temperature, i) => (
          <circle key={i} class={css.mark} cx={x(i + 0.5)} cy={y(temperature)} r="4" />
        ))}
        {showsBand ? (
          <text class={css.note} x={box.left + 6} y={y(from) - (height < 260 ? 4 : 7)}>
            {t(CURVE_TEXT.band)}
          </text>
        ) : (
          !draft && (
            <text class={css.invite} x={x(7.5)} y={y(30)} text-anchor="middle">
              {t(CURVE_TEXT.invite)}
            </text>
          )
        )}
      </svg>
    </div>
  );
}

/** The reader draws a cooling curve, and gets many seeds of it beside greedy's. */
export function Cooling() {
  const curve = curveOf(spec.value.events);
  const isDrawn = String(curve) !== String(PLUNGE);
  const [greedy, plunge, yours = []] = useSeeds([GREEDY, onCurve(PLUNGE), ...(isDrawn ? [onCurve(curve)] : [])], SEEDS);
  const rows = [
    { label: t(HEAT_LABELS.greedy), colour: GREEDY_COLOUR, results: greedy },
    { label: t(CURVE_TEXT.plunge), colour: "reversal", results: plunge },
    { label: t(CURVE_TEXT.yours), colour: "reversal", results: yours },
  ];
  return (
    <Scene
      picture={
        <>
          <FigureFrame zoom={1.35} leastHeight={150}>
            {(theme) => <CurvePad curve={curve} showsBand={isDrawn} theme={theme} />}
          </FigureFrame>
          <SeedStrips rows={rows} count={SEEDS} most={20} />
        </>
      }
      controls={
        <button type="button" onClick={() => runCurve(SLOW_CURVE)}>
          {t(CURVE_TEXT.slow)}
        </button>
      }
      isTold={isDrawn}
    />
  );
}
