import {
  FAMOUS_INSTANCES,
  MAP_SIZES,
  PAPER_INSTANCES,
  parseGenerator,
  sizeOf,
  tsplibEntry,
} from "../../model/cities/catalogue.js";
import { OWN } from "../../model/spec/spec.js";
import { PAGE_TEXT } from "../../text/page.js";
import { SETTING_TEXT } from "../../text/settings.js";
import { changeSettings, viewForNewCities } from "../state/actions.js";
import { EMBEDDED_TSPLIB } from "../state/embedded.js";
import { instanceTitle } from "../state/format.js";
import { t } from "../state/language.js";
import { leaveFoundTour } from "../state/route.js";
import { spec } from "../state/store.js";
import { Menu } from "../ui/Menu.jsx";
import css from "./InstancePicker.module.css";

// biome-ignore format: one list
const GENERATED = ["random-12", "random-50", "random-200", "random-1000", "random-20000", "clusters-150", "clusters-3000", "circle-40", "grid-100", "oneway-50"];

export function InstancePicker() {
  const { settings, cities } = spec.value;
  const chosen = tsplibEntry(settings.instance)?.name ?? settings.instance;
  const embedded = (/** @type {string[]} */ names) => names.filter((name) => EMBEDDED_TSPLIB.includes(name));
  const groups = [
    { label: PAGE_TEXT.maps, names: Object.keys(MAP_SIZES) },
    { label: PAGE_TEXT.generated, names: [...new Set([...GENERATED, ...(parseGenerator(chosen) ? [chosen] : [])])] },
    { label: PAGE_TEXT.paperInstances, names: embedded(PAPER_INSTANCES) },
    { label: PAGE_TEXT.famousInstances, names: embedded(FAMOUS_INSTANCES) },
  ];
  const title =
    cities && chosen === OWN ? instanceTitle(cities.name, cities.count) : instanceTitle(chosen, sizeOf(chosen));
  return (
    <Menu
      class={css.instance}
      label={t(SETTING_TEXT.instance.label)}
      face={title.replace(/ (?=\S+$)/, "\u00a0")}
      value={chosen}
      onChoose={(instance) => changeSettings({ ...leaveFoundTour(), instance, view: viewForNewCities() })}
    >
      {cities && <option value={OWN}>{instanceTitle(cities.name, cities.count)}</option>}
      {groups
        .filter(({ names }) => names.length > 0)
        .map(({ label, names }) => (
          <optgroup key={label.en} label={t(label)}>
            {names.map((name) => (
              <option key={name} value={name}>
                {instanceTitle(name, sizeOf(name))}
              </option>
            ))}
          </optgroup>
        ))}
    </Menu>
  );
}
