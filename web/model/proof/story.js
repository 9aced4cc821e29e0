/** @import { Cut, ProofRecord, ProofRound } from "../../../wasm/proof.js" */
/** @import { ProofState } from "./proof.js" */
import { least, range, sum } from "d3-array";

/** Chooses from the record of a proof the few steps that show how it went: one example of each idea, and a count of the rest. */

export const RECORDED_ROUNDS = 400;

/** Stands for the node that joins an open route's two ends. It has no place on the map. */
export const JOINT = -1;

/** An island of about this many cities is the easiest to see. */
const CLEAREST_ISLAND = 5;

/** How many levels of branches are shown. */
const SHOWN_DEPTH = 2;

/**
 * @typedef {{ from: number, to: number, value: number }} Edge Between cities. On one-way costs it leads `from` `to`.
 *
 * A branch's `bound` is infinite if it holds no route. Its `sides` are the tours with its `edge`, and those without.
 * @typedef {{ bound: number, isSplit: boolean, edge?: number[], sides?: Branch[] }} Branch
 *
 * @typedef {object} Step
 * @property {"tour" | "relax" | "island" | "cut" | "islands" | "odd" | "comb" | "combs" | "branch" | "sides" | "end"} kind
 * @property {number | null} bound No tour is shorter, as far as is known by this step.
 * @property {Edge[]} [edges] The relaxed solution. It is absent where the search had no need to finish solving.
 * @property {number[][]} [sets] The cities of an island, of an odd outline, or of a handle and its teeth. Absent if a map
 *   cannot show them.
 * @property {number[]} [crossings] How often the solution crosses the outline of each set.
 * @property {number} [cuts] How many cuts have been added since the step before.
 * @property {Edge} [edge] The edge that is branched on.
 * @property {Branch} [tree]
 *
 * @typedef {object} Story
 * @property {Step[]} steps
 * @property {boolean} isDirected
 * @property {boolean} isAbridged The record left rounds out, so the steps' counts may be too low.
 */

export const isPartial = (/** @type {Edge} */ { value }) => value < 1 - 1e-6;

const isComb = (/** @type {Cut} */ cut) => cut.kind !== "subtour";
const cutsIslands = (/** @type {ProofRound} */ round) => round.outcome === "cuts" && !round.cuts.some(isComb);

/**
 * @param {Edge} edge
 * @param {number[]} set
 */
export const crosses = ({ from, to }, set) => set.includes(from) !== set.includes(to);

/**
 * The round's solution, without the edges that lead from a city's entrance to its own exit.
 * @param {ProofRound} round
 * @param {Int32Array} cityOfNode
 */
function edgesOf({ edges, values }, cityOfNode) {
  return Array.from(values, (value, i) => {
    const [from, to] = citiesOfEdge(edges.subarray(2 * i, 2 * i + 2), cityOfNode);
    return { from, to, value };
  }).filter(({ from, to }) => from !== to);
}

/**
 * Exits are the later nodes, and a road leads from an exit to an entrance.
 * @param {Int32Array} nodes
 * @param {Int32Array} cityOfNode
 */
const citiesOfEdge = (nodes, cityOfNode) => [cityOfNode[Math.max(...nodes)], cityOfNode[Math.min(...nodes)]];

/**
 * The cities on one side of a set's outline: the side without the joint, or else the smaller. It is null if the outline
 * runs between a city's entrance and its exit.
 * @param {ArrayLike<number>} nodes
 * @param {Int32Array} cityOfNode
 */
function citiesOfSet(nodes, cityOfNode) {
  const inside = new Set(Array.from(nodes));
  const [cities, others] = [true, false].map(
    (side) => new Set(cityOfNode.filter((_, node) => inside.has(node) === side)),
  );
  if ([...cities].some((city) => others.has(city))) return null;
  return [...(cities.has(JOINT) || (!others.has(JOINT) && others.size < cities.size) ? others : cities)];
}

/**
 * Whether a comb's teeth are single whole edges, and nothing else leaves its handle. Parity alone then explains its
 * cut, since the teeth are odd in number.
 * @param {number[][]} comb
 * @param {Edge[]} edges
 */
function isOdd([handle, ...teeth], edges) {
  const leaving = edges.filter((edge) => crosses(edge, handle));
  const isTooth = (/** @type {Edge} */ { from, to }) =>
    teeth.some((tooth) => tooth.length === 2 && tooth.includes(from) && tooth.includes(to));
  return (
    teeth.length % 2 === 1 &&
    leaving.length === teeth.length &&
    leaving.every((edge) => !isPartial(edge) && isTooth(edge))
  );
}

/**
 * The sets of the clearest cut of a round, among those that a map can show.
 * @param {ProofRound} round
 * @param {Int32Array} cityOfNode
 */
function clearestCut(round, cityOfNode) {
  const drawable = round.cuts
    .filter((cut) => cutsIslands(round) || isComb(cut))
    .map((cut) => cut.sets.map((nodes) => citiesOfSet(nodes, cityOfNode) ?? []))
    .filter((sets) => sets.every((set) => set.length > 0));
  // An open route's joint in a tooth would turn that tooth inside out.
  const plain = drawable.filter(([, ...teeth]) => new Set(teeth.flat()).size === teeth.flat().length);
  const edges = edgesOf(round, cityOfNode);
  const odd = plain.filter((sets) => isOdd(sets, edges));
  return least(odd.length > 0 ? odd : plain, (sets) => Math.abs(sets.flat().length - CLEAREST_ISLAND));
}

/**
 * @param {ProofRecord | null} record
 * @param {ProofState} state
 * @returns {Story}
 */
export function storyOf(record, state) {
  const { rounds = [], roundsLeftOut = 0, cityOfNode = new Int32Array() } = record ?? {};
  const length = state.length ?? Number.POSITIVE_INFINITY;
  const isProved = state.status === "proved";
  // Until a tour is known, a round's length is a stand-in that only a branch with no route reaches.
  const boundOf = (/** @type {ProofRound} */ round) =>
    round.branchBound >= round.length ? length : Math.min(length, round.branchBound);

  /** @type {(kind: Step["kind"], round: ProofRound, sets?: number[][]) => Step} */
  function stepAt(kind, round, sets) {
    const edges = edgesOf(round, cityOfNode);
    const crossings = sets?.map((set) => sum(edges, (edge) => (crosses(edge, set) ? edge.value : 0)));
    return { kind, bound: boundOf(round), edges: edges.length > 0 ? edges : undefined, sets, crossings };
  }

  /** @type {(path: boolean[], inherited: number) => Branch} */
  function branchAt(path, inherited) {
    const last = rounds.findLast(({ decisions }) => String(decisions.map(({ used }) => used)) === String(path));
    // A side that the search never had to enter was settled by its parent's bound, once a short enough tour was known.
    if (!last) return { bound: isProved ? length : inherited, isSplit: false };
    const [bound, isSplit] = [boundOf(last), last.outcome === "branch"];
    if (!isSplit || path.length === SHOWN_DEPTH) return { bound: isProved ? length : bound, isSplit };
    const sides = [true, false].map((used) => branchAt([...path, used], bound));
    return { bound, isSplit, edge: citiesOfEdge(last.edge, cityOfNode), sides };
  }

  const root = rounds.filter(({ decisions }) => decisions.length === 0);
  const last = root.length - 1;
  const afterIslands = range(last).find((i) => !cutsIslands(root[i])) ?? last;
  /** @type {(from: number, to: number) => number} */
  const cutsIn = (from, to) => sum(root.slice(from, to), ({ cutCount }) => cutCount);

  /** @type {Step[]} */
  const steps = state.status === "starting" ? [] : [{ kind: "tour", bound: null }];
  if (last >= 0) steps.push(stepAt("relax", root[0]));
  if (afterIslands > 0) {
    const sets = clearestCut(root[0], cityOfNode);
    steps.push(stepAt("island", root[0], sets), { ...stepAt("cut", root[1], sets), cuts: cutsIn(0, 1) });
    if (afterIslands > 1) steps.push({ ...stepAt("islands", root[afterIslands]), cuts: cutsIn(1, afterIslands) });
  }
  if (afterIslands < last) {
    const round = root[afterIslands];
    const comb = clearestCut(round, cityOfNode);
    steps.push(
      comb && isOdd(comb, edgesOf(round, cityOfNode)) ? stepAt("odd", round, [comb[0]]) : stepAt("comb", round, comb),
    );
    steps.push({ ...stepAt("combs", root[last]), cuts: cutsIn(afterIslands, last) });
  }
  const bound = isProved ? length : (state.bound ?? length);
  if (root[last]?.outcome === "branch") {
    const [step, tree] = [stepAt("branch", root[last]), branchAt([], 0)];
    const edge = step.edges?.find(({ from, to }) => from === tree.edge?.[0] && to === tree.edge[1]);
    steps.push({ ...step, edge }, { kind: "sides", bound, tree });
  }
  steps.push({ kind: "end", bound });
  return {
    steps,
    isDirected: cityOfNode.indexOf(0) !== cityOfNode.lastIndexOf(0),
    isAbridged: roundsLeftOut > 0,
  };
}
