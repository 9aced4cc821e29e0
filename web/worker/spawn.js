/** @import { WorkerApi } from "./main.js" */
import { wrap } from "comlink";
import "../model/solve/remote-errors.js";

/**
 * The worker's API as the page sees it. Comlink's own type covers only an object's top level, and ours is nested.
 * @template T
 * @typedef {{ [K in keyof T]: T[K] extends (...args: infer A) => infer R ? (...args: A) => Promise<Awaited<R>> : Remote<T[K]> }} Remote
 */

/** @type {string | undefined} */
let scriptUrl;

/** Returns the worker that early.js started, unless it has failed or been taken already, and otherwise a new one. */
function takeWorker() {
  const block = /** @type {HTMLElement & { early?: Worker }} */ (document.getElementById("worker"));
  const { early } = block;
  block.early = undefined;
  if (early) return early;
  scriptUrl ??= URL.createObjectURL(new Blob([block.textContent], { type: "text/javascript" }));
  return new Worker(scriptUrl);
}

/** A worker with an engine in it, seen from the page. */
export class EngineThread {
  #worker;
  #api;
  #ready;
  /** @type {Set<(error: Error) => void>} */
  #waiting = new Set();
  /** @type {Error | null} */
  #failure = null;
  ended = false;

  /** @param {(error: Error) => void} [onCrash] */
  constructor(onCrash) {
    this.#worker = takeWorker();
    this.#api = /** @type {Remote<WorkerApi>} */ (/** @type {unknown} */ (wrap(this.#worker)));
    this.#ready = this.#api.loadEngine();
    // A failure to load is reported by the next `call`, so it is not an unhandled rejection.
    this.#ready.catch(() => {});
    this.#worker.onerror = (event) => {
      const error = new Error(event.message || "the worker failed");
      this.#fail(error);
      onCrash?.(error);
    };
  }

  /**
   * Calls the worker once its engine is loaded. Rejects if the worker fails or is terminated meanwhile.
   * @template T
   * @param {(api: Remote<WorkerApi>) => Promise<T>} work
   * @returns {Promise<T>}
   */
  call(work) {
    return new Promise((resolve, reject) => {
      if (this.#failure) return reject(this.#failure);
      this.#waiting.add(reject);
      this.#ready
        .then(() => work(this.#api))
        .then(resolve, reject)
        .finally(() => this.#waiting.delete(reject));
    });
  }

  /** The only way to interrupt the engine, and to get its memory back. */
  terminate() {
    this.ended = true;
    this.#worker.terminate();
    this.#fail(new DOMException("the worker was terminated", "AbortError"));
  }

  /** @param {Error} error */
  #fail(error) {
    this.#failure ??= error;
    for (const reject of this.#waiting) reject(error);
    this.#waiting.clear();
  }
}

/**
 * Starts a worker for `work`, and terminates it afterwards.
 * @template T
 * @param {(thread: EngineThread) => Promise<T>} work
 */
export async function withThread(work) {
  const thread = new EngineThread();
  try {
    return await work(thread);
  } finally {
    thread.terminate();
  }
}
