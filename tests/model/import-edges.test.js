import assert from "node:assert/strict";
import { test } from "node:test";
import { read, refuses } from "./file-support.js";

const WEIGHTS = [5, 7, 3, 9, 4, 6];
const NAMED = "a,b,5\na,c,7\na,d,9\nb,c,3\nb,d,4\nc,d,6\n";
const NUMBERED = "1 2 5\n1 3 7\n1 4 9\n2 3 3\n2 4 4\n3 4 6\n";
const LETTERS = [..."abcd"];
const STREETS = ["Rio Cuarto", "Lima", "San Luis", "Salta"];

const GATES = ["7 Hills", "9 Elms", "Dock 1 A", "Pier 2 3"];

const FORMS = [
  ["with both counts", `4 6\n${NUMBERED}`],
  ["under a count of edges", `6\n${NUMBERED}`],
  ["as NumPy saves it", NUMBERED.replace(/\d/g, "$&.000e+00")],
  ["with ids that skip", NUMBERED.replace(/(\d) (\d) /g, "$10 $20 "), ["10", "20", "30", "40"]],
  [
    "with an index and a Spanish header",
    `,origen,destino,km\n${NAMED.replace(/^(?=.)/gm, (_, at) => `${at / 6},`)}`,
    LETTERS,
  ],
  ["with its distance first", `cost,from,to\n${NAMED.replace(/(.*),(.)$/gm, "$2,$1")}`, LETTERS],
  [
    "with the positions of its ends",
    `from,from_x,from_y,to,to_x,to_y,km\n${NAMED.replace(/[a-d]/g, "$&,1,2")}`,
    LETTERS,
  ],
  [
    "with a country after each end",
    NAMED.replace(/[a-d]/g, (city) => `${city},${city < "c" ? "Peru" : "Chile"}`),
    LETTERS,
  ],
  ["as NetworkX writes it", NUMBERED.replace(/(\d)$/gm, "{'weight': $1}")],
  ["with words between", NUMBERED.replace(/(\d) (\d) /g, "De: $1 a: $2 -> ")],
  ["under a row of units", `from,to,distance,time\n-,-,(km),min\n${NAMED.replaceAll("\n", ",1\n")}`, LETTERS],
  [
    "under a unit of its own, in the first column",
    `cost,from,to\nleguas,,\n${NAMED.replace(/(.*),(.)$/gm, "$2,$1")}`,
    LETTERS,
  ],
  ["under a unit, between spaces", `from to distance\n        km\n${NAMED.replaceAll(",", " ")}`, LETTERS],
  ["with a unit after each distance", NAMED.replaceAll("\n", " km\n"), LETTERS],
  ["with a road's name and number in two cells", NAMED.replace(/\d$/gm, "$&,Route,6$&"), LETTERS],
  [
    "with roads' names of any length, between spaces",
    "a b 5 Old Coast Road 3\na c 7 Highway 10\na d 9 Ring\nb c 3 Route 66\nb d 4 Mill Lane\nc d 6 A 7",
    LETTERS,
  ],
  ...[",", ", ", ";", "\t"].map((separator) => [
    `with numbers in its names, parted by ${JSON.stringify(separator)}`,
    NAMED.replaceAll(",", separator).replace(/[a-d]/g, (letter) => GATES[LETTERS.indexOf(letter)]),
    GATES,
  ]),
  ["over a footnote", `${NAMED}\n* by bicycle`, LETTERS],
  ["over a mark for its end", `4 6\n${NUMBERED}-1 -1 -1`],
  ["with loops, and one edge twice", `${NAMED}a,a,0\nb,a,5`, LETTERS],
  [
    "with spaces in names that wider gaps part",
    NAMED.replace(/[a-d]/g, (letter) => STREETS[LETTERS.indexOf(letter)]).replaceAll(",", "   "),
    STREETS,
  ],
];

for (const [form, text, expected] of FORMS) {
  test(`a list of edges ${form}`, async () => {
    const { weights, names } = await read(text);
    assert.deepEqual({ weights, names }, { weights: WEIGHTS, names: expected });
  });
}

test("the measure and the ends can be chosen, and a guess at either is noted", async () => {
  const text = `p,q,lanes,km\n${NAMED.replace(/\d/g, "2,$&")}`;
  const { weights, notes } = await read(text);
  assert.deepEqual(weights, WEIGHTS);
  assert.match(notes, /columns "p" and "q" are the ends.*those of column "km"; columns "km", "lanes"/);
  const chosen = await read(text, { measure: "lanes", from: "q", to: "1" });
  assert.deepEqual([chosen.weights, chosen.names[0], chosen.notes], [Array(6).fill(2), "b", ""]);
  await refuses(read(text, { measure: "hours" }), /no measure "hours"/, "measure");
});

test("a name is one city however its accents are stored, and two spellings of it are noted", async () => {
  assert.deepEqual((await read("León,b,5\nLeo\u0301n,c,7\nb,c,3")).names, ["León", "b", "c"]);
  assert.match((await read("León,LEON,5\nLeón,c,7\nLEON,c,3")).notes, /"León" and "LEON" were read as two/);
});

test("a reply of Google's Routes gives either measure, and may leave out what is zero", async () => {
  const elements = NUMBERED.trim()
    .split("\n")
    .toReversed()
    .map((row) => {
      const [from, to, length] = row.split(" ").map(Number);
      return {
        originIndex: from - 1 || undefined,
        destinationIndex: to - 1,
        distanceMeters: 10 * length,
        duration: `${length}s`,
      };
    });
  const reply = JSON.stringify([...elements, { duration: "0s" }]);
  assert.deepEqual(
    (await read(reply)).weights,
    WEIGHTS.map((length) => 10 * length),
  );
  assert.deepEqual((await read(reply, { measure: "duration" })).weights, WEIGHTS);
});

test("counts of cities and edges are not taken for a width and a height", async () => {
  const text = "5 10\n0 1 3\n0 2 4\n0 3 2\n0 4 7\n1 2 4\n1 3 6\n1 4 3\n2 3 5\n2 4 8\n3 4 6";
  const { cities, notes } = await read(text);
  assert.deepEqual([cities.count, notes], [5, ""]);
});

test("tables that have something of a list of edges stay tables", async () => {
  const tables = [
    "1 1 0.5 0.5\n1 2 0.5 1.5\n2 1 1.5 0.5\n2 2 1.5 1.5",
    "Salta,Salta,-24.75,-65.5\nSalta,Cafayate,-26.07,-65.98\nJujuy,Tilcara,-23.58,-65.39\nJujuy,Jujuy,-24.19,-65.31",
    "from,to,x,y\n8,12,0,0\n9,12,3,0\n12,15,3,4\n8,9,0,4",
  ];
  for (const text of tables) assert.equal((await read(text)).points.length, 8, text);
});

test("where rows may be cities or edges, the reader says so or asks", async () => {
  const ring = "1 2 5\n2 3 7\n3 1 4";
  assert.match((await read(ring)).notes, /could be an edge/);
  assert.deepEqual((await read(ring, { format: "edges" })).weights, [5, 4, 7]);
  const sparse = NUMBERED.replace("1 4 9\n", "").replace(/(\d)$/gm, "$1.5 0.$1");
  await refuses(read(sparse), /ambiguous whether each row is a city, or an edge/, "format");
  assert.equal((await read(sparse, { format: "table" })).cities.count, 5);
});

const REFUSALS = [
  [NAMED.replaceAll("\n", "km\n").replace("3km", "300m"), /line 4: .* found "300m"/],
  [`${NAMED}a,b,8`, /line 7: a to b is 8 here, but was 5 earlier/],
  [NAMED.replace("3", "-3"), /line 4: expected a distance of 0 or more in column 3 but found "-3"/],
  [NAMED.replace("3", "3,5"), /line 4: expected an edge in 3 cells/],
  [`5\n${NUMBERED}`, /the count is 5, but what follows is 6 edges between 4 cities/, "skip"],
];

for (const [text, message, fix] of REFUSALS) {
  test(`refuses a list of edges: ${message.source}`, () => refuses(read(text), message, fix));
}

test("a list may have more rows than a table, but no more cities than a matrix", async () => {
  const pairs = (count) =>
    Array.from({ length: count }, (_, a) => Array.from({ length: a }, (_, b) => `${a} ${b} ${a + b}\n`).join(""));
  const { cities } = await read(pairs(640).join(""));
  assert.deepEqual([cities.count, cities.weights.at(-1)], [640, 639 + 638]);
  const star = Array.from({ length: 3001 }, (_, i) => `0 ${i + 1} ${i % 7}\n`).join("");
  await refuses(read(`from to km\n${star}`), /matrix is past the limit of 3000/);
});

test("a last row of zeros marks the end of the edges, unless there is a city 0", async () => {
  const wordy = NAMED.replace(/(.),(.),(.)/g, "$1 to $2 $3 km");
  for (const text of [`${NUMBERED}0 0 0`, `${NUMBERED}-1 -1 0`, `${NAMED}0,0,0`, `${wordy}0 0 0`]) {
    const { weights, notes } = await read(text);
    assert.deepEqual(weights, WEIGHTS, text);
    assert.match(notes, /left out after the distances/, text);
  }
  const { cities, notes } = await read("0 1 5\n0 2 7\n1 2 3\n0 0 0");
  assert.equal(cities.count, 3);
  assert.doesNotMatch(notes, /left out/);
});
