/** @import { Limit } from "../model/playback/animation.js" */
/** @import { Spec } from "../model/spec/spec.js" */
/** @import { Language } from "../text/phrase.js" */
/** @import { Source } from "./player.js" */
import { problemOf } from "../model/cities/problem.js";
import { makeFormatter } from "../model/format/formatter.js";
import { animateRun } from "../model/playback/animation.js";
import { unpackTsplib } from "./packed-tsplib.js";

/**
 * Makes a run's GIF. The page cancels it by ending this worker.
 * @param {{ source: Source, spec: Spec, limit: Limit }} run
 * @param {{ language: Language, locale: string, titles: string[], names: string[] | null, outline: object }} look
 * @param {(share: number) => void} onProgress
 */
export function animate({ source, spec, limit }, { language, locale, ...look }, onProgress) {
  const problem = problemOf(source, () => unpackTsplib(source.tsplib));
  const steps = animateRun(problem, spec, { ...look, formatter: makeFormatter(language, locale) }, limit);
  for (let told = null; ; ) {
    const { done, value } = steps.next();
    if (done) return value;
    if (value !== null && value !== told) onProgress(value);
    told = value;
  }
}
