import { minIndex } from "d3-array";
import { useRef } from "preact/hooks";
import { FOCUSES, withFocus } from "../../../../model/path/paper.js";
import { TRIAL_TEXT } from "../../../../text/path-paper.js";
import { t } from "../../../state/language.js";
import { settings } from "../../../state/store.js";
import { useSeeds } from "../engine.js";
import { RunMap, Slider } from "../parts.jsx";
import { Scene } from "../Scene.jsx";
import { SeedStrips } from "../SeedStrips.jsx";
import { adjust, play, useAutoplay, wasTold } from "../state.js";

const SEEDS = 30;

/** The first focus that is too much. Once the reader has reached it, every strip is shown. */
const OVERDONE = 8;

/** The reader turns up the focus. The map shows which edges it aims at, and the strips what that gains. */
export function Focus() {
  useAutoplay();
  const { focus } = settings.value;
  const furthest = useRef(0);
  furthest.current = Math.max(furthest.current, focus);
  const hasSeenAll = furthest.current >= OVERDONE || wasTold.value;
  const results = useSeeds(FOCUSES.filter((value) => hasSeenAll || value <= furthest.current).map(withFocus), SEEDS);
  const rows = FOCUSES.map((value, row) => ({
    label: t(value === 1 ? TRIAL_TEXT.noFocus : TRIAL_TEXT.focusOf, { focus: value }),
    colour: value === 1 ? "reversal" : "local-merit",
    isPale: value !== focus,
    results: results[row] ?? [],
  }));
  const choose = (/** @type {number} */ index) => {
    adjust({ focus: FOCUSES[index] });
    play();
  };
  return (
    <Scene
      picture={
        <>
          <RunMap />
          <SeedStrips rows={rows} count={SEEDS} most={15} />
        </>
      }
      controls={
        <Slider
          label={t(TRIAL_TEXT.focus)}
          value={minIndex(FOCUSES, (value) => Math.abs(value - focus))}
          min={0}
          max={FOCUSES.length - 1}
          text={String(focus)}
          onInput={choose}
        />
      }
      isTold={hasSeenAll && results.every(({ length }) => length === SEEDS)}
    />
  );
}
