import assert from "node:assert/strict";
import { test } from "node:test";
import { mean, median, range, sum } from "d3-array";
import { geoDistance } from "d3-geo";
import { Landscape, withFreed } from "../../wasm/engine.js";
import { problemOf } from "../../web/model/cities/problem.js";
import { Drop, dropSettings } from "../../web/model/landscape/drop.js";
import { worstTrap } from "../../web/model/landscape/valleys-figure.js";
import { priceReversals, reversed } from "../../web/model/path/by-hand.js";
import {
  ANNEALED,
  CURVE,
  curveEvents,
  curveOf,
  FREEZING,
  FREEZING_BAND,
  GREEDY,
  HALF_FROZEN,
  onCurve,
  PLUNGE,
  RULE_ITERATIONS,
  SLOW_CURVE,
} from "../../web/model/path/heat.js";
import { sceneNamed } from "../../web/model/path/path.js";
import { builtInInstance, runSeed, uphillProposals } from "../../web/model/solve/seeds.js";
import { OPENING } from "../../web/model/spec/landscape-scope.js";
import { countSet, SET_SHARE } from "../../web/model/spec/overlays.js";
import { assertTypical, hundredSeeds, ownRuns, specOf, usualAnswer } from "./path-support.js";

const instanceOf = (name) => builtInInstance(specOf(name).settings);
const valleysOf = (name) => withFreed(new Landscape(instanceOf(name), "reversal"), (landscape) => landscape.relief());
const greedy = hundredSeeds(GREEDY);

/** The tours that a reader passes through by taking every hint. */
function followHints(name) {
  const trail = [priceReversals(instanceOf(name), sceneNamed(name).tour)];
  for (let last = trail[0]; last.hint; last = trail.at(-1))
    trail.push(priceReversals(instanceOf(name), reversed(last.tour, last.hint)));
  return trail;
}

test("race: annealing ends shorter than greedy on nine seeds in ten, and on the seed on show", (t) => {
  const annealed = hundredSeeds(ANNEALED);
  const gains = greedy.map((length, i) => length - annealed[i]);
  const wins = gains.filter((gain) => gain > 0).length;
  t.diagnostic(`annealing wins on ${wins} seeds`);
  assert.match(usualAnswer("race"), /^Annealing/);
  assert.ok(wins >= 90);
  assert.deepEqual(
    ownRuns("race").map(({ length }) => length),
    [greedy[0], annealed[0]],
  );
  assertTypical(gains[0], gains);
  const patient = { settings: { ...GREEDY.settings, patience: 240_000 } };
  assert.ok(mean(range(1, 21), (seed) => runSeed(patient, seed).length / greedy[seed - 1]) > 0.99);
});

test("untangle: the cities have one valley, and the hints lead down to the shortest of 181,440 tours", () => {
  const { valleys, tours } = valleysOf("untangle");
  const trail = followHints("untangle");
  assert.deepEqual([valleys.length, tours, trail.at(-1).length], [1, 181_440, valleys[0].length]);
  assert.ok(trail.length > 3);
});

test("stuck: all 35 reversals lead uphill from the highest valley, and the hints climb and then end lower", () => {
  const [start, up, down] = followHints("stuck");
  assert.equal(start.moves.filter(({ delta }) => delta > 0).length, 35);
  assert.equal(start.length, valleysOf("valleys").valleys.at(-1).length);
  assert.ok(up.length > start.length && down.length < start.length);
});

test("valleys: fewer than half of the greedy runs reach the lowest, and most annealed runs do", (t) => {
  const { settings } = specOf("valleys");
  const landscape = new Landscape(instanceOf("valleys"), settings.method);
  const [cold, warm] = ["greedy", "annealed"].map(
    (kind) =>
      new Drop(instanceOf("valleys"), landscape, dropSettings(kind, settings)).finish().filter((at) => at === 0).length,
  );
  t.diagnostic(`${cold} greedy and ${warm} annealed runs reach the optimum`);
  assert.equal(usualAnswer("valleys"), "Fewer than half");
  assert.ok(cold > 0 && cold < 50 && warm > 80);
});

test("the Lab's landscape opens on those cities, with a ball in the worst trap, which it then leaves for good", () => {
  const { settings } = specOf("valleys", OPENING);
  const landscape = new Landscape(instanceOf("valleys"), settings.method);
  const { valleys } = landscape.relief();
  const trap = valleys[worstTrap({ valleys })];
  const run = instanceOf("valleys").startRun(settings);
  run.advance(OPENING.at);
  assert.equal(run.state().length, trap.length);
  assert.ok(run.state().temperature > trap.climb / 3);
  run.advance();
  assert.equal(landscape.valleyOf(run.tour()), 0);
});

test("rule: a try is accepted just when it lands under the curve, so a setback of T passes about one time in three", () => {
  const proposalsAt = (temperature, seed) =>
    uphillProposals(
      { settings: specOf("rule", { seed }).settings, events: [{ at: 0, kind: "hold", temperature }] },
      RULE_ITERATIONS,
    );
  const shareAccepted = (proposals) => mean(proposals, ({ accepted }) => Number(accepted));
  for (const temperature of [10, 200, 1600]) {
    const proposals = proposalsAt(temperature, 1);
    assert.ok(proposals.length > 100);
    for (const { delta, draw, accepted } of proposals) assert.equal(accepted, draw < Math.exp(-delta / temperature));
  }
  assert.ok(shareAccepted(proposalsAt(10, 1)) < 0.02 && shareAccepted(proposalsAt(1600, 1)) > 0.7);
  const all = range(1, 101).flatMap((seed) => proposalsAt(200, seed));
  const nearT = shareAccepted(all.filter(({ delta }) => Math.abs(delta - 200) < 20));
  assert.ok(nearT > 0.3 && nearT < 0.42, String(nearT));
  assert.ok(shareAccepted(all.filter(({ delta }) => delta > 4 * 200)) < 0.02);
});

/** The long exposure of the scene's cooling, at an iteration. */
function exposureAt(iteration, seed) {
  return withFreed(instanceOf("freeze").startRun(specOf("freeze", { seed }).settings), (run) => {
    run.expose(true);
    run.advance(iteration);
    return run.exposure(0.01);
  });
}

test("freeze: at the pause, the roomier half of the cities has more edges set, on nine seeds in ten", (t) => {
  const { cities } = problemOf(specOf("freeze"), () => null);
  const at = (city) => cities.coordinates.slice(2 * city, 2 * city + 2);
  const all = range(cities.count);
  const room = all.map((city) => all.map((other) => geoDistance(at(city), at(other))).sort((a, b) => a - b)[3]);
  const middle = median(room);
  const roomyShares = range(1, 101).map((seed) => {
    const { edges, shares } = exposureAt(HALF_FROZEN, seed);
    const ends = edges.filter((_, i) => shares[i >> 1] > SET_SHARE);
    return sum(ends, (city) => Number(room[city] > middle)) / ends.length;
  });
  t.diagnostic(`on average ${mean(roomyShares)} of the set edges' ends are in the roomier half`);
  assert.equal(usualAnswer("freeze"), "Where they are far apart");
  assert.ok(roomyShares.filter((share) => share > 0.6).length >= 90);
  assertTypical(roomyShares[0], roomyShares);
});

test("cooling: most of Europe's edges set within the band", () => {
  const [above, below] = [FREEZING_BAND.to, FREEZING_BAND.from].map((temperature) =>
    countSet(exposureAt(Math.round(Math.log(temperature / FREEZING.t0) / Math.log(FREEZING.alpha)), 1).shares),
  );
  assert.ok(below - above > 60, `${above} and ${below}`);
});

test("cooling: the plunge does little better than greedy, and time in the band is what pays", (t) => {
  const [cold, plunge, slow] = [greedy, ...[PLUNGE, SLOW_CURVE].map((curve) => hundredSeeds(onCurve(curve)))].map(
    (all) => mean(all),
  );
  t.diagnostic(`mean lengths: greedy ${cold}, the plunge ${plunge}, slow cooling ${slow}`);
  assert.ok(plunge < cold && plunge > 0.98 * cold && slow < 0.95 * plunge);
  const [below, within, above] = [5, 50, 300].map((temperature) =>
    mean(range(1, 11), (seed) => runSeed(onCurve(Array(CURVE.stretches).fill(temperature)), seed).length),
  );
  assert.ok(within < 0.97 * below && within < 0.7 * above, String([below, within, above]));
  assert.equal(ownRuns("cooling")[0].iterations, CURVE.budget);
  assert.deepEqual(curveOf(curveEvents(SLOW_CURVE)), SLOW_CURVE);
});
