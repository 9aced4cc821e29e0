/**
 * Installs the package as a stranger would, in a temporary folder: from `npm pack`, with no compiler on the PATH, and
 * from a local git URL, which builds what is committed. Name one of "pack" and "git" to try that one alone.
 */
import assert from "node:assert/strict";
import { spawn } from "node:child_process";
import { once } from "node:events";
import { copyFileSync, mkdirSync, mkdtempSync, readdirSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import * as library from "../web/api/main.js";
import { METHODS } from "../web/model/spec/methods.js";
import { keysIn, SETTINGS } from "../web/model/spec/settings.js";
import { checkInBrowser } from "./lib/check-in-browser.js";
import { ensureTools, TEST_TOOLS } from "./lib/install.js";
import { npmBin, ROOT, run, which } from "./lib/shell.js";

const scratch = mkdtempSync(join(tmpdir(), "recocido-install-"));
process.on("exit", () => rmSync(scratch, { recursive: true, force: true }));

/** A PATH that has Node, npm and a shell, and nothing else. */
function barePath() {
  const folder = join(scratch, "bin");
  mkdirSync(folder);
  for (const program of ["node", "npm", "sh"]) symlinkSync(which(program) ?? program, join(folder, program));
  return folder;
}

const bare = { PATH: barePath(), TSPLIB_DIR: "" };

/**
 * Checks that the installed command gives the same results as this checkout's library.
 * @param {(...args: string[]) => any} ask Runs the installed command with --json, and parses what it prints.
 */
function tryCommands(ask) {
  const europe = library.namedInstance("europe");
  for (const method of METHODS) {
    const { tour } = ask("solve", "europe", "--method", method, "--iterations", "500");
    assert.deepEqual(tour, library.solve(europe, { method, iterations: 500 }).tour, method);
  }
  const route = /** @type {const} */ ({ method: "chained", iterations: 50, route: "open", first: 2, last: 5 });
  const { tour } = ask("solve", "europe", ...Object.entries(route).map(([key, value]) => `--${key}=${value}`));
  assert.deepEqual([tour[0], tour.at(-1), tour], [2, 5, library.solve(europe, route).tour]);
  const [swept] = library.sweep(europe, { vary: "budget=500", runs: 3 });
  assert.deepEqual(ask("sweep", "europe", "--vary", "budget=500", "--runs", "3"), swept);
  assert.deepEqual(ask("landscape", "random-8"), library.landscape(library.namedInstance("random-8")));
}

/**
 * @param {string} name
 * @param {string} source What to give `npm install`.
 * @param {Record<string, string>} env The environment of `npm install`.
 */
async function tryInstall(name, source, env) {
  const cwd = join(scratch, name);
  mkdirSync(cwd);
  writeFileSync(join(cwd, "package.json"), '{ "type": "module" }');
  run("npm", ["install", "--no-audit", "--no-fund", source], { cwd, env, quiet: true });

  const there = { cwd, env: bare, quiet: true };
  const command = join(cwd, "node_modules", ".bin", "recocido");
  tryCommands((...args) => JSON.parse(run(command, [...args, "--json"], there)));
  assert.match(run(command, ["experiment", "--instances", "random-12", "--runs", "2", "--csv"], there), /random-12/);

  const server = spawn(command, ["--port", "0"], { cwd, env: bare });
  try {
    const [address] = String((await once(server.stdout, "data"))[0]).match(/http:\S+/) ?? [""];
    assert.match(await (await fetch(address)).text(), /id="tsplib">\{\}</, "the page is there, and embeds no TSPLIB");
  } finally {
    server.kill();
  }

  copyFileSync(join(ROOT, "examples", "node", "towns.js"), join(cwd, "towns.js"));
  assert.match(run("node", ["towns.js"], there), /The link replays it: true/);
  console.log(`Installed from ${name}: the command, the page and the library work.`);
  return cwd;
}

/** TypeScript that compiles only if the declarations have every export, option and field that the library has. */
function everythingTyped() {
  /** @param {unknown} value */
  const literal = (value) =>
    JSON.stringify(value, (_, part) => (ArrayBuffer.isView(part) ? `@new ${part.constructor.name}()@` : part)).replace(
      /"@|@"/g,
      "",
    );
  const instance = library.namedInstance("random-8");
  const options = [...keysIn("method"), /** @type {const} */ ("seed")].flatMap((key) =>
    [SETTINGS[key].initial, ...(SETTINGS[key].choices ?? [])].map((value) => ({ [key]: value })),
  );
  const route = /** @type {const} */ ({ route: "open", first: 2, last: 5 });
  const routed = library.solve(instance, route);
  const runs = METHODS.map((method) => library.startRun(instance, { method }));
  const values = {
    Instance: [instance],
    Options: [...options, route],
    Result: [...METHODS.map((method) => library.solve(instance, { method })), routed],
    RouteStop: library.listStops(instance, routed.tour, route),
    SweepLine: library.sweep(instance, { vary: "t0=auto,0", runs: 2 }),
    LandscapeReport: [library.landscape(instance)],
    ProofResult: [library.prove(instance, route)],
    RunState: runs.map((each) => each.step()),
    Step: runs.map((each) => each.lastStep),
  };
  return [
    `export { ${Object.keys(library)} } from "recocido";`,
    `export { solve as solveInWorker } from "recocido/worker";`,
    ...Object.entries(values).map(([type, list]) => `(${literal(list)}) satisfies import("recocido").${type}[];`),
  ].join("\n");
}

/**
 * Checks that the example type-checks against the installed declarations, and still runs once bundled for a browser.
 * @param {string} cwd
 */
async function tryTypesAndBundler(cwd) {
  const flags = ["--noEmit", "--strict", "--allowJs", "--checkJs", "--module", "nodenext", "--target", "es2022"];
  writeFileSync(join(cwd, "everything.ts"), everythingTyped());
  run(npmBin("tsc"), [...flags, "towns.js", "everything.ts"], { cwd, quiet: true });
  const { build } = await import("vite");
  await build({
    configFile: false,
    root: cwd,
    logLevel: "error",
    build: { target: "es2022", lib: { entry: "towns.js", formats: ["es"], fileName: "bundle" } },
  });
  assert.match(run("node", [join("dist", "bundle.js")], { cwd, env: bare, quiet: true }), /The link replays it: true/);
  console.log("The library type-checks and bundles.");
}

const only = process.argv[2];
if (only !== "git") {
  ensureTools(TEST_TOOLS.install);
  run("npm", ["pack", "--pack-destination", scratch], { quiet: true });
  const tarball = readdirSync(scratch).find((file) => file.endsWith(".tgz")) ?? "";
  const project = await tryInstall("pack", join(scratch, tarball), bare);
  await tryTypesAndBundler(project);
  await checkInBrowser(project);
}
if (only !== "pack")
  await tryInstall(
    "git",
    `git+${pathToFileURL(ROOT).href.replace(/\/$/, "")}#${run("git", ["rev-parse", "HEAD"], { quiet: true }).trim()}`,
    {},
  );
