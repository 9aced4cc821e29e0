/** @import { CitiesView } from "../model/cities/cities-view.js" */
/** @import { Moment } from "../model/playback/session.js" */
/** @import { Settings } from "../model/spec/settings.js" */
/** @import { Script, Spec } from "../model/spec/spec.js" */
import { memoryBytes } from "../../wasm/engine.js";
import { problemOf } from "../model/cities/problem.js";
import { Session } from "../model/playback/session.js";
import { unpackTsplib } from "./packed-tsplib.js";

/**
 * Which cities to load. A worker has no TSPLIB files, so the one that it needs comes along, still packed.
 * @typedef {Pick<Spec, "settings" | "cities"> & { tsplib: string | null }} Source
 *
 * What the page wants changed. Each order has the next revision, and frames say which they reflect.
 * @typedef {object} Order
 * @property {number} revision
 * @property {Source} [source] Other cities; needs `runs`.
 * @property {{ scripts: Script[], ownTour: Int32Array | null }} [runs]
 * @property {number} [at]
 * @property {"accepted" | "uphill"} [move] Go to the next move of this kind.
 * @property {boolean} [playing]
 * @property {Settings["speed"]} [speed]
 * @property {Settings["overlay"]} [overlay]
 * @property {Settings["inspect"]} [inspect]
 *
 * A moment on its way to the page. `citiesView` is null when it is the one sent before, and `keepsPlaces` is true when
 * its `places` is the same array as before. The page cannot see that for itself, because each message is a copy.
 * @typedef {Omit<Moment, "citiesView"> & { revision: number, citiesView: CitiesView | null, keepsPlaces: boolean, memory: number }} Frame
 *
 * @typedef {{ frame: Frame } | { progress: number } | { fault: string }} News
 */

/** A turn is one slice of playback. It catches up on at most this much time, so a run resumes where a sleep left it. */
const LONGEST_TURN_SECONDS = 1;
const PACED_TURN_MILLISECONDS = 8;

/** The least time between frames: when the engine has time to spare, when it has none, and for each city. */
const FRAME_MILLISECONDS = { paced: 14, working: 40, city: 0.001 };

/** @type {(news: News) => Promise<void> | void} */
let tell = () => {};
/** @type {Session | null} */
let session = null;
let revision = 0;
let lastTurn = 0;
let turnIsDue = false;
const sent = { at: 0, summary: "", citiesView: /** @type {CitiesView | null} */ (null), awaited: false };

// A timer waits at least 4 ms, which would waste a third of the time at full speed. A message arrives at once.
const immediate = new MessageChannel();
immediate.port1.onmessage = turn;

function wake(delay = 0) {
  if (turnIsDue) return;
  turnIsDue = true;
  if (delay > 0) setTimeout(turn, delay);
  else immediate.port2.postMessage(null);
}

function turn() {
  turnIsDue = false;
  if (!session) return;
  try {
    const now = performance.now();
    const next = session.playback.turn(Math.min(LONGEST_TURN_SECONDS, (now - lastTurn) / 1000));
    lastTurn = now;
    const isBehind = !publish(session, next === "now");
    if (next !== "never" || isBehind) wake(next === "now" ? 0 : PACED_TURN_MILLISECONDS);
  } catch (error) {
    session = null;
    tell({ fault: String(error) });
  }
}

/**
 * Sends a frame if something has changed, the page has handled the last frame, and enough time has passed.
 * @param {Session} current
 * @param {boolean} isWorking
 * @returns {boolean} Whether the page is up to date.
 */
function publish(current, isWorking) {
  const { iteration, playing, busy, timelines } = current.playback;
  const summary = [
    revision,
    iteration,
    playing,
    busy,
    ...timelines.map(({ history, end }) => [end, history.reached]),
  ].join();
  if (summary === sent.summary) return true;
  const interval = Math.max(
    FRAME_MILLISECONDS[isWorking ? "working" : "paced"],
    FRAME_MILLISECONDS.city * current.problem.cities.count,
  );
  const answersOrder = !busy && !sent.summary.startsWith(`${revision},`);
  const now = performance.now();
  if (sent.awaited || (!answersOrder && now - sent.at < interval)) return false;

  const moment = current.moment();
  const citiesView = moment.citiesView === sent.citiesView ? null : moment.citiesView;
  // A frame can only go at the end of a turn, so it is late. The next is due that much sooner, to keep the rate.
  const at = answersOrder ? now : Math.max(sent.at + interval, now - interval / 2);
  const keepsPlaces = moment.citiesView.places === sent.citiesView?.places;
  Object.assign(sent, { at, summary, citiesView: moment.citiesView, awaited: true });
  Promise.resolve(tell({ frame: { ...moment, citiesView, keepsPlaces, revision, memory: memoryBytes() } })).finally(
    () => {
      sent.awaited = false;
    },
  );
  return true;
}

function close() {
  session?.free();
  session = null;
}

export const player = {
  /** @param {typeof tell} listener */
  listen(listener) {
    tell = listener;
  },

  /**
   * If this throws, nothing is on show until the next order with a source.
   * @param {Order} order
   */
  order({ source, runs, at, move, playing, speed, overlay, inspect, ...rest }) {
    revision = rest.revision;
    try {
      if (source) {
        close();
        session = new Session(
          problemOf(source, () => unpackTsplib(source.tsplib)),
          (progress) => void tell({ progress }),
        );
      }
      if (runs) session?.setScripts(runs.scripts, runs.ownTour);
      if (overlay) session?.setOverlay(overlay);
    } catch (error) {
      close();
      throw error;
    }
    if (!session) return;
    if (inspect) session.inspect = inspect;
    const { playback } = session;
    if (playing === false) playback.pause();
    if (playing) playback.playing = true;
    if (speed !== undefined) playback.speed = speed;
    if (at !== undefined) playback.seek(at);
    if (move) playback.seekMove(move === "uphill");
    // The clock restarts, so that a short seek sends one frame, at its end.
    lastTurn = sent.at = performance.now();
    wake();
  },

  stops() {
    return session?.stops() ?? null;
  },

  snapshot() {
    return session?.snapshot() ?? null;
  },
};
