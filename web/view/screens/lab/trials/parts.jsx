/** @import { Dot } from "../../../../model/lab/strips-figure.js" */
/** @import { Subject } from "./subjects.js" */
import { deviation, mean, min } from "d3-array";
import { useRef } from "preact/hooks";
import { figureInPage } from "../../../../model/experiment/figures/figures.js";
import { seedAt } from "../../../../model/lab/trials.js";
import { duration, typicalTime } from "../../../../model/lab/words.js";
import { writeLink } from "../../../../model/link/link.js";
import { parseSetting } from "../../../../model/spec/settings.js";
import { VIEW_TEXT } from "../../../../text/experiment-view.js";
import { SETTING_TEXT } from "../../../../text/settings.js";
import { TRIALS_TEXT } from "../../../../text/trials.js";
import { TextField } from "../../../dialogs/Field.jsx";
import { FigureCursor } from "../../../run/FigureCursor.jsx";
import { render, useFigureWidth } from "../../../run/figure-theme.js";
import { changePresentation } from "../../../state/actions.js";
import { formatCompact, formatCount, formatter } from "../../../state/format.js";
import { sentence, t } from "../../../state/language.js";
import { settings } from "../../../state/store.js";
import { specOfDot, watchRun } from "./state.js";
import { lookOf } from "./subjects.js";
import css from "./trials.module.css";

/** What the test, the sweep and the report are made of. */

const MOST_HEIGHT_PER_WIDTH = 0.85;

export function SeedsField() {
  const label = t(SETTING_TEXT.seeds.label);
  const commit = (/** @type {string} */ text) => changePresentation({ seeds: parseSetting("seeds", text, label) });
  return <TextField inline label={label} value={String(settings.value.seeds)} commit={commit} />;
}

/**
 * How far the work has got, with the button that stops it or takes it up again.
 * @param {{ study: Subject["study"] }} props
 */
export function Progress({ study }) {
  const status = study.status.value;
  if (status === "done" || status === "idle") return null;
  const { secondsLeft, iteration } = study.outlook.value;
  const counts = { finished: formatCount(study.finished.value), total: formatCount(study.total) };
  const isWorking = status === "working";
  return (
    <div class={css.progress} data-testid="trials-progress" data-value={status}>
      <button
        type="button"
        class={isWorking ? undefined : "primary"}
        onClick={() => (isWorking ? study.stop("cancelled") : study.ask())}
      >
        {t(isWorking ? TRIALS_TEXT.cancel : TRIALS_TEXT.resume)}
      </button>
      {isWorking && <progress aria-label={t(TRIALS_TEXT.progress)} max={study.total} value={study.finished.value} />}
      <p role={isWorking ? undefined : "status"}>
        {t(TRIALS_TEXT[isWorking ? "running" : status], counts)}{" "}
        {Boolean(secondsLeft) &&
          t(TRIALS_TEXT.left, { time: duration(Math.ceil(Number(secondsLeft)), formatter.value) })}
        {isWorking && Boolean(iteration) && t(TRIALS_TEXT.reached, { count: formatCompact(Number(iteration)) })}
      </p>
    </div>
  );
}

/** @param {{ subject: Subject }} props */
export function Verdict({ subject: { tool, study, verdict, names } }) {
  const faults = study.trials.failures.flatMap((failure, variant) => {
    const values = failure && { name: names[variant], seed: seedAt(study.plan, failure.seedIndex) };
    return values ? [{ phrase: TRIALS_TEXT.failed, values, cause: failure }] : [];
  });
  const crash = study.crash ? [{ phrase: TRIALS_TEXT.crashed, cause: study.crash }] : [];
  return (
    <div class={css.verdict} data-testid={`${tool}-verdict`} data-value={verdict.kind ?? undefined}>
      <p class={css.headline} role="status">
        {verdict.headline}
      </p>
      {[...faults, ...crash].map(sentence).map((text) => (
        <p key={text} class="fault" role="alert">
          {text}
        </p>
      ))}
      {verdict.caveat && <p class={`warning ${css.caveat}`}>{verdict.caveat}</p>}
      {verdict.details.length > 0 && <p class={css.details}>{verdict.details.join(" ")}</p>}
    </div>
  );
}

/**
 * A row of figures for each variant.
 * @param {{ subject: Subject }} props
 */
export function Summary({ subject: { study, heading, labels, measure, title } }) {
  /** @param {number} variant */
  function cellsOf(variant) {
    const trials = study.trials.of(variant);
    const sizes = trials.map(({ cost }) => measure.of(cost)).filter(Number.isFinite);
    const blocked = trials.length - sizes.length;
    const [average, best] = [mean(sizes), min(sizes)].map((size) => measure.write(Number(size)));
    const spread = measure.spread(Number(deviation(sizes)));
    const effort = [
      formatCompact(Number(mean(trials, (trial) => trial.iterations))),
      typicalTime(trials, formatter.value),
    ];
    const cells = [
      average + (blocked ? ` (${t(TRIALS_TEXT.blocked, { count: blocked })})` : ""),
      spread,
      best,
      ...effort,
    ];
    return trials.length > 0 ? cells : cells.map(() => "–");
  }
  const heads = [TRIALS_TEXT.average, TRIALS_TEXT.spread, TRIALS_TEXT.best, TRIALS_TEXT.iterations, TRIALS_TEXT.time];
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: a keyboard must be able to scroll it
    <section class={css.summary} tabIndex={0} aria-label={title}>
      <table>
        <caption>{t(TRIALS_TEXT.caption, { measure: measure.title })}</caption>
        <thead>
          <tr>
            {[heading, ...heads.map((head) => t(head))].map((head) => (
              <th key={head} scope="col">
                {head}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {labels.map((label, variant) => (
            <tr key={variant}>
              <th scope="row">{label}</th>
              {cellsOf(variant).map((cell, i) => (
                <td key={i}>{cell}</td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </section>
  );
}

/**
 * @param {Subject} subject
 * @param {Parameters<typeof lookOf>[1]} frame
 */
export function picture(subject, frame) {
  const look = lookOf(subject, frame);
  const plot = subject.draw(look);
  return { spots: plot.spots, drawing: render(figureInPage(subject.title, plot, look)) };
}

/**
 * A figure whose dots open their runs.
 * @param {{ subject: Subject, tallest: number }} props
 */
export function Figure({ subject, tallest }) {
  const box = useRef(/** @type {HTMLDivElement | null} */ (null));
  const width = useFigureWidth(box);
  const height = Math.min(tallest, Math.round(MOST_HEIGHT_PER_WIDTH * width));
  const { study, names, measure, scope } = subject;
  const drawn = width > 0 ? picture(subject, { width, height, isPrinted: false }) : null;

  /** @param {Dot} dot */
  function describe(dot) {
    const { seedIndex, cost, iterations, seconds } = dot.trial;
    const run = specOfDot(study.plan, dot);
    const lines = [
      t(TRIALS_TEXT.trial, { name: names[dot.variant], seed: seedAt(study.plan, seedIndex) }),
      measure.inFull(cost),
      t(TRIALS_TEXT.effort, { iterations: formatCount(iterations), time: duration(seconds, formatter.value) }),
      t(VIEW_TEXT.watchRun),
    ];
    return { lines, href: writeLink(run), open: () => watchRun(run) };
  }

  return (
    <figure
      class={css.figure}
      data-figure={subject.tool}
      data-picture={subject.title}
      data-picture-note={subject.verdict.headline}
    >
      <div class={css.plot} ref={box}>
        {drawn?.drawing}
        {drawn && (
          <FigureCursor
            lanes={drawn.spots}
            size={{ width, height }}
            isUpright={subject.tool === "sweep"}
            describe={describe}
          />
        )}
      </div>
      <figcaption class="quiet">
        {scope}. {t(TRIALS_TEXT.dots)}
      </figcaption>
    </figure>
  );
}
