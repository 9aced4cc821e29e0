import { useLayoutEffect } from "preact/hooks";
import { drawVisits } from "../../../../model/landscape/visits-figure.js";
import { describeVisits } from "../../../../model/landscape/words.js";
import { FigureFrame } from "../../../run/FigureFrame.jsx";
import { render } from "../../../run/figure-theme.js";
import { formatter } from "../../../state/format.js";
import { followLandscape, latestAnswer } from "../../../state/landscape.js";
import { done, position } from "../../../state/store.js";
import { Scene } from "../Scene.jsx";
import { isAsking, play } from "../state.js";
import { TemperatureSlider } from "../TemperatureSlider.jsx";

/** After this many iterations the bars have taken their shape. */
const ENOUGH_VISITS = 12_000;

/** The law's curve would answer the question, so it waits for the prediction. */
function Visits() {
  useLayoutEffect(followLandscape, []);
  const { outline, histogram } = latestAnswer.value ?? {};
  const shown = histogram && isAsking.value ? { ...histogram, exact: null } : histogram;
  return (
    <FigureFrame zoom={1.35}>
      {(theme) =>
        outline &&
        shown && (
          <svg viewBox={`0 0 ${theme.width} ${theme.height}`} aria-hidden="true">
            {render(drawVisits(outline, shown, theme))}
          </svg>
        )
      }
    </FigureFrame>
  );
}

/** A run held at one temperature, and its visits beside the Boltzmann law. */
export function Boltzmann() {
  const answer = done.value ? latestAnswer.value : null;
  return (
    <Scene
      picture={<Visits />}
      controls={<TemperatureSlider min={40} max={2500} onChange={play} />}
      isTold={position.value >= ENOUGH_VISITS}
      reading={
        answer?.histogram
          ? describeVisits(answer.outline, answer.histogram, answer.ball.temperature, formatter.value)
          : ""
      }
    />
  );
}
