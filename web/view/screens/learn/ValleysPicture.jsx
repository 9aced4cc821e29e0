import { useLayoutEffect } from "preact/hooks";
import { HEAT_LABELS } from "../../../text/path-heat.js";
import { FigureFrame } from "../../run/FigureFrame.jsx";
import { Valleys } from "../../run/Valleys.jsx";
import { followLandscape, isCurrent, latestAnswer } from "../../state/landscape.js";
import { t } from "../../state/language.js";
import css from "./parts.module.css";

/**
 * How many of a drop's runs ended in the lowest valley, once they all have ended.
 * @param {import("../../../model/landscape/drop.js").DropKind} kind
 */
export function reachedLowest(kind) {
  return isCurrent.value ? latestAnswer.value?.piles[kind]?.filter((valley) => valley === 0).length : undefined;
}

/** The picture in words. */
export function valleysReading() {
  const landed = /** @type {const} */ ([
    ["greedy", HEAT_LABELS.greedy],
    ["annealed", HEAT_LABELS.annealing],
  ]).flatMap(([kind, name]) => {
    const count = reachedLowest(kind);
    return count === undefined ? [] : t(HEAT_LABELS.landed, { kind: t(name), count });
  });
  return latestAnswer.value
    ? [t(HEAT_LABELS.landscape, { count: latestAnswer.value.outline.count }), ...landed].join(" ")
    : "";
}

/**
 * The valleys of the scene's cities and move, with the runs that have been dropped into them.
 * @param {{ zoom?: number }} props
 */
export function ValleysPicture({ zoom = 1.35 }) {
  useLayoutEffect(followLandscape, []);
  const answer = latestAnswer.value;
  return (
    <div class={css.valleys}>
      <FigureFrame zoom={zoom} isBusy={!isCurrent.value} testId="landscape">
        {(theme) => answer && <Valleys answer={answer} theme={theme} isPlain />}
      </FigureFrame>
    </div>
  );
}
