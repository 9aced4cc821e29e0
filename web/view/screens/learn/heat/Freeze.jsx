import { useSignalEffect } from "@preact/signals";
import { useRef } from "preact/hooks";
import { FREEZING, HALF_FROZEN } from "../../../../model/path/heat.js";
import { countSet } from "../../../../model/spec/overlays.js";
import { HEAT_LABELS } from "../../../../text/path-heat.js";
import { STAGE_TEXT } from "../../../../text/stage.js";
import { seek } from "../../../state/actions.js";
import { reducedMotion } from "../../../state/appearance.js";
import { formatMeasure } from "../../../state/format.js";
import { t } from "../../../state/language.js";
import { moment, playing, position } from "../../../state/store.js";
import { PlayButton, RunMap, Slider } from "../parts.jsx";
import { Scene } from "../Scene.jsx";
import { play } from "../state.js";

const SLIDER_STEP = 10_000;

/** One slow cooling under the long exposure. It pauses half frozen, and the slider moves along it in both directions. */
export function Freeze() {
  const hasPaused = useRef(false);
  useSignalEffect(() => {
    if (position.value < HALF_FROZEN || hasPaused.current) return;
    hasPaused.current = true;
    if (playing.peek()) seek(HALF_FROZEN);
  });
  const side = moment.value?.sides[0];
  const set = side?.exposure && { count: countSet(side.exposure.shares), total: side.tour.length };
  const controls = (
    <>
      <Slider
        label={t(HEAT_LABELS.temperature)}
        min={0}
        max={FREEZING.iterations - SLIDER_STEP}
        step={SLIDER_STEP}
        value={FREEZING.iterations - position.value}
        text={formatMeasure(side?.state.temperature ?? 0, 2)}
        onInput={(left) => seek(FREEZING.iterations - left)}
      />
      <PlayButton />
    </>
  );
  return (
    <Scene
      picture={<RunMap />}
      controls={controls}
      isTold={position.value >= HALF_FROZEN}
      reading={set && !playing.value ? t(STAGE_TEXT.setEdges, set) : ""}
      onAnswer={() => (reducedMotion.value ? seek(HALF_FROZEN) : play())}
    />
  );
}
