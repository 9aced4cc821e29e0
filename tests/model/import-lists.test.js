import assert from "node:assert/strict";
import { test } from "node:test";
import { read, readTour, refuses } from "./file-support.js";

const POINTS = [0, 0, 3, 0, 3, 4];
const WEIGHTS = [5, 7, 3];
const ABC = [..."abc"];

const AS_POINTS = [
  ["(0,0),(3,0),(3,4)"],
  ["import numpy as np\npts = np.array([[0., 0.],\n  [3., 0.],\n  [3., 4.]], dtype=np.float64)"],
  ["[(np.float64(0.0), np.float64(0.0)), (3, 0), (3, 4)]"],
  ["{0: (0, 0), 1: (3, 0), 2: (3, 4)}"],
  ["[City('a', 0, 0), City('b', 3, 0), City(\"c\", 3, 4)]", ABC],
  ["[('a', (0, 0)), ('b', (3, 0)), ('c', (3, 4))]", ABC],
  ["names = ['a', 'b', 'c']  # it's three\ncoords = [(0, 0), (3, 0), (3, 4)]", ABC],
  ["const cities = [{x: 0, y: 0}, {x: 3, y: 0}, {x: 3, y: 4}];"],
  ["M = [0 0\n3 0\n3 4];"],
  ["x <- c(0, 3, 3)\ny <- c(0, 0, 4)"],
  ["C = [0 3 3; ...\n  0 0 4]'; % turned"],
  ["x =\n\n   1.0e+03 *\n\n  Columns 1 through 2\n\n  0  0.003\n\n  Column 3\n\n  0.003\n\ny =\n\n  0  0  4\n"],
  ['{"x":0,"y":0}\n{"x":3,"y":0}\n{"x":3,"y":4}'],
  ['{"x":{"0":0,"1":3,"2":3},"y":{"0":0,"1":0,"2":4}}'],
  ['[["name","y","x"],["a",0,0],["b",0,3],["c",4,3]]', ABC],
  ['{"jobs":[{"window":[8,9],"location":[0,0]},{"window":[9,17],"location":[3,0]},{"location":[3,4]}]}'],
  ["bbox = [0, 0, 9, 9]\n0 0\n3 0\n3 4"],
];

for (const [text, expected] of AS_POINTS) {
  test(`points from ${JSON.stringify(text)}`, async () => {
    const { metric, points, names } = await read(text);
    assert.deepEqual({ metric, points, names }, { metric: "plane", points: POINTS, names: expected });
  });
}

const AS_WEIGHTS = [
  ["int d[3][3] = {{0, 5, 7}, {5, 0, 3}, {7, 3, 0}};"],
  [
    'def model():\n    data = {}\n    data["distance_matrix"] = [\n  [0, 5, 7],\n  [5, 0, 3],\n  [7, 3, 0],\n]\n    return data',
  ],
  ["[[inf 5. 7.]\n [5. inf 3.]\n [7. 3. inf]]"],
  ["{'a': {'b': 5, 'c': 7}, 'b': {'c': 3}}", ABC],
  ["{('a', 'b'): 5, ('a', 'c'): 7, ('b', 'c'): 3}", ABC],
  ["[('a', 'b', {'weight': 5}), ('a', 'c', {'weight': 7}), ('b', 'c', {'weight': 3})]", ABC],
  [
    '[{"from": "a", "ways": [{"to": "b", "km": 5}, {"to": "c", "km": 7}]}, {"from": "b", "ways": [{"to": "c", "km": 3}]}]',
    ABC,
  ],
  [
    '{"at": {"a": {"x": 0, "y": 0}, "b": {"x": 1, "y": 0}, "c": {"x": 1, "y": 1}}, "km": {"a": {"b": 5, "c": 7}, "b": {"c": 3}, "c": {}}}',
    ABC,
  ],
  ['{"distances": [[0, 1, 5], [0, 2, 7], [1, 2, 3]]}'],
  ['{"cities": ["a", "b", "c"], "matrix": [[0, 5, 7], [5, 0, 3], [7, 3, 0]]}', ABC],
];

for (const [text, expected] of AS_WEIGHTS) {
  test(`distances from ${JSON.stringify(text)}`, async () => {
    const { weights, names } = await read(text);
    assert.deepEqual({ weights, names }, { weights: WEIGHTS, names: expected });
  });
}

test("a routing service's reply gives a choice of measure, and must be square", async () => {
  const pair = (value) => ({ distance: { text: "far", value }, duration: { value: 2 * value }, status: "OK" });
  const rows = [[0, 5].map(pair), [5, 0].map(pair)].map((elements) => ({ elements }));
  const reply = (ends) => JSON.stringify({ destination_addresses: ends, origin_addresses: ["a", "b"], rows });
  const { weights, names, notes } = await read(reply(["a", "b"]));
  assert.deepEqual({ weights, names }, { weights: [5], names: ["a", "b"] });
  assert.match(notes, /those of "distance.value"; the file has "distance.value", "duration.value"/);
  assert.deepEqual((await read(reply(["a", "b"]), { measure: "duration" })).weights, [10]);
  await refuses(read(reply(["c", "d"])), /destinations of this table are not its sources/);
  await refuses(read('{"durations": [[0, 5], [5, 0], [7, 3]]}'), /expected a matrix/);
});

test("of several lists the likeliest is read, and the rest are named", async () => {
  const text = '{"depot": {"lat": 9, "lon": 8}, "stops": [{"latLng": [1, 2]}, {"latLng": [3, 4]}]}';
  const { metric, points, notes } = await read(text);
  assert.deepEqual({ metric, points }, { metric: "sphere", points: [2, 1, 4, 3] });
  assert.match(notes, /the list "stops"; the file has depot, stops/);
  assert.deepEqual((await read(text, { sheet: "depot" })).points, [8, 9]);
  assert.match((await read("a = [(0, 0), (3, 4)]\na.append((1, 1))")).notes, /code left out, and not run: 1 .*line 2/);
});

test("a list of numbers is a tour", async () => {
  const { cities } = await read("0 0\n1 0\n1 1\n0 1");
  for (const text of ["tour = [3, 0, 2, 1]", "[3 0\n 2 1]", "array([3, 0, 2, 1])", '{"tour": [4, 1, 3, 2]}']) {
    assert.deepEqual(await readTour(text, cities), [3, 0, 2, 1], text);
  }
});

const REFUSALS = [
  ["pts = [(0, 0), (3, 0),\n (3, 2*2)]", /line 2: .* never run, but found: \*2/],
  ["x = __import__('os').system('ls')", /never run, but found: __import__/],
  ["[(0, 0), (3, 0), (3, 4)][::2]", /found: \[::2\]/],
  ["[(0, 0), (3, 1-2)]", /never run/],
  ["[[0 1 ... 3]\n [1 2 ... 4]]", /line 1: the list was printed with "\.\.\."/],
  ["[(0, 0),\n(3, 0),\n(3, ", /line 3: .* ends before its closing bracket/],
  ["x = [1 2 3 4 5 6 7];\ny = [1 2 3 4 5 6];", /expected 8 cells but found 7/],
  ["x = [1 2 3];\ny = [1 2];", /expected 4 cells but found 3/],
  ["[[0, 0], [3, null], [3, 4]]", /entry 2: expected a finite number in column 2/, "badRows"],
  ['[{"x": 0, "y": 0}, {"x": 3}]', /entry 2: expected a number in column "y", but it is empty/, "badRows"],
  ['{"a": [1, 5, 9]}', /only single values/],
  ["[".repeat(100_000), /limit of 100 lists inside one another/],
  [`a = ${"(".repeat(100_000)}`, /limit of 100 lists inside one another/],
  [`[${"[1,2],".repeat(200_001)}[1,2]]`, /limit of 200000 cities/],
  [`[${"(1,2),".repeat(202_000)}`, /limit of 200000 cities/],
  [`[${`[${"0,".repeat(3000)}0],`.repeat(200)}`, /matrix is past the limit of 3000/],
];

for (const [text, message, fix] of REFUSALS) {
  test(`refuses ${JSON.stringify(text.slice(0, 40))}`, () => refuses(read(text), message, fix));
}

test("a key cannot reach an object's prototype", async () => {
  assert.deepEqual((await read("{'__proto__': (0, 0), 'constructor': (3, 4)}")).names, ["__proto__", "constructor"]);
});

test("a second set of distances is offered, whatever its shape", async () => {
  const text = '{"km": [[0], [5, 0], [7, 3, 0]], "hours": [[0], [1, 0], [2, 2, 0]]}';
  assert.match((await read(text)).notes, /this is the list "km"; the file has km, hours/);
  assert.deepEqual((await read(text, { sheet: "hours" })).weights, [1, 2, 2]);
});

test("names in a list of their own make degrees likely, as they do in a table", async () => {
  const { metric, points } = await read(
    "names = {'Ulm'; 'Bonn'; 'Kiel'};\nat = [48.41 9.99; 50.73 7.11; 54.32 10.13];",
  );
  assert.deepEqual([metric, points.slice(0, 2)], ["sphere", [9.99, 48.41]]);
});

test("the commas inside tuples do not count as cities", async () => {
  const { cities } = await read(`[${"('a', 1, 2, 'b', 'c', 'd', 'e', 'f', 'g', 'h'),".repeat(20_200)}]`);
  assert.equal(cities.count, 20_200);
});
