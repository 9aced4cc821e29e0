import { distanceWords } from "../../../model/cities/distance-words.js";
import { scaleBar } from "../../../model/drawing/scale-bar.js";
import { formatter } from "../../state/format.js";
import { language } from "../../state/language.js";
import { citiesView } from "../../state/store.js";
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
  return (
    bar && (
      <div class={css.scaleBar} data-testid="scale-bar" data-value={bar.distance}>
        {bar.label}
        <span data-picture-omit=""> · {distanceWords(cities, language.value)?.brief}</span>
        <i style={{ width: `${bar.pixels}px` }} />
      </div>
    )
  );
}
