import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { compile, configure } from "./cmake.js";
import { BUILD_TOOLS, ensurePackages, ensureTools } from "./install.js";
import { ROOT } from "./shell.js";
import { filesUnder, unlessUpToDate } from "./stamp.js";

export const MODULE = "dist/module.js";

/**
 * Emscripten's script and binary as one ES module, which fetches nothing and so loads in Node, in a bundler and from
 * file://. The binary is gzipped before it becomes Base64, which gzips 45 kB better than the other way round. The
 * script is marked pure so that a bundle which never loads the engine, as the page's own thread, leaves it out.
 * @param {string} folder
 */
function asOneModule(folder) {
  const binary = gzipSync(readFileSync(join(folder, "module.wasm")), { level: 9 }).toString("base64");
  return `export const gzippedBinary = "${binary}";
export const createModule = /* @__PURE__ */ ((exports, module, define) => {
${readFileSync(join(folder, "module.js"), "utf8")}
return createModule;
})();
`;
}

/** Compiles the engine to WebAssembly if it is out of date, and loads it. */
export async function ensureEngine() {
  const inputs = [
    "CMakeLists.txt",
    "cmake",
    "engine",
    "scripts/lib/engine.js",
    ...filesUnder("wasm").filter((file) => !/\.[jt]s$/.test(file)),
  ];
  const compiled = await unlessUpToDate("engine", { inputs, output: MODULE }, () => {
    ensureTools(BUILD_TOOLS);
    console.log("Compiling the engine to WebAssembly.");
    const folder = configure("wasm");
    compile(folder, "module");
    mkdirSync(join(ROOT, "dist"), { recursive: true });
    writeFileSync(join(ROOT, MODULE), asOneModule(join(folder, "wasm")));
  });
  if (!compiled) console.log("The engine is up to date.");
  ensurePackages();
  const { loadEngine } = await import("../../wasm/engine.js");
  await loadEngine();
}
