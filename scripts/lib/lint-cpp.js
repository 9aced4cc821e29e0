import { execFile } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { availableParallelism } from "node:os";
import { dirname, join } from "node:path";
import { promisify } from "node:util";
import { configureTests } from "./cmake.js";
import { findLlvm, LLVM_VERSION } from "./install.js";
import { fail, ROOT, run } from "./shell.js";
import { filesUnder } from "./stamp.js";

/**
 * @param {string} folder Of sources.
 * @param {string} build
 */
function flagsFor(folder, build) {
  const libraries = readFileSync(join(build, "libraries.txt"), "utf8").split(";").filter(Boolean);
  const common = ["-std=c++20", "-Wall", "-Wextra", "-Iengine", `-I${folder}`];
  if (folder !== "wasm")
    return [
      ...common,
      ...libraries.map((path) => `-idirafter${path}`),
      "-DCATCH_CONFIG_FAST_COMPILE",
      '-DLINEAR_PROGRAMS=""',
      '-DPINNED_RUNS=""',
    ];
  // The bindings need Emscripten's own headers, which a native clang-tidy does not know of.
  const sysroot = join(run("em-config", ["CACHE"], { quiet: true }).trim(), "sysroot");
  const includes = ["c++/v1", "compat", "."].map((name) => `-isystem${join(sysroot, "include", name)}`);
  return [...common, "--target=wasm32-unknown-emscripten", `--sysroot=${sysroot}`, ...includes];
}

/**
 * What clang-tidy finds in a folder's sources. They are read as one file, since most of its time goes on the standard
 * headers; and pasted, not included, since some checks look at the main file alone.
 * @param {string} folder
 * @param {string[]} sources
 * @param {string} build
 */
async function tidy(folder, sources, build) {
  const lines = sources.flatMap((file) =>
    readFileSync(join(ROOT, file), "utf8")
      .split("\n")
      .map((text, i) => ({ text, origin: `${file}:${i + 1}` })),
  );
  const unit = join(build, `${folder.replaceAll("/", "-")}.tidy.cpp`);
  writeFileSync(unit, lines.map(({ text }) => text).join("\n"));
  const args = ["--quiet", unit, "--", ...flagsFor(folder, build)];
  return promisify(execFile)(findLlvm("clang-tidy") ?? "", args, { cwd: ROOT, maxBuffer: 2 ** 26 }).then(
    () => "",
    (error) => String(error.stdout || error.message).replace(/^.*\.tidy\.cpp:(\d+)/gm, (_, n) => lines[n - 1].origin),
  );
}

function cppFiles() {
  return filesUnder("engine", "wasm", "tests", "examples").filter(
    (file) => /\.[ch]pp$/.test(file) && !file.includes("/build/"),
  );
}

/**
 * The pinned program, or null with a word of why. No other version stands in, since its verdict would differ.
 * @param {"clang-format" | "clang-tidy"} name
 */
function pinned(name) {
  const path = findLlvm(name);
  if (!path) console.log(`Skipping ${name}: version ${LLVM_VERSION} is not installed. See CONTRIBUTING.md#checks.`);
  return path;
}

/** @param {"check" | "rewrite"} mode */
export function formatCpp(mode) {
  const program = pinned("clang-format");
  if (program) run(program, [...(mode === "check" ? ["--dry-run", "--Werror"] : ["-i"]), ...cppFiles()]);
}

/** clang-tidy, on every C++ file. Headers are checked through the files that include them. */
export async function tidyCpp() {
  if (!pinned("clang-tidy")) return;
  const files = cppFiles();
  const build = configureTests();
  const sources = files.filter((file) => file.endsWith(".cpp"));
  const queue = [...new Set(sources.map(dirname))];
  let findings = "";
  async function work() {
    for (let folder = queue.pop(); folder; folder = queue.pop()) {
      const inFolder = sources.filter((file) => dirname(file) === folder);
      // Every fuzzer defines the same entry point, so they cannot share a unit.
      const units = folder.endsWith("fuzz") ? inFolder.map((file) => [file]) : [inFolder];
      for (const unit of units) {
        const found = await tidy(folder, unit, build);
        findings += found;
      }
    }
  }
  await Promise.all(Array.from({ length: availableParallelism() }, work));
  if (findings) fail(findings);
  console.log(`clang-tidy found nothing in ${files.length} C++ files.`);
}
