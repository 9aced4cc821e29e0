import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { bundle, licenceText } from "./bundle.js";
import { ROOT } from "./shell.js";

/**
 * Writes "recocido/worker" as one ES module that imports nothing. A worker cannot use an import map, so without a
 * bundler it could not resolve the package names that the sources import.
 * @param {string} output
 */
export async function buildWorkerLibrary(output) {
  const { text, notices } = await bundle("library.js", {
    build: {
      minify: false,
      rollupOptions: { output: { codeSplitting: false } },
      lib: { entry: join(ROOT, "web", "api", "worker.js"), formats: ["es"], fileName: () => "library.js" },
    },
  });
  writeFileSync(output, `/*!\n${licenceText(notices).replaceAll("*/", "* /")}\n*/\n${text}`);
}
