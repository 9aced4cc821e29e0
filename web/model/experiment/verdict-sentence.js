/** @import { Formatter } from "../format/formatter.js" */
/** @import { Settings } from "../spec/settings.js" */
/** @import { Finding } from "./equal-effort.js" */
import { PAGE_TEXT } from "../../text/page.js";
import { FINDING_TEXT, GREEDY_TEXT } from "../../text/verdict.js";
import { percentAbove } from "../format/percent-above.js";
import { SEEDS } from "./equal-effort.js";

/** On one seed, a lead of less than this is not called a win. */
const SLIGHT_PERCENT = 0.5;

/**
 * What the comparison at equal effort has found, and under which rules.
 * @param {Finding} finding
 * @param {Pick<Settings, "rules" | "guide">} settings
 * @param {Formatter} formatter
 */
export function findingSentence(finding, { rules, guide }, { say, percent }) {
  const notes = [rules === "refined" ? PAGE_TEXT.refinedRules : PAGE_TEXT.printedRules];
  if (guide === "uniform") notes.push(PAGE_TEXT.uniformGuide);
  return say(FINDING_TEXT[finding.kind], {
    ...finding,
    ...("percent" in finding && { percent: percent(finding.percent) }),
    seeds: SEEDS,
    rules: notes.map((note) => say(note)).join(", "),
  });
}

/**
 * One run against the same run with no heat. Null if either tour needs a forbidden road.
 * @param {number} cost
 * @param {number} greedy
 * @param {{ geographic: boolean }} cities
 * @param {Formatter} formatter
 */
export function greedySentence(cost, greedy, cities, { say, length }) {
  const outcome = againstGreedy(cost, greedy);
  if (!outcome) return null;
  const written = { length: length(cost, cities), greedy: length(greedy, cities) };
  return say(GREEDY_TEXT[written.length === written.greedy ? "same" : outcome], written);
}

/**
 * How a run did against greedy, or null if either found no route.
 * @param {number} cost
 * @param {number} greedy
 */
export function againstGreedy(cost, greedy) {
  if (!Number.isFinite(cost + greedy)) return null;
  const margin = percentAbove(greedy, cost);
  return Math.abs(margin) < SLIGHT_PERCENT ? "tied" : margin > 0 ? "won" : "lost";
}
