import assert from "node:assert/strict";
import { test } from "node:test";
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

test("no value in place of an argument gives any error but an InputError", async () => {
  const square = namedInstance("grid-4");
  const freed = startRun(square);
  freed.free();
  const odd = [undefined, null, true, -1, 7n, "usa", Symbol("x"), () => {}, [], [null], {}, { cities: {} }, new Map()];
  const calls = [
    ...[namedInstance, readInstance, instanceFromPoints, solve, startRun, replay, tourLength, lowerBound],
    ...[solve, startRun, tourLength].map((call) => (value) => call(square, value)),
    ...["seed", "events", "seconds"].map((key) => (value) => solve(square, { [key]: value })),
    ...Object.keys(square.cities).map((key) => (value) => solve({ cities: { ...square.cities, [key]: value } })),
    (value) => solve({ ...square, named: value }),
    (value) => namedInstance("usa", value),
    (value) => readInstance("1,2\n3,4\n5,7", value),
    (value) => instanceFromPoints([[1, 2]], value),
    (value) => tourLength(square, [value]),
    (value) => exportText(square, value),
    (value) => exportText(square, "csv", value),
    (value) => startRun(square).step(value),
    () => freed.step(),
  ];
  for (const call of calls) {
    for (const value of odd) {
      try {
        await call(value);
      } catch (error) {
        assert.ok(error instanceof InputError, `${call} on ${String(value)}: ${error.stack}`);
      }
    }
  }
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
