import assert from "node:assert/strict";
import { test } from "node:test";
import { gzipSync } from "node:zlib";
import fc from "fast-check";
import Papa from "papaparse";
import { InputError } from "../../wasm/input-error.js";
import { tourCsv } from "../../web/model/export/csv.js";
import { tourGeoJson } from "../../web/model/export/geojson.js";
import { tourGpx } from "../../web/model/export/gpx.js";
import { runFile } from "../../web/model/export/run-file.js";
import { pointOf } from "../../web/model/export/stop-rows.js";
import { citiesTsplib, tourTsplib } from "../../web/model/export/tsplib.js";
import { DISTANCES, DISTANCES_3D } from "../../web/model/import/corrections.js";
import { namesIfAny, tidyName } from "../../web/model/import/names.js";
import { openFile, openTourFile } from "../../web/model/import/open.js";
import { makeSpec } from "../../web/model/spec/spec.js";
import { bytesOf, lengthOf, read, readTour, workbook } from "./file-support.js";
import { AS_DISTANCES, ON_A_PLANE, ON_THE_GLOBE } from "./spellings.js";

const RUNS = Number(process.env.PROPERTY_RUNS ?? 200);
const checker =
  (numRuns) =>
  (...parts) =>
    fc.assert(fc.asyncProperty(...parts), { seed: 2017, numRuns });
const check = checker(RUNS);

/** Each of these runs reads dozens of files. */
const checkSpellings = checker(Math.ceil(RUNS / 4));

const AWKWARD = [
  "<img src=x onerror=alert(1)>",
  "=1+1",
  "'=1+1",
  'a,"b"',
  "-5",
  "@x",
  "#1",
  "12",
  "1;2;3",
  "Total",
  "NaN",
  "EOF",
  "x",
  "N",
  "1.5, 2.5",
  "48°N",
  "",
  "TOUR_SECTION",
  "name",
  "a = [1 2 3 +",
];
const name = fc.oneof(fc.constantFrom(...AWKWARD), fc.string({ unit: "grapheme", maxLength: 8 }).map(tidyName));
const number = (limit) =>
  fc
    .oneof(
      fc.integer({ min: -3, max: 3 }),
      fc.integer({ min: -1000 * limit, max: 1000 * limit }).map((n) => n / 1000),
      fc.double({ min: -limit, max: limit, noNaN: true }),
    )
    .map((n) => n + 0);
const exactly = (count, item) => fc.array(item, { minLength: count, maxLength: count });

/** The engine refuses a matrix whose range is too wide to add up. */
const weight = number(1e4).map((n) => (Math.abs(n) < 1e-3 ? 0 : Math.abs(n)));

/** Cities on a tiny grid give tables of small whole numbers, which look most like matrices and lists of edges. */
function numbersOf(metric, count, isTiny) {
  const tiny = fc.nat(3);
  if (metric === "matrix") {
    return exactly((count * (count - 1)) / 2, isTiny ? tiny : weight).map((list) => ({
      weights: Float64Array.from(list),
    }));
  }
  const limits =
    { sphere: [180, 90], GEO: [89, 179] }[metric] ?? Array(DISTANCES_3D.includes(metric) ? 3 : 2).fill(1e9);
  return exactly(count, fc.tuple(...limits.map((limit) => (isTiny ? tiny : number(limit))))).map((points) => ({
    coordinates: Float64Array.from(points.flat()),
  }));
}

const toured = fc
  .tuple(
    fc.oneof(fc.constantFrom("plane", "sphere", "matrix"), fc.constantFrom(...DISTANCES, ...DISTANCES_3D)),
    fc.integer({ min: 1, max: 9 }),
    fc.boolean(),
  )
  .chain(([metric, count, isTiny]) =>
    fc
      .tuple(
        numbersOf(metric, count, isTiny),
        fc.option(exactly(count, name), { freq: 2 }),
        fc.shuffledSubarray([...Array(count).keys()], { minLength: count }),
      )
      .map(([numbers, names, tour]) => ({
        cities: { name: "file", metric, count, ...numbers, ...namesIfAny(names ?? []) },
        tour,
      })),
  );

test("cities come back the same from TSPLIB and from a run file", () =>
  check(toured, async ({ cities, tour }) => {
    assert.deepEqual((await read(citiesTsplib(cities, tour))).cities, cities);
    const spec = makeSpec({ seed: 9, start: "tour" }, { cities, tour: Int32Array.from(tour) });
    assert.deepEqual(openFile(bytesOf(runFile(spec))).content.spec, spec);
  }));

test("every export of a tour, open or closed, opens again as that tour and as cities with their names", () =>
  check(toured, fc.boolean(), async ({ cities, tour }, open) => {
    const length = lengthOf(cities, tour);
    const placed = cities.metric === "matrix" ? [] : [tourCsv(cities, tour, open), tourGeoJson(cities, tour, open)];
    if (cities.metric === "sphere" || cities.metric === "GEO") placed.push(tourGpx(cities, tour, open));
    for (const text of [
      tourTsplib(cities, tour, open),
      tourCsv(cities, tour, open),
      runFile(makeSpec({ route: open ? "open" : "closed" }, { cities }), tour),
      ...placed,
    ]) {
      assert.equal(lengthOf(cities, await readTour(text, cities)), length, text);
    }
    for (const text of placed) {
      const again = await read(text);
      assert.deepEqual(
        [again.metric, again.points],
        [cities.metric, tour.flatMap((city) => pointOf(cities, city))],
        text,
      );
      assert.equal(lengthOf(again.cities), length, text);
      assert.deepEqual(again.names, cities.names && tour.map((city) => cities.names[city]), text);
    }
  }));

test("other solvers get whole weights, no number past ten million, and one section", () =>
  check(toured, async ({ cities, tour }) => {
    const [, data, ...others] = citiesTsplib(cities, tour).split(/^\w+_SECTION$/m);
    const numbers = data.replace("EOF", "").trim().split(/\s+/).map(Number);
    assert.deepEqual(others, []);
    assert.ok(
      numbers.every((value) => Math.abs(value) <= 1e7 && (cities.metric !== "matrix" || Number.isInteger(value))),
      data,
    );
  }));

const TOWNS = ["Río Cuarto", "Azul", "Ulm", "Omsk", "La Paz", "Lima", "Cali", "Ica", "Oslo"];
const measured = (least, most) =>
  fc.oneof(
    fc.integer({ min: least, max: most }),
    fc.integer({ min: 100 * least, max: 100 * most }).map((n) => n / 100),
  );

test("towns read back the same in every spelling", () =>
  checkSpellings(
    fc.array(fc.tuple(measured(-180, 180), measured(-90, 90)), { minLength: 7, maxLength: 9 }),
    async (places) => {
      const towns = places.map(([x, y], i) => ({ name: TOWNS[i], x, y }));
      for (const [metric, spellings] of Object.entries({ plane: ON_A_PLANE, sphere: ON_THE_GLOBE })) {
        for (const [spelling, write] of Object.entries(spellings)) {
          const { cities, points, names } = await read(write(towns));
          const expected = [metric, places.flat(), metric === "sphere" ? TOWNS.slice(0, towns.length) : undefined];
          assert.deepEqual([cities.metric, points, names], expected, spelling);
        }
      }
    },
  ));

const matrixOf = (weights, count) =>
  Array.from({ length: count }, (_, a) =>
    Array.from({ length: count }, (_, b) =>
      a === b ? 0 : weights[(Math.max(a, b) * (Math.max(a, b) - 1)) / 2 + Math.min(a, b)],
    ),
  );

test("distances read back the same in every spelling", () =>
  checkSpellings(fc.integer({ min: 4, max: 9 }), exactly(36, measured(1, 900)), async (count, all) => {
    const [expected, towns] = [all.slice(0, (count * (count - 1)) / 2), TOWNS.slice(0, count)];
    for (const [spelling, write] of Object.entries(AS_DISTANCES)) {
      const { weights, names } = await read(write(matrixOf(expected, count), towns));
      assert.deepEqual([weights, names], [expected, write.length > 1 ? towns : undefined], spelling);
    }
  }));

test("no name in a CSV starts a formula", () =>
  check(toured, async ({ cities, tour }) => {
    const { data, errors } = Papa.parse(tourCsv(cities, tour), { header: true, skipEmptyLines: true, delimiter: "," });
    assert.deepEqual([errors, data.length], [[], cities.count]);
    for (const row of data) assert.doesNotMatch(row.name, /^\s*[=+\-@]/);
  }));

test("a table reads the same under any separator, decimal mark, line ending, column order and encoding", () => {
  const town = fc.record({
    town: fc.constantFrom("Río Cuarto", "Azul", "O'Higgins"),
    lat: number(90),
    lon: number(180),
    pop: fc.nat(),
  });
  const style = fc.record({
    separator: fc.constantFrom(",", ";", "\t", " ", " | "),
    mark: fc.constantFrom(".", ","),
    ending: fc.constantFrom("\n", "\r\n", "\r", "\n\n"),
    order: fc.shuffledSubarray(["town", "lat", "lon", "pop"], { minLength: 4 }),
    encoding: fc.constantFrom("utf8", "latin1", "utf16le"),
    quotesAll: fc.boolean(),
  });
  return check(
    fc.array(town, { minLength: 1 }),
    style,
    async (towns, { separator, mark, ending, order, encoding, quotesAll }) => {
      const cell = (value) => (quotesAll || mark === separator ? `"${value}"` : value);
      const rows = [order, ...towns.map((row) => order.map((key) => String(row[key]).replace(".", mark)))];
      const { points, names } = await read(
        Buffer.from(rows.map((row) => row.map(cell).join(separator)).join(ending), encoding),
      );
      assert.deepEqual(
        points,
        towns.flatMap(({ lat, lon }) => [lon, lat]),
      );
      assert.deepEqual(
        names,
        towns.map((row) => row.town),
      );
    },
  );
});

const SQUARE = {
  name: "square",
  metric: "plane",
  count: 4,
  coordinates: Float64Array.of(0, 0, 1, 0, 1, 1, 0, 1),
  names: [..."abcd"],
};
const SEEDS = [
  "name;lat;lon\nUlm;48°24'N;9°59'O\n\"Bo;nn\";50,7;7,1\n",
  ",a,b,c\na,0,5,7\nb,5,0,3\nc,7,3,0\n",
  "4\n0 1 2 3\n",
  ...[citiesTsplib, tourTsplib, tourCsv, tourGeoJson].map((write) => write(SQUARE, [0, 2, 1, 3])),
  runFile(makeSpec({}, { cities: SQUARE }), [0, 1, 2, 3]),
  ...Object.values({ ...ON_A_PLANE, ...ON_THE_GLOBE }).map((write) =>
    write(TOWNS.slice(0, 4).map((name, i) => ({ name, x: i + 0.5, y: i * i }))),
  ),
  ...Object.values(AS_DISTANCES).map((write) => write(matrixOf([5, 7, 3, 9, 4, 6], 4), TOWNS.slice(0, 4))),
  citiesTsplib({ name: "", metric: "matrix", count: 3, weights: Float64Array.of(1 / 3, 0.5, 1e9) }),
  gzipSync("0 0\n1 1\n"),
  workbook({
    a: [
      ["x", "y"],
      [1, 2],
    ],
  }),
].map(bytesOf);
const PIECES = [
  "0",
  "1",
  "2",
  "3",
  "-1",
  "1.5",
  "1,234",
  "1e999",
  "NaN",
  "x",
  "y",
  "lat",
  "lon",
  "a",
  "b",
  "Total",
  "N",
  "O",
  "°",
  '"',
  "#",
  ",",
  ",",
  ";",
  " ",
  " ",
  "\t",
  "\n",
  "\n",
  "\n",
  "\r",
  ..."[]()}<>:='",
  "{",
  "null",
];

const mutated = fc
  .tuple(
    fc.constantFrom(...SEEDS),
    fc.array(fc.tuple(fc.nat(), fc.nat(6), fc.constantFrom("", ...PIECES)), { minLength: 1, maxLength: 4 }),
  )
  .map(([seed, cuts]) =>
    cuts.reduce(
      (bytes, [at, count, piece]) => bytes.toSpliced(at % (bytes.length + 1), count, ...bytesOf(piece)),
      [...seed],
    ),
  )
  .map((bytes) => Uint8Array.from(bytes));
const soup = fc
  .array(fc.constantFrom(...PIECES), { maxLength: 40, size: "max" })
  .map((pieces) => bytesOf(pieces.join("")));
const corrections = fc.record(
  {
    format: fc.constantFrom("table", "rows", "matrix", "edges", "tsplib", "geojson", "tour", "run"),
    header: fc.constantFrom("yes", "no"),
    distance: fc.constantFrom("sphere", "GEO", "EUC_3D"),
    badRows: fc.constant("skip"),
    skip: fc.nat(2),
  },
  { requiredKeys: [] },
);

test("any bytes give a result or a clear error", () => {
  const attempts = fc.array(
    fc.tuple(fc.oneof(fc.uint8Array(), mutated, soup), fc.oneof(fc.constant({}), corrections)),
    { minLength: 10 },
  );
  return check(attempts, async (list) => {
    for (const [bytes, given] of list) {
      for (const open of [() => openFile(bytes, { ...given, current: SQUARE }), () => openTourFile(bytes, SQUARE)]) {
        try {
          const { content, fault } = open();
          if (fault) throw fault;
          if (content.kind === "cities") assert.ok(lengthOf(content.cities) >= 0);
        } catch (error) {
          assert.ok(
            error instanceof InputError,
            `${JSON.stringify([Buffer.from(bytes).toString(), given])}\n${error.stack}`,
          );
          assert.doesNotMatch(error.message, /undefined/);
          for (const [, gap] of error.phrase.en.matchAll(/\{(\w+)\}/g))
            assert.notEqual(error.values[gap], undefined, error.message);
        }
      }
    }
  });
});
