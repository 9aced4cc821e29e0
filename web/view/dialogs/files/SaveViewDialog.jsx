import { useEffect, useState } from "preact/hooks";
import { distanceWords } from "../../../model/cities/distance-words.js";
import { EXPORTS, exportName } from "../../../model/export/formats.js";
import { rivalSettings } from "../../../model/spec/spec.js";
import { EXPORT_TEXT, SAVE_VIEW_TEXT } from "../../../text/file-dialogs.js";
import { PAGE_TEXT } from "../../../text/page.js";
import { pictureFile, pngOf } from "../../run/pictures/picture-file.js";
import { sceneOf } from "../../run/stage/scene.js";
import { formatCount, formatLength, formatMeasure, instanceTitle, methodTitle } from "../../state/format.js";
import { language, t } from "../../state/language.js";
import { moment, settings, spec } from "../../state/store.js";
import { Dialog } from "../../ui/Dialog.jsx";
import { download } from "../../ui/download.js";
import css from "./files.module.css";

/**
 * Offers every picture on screen as a file. An element is a picture if it has the attribute `data-picture`, which holds
 * its title, and one that holds others is offered before them. Under the title goes `data-picture-note`, or with `data-picture-run` the state of that side's run.
 */

/**
 * @param {number} index The side.
 * @param {boolean} isMap
 */
function describeRun(index, isMap) {
  const [side, cities] = [moment.value?.sides[index], moment.value?.citiesView];
  if (!side || !cities) return "";
  const { state, tour, bestTour, forbidden } = side;
  const run = t(SAVE_VIEW_TEXT.run, {
    method: methodTitle(state.method, index === 0 ? settings.value : rivalSettings(spec.value)),
    iteration: formatCount(state.iteration),
    temperature: formatMeasure(state.temperature),
  });
  if (!isMap) return `${instanceTitle(cities.name, cities.count)}. ${run}`;
  // The map may show another tour, such as a valley's, whose length is not the run's.
  const shown = sceneOf(index)?.tour;
  if (forbidden || (shown !== tour && shown !== bestTour)) return run;
  const length = formatLength(shown === tour ? state.length : state.bestLength, cities);
  return `${run} ${t(SAVE_VIEW_TEXT.length, { length })} ${distanceWords(cities, language.value)?.sentence ?? ""}`;
}

/**
 * What is inside closed details may still have a size.
 * @param {HTMLElement} element
 */
function isShown(element) {
  const isHidden = element.closest("details:not([open])") || getComputedStyle(element).visibility === "hidden";
  return !isHidden && element.offsetWidth > 0 && element.offsetHeight > 0;
}

/** The pictures as they are now, with those that are in the window first. */
function takePictures() {
  const elements = /** @type {HTMLElement[]} */ ([...document.querySelectorAll("[data-picture]")]);
  const isScrolledAway = (/** @type {HTMLElement} */ element) => {
    const { top, bottom } = element.getBoundingClientRect();
    return Number(bottom < 0 || top > innerHeight);
  };
  return elements
    .filter(isShown)
    .sort((a, b) => isScrolledAway(a) - isScrolledAway(b))
    .map((element) => {
      const { picture: title = "", pictureNote, pictureRun } = element.dataset;
      const isMap = element.querySelector("[role=application]") !== null;
      const note = pictureNote ?? (pictureRun ? describeRun(Number(pictureRun), isMap) : "");
      const file = pictureFile(element, { title, note });
      return { title, ...file, url: URL.createObjectURL(new Blob([file.svg], { type: EXPORTS.svg.type })) };
    });
}

/** @param {{ onClose: () => void }} props */
export function SaveViewDialog({ onClose }) {
  const [pictures] = useState(takePictures);
  const [news, setNews] = useState("");
  useEffect(
    () => () => {
      for (const { url } of pictures) URL.revokeObjectURL(url);
    },
    [pictures],
  );

  /**
   * @param {(typeof pictures)[number]} picture
   * @param {"png" | "svg"} kind
   */
  async function save({ title, svg, scale }, kind) {
    const name = exportName(title, kind);
    setNews(t(EXPORT_TEXT.working));
    try {
      download(name, kind === "svg" ? svg : await pngOf(svg, scale), EXPORTS[kind].type);
      setNews(t(EXPORT_TEXT.saved, { name }));
    } catch (error) {
      setNews(t(EXPORT_TEXT.failed, { detail: String(error) }));
    }
  }

  return (
    <Dialog title={t(PAGE_TEXT.saveView)} class={css.files} onClose={onClose}>
      <div class={css.pictures} data-testid="pictures">
        {pictures.map((picture) => (
          <div key={picture.url}>
            <img src={picture.url} alt={picture.title} />
            {
              /** @type {const} */ (["png", "svg"]).map((kind) => (
                <button
                  key={kind}
                  type="button"
                  class={kind === "png" ? "primary" : undefined}
                  aria-label={t(SAVE_VIEW_TEXT.saveAs, { title: picture.title, format: kind.toUpperCase() })}
                  onClick={() => save(picture, kind)}
                >
                  {kind.toUpperCase()}
                </button>
              ))
            }
          </div>
        ))}
        <p role="status" class="quiet">
          {news || t(pictures.length > 0 ? SAVE_VIEW_TEXT.formats : SAVE_VIEW_TEXT.none)}
        </p>
      </div>
    </Dialog>
  );
}
