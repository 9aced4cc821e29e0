/** @import { Cities } from "../../../wasm/types.js" */
/** @import { Key, Settings } from "../spec/settings.js" */

/**
 * What a released format of the link knows: its keys, each with its words, and with its numbers where it does not take
 * a range. A link with anything else is in a later format, so that an old copy of the page says so and does not play
 * another run. These tables never change. The latest format has none, since it knows every setting: write its table
 * here before you add a setting or a value, which then starts the next format.
 * @typedef {Partial<Record<Key, (string | number)[] | "any">>} Vocabulary
 */

/** @type {Vocabulary} */
// biome-ignore format: several short entries to a line
const FIRST_FORMAT = {
  instance: "any", layout: [], seed: [], start: ["random", "tour"],
  method: ["reversal", "merit", "chained"], rules: ["refined", "printed"], guide: ["merit", "uniform"],
  t0: ["auto"], tau: [], cooling: ["geometric", "lundy-mees"], alpha: [], beta: [],
  iterations: ["auto"], patience: [], budget: ["off"], passes: [], k: [], tuning: [1],
  instances: "any", runs: [], contenders: ["reversal", "printed", "refined", "uniform", "budget", "chained"],
  view: ["watch", "compare", "experiment", "learn"], lesson: [1, 2, 3, 4, 5, 6], at: [], play: [], speed: ["auto", "max"],
  lang: ["auto", "en", "es"], theme: ["auto", "light", "dark"], projector: [],
  hide: ["header", "instance", "views", "share", "caption", "tools", "charts", "step", "temperature", "methods", "transport", "timeline", "speed", "settings"],
};

/** @type {Vocabulary} */
// biome-ignore format: several short entries to a line
const SECOND_FORMAT = {
  ...FIRST_FORMAT,
  route: ["closed", "open"], first: ["any"], last: ["any"],
  method: ["reversal", "merit", "swap", "insertion", "local-merit", "neighbour", "chained"],
  alpha: ["auto"], patience: ["auto"], focus: [], tuning: [1, 2],
  contenders: ["reversal", "printed", "refined", "uniform", "budget", "greedy", "local-merit", "neighbour", "chained"],
  lesson: [1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12],
  overlay: ["none", "cuts", "reference", "exposure"],
  landscape: ["off", "valleys", "visits"], drop: ["greedy", "annealed"], valley: [],
};

const RELEASED = [FIRST_FORMAT, SECOND_FORMAT];

/** The format that knows every setting. Formats count from 1. */
export const LATEST_FORMAT = RELEASED.length + 1;

/** The first format that has one-way costs: a user's own, or a generated town's. */
const ONE_WAY_FORMAT = 3;

/** @param {(vocabulary: Vocabulary) => boolean} knows */
function lowestFormat(knows) {
  return RELEASED.findIndex(knows) + 1 || LATEST_FORMAT;
}

/**
 * The lowest format that has this key.
 * @param {Key} key
 */
export function formatOfKey(key) {
  return lowestFormat((vocabulary) => key in vocabulary);
}

/**
 * The lowest format in which this key can have this value.
 * @param {Key} key
 * @param {Settings[Key]} value
 */
export function formatOfValue(key, value) {
  const instances = key === "instance" || key === "instances" ? [value].flat() : [];
  if (instances.some((name) => String(name).startsWith("oneway-"))) return ONE_WAY_FORMAT;
  return lowestFormat(({ [key]: known }) => {
    if (!Array.isArray(known)) return known === "any";
    const takesRange = known.every((item) => typeof item === "string");
    return [value].flat().every((item) => known.includes(item) || (takesRange && typeof item === "number"));
  });
}

/**
 * The lowest format that can hold these cities of the user's.
 * @param {Cities | null} cities
 */
export function formatOfCities(cities) {
  return cities?.oneWay ? ONE_WAY_FORMAT : 1;
}
