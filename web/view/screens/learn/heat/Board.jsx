/** @import { Theme } from "../../../../model/landscape/figure-parts.js" */
/** @import { Cut, PricedTour } from "../../../../model/path/by-hand.js" */
import { greatest, min } from "d3-array";
import { useLayoutEffect, useState } from "preact/hooks";
import { fitTransform, pairAt } from "../../../../model/drawing/surface.js";
import { HAND_TEXT } from "../../../../text/path-heat.js";
import { placed } from "../../../run/stage/stage-state.js";
import { formatCount, formatter } from "../../../state/format.js";
import { t } from "../../../state/language.js";
import css from "../drawing.module.css";

/** @typedef {number[]} Point */

/** A handle this far from every other handle and city is clear of them. */
const CLEARANCE = 42;

/** A shorter edge has no room for a handle between its cities. */
const SHORT_EDGE = 32;

/** The chart of lengths has room for this many moves, and then squeezes them. Older ones than the most are dropped. */
const MOVES = { least: 5, most: 14 };

export const letterOf = (/** @type {number} */ city) => String.fromCharCode(65 + city);

/** @param {number[]} tour */
const edgesOf = (tour) => tour.map((city, i) => [city, tour[(i + 1) % tour.length]]);
const nameOf = (/** @type {number[]} */ edge) => String(edge.toSorted());

/**
 * A place on each edge for its handle: the middle, or as near to it as is clear of the other handles. An edge too
 * short to hold a handle has it alongside, on a stem.
 * @param {Point[][]} edges
 */
function handlesOf(edges) {
  /** @type {Point[]} */
  const handles = [];
  let stems = "";
  const room = (/** @type {Point} */ [x, y]) =>
    Math.min(CLEARANCE, min([...handles, ...edges.flat()], ([u, v]) => Math.hypot(x - u, y - v)) ?? 0);
  for (const [from, to] of edges) {
    const places = [0.5, 0.4, 0.6, 0.3, 0.7].map((share) =>
      from.map((start, axis) => start + share * (to[axis] - start)),
    );
    const length = Math.hypot(to[0] - from[0], to[1] - from[1]);
    const across = [to[1] - from[1], from[0] - to[0]].map((part) => (part * CLEARANCE) / 2 / length);
    const beside = [1, -1].map((way) => places[0].map((middle, axis) => middle + way * across[axis]));
    const handle = greatest(length < SHORT_EDGE ? beside : places, room) ?? places[0];
    if (length < SHORT_EDGE) stems += `M${places[0]}L${handle}`;
    handles.push(handle);
  }
  return { handles, stems };
}

/**
 * The tour's length after each of the reader's moves, above a line for the shortest tour.
 * @param {{ lengths: number[], shortest: number, box: Record<"left" | "right" | "top" | "bottom", number> }} props
 */
function Trail({ lengths, shortest, box }) {
  const highest = Math.max(...lengths, 1.12 * shortest);
  const [top, bottom] = [box.top + 30, box.bottom - 18];
  const points = lengths.map((length, i) => [
    box.left + 6 + ((box.right - box.left - 12) * i) / Math.max(MOVES.least, lengths.length - 1),
    bottom - ((bottom - top) * (length - shortest)) / (highest - shortest),
  ]);
  return (
    <g>
      <text x={box.left} y={box.top + 14}>
        {t(HAND_TEXT.length)} <tspan class={css.total}>{formatCount(lengths[lengths.length - 1])}</tspan>
      </text>
      <path class={css.guide} d={`M${box.left} ${bottom}H${box.right}`} />
      <text x={box.left} y={box.bottom - 2}>
        {t(HAND_TEXT.shortest, { length: formatCount(shortest) })}
      </text>
      {points.slice(1).map((point, i) => (
        <path key={i} class={lengths[i + 1] > lengths[i] ? css.curve : css.edge} d={`M${points[i]}L${point}`} />
      ))}
      {points.map(([x, y], i) => (
        <circle key={i} class={css.stop} cx={x} cy={y} r="3.5" />
      ))}
    </g>
  );
}

/**
 * A tour whose edges are buttons. Once one is picked, each of the others shows what cutting both would add.
 * @param {{ trail: PricedTour[], shortest?: number, theme: Theme, onReverse: (cut: Cut) => void }} props
 */
export function Board({ trail, shortest, theme: { width, height }, onReverse }) {
  const [picked, setPicked] = useState(/** @type {number | null} */ (null));
  const [pointed, setPointed] = useState(/** @type {number | null} */ (null));
  const { tour, moves } = trail[trail.length - 1];
  useLayoutEffect(() => setPicked(null), [tour]);
  const points = placed.value?.points;
  if (!points) return null;

  const isWide = width > 1.25 * height;
  const room = isWide ? { width: width - 150, height } : { width, height: height - 58 };
  const chart = isWide
    ? { left: room.width + 4, right: width - 14, top: 0.25 * height, bottom: 0.75 * height }
    : { left: 12, right: width - 12, top: room.height - 16, bottom: height - 4 };
  const fit = fitTransform(points, room, { x: 24, top: 22, bottom: 22 });
  const at = (/** @type {number} */ city) => {
    const [x, y] = pairAt(points, city);
    return [fit.x + fit.k * x, fit.y + fit.k * y];
  };
  const line = (/** @type {number[]} */ edge) => `M${edge.map(at).join("L")}`;
  const edges = edgesOf(tour);
  const { handles, stems } = handlesOf(edges.map((edge) => edge.map(at)));
  const before = edgesOf(trail.at(-2)?.tour ?? tour);
  const lacks = (/** @type {number[][]} */ all, /** @type {number[]} */ edge) =>
    !all.map(nameOf).includes(nameOf(edge));
  const moveWith = (/** @type {number | null} */ edge) =>
    moves.find(({ cut }) => edge !== picked && cut.some((i) => i === edge) && cut.some((i) => i === picked));
  const preview = moveWith(pointed)?.cut;
  const choose = (/** @type {number} */ edge) => {
    const move = moveWith(edge);
    setPicked(move || edge === picked ? null : edge);
    if (move) onReverse(move.cut);
  };
  const pointing = (/** @type {number} */ edge) => ({
    onClick: () => choose(edge),
    onPointerEnter: (/** @type {PointerEvent} */ { pointerType }) => pointerType === "mouse" && setPointed(edge),
    onPointerLeave: () => setPointed(null),
  });

  return (
    <>
      <svg class={css.plot} viewBox={`0 0 ${width} ${height}`} aria-hidden="true">
        {before
          .filter((edge) => lacks(edges, edge))
          .map((edge) => (
            <path key={nameOf(edge)} class={css.gone} d={line(edge)} />
          ))}
        {edges.map((edge, i) => (
          <g key={nameOf(edge)} {...pointing(i)}>
            <path class={css.reach} d={line(edge)} />
            <path class={i === picked || preview?.includes(i) ? css.cut : css.edge} d={line(edge)} />
          </g>
        ))}
        <path class={css.stem} d={stems} />
        {preview &&
          [0, 1].map((end) => <path key={end} class={css.added} d={line(preview.map((i) => edges[i][end]))} />)}
        {tour.map((city) => (
          <g key={city} class={css.city} transform={`translate(${at(city)})`}>
            <circle r="8.5" />
            <text y="3.8">{letterOf(city)}</text>
          </g>
        ))}
        {shortest && (
          <Trail lengths={trail.slice(-MOVES.most).map(({ length }) => length)} shortest={shortest} box={chart} />
        )}
      </svg>
      <fieldset
        class={css.handles}
        aria-label={t(HAND_TEXT.edges)}
        onKeyDown={({ key }) => key === "Escape" && setPicked(null)}
      >
        {handles.map(([x, y], i) => {
          const move = moveWith(i);
          const delta = move ? formatter.value.fixed(move.delta, 0, "exceptZero") : "";
          const [from, to] = edges[i].map(letterOf);
          return (
            <button
              key={i}
              type="button"
              style={{ left: `${(100 * x) / width}%`, top: `${(100 * y) / height}%` }}
              aria-label={t(move ? HAND_TEXT.pricedEdge : HAND_TEXT.edge, { from, to, delta })}
              aria-pressed={i === picked}
              data-way={move && Math.sign(move.delta)}
              onFocus={() => setPointed(i)}
              onBlur={() => setPointed(null)}
              {...pointing(i)}
            >
              <span>{delta}</span>
            </button>
          );
        })}
      </fieldset>
    </>
  );
}
