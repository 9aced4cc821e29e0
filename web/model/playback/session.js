/** @import { Counters, Exposure, MeritChoice, MeritInspection, RunEvent, RunState, Stairs, Step } from "../../../wasm/types.js" */
/** @import { Problem } from "../cities/problem.js" */
/** @import { Settings } from "../spec/settings.js" */
/** @import { Script } from "../spec/spec.js" */
/** @import { CitiesView } from "../cities/cities-view.js" */
/** @import { Series } from "./history.js" */
import { Instance } from "../../../wasm/engine.js";
import { makeCitiesView } from "../cities/cities-view.js";
import { editedProblem } from "../cities/problem.js";
import { faresOf } from "../cities/roads.js";
import { routeAfter } from "../cities/route.js";
import { stopsOf } from "../cities/stops.js";
import { correctionOf, isSymmetrized } from "../cities/true-cost.js";
import { isEdit, sharedPrefix } from "../spec/events.js";
import { FASTEST_EXPLAINED, faintestShare, MAX_EXPOSURE_CITIES } from "../spec/overlays.js";
import { Playback } from "./playback.js";
import { Timeline } from "./timeline.js";

/**
 * What the inspector shows. `merit` is null while the run plays too fast for single steps to be followed.
 * @typedef {Counters & { stairs: Stairs | null, merit: MeritInspection | null }} Inspection
 *
 * One run at the iteration being shown. A comparison has two sides.
 * @typedef {object} Side
 * @property {RunState} state
 * @property {Int32Array} tour
 * @property {Int32Array} bestTour
 * @property {Step | null} step
 * @property {MeritChoice | null} choice More about that step, if it was merit-guided's.
 * @property {Inspection | null} inspection Null unless the inspector is open.
 * @property {Float64Array | null} cutChances By position in the tour. Null unless the overlay is "cuts".
 * @property {Exposure | null} exposure Null unless the overlay is "exposure".
 * @property {Series} series
 * @property {number} [forbidden] This and `directed` are what `correctionOf` reports for the best tour.
 * @property {{ length: number }} [directed]
 *
 * All that the page draws at one moment.
 * @typedef {object} Moment
 * @property {Side[]} sides
 * @property {CitiesView} citiesView
 * @property {number} iteration
 * @property {number} reached The furthest iteration computed.
 * @property {boolean} endKnown Whether that is the end.
 * @property {boolean} playing
 * @property {boolean} flatOut
 * @property {boolean} busy
 * @property {boolean} done
 */

/**
 * @param {import("../../../wasm/engine.js").Run} run
 * @param {number} cities
 */
function exposureOf(run, cities) {
  const exposure = run.exposure(faintestShare(cities));
  return exposure.shares.length > 0 ? exposure : null;
}

/** Reading an exposure visits every pair of cities, so at full speed it is limited to this share of the time. */
const EXPOSURE_TIME_SHARE = 0.05;

/** One problem and the one or two runs on it that the page is showing. It owns their engine objects. */
export class Session {
  #instance;
  #onProgress;
  /** @type {Playback} */
  playback;
  /** @type {Settings["inspect"]} Each Moment includes what this inspector shows. */
  inspect = "off";
  /** @type {Script[]} */
  #scripts = [];
  /** @type {Int32Array | null} */
  #ownTour = null;
  /** @type {{ edits: RunEvent[], ownTour: unknown, citiesView: CitiesView } | null} */
  #shown = null;
  /** @type {Settings["overlay"]} */
  #overlay = "none";
  /** @type {{ exposures: (Exposure | null)[], of: CitiesView, until: number } | null} */
  #exposed = null;

  /**
   * @param {Problem} problem
   * @param {(share: number) => void} [onProgress]
   */
  constructor(problem, onProgress) {
    this.problem = problem;
    this.#instance = new Instance(problem.cities);
    this.#onProgress = onProgress;
    // Every moment measures a tour on the costs as given, so it pays to price all their detours once.
    if (problem.cities.roads && isSymmetrized(problem.cities)) faresOf(problem.cities.roads, onProgress);
    this.playback = new Playback([], problem.cities.count);
  }

  /**
   * Sets the runs to show. A single run keeps what has been computed if only its events have changed.
   * @param {Script[]} scripts
   * @param {Int32Array | null} ownTour
   */
  setScripts(scripts, ownTour) {
    const [timeline, second] = this.playback.timelines;
    const before = this.#scripts;
    const withoutEvents = (/** @type {Script[]} */ all) =>
      JSON.stringify(all.map(({ settings, start }) => [settings, start?.join()]));
    if (
      timeline &&
      !second &&
      withoutEvents(scripts) === withoutEvents(this.#scripts) &&
      timeline.rescript(scripts[0].events)
    ) {
      this.playback.rescripted();
    } else {
      this.#replaceTimelines(scripts);
    }
    const routeOf = (/** @type {Script[]} */ [first]) => first && JSON.stringify(routeAfter(first.settings));
    if (routeOf(scripts) !== routeOf(before)) this.#shown = null;
    this.#scripts = scripts;
    if (ownTour?.join() !== this.#ownTour?.join()) this.#ownTour = ownTour;
    // Build the view now, so that a user's tour that does not fit the cities is refused by this call.
    this.#citiesView();
    this.setOverlay(this.#overlay);
  }

  /** @param {Settings["overlay"]} overlay Each Moment from now on includes the data that this overlay draws. */
  setOverlay(overlay) {
    this.#overlay = overlay;
    this.#exposed = null;
    this.playback.expose(overlay === "exposure" && this.#citiesView().count <= MAX_EXPOSURE_CITIES);
  }

  /** @param {Script[]} scripts */
  #replaceTimelines(scripts) {
    const { count } = this.problem.cities;
    const { timelines, playing, speed } = this.playback;
    for (const timeline of timelines) timeline.free();
    /** @type {Timeline[]} */
    const made = [];
    this.playback.timelines = made;
    this.#scripts = [];
    for (const script of scripts) made.push(new Timeline(this.#instance, count, script, this.#onProgress));
    this.playback = Object.assign(new Playback(made, count), { playing, speed });
  }

  /** @returns {RunEvent[]} */
  #editsSoFar() {
    const [{ events, state }] = this.playback.timelines;
    return events.slice(0, state.eventsApplied).filter(isEdit);
  }

  /** The cities as edited so far. It returns the same object until they, the route or the user's tour change. */
  #citiesView() {
    const edits = this.#editsSoFar();
    const shown = this.#shown;
    const isSame = shown?.edits.length === edits.length && sharedPrefix(shown.edits, edits) === edits.length;
    if (isSame && shown.ownTour === this.#ownTour) return shown.citiesView;
    const citiesView = makeCitiesView(this.problem, this.#instance, edits, this.#ownTour, this.#scripts[0].settings);
    // The page knows cities by their `places`, and keeps their proof for as long as that stays the same object.
    if (isSame) citiesView.places = shown.citiesView.places;
    this.#shown = { edits, ownTour: this.#ownTour, citiesView };
    return citiesView;
  }

  /** @param {CitiesView} of */
  #exposures(of) {
    const { timelines, flatOut, playing } = this.playback;
    const started = performance.now();
    if (flatOut && playing && this.#exposed?.of === of && started < this.#exposed.until) return this.#exposed.exposures;
    const exposures = timelines.map(({ run }) => exposureOf(run, of.count));
    this.#exposed = { exposures, of, until: started + (performance.now() - started) / EXPOSURE_TIME_SHARE };
    return exposures;
  }

  /**
   * The run's best tour in its direction of travel, and what it really costs where that is not its length.
   * @param {import("../../../wasm/engine.js").Run} run
   * @param {CitiesView} citiesView
   */
  #bestOf(run, { route }) {
    const found = run.bestTour();
    const correction = correctionOf(this.problem.cities, found, route);
    return { bestTour: correction.directed?.tour ?? found, ...correction };
  }

  /**
   * @param {Timeline} timeline
   * @returns {Inspection | null}
   */
  #inspectionOf(timeline) {
    if (this.inspect === "off") return null;
    const { playing, speed } = this.playback;
    const showsMerit = this.inspect === "merit";
    const isSlow = !playing || (typeof speed === "number" && speed <= FASTEST_EXPLAINED);
    return {
      ...timeline.run.counters(),
      stairs: showsMerit ? timeline.stairs() : null,
      merit: showsMerit && isSlow ? timeline.run.inspectMerit() : null,
    };
  }

  /** @returns {Moment} */
  moment() {
    const citiesView = this.#citiesView();
    const exposures = this.#exposures(citiesView);
    const { timelines, iteration, playing, flatOut, busy, done } = this.playback;
    return {
      sides: timelines.map(({ run, state, history }, side) => ({
        state,
        tour: run.tour(),
        ...this.#bestOf(run, citiesView),
        step: state.stop ? null : run.step(),
        choice: state.stop ? null : run.choice(),
        inspection: this.#inspectionOf(timelines[side]),
        cutChances: this.#overlay === "cuts" ? run.cutChances() : null,
        exposure: exposures[side],
        series: history.series(state),
      })),
      citiesView,
      iteration,
      reached: Math.max(iteration, ...timelines.map(({ history, end }) => end ?? history.reached)),
      endKnown: timelines.every(({ end }) => end !== null),
      playing,
      flatOut,
      busy,
      done,
    };
  }

  /** The first side's best tour, stop by stop, and how many edits its cities have had. */
  stops() {
    const edits = this.#editsSoFar();
    const { cities } = editedProblem(this.problem, edits);
    const stops = stopsOf(cities, this.playback.timelines[0].run.bestTour(), this.#citiesView().route);
    return { stops, edits: edits.length };
  }

  /** What an export needs and a Moment leaves out: the cities with their edits, and every sample so far. */
  snapshot() {
    return {
      problem: editedProblem(this.problem, this.#editsSoFar()),
      histories: this.playback.timelines.map(({ history, state }) => history.upTo(state)),
    };
  }

  free() {
    for (const timeline of this.playback.timelines) timeline.free();
    this.#instance.free();
  }
}
