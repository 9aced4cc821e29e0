import assert from "node:assert/strict";
import { test } from "node:test";
import { mean } from "d3-array";
import { instanceFromPoints, namedInstance, replay, solve, startRun } from "../../web/api/main.js";
import { recocido } from "../support.js";

const FITTED = { alpha: "auto", patience: "auto" };
const europe = namedInstance("europe");
const best = solve(europe, { method: "chained", iterations: 2000 }).length;

function meanError(options, seeds) {
  return mean(Array.from({ length: seeds }, (_, seed) => solve(europe, { ...options, seed }).length / best - 1));
}

test("fitted cooling at least halves greedy's error, for both of the paper's methods", () => {
  assert.ok(meanError(FITTED, 10) <= meanError({ ...FITTED, t0: 0 }, 30) / 2);
  assert.ok(meanError({ method: "merit", alpha: "auto" }, 3) <= meanError({ method: "merit", t0: 0 }, 10) / 2);
});

test("at equal iterations, the moves come in a clear order", () => {
  const methods = ["local-merit", "reversal", "insertion", "swap"];
  const errors = methods.map((method) => meanError({ method, budget: 100_000 }, 20));
  assert.deepEqual(errors, errors.toSorted());
  assert.ok(meanError({ method: "neighbour", budget: 100_000 }, 20) < errors[1] / 2);
});

test("the new moves need no table of all pairs", () => {
  const many = namedInstance("clusters-30000");
  for (const method of ["swap", "insertion", "local-merit", "neighbour"]) {
    const run = startRun(many, { method, t0: 0 });
    const start = run.state.length;
    assert.ok(run.step(2000).length < start, method);
    run.free();
  }
});

test("a run that can never cool says so first, and stops; one that freezes anyway is left alone", () => {
  const link = "?instance=random-20&cooling=lundy-mees&beta=1e-120";
  const { stdout, stderr } = recocido(["replay", link, "--json"]);
  assert.match(stderr, /^recocido: this schedule is too slow ever to cool/);
  const { stop, iterations } = JSON.parse(stdout);
  assert.deepEqual([stop, iterations], ["too-hot", 1e8]);
  assert.equal(replay(`${link}&t0=0.5`).stop, "frozen");
  const tiny = instanceFromPoints([0, 1, 2, 3, 4].map((i) => [1e-15 * i, 1e-15 * i * i]));
  assert.equal(startRun(tiny, { cooling: "lundy-mees" }).state.neverCools, true);
});

test("the command line names better flags once, and only where there are some", () => {
  const hints = (...args) => recocido(["solve", ...args]).stdout.match(/^ {2}hint .*/gm) ?? [];
  assert.match(hints("europe", "--runs", "2").join("\n"), /^.*--alpha auto --patience auto.*--method chained.*$/);
  assert.match(hints("random-1000", "--budget", "1000")[0], /^ {2}hint +--method chained/);
  assert.deepEqual([...hints("argentina"), ...hints("europe", "--alpha", "auto"), ...hints("europe", "--json")], []);
});
