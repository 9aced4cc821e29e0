/** @import { Values } from "../../../../wasm/input-error.js" */
/** @import { SeedResult } from "../../../model/solve/seeds.js" */
import { max } from "d3-array";
import { PATH_TEXT } from "../../../text/path.js";
import { formatCount } from "../../state/format.js";
import { t } from "../../state/language.js";
import { sideColours } from "../../state/side-colours.js";
import { done, playing, position, settings } from "../../state/store.js";
import { PlayButton, Row, RunMap } from "./parts.jsx";
import css from "./parts.module.css";
import { Scene } from "./Scene.jsx";
import { SeedStrips } from "./SeedStrips.jsx";
import { isAsking, wasTold } from "./state.js";

/**
 * A scene in which two runs race on one seed, and once they have ended, on many.
 * @param {{ sides: { label: string, results: SeedResult[] }[], count: number, values?: Values }} props
 */
export function Duel({ sides, count, values }) {
  const hasEnded = wasTold.value || (done.value && !isAsking.value);
  const rows = sides.map((row, side) => ({ ...row, colour: sideColours.value[side] }));
  // The runs on show are among the many seeds, which are quicker, and so tell how long the race will be.
  const end = max(sides, ({ results }) => results[settings.value.seed - 1]?.iterations);
  const picture = (
    <>
      <Row>
        {sides.map(({ label }, side) => (
          <RunMap key={side} side={side} label={label} />
        ))}
      </Row>
      {hasEnded && <SeedStrips rows={rows} count={count} most={20} />}
    </>
  );
  const controls = (
    <>
      <PlayButton />
      {playing.value && (
        <label class={css.progress}>
          {t(PATH_TEXT.racing)}: {t(PATH_TEXT.tries, { count: formatCount(position.value) })}
          <progress max={end} value={end && position.value} />
        </label>
      )}
    </>
  );
  const isTold = hasEnded && sides.every(({ results }) => results.length === count);
  return <Scene {...{ picture, controls, isTold, values }} />;
}
