/** @import { MeritInspection } from "../../../../../wasm/types.js" */
/** @import { Theme } from "../../../../model/landscape/figure-parts.js" */
import { extent, maxIndex, minIndex } from "d3-array";
import { percentAbove } from "../../../../model/format/percent-above.js";
import { WHEEL_TEXT } from "../../../../text/path-paper.js";
import { FigureFrame } from "../../../run/FigureFrame.jsx";
import { Wheel } from "../../../run/merit/Wheel.jsx";
import { seek } from "../../../state/actions.js";
import { formatPercent, formatShare } from "../../../state/format.js";
import { t } from "../../../state/language.js";
import { position } from "../../../state/store.js";
import drawing from "../drawing.module.css";
import { Scene } from "../Scene.jsx";
import { isAsking } from "../state.js";
import css from "./paper.module.css";
import { inspected, placesIn, SmallTour, stretchOf } from "./SmallTour.jsx";

const KEY_HEIGHT = 66;

/** Each spin is the run's next iteration. */
const spin = () => seek(position.value + 1);

/**
 * The tour with its best and worst stretches, beside the wheel. The wheel is covered until the reader has predicted.
 * @param {{ found: MeritInspection, theme: Theme }} props
 */
function TourAndWheel({ found, theme: { width, height } }) {
  const { tour, chances, epoch, start } = found;
  const room = { width: width / 2, height: height - KEY_HEIGHT };
  const at = placesIn(found, { ...room, width: 1.08 * room.width });
  const size = Math.min(0.88 * room.width, room.height);
  const isShown = !isAsking.value;
  const [best, worst] = [maxIndex(chances), minIndex(chances)];
  const endsOf = (/** @type {number} */ from) => ({
    from: tour[from] + 1,
    to: tour[(from + epoch.window) % tour.length] + 1,
  });
  const linesAt = (/** @type {number} */ from) => [
    Object.values(endsOf(from)).join("–"),
    ...(from === best ? [t(WHEEL_TEXT.bestSlice)] : []),
    ...(from === worst ? [t(WHEEL_TEXT.worstSlice)] : []),
  ];
  // Each is drawn over those after it, and is thinner, so that all show where they share an edge.
  const stretches = [
    { name: WHEEL_TEXT.worst, from: worst, kind: css.worst },
    { name: WHEEL_TEXT.best, from: best, kind: css.best },
    ...(isShown && start !== null ? [{ name: WHEEL_TEXT.chosen, from: start, kind: css.picked }] : []),
  ];
  return (
    <svg class={drawing.plot} viewBox={`0 0 ${width} ${height}`} aria-hidden="true">
      <SmallTour found={found} at={at}>
        {stretches.toReversed().map(({ from, kind }) => (
          <path key={`${kind} ${position.value}`} class={kind} d={stretchOf(at, from, epoch.window)} />
        ))}
      </SmallTour>
      <svg
        class={css.wheel}
        x={0.77 * width - size / 2}
        y={(room.height - size) / 2}
        width={size}
        height={size}
        aria-hidden="true"
      >
        {isShown ? (
          <Wheel found={found} linesAt={linesAt} />
        ) : (
          <g class={css.covered} transform={`translate(${size / 2} ${size / 2})`}>
            <circle r={0.43 * size} />
            <text y="16">?</text>
          </g>
        )}
      </svg>
      {stretches.map(({ name, from, kind }, row) => (
        <g key={kind} transform={`translate(22 ${room.height + 19 * row + 10})`}>
          <path class={kind} d="M0 0h26" />
          <text class={drawing.note} x="42" y="4">
            {t(name, endsOf(from))}
            {isShown && kind !== css.picked && `: ${formatShare(chances[from], 2)}`}
          </text>
        </g>
      ))}
    </svg>
  );
}

/** The reader predicts how uneven the paper's roulette is, and then spins it. */
export function Roulette() {
  const found = inspected.value;
  const [low = 0, high = 0] = extent(found?.chances ?? []);
  const city = (found?.tour[found.start ?? 0] ?? 0) + 1;
  return (
    <Scene
      picture={
        <FigureFrame zoom={1.35}>{(theme) => found && <TourAndWheel found={found} theme={theme} />}</FigureFrame>
      }
      controls={
        <button type="button" onClick={spin}>
          {t(WHEEL_TEXT.spin)}
        </button>
      }
      isTold
      values={{ lead: formatPercent(percentAbove(high, low)) }}
      reading={t(WHEEL_TEXT.reading, { city, high: formatShare(high, 2), low: formatShare(low, 2) })}
      onAnswer={() => {}}
    />
  );
}
