/** @import { FigureData, FigureName } from "../../model/experiment/figures/figures.js" */
import { useLayoutEffect, useMemo, useRef, useState } from "preact/hooks";
import { drawFigure } from "../../model/experiment/figures/figures.js";
import { VIEW_TEXT } from "../../text/experiment-view.js";
import { FIGURE_TEXT } from "../../text/figures.js";
import { formatter } from "../format.js";
import { palette } from "../state/appearance.js";
import { t } from "../state/language.js";
import { Cursor } from "./Cursor.jsx";
import article from "./experiment.module.css";
import css from "./figure.module.css";
import { PAGE_PALETTE, render } from "./figure-theme.js";
import { saveFigure } from "./save.js";
import { isFillingIn } from "./session.js";

/** The type size at which one unit of a figure is one pixel. On a projector the whole figure grows with the type. */
const PLAIN_REM = 15;

/** The width of an element, and whether any of it is in the window. */
function useBox() {
  const box = useRef(/** @type {HTMLDivElement | null} */ (null));
  const [pixels, setPixels] = useState(0);
  const [isSeen, setSeen] = useState(true);
  useLayoutEffect(() => {
    const element = /** @type {HTMLDivElement} */ (box.current);
    setPixels(element.clientWidth);
    // Drawing changes the height, which an observer of size may not cause in its own turn.
    const size = new ResizeObserver(() => requestAnimationFrame(() => setPixels(element.clientWidth)));
    const sight = new IntersectionObserver((entries) => setSeen(entries[entries.length - 1].isIntersecting));
    for (const observer of [size, sight]) observer.observe(element);
    return () => {
      for (const observer of [size, sight]) observer.disconnect();
    };
  }, []);
  return { box, pixels, isSeen };
}

/** @param {{ name: FigureName, data: FigureData }} props */
export function Figure({ name, data: latest }) {
  const { box, pixels, isSeen } = useBox();
  const kept = useRef(latest);
  // While runs come in, a figure out of sight waits: the processor is better spent on them.
  if (isSeen || !isFillingIn.value || kept.current.summary.plan !== latest.summary.plan) kept.current = latest;
  const data = kept.current;
  const width = Math.max(240, Math.round((pixels * PLAIN_REM) / palette.value.rem));

  const { title, spots, height, picture } = useMemo(() => {
    const drawn = drawFigure(name, data, { formatter: formatter.value, palette: PAGE_PALETTE, width });
    const attributes = { ...drawn.drawing.attributes, role: "img", "aria-label": drawn.title };
    return { ...drawn, picture: render({ ...drawn.drawing, attributes }) };
  }, [name, data, width, formatter.value]);

  return (
    <figure class={`${article.card} ${css.figure}`} data-figure={name}>
      <figcaption>
        <h3>{title}</h3>
        <p class="quiet">{t(FIGURE_TEXT[name].caption)}</p>
        <div class={css.formats}>
          {
            /** @type {const} */ (["svg", "png"]).map((format) => (
              <button
                key={format}
                type="button"
                class="icon-button"
                disabled={latest.summary.finished === 0}
                aria-label={t(VIEW_TEXT.saveFigure, { title, format: format.toUpperCase() })}
                onClick={() => saveFigure(name, latest, format)}
              >
                {format.toUpperCase()}
              </button>
            ))
          }
        </div>
      </figcaption>
      <div class={css.plot} ref={box}>
        {picture}
        <Cursor plan={data.summary.plan} lanes={spots.filter((lane) => lane.length > 0)} size={{ width, height }} />
      </div>
    </figure>
  );
}
