import assert from "node:assert/strict";
import { test } from "node:test";
import { read, refuses } from "./file-support.js";

const WEIGHTS = [5, 7, 3, 9, 4, 6];
const BARE = "0 5 7 9\n5 0 3 4\n7 3 0 6\n9 4 6 0\n";
const CSV = BARE.replaceAll(" ", ",");
const NAMES = ["A", "B b", "C", "D"];
const labelled = (text, labels = NAMES, separator = ",") =>
  text.replace(
    /^.+$/gm,
    (
      (i) => (row) =>
        labels[i++] + separator + row
    )(0),
  );

const FORMS = [
  ["bare", BARE],
  ["under a count", `4\n${BARE}`],
  ["under a title and comments", `Distances\n# km\n${BARE}`],
  ["with an empty diagonal", CSV.replaceAll("0", "")],
  ["with dashes on the diagonal", BARE.replaceAll("0", "-")],
  ["with a large diagonal", BARE.replaceAll("0", "9999")],
  ["with an infinite diagonal", BARE.replaceAll("0", "inf")],
  ["with trailing separators", CSV.replaceAll("\n", ",\n")],
  ["as a lower triangle", "0\n5 0\n7 3 0\n9 4 6 0"],
  ["as a lower triangle without its diagonal", "5\n7 3\n9 4 6"],
  ["as an upper triangle", "0,5,7,9\n,0,3,4\n,,0,6\n,,,0"],
  ["as an upper triangle set flush left", "0 5 7 9\n0 3 4\n0 6\n0"],
  ["as an upper triangle without its diagonal", "5 7 9\n3 4\n6"],
  ["as an upper triangle with an empty diagonal", ",5,7,9\n,,3,4\n,,,6\n,,,"],
  ["numbered on both sides", `,0,1,2,3\n${labelled(CSV, [0, 1, 2, 3])}`],
  ["numbered from 0 and from 1", `,1,2,3,4\n${labelled(CSV, [0, 1, 2, 3])}`],
  ["numbered along the top", `0,1,2,3\n${CSV}`],
  ["numbered down the side", labelled(CSV, [1, 2, 3, 4])],
  ["labelled on both sides", `km,${NAMES}\n${labelled(CSV)}`, NAMES],
  ["labelled with no corner cell", `${NAMES}\n${labelled(CSV)}`, NAMES],
  ["labelled along the top", `${NAMES}\n${CSV}`, NAMES],
  ["labelled down the side", labelled(BARE, NAMES, " "), NAMES],
  ["labelled X, Y and Z", `,X,Y,Z,W\n${labelled(CSV, [..."XYZW"])}`, [..."XYZW"]],
  ["with its columns in another order", ",D,C,A,B b\nA,9,7,0,5\nB b,4,3,5,0\nC,6,0,7,3\nD,0,6,9,4", NAMES],
  ["as a labelled triangle", `,${NAMES}\nA,,,,\nB b,5,,,\nC,7,3,,\nD,9,4,6,`, NAMES],
  ["with a column of notes", `,${NAMES},notes\n${labelled(CSV).replaceAll("\n", ",ok\n")}`, NAMES],
  [
    "labelled, after ids and figures",
    `id,name,pop,${NAMES}\n${labelled(labelled(labelled(CSV, [30, 20, 9, 50])), [1, 2, 3, 4])}`,
    NAMES,
  ],
  ["under its numbers of rows and columns", `4 4\n${BARE}`],
  ["as a section with no header", `EDGE_WEIGHT_SECTION\n${BARE}EOF`],
  ["with a row of units", `,${NAMES}\n,km,km,km,km\n${labelled(CSV)}`, NAMES],
  ["with a row of totals", `,${NAMES}\n${labelled(CSV)}Total,21,12,16,19`, NAMES],
];

for (const [form, text, expected] of FORMS) {
  test(`a matrix ${form}`, async () => {
    const { metric, weights, names } = await read(text);
    assert.deepEqual({ metric, weights, names }, { metric: "matrix", weights: WEIGHTS, names: expected });
  });
}

test("small matrices are told from small tables, and a close call is mentioned", async () => {
  const cases = [
    ["0 5\n5 0", [5], true],
    [",a,b\na,0,5\nb,5,0", [5], false],
    [",a,b\na,,5\nb,5,", [5], false],
    ["0 5 7\n5 0 3\n7 3 0", [5, 7, 3], false],
    [",5,7\n5,,3\n7,3,", [5, 7, 3], false],
    ["0 1 2\n1 0 3\n2 3 0", [1, 2, 3], true],
    ["0 1 2 3\n1 0 1 2\n2 1 0 1\n3 2 1 0", [1, 2, 1, 3, 2, 1], false],
  ];
  for (const [text, expected, isClose] of cases) {
    const { weights, notes } = await read(text);
    assert.deepEqual([weights, /could also be a table/.test(notes)], [expected, isClose], text);
  }
  assert.equal((await read("0 5\n5 0", { format: "table" })).metric, "plane");
  assert.deepEqual((await read("1 5\n5 2", { format: "matrix" })).weights, [5]);
  assert.equal((await read("0", { format: "matrix" })).cities.count, 1);
});

test("decimal commas and thousands marks", async () => {
  assert.deepEqual((await read("0;1,5;1.200\n1,5;0;2\n1.200;2;0")).weights, [1.5, 1200, 2]);
  const open = "0;646;1.127\n646;0;900\n1.127;900;0";
  await refuses(read(open), /line 1: "1.127" is ambiguous/, "decimal");
  assert.deepEqual((await read(open, { decimal: "comma" })).weights, [646, 1127, 900]);
});

test("an asymmetric matrix is kept, or on request is folded or refused with one pair", async () => {
  const text = ",a,b,c\na,0,4,7\nb,6,0,3\nc,7,3,0";
  assert.deepEqual((await read(text)).weights, [0, 4, 7, 6, 0, 3, 7, 3, 0]);
  const refusals = [
    [text, /asymmetric: city 1 \(a\) to city 2 \(b\) is 4, but the way back is 6/],
    ["a,b,4\na,c,7\nb,c,3\nb,a,6", /asymmetric: city 1 \(a\) to city 2 \(b\) is 4, but the way back is 6/],
    ...["NaN 4", "inf 4"].map((cells) => [BARE.replace("3 4", cells), /a road from 3 to 2, but none back/]),
  ];
  for (const [refused, message] of refusals)
    await refuses(read(refused, { symmetrize: "refuse" }), message, "symmetrize");
  for (const [symmetrize, first] of Object.entries({ mean: 5, min: 4, max: 6 })) {
    const { weights, notes } = await read(text, { symmetrize });
    assert.deepEqual(weights, [first, 7, 3]);
    assert.match(notes, /unequal pairs .*: 1/);
  }
});

test("a date, a title, or a spreadsheet's error in the corner, costs no row", async () => {
  const rows = BARE.trim()
    .split("\n")
    .map((row) => row.split(" "));
  const triangle = rows.map((row, i) => [NAMES[i], `${i} Mill Lane`, ...row.slice(0, i + 1)]);
  const { weights } = await read(BARE);
  assert.deepEqual((await read(`Distances\n${triangle.join("\n")}`)).weights, weights);
  assert.deepEqual((await read(`45712\n,${NAMES}\n${labelled(CSV)}`)).weights, weights);
  assert.deepEqual((await read(CSV.replace("0", "#DIV/0!"))).weights, weights);
});

test("whatever word the diagonal repeats, the first row is not a header", async () => {
  for (const word of ["np.inf", "math.inf", "float('inf')", "np.nan", "Double.POSITIVE_INFINITY", "M", "sys.maxsize"]) {
    for (const text of [BARE, CSV]) assert.deepEqual((await read(text.replaceAll("0", word))).weights, WEIGHTS, word);
    assert.deepEqual((await read("0 5 7\n5 0 3\n7 3 0".replaceAll("0", word))).weights, [5, 7, 3], word);
  }
  assert.deepEqual((await read(BARE.replaceAll("9", "np.inf"))).weights, [5, 7, 3, 9, 4, 6]);
  assert.match((await read(BARE.replace("0", "id"))).notes, /line 1, "id 5 7 9", was read as the labels/);
});

test("a stray word in the corner of a one-way matrix costs it no city", async () => {
  const rest = " 6 10 14 5\n4 0 3 4 2\n4 3 0 6 7\n4 4 6 0 5\n1 2 7 5 0";
  for (const text of ["?", "abc", "#REF!"].flatMap((word) => [word + rest, word + rest.replaceAll(" ", ",")])) {
    assert.deepEqual((await read(text, { symmetrize: "mean" })).weights, [5, 7, 3, 9, 4, 6, 3, 2, 7, 5], text);
  }
});

const HEADED = `,${NAMES}\n${labelled(CSV)}`;
const beside = (text, cells) =>
  text.replace(
    /^.+$/gm,
    (
      (rest) => (row) =>
        row + rest.shift()
    )([...cells]),
  );
const SUMS = [",21", ",12", ",16", ",19"];
const [ABOVE, BELOW, BESIDE] = [/left out as (a heading|headings)/, /left out after the distances/, /right of column/];

const SURROUNDED = [
  ["over its optimum", `${BARE}22`, BELOW],
  ["over a sentence with a number", `${BARE}Optimal tour length: 22`, BELOW],
  ["over time windows with ids", `${BARE}1 0 90\n2 5 30\n3 8 40\n4 0 60`, BELOW],
  ["between a count and a tour", `4\n${BARE}1 2 4 3`, BELOW],
  ["over a second matrix", `${BARE}\n${BARE.replaceAll("5", "8")}`, BELOW],
  ["as a lower triangle over a footnote", "0\n5 0\n7 3 0\n9 4 6 0\nSource: atlas", BELOW],
  ["as an upper triangle between a count and its optimum", "4\n5 7 9\n3 4\n6\n22", BELOW],
  ["over footnotes that a spreadsheet padded", `${HEADED}Notes,,,,\n(1) by road,,,,`, BELOW, NAMES],
  ["over its averages", `${HEADED}Average,7,4,5.3,6.3`, BELOW, NAMES],
  ["over totals with no label", `${CSV}21,12,16,19`, BELOW],
  ["beside totals with no label", beside(CSV, SUMS), BESIDE],
  ["with totals on two sides", `${beside(CSV, SUMS)}21,12,16,19,68`, BESIDE],
  ["beside labelled averages", beside(HEADED, [",Mean", ",7", ",4", ",5", ",6"]), BESIDE, NAMES],
  ["beside remarks", beside(CSV, [",north", ",south", ",east", ",west"]), BESIDE],
  ["beside figures that an empty column sets apart", beside(CSV, [",,1,2", ",,3,4", ",,5,6", ",,7,8"]), BESIDE],
  ["under a line of parameters", `4 2 200\n${BARE}`, ABOVE],
  ["under coordinates", `4\n1 1\n2 8\n5 3\n9 9\n\n${BARE}`, ABOVE],
  ["between titles with numbers and a footnote", `Run 3,May 2024,17,2\n\nkm\n${HEADED}* estimated`, BELOW, NAMES],
];

for (const [form, text, note, expected] of SURROUNDED) {
  test(`a matrix ${form} is read, with a note`, async () => {
    const { weights, names, notes } = await read(text);
    assert.deepEqual({ weights, names }, { weights: WEIGHTS, names: expected });
    assert.match(notes, note);
  });
}

const REFUSALS = [
  [`${BARE}2 8 1 5`, /4 columns and 5 rows/],
  [`${HEADED}E,2,8,1,5`, /it has 4 columns and 5 rows/],
  [BARE.replace("3 4", "-3 4"), /line 2: the distance to city 3 is negative: -3/],
  [BARE.replace("5 7", "far 7"), /line 1: .*"far"/],
  [CSV.replace("3,4", ",4"), /line 2: expected the distance to city 3, but it is missing/],
  [BARE.replace("3 4", "3"), /line 2: expected the distance to city 4/],
  [BARE.replace("3 4", "3 4 8"), /line 2: expected 4 distances but found 5/],
  ["0 4 2 3 4\n4 0 5 6 7\n2 5 0 8 9\n3 6 8 0 1", /square matrix, but it has 5 columns and 4 rows/],
  [`,${NAMES}\n${labelled(CSV).replace(/D.*/, "")}`, /4 columns and 3 rows/],
  [`5\n${BARE}`, /line 1: the count is 5/],
  ["0 -5\n-5 0\n", /negative/],
];

for (const [text, message] of REFUSALS) {
  test(`refuses a matrix: ${message.source}`, () => refuses(read(text), message));
}

test("a row that is empty throughout neither hides distances nor crashes the reader", async () => {
  assert.deepEqual((await read("[[], [5], [7, 3], [9, 4, 6]]")).weights, WEIGHTS);
  const rows = ["|5|7|9", "||3|4", "|||6", "|||"].map((row) => row.split("|"));
  const records = rows.map((cells) => Object.fromEntries(cells.map((cell, i) => [NAMES[i], cell])));
  assert.deepEqual((await read(JSON.stringify(records))).weights, WEIGHTS);
});
