/** @import { Settings } from "../spec/settings.js" */
import { PAPER_CHAPTER, PAPER_SCENES as TEXT } from "../../text/path-paper.js";
import { DEFAULTS } from "../spec/settings.js";

/** The second chapter of the guided path: what the paper proposes, whether it works, and which part of it does. */

/** @param {Partial<Settings>} settings */
const onEurope = (settings) => ({ settings: { instance: "europe", ...settings } });

/** The starting temperatures on offer, as multiples of the estimated T0. */
export const HOTTER = [1, 10, 100, 1000];

/**
 * The cooling of the paper's Fig. 2, from a multiple of T0. T0 is a mean change over −ln τ0, so a root of τ0 multiplies
 * each seed's own estimate.
 * @param {number} factor
 */
export const startingAt = (factor) =>
  onEurope({ alpha: 0.9999, tau: Number((DEFAULTS.tau ** (1 / factor)).toFixed(6)) });

/** @param {Settings} settings */
export const timesHotter = ({ tau }) => Math.log(DEFAULTS.tau) / Math.log(tau);

export const PLAIN = onEurope({});
export const PRINTED = onEurope({ method: "merit", rules: "printed" });
export const REFINED = onEurope({ method: "merit" });
export const BLIND = onEurope({ method: "merit", guide: "uniform" });
export const EQUAL_EFFORT = { ...PLAIN, budgetFrom: REFINED };

/** The seeds of each race between two of those. */
export const RACES = 100;

/**
 * On how many seeds the first contender's tour is the shorter.
 * @param {{ length: number }[]} first
 * @param {{ length: number }[]} second
 */
export function winsOf(first, second) {
  return first.filter(({ length }, seed) => length < second[seed]?.length).length;
}

export const FOCUSES = [1, 2, 4, 8, 16];

/** @param {number} focus The paper's eq. 10 ranks the edges that are drawn. */
export const withFocus = (focus) =>
  onEurope({ method: "local-merit", merit: "(sumX - d)/sumX + (sumY - d)/sumY", focus, budget: 50_000 });

/** @type {Partial<Settings>} */
const INSPECTED = { method: "merit", rules: "printed", inspect: "merit" };

/** At this iteration the blocks are short, and the tour has one long edge and stays as it is for a dozen spins. */
const TWELVE_CITIES = { ...INSPECTED, instance: "random-12", at: 1070 };

/** @type {import("./path.js").Chapter} Each seed is one whose run ends near the mean, whatever the reader chooses. */
export const PAPER = {
  title: PAPER_CHAPTER,
  scenes: [
    { name: "hot", text: TEXT.hot, settings: { ...startingAt(1).settings, seed: 48, speed: 40_000 } },
    { name: "merit", text: TEXT.merit, settings: TWELVE_CITIES },
    { name: "roulette", text: TEXT.roulette, usual: 2, settings: TWELVE_CITIES },
    // It opens on the last iteration of its first epoch.
    { name: "blocks", text: TEXT.blocks, settings: { ...INSPECTED, instance: "random-20", seed: 4, at: 1273 } },
    {
      name: "evidence",
      text: TEXT.evidence,
      usual: 2,
      settings: { ...PLAIN.settings, speed: 25_000 },
      rival: { method: "merit", rules: "printed" },
      colours: ["reversal", "printed"],
    },
    {
      name: "effort",
      text: TEXT.effort,
      usual: 2,
      settings: { ...REFINED.settings, tool: "test" },
      rival: { method: "reversal" },
      opensIn: "lab",
    },
    {
      name: "blind",
      text: TEXT.blind,
      usual: 1,
      settings: { ...REFINED.settings, tool: "test" },
      rival: { method: "merit", guide: "uniform" },
      opensIn: "lab",
    },
    {
      name: "focus",
      text: TEXT.focus,
      settings: { ...withFocus(1).settings, seed: 98, overlay: "cuts", speed: 40_000 },
    },
  ],
};
