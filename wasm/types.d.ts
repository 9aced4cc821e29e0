/** The plain values that pass to and from the engine. Cities count from 0, and lengths are in the user's units. */

export type Method = "reversal" | "merit" | "chained" | "swap" | "insertion" | "local-merit" | "neighbour" | "custom";
export type FormulaKey = "heat" | "accept" | "merit" | "move";
/** What to do where a matrix gives two costs for one pair. "keep" leaves them as one-way costs. */
export type Symmetrize = "refuse" | "mean" | "min" | "max" | "keep";
export type Pattern = "random" | "clusters" | "circle" | "grid" | "oneway";
export type Stop = "trivial" | "frozen" | "stale" | "budget" | "iterations" | "too-hot" | "fault";

export interface Cities {
  name: string;
  /** "plane", "sphere", "matrix", or a TSPLIB distance type such as "EUC_2D". */
  metric: string;
  count: number;
  /** x, y (and z, for a 3D metric) of each city; longitude first on a sphere. For a matrix, an optional drawing. */
  coordinates?: Float64Array;
  /** A matrix's entries below the diagonal, row by row. With `oneWay`, every entry, row by row. */
  weights?: Float64Array;
  /** Whether this is a matrix of one-way costs, from the row's city to the column's. Its diagonal is ignored. */
  oneWay?: boolean;
  /** The engine ignores these. */
  names?: string[];
  /** A file's other columns, with a cell of text for each city. No link or run file holds them. */
  columns?: { label: string; cells: string[] }[];
  /** What a file calls its costs, and their unit if that is certain. No link or run file holds it. */
  measure?: { label: string; unit?: "s" | "m" };
  roads?: Roads;
  /** A generated town's one-way streets, for drawing: x, y of where each begins, then x, y of where it ends. */
  streets?: Float64Array;
}

/** A matrix as it was given, where `weights` had to differ from it. */
export interface Roads {
  /** Row by row, with Infinity where there is no road. */
  costs: Float64Array;
  gaps: "detour" | "forbid";
  /** Whether any pair costs more one way than the other. Unless the cities are `oneWay` too, they were symmetrized. */
  oneWay: boolean;
  /** On `oneWay` cities: the weight of each leg that cannot be travelled, if there is any. */
  penalty?: number;
}

/** Its ends count from 1, as in a link. */
export interface Route {
  route: "closed" | "open";
  first: number | "any";
  last: number | "any";
}

export interface RunSettings extends Route {
  method: Method;
  seed: number;
  rules: "refined" | "printed";
  guide: "merit" | "uniform";
  cooling: "geometric" | "lundy-mees";
  alpha: number | "auto";
  beta: number;
  t0: number | "auto";
  tau: number;
  iterations: number | "auto";
  patience: number | "auto";
  passes: number;
  k: number;
  budget: number | "off";
  focus: number;
  tuning: number;
  /** Formulas, each empty for the built-in rule, and a number that they may use. */
  heat: string;
  accept: string;
  merit: string;
  move: string;
  p: number;
}

/** Places are as on the drawing: longitude and latitude for geographic cities. */
export type CityEdit =
  | { kind: "add"; x: number; y: number }
  | { kind: "move"; city: number; x: number; y: number }
  | { kind: "remove"; city: number };

export type Intervention =
  | CityEdit
  | { kind: "switch"; method: Method }
  | { kind: "hold"; temperature: number }
  | { kind: "release" | "quench" | "reheat" };

/** An intervention made once the run had done `at` iterations. */
export type RunEvent = Intervention & { at: number };

export interface RunState {
  iteration: number;
  length: number;
  bestLength: number;
  temperature: number;
  /** Accepted moves that changed the length, and those of them that went uphill. */
  changes: number;
  climbs: number;
  held: boolean;
  /** The α or β in use, and the NC of the latest method that had one, with `auto` and `budget` worked out. */
  coolingRate: number;
  patience: number;
  /** The run's starting temperature, and that of the method now in charge. */
  t0: number;
  methodT0: number;
  method: Method;
  stop: Stop | null;
  /** With the stop "fault": which formula gave no number, at which step, and from which values. */
  fault?: { phrase: { en: string }; values?: Record<string, string | number> };
  /** The schedule is too slow ever to cool the run, which may then stop as "too-hot". */
  neverCools: boolean;
  eventsApplied: number;
  /** For merit-guided; `window` is the paper's L. */
  schedule: { pass: number; stale: number; window: number; k: number } | null;
}

/** Edges are pairs of cities, one after another. */
export interface Exchange {
  removed: Int32Array;
  added: Int32Array;
  removedLength: number;
  addedLength: number;
  /** On one-way costs, the part of `delta` from edges that stay but are now travelled backwards. */
  turning: number;
  delta: number;
}

export interface Step {
  iteration: number;
  /** "idle" is a proposal that cannot be made, or changes no edge. "compound" is several actions of a custom move. */
  kind: "block" | "swap" | "insertion" | "compound" | "idle" | "kick" | "build";
  /** The cities reversed or moved. */
  block: Int32Array;
  move: Exchange;
  repair: Exchange;
  delta: number;
  temperature: number;
  probability: number;
  draw: number | null;
  accepted: boolean;
}

/** Where a merit-guided run stands between two iterations. An epoch is a stretch of the run with one value of L. */
export interface Epoch {
  pass: number;
  /** Counted from 1 in each pass. */
  number: number;
  /** Passes in a row that found no better tour. */
  stale: number;
  /** The paper's L and K. */
  window: number;
  k: number;
  /** Failures in a row. One more than the limit, nK/L, ends the epoch. */
  failures: number;
  failureLimit: number;
  /** Whether this pass began by going back to T0. */
  reheated: boolean;
}

export interface Counters {
  /** Iterations in a row that left the length unchanged. The chained method does not count them. */
  failures: number;
  /** For merit-guided. */
  epoch: Epoch | null;
}

/** The number of cities in a merit-guided iteration's block, and the schedule on either side of that iteration. */
export interface MeritChoice {
  size: number;
  before: Epoch;
  after: Epoch;
}

/** The numbers behind one merit-guided iteration. Lists go by position in `tour`, and edge i leaves position i. */
export interface MeritInspection {
  /** As it was before the iteration. An open route is closed through a dummy city, which comes first, as -1. */
  tour: Int32Array;
  epoch: Epoch;
  /** S: the sum of the distances from all other cities to each position's. */
  sums: Float64Array;
  sumsAreEstimated: boolean;
  /** NaN for an edge of the dummy city. */
  distances: Float64Array;
  /** OM of each edge, VM of each position, and each position's chance of starting the block. */
  merits: Float64Array;
  windowMerits: Float64Array;
  chances: Float64Array;
  /** By city, row by row, with NaN on the diagonal. They are empty above 16 cities. */
  distanceMatrix: Float64Array;
  meritMatrix: Float64Array;
  /** The position that the roulette gave. If it is null, the numbers are those for the iteration still to come. */
  start: number | null;
}

/** Merit-guided's L over a run, up to the iteration `until`. From 128 cities up, it leaves out some of the epochs. */
export interface Stairs {
  /** L became `windows[i]` after `iterations[i]`. It is 0 while another method is in charge. */
  iterations: Float64Array;
  windows: Int32Array;
  /** The iterations after which a pass began, and those of them at which T went back to T0. */
  passes: Float64Array;
  reheats: Float64Array;
  until: number;
}

/** Edges as pairs of cities, and the share of recent iterations that each spent in the tour. */
export interface Exposure {
  edges: Int32Array;
  shares: Float32Array;
}

export interface Valley {
  /** Of its shortest tour. */
  length: number;
  tour: Int32Array;
  /** The barrier: the least length that some way to an earlier valley never exceeds. Null for the first valley. */
  pass: number | null;
  /** `pass` less `length`. */
  climb: number | null;
  /** The first valley that can be reached without going above `pass`. */
  joins: number | null;
}

export interface Relief {
  tours: number;
  longest: number;
  /** Shortest first. */
  valleys: Valley[];
}

/** Shortest first, and one tour after another. Where all distances tie, every tour is among them. */
export interface DeadEnds {
  lengths: Float64Array;
  tours: Uint8Array;
  valleys: Int32Array;
}

export interface TsplibFile {
  cities: Cities;
  /** One to a city, or none. */
  names: string[];
  leftOut: string[];
  unequalPairs: number;
  /** The matrix as given, row by row, if it has unequal pairs and was folded. */
  unfolded: Float64Array;
  /** The cells that hold the mark for no road, each as from × count + to. Their weights are 0. */
  gaps: Int32Array;
}
