/** @import { Content } from "../../../model/import/types.js" */
/** @import { Phrase } from "../../../text/phrase.js" */
/** @import { Preview } from "../../../worker/files.js" */
import { useEffect, useRef } from "preact/hooks";
import { openRun } from "../../../model/link/open-run.js";
import { withSettings } from "../../../model/spec/spec.js";
import { OPEN_TEXT } from "../../../text/file-dialogs.js";
import { FAULT_TEXT } from "../../../text/page.js";
import { navigate, openCities, setOwnTour } from "../../state/actions.js";
import { isEmbedded } from "../../state/embedded.js";
import { t } from "../../state/language.js";
import { findTour, leaveFoundTour } from "../../state/route.js";
import { displaySettings, notify } from "../../state/store.js";

/**
 * The run comes from the file, and the display settings stay.
 * @param {Content & { kind: "run" }} run
 */
function showRun({ request }) {
  const { spec, faults } = openRun({ ...request, hasTsplib: isEmbedded });
  navigate(withSettings(spec, displaySettings()));
  for (const { phrase, values } of faults) notify({ phrase: FAULT_TEXT.badValue, cause: { phrase, values } });
}

/**
 * What can be done with a file, the likeliest last.
 * @param {Preview} preview
 * @returns {[Phrase, () => void][]}
 */
function actionsFor({ content, tour }) {
  if (content?.kind === "run") return [[OPEN_TEXT.openRun, () => showRun(content)]];
  /** @type {[Phrase, () => void][]} */
  const actions = [];
  if (content?.kind === "cities")
    actions.push([OPEN_TEXT.showCities, () => openCities(content.cities, leaveFoundTour())]);
  if (content?.kind === "cities" && !tour) actions.push([OPEN_TEXT.findTour, () => findTour(content.cities)]);
  if (tour)
    actions.push(
      [OPEN_TEXT.start, () => setOwnTour(tour.tour, "tour")],
      [OPEN_TEXT.compare, () => setOwnTour(tour.tour)],
    );
  return actions;
}

/** @param {{ preview: Preview, disabled: boolean, onDone: () => void }} props */
export function PreviewActions({ preview, disabled, onDone }) {
  const primary = useRef(/** @type {HTMLButtonElement | null} */ (null));
  // The control that led here has gone, so the keyboard carries on from the likeliest next step.
  useEffect(() => {
    if (!disabled && !document.activeElement?.matches("select, input, summary"))
      primary.current?.focus({ preventScroll: true });
  }, [disabled]);
  const actions = actionsFor(preview);
  if (actions.length === 0) return <p class="quiet">{t(OPEN_TEXT.untouched)}</p>;
  return (
    <>
      {actions.map(([label, act], i) => (
        <button
          key={label.en}
          ref={i === actions.length - 1 ? primary : undefined}
          type="button"
          class={i === actions.length - 1 ? "primary" : undefined}
          disabled={disabled}
          onClick={() => {
            onDone();
            act();
          }}
        >
          {t(label)}
        </button>
      ))}
    </>
  );
}
