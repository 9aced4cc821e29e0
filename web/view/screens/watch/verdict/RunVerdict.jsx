/** @import { Pair } from "../../../../model/experiment/equal-effort.js" */
/** @import { Row } from "./Strips.jsx" */
/** @import { Study } from "./study.js" */
import { handicapIn, SEEDS } from "../../../../model/experiment/equal-effort.js";
import { SPENT_TEXT, STRIP_NOTE_TEXT, STRIP_TEXT } from "../../../../text/verdict.js";
import { greedy } from "../../../state/baselines.js";
import { formatCompact, methodTitle } from "../../../state/format.js";
import { t } from "../../../state/language.js";
import { citiesView, settings } from "../../../state/store.js";
import { Strips } from "./Strips.jsx";
import { finishedRun, study } from "./state.js";
import css from "./verdict.module.css";

export { verdictSentence } from "./state.js";

/** @typedef {NonNullable<typeof finishedRun.value>} FinishedRun */

/**
 * @param {import("../../../../text/phrase.js").Phrase} phrase
 * @param {{ iterations: number }} result
 */
function spent(phrase, { iterations }) {
  return t(phrase, { count: formatCompact(iterations) });
}

/**
 * @param {FinishedRun} run
 * @returns {Row}
 */
function rowOf(run) {
  const label = run.steered ? t(STRIP_TEXT.steered) : methodTitle(run.method);
  return { kind: run.method, label, spent: spent(SPENT_TEXT.thisRun, run), cost: run.cost, isOnShow: true };
}

/**
 * The two methods at equal effort. The run on show gets the first row unless it is one of them.
 * @param {FinishedRun} run
 * @param {(Pair | null)[]} pairs
 * @returns {Row[]}
 */
function pairedRows(run, pairs) {
  const [first] = pairs;
  const costsOf = (/** @type {keyof Pair} */ method) => pairs.flatMap((pair) => (pair ? [pair[method].cost] : []));
  /** @type {Row[]} */
  const rows = [
    {
      kind: "merit",
      label: methodTitle("merit"),
      spent: first ? spent(SPENT_TEXT.test, first.merit) : t(SPENT_TEXT.toItsEnd),
      cost: first?.merit.cost,
      seeds: costsOf("merit"),
    },
    {
      kind: "reversal",
      label: methodTitle("reversal"),
      spent: first ? spent(SPENT_TEXT.same, first.reversal) : t(SPENT_TEXT.asMany),
      cost: first?.reversal.cost,
      seeds: costsOf("reversal"),
      hook: first ? { "data-testid": "equal-effort", "data-value": first.reversal.length } : undefined,
    },
  ];
  const hasEqualBudget = settings.value.budget === run.iterations && run.iterations === first?.reversal.iterations;
  if (run.steered) return [rowOf(run), ...rows];
  if (run.method === "reversal" && !hasEqualBudget)
    return [{ ...rowOf(run), label: t(STRIP_TEXT.yours), spent: spent(SPENT_TEXT.plain, run) }, ...rows];
  return rows.map((row) => (row.kind === run.method ? { ...row, ...rowOf(run) } : row));
}

/**
 * The most important way in which the comparison is not what it seems, if there is one.
 * @param {FinishedRun} run
 * @param {Study} comparison
 */
function caveatOf(run, { plan, pairs }) {
  const handicap = handicapIn(
    pairs.value.filter((pair) => pair !== null),
    citiesView.value?.count ?? 0,
  );
  if (handicap) return STRIP_NOTE_TEXT[handicap];
  if (run.steered) return STRIP_NOTE_TEXT.steered;
  return plan.settings.t0 === 0 ? STRIP_NOTE_TEXT.noHeat : null;
}

/**
 * What the dots are and how many are in, with a button to start or stop long work.
 * @param {{ run: FinishedRun, comparison: Study }} props
 */
function Footer({ run, comparison }) {
  const status = comparison.status.value;
  const count = comparison.pairs.value.filter(Boolean).length;
  const caveat = count > 0 && caveatOf(run, comparison);
  const isStoppable = status === "working" && comparison.isAskedFor.value;
  const hasButton = isStoppable || status === "asking" || status === "failed";
  const { secondsLeft } = comparison;

  function progress() {
    if (status === "failed") return t(STRIP_NOTE_TEXT.failed);
    if (count > 0) return t(hasButton ? STRIP_NOTE_TEXT.count : STRIP_NOTE_TEXT.dots, { count, seeds: SEEDS });
    return status === "working" && t(STRIP_NOTE_TEXT.firstPair, { count: formatCompact(comparison.iteration.value) });
  }

  function action() {
    if (isStoppable) return t(STRIP_NOTE_TEXT.stop);
    if (!secondsLeft) return t(STRIP_NOTE_TEXT.start, { seeds: SEEDS });
    return t(STRIP_NOTE_TEXT.resume, { minutes: Math.ceil(secondsLeft / 60) });
  }

  return (
    <div class={css.footer} data-testid="seeds" data-value={count}>
      <p>
        {progress()} {caveat && t(caveat)}
      </p>
      {hasButton && (
        <button type="button" onClick={() => (isStoppable ? comparison.stop("asking") : comparison.ask())}>
          {action()}
        </button>
      )}
    </div>
  );
}

/** A finished run beside greedy and, if it is of one of the paper's methods, beside the other at equal effort. */
export function RunVerdict() {
  const [run, comparison] = [finishedRun.value, study.value];
  if (!run) return null;
  const rows = comparison ? pairedRows(run, comparison.pairs.value) : [rowOf(run)];
  const cold = greedy.value;
  // Greedy is set against the run on show, so it follows that run's own row.
  if (cold)
    rows.splice(rows[0].seeds ? rows.length : 1, 0, {
      kind: "greedy",
      label: t(STRIP_TEXT.greedy),
      spent: spent(SPENT_TEXT.noHeat, cold),
      cost: cold.cost,
    });
  return (
    <div class={css.verdict} data-testid="results">
      <Strips rows={rows} />
      {comparison && <Footer run={run} comparison={comparison} />}
    </div>
  );
}
