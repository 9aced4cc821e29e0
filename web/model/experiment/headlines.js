/** @import { Claim } from "./claims.js" */
/** @import { Contender } from "./contenders.js" */
/** @import { Summary, Trial } from "./results.js" */
/** @import { Verdict } from "./verdicts.js" */
import { deviation, mean } from "d3-array";
import { ANSWER_TEXT } from "../../text/headlines.js";
import { trialsOf } from "./comparison.js";

/** The paper's four main claims, each as a few bars, and what their verdicts add up to. */

/** @type {Contender[]} */
const METHODS = ["reversal", "printed", "refined"];

/** @type {Contender[]} The contenders that are not the paper's. If they run, their errors join the first claim's bars. */
const GUESTS = ["greedy", "local-merit", "neighbour", "chained", "yours"];

/** @param {Trial[][]} instances */
const meanError = (instances) => mean(instances, (trials) => mean(trials, ({ error }) => error));

/** @param {Trial[][]} instances */
const meanSpread = (instances) => mean(instances, (trials) => deviation(trials, ({ error }) => error));

/** @param {Trial[][]} instances In milliseconds. The mean is geometric, since the test compares log times. */
const meanTime = (instances) =>
  1000 * Math.exp(mean(instances.flat(), ({ seconds }) => Math.log(seconds)) ?? Number.NaN);

/**
 * The first contender of each claim is the one that the others are compared with.
 * @satisfies {Record<string, { contenders: Contender[], measure(instances: Trial[][]): number | undefined }>}
 */
const HEADLINES = {
  error: { contenders: METHODS, measure: meanError },
  cause: { contenders: ["refined", "uniform", "budget"], measure: meanError },
  spread: { contenders: METHODS, measure: meanSpread },
  time: { contenders: METHODS, measure: meanTime },
};

/**
 * @typedef {keyof typeof HEADLINES} HeadlineName
 * @typedef {{ contender: Contender, value: number, verdict?: Verdict }} Bar `value` is NaN until there are runs.
 * @typedef {{ claim: HeadlineName, bars: Bar[] }} Headline
 */

/**
 * The bars are measured on the runs that the verdicts are judged on.
 * @param {Summary} summary
 * @param {Claim[]} judged Empty before the experiment has run.
 * @returns {Headline[]}
 */
export function headlinesOf({ plan, rows, seeds }, judged) {
  const counted = rows.filter(({ reference }) => reference !== 0);
  const guests = GUESTS.filter((name) => plan.contenders.includes(name));
  return /** @type {HeadlineName[]} */ (Object.keys(HEADLINES)).map((claim) => {
    const { contenders, measure } = HEADLINES[claim];
    const findings = judged.find((other) => other.claim === claim)?.findings ?? [];
    const bars = [...contenders, ...(claim === "error" ? guests : [])].map((contender) => ({
      contender,
      value: measure(counted.map((row) => trialsOf(row, contender, seeds))) ?? Number.NaN,
      verdict: findings.find(({ subject }) => subject === contender)?.verdict,
    }));
    return { claim, bars };
  });
}

/**
 * The bars with their verdicts as shown. Merit is the cause only if it beats both controls, and that one verdict goes
 * beside merit's own bar: beside a control it would read as the control's failure.
 * @param {Headline} headline
 * @returns {Bar[]}
 */
export function markedBars({ claim, bars }) {
  if (claim !== "cause") return bars;
  /** @type {Verdict[]} */
  const worstFirst = ["unsupported", "undecided", "untested", "supported"];
  const verdict = worstFirst.find((each) => bars.some((bar) => bar.verdict === each));
  return bars.map((bar, i) => ({ ...bar, verdict: i === 0 ? verdict : undefined }));
}

/**
 * Whether the method works, and why, as a few sentences. It says nothing of what was not tested.
 * @param {Headline[]} headlines
 */
export function answerOf(headlines) {
  const [printed, refined, uniform, budget] = ["printed", "refined", "uniform", "budget"].map(
    (name) => headlines.flatMap(({ bars }) => bars).find((bar) => bar.contender === name)?.verdict ?? "untested",
  );
  const causes = [
    uniform === "supported" && budget === "supported" && ANSWER_TEXT.merit,
    uniform === "unsupported" && ANSWER_TEXT.notMerit,
    budget === "unsupported" && ANSWER_TEXT.moreIterations,
  ];
  return [
    printed !== "untested" && ANSWER_TEXT.printed[printed],
    refined !== "untested" && ANSWER_TEXT.refined[refined],
    ...(refined === "supported" ? causes : []),
  ].filter((phrase) => phrase !== false);
}
