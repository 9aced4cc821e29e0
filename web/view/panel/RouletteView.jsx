import { STEP_TEXT } from "../../text/panel.js";
import { formatMeasure, formatNumber } from "../format.js";
import { extentOf } from "../stage/paint.js";
import { t } from "../state/language.js";
import css from "./explanation.module.css";

const MOST_BARS = 300;

/** @param {{ probabilities: Float64Array, from: number, to: number, title: string }} props */
function Bars({ probabilities, from, to, title }) {
  const stride = Math.ceil(probabilities.length / MOST_BARS);
  const count = Math.ceil(probabilities.length / stride);
  const width = count > 110 ? 1 : 0.75;
  const bars = Array.from(
    { length: count },
    (_, i) => `M${i} 1V${(to - probabilities[i * stride]) / (to - from)}h${width}V1z`,
  );
  const digits = from === 0 ? 2 : Math.min(9, Math.ceil(Math.log10(to / (to - from))) + 2);
  const label = (/** @type {number} */ share) =>
    formatNumber(share, { style: "percent", maximumSignificantDigits: digits });
  return (
    <figure class={css.bars}>
      <figcaption>{title}</figcaption>
      <div>
        <span>{label(to)}</span>
        <span>{label(from)}</span>
      </div>
      <svg viewBox={`0 0 ${count} 1`} preserveAspectRatio="none" aria-hidden="true">
        <path d={bars.join("")} />
      </svg>
    </figure>
  );
}

/**
 * The roulette over block starts. At true scale it is nearly flat, which is the finding.
 * @param {{ probabilities: Float64Array }} props
 */
export function RouletteView({ probabilities }) {
  const { low, high } = extentOf(probabilities);
  const isFlat = high - low < 1e-12 * high;
  const floor = Math.max(0, low - (high - low) / 10);
  const ratioDigits = Math.min(12, Math.max(3, 2 - Math.floor(Math.log10(high / low - 1))));
  return (
    <div class={css.roulette} data-testid="roulette" data-ratio={high / low}>
      <Bars probabilities={probabilities} from={0} to={high} title={t(STEP_TEXT.trueScale)} />
      {!isFlat && (
        <Bars
          probabilities={probabilities}
          from={floor}
          to={high}
          title={t(STEP_TEXT.magnified, { factor: formatMeasure(high / (high - floor), 2) })}
        />
      )}
      <p>{isFlat ? t(STEP_TEXT.uniform) : t(STEP_TEXT.flat, { ratio: formatMeasure(high / low, ratioDigits) })}</p>
    </div>
  );
}
