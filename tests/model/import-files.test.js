import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { gzipSync } from "node:zlib";
import { strToU8, unzipSync, zipSync } from "fflate";
import { replay } from "../../web/api/main.js";
import { tourCsv } from "../../web/model/export/csv.js";
import { tourGeoJson } from "../../web/model/export/geojson.js";
import { tourGpx } from "../../web/model/export/gpx.js";
import { citiesTsplib } from "../../web/model/export/tsplib.js";
import { checkFileSize, MAX_FILE_BYTES, withinExportLimit } from "../../web/model/import/limits.js";
import { openFile } from "../../web/model/import/open.js";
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

test("a gzip may have several members, or padding, and its CRCs count", async () => {
  const members = Buffer.concat([TABLE.slice(0, 9), "", TABLE.slice(9)].map((part) => gzipSync(part)));
  for (const padding of [Buffer.alloc(512), Buffer.from("\n")]) {
    assert.deepEqual((await read(Buffer.concat([members, padding]))).names, ["L’Haÿ", "Cañete"]);
  }
  const lastStart = members.length - gzipSync(TABLE.slice(9)).length;
  for (let length = lastStart + 1; length < members.length; length++) {
    await refuses(read(members.subarray(0, length)), /gzip file is cut short/);
  }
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

test("a TSPLIB matrix may have a mark for missing roads, in any format", async () => {
  const matrix = (format, numbers) =>
    `DIMENSION: 3\nEDGE_WEIGHT_TYPE: EXPLICIT\nEDGE_WEIGHT_FORMAT: ${format}\nEDGE_WEIGHT_SECTION\n${numbers}\nEOF`;
  const layouts = { FULL_MATRIX: "? 5 ?\n5 ? 3\n? 3 ?", UPPER_ROW: "5 ? 3", LOWER_DIAG_ROW: "0 5 0 ? 3 0" };
  for (const [format, numbers] of Object.entries(layouts)) {
    for (const [mark, missing = mark] of [["-1"], ["-1.0", "-1"], ["9999"], ["0"], ["INF", "inf"], ["NA"], ["-"]]) {
      const { cities, weights } = await read(matrix(format, numbers.replaceAll("?", mark)), { missing });
      assert.deepEqual(weights, [5, 8, 3], `${format} ${mark}`);
      assert.deepEqual([...cities.roads.costs], [0, 5, Infinity, 5, 0, 3, Infinity, 3, 0]);
    }
  }
  await refuses(read(matrix("UPPER_ROW", "5 -2 3"), { missing: "-1" }), /not negative, but found -2/);
  await refuses(
    read(matrix("FULL_MATRIX", "0 5 -1 5 0 3 7 3 0"), { missing: "-1", symmetrize: "refuse" }),
    /none back/,
    "symmetrize",
  );
  assert.match((await read(matrix("UPPER_ROW", "5 7 3"), { missing: "-1" })).notes, /no distance in the file is "-1"/);
});

test("a mark for missing roads that no distance holds gets a note", async () => {
  for (const text of ["0 5 ?\n5 0 3\n? 3 0", "a,b,5\na,c,?\nb,c,3", "[[0, 5, '?'], [5, 0, 3], ['?', 3, 0]]"]) {
    for (const missing of ["-1", "0", "closed", "inf"]) {
      const notesWith = async (cell) => (await read(text.replaceAll("?", cell), { missing })).notes;
      assert.doesNotMatch(await notesWith(missing), /no distance in the file/, `${text} ${missing}`);
      assert.match(await notesWith("NA"), new RegExp(`no distance in the file is "${missing}"`), text);
    }
  }
});

test("a flattened triangle and a drill file are refused as what they seem to be", async () => {
  const distances = [5, 7, 3, 9, 4, 6, 12, 8, 5, 21];
  for (const text of [distances.join(" "), `5\n${distances}`, distances.map((d) => d / 4).join("\n")]) {
    await refuses(read(text), /seems to be the triangle of a matrix/);
  }
  await refuses(read("3 1 2 4 5 6 7 8 10 9"), /holds a tour/);
  await refuses(read("M48\nMETRIC,TZ\nT1C0.800\n%\nT1\nX125.5Y-37.5\nX130.0Y-37.5\nM30"), /seems to be a drill file/);
});

test("an OpenDocument spreadsheet gives the stored values of its first visible sheet with numbers", async () => {
  const text = (inner, more = "") => `<table:table-cell office:value-type="string" ${more}>${inner}</table:table-cell>`;
  const word = (inner) => text(`<text:p>${inner}</text:p>`);
  const number = (value, times = 1) =>
    `<table:table-cell table:number-columns-repeated="${times}" office:value="${value}"><text:p>0</text:p></table:table-cell>`;
  const row = (cells, times = 1) => `<table:table-row table:number-rows-repeated="${times}">${cells}</table:table-row>`;
  const gap = (times) => `<table:table-cell table:number-columns-repeated="${times}"/>`;
  const sheet = (name, rows) => `<table:table table:name="${name}" table:style-name="${name}">${rows}</table:table>`;
  const hiding = '<style:style style:name="Old"><style:table-properties table:display="false"/></style:style>';
  const ods = (...sheets) =>
    zipSync({
      mimetype: strToU8("application/vnd.oasis.opendocument.spreadsheet"),
      "content.xml": strToU8(
        `<office:document-content>${hiding}<office:body>${sheets.join("")}</office:body></office:document-content>`,
      ),
    });
  const commented = text("<office:annotation><text:p>check</text:p></office:annotation><text:p>Ulm</text:p>");
  const towns = [
    row(gap(2) + word("name") + word("x") + word("y") + gap(16_000)),
    row(gap(16_384), 3),
    row(gap(2) + word("San<text:s/><text:span>Luis &amp;</text:span>") + number(1.25, 2)),
    row(`<table:covered-table-cell/>${gap(1)}${commented}${number(3)}${number(4)}`, 2),
    row(gap(16_384), 1_000_000),
  ];
  const bytes = ods(
    sheet("Old", row(number(9, 2))),
    sheet("Notes", row(word("hello"))),
    sheet("Towns", towns.join("")),
  );
  const { names, points, notes } = await read(bytes);
  assert.deepEqual({ names, points }, { names: ["San Luis &", "Ulm", "Ulm"], points: [1.25, 1.25, 3, 4, 3, 4] });
  assert.match(notes, /sheet "Towns", one of 2/);
  await refuses(read(ods(sheet("a", towns[0] + towns[1] + row(gap(2) + word("b") + number(1))))), /line 5: .*empty/);
  await refuses(read(ods(sheet("a", row(number(1.5, 2), 1e9)))), /limit of 200000 cities/);
  await refuses(read(ods(sheet("a", row(number(1.5, 1e9), 1e9)))), /limit of|thousands of columns/);
});

test("our own exports open past the limit for other files, and one that would not open is not written", async () => {
  const padding = Buffer.alloc(MAX_FILE_BYTES, " ");
  const run = '{\n  "format": "recocido-run", "version": 1, "link": "?v=1&instance=random-10&seed=7"}';
  const { content } = openFile(Buffer.concat([Buffer.from(run), padding]));
  assert.equal(content.spec.settings.seed, 7);
  assert.deepEqual(replay(run).tour, replay("?v=1&instance=random-10&seed=7").tour);
  const tour = [0, 1, 2, 3];
  const sphere = { ...FOUR, metric: "sphere" };
  for (const write of [tourCsv, tourGeoJson, tourGpx, citiesTsplib]) {
    const start = strToU8(write(sphere, tour));
    checkFileSize(4 * MAX_FILE_BYTES, start);
    assert.throws(() => checkFileSize(4 * MAX_FILE_BYTES + 1, start), /limit of 400 MB/);
  }
  assert.equal(
    withinExportLimit(() => run),
    run,
  );
  for (const length of [4 * MAX_FILE_BYTES + 1, 2 ** 31]) {
    assert.throws(() => withinExportLimit(() => "x".repeat(length)), /400 MB, and could not be opened again/);
  }
});

test("a long reading reports the progress of each stage", async () => {
  const stages = { distances: [], detours: [] };
  const rows = Array.from({ length: 40 }, (_, a) =>
    Array.from({ length: 40 }, (_, b) => (a + b === 9 ? "inf" : a ^ b)),
  );
  await read(rows.join("\n"), { onProgress: (stage, share) => stages[stage].push(share) });
  assert.deepEqual(
    stages.distances,
    rows.map((_, row) => row / 40),
  );
  assert.ok(stages.detours.length > 0 && stages.detours.every((share) => share >= 0 && share <= 1));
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
  const unlocated = await read(collection({ type: "Feature", properties: { nombre: "?" }, geometry: null }, lima));
  assert.deepEqual([unlocated.names, unlocated.notes], [["Lima"], "features left out, as they have no geometry: 1"]);
  await refuses(read(collection(lima, feature("Point", null))), /feature 2: expected a point/, "badRows");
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
