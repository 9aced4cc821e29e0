/** @import { Problem } from "../cities/problem.js" */
/** @import { Look } from "../export/animation-frames.js" */
/** @import { Spec } from "../spec/spec.js" */
import { max, min } from "d3-array";
import { Instance } from "../../../wasm/engine.js";
import { makeCitiesView } from "../cities/cities-view.js";
import { editedProblem } from "../cities/problem.js";
import { correctionOf, trueLength } from "../cities/true-cost.js";
import { ANIMATION_SIZE, FramePainter } from "../export/animation-frames.js";
import { Gif } from "../export/gif.js";
import { isEdit } from "../spec/events.js";
import { scriptsOf } from "../spec/spec.js";
import { Pace } from "./pace.js";
import { Timeline } from "./timeline.js";

/** A run as a GIF. It is run once to plan the pace, as the page does, and replayed for the frames. */

/** In hundredths of a second: each frame, the whole of the movement, and the pauses on the first and last frames. */
const DELAY = { frame: 10, movement: 780, first: 40, last: 180 };

/** Frames are dropped to keep the file under this size. The hot start may use this share of it at once. */
const MOST_BYTES = 4_400_000;
const SHARE_AT_ONCE = 0.25;

/**
 * The iteration of each frame: the page's automatic speed, made faster if the run would take too long.
 * @param {Timeline} timeline At its last iteration.
 */
function plannedIterations({ history, state }) {
  const pace = new Pace([history]);
  pace.calibrate();
  const positions = [0];
  for (let at = 0; at < state.iteration; positions.push(at)) at = pace.after(at, 0.01);
  const count = Math.floor(Math.min(positions.length, DELAY.movement) / DELAY.frame);
  return Array.from({ length: count }, (_, i) => Math.floor(positions[Math.floor((i * positions.length) / count)]));
}

/**
 * @typedef {object} Limit Where to cut a run that has not ended: after both this iteration and this time.
 * @property {number} iteration
 * @property {number} seconds
 */

/**
 * Yields the share of the frames that are drawn, or null while the run's end is still unknown.
 * @param {Problem} problem Before any edit.
 * @param {Spec} spec Of a single run.
 * @param {Look} look
 * @param {Limit} [limit]
 * @returns {Generator<number | null, { bytes: Uint8Array<ArrayBuffer>, iterations: number, isWhole: boolean }>}
 */
export function* animateRun(problem, spec, look, limit = { iteration: Number.POSITIVE_INFINITY, seconds: 0 }) {
  const [script] = scriptsOf(spec);
  const instance = new Instance(problem.cities);
  /** @type {Timeline | undefined} */
  let timeline;
  try {
    timeline = new Timeline(instance, problem.cities.count, script);
    const deadline = performance.now() + 1000 * limit.seconds;
    while (!timeline.state.stop) {
      const target = performance.now() < deadline ? Number.POSITIVE_INFINITY : limit.iteration;
      if (timeline.state.iteration >= target) break;
      timeline.playToward(target);
      yield null;
    }
    const { iteration: iterations, stop } = timeline.state;
    const bytes = yield* drawFrames(timeline, citiesAlong(problem, instance, script), look);
    return { bytes, iterations, isWhole: stop !== null };
  } finally {
    timeline?.free();
    instance.free();
  }
}

/**
 * Returns a function that gives the cities as they stand after so many events.
 * @param {Problem} problem
 * @param {Instance} instance
 * @param {import("../spec/spec.js").Script} script
 */
function citiesAlong(problem, instance, { events, settings }) {
  const editsAmong = (/** @type {number} */ count) => events.slice(0, count).filter(isEdit);
  const after = (/** @type {typeof events} */ edits) => ({
    cities: editedProblem(problem, edits).cities,
    view: makeCitiesView(problem, instance, edits, null, settings),
  });
  /** @type {ReturnType<typeof after> | undefined} */
  let latest;
  return (/** @type {number} */ eventsApplied) => {
    const edits = editsAmong(eventsApplied);
    if (latest?.view.edits !== edits.length) latest = after(edits);
    return latest;
  };
}

/**
 * @param {Timeline} timeline At its last iteration.
 * @param {ReturnType<typeof citiesAlong>} citiesAfter
 * @param {Look} look
 */
function* drawFrames(timeline, citiesAfter, look) {
  /** Like the page, it shows the best tour once the run has ended. */
  function moment() {
    const { run, state } = timeline;
    const { cities, view } = citiesAfter(state.eventsApplied);
    const [tour, length] = state.stop ? [run.bestTour(), state.bestLength] : [run.tour(), state.length];
    return { state, view, tour, length, cost: trueLength(length, correctionOf(cities, tour, view.route)) };
  }
  const last = moment();
  const samples = timeline.history.upTo(last.state);
  const iterations = plannedIterations(timeline);
  /** @type {FramePainter | undefined} */
  let painter;
  const painterFrom = (/** @type {typeof last} */ first) =>
    new FramePainter([first, last], look, {
      length: [min(samples, ({ bestLength }) => bestLength) ?? 0, max(samples, ({ length }) => length) ?? 0],
      temperature: [0, max(samples, ({ temperature }) => temperature) ?? 0],
    });

  const gif = new Gif(ANIMATION_SIZE, MOST_BYTES);
  const allowance = (/** @type {number} */ frame) =>
    MOST_BYTES * (SHARE_AT_ONCE + ((1 - SHARE_AT_ONCE) * frame) / iterations.length);
  // A frame is written once it is known how long it shows, which is until the next that is drawn.
  /** @type {{ pixels: Int32Array, delay: number } | undefined} */
  let waiting;
  for (const [frame, iteration] of iterations.entries()) {
    if (waiting && (iteration === iterations[frame - 1] || gif.length > allowance(frame))) {
      waiting.delay += DELAY.frame;
      continue;
    }
    if (waiting) gif.add(waiting.pixels, waiting.delay);
    do {
      if (!timeline.isAt(iteration)) timeline.seekToward(iteration);
      yield frame / iterations.length;
    } while (!timeline.isAt(iteration));
    const now = moment();
    painter ??= painterFrom(now);
    waiting = { pixels: painter.paint(now, frame / iterations.length), delay: frame === 0 ? DELAY.first : DELAY.frame };
  }
  if (waiting) gif.add(waiting.pixels, waiting.delay);
  gif.add((painter ?? painterFrom(last)).paint(last, 1), DELAY.last);
  return gif.finish();
}
