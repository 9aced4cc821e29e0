/** @import { BoundHandle, Handle, InstanceHandle, LandscapeHandle, Module, Outcome, RunHandle } from "./module.js" */
/** @import { Certificate, ProverHandle, Question } from "./proof.js" */
/** @import { Cities, FormulaKey, Method, Pattern, Route, RunEvent, RunSettings, Symmetrize } from "./types.js" */
import { gunzipSync, strToU8 } from "fflate";
import { binarySize, createModule, createModuleSync, packedBinary } from "#module";
import { InputError, messageOf } from "./input-error.js";

/** @type {Module} */
let module;
/** @type {Promise<void> | undefined} */
let loading;

const gzippedBinary = () => strToU8(atob(packedBinary), true);

/** Unpacks the binary with the platform's own code, which takes a third of the time that a cold script does. */
async function instantiate() {
  const gzipped = new ReadableStream({
    start(stream) {
      stream.enqueue(gzippedBinary());
      stream.close();
    },
  });
  const reader = gzipped.pipeThrough(new DecompressionStream("gzip")).getReader();
  const wasmBinary = new Uint8Array(binarySize);
  for (let filled = 0, part = await reader.read(); !part.done; part = await reader.read()) {
    wasmBinary.set(part.value, filled);
    filled += part.value.length;
  }
  module = await createModule({ wasmBinary });
}

/** Await this once before any other call. Everything else in this file is synchronous. */
export function loadEngine() {
  loading ??= instantiate();
  return loading;
}

/** Loads the engine before it returns. Chrome before 115 forbids this on a page's main thread, but not in a worker. */
export function loadEngineSync() {
  const options = { wasmBinary: gunzipSync(gzippedBinary()) };
  createModuleSync(options);
  module = options;
  loading = Promise.resolve();
}

/**
 * @template T
 * @param {Outcome<T>} outcome
 */
function unwrap(outcome) {
  if ("value" in outcome) return outcome.value;
  if ("outOfMemory" in outcome) throw new RangeError("out of memory");
  throw new InputError({ en: outcome.pattern }, { ...Object.fromEntries(outcome.values.entries()), ...outcome.place });
}

/** @type {FinalizationRegistry<Handle>} */
const forgotten = new FinalizationRegistry((handle) => handle.delete());

/**
 * Owns an engine object. The garbage collector frees it in the end, but cannot see how large it is: call `free` where
 * many are made.
 * @template {Handle} H
 */
class Owner {
  /** @param {H} handle */
  constructor(handle) {
    this.handle = handle;
    forgotten.register(this, handle, this);
  }

  free() {
    if (forgotten.unregister(this)) this.handle.delete();
  }
}

/**
 * Calls `work` with an engine object and then frees it.
 * @template {{ free(): void }} O
 * @template T
 * @param {O} owner
 * @param {(owner: O) => T} work
 */
export function withFreed(owner, work) {
  try {
    return work(owner);
  } finally {
    owner.free();
  }
}

/** @extends {Owner<InstanceHandle>} */
export class Instance extends Owner {
  /** @param {Cities} cities */
  constructor(cities) {
    super(unwrap(module.createInstance(cities)));
  }

  /** x, y of each city: longitude and latitude if geographic, a sketch for a bare matrix. */
  drawing() {
    return unwrap(this.handle.drawing());
  }

  /** @param {ArrayLike<number>} tour */
  length(tour, open = false) {
    return unwrap(this.handle.length(tour, open));
  }

  /**
   * The tour, changed as little as possible to have the route's ends. Ends that these cities lack are refused.
   * @param {ArrayLike<number>} tour
   * @param {Route} route
   */
  arrange(tour, route) {
    return unwrap(this.handle.arrange(tour, route));
  }

  /**
   * The distance from each city of the tour to the next.
   * @param {ArrayLike<number>} tour
   */
  legs(tour) {
    return unwrap(this.handle.legs(tour));
  }

  /**
   * The merit of the edge from each city of the tour to the next, by `settings.merit` or else by the built-in rule. An
   * open route has one edge fewer. A merit that is not a number is NaN.
   * @param {ArrayLike<number>} tour
   * @param {RunSettings} settings
   */
  edgeMerits(tour, settings) {
    return unwrap(this.handle.edgeMerits(tour, settings));
  }

  /**
   * The run keeps what it needs, and may outlive this object.
   * @param {RunSettings} settings
   * @param {{ events?: RunEvent[], start?: ArrayLike<number> | null, onProgress?: (share: number) => unknown }} [options]
   */
  startRun(settings, { events = [], start = null, onProgress = () => {} } = {}) {
    return new Run(unwrap(module.createRun(this.handle, settings, start, events, onProgress)));
  }
}

/**
 * The Held-Karp lower bound on an instance's tours, which rises as it is advanced and is true throughout.
 * @extends {Owner<BoundHandle>}
 */
export class Bound extends Owner {
  /**
   * @param {Instance} instance
   * @param {Partial<Route>} [route]
   */
  constructor(instance, route = {}) {
    super(unwrap(module.createBound(instance.handle, route)));
  }

  /** @param {number} [rounds] To the end, if left out. */
  advance(rounds = 2 ** 31 - 1) {
    return unwrap(this.handle.advance(rounds));
  }
}

/**
 * The contracts are those of engine/recocido/proof/prover.hpp. It keeps what it needs, and may outlive the instance.
 * @extends {Owner<ProverHandle>}
 */
export class Prover extends Owner {
  /**
   * @param {Instance} instance
   * @param {Question} question
   * @param {ArrayLike<number>} start
   * @param {number} recordedRounds
   */
  constructor(instance, question, start, recordedRounds) {
    super(unwrap(module.createProver(instance.handle, question, start, recordedRounds)));
  }

  /**
   * @param {number} slices
   * @returns {boolean} Whether it has ended.
   */
  advance(slices) {
    return unwrap(this.handle.advance(slices));
  }

  state() {
    return unwrap(this.handle.state());
  }

  /** Null until the checker has passed it. */
  certificate() {
    return unwrap(this.handle.certificate());
  }

  record() {
    return unwrap(this.handle.record());
  }
}

/**
 * Checks that a certificate proves this tour optimal, or with an empty tour, that there is none. `fault` is empty if it
 * does, and `length` is then the claim in the user's units.
 * @param {Instance} instance
 * @param {Question} question
 * @param {ArrayLike<number>} tour
 * @param {Certificate} certificate
 */
export function checkProof(instance, question, tour, certificate) {
  return unwrap(module.checkProof(instance.handle, question, tour, certificate));
}

/**
 * The contracts are those of engine/recocido/landscape/landscape.hpp and run/visits.hpp.
 * @extends {Owner<LandscapeHandle>}
 */
export class Landscape extends Owner {
  /**
   * @param {Instance} instance
   * @param {Method} method
   */
  constructor(instance, method) {
    super(unwrap(module.createLandscape(instance.handle, method)));
  }

  relief() {
    return unwrap(this.handle.relief());
  }

  deadEnds() {
    return unwrap(this.handle.deadEnds());
  }

  /** @param {ArrayLike<number>} tour */
  valleyOf(tour) {
    return unwrap(this.handle.valleyOf(tour));
  }

  /** @param {number} temperature */
  boltzmann(temperature) {
    return unwrap(this.handle.boltzmann(temperature));
  }

  /**
   * @param {Run} run
   * @param {number} count
   */
  countVisits(run, count) {
    return unwrap(this.handle.countVisits(run.handle, count));
  }
}

/** The fields of one sample from `Run.record`, in order. */
export const SAMPLE_FIELDS = /** @type {const} */ ([
  "iteration",
  "length",
  "bestLength",
  "temperature",
  "changes",
  "climbs",
]);

/**
 * The contracts are those of engine/recocido/run/run.hpp, history.hpp and inspection.hpp.
 * @extends {Owner<RunHandle>}
 */
export class Run extends Owner {
  copy() {
    return new Run(unwrap(this.handle.copy()));
  }

  /**
   * Throws an InputError if a formula gives no number.
   * @param {number} [count] To the end, if left out.
   * @returns {boolean} False if `onProgress` gave up a set-up by returning true. The run may then only be read.
   */
  advance(count = Number.POSITIVE_INFINITY) {
    return unwrap(this.handle.advance(Math.min(count, Number.MAX_SAFE_INTEGER)));
  }

  /**
   * Advances, explains the last iteration, and returns the history samples passed on the way. If a formula gives no
   * number it does not throw, and the run's state says so.
   * @param {number} count
   */
  record(count) {
    return unwrap(this.handle.record(Math.min(count, Number.MAX_SAFE_INTEGER)));
  }

  /** @param {RunEvent[]} events */
  rescript(events) {
    unwrap(this.handle.rescript(events));
  }

  /**
   * @param {boolean} uphill
   * @param {number} limit
   */
  iterationsToMove(uphill, limit) {
    return unwrap(this.handle.iterationsToMove(uphill, limit));
  }

  throwIfFault() {
    unwrap(this.handle.throwIfFault());
  }

  state() {
    const state = unwrap(this.handle.state());
    try {
      if (state.stop === "fault") this.throwIfFault();
    } catch (error) {
      state.fault = messageOf(error);
    }
    return state;
  }

  step() {
    return unwrap(this.handle.step());
  }

  /** What `step()` leaves out of a merit-guided iteration. Null for any other. */
  choice() {
    return unwrap(this.handle.choice());
  }

  counters() {
    return unwrap(this.handle.counters());
  }

  /** Null unless the merit-guided method is in charge. */
  inspectMerit() {
    return unwrap(this.handle.inspectMerit());
  }

  stairs() {
    return unwrap(this.handle.stairs());
  }

  /** For each leg of `tour()`, the chance that the next proposal takes it out. Null for chained. */
  cutChances() {
    return unwrap(this.handle.cutChances());
  }

  /** @param {boolean} on */
  expose(on) {
    unwrap(this.handle.expose(on));
  }

  /** @param {number} faintest */
  exposure(faintest) {
    return unwrap(this.handle.exposure(faintest));
  }

  tour() {
    return unwrap(this.handle.tour());
  }

  bestTour() {
    return unwrap(this.handle.bestTour());
  }
}

/**
 * @param {Uint8Array | string} text
 * @param {Symmetrize} [symmetrize]
 * @param {string} [noRoad] What a matrix holds where there is no road.
 */
export function readTsplib(text, symmetrize = "refuse", noRoad = "") {
  // A large file is nearly always ASCII, which needs no copy here, since its size in bytes is known.
  const encoder = new TextEncoder();
  const source = typeof text === "string" && /\P{ASCII}/u.test(text) ? encoder.encode(text) : text;
  /** @param {Int8Array} memory */
  function fill({ buffer, byteOffset, length }) {
    const bytes = new Uint8Array(buffer, byteOffset, length);
    if (typeof source === "string") encoder.encodeInto(source, bytes);
    else bytes.set(source);
  }
  return unwrap(module.readTsplib(source.length, fill, symmetrize, noRoad));
}

/**
 * @param {Uint8Array | string} text
 * @param {number} count
 */
export function readTsplibTour(text, count) {
  return unwrap(module.readTsplibTour(text, count));
}

/**
 * With "keep", a matrix that has unequal pairs is only checked, and the result's `weights` is empty.
 * @param {Float64Array} full Row by row.
 * @param {number} count
 * @param {Symmetrize} [symmetrize]
 */
export function foldMatrix(full, count, symmetrize = "refuse") {
  return unwrap(module.foldMatrix(full, count, symmetrize));
}

/**
 * The matrix with each gap priced by the shortest way through other cities, where there is one.
 * @param {Float64Array} full Row by row, with Infinity for a gap.
 * @param {number} count
 * @param {(share: number) => void} [onProgress]
 */
export function priceDetours(full, count, onProgress = () => {}) {
  return unwrap(module.priceDetours(full, count, onProgress));
}

/**
 * The cities that each of those ways passes through.
 * @param {Float64Array} full
 * @param {number} count
 * @param {number[][]} pairs
 */
export function findDetours(full, count, pairs) {
  return unwrap(module.findDetours(full, count, pairs.flat()));
}

/**
 * @param {Pattern} pattern
 * @param {number} count
 * @param {number} layout
 */
export function generate(pattern, count, layout) {
  return unwrap(module.generate(pattern, count, layout));
}

/**
 * A checksum of the cities' data. Cities that are not valid are refused.
 * @param {Cities} cities
 */
export function checksum(cities) {
  return unwrap(module.checksum(cities));
}

/**
 * The cities after the edits among `events`, without their names.
 * @param {Cities} cities
 * @param {RunEvent[]} events
 */
export function editCities(cities, events) {
  return unwrap(module.edit(cities, events));
}

/**
 * Refuses a formula that cannot be read. The error's `values` include `at` and `length`, which mark the place in `text`.
 * @param {FormulaKey} key
 * @param {string} text
 */
export function checkFormula(key, text) {
  unwrap(module.checkFormula(key, text));
}

/**
 * A formula's value as the variable `name` takes each of `xs`. As in a run, heat is at least 0 and a chance is from 0
 * to 1. A value that is not a number is NaN. Empty text stands for the built-in rule.
 * @param {Exclude<FormulaKey, "move">} key
 * @param {string} text
 * @param {Record<string, number>} variables By their names in the formula. One that is left out is 0, but `p` is 1.
 * @param {string} name
 * @param {ArrayLike<number>} xs
 */
export function evaluateFormula(key, text, variables, name, xs) {
  return unwrap(module.evaluateFormula(key, text, variables, name, xs));
}

/**
 * How many iterations back a long exposure has faded to 1/e.
 * @param {number} cities
 * @param {number} iteration
 */
export function exposureMemory(cities, iteration) {
  return module.exposureMemory(cities, iteration);
}

/** The size of the engine's memory, which grows and never shrinks. */
export function memoryBytes() {
  return module.memoryBytes();
}
