import { STAGE_TEXT } from "../../text/stage.js";
import { formatCount, formatNumber } from "../format.js";
import { t } from "../state/language.js";
import { moment } from "../state/store.js";
import { extentOf, MERIT_COLOURS, showsBest } from "./paint.js";
import { sceneOf } from "./scene.js";
import css from "./stage.module.css";

/** @param {{ kind: string, colour?: string, label: string }} props */
function Key({ kind, colour, label }) {
  return (
    <span>
      <i class={`key key-${kind}`} style={{ color: colour }} /> {label}
    </span>
  );
}

/** @param {{ merits: Float64Array }} props */
function MeritKey({ merits }) {
  const { low, high } = extentOf(merits);
  const digits = Math.min(8, Math.max(2, 1 - Math.floor(Math.log10(high - low || 1))));
  const format = (/** @type {number} */ merit) =>
    formatNumber(merit, { minimumFractionDigits: digits, maximumFractionDigits: digits });
  return (
    <span>
      {t(STAGE_TEXT.merit, { low: format(low) })}{" "}
      <i class="key key-ramp" style={{ background: `linear-gradient(90deg, ${MERIT_COLOURS})` }} /> {format(high)}
    </span>
  );
}

/** @param {{ side: number, stride: number }} props */
export function Legend({ side, stride }) {
  const scene = sceneOf(side);
  if (!scene || !moment.value) return null;
  const { citiesView, sides } = moment.value;
  const { stop, iteration } = sides[side].state;
  const { step, merits, tour } = scene;
  return (
    <div class={css.legend} data-testid="legend">
      <p>
        {merits && <MeritKey merits={merits} />}
        {tour && !merits && (
          <Key kind="line" colour={scene.colour} label={t(stop ? STAGE_TEXT.result : STAGE_TEXT.current)} />
        )}
        {tour && !stop && iteration > 0 && showsBest(citiesView.count) && (
          <Key kind="best" label={t(STAGE_TEXT.best)} />
        )}
        {(scene.own || scene.draft) && <Key kind="own" label={t(STAGE_TEXT.own)} />}
        {step?.kind === "block" && <Key kind="block" label={t(STAGE_TEXT.block)} />}
        {step && <Key kind="cut" label={t(STAGE_TEXT.cut)} />}
        {step && <Key kind="added" label={t(STAGE_TEXT.added)} />}
      </p>
      {citiesView.sketch && <p class={css.note}>{t(STAGE_TEXT.sketch)}</p>}
      {stride > 1 && <p class={css.note}>{t(STAGE_TEXT.thinned, { stride: formatCount(stride) })}</p>}
    </div>
  );
}
