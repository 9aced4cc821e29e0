import { useEffect } from "preact/hooks";
import { messageOf } from "../../../../../wasm/input-error.js";
import { bestOfSweep, CITIES, keysToVary, planSweep, suggestedValues } from "../../../../model/lab/sweep.js";
import { KEYS, keysIn, SETTINGS } from "../../../../model/spec/settings.js";
import { SETTING_TEXT } from "../../../../text/settings.js";
import { IDLE_TEXT, SWEEP_TEXT } from "../../../../text/trials.js";
import { TextField } from "../../../dialogs/Field.jsx";
import { changePresentation, changeSettings, changeSide } from "../../../state/actions.js";
import { projector } from "../../../state/appearance.js";
import { sentence, t } from "../../../state/language.js";
import { settings, spec } from "../../../state/store.js";
import { Figure, Progress, SeedsField, Summary, Verdict } from "./parts.jsx";
import { sweepChoice, sweepRequest } from "./state.js";
import { useStudy } from "./study.js";
import { sweepSubject } from "./subjects.js";
import css from "./trials.module.css";

/** Large type leaves less room under the controls. */
const FIGURE_HEIGHT = { plain: 440, projector: 390 };

/** @param {string} key */
function labelOf(key) {
  const setting = KEYS.find((known) => known === key);
  if (!setting) return key === CITIES ? t(SWEEP_TEXT.cities) : key.slice(0, 20);
  const [label, short] = [t(SETTING_TEXT[setting].label), SETTINGS[setting].symbol ?? key];
  return label.toLowerCase() === short ? label : `${label} (${short})`;
}

/**
 * Takes the values as people type them. A comma is a decimal mark only if semicolons separate the values.
 * @param {string} text
 */
function chooseValues(text) {
  const texts = (text.includes(";") ? text.replaceAll(",", ".") : text).split(/[\s,;]+/).filter(Boolean);
  const { vary } = sweepChoice.value;
  const { values } = planSweep(spec.value, { key: vary, texts, seeds: settings.value.seeds });
  changePresentation({ vary, values: [...new Set(values.map(String))] });
}

/**
 * Offers to give your side the value that did best, so that the test and the report are about that one.
 * @param {{ subject: import("./subjects.js").Subject }} props
 */
function UseBest({ subject: { study, names } }) {
  const key = keysIn("method").find((known) => known === sweepChoice.value.vary);
  const found = study.status.value === "done" && bestOfSweep(study.trials);
  if (!key || !found) return null;
  const value = study.plan.variants[found.best]?.[key];
  return value === undefined || value === settings.value[key] ? null : (
    <button type="button" onClick={() => changeSide(0, { [key]: value })}>
      {t(SWEEP_TEXT.useBest, { setting: names[found.best] })}
    </button>
  );
}

/** Your settings at several values of one of them, each on many seeds. */
export function SweepTool() {
  const { plan, fault } = sweepRequest.value;
  const subject = sweepSubject(useStudy(plan));
  const { vary, values } = sweepChoice.value;
  // The link names the sweep on show, so that the report has it too and a later suggestion cannot change it.
  useEffect(() => {
    if (!settings.value.vary || settings.value.values.length === 0) changePresentation({ vary, values });
  }, [settings.value.vary]);
  return (
    <div class={css.tool}>
      <div class={css.controls}>
        <label class={css.choice}>
          {t(SETTING_TEXT.vary.label)}
          <select
            value={vary}
            onChange={({ currentTarget: { value } }) =>
              changePresentation({ vary: value, values: suggestedValues(value, settings.value) })
            }
          >
            {[...new Set([...keysToVary(settings.value), vary])].map((key) => (
              <option key={key} value={key}>
                {labelOf(key)}
              </option>
            ))}
          </select>
        </label>
        <div class={css.values}>
          <TextField
            key={vary}
            inline
            label={t(SETTING_TEXT.values.label)}
            value={values.join(", ")}
            commit={chooseValues}
          />
        </div>
        <SeedsField />
        {subject && <Progress study={subject.study} />}
      </div>
      {fault && (
        <div class={`warning ${css.controls}`}>
          <p role="alert">{sentence(messageOf(fault))}</p>
          {fault.phrase === IDLE_TEXT.generator && (
            <button type="button" onClick={() => changeSettings({ instance: "random-100" })}>
              {t(SWEEP_TEXT.useRandom)}
            </button>
          )}
        </div>
      )}
      {subject && (
        <div class={css.results}>
          <Verdict subject={subject} />
          <Figure subject={subject} tallest={FIGURE_HEIGHT[projector.value ? "projector" : "plain"]} />
          <div class={css.under}>
            <Summary subject={subject} />
            <UseBest subject={subject} />
          </div>
        </div>
      )}
    </div>
  );
}
