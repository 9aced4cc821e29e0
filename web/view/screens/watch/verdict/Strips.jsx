/** @import { Method } from "../../../../../wasm/types.js" */
import { mean, ticks } from "d3-array";
import { SEEDS } from "../../../../model/experiment/equal-effort.js";
import { percentAbove } from "../../../../model/format/percent-above.js";
import { STRIP_AXIS_TEXT, STRIP_TEXT } from "../../../../text/verdict.js";
import { baseline } from "../../../state/baselines.js";
import { formatLength, formatMeasure, formatPercent, formatShare } from "../../../state/format.js";
import { t } from "../../../state/language.js";
import { citiesView } from "../../../state/store.js";
import css from "./verdict.module.css";

/**
 * @typedef {object} Row
 * @property {Method | "greedy"} kind
 * @property {string} label
 * @property {string} spent
 * @property {boolean} [isOnShow]
 * @property {number} [cost] The result on the run's own seed, once it is known.
 * @property {number[]} [seeds] The costs on all the seeds so far.
 * @property {Record<string, string | number>} [hook] Attributes for automation.
 */

const TICKS = 3;

/** An axis of lengths reaches this share of their range beyond them, to leave room for its wider labels. */
const MARGIN = 0.15;

/** Successive multiples of this fall evenly between 0 and 1, which keeps equal results from hiding one another. */
const GOLDEN_RATIO = 0.618;

/**
 * The axis that all rows share: per cent above the baseline, or with none, the cost itself.
 * @param {number[]} costs
 * @param {import("../../../../model/cities/cities-view.js").CitiesView} cities
 */
function axisFor(costs, cities) {
  // The baseline is one of the search's lengths, which the costs of symmetrized cities are not.
  const base = cities.symmetrized ? null : baseline.value;
  const sizeOf = (/** @type {number} */ cost) => (base ? percentAbove(cost, base.length) : cost);
  const sizes = costs.filter(Number.isFinite).map(sizeOf);
  const margin = MARGIN * (Math.max(...sizes) - Math.min(...sizes));
  const shown = base ? [0, 1, ...sizes] : sizes.flatMap((size) => [size - margin, size + margin]);
  const [low, high] = [Math.min(...shown), Math.max(...shown)];
  const place = (/** @type {number} */ size) => `${high > low ? (100 * (size - low)) / (high - low) : 50}%`;
  const round = shown.length > 0 ? ticks(low, high, TICKS) : [];
  const fitting = base || round.length <= TICKS ? round : round.filter((_, i) => i % 2 === 0);
  return {
    title: t(STRIP_AXIS_TEXT[base?.kind ?? (cities.symmetrized ? "oneWay" : "length")]),
    ticks: fitting.map((size) => ({
      left: place(size),
      text: base ? formatShare(size / 100, 1) : formatMeasure(size, 5),
    })),
    left: (/** @type {number} */ cost) => place(sizeOf(cost)),
    /** @param {number} cost */
    write(cost) {
      if (!Number.isFinite(cost)) return t(STRIP_TEXT.noRoute);
      return base ? `${cost > base.length ? "+" : ""}${formatPercent(sizeOf(cost))}` : formatLength(cost, cities);
    },
  };
}

/** @param {{ row: Row, axis: ReturnType<typeof axisFor> }} props */
function Strip({ row: { kind, label, spent, isOnShow, cost, seeds, hook }, axis }) {
  const average = seeds?.length === SEEDS && seeds.every(Number.isFinite) ? mean(seeds) : undefined;
  const left = cost !== undefined && Number.isFinite(cost) ? axis.left(cost) : null;
  return (
    <tr
      class={seeds && css.paired}
      style={{ "--colour": `var(--${kind === "greedy" ? "muted" : kind})` }}
      data-kind={kind}
    >
      <th scope="row">
        {isOnShow ? <b>{label}</b> : label} <small>{spent}</small>
      </th>
      <td>
        <div class={css.strip}>
          {seeds?.filter(Number.isFinite).map((other, i) => (
            <i key={i} class={css.dot} style={{ left: axis.left(other), "--lift": (i * GOLDEN_RATIO) % 1 }} />
          ))}
          {left && <i class={css.own} style={{ left }} />}
          {cost !== undefined && (
            <span class={css.value} style={{ "--left": left ?? "100%" }} {...hook}>
              {axis.write(cost)}
            </span>
          )}
          {average !== undefined && (
            <i class={css.mean} style={{ left: axis.left(average) }}>
              <span class="visually-hidden">{` ${t(STRIP_TEXT.mean)} ${axis.write(average)}`}</span>
            </i>
          )}
        </div>
      </td>
    </tr>
  );
}

/**
 * What each run spent, and beside that its results as dots on one axis.
 * @param {{ rows: Row[] }} props
 */
export function Strips({ rows }) {
  if (!citiesView.value) return null;
  const axis = axisFor(
    rows.flatMap(({ cost, seeds = [] }) => (cost === undefined ? seeds : [cost, ...seeds])),
    citiesView.value,
  );
  return (
    <>
      <table class={css.table} aria-label={`${t(STRIP_TEXT.title)}: ${axis.title}`}>
        <tbody>
          {rows.map((row, i) => (
            <Strip key={i} row={row} axis={axis} />
          ))}
        </tbody>
        <tfoot>
          <tr>
            <td>{t(STRIP_TEXT.better)}</td>
            <td>
              <div class={css.ticks} aria-hidden="true">
                {axis.ticks.map(({ left, text }) => (
                  <span key={left} style={{ left }}>
                    {text}
                  </span>
                ))}
              </div>
            </td>
          </tr>
        </tfoot>
      </table>
      <p class={css.legend} aria-hidden="true">
        {rows.some(({ seeds = [] }) => seeds.length > 1) && (
          <span>
            <i class={css.own} /> {t(STRIP_TEXT.thisSeed)} <i class={css.mean} /> {t(STRIP_TEXT.mean)}
          </span>
        )}
        <span class={css.axisTitle}>{axis.title}</span>
      </p>
    </>
  );
}
