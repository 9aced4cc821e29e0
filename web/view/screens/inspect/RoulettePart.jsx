/** @import { MeritInspection } from "../../../../wasm/types.js" */

import { INSPECT_TEXT, ROULETTE_TEXT } from "../../../text/inspect.js";
import { labelOf } from "../../run/merit/positions.js";
import { MOST_OUTLINED, slicesOf, Wheel } from "../../run/merit/Wheel.jsx";
import { formatCount, formatNumber, formatPercent } from "../../state/format.js";
import { t } from "../../state/language.js";
import { settings } from "../../state/store.js";
import { asDrawn, MagnifySwitch } from "./figure-parts.jsx";
import figures from "./figures.module.css";
import css from "./parts.module.css";

/** A wheel is called nearly flat while its best start is less than this much likelier than its worst, in per cent. */
const FLAT_PERCENT = 15;

/**
 * The third part: the roulette, and how little its chances differ.
 * @param {{ found: MeritInspection }} props
 */
export function RoulettePart({ found }) {
  const { tour, chances, start } = found;
  const { drawn, factor, canMagnify, isEven, low, high } = asDrawn(chances);
  const lead = 100 * (high / low - 1);
  // Enough decimals of a percentage to tell the highest chance from the lowest.
  const decimals = Math.min(14, Math.max(2, Math.ceil(-Math.log10(100 * (isEven ? high : high - low))) + 1));
  const format = (/** @type {number} */ chance) =>
    formatNumber(chance, { style: "percent", minimumFractionDigits: decimals, maximumFractionDigits: decimals });
  const { size, groups } = slicesOf(tour.length);
  const rows = [
    [t(ROULETTE_TEXT.most), high],
    [t(ROULETTE_TEXT.blind), 1 / tour.length],
    [t(ROULETTE_TEXT.least), low],
  ];
  const verdict = isEven ? ROULETTE_TEXT.even : lead < FLAT_PERCENT ? ROULETTE_TEXT.flat : ROULETTE_TEXT.uneven;
  return (
    <>
      <p>{t(settings.value.guide === "uniform" ? ROULETTE_TEXT.uniformLead : ROULETTE_TEXT.lead)}</p>
      <div class={css.beside} data-picture={t(ROULETTE_TEXT.wheel)} data-picture-run={0}>
        <div class={`${figures.drawing} ${figures.square}`}>
          <Wheel found={found} shares={drawn}>
            VM/ΣVM
          </Wheel>
        </div>
        <div class={css.aside}>
          <dl class={css.chances}>
            <dt>
              <b>
                {start === null
                  ? t(ROULETTE_TEXT.notSpun)
                  : t(ROULETTE_TEXT.chosen, { city: labelOf(tour[start], tour) })}
              </b>
            </dt>
            <dd>
              <b>{start !== null && format(chances[start])}</b>
            </dd>
            {rows.flatMap(([label, chance]) => [
              <dt key={label}>{label}</dt>,
              <dd key={`${label}:`}>{format(Number(chance))}</dd>,
            ])}
          </dl>
          <p class={css.finding}>{t(verdict, { percent: formatPercent(lead) })}</p>
          <MagnifySwitch factor={factor} canMagnify={canMagnify} />
          <p class={css.note}>
            {groups.length <= MOST_OUTLINED && t(ROULETTE_TEXT.ticks)}
            {size > 1 && t(INSPECT_TEXT.grouped, { count: formatCount(size) })}
          </p>
        </div>
      </div>
    </>
  );
}
