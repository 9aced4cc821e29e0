/** @import { Run } from "../../../wasm/engine.js" */
/** @import { ProverState } from "../../../wasm/proof.js" */
/** @import { Cities, Route } from "../../../wasm/types.js" */
/** @import { ProofResult } from "./result.js" */
import { Instance, Prover } from "../../../wasm/engine.js";
import { countedFromOne, orderedTour } from "../cities/measure.js";
import { whichCosts } from "../cities/true-cost.js";
import { REFERENCE_SCRIPT } from "../solve/baselines.js";
import { Slicer } from "../solve/slicer.js";
import { questionOf } from "./question.js";

/** With so few cities, a short chained run comes near enough to the optimum, and a whole one would outlast the proof. */
const SHORT_RUN = { mostCities: 250, kicksPerCity: 5 };

/** The first tour may take this share of a time limit. */
const FIRST_TOUR_SHARE = 1 / 3;

const SLICE_MILLISECONDS = 10;

/**
 * @typedef {Omit<ProverState, "status"> & { status: ProverState["status"] | "starting" | "seconds", seconds: number }} ProofState
 *
 * @typedef {object} ProofOptions
 * @property {ArrayLike<number>} [start] A tour for the chained run to start from. The result is never longer.
 * @property {number} [seconds] Stops the search after this much work. A finished search is checked all the same.
 * @property {number} [recordedRounds] How many rounds of the search to keep for `record`.
 */

/** A first tour by the chained method, then branch and cut, then the check. The clock only decides where it stops. */
export class Proof {
  #instance;
  #question;
  #given;
  #options;
  /** @type {Run | Prover} */
  #stage;
  #slicer = new Slicer(SLICE_MILLISECONDS);
  #seconds = 0;

  /**
   * @param {Cities} given
   * @param {Route} route
   * @param {ProofOptions} [options]
   */
  constructor(given, route, options = {}) {
    const started = performance.now();
    const { cities, question } = questionOf(given, route);
    const start = options.start ? orderedTour(cities, options.start, route) : null;
    const iterations = cities.count <= SHORT_RUN.mostCities ? SHORT_RUN.kicksPerCity * cities.count : "auto";
    this.#question = question;
    this.#given = given;
    this.#options = options;
    this.#instance = new Instance(cities);
    try {
      this.#stage = this.#instance.startRun({ ...REFERENCE_SCRIPT.settings, ...question, iterations }, { start });
    } catch (error) {
      this.#instance.free();
      throw error;
    }
    this.#seconds = (performance.now() - started) / 1000;
  }

  /**
   * Works for about this long, or to the end.
   * @returns {boolean} Whether it has ended.
   */
  advance(milliseconds = Number.POSITIVE_INFINITY) {
    const [started, before] = [performance.now(), this.#seconds];
    while (["starting", "searching", "checking"].includes(this.state().status)) {
      if (performance.now() - started >= milliseconds) return false;
      this.#advanceOneSlice();
      this.#seconds = before + (performance.now() - started) / 1000;
    }
    return true;
  }

  #advanceOneSlice() {
    const stage = this.#stage;
    if (stage instanceof Prover) {
      // The solver's slices differ a thousandfold in length, so the clock is read after each.
      const until = performance.now() + SLICE_MILLISECONDS;
      while (!stage.advance(1) && performance.now() < until);
      return;
    }
    this.#slicer.run(Number.POSITIVE_INFINITY, (count) => stage.advance(count));
    if (stage.state().stop || this.#hasUsed(FIRST_TOUR_SHARE)) this.#prover();
  }

  /** @param {number} share Of the time limit. */
  #hasUsed(share) {
    return this.#seconds >= share * (this.#options.seconds ?? Number.POSITIVE_INFINITY);
  }

  /** Ends the chained run if it is still going, and starts the search from its best tour. */
  #prover() {
    const stage = this.#stage;
    if (stage instanceof Prover) return stage;
    const start = stage.bestTour();
    stage.free();
    const prover = new Prover(this.#instance, this.#question, start, this.#options.recordedRounds ?? 0);
    this.#stage = prover;
    return prover;
  }

  /** @returns {ProofState} */
  state() {
    const seconds = this.#seconds;
    if (!(this.#stage instanceof Prover)) {
      return { status: "starting", tour: null, length: null, bound: 0, nodes: 0, cuts: 0, seconds };
    }
    const state = { ...this.#stage.state(), seconds };
    return state.status === "searching" && this.#hasUsed(1) ? { ...state, status: "seconds" } : state;
  }

  /** @returns {ProofResult} What it has reached. If it has not ended, that counts as an interruption. */
  result() {
    this.#prover();
    const { status, tour, length, bound, nodes, cuts } = this.state();
    const stop = status === "starting" || status === "searching" || status === "checking" ? "interrupted" : status;
    const found = { cities: this.#given.count, length, tour: tour && countedFromOne(tour), bound };
    return {
      ...found,
      proved: stop === "proved",
      nodes,
      cuts,
      seconds: this.#seconds,
      stop,
      ...whichCosts(this.#given),
    };
  }

  /** Null until it is proved. */
  certificate() {
    return this.#stage instanceof Prover ? this.#stage.certificate() : null;
  }

  /** The rounds of the search so far. Null until the search begins. */
  record() {
    return this.#stage instanceof Prover ? this.#stage.record() : null;
  }

  free() {
    this.#stage.free();
    this.#instance.free();
  }
}
