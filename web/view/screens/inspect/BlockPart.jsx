/** @import { MeritInspection } from "../../../../wasm/types.js" */
/** @import { Side } from "../../../model/playback/session.js" */
/** @import { Room } from "./figure-parts.jsx" */
import { range } from "d3-array";
import { BLOCK_TEXT } from "../../../text/inspect.js";
import { isNumbered, labelOf } from "../../run/merit/positions.js";
import { StepDetails } from "../../run/panel/StepDetails.jsx";
import { formatCount } from "../../state/format.js";
import { t } from "../../state/language.js";
import { whyNoStep } from "./Card.jsx";
import { Drawing } from "./figure-parts.jsx";
import figures from "./figures.module.css";
import css from "./parts.module.css";

/** The most threads that show where the block's cities go. */
const MOST_THREADS = 24;

/**
 * The tour laid out in a line that begins one city before the block, above the same line with the block reversed.
 * @param {{ found: MeritInspection, start: number, size: number } & Room} props
 */
function Reversal({ found: { tour, epoch }, start, size, width, height, rem }) {
  const count = tour.length;
  const margin = 0.8 * rem;
  const x = (/** @type {number} */ place) => margin + ((width - 2 * margin) * place) / (count - 1);
  const radius = isNumbered(tour) ? Math.min(0.7 * rem, 0.42 * (x(1) - x(0))) : 0;
  const [upper, lower] = [2.4 * rem, height - 2.1 * rem];
  const mirrored = (/** @type {number} */ place) => (place >= 1 && place <= size ? size + 1 - place : place);
  const threads = Math.min(size, MOST_THREADS);
  const middle = (upper + lower) / 2;
  const line = (/** @type {number} */ y, /** @type {number} */ from, /** @type {number} */ to) =>
    `M${x(from)} ${y}H${x(to)}`;
  const row = (
    /** @type {number} */ y,
    /** @type {string} */ ends,
    /** @type {(place: number) => number} */ source,
  ) => (
    <>
      <path class={figures.block} d={line(y, 1, size)} stroke-width={2 * radius + 8} />
      <path class={figures.kept} d={line(y, 1, size) + line(y, size + 1, count - 1)} />
      <path class={ends} d={line(y, 0, 1) + line(y, size, size + 1)} />
      {range(radius > 0 ? count : 0).map((place) => (
        <g key={place} transform={`translate(${x(place)} ${y})`}>
          <circle class={figures.city} r={radius} />
          <text class={figures.onWeak} text-anchor="middle" dominant-baseline="central">
            {labelOf(tour[(start - 1 + source(place) + count) % count], tour)}
          </text>
        </g>
      ))}
    </>
  );
  return (
    <>
      <rect
        class={figures.window}
        x={x(1)}
        y={upper - 1.35 * rem}
        width={x(epoch.window + 1) - x(1)}
        height={0.35 * rem}
        rx="2"
      />
      <text class={figures.onWeak} y={0.75 * rem}>
        {t(BLOCK_TEXT.before)}
      </text>
      <text x={Math.max(x(epoch.window + 1), 12 * rem)} y={0.75 * rem} text-anchor="end">
        {t(BLOCK_TEXT.window, { window: formatCount(epoch.window) })}
      </text>
      {range(threads).map((thread) => {
        const place = 1 + Math.round((thread * (size - 1)) / (threads - 1));
        const [from, to] = [x(place), x(mirrored(place))];
        return (
          <path
            key={place}
            class={figures.thread}
            d={`M${from} ${upper}C${from} ${middle} ${to} ${middle} ${to} ${lower}`}
          />
        );
      })}
      {row(upper, figures.cut, (place) => place)}
      {row(lower, figures.added, mirrored)}
      <text class={figures.onWeak} y={height - 0.25 * rem}>
        {t(BLOCK_TEXT.proposed)}
      </text>
    </>
  );
}

/**
 * The fourth part: the block, its reversal and the verdict.
 * @param {{ found: MeritInspection, side: Side }} props
 */
export function BlockPart({ found, side }) {
  const { step, choice } = side;
  const { start } = found;
  return (
    <>
      <p>{t(BLOCK_TEXT.lead)}</p>
      {step && choice && start !== null ? (
        <>
          <Drawing label={t(BLOCK_TEXT.figure)}>
            {(room) => <Reversal found={found} start={start} size={choice.size} {...room} />}
          </Drawing>
          <div class={css.step}>
            <StepDetails step={step} method="merit" />
          </div>
        </>
      ) : (
        <p class="warning">{whyNoStep(side)}</p>
      )}
    </>
  );
}
