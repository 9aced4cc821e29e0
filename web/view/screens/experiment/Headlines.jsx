/** @import { Bar, Headline } from "../../../model/experiment/headlines.js" */
/** @import { Summary } from "../../../model/experiment/results.js" */
import { max } from "d3-array";
import { markedBars } from "../../../model/experiment/headlines.js";
import { referenceKind } from "../../../model/experiment/results-table.js";
import { CONTENDER_TEXT } from "../../../text/experiment.js";
import { VIEW_TEXT } from "../../../text/experiment-view.js";
import { AXIS_TEXT } from "../../../text/figures.js";
import { GLOSS_TEXT, HEADLINE_TEXT } from "../../../text/headlines.js";
import { PAGE_PALETTE } from "../../run/figure-theme.js";
import { formatMeasure, formatPercent } from "../../state/format.js";
import { t } from "../../state/language.js";
import { VerdictMark } from "./Claims.jsx";
import article from "./experiment.module.css";
import css from "./headlines.module.css";
import { isRunning } from "./state.js";

/** @param {{ bar: Bar, longest: number, write(value: number): string, isGlossed: boolean }} props */
function Row({ bar: { contender, value, verdict }, longest, write, isGlossed }) {
  const gloss = isGlossed && GLOSS_TEXT[contender];
  return (
    <li data-contender={contender} data-value={value}>
      <p>
        {t(CONTENDER_TEXT[contender])} {gloss && <small>{t(gloss)}</small>}
      </p>
      <p class={css.bar} style={{ "--share": value / longest || 0, "--colour": PAGE_PALETTE[contender] }}>
        <i />
        {Number.isFinite(value) && write(value)}
      </p>
      {verdict && !(isRunning.value && verdict === "undecided") && (
        <VerdictMark verdict={verdict} isProvisional={isRunning.value} />
      )}
    </li>
  );
}

/**
 * The paper's main claims, each with the bars that show it. A verdict appears as soon as the runs so far decide it,
 * and is marked as provisional until the last is in: only that one look at the data keeps the tests' error rates.
 * @param {{ headlines: Headline[], summary: Summary }} props
 */
export function Headlines({ headlines, summary }) {
  const reference = t(AXIS_TEXT.reference[referenceKind(summary.rows) === "optimum" ? "optimum" : "found"]);
  return (
    <ol class={css.headlines} aria-label={t(VIEW_TEXT.headlines)}>
      {headlines.map(({ claim, bars }, index) => (
        <li key={claim} class={article.card} data-headline={claim}>
          <h3>
            <small>{t(VIEW_TEXT.claim, { number: index + 1 })}</small> {t(HEADLINE_TEXT[claim].claim)}
          </h3>
          <div
            hidden={!isRunning.value && summary.finished === 0}
            data-picture={`${t(VIEW_TEXT.claim, { number: index + 1 })}: ${t(HEADLINE_TEXT[claim].claim)}`}
          >
            <p class={css.measure}>{t(HEADLINE_TEXT[claim].measure, { reference })}</p>
            <ul>
              {markedBars({ claim, bars }).map((bar) => (
                <Row
                  key={bar.contender}
                  bar={bar}
                  longest={max(bars, ({ value }) => value) ?? 0}
                  write={claim === "time" ? (time) => `${formatMeasure(time, 2)}\u00a0ms` : formatPercent}
                  isGlossed={claim === "error" || claim === "cause"}
                />
              ))}
            </ul>
          </div>
        </li>
      ))}
    </ol>
  );
}
