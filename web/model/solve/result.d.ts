import type { Method, Stop } from "../../../wasm/types.js";

/** What `recocido solve --json` prints. */
export interface Result {
  instance: string;
  cities: number;
  /** The one that the run started with. */
  method: Method;
  seed: number;
  /** Of the best tour. */
  length: number;
  /** Null for an open route. */
  optimum: number | null;
  iterations: number;
  t0: number;
  /** Set-up included. */
  seconds: number;
  /** Only the command line gives "interrupted", after Ctrl+C. */
  stop: Stop | "seconds" | "interrupted";
  /** Counted from 1, and from the first stop. */
  tour: number[];
  /**
   * Where the matrix was asymmetric: the tour in its direction of travel, on the matrix as given. It repeats `length`
   * and `tour`, unless the matrix was symmetrized.
   */
  directed?: { length: number; tour: number[] };
  /**
   * Where the tour has legs with no road: the cities that each passes through. They follow `directed`, if it is there.
   */
  detours?: { from: number; to: number; via: number[] }[];
  /** Names every setting of the run. Both start with "?". */
  link: string;
  /** The same run, without what the defaults give. */
  shortLink: string;
}
