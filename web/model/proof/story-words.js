/** @import { Phrase } from "../../text/phrase.js" */
/** @import { Formatter } from "../format/formatter.js" */
/** @import { ProofState } from "./proof.js" */
/** @import { Story } from "./story.js" */
import { sum } from "d3-array";
import { PROOF_TEXT } from "../../text/proof.js";
import { STORY_TITLES, STORY_TEXT as TEXT } from "../../text/proof-story.js";
import { percentAbove } from "../format/percent-above.js";
import { isPartial } from "./story.js";

/** What is said at each step of a proof's story. */

/**
 * @typedef {object} Telling
 * @property {Story} story
 * @property {ProofState} state
 * @property {Formatter} formatter
 * @property {(length: number) => string} writeLength
 * @property {(cities: number[]) => string} nameEdge
 * @property {number} [yours] The best length of the user's run, once it has ended.
 */

/**
 * A share of an edge, or a count of crossings, with a half written as ½.
 * @param {number} value
 * @param {Formatter} formatter
 */
export function writeShare(value, formatter) {
  const rounded = Math.round(100 * value) / 100;
  return rounded % 1 === 0.5 ? `${Math.floor(rounded) || ""}½` : formatter.number(rounded);
}

/**
 * @param {number} index
 * @param {Telling} telling
 * @returns {Phrase[]}
 */
function phrasesOf(index, { story, state, yours }) {
  const { kind, bound, crossings, cuts = 0, edges } = story.steps[index];
  const isProved = state.status === "proved";
  const hasNoAnswer = bound === Number.POSITIVE_INFINITY;
  const cause =
    kind === "islands"
      ? cuts > 1
        ? TEXT.laterCuts
        : TEXT.laterCut
      : ([TEXT.oneCut, TEXT.twoCuts][cuts - 1] ?? TEXT.moreCuts);
  const moves = bound === story.steps[index - 1]?.bound ? TEXT.stays : TEXT.rises;
  const effect = hasNoAnswer ? TEXT.fails : bound === state.length ? TEXT.meets : moves;
  /** @type {(condition: unknown, phrase: Phrase) => Phrase[]} */
  const when = (condition, phrase) => (condition ? [phrase] : []);
  switch (kind) {
    case "tour":
      if (state.length === null) return [TEXT.noTour];
      // A proof that was stopped early may hold a longer tour than the run's, and then says nothing of the run.
      if (!Number.isFinite(yours) || Number(yours) < state.length) return [TEXT.tour];
      return [TEXT.tour, Number(yours) > state.length ? TEXT.yours : TEXT.yoursToo];
    case "relax":
      return [hasNoAnswer ? TEXT.relaxFails : TEXT.relax, ...when(bound === state.length, TEXT.meetsAtOnce)];
    case "island":
      return crossings
        ? [TEXT.island, crossings[0] > 0 ? TEXT.seldomCrosses : TEXT.neverCrosses]
        : [TEXT.islandUndrawn];
    case "odd":
      return [TEXT.odd];
    case "comb":
      return [crossings ? TEXT.comb : TEXT.combUndrawn];
    case "cut":
      return [TEXT.cut, ...when(!hasNoAnswer, TEXT.joined), cause, effect];
    case "islands":
    case "combs":
      return [TEXT[kind], cause, effect, ...when(bound !== state.length && edges?.some(isPartial), TEXT.inPart)];
    case "branch":
      return [TEXT.branch];
    case "sides":
      return [TEXT.sides, ...when(isProved, TEXT.allClosed)];
    default: {
      const { status } = state;
      if (status !== "proved") {
        const wasStopped = status === "starting" || status === "searching" || status === "checking";
        return [wasStopped ? PROOF_TEXT.stopped : PROOF_TEXT[status], TEXT.unproved];
      }
      return [state.length === null ? TEXT.noRoute : TEXT.proved];
    }
  }
}

/**
 * @param {number} index
 * @param {Telling} telling
 * @returns {{ title: string, parts: string[] }} The odd parts are bold. They are split before users' names go in.
 */
export function wordsOf(index, telling) {
  const { story, state, formatter, writeLength, nameEdge, yours = 0 } = telling;
  const { kind, bound, sets = [], crossings = [], cuts = 0, edge, tree } = story.steps[index];
  const share = (/** @type {number} */ value) => writeShare(value, formatter);
  const values = {
    length: writeLength(state.length ?? 0),
    bound: writeLength(bound ?? 0),
    yours: writeLength(yours),
    percent: formatter.percent(percentAbove(yours, state.length ?? 0)),
    count: formatter.fixed(sets[0]?.length ?? 0),
    needed: 3 * (sets.length - 1) + 1,
    terms: crossings.map(share).join("\u00a0+\u00a0"),
    crossings: share(sum(crossings)),
    cuts: formatter.fixed(cuts),
    more: formatter.fixed(cuts - 1) + (story.isAbridged && kind === "combs" ? "+" : ""),
    withEdge: writeLength(tree?.sides?.[0].bound ?? 0),
    withoutEdge: writeLength(tree?.sides?.[1].bound ?? 0),
    value: share(edge?.value ?? 0),
    edge: edge ? nameEdge([edge.from, edge.to]) : "",
  };
  const isUnproved = kind === "end" && state.status !== "proved";
  const text = phrasesOf(index, telling).map((phrase) => phrase[formatter.language]);
  return {
    title: formatter.say(
      STORY_TITLES[isUnproved ? "unproved" : kind === "combs" && bound === state.length ? "met" : kind],
    ),
    parts: text
      .join(" ")
      .split("*")
      .map((part) => formatter.say({ en: part, es: part }, values)),
  };
}
