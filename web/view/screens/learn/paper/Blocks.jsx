/** @import { MeritInspection, Stairs } from "../../../../../wasm/types.js" */
/** @import { Theme } from "../../../../model/landscape/figure-parts.js" */
import { range } from "d3-array";
import { BLOCK_TEXT } from "../../../../text/path-paper.js";
import { FigureFrame } from "../../../run/FigureFrame.jsx";
import { Staircase } from "../../../run/merit/Staircase.jsx";
import { seek } from "../../../state/actions.js";
import { formatCount } from "../../../state/format.js";
import { t } from "../../../state/language.js";
import { moment, position } from "../../../state/store.js";
import drawing from "../drawing.module.css";
import { Slider } from "../parts.jsx";
import { Scene } from "../Scene.jsx";
import css from "./paper.module.css";
import { inspected, placesIn, SmallTour, stretchOf } from "./SmallTour.jsx";

const STAIRS_SHARE = 0.38;

/**
 * The stairs counted in epochs. Counted in iterations, most of their steps are too narrow to see.
 * @param {Stairs} stairs
 * @returns {Stairs}
 */
function byEpoch({ iterations, windows, passes }) {
  return {
    iterations: Float64Array.from(range(windows.length)),
    windows,
    passes: passes.map((at) => iterations.indexOf(at)),
    reheats: new Float64Array(),
    until: windows.length,
  };
}

/**
 * The block of one iteration on the tour, over the blocks' length through the whole run.
 * @param {{ found: MeritInspection, stairs: Stairs, index: number, theme: Theme }} props `index` is the epoch's.
 */
function BlockAndStairs({ found, stairs, index, theme: { width, height } }) {
  const { start, epoch } = found;
  const top = height - Math.max(135, STAIRS_SHARE * height);
  const at = placesIn(found, { width, height: top - 14 });
  const room = { width: width - 4, height: height - top - 20, rem: 15 };
  return (
    <svg class={drawing.plot} viewBox={`0 0 ${width} ${height}`} aria-hidden="true">
      <g transform="translate(0 14)">
        {start !== null && <path class={css.block} d={stretchOf(at, start, epoch.window - 1)} />}
        <SmallTour found={found} at={at} isNumbered={false} />
      </g>
      <path class={css.block} d="M18 17h16" />
      <text class={drawing.note} x="48" y="21">
        {t(BLOCK_TEXT.block, { count: epoch.window })}
      </text>
      <text x="12" y={top + 8}>
        {t(BLOCK_TEXT.stairs)}
      </text>
      <g transform={`translate(0 ${top + 14})`}>
        <Staircase
          stairs={byEpoch(stairs)}
          iteration={index + 0.5}
          shortestAxis={1}
          symbol=""
          window={epoch.window}
          {...room}
        />
      </g>
    </svg>
  );
}

/** The reader steps through a run of the paper's method, and sees the last iteration of each epoch. */
export function Blocks() {
  const [found, stairs] = [inspected.value, moment.value?.sides[0].inspection?.stairs];
  // A run that has ended has no iteration to inspect, so the last epoch is shown just before its end.
  const ends = stairs ? [...stairs.iterations.slice(1), stairs.until - 1] : [];
  const epoch = ends.slice(0, -1).filter((at) => at < position.value).length;
  const goTo = (/** @type {number} */ index) => seek(ends[index % ends.length] ?? position.value);
  const { pass = 1, window = 0 } = found?.epoch ?? {};
  return (
    <Scene
      picture={
        <FigureFrame zoom={1.35}>
          {(theme) => found && stairs && <BlockAndStairs found={found} stairs={stairs} index={epoch} theme={theme} />}
        </FigureFrame>
      }
      controls={
        <>
          <button type="button" onClick={() => goTo(epoch + 1)}>
            {t(BLOCK_TEXT.next)}
          </button>
          <Slider
            label={t(BLOCK_TEXT.step)}
            value={epoch}
            min={0}
            max={Math.max(1, ends.length - 1)}
            text={formatCount(epoch + 1)}
            onInput={goTo}
          />
        </>
      }
      isTold={pass > 1}
      reading={t(BLOCK_TEXT.reading, { pass, count: window })}
    />
  );
}
