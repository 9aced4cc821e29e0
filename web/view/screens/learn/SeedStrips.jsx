/** @import { SeedResult } from "../../../model/solve/seeds.js" */
import { mean, ticks } from "d3-array";
import { percentAbove } from "../../../model/format/percent-above.js";
import { PATH_TEXT } from "../../../text/path.js";
import { baseline } from "../../state/baselines.js";
import { formatNumber, formatPercent, formatShare } from "../../state/format.js";
import { t } from "../../state/language.js";
import css from "./SeedStrips.module.css";

/** Successive multiples of this fall evenly between 0 and 1, which keeps equal results from hiding one another. */
const GOLDEN_RATIO = 0.618;

/** @param {SeedResult[]} results How far each is above the baseline, in per cent. */
function gapsOf(results) {
  const base = baseline.value?.length;
  return base ? results.map(({ length }) => Math.max(0, percentAbove(length, base))) : [];
}

/**
 * A strip's mean as it is written beside it, or null until all its seeds are in.
 * @param {SeedResult[]} results
 * @param {number} count
 */
export function scoreOf(results, count) {
  const gaps = gapsOf(results);
  return gaps.length === count ? `+${formatPercent(mean(gaps) ?? 0)}` : null;
}

/** @param {SeedResult[]} results */
function meanTries(results) {
  const tries = mean(results, ({ iterations }) => iterations);
  return tries ? t(PATH_TEXT.tries, { count: formatNumber(tries, { maximumSignificantDigits: 2 }) }) : "";
}

/**
 * A strip of dots for each row, one dot to a seed, by how far its tour is above the baseline. The axis reaches at
 * least `most` per cent, so that it keeps still while the seeds come in. `colour` is the name of a CSS variable.
 * Each label gives its runs' mean tries, since one method scores differently with more or fewer.
 * Tall strips are a whole picture, with each label over its strip.
 * @param {{ rows: { label: string, colour: string, isPale?: boolean, results: SeedResult[] }[], count: number, most: number, isTall?: boolean }} props
 */
export function SeedStrips({ rows, count, most, isTall = false }) {
  const reference = t(baseline.value?.kind === "optimum" ? PATH_TEXT.optimum : PATH_TEXT.shortestKnown);
  const reach = Math.max(most, ...rows.flatMap(({ results }) => gapsOf(results)));
  const at = (/** @type {number} */ gap) => `${(100 * gap) / reach}%`;
  return (
    <div class={`${css.strips} ${isTall ? css.tall : ""}`} data-testid="seeds">
      {rows.map(({ label, colour, isPale, results }, row) => {
        const gaps = gapsOf(results);
        const tries = meanTries(results);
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
            data-pale={isPale || undefined}
          >
            <span aria-hidden="true">
              {label} <small>{tries}</small>
            </span>
            <div class={css.strip} aria-hidden="true">
              {gaps.map((gap, i) => (
                <i key={i} class={css.dot} style={{ left: at(gap), "--lift": (i * GOLDEN_RATIO) % 1 }} />
              ))}
              {average !== undefined && <i class={css.mean} style={{ left: at(average) }} />}
            </div>
            <b aria-hidden="true">{scoreOf(results, count)}</b>
            <p class="visually-hidden" role="status">
              {average !== undefined &&
                t(PATH_TEXT.strip, { label, tries, count, least, most, mean: middle, reference })}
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
