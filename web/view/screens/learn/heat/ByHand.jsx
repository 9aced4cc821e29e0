/** @import { Cut, PricedTour } from "../../../../model/path/by-hand.js" */
import { useRef } from "preact/hooks";
import { reversed } from "../../../../model/path/by-hand.js";
import { HAND_TEXT } from "../../../../text/path-heat.js";
import { FigureFrame } from "../../../run/FigureFrame.jsx";
import { baseline } from "../../../state/baselines.js";
import { formatCount } from "../../../state/format.js";
import { t } from "../../../state/language.js";
import { pathScene, spec } from "../../../state/store.js";
import { useAnswer } from "../engine.js";
import { Scene } from "../Scene.jsx";
import { adjust } from "../state.js";
import { Board, letterOf } from "./Board.jsx";

/**
 * The reader makes block reversals by hand. The tour is the spec's own, so a link holds it as it stands.
 * @param {{ isSolved: (now: PricedTour, opening: PricedTour) => boolean }} props
 */
function ByHand({ isSolved }) {
  const { settings } = spec.value;
  const start = pathScene.value?.tour ?? [];
  const tour = spec.value.tour?.length === start.length ? [...spec.value.tour] : start;
  const opening = useAnswer((api) => api.priceReversals(settings, start), "");
  const now = useAnswer((api) => api.priceReversals(settings, tour), String(tour));
  const trail = useRef(/** @type {PricedTour[]} */ ([]));
  const isRestarting = useRef(false);
  if (now && trail.current.at(-1) !== now) {
    trail.current = isRestarting.current ? [now] : [...trail.current, now];
    isRestarting.current = false;
  }

  const show = (/** @type {number[]} */ next) => adjust({ start: "tour" }, { tour: Int32Array.from(next) });
  const reverse = (/** @type {Cut | null | undefined} */ cut) => now && cut && show(reversed(now.tour, cut));
  const restart = () => {
    isRestarting.current = String(tour) !== String(start);
    show(start);
  };
  const shortest = baseline.value?.length;
  const values = now &&
    shortest && {
      cities: now.tour.map(letterOf).join(", "),
      length: formatCount(now.length),
      shortest: formatCount(shortest),
    };
  return (
    <Scene
      picture={
        <FigureFrame zoom={1.35}>
          {(theme) => now && <Board trail={trail.current} shortest={shortest} theme={theme} onReverse={reverse} />}
        </FigureFrame>
      }
      controls={
        <>
          <button type="button" disabled={!now?.hint} onClick={() => reverse(now?.hint)}>
            {t(HAND_TEXT.hint)}
          </button>
          <button type="button" onClick={restart}>
            {t(HAND_TEXT.restart)}
          </button>
        </>
      }
      isTold={Boolean(now && opening && isSolved(now, opening))}
      reading={values ? t(HAND_TEXT.reading, values) : ""}
    />
  );
}

/** On this scene's cities, the only tour that no reversal shortens is the optimum. */
export const Untangle = () => <ByHand isSolved={({ moves }) => moves.every(({ delta }) => delta >= 0)} />;

export const Stuck = () => <ByHand isSolved={(now, opening) => now.length < opening.length} />;
