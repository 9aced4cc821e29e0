/** What release 1.0.0 wrote, and a program written against it. Only the command line and the library are used. */
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { readInstance, replay, tourLength } from "recocido";
import { ROOT, readTable, recocidoJson } from "../support.js";

const pinned = (...path) => join(ROOT, "tests/pinned", ...path);
const EXPORTS = readTable(pinned("exports/expected.tsv"));

test("a spread of the first release's links give the same runs", () => {
  for (const { link, ...expected } of readTable(pinned("sampled.tsv"))) {
    const result = replay(link);
    const run = { ...result, tour: createHash("sha256").update(result.tour.join()).digest("hex").slice(0, 12) };
    assert.deepEqual(Object.fromEntries(Object.keys(expected).map((key) => [key, String(run[key])])), expected, link);
  }
});

test("the first release's exports open with the same lengths", async () => {
  for (const { instance, tour, cities, length } of EXPORTS) {
    const paths = [instance, tour].filter((name) => name !== "-").map((name) => pinned("exports", name));
    const expected = [Number(cities), Number(length)];
    if (paths.length === 1) {
      const opened = await readInstance(readFileSync(paths[0]));
      assert.deepEqual([opened.cities.count, tourLength(opened)], expected, instance);
    } else {
      const [measured] = recocidoJson("length", ...paths);
      assert.deepEqual([measured.cities, measured.length], expected, `${instance} with ${tour}`);
    }
  }
});

test("the first release's run files replay to their own best tours", () => {
  for (const { instance, length } of EXPORTS.filter((row) => row.instance === row.tour)) {
    const path = pinned("exports", instance);
    const [run] = recocidoJson("replay", path);
    assert.deepEqual([run.length, run.tour], [Number(length), JSON.parse(readFileSync(path, "utf8")).best], instance);
  }
});

test("a program written against the first release prints the same", () => {
  const printed = execFileSync(process.execPath, [pinned("program.js")], { encoding: "utf8" });
  assert.deepEqual(printed.split("\n"), readFileSync(pinned("program.txt"), "utf8").split("\n"));
});
