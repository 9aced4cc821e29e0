/** @import { Corrections, Fix, Remark } from "../../../model/import/types.js" */
/** @import { Preview } from "../../../worker/files.js" */
/** @import { Source } from "./drop-paste.js" */
/** @import { Progress } from "./use-preview.js" */
import { useState } from "preact/hooks";
import { distanceWords } from "../../../model/cities/distance-words.js";
import { answersTo, asFlag } from "../../../model/import/corrections.js";
import { describeDistance } from "../../../model/import/describe.js";
import { OWN } from "../../../model/spec/spec.js";
import { OPEN_TEXT, PROGRESS_TEXT } from "../../../text/file-dialogs.js";
import { FORMAT_TEXT, REPORT_TEXT } from "../../../text/file-notes.js";
import { formatCount, formatLength, instanceTitle, methodTitle } from "../../state/format.js";
import { language, sentence, t } from "../../state/language.js";
import { CorrectionFields } from "./CorrectionFields.jsx";
import { corrected, offersFor } from "./corrections.js";
import css from "./files.module.css";
import { PreviewActions } from "./PreviewActions.jsx";
import { SampleRows } from "./SampleRows.jsx";
import { Thumbnail } from "./Thumbnail.jsx";
import { usePreview } from "./use-preview.js";

/** @param {{ preview: Preview }} props */
function Summary({ preview: { content, report, drawing, tour, known } }) {
  if (!content) return null;
  if (content.kind === "run") {
    const { settings, cities } = content.spec;
    const title = cities && settings.instance === OWN ? instanceTitle(cities.name, cities.count) : settings.instance;
    return (
      <p class={css.count}>
        {t(OPEN_TEXT.run, { title, method: methodTitle(settings.method, settings), seed: settings.seed })}
      </p>
    );
  }
  const length = tour && drawing ? formatLength(tour.length, drawing) : "";
  if (content.kind === "tour")
    return <p class={css.count}>{t(OPEN_TEXT.tour, { count: formatCount(content.tour.length), length })}</p>;
  const { count, measure, oneWay } = content.cities;
  const distance = describeDistance(content.cities);
  return (
    <>
      <p class={css.count}>{t(count === 1 ? REPORT_TEXT.city : REPORT_TEXT.cities, { count: formatCount(count) })}</p>
      <p class="quiet">
        {sentence({ phrase: FORMAT_TEXT[report.chosen.format ?? "table"] })}{" "}
        {(oneWay || !measure) && sentence(distance)}{" "}
        {measure && distanceWords(content.cities, language.value)?.sentence}
      </p>
      {known && (
        <p>{sentence({ phrase: OPEN_TEXT.known, values: { ...known, optimum: formatCount(known.optimum) } })}</p>
      )}
      {tour && <p>{t(OPEN_TEXT.alsoTour, { length })}</p>}
    </>
  );
}

/**
 * A note or a refusal, with a button for each way to answer it.
 * @param {{ remark: Remark, tone: string, inForce: Corrections, onChange: (key: Fix, value: string | number) => void }} props
 */
function RemarkBox({ remark, tone, inForce, onChange }) {
  return (
    <div class={`${css.remark} ${tone === "refusal" ? css.refusal : tone}`}>
      <p role={tone === "refusal" ? "alert" : undefined}>{sentence(remark)}</p>
      {offersFor(remark, inForce).map(({ label, key, value }) => (
        <button key={value} type="button" onClick={() => onChange(key, value)}>
          {t(label)}
        </button>
      ))}
      {tone === "refusal" && remark.fix && (
        <small class="quiet">{t(OPEN_TEXT.flags, { flags: answersTo(remark.fix).map(asFlag).join(", ") })}</small>
      )}
    </div>
  );
}

/**
 * The bar shows a share only while the reader is in a stage that it can measure.
 * @param {{ progress: Progress | null }} props
 */
function ReadingProgress({ progress }) {
  const label = t(progress ? PROGRESS_TEXT[progress.stage] : OPEN_TEXT.reading);
  return (
    <p class={css.fileWait} role="status">
      {label} <progress aria-label={label} value={progress?.share} />
    </p>
  );
}

/**
 * What was understood of a file, and the means to correct it. Nothing on the page changes until a last button.
 * @param {{ source: Source, onBack: () => void, onDone: () => void }} props
 */
export function FilePreview({ source, onBack, onDone }) {
  const [corrections, setCorrections] = useState(/** @type {Corrections} */ ({}));
  const { preview, isStale, progress } = usePreview(source.file, corrections);
  if (!preview) return <ReadingProgress progress={progress} />;

  const { report, fault, content, drawing, tour } = preview;
  const given = Object.entries(corrections).filter(([, value]) => value !== undefined);
  /** @type {Corrections} */
  const inForce = { ...report.chosen, ...Object.fromEntries(given) };
  const onChange = (/** @type {Fix} */ key, /** @type {string | number} */ value) =>
    setCorrections(corrected(corrections, report.chosen, key, value));
  const others = source.count > 1 ? [{ phrase: OPEN_TEXT.oneAtATime, values: { count: source.count } }] : [];
  /** @type {Remark[]} */
  const notes = [...others, ...report.notes];
  const boxes = (/** @type {Remark[]} */ remarks, /** @type {string} */ tone) =>
    remarks.map((remark) => (
      <RemarkBox key={sentence(remark)} remark={remark} tone={tone} inForce={inForce} onChange={onChange} />
    ));
  const isSketch = content?.kind === "cities" && !content.cities.coordinates;
  return (
    <div class={css.filePreview} data-testid="file-preview" aria-busy={isStale}>
      {progress && <ReadingProgress progress={progress} />}
      {boxes(fault ? [fault] : [], "refusal")}
      {boxes(
        notes.filter(({ fix }) => fix),
        "warning",
      )}
      <div class="columns">
        {drawing && (
          <figure>
            <Thumbnail
              {...drawing}
              tour={content?.kind === "cities" && tour ? [...tour.tour.keys()] : tour?.tour}
              label={t(OPEN_TEXT.thumbnail)}
            />
            {isSketch && <figcaption class="quiet">{t(OPEN_TEXT.sketch)}</figcaption>}
          </figure>
        )}
        <div class={css.understood}>
          <div role="status">
            <Summary preview={preview} />
          </div>
          {content?.kind !== "tour" && content?.kind !== "run" && (
            <CorrectionFields
              report={report}
              inForce={inForce}
              asked={[fault, ...notes].map((remark) => remark?.fix)}
              onChange={onChange}
            />
          )}
        </div>
      </div>
      {boxes(
        notes.filter(({ fix }) => !fix),
        "quiet",
      )}
      <SampleRows report={report} inForce={inForce} />
      <div class={css.fileActions}>
        <button type="button" onClick={onBack}>
          {t(source.text === undefined ? OPEN_TEXT.another : OPEN_TEXT.editText)}
        </button>
        <PreviewActions preview={preview} disabled={isStale} onDone={onDone} />
      </div>
    </div>
  );
}
