import { useComputed } from "@preact/signals";
import { percentAbove } from "../../../model/format/percent-above.js";
import { isComparison } from "../../../model/spec/spec.js";
import { CHART_TEXT } from "../../../text/panel.js";
import { baseline } from "../../state/baselines.js";
import { formatLength, formatMeasure, formatPercent, formatShare } from "../../state/format.js";
import { t } from "../../state/language.js";
import { atStart, citiesView, moment, shows, spec } from "../../state/store.js";
import { showsTools } from "../../state/tools.js";
import { Chart } from "./Chart.jsx";
import css from "./charts.module.css";
import { acceptancePlot, lengthPlot, temperaturePlot } from "./plots.js";

/**
 * @param {object} props
 * @param {"length" | "temperature" | "acceptance"} props.name
 * @param {() => import("./Chart.jsx").Plot | null} props.plot
 * @param {(value: number) => string} props.format For the latest value, which a single run shows.
 */
function Figure({ name, plot, format }) {
  const latest = useComputed(() => {
    const value = moment.value?.sides.length === 1 ? moment.value.sides[0].series[name].at(-1) : undefined;
    return value === undefined || (name === "length" && atStart.value) || Number.isNaN(value) ? "" : format(value);
  });
  const title = t(CHART_TEXT[name === "length" ? (baseline.value?.kind ?? name) : name]);
  return (
    <figure
      data-picture={title}
      data-picture-stretches=""
      data-picture-run={isComparison(spec.value) ? undefined : 0}
      class={name === "length" ? css.length : css.minor}
      data-testid={`${name}-chart`}
    >
      <figcaption>
        {title} {showsTools.value && <b>{latest}</b>}
        {name === "length" && !isComparison(spec.value) && !atStart.value && (
          <small>
            <i class="key" /> {t(CHART_TEXT.best)}
          </small>
        )}
        {name === "length" && !atStart.value && <span>{t(CHART_TEXT.iterations)} →</span>}
      </figcaption>
      <Chart plot={plot} />
    </figure>
  );
}

/** @param {number} length */
function formatGap(length) {
  const base = baseline.value;
  return base
    ? formatPercent(percentAbove(length, base.length))
    : formatLength(length, citiesView.value ?? { geographic: false });
}

export function Charts() {
  if (!shows("charts")) return null;
  return (
    <div class={css.charts}>
      <Figure name="length" plot={lengthPlot} format={formatGap} />
      {showsTools.value && (
        <>
          <Figure
            name="temperature"
            plot={temperaturePlot}
            format={(temperature) => formatMeasure(temperature, temperature < 1e-4 ? 1 : 3)}
          />
          <Figure name="acceptance" plot={acceptancePlot} format={formatShare} />
        </>
      )}
    </div>
  );
}
