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

test("an asymmetric matrix is refused with one pair, and folded on request", async () => {
  const text = ",a,b,c\na,0,4,7\nb,6,0,3\nc,7,3,0";
  await refuses(read(text), /asymmetric: city 1 \(a\) to city 2 \(b\) is 4, but the way back is 6/, "symmetrize");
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

const REFUSALS = [
  [BARE.replace("3 4", "-3 4"), /line 2: the distance to city 3 is negative: -3/],
  [BARE.replace("3 4", "NaN 4"), /a road from 3 to 2, but none back/, "symmetrize"],
  [BARE.replace("3 4", "inf 4"), /a road from 3 to 2, but none back/, "symmetrize"],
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
