/** What `prove` found. It is about the distances as the engine rounds them, and on one-way costs, the costs as given. */
export interface ProofResult {
  cities: number;
  /** That of `tour`. Both are null if no tour is known that avoids the missing roads. */
  length: number | null;
  /** The shortest tour known, counted from 1, in the order of travel. */
  tour: number[] | null;
  /** No tour is shorter. It equals `length` once that is proved, and so is null if there is no tour. */
  bound: number | null;
  /** The checker has passed the proof that `tour` is optimal, or that there is no tour. */
  proved: boolean;
  /** The nodes of the search tree. */
  nodes: number;
  cuts: number;
  seconds: number;
  /** Why it ended. "stalled" means that rounding errors stopped the search, and "rejected" that its proof was faulty. */
  stop: "proved" | "seconds" | "interrupted" | "memory" | "stalled" | "rejected";
  /** Present on one-way costs, as "one-way, as given". */
  costs?: string;
}
