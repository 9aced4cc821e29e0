import assert from "node:assert/strict";
import { readFileSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { chromium } from "playwright-core";
import { findChromium } from "../../scripts/lib/install.js";
import { writeLink } from "../../web/model/link/link.js";
import { exactRun } from "../../web/model/link/open-run.js";
import { ROOT } from "../support.js";

export const PAGE_FILE = join(ROOT, "dist/index.html");
export const PAGE = pathToFileURL(PAGE_FILE).href;
export const DESKTOP = { viewport: { width: 1280, height: 720 } };
export const PHONE = { viewport: { width: 390, height: 844 }, hasTouch: true, isMobile: true };

export function launch(...flags) {
  return chromium.launch({ executablePath: findChromium(), args: ["--disable-quic", ...flags] });
}

/**
 * Opens a link ("?…") or an address in a fresh browser context, and waits until the page has something on show.
 * When the test `t` ends, the context closes, and any uncaught error or network request fails it.
 * `options` are Playwright's for a context, with `before`: a function to run in the page before it loads.
 */
export async function open(t, browser, link = "", { before, ...options } = {}) {
  const context = await browser.newContext({ ...DESKTOP, locale: "en-GB", ...options });
  context.setDefaultTimeout(30_000);
  if (before) await context.addInitScript(before);
  const page = await context.newPage();
  const faults = [];
  page.on("pageerror", (error) => faults.push(error.stack ?? error.message));
  page.on("console", (message) => message.type() === "error" && faults.push(message.text()));
  page.on("request", (request) => {
    if (/^http/.test(request.url()) && !request.isNavigationRequest()) faults.push(`request for ${request.url()}`);
  });
  t.after(async () => {
    await context.close();
    assert.deepEqual(faults, []);
  });
  await page.goto(/^\w+:/.test(link) ? link : PAGE + link);
  await page.waitForSelector("body[data-status]", { state: "attached" });
  return page;
}

/** A copy of the page as a build without TSPLIB makes it; returns its address. */
export function pageWithoutTsplib(folder) {
  const file = join(folder, "bare.html");
  writeFileSync(
    file,
    readFileSync(PAGE_FILE, "utf8").replace(/(?<=<script type="application\/json" id="tsplib">)[^<]*/, "{}"),
  );
  return pathToFileURL(file).href;
}

/** Opens a link as Back would, which is far cheaper than loading the page again. */
export function goWithoutLoading(page, link) {
  return page.evaluate((address) => {
    history.pushState(null, "", address);
    dispatchEvent(new PopStateEvent("popstate"));
  }, link);
}

export function untilStatus(page, status) {
  return page.waitForSelector(`body[data-status="${status}"]`, { state: "attached" });
}

export function button(page, name) {
  return page.getByRole("button", { name, exact: true });
}

export function paste(page, text) {
  return page.evaluate((pasted) => {
    const clipboardData = new DataTransfer();
    clipboardData.setData("text/plain", pasted);
    document.body.dispatchEvent(new ClipboardEvent("paste", { clipboardData, bubbles: true }));
  }, text);
}

/** Shows the controls that wait behind Watch's Tools button. */
export async function openTools(page) {
  await page.locator("button:has(.icon-tools)[aria-pressed=false]").click();
  return page;
}

/** Goes to one of the Lab's tools from another tab. */
export async function openLabTool(page, name) {
  await button(page, "Lab").click();
  await button(page, name).click();
}

/** Chooses an item of the header's menu. */
export async function fromMenu(page, name) {
  await page.locator("button:has(.icon-menu)").click();
  await button(page, name).click();
}

/** A key of the run in the page's address, which itself leaves out what is implied. */
export function parameter(page, key) {
  return new URLSearchParams(writeLink(exactRun({ link: page.url() }))).get(key);
}

/** The number in an element's data-value. */
export async function numberAt(page, testId) {
  return Number(await page.getByTestId(testId).getAttribute("data-value"));
}

/** The serious and critical findings of axe-core, as lines. */
export async function seriousFindings(page) {
  if (!(await page.evaluate(() => "axe" in window)))
    await page.evaluate(readFileSync(createRequire(import.meta.url).resolve("axe-core/axe.min.js"), "utf8"));
  const { violations } = await page.evaluate(() => window.axe.run({ resultTypes: ["violations"], preload: false }));
  const serious = violations.filter(({ impact }) => impact === "serious" || impact === "critical");
  return serious.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html.slice(0, 160)}`));
}

export function scrollsSideways(page) {
  return page.evaluate(() => document.documentElement.scrollWidth > document.documentElement.clientWidth);
}

export async function playToEnd(page) {
  await button(page, "Play").click();
  await untilStatus(page, "done");
}

/** How many pixels of the first stage's tour canvas are painted, once the latest moment is. */
export function inkOn(page) {
  return page.evaluate(async () => {
    await new Promise((resolve) => requestAnimationFrame(() => requestAnimationFrame(() => setTimeout(resolve))));
    const canvas = document.querySelectorAll("[role=application] canvas")[1];
    const copy = new OffscreenCanvas(canvas.width, canvas.height).getContext("2d");
    copy.drawImage(canvas, 0, 0);
    return copy.getImageData(0, 0, canvas.width, canvas.height).data.filter((alpha, i) => i % 4 === 3 && alpha).length;
  });
}

/** Where each of the first `count` cities is on the screen, found as a keyboard user would. */
export async function cityPositions(page, count) {
  await page.getByRole("application").first().focus();
  const positions = [];
  for (let city = 0; city < count; city++) {
    await page.keyboard.press("n");
    const { x, y, width, height } = await page.getByTestId("aim").boundingBox();
    positions.push([x + width / 2, y + height / 2]);
  }
  return positions;
}

/** A side's best tour, counted from 1, as Export gives it. Works with Playwright's pages and Puppeteer's. */
export function bestTourOf(page, side = 0) {
  return page.evaluate(async (index) => {
    const tick = () => new Promise((resolve) => setTimeout(resolve, 10));
    const click = async (selector, nth = 0) => {
      for (let tries = 0; !document.querySelectorAll(selector)[nth]; tries++) {
        if (tries > 1000) throw new Error(`nothing matches ${selector}`);
        await tick();
      }
      document.querySelectorAll(selector)[nth].click();
      await tick();
    };
    const { createObjectURL } = URL;
    const saved = new Promise((resolve) => {
      URL.createObjectURL = (blob) => {
        if (!blob.type.includes("javascript")) resolve(blob.text());
        return createObjectURL(blob);
      };
    });
    HTMLAnchorElement.prototype.click = () => {};
    await click("[aria-label=Export]");
    while (!document.querySelector("[data-testid=exports]")) await tick();
    if (index > 0) await click("dialog [type=radio]", index);
    const labels = [...document.querySelectorAll("[data-testid=exports] b")].map((label) => label.textContent);
    await click("[data-testid=exports] button:enabled", labels.indexOf("Tour as TSPLIB"));
    const text = await Promise.race([saved, new Promise((resolve) => setTimeout(resolve, 15_000))]);
    if (!text) throw new Error(`no file came: ${document.querySelector("dialog")?.textContent}`);
    URL.createObjectURL = createObjectURL;
    await click("dialog [aria-label=Close]");
    return text.split("TOUR_SECTION")[1].split("-1")[0].trim().split(/\s+/).map(Number);
  }, side);
}
