/** @import { Stairs } from "../../../../wasm/types.js" */
import { max, ticks } from "d3-array";
import { SCHEDULE_TEXT } from "../../../text/inspect.js";
import { formatCompact } from "../../state/format.js";
import { t } from "../../state/language.js";
import css from "./staircase.module.css";

/** The axis covers at least this many iterations, so that a run whose end is not yet known has room to grow. */
const SHORTEST_AXIS = 100;

/**
 * The outline of the stairs between two iterations, with gaps where another method was in charge.
 * @param {Stairs} stairs
 * @param {number[]} span
 * @param {(iteration: number) => number} x
 * @param {(window: number) => number} y
 */
function outline({ iterations, windows, until }, [from, to], x, y) {
  let path = "";
  let isDrawing = false;
  windows.forEach((window, i) => {
    const [begin, end] = [Math.max(from, iterations[i]), Math.min(to, iterations[i + 1] ?? until)];
    const isShown = window > 0 && begin <= end;
    if (isShown) path += `${isDrawing ? "V" : `M${x(begin)} `}${y(window)}H${x(end)}`;
    isDrawing = isShown;
  });
  return path;
}

/**
 * The block's length L over a merit-guided run, with a band for each pass. It goes inside an SVG.
 * @param {{ stairs: Stairs, iteration: number, window: number, width: number, height: number, rem: number, shortestAxis?: number, symbol?: string }} props
 */
export function Staircase({
  stairs,
  iteration,
  window,
  width,
  height,
  rem,
  shortestAxis = SHORTEST_AXIS,
  symbol = "L",
}) {
  const [left, right, roof, floor] = [2.6 * rem, width - rem, 1.5 * rem, height - 1.9 * rem];
  const last = Math.max(stairs.until, iteration, shortestAxis);
  const top = Math.max(max(stairs.windows) ?? 0, window);
  const x = (/** @type {number} */ at) => Math.round(10 * (left + ((right - left) * at) / last)) / 10;
  const y = (/** @type {number} */ size) => Math.round(10 * (floor - ((floor - roof) * size) / top)) / 10;
  const passes = Array.from(stairs.passes, (from, i) => [x(from), x(stairs.passes[i + 1] ?? stairs.until)]);
  const bands = passes.map(([from, to], i) => (i % 2 === 0 ? `M${from} 0H${to}V${floor}H${from}z` : ""));
  // An edit or a switch of method starts the count of passes again, so only an unbroken run's are numbered.
  const isUnbroken = !stairs.windows.includes(0);
  return (
    <g class={css.staircase}>
      <path class={css.pass} d={bands.join("")} />
      {passes.map(([from, to], i) => {
        const label = i === 0 && to - from > 4 * rem ? `${t(SCHEDULE_TEXT.firstPass)} 1` : String(i + 1);
        return (
          isUnbroken &&
          to - from > 1.1 * rem && (
            <text key={from} x={(from + to) / 2} y={0.9 * rem} text-anchor="middle">
              {label}
            </text>
          )
        );
      })}
      <path class={css.axis} d={`M${left} 0V${floor}H${right}`} />
      {ticks(0, top, Math.min(top, 4)).map((size) => (
        <text key={size} x={left - 6} y={y(size)} text-anchor="end" dominant-baseline="middle">
          {formatCompact(size)}
        </text>
      ))}
      <text x={left - 6} y={0.7 * rem} text-anchor="end">
        {symbol}
      </text>
      {ticks(0, last, width / (7 * rem)).map((at) => (
        <text key={at} x={x(at)} y={height - 0.2 * rem} text-anchor="middle">
          {formatCompact(at)}
        </text>
      ))}
      <path class={css.reheat} d={Array.from(stairs.reheats, (at) => `M${x(at)} ${floor + 2}l5 9h-10z`).join("")} />
      <path class={css.toCome} d={outline(stairs, [iteration, last], x, y)} />
      <path class={css.stairs} d={outline(stairs, [0, iteration], x, y)} />
      <circle class={css.now} cx={x(iteration)} cy={y(window)} r={0.33 * rem} />
    </g>
  );
}
