/** @import { Pair, Transform } from "../../../model/drawing/surface.js" */
/** @import { Edge, Step } from "../../../model/proof/story.js" */
/** @import { Placed } from "../stage/painter.js" */
import { range } from "d3-array";
import { useLayoutEffect, useMemo, useState } from "preact/hooks";
import { arrowhead, streetsInPixels } from "../../../model/drawing/arrows.js";
import { shorten } from "../../../model/drawing/place-labels.js";
import { between, enclose, placeClearOf } from "../../../model/drawing/regions.js";
import { boundsOf, fitTransform, pairAt } from "../../../model/drawing/surface.js";
import { landOn, pathOf } from "../../../model/export/picture.js";
import { crosses, isPartial, JOINT } from "../../../model/proof/story.js";
import { writeShare } from "../../../model/proof/story-words.js";
import { STORY_LABELS } from "../../../text/proof-story.js";
import { reducedMotion } from "../../state/appearance.js";
import { cityName, formatter } from "../../state/format.js";
import { t } from "../../state/language.js";
import { curveBetween } from "../stage/curves.js";
import css from "./proof.module.css";

const GLIDE_MILLISECONDS = 600;

/** A zoom to one edge shows this many times its length across. */
const EDGE_SURROUNDINGS = 2.5;

/** With more cities in question than this, their names, and then any labels, would hide the picture. */
const MOST_NAMED = 12;
const MOST_LABELLED = 40;

/** More edges than this are not labelled with their shares. */
const MOST_SHARES = 6;

/** The land is traced once, this much enlarged, so that its rounded coordinates stay smooth under the zoom. */
const LAND_SCALE = 10;

/**
 * @param {Float64Array} points
 * @param {number[]} focus The cities to zoom to, if any.
 * @param {{ width: number, height: number }} size
 * @param {number} margins The share of the picture that is left on each side of them.
 */
function viewOf(points, focus, size, margins) {
  const whole = fitTransform(points, size, { x: 18, top: 18, bottom: 18 });
  if (focus.length === 0) return whole;
  const margin = Math.min(size.width, size.height) * margins;
  const near = focus.flatMap((city) => pairAt(points, city));
  const { left, top, width, height } = boundsOf(near);
  const reach = focus.length > 2 ? 0 : (EDGE_SURROUNDINGS / 2) * Math.hypot(width, height);
  for (const side of [-reach, reach]) near.push(left + width / 2 + side, top + height / 2 + side);
  const close = fitTransform(Float64Array.from(near), size, { x: margin, top: margin, bottom: margin });
  return close.k > whole.k ? close : whole;
}

/**
 * Follows a transform smoothly, so that the reader sees where a zoom leads.
 * @param {Transform} to
 */
function useGlide(to) {
  const [shown, show] = useState(to);
  useLayoutEffect(() => {
    const [from, started] = [shown, performance.now()];
    let request = 0;
    function glide() {
      const time = reducedMotion.value ? 1 : Math.min(1, (performance.now() - started) / GLIDE_MILLISECONDS);
      const at = (/** @type {keyof Transform} */ key) =>
        from[key] + (to[key] - from[key]) * time * time * (3 - 2 * time);
      show({ k: at("k"), x: at("x"), y: at("y") });
      if (time < 1) request = requestAnimationFrame(glide);
    }
    if (from !== to) glide();
    return () => cancelAnimationFrame(request);
  }, [to.k, to.x, to.y]);
  return shown;
}

/**
 * A step's edges on the map, with the outlines of its cut or the edge of its branch.
 * @param {{ placed: Placed, edges: Edge[], step: Step | null, isDirected: boolean, width: number, height: number }} props
 */
export function ProofMap({ placed, edges, step, isDirected, width, height }) {
  const { surface, places, points, names, streets } = placed;
  const { sets = [], crossings = [], edge: chosen } = step ?? {};
  const isOdd = step?.kind === "odd";
  const focus = [...new Set(chosen ? [chosen.from, chosen.to] : sets.flat())].filter((city) => city !== JOINT);
  const view = useGlide(viewOf(points, focus, { width, height }, sets.length === 1 ? 0.3 : 0.18));
  const land = useMemo(() => pathOf(landOn(surface, { k: LAND_SCALE, x: 0, y: 0 })), [surface]);

  /** @type {(point: Pair) => Pair} */
  const onScreen = ([u, v]) => [view.x + view.k * u, view.y + view.k * v];
  const at = (/** @type {number} */ city) => onScreen(pairAt(points, city));
  const linesOf = (/** @type {Edge} */ { from, to }) =>
    curveBetween(surface, places, from, to).map((flat) => range(flat.length / 2).map((i) => onScreen(pairAt(flat, i))));
  const dotsOf = (/** @type {number[]} */ cities) => pathOf(cities.map((city) => [at(city), at(city)]));
  const isMarked = (/** @type {Edge} */ edge) => edge === chosen || sets.some((set) => crosses(edge, set));
  const isEnd = (/** @type {Edge} */ { from, to }) => from === JOINT || to === JOINT;
  const roads = edges.filter((edge) => !isEnd(edge));
  const cities = range(points.length / 2);
  const size = Math.max(0.4, Math.min(1, (view.k * 55) / Math.sqrt(cities.length) / 3));

  const outlines = sets.map((set, index) => {
    const inside = roads.filter(({ from, to }) => set.includes(from) && set.includes(to));
    const hull = enclose(set.map(at), cities.filter((city) => !set.includes(city)).map(at));
    const [band, area] = [dotsOf(set) + pathOf(inside.flatMap(linesOf)), hull.length > 1 ? `${pathOf([hull])}Z` : ""];
    const breadth = Math.min(index === 0 ? 46 : 26, (index === 0 ? 24 : 14) * view.k * Math.sqrt(100 / cities.length));
    return (
      <g key={index} class={index === 0 ? css.handle : css.tooth}>
        {[breadth + 5, breadth].map((across) => (
          <g key={across} stroke-width={across}>
            <path d={band} fill="none" />
            <path d={area} />
          </g>
        ))}
      </g>
    );
  });

  const strokes = [false, true].flatMap((marked) =>
    [false, true].map((partial) => {
      const lines = roads.filter((edge) => isMarked(edge) === marked && isPartial(edge) === partial).flatMap(linesOf);
      const arrows = isDirected ? lines.flatMap((line) => arrowhead(line[0], line[line.length - 1], 8 * size)) : [];
      return (
        <g
          key={[marked, partial].join()}
          class={marked ? css.marked : partial ? css.part : css.whole}
          stroke-width={size * (marked ? 4 : 2.4)}
        >
          <path d={pathOf(lines)} stroke-dasharray={partial ? `${5 * size} ${7 * size}` : undefined} />
          <path d={pathOf(arrows)} />
        </g>
      );
    }),
  );

  const share = (/** @type {number} */ value) => writeShare(value, formatter.value);
  const near =
    focus.length > MOST_LABELLED ? [] : roads.filter(({ from, to }) => focus.includes(from) || focus.includes(to));
  const parts = near.filter((edge) => (isMarked(edge) || isOdd) && isPartial(edge));
  const notes =
    sets.length > 1
      ? sets.map((set, index) => ({
          text: t(STORY_LABELS.crossings, { count: share(crossings[index]) }),
          // A handle is named at the middle of a side, since its cities are also in the teeth.
          spots:
            index > 0
              ? set.filter((city) => !sets[0].includes(city)).map(at)
              : set.map((city, i) => between(at(city), at(set[(i + 1) % set.length]))),
          gap: index > 0 ? 16 : 27,
        }))
      : focus.map((city) => ({ text: shorten(cityName(city), 20), spots: [at(city)], gap: 8 }));
  const isNamed = near.length > 0 && !isOdd && (sets.length > 1 || chosen || (names && focus.length <= MOST_NAMED));
  const labels = isNamed
    ? placeClearOf(
        notes,
        near.map(({ from, to }) => [at(from), at(to)]),
        { width, height },
      )
    : [];

  return (
    <svg class={css.map} viewBox={`0 0 ${width} ${height}`} aria-hidden="true">
      {land && <rect class={css.sea} {...{ width, height }} />}
      <path class={css.land} d={land} transform={`translate(${view.x} ${view.y}) scale(${view.k / LAND_SCALE})`} />
      {streets && <path class={css.streets} d={pathOf(streetsInPixels(streets, surface, view))} />}
      {outlines}
      {strokes}
      <path class={css.cities} d={dotsOf(cities)} stroke-width={7 * size} />
      {edges.filter(isEnd).map((edge) => {
        const [cx, cy] = at(Math.max(edge.from, edge.to));
        return (
          <circle
            key={`${edge.from} ${edge.to}`}
            class={isMarked(edge) ? css.marked : css.whole}
            {...{ cx, cy }}
            r={9}
            stroke-width={2.5}
            stroke-dasharray={isPartial(edge) ? "2 5" : undefined}
          />
        );
      })}
      {(parts.length > MOST_SHARES ? [] : parts).map(({ from, to, value }) => {
        const [x, y] = between(at(from), at(to));
        return (
          <text key={`${from} ${to}`} class={isOdd ? css.handleName : css.share} x={x} y={y}>
            {share(value)}
          </text>
        );
      })}
      {labels.map(([x, y], i) => (
        <text key={i} x={x} y={y} class={sets.length > 1 ? (i > 0 ? css.toothName : css.handleName) : undefined}>
          {notes[i].text}
        </text>
      ))}
    </svg>
  );
}
