import assert from "node:assert/strict";
import { mkdirSync, readdirSync, readFileSync, truncateSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { recocido, scratchFolder } from "../support.js";

const TOWNS =
  "name,pop,lat,lon\nLima,9,-12.05,-77.04\nQuito,2,-0.22,-78.51\nLa Paz,1,-16.5,-68.15\nCali,2,3.45,-76.53\nIca,1,-14.07,-75.73\n";

/** A folder with these files in it, and ways to run the command there. */
function folderWith(t, files) {
  const cwd = scratchFolder(t);
  for (const [name, content] of Object.entries(files)) writeFileSync(join(cwd, name), content);
  const run = (line, input) => recocido(line.split(" "), { cwd, input });
  return {
    cwd,
    json(line, input) {
      const { status, stdout, stderr } = run(`${line} --json`, input);
      assert.equal(status, 0, stderr);
      return { ...JSON.parse(stdout), stderr };
    },
    refuses(line, message, input) {
      const { status, stdout, stderr } = run(line, input);
      assert.deepEqual([status, stdout], [2, ""], stderr);
      assert.match(stderr, /^recocido: .*\n$/);
      assert.match(stderr, message);
    },
  };
}

test("one line says what was understood, and flags correct it", (t) => {
  const { json } = folderWith(t, { "towns.tsp": TOWNS });
  assert.equal(
    json("length towns.tsp").stderr,
    'recocido: towns.tsp: 5 cities, table of coordinates, latitude in column "lat", longitude in column "lon", names in column "name", great-circle kilometres\n',
  );
  assert.equal(json("length - --x 2 --y 3", "7 0 0 1\n9 3 4 5").length, 10);
  assert.match(json("length - --lat 2 --lon 1", "0 0\n1 1").stderr, /latitude in column 2.*great-circle/);
  assert.equal(json("length - --symmetrize max", "0 1 2\n5 0 4\n2 4 0").length, 11);
});

test("a refusal is one line that names the cause", (t) => {
  const { cwd, refuses } = folderWith(t, { "towns.csv": TOWNS, "bad.tour": "1 2 2 4 5", huge: "" });
  mkdirSync(join(cwd, "folder.csv"));
  truncateSync(join(cwd, "huge"), 2 ** 32);
  refuses("length absent.csv", /absent.csv: there is no file or instance/);
  refuses("length folder.csv", /directory/);
  refuses("length towns.csv/x", /cannot read it: not a directory/);
  refuses("length huge", /limit of 100 MB/);
  refuses(
    "length - --symmetrize refuse",
    /asymmetric: city 1 to city 2 is 5.* 6 .*--symmetrize/,
    "0 5 7\n6 0 3\n7 3 0",
  );
  refuses("length towns.csv bad.tour", /bad.tour: line 1: the tour repeats city 2/);
  refuses("length towns.csv --sheet 2", /--sheet does not apply/);
  refuses("length towns.csv --decimal dot", /--decimal must be one of point, comma/);
  refuses("length - -", /cannot both come from standard input/, TOWNS);
  refuses("solve towns.csv --start tour", /needs --tour/);
  refuses("replay towns.csv", /not a link to a run/);
});

test("--out is checked before the run, and a refusal touches no file", (t) => {
  const { cwd, refuses } = folderWith(t, { "towns.csv": TOWNS, "km.txt": "0 5 7\n5 0 3\n7 3 0" });
  const endless = "--method chained --seconds 1000";
  refuses(`solve towns.csv ${endless} --out tour.doc`, /ending/);
  refuses(`solve towns.csv ${endless} --out absent/a.tour`, /cannot write .*no such file/);
  refuses(`solve towns.csv ${endless} --out ./towns.csv`, /it is the input/);
  refuses("solve km.txt --out a.geojson", /GeoJSON needs coordinates/);
  assert.deepEqual(readdirSync(cwd).sort(), ["km.txt", "towns.csv"]);
  assert.equal(readFileSync(join(cwd, "towns.csv"), "utf8"), TOWNS);
});

test("what --out saves opens again with the same length", (t) => {
  const { cwd, json } = folderWith(t, { "towns.csv": TOWNS });
  const saved = ["a.tour", "a.csv", "a.geojson", "a.tsp", "a.json", "a.history.csv", "a.svg"];
  const [{ length, iterations }] = saved.map((file) => json(`solve towns.csv --out ${file}`));
  for (const line of ["length a.tsp a.tour", "length a.csv", "length towns.csv a.geojson", "replay a.json"]) {
    assert.equal(json(line).length, length, line);
  }
  const text = (file) => readFileSync(join(cwd, file), "utf8");
  const last = text("a.history.csv").trimEnd().split("\n").at(-1).split(",").map(Number);
  assert.deepEqual([last[0], last[2]], [iterations, length]);
  assert.match(text("a.svg"), />La Paz</);
  assert.deepEqual(readdirSync(cwd).sort(), [...saved, "towns.csv"].sort());
});

test("a tour is compared with or started from, and travels in the link", (t) => {
  const { json } = folderWith(t, { "mine.txt": Array.from({ length: 30 }, (_, i) => i + 1).join("\n") });
  const { length } = json("length random-30");
  const compared = json("solve random-30 --tour mine.txt --iterations 1");
  const started = json("solve random-30 --tour mine.txt --start tour --iterations 1");
  assert.deepEqual([compared.givenLength, started.givenLength], [length, length]);
  assert.ok(started.length <= length);
  assert.notDeepEqual(started.tour, compared.tour);
  assert.deepEqual(json("replay -", started.link).tour, started.tour);
});

test("cities too many for a link go in a run file, which replays the same run", (t) => {
  const { cwd, json, refuses } = folderWith(t, {
    "many.txt": Array.from({ length: 5001 }, (_, i) => `${(i * 37) % 1009} ${i}`).join("\n"),
  });
  const { link, tour, stderr } = json("solve many.txt --iterations 500");
  assert.match(stderr, /too large for a link; --out FILE.json/);
  refuses(`replay ${link}`, /run file/);
  json("solve many.txt --iterations 500 --out run.json");
  assert.deepEqual(json("replay -", readFileSync(join(cwd, "run.json"))).tour, tour);
});
