/** What the build reads and writes, relative to the project's root. */
import { readdirSync } from "node:fs";
import { join } from "node:path";
import { ROOT } from "./shell.js";
import { filesUnder } from "./stamp.js";

export const MODULE = "dist/module.js";
export const DEBUG_PAGE = "build/debug.html";

/** What MODULE is compiled from. */
export function engineSources() {
  const bindings = filesUnder("wasm").filter((file) => !/\.[jt]s$/.test(file));
  return ["CMakeLists.txt", "cmake", "engine", "scripts/lib/engine.js", ...bindings];
}

/** What the page and the library are bundled from, besides MODULE. */
export const BUNDLE_SOURCES = [
  "web",
  "wasm",
  "scripts/lib",
  "package.json",
  "package-lock.json",
  "LICENSE",
  ...readdirSync(join(ROOT, "instances"))
    .filter((name) => name.endsWith(".json"))
    .map((name) => `instances/${name}`),
];
