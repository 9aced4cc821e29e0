import assert from "node:assert/strict";
import { once } from "node:events";
import { test } from "node:test";
import { setImmediate } from "node:timers/promises";
import { range } from "d3-array";
import { PAPER_INSTANCES } from "../../web/model/cities/catalogue.js";
import { chooseSuite, MAX_INSTANCES, makePlan, STAND_INS } from "../../web/model/experiment/plan.js";
import { Results } from "../../web/model/experiment/results.js";
import { describeRow } from "../../web/model/experiment/results-table.js";
import { runPlan } from "../../web/model/experiment/run-plan.js";
import { Stopwatch } from "../../web/model/experiment/stopwatch.js";
import { makeFormatter } from "../../web/model/format/formatter.js";
import { runInOrder } from "../../web/model/solve/pool.js";
import { DEFAULTS, MAX_RUNS, MAX_SEED } from "../../web/model/spec/settings.js";
import { assertClose, madeUpEntry } from "./experiment-support.js";

const ENTRIES = [madeUpEntry("large", 90, null), madeUpEntry("small", 20)];

/** A pool whose workers answer with a length that tells the job apart, unless `run` is given. */
function fakePool(
  run = (entry, seed) => [{ length: 1000 * (entry + 1) + seed, iterations: 1, t0: 1, seconds: 1 }],
  baseline = { length: 2500, bound: 1900 },
) {
  const results = new Results(makePlan(ENTRIES, { ...DEFAULTS, contenders: ["reversal"], runs: 20, seed: 5 }));
  const alive = new Set();
  const spawn = () => {
    const worker = {
      ready: Promise.resolve(),
      baseline: async () => baseline,
      run: (...job) => setImmediate().then(() => run(...job)),
      stop: () => alive.delete(worker),
    };
    alive.add(worker);
    return worker;
  };
  return { results, alive, spawn };
}

test("the pool does every job once, and stops its workers", async () => {
  for (const workers of [1, 3, 64]) {
    const { results, alive, spawn } = fakePool();
    await runPlan(results, { spawn, workers });
    const { rows, seeds, finished } = results.summarise();
    assert.deepEqual([seeds, finished, alive.size], [20, 40, 0]);
    for (const [entry, { cells }] of rows.entries()) {
      assert.deepEqual(
        cells[0].trials.map(({ length, seed }) => length - seed),
        Array(20).fill(1000 * (entry + 1)),
      );
    }
    assert.deepEqual(
      rows.map((row) => [row.name, row.reference, row.isOptimum]),
      [
        ["small", 100, true],
        ["large", 2005, false],
      ],
    );
  }
});

test("with no known optimum, errors are against the baseline's tour, unless a run beats it", async () => {
  for (const [baseline, error, words] of [
    [{ length: 1000, bound: 1000, isProved: true }, 100.5, /cities, optimum 1,000$/],
    [{ length: 1000, bound: 1000 }, 100.5, /shortest known, 1,000, at most 0(\.0+)?% above the optimum$/],
    [{ length: 1000, bound: 990 }, 100.5, /1,000, at most 1\.1% above the optimum$/],
    [{ length: 2500, bound: 1900 }, 0, /2,005, at most 5\.6% above the optimum$/],
  ]) {
    const { results, spawn } = fakePool(undefined, baseline);
    assert.ok(results.isFindingBaselines);
    await runPlan(results, { spawn, workers: 2 });
    const [known, unknown] = results.summarise().rows;
    assert.deepEqual([results.isFindingBaselines, known.bound, unknown.cells[0].trials[0].error], [false, null, error]);
    assert.match(describeRow(unknown, makeFormatter("en")), words);
  }
});

test("cancelling keeps the finished runs, and counts only the seeds that are whole", async () => {
  const controller = new AbortController();
  const { results, alive, spawn } = fakePool(() => {
    if (results.finished < 7) return [{ length: 1, iterations: 1, t0: 1, seconds: 1 }];
    controller.abort();
    return new Promise(() => {});
  });
  await runPlan(results, { spawn, workers: 1, signal: controller.signal });
  await setImmediate();
  assert.deepEqual([results.finished, results.summarise().seeds, alive.size], [7, 3, 0]);
});

test("a worker's failure ends the experiment with its error", async () => {
  const { results, alive, spawn } = fakePool(() => Promise.reject(new RangeError("out of memory")));
  await assert.rejects(runPlan(results, { spawn, workers: 2 }), /out of memory/);
  assert.equal(alive.size, 0);
});

/** Job 0 is held until `release`, and the others answer at once with their number. */
function inOrder(count, take, answer = (job) => job) {
  const { alive, spawn } = fakePool();
  const [started, gate] = [[], new AbortController()];
  const work = async (_, job) => {
    started.push(job);
    await (job === 0 ? once(gate.signal, "abort") : null);
    return answer(job);
  };
  return { alive, started, release: () => gate.abort(), done: runInOrder(count, work, take, { spawn, workers: 2 }) };
}

test("results are taken in the jobs' order, and workers get only so far ahead of a slow one", async () => {
  const taken = [];
  const { alive, started, release, done } = inOrder(1e9, async (job) => taken.push(job) < 50);
  await setImmediate();
  assert.ok(taken.length === 0 && started.length > 4 && started.length < 30, `${started}`);
  release();
  await done;
  assert.deepEqual([taken, alive.size], [range(50), 0]);
});

test("a failure comes in its turn, after the results before it", async () => {
  const taken = [];
  const answer = (job) => (job === 3 ? Promise.reject(new RangeError("out of memory")) : job);
  const { alive, release, done } = inOrder(100, async (job) => taken.push(job) > 0, answer);
  await setImmediate();
  release();
  await assert.rejects(done, /out of memory/);
  assert.deepEqual([taken, alive.size], [[0, 1, 2], 0]);
});

test("a plan past a limit is refused, and the message gives the limit", () => {
  const plan =
    (settings, entries = ENTRIES) =>
    () =>
      makePlan(entries, { ...DEFAULTS, ...settings });
  assert.throws(plan({ runs: MAX_RUNS + 1 }), /1 to 1000 runs/);
  assert.throws(plan({ seed: MAX_SEED, runs: 2 }), /past 4294967295/);
  assert.throws(plan({ contenders: [] }), /at least one contender/);
  assert.throws(plan({}, Array(MAX_INSTANCES + 1).fill(ENTRIES[0])), /1 to 40 instances, not 41/);
  assert.equal(plan({ seed: MAX_SEED, runs: 1 })().runs, 1);
});

test("a built-in instance stands in for each of the paper's that is absent", () => {
  assert.deepEqual(
    chooseSuite([], () => true),
    { names: PAPER_INSTANCES, absent: [] },
  );
  assert.deepEqual(
    chooseSuite([], () => false),
    { names: STAND_INS, absent: PAPER_INSTANCES },
  );
  const mixed = chooseSuite(["GR17", "eil51", "usa"], (name) => name === "gr17");
  assert.deepEqual(mixed, { names: ["gr17", "random-51", "usa"], absent: ["eil51"] });
});

test("work far shorter than the clock's tick is timed to a sixth, or a half on a coarse clock, at a bounded cost", () => {
  for (const tick of [0.1, 1, 16.67, 100]) {
    for (const duration of [0.013, 0.31, 0.7, 1.4, 4.2, 37, 900]) {
      let time = 0.123;
      const stopwatch = new Stopwatch(() => {
        time += tick / 1e5;
        return tick * Math.floor(time / tick);
      });
      time += 0.37 * tick;
      const before = time;
      const { value, seconds } = stopwatch.time(() => {
        time += duration;
        return "result";
      });
      assert.equal(value, "result");
      assertClose(1000 * seconds, duration, duration / (tick < 0.5 ? 6 : 2) + tick / 1e5);
      assert.ok(time - before <= (duration > 7 * tick ? duration + tick / 100 : 8 * tick + 3 * duration));
    }
  }
});
