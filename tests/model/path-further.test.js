import assert from "node:assert/strict";
import { test } from "node:test";
import { cumsum, mean, range, sum } from "d3-array";
import { Landscape, withFreed } from "../../wasm/engine.js";
import { ON_THOUSANDS, RULES, withRule } from "../../web/model/path/further.js";
import { sceneNamed } from "../../web/model/path/path.js";
import { builtInInstance, runSeed } from "../../web/model/solve/seeds.js";
import { assertTypical, hundredSeeds, ownRuns, specOf, usualAnswer } from "./path-support.js";

test("move: the ten cities have five valleys by reversal, twelve by swap and three by insertion", () => {
  const instance = builtInInstance(specOf("move").settings);
  const counts = ["reversal", "swap", "insertion"].map((method) =>
    withFreed(new Landscape(instance, method), (landscape) => landscape.relief().valleys.length),
  );
  assert.deepEqual([counts, usualAnswer("move")], [[5, 12, 3], "More than five"]);
});

test("boltzmann: on every seed the visits lie between the optimum and the commonest lengths, follow the law, and move with T", (t) => {
  const { settings, events } = specOf("boltzmann");
  const instance = builtInInstance(settings);
  const landscape = new Landscape(instance, settings.method);
  const sharesOf = (seed, held = events) =>
    withFreed(instance.startRun({ ...settings, seed }, { events: held }), (run) =>
      landscape.countVisits(run, settings.iterations).map((count) => count / settings.iterations),
    );
  const hill = cumsum(landscape.boltzmann(Number.POSITIVE_INFINITY)).findIndex((share) => share > 0.1);
  const law = landscape.boltzmann(events[0].temperature);
  const visits = range(1, 101).map((seed) => sharesOf(seed));
  const between = visits.map((shares) => sum(shares.slice(1, hill)));
  const mismatch = visits.map((shares) => sum(shares, (share, bin) => Math.abs(share - law[bin])) / 2);
  t.diagnostic(`${mean(between)} of the time lies between, and the bars are ${mean(mismatch)} off the law`);
  assert.ok(sceneNamed("boltzmann").text.ask.en.includes(`T at ${events[0].temperature},`));
  assert.equal(usualAnswer("boltzmann"), "Between the two");
  assert.ok(Math.min(...between) > 0.8 && Math.max(...mismatch) < 0.06);
  const meanBin = (shares) => sum(shares, (share, bin) => share * bin);
  assert.ok(meanBin(sharesOf(1, [{ at: 0, kind: "hold", temperature: 50 }])) < meanBin(visits[0]) / 3);
});

// The scene speaks only of its own runs. They are too long to repeat a hundred times, and hardly vary.
test("chained: a thousand tries give less than half the length of a million reversals, on the seed on show and two more", () => {
  for (const seed of [1, 2, 3]) {
    const [reversal, chained] = Object.values(ON_THOUSANDS).map((changes) => runSeed(specOf("chained", changes), seed));
    assert.deepEqual([reversal.iterations, chained.iterations], [1_000_000, 1000]);
    assert.ok(chained.length < reversal.length / 2);
  }
});

test("formula: a threshold does about as well as the usual rule, and a fixed chance does terribly", (t) => {
  const [usual, threshold, fixed] = Object.values(RULES).map((rule) => hundredSeeds(withRule(rule)));
  t.diagnostic(`mean lengths: ${[usual, threshold, fixed].map((lengths) => mean(lengths))}`);
  assert.ok(Math.abs(mean(threshold) / mean(usual) - 1) < 0.01);
  assert.ok(Math.min(...fixed) > 1.2 * Math.max(...usual));
  assertTypical(ownRuns("formula")[0].length, usual);
});
