/** @import { Placed } from "./painter.js" */
/** @import { Pair, Surface } from "../../../model/drawing/surface.js" */
import { computed, effect, signal } from "@preact/signals";
import { isOpen } from "../../../model/cities/route.js";
import { makeSurface, projectAll } from "../../../model/drawing/surface.js";
import { cityNames } from "../../state/city-names.js";
import { citiesShown, citiesView, view } from "../../state/store.js";

/** What the stages show besides the run: the surface, and the tool in use. */

/** @typedef {"pan" | "edit" | "remove" | "draw"} Tool */

/** @type {import("@preact/signals").Signal<Tool>} */
export const tool = signal("pan");

/** @type {import("@preact/signals").Signal<number[]>} The cities of a tour being drawn. */
export const draft = signal([]);

/**
 * A tour to show in place of the run's, such as a valley's in the landscape.
 * @type {import("@preact/signals").Signal<{ tour: Int32Array, label: string } | null>}
 */
export const substituteTour = signal(null);

/**
 * The city being dragged, and where it is now.
 * @type {import("@preact/signals").Signal<{ city: number, place: Pair } | null>}
 */
export const dragged = signal(null);

/** @type {import("@preact/signals").ReadonlySignal<Surface | null>} It is not refitted when cities are edited. */
export const surface = computed(() => {
  const cities = citiesShown.value > 0 ? citiesView.peek() : null;
  return cities && makeSurface(cities);
});

/** @type {import("@preact/signals").ReadonlySignal<Placed | null>} */
const undragged = computed(() => {
  if (!citiesView.value || !surface.value) return null;
  const { places, route, streets } = citiesView.value;
  return {
    surface: surface.value,
    places,
    streets,
    open: isOpen(route),
    names: cityNames.value,
    points: projectAll(surface.value, places),
  };
});

/** @type {import("@preact/signals").ReadonlySignal<Placed | null>} The projected cities, with the dragged one moved. */
export const placed = computed(() => {
  if (!undragged.value || !dragged.value || 2 * dragged.value.city >= undragged.value.places.length)
    return undragged.value;
  const { city, place } = dragged.value;
  const [places, points] = [undragged.value.places.slice(), undragged.value.points.slice()];
  places.set(place, 2 * city);
  points.set(undragged.value.surface.project(place), 2 * city);
  return { ...undragged.value, places, points };
});

/** @param {Tool} next */
export function selectTool(next) {
  tool.value = next;
  draft.value = [];
  dragged.value = null;
}

// Go back to the pan tool whenever the instance or the view changes.
effect(() => {
  if (citiesShown.value >= 0 && view.value) selectTool("pan");
});

// When the cities change, a draft's city numbers are no longer valid, and a dragged city has reached its new place.
effect(() => {
  if (!citiesView.value) return;
  dragged.value = null;
  if (draft.peek().length > 0) draft.value = [];
});
