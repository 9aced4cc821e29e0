/** @import { Cities } from "../../../../wasm/types.js" */
/** @import { Source } from "../../../worker/experiment.js" */
import { computed, signal } from "@preact/signals";
import { PAPER_INSTANCES, sizeOf as sizeInCatalogue } from "../../../model/cities/catalogue.js";
import { chooseSuite, STAND_INS } from "../../../model/experiment/plan.js";
import { OWN } from "../../../model/spec/spec.js";
import { changePresentation } from "../../state/actions.js";
import { EMBEDDED_TSPLIB, embeddedTsplib } from "../../state/embedded.js";
import { settings, spec } from "../../state/store.js";

/** The instances that the page can run an experiment on, and those chosen. */

/** @type {import("@preact/signals").Signal<Map<string, Cities>>} TSPLIB instances that the user opened, by name. */
export const openedTsplib = signal(new Map());

/**
 * The user's own instances after the first, for which a link has no room.
 * @type {import("@preact/signals").Signal<{ cities: Cities, chosen: boolean }[]>}
 */
export const extras = signal([]);

/** Whether the user has unticked every instance. The settings cannot say so, since an empty list means the paper's. */
const isCleared = signal(false);

/** @param {string} name */
export function hasTsplib(name) {
  return EMBEDDED_TSPLIB.includes(name) || openedTsplib.value.has(name);
}

export const chosenNames = computed(() => {
  const { instances } = settings.value;
  return instances.length === 0 && isCleared.value ? [] : chooseSuite(instances, hasTsplib).names;
});

/** The paper's instances whose stand-ins are chosen in their place. */
export const replaced = computed(() =>
  PAPER_INSTANCES.filter((name, i) => !hasTsplib(name) && chosenNames.value.includes(STAND_INS[i])),
);

/** @param {string[] | null} names Null for the paper's. */
export function chooseNames(names) {
  isCleared.value = names?.length === 0;
  changePresentation({ instances: [...new Set(names)] });
}

/** @param {(cities: Cities, chosen: boolean) => boolean} choose */
export function chooseExtras(choose) {
  extras.value = extras.value.map(({ cities, chosen }) => ({ cities, chosen: choose(cities, chosen) }));
}

/**
 * Adds and chooses an instance read from a file. If it is one of the paper's, it replaces its stand-in.
 * @param {Cities} cities
 * @param {string} [tsplib] The name of the TSPLIB instance, if the cities were recognised as one.
 */
export function addInstance(cities, tsplib) {
  const names = chosenNames.value;
  if (tsplib) {
    const standIn = hasTsplib(tsplib) ? null : STAND_INS[PAPER_INSTANCES.indexOf(tsplib)];
    openedTsplib.value = new Map(openedTsplib.value).set(tsplib, cities);
    chooseNames([...names.filter((name) => name !== standIn), tsplib]);
  } else if (spec.value.cities) {
    extras.value = [...extras.value, { cities, chosen: true }];
  } else {
    spec.value = { ...spec.value, cities };
    chooseNames([...names, OWN]);
  }
}

/**
 * @param {string} key
 * @returns {Source}
 */
export function sourceOf(key) {
  return { key, cities: key === OWN ? spec.value.cities : openedTsplib.value.get(key), tsplib: embeddedTsplib(key) };
}

/** The chosen instances that a link cannot hold. */
export const chosenExtras = computed(() => extras.value.filter(({ chosen }) => chosen).map(({ cities }) => cities));

/**
 * The number of cities, or NaN for a name that is not known.
 * @param {string} name
 */
export function sizeOf(name) {
  if (name === OWN) return spec.value.cities?.count ?? Number.NaN;
  return sizeInCatalogue(name) || Number.NaN;
}
