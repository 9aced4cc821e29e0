/** @import { HotStart } from "../../../model/experiment/hot-start.js" */
/** @import { Summary } from "../../../model/experiment/results.js" */

import { batch, computed, effect, signal, untracked } from "@preact/signals";
import { messageOf } from "../../../../wasm/input-error.js";
import { withOurs } from "../../../model/experiment/contenders.js";
import { checkLimits, makePlan } from "../../../model/experiment/plan.js";
import { Results } from "../../../model/experiment/results.js";
import { runPlan } from "../../../model/experiment/run-plan.js";
import { keysIn, pick } from "../../../model/spec/settings.js";
import { OWN } from "../../../model/spec/spec.js";
import { VIEW_TEXT } from "../../../text/experiment-view.js";
import { withThread } from "../../../worker/spawn.js";
import { changePresentation } from "../../state/actions.js";
import { isAsked, isProving, stopProof } from "../../state/proof.js";
import { experimentStatus, notices, notify, settings, spec } from "../../state/store.js";
import { allDrawn } from "./staggered-redraw.js";
import { chosenExtras, chosenNames, hasTsplib, sourceOf } from "./suite.js";
import { poolSize, spawnWorker } from "./workers.js";

/**
 * The experiment that is running or was run last. It is kept outside the components, so it survives a visit to Watch.
 */

/** @type {import("@preact/signals").Signal<{ summary: Summary, hotStart: HotStart, request: string } | null>} */
export const outcome = signal(null);
const NO_PROGRESS = { finished: 0, total: 0, seconds: 0, isFindingBaselines: false };
export const progress = signal(NO_PROGRESS);
export const isRunning = computed(() => experimentStatus.value === "running");

/** Whether runs are still arriving. It turns false before `isRunning`, which also waits for the last redraws. */
export const isFillingIn = signal(false);

/** A key that changes whenever the chosen experiment does. */
const request = computed(() => {
  const { contenders, runs, seed, layout } = settings.value;
  const own = [...(chosenNames.value.includes(OWN) ? [spec.value.cities] : []), ...chosenExtras.value];
  const sizes = own.map((cities) => [cities?.name, cities?.count]);
  const yours = contenders.includes("yours") && pick(settings.value, keysIn("method"));
  return JSON.stringify([chosenNames.value.toSorted(), sizes, contenders.toSorted(), runs, seed, layout, yours]);
});

export const isStale = computed(() => outcome.value !== null && outcome.value.request !== request.value);

export const hasOurs = computed(() => withOurs([]).every((name) => settings.value.contenders.includes(name)));

export function addOurs() {
  changePresentation({ contenders: withOurs(settings.value.contenders) });
}

const TICK_MS = 200;

/**
 * Drawing costs more as runs accumulate, so the figures are redrawn only when their number has grown by this factor.
 */
const GROWTH = 1.04;

let controller = new AbortController();

/** @param {AbortSignal} signal */
async function runExperiment(signal) {
  const [chosen, asked] = [settings.value, request.value];
  checkLimits(chosenNames.value.length + chosenExtras.value.length, chosen);
  const sources = [...chosenNames.value.map(sourceOf), ...chosenExtras.value.map((cities) => ({ key: OWN, cities }))];
  const eil51 = hasTsplib("eil51") ? sourceOf("eil51") : null;
  const started = performance.now();
  const [entries, hotStart] = await withThread((thread) =>
    thread.call(({ experiment }) =>
      Promise.all([experiment.load(sources, chosen.layout), experiment.hotStart(chosen.seed, eil51)]),
    ),
  );
  if (signal.aborted) return;

  const results = new Results(makePlan(entries, chosen));
  /** @param {boolean} redraws */
  const publish = (redraws) => {
    if (signal !== controller.signal) return;
    progress.value = {
      finished: results.finished,
      total: results.total,
      seconds: (performance.now() - started) / 1000,
      isFindingBaselines: results.isFindingBaselines,
    };
    if (redraws) outcome.value = { summary: results.summarise(), hotStart, request: asked };
  };
  isFillingIn.value = true;
  publish(true);
  const timer = setInterval(() => publish(results.finished > GROWTH * (outcome.value?.summary.finished ?? 0)), TICK_MS);
  try {
    await runPlan(results, { spawn: () => spawnWorker(results.plan), workers: poolSize(), signal });
  } finally {
    clearInterval(timer);
    publish(true);
    if (signal === controller.signal) isFillingIn.value = false;
    await allDrawn();
  }
}

export async function start() {
  // A proof with no time limit would take a processor from the runs that are being timed.
  if (isAsked.value && isProving.value) stopProof();
  controller.abort();
  controller = new AbortController();
  const { signal } = controller;
  const before = progress.value;
  batch(() => {
    // Name the instances in the link, so that it means the same in a copy of the page with other TSPLIB files.
    changePresentation({ instances: chosenNames.value, play: 0 });
    notices.value = notices.value.filter(({ phrase }) => phrase !== VIEW_TEXT.failed);
    progress.value = NO_PROGRESS;
    experimentStatus.value = "running";
  });
  let failure;
  await runExperiment(signal).catch((error) => {
    failure = messageOf(error);
  });
  if (signal !== controller.signal) return;
  const isWhole = progress.value.total > 0 && progress.value.finished === progress.value.total;
  if (progress.value.total === 0) progress.value = before;
  if (failure) notify({ phrase: VIEW_TEXT.failed, cause: failure });
  experimentStatus.value = failure ? "error" : isWhole ? "done" : "paused";
}

export function cancel() {
  controller.abort();
}

// Clear an error as soon as the user chooses a different experiment.
request.subscribe(() => {
  if (experimentStatus.peek() === "error") experimentStatus.value = "ready";
});

/** A link may give "yours" any amount of work. If it starts that by itself, it is cancelled after this long. */
const UNASKED_MILLISECONDS = 60_000;

function startFromLink() {
  start();
  const started = controller;
  if (settings.value.contenders.includes("yours")) setTimeout(() => started.abort(), UNASKED_MILLISECONDS);
}

effect(() => {
  if (settings.value.view === "experiment" && settings.value.play === 1) untracked(startFromLink);
});
