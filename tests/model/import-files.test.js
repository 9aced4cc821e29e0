import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { gzipSync } from "node:zlib";
import { strToU8, unzipSync, zipSync } from "fflate";
import { MAX_FILE_BYTES } from "../../web/model/import/limits.js";
import { besideTsplib, readTable } from "../support.js";
import { lengthOf, read, readTour, refuses, workbook } from "./file-support.js";

const TABLE = "name,x,y\nL’Haÿ,0,0\nCañete,3,4\n";
const TSPLIB =
  "NAME: two\nTYPE: TSP\nDIMENSION: 2\nEDGE_WEIGHT_TYPE: EUC_2D\nNODE_COORD_SECTION\n1 0 0\n2 2.5 0\nEOF\n";
const utf16 = (text) => Buffer.from(text, "utf16le");

test("encodings and wrappings give the same names", async () => {
  const forms = [
    `\uFEFF${TABLE}`,
    TABLE.normalize("NFD"),
    utf16(`\uFEFF${TABLE}`),
    utf16(`\uFEFF${TABLE}`).swap16(),
    utf16(TABLE),
    utf16(TABLE).swap16(),
    Buffer.from(TABLE.replace("’", "\x92"), "latin1"),
    gzipSync(TABLE),
    zipSync({ "towns.csv": strToU8(TABLE) }),
    zipSync({ "towns.csv": strToU8(TABLE) }, { level: 0 }),
  ];
  for (const form of forms) assert.deepEqual((await read(form)).names, ["L’Haÿ", "Cañete"]);
});

test("a code page is a guess that can be corrected", async () => {
  const bytes = Buffer.from("name,x,y\n\xCE\xEC\xF1\xEA,1,2", "latin1");
  assert.match((await read(bytes)).notes, /not UTF-8/);
  assert.deepEqual((await read(bytes, { encoding: "windows-1251" })).names, ["Омск"]);
  await refuses(read(bytes, { encoding: "runes" }), /no encoding called "runes"/);
});

test("a gzip of several members opens where the platform stops at the first, and its CRCs count", async (t) => {
  const members = Buffer.concat([TABLE.slice(0, 9), "", TABLE.slice(9)].map((part) => gzipSync(part)));
  const platform = DecompressionStream;
  t.after(() => (globalThis.DecompressionStream = platform));
  globalThis.DecompressionStream = class extends TransformStream {
    constructor() {
      super({ transform: (_, controller) => controller.error(new TypeError("junk after the end")) });
    }
  };
  assert.deepEqual((await read(members)).names, ["L’Haÿ", "Cañete"]);
  await refuses(read(members.subarray(0, -12)), /gzip file is cut short/);
  members[gzipSync(TABLE.slice(0, 9)).length - 6] ^= 1;
  await refuses(read(members), /gzip file is cut short or damaged/);
});

test("a workbook that has lost its strings is refused, not read without its labels", async () => {
  const { "xl/sharedStrings.xml": _, ...parts } = unzipSync(
    workbook({
      a: [
        ["lat", "lon"],
        [1, 2],
      ],
    }),
  );
  await refuses(read(zipSync(parts)), /xlsx file is cut short or damaged/);
});

test("TSPLIB as people save it", async () => {
  const forms = [
    TSPLIB,
    gzipSync(TSPLIB),
    utf16(`\uFEFF${TSPLIB}`),
    TSPLIB.replaceAll(" ", "\u00a0"),
    `\`\`\`\n${TSPLIB}\`\`\``,
  ];
  for (const form of forms) assert.equal(lengthOf((await read(form)).cities), 6);
  assert.match((await read(TSPLIB.replace("EOF", "DEMAND_SECTION\n1 0\n2 5"))).notes, /left out.*DEMAND_SECTION/);
});

test("what is not a list of cities is refused by name", async () => {
  const damaged = gzipSync(TABLE.repeat(9));
  damaged[damaged.length - 6] ^= 1;
  await refuses(read(damaged), /gzip file is cut short or damaged/);
  await refuses(read(gzipSync(TABLE).subarray(0, 20)), /gzip file is cut short/);
  await refuses(read(workbook({ a: [[1, 2]] }).subarray(0, 300)), /zip file is cut short/);
  const flipped = zipSync({ a: strToU8(TABLE.repeat(9)) });
  flipped[40] ^= 1;
  await refuses(read(flipped), /zip file is cut short or damaged/);
  await refuses(read(Uint8Array.of(0xd0, 0xcf, 0x11, 0xe0)), /save it as .xlsx/);
  await refuses(read(Uint8Array.from({ length: 256 }, (_, i) => i)), /not a text file/);
  await refuses(read('<?xml version="1.0"?><osm/>'), /XML other than KML and GPX/);
  await refuses(read('{"a": 1}'), /holds no list of coordinates/);
  await refuses(read('{"type": "Point",\n\n"coordinates": [1, 2'), /line 3: expected valid JSON/);
  await refuses(read('{"type": "Point",\n"coordinates": [NaN, 2], "bbox": null}'), /feature 1: .*NaN/);
  await refuses(read("1\n3\n2\n"), /holds a tour, not cities/);
});

test("a workbook gives its first sheet with numbers, or the one asked for", async () => {
  const towns = [
    ["Pueblos"],
    [],
    [null, "Ciudad", "Latitud", "Longitud"],
    [null, "A & <B>", -31.125, "-64,5"],
    [null, "C", 1e-7, 2],
  ];
  const bytes = workbook({ Notas: [["Léeme"]], Pueblos: towns, Otra: [[1, 2]] });
  const { names, points, notes, report } = await read(bytes);
  assert.deepEqual({ names, points }, { names: ["A & <B>", "C"], points: [-64.5, -31.125, 2, 1e-7] });
  assert.match(notes, /sheet "Pueblos", one of 3/);
  assert.deepEqual(report.sheets, ["Notas", "Pueblos", "Otra"]);
  assert.deepEqual((await read(bytes, { sheet: "otra" })).points, [1, 2]);
  await refuses(read(bytes, { sheet: "9" }), /no sheet or list "9"/);
  await refuses(read(workbook({ a: [["x", "y"], [1, 2], [], [3, null]] })), /line 4: .* empty/);
});

test("a workbook may hold a matrix, inline strings, formulas and errors", async () => {
  const matrix = [
    [null, "a", "b", "c"],
    ["a", null, 5, 7],
    ["b", 5, null, 3],
    ["c", 7, 3],
  ];
  assert.deepEqual((await read(workbook({ km: matrix }))).weights, [5, 7, 3]);
  const withCells = (cells) =>
    zipSync({
      ...unzipSync(workbook({ a: [] })),
      "xl/worksheets/sheet1.xml": strToU8(`<x:worksheet><x:row>${cells}</x:row></x:worksheet>`),
    });
  const name = '<x:c t="inlineStr"><x:is><x:r><x:t>Jun</x:t></x:r><x:r><x:t>&#237;n</x:t></x:r></x:is></x:c>';
  const { names, points } = await read(
    withCells(`${name}<x:c><x:f>1+1</x:f><x:v>2</x:v></x:c><x:c><x:v>3</x:v></x:c><x:c s="2"/>`),
  );
  assert.deepEqual({ names, points }, { names: ["Junín"], points: [2, 3] });
  await refuses(read(withCells('<c t="e"><v>#N/A</v></c><c><v>3</v></c>')), /line 1: .*"#N\/A"/);
});

test("GeoJSON gives its points, and says what else it held", async () => {
  const feature = (type, coordinates, properties = null) => ({
    type: "Feature",
    properties,
    geometry: { type, coordinates },
  });
  const collection = (...features) => JSON.stringify({ type: "FeatureCollection", features });
  const lima = feature("Point", [-77, -12, 150], { country: "Peru", nombre: "Lima" });
  const { metric, points, names, notes } = await read(
    collection(
      lima,
      feature("LineString", [
        [0, 0],
        [1, 1],
      ]),
      feature("MultiPoint", [[1, 2]]),
    ),
  );
  assert.deepEqual({ metric, points, names }, { metric: "sphere", points: [-77, -12, 1, 2], names: ["Lima", ""] });
  assert.match(notes, /lines and areas left out: 1/);
  assert.deepEqual((await read(collection(lima), { names: "country" })).names, ["Peru"]);
  await refuses(read(collection(lima, { type: "Feature", geometry: null })), /feature 2: expected a point/, "badRows");
  await refuses(read(collection(feature("Point", [35, 139]))), /feature 1: .*latitude from -90 to 90/, "distance");
  await refuses(read(collection()), /no points/);
});

const FOUR = {
  name: "",
  metric: "plane",
  count: 4,
  coordinates: Float64Array.of(0, 0, 1, 0, 1, 1, 0, 1),
  names: ["a", "b b", "c", "d"],
};

test("tours in every form", async () => {
  const forms = [
    "TYPE : TOUR\nDIMENSION : 4\nTOUR_SECTION\n4\n1\n3\n2\n-1\nEOF",
    "4\n3 0 2 1\n",
    "4 4\n3 0 9\n0 2 9\n2 1 9\n1 3 9",
    "4\n1\n3\n2",
    "# best\r\n4\r\n1\r\n3\r\n2\r\n4\r\n",
    "[3, 0, 2, 1]",
    "4 -> 1 -> 3 -> 2 -1",
    "Path\n3\n0\n2\n1\n3",
    "D\na\nc\nb b",
    "x,y\n0,1\n0,0\n1,1\n1,0",
    gzipSync("4 1 3 2"),
  ];
  for (const form of forms) assert.deepEqual(await readTour(form, FOUR), [3, 0, 2, 1], String(form));
});

test("a bad tour is refused in its own numbering", async () => {
  await refuses(readTour("1\n2\n2\n4", FOUR), /line 3: the tour repeats city 2/);
  await refuses(readTour("1\n2\n3\n1", FOUR), /line 4: the tour repeats city 1/);
  await refuses(readTour("1 2 4", FOUR), /misses city 3/);
  await refuses(readTour("4\n0 1 3", FOUR), /misses city 2/);
  await refuses(readTour("1 2 3 9", FOUR), /line 1: expected a city from 1 to 4 .*"9"/);
  await refuses(readTour("1\n2.5\n3\n4", FOUR), /line 2: .*"2.5"/);
  await refuses(readTour("5\n0 1 2 3 4", FOUR), /line 1: the tour is of 5 cities, but there are 4/);
  await refuses(readTour("a\nc\nz\nd", FOUR), /line 3: expected the name of a city/);
  await refuses(readTour("x,y\n0,1\n5,5", FOUR), /stop 2 .* is not one of the cities/);
});

test("the limits hold to the city, and past them the refusal names them", async () => {
  assert.equal((await read("1 2\n".repeat(200_000))).cities.count, 200_000);
  await refuses(read("1 2\n".repeat(200_001)), /limit of 200000 cities/);
  await refuses(read("200001\n1 2\n"), /limit of 200000 cities/);
  await refuses(read(`[${'{"type":"Point"},'.repeat(200_001)}`), /limit of 200000 cities/);
  await refuses(read(`${"0 ".repeat(3001)}\n`.repeat(3001)), /matrix is past the limit of 3000/);
  await refuses(read(TSPLIB.replace("DIMENSION: 2", "DIMENSION: 2000000000")), /limit of 200000/);
  await refuses(read(Buffer.alloc(MAX_FILE_BYTES / 2, "1,2\n")), /limit of 200000 cities/);
  const huge = new Uint8Array(MAX_FILE_BYTES + 1);
  await refuses(read(huge), /file is past the limit of 100 MB/);
  await refuses(read(gzipSync(huge, { level: 1 })), /once unpacked, .* 100 MB/);
});

const samples = besideTsplib("../samples");

test("every sample gives its expected value", samples.options, async () => {
  const open = (path) => read(readFileSync(join(samples.path, path)), { symmetrize: "mean" });
  const citiesOfTour = { "p01_s.txt": "p01_d.txt", "a280.sol": "../tsplib/a280.tsp", "lkh_test.tour": "lkh_test.tsp" };
  const rows = readTable(join(samples.path, "expected.tsv"));
  assert.ok(rows.length > 0);
  for (const { file, cities: count, file_order_length: length, asymmetric_pairs: pairs, optimum } of rows) {
    const { cities, notes } = await open(citiesOfTour[file] ?? file);
    assert.equal(cities.count, Number(count), file);
    const tour = file in citiesOfTour ? await readTour(readFileSync(join(samples.path, file)), cities) : undefined;
    assert.ok(Math.abs(lengthOf(cities, tour) - Number(tour ? optimum : length)) < 0.001, file);
    assert.equal(/their mean: (\d+)/.exec(notes)?.[1] ?? "0", pairs || "0", file);
  }
});

test("the work on a workbook is bounded by its size, whatever its cells share or leave empty", async () => {
  const parts = unzipSync(workbook({ Sheet: [["long"]] }));
  const withRows = (last) => {
    const rows = Array.from({ length: 4000 }, (_, i) => `<row><c><v>${i}.5</v></c><c><v>7</v></c>${last(i)}</row>`);
    return zipSync({
      ...parts,
      "xl/sharedStrings.xml": strToU8(`<sst><si><t>${"long ".repeat(400_000)}</t></si></sst>`),
      "xl/worksheets/sheet1.xml": strToU8(`<worksheet><sheetData>${rows.join("")}</sheetData></worksheet>`),
    });
  };
  const { names } = await read(withRows(() => '<c t="s"><v>0</v></c>'));
  assert.deepEqual([names.length, names[3999]], [4000, "long ".repeat(200).trim()]);
  await refuses(read(withRows((i) => (i > 2500 ? '<c r="XFD1"><v>1</v></c>' : ""))), /thousands of columns apart/);
});
