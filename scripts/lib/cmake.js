import { existsSync, rmSync, writeFileSync } from "node:fs";
import { availableParallelism } from "node:os";
import { delimiter, join } from "node:path";
import { ROOT, run } from "./shell.js";

/** Debian's Emscripten needs the Node packages in this folder, which only Debian's own Node searches by default. */
const env = { NODE_PATH: [process.env.NODE_PATH, "/usr/share/nodejs"].filter(Boolean).join(delimiter) };

/**
 * Configures build/NAME if need be, and returns that folder.
 * @param {string} name "wasm" is built with Emscripten, and any other natively.
 * @param {string[]} [definitions]
 * @param {string} [source]
 */
export function configure(name, definitions = [], source = ROOT) {
  const folder = join(ROOT, "build", name);
  const marker = join(folder, "configured");
  const isNew = !existsSync(marker);
  // An interrupted configure leaves a cache that would make the next one fail.
  if (isNew) rmSync(folder, { recursive: true, force: true });
  const [program, ...args] = [
    ...(name === "wasm" ? ["emcmake"] : []),
    "cmake",
    "-S",
    source,
    "-B",
    folder,
    "-G",
    "Ninja",
    // Each folder is compiled as one unit, because most of the compiler's time goes to headers.
    "-DCMAKE_UNITY_BUILD=ON",
    ...definitions,
  ];
  run(program, args, { quiet: true, env });
  writeFileSync(marker, "");
  return folder;
}

/** @type {string | undefined} */
let testsFolder;

/**
 * Configures the native build of the tests. It does so once, since one check may be building when another asks.
 * The top-level project is the C++ example, so the same build also shows that another project can include the engine.
 */
export function configureTests() {
  testsFolder ??= configure("tests", ["-DRECOCIDO_TESTS=ON", "-DRECOCIDO_SANITIZE=ON"], join(ROOT, "examples", "cpp"));
  return testsFolder;
}

/**
 * @param {string} folder
 * @param {...string} targets All, if none is given.
 */
export function compile(folder, ...targets) {
  run("ninja", ["-C", folder, "-j", String(availableParallelism()), ...targets], { env });
}
