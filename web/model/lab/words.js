/** @import { CitiesView } from "../cities/cities-view.js" */
/** @import { Formatter } from "../format/formatter.js" */
/** @import { Settings } from "../spec/settings.js" */
/** @import { TestPlan } from "./paired-test.js" */
/** @import { SweepPlan } from "./sweep.js" */
/** @import { Trial, Trials } from "./trials.js" */
import { extent, maxIndex, mean, median, minIndex } from "d3-array";
import { EVENING_TEXT, SWEEP_TEXT, TEST_TEXT, TRIALS_TEXT, VERDICT_TEXT } from "../../text/trials.js";
import { STRIP_AXIS_TEXT, STRIP_TEXT } from "../../text/verdict.js";
import { percentAbove } from "../format/percent-above.js";
import { METHOD_TABLE } from "../spec/methods.js";
import { judgeTest } from "./paired-test.js";
import { chosenSettings } from "./settings-in-use.js";
import { bestOfSweep, CITIES, CITY_KEYS } from "./sweep.js";

/**
 * What a test or a sweep shows, in words: one sentence, and those that support it. `kind` is null until it is judged.
 * `caveat` says how the comparison is not what it seems.
 * @typedef {{ kind: string | null, headline: string, details: string[], caveat?: string }} Verdict
 * @typedef {ReturnType<typeof measureOf>} Measure
 */

export const SIDE_TEXT = [TRIALS_TEXT.yours, TRIALS_TEXT.rival];

/** Mean iterations that are further apart than this factor count as unequal effort. */
const UNEQUAL = 1.1;

/** A verdict counts the values that it sets beside the best, if they are more than this. */
const MOST_NAMED = 4;

/**
 * How costs are shown: in per cent above the baseline, or with none, as they are.
 * @param {Pick<CitiesView, "symmetrized" | "geographic">} cities
 * @param {{ kind: "optimum" | "reference" | "bound", length: number } | null} baseline
 * @param {Formatter} formatter
 */
export function measureOf(cities, baseline, { say, percent, share, length, compact }) {
  // The baseline is one of the search's lengths, which the costs of symmetrized cities are not.
  const base = cities.symmetrized ? null : baseline;
  const write = (/** @type {number} */ size) => (base ? percent(size) : length(size, cities));
  return {
    title: say(STRIP_AXIS_TEXT[base?.kind ?? (cities.symmetrized ? "oneWay" : "length")]),
    of: (/** @type {number} */ cost) => (base ? percentAbove(cost, base.length) : cost),
    write,
    spread: (/** @type {number} */ size) => write(Number(size.toPrecision(3))),
    tick: (/** @type {number} */ size) => (base ? share(size / 100, 2) : size < 1e6 ? write(size) : compact(size)),
    /** @param {number} cost */
    inFull(cost) {
      if (!Number.isFinite(cost)) return say(STRIP_TEXT.noRoute);
      const above = base ? ` (${cost > base.length ? "+" : ""}${percent(percentAbove(cost, base.length))})` : "";
      return say(TRIALS_TEXT.length, { length: length(cost, cities) + above });
    },
  };
}

/**
 * @param {number} seconds
 * @param {Formatter} formatter
 */
export function duration(seconds, { measure }) {
  if (seconds >= 120) return `${measure(seconds / 60, 2)}\u00a0min`;
  return seconds >= 1 ? `${measure(seconds, 2)}\u00a0s` : `${measure(1000 * seconds, 2)}\u00a0ms`;
}

/**
 * The median, because a worker's first runs are slow until the browser has optimised the engine.
 * @param {Trial[]} trials
 * @param {Formatter} formatter
 */
export function typicalTime(trials, formatter) {
  return duration(Number(median(trials, ({ seconds }) => seconds)), formatter);
}

/**
 * The method's name, and then each setting that was chosen.
 * @param {Settings} settings
 * @param {Formatter} formatter
 * @param {string} [leftOut] A key.
 */
export function describeSettings(settings, { say }, leftOut) {
  const rules = settings.method === "merit" && settings.rules === "refined" ? ["rules = refined"] : [];
  return [say(METHOD_TABLE[settings.method].name), ...rules, ...chosenSettings(settings, leftOut)];
}

/**
 * @param {TestPlan} plan
 * @param {Trials} trials
 * @param {number} cities How many there are.
 * @param {Formatter} formatter
 * @returns {Verdict}
 */
export function testVerdict(plan, trials, cities, formatter) {
  const { say, percent, fixed } = formatter;
  const { seeds, evening, variants, matching } = plan;
  const evened = say(EVENING_TEXT[evening], {
    budget: fixed(Number(variants[0].budget)),
    leader: say(METHOD_TABLE[plan.sides[matching?.leader ?? 0].method].name),
  });
  const isImpossible = evening === "chained" || evening === "bothMerit";
  const effort = isImpossible ? [] : [evened];
  const caveat = isImpossible ? evened : plan.hidesSchedules ? say(TEST_TEXT.hidesSchedules) : undefined;
  const finding = judgeTest(trials, cities);
  if (!finding) {
    const headline = say(trials.failures.some(Boolean) ? TEST_TEXT.noVerdict : TEST_TEXT.waiting, { seeds });
    return { kind: null, headline, details: effort, caveat };
  }
  const { kind } = finding;
  const [yours, rival] = [trials.of(0), trials.of(1)];
  const times = say(TEST_TEXT.times, { yours: typicalTime(yours, formatter), rival: typicalTime(rival, formatter) });
  if (!("difference" in finding))
    return { kind, headline: say(VERDICT_TEXT[kind], { ...finding, seeds }), details: [...effort, times], caveat };

  const rivalMean = Number(mean(rival, ({ cost }) => cost));
  const change = (/** @type {number} */ difference) => difference && (100 * difference) / rivalMean;
  const { estimate, low, high } = finding.difference;
  const [from, to] = [low, high].map((end) => (end > 0 ? "+" : "") + percent(change(end)));
  const evidence = say(TEST_TEXT.evidence, {
    seeds,
    wins: yours.filter(({ cost }, i) => cost < rival[i].cost).length,
    losses: yours.filter(({ cost }, i) => cost > rival[i].cost).length,
    low: from,
    high: to,
  });
  const headline = say(VERDICT_TEXT[kind], { seeds, percent: percent(Math.abs(change(estimate))) });
  return { kind, headline, details: [evidence, ...effort, times], caveat };
}

/**
 * @param {number | string} value
 * @param {Formatter} formatter
 */
export function writeValue(value, { number }) {
  if (typeof value === "string") return value;
  const isExtreme = value !== 0 && (Math.abs(value) < 1e-4 || Math.abs(value) >= 1e9);
  return isExtreme ? value.toExponential() : number(value, { maximumSignificantDigits: 15 });
}

/**
 * @param {SweepPlan} plan
 * @param {Trials} trials
 * @param {Formatter} formatter
 * @returns {Verdict}
 */
export function sweepVerdict({ key, values, seeds }, trials, formatter) {
  const { say, list } = formatter;
  if (!values.every((_, variant) => trials.isWhole(variant) || trials.failures[variant]))
    return { kind: null, headline: say(SWEEP_TEXT.waiting, { seeds }), details: [] };
  const [fewest, largest] = [minIndex(values), maxIndex(values)];
  if (key === CITIES && fewest !== largest && trials.isWhole(fewest) && trials.isWhole(largest)) {
    const headline = say(SWEEP_TEXT.growth, {
      fewest: writeValue(values[fewest], formatter),
      most: writeValue(values[largest], formatter),
      quickest: typicalTime(trials.of(fewest), formatter),
      slowest: typicalTime(trials.of(largest), formatter),
    });
    return { kind: "growth", headline, details: [say(SWEEP_TEXT.otherCities)] };
  }
  if (CITY_KEYS.includes(key)) return { kind: "otherCities", headline: say(SWEEP_TEXT.otherCities), details: [] };
  const found = bestOfSweep(trials);
  if (!found) return { kind: "tooFew", headline: say(SWEEP_TEXT.tooFew), details: [] };
  const kind =
    found.level.length === 0 ? "best" : found.level.length === values.length - 1 ? "allLevel" : "bestOrLevel";
  const [value, ...others] = [found.best, ...found.level].map((variant) => writeValue(values[variant], formatter));
  const named = others.length > MOST_NAMED ? say(SWEEP_TEXT.others, { count: others.length }) : list(others);
  const [least = 0, most = 0] = extent(values, (_, variant) => mean(trials.of(variant), (trial) => trial.iterations));
  return {
    kind,
    headline: say(SWEEP_TEXT[kind], { key, value, seeds, others: named }),
    details: [say(SWEEP_TEXT.method, { seeds })],
    caveat: most > UNEQUAL * least ? say(SWEEP_TEXT.unequal) : undefined,
  };
}
