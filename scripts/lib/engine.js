import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { compile, configure } from "./cmake.js";
import { BUILD_TOOLS, ensurePackages, ensureTools } from "./install.js";
import { engineSources, MODULE } from "./paths.js";
import { fail, ROOT } from "./shell.js";
import { unlessUpToDate } from "./stamp.js";

/**
 * Joins Emscripten's binary and its two scripts into one ES module, which wasm/module.d.ts describes. It fetches
 * nothing, so it loads in Node, in a bundler and from file://. The binary is gzipped before it is put in Base64,
 * because a server compresses Base64 badly, and the browser has less text to read before it paints.
 * @param {string} folder
 */
function asOneModule(folder) {
  const read = (/** @type {string} */ file) => readFileSync(join(folder, file));
  const binary = read("module.wasm");
  if (!binary.equals(read("module_sync.wasm"))) fail("The engine's two links gave different binaries.");
  // The unused parameters hide CommonJS and AMD from the script. It is marked pure so that a bundle which never calls
  // it leaves it out, and the page's main thread has less to parse before it paints.
  const factoryIn = (/** @type {string} */ file) =>
    `/* @__PURE__ */ ((exports, module, define) => {\n${read(file)}\nreturn createModule;\n})()`;
  return `export const packedBinary = "${gzipSync(binary, { level: 9 }).toString("base64")}";
export const binarySize = ${binary.length};
export const createModule = ${factoryIn("module.js")};
export const createModuleSync = ${factoryIn("module_sync.js")};
`;
}

/** Compiles the engine to WebAssembly if it is out of date, and loads it. */
export async function ensureEngine() {
  const compiled = await unlessUpToDate("engine", { inputs: engineSources(), output: MODULE }, () => {
    ensureTools(BUILD_TOOLS);
    console.log("Compiling the engine to WebAssembly.");
    const folder = configure("wasm");
    compile(folder, "module", "module_sync");
    mkdirSync(join(ROOT, "dist"), { recursive: true });
    writeFileSync(join(ROOT, MODULE), asOneModule(join(folder, "wasm")));
  });
  if (!compiled) console.log("The engine is up to date.");
  ensurePackages();
  const { loadEngine } = await import("../../wasm/engine.js");
  await loadEngine();
}
