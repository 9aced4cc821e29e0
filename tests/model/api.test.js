import assert from "node:assert/strict";
import { test } from "node:test";
import * as library from "recocido";
import {
  exportText,
  InputError,
  instanceFromPoints,
  lowerBound,
  namedInstance,
  readInstance,
  replay,
  solve,
  startRun,
  tourLength,
} from "recocido";
import { CORRECTIONS } from "../../web/model/import/corrections.js";
import { keysIn } from "../../web/model/spec/settings.js";
import { recocidoJson } from "../support.js";

test("solve, a stepped run, a replay and the command line all give the same tour", () => {
  const instance = namedInstance("clusters-40", 5);
  const options = { method: "merit", seed: 3, events: "900:reheat" };
  const result = solve(instance, options);
  const run = startRun(instance, options);
  assert.equal(run.step().iteration, run.lastStep.iteration);
  while (!run.done) run.step(777);
  assert.deepEqual(run.bestTour, result.tour);
  assert.deepEqual(replay(result.link).tour, result.tour);
  assert.deepEqual(recocidoJson("replay", result.link)[0].tour, result.tour);
  assert.equal(tourLength(instance, result.tour), result.length);
  assert.ok(lowerBound(instance) <= result.length);
});

test("own cities come from points or from a file's content, and travel in the link", async () => {
  const square = [
    [0, 0],
    [3, 4],
    [0, 4],
    [3, 0],
  ];
  for (const instance of [
    instanceFromPoints(square),
    await readInstance(`x;y\n${square.map((point) => point.join(";")).join("\n")}`),
  ]) {
    assert.equal(tourLength(instance), 16);
    assert.equal(replay(solve(instance).link).length, 14);
  }
});

test("every export opens again, and a question about a file names its option", async () => {
  const towns = await readInstance("name,lat,lon\nUlm,48.4,10\n<b>,50.7,7.1\nKiel,54.3,10.1\nJena,50.9,11.6");
  const tour = [3, 1, 2, 4];
  for (const format of ["csv", "geojson", "gpx"]) {
    const again = await readInstance(exportText(towns, format, tour));
    assert.deepEqual(
      [again.cities.names, tourLength(again)],
      [["Kiel", "Ulm", "<b>", "Jena"], tourLength(towns, tour)],
    );
  }
  assert.equal(tourLength(await readInstance(exportText(towns, "tsp"))), tourLength(towns));
  assert.match(exportText(towns, "tour", tour), /TOUR_SECTION\n3\n1\n2\n4\n-1/);
  assert.throws(() => exportText(towns, "tsp", [1, 1, 2, 3]), InputError);
  assert.throws(() => exportText(towns, "png"), /format must be one of csv, geojson, gpx/);
  assert.throws(() => exportText(namedInstance("random-9"), "gpx"), /GPX needs latitudes/);
  await assert.rejects(readInstance("7 1 5\n3 4 2\n9 8 6\n5 2 8"), {
    fix: "x",
    message: /ambiguous.*\(options: x, y\)$/,
  });
});

test("bad input throws an InputError that names the cause", () => {
  const europe = namedInstance("europe");
  const freed = startRun(europe);
  freed.free();
  const cases = [
    [() => solve(europe, { alpha: 2 }), /alpha must be/],
    [() => solve(europe, { metod: "merit" }), /unknown option "metod"/],
    [() => solve(europe, { seconds: -1 }), /seconds/],
    [() => startRun(europe).step(Number.NaN), /iterations/],
    [() => namedInstance("atlantis"), /atlantis/],
    [() => instanceFromPoints([[0, 0], [1]]), /point 2/],
    [() => instanceFromPoints([[0, Number.NaN]]), /not a finite number/],
    [() => tourLength(europe, [1, 2, 2]), /repeats city 2/],
    [() => replay("?seed=x"), /seed must be/],
    [() => replay("hello"), /not a link/],
    [() => replay("foo=1"), /"foo=1" is not a link/],
    [() => replay("?view=experiment"), /to an experiment/],
    [() => tourLength("usa"), /instance must be what namedInstance.*not "usa"/],
    [() => instanceFromPoints([[0, 0], null]), /point 2/],
    [() => solve({ cities: { ...europe.cities, coordinates: "none" } }), /cities.coordinates must be/],
    [() => solve(europe, { seed: Object.create(null) }), /^seed cannot be read/],
    [() => tourLength(europe, { length: 2 ** 32 }), /^tour must be a list of at most 200000 items/],
    [() => tourLength(europe, endless()), /^tour must be a list of at most/],
    [() => freed.step(), /has been freed/],
  ];
  for (const [call, cause] of cases)
    assert.throws(call, (error) => error instanceof InputError && cause.test(error.message));
});

test("readInstance takes the corrections as the command line does", async () => {
  const table = "a,b,c\n10,50,1\n11,51,2\n12,53,4";
  const { cities } = await readInstance(table, { lat: "b", lon: 1, badRows: "SKIP", symmetrize: "refuse" });
  assert.deepEqual([cities.metric, ...cities.coordinates], ["sphere", 10, 50, 11, 51, 12, 53]);
  const labelled = await readInstance("lat,lon\n50,10\n51,11", { x: "lon", y: "lat", sheet: undefined });
  assert.equal(labelled.cities.metric, "sphere");
  for (const [options, message] of [
    [{ seperator: "tab" }, /unknown option "seperator"/],
    [{ separator: "colon" }, /separator must be one of/],
    [{ lat: "b", x: "a" }, /x and y, or lat and lon/],
    [{ x: "a", y: "b", sheet: 2 }, /sheet does not apply/],
  ]) {
    await assert.rejects(readInstance(table, options), { name: "InputError", message });
  }
});

function fail() {
  throw new TypeError("thrown by the argument");
}

function* endless() {
  while (true) yield 1;
}

function transferred(buffer, view = buffer) {
  structuredClone(buffer, { transfer: [buffer] });
  return view;
}

function revokedProxy() {
  const { proxy, revoke } = Proxy.revocable({}, {});
  revoke();
  return proxy;
}

const fourNumbers = new Float64Array(4);

/** Values that no function expects, by a name that a failure can print. */
const ODD_VALUES = {
  ...Object.fromEntries([undefined, null, true, -1, 0.5, Number.NaN, 2 ** 32, "usa", ""].map((one) => [one, one])),
  "minus infinity": -Infinity,
  "a lone surrogate": "\ud800",
  "the name of an inherited property": "constructor",
  "a bigint": 7n,
  "a symbol": Symbol("x"),
  "a function": () => {},
  "an empty object": {},
  "an empty array": [],
  "an empty map": new Map(),
  "an instance with empty cities": { cities: {} },
  "an object with no prototype": Object.create(null),
  "an object whose toString throws": { toString: fail },
  "an object whose toString gives a symbol": { toString: () => Symbol("x") },
  "an object whose getters throw": new Proxy({ seed: 1 }, { get: fail }),
  "a revoked proxy": revokedProxy(),
  "a list of nulls": Array(4).fill(null),
  "a list of symbols": Array(4).fill(Symbol("x")),
  "a list of objects with no prototype": Array(4).fill(Object.create(null)),
  "a list of 16 bigints": new BigInt64Array(16),
  "a list of 16 NaNs": Array(16).fill(Number.NaN),
  "a list of 16 negative numbers": Array(16).fill(-1),
  "a huge sparse array": Array(2 ** 32 - 1),
  ...Object.fromEntries([-1, 2 ** 31, 2 ** 32, 2 ** 53, Infinity].map((length) => [`length ${length}`, { length }])),
  "an endless iterable": { [Symbol.iterator]: endless },
  "an endless iterable of length 2": { length: 2, [Symbol.iterator]: endless },
  "an iterator that throws": { length: 4, [Symbol.iterator]: fail },
  "an iterator that is no function": { [Symbol.iterator]: 1 },
  "a transferred buffer": transferred(new ArrayBuffer(8)),
  "a view of a transferred buffer": transferred(fourNumbers.buffer, fourNumbers),
  "a false buffer": { [Symbol.toStringTag]: "ArrayBuffer", [Symbol.iterator]: endless },
  "a false typed array": Object.create(Float64Array.prototype),
};

/** Copies of `whole` in which `value` stands for the whole, and for each part of it down to `depth` levels. */
function* withEachPartReplaced(whole, value, depth, path = "") {
  yield [path, value];
  if (depth === 0 || Object(whole) !== whole || ArrayBuffer.isView(whole)) return;
  for (const key of Array.isArray(whole) ? ["0"] : Object.keys(whole)) {
    for (const [where, part] of withEachPartReplaced(whole[key], value, depth - 1, `${path}.${key}`))
      yield [where, Object.assign(Array.isArray(whole) ? [] : {}, whole, { [key]: part })];
  }
}

test("no value in place of an argument, an option or a part of either gives any error but an InputError", async () => {
  const unset = (keys) => Object.fromEntries(keys.map((key) => [key, undefined]));
  const square = namedInstance("grid-4");
  const oneWay = await readInstance(",A,B,C,D\nA,0,inf,2,1\nB,1,0,3,4\nC,5,1,0,6\nD,7,8,1,0", { symmetrize: "mean" });
  const route = unset(["route", "first", "last"]);
  const options = { ...unset([...keysIn("method"), "seed", "events"]), ...route, budget: 20, iterations: 20 };
  const tour = [1, 2, 3, 4];
  const goodCalls = [
    ["namedInstance", "random-5", 1],
    ["readInstance", "1,2\n3,4\n5,7", unset(["name", ...Object.keys(CORRECTIONS)])],
    ["instanceFromPoints", [[1, 2]], "plane"],
    ["exportGif", "?instance=random-1"],
    ["replay", "?instance=grid-4&budget=20"],
    ["solve", square, { ...options, seconds: undefined }],
    ["solve", oneWay, { budget: 20, iterations: 20 }],
    ["sweep", square, { ...options, vary: "t0=0,1", runs: 2 }],
    ["startRun", square, options],
    ["step", 1],
    ...[square, oneWay].flatMap((instance) => [
      ["tourLength", instance, undefined, route],
      ["listStops", instance, tour, route],
      ["exportText", instance, "csv", tour, { ...route, keepColumns: true }],
      ["lowerBound", instance, route],
      ["prove", instance, { ...route, tour, seconds: undefined }],
      ["landscape", instance, { method: "swap" }],
    ]),
    ["tourLength", square, tour],
  ];
  const { InputError: _, ...functions } = { ...library, step: (count) => startRun(square, { budget: 20 }).step(count) };
  assert.deepEqual(new Set(goodCalls.map(([name]) => name)), new Set(Object.keys(functions)));

  const faults = [];
  for (const [name, ...good] of goodCalls) {
    await functions[name](...good);
    for (const [description, value] of Object.entries(ODD_VALUES)) {
      for (const index of good.keys()) {
        for (const [path, argument] of withEachPartReplaced(good[index], value, 3)) {
          try {
            await functions[name](...good.with(index, argument));
          } catch (error) {
            if (!(error instanceof InputError))
              faults.push(`${name}, argument ${index}${path}, ${description}: ${error}`);
          }
        }
      }
    }
  }
  assert.deepEqual(faults, []);
});

test("an option may be an object that has a text, and a tour any iterable", () => {
  const square = namedInstance("grid-4");
  const { link } = solve(square, { seed: 7, events: "5:reheat,9:quench" });
  assert.equal(solve(square, { seed: 7n, events: ["5:reheat", "9:quench"] }).link, link);
  assert.equal(tourLength(square, new Set([1, 3, 2, 4])), tourLength(square, [1, 3, 2, 4]));
});

test("an ArrayBuffer, or any view of one, is read", async () => {
  const bytes = new TextEncoder().encode("x,y\n0,0\n3,0\n3,4");
  for (const content of [bytes.buffer, new DataView(bytes.buffer)]) {
    assert.equal(tourLength(await readInstance(content)), 12);
  }
});

test("the link is the run's, after a program changes an instance's cities", () => {
  const points = Array.from({ length: 9 }, (_, i) => [(i * 7) % 9, (i * i) % 5]);
  for (const instance of [namedInstance("argentina"), namedInstance("random-9", 4), instanceFromPoints(points)]) {
    const before = solve(instance);
    instance.cities.coordinates[0] += 20;
    const after = solve(instance);
    assert.notEqual(after.length, before.length);
    assert.equal(replay(after.link).length, after.length);
    instance.cities.coordinates[0] -= 20;
  }
  assert.match(solve(namedInstance("random-9", 4)).link, /instance=random-9&layout=4/);
});
