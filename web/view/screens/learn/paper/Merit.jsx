/** @import { MeritInspection } from "../../../../../wasm/types.js" */
/** @import { Theme } from "../../../../model/landscape/figure-parts.js" */
import { signal } from "@preact/signals";
import { extent } from "d3-array";
import { EDGE_TEXT } from "../../../../text/path-paper.js";
import { FigureFrame } from "../../../run/FigureFrame.jsx";
import { formatCount, formatter } from "../../../state/format.js";
import { t } from "../../../state/language.js";
import drawing from "../drawing.module.css";
import { Scene } from "../Scene.jsx";
import css from "./paper.module.css";
import { inspected, placesIn, SmallTour, stretchOf } from "./SmallTour.jsx";

const SCALE_HEIGHT = 56;

/** The edge that the reader picked. It outlasts the scene, for a reader who comes back. */
const pickedEdge = signal(/** @type {number | null} */ (null));

const written = (/** @type {number} */ merit) => formatter.value.fixed(merit, 2);

/**
 * The merits on the whole scale of 0 to 2, of which they take a sliver.
 * @param {{ merits: Float64Array, picked: number, theme: Theme }} props
 */
function Scale({ merits, picked, theme: { width, height } }) {
  const x = (/** @type {number} */ merit) => 22 + ((width - 44) * merit) / 2;
  const y = height - 26;
  return (
    <>
      <text x={x(0) - 4} y={y - 14}>
        {t(EDGE_TEXT.scale)}
      </text>
      <path class={drawing.axis} d={`M${x(0)} ${y + 5}v-5H${x(1)}v5v-5H${x(2)}v5`} />
      {[0, 1, 2].map((merit) => (
        <text key={merit} x={x(merit)} y={y + 19} text-anchor="middle">
          {merit}
        </text>
      ))}
      {Array.from(merits, (merit, edge) => (
        <path key={edge} class={edge === picked ? css.pickedMark : css.mark} d={`M${x(merit)} ${y - 7}v14`} />
      ))}
    </>
  );
}

/**
 * A tour whose edges are buttons. Once one is picked, each shows its merit, and is drawn thicker for a higher one.
 * @param {{ found: MeritInspection, picked: number | null, onPick: (edge: number) => void, theme: Theme }} props
 */
function Edges({ found, picked, onPick, theme }) {
  const { width, height } = theme;
  const { tour, merits, distances } = found;
  const at = placesIn(found, { width, height: height - SCALE_HEIGHT });
  const [low = 0, high = 0] = extent(merits);
  return (
    <>
      <svg class={drawing.plot} viewBox={`0 0 ${width} ${height}`} aria-hidden="true">
        <SmallTour found={found} at={at}>
          {Array.from(merits, (merit, edge) => (
            <g key={edge} {...{ onClick: () => onPick(edge) }}>
              <path class={drawing.reach} d={stretchOf(at, edge, 1)} />
              <path
                class={css.weighed}
                style={{ strokeWidth: picked === null ? 3 : 1.5 + (8 * (merit - low)) / (high - low) }}
                d={stretchOf(at, edge, 1)}
              />
            </g>
          ))}
        </SmallTour>
        {picked !== null && <Scale merits={merits} picked={picked} theme={theme} />}
      </svg>
      <fieldset class={`${drawing.handles} ${picked === null ? "" : css.scores}`} aria-label={t(EDGE_TEXT.edges)}>
        {Array.from(merits, (merit, edge) => {
          const [x, y] = at(edge).map((start, axis) => (start + at(edge + 1)[axis]) / 2);
          const [from, to] = [edge, edge + 1].map((position) => tour[position % tour.length] + 1);
          const name = t(EDGE_TEXT.edge, { from, to, length: formatCount(distances[edge]) });
          const shown = picked === null ? "" : written(merit);
          return (
            <button
              key={edge}
              type="button"
              style={{ left: `${(100 * x) / width}%`, top: `${(100 * y) / height}%` }}
              aria-label={shown ? `${name}: ${shown}` : name}
              aria-pressed={edge === picked}
              data-picture-keep={shown || undefined}
              onClick={() => onPick(edge)}
            >
              <span>{shown}</span>
            </button>
          );
        })}
      </fieldset>
    </>
  );
}

/** The reader judges the edges by eye, and then sees the paper's eq. 10 judge them. */
export function Merit() {
  const picked = pickedEdge.value;
  const setPicked = (/** @type {number} */ edge) => {
    pickedEdge.value = edge;
  };
  const found = inspected.value;
  const [low, high] = extent(found?.merits ?? []).map((merit) => written(merit ?? 0));
  const score = written(found?.merits[picked ?? 0] ?? 0);
  return (
    <Scene
      picture={
        <FigureFrame zoom={1.35}>
          {(theme) => found && <Edges found={found} picked={picked} onPick={setPicked} theme={theme} />}
        </FigureFrame>
      }
      isTold={picked !== null}
      values={{ verdict: t(score === low ? EDGE_TEXT.right : EDGE_TEXT.wrong, { picked: score, low }) }}
      reading={picked === null ? "" : t(EDGE_TEXT.reading, { low, high })}
    />
  );
}
