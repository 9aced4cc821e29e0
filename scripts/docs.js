/** Remakes the parts of the docs that come from the product: the table of settings, and the README's animation. */
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { exportGif } from "../web/api/main.js";
import { withSettingsTable } from "./lib/settings-table.js";
import { ROOT } from "./lib/shell.js";

const reference = join(ROOT, "docs", "reference.md");
writeFileSync(reference, withSettingsTable(readFileSync(reference, "utf8")));

writeFileSync(join(ROOT, "docs", "europe.gif"), await exportGif("?v=2&run=europe,reversal,1,fitted"));
