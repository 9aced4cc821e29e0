import type { Method, Stop } from "../../wasm/types.js";

/** What `recocido solve --json` prints. */
export interface Result {
  instance: string;
  cities: number;
  /** The one that the run started with. */
  method: Method;
  seed: number;
  /** Of the best tour. */
  length: number;
  optimum: number | null;
  iterations: number;
  t0: number;
  /** Set-up included. */
  seconds: number;
  stop: Stop | "seconds";
  /** Counted from 1. */
  tour: number[];
  /** Names every setting of the run. Both start with "?". */
  link: string;
  /** The same run, without what the defaults give. */
  shortLink: string;
}
