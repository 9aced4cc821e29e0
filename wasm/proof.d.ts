/** The plain data of a proof. engine/recocido/proof/certificate.hpp and record.hpp explain it. Nodes count from 0. */

import type { Handle, Outcome } from "./module.js";
import type { Route } from "./types.js";

/** Which tours of an instance a proof is about. */
export interface Question extends Route {
  /** Row by row, 1 where the road from one city to another is forbidden. */
  missing: Uint8Array | null;
}

export interface Cut {
  kind: "subtour" | "blossom" | "comb";
  /** A subtour's one set of nodes, or a handle and then its teeth. */
  sets: ArrayLike<number>[];
}

/** Duals are whole numbers, in units of 2⁻²⁰ of a Length. They need 128 bits, so they are text, with spaces between. */
export type ProofStep =
  | { kind: "branch"; edge: ArrayLike<number> }
  | { kind: "narrow" | "leaf"; nodeDuals: string; cuts: ArrayLike<number>; cutDuals: string };

export interface Certificate {
  /** A Length, as text. */
  claim: string;
  cuts: Cut[];
  steps: ProofStep[];
}

export interface ProverState {
  status: "searching" | "checking" | "proved" | "memory" | "stalled" | "rejected";
  /** The shortest route known, in the order of travel. It and `length` are null while none avoids the missing roads. */
  tour: Int32Array | null;
  length: number | null;
  /** No route is shorter. It is null once the search has shown that there is no route. */
  bound: number | null;
  /** The nodes of the search tree so far, and the cuts. */
  nodes: number;
  cuts: number;
}

/** One relaxation of the search. Lengths are in the user's units. */
export interface ProofRound {
  /** The branch that it belongs to, from the root down. */
  decisions: { edge: Int32Array; used: boolean }[];
  /** The relaxed solution: two nodes for each edge, and one value. */
  edges: Int32Array;
  values: Float64Array;
  branchBound: number;
  bound: number;
  length: number;
  outcome: "cuts" | "branch" | "tour" | "bound" | "infeasible";
  /** The first few of the `cutCount` cuts that were added. */
  cuts: Cut[];
  cutCount: number;
  /** The edge that was branched on, if that is the outcome. */
  edge: Int32Array;
}

export interface ProofRecord {
  /** The city of each node, or -1 for what joins an open route's ends. On one-way costs, each has two nodes. */
  cityOfNode: Int32Array;
  rounds: ProofRound[];
  roundsLeftOut: number;
}

export interface ProverHandle extends Handle {
  advance(slices: number): Outcome<boolean>;
  state(): Outcome<ProverState>;
  certificate(): Outcome<Certificate | null>;
  record(): Outcome<ProofRecord>;
}
