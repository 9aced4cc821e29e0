/** @import { MeritInspection } from "../../../../wasm/types.js" */
/** @import { Pair } from "../../../model/drawing/surface.js" */
import { least, max, range, ticks } from "d3-array";
import { MERIT_LEVELS, meritLevel, meritRange } from "../../../model/spec/overlays.js";
import { MERIT_TEXT } from "../../../text/inspect.js";
import { labelOf } from "../../run/merit/positions.js";
import { MERIT_COLOURS } from "../../run/stage/paint-merit.js";
import { theme } from "../../state/appearance.js";
import { formatCompact, formatMeasure, formatter } from "../../state/format.js";
import { formatMerit, markedEdge, pointedCell } from "../../state/inspect.js";
import { t } from "../../state/language.js";
import { citiesView } from "../../state/store.js";
import { Drawing, PositionSlider, pointAt } from "./figure-parts.jsx";
import figures from "./figures.module.css";
import css from "./parts.module.css";

/** A cell of the matrix, in the units of its drawing. */
const CELL = { width: 32, height: 25 };

/** The scatter plot shows an even sample of at most this many edges. */
const MOST_DOTS = 400;

/** The sentence about how close to 2 all merits lie is said only if the lowest is above this. */
const CROWDED_ABOVE = 1.5;

/**
 * The colour in which the map draws an edge of each merit.
 * @param {MeritInspection} found
 */
export function meritColours(found) {
  const scale = meritRange(found);
  return (/** @type {number} */ merit) => MERIT_COLOURS[theme.value][meritLevel(merit, scale)];
}

/** @param {{ found: MeritInspection, marked: Pair }} props */
function Matrix({ found, marked }) {
  const { meritMatrix, tour } = found;
  const cities = range(Math.sqrt(meritMatrix.length));
  const [scale, colourOf] = [meritRange(found), meritColours(found)];
  const { width, height } = CELL;
  const corner = (/** @type {number} */ row, /** @type {number} */ column) =>
    `translate(${width * (column + 0.7)} ${height * (row + 0.8)})`;
  const outline = (/** @type {number[]} */ [a, b], /** @type {string} */ kind) =>
    [corner(a, b), ...(citiesView.value?.oneWay ? [] : [corner(b, a)])].map((transform) => (
      <rect key={transform} class={kind} transform={transform} width={width - 1} height={height - 1} rx="3" />
    ));
  const edges = Array.from(tour, (city, at) => [city, tour[(at + 1) % tour.length]]).filter(
    (ends) => !ends.includes(-1),
  );
  return (
    <figure class={figures.figure}>
      <figcaption>{t(MERIT_TEXT.pointAtCell)}</figcaption>
      <div class={`${figures.drawing} ${figures.square}`}>
        <svg
          class={figures.matrix}
          role="img"
          aria-label={t(MERIT_TEXT.matrix)}
          viewBox={`0 0 ${width * (cities.length + 0.8)} ${height * (cities.length + 0.9)}`}
        >
          {cities.map((row) => (
            <g key={row}>
              <text x={0.3 * width} y={height * (row + 1.3)}>
                {row + 1}
              </text>
              <text x={width * (row + 1.2)} y={0.4 * height}>
                {row + 1}
              </text>
              {cities.map((column) => {
                if (row === column) return null;
                const merit = meritMatrix[row * cities.length + column];
                const point = () => {
                  pointedCell.value = [row, column];
                };
                return (
                  <g
                    key={column}
                    transform={corner(row, column)}
                    data-testid="merit-cell"
                    data-value={merit}
                    onPointerEnter={point}
                  >
                    <rect width={width - 1} height={height - 1} rx="3" fill={colourOf(merit)} />
                    <text
                      class={meritLevel(merit, scale) > MERIT_LEVELS / 2 ? figures.onStrong : figures.onWeak}
                      x={width / 2 - 0.5}
                      y={height / 2}
                    >
                      {formatter.value.fixed(merit, 2)}
                    </text>
                  </g>
                );
              })}
            </g>
          ))}
          {edges.map((ends) => outline(ends, figures.inTour))}
          {outline(marked, figures.pointed)}
        </svg>
      </div>
    </figure>
  );
}

/**
 * Merit against length for the tour's edges, beside the whole scale of 0 to 2, of which they take a sliver.
 * @param {{ found: MeritInspection, marked: number }} props
 */
function Scatter({ found, marked }) {
  const { merits, distances } = found;
  const [{ low, high }, colourOf] = [meritRange(found), meritColours(found)];
  const shown = range(0, merits.length, Math.ceil(merits.length / MOST_DOTS)).filter((at) => distances[at] >= 0);
  const longest = max(distances) || 1;
  return (
    <figure class={`${figures.figure} ${figures.tall}`} data-picture={t(MERIT_TEXT.scatter)} data-picture-run={0}>
      <figcaption>{t(MERIT_TEXT.scatter)}</figcaption>
      <Drawing label={t(MERIT_TEXT.scatter)}>
        {({ width, height, rem }) => {
          const [whole, left, right, roof, floor] = [1.1 * rem, 6 * rem, width - rem, 0.7 * rem, height - 2.2 * rem];
          const onWhole = (/** @type {number} */ merit) => floor - ((floor - roof) * merit) / 2;
          const x = (/** @type {number} */ length) => left + ((right - left) * length) / longest;
          const y = (/** @type {number} */ merit) => roof + ((floor - roof - 8) * (high - merit)) / (high - low || 1);
          const centre = (/** @type {number} */ at) => ({ cx: x(distances[at]), cy: y(merits[at]) });
          const sliver = [onWhole(high), Math.max(onWhole(low), onWhole(high) + 2)];
          return (
            <>
              <path
                class={figures.band}
                d={`M${whole} ${sliver[0]}L${left} ${roof}H${right}V${floor}H${left}L${whole} ${sliver[1]}z`}
              />
              <path class={figures.axis} d={`M${whole} ${roof}V${floor}M${left} ${roof}V${floor}H${right}`} />
              <rect class={figures.chosen} x={whole - 3} y={sliver[0]} width="10" height={sliver[1] - sliver[0]} />
              {[0, 1, 2].map((merit) => (
                <text key={merit} y={onWhole(merit)} dominant-baseline="middle">
                  {merit}
                </text>
              ))}
              {[...new Set([low, high])].map((merit) => (
                <text key={`close ${merit}`} x={left - 6} y={y(merit)} text-anchor="end" dominant-baseline="middle">
                  {formatMerit(merit, low)}
                </text>
              ))}
              <text class={figures.onWeak} x={left - 6} y={(roof + floor) / 2} text-anchor="end">
                OM
              </text>
              {ticks(0, longest, 3).map((length) => (
                <text key={`length ${length}`} x={x(length)} y={floor + rem} text-anchor="middle">
                  {formatCompact(length)}
                </text>
              ))}
              <text class={figures.onWeak} x={right} y={height - 0.25 * rem} text-anchor="end">
                {t(MERIT_TEXT.edgeLength)}
              </text>
              <g>
                {shown.map((at) => (
                  <circle key={at} {...centre(at)} r="3.5" fill={colourOf(merits[at])} />
                ))}
              </g>
              <circle class={figures.marked} {...centre(marked)} r="5.5" />
              <rect
                width={width}
                height={height}
                fill="transparent"
                onPointerMove={({ clientX, clientY, currentTarget }) => {
                  const box = currentTarget.getBoundingClientRect();
                  const away = (/** @type {number} */ at) =>
                    Math.hypot(box.left + centre(at).cx - clientX, box.top + centre(at).cy - clientY);
                  pointAt(least([marked, ...shown], away) ?? marked);
                }}
              />
            </>
          );
        }}
      </Drawing>
    </figure>
  );
}

/** @param {{ over: string, under: string }} props */
function Fraction({ over, under }) {
  return (
    <span class={css.fraction}>
      <span>{over}</span> <span>{under}</span>
    </span>
  );
}

/**
 * The first part: each edge's merit, and eq. 10 worked out for one of them.
 * @param {{ found: MeritInspection }} props
 */
export function MeritPart({ found }) {
  const { tour, meritMatrix } = found;
  const { position, ends, sums, distance, merit } = markedEdge(found);
  const [from, to] = ends.map((city) => labelOf(city, tour));
  const { low } = meritRange(found);
  const dummies = Number(tour[0] < 0);
  const length = formatMeasure(distance);
  const [first, second] = sums.map((sum) => formatMeasure(sum, 4));
  return (
    <>
      <p>{t(MERIT_TEXT.lead)}</p>
      <div class={css.beside}>
        {meritMatrix.length > 0 ? <Matrix found={found} marked={ends} /> : <Scatter found={found} marked={position} />}
        <div class={css.aside}>
          <b>{t(MERIT_TEXT.equation, { from, to })}</b>
          <div class={css.equation} data-testid="merit-equation" data-value={merit}>
            <span>OM =</span>
            <span>
              <Fraction over="S₁ − d" under="S₁" /> + <Fraction over="S₂ − d" under="S₂" />
            </span>
            <span>=</span>
            <span>
              <Fraction over={`${first} − ${length}`} under={first} /> +{" "}
              <Fraction over={`${second} − ${length}`} under={second} />
            </span>
            <span>=</span>
            <b>{formatMerit(merit, low)}</b>
          </div>
          <p class={css.note}>
            {t(citiesView.value?.oneWay ? MERIT_TEXT.oneWayTerms : MERIT_TEXT.terms)}{" "}
            {found.sumsAreEstimated && t(MERIT_TEXT.estimated)}
          </p>
          {low > CROWDED_ABOVE && low < 2 && <p>{t(MERIT_TEXT.crowded, { low: formatMerit(low, low) })}</p>}
          <PositionSlider
            label={t(MERIT_TEXT.edge)}
            position={position}
            valueText={`${from} – ${to}`}
            min={dummies}
            max={tour.length - 1 - dummies}
          />
        </div>
      </div>
    </>
  );
}
