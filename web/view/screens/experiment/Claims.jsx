/** @import { Claim, ClaimName, Finding } from "../../../model/experiment/claims.js" */
/** @import { Summary } from "../../../model/experiment/results.js" */
/** @import { Verdict } from "../../../model/experiment/verdicts.js" */
import { OUR_CLAIMS } from "../../../model/experiment/claims.js";
import { describeClaim, describeFinding, describeMethod } from "../../../model/experiment/evidence.js";
import { CLAIM_TEXT, VERDICT_TEXT } from "../../../text/claims.js";
import { VIEW_TEXT } from "../../../text/experiment-view.js";
import { formatter } from "../../state/format.js";
import { t } from "../../state/language.js";
import article from "./experiment.module.css";
import css from "./findings.module.css";
import { addOurs, hasOurs, isRunning, start } from "./state.js";

const SIGNS = { supported: "✓", unsupported: "✕", undecided: "?", untested: "–" };
const OURS = OUR_CLAIMS.map(({ claim }) => claim);
const PAPERS = /** @type {ClaimName[]} */ (Object.keys(CLAIM_TEXT)).filter((claim) => !OURS.includes(claim));

/**
 * Makes the spaces inside brackets non-breaking, so that an interval stays on one line.
 * @param {string} text
 */
function unbroken(text) {
  return text.replace(/\(.*\)/, (interval) => interval.replaceAll(" ", "\u00a0"));
}

/** @param {{ verdict: Verdict, isProvisional?: boolean }} props */
export function VerdictMark({ verdict, isProvisional = false }) {
  const text = t(VERDICT_TEXT[verdict]);
  return (
    <b class={css.verdict} data-verdict={isProvisional ? undefined : verdict}>
      <span aria-hidden="true">{SIGNS[verdict]}</span> {isProvisional ? t(VIEW_TEXT.soFar, { verdict: text }) : text}
    </b>
  );
}

/** @param {{ claim: ClaimName, finding: Finding }} props */
function Judgement({ claim, finding }) {
  const { subject, evidence, detail } = describeFinding(claim, finding, formatter.value);
  return (
    <div>
      <p>
        <VerdictMark verdict={finding.verdict} /> <b>{subject}</b>
      </p>
      <p>{unbroken(evidence)}</p>
      {detail && <p class="quiet">{unbroken(detail)}</p>}
    </div>
  );
}

/** @param {{ claims: ClaimName[], judged: Claim[] }} props */
function ClaimList({ claims, judged }) {
  return (
    <ol class={`${article.card} ${css.claims}`}>
      {claims.map((claim) => {
        const { statement, test } = describeClaim(claim, formatter.value);
        const findings = judged.find((other) => other.claim === claim)?.findings ?? [];
        return (
          <li key={claim} data-claim={claim}>
            <div>
              <h3>{statement}</h3>
              <p class="quiet">{test}</p>
            </div>
            {findings.map((finding) => (
              <Judgement key={finding.size ?? finding.subject} claim={claim} finding={finding} />
            ))}
          </li>
        );
      })}
    </ol>
  );
}

function runOurs() {
  addOurs();
  start();
  scrollTo(0, 0);
}

/**
 * Every claim, with its test, its verdicts and their evidence.
 * @param {{ summary: Summary | null, judged: Claim[] }} props They are null and empty until the experiment has ended.
 */
export function Claims({ summary, judged }) {
  const [fairness, tests] = describeMethod(formatter.value);
  const first = summary?.plan.seed ?? 0;
  return (
    <>
      <p class={article.prose}>
        {summary ? t(VIEW_TEXT.judgedOn, { first, last: first + summary.seeds - 1 }) : t(VIEW_TEXT.notYetJudged)}{" "}
        {fairness}
      </p>

      <ClaimList claims={PAPERS} judged={judged} />
      <div class={css.heading}>
        <h3>{t(VIEW_TEXT.ourClaims)}</h3>
        {!isRunning.value && !hasOurs.value && (
          <button type="button" onClick={runOurs}>
            {t(VIEW_TEXT.runOurs)}
          </button>
        )}
      </div>
      <ClaimList claims={OURS} judged={judged} />
      <p class={`quiet ${css.footnote}`}>{tests}</p>
    </>
  );
}
