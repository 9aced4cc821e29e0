/** @import { SeedResult } from "../../../model/solve/seeds.js" */
import { mean, ticks } from "d3-array";
import { percentAbove } from "../../../model/format/percent-above.js";
import { PATH_TEXT } from "../../../text/path.js";
import { baseline } from "../../state/baselines.js";
import { formatPercent, formatShare } from "../../state/format.js";
import { t } from "../../state/language.js";
import css from "./SeedStrips.module.css";

/** Successive multiples of this fall evenly between 0 and 1, which keeps equal results from hiding one another. */
const GOLDEN_RATIO = 0.618;

/**
 * A strip of dots for each row, one dot to a seed, by how far its tour is above the baseline. The axis reaches at
 * least `most` per cent, so that it keeps still while the seeds come in. `colour` is the name of a CSS variable.
 * Tall strips are a whole picture, with each label over its strip.
 * @param {{ rows: { label: string, colour: string, results: SeedResult[] }[], count: number, most: number, isTall?: boolean }} props
 */
export function SeedStrips({ rows, count, most, isTall = false }) {
  const base = baseline.value?.length;
  const reference = t(baseline.value?.kind === "optimum" ? PATH_TEXT.optimum : PATH_TEXT.shortestKnown);
  const gapsOf = (/** @type {SeedResult[]} */ results) =>
    base ? results.map(({ length }) => Math.max(0, percentAbove(length, base))) : [];
  const reach = Math.max(most, ...rows.flatMap(({ results }) => gapsOf(results)));
  const at = (/** @type {number} */ gap) => `${(100 * gap) / reach}%`;
  return (
    <div class={`${css.strips} ${isTall ? css.tall : ""}`} data-testid="seeds">
      {rows.map(({ label, colour, results }, row) => {
        const gaps = gapsOf(results);
        const average = gaps.length === count ? mean(gaps) : undefined;
        const [least, most, middle] = [Math.min(...gaps), Math.max(...gaps), average ?? 0].map((gap) =>
          formatPercent(gap),
        );
        return (
          <div
            key={row}
            class={css.row}
            style={{ "--colour": `var(--${colour})` }}
            data-testid="strip"
            data-value={average}
          >
            <span aria-hidden="true">{label}</span>
            <div class={css.strip} aria-hidden="true">
              {gaps.map((gap, i) => (
                <i key={i} class={css.dot} style={{ left: at(gap), "--lift": (i * GOLDEN_RATIO) % 1 }} />
              ))}
              {average !== undefined && <i class={css.mean} style={{ left: at(average) }} />}
            </div>
            <b aria-hidden="true">{average !== undefined && `+${middle}`}</b>
            <p class="visually-hidden" role="status">
              {average !== undefined && t(PATH_TEXT.strip, { label, count, least, most, mean: middle, reference })}
            </p>
          </div>
        );
      })}
      <div class={css.ticks} aria-hidden="true">
        {ticks(0, reach, 4).map((gap) => (
          <span key={gap} style={{ left: at(gap) }}>
            {formatShare(gap / 100, 1)}
          </span>
        ))}
      </div>
      <p class={css.legend} aria-hidden="true">
        <span>{t(PATH_TEXT.key, { count })}</span>
        <span>{t(PATH_TEXT.axis, { reference })}</span>
      </p>
    </div>
  );
}
