import assert from "node:assert/strict";
import { test } from "node:test";
import { gzipSync } from "node:zlib";
import fc from "fast-check";
import Papa from "papaparse";
import { InputError } from "../../wasm/input-error.js";
import { tourCsv } from "../../web/model/export/csv.js";
import { tourGeoJson } from "../../web/model/export/geojson.js";
import { runFile } from "../../web/model/export/run-file.js";
import { citiesTsplib, tourTsplib } from "../../web/model/export/tsplib.js";
import { DISTANCES, DISTANCES_3D } from "../../web/model/import/corrections.js";
import { namesIfAny, tidyName } from "../../web/model/import/names.js";
import { openFile, openTourFile } from "../../web/model/import/open.js";
import { startReading } from "../../web/model/import/reading.js";
import { packCities, unpackCities } from "../../web/model/packing.js";
import { makeSpec } from "../../web/model/spec.js";
import { bytesOf, lengthOf, read, readTour, workbook } from "./file-support.js";

const RUNS = Number(process.env.PROPERTY_RUNS ?? 300);
const check = (...parts) => fc.assert(fc.asyncProperty(...parts), { seed: 2017, numRuns: RUNS });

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

function numbersOf(metric, count) {
  if (metric === "matrix") {
    return exactly((count * (count - 1)) / 2, number(1e4).map(Math.abs)).map((list) => ({
      weights: Float64Array.from(list),
    }));
  }
  const limits =
    { sphere: [180, 90], GEO: [89, 179] }[metric] ?? Array(DISTANCES_3D.includes(metric) ? 3 : 2).fill(1e9);
  return exactly(count, fc.tuple(...limits.map(number))).map((points) => ({
    coordinates: Float64Array.from(points.flat()),
  }));
}

const toured = fc
  .tuple(
    fc.oneof(fc.constantFrom("plane", "sphere", "matrix"), fc.constantFrom(...DISTANCES, ...DISTANCES_3D)),
    fc.integer({ min: 1, max: 9 }),
  )
  .chain(([metric, count]) =>
    fc
      .tuple(
        numbersOf(metric, count),
        fc.option(exactly(count, name)),
        fc.shuffledSubarray([...Array(count).keys()], { minLength: count }),
      )
      .map(([numbers, names, tour]) => ({
        cities: { name: "file", metric, count, ...numbers, ...namesIfAny(names ?? []) },
        tour,
      })),
  );

test("cities come back the same from TSPLIB, from a link and from a run file", () =>
  check(toured, async ({ cities, tour }) => {
    assert.deepEqual((await read(citiesTsplib(cities))).cities, cities);
    assert.deepEqual(unpackCities(packCities(cities)), cities);
    const spec = makeSpec({ seed: 9, start: "tour" }, { cities, tour: Int32Array.from(tour) });
    assert.deepEqual((await openFile(bytesOf(runFile(spec)), startReading())).spec, spec);
  }));

test("a saved tour opens again with the same length, as a tour and as cities with their names", () =>
  check(toured, async ({ cities, tour }) => {
    const length = lengthOf(cities, tour);
    const placed = cities.metric === "matrix" ? [] : [tourCsv(cities, tour), tourGeoJson(cities, tour)];
    for (const text of [
      tourTsplib(cities, tour),
      tourCsv(cities, tour),
      runFile(makeSpec({}, { cities }), tour),
      ...placed,
    ]) {
      assert.equal(lengthOf(cities, await readTour(text, cities)), length, text);
    }
    for (const text of placed) {
      const again = await read(text);
      assert.equal(lengthOf(again.cities), length, text);
      assert.deepEqual(again.names, cities.names && tour.map((city) => cities.names[city]), text);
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
  "[",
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
    format: fc.constantFrom("table", "matrix", "tsplib", "geojson", "tour", "run"),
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
      for (const open of [openFile, openTourFile]) {
        try {
          const content = await open(bytes, startReading("", given), SQUARE);
          if (content.kind === "cities") assert.ok(lengthOf(content.cities) >= 0);
        } catch (error) {
          assert.ok(
            error instanceof InputError,
            `${JSON.stringify([Buffer.from(bytes).toString(), given])}\n${error.stack}`,
          );
          assert.doesNotMatch(error.message, /\{\w+\}|undefined/);
        }
      }
    }
  });
});

test("any text in place of packed cities gives cities or a clear error", () =>
  check(fc.nat(), fc.string({ maxLength: 3 }), async (at, text) => {
    const packed = packCities(SQUARE);
    try {
      assert.equal(
        typeof unpackCities(packed.slice(0, at % packed.length) + text + packed.slice((at % packed.length) + 1)).count,
        "number",
      );
    } catch (error) {
      assert.ok(error instanceof InputError, error.stack);
    }
  }));
