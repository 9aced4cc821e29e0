/** @import { Viewport } from "./viewport.js" */
import { untracked, useSignalEffect } from "@preact/signals";
import { useRef } from "preact/hooks";
import { ENDS } from "../../../model/cities/route.js";
import { pairAt } from "../../../model/drawing/surface.js";
import { STOPS_TEXT } from "../../../text/stops.js";
import { cityName } from "../../state/format.js";
import { t } from "../../state/language.js";
import { picked, pointed, stops } from "../../state/route.js";
import { citiesView } from "../../state/store.js";
import { EndButtons } from "../stops/Ends.jsx";
import css from "./RouteMarks.module.css";
import { placed } from "./stage-state.js";

/** The first and last cities to mark: those of the list of stops if it is open, or else the ends that are fixed. */
function endsOnShow() {
  const { cities, returns } = stops.value ?? {};
  const fixed = ENDS.map((end) => Number(citiesView.value?.route[end]) - 1);
  return cities ? [cities[0], returns || cities.length < 2 ? Number.NaN : cities[cities.length - 1]] : fixed;
}

/**
 * Marks on the map the route's ends, the stop hovered in the list, and the stop that is picked.
 * @param {{ viewport: Viewport }} props
 */
export function RouteMarks({ viewport }) {
  const frame = useRef(/** @type {HTMLDivElement | null} */ (null));
  const points = placed.value?.points ?? [];
  const exists = (/** @type {number | null} */ city) => city !== null && 2 * city < points.length;
  const at = (/** @type {number} */ city) => {
    const [x, y] = viewport.toScreen(pairAt(points, city));
    return { "--x": `${x}px`, "--y": `${y}px` };
  };
  const [chosen, marked] = [picked.value, pointed.value];

  // Pan to a stop that was picked in the list, if it is off screen.
  useSignalEffect(() => {
    const [city, box] = [picked.value, frame.current];
    if (city === null || !box) return;
    const [x, y] = untracked(() => viewport.toScreen(pairAt(placed.value?.points ?? [], city)));
    const { clientWidth: width, clientHeight: height } = box;
    if (x < 0 || y < 0 || x > width || y > height) viewport.panBy([width / 2 - x, height / 2 - y]);
  });

  return (
    <div class={css.marks} ref={frame}>
      {endsOnShow().map(
        (city, i) =>
          exists(city) && (
            <span key={ENDS[i]} class={css.end} data-testid={`mark-${ENDS[i]}`} style={at(city)}>
              <b>{t(STOPS_TEXT[ENDS[i]])}</b>
            </span>
          ),
      )}
      {marked !== null && marked !== chosen && exists(marked) && (
        <span class={css.pointed} data-testid="pointed-stop" style={at(marked)}>
          <b>{cityName(marked)}</b>
        </span>
      )}
      {chosen !== null && exists(chosen) && (
        <>
          <span class={css.pointed} style={at(chosen)} />
          <div class={css.picked} data-picture-omit="" data-testid="picked-stop" style={at(chosen)}>
            <b>{cityName(chosen)}</b>
            <EndButtons city={chosen} />
          </div>
        </>
      )}
    </div>
  );
}
