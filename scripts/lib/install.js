import { spawnSync } from "node:child_process";
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { fail, ROOT, run, which } from "./shell.js";

/**
 * Where an `optional` tool cannot be installed, CMake downloads it or its test skips.
 * @typedef {{ apt: string, brew?: string, present: () => unknown, optional?: boolean }} Tool
 */

export function findChromium() {
  const macApps = ["Chromium", "Google Chrome"].map((name) => `/Applications/${name}.app/Contents/MacOS/${name}`);
  return process.env.CHROMIUM ?? which("chromium", "chromium-browser", "google-chrome", ...macApps);
}

export function findFirefox() {
  return process.env.FIREFOX ?? which("firefox-esr", "firefox", "/Applications/Firefox.app/Contents/MacOS/firefox");
}

export function findWebKitDriver() {
  return which("Xvfb") && which("WebKitWebDriver");
}

/** @param {string} header */
function hasHeader(header) {
  return ["/usr/include", "/usr/local/include", "/opt/homebrew/include"].some((folder) =>
    existsSync(join(folder, header)),
  );
}

/** Debian ships clang's sanitizer and fuzzer runtimes apart from the compiler. */
function hasClangRuntime() {
  const folder = spawnSync("clang++", ["--print-runtime-dir"], { encoding: "utf8" }).stdout?.trim();
  return folder && existsSync(folder) && readdirSync(folder).some((file) => file.includes("fuzzer"));
}

/** @type {Tool[]} */
export const BUILD_TOOLS = [
  { apt: "emscripten", brew: "emscripten", present: () => which("emcmake") },
  { apt: "cmake", brew: "cmake", present: () => which("cmake") },
  { apt: "ninja-build", brew: "ninja", present: () => which("ninja") },
  { apt: "libfast-float-dev", present: () => hasHeader("fast_float/fast_float.h"), optional: true },
];

/** @type {Tool[]} */
export const TEST_TOOLS = [
  { apt: "g++", present: () => which("c++") },
  { apt: "clang", brew: "llvm", present: () => which("clang++") },
  { apt: "libclang-rt-dev", brew: "llvm", present: hasClangRuntime },
  { apt: "clang-tidy", brew: "llvm", present: () => which("clang-tidy") },
  { apt: "catch2", present: () => hasHeader("catch2/catch.hpp"), optional: true },
  { apt: "git", brew: "git", present: () => which("git") },
  { apt: "chromium", brew: "google-chrome", present: findChromium },
  { apt: "firefox-esr", brew: "firefox", present: findFirefox },
  { apt: "webkit2gtk-driver", present: () => which("WebKitWebDriver"), optional: true },
  { apt: "xvfb", present: () => which("Xvfb"), optional: true },
];

/** What to put before a command that needs root, or null if we cannot become root. */
function asRoot() {
  if (process.getuid?.() === 0) return [];
  const maySudo =
    which("sudo") && spawnSync("sudo", process.stdin.isTTY ? ["-v"] : ["-n", "true"], { stdio: "inherit" });
  return maySudo && maySudo.status === 0 ? ["sudo"] : null;
}

/** @param {Tool[]} missing */
function instructions(missing) {
  const formulas = new Set(missing.flatMap(({ brew }) => brew ?? []));
  const lines = [
    "These cannot be installed from here. Run one of the following, then try again.",
    `  Debian or Ubuntu:  sudo apt-get update && sudo apt-get install --no-install-recommends ${missing.map(({ apt }) => apt).join(" ")}`,
    `  Homebrew:          ${formulas.size > 0 ? `brew install ${[...formulas].join(" ")}` : "xcode-select --install"}`,
  ];
  if (formulas.has("llvm")) lines.push('                     export PATH="$(brew --prefix llvm)/bin:$PATH"');
  if (formulas.has("emscripten")) {
    lines.push(
      "  Emscripten alone:  git clone https://github.com/emscripten-core/emsdk.git && emsdk/emsdk install latest &&",
      "                     emsdk/emsdk activate latest && source emsdk/emsdk_env.sh",
    );
  }
  return lines.join("\n");
}

/**
 * Installs the missing tools through apt, saying so first, or ends with the commands that would.
 * @param {Tool[]} tools
 */
export function ensureTools(tools) {
  const missing = tools.filter((tool) => !tool.present());
  const canDoWithout = missing.every((tool) => tool.optional);
  const hasApt = which("apt-get");
  if (missing.length === 0 || (canDoWithout && !hasApt)) return;
  const packages = missing.map((tool) => tool.apt);
  console.log(`Missing: ${packages.join(", ")}.${hasApt ? " Installing with apt-get, which needs root." : ""}`);
  const prefix = hasApt && asRoot();
  if (!prefix) return canDoWithout ? undefined : fail(instructions(missing));
  for (const args of [["update"], ["install", "-y", "--no-install-recommends", ...packages]]) {
    const [program, ...rest] = [...prefix, "env", "DEBIAN_FRONTEND=noninteractive", "apt-get", "-q", ...args];
    const failed = spawnSync(program, rest, { stdio: "inherit" }).status !== 0;
    // One stale source fails the update, though the packages may well be there.
    if (failed && args[0] === "install") fail(instructions(missing));
  }
}

/** @param {string} path */
function readJson(path) {
  return existsSync(join(ROOT, path)) ? JSON.parse(readFileSync(join(ROOT, path), "utf8")) : {};
}

/** Installs the npm packages unless those in the lock file are there already. */
export function ensurePackages() {
  const { dependencies, devDependencies } = readJson("package.json");
  const locked = readJson("package-lock.json").packages ?? {};
  const isInstalled = (/** @type {string} */ name) =>
    readJson(`node_modules/${name}/package.json`).version === locked[`node_modules/${name}`]?.version;
  if (Object.keys({ ...dependencies, ...devDependencies }).every(isInstalled)) return;
  console.log("Installing the npm packages.");
  // The flags undo what an enclosing "npm install --global" or "npm pack --dry-run" leaves in the environment.
  const local = ["--global=false", "--dry-run=false", `--prefix=${ROOT}`];
  run("npm", ["ci", "--include=dev", "--ignore-scripts", "--no-audit", "--no-fund", ...local]);
}
