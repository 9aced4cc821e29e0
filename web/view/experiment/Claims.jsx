/** @import { ClaimName, Finding } from "../../model/experiment/claims.js" */
/** @import { Summary } from "../../model/experiment/results.js" */
import { useMemo } from "preact/hooks";
import { judgeClaims } from "../../model/experiment/claims.js";
import { describeClaim, describeFinding, describeMethod } from "../../model/experiment/evidence.js";
import { CLAIM_TEXT, VERDICT_TEXT } from "../../text/claims.js";
import { VIEW_TEXT } from "../../text/experiment-view.js";
import { formatter } from "../format.js";
import { t } from "../state/language.js";
import article from "./experiment.module.css";
import css from "./findings.module.css";

const SIGNS = { supported: "✓", unsupported: "✕", undecided: "?", untested: "–" };
const CLAIMS = /** @type {ClaimName[]} */ (Object.keys(CLAIM_TEXT));

/** @param {string} text Its intervals, in brackets, stay on one line. */
function unbroken(text) {
  return text.replace(/\(.*\)/, (interval) => interval.replaceAll(" ", "\u00a0"));
}

/** @param {{ claim: ClaimName, finding: Finding }} props */
function Judgement({ claim, finding }) {
  const { subject, evidence, detail } = describeFinding(claim, finding, formatter.value);
  return (
    <div>
      <p>
        <b class={css.verdict} data-verdict={finding.verdict}>
          <span aria-hidden="true">{SIGNS[finding.verdict]}</span> {t(VERDICT_TEXT[finding.verdict])}
        </b>{" "}
        <b>{subject}</b>
      </p>
      <p>{unbroken(evidence)}</p>
      {detail && <p class="quiet">{unbroken(detail)}</p>}
    </div>
  );
}

/**
 * Verdicts wait for the end, because a test looked at after every run finds things that are not there.
 * @param {{ summary: Summary | null }} props Null until then.
 */
export function Claims({ summary }) {
  const judged = useMemo(() => summary && judgeClaims(summary), [summary]);
  const [fairness, tests] = describeMethod(formatter.value);
  const first = summary?.plan.seed ?? 0;
  return (
    <section aria-labelledby="claims">
      <h2 id="claims" tabIndex={-1}>
        {t(VIEW_TEXT.claims)}
      </h2>
      <p class={article.prose}>
        {summary ? t(VIEW_TEXT.judgedOn, { first, last: first + summary.seeds - 1 }) : t(VIEW_TEXT.notYetJudged)}{" "}
        {fairness}
      </p>
      <ol class={`${article.card} ${css.claims}`}>
        {CLAIMS.map((claim) => {
          const { statement, test } = describeClaim(claim, formatter.value);
          const findings = judged?.find((other) => other.claim === claim)?.findings ?? [];
          return (
            <li key={claim} data-claim={claim}>
              <div>
                <h3>{statement}</h3>
                <p class="quiet">{test}</p>
              </div>
              {findings.map((finding) => (
                <Judgement key={finding.subject} claim={claim} finding={finding} />
              ))}
            </li>
          );
        })}
      </ol>
      <p class={`quiet ${css.footnote}`}>{tests}</p>
    </section>
  );
}
