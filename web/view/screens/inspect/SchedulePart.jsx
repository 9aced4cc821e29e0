/** @import { Side } from "../../../model/playback/session.js" */
import { SCHEDULE_TEXT } from "../../../text/inspect.js";
import { Staircase } from "../../run/merit/Staircase.jsx";
import { formatCount } from "../../state/format.js";
import { t } from "../../state/language.js";
import { citiesView, settings } from "../../state/store.js";
import { stepOf, whyNoStep } from "./Card.jsx";
import { Drawing } from "./figure-parts.jsx";
import figures from "./figures.module.css";
import css from "./parts.module.css";

/**
 * The fifth part: L as a staircase over the run, and the count of failures that ends each of its steps.
 * @param {{ side: Side }} props
 */
export function SchedulePart({ side }) {
  const { state, inspection } = side;
  if (!inspection?.stairs || !inspection.epoch) return null;
  const { stairs } = inspection;
  const choice = stepOf(side) && side.choice;
  const { pass, number, stale, window, k, failureLimit } = choice?.before ?? inspection.epoch;
  const endedPass = choice && choice.after.pass !== pass;
  const endedEpoch = choice && (endedPass || choice.after.number !== number);
  const failures = endedEpoch ? failureLimit + 1 : (choice?.after ?? inspection.epoch).failures;
  const { passes } = settings.value;
  const positions = (citiesView.value?.count ?? 0) + Number(settings.value.route === "open");
  const facts = [
    [t(SCHEDULE_TEXT.pass), formatCount(pass)],
    [t(SCHEDULE_TEXT.epoch), formatCount(number)],
    ["L", formatCount(window)],
    ["K", formatCount(k)],
    [t(SCHEDULE_TEXT.stale), t(SCHEDULE_TEXT.outOf, { count: formatCount(stale), most: formatCount(passes) })],
  ];
  const ending =
    endedEpoch &&
    t(endedPass ? SCHEDULE_TEXT.passEnded : SCHEDULE_TEXT.epochEnded, { window: formatCount(choice.after.window) });
  return (
    <>
      <p>{t(SCHEDULE_TEXT.lead, { passes: formatCount(passes) })}</p>
      <figure
        class={`${figures.figure} ${figures.tall}`}
        data-testid="staircase"
        data-picture={t(SCHEDULE_TEXT.figure)}
        data-picture-run={0}
      >
        <Drawing label={t(SCHEDULE_TEXT.figure)}>
          {(room) => <Staircase stairs={stairs} iteration={state.iteration} window={window} {...room} />}
        </Drawing>
        <figcaption>
          <span>{t(SCHEDULE_TEXT.reheat)}</span> <span>{t(SCHEDULE_TEXT.toCome)}</span>{" "}
          <span>{t(SCHEDULE_TEXT.iterations)} →</span>
        </figcaption>
      </figure>
      <dl class={css.facts} data-testid="schedule">
        {facts.map(([label, value]) => (
          <div key={label}>
            <dt>{label}</dt> <dd>{value}</dd>
          </div>
        ))}
      </dl>
      <div class={css.gauge} data-testid="failures" data-value={failures} data-limit={failureLimit}>
        <span>
          {t(SCHEDULE_TEXT.failures)}: <b>{formatCount(failures)}</b>
        </span>
        <span>
          <span class="quiet">{t(SCHEDULE_TEXT.limit)}</span> nK/L = {formatCount(positions)}×{formatCount(k)}/
          {formatCount(window)} ≈ <b>{formatCount(failureLimit)}</b>
        </span>
        <div aria-hidden="true">
          <i style={{ width: `${Math.min(100, (100 * failures) / failureLimit)}%` }} />
        </div>
      </div>
      <p class={`${css.note} ${css.line}`}>{ending || (!choice && whyNoStep(side))}</p>
    </>
  );
}
