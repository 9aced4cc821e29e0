import { Fragment } from "preact";
import { STEP_TEXT } from "../../text/panel.js";
import { formatCount } from "../format.js";
import { explainsSteps } from "../stage/scene.js";
import { explanation } from "../stage/stage-state.js";
import { t } from "../state/language.js";
import { citiesView, moment, playing, shows } from "../state/store.js";
import css from "./explanation.module.css";
import { RouletteView } from "./RouletteView.jsx";
import { StepDetails } from "./StepDetails.jsx";

/** From here on, the paper's two methods end far from the optimum. */
const MANY_CITIES = 1000;

/** @param {{ name: "step" | "roulette", label: string }} props */
function Choice({ name, label }) {
  return (
    <label>
      <input
        type="radio"
        name="explanation"
        checked={explanation.value === name}
        onChange={() => {
          explanation.value = name;
        }}
      />
      <span>{label}</span>
    </label>
  );
}

function Outline() {
  return (
    <div class={css.details}>
      <ol>
        <li>{t(STEP_TEXT.propose)}</li>
        <li>{t(STEP_TEXT.decide)}</li>
        <li>{t(STEP_TEXT.cool)}</li>
      </ol>
      <p class="quiet">{t(STEP_TEXT.first)}</p>
    </div>
  );
}

/** @param {{ state: import("../../../wasm/types.js").RunState }} props */
function Tally({ state: { iteration, changes, climbs, stop, method } }) {
  const isOutgrown = method !== "chained" && (citiesView.value?.count ?? 0) >= MANY_CITIES && shows("methods");
  const outcomes = [
    { label: STEP_TEXT.descents, count: changes - climbs },
    { label: STEP_TEXT.climbs, count: climbs },
    { label: STEP_TEXT.unchanged, count: iteration - changes },
  ];
  if (iteration === 0) return <p class="quiet">{t(STEP_TEXT.nothingTried)}</p>;
  const advice = stop ? "over" : playing.value ? "idle" : "first";
  return (
    <div class={css.details}>
      <div class={css.tally}>
        {outcomes.map(({ label, count }) => (
          <Fragment key={label.en}>
            <span>{t(label)}</span>
            <div class={css.odds}>{count > 0 && <i style={{ width: `${(100 * count) / iteration}%` }} />}</div>
            <b>{formatCount(count)}</b>
          </Fragment>
        ))}
      </div>
      <p class="quiet">{t(STEP_TEXT[isOutgrown ? "outgrown" : advice])}</p>
    </div>
  );
}

/** Why the tour just changed or did not, and for merit-guided, how its blocks are chosen. */
export function Explanation() {
  const side = moment.value?.sides[0];
  const roulette = explanation.value === "roulette" && side?.roulette;
  const hasBegun = side && (side.state.iteration > 0 || side.state.stop);
  const step = explainsSteps.value && !side?.state.stop && side?.step;
  const title = t(hasBegun ? STEP_TEXT[step ? "thisStep" : "proposals"] : STEP_TEXT.how);
  return (
    <div class={css.explanation}>
      {side?.roulette ? (
        <div class="tabs" role="radiogroup" aria-label={t(STEP_TEXT.thisStep)}>
          <Choice name="step" label={title} />
          <Choice name="roulette" label={t(STEP_TEXT.roulette)} />
        </div>
      ) : (
        <h2>{title}</h2>
      )}
      {roulette && <RouletteView probabilities={roulette.probabilities} />}
      {!roulette && !hasBegun && <Outline />}
      {!roulette && hasBegun && (step ? <StepDetails step={step} /> : <Tally state={side.state} />)}
    </div>
  );
}
