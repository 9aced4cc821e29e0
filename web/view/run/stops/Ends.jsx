import { computed } from "@preact/signals";
import { isOpen } from "../../../model/cities/route.js";
import { nameInCell } from "../../../model/import/names.js";
import { STOPS_TEXT } from "../../../text/stops.js";
import { cityName } from "../../state/format.js";
import { locale, t } from "../../state/language.js";
import { changeRoute, chooseEnd } from "../../state/route.js";
import { citiesView } from "../../state/store.js";
import css from "./stops.module.css";

/** Among more cities than these, an end is picked on the map or from the list alone. */
const MOST_OPTIONS = 1000;

const options = computed(() => {
  const { count = 0, names = null, columns = [] } = citiesView.value ?? {};
  const plain = Array.from({ length: count <= MOST_OPTIONS ? count : 0 }, (_, city) => cityName(city));
  // Stops that share a name are told apart by the file's next column, such as an address, or else by their row.
  const all = plain.map((name, city) => {
    const isShared = plain.indexOf(name) !== plain.lastIndexOf(name);
    return { city, name: isShared ? `${name} (${nameInCell(columns[0]?.cells[city] ?? "") || city + 1})` : name };
  });
  const { compare } = new Intl.Collator(locale.value, { numeric: true });
  return names ? all.sort((a, b) => compare(a.name, b.name)) : all;
});

/** @param {{ city: number }} props */
export function EndButtons({ city }) {
  return (
    <div class={css.endButtons}>
      <button type="button" onClick={() => chooseEnd("first", city)}>
        {t(STOPS_TEXT.firstHere)}
      </button>
      <button type="button" onClick={() => chooseEnd("last", city)}>
        {t(STOPS_TEXT.lastHere)}
      </button>
    </div>
  );
}

/** @param {{ end: "first" | "last" }} props */
function EndField({ end }) {
  const route = citiesView.value?.route;
  if (!route) return null;
  const number = route[end];
  const cities =
    options.value.length > 0 || number === "any" ? options.value : [{ city: number - 1, name: cityName(number - 1) }];
  const choose = (/** @type {string} */ value) => {
    if (value === "closed") changeRoute({ route: "closed", last: "any" });
    else if (value === "any") changeRoute({ [end]: "any", ...(end === "last" && { route: "open" }) });
    else chooseEnd(end, Number(value) - 1);
  };
  return (
    <label>
      <span>{t(STOPS_TEXT[end])}</span>
      <select
        data-testid={`route-${end}`}
        value={end === "last" && !isOpen(route) ? "closed" : String(number)}
        onChange={({ currentTarget }) => choose(currentTarget.value)}
      >
        {end === "last" && <option value="closed">{t(STOPS_TEXT.backAtStart)}</option>}
        <option value="any">{t(STOPS_TEXT.anywhere)}</option>
        {cities.map(({ city, name }) => (
          <option key={city} value={city + 1}>
            {name}
          </option>
        ))}
      </select>
    </label>
  );
}

export function Ends() {
  return (
    <div class={css.ends}>
      <EndField end="first" />
      <EndField end="last" />
      <p>{t(STOPS_TEXT.pick)}</p>
    </div>
  );
}
