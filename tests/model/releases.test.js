/** What each release wrote, and a program written against it. Only the command line and the library are used. */
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { readInstance, replay, tourLength } from "recocido";
import { ROOT, readTable, recocidoJson } from "../support.js";

/** Each release's subfolder, in tests/pinned and in its exports. */
const RELEASES = { first: ".", second: "second", third: "third" };

/**
 * The first two programs have one line, so far from the end, for an asymmetric matrix with no `symmetrize`. Those
 * releases refused it, and we read it as it is.
 */
const ONE_WAY_LINE = { first: -7, second: -2 };
const ONE_WAY_TAKEN = `taken: ${JSON.stringify({
  cities: { name: "", metric: "matrix", count: 3, oneWay: true, weights: [0, 1, 2, 5, 0, 3, 2, 3, 0] },
  optimum: null,
  notes: ["pairs that cost more one way than the other: 1"],
})}`;

/** Each cell of a pinned row must be the fact of that name. A fact that is absent is written "-". */
function assertRow(facts, row, title) {
  const cells = Object.keys(row).map((key) => [key, String(facts[key] ?? "-")]);
  assert.deepEqual(Object.fromEntries(cells), row, title);
}

function factsOfRun({ tour, directed, detours, ...others }) {
  return {
    ...others,
    tour: createHash("sha256").update(tour.join()).digest("hex").slice(0, 12),
    directed: directed && `${directed.length}:${directed.tour}`,
    detours: detours?.map(({ from, via, to }) => [from, ...via, to].join(">")),
  };
}

for (const [release, folder] of Object.entries(RELEASES)) {
  const pinned = (name) => join(ROOT, "tests/pinned", folder, name);
  const exported = (name) => join(ROOT, "tests/pinned/exports", folder, name);
  const exports = readTable(exported("expected.tsv"));

  test(`a spread of the ${release} release's links give the same runs`, () => {
    for (const { link, ...row } of readTable(pinned("sampled.tsv"))) assertRow(factsOfRun(replay(link)), row, link);
  });

  test(`the ${release} release's exports open as the same cities`, async () => {
    for (const { instance, tour, route, ...row } of exports.filter(({ tour }) => tour === "-")) {
      const opened = await readInstance(readFileSync(exported(instance)));
      const { count, names } = opened.cities;
      const length = tourLength(opened, undefined, { route });
      assertRow({ cities: count, length, names: names?.join("|") }, row, instance);
    }
  });

  test(`the ${release} release's exports open as tours of the same length`, () => {
    for (const { instance, tour, route = "closed", cities, length } of exports.filter(({ tour }) => tour !== "-")) {
      const [measured] = recocidoJson("length", exported(instance), exported(tour), "--route", route);
      assertRow(measured, { cities, length }, `${instance} with ${tour}`);
    }
  });

  test(`the ${release} release's run files replay to their own best tours`, () => {
    for (const { instance, tour, route, ...row } of exports.filter(({ instance, tour }) => instance === tour)) {
      const [run] = recocidoJson("replay", exported(instance));
      assertRow(factsOfRun(run), row, instance);
      assert.deepEqual(run.tour, JSON.parse(readFileSync(exported(instance), "utf8")).best, instance);
    }
  });

  test(`a program written against the ${release} release prints the same`, () => {
    const printed = execFileSync(process.execPath, [pinned("program.js")], { encoding: "utf8" });
    const expected = readFileSync(pinned("program.txt"), "utf8").split("\n");
    if (release in ONE_WAY_LINE) {
      const [replaced] = expected.splice(ONE_WAY_LINE[release], 1, ONE_WAY_TAKEN);
      assert.match(replaced, /^refused: /);
    }
    assert.deepEqual(printed.split("\n"), expected);
  });
}

test("the third release's proofs still hold", () => {
  const saved = (name) => join(ROOT, "tests/pinned/exports/third", name);
  for (const [length, ...args] of [
    [95.25, saved("depots.atsp"), saved("depots.proof"), "--route", "open", "--first", "2"],
    [5571.722191889, "random-40", saved("random.proof"), "--layout", "173"],
  ])
    assertRow(recocidoJson("verify", ...args)[0], { holds: "true", length: String(length) }, args[1]);
});
