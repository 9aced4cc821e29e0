/** @import { DropKind } from "../../../model/landscape/drop.js" */
import { DROP_KINDS, DROP_RUNS } from "../../../model/landscape/drop.js";
import { LANDSCAPE_METHODS } from "../../../model/spec/landscape-scope.js";
import { METHOD_TABLE } from "../../../model/spec/methods.js";
import { LANDSCAPE_TEXT, VISIT_TEXT } from "../../../text/landscape.js";
import { MOVE_TEXT } from "../../../text/methods.js";
import { SETTING_TEXT } from "../../../text/settings.js";
import { changePresentation, chooseMethod, intervene } from "../../state/actions.js";
import { latestAnswer } from "../../state/landscape.js";
import { t } from "../../state/language.js";
import { order } from "../../state/runner.js";
import { method, moment, settings } from "../../state/store.js";
import css from "./landscape.module.css";

/** At this many iterations a second, the bars take a few seconds to converge on the curve. */
const COUNTING_SPEED = 1000;

/** Replaces the usual method toggle, with only the three methods that have a landscape. */
export function MoveToggle() {
  return (
    <div class={`segmented ${css.moves}`} role="radiogroup" aria-label={t(SETTING_TEXT.method.label)}>
      {LANDSCAPE_METHODS.map((name) => (
        <label key={name} title={t(MOVE_TEXT[name])}>
          <input type="radio" name="move" checked={name === method.value} onChange={() => chooseMethod(name)} />
          <span>{t(METHOD_TABLE[name].name)}</span>
        </label>
      ))}
    </div>
  );
}

/** @param {{ kind: DropKind }} props */
function DropButton({ kind }) {
  const { drop } = settings.value;
  const isOn = drop.includes(kind);
  return (
    <button
      type="button"
      aria-pressed={isOn}
      aria-busy={isOn && !latestAnswer.value?.piles[kind]}
      onClick={() => changePresentation({ drop: isOn ? drop.filter((other) => other !== kind) : [...drop, kind] })}
    >
      <i data-kind={kind} /> {t(LANDSCAPE_TEXT[kind], { runs: DROP_RUNS })}
    </button>
  );
}

function HoldButton() {
  const state = moment.value?.sides[0].state;
  if (!state || state.held || state.stop) return null;
  const count = () => {
    intervene({ kind: "hold", temperature: Number(state.temperature.toPrecision(3)) });
    if (settings.value.speed === "auto") changePresentation({ speed: COUNTING_SPEED });
    order({ playing: true });
  };
  return (
    <button type="button" onClick={count}>
      {t(VISIT_TEXT.hold)}
    </button>
  );
}

export function Toolbar() {
  const { landscape } = settings.value;
  return (
    <div class={css.toolbar}>
      <div class="segmented" role="radiogroup" aria-label={t(LANDSCAPE_TEXT.name)}>
        {
          /** @type {const} */ (["valleys", "visits"]).map((name) => (
            <label key={name}>
              <input
                type="radio"
                name="landscape"
                checked={name === landscape}
                onChange={() => changePresentation({ landscape: name })}
              />
              <span>{t(LANDSCAPE_TEXT[name])}</span>
            </label>
          ))
        }
      </div>
      <div class={css.actions}>
        {landscape === "valleys" ? DROP_KINDS.map((kind) => <DropButton key={kind} kind={kind} />) : <HoldButton />}
      </div>
    </div>
  );
}
