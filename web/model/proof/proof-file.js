/** @import { Certificate, Cut, ProofStep } from "../../../wasm/proof.js" */
/** @import { Cities, Route } from "../../../wasm/types.js" */
/** @import { ProofResult } from "./result.js" */
import { checkProof, Instance, withFreed } from "../../../wasm/engine.js";
import { refusal } from "../../../wasm/input-error.js";
import { countedFromOne } from "../cities/measure.js";
import { CLOSED, isOpen } from "../cities/route.js";
import { questionOf } from "./question.js";

/**
 * A saved proof, as JSON. It holds no distances, and its cities, nodes and cuts all count from 1.
 * engine/recocido/proof/certificate.hpp states the rules that it must obey.
 *
 * - `cities`, `route`, `first` and `last` say what it is about. `tour` and `length` are null if there is no tour.
 * - `claim` is the length in the engine's whole units, as text.
 * - Each of `cuts` has a `kind` and `sets` of nodes, the handle first. Node c is city c. The place that joins an open
 *   route's ends comes next, and then, on one-way costs, each place's exit.
 * - `steps` is the tree in preorder: a `branch` with its `edge`, or a `narrow` or `leaf` with `nodeDuals`, `cuts` and
 *   `cutDuals`. Duals are whole numbers of 2^-20 units, in one string.
 */

const PROOF_FILE = { format: "recocido-proof", version: 1 };

/** @typedef {{ cities: number, route: Route, length: number | null, tour: number[], certificate: Certificate }} SavedProof */

/**
 * A closed route's first stop only says where its list begins, so it is no part of a proof.
 * @param {Route} given
 * @returns {Route}
 */
const provedRoute = (given) => (isOpen(given) ? { route: "open", first: given.first, last: given.last } : CLOSED);

/**
 * @param {ProofResult} result
 * @param {Route} route
 * @param {Certificate} certificate
 */
export function writeProof({ cities, length, tour }, route, { claim, cuts, steps }) {
  const head = { ...PROOF_FILE, cities, ...provedRoute(route), length, tour, claim };
  const cutLines = cuts.map(({ kind, sets }) => JSON.stringify({ kind, sets: sets.map(countedFromOne) }));
  const stepLines = steps.map((step) =>
    JSON.stringify(
      step.kind === "branch"
        ? { ...step, edge: countedFromOne(step.edge) }
        : { ...step, cuts: countedFromOne(step.cuts) },
    ),
  );
  return `${JSON.stringify(head).slice(0, -1)},\n"cuts":[\n${cutLines.join(",\n")}\n],\n"steps":[\n${stepLines.join(",\n")}\n]}\n`;
}

/**
 * @param {string} part
 * @returns {never}
 */
function refusePart(part) {
  throw refusal(`the proof is damaged: ${part} cannot be read`);
}

/**
 * @template T
 * @param {unknown} list
 * @param {string} part
 * @param {(item: Record<string, unknown>, index: number) => T} read
 */
const readEach = (list, part, read) => (Array.isArray(list) ? list.map(read) : refusePart(part));

/**
 * Numbers that count from 1, as indices. Whether they are in range is the checker's business.
 * @param {unknown} list
 * @param {string} part
 */
function readIndices(list, part) {
  return readEach(list, part, (item) =>
    typeof item === "number" && item === (item | 0) ? item - 1 : refusePart(part),
  );
}

/**
 * @param {unknown} text
 * @param {string} part
 * @param {number} [count]
 */
function readDuals(text, part, count) {
  if (typeof text !== "string") refusePart(part);
  const duals = text ? text.split(" ") : [];
  // 38 digits always fit in 128 bits.
  const isRight = duals.every((dual) => /^-?\d{1,38}$/.test(dual)) && duals.length === (count ?? duals.length);
  return isRight ? text : refusePart(part);
}

/** @type {(json: unknown, index: number) => Cut} */
function readCut(json, index) {
  const [{ kind, sets }, part] = [Object(json), `cut ${index + 1}`];
  if (!["subtour", "blossom", "comb"].includes(kind)) refusePart(part);
  return { kind, sets: readEach(sets, part, (set) => readIndices(set, part)) };
}

/** @type {(json: unknown, index: number) => ProofStep} */
function readStep(json, index) {
  const [{ kind, edge, nodeDuals, cuts, cutDuals }, part] = [Object(json), `step ${index + 1}`];
  if (kind === "branch" && edge?.length === 2) return { kind, edge: readIndices(edge, part) };
  if (kind !== "narrow" && kind !== "leaf") refusePart(part);
  const indices = readIndices(cuts, part);
  return {
    kind,
    nodeDuals: readDuals(nodeDuals, part),
    cuts: indices,
    cutDuals: readDuals(cutDuals, part, indices.length),
  };
}

/** @param {string} text */
function parseJson(text) {
  try {
    return Object(JSON.parse(text));
  } catch {
    throw refusal(
      text.includes(PROOF_FILE.format) ? "the proof is damaged, or cut short" : "this is not a saved proof",
    );
  }
}

/**
 * Refuses a text that does not have the form of a proof.
 * @param {string} text
 * @returns {SavedProof}
 */
export function readProof(text) {
  const { format, version, cities, route, first, last, length, tour, claim, cuts, steps } = parseJson(text);
  if (format !== PROOF_FILE.format) throw refusal("this is not a saved proof");
  if (version !== PROOF_FILE.version) throw refusal(`only proofs of version ${PROOF_FILE.version} can be read here`);
  const isEnd = (/** @type {unknown} */ end) => end === "any" || Number.isInteger(end);
  if (!Number.isInteger(cities)) refusePart("the number of cities");
  if (!(["closed", "open"].includes(route) && isEnd(first) && isEnd(last))) refusePart("the route");
  if (length !== null && typeof length !== "number") refusePart("the length");
  if (!(typeof claim === "string" && /^\d{1,19}$/.test(claim) && BigInt(claim) < 2n ** 63n)) refusePart("the claim");
  return {
    cities,
    route: { route, first, last },
    length,
    tour: tour === null ? [] : readIndices(tour, "the tour"),
    certificate: { claim, cuts: readEach(cuts, "the cuts", readCut), steps: readEach(steps, "the steps", readStep) },
  };
}

/** @param {Route} given */
function describeRoute({ route, first, last }) {
  const ends = [first !== "any" && `from city ${first}`, last !== "any" && `to city ${last}`].filter(Boolean);
  return [route === "open" ? "an open route" : "a closed route", ...ends].join(" ");
}

/**
 * Why a saved proof does not hold for these cities and this route, or "" if it does.
 * @param {SavedProof} saved
 * @param {Cities} given
 * @param {Route} route
 */
export function faultInProof(saved, given, route) {
  const { cities, question } = questionOf(given, route);
  const [about, asked] = [saved.route, provedRoute(route)].map(describeRoute);
  const { fault, length } = withFreed(new Instance(cities), (instance) =>
    checkProof(instance, question, saved.tour, saved.certificate),
  );
  if (saved.cities !== cities.count) return `it is about ${saved.cities} cities, and there are ${cities.count}`;
  if (about !== asked) return `it is about ${about}, not ${asked}`;
  const shown = saved.tour.length > 0 ? length : null;
  return (
    fault ||
    (saved.length === shown
      ? ""
      : `it states the length ${saved.length}, but proves ${shown ?? "that there is no tour"}`)
  );
}
