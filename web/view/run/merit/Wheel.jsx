/** @import { MeritInspection } from "../../../../wasm/types.js" */
import { cumsum, range, sum } from "d3-array";
import { ROULETTE_TEXT } from "../../../text/inspect.js";
import { t } from "../../state/language.js";
import { playing, position } from "../../state/store.js";
import { groupsOf, isNumbered, labelOf } from "./positions.js";
import css from "./wheel.module.css";

/** Above this many cities, neighbouring positions share a slice, so that there are only `grouped` slices. */
const MOST_SLICES = { single: 1200, grouped: 180 };

/** Above this many slices, lines between them would hide them, so they alternate in shade. */
export const MOST_OUTLINED = 120;

const RADIUS = { hub: 40, rim: 100, label: 82, lines: 76, tick: 107 };

const LINE_HEIGHT = 13;

/** @param {number} count */
export function slicesOf(count) {
  return groupsOf(count, count <= MOST_SLICES.single ? count : MOST_SLICES.grouped);
}

/**
 * The point at a share of a turn, clockwise from the top.
 * @param {number} turn
 * @param {number} radius
 */
function polar(turn, radius) {
  const angle = 2 * Math.PI * turn;
  return [radius * Math.sin(angle), -radius * Math.cos(angle)].map((value) => Number(value.toFixed(3)));
}

/**
 * @param {number} from
 * @param {number} to
 */
function sector(from, to) {
  const { rim } = RADIUS;
  return `M0 0L${polar(from, rim)}A${rim} ${rim} 0 ${Number(to - from > 0.5)} 1 ${polar(to, rim)}z`;
}

/**
 * The roulette of eq. 12, at rest with the chosen start under its pointer. `shares` are the widths of its slices,
 * if they are drawn other than as the chances. `linesAt` labels a slice, if not by the city that its stretch starts from.
 * @param {{ found: MeritInspection, shares?: Float64Array, linesAt?: (position: number) => string[], isSmall?: boolean, children?: import("preact").ComponentChildren }} props
 */
export function Wheel({ found: { tour, chances, start }, shares = chances, linesAt, isSmall = false, children }) {
  // Magnified, a wider slice is darker too, since the width of a thin one is hard to judge.
  const shadeOf = (/** @type {number} */ at) =>
    shares === chances ? undefined : { "--shade": `${26 * shares[at] * tour.length}%` };
  const total = sum(shares);
  const bounds = [0, ...cumsum(shares, (share) => share / total)];
  const pointer = start === null ? 0 : (bounds[start] + bounds[start + 1]) / 2;
  const turnAt = (/** @type {number} */ at) => bounds[at] - pointer;
  const { size, groups } = slicesOf(tour.length);
  const slices = groups.map(({ from, to }) => (
    <path
      key={from}
      class={start !== null && from <= start && start < to ? css.chosen : css.slice}
      style={shadeOf(from)}
      d={sector(turnAt(from), turnAt(to))}
      data-testid={size === 1 ? "roulette-slice" : "roulette-group"}
      data-value={sum(chances.subarray(from, to))}
      data-city={tour[from] + 1}
      data-chosen={from === start ? "" : undefined}
    />
  ));
  const isFine = groups.length > (isSmall ? MOST_OUTLINED / 5 : MOST_OUTLINED);
  const wheel = `${css.wheel} ${isFine ? css.fine : ""}`;
  if (isSmall) {
    return (
      <svg class={`icon ${wheel}`} viewBox="-104 -104 208 208" aria-hidden="true">
        {slices}
      </svg>
    );
  }
  const ticks = range(isFine ? 0 : tour.length).map((at) => at / tour.length - pointer);
  return (
    <svg class={wheel} viewBox="-112 -120 224 232" role="img" aria-label={t(ROULETTE_TEXT.wheel)}>
      <g key={position.value} class={start === null || playing.value ? undefined : css.spinning}>
        <g>{slices}</g>
        <path
          class={css.ticks}
          d={ticks.map((turn) => `M${polar(turn, RADIUS.rim + 2)}L${polar(turn, RADIUS.tick)}`).join("")}
        />
        {isNumbered(tour) &&
          Array.from(tour, (city, at) => {
            const [x, y] = polar((turnAt(at) + turnAt(at + 1)) / 2, linesAt ? RADIUS.lines : RADIUS.label);
            return (
              <text key={city} x={x} y={y} class={at === start ? css.onChosen : undefined}>
                {linesAt?.(at).map((line, i, { length }) => (
                  <tspan key={line} x={x} y={y + LINE_HEIGHT * (i - (length - 1) / 2)}>
                    {line}
                  </tspan>
                )) ?? labelOf(city, tour)}
              </text>
            );
          })}
      </g>
      <circle class={css.hub} r={RADIUS.hub} />
      <text>{children}</text>
      {start !== null && <path class={css.pointer} d="M0 -97l-7 -20h14z" />}
    </svg>
  );
}
