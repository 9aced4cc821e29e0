/** Symmetrized costs and forbidden roads: what is printed, exported and bounded is true of the matrix as given. */
import assert from "node:assert/strict";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { exportText, InputError, listStops, lowerBound, readInstance, replay, solve } from "../../web/api/main.js";
import { recocido, recocidoJson, scratchFolder } from "../support.js";
import { bruteForce, lengthOn, seeded, withDetours } from "./route-support.js";

const _ = Number.POSITIVE_INFINITY;
const RING = ",A,B,C,D\nA,0,inf,inf,1\nB,1,0,inf,inf\nC,inf,1,0,inf\nD,inf,inf,1,0\n";
const ONE_WAY = RING.replaceAll("inf", "9");
const STAR = "from,to,km\nH,A,1\nH,B,1\nH,C,1\n";
const ROUTES = [{}, { first: 3 }, { route: "open" }, { route: "open", first: 2 }, { route: "open", first: 1, last: 4 }];

const textOf = (matrix) => matrix.map((row) => row.map((cost) => (cost === _ ? "inf" : cost))).join("\n");
const randomMatrix = (count, costOf) =>
  Array.from({ length: count }, (_row, a) => Array.from({ length: count }, (_cell, b) => (a === b ? 0 : costOf(a, b))));
const rowsOfCsv = (text) =>
  text
    .trimEnd()
    .split("\n")
    .slice(1)
    .map((line) => line.split(","));

function fileOf(t, text, name = "cities.csv") {
  const path = join(scratchFolder(t), name);
  writeFileSync(path, text);
  return path;
}

test("the bound is on the one-way costs as given, and says so", (t) => {
  const [oneWay, ring] = [ONE_WAY, RING].map((text) => fileOf(t, text));
  const expected = [{ cities: 4, bound: 4, optimum: null, costs: "one-way, as given" }];
  assert.deepEqual(recocidoJson("bound", oneWay, "--symmetrize", "mean"), expected);
  assert.deepEqual(recocidoJson("bound", ring, "--symmetrize", "mean", "--gaps", "forbid"), expected);
  assert.match(recocido(["bound", oneWay, "--symmetrize", "max"]).stdout, /bound +4\ncosts +one-way, as given/);
});

test("on seeded matrices, bounds hold and exports follow the list of stops, under every rule", async () => {
  let exported = 0;
  for (let seed = 1; seed <= 60; seed++) {
    const below = seeded(seed);
    const count = 4 + (seed % 4);
    // The ring of roads from each city to the one before it keeps every city within reach.
    const matrix = randomMatrix(count, (a, b) => (a === (b + 1) % count || below(4) > 0 ? below(40) + 1 : _));
    const [symmetrize, gaps] = [["mean", "min", "max"][seed % 3], ["detour", "forbid"][below(2)]];
    const hasGaps = matrix.flat().includes(_);
    const instance = await readInstance(textOf(matrix), { format: "matrix", symmetrize, ...(hasGaps && { gaps }) });
    const costs = gaps === "detour" ? withDetours(matrix) : matrix;
    for (const route of ROUTES) {
      const cheapest = bruteForce(costs, route);
      if (cheapest === _) continue;
      assert.ok(lowerBound(instance, { ...route, costs: "given" }) <= cheapest, `seed ${seed}`);
      let result;
      try {
        result = solve(instance, { method: "chained", iterations: 30, ...route });
      } catch (error) {
        assert.match(error.message, /no tour was found/);
        continue;
      }
      assert.ok(lowerBound(instance, route) <= result.length, `seed ${seed}`);
      const { tour, length } = result.directed;
      assert.equal(lengthOn(costs, tour, route.route), length);
      const listed = listStops(instance, result.tour, route).map(({ city }) => city);
      assert.deepEqual(listed.slice(0, count), tour);
      const legs = listed.slice(1).map((to, i) => `${costs[listed[i] - 1][to - 1]}`);
      assert.deepEqual(
        rowsOfCsv(exportText(instance, "csv", result.tour, route)).map(([, city, , leg]) => [Number(city), leg]),
        tour.map((city, i) => [city, legs[i] ?? ""]),
      );
      const written = exportText(instance, "tour", result.tour, route);
      assert.match(written, new RegExp(`Length = ${length}\\b.*TOUR_SECTION\n${tour.join("\n")}\n-1`, "s"));
      exported++;
    }
  }
  assert.ok(exported > 200, `${exported}`);
});

test("every file that --out saves runs with the one-way roads", (t) => {
  const ring = fileOf(t, RING);
  const saved = (ending) => {
    const out = `${ring}.out.${ending}`;
    const flags = ["--gaps", "forbid", "--symmetrize", "mean", "--method", "chained", "--out", out];
    const { stderr } = recocido(["solve", ring, ...flags]);
    return { text: readFileSync(out, "utf8"), stderr };
  };
  assert.equal(saved("csv").text, "order,city,name,leg\n1,1,A,1\n2,4,D,1\n3,3,C,1\n4,2,B,1\n");
  assert.match(saved("tour").text, /Length = 4\n.*TOUR_SECTION\n1\n4\n3\n2\n/s);
  assert.deepEqual(JSON.parse(saved("json").text).best, [1, 4, 3, 2]);
  assert.match(saved("svg").text, /4 cities: 4</);
  assert.match(saved("tsp").stderr, /symmetric costs alone/);
});

test("--runs saves the run that costs least on the one-way costs", (t) => {
  const below = seeded(3);
  const path = fileOf(t, textOf(randomMatrix(25, () => 1 + below(99))));
  for (const workers of ["1", "2"]) {
    const flags = ["--symmetrize", "mean", "--runs", "12", "--workers", workers, "--out", `${path}.json`];
    const runs = recocidoJson("solve", path, "--iterations", "2000", "--t0", "3", ...flags);
    const [cheapest] = runs.toSorted((a, b) => a.directed.length - b.directed.length);
    assert.notEqual(cheapest, runs.toSorted((a, b) => a.length - b.length)[0], "the two measures must disagree");
    assert.deepEqual(recocidoJson("replay", `${path}.json`)[0].directed, cheapest.directed);
  }
});

test("a link that has no room for the directions is not offered as the run", async (t) => {
  const below = seeded(1);
  const text = textOf(randomMatrix(600, () => 1000 + below(9000)));
  const flags = ["--symmetrize", "mean", "--iterations", "10", "--t0", "1"];
  assert.match(recocido(["solve", fileOf(t, text), ...flags]).stderr, /too large for a link; --out FILE.json/);
  const { link } = solve(await readInstance(text, { symmetrize: "mean" }), { iterations: 10, t0: 1 });
  assert.throws(() => replay(link), /cities/);
});

test("a tour that uses a forbidden road is not exported, nor measured as the user's", async (t) => {
  const star = await readInstance(STAR, { gaps: "forbid" });
  for (const format of ["csv", "tour"]) {
    for (const tour of [undefined, [2, 1, 3, 4]]) {
      const isRefusal = (error) => error instanceof InputError && /uses roads that are missing: 2/.test(error.message);
      assert.throws(() => exportText(star, format, tour), isRefusal);
    }
  }
  const flags = ["--symmetrize", "mean", "--gaps", "forbid", "--json", "--tour"];
  const given = (tour) => recocido(["solve", fileOf(t, RING), ...flags, fileOf(t, tour, "tour.txt")]);
  const [crossed, round] = [given("1 3 2 4"), given("1 2 3 4")];
  assert.match(crossed.stderr, /your tour has no length/);
  assert.deepEqual([JSON.parse(crossed.stdout).givenLength, JSON.parse(round.stdout).givenDirected], [undefined, 4]);
});
