/** @import { Row, Summary } from "../../../model/experiment/results.js" */
import { useMemo, useRef } from "preact/hooks";
import { planLink } from "../../../model/experiment/links.js";
import { cellTexts, columnHeads, describeRow } from "../../../model/experiment/results-table.js";
import { CONTENDER_TEXT } from "../../../text/experiment.js";
import { VIEW_TEXT } from "../../../text/experiment-view.js";
import { formatter } from "../../state/format.js";
import { t } from "../../state/language.js";
import { IconButton } from "../../ui/Icon.jsx";
import article from "./experiment.module.css";
import css from "./findings.module.css";
import { Marker } from "./Marker.jsx";
import { saveRuns } from "./save.js";
import { useIsVisible, useStaggered } from "./staggered-redraw.js";
import { isFillingIn, isRunning } from "./state.js";

/** @param {{ latest: Row, mayWait: boolean }} props */
function RowGroup({ latest, mayWait }) {
  const row = useStaggered(latest, isRunning.value, (shown) => mayWait && shown.entry === latest.entry);
  return useMemo(
    () =>
      row && (
        <tbody>
          <tr>
            <th scope="rowgroup" colSpan={columnHeads([row], formatter.value).length}>
              <p>
                <b>{row.name}</b> <span class="quiet">{describeRow(row, formatter.value)}</span>
              </p>
            </th>
          </tr>
          {row.cells.map((cell) => (
            <tr key={cell.contender}>
              <th scope="row">
                <Marker contender={cell.contender} /> {t(CONTENDER_TEXT[cell.contender])}
              </th>
              {cellTexts(cell, formatter.value).map((text, column) => (
                <td key={column}>{text}</td>
              ))}
            </tr>
          ))}
        </tbody>
      ),
    [row, formatter.value],
  );
}

/**
 * The buttons that save every run, and the link that repeats them.
 * @param {{ summary: Summary }} props
 */
export function Downloads({ summary }) {
  const link = planLink(summary.plan);
  return (
    <div class={css.heading}>
      {
        /** @type {const} */ (["csv", "json"]).map((format) => {
          const label = t(VIEW_TEXT.saveRuns, { format: format.toUpperCase() });
          const save = () => saveRuns(summary, format);
          return (
            <IconButton
              key={format}
              icon="export"
              class="outlined"
              label={label}
              text={label}
              disabled={summary.finished === 0}
              onClick={save}
            />
          );
        })
      }
      {link && (
        <a href={link} target="_blank" rel="noopener">
          {t(VIEW_TEXT.link)}
        </a>
      )}
    </div>
  );
}

/** @param {{ summary: Summary }} props */
export function ResultTable({ summary: { rows } }) {
  const heads = columnHeads(rows, formatter.value);
  const section = useRef(/** @type {HTMLElement | null} */ (null));
  const mayWait = !useIsVisible(section) && isFillingIn.value;
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: it scrolls on a phone, and so must take the keyboard
    <section class={`${article.card} ${css.results}`} tabIndex={0} aria-label={t(VIEW_TEXT.tableName)} ref={section}>
      <table>
        <thead>
          <tr>
            {heads.map((head) => (
              <th key={head} scope="col">
                {head}
              </th>
            ))}
          </tr>
        </thead>
        {rows.map((row, index) => (
          <RowGroup key={index} latest={row} mayWait={mayWait} />
        ))}
      </table>
    </section>
  );
}
