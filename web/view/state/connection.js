/** @import { CitiesView } from "../../model/cities/cities-view.js" */
/** @import { Frame, News, Order } from "../../worker/player.js" */
import { batch } from "@preact/signals";
import { proxy } from "comlink";
import { EngineThread } from "../../worker/spawn.js";
import { caughtUp, citiesShown, moment, playing, position, setUp } from "./store.js";

/** If the worker has not answered an order after this long, the page offers to cancel. */
const PATIENCE_MILLISECONDS = 600;

/**
 * A paused run goes on sending frames while the worker looks for its end. They keep the numbers already on show, so
 * that the inspector is not drawn again for each.
 * @param {Frame} frame It answers the same order as the last one.
 */
function keepInspected({ iteration, sides: [{ inspection }] }) {
  const shown = moment.value?.iteration === iteration && moment.value.sides[0].inspection?.merit;
  if (shown && inspection?.merit) inspection.merit = shown;
}

/**
 * The connection to the worker that plays the run. One order is in flight at a time and later ones are merged, so rapid
 * input builds no queue. Orders are numbered, so a frame of an earlier run is never shown.
 */
export class Connection {
  #thread;
  #onFailure;
  #onShown;
  /** @type {Order | null} */
  #pending = null;
  #sending = false;
  #revision = 0;
  #runRevision = 0;
  #sourceRevision = 0;
  #shownRevision = -1;
  /** @type {CitiesView | null} */
  #citiesView = null;
  /** @type {ReturnType<typeof setTimeout> | undefined} */
  #watchdog;

  /**
   * @param {(error: unknown) => void} onFailure Called when the worker fails, after which the connection is closed.
   * @param {(frame: Frame) => void} onShown Called with the first frame of a newly ordered run.
   */
  constructor(onFailure, onShown) {
    this.#onFailure = onFailure;
    this.#onShown = onShown;
    this.#thread = new EngineThread((error) => this.#fail(error));
    this.call((api) => api.player.listen(proxy((news) => this.#receive(news)))).catch((error) => this.#fail(error));
  }

  /** @type {EngineThread["call"]} */
  call = (work) => this.#thread.call(work);

  /** @param {Omit<Order, "revision">} changes */
  order(changes) {
    const revision = ++this.#revision;
    if (changes.runs) this.#runRevision = revision;
    if (changes.source) this.#sourceRevision = revision;
    this.#pending = { ...this.#pending, move: undefined, ...changes, revision };
    caughtUp.value = false;
    this.#watchdog ??= this.#watch();
    this.#flush();
  }

  close() {
    clearTimeout(this.#watchdog);
    setUp.value = null;
    this.#thread.terminate();
  }

  async #flush() {
    if (this.#sending) return;
    this.#sending = true;
    try {
      while (this.#pending) {
        const order = this.#pending;
        this.#pending = null;
        await this.call((api) => api.player.order(order));
      }
    } catch (error) {
      this.#fail(error);
    }
    this.#sending = false;
  }

  /** @param {unknown} error */
  #fail(error) {
    if (this.#thread.ended) return;
    this.close();
    this.#onFailure(error);
  }

  #watch() {
    return setTimeout(() => {
      setUp.value ??= { share: null };
    }, PATIENCE_MILLISECONDS);
  }

  /** @param {News} news */
  #receive(news) {
    if (this.#thread.ended) return;
    if ("fault" in news) this.#fail(new Error(news.fault));
    else if ("frame" in news) batch(() => this.#show(news.frame));
    else if (setUp.value) setUp.value = { share: news.progress };
    else this.#watchdog ??= this.#watch();
  }

  /** @param {Frame} frame */
  #show(frame) {
    if (frame.keepsPlaces && frame.citiesView && this.#citiesView) frame.citiesView.places = this.#citiesView.places;
    this.#citiesView = frame.citiesView ?? this.#citiesView;
    if (frame.revision < this.#runRevision || !this.#citiesView) return;
    clearTimeout(this.#watchdog);
    this.#watchdog = undefined;
    setUp.value = null;
    if (this.#shownRevision < this.#sourceRevision) citiesShown.value++;
    if (this.#shownRevision < this.#runRevision) this.#onShown(frame);
    if (this.#shownRevision === frame.revision) keepInspected(frame);
    this.#shownRevision = frame.revision;
    moment.value = { ...frame, citiesView: this.#citiesView };
    document.body.dataset.memory = String(frame.memory);
    if (frame.revision !== this.#revision || frame.busy) return;
    caughtUp.value = true;
    playing.value = frame.playing;
    position.value = frame.iteration;
  }
}
