/** @import { MeritInspection } from "../../../../wasm/types.js" */
import { max, range } from "d3-array";
import { useEffect } from "preact/hooks";
import { meritRange } from "../../../model/spec/overlays.js";
import { MERIT_TEXT, WINDOW_TEXT } from "../../../text/inspect.js";
import { labelOf } from "../../run/merit/positions.js";
import { reducedMotion } from "../../state/appearance.js";
import { formatCount } from "../../state/format.js";
import { formatMerit, merit, pointedPosition, windowStart } from "../../state/inspect.js";
import { t } from "../../state/language.js";
import { asDrawn, Bars, MagnifySwitch, PositionSlider } from "./figure-parts.jsx";
import { meritColours } from "./MeritPart.jsx";
import css from "./parts.module.css";

/** The window's opening lap: how many moves it makes and how fast, and the most cities for which the map keeps up. */
const LAP = { moves: 16, milliseconds: 200, mostCities: 1200 };

/** Slides the window once round the tour, unless the reader takes it over. Returns a function that stops it. */
function slideOnce() {
  const found = merit.peek();
  if (!found || reducedMotion.peek() || found.tour.length > LAP.mostCities) return undefined;
  const count = found.tour.length;
  const moves = Math.min(count, LAP.moves);
  let made = 0;
  let placed = pointedPosition.peek();
  const timer = setInterval(() => {
    if (made === moves || merit.peek() !== found || pointedPosition.peek() !== placed) return clearInterval(timer);
    placed = ((found.start ?? 0) + Math.round((++made * count) / moves)) % count;
    pointedPosition.value = placed;
  }, LAP.milliseconds);
  return () => clearInterval(timer);
}

/**
 * The second part: the window of L edges, and the sum of their merits at each start.
 * @param {{ found: MeritInspection }} props
 */
export function WindowPart({ found }) {
  useEffect(slideOnce, []);
  const { tour, merits, windowMerits, epoch } = found;
  const start = windowStart(found);
  const { drawn, factor, canMagnify } = asDrawn(windowMerits);
  const { low } = meritRange(found);
  const term = (/** @type {number} */ offset) => formatMerit(merits[(start + offset) % tour.length], low);
  const terms = epoch.window <= 4 ? range(epoch.window).map(term) : [term(0), term(1), "…", term(epoch.window - 1)];
  const city = labelOf(tour[start], tour);
  return (
    <>
      <p>{t(WINDOW_TEXT.lead, { window: formatCount(epoch.window) })}</p>
      <Bars
        title={t(MERIT_TEXT.bars)}
        tour={tour}
        values={merits}
        top={2}
        isByEdge
        colourOf={meritColours(found)}
        marked={null}
        window={{ start, length: epoch.window }}
      />
      <p class={css.sum} data-testid="window-sum" data-value={windowMerits[start]}>
        <span class="quiet">{t(WINDOW_TEXT.equation)}</span> VM({city}) = {terms.join(" + ")} ={" "}
        <b>{formatMerit(windowMerits[start], low)}</b>
      </p>
      <Bars
        title={t(WINDOW_TEXT.sums)}
        tour={tour}
        values={drawn}
        top={factor > 1 ? (max(drawn) ?? 1) : 2 * epoch.window}
        hasScale={factor === 1}
        colourOf={() => "var(--edge)"}
        marked={start}
      />
      <div class={css.row}>
        <PositionSlider label={t(WINDOW_TEXT.slide)} position={start} valueText={city} max={tour.length - 1} />
        <MagnifySwitch factor={factor} canMagnify={canMagnify} />
      </div>
    </>
  );
}
