import { computed, effect, signal, untracked } from "@preact/signals";
import { trueLength } from "../../../../model/cities/true-cost.js";
import { findingOf, isSteered, planEqualEffort, SEEDS } from "../../../../model/experiment/equal-effort.js";
import { againstGreedy, findingSentence, greedySentence } from "../../../../model/experiment/verdict-sentence.js";
import { BACKWARDS_TEXT, FINDING_TEXT, OPENER_TEXT } from "../../../../text/verdict.js";
import { projector } from "../../../state/appearance.js";
import { greedy } from "../../../state/baselines.js";
import { formatCompact, formatter } from "../../../state/format.js";
import { t } from "../../../state/language.js";
import { runsOf, sourceOf } from "../../../state/runner.js";
import { caughtUp, citiesShown, citiesView, done, moment, playing, shows, spec, view } from "../../../state/store.js";
import { Study } from "./study.js";

/** With more cities, the comparison waits for the run's end. */
const MOST_CITIES_FOR_EARLY_START = 300;

const script = computed(() => runsOf(spec.value).scripts[0]);

/** The run on show, once it has ended. Null too if it had nothing to do, as on three cities, or a formula failed. */
export const finishedRun = computed(() => {
  const side = done.value && view.value === "watch" ? moment.value?.sides[0] : null;
  if (!side?.state.iteration || side.state.fault) return null;
  const { bestLength, iteration, method, eventsApplied } = side.state;
  const steered = isSteered({ ...script.value, events: script.value.events.slice(0, eventsApplied) });
  return { method, steered, cost: trueLength(bestLength, side), iterations: iteration };
});

/** The run that has ended did nothing but reverse blocks, on costs that depend on direction. */
export const droveBackwards = computed(
  () =>
    Boolean(citiesView.value?.oneWay) && ["reversal", "merit", "local-merit"].includes(finishedRun.value?.method ?? ""),
);

/** Events that were due after the run's end never happened. */
const eventsKept = computed(() => (done.value ? moment.value?.sides[0].state.eventsApplied : undefined));

const plan = computed(() => {
  if (view.value !== "watch" || !(shows("step") || shows("caption"))) return null;
  return planEqualEffort({ ...script.value, events: script.value.events.slice(0, eventsKept.value) });
});
const planKey = computed(() => plan.value && JSON.stringify([citiesShown.value, plan.value]));

/** A paced run leaves time to spare once its end has been computed, so the seeds can be in when it gets there. */
const isDue = computed(() => {
  if (finishedRun.value) return true;
  const now = moment.value;
  if (!now || !playing.value || now.flatOut || !now.endKnown) return false;
  return now.citiesView.count <= MOST_CITIES_FOR_EARLY_START && !isSteered(script.value);
});

/** The latest study. It is kept until another begins, so a look at another method or view does not lose its seeds. */
const latest = signal(/** @type {{ key: string, study: Study } | null} */ (null));

/** The comparison for the run on show, if it has begun. */
export const study = computed(() => (latest.value?.key === planKey.value ? latest.value.study : null));

effect(() => {
  // Only once the worker has caught up do the cities on show and the spec agree.
  const [key, due] = [planKey.value, caughtUp.value && isDue.value];
  untracked(() => {
    const before = latest.value;
    if (before && before.key !== key && before.study.status.value === "working") before.study.stop("idle");
    if (!key || !due || !plan.value || !citiesView.value) return;
    if (before?.key !== key)
      latest.value = { key, study: new Study(sourceOf(spec.value), plan.value, citiesView.value.count) };
    if (study.value?.status.value === "idle") study.value.start();
  });
});

/**
 * What the run that has just ended shows by itself, before the two methods are compared. It may be empty.
 * @param {NonNullable<typeof finishedRun.value>} run
 */
function openerOf({ method, steered, cost, iterations }) {
  if (steered) return "";
  if (method === "merit") return t(OPENER_TEXT.rerun, { count: formatCompact(iterations) });
  return greedy.value && againstGreedy(cost, greedy.value.cost) === "won" ? t(OPENER_TEXT.beatGreedy) : "";
}

/** @type {import("@preact/signals").ReadonlySignal<string | null>} What a finished run shows, in one sentence. */
export const verdictSentence = computed(() => {
  const [run, cities] = [finishedRun.value, citiesView.value];
  if (!run || !cities) return null;
  if (droveBackwards.value) return t(BACKWARDS_TEXT);
  if (!plan.value) return greedy.value && greedySentence(run.cost, greedy.value.cost, cities, formatter.value);
  if (!study.value || study.value.status.value === "failed") return null;
  const finding = findingOf(
    study.value.pairs.value.filter((pair) => pair !== null),
    cities.count,
  );
  const pending = study.value.status.value === "asking" ? FINDING_TEXT.waiting : FINDING_TEXT.working;
  const sentence = finding
    ? findingSentence(finding, plan.value.settings, formatter.value)
    : t(pending, { seeds: SEEDS });
  // A projector's large type has room for one sentence.
  return projector.value ? sentence : `${openerOf(run)} ${sentence}`.trim();
});
