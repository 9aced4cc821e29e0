/** Remakes the parts of the docs that come from the product: the table of settings, and the README's picture. */
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { chromium } from "playwright-core";
import { findChromium } from "./lib/install.js";
import { withSettingsTable } from "./lib/settings-table.js";
import { fail, ROOT } from "./lib/shell.js";

const links = join(ROOT, "docs", "links.md");
writeFileSync(links, withSettingsTable(readFileSync(links, "utf8")));

const browser = await chromium.launch({ executablePath: findChromium() ?? fail("The picture needs Chromium.") });
const page = await browser.newPage({
  viewport: { width: 1280, height: 720 },
  deviceScaleFactor: 1.5,
  locale: "en-GB",
  reducedMotion: "reduce",
});
await page.goto(`${pathToFileURL(join(ROOT, "dist", "index.html"))}?alpha=auto&patience=auto&at=700000`);
await page.waitForSelector("body[data-status=paused]");
await page.keyboard.press("u");
await page.getByText("Accepted.").waitFor();
await page.getByText("% above the optimum").waitFor();
await page.mouse.move(0, 0);
// The chart is redrawn against the optimum a moment later.
await page.waitForTimeout(500);
await page.screenshot({ path: join(ROOT, "docs", "page.png") });
await browser.close();
