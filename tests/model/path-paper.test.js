import assert from "node:assert/strict";
import { test } from "node:test";
import { max, maxIndex, mean, median, min, minIndex, range, sum } from "d3-array";
import { withFreed } from "../../wasm/engine.js";
import { compareCosts } from "../../web/model/experiment/equal-effort.js";
import { percentAbove } from "../../web/model/format/percent-above.js";
import { planTest } from "../../web/model/lab/paired-test.js";
import {
  BLIND,
  EQUAL_EFFORT,
  FOCUSES,
  HOTTER,
  PLAIN,
  PRINTED,
  RACES,
  REFINED,
  startingAt,
  winsOf,
  withFocus,
} from "../../web/model/path/paper.js";
import { leavingScene } from "../../web/model/path/path.js";
import { builtInInstance, runSeed } from "../../web/model/solve/seeds.js";
import { STRONGEST } from "../../web/model/spec/presets.js";
import { assertTypical, hundredSeeds, ownRuns, specOf, usualAnswer } from "./path-support.js";

const SEEDS = range(1, RACES + 1);
const SHORTEST = runSeed({ settings: { instance: "europe", ...STRONGEST } }, 1).length;
const gapOf = (lengths) => percentAbove(mean(lengths), SHORTEST);
const lengthsOf = (results) => results.map(({ length }) => length);
const triesOf = (results) => mean(results, ({ iterations }) => iterations);
const winnerOf = (first, second) => compareCosts(lengthsOf(first), lengthsOf(second)).kind;
const race = (contender) => SEEDS.map((seed) => runSeed(contender, seed));
const [plain, refined] = [PLAIN, REFINED].map(race);

function assertBetween(value, least, most) {
  assert.ok(value >= least && value <= most, `${value} is outside ${least} to ${most}`);
}

/** Calls `work` with a scene's run, at the iteration on which the scene opens. */
function withRun(name, changes, work) {
  const { settings } = specOf(name, changes);
  return withFreed(builtInInstance(settings).startRun(settings), (run) => {
    run.record(settings.at);
    return work(run);
  });
}

const stairsOf = (name, changes) =>
  withRun(name, changes, (run) => {
    run.record(Number.POSITIVE_INFINITY);
    return run.stairs();
  });

test("hot: a hotter start ends about as short, only later, and above T0 the tour stays a tangle", () => {
  const results = HOTTER.map((factor) => race(startingAt(factor)));
  for (const [i, factor] of HOTTER.entries()) {
    const { settings } = startingAt(factor);
    assertTypical(ownRuns("hot", settings)[0].length, lengthsOf(results[i]));
    if (i === 0) continue;
    assertBetween(gapOf(lengthsOf(results[i])) - gapOf(lengthsOf(results[0])), -0.5, 0.5);
    assert.ok(triesOf(results[i]) > 1.15 * triesOf(results[i - 1]));
  }
  for (const seed of SEEDS) {
    const t0 = withRun("hot", { seed }, (run) => run.state().t0);
    const at = Math.round(Math.log(10) / -Math.log(startingAt(10).settings.alpha));
    const { temperature, bestLength } = withRun("hot", { ...startingAt(10).settings, seed, at }, (run) => run.state());
    assertBetween(temperature / t0, 0.99, 1.01);
    assert.ok(bestLength > 3 * SHORTEST);
  }
});

test("merit: on the tour on show, the longest edge has the lowest merit", () => {
  const { merits, distances } = withRun("merit", {}, (run) => run.inspectMerit());
  assert.equal(minIndex(merits), maxIndex(distances));
  for (const merit of merits) assertBetween(merit, 1.7, 2);
});

test("roulette: the best stretch is hardly likelier than the worst, and less so on more cities", () => {
  const leadOf = (changes) =>
    withRun("roulette", changes, (run) => {
      const { chances } = run.inspectMerit();
      return percentAbove(max(chances), min(chances));
    });
  const [few, many] = ["random-12", "europe"].map((instance) => SEEDS.map((seed) => leadOf({ seed, instance })));
  assert.equal(usualAnswer("roulette"), "Hardly any likelier");
  assertTypical(leadOf({}), few);
  assert.ok(max(few) < 15 && max(many) < median(few));

  const { merits, chances, epoch } = withRun("roulette", {}, (run) => run.inspectMerit());
  const sums = merits.map((_, from) => sum(range(from, from + epoch.window), (edge) => merits[edge % merits.length]));
  for (const [from, chance] of chances.entries()) assertBetween((chance * sum(sums)) / sums[from], 0.9999, 1.0001);

  const { at } = specOf("roulette").settings;
  const tours = range(at, at + 12).map((spin) => withRun("roulette", { at: spin }, (run) => run.state().length));
  assert.equal(new Set(tours).size, 1);
});

test("blocks: they shrink through each pass, and the run stops after five passes that gain nothing", () => {
  const passesOf = (changes) =>
    withRun("blocks", changes, (run) => {
      run.record(Number.POSITIVE_INFINITY);
      const { iterations, windows, passes, until } = run.stairs();
      for (const [i, at] of iterations.entries())
        assert.ok(passes.includes(at) || at === until || windows[i] < windows[i - 1]);
      assert.deepEqual([run.state().stop, run.state().schedule.stale], ["stale", 5]);
      return passes.length;
    });
  assertTypical(
    passesOf({}),
    SEEDS.map((seed) => passesOf({ seed })),
  );
});

test("blocks: after a pass that gains nothing, the next starts lower and hot, and otherwise at the top", () => {
  const { iterations, windows, passes, reheats } = stairsOf("blocks");
  const heights = passes.map((at) => windows[iterations.indexOf(at)]);
  const bests = passes.map((at) => withRun("blocks", { at }, (run) => run.state().bestLength));
  const gains = range(1, passes.length).map((pass) => {
    const hasGained = bests[pass] < bests[pass - 1];
    assert.ok(hasGained ? heights[pass] === heights[0] : heights[pass] < heights[pass - 1]);
    assert.equal(reheats.includes(passes[pass]), !hasGained);
    return hasGained;
  });
  assert.equal(new Set(gains).size, 2);
});

test("effort: the refined version restarts hot more often, and shrinks its blocks more slowly", () => {
  const [ours, theirs] = ["refined", "printed"].map((rules) => stairsOf("effort", { rules }));
  assert.ok(ours.reheats.length / ours.passes.length > theirs.reheats.length / theirs.passes.length);
  assert.ok(ours.windows[0] - ours.windows[1] < theirs.windows[0] - theirs.windows[1]);
});

test("evidence: either can win one race, and as printed the method is worse on average", () => {
  const printed = race(PRINTED);
  const [ownPlain, ownPrinted] = ownRuns("evidence");
  assertTypical(ownPlain.length, lengthsOf(plain));
  assertTypical(ownPrinted.length, lengthsOf(printed));
  assert.ok(ownPlain.length < ownPrinted.length);
  assert.equal(usualAnswer("evidence"), "It depends on luck");
  assertBetween(winsOf(printed, plain), 30, 49);
  assert.equal(winnerOf(plain, printed), "first");
});

test("effort: the refined method wins with ten times the tries, and loses with as many", () => {
  // This is EQUAL_EFFORT, without making each refined run again.
  const equal = refined.map(({ iterations }, i) =>
    runSeed({ settings: { ...PLAIN.settings, budget: iterations } }, i + 1),
  );
  assert.deepEqual(runSeed(EQUAL_EFFORT, 1), equal[0]);
  assert.equal(winnerOf(refined, plain), "first");
  assert.equal(Math.round(triesOf(refined) / triesOf(plain)), 10);
  assert.equal(usualAnswer("effort"), "Plain annealing");
  assert.ok(winsOf(equal, refined) > 80);
  assert.equal(planTest(leavingScene(specOf("effort")), 100).evening, "matched");
});

test("blind: a roulette that ignores merit does as well", () => {
  const blind = race(BLIND);
  assert.equal(usualAnswer("blind"), "They stay about the same");
  assert.equal(winnerOf(refined, blind), "level");
  // A fair coin gives 40 to 60 heads in 100 tosses, 96 times in 100.
  assertBetween(winsOf(refined, blind), 40, 60);
});

test("focus: 4 is best and halves the gap, and 16 aims at a few edges and is worse than blind", () => {
  const lengths = FOCUSES.map((focus) => hundredSeeds(withFocus(focus)));
  const gaps = lengths.map(gapOf);
  assert.equal(FOCUSES[minIndex(gaps)], 4);
  assertBetween(min(gaps) / gaps[0], 0.4, 0.55);
  assert.ok(gaps.at(-1) > gaps[0]);
  for (const [i, focus] of FOCUSES.entries()) assertTypical(ownRuns("focus", { focus })[0].length, lengths[i]);
  const chances = withRun("focus", { focus: 16, at: 50_000 }, (run) => run.cutChances());
  assert.ok(sum(chances.toSorted().slice(-10)) > 0.75 * sum(chances));
});
