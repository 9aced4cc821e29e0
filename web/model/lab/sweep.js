/** @import { Settings } from "../spec/settings.js" */
/** @import { Spec } from "../spec/spec.js" */
/** @import { Plan, Trial, Trials } from "./trials.js" */
import { deviation, leastIndex, mean } from "d3-array";
import { InputError } from "../../../wasm/input-error.js";
import { BAD_VALUE } from "../../text/settings.js";
import { IDLE_TEXT, SWEEP_FAULT } from "../../text/trials.js";
import { MAX_CITIES, parseGenerator } from "../cities/catalogue.js";
import { ALPHA, holm, meanTest } from "../experiment/statistics/inference.js";
import { singleRuns } from "../solve/solve.js";
import { keysIn, MAX_SEED, parseDecimal, parseSetting, SETTINGS } from "../spec/settings.js";
import { whyIdle } from "./settings-in-use.js";

/**
 * A sweep: one run at several values of one key, each on the same seeds. A value is a number, or a word such as "auto".
 * @typedef {Plan & { key: string, values: (number | string)[] }} SweepPlan
 */

const MAX_VALUES = 50;

/** The key that stands for the number of cities. */
export const CITIES = "cities";

/** These keys change the cities, so the lengths at different values cannot be compared. */
export const CITY_KEYS = [CITIES, "layout"];

const NUMERIC_KEYS = keysIn("method").filter((key) => ["integer", "number", "fraction"].includes(SETTINGS[key].type));

/** @type {Record<string, number[]>} What the page offers first. It opens on the first key that has an effect. */
const SUGGESTED = {
  p: [0.25, 0.5, 1, 2, 4],
  focus: [1, 2, 4, 8, 16],
  budget: [3000, 10_000, 30_000, 100_000, 300_000],
  passes: [1, 2, 5, 10],
  iterations: [10, 100, 1000, 10_000],
  t0: [0, 1, 10, 100, 1000, 10_000],
  tau: [0.0001, 0.001, 0.01, 0.1, 0.5],
  alpha: [0.9, 0.99, 0.999, 0.9999],
  beta: [1e-7, 1e-6, 1e-5, 0.001, 0.1],
  patience: [100, 1000, 10_000, 100_000],
  k: [2, 5, 10, 20],
  tuning: [1, 2],
  [CITIES]: [25, 50, 100, 200],
  layout: [1, 2, 3, 4, 5],
};

/**
 * The keys that a sweep of this run may vary, the likeliest first.
 * @param {Settings} settings
 */
export function keysToVary(settings) {
  const usable = [...NUMERIC_KEYS.filter((key) => !whyIdle(key, settings)), ...CITY_KEYS];
  return [...new Set([...Object.keys(SUGGESTED), ...usable])].filter((key) => usable.includes(key));
}

/**
 * @param {string} key
 * @param {Settings} settings
 */
export function suggestedValues(key, settings) {
  const scale = (key === "p" && settings.p) || 1;
  const values = Object.hasOwn(SUGGESTED, key) ? SUGGESTED[key] : [];
  return values.map((value) => String(Number((value * scale).toPrecision(6))));
}

/**
 * The pattern of the run's cities, if they are a generator's and unedited, so that they can be made in any number.
 * @param {Spec} spec
 */
function patternOf({ settings, events }) {
  return events.length === 0 && settings.start !== "tour" ? parseGenerator(settings.instance)?.pattern : undefined;
}

/**
 * Splits "focus=1,2,4" into the key and the texts of its values.
 * @param {string} text
 */
export function splitVary(text) {
  const [, key, list] = /^([^=]+)=(.*)$/s.exec(text) ?? [];
  if (!key) throw new InputError(SWEEP_FAULT.form, { text: text.slice(0, 40) });
  return { key: key.trim(), texts: list.trim() ? list.split(",") : [] };
}

/** @param {string} text */
function parseCount(text) {
  const count = parseDecimal(text.trim());
  if (Number.isInteger(count) && count >= 1 && count <= MAX_CITIES) return count;
  throw new InputError(BAD_VALUE.integer, { key: CITIES, text: text.slice(0, 40), min: 1, max: MAX_CITIES });
}

/**
 * Plans a sweep of the spec's first run, or refuses it. It needs no cities, so the refusal is quick.
 * @param {Spec} spec
 * @param {{ key: string, texts: string[], seeds: number }} asked `n` is another name for the key "cities".
 * @returns {SweepPlan}
 */
export function planSweep(spec, { key: askedKey, texts, seeds }) {
  const [run] = singleRuns(spec);
  const key = askedKey === "n" ? CITIES : askedKey;
  const setting = NUMERIC_KEYS.find((known) => known === key);
  if (!setting && !CITY_KEYS.includes(key))
    throw new InputError(SWEEP_FAULT.key, { key: key.slice(0, 40), keys: [...NUMERIC_KEYS, ...CITY_KEYS].join(", ") });
  if (texts.length < 1 || texts.length > MAX_VALUES)
    throw new InputError(SWEEP_FAULT.count, { count: texts.length, max: MAX_VALUES });
  const values = texts.map((text) =>
    key === CITIES ? parseCount(text) : /** @type {number | string} */ (parseSetting(setting ?? "layout", text)),
  );
  const pattern = patternOf(run);
  const idle = setting ? whyIdle(setting, run.settings) : !pattern && IDLE_TEXT.generator;
  if (idle) throw new InputError(idle, { key, method: run.settings.method, cooling: run.settings.cooling });
  const { seed } = run.settings;
  if (seed + seeds - 1 > MAX_SEED) throw new InputError(SWEEP_FAULT.seeds, { seeds, seed, max: MAX_SEED });
  const variants = values.map((value) => (key === CITIES ? { instance: `${pattern}-${value}` } : { [key]: value }));
  return { spec: run, variants, seeds, key, values };
}

/** @param {number[]} lengths */
function spreadOf(lengths) {
  return { lengths, mean: mean(lengths) ?? null, sd: deviation(lengths) ?? null };
}

/**
 * What the command and the library give for one value. Like `solve`, it has the search's lengths with the one-way costs
 * beside them, and leaves out the runs that found no way round the forbidden roads.
 * @param {number | string} value
 * @param {Trial[]} trials
 * @param {boolean} isOneWay
 */
export function sweepLine(value, trials, isOneWay) {
  const usable = trials.filter(({ cost }) => Number.isFinite(cost));
  return {
    value,
    ...spreadOf(usable.map(({ length }) => length)),
    ...(isOneWay && { directed: spreadOf(usable.map(({ cost }) => cost)) }),
    ...(usable.length < trials.length && { blocked: trials.length - usable.length }),
  };
}

/**
 * The variant with the lowest mean cost, and those that are not clearly worse by paired t tests with Holm's correction.
 * Variants that failed or were blocked on some seed are left out. It is null if fewer than two remain.
 * @param {Trials} trials With no job left.
 */
export function bestOfSweep(trials) {
  const whole = trials.plan.variants
    .map((_, variant) => ({ variant, costs: trials.of(variant).map(({ cost }) => cost) }))
    .filter(({ variant, costs }) => trials.isWhole(variant) && costs.every(Number.isFinite));
  if (whole.length < 2) return null;
  const [best] = whole.splice(leastIndex(whole, ({ costs }) => mean(costs)) ?? 0, 1);
  const adjusted = holm(whole.map(({ costs }) => meanTest(costs.map((cost, i) => cost - best.costs[i])).p));
  return { best: best.variant, level: whole.filter((_, i) => adjusted[i] >= ALPHA).map(({ variant }) => variant) };
}
