/** @import { Branch } from "../../../model/proof/story.js" */
import { shorten } from "../../../model/drawing/place-labels.js";
import { STORY_LABELS } from "../../../text/proof-story.js";
import { t } from "../../state/language.js";
import css from "./proof.module.css";
import { nameEdge, writeLength } from "./story-state.js";

/** @type {(branch: Branch) => number} */
const depthOf = ({ sides }) => (sides ? 1 + Math.max(...sides.map(depthOf)) : 0);

/**
 * The first levels of the cases, each with its bound. A case whose bound reaches `length` is closed.
 * @param {{ tree: Branch, length: number, width: number, height: number }} props
 */
export function BranchTree({ tree, length, width, height }) {
  const depth = depthOf(tree);
  const box = { width: Math.min(150, width / 2 ** depth - 4), height: 46 };
  const drop = Math.min(170, (height - box.height - 24) / depth);

  /** @type {(branch: Branch, x: number, y: number, spread: number) => import("preact").JSX.Element} */
  function draw({ bound, isSplit, edge, sides }, x, y, spread) {
    const isClosed = bound >= length;
    const fate = STORY_LABELS[isClosed ? (isSplit ? "splitAndClosed" : "closed") : isSplit ? "split" : "open"];
    const limit = Number.isFinite(bound) ? `≥ ${writeLength(bound)}` : t(STORY_LABELS.noRoute);
    const fork = y + drop / 2;
    return (
      <g>
        {sides?.map((side, i) => {
          const across = x + (i === 0 ? -spread : spread);
          return (
            <g key={i}>
              <path d={`M${x} ${y}V${fork}H${across}V${y + drop}`} />
              <text x={across} y={(fork + y + drop - box.height / 2) / 2}>
                {t(i === 0 ? STORY_LABELS.with : STORY_LABELS.without)}
              </text>
              {draw(side, across, y + drop, spread / 2)}
            </g>
          );
        })}
        {edge && (
          <text class={css.share} x={x} y={(y + box.height / 2 + fork) / 2}>
            {shorten(nameEdge(edge), Math.floor(spread / 2))}
          </text>
        )}
        <rect x={x - box.width / 2} y={y - box.height / 2} {...box} rx={8} data-closed={isClosed || undefined} />
        <text x={x} y={y - 9} stroke-width={0} font-weight={700}>
          {limit}
        </text>
        <text x={x} y={y + 11} stroke-width={0}>
          {t(spread === width / 4 ? STORY_LABELS.all : fate)}
        </text>
      </g>
    );
  }

  return (
    <svg class={css.tree} viewBox={`0 0 ${width} ${height}`} font-size={Math.min(16, box.width / 8)} aria-hidden="true">
      {draw(tree, width / 2, (height - depth * drop) / 2, width / 4)}
    </svg>
  );
}
