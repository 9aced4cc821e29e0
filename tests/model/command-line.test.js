import assert from "node:assert/strict";
import { spawn } from "node:child_process";
import { once } from "node:events";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { CLI, needsTsplib, ROOT, recocido, recocidoJson, scratchFolder } from "../support.js";

const withoutTime = ({ seconds, ...rest }) => rest;

test("solve prints every public field, and its link replays to the same run", () => {
  const [run] = recocidoJson(
    "solve",
    "random-30",
    "--method",
    "merit",
    "--rules",
    "printed",
    "--seed",
    "7",
    "--layout",
    "3",
  );
  for (const key of [
    "instance",
    "cities",
    "method",
    "seed",
    "length",
    "optimum",
    "iterations",
    "t0",
    "seconds",
    "tour",
    "link",
  ]) {
    assert.ok(key in run, key);
  }
  assert.deepEqual([run.instance, run.cities, run.method, run.seed, run.optimum], ["random-30", 30, "merit", 7, null]);
  assert.deepEqual(
    run.tour.toSorted((a, b) => a - b),
    Array.from({ length: 30 }, (_, i) => i + 1),
  );
  for (const link of [run.link, `https://example.org/recocido/${run.shortLink}`]) {
    assert.deepEqual(withoutTime(recocidoJson("replay", link)[0]), withoutTime(run));
  }
});

test("--runs takes consecutive seeds, and a comparison's link replays both sides", () => {
  const runs = recocidoJson("solve", "argentina", "--seed", "5", "--runs", "3");
  assert.deepEqual(
    runs.map(({ seed }) => seed),
    [5, 6, 7],
  );
  const [a, b] = recocidoJson("replay", "?instance=argentina&seed=6&view=compare");
  assert.deepEqual(withoutTime(a), withoutTime(runs[1]));
  assert.equal(b.method, "merit");
});

test("--seconds stops early, the link records where, and the printed length is the tour's", (t) => {
  for (const method of ["chained", "merit"]) {
    const [run] = recocidoJson("solve", "clusters-3000", "--method", method, "--seconds", "0.3");
    assert.equal(run.stop, "seconds");
    assert.match(run.link, new RegExp(`iterations=${run.iterations}&`));
    assert.deepEqual(recocidoJson("replay", run.link)[0].tour, run.tour);
    const file = join(scratchFolder(t), "best.tour");
    writeFileSync(file, `TOUR_SECTION\n${run.tour.join("\n")}\n-1\n`);
    assert.deepEqual(recocidoJson("length", "clusters-3000", file), [{ cities: 3000, length: run.length }]);
  }
});

test("a lesson's link replays the lesson's two sides", () => {
  const sides = recocidoJson("replay", "?view=learn&lesson=4&iterations=500");
  assert.deepEqual(
    sides.map(({ instance, link }) => `${instance} ${new URLSearchParams(link).get("alpha")}`),
    ["usa 0.99", "usa 0.99999"],
  );
});

test("a reader that leaves early ends the runs, unless their best is to be saved", async (t) => {
  const picture = join(scratchFolder(t), "best.svg");
  for (const flags of [
    ["--runs", "20", "--out", picture],
    ["--runs", "1000000000"],
  ]) {
    const child = spawn(process.execPath, [CLI, "solve", "argentina", ...flags]);
    t.after(() => child.kill());
    child.stdout.destroy();
    child.stderr.destroy();
    assert.deepEqual(await once(child, "exit"), [0, null]);
  }
  assert.match(readFileSync(picture, "utf8"), /<\/svg>/);
});

test("the bound is below the optimum, and proves a circle's tour", needsTsplib("eil51"), () => {
  const [{ bound }] = recocidoJson("bound", "eil51");
  assert.ok(bound <= 426 && bound > 0.98 * 426, String(bound));
  assert.equal(
    recocidoJson("bound", "circle-30")[0].bound,
    recocidoJson("solve", "circle-30", "--method", "chained")[0].length,
  );
});

test("bad input exits 2 with one line that names the cause", (t) => {
  const folder = scratchFolder(t);
  const file = (name, text) => {
    writeFileSync(join(folder, name), text);
    return join(folder, name);
  };
  const header = "DIMENSION: 3\nEDGE_WEIGHT_TYPE: EUC_2D\nNODE_COORD_SECTION\n1 0 0\n2 1 1\n";
  const cases = [
    [["solve", join(folder, "absent.tsp")], /absent\.tsp/],
    [["solve", file("short.tsp", `TYPE: TSP\n${header}`)], /DIMENSION is 3/],
    [["solve", file("cycle.hcp", `TYPE: HCP\n${header}`)], /not a TSP or an ATSP/],
    [["solve", "europe", "--alpha", "1.5"], /--alpha must be/],
    [["solve", "europe", "--seed", "-1"], /--seed must be/],
    [["solve", "europe", "--seed"], /--seed needs a value/],
    [["solve", "europe", "--colour", "red"], /unknown flag --colour/],
    [["solve", "europe", "--seconds", "0"], /--seconds/],
    [["solve", "random-200001"], /200000/],
    [["solve"], /INSTANCE is missing/],
    [["bound", "random-20001"], /up to 20000 cities/],
    [["replay", "?v=4&seed=1"], /newer/],
    [["replay", "?v=1&whole=1&instance=europe&se"], /cut short/],
    [["replay", "?instance=atlantis"], /atlantis/],
    [["replay", "?events=5:remove:101"], /city 101/],
    [["anneal"], /unknown command/],
    [["--port", "70000"], /--port/],
  ];
  for (const [args, cause] of cases) {
    const { status, stdout, stderr } = recocido(args);
    assert.deepEqual([status, stdout], [2, ""], args.join(" "));
    assert.match(stderr, /^recocido: [^\n]+\n$/);
    assert.match(stderr, cause);
  }
});

test("--help and --version", () => {
  assert.equal(recocido(["--version"]).stdout.trim(), JSON.parse(readFileSync(join(ROOT, "package.json"))).version);
  assert.match(recocido(["--help"]).stdout, /recocido replay LINK/);
  assert.match(recocido(["solve", "--help"]).stdout, /--alpha VALUE.*default 0\.999/);
});

test("control characters in a name never reach the terminal, and JSON keeps them as escapes", (t) => {
  const name = "a\u009b2J\u001b[0m\u007f";
  const cities = { name, metric: "plane", count: 4, coordinates: [0, 0, 0, 1, 1, 1, 1, 0], names: Array(4).fill(name) };
  const file = join(scratchFolder(t), "run.json");
  writeFileSync(file, JSON.stringify({ format: "recocido-run", version: 1, link: "?v=1&instance=own", cities }));
  const experiment = ["experiment", "--instances", file, "--runs", "1", "--contenders", "reversal"];
  for (const command of [["solve", file], ["replay", file], experiment, [...experiment, "--csv"]]) {
    for (const args of command.includes("--csv") ? [command] : [command, [...command, "--json"]]) {
      const { status, stdout, stderr } = recocido(args);
      assert.equal(status, 0, stderr);
      assert.doesNotMatch((stdout + stderr).replaceAll("\n", ""), /\p{Cc}/u, args.join(" "));
    }
  }
  assert.equal(recocidoJson("replay", file)[0].instance, name);
});
