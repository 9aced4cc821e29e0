import { execFile, spawnSync } from "node:child_process";
import { readdirSync } from "node:fs";
import { availableParallelism } from "node:os";
import { join } from "node:path";
import { promisify } from "node:util";
import { configure } from "./cmake.js";
import { fail, ROOT, run } from "./shell.js";
import { filesUnder } from "./stamp.js";

/** Where Emscripten keeps its own headers, which the bindings need and a native clang-tidy does not know of. */
function emscriptenSysroot() {
  const cache = spawnSync("em-config", ["CACHE"], { encoding: "utf8" }).stdout.trim();
  return join(cache, "sysroot");
}

/** @param {string} file */
function flagsFor(file) {
  const libraries = join(ROOT, "build", "sanitized", "include");
  const common = [
    "-std=c++20",
    "-Wall",
    "-Wextra",
    "-Iengine",
    ...readdirSync(libraries).map((name) => `-isystem${join(libraries, name)}`),
  ];
  if (!file.startsWith("wasm"))
    return [...common, "-DCATCH_CONFIG_FAST_COMPILE", "-DCATCH_MAJOR=2", '-DPINNED_RUNS=""'];
  const sysroot = emscriptenSysroot();
  const includes = ["c++/v1", "compat", "."].map((folder) => `-isystem${join(sysroot, "include", folder)}`);
  return [...common, "--target=wasm32-unknown-emscripten", `--sysroot=${sysroot}`, ...includes];
}

/** clang-format and clang-tidy, on every C++ file. Headers are checked through the files that include them. */
export async function lintCpp() {
  const files = filesUnder("engine", "wasm", "tests", "examples").filter(
    (file) => /\.[ch]pp$/.test(file) && !file.includes("/build/"),
  );
  run(join(ROOT, "node_modules", ".bin", "clang-format"), ["--dry-run", "--Werror", ...files]);
  // Configuring links the header-only libraries into the build folder.
  configure("sanitized", ["-DRECOCIDO_TESTS=ON", "-DRECOCIDO_SANITIZE=ON"]);

  const queue = files.filter((file) => file.endsWith(".cpp"));
  const total = queue.length;
  /** @type {string[]} */
  const findings = [];
  async function work() {
    for (let file = queue.pop(); file; file = queue.pop()) {
      await promisify(execFile)("clang-tidy", ["--quiet", file, "--", ...flagsFor(file)], {
        cwd: ROOT,
        maxBuffer: 2 ** 26,
      }).catch((error) => findings.push(error.stdout || error.message));
    }
  }
  await Promise.all(Array.from({ length: availableParallelism() }, work));
  if (findings.length > 0) fail(findings.join("\n"));
  console.log(`clang-format and clang-tidy found nothing in ${total} C++ files and their headers.`);
}
