import assert from "node:assert/strict";
import { test } from "node:test";
import puppeteer from "puppeteer-core";
import { namedInstance, startRun } from "recocido";
import { findFirefox, MAY_SKIP } from "../../scripts/lib/install.js";
import { PINNED_LINKS } from "../pinned/pins.js";
import { bestTourOf, goWithoutLoading, PAGE } from "./support.js";
import { NEEDS_WEBKIT, openWebKit } from "./webkit.js";

const NEEDS_FIREFOX = { skip: MAY_SKIP && !findFirefox() && "Firefox is not installed" };
const PLAY = "&play=1&speed=max&lang=en";
const LENGTHS = ["best-length", "best-length-b"];

/** Node replays every link on Chromium's JavaScript engine, so here each is tried on one of the other two. */
const [FOR_FIREFOX, FOR_WEBKIT] = [0, 1].map((parity) => PINNED_LINKS.filter((_, i) => i % 2 === parity));

function shown(page, testId) {
  return page.evaluate((id) => Number(document.querySelector(`[data-testid=${id}]`).dataset.value), testId);
}

/**
 * Each load and each export starts a worker, whose engine takes up to seconds to compile. So the links are opened as
 * Back would, and only the last one's tour is exported. tests/model/pinned.test.js checks every tour.
 */
async function replayPins(page, pins) {
  for (const pin of pins) {
    const { title, link, runs } = pin;
    await goWithoutLoading(page, `${link}${PLAY}`);
    await page.waitForSelector('body[data-status="done"]');
    assert.equal(await shown(page, "iteration"), Math.max(...runs.map((run) => run.iterations)), title);
    for (const [side, { length, tour }] of runs.entries()) {
      assert.equal(await shown(page, LENGTHS[side]), length, title);
      if (pin === pins.at(-1)) assert.deepEqual(await bestTourOf(page, side), tour, title);
    }
  }
}

test("pinned links give their lengths in Firefox", NEEDS_FIREFOX, async (t) => {
  const browser = await puppeteer.launch({ browser: "firefox", executablePath: findFirefox(), timeout: 120_000 });
  t.after(() => browser.close());
  const page = await browser.newPage();
  await page.goto(`${PAGE}?instance=random-5`);
  await page.waitForSelector('body[data-status="ready"]');
  await replayPins(page, FOR_FIREFOX);
});

test(
  "WebKit, in a narrow window and under LANG=C, opens a link's moment and runs pinned links",
  NEEDS_WEBKIT,
  async (t) => {
    const page = await openWebKit(t, { LANG: "C", LC_ALL: "C" });
    await page.command("window/rect", { width: 390, height: 844 });
    await page.goto(`${PAGE}?instance=usa&method=merit&seed=7&at=4000`);
    await page.waitForSelector('body[data-status="paused"]');
    const moment = startRun(namedInstance("usa"), { method: "merit", seed: 7 }).step(4000);
    assert.deepEqual([await shown(page, "iteration"), await shown(page, "best-length")], [4000, moment.bestLength]);
    await replayPins(page, FOR_WEBKIT);
  },
);
