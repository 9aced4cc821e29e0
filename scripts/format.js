/** Lays the code out as the lint check expects, installing what is missing. */
import { ensurePackages, ensureTools, llvmTool } from "./lib/install.js";
import { formatCpp } from "./lib/lint-cpp.js";
import { npmBin, run } from "./lib/shell.js";

ensureTools([llvmTool("clang-format")]);
formatCpp("rewrite");
ensurePackages();
run(npmBin("biome"), ["check", "--write"]);
