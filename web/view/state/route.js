/** @import { Cities, Route } from "../../../wasm/types.js" */
/** @import { CitiesView } from "../../model/cities/cities-view.js" */
/** @import { Settings } from "../../model/spec/settings.js" */
/** @import { Stops } from "../../model/cities/stops.js" */
import { computed, effect, signal } from "@preact/signals";
import { isOpen, numberBefore } from "../../model/cities/route.js";
import { STRONGEST } from "../../model/spec/presets.js";
import { OWN, withSettings } from "../../model/spec/spec.js";
import { navigate, openCities, restarted } from "./actions.js";
import { editsOf } from "./background.js";
import { order, stopsOnShow } from "./runner.js";
import {
  atStart,
  caughtUp,
  citiesView,
  done,
  method,
  moment,
  playing,
  position,
  settings,
  spec,
  view,
} from "./store.js";

/** The list of stops, and the choice of ends. */

/** While a run improves, its list is fetched no more often than this, nor for more than a fifth of the time. */
const REFRESH_MILLISECONDS = 400;

export const wantsList = signal(false);
export const showsList = computed(() => wantsList.value && view.value === "watch");

/** The city of the row under the pointer, and the one that was last tapped in the list or on the map. */
export const pointed = signal(/** @type {number | null} */ (null));
export const picked = signal(/** @type {number | null} */ (null));

const fetched = signal(/** @type {{ stops: Stops, of: CitiesView } | null} */ (null));

/** The stops of the best tour. It is null while those last fetched belong to other cities. */
export const stops = computed(() =>
  showsList.value && fetched.value?.of === citiesView.value ? fetched.value.stops : null,
);

const bestLength = computed(() => moment.value?.sides[0].state.bestLength);
let [isFetching, isStale] = [false, false];

async function refresh() {
  isStale = true;
  if (isFetching) return;
  isFetching = true;
  while (isStale && showsList.peek() && caughtUp.peek()) {
    isStale = false;
    const [of, started] = [citiesView.peek(), performance.now()];
    // A worker that fails is replaced by the runner, and the next moment asks again.
    const found = await stopsOnShow().catch(() => null);
    if (found && of && found.edits === of.edits) fetched.value = { stops: found.stops, of };
    const rest = playing.peek() ? Math.max(REFRESH_MILLISECONDS, 4 * (performance.now() - started)) : 0;
    await new Promise((resolve) => setTimeout(resolve, rest));
  }
  isFetching = false;
}

effect(() => {
  if (showsList.value && caughtUp.value && citiesView.value && bestLength.value !== undefined) void refresh();
});

// The marked stops are cleared when the cities change, since their numbers would then mean other cities.
const listed = computed(() => showsList.value && citiesView.value);
listed.subscribe(() => {
  [pointed.value, picked.value] = [null, null];
});

let isHurried = false;

/** Plays the run on show at full speed until it ends or is paused. The user's choice of speed stays as it is. */
function hurry() {
  isHurried = true;
  order({ speed: "max" });
}

playing.subscribe((isPlaying) => {
  if (isPlaying || !isHurried) return;
  isHurried = false;
  order({ speed: settings.peek().speed });
});

/** @type {Partial<Settings> | undefined} What "Find a tour" has replaced. */
let replaced;

/**
 * Undoes what "Find a tour" chose, now that its cities are being left, unless the user has chosen another method since.
 * It closes the list, and returns the settings to open the next cities with.
 */
export function leaveFoundTour() {
  const earlier = settings.value.instance === OWN && method.value === STRONGEST.method ? replaced : undefined;
  replaced = undefined;
  if (earlier) wantsList.value = false;
  return earlier;
}

/** @param {Cities} cities */
export function findTour(cities) {
  replaced = leaveFoundTour() ?? { method: method.value, tuning: settings.value.tuning };
  openCities(cities, { ...STRONGEST, landscape: "off", inspect: "off", play: 1 });
  hurry();
  wantsList.value = true;
}

/** @param {Partial<Route>} changes With ends numbered as in a link. */
export function changeRoute(changes) {
  const next = { ...settings.value, ...changes };
  if (!isOpen(next) && !isOpen(settings.value)) {
    navigate(withSettings(spec.value, { ...changes, at: position.value, play: Number(playing.value) }));
    return;
  }
  // If the run had begun, the new one plays at once, and if it had finished, at full speed.
  const play = playing.value || done.value || !atStart.value;
  const hadFinished = done.value;
  navigate(restarted({ ...changes, play: Number(play) }));
  if (hadFinished) hurry();
}

/**
 * Makes a city one end. If it was the other, the two change places.
 * @param {"first" | "last"} end
 * @param {number} city From 0, among those on show.
 */
export function chooseEnd(end, city) {
  const number = numberBefore(city + 1, citiesView.value ? editsOf(citiesView.value) : []);
  const other = end === "first" ? "last" : "first";
  const changes = { [end]: number, ...(settings.value[other] === number && { [other]: settings.value[end] }) };
  changeRoute({ ...changes, ...(end === "last" && { route: "open" }) });
}
