import assert from "node:assert/strict";
import { test } from "node:test";
import { listStops, lowerBound, readInstance, replay, solve, tourLength } from "../../web/api/main.js";
import { recocido } from "../support.js";
import { bruteForce, lengthOn, seeded, symmetricMatrix, withDetours } from "./route-support.js";

const _ = Number.POSITIVE_INFINITY;
const NAMES = ["Alder", "Birch", "Cedar", "Damson", "Elm", "Fir", "Gorse", "Hazel"];
const ROADS = [
  [0, _, 40, 62, 57, _, _, 45],
  [_, 0, 67, _, 90, 38, 47, 72],
  [40, 67, 0, 51, 45, 48, 49, _],
  [62, _, 51, 0, _, _, 34, 70],
  [57, 90, 45, _, 0, 55, _, 27],
  [_, 38, 48, _, 55, 0, 61, 44],
  [_, 47, 49, 34, _, 61, 0, 65],
  [45, 72, _, 70, 27, 44, 65, 0],
];
const STAR = "from,to,km\nHub,A,1.1\nHub,B,2.2\nHub,C,3\nC,D,4\n";
const CHAINED = { method: "chained", iterations: 300 };

const marked = (matrix, mark) => matrix.map((row) => row.map((cost) => (cost === _ ? mark : cost)));
const spaced = (matrix, mark) =>
  marked(matrix, mark)
    .map((row) => row.join(" "))
    .join("\n");
const labelled = (mark) => [["", ...NAMES], ...marked(ROADS, mark).map((row, i) => [NAMES[i], ...row])].join("\n");
const asTsplib = (matrix, mark) =>
  `TYPE: TSP\nDIMENSION: ${matrix.length}\nEDGE_WEIGHT_TYPE: EXPLICIT\nEDGE_WEIGHT_FORMAT: FULL_MATRIX\nEDGE_WEIGHT_SECTION\n${spaced(matrix, mark)}\nEOF\n`;

test("every way of saying that there is no road reads alike, and gives 337", async () => {
  const edges = ROADS.flatMap((row, a) =>
    row.flatMap((cost, b) => (b < a && cost !== _ ? `${b + 1},${a + 1},${cost}` : [])),
  );
  const files = [
    ...["inf", "∞", "-", "NA", "null", ""].map((mark) => [labelled(mark)]),
    ...["inf", "-", "NA"].map((mark) => [spaced(ROADS, mark)]),
    ...[0, -1, 9999, "none"].flatMap((missing) => [
      [spaced(ROADS, missing), { missing }],
      [labelled(missing), { missing }],
    ]),
    [marked(ROADS, "").join("\n")],
    [JSON.stringify(ROADS)],
    [`from,to,km\n${edges.join("\n")}\n1,2,9999`, { missing: 9999 }],
    [asTsplib(ROADS, 9999), { missing: 9999 }],
  ];
  assert.deepEqual([bruteForce(ROADS), bruteForce(withDetours(ROADS))], [337, 337]);
  for (const [text, options] of files) {
    for (const gaps of ["detour", "forbid"]) {
      const instance = await readInstance(text, { ...options, gaps }).catch((error) =>
        assert.fail(`${error.message}\n${text}`),
      );
      assert.deepEqual([...instance.cities.roads.costs], ROADS.flat(), text);
      assert.equal(solve(instance, CHAINED).length, 337);
    }
  }
});

test("seeded road maps agree with brute force, and a detour adds up", async () => {
  const seen = new Set();
  for (let seed = 1; seed <= 36; seed++) {
    const below = seeded(seed);
    const matrix = symmetricMatrix(4 + (seed % 6), () => (below(5) < 2 ? _ : 1 + below(60)));
    const priced = withDetours(matrix);
    const read = (gaps) => readInstance(spaced(matrix, "inf"), { format: "matrix", gaps });
    if (priced.flat().includes(_)) {
      seen.add("cut off");
      await assert.rejects(read("detour"), /no road leads/);
      continue;
    }
    const route = seed % 4 === 0 ? { route: "open", first: 2 } : {};
    const [detour, forbid] = [await read("detour"), await read("forbid")];
    const { length, tour } = solve(detour, { ...CHAINED, ...route });
    assert.equal(length, bruteForce(priced, route));
    const stops = listStops(detour, tour, route);
    for (const [i, { city, leg, via }] of stops.slice(1).entries()) {
      assert.equal(lengthOn(matrix, [stops[i].city, ...via, city], "open"), leg);
      if (via.length > 0) seen.add("via");
    }
    assert.equal(stops.at(-1).total, length);
    const shortest = bruteForce(matrix, route);
    seen.add(shortest === _ ? "no tour" : "tour");
    if (shortest === _) assert.throws(() => solve(forbid, { ...CHAINED, ...route }), /no tour was found/);
    else assert.equal(solve(forbid, { ...CHAINED, ...route }).length, shortest);
  }
  assert.equal(seen.size, 4);
});

test("zeros earn a note only where they cannot be true", async () => {
  assert.match((await readInstance(spaced(ROADS, 0))).notes.join(), /0 may stand for no road/);
  assert.deepEqual((await readInstance("0 0 5 9\n0 0 5 9\n5 5 0 4\n9 9 4 0")).notes, []);
  assert.match(recocido(["length", "-"], { input: spaced(ROADS, 0) }).stderr, /--missing 0/);
});

test("cities that are cut off are named, and a lost cell is not a missing road", async () => {
  await assert.rejects(readInstance(`${STAR}Isle,Islet,2\n`), /from Hub to these cities.*: Isle, Islet$/);
  await assert.rejects(readInstance("0,1,2,3\n1,0,,5\n2,4,0,6\n3,5,6,0"), /line 2: expected the distance to city 3/);
  const deadEnd = "0,1,2,3\n1,0,4,5\n2,4,0,6\ninf,inf,inf,0";
  await assert.rejects(readInstance(deadEnd, { symmetrize: "refuse" }), /a road from 1 to 4, but none back/);
  await assert.rejects(readInstance(deadEnd, { symmetrize: "min" }), /no road leads back to 1 .*: 4$/);
});

test("the list shows a detour as via, and a link keeps it", async () => {
  const { stdout } = recocido(["solve", "-", "--route", "open", "--first", "A", "--last", "D"], { input: STAR });
  assert.match(stdout, /length +12\.5\n/);
  assert.match(stdout, /4\.00 +12\.50 {2}D/);
  assert.match(stdout, /, via Hub\n/);
  const result = solve(await readInstance(STAR));
  assert.ok(result.detours.length > 0);
  for (const link of [result.link, result.shortLink]) assert.deepEqual(replay(link).detours, result.detours);
});

test("with gaps forbidden, no tour is no answer", async () => {
  const { status, stdout, stderr } = recocido(["solve", "-", "--gaps", "forbid", "--json"], { input: STAR });
  assert.deepEqual([status, stdout], [1, ""]);
  assert.match(stderr, /no tour was found that avoids the missing roads/);
  const star = await readInstance(STAR, { gaps: "forbid" });
  assert.throws(() => tourLength(star), /uses roads that are missing/);
  assert.throws(() => lowerBound(star), /every tour uses a missing road/);
});

test("on a symmetrized matrix, directed is the better way round on the matrix as given, as far as the ends allow", async () => {
  for (let seed = 1; seed <= 12; seed++) {
    const below = seeded(seed);
    const matrix = ROADS.map((row, a) =>
      row.map((_cost, b) => (a === b ? 0 : seed % 3 === 0 && b === a + 3 ? _ : 1 + below(99))),
    );
    const text = seed % 3 === 1 ? asTsplib(matrix) : spaced(matrix, "inf");
    const instance = await readInstance(text, { symmetrize: ["min", "mean", "max"][below(3)] });
    for (const route of [{}, { route: "open" }, { route: "open", last: 4 }]) {
      const { tour, directed, link } = solve(instance, { ...CHAINED, ...route });
      const ways = (route.last ? [tour] : [tour, tour.toReversed()]).map((way) =>
        lengthOn(withDetours(matrix), way, route.route),
      );
      assert.deepEqual(
        [directed.length, lengthOn(withDetours(matrix), directed.tour, route.route)],
        Array(2).fill(Math.min(...ways)),
      );
      assert.equal(listStops(instance, tour, route).at(-1).total, directed.length);
      assert.deepEqual(replay(link).directed, directed);
    }
  }
  const { stdout } = recocido(["solve", "-", "--symmetrize", "min"], { input: "0 1 9\n5 0 1\n1 5 0" });
  assert.match(stdout, /directed +3, .*the search did not use the directions/);
  assert.equal("directed" in solve(await readInstance(labelled("inf"), { symmetrize: "min" }), CHAINED), false);
});
