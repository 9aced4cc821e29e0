/** @import { Message } from "../../../../wasm/input-error.js" */
/** @import { CitiesView } from "../../../model/cities/cities-view.js" */
/** @import { ExportKind } from "../../../model/export/formats.js" */
/** @import { Moment } from "../../../model/playback/session.js" */
import { Fragment } from "preact";
import { useEffect, useId, useState } from "preact/hooks";
import { InputError } from "../../../../wasm/input-error.js";
import { distanceWords } from "../../../model/cities/distance-words.js";
import { EXPORTS, exportName } from "../../../model/export/formats.js";
import { EXPORT_KIND_TEXT, EXPORT_TEXT } from "../../../text/file-dialogs.js";
import { PAGE_TEXT } from "../../../text/page.js";
import { STOPS_TEXT } from "../../../text/stops.js";
import { EngineThread } from "../../../worker/spawn.js";
import { formatCount } from "../../state/format.js";
import { language, sentence, t } from "../../state/language.js";
import { order } from "../../state/runner.js";
import { SIDE_NAMES, sideColours } from "../../state/side-colours.js";
import { caughtUp, moment, playing } from "../../state/store.js";
import { Dialog } from "../../ui/Dialog.jsx";
import { download } from "../../ui/download.js";
import { animationOf, describeBest, exportContent } from "./export-file.js";
import css from "./files.module.css";
import { Thumbnail } from "./Thumbnail.jsx";

const KINDS = /** @type {ExportKind[]} */ (Object.keys(EXPORT_KIND_TEXT));

/** The exports of the route itself. Their names must not be taken for that of the file that was opened. */
const ROUTE_KINDS = ["csv", "geojson", "gpx", "tour"];

/**
 * The exports that these cities can have.
 * @param {CitiesView} citiesView
 */
function kindsFor({ isMatrix, geographic, oneWay, symmetrized }) {
  /** @type {Partial<Record<ExportKind, boolean>>} */
  const isPossible = { geojson: !isMatrix, gpx: geographic, cities: !oneWay, atsp: oneWay || symmetrized };
  return KINDS.filter((kind) => isPossible[kind] ?? true);
}

/** @param {{ side: number, onChange: (side: number) => void }} props */
function SideChoice({ side, onChange }) {
  const id = useId();
  return (
    <div class="segmented" role="radiogroup" aria-label={t(EXPORT_TEXT.side)}>
      {SIDE_NAMES.map((name, index) => (
        <label key={name}>
          <input type="radio" name={id} checked={side === index} onChange={() => onChange(index)} />
          <span>{`${t(EXPORT_TEXT.side)} ${name}`}</span>
        </label>
      ))}
    </div>
  );
}

/** Holds the run still while the dialog is open, so that every file is of the moment on show. */
function useStillRun() {
  useEffect(() => {
    if (!playing.peek()) return;
    order({ playing: false });
    return () => order({ playing: true });
  }, []);
}

/** @param {{ onClose: () => void }} props */
export function ExportDialog({ onClose }) {
  const [chosenSide, setSide] = useState(0);
  const [news, setNews] = useState(/** @type {(Message & { isFault?: boolean }) | null} */ (null));
  const [keepsColumns, setKeepsColumns] = useState(true);
  // While an animation is being made: its worker, and the share that is done if that is known.
  const [thread, setThread] = useState(/** @type {EngineThread | null} */ (null));
  const [share, setShare] = useState(/** @type {number | null} */ (null));
  useEffect(() => () => thread?.terminate(), [thread]);
  useStillRun();
  const now = moment.value;
  if (!now) return null;
  const side = Math.min(chosenSide, now.sides.length - 1);
  const { citiesView } = now;
  const hasColumns = citiesView.columns.length > 0;
  const { state, bestTour } = now.sides[side];

  /**
   * @param {string} name
   * @param {Moment} shown
   */
  async function saveAnimation(name, shown) {
    const work = { thread: new EngineThread(), onProgress: setShare };
    setShare(null);
    setThread(work.thread);
    const { bytes, iterations, isWhole } = await animationOf(shown, side, work).finally(() => setThread(null));
    download(name, bytes, EXPORTS.gif.type);
    setNews({ phrase: EXPORT_TEXT[isWhole ? "saved" : "savedPart"], values: { name, count: formatCount(iterations) } });
  }

  async function save(/** @type {ExportKind} */ kind) {
    if (!now) return;
    setNews({ phrase: kind === "gif" ? EXPORT_TEXT.animating : EXPORT_TEXT.working });
    try {
      const stem = now.sides.length > 1 ? `${citiesView.name} ${SIDE_NAMES[side]}` : citiesView.name;
      const name = exportName(stem, kind, ROUTE_KINDS.includes(kind) ? t(EXPORT_TEXT.routeSuffix) : undefined);
      if (kind === "gif") return await saveAnimation(name, now);
      const writer = kind === "csv" && hasColumns && keepsColumns ? "csvWithColumns" : kind;
      download(name, await exportContent(writer, now, side), EXPORTS[kind].type);
      setNews({ phrase: EXPORT_TEXT.saved, values: { name } });
    } catch (error) {
      if (error instanceof DOMException && error.name === "AbortError") return setNews(null);
      const { phrase, values } =
        error instanceof InputError ? error : { phrase: EXPORT_TEXT.failed, values: { detail: String(error) } };
      setNews({ phrase, values, isFault: true });
    }
  }

  return (
    <Dialog title={t(PAGE_TEXT.export)} class={css.files} onClose={onClose}>
      <div class="columns">
        <div class="stack">
          {now.sides.length > 1 && <SideChoice side={side} onChange={setSide} />}
          <Thumbnail
            places={citiesView.places}
            geographic={citiesView.geographic}
            turned={citiesView.turned}
            oneWay={citiesView.oneWay}
            route={citiesView.route}
            tour={bestTour}
            colour={`var(--${sideColours.value[side]})`}
            label={t(EXPORT_TEXT.preview)}
          />
          <p>
            {t(state.stop ? EXPORT_TEXT.final : EXPORT_TEXT.soFar, {
              length: describeBest(now.sides[side], citiesView),
            })}{" "}
            {distanceWords(citiesView, language.value)?.sentence}
          </p>
        </div>
        <div class={css.exports} data-testid="exports">
          {kindsFor(citiesView).map((kind) => (
            <Fragment key={kind}>
              <button
                type="button"
                disabled={!caughtUp.value || playing.value || thread !== null}
                onClick={() => save(kind)}
              >
                <b>{t(EXPORT_KIND_TEXT[kind].label)}</b>
                <small>
                  {t(
                    kind === "cities" && citiesView.symmetrized
                      ? STOPS_TEXT.tspLacksDirections
                      : EXPORT_KIND_TEXT[kind].help,
                  )}
                </small>
              </button>
              {kind === "csv" && hasColumns && (
                <label>
                  <input type="checkbox" checked={keepsColumns} onChange={() => setKeepsColumns(!keepsColumns)} />
                  {t(EXPORT_TEXT.keepColumns)}
                </label>
              )}
            </Fragment>
          ))}
          <p role="status" class={news?.isFault ? "fault" : "quiet"}>
            {news && (news.isFault ? sentence(news) : t(news.phrase, news.values))}
          </p>
          {thread && (
            <div class={css.animating}>
              <progress key={share === null} aria-label={t(EXPORT_TEXT.animating)} value={share ?? undefined} />
              <button type="button" onClick={() => thread.terminate()}>
                {t(EXPORT_TEXT.cancel)}
              </button>
            </div>
          )}
        </div>
      </div>
    </Dialog>
  );
}
