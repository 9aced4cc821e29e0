/** @import { Key, Settings } from "../../model/spec/settings.js" */

import { Fragment } from "preact";
import { InputError } from "../../../wasm/input-error.js";
import { mostCitiesOf, parseGenerator } from "../../model/cities/catalogue.js";
import { METHODS } from "../../model/spec/methods.js";
import { PRESETS, presetOf } from "../../model/spec/presets.js";
import { keysIn, parseDecimal, SETTINGS } from "../../model/spec/settings.js";
import { isComparison, rivalSettings } from "../../model/spec/spec.js";
import { SETTINGS_DIALOG_TEXT, TRANSPORT_TEXT } from "../../text/controls.js";
import { PRESET_TEXT } from "../../text/methods.js";
import { PAGE_TEXT } from "../../text/page.js";
import { VERDICT_TEXT } from "../../text/panel.js";
import { BAD_VALUE } from "../../text/settings.js";
import { changePresentation, changeSide } from "../state/actions.js";
import { methodTitle } from "../state/format.js";
import { t } from "../state/language.js";
import { SIDE_NAMES } from "../state/side-colours.js";
import { method as methodInUse, spec } from "../state/store.js";
import { Dialog } from "../ui/Dialog.jsx";
import { Field, TextField } from "./Field.jsx";
import { FormulaFields } from "./FormulaFields.jsx";
import css from "./SettingsDialog.module.css";

/**
 * The settings that only one method reads, but for its formulas.
 * @param {Settings["method"]} method
 */
function keysOf(method) {
  return keysIn("method").filter(
    (key) => String(SETTINGS[key].methods) === method && SETTINGS[key].max !== 1 && SETTINGS[key].type !== "formula",
  );
}

/** @param {{ generator: { pattern: string, count: number }, onChange: (changes: Partial<Settings>) => void }} props */
function CityCount({ generator, onChange }) {
  const label = t(SETTINGS_DIALOG_TEXT.count);
  const commit = (/** @type {string} */ text) => {
    const [count, max] = [parseDecimal(text.trim()), mostCitiesOf(generator.pattern)];
    if (!Number.isInteger(count) || count < 1 || count > max)
      throw new InputError(BAD_VALUE.integer, { key: label, min: 1, max, text });
    onChange({ instance: `${generator.pattern}-${count}` });
  };
  return <TextField label={label} value={String(generator.count)} commit={commit} />;
}

/** @param {{ side: number, onClose: () => void }} props */
export function SettingsDialog({ side, onClose }) {
  const settings = side === 0 ? spec.value.settings : rivalSettings(spec.value);
  const generator = parseGenerator(settings.instance);
  const change = (/** @type {Partial<Settings>} */ changes) => changeSide(side, changes);
  const fields = (/** @type {Key[]} */ keys) =>
    keys.map((key) => <Field key={key} name={key} settings={settings} onChange={change} />);
  const title = isComparison(spec.value)
    ? t(VERDICT_TEXT.settings, { side: SIDE_NAMES[side] })
    : t(TRANSPORT_TEXT.settings);
  return (
    <Dialog title={title} onClose={onClose}>
      <div class={css.presets}>
        <div class="segmented" role="radiogroup" aria-label={t(PRESET_TEXT.label)}>
          {
            /** @type {const} */ (["fitted", "paper"]).map((name) => (
              <label key={name}>
                <input
                  type="radio"
                  name="preset"
                  checked={presetOf(settings) === name}
                  onChange={() => change(PRESETS[name])}
                />
                <span>{t(PRESET_TEXT[name])}</span>
              </label>
            ))
          }
        </div>
        <p class="quiet">
          {t(PRESET_TEXT.help)} {t(SETTINGS_DIALOG_TEXT.restarts)}
        </p>
      </div>
      <div class="columns">
        <div>
          <h3>{t(SETTINGS_DIALOG_TEXT.heat)}</h3>
          {fields(["t0", "tau", "cooling", settings.cooling === "geometric" ? "alpha" : "beta"])}
          <h3>{t(SETTINGS_DIALOG_TEXT.stopping)}</h3>
          {fields(["patience", "budget", "iterations"])}
        </div>
        <div>
          {METHODS.filter((method) => keysOf(method).length > 0).map((method) => (
            <Fragment key={method}>
              <h3>{methodTitle(method)}</h3>
              {fields(keysOf(method))}
            </Fragment>
          ))}
          <h3>{t(SETTINGS_DIALOG_TEXT.run)}</h3>
          {fields(["seed"])}
          {spec.value.tour && fields(["start"])}
          {generator && <CityCount generator={generator} onChange={change} />}
          {generator && fields(["layout"])}
        </div>
      </div>
      <FormulaFields method={side === 0 ? methodInUse.value : settings.method} settings={settings} onChange={change} />
      <div class="columns">
        <Field name="theme" settings={settings} onChange={changePresentation} />
        <p class={`quiet ${css.credits}`}>{t(PAGE_TEXT.credits)}</p>
      </div>
    </Dialog>
  );
}
