import { SLOW_CITIES } from "../../../model/experiment/plan.js";
import { SUITE_TEXT } from "../../../text/experiment.js";
import { VIEW_TEXT } from "../../../text/experiment-view.js";
import { changePresentation } from "../../state/actions.js";
import { formatter } from "../../state/format.js";
import { t } from "../../state/language.js";
import { settings } from "../../state/store.js";
import { Icon } from "../../ui/Icon.jsx";
import { added } from "./files.js";
import css from "./run-bar.module.css";
import { cancel, isRunning, isStale, progress, start } from "./state.js";
import { chosenExtras, chosenNames, replaced, sizeOf } from "./suite.js";

/** The paper's ten runs leave some verdicts open. This many narrow each interval to under a third. */
const MORE_RUNS = 100;

function run() {
  // If a field holds a refused value, focus it. Running with its previous value would look like accepting it.
  const refused = document.querySelector("main [aria-invalid=true]");
  if (!(refused instanceof HTMLElement)) return start();
  refused.closest("details")?.setAttribute("open", "");
  refused.focus();
}

function runMore() {
  changePresentation({ runs: MORE_RUNS });
  start();
}

function Progress() {
  const { finished, total, seconds, isFindingBaselines } = progress.value;
  const { number, fixed } = formatter.value;
  const values = { finished: number(finished), total: number(total), seconds: fixed(seconds, 1) };
  const left = finished > 0 && seconds > 2 ? Math.ceil(seconds * (total / finished - 1)) : 0;
  const running = isFindingBaselines ? SUITE_TEXT.finding : left > 0 ? VIEW_TEXT.runningLeft : VIEW_TEXT.running;
  const ending = total === 0 ? "" : t(finished < total ? VIEW_TEXT.cancelled : VIEW_TEXT.finished, values);
  const plan = t(replaced.value.length > 0 ? VIEW_TEXT.planOnStandIns : VIEW_TEXT.plan, {
    runs: number(settings.value.runs),
    count: chosenNames.value.length + chosenExtras.value.length,
  });
  return (
    <div class={css.progress}>
      {isRunning.value ? (
        <>
          <progress aria-label={t(VIEW_TEXT.progress)} max={total || 1} value={finished} />
          {total > 0 && <p>{t(running, { ...values, left: number(left) })}</p>}
        </>
      ) : (
        <p>{plan}</p>
      )}
      <p role="status">{isRunning.value ? "" : `${ending} ${isStale.value ? t(VIEW_TEXT.stale) : ""}`.trim()}</p>
    </div>
  );
}

function Remarks() {
  const { list, number } = formatter.value;
  const slow = [
    ...chosenNames.value.filter((name) => sizeOf(name) > SLOW_CITIES),
    ...chosenExtras.value.filter(({ count }) => count > SLOW_CITIES).map(({ name }) => name),
  ];
  return (
    <div class={css.remarks} role="status">
      {added.value.length > 0 && <p>{t(VIEW_TEXT.added, { names: list(added.value) })}</p>}
      {slow.length > 0 && (
        <p class="warning">{t(SUITE_TEXT.slow, { cities: number(SLOW_CITIES), names: list(slow) })}</p>
      )}
      {chosenExtras.value.length > 0 && (
        <p class="warning">{t(VIEW_TEXT.notInLink, { names: list(chosenExtras.value.map(({ name }) => name)) })}</p>
      )}
    </div>
  );
}

/**
 * The button that runs the experiment, what it will run, and its progress.
 * @param {{ isUndecided: boolean }} props Whether the last experiment left one of the main claims open.
 */
export function RunBar({ isUndecided }) {
  return (
    <div>
      <div class={css.bar}>
        <button type="button" class="primary icon-button" onClick={isRunning.value ? cancel : run}>
          <Icon name={isRunning.value ? "close" : "play"} />
          {t(isRunning.value ? VIEW_TEXT.cancel : VIEW_TEXT.run)}
        </button>
        {isUndecided && settings.value.runs < MORE_RUNS && (
          <button type="button" onClick={runMore}>
            {t(VIEW_TEXT.runMore, { runs: MORE_RUNS })}
          </button>
        )}
        <Progress />
      </div>
      <Remarks />
    </div>
  );
}
