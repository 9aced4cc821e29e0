import { distanceWords } from "../../../model/cities/distance-words.js";
import { scaleBar } from "../../../model/drawing/scale-bar.js";
import { OWN } from "../../../model/spec/spec.js";
import { formatter } from "../../state/format.js";
import { language } from "../../state/language.js";
import { showsList } from "../../state/route.js";
import { citiesView, settings } from "../../state/store.js";
import { showsTools } from "../../state/tools.js";
import css from "./ScaleBar.module.css";
import { surface } from "./stage-state.js";

/** @param {{ viewport: import("./viewport.js").Viewport, size: { width: number, height: number } }} props */
export function ScaleBar({ viewport, size }) {
  const cities = citiesView.value;
  if (!cities || !surface.value) return null;
  const bar = scaleBar(
    { surface: surface.value, transform: viewport.transform.value, ...size },
    cities,
    formatter.value,
  );
  // The first screen and the guided path keep to few numbers, so there the bar waits until someone looks closer.
  const { view, instance } = settings.value;
  const looksCloser = showsTools.value || showsList.value || instance === OWN || !viewport.isFitted;
  const waits = view === "learn" ? viewport.isFitted : view === "watch" && !looksCloser;
  return (
    bar && (
      <div class={css.scaleBar} data-waits={waits ? "" : undefined} data-testid="scale-bar" data-value={bar.distance}>
        {bar.label}
        <span data-picture-omit=""> · {distanceWords(cities, language.value)?.brief}</span>
        <i style={{ width: `${bar.pixels}px` }} />
      </div>
    )
  );
}
