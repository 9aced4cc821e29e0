/** @import { Contender } from "../../../model/experiment/contenders.js" */
import { CONTENDERS, MAX_RUNS, parseSetting } from "../../../model/spec/settings.js";
import { CONTENDER_TEXT, SUITE_TEXT } from "../../../text/experiment.js";
import { CONTENDER_HELP, VIEW_TEXT } from "../../../text/experiment-view.js";
import { SETTING_TEXT } from "../../../text/settings.js";
import { TextField } from "../../dialogs/Field.jsx";
import { changePresentation, changeSettings } from "../../state/actions.js";
import { formatter } from "../../state/format.js";
import { t } from "../../state/language.js";
import { settings } from "../../state/store.js";
import article from "./experiment.module.css";
import { Chip, InstanceChooser } from "./InstanceChooser.jsx";
import { Marker } from "./Marker.jsx";
import css from "./setup.module.css";
import { addOurs, hasOurs, isRunning } from "./state.js";
import { replaced } from "./suite.js";

function Contenders() {
  const { contenders } = settings.value;
  const toggle = (/** @type {string} */ name) =>
    changePresentation({ contenders: CONTENDERS.filter((other) => contenders.includes(other) !== (other === name)) });
  return (
    <fieldset class={css.chips}>
      <legend>{t(SETTING_TEXT.contenders.label)}</legend>
      {
        /** @type {Contender[]} */ (CONTENDERS).map((name) => (
          <Chip
            key={name}
            checked={contenders.includes(name)}
            title={t(CONTENDER_HELP[name])}
            onChange={() => toggle(name)}
          >
            <Marker contender={name} /> {t(CONTENDER_TEXT[name])}
          </Chip>
        ))
      }
      <button type="button" class={css.addOurs} disabled={hasOurs.value} onClick={addOurs}>
        + {t(VIEW_TEXT.addOurs)}
      </button>
    </fieldset>
  );
}

/** What to run: how many seeds, which contenders, and on which instances. */
export function Setup() {
  const { number, list } = formatter.value;
  const [runsLabel, seedLabel] = [t(SETTING_TEXT.runs.label), t(VIEW_TEXT.firstSeed)];
  return (
    <fieldset class={`${article.card} ${css.setup}`} disabled={isRunning.value}>
      <div class={css.row}>
        <TextField
          inline
          label={t(VIEW_TEXT.runsUpTo, { max: number(MAX_RUNS) })}
          value={String(settings.value.runs)}
          commit={(text) => changePresentation({ runs: parseSetting("runs", text, runsLabel) })}
        />
        <TextField
          inline
          label={seedLabel}
          value={String(settings.value.seed)}
          commit={(text) => changeSettings({ seed: parseSetting("seed", text, seedLabel) })}
        />
      </div>
      <Contenders />
      <InstanceChooser />
      {replaced.value.length > 0 && (
        <p class={css.absent}>
          {t(SUITE_TEXT.absent, { names: list(replaced.value) })} {t(VIEW_TEXT.howToGet)}
        </p>
      )}
    </fieldset>
  );
}
