import assert from "node:assert/strict";
import { spawn } from "node:child_process";
import { once } from "node:events";
import { cpSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import Papa from "papaparse";
import { loadEngine } from "../../wasm/engine.js";
import { findTsplibFile, tsplibFromDisk } from "../../web/disk/tsplib-files.js";
import { problemOf } from "../../web/model/cities/problem.js";
import { withControls } from "../../web/model/experiment/contenders.js";
import { FIGURES } from "../../web/model/experiment/figures/figures.js";
import { STAND_INS } from "../../web/model/experiment/plan.js";
import { openRun } from "../../web/model/link/open-run.js";
import { solveSpec } from "../../web/model/solve/solve.js";
import { CONTENDERS } from "../../web/model/spec/settings.js";
import { CLI, needsTsplib, ROOT, recocido, scratchFolder } from "../support.js";

await loadEngine();

function experiment(...args) {
  const { status, stdout, stderr } = recocido(["experiment", ...args]);
  assert.equal(status, 0, stderr);
  return stdout;
}

const runsOf = (...args) => JSON.parse(experiment(...args, "--json")).runs.map(({ seconds, ...run }) => run);

function ownFile(t, count) {
  const path = join(scratchFolder(t), "mine.tsp");
  const lines = Array.from({ length: count }, (_, i) => `${i + 1} ${(i * 37) % 101} ${(i * i * 53) % 97}`);
  const head = `NAME: mine\nTYPE: TSP\nDIMENSION: ${count}\nEDGE_WEIGHT_TYPE: EUC_2D\nNODE_COORD_SECTION\n`;
  writeFileSync(path, `${head}${lines.join("\n")}\nEOF\n`);
  return path;
}

async function finished(child) {
  const [stdout, stderr] = [child.stdout, child.stderr].map((stream) => stream.setEncoding("utf8").toArray());
  const [status] = await once(child, "exit");
  return { status, stdout: (await stdout).join(""), stderr: (await stderr).join("") };
}

test("only the times depend on the number of workers, and the experiment's link repeats it", (t) => {
  const args = ["--instances", `clusters-30,${ownFile(t, 14)}`, "--runs", "6", "--seed", "40", "--layout", "3"];
  const { link, runs } = JSON.parse(experiment(...args, "--workers", "1", "--json"));
  assert.equal(runs.length, 2 * 6 * 5);
  assert.ok(runs.every((run) => run.seconds > 0 && run.against === "optimum" && run.optimum === run.reference));
  assert.deepEqual(
    runsOf(link, "--workers", "3"),
    runs.map(({ seconds, ...run }) => run),
  );
});

test("each line of the CSV has a link that replays its run", (t) => {
  const instances = `argentina,random-20,random-3,${ownFile(t, 25)}`;
  const csv = experiment(
    "--instances",
    instances,
    "--runs",
    "2",
    "--layout",
    "9",
    "--contenders",
    `${CONTENDERS}`,
    "--csv",
  );
  const { data } = Papa.parse(csv, { header: true, dynamicTyping: true, skipEmptyLines: true });
  assert.equal(data.length, 4 * 2 * withControls(CONTENDERS).length);
  for (const { link, length, iterations, seed } of data) {
    const { spec, faults } = openRun({ link });
    const { result } = solveSpec(problemOf(spec, tsplibFromDisk), spec);
    assert.deepEqual([faults, result.length, result.iterations, result.seed], [[], length, iterations, seed]);
  }
});

test("contenders get the iterations of the one that they match, even when that one is not a contender", () => {
  const args = ["--instances", "random-25", "--runs", "4", "--contenders"];
  const runs = ["reversal,refined", "budget,greedy,local-merit,neighbour"].flatMap((names) => runsOf(...args, names));
  const iterationsOf = (name) => runs.filter((run) => run.contender === name).map((run) => run.iterations);
  for (const name of ["budget", "local-merit", "focus-1", "neighbour"])
    assert.deepEqual(iterationsOf(name), iterationsOf("refined"), name);
  assert.deepEqual(iterationsOf("greedy"), iterationsOf("reversal"));
  assert.equal(new Set(iterationsOf("refined")).size, 4);
  assert.ok(runs.every((run) => (run.t0 === 0) === (run.contender === "greedy")));
});

test("our claims are reported when their contenders run, with their times, in a link that needs this release", () => {
  const args = ["--instances", "random-20", "--runs", "5", "--contenders", "reversal,greedy,local-merit"];
  const text = experiment(...args);
  assert.match(text, /Our own claims.*no heat at all\..*Under 50 cities: [A-Z ]+\n {4}With heat.*times as long/s);
  assert.match(text, /These are not the paper's instances/);
  const { claims, link } = JSON.parse(experiment(/^Link: (.*)/m.exec(text)[1], "--json"));
  assert.deepEqual(
    claims.filter(({ source }) => source === "ours").map(({ claim }) => claim),
    ["heat", "local"],
  );
  assert.match(link, /^\?v=2&.*contenders=reversal,greedy,local-merit(&|$)/);
});

test("a TSPLIB file is recognised, and the report has its table, claims and figures", needsTsplib("gr17"), (t) => {
  const folder = join(scratchFolder(t), "figures");
  const text = experiment("--instances", findTsplibFile("gr17.tsp"), "--figures", folder);
  assert.match(text, /gr17: 17 cities, optimum 2,085\n {2}Block reversal +2,085 +0\.\d\d ± 0\.\d\d +\d+% +1\d,\d{3} /);
  assert.match(text, /Both methods: NOT TESTED\n {4}Needs eil51\./);
  assert.match(text, /Matlab/);
  assert.deepEqual(readdirSync(folder).sort(), FIGURES.map((name) => `${name}.svg`).sort());
  assert.match(readFileSync(join(folder, "error.svg"), "utf8"), /^<svg xmlns=.*Block reversal/s);
});

test("without TSPLIB it says so, and runs the built-in suite", async (t) => {
  const copy = join(scratchFolder(t), "copy");
  for (const part of [
    "web",
    "wasm",
    "package.json",
    "dist/module.js",
    "instances/atsp.json",
    "instances/catalogue.json",
    "instances/maps.json",
  ]) {
    cpSync(join(ROOT, part), join(copy, part), { recursive: true });
  }
  symlinkSync(join(ROOT, "node_modules"), join(copy, "node_modules"));
  const run = (...args) =>
    finished(spawn(process.execPath, [join(copy, "web/cli/main.js"), "experiment", ...args], { env: {} }));

  const { status, stdout, stderr } = await run("--runs", "1", "--contenders", "reversal", "--json");
  assert.equal(status, 0, stderr);
  assert.match(stderr, /not the paper's instances.*lacks TSPLIB's gr17, .*chained method.*TSPLIB_DIR.*npm run tsplib/);
  const { table } = JSON.parse(stdout);
  assert.deepEqual(
    table.map((row) => row.instance),
    STAND_INS,
  );
  assert.ok(table.every(({ reference, bound }) => bound <= reference && reference < 1.02 * bound));
  assert.ok(table.at(-1).error.mean > 5);
  const named = await run("--instances", "eil51");
  assert.deepEqual([named.status, named.stdout], [2, ""]);
});

test("Ctrl+C ends runs that would take minutes, and exits with 130", async () => {
  // The note on slow instances comes in the same turn of the event loop as the start of the pool.
  const child = spawn(process.execPath, [CLI, "experiment", "--instances", "random-5000", "--json"]);
  await once(child.stderr, "data");
  setTimeout(() => child.kill("SIGINT"), 1000);
  const { status, stdout, stderr } = await finished(child);
  assert.deepEqual([status, stdout, stderr], [130, "", "recocido: cancelled after 0 of 50 runs\n"]);
});

test("bad input exits with 2 and one line that names the cause", () => {
  for (const [args, cause] of [
    [["--runs", "1001"], /--runs must be a whole number from 1 to 1000/],
    [["--workers", "0"], /--workers must be/],
    [["--seed", "4294967295"], /past 4294967295/],
    [["--contenders", "best"], /--contenders must be a list drawn from reversal/],
    [["--instances", "nowhere"], /nowhere/],
    [["--json", "--csv"], /not both/],
    [["--figures", join(CLI, "below-a-file")], /cannot write figures/],
    [["eil51"], /not a link to an experiment/],
    [[`?view=experiment&instances=${CLI}`], /no instance called/],
  ]) {
    const { status, stdout, stderr } = recocido([
      "experiment",
      ...(args[0].startsWith("--") ? ["--instances", "usa"] : []),
      ...args,
    ]);
    assert.deepEqual([status, stdout, stderr.trimEnd().split("\n").length], [2, "", 1], stderr);
    assert.match(stderr, cause);
  }
});
