/** @import { FigureData, FigureName } from "../../../model/experiment/figures/figures.js" */
import { useMemo, useRef } from "preact/hooks";
import { drawFigure, figureTitle } from "../../../model/experiment/figures/figures.js";
import { VIEW_TEXT } from "../../../text/experiment-view.js";
import { FIGURE_TEXT } from "../../../text/figures.js";
import { FigureCursor } from "../../run/FigureCursor.jsx";
import { PAGE_PALETTE, render, useFigureWidth } from "../../run/figure-theme.js";
import { formatter } from "../../state/format.js";
import { t } from "../../state/language.js";
import { describeSpot } from "./describe-spot.js";
import article from "./experiment.module.css";
import css from "./figure.module.css";
import { saveFigure } from "./save.js";
import { useIsVisible, useStaggered } from "./staggered-redraw.js";
import { isFillingIn, isRunning } from "./state.js";

/** @param {{ name: FigureName, data: FigureData, width: number }} props */
function Plot({ name, data, width }) {
  const { spots, height, picture } = useMemo(() => {
    const drawn = drawFigure(name, data, { formatter: formatter.value, palette: PAGE_PALETTE, width });
    return { ...drawn, picture: render(drawn.drawing) };
  }, [name, name === "hot-start" ? data.hotStart : data, width, formatter.value]);
  return (
    <>
      {picture}
      <FigureCursor lanes={spots} size={{ width, height }} describe={(spot) => describeSpot(data.summary.plan, spot)} />
    </>
  );
}

/**
 * One of the experiment's figures, with its caption and the buttons that save it.
 * @param {{ name: FigureName, data: FigureData }} props
 */
export function Figure({ name, data: latest }) {
  const box = useRef(/** @type {HTMLDivElement | null} */ (null));
  const [width, isVisible] = [useFigureWidth(box), useIsVisible(box)];
  // While runs come in, an off-screen figure is not redrawn, which leaves the processor to the runs.
  const mayWait = isFillingIn.value && !isVisible;
  const data = useStaggered(latest, isRunning.value, (shown) => mayWait && shown.summary.plan === latest.summary.plan);
  const title = figureTitle(name, latest, formatter.value);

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
      <div class={css.plot} ref={box} data-picture={title} data-picture-note={t(FIGURE_TEXT[name].caption)}>
        {data && width > 0 && <Plot name={name} data={data} width={width} />}
      </div>
    </figure>
  );
}
