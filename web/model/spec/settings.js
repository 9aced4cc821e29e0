/** @import { Method, RunSettings } from "../../../wasm/types.js" */
import { InputError } from "../../../wasm/input-error.js";
import { BAD_VALUE } from "../../text/settings.js";
import { FORMULAS, STANDARD_METHODS as STANDARD } from "./formulas.js";
import { METHODS } from "./methods.js";

/**
 * @typedef {object} OtherSettings
 * @property {string} instance
 * @property {number} layout
 * @property {"random" | "tour"} start
 * @property {string[]} instances
 * @property {number} runs
 * @property {string[]} contenders
 * @property {number} seeds
 * @property {"equal" | "own"} effort
 * @property {string} vary
 * @property {string[]} values
 * @property {"watch" | "compare" | "experiment" | "learn" | "lab"} view
 * @property {"write" | "race" | "test" | "sweep" | "report"} tool
 * @property {string} scene
 * @property {number} lesson
 * @property {number} at
 * @property {number} play
 * @property {number | "auto" | "max"} speed
 * @property {"auto" | "en" | "es"} lang
 * @property {"auto" | "light" | "dark"} theme
 * @property {number} projector
 * @property {"none" | "cuts" | "reference" | "exposure"} overlay
 * @property {"off" | "step" | "merit"} inspect
 * @property {number} proof
 * @property {"off" | "valleys" | "visits"} landscape
 * @property {string[]} drop
 * @property {number} valley
 * @property {string[]} hide
 *
 * @typedef {RunSettings & OtherSettings} Settings
 * @typedef {keyof Settings} Key
 *
 * Settings in the groups "shared" and "method" shape a run. Each side of a comparison has its own "method" settings.
 * @typedef {"shared" | "method" | "experiment" | "lab" | "presentation"} Group
 *
 * @typedef {object} Setting
 * @property {Group} group
 * @property {"choice" | "list" | "integer" | "number" | "fraction" | "text" | "formula"} type
 * @property {Settings[Key]} initial
 * @property {string[]} [choices] For a number, the words that may stand in its place.
 * @property {number} [min]
 * @property {number} [max]
 * @property {string} [symbol] Its symbol in the paper.
 * @property {Method[]} [methods] The methods that read it, if not all do.
 */

const PAPER_CONTENDERS = ["reversal", "printed", "refined", "uniform", "budget"];
export const CONTENDERS = [...PAPER_CONTENDERS, "greedy", "local-merit", "neighbour", "chained", "yours"];
export const HIDEABLE = [
  "header",
  "instance",
  "views",
  "share",
  "caption",
  "tools",
  "charts",
  "step",
  "temperature",
  "methods",
  "transport",
  "timeline",
  "speed",
  "settings",
];
export const MAX_SEED = 2 ** 32 - 1;
export const MAX_ITERATIONS = 1e15;
export const MAX_RUNS = 1000;

/** The methods that follow the paper's cooling schedule. */
const SCHEDULED = METHODS.filter((method) => method !== "chained");

/**
 * The one table behind the controls, the link, the flags and the reference page. Labels are in text/settings.js.
 * @type {Record<Key, Setting>}
 */
// biome-ignore format: a table reads best with one row to a line
export const SETTINGS = {
  instance: { group: "shared", type: "text", initial: "europe" },
  layout: { group: "shared", type: "integer", min: 0, max: MAX_SEED, initial: 1 },
  method: { group: "method", type: "choice", choices: METHODS, initial: "reversal" },
  seed: { group: "shared", type: "integer", min: 0, max: MAX_SEED, initial: 1 },
  start: { group: "shared", type: "choice", choices: ["random", "tour"], initial: "random" },
  route: { group: "shared", type: "choice", choices: ["closed", "open"], initial: "closed" },
  first: { group: "shared", type: "integer", choices: ["any"], min: 1, max: 1e9, initial: "any" },
  last: { group: "shared", type: "integer", choices: ["any"], min: 1, max: 1e9, initial: "any" },
  rules: { group: "method", type: "choice", choices: ["refined", "printed"], initial: "refined", methods: ["merit"] },
  guide: { group: "method", type: "choice", choices: ["merit", "uniform"], initial: "merit", methods: ["merit"] },
  t0: { group: "method", type: "number", choices: ["auto"], min: 0, max: 1e120, initial: "auto", symbol: "T₀" },
  tau: { group: "method", type: "fraction", initial: 0.5, symbol: "τ₀", methods: SCHEDULED },
  cooling: { group: "method", type: "choice", choices: ["geometric", "lundy-mees"], initial: "geometric", methods: SCHEDULED },
  alpha: { group: "method", type: "fraction", choices: ["auto"], initial: 0.999, symbol: "α", methods: SCHEDULED },
  beta: { group: "method", type: "number", min: 1e-120, max: 1e120, initial: 0.1, symbol: "β", methods: SCHEDULED },
  iterations: { group: "method", type: "integer", choices: ["auto"], min: 1, max: MAX_ITERATIONS, initial: "auto", symbol: "NI" },
  patience: { group: "method", type: "integer", choices: ["auto"], min: 1, max: MAX_ITERATIONS, initial: 10000, symbol: "NC", methods: STANDARD },
  budget: { group: "method", type: "integer", choices: ["off"], min: 1, max: MAX_ITERATIONS, initial: "off", methods: STANDARD },
  passes: { group: "method", type: "integer", min: 1, max: 1e6, initial: 5, symbol: "NS", methods: ["merit"] },
  k: { group: "method", type: "integer", min: 1, max: 1e6, initial: 10, symbol: "K", methods: ["merit"] },
  focus: { group: "method", type: "integer", min: 1, max: 32, initial: 4, methods: ["local-merit"] },
  tuning: { group: "method", type: "integer", min: 1, max: 2, initial: 1, methods: ["chained"] },
  heat: { group: "method", type: "formula", initial: "", methods: FORMULAS.heat.methods },
  accept: { group: "method", type: "formula", initial: "", methods: FORMULAS.accept.methods },
  merit: { group: "method", type: "formula", initial: "", methods: FORMULAS.merit.methods },
  move: { group: "method", type: "formula", initial: "", methods: FORMULAS.move.methods },
  p: { group: "method", type: "number", min: -1e120, max: 1e120, initial: 1, symbol: "p", methods: STANDARD },
  instances: { group: "experiment", type: "list", initial: [] },
  runs: { group: "experiment", type: "integer", min: 1, max: MAX_RUNS, initial: 10 },
  contenders: { group: "experiment", type: "list", choices: CONTENDERS, initial: PAPER_CONTENDERS },
  seeds: { group: "lab", type: "integer", min: 2, max: 200, initial: 20 },
  effort: { group: "lab", type: "choice", choices: ["equal", "own"], initial: "equal" },
  vary: { group: "lab", type: "text", initial: "" },
  values: { group: "lab", type: "list", initial: [] },
  view: { group: "presentation", type: "choice", choices: ["watch", "compare", "experiment", "learn", "lab"], initial: "watch" },
  tool: { group: "presentation", type: "choice", choices: ["write", "race", "test", "sweep", "report"], initial: "write" },
  scene: { group: "presentation", type: "text", initial: "" },
  lesson: { group: "presentation", type: "integer", min: 1, max: 12, initial: 1 },
  at: { group: "presentation", type: "integer", min: 0, max: MAX_ITERATIONS, initial: 0 },
  play: { group: "presentation", type: "integer", min: 0, max: 1, initial: 0 },
  speed: { group: "presentation", type: "number", choices: ["auto", "max"], min: 1, max: 1e9, initial: "auto" },
  lang: { group: "presentation", type: "choice", choices: ["auto", "en", "es"], initial: "auto" },
  theme: { group: "presentation", type: "choice", choices: ["auto", "light", "dark"], initial: "auto" },
  projector: { group: "presentation", type: "integer", min: 0, max: 1, initial: 0 },
  overlay: { group: "presentation", type: "choice", choices: ["none", "cuts", "reference", "exposure"], initial: "none" },
  inspect: { group: "presentation", type: "choice", choices: ["off", "step", "merit"], initial: "off" },
  proof: { group: "presentation", type: "integer", min: 0, max: 1, initial: 0 },
  landscape: { group: "presentation", type: "choice", choices: ["off", "valleys", "visits"], initial: "off" },
  drop: { group: "presentation", type: "list", choices: ["greedy", "annealed"], initial: [] },
  valley: { group: "presentation", type: "integer", min: 0, max: 40, initial: 0 },
  hide: { group: "presentation", type: "list", choices: HIDEABLE, initial: [] },
};

export const KEYS = /** @type {Key[]} */ (Object.keys(SETTINGS));

/** @param {...Group} groups */
export function keysIn(...groups) {
  return KEYS.filter((key) => groups.includes(SETTINGS[key].group));
}

export const DEFAULTS = /** @type {Readonly<Settings>} */ (
  /** @type {unknown} */ (Object.freeze(Object.fromEntries(KEYS.map((key) => [key, SETTINGS[key].initial]))))
);

/**
 * @param {Partial<Settings>} settings
 * @param {Key[]} keys
 * @returns {Partial<Settings>}
 */
export function pick(settings, keys) {
  return Object.fromEntries(keys.filter((key) => key in settings).map((key) => [key, settings[key]]));
}

/**
 * A plain decimal number, or NaN. `Number` alone would take "", "0x10" and "Infinity".
 * @param {string} text
 */
export function parseDecimal(text) {
  return /^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i.test(text) ? Number(text) : Number.NaN;
}

/**
 * @param {Setting} setting
 * @param {string} text
 * @returns {Settings[Key] | undefined}
 */
function parseValue({ type, choices, min = 0, max = 1 }, text) {
  if (type === "formula") return text;
  if (type === "text") return text || undefined;
  if (type === "list") {
    const items = [...new Set(text.split(",").map((item) => item.trim()))].filter(Boolean);
    return items.every((item) => choices?.includes(item) ?? true) ? items : undefined;
  }
  if (choices?.includes(text.toLowerCase())) return text.toLowerCase();
  const number = parseDecimal(text);
  if (type === "fraction") return number > 0 && number < 1 ? number : undefined;
  // Adding 0 turns -0, which a link would write as 0, into 0.
  const fits = type === "number" || (type === "integer" && Number.isInteger(number));
  return fits && number >= min && number <= max ? number + 0 : undefined;
}

/** @param {number} [limit] */
export function formatLimit(limit = 0) {
  return Math.abs(limit) >= 1e12 ? limit.toExponential().replace("+", "") : String(limit);
}

/**
 * Reads a value as it is written in a link or a flag, or throws an InputError that says what values are allowed.
 * Any text passes as a formula, since only the engine can read one.
 * @template {Key} K
 * @param {K} key
 * @param {string} text
 * @param {string} [shownKey] What the user called it.
 */
export function parseSetting(key, text, shownKey = key) {
  const setting = SETTINGS[key];
  const value = parseValue(setting, text.trim());
  if (value !== undefined) return /** @type {Settings[K]} */ (value);
  const { choices } = setting;
  const type = /** @type {Exclude<Setting["type"], "formula">} */ (setting.type);
  const phrase =
    choices && type !== "choice" && type !== "list" && type !== "text" ? BAD_VALUE[`${type}OrWord`] : BAD_VALUE[type];
  throw new InputError(phrase, {
    key: shownKey,
    text: text.slice(0, 40),
    choices: choices?.join(", ") ?? "",
    min: formatLimit(setting.min),
    max: formatLimit(setting.max),
  });
}
