/** What bindings.cpp and proof.cpp export. Only engine.js uses it. */

import type { Certificate, ProverHandle, Question } from "./proof.js";
import type {
  Cities,
  Counters,
  DeadEnds,
  Exposure,
  FormulaKey,
  MeritChoice,
  MeritInspection,
  Method,
  Pattern,
  Relief,
  Route,
  RunEvent,
  RunSettings,
  RunState,
  Stairs,
  Step,
  Symmetrize,
  TsplibFile,
} from "./types.js";

export type Outcome<T> =
  { value: T } | { pattern: string; values: string[]; place?: { at: number; length: number } } | { outOfMemory: true };

export interface Handle {
  delete(): void;
}

export interface InstanceHandle extends Handle {
  drawing(): Outcome<Float64Array>;
  length(tour: ArrayLike<number>, open: boolean): Outcome<number>;
  arrange(tour: ArrayLike<number>, route: Route): Outcome<Int32Array>;
  legs(tour: ArrayLike<number>): Outcome<Float64Array>;
  edgeMerits(tour: ArrayLike<number>, settings: RunSettings): Outcome<Float64Array>;
}

export interface RunHandle extends Handle {
  copy(): Outcome<RunHandle>;
  advance(count: number): Outcome<boolean>;
  throwIfFault(): Outcome<void>;
  record(count: number): Outcome<Float64Array>;
  rescript(events: RunEvent[]): Outcome<void>;
  iterationsToMove(uphill: boolean, limit: number): Outcome<number | null>;
  state(): Outcome<RunState>;
  step(): Outcome<Step | null>;
  choice(): Outcome<MeritChoice | null>;
  counters(): Outcome<Counters>;
  inspectMerit(): Outcome<MeritInspection | null>;
  stairs(): Outcome<Stairs>;
  cutChances(): Outcome<Float64Array | null>;
  expose(on: boolean): Outcome<void>;
  exposure(faintest: number): Outcome<Exposure>;
  tour(): Outcome<Int32Array>;
  bestTour(): Outcome<Int32Array>;
}

export interface BoundHandle extends Handle {
  advance(rounds: number): Outcome<{ bound: number; done: boolean }>;
}

export interface LandscapeHandle extends Handle {
  relief(): Outcome<Relief>;
  deadEnds(): Outcome<DeadEnds>;
  valleyOf(tour: ArrayLike<number>): Outcome<number>;
  boltzmann(temperature: number): Outcome<Float64Array>;
  countVisits(run: RunHandle, count: number): Outcome<Float64Array>;
}

export interface Module {
  readTsplib(
    size: number,
    fill: (memory: Int8Array) => void,
    symmetrize: Symmetrize,
    noRoad: string,
  ): Outcome<TsplibFile>;
  readTsplibTour(text: Uint8Array | string, count: number): Outcome<Int32Array>;
  foldMatrix(
    full: Float64Array,
    count: number,
    symmetrize: Symmetrize,
  ): Outcome<{ weights: Float64Array; unequalPairs: number }>;
  priceDetours(full: Float64Array, count: number, onProgress: (share: number) => void): Outcome<Float64Array>;
  findDetours(full: Float64Array, count: number, pairs: number[]): Outcome<Int32Array[]>;
  generate(pattern: Pattern, count: number, layout: number): Outcome<Cities>;
  checksum(cities: Cities): Outcome<string>;
  edit(cities: Cities, events: RunEvent[]): Outcome<Cities>;
  createInstance(cities: Cities): Outcome<InstanceHandle>;
  createRun(
    instance: InstanceHandle,
    settings: RunSettings,
    start: ArrayLike<number> | null,
    events: RunEvent[],
    onProgress: (share: number) => unknown,
  ): Outcome<RunHandle>;
  createLandscape(instance: InstanceHandle, method: Method): Outcome<LandscapeHandle>;
  createBound(instance: InstanceHandle, route: Partial<Route>): Outcome<BoundHandle>;
  createProver(
    instance: InstanceHandle,
    question: Question,
    start: ArrayLike<number>,
    recordedRounds: number,
  ): Outcome<ProverHandle>;
  checkProof(
    instance: InstanceHandle,
    question: Question,
    tour: ArrayLike<number>,
    certificate: Certificate,
  ): Outcome<{ fault: string; length: number }>;
  checkFormula(key: FormulaKey, text: string): Outcome<void>;
  evaluateFormula(
    key: FormulaKey,
    text: string,
    variables: Record<string, number>,
    name: string,
    xs: ArrayLike<number>,
  ): Outcome<Float64Array>;
  exposureMemory(cities: number, iteration: number): number;
  memoryBytes(): number;
}

/** The WebAssembly, gzipped, in Base64. */
export const packedBinary: string;
export const binarySize: number;
export function createModule(options: { wasmBinary: Uint8Array }): Promise<Module>;
/** Turns `options` into the module. What it returns depends on the version of Emscripten. */
export function createModuleSync<T extends { wasmBinary: Uint8Array }>(options: T): asserts options is T & Module;
