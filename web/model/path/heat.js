/** @import { RunEvent } from "../../../wasm/types.js" */
import { range } from "d3-array";
import { HEAT_CHAPTER, HEAT_SCENES as TEXT } from "../../text/path-heat.js";
import { formatEvents } from "../spec/events.js";
import { OPENING, OPENING_CITIES } from "../spec/landscape-scope.js";

/** The first chapter of the guided path: why a search accepts longer tours, what T means, and why it cools slowly. */

export const GREEDY = { settings: { instance: "europe", t0: 0 } };
export const ANNEALED = { settings: { instance: "europe", alpha: 0.99997 } };

/** Along the path every method has its colour from Watch. Greedy is no method of its own there, so it is grey. */
export const GREEDY_COLOUR = "muted";

/** The iterations whose proposals fall on the curve of the rule. */
export const RULE_ITERATIONS = 300;

/** A slow cooling of Europe, and the iteration at which about half of its edges have set. */
export const FREEZING = { t0: 400, alpha: 0.999996, iterations: 1_000_000 };
export const HALF_FROZEN = 510_000;

/** A drawn cooling curve holds T at one value in each of its stretches, and its runs all take the same iterations. */
export const CURVE = { stretches: 12, budget: 360_000, coldest: 1, hottest: 1000 };

/** The temperatures between which Europe's edges set. */
export const FREEZING_BAND = { from: 20, to: 150 };

/**
 * @param {number[]} temperatures One for each stretch.
 * @returns {RunEvent[]}
 */
export function curveEvents(temperatures) {
  return temperatures.map((temperature, i) => ({
    at: (i * CURVE.budget) / CURVE.stretches,
    kind: "hold",
    temperature,
  }));
}

/**
 * The temperature that these events hold at the start of each stretch.
 * @param {RunEvent[]} events
 */
export function curveOf(events) {
  const holds = events.filter((event) => event.kind === "hold");
  return range(CURVE.stretches).map(
    (i) => holds.findLast(({ at }) => at <= (i * CURVE.budget) / CURVE.stretches)?.temperature ?? CURVE.hottest,
  );
}

/** The curve that the reader starts from, which drops straight past the band, and one that cools slowly through it. */
export const PLUNGE = [1000, 700, 500, 3, 2, 1, 1, 1, 1, 1, 1, 1];
export const SLOW_CURVE = [150, 120, 100, 80, 66, 54, 44, 35, 28, 22, 16, 8];

/** @param {number[]} temperatures */
export const onCurve = (temperatures) => ({
  settings: { instance: "europe", budget: CURVE.budget },
  events: curveEvents(temperatures),
});

/** @type {import("./path.js").Chapter} */
export const HEAT = {
  title: HEAT_CHAPTER,
  scenes: [
    // A link to Learn that names nothing else has always played these two runs.
    {
      name: "race",
      text: TEXT.race,
      usual: 1,
      settings: { ...GREEDY.settings, speed: 25_000 },
      rival: { method: "reversal", t0: "auto", alpha: ANNEALED.settings.alpha },
      colours: [GREEDY_COLOUR, "reversal"],
    },
    // These cities have only one valley, so whoever keeps shortening the tour reaches the optimum.
    {
      name: "untangle",
      text: TEXT.untangle,
      settings: { instance: "random-10", layout: 5459, t0: 0 },
      tour: [0, 1, 8, 7, 4, 3, 5, 6, 9, 2],
    },
    // This tour is the floor of the highest of the next scene's valleys.
    { name: "stuck", text: TEXT.stuck, settings: { ...OPENING_CITIES, t0: 0 }, tour: [0, 6, 1, 5, 9, 7, 3, 2, 4, 8] },
    { name: "valleys", text: TEXT.valleys, usual: 1, settings: { ...OPENING, at: 0, seed: 1, landscape: "valleys" } },
    {
      name: "rule",
      text: TEXT.rule,
      settings: { ...OPENING_CITIES, iterations: RULE_ITERATIONS, speed: 3 },
      events: "0:hold:200",
    },
    {
      name: "freeze",
      text: TEXT.freeze,
      usual: 1,
      settings: {
        instance: "europe",
        ...FREEZING,
        patience: FREEZING.iterations,
        at: 40_000,
        speed: 60_000,
        overlay: "exposure",
      },
    },
    {
      name: "cooling",
      text: TEXT.cooling,
      settings: onCurve(PLUNGE).settings,
      events: formatEvents(curveEvents(PLUNGE)),
    },
  ],
};
