import assert from "node:assert/strict";
import { spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { withFreed } from "../../wasm/engine.js";
import { InputError, instanceFromPoints, namedInstance, prove, readInstance, tourLength } from "../../web/api/main.js";
import { CLOSED } from "../../web/model/cities/route.js";
import { hasDirections } from "../../web/model/cities/true-cost.js";
import { Proof } from "../../web/model/proof/proof.js";
import { faultInProof, readProof, writeProof } from "../../web/model/proof/proof-file.js";
import { CLI, recocido, recocidoJson, scratchFolder } from "../support.js";
import { bruteForce, lengthOn, seeded, symmetricMatrix, withDetours } from "./route-support.js";

const NO_ROAD = Number.POSITIVE_INFINITY;
const asText = (matrix) =>
  matrix.map((row) => row.map((cost) => (cost === NO_ROAD ? "inf" : cost)).join(",")).join("\n");
const fromMatrix = (matrix, options) => readInstance(asText(matrix), options);

function savedProof({ cities }, route = CLOSED) {
  return withFreed(new Proof(cities, route), (proof) => {
    proof.advance();
    return writeProof(proof.result(), route, proof.certificate());
  });
}

/** Every tour of these roads would have to pass twice through the first city. */
const BOW_TIE = symmetricMatrix(5, (a, b) => (b === 0 || (a === b + 1 && b % 2 === 1) ? 3 : NO_ROAD));

test("every kind of route and of costs gets the optimum that brute force finds, and its saved proof holds", async () => {
  const random = seeded(26);
  const seen = { noTour: 0, symmetrized: 0, detours: 0 };
  for (let trial = 0; trial < 160; trial++) {
    const count = 3 + random(5);
    const costOf = () => (trial % 4 < 2 && random(3) === 0 ? NO_ROAD : 1 + random(trial % 3 === 0 ? 3 : 1000));
    const matrix = symmetricMatrix(count, costOf).map((row, a) =>
      row.map((cost, b) => (trial % 2 && a > b ? costOf() : cost)),
    );
    const isOneWay = matrix.some((row, a) => row.some((cost, b) => cost !== matrix[b][a]));
    const gaps = matrix.flat().includes(NO_ROAD) ? ["forbid", "forbid", "detour"][random(3)] : undefined;
    const symmetrize = isOneWay ? ["keep", "keep", "mean", "max"][random(4)] : undefined;
    const instance = await fromMatrix(matrix, { gaps, symmetrize }).catch((error) =>
      assert.match(error.message, /^no road leads/),
    );
    // A matrix with nothing on one side of its diagonal is read as a symmetric triangle.
    if (!instance || hasDirections(instance.cities) !== isOneWay) continue;
    const costs = gaps === "detour" ? withDetours(matrix) : matrix;
    const open = { route: "open" };
    const route = [{}, { first: 2 }, open, { ...open, first: 2 }, { ...open, last: 1 }, { ...open, first: 3, last: 2 }][
      random(6)
    ];
    const optimum = bruteForce(costs, route);

    const { proved, length, bound, tour } = prove(instance, route);
    const expected = optimum === NO_ROAD ? null : optimum;
    assert.deepEqual(
      [proved, length, bound, tour && lengthOn(costs, tour, route.route)],
      [true, expected, expected, expected],
      `trial ${trial}`,
    );
    if (tour)
      assert.deepEqual(
        [tour[0], tour.at(-1), new Set(tour).size],
        [route.first ?? tour[0], route.last ?? tour.at(-1), count],
      );
    const whole = { ...CLOSED, ...route };
    assert.equal(faultInProof(readProof(savedProof(instance, whole)), instance.cities, whole), "");
    seen.noTour += Number(!tour);
    seen.symmetrized += Number(symmetrize === "mean");
    seen.detours += Number(gaps === "detour");
  }
  assert.ok(Math.min(...Object.values(seen)) >= 5, JSON.stringify(seen));
});

test("one, two and three cities are proved, as are cities that coincide", () => {
  const [a, b, c] = [
    [0, 0],
    [3, 0],
    [3, 4],
  ];
  for (const [points, closed, open] of [
    [[a], 0, 0],
    [[a, b], 6, 3],
    [[a, b, c], 12, 7],
    [[a, a, a, a, a], 0, 0],
  ]) {
    const results = [{}, { route: "open" }].map((route) => prove(instanceFromPoints(points), route));
    assert.deepEqual(
      results.map(({ proved, length }) => [proved, length]),
      [
        [true, closed],
        [true, open],
      ],
    );
  }
});

test("the library's prove starts from a tour, stops on time, and refuses bad input", () => {
  const instance = namedInstance("random-40");
  const [own, plain] = [{ tour: Array.from({ length: 40 }, (_, i) => i + 1) }, {}].map((options) =>
    prove(instance, options),
  );
  assert.deepEqual([own.proved, own.length, tourLength(instance, own.tour)], [true, plain.length, plain.length]);

  const large = namedInstance("random-1000");
  const { proved, stop, bound, length, tour } = prove(large, { seconds: 0.1 });
  assert.deepEqual([proved, stop, bound < length, tourLength(large, tour)], [false, "seconds", true, length]);

  for (const [options, words] of [
    [{ tour: [1, 2] }, /misses/],
    [{ tour: null }, /tour/],
    [{ seconds: 0 }, /above 0/],
    [{ seed: 1 }, /unknown option/],
    [{ last: 3 }, /closed/],
    [null, /an object/],
  ])
    assert.throws(
      () => prove(instance, options),
      (error) => error instanceof InputError && words.test(error.message),
    );
  assert.throws(() => prove(namedInstance("random-2001")), /up to 2000 cities, and there are 2001/);
});

test("a saved proof that is tampered with is refused as damaged, or does not hold", () => {
  const instance = namedInstance("europe");
  const text = savedProof(instance);
  const faultAfter = (tamper) => {
    const json = JSON.parse(text);
    tamper(json, json.steps.at(-1));
    try {
      return faultInProof(readProof(JSON.stringify(json)), instance.cities, CLOSED);
    } catch (error) {
      return `refused: ${error instanceof InputError && error.message}`;
    }
  };
  const eachStep = (change) => (json) => json.steps.filter(({ kind }) => kind !== "branch").map(change);
  for (const [tamper, words] of [
    [() => {}, /^$/],
    [(json) => json.length--, /^it states the length/],
    [(json) => json.cities++, /^it is about \d+ cities/],
    [(json) => Object.assign(json, { route: "open" }), /^it is about an open route, not a closed route/],
    [(json) => Object.assign(json, { claim: `${BigInt(json.claim) - 1n}` }), /not the one claimed/],
    [(json) => Object.assign(json, { tour: null, length: null }), /leaves room for one/],
    [(json) => Object.assign(json, { tour: null, length: null, claim: `${2n ** 62n}` }), /bound is below/],
    [(json) => json.tour.sort(), /not the one claimed/],
    [(json) => json.tour.pop(), /each of these cities once/],
    [(json) => json.steps.pop(), /is missing|number of steps/],
    [(json, last) => json.steps.push(last), /more steps follow/],
    [(json) => json.cuts.pop(), /cut that does not exist/],
    [(json) => json.cuts[0].sets[0].unshift(0), /^cut 1: a set has a node that does not exist/],
    [eachStep((step) => Object.assign(step, { cuts: [], cutDuals: "" })), /bound is below/],
    [eachStep((step) => Object.assign(step, { cutDuals: step.cutDuals.replace(/\d+/g, "-1") })), /negative/],
    [
      eachStep((step) => Object.assign(step, { nodeDuals: step.nodeDuals.replace(/\d+/g, "9".repeat(38)) })),
      /too large/,
    ],
    [(json) => json.version++, /^refused: only proofs of version 1/],
    [(json) => Object.assign(json, { claim: `${BigInt(json.claim) + 2n ** 64n}` }), /^refused: .* the claim/],
    [(json) => json.tour.push(json.tour.pop() + 2 ** 32), /^refused: .* the tour/],
    [(json) => json.cuts.unshift(null), /^refused: .* cut 1 /],
    [(_, last) => Object.assign(last, { nodeDuals: `${last.nodeDuals}.5` }), /^refused: .* step \d+/],
    [(_, last) => last.cuts.push(1), /^refused: .* step \d+/],
    [(json) => Object.assign(json, { steps: {} }), /^refused: .* the steps/],
  ])
    assert.match(faultAfter(tamper), words, String(tamper));
});

test("a proof never holds for costs on which a shorter tour exists", async () => {
  const random = seeded(7);
  let beaten = 0;
  for (let trial = 0; trial < 12; trial++) {
    const matrix = symmetricMatrix(8, () => 10 + random(12));
    const saved = readProof(savedProof(await fromMatrix(matrix)));
    for (let change = 0; change < 8; change++) {
      const [a, b] = [saved.tour[change], saved.tour[(change + 2 + random(5)) % 8]];
      const cheaper = structuredClone(matrix);
      cheaper[a][b] = cheaper[b][a] = matrix[a][b] - 1 - random(8);
      if (bruteForce(cheaper) === saved.length) continue;
      assert.match(faultInProof(saved, (await fromMatrix(cheaper)).cities, CLOSED), /bound is below/);
      beaten++;
    }
  }
  assert.ok(beaten >= 10);
});

test("prove saves a proof, and verify exits 0 if it holds, 1 if it does not, and 2 if it cannot be read", (t) => {
  const folder = scratchFolder(t);
  const [file, roads] = ["proof.json", "roads.txt"].map((name) => join(folder, name));
  const route = ["--route", "open", "--first", "3"];
  const [result] = recocidoJson("prove", "random-30", ...route, "--out", file);
  assert.deepEqual(Object.keys(result), [
    "cities",
    "length",
    "tour",
    "bound",
    "proved",
    "nodes",
    "cuts",
    "seconds",
    "stop",
  ]);
  assert.deepEqual([result.proved, result.bound, result.tour[0]], [true, result.length, 3]);
  assert.deepEqual(recocidoJson("verify", "random-30", file, ...route), [
    { cities: 30, holds: true, length: result.length },
  ]);
  const asTour = recocido(["prove", "random-30", "--out", join(folder, "route.csv")]);
  assert.deepEqual([asTour.status, /saves the proof, not the tour/.test(asTour.stderr)], [2, true]);
  const other = recocido(["verify", "random-30", file, ...route, "--layout", "2"]);
  assert.deepEqual([other.status, /does not hold: the tour/.test(other.stderr)], [1, true]);
  writeFileSync(file, readFileSync(file, "utf8").slice(0, -20));
  const cut = recocido(["verify", "random-30", file, ...route]);
  assert.deepEqual([cut.status, /cut short/.test(cut.stderr)], [2, true]);

  writeFileSync(roads, asText(BOW_TIE));
  const none = recocido(["prove", roads, "--gaps", "forbid", "--out", file]);
  assert.deepEqual([none.status, /proved +yes: no tour avoids the missing roads/.test(none.stdout)], [0, true]);
  const statusWith = (gaps) => recocido(["verify", roads, file, "--gaps", gaps]).status;
  assert.deepEqual([statusWith("forbid"), statusWith("detour")], [0, 1]);
});

test("Ctrl+C stops prove, which prints what it has reached and saves nothing", async (t) => {
  const folder = scratchFolder(t);
  const [cities, file] = ["cities.txt", "proof.json"].map((name) => join(folder, name));
  const random = seeded(3);
  writeFileSync(cities, Array.from({ length: 1500 }, () => `${random(1e5)} ${random(1e5)}`).join("\n"));
  const child = spawn(process.execPath, [CLI, "prove", cities, "--json", "--out", file]);
  t.after(() => child.kill());
  const output = child.stdout.toArray();
  // The note about the file is printed once the command listens for Ctrl+C.
  await once(child.stderr, "data");
  child.kill("SIGINT");
  const [status] = await once(child, "close");
  const { proved, stop, tour } = JSON.parse((await output).join(""));
  assert.deepEqual([status, proved, stop, tour.length, existsSync(file)], [130, false, "interrupted", 1500, false]);
});
