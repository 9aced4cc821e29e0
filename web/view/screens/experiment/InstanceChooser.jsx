import { InputError } from "../../../../wasm/input-error.js";
import { FAMOUS_INSTANCES, MAP_SIZES, PAPER_INSTANCES, tsplibEntry } from "../../../model/cities/catalogue.js";
import { STAND_INS } from "../../../model/experiment/plan.js";
import { OWN } from "../../../model/spec/spec.js";
import { VIEW_TEXT } from "../../../text/experiment-view.js";
import { INSTANCE_FAULT } from "../../../text/instances.js";
import { PAGE_TEXT } from "../../../text/page.js";
import { TextField } from "../../dialogs/Field.jsx";
import { instanceTitle } from "../../state/format.js";
import { t } from "../../state/language.js";
import { spec } from "../../state/store.js";
import { addFiles } from "./files.js";
import css from "./setup.module.css";
import { chooseExtras, chooseNames, chosenNames, extras, hasTsplib, openedTsplib, sizeOf } from "./suite.js";

/** @param {{ checked: boolean, onChange: () => void, title?: string, children: import("preact").ComponentChildren }} props */
export function Chip({ checked, onChange, title, children }) {
  return (
    <label class={css.chip} title={title}>
      <input type="checkbox" checked={checked} onChange={onChange} />
      {children}
    </label>
  );
}

function FilePicker() {
  return (
    <label class={`${css.chip} ${css.picker}`}>
      {t(VIEW_TEXT.openFiles)}
      <input
        type="file"
        multiple
        onChange={({ currentTarget }) => {
          addFiles([...(currentTarget.files ?? [])]);
          currentTarget.value = "";
        }}
      />
    </label>
  );
}

/** @param {{ name: string }} props */
function NameChip({ name }) {
  const names = chosenNames.value;
  const checked = names.includes(name);
  const own = name === OWN ? spec.value.cities : null;
  const isMap = Object.hasOwn(MAP_SIZES, name);
  return (
    <Chip
      checked={checked}
      onChange={() => chooseNames(checked ? names.filter((other) => other !== name) : [...names, name])}
    >
      {own || isMap ? instanceTitle(own?.name ?? name, sizeOf(name)) : name}
    </Chip>
  );
}

/** @param {string} text */
function addByName(text) {
  const name = tsplibEntry(text.trim())?.name ?? text.trim();
  if (name === "") return;
  if (Number.isNaN(sizeOf(name))) throw new InputError(INSTANCE_FAULT.unknown, { name: name.slice(0, 60) });
  if (tsplibEntry(name) && !hasTsplib(name)) throw new InputError(INSTANCE_FAULT.absent, { name });
  chooseNames([...chosenNames.value, name]);
}

/** @param {string[] | null} names */
function chooseOnly(names) {
  chooseNames(names);
  chooseExtras(() => false);
}

export function InstanceChooser() {
  const paper = PAPER_INSTANCES.filter(hasTsplib);
  const builtIn = [...new Set([...Object.keys(MAP_SIZES), ...STAND_INS])];
  const listed = [...paper, ...builtIn, OWN];
  const others = new Set([...FAMOUS_INSTANCES.filter(hasTsplib), ...openedTsplib.value.keys(), ...chosenNames.value]);
  const groups = [
    { label: PAGE_TEXT.paperInstances, names: paper },
    { label: VIEW_TEXT.builtIn, names: builtIn },
    { label: VIEW_TEXT.others, names: [...others].filter((name) => !listed.includes(name)) },
  ].filter(({ names }) => names.length > 0);
  return (
    <div class={css.chooser}>
      {groups.map(({ label, names }) => (
        <fieldset key={label.en} class={css.chips}>
          <legend>{t(label)}</legend>
          {names.map((name) => (
            <NameChip key={name} name={name} />
          ))}
        </fieldset>
      ))}
      <fieldset class={css.chips}>
        <legend>{t(VIEW_TEXT.yours)}</legend>
        {(spec.value.cities || chosenNames.value.includes(OWN)) && <NameChip name={OWN} />}
        {extras.value.map(({ cities, chosen }, index) => (
          <Chip key={index} checked={chosen} onChange={() => chooseExtras((other, was) => was !== (other === cities))}>
            {instanceTitle(cities.name, cities.count)}
          </Chip>
        ))}
        <FilePicker />
        <span class="quiet">{t(VIEW_TEXT.orDrop)}</span>
      </fieldset>
      <div class={css.row}>
        <TextField inline label={t(VIEW_TEXT.addByName)} value="" commit={addByName} />
        <button type="button" onClick={() => chooseOnly(null)}>
          {t(VIEW_TEXT.reset)}
        </button>
        <button type="button" onClick={() => chooseOnly([])}>
          {t(VIEW_TEXT.clear)}
        </button>
      </div>
    </div>
  );
}
