/** Installs what is missing, builds, and runs every check, or those named: npm test -- lint engine */
import { spawn } from "node:child_process";
import { once } from "node:events";
import { openSync, readFileSync } from "node:fs";
import { availableParallelism } from "node:os";
import { join } from "node:path";
import { configureTests } from "./lib/cmake.js";
import { BUILD_TOOLS, ensureTools, TEST_TOOLS } from "./lib/install.js";
import { formatCpp, tidyCpp } from "./lib/lint-cpp.js";
import { fail, npmBin, ROOT, run } from "./lib/shell.js";
import { filesUnder } from "./lib/stamp.js";

/** @param {string} folder */
function nodeTests(folder) {
  const files = filesUnder(folder).filter((file) => file.endsWith(".test.js"));
  const concurrency = Math.min(4, availableParallelism());
  // The tests start Node hundreds of times and use no network, so it need not read extra certificates each time.
  const env = { NODE_EXTRA_CA_CERTS: "" };
  run(process.execPath, ["--test", "--test-reporter=spec", `--test-concurrency=${concurrency}`, ...files], { env });
}

/**
 * Another project can link the engine, and gets the same run as the command line.
 * @param {string} folder
 */
function checkCppExample(folder) {
  const solve = ["web/cli/main.js", "solve", "random-100", "--method", "merit", "--seed", "7", "--json"];
  const { iterations, length } = JSON.parse(run(process.execPath, solve, { quiet: true }));
  const printed = run(join(folder, "anneal"), [], { quiet: true });
  if (!printed.endsWith(`iteration ${iterations}: best ${length.toFixed(6)}\n`))
    fail(`The C++ example printed:\n${printed}`);
}

/**
 * Builds and runs the C++ tests. Most of that work uses one processor, so it goes on beside the checks that come before
 * its turn. The function that is returned waits for it, and prints its output.
 */
function startEngineTests() {
  const folder = configureTests();
  const logPath = join(folder, "log.txt");
  const log = openSync(logPath, "w");
  const command = `ninja -j ${availableParallelism()} && exec ./engine_tests`;
  const child = spawn("sh", ["-c", command], { cwd: folder, stdio: ["ignore", log, log] });
  process.on("exit", () => child.kill());
  const exited = once(child, "exit");
  return async () => {
    const [status] = await exited;
    console.log(readFileSync(logPath, "utf8"));
    if (status !== 0) fail("The engine's tests failed.");
    checkCppExample(folder);
  };
}

/** @type {Record<string, () => void | Promise<void>>} In the order in which they run. */
const CHECKS = {
  async lint() {
    run(npmBin("biome"), ["ci", "--error-on-warnings", "--colors=off"]);
    run(npmBin("tsc"), []);
    formatCpp("check");
    await tidyCpp();
  },
  fuzz: () => void run(process.execPath, ["tests/fuzz/run.js"]),
  install: () => void run(process.execPath, ["scripts/check-install.js", "pack"]),
  model: () => nodeTests("tests/model"),
  engine: () => finishEngineTests?.(),
  browser: () => nodeTests("tests/browser"),
};

const names = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(CHECKS);
for (const name of names) if (!Object.hasOwn(CHECKS, name)) fail(`The checks are: ${Object.keys(CHECKS).join(", ")}.`);

ensureTools(BUILD_TOOLS);
// The build goes on while the checks' own tools are fetched.
const build = spawn(process.execPath, [join(ROOT, "scripts", "build.js")], { stdio: ["ignore", "inherit", "inherit"] });
process.on("exit", () => build.kill());
ensureTools(names.flatMap((name) => TEST_TOOLS[name] ?? []));
if ((await once(build, "exit"))[0] !== 0) fail("The build failed.");

const finishEngineTests = names.includes("engine") ? startEngineTests() : undefined;

for (const name of names) {
  console.log(`\n== ${name}`);
  const started = performance.now();
  await CHECKS[name]();
  console.log(`== ${name} passed in ${Math.round((performance.now() - started) / 1000)} s`);
}
