/** The comparison of the paper's two methods at equal effort: its plan, its runs, its test and its sentence. */
import assert from "node:assert/strict";
import { test } from "node:test";
import { Instance, loadEngine, withFreed } from "../../wasm/engine.js";
import { namedInstance, readInstance, solve } from "../../web/api/main.js";
import { namedProblem } from "../../web/model/cities/problem.js";
import { findingOf, isLongWork, isSteered, planEqualEffort, runPair } from "../../web/model/experiment/equal-effort.js";
import { findingSentence, greedySentence } from "../../web/model/experiment/verdict-sentence.js";
import { makeFormatter } from "../../web/model/format/formatter.js";
import { exactRun } from "../../web/model/link/open-run.js";
import { formatEvents, parseEvents } from "../../web/model/spec/events.js";
import { DEFAULTS, MAX_SEED } from "../../web/model/spec/settings.js";
import { seeded } from "./route-support.js";

await loadEngine();

const scriptOf = (settings = {}, events = "", start = null) => ({
  settings: { ...DEFAULTS, ...settings },
  events: parseEvents(events),
  start,
});

function pairOf(cities, settings, index = 0) {
  return withFreed(new Instance(cities), (instance) => {
    const slices = runPair(instance, cities, planEqualEffort(scriptOf(settings)), index);
    for (;;) {
      const { done, value } = slices.next();
      if (done) return value;
    }
  });
}

const citiesOf = (name) => namedProblem(name, 1, () => null).cities;
const pairsOf = (costsOf, length = 20) =>
  Array.from({ length }, (_, i) => costsOf(i)).map(([merit, reversal]) => ({
    merit: { cost: merit },
    reversal: { cost: reversal },
  }));

test("both sides of the toggle have one plan, whatever the user's budget, and our methods have none", () => {
  const plan = planEqualEffort(scriptOf({ method: "merit", seed: 9 }));
  assert.deepEqual(planEqualEffort(scriptOf({ method: "reversal", seed: 9, budget: 500 })), plan);
  assert.deepEqual(planEqualEffort(scriptOf({ seed: 9 }, "10:merit,20:hold:5,30:release")), plan);
  assert.equal(planEqualEffort(scriptOf({ method: "swap" })), null);
  assert.equal(planEqualEffort(scriptOf({}, "10:chained")), null);
});

test("the plan makes every edit before the start, and carries the user's tour through them", () => {
  const { events, start } = planEqualEffort(
    scriptOf({}, "0:add:1:2,50:reheat,70:remove:2", Int32Array.of(0, 4, 1, 3, 2)),
  );
  assert.equal(formatEvents(events), "0:add:1:2,0:remove:2");
  assert.deepEqual([...start], [0, 3, 2, 1]);
  const steered = ["", "0:add:1:2", "1:add:1:2", "0:hold:3", "9:merit"].map((text) => isSteered(scriptOf({}, text)));
  assert.deepEqual(steered, [false, false, true, true, true]);
});

test("each seed's pair is what the library gives, with that seed's own count as the budget", async () => {
  const cases = [
    {},
    { rules: "printed" },
    { t0: 0 },
    { cooling: "lundy-mees", beta: 0.001 },
    { iterations: 3000 },
    { route: "open", first: 2 },
    { alpha: "auto", patience: "auto" },
    { seed: MAX_SEED },
  ];
  for (const settings of cases) {
    const pair = pairOf(citiesOf("random-30"), settings, 2);
    const options = { ...settings, seed: settings.seed ? 1 : 3 };
    const merit = await solve(await namedInstance("random-30"), { ...options, method: "merit" });
    const reversal = await solve(await namedInstance("random-30"), {
      ...options,
      method: "reversal",
      budget: merit.iterations,
    });
    assert.deepEqual(
      [pair.merit.length, pair.merit.iterations, pair.reversal.length, pair.reversal.iterations],
      [merit.length, merit.iterations, reversal.length, merit.iterations],
      JSON.stringify(settings),
    );
  }
});

test("no winner is named if a limit cuts merit-guided short, or if the budget ends hot", () => {
  const cases = [{}, { iterations: 1e9 }, { iterations: 3000 }, { t0: 1e5 }];
  assert.deepEqual(
    cases.map((settings) => findingOf(Array(20).fill(pairOf(citiesOf("europe"), settings)), 100).kind),
    ["reversal", "reversal", "cutShort", "endsHot"],
  );
});

test("one-way costs are compared as travelled, and a tour that needs a missing road has no finite cost", async () => {
  const below = seeded(4);
  const matrix = Array.from({ length: 9 }, (_row, a) =>
    Array.from({ length: 9 }, (_cell, b) => (a === b ? 0 : 1 + below(90))),
  );
  const oneWay = await readInstance(matrix.join("\n"), { format: "matrix", symmetrize: "mean" });
  const { link, length, directed } = await solve(oneWay, { method: "merit" });
  const { merit } = pairOf(exactRun({ link }).cities, {});
  assert.notEqual(length, directed.length);
  assert.deepEqual([merit.length, merit.cost], [length, directed.length]);

  const star = "from,to,km\nH,A,1\nH,B,1\nH,C,1\nA,B,1\nH,D,1\n";
  const { cities } = exactRun({ link: (await solve(await readInstance(star, { gaps: "detour" }))).link });
  const blocked = pairOf({ ...cities, roads: { ...cities.roads, gaps: "forbid" } }, {});
  assert.deepEqual([blocked.merit.cost, blocked.reversal.cost], [Infinity, Infinity]);
});

test("the finding is that of a paired t test at 5%, and waits for the last seed", () => {
  // Differences of d ± 1 have t = d√19, and the critical value for 19 degrees of freedom is 2.093, so d = 0.4802.
  const apart = (d, count) => pairsOf((i) => [100 * i + 50 + d + (i % 2 ? 1 : -1), 100 * i + 50], count);
  assert.deepEqual(findingOf(apart(0.47)), { kind: "level" });
  assert.equal(findingOf(apart(0.49)).kind, "reversal");
  assert.equal(findingOf(apart(-0.49)).kind, "merit");
  assert.equal(findingOf(apart(50, 19)), null);
  assert.deepEqual(findingOf(pairsOf(() => [80, 100])), { kind: "merit", percent: 20 });
  assert.deepEqual(findingOf(pairsOf(() => [0, 0])), { kind: "level" });
  assert.deepEqual(findingOf(pairsOf((i) => [i < 3 ? Infinity : 5, 9])), { kind: "blocked", merit: 17, reversal: 20 });
});

test("methods that are level are told apart about one time in twenty, even where many runs reach the optimum", () => {
  const below = seeded(11);
  const cost = () => 1000 + Math.max(0, below(100) - 40) ** 2 / 50;
  const findings = Array.from({ length: 2000 }, () => findingOf(pairsOf(() => [cost(), cost()])));
  const falseOnes = findings.filter(({ kind }) => kind !== "level").length;
  assert.ok(falseOnes > 60 && falseOnes < 130, String(falseOnes));
});

test("the sentence says the finding and names the rules", () => {
  const [english, spanish] = [makeFormatter("en"), makeFormatter("es")];
  assert.equal(
    findingSentence({ kind: "level" }, DEFAULTS, english),
    "At equal iterations, 20 test runs show no clear difference between block reversal and merit-guided (our refined rules).",
  );
  assert.match(
    findingSentence({ kind: "reversal", percent: 4.91 }, { rules: "printed", guide: "uniform" }, english),
    /block reversal beats merit-guided \(the printed rules, uniform roulette\): 4\.9% shorter/,
  );
  const blocked = { kind: "blocked", merit: 17, reversal: 20 };
  assert.match(findingSentence(blocked, DEFAULTS, english), /block reversal .* in 20 of 20 test runs.* in 17\.$/);
  for (const kind of ["level", "merit", "reversal", "blocked", "cutShort", "endsHot"])
    for (const formatter of [english, spanish])
      assert.match(findingSentence({ ...blocked, kind, percent: 12 }, DEFAULTS, formatter), /^[^{}]{60,132}$/);

  const against = (greedy) => greedySentence(1000, greedy, { geographic: false }, english);
  assert.match(against(1006), /^Heat helped: 1,000, against 1,006/);
  assert.match(against(1000), /^Heat made no difference: [^,]*, the same run also reaches 1,000\.$/);
  assert.match(against(1004), /^Heat made little difference/);
  assert.match(against(994), /^Heat did not help/);
  assert.equal(against(Infinity), null);
});

test("work is long on many cities, after a slow first seed, or once it has overrun", () => {
  const isLong = (cities, seconds, firstPairSeconds) => isLongWork({ cities, seconds, firstPairSeconds });
  assert.deepEqual([isLong(1000, 0, null), isLong(1001, 0, null)], [false, true]);
  assert.deepEqual([isLong(100, 19, null), isLong(100, 21, null)], [false, true]);
  assert.deepEqual([isLong(100, 5, 5), isLong(100, 7, 7), isLong(100, 181, 5)], [false, true, true]);
});
