/** @import { Step } from "../../../../wasm/types.js" */
/** @import { Side } from "../../../model/playback/session.js" */
/** @import { Settings } from "../../../model/spec/settings.js" */
/** @import { Phrase } from "../../../text/phrase.js" */
import { formulasFor, hasFormula } from "../../../model/spec/formulas.js";
import { FORMULA_CODE_TEXT } from "../../../text/formulas.js";
import { CODE_TEXT } from "../../../text/inspect.js";
import { labelOf } from "../../run/merit/positions.js";
import { formatCount, formatMeasure } from "../../state/format.js";
import { t } from "../../state/language.js";

/**
 * A line of pseudocode, as it stands in one iteration.
 * @typedef {object} Line
 * @property {Phrase} text
 * @property {number} depth
 * @property {boolean} [ran]
 * @property {boolean} [decides] The last such line that ran is the one that is lit.
 * @property {boolean} [isOurs] It differs from the paper's.
 * @property {string | false | null} [value] What it gave, if it ran.
 */

/** @param {Step} step */
function deltaOf({ delta, kind }) {
  return kind !== "idle" && `Δ = ${delta > 0 ? "+" : ""}${formatMeasure(delta)}`;
}

/** @param {number} count */
function failuresOf(count) {
  return t(CODE_TEXT.failureCount, { count: formatCount(count) });
}

/**
 * The three outcomes of the Metropolis test. A proposal that cannot be made counts as undone.
 * @param {Step | null} step
 * @param {number} depth
 * @param {Phrase} [uphill]
 * @returns {Line[]}
 */
function verdictLines(step, depth, uphill = CODE_TEXT.uphill) {
  const isKept = step?.accepted && step.kind !== "idle";
  const drew =
    step &&
    step.draw !== null &&
    `${formatMeasure(step.draw)} ${isKept ? "<" : "≥"} ${formatMeasure(step.probability)}`;
  return [
    { text: CODE_TEXT.downhill, depth, decides: true, ran: isKept && !drew },
    { text: uphill, depth, decides: true, ran: Boolean(drew), value: drew },
    { text: CODE_TEXT.reject, depth, decides: true, ran: step !== null && !isKept },
  ];
}

/**
 * The paper's Fig. 3, under the rules in use.
 * @param {Side} side
 * @param {Step | null} step
 * @param {Settings} settings
 * @returns {Line[]}
 */
function meritListing({ state, choice, inspection }, step, { rules, guide }) {
  const isRefined = rules === "refined";
  const ran = Boolean(step && choice);
  const { before, after } = (step && choice) || {};
  const endedPass = before?.pass !== after?.pass;
  const endedEpoch = endedPass || before?.number !== after?.number;
  const failures = endedEpoch ? (before?.failureLimit ?? 0) + 1 : (after?.failures ?? 0);
  const { tour, start = null } = inspection?.merit ?? {};
  return [
    { text: CODE_TEXT.merits, depth: 0, decides: true, ran: state.iteration === 0 && !state.stop },
    { text: CODE_TEXT.passes, depth: 0 },
    { text: CODE_TEXT.beginPass, depth: 1, ran: endedPass, value: `L = ${formatCount(after?.window ?? 0)}` },
    { text: CODE_TEXT.epochs, depth: 1, ran, value: `L = ${formatCount(before?.window ?? 0)}` },
    { text: CODE_TEXT.windows, depth: 2, ran: ran && guide === "merit" },
    {
      text: guide === "merit" ? CODE_TEXT.spin : CODE_TEXT.spinBlind,
      depth: 2,
      ran,
      isOurs: guide !== "merit",
      value: tour && start !== null && `i: ${labelOf(tour[start], tour)}`,
    },
    {
      text: isRefined ? CODE_TEXT.reverseSome : CODE_TEXT.reverseAll,
      depth: 2,
      ran,
      isOurs: isRefined,
      value: step && deltaOf(step),
    },
    ...verdictLines(step, 2),
    { text: CODE_TEXT.count, depth: 2, ran, value: failuresOf(failures) },
    {
      text: isRefined ? CODE_TEXT.shrinkByOne : CODE_TEXT.shrinkByLog,
      depth: 2,
      decides: true,
      ran: endedEpoch,
      isOurs: isRefined,
      value: `${formatCount(failures)} > ${formatCount(before?.failureLimit ?? 0)}`,
    },
    {
      text: isRefined ? CODE_TEXT.reheatAlways : CODE_TEXT.reheatIfFruitless,
      depth: 1,
      decides: true,
      ran: endedPass && after?.reheated,
      isOurs: isRefined,
      value: `T = ${formatMeasure(state.methodT0)}`,
    },
    { text: CODE_TEXT.result, depth: 0, decides: true, ran: state.stop !== null },
  ];
}

/**
 * The pseudocode of the method in charge, with the lines that `step` ran. Every method but merit-guided follows the
 * paper's Fig. 1, the chained method only in outline.
 * @param {Side} side
 * @param {Step | null} step
 * @param {Settings} settings
 * @returns {Line[]}
 */
export function listingOf(side, step, settings) {
  const { method, iteration, stop, patience } = side.state;
  if (method === "merit") return meritListing(side, step, settings);
  const isChained = method === "chained";
  const isBuilding = step?.kind === "build";
  const move = isBuilding ? null : step;
  const ran = move !== null;
  const isCounted = isChained || settings.budget !== "off" || hasFormula(settings);
  const { heat, accept, merit } = formulasFor(settings, method);
  return [
    {
      text: isChained ? CODE_TEXT.build : CODE_TEXT.start,
      depth: 0,
      decides: true,
      ran: isBuilding || (iteration === 0 && !stop),
    },
    {
      text: isCounted ? CODE_TEXT.untilSpent : CODE_TEXT.untilFrozen,
      depth: 0,
      ran,
      value: !isCounted && `NC = ${formatCount(patience)}`,
    },
    { text: merit ? FORMULA_CODE_TEXT.merit : CODE_TEXT[method], depth: 1, ran },
    { text: CODE_TEXT.price, depth: 1, ran, value: move && deltaOf(move) },
    ...verdictLines(move, 1, accept ? FORMULA_CODE_TEXT.accept : CODE_TEXT.uphill),
    {
      text: heat ? FORMULA_CODE_TEXT.heat : isChained ? CODE_TEXT.cool : CODE_TEXT.count,
      depth: 1,
      ran,
      value: heat
        ? `T = ${formatMeasure(side.state.temperature)}`
        : !isChained && failuresOf(side.inspection?.failures ?? 0),
    },
    { text: CODE_TEXT.result, depth: 0, decides: true, ran: stop !== null },
  ];
}
