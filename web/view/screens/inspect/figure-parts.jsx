/** @import { ComponentChildren } from "preact" */
/** @import { MeritInspection } from "../../../../wasm/types.js" */
import { extent, mean, range } from "d3-array";
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import { INSPECT_TEXT } from "../../../text/inspect.js";
import { groupsOf, isNumbered, labelOf } from "../../run/merit/positions.js";
import { palette } from "../../state/appearance.js";
import { formatCount, formatMeasure } from "../../state/format.js";
import { magnified, pointedCell, pointedPosition } from "../../state/inspect.js";
import { t } from "../../state/language.js";
import css from "./figures.module.css";

/** What the inspector's figures share. */

const MOST_BARS = 200;

/** Magnified, the value furthest from the mean differs from it by at most this share. */
const MAGNIFIED_SPREAD = 0.8;

/**
 * The values as they are drawn, and the factor by which their differences from the mean are magnified.
 * @param {Float64Array} values
 */
export function asDrawn(values) {
  const [low = 0, high = 0] = extent(values);
  const middle = mean(values) ?? 0;
  const furthest = Math.max(high - middle, middle - low) / middle;
  // Below this, the values differ only by rounding.
  const isEven = !(furthest > 1e-12);
  const most = isEven ? 1 : Math.max(1, MAGNIFIED_SPREAD / furthest);
  const unit = 10 ** Math.floor(Math.log10(most));
  const roundFactor = Math.floor(most / unit) * unit;
  const factor = magnified.value ? roundFactor : 1;
  const drawn = factor === 1 ? values : values.map((value) => middle + factor * (value - middle));
  return { drawn, factor, canMagnify: roundFactor > 1, isEven, low, high };
}

/** @param {{ factor: number, canMagnify: boolean }} props */
export function MagnifySwitch({ factor, canMagnify }) {
  return (
    <div class={css.magnify}>
      {canMagnify && (
        <label>
          <input
            type="checkbox"
            role="switch"
            aria-checked={magnified.value}
            checked={magnified.value}
            onChange={() => {
              magnified.value = !magnified.value;
            }}
          />
          {t(INSPECT_TEXT.magnify)}
        </label>
      )}
      <span data-testid="scale" data-value={factor} class={factor > 1 ? css.offScale : "quiet"}>
        {factor > 1 ? t(INSPECT_TEXT.magnified, { factor: formatCount(factor) }) : t(INSPECT_TEXT.trueScale)}
      </span>
    </div>
  );
}

/** @param {number} position */
export function pointAt(position) {
  pointedCell.value = null;
  pointedPosition.value = position;
}

/**
 * The keyboard's and the finger's way to move along the tour.
 * @param {{ label: string, position: number, valueText: string, min?: number, max: number }} props
 */
export function PositionSlider({ label, position, valueText, min = 0, max }) {
  return (
    <label class={css.slider}>
      {label}
      <input
        type="range"
        min={min}
        max={max}
        value={position}
        aria-valuetext={valueText}
        onInput={(event) => pointAt(event.currentTarget.valueAsNumber)}
      />
    </label>
  );
}

/** @typedef {{ width: number, height: number, rem: number }} Room */

/**
 * A drawing that fills the room it is given. It is drawn in pixels, so that its type keeps its size on a phone.
 * @param {{ label: string, children: (room: Room) => ComponentChildren }} props
 */
export function Drawing({ label, children }) {
  const frame = useRef(/** @type {HTMLDivElement | null} */ (null));
  const [size, setSize] = useState({ width: 0, height: 0 });
  useLayoutEffect(() => {
    const element = /** @type {HTMLDivElement} */ (frame.current);
    const observer = new ResizeObserver(() => setSize({ width: element.clientWidth, height: element.clientHeight }));
    observer.observe(element);
    return () => observer.disconnect();
  }, []);
  return (
    <div class={css.drawing} ref={frame}>
      <svg role="img" aria-label={label}>
        {size.width > 0 && children({ ...size, rem: palette.value.rem })}
      </svg>
    </div>
  );
}

/**
 * @typedef {object} BarsProps
 * @property {string} title
 * @property {MeritInspection["tour"]} tour
 * @property {Float64Array} values One for each position.
 * @property {number} top The value at the top of the axis.
 * @property {boolean} [hasScale] False where the heights are not the values.
 * @property {boolean} [isByEdge] Each bar stands between two cities, and not over one.
 * @property {(value: number) => string} colourOf
 * @property {number | null} marked The position whose bar is picked out.
 * @property {{ start: number, length: number }} [window]
 */

/**
 * A bar for each position of the tour, from an axis at 0. Pointing at a bar moves to its position.
 * @param {BarsProps} props
 */
export function Bars({ title, tour, values, top, hasScale = true, isByEdge, colourOf, marked, window }) {
  const count = values.length;
  const { size, groups } = groupsOf(count, MOST_BARS);
  return (
    <figure class={css.figure} data-picture={title} data-picture-run={0}>
      <figcaption>
        {title} {size > 1 && <span>{t(INSPECT_TEXT.grouped, { count: formatCount(size) })}</span>}
      </figcaption>
      <Drawing label={title}>
        {({ width, height, rem }) => {
          const [left, roof, floor] = [2.6 * rem, 0.7 * rem, height - (isNumbered(tour) ? 1.1 : 0.4) * rem];
          const pitch = (width - left - 0.5 * rem) / (count + 0.5);
          const x = (/** @type {number} */ position) => left + pitch * (position + (isByEdge ? 0.5 : 0));
          const y = (/** @type {number} */ value) => floor - ((floor - roof) * value) / top;
          const gap = pitch * size > 4 ? 0.12 * pitch * size : 0;
          const bar = (/** @type {number} */ from, /** @type {number} */ to, /** @type {number} */ value) => ({
            x: x(from) + gap,
            width: Math.max(2, pitch * (to - from) - 2 * gap),
            y: y(value),
            height: floor - y(value),
          });
          const end = window ? window.start + window.length : 0;
          const spans = window
            ? [[window.start, Math.min(count, end)], ...(end > count ? [[0, end - count]] : [])]
            : [];
          return (
            <>
              {spans.map(([from, to]) => (
                <rect key={from} class={css.window} x={x(from)} width={x(to) - x(from)} height={floor + 4} rx="3" />
              ))}
              {groups.map(({ from, to }) => {
                const value = mean(values.subarray(from, to)) ?? 0;
                const isOutside = window && (from - window.start + count) % count >= window.length;
                return (
                  <rect key={from} {...bar(from, to, value)} fill={colourOf(value)} opacity={isOutside ? 0.3 : 1} />
                );
              })}
              {marked !== null && <rect class={css.marked} {...bar(marked, marked + 1, values[marked])} />}
              <path class={css.axis} d={`M${left} ${roof}V${floor}H${width}`} />
              {hasScale &&
                [0, top].map((value) => (
                  <text key={value} x={left - 4} y={y(value)} text-anchor="end" dominant-baseline="middle">
                    {formatMeasure(value)}
                  </text>
                ))}
              {isNumbered(tour) &&
                range(count + Number(Boolean(isByEdge))).map((at) => (
                  <text key={at} x={left + pitch * (at + 0.5)} y={height - 1} text-anchor="middle">
                    {labelOf(tour[at % count], tour)}
                  </text>
                ))}
              <rect
                width={width}
                height={height}
                fill="transparent"
                onPointerMove={({ clientX, currentTarget }) => {
                  const position = Math.floor((clientX - currentTarget.getBoundingClientRect().left - x(0)) / pitch);
                  if (position >= 0 && position < count) pointAt(position);
                }}
              />
            </>
          );
        }}
      </Drawing>
    </figure>
  );
}
