import type { Method } from "../../../wasm/types.js";

export interface LandscapeReport {
  cities: number;
  method: Method;
  /** How many there are, counting a tour and its reverse as one. */
  tours: number;
  /** Every tour with no strictly shorter neighbour, shortest first. */
  minima: { length: number; tour: number[] }[];
  /** The minima that can be left only by a climb, one for each level floor, shortest first. */
  valleys: {
    length: number;
    tour: number[];
    /** The least length that some way to an earlier valley never exceeds. Like the next two, null for the first. */
    barrier: number | null;
    /** `barrier` less `length`. */
    climb: number | null;
    /** The index of the first valley that can be reached without going above `barrier`. */
    joins: number | null;
  }[];
}
