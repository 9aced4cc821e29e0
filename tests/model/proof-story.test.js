import assert from "node:assert/strict";
import { test } from "node:test";
import { sum } from "d3-array";
import { withFreed } from "../../wasm/engine.js";
import { readInstance } from "../../web/api/main.js";
import { namedProblem, problemOf } from "../../web/model/cities/problem.js";
import { CLOSED } from "../../web/model/cities/route.js";
import { enclose } from "../../web/model/drawing/regions.js";
import { makeFormatter } from "../../web/model/format/formatter.js";
import { Proof } from "../../web/model/proof/proof.js";
import { crosses, JOINT, RECORDED_ROUNDS, storyOf } from "../../web/model/proof/story.js";
import { wordsOf } from "../../web/model/proof/story-words.js";
import { ownRuns, specOf } from "./path-support.js";
import { seeded } from "./route-support.js";

const OPEN = { ...CLOSED, route: "open" };
const named = (name, layout = 1) => namedProblem(name, layout, () => null).cities;
const fromRows = async (rows, options) =>
  (await readInstance(rows.map((row) => row.join(" ")).join("\n"), { format: "matrix", ...options })).cities;

function prove(cities, route = CLOSED, recordedRounds = RECORDED_ROUNDS) {
  return withFreed(new Proof(cities, route, { recordedRounds }), (proof) => {
    proof.advance();
    const [record, state] = [proof.record(), proof.state()];
    return { record, state, story: storyOf(record, state) };
  });
}

/** What each step says, by its kind. */
function said({ story, state }, language = "en") {
  const telling = { story, state, formatter: makeFormatter(language), writeLength: String, nameEdge: String };
  return Object.fromEntries(story.steps.map(({ kind }, i) => [kind, wordsOf(i, telling).parts.join("")]));
}

/** Holds each step's picture and numbers to what its words claim. */
function assertTrue({ story, state }, count, route = CLOSED) {
  const stops = [...state.tour, ...(route.route === "open" ? [JOINT] : [])];
  const tour = stops.map((from, i) => ({ from, to: stops[(i + 1) % stops.length] }));
  let before = 0;
  for (const { kind, bound, edges, sets, crossings, edge } of story.steps.slice(1)) {
    assert.ok(bound >= before && bound <= state.length, `${kind}: ${before}, ${bound}, ${state.length}`);
    before = bound;
    for (let city = 0; edges && city < count; city++) {
      const [out, into] = ["from", "to"].map((end) => sum(edges, (each) => (each[end] === city ? each.value : 0)));
      assert.ok(Math.abs(out + into - 2) < 1e-4 && (!story.isDirected || Math.abs(out - 1) < 1e-4), kind);
    }
    if (kind === "branch") assert.ok(edge.value > 0 && edge.value < 1);
    if (!sets) continue;
    if (kind === "odd") {
      const leaving = edges.filter((each) => crosses(each, sets[0]));
      assert.ok(leaving.length % 2 === 1 && leaving.every(({ value }) => value > 1 - 1e-4));
      assert.equal(Math.round(crossings[0]), leaving.length);
      assert.equal(tour.filter((each) => crosses(each, sets[0])).length % 2, 0);
      continue;
    }
    const needed = kind === "comb" ? 3 * (sets.length - 1) + 1 : 2;
    assert.ok(!sets.flat().includes(JOINT));
    assert.ok(sum(sets, (set) => tour.filter((each) => crosses(each, set)).length) >= needed, kind);
    if (edges) assert.equal(sum(crossings) < needed - 1e-4, kind !== "cut", `${kind}: ${crossings}`);
  }
  assert.equal(before, state.length);
  for (const language of ["en", "es"])
    assert.doesNotMatch(Object.values(said({ story, state }, language)).join(), /[{}*]|undefined|NaN|Infinity/);
}

test("the scene's annealer finds the optimum of 40 cities, and the proof shows an island, an odd outline and a branch", () => {
  const { cities } = problemOf(specOf("proof"), () => null);
  const proof = prove(cities);
  const { record, state, story } = proof;
  assert.deepEqual([cities.count, state.status, ownRuns("proof")[0].length], [40, "proved", state.length]);
  assertTrue(proof, 40);
  const words = said(proof);
  assert.ok(story.steps.length <= 10);
  assert.ok(words.relax.endsWith(`its best answer: ${record.rounds[0].branchBound}.`));
  assert.match(words.island, /these \d cities form an island.*never does/);
  assert.match(words.odd, /crosses the outline 3 times.*even.*drop one of these edges, or cross somewhere else/);
  assert.match(words.branch, /uses (½|0\.\d+) of the edge/);
  assert.match(words.sides, /all are closed/);
  assert.match(words.end, /the optimum, on the distances as we round them.*in integers[^.]*\.$/);
  const atRoot = record.rounds.filter(({ decisions }) => decisions.length === 0);
  assert.equal(
    sum(story.steps, ({ cuts }) => cuts),
    sum(atRoot, ({ cutCount }) => cutCount),
  );
});

test("every story is true to its proof, on round trips, open routes and one-way costs", async () => {
  const random = seeded(26);
  const seen = new Set();
  for (let trial = 1; trial <= 60; trial++) {
    const count = trial < 5 ? trial : 30;
    const costs = () =>
      Array.from({ length: count }, (_, a) => Array.from({ length: count }, (_, b) => (a === b ? 0 : 1 + random(500))));
    const cities = trial > 4 && trial % 3 === 0 ? await fromRows(costs()) : named(`random-${count}`, trial);
    const route = trial % 2 ? CLOSED : OPEN;
    const proof = prove(cities, route);
    if (count > 2) assertTrue(proof, count, route);
    assert.equal("branch" in said(proof), proof.state.nodes > 1);
    const sort = proof.story.isDirected ? "one-way" : route.route;
    for (const { kind, sets } of proof.story.steps) if (sets) seen.add(`${sort} ${kind}`);
  }
  for (const kind of ["closed island", "open island", "one-way island", "closed odd", "open odd"])
    assert.ok(seen.has(kind), kind);
});

test("a comb that parity alone does not explain is shown whole, with its crossings", () => {
  const [closed, open] = [prove(named("random-40", 123)), prove(named("random-40", 6), OPEN)];
  assertTrue(closed, 40);
  assertTrue(open, 40, OPEN);
  assert.match(said(closed).comb, /3½\s\+\s2\s\+\s2\s\+\s2 = 9½ times.*at least 10 times/);
  assert.match(said(open).comb, /at least 10 times/);
});

test("a proof that is cut short claims nothing, and an abridged record says that it is", () => {
  const { record, state } = prove(named("europe"));
  const rounds = record.rounds.slice(0, 2);
  const stopped = { ...state, status: "searching", bound: rounds[1].bound };
  const words = said({ story: storyOf({ ...record, rounds }, stopped), state: stopped });
  assert.deepEqual(Object.keys(words), ["tour", "relax", "island", "cut", "end"]);
  assert.match(words.end, /^The proof stopped before its end\. So nothing is proved/);
  assert.deepEqual(
    storyOf(null, { ...stopped, status: "starting" }).steps.map(({ kind }) => kind),
    ["end"],
  );
  assert.equal(storyOf({ ...record, rounds, roundsLeftOut: 1 }, state).isAbridged, true);
});

test("where no route avoids the missing roads, the story ends by saying so", async () => {
  // Two triangles with one road between them, which a round trip would need twice.
  const isRoad = (a, b) => a < 3 === b < 3 || (a + b === 5 && a * b === 6);
  const cities = [0, 1, 2, 3, 4, 5];
  const proof = prove(
    await fromRows(
      cities.map((a) => cities.map((b) => (a === b ? 0 : isRoad(a, b) ? 7 : "inf"))),
      { gaps: "forbid" },
    ),
  );
  const words = said(proof);
  assert.match(words.tour, /^We found no route/);
  assert.match(words.cut, /no answer at all/);
  assert.doesNotMatch(words.cut, /does cross it/);
  assert.match(words.end, /no route avoids the missing roads/);
});

test("a set is outlined by its hull only if that holds no other city", () => {
  const corners = [
    [0, 0],
    [4, 0],
    [4, 4],
    [0, 4],
  ];
  assert.deepEqual(enclose([...corners, [1, 2]], [[5, 2]]).toSorted(), corners.toSorted());
  assert.deepEqual(enclose(corners, [[1, 2]]), []);
});
