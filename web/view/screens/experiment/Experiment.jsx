/** @import { Plan } from "../../../model/experiment/plan.js" */
/** @import { Phrase } from "../../../text/phrase.js" */
import { computed, signal } from "@preact/signals";
import { useEffect } from "preact/hooks";
import { tsplibEntry } from "../../../model/cities/catalogue.js";
import { judgeClaims } from "../../../model/experiment/claims.js";
import { withControls } from "../../../model/experiment/contenders.js";
import { describeSuite } from "../../../model/experiment/evidence.js";
import { answerOf, headlinesOf } from "../../../model/experiment/headlines.js";
import { Results } from "../../../model/experiment/results.js";
import { describeSettings } from "../../../model/lab/words.js";
import { sceneNamed } from "../../../model/path/path.js";
import { CONTENDER_TEXT } from "../../../text/experiment.js";
import { CONTENDER_HELP, VIEW_TEXT } from "../../../text/experiment-view.js";
import files from "../../dialogs/files/files.module.css";
import { formatter } from "../../state/format.js";
import { t } from "../../state/language.js";
import { settings } from "../../state/store.js";
import { openScene } from "../../state/views.js";
import { Claims } from "./Claims.jsx";
import css from "./experiment.module.css";
import { Figure } from "./Figure.jsx";
import { isDragging, takeDrops } from "./files.js";
import { Headlines } from "./Headlines.jsx";
import { Marker } from "./Marker.jsx";
import { Downloads, ResultTable } from "./ResultTable.jsx";
import { RunBar } from "./RunBar.jsx";
import { Setup } from "./Setup.jsx";
import { isRunning, outcome } from "./state.js";
import { chosenNames, sizeOf } from "./suite.js";
import { returnFromRun } from "./watch-trial.js";

const rescue = sceneNamed("focus");

const TRENDS = /** @type {const} */ (["error", "error-spread", "time", "time-spread"]);

/** An empty result for the chosen instances, which gives the claims their empty bars before anything has run. */
const blank = computed(() => {
  const entries = chosenNames.value.map((key) => {
    const cities = { name: key, metric: "", count: sizeOf(key) };
    return { key, problem: { cities, optimum: tsplibEntry(key)?.optimum ?? null, tsplib: null } };
  });
  const contenders = withControls(settings.value.contenders);
  return new Results({ ...settings.value, entries, contenders }).summarise();
});

const judged = computed(() => (outcome.value?.summary.seeds ? judgeClaims(outcome.value.summary) : []));

/** The drawers that are open. They are kept here, so that Back from a run finds its figure still on show. */
const openDrawers = signal(/** @type {Phrase[]} */ ([]));

/** @param {{ title: Phrase, children: import("preact").ComponentChildren }} props */
function Drawer({ title, children }) {
  return (
    <details
      class={css.drawer}
      open={openDrawers.value.includes(title)}
      onToggle={({ currentTarget: { open } }) => {
        openDrawers.value = [...openDrawers.value.filter((other) => other !== title), ...(open ? [title] : [])];
      }}
    >
      <summary>{t(title)}</summary>
      <div>{children}</div>
    </details>
  );
}

/** @param {{ plan: Plan }} props */
function ContenderList({ plan: { contenders, yours } }) {
  const chosen = describeSettings({ ...settings.value, ...yours }, formatter.value).join(" · ");
  return (
    <dl class={css.contenders}>
      {contenders.map((name) => (
        <div key={name}>
          <dt>
            <Marker contender={name} /> {t(CONTENDER_TEXT[name])}
          </dt>
          <dd class="quiet">{t(CONTENDER_HELP[name])}</dd>
          {name === "yours" && <dd class={css.yours}>{chosen}</dd>}
        </div>
      ))}
    </dl>
  );
}

/** The paper's tab: its claims, the button that tests them, and the answer. The rest waits in drawers. */
export function Experiment() {
  useEffect(takeDrops, []);
  useEffect(returnFromRun, []);
  const data = outcome.value;
  const summary = data?.summary ?? blank.value;
  const isJudged = !isRunning.value && summary.seeds > 0;
  const headlines = headlinesOf(summary, judged.value);
  const isUndecided = headlines.some(({ bars }) => bars.some(({ verdict }) => verdict === "undecided"));
  const answer = isJudged ? answerOf(headlines) : [];
  return (
    <main class={css.experiment}>
      <h2>{t(VIEW_TEXT.title)}</h2>
      <p class={css.prose}>{t(VIEW_TEXT.lead)}</p>
      <RunBar isUndecided={isJudged && isUndecided} />
      <p class={css.answer} role="status" data-testid="answer">
        {answer.map((phrase) => t(phrase)).join(" ")}
      </p>
      <Headlines headlines={headlines} summary={summary} />
      {isJudged && rescue && (
        <p>
          <button type="button" class="link" onClick={() => openScene(rescue)}>
            {t(VIEW_TEXT.toRescue)} →
          </button>
        </p>
      )}
      <p class={css.fairness}>
        {isJudged && describeSuite(summary, formatter.value)} {t(VIEW_TEXT.fairness)}
      </p>
      <div>
        <Drawer title={VIEW_TEXT.setUp}>
          <Setup />
        </Drawer>
        <Drawer title={VIEW_TEXT.claims}>
          <Claims summary={isJudged ? summary : null} judged={isJudged ? judged.value : []} />
        </Drawer>
        {data && (
          <>
            <Drawer title={VIEW_TEXT.figures}>
              <ContenderList plan={summary.plan} />
              <div class={css.trends}>
                {TRENDS.map((name) => (
                  <Figure key={name} name={name} data={data} />
                ))}
              </div>
              <Figure name="runs" data={data} />
              <Figure name="hot-start" data={data} />
            </Drawer>
            <Drawer title={VIEW_TEXT.table}>
              <ResultTable summary={summary} />
            </Drawer>
          </>
        )}
      </div>
      {data && <Downloads summary={summary} />}
      {isDragging.value && <p class={files.dropVeil}>{t(VIEW_TEXT.dropHere)}</p>}
    </main>
  );
}
