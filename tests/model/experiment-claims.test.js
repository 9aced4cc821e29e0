import assert from "node:assert/strict";
import { test } from "node:test";
import { PAPER_INSTANCES, tsplibEntry } from "../../web/model/cities/catalogue.js";
import { judgeClaims } from "../../web/model/experiment/claims.js";
import { withOurs } from "../../web/model/experiment/contenders.js";
import { describeClaim, describeFinding, describeSuite } from "../../web/model/experiment/evidence.js";
import { answerOf, headlinesOf, markedBars } from "../../web/model/experiment/headlines.js";
import { makeFormatter } from "../../web/model/format/formatter.js";
import { CONTENDERS } from "../../web/model/spec/settings.js";
import { assertClose, madeUpEntry, madeUpSummary, uniformSource } from "./experiment-support.js";

const PAPER = PAPER_INSTANCES.map((name) => madeUpEntry(name, tsplibEntry(name).cities));

function judge(settings, outcome, entries = PAPER) {
  return Object.fromEntries(judgeClaims(madeUpSummary(entries, settings, outcome)).map((c) => [c.claim, c.findings]));
}

const verdictsOf = (claims) =>
  new Set(
    Object.values(claims)
      .flat()
      .map(({ verdict }) => verdict),
  );

/** A world in which everything that the paper says is true. */
function paperWorld() {
  const noise = uniformSource();
  return ({ cities, contender }) => {
    const hasMerit = contender === "refined" || contender === "printed";
    const withMerit = cities < 30 ? 0 : cities < 190 ? 1 + noise() : 7 + noise();
    const error = hasMerit ? withMerit : 5 + 5 * noise();
    return { length: 100 + error, t0: 26 + 2 * noise(), seconds: (hasMerit ? 5 : 1) + noise() };
  };
}

/** A world in which the contenders are all alike. */
function evenWorld() {
  const noise = uniformSource();
  return () => ({ length: 101 + 6 * noise(), t0: 40 + noise(), seconds: 1 + noise() });
}

test("every claim is supported where the runs bear it out", () => {
  assert.deepEqual(verdictsOf(judge({ runs: 30 }, paperWorld())), new Set(["supported"]));
});

test("no claim is supported where the contenders are alike, given enough runs", () => {
  assert.deepEqual(verdictsOf(judge({ runs: 400 }, evenWorld())), new Set(["unsupported"]));
});

test("a difference that few runs fail to show is not called absent", () => {
  const noise = uniformSource();
  const claims = judge({ runs: 6 }, ({ contender, seedIndex }) => ({
    length: 110 + (contender === "refined" ? (-1) ** seedIndex : 0) + noise() / 10,
  }));
  assert.equal(claims.error[0].verdict, "undecided");
  assert.deepEqual(
    claims.cause.map(({ verdict }) => verdict),
    ["undecided", "undecided"],
  );
});

test("fewer than five seeds, or a few ties, decide nothing", () => {
  for (const runs of [1, 2, 4]) assert.deepEqual(verdictsOf(judge({ runs }, paperWorld())), new Set(["undecided"]));
  assert.equal(judge({ runs: 10 }, () => ({})).error[0].verdict, "undecided");
  assert.equal(judge({ runs: 30 }, () => ({})).error[0].verdict, "unsupported");
});

test("pairing by seed finds a small gain under much larger luck", () => {
  const noise = uniformSource();
  const [finding] = judge({ runs: 10 }, ({ contender, seedIndex }) => ({
    length: 110 + 10 * seedIndex - (contender === "refined" ? 0.5 : 0) + noise() / 10,
  })).error;
  assert.equal(finding.verdict, "supported");
  assertClose(finding.interval.estimate, -0.5, 0.02);
  assert.deepEqual(finding.interval.lower, PAPER_INSTANCES);
});

test("instances that repeat one another's luck add no confidence", () => {
  const outcome = ({ contender, seedIndex }) => ({ length: 110 + (contender === "refined" ? Math.sin(seedIndex) : 0) });
  const [one, eleven] = [PAPER.slice(0, 1), PAPER].map((entries) => judge({}, outcome, entries).error[0].interval);
  assertClose(eleven.high - eleven.low, one.high - one.low, 1e-9);
});

test("a sure but tiny gain over the uniform guide does not make merit the cause", () => {
  const noise = uniformSource();
  const { cause } = judge({}, ({ contender }) => ({
    length: 105 - (contender === "refined" ? 0.1 : 0) + noise() / 50,
  }));
  assert.ok(cause[0].interval.high < 0);
  assert.equal(cause[0].verdict, "unsupported");
});

test("an advantage that stays near 200 cities has not faded", () => {
  const noise = uniformSource();
  const { fades } = judge({}, ({ contender }) => ({ length: (contender === "refined" ? 102 : 105) + noise() }));
  assert.equal(fades[0].verdict, "unsupported");
});

test("forty optima in forty repeat the paper, one miss leaves it open, and ten refute it", () => {
  const verdictWith = (misses) =>
    judge({}, ({ name, seedIndex }) => ({ length: name === "fri26" && seedIndex < misses ? 101 : 100 })).optima[0]
      .verdict;
  assert.deepEqual([0, 1, 10].map(verdictWith), ["supported", "undecided", "unsupported"]);
});

test("a claim whose instances or contenders are missing says what it needs", () => {
  const claims = judge({ contenders: ["refined"] }, evenWorld(), [madeUpEntry("eil51", 51, null)]);
  assert.deepEqual(verdictsOf(claims), new Set(["untested"]));
  const words = (claim) => describeFinding(claim, claims[claim][0], makeFormatter("en")).evidence;
  assert.equal(words("t0"), "Needs eil51.");
  assert.equal(words("error"), "Needs “Block reversal”.");
});

test("our claims are raised only by their contenders, and judged apart on small and large instances", () => {
  assert.deepEqual(Object.keys(judge({}, evenWorld())), ["t0", "error", "spread", "time", "optima", "fades", "cause"]);
  const noise = uniformSource();
  const world = ({ cities, contender }) => {
    const gains = contender === (cities < 50 ? "reversal" : "local-merit");
    return { length: (gains ? 103 : 105) + noise() / 10, seconds: contender === "local-merit" ? 3 : 1 };
  };
  const { heat, local } = judge({ contenders: withOurs([]) }, world);
  assert.deepEqual(
    [...heat, ...local].map(({ size, verdict }) => `${size} ${verdict}`),
    ["small supported", "large unsupported", "small unsupported", "large supported"],
  );
  assertClose(local[1].interval.estimate, -2, 0.05);
  assertClose(local[1].timeRatio, 3, 1e-9);

  const [alone] = judge({ contenders: ["greedy"] }, world).heat;
  const [, noLarge] = judge({ contenders: ["local-merit"] }, world, PAPER.slice(0, 2)).local;
  assert.deepEqual([alone.needs, noLarge.needs], [{ contenders: ["reversal"] }, { size: "large" }]);
});

test("verdicts on any instances but the paper's eleven say so", () => {
  const caveat = (entries) => describeSuite(madeUpSummary(entries, {}, evenWorld()), makeFormatter("en"));
  const namesake = madeUpEntry("eil51", 51, null);
  assert.equal(caveat(PAPER), "");
  assert.match(caveat([namesake]), /^These are not the paper's instances/);
  assert.match(caveat(PAPER.with(5, namesake)), /of its eleven: 10; others: 1/);
  assert.match(caveat(PAPER.slice(1)), /of its eleven: 10; others: 0/);
});

test("findings read whole in both languages, however few the runs", () => {
  for (const formatter of ["en", "es"].map((language) => makeFormatter(language))) {
    for (const runs of [1, 2, 10]) {
      for (const [claim, findings] of Object.entries(judge({ runs, contenders: CONTENDERS }, evenWorld()))) {
        const parts = [
          describeClaim(claim, formatter),
          ...findings.map((one) => describeFinding(claim, one, formatter)),
        ];
        assert.doesNotMatch(parts.flatMap(Object.values).join(" "), /[{}]|NaN|undefined|Infinity/);
      }
    }
  }
});

test("the one verdict on merit as the cause stands beside merit's bar, and needs both controls beaten", () => {
  const marks = (...verdicts) =>
    markedBars({ claim: "cause", bars: [undefined, ...verdicts].map((verdict) => ({ verdict })) }).map(
      ({ verdict }) => verdict,
    );
  assert.deepEqual(marks("supported", "unsupported"), ["unsupported", undefined, undefined]);
  assert.equal(marks("supported", "undecided")[0], "undecided");
  assert.equal(marks("supported", "untested")[0], "untested");
  assert.equal(marks("supported", "supported")[0], "supported");
});

test("the answer follows the verdicts, and the bars differ by what the tests measured", () => {
  const answer = (settings, world) => {
    const summary = madeUpSummary(PAPER, settings, world);
    const sentences = answerOf(headlinesOf(summary, judgeClaims(summary)));
    return sentences.map(({ en }) => en).join(" ");
  };
  assert.match(answer({}, paperWorld()), /^As printed, the method beats.*finds shorter tours\. Merit is the reason\.$/);
  assert.match(answer({ runs: 400 }, evenWorld()), /does not beat.*finds no shorter tours\.$/);
  assert.match(answer({ runs: 2 }, paperWorld()), /too few.*need more runs to be judged\.$/);
  assert.equal(answer({ contenders: ["reversal"] }, paperWorld()), "");
  const noise = uniformSource();
  const effortWorld = ({ contender }) => ({ length: (contender === "reversal" ? 105 : 102) + noise() });
  assert.match(answer({}, effortWorld), /Merit is not the reason.*does at least as well\.$/);

  const summary = madeUpSummary(PAPER, {}, paperWorld());
  const judged = judgeClaims(summary);
  const [error, , , time] = headlinesOf(summary, judged).map(({ bars }) => bars.map(({ value }) => value));
  const estimate = (name) => judged.find(({ claim }) => claim === name).findings[0].interval.estimate;
  assertClose(error[2] - error[0], estimate("error"), 1e-9);
  assertClose(time[2] / time[0], estimate("time"), 1e-9);
});
