/** @import { Theme } from "../../../../model/landscape/figure-parts.js" */
/** @import { Side } from "../../../../model/playback/session.js" */
import { minIndex, range } from "d3-array";
import { HOTTER, startingAt, timesHotter } from "../../../../model/path/paper.js";
import { MAX_ITERATIONS } from "../../../../model/spec/settings.js";
import { HOT_TEXT } from "../../../../text/path-paper.js";
import { FigureFrame } from "../../../run/FigureFrame.jsx";
import { seek } from "../../../state/actions.js";
import { formatCompact, formatCount, formatLength, formatMeasure } from "../../../state/format.js";
import { t } from "../../../state/language.js";
import { done, moment, settings } from "../../../state/store.js";
import drawing from "../drawing.module.css";
import { useSeeds } from "../engine.js";
import { Slider } from "../parts.jsx";
import { Scene } from "../Scene.jsx";
import { SeedStrips } from "../SeedStrips.jsx";
import { adjust, useAutoplay } from "../state.js";
import css from "./paper.module.css";

const SEEDS = 50;

/** The axes are fixed, so that a hotter start is seen to push the same descent to the right. */
const REACH = { tries: 150_000, length: 170_000, tick: 50_000 };

/** A narrower band has no room for its label. */
const LEAST_LABELLED = 70;

/** @param {number} factor */
const nameOf = (factor) => (factor === 1 ? "T₀" : `${formatMeasure(factor)} × T₀`);

/**
 * The paper's Fig. 2: the length at each try, with the tries above T0 shaded.
 * @param {{ side: Side, wasted: number, theme: Theme }} props
 */
function Descent({ side: { series }, wasted, theme: { width, height } }) {
  const box = { left: 42, right: width - 18, top: 28, bottom: height - 38 };
  const x = (/** @type {number} */ tries) => box.left + ((box.right - box.left) * tries) / REACH.tries;
  const y = (/** @type {number} */ length) => box.bottom - ((box.bottom - box.top) * length) / REACH.length;
  return (
    <svg class={drawing.plot} viewBox={`0 0 ${width} ${height}`} aria-hidden="true">
      <rect class={drawing.band} x={box.left} y={box.top} width={x(wasted) - box.left} height={box.bottom - box.top} />
      {range(0, REACH.tries + 1, REACH.tick).map((value) => (
        <g key={value}>
          <path class={drawing.grid} d={`M${box.left} ${y(value)}H${box.right}`} />
          <text x={box.left - 6} y={y(value) + 4} text-anchor="end">
            {formatCompact(value)}
          </text>
          <text x={x(value)} y={box.bottom + 16} text-anchor="middle">
            {formatCompact(value)}
          </text>
        </g>
      ))}
      <text x="8" y="18">
        {t(HOT_TEXT.length)}
      </text>
      <text x={box.right} y={height - 6} text-anchor="end">
        {t(HOT_TEXT.tries)}
      </text>
      <path class={drawing.guide} d={`M${x(wasted)} ${box.top}V${box.bottom}`} />
      <text class={drawing.note} x={x(wasted) + 6} y={box.top + 14}>
        {wasted > 0 ? t(HOT_TEXT.reached, { count: formatCompact(wasted) }) : "T = T₀"}
      </text>
      {x(wasted) - box.left > LEAST_LABELLED && (
        <text class={drawing.note} x={(box.left + x(wasted)) / 2} y={y(REACH.tick) - 8} text-anchor="middle">
          {t(HOT_TEXT.above)}
        </text>
      )}
      <path class={css.trace} d={`M${series.iteration.map((at, i) => [x(at), y(series.length[i])]).join("L")}`} />
    </svg>
  );
}

/** The reader sets the starting temperature, and sees one run's descent and many runs' results. */
export function Hot() {
  useAutoplay();
  const factor = Math.round(timesHotter(settings.value));
  const stop = minIndex(HOTTER, (other) => Math.abs(Math.log(other / factor)));
  const factors = [...new Set([1, HOTTER[stop]])];
  const results = useSeeds(factors.map(startingAt), SEEDS);
  const rows = factors.map((times, row) => ({
    label: t(HOT_TEXT.from, { start: nameOf(times) }),
    colour: "reversal",
    results: results[row],
  }));
  const side = moment.value?.sides[0];
  const wasted = Math.max(0, Math.round(Math.log(factor) / -Math.log(side?.state.coolingRate ?? 0)));
  const choose = (/** @type {number} */ index) => {
    adjust(startingAt(HOTTER[index]).settings);
    seek(MAX_ITERATIONS);
  };
  const reading =
    side &&
    done.value &&
    t(HOT_TEXT.reading, {
      start: nameOf(factor),
      wasted: formatCount(wasted),
      count: formatCount(side.state.iteration),
      length: formatLength(side.state.bestLength, { geographic: true }),
    });
  return (
    <Scene
      picture={
        <>
          <FigureFrame zoom={1.35} leastHeight={170}>
            {(theme) => side && <Descent side={side} wasted={wasted} theme={theme} />}
          </FigureFrame>
          <SeedStrips rows={rows} count={SEEDS} most={15} />
        </>
      }
      controls={
        <Slider
          label={t(HOT_TEXT.start)}
          value={stop}
          min={0}
          max={HOTTER.length - 1}
          text={nameOf(factor)}
          onInput={choose}
        />
      }
      isTold={results[1]?.length === SEEDS}
      reading={reading || ""}
    />
  );
}
