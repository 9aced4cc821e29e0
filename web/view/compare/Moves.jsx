import { rivalSettings } from "../../model/spec.js";
import { methodNote } from "../format.js";
import { MoveSummary } from "../methods/MoveSummary.jsx";
import { SIDE_NAMES } from "../side-colours.js";
import { settings, spec } from "../state/store.js";
import css from "./compare.module.css";

/** What each side's method does, once if they have the same. */
export function Moves() {
  const methods = [...new Set([settings.value.method, rivalSettings(spec.value).method])];
  return (
    <div class={css.moves}>
      {methods.map((method, side) => (
        <MoveSummary
          key={method}
          method={method}
          side={methods.length > 1 ? SIDE_NAMES[side] : undefined}
          note={methodNote(method)}
        />
      ))}
    </div>
  );
}
