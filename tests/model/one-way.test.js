/** One-way costs, searched as they are given: from the file to the stops, the exports and the links. */
import assert from "node:assert/strict";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import {
  exportText,
  listStops,
  lowerBound,
  namedInstance,
  readInstance,
  replay,
  solve,
  sweep,
  tourLength,
} from "../../web/api/main.js";
import { layOut } from "../../web/model/export/picture.js";
import { METHODS } from "../../web/model/spec/methods.js";
import { differingEdges } from "../../web/model/spec/overlays.js";
import { besideTsplib, readTable, recocido, recocidoJson, scratchFolder } from "../support.js";
import { bruteForce, lengthOn, seeded, withDetours } from "./route-support.js";

const _ = Number.POSITIVE_INFINITY;
const OPEN = { route: "open" };
const ROUTES = [{}, { first: 3 }, OPEN, { ...OPEN, first: 2 }, { ...OPEN, last: 1 }, { ...OPEN, first: 3, last: 2 }];
const CHAINED = { method: "chained", tuning: 2, iterations: 100 };
const OTHER_METHODS = METHODS.filter((method) => method !== "chained" && method !== "custom");

/** The way round A, D, C, B costs 4, and the other way 36. */
const RING = ",A,B,C,D\nA,0,9,9,1\nB,1,0,9,9\nC,9,1,0,9\nD,9,9,1,0\n";

const matrixOf = (count, costOf) =>
  Array.from({ length: count }, (_row, a) => Array.from({ length: count }, (_cell, b) => (a === b ? 0 : costOf(a, b))));

/** Each way to hand over a matrix: its text, and the options that read it. */
const SPELLINGS = [
  (matrix) => [matrix.join("\n").replaceAll("Infinity", "inf"), { format: "matrix" }],
  (matrix) => [JSON.stringify({ code: "Ok", durations: matrix }), {}],
  (matrix) => [
    `TYPE: ATSP\nDIMENSION: ${matrix.length}\nEDGE_WEIGHT_TYPE: EXPLICIT\nEDGE_WEIGHT_FORMAT: FULL_MATRIX\nEDGE_WEIGHT_SECTION\n${matrix
      .flatMap((row, a) => row.map((cost, b) => (a === b ? 9999999 : cost === _ ? -1 : cost)))
      .join(" ")}\nEOF\n`,
    { missing: -1 },
  ],
  (matrix) => [
    `from,to,km\n${matrix.flatMap((row, a) => row.flatMap((cost, b) => (cost === _ ? [] : `${a + 1},${b + 1},${cost}`))).join("\n")}`,
    { oneWay: "yes" },
  ],
];

/** Checks a result, its stops, its exports and its link against `costs`. `matrix` is the same before any detour. */
function assertTrue(instance, result, route, { matrix, costs }) {
  const { length, tour } = result;
  assert.equal(lengthOn(costs, tour, route.route), length);
  assert.deepEqual([tour[0], tour.at(-1)], [route.first ?? tour[0], route.last ?? tour.at(-1)]);
  assert.deepEqual(result.directed, { length, tour });
  assert.equal(tourLength(instance, tour, route), length);

  const stops = listStops(instance, tour, route);
  assert.deepEqual([stops.slice(0, tour.length).map(({ city }) => city), stops.at(-1).total], [tour, length]);
  const legs = stops.slice(1).map(({ city, leg, via }, i) => ({ from: stops[i].city, to: city, via, leg }));
  for (const { from, to, via, leg } of legs) assert.equal(lengthOn(matrix, [from, ...via, to], "open"), leg);
  assert.deepEqual(
    result.detours ?? [],
    legs.filter(({ via }) => via.length > 0).map(({ leg, ...detour }) => detour),
  );

  assert.deepEqual(
    exportText(instance, "csv", tour, route).trimEnd().split("\n").slice(1),
    tour.map((city, i) => `${i + 1},${city},,${legs[i]?.leg ?? ""}`),
  );
  const written = exportText(instance, "tour", tour, route);
  assert.match(written, new RegExp(`Length = ${length}\\b.*TOUR_SECTION\n${tour.join("\n")}\n-1`, "s"));
}

test("seeded matrices with ties, zeros and one-way gaps agree with brute force, from the file to the exports", async () => {
  const seen = new Set();
  for (let seed = 1; seed <= 96; seed++) {
    const below = seeded(seed);
    const [count, range, gapsInTen] = [3 + (seed % 5), [3, 10, 1000][seed % 3], [0, 2, 5][below(3)]];
    const matrix = matrixOf(count, () => (below(10) < gapsInTen ? _ : below(range)));
    // Each half of the matrix gets a road, so that it is neither a triangle nor symmetric.
    [matrix[0][1], matrix[1][0]] = [1, 2];
    const gaps = ["detour", "forbid"][below(2)];
    const costs = gaps === "detour" ? withDetours(matrix) : matrix;
    const [text, options] = SPELLINGS[seed % SPELLINGS.length](matrix);
    const instance = await readInstance(text, { ...options, gaps }).catch((error) => {
      assert.match(error.message, /no road leads from/, text);
      assert.equal(bruteForce(withDetours(matrix), OPEN), _, text);
    });
    if (!instance) continue;
    const saved = await readInstance(exportText(instance, "atsp"));
    assert.deepEqual(saved.cities.weights, instance.cities.weights);
    for (const route of ROUTES) {
      const title = `${gaps} ${JSON.stringify(route)}\n${text}`;
      const cheapest = bruteForce(costs, route);
      seen.add(`${gaps} ${cheapest === _ ? "without" : "with"} a tour`);
      if (cheapest === _) {
        assert.throws(() => solve(instance, { ...CHAINED, ...route }), /no tour was found/, title);
        continue;
      }
      assert.ok(lowerBound(instance, route) <= cheapest, title);
      const best = solve(instance, { ...CHAINED, ...route });
      assert.equal(best.length, cheapest, title);
      assertTrue(instance, best, route, { matrix, costs });
      if (best.detours) seen.add("a detour");
      assert.equal(tourLength(saved, best.tour, route), cheapest, title);
      const replayed = replay(seed % 2 ? best.link : best.shortLink);
      assert.deepEqual([replayed.directed, replayed.detours], [best.directed, best.detours], title);

      // A short run need not find a way round the roads that cannot be travelled.
      if (costs.flat().includes(_)) continue;
      const method = OTHER_METHODS[below(OTHER_METHODS.length)];
      seen.add(method);
      assertTrue(instance, solve(instance, { method, iterations: 200, ...route }), route, { matrix, costs });
    }
  }
  assert.equal(seen.size, 5 + OTHER_METHODS.length, [...seen].join());
});

test("a user's tour is priced, listed and exported in the order given", async () => {
  const ring = await readInstance(RING);
  assert.deepEqual([tourLength(ring, [1, 4, 3, 2]), tourLength(ring, [1, 2, 3, 4]), tourLength(ring)], [4, 36, 36]);
  assert.equal(listStops(ring, [1, 2, 3, 4], OPEN).at(-1).total, 27);
  assert.equal(exportText(ring, "csv", [1, 2, 3, 4]), "order,city,name,leg\n1,1,A,9\n2,2,B,9\n3,3,C,9\n4,4,D,9\n");
  assert.throws(() => tourLength(ring, [1, 2, 3, 4], { ...OPEN, first: 4, last: 1 }), /not the ends asked for/);
  const three = await readInstance("0 1 2\n5 0 3\n2 3 0");
  assert.throws(() => tourLength(three, [1, 2, 3], { ...OPEN, first: 3, last: 1 }), /not the ends asked for/);
  const [line] = sweep(ring, { vary: "focus=2", runs: 2, method: "local-merit" });
  assert.deepEqual([line.lengths, line.directed.lengths], Array(2).fill([4, 4]));
});

test("an edge holds both ways unless the list is one-way, and a dead end leaves only open routes", async () => {
  const chain = "from,to,km\nA,B,1\nB,C,2\nC,D,3\n";
  const [both, one] = [await readInstance(chain), await readInstance(chain, { oneWay: "yes" })];
  assert.deepEqual([both.cities.oneWay, solve(both, CHAINED).length], [undefined, 12]);
  assert.match(one.notes.join(), /only an open route can visit every city.*: B, C, D/);
  assert.deepEqual(solve(one, { ...CHAINED, ...OPEN }).directed, { length: 6, tour: [1, 2, 3, 4] });
  assert.throws(() => tourLength(one, [4, 3, 2, 1], OPEN), /roads that are missing: 3/);
  await assert.rejects(readInstance(`${chain}E,F,1\n`, { oneWay: "yes" }), /no road leads from A .*: E, F$/);
  await assert.rejects(readInstance(RING, { oneWay: "yes" }), /oneWay does not apply/);
  const { status, stderr } = recocido(["solve", "-", "--one-way", "yes", "--method", "chained"], { input: chain });
  assert.deepEqual([status, /missing roads; --route open needs no way back/.test(stderr)], [1, true]);
});

test(".atsp keeps decimals, names and the drawing, of a symmetrized matrix too", async () => {
  const below = seeded(5);
  const durations = matrixOf(6, () => below(100_000) / 70);
  const sources = durations.map((_row, i) => ({ name: `Stop ${i}`, location: [13 + i / 7, 52 + below(100) / 99] }));
  const reply = JSON.stringify({ durations, sources });
  const kept = await readInstance(reply, { name: "reply" });
  for (const instance of [kept, await readInstance(reply, { name: "reply", symmetrize: "mean" })]) {
    const text = exportText(instance, "atsp");
    assert.match(text, /TYPE : ATSP\n.*FULL_MATRIX\n.*EDGE_WEIGHT_SECTION\n[\d \n]+EOF\n$/s);
    assert.deepEqual((await readInstance(text)).cities, kept.cities);
  }
  assert.equal(exportText(kept, "tsp"), exportText(kept, "atsp"));
  const symmetric = await readInstance("0 1 2\n1 0 3\n2 3 0");
  assert.deepEqual((await readInstance(exportText(symmetric, "atsp"))).cities.weights, symmetric.cities.weights);
  assert.throws(() => exportText(namedInstance("random-5"), "atsp"), /save them as \.tsp/);
});

test("the command line reports one length, and saves a run file that is in format 3", (t) => {
  const [ring, tour, out] = ["ring.csv", "tour.txt", "run.json"].map((name) => join(scratchFolder(t), name));
  writeFileSync(ring, RING);
  writeFileSync(tour, "A\nB\nC\nD\n");
  const { stdout, stderr } = recocido(["solve", ring, "--tour", tour, "--out", out]);
  assert.match(stderr, /one-way costs/);
  assert.match(
    stdout,
    /one-way costs.*\n {2}length +4\n {2}iterations.*your tour +36\n.* A\n.* D\n.* C\n.* B\n.* A\n/s,
  );
  const { link, best } = JSON.parse(readFileSync(out, "utf8"));
  assert.deepEqual([link.slice(0, 5), best], ["?v=3&", [1, 4, 3, 2]]);
  const [replayed] = recocidoJson("replay", out);
  assert.deepEqual(
    [replayed.directed, replayed.givenLength, replayed.givenDirected],
    [{ length: 4, tour: best }, 36, 36],
  );
});

test("links are in format 3 only where the search is on one-way costs", async () => {
  const formatsOf = (instance) => {
    const { link, shortLink } = solve(instance, { iterations: 10 });
    return [link, shortLink].map((text) => /^\?v=3&/.test(text));
  };
  assert.deepEqual(formatsOf(await readInstance(RING)), [true, true]);
  assert.deepEqual(formatsOf(namedInstance("oneway-12")), [true, true]);
  assert.deepEqual(formatsOf(await readInstance(RING, { symmetrize: "mean" })), [false, false]);
});

test("a picture has an arrowhead along each leg, and a leg travelled backwards differs from the reference", () => {
  const scene = { places: Float64Array.of(0, 0, 10, 0, 10, 10), geographic: false, tour: [2, 1, 0] };
  const { dots, tour } = layOut({ ...scene, oneWay: true });
  assert.deepEqual(tour.slice(0, 1), layOut(scene).tour);
  const distance = ([x, y], [u, v]) => Math.hypot(x - u, y - v);
  const pointsAt = ([wing, tip], city) => distance(tip, dots[city]) < distance(wing, dots[city]);
  assert.deepEqual(
    tour.slice(1).map((arrow, leg) => pointsAt(arrow, [1, 0, 2][leg])),
    [true, true, true],
  );
  const [forwards, backwards] = [Int32Array.of(0, 1, 2), Int32Array.of(2, 1, 0)];
  assert.deepEqual([...differingEdges(forwards, backwards, false, true)], [1, 1, 1]);
});

const atsp = besideTsplib("../atsp");

test("TSPLIB's asymmetric instances are read as they are, and recognised", atsp.options, async () => {
  const rows = readTable(join(atsp.path, "expected.tsv"));
  assert.ok(rows.length > 0);
  for (const { name, optimum, file_order_length: length } of rows) {
    const instance = await readInstance(readFileSync(join(atsp.path, `${name}.atsp`)));
    assert.deepEqual([tourLength(instance), instance.optimum], [Number(length), Number(optimum)], name);
  }
});
