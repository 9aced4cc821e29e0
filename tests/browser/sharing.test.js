import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { after, test } from "node:test";
import { pathToFileURL } from "node:url";
import jsQR from "jsqr";
import { writeLink } from "../../web/model/link/link.js";
import { exactRun } from "../../web/model/link/open-run.js";
import { makeSpec } from "../../web/model/spec/spec.js";
import { scratchFolder } from "../support.js";
import {
  button,
  launch,
  numberAt,
  open,
  openTools,
  PAGE_FILE,
  pageWithoutTsplib,
  parameter,
  playToEnd,
  untilStatus,
} from "./support.js";

const browser = await launch();
after(() => browser.close());

const HOSTILE = '</script><img src=x onerror="document.title=1">';

function ownCities(count) {
  const coordinates = Float64Array.from({ length: 2 * count }, (_, i) => Math.sin(i * i + 1));
  return { name: HOSTILE, metric: "plane", count, coordinates, names: Array(count).fill(HOSTILE) };
}

/** The page on a public host's sub-path, with `host` as another page of that site. No request leaves the browser. */
async function openHosted(t, path, host = "") {
  const page = await open(t, browser, "", { permissions: ["clipboard-read", "clipboard-write"] });
  await page.context().route("**/*", (route) => {
    const isApp = new URL(route.request().url()).pathname === "/recocido/";
    return route.fulfill({ contentType: "text/html", body: isApp ? readFileSync(PAGE_FILE) : host });
  });
  await page.goto(`https://school.example${path}`);
  return page;
}

/** What a reader makes of a picture of the code that is 300 px wide, through a CSS filter. */
async function scan(page, code, filter = "none") {
  const png = (await code.screenshot()).toString("base64");
  const pixels = await page.evaluate(
    async ([base64, filter]) => {
      const image = Object.assign(new Image(), { src: `data:image/png;base64,${base64}` });
      await image.decode();
      const context = Object.assign(new OffscreenCanvas(300, 300).getContext("2d"), { fillStyle: "#fff" });
      context.fillRect(0, 0, 300, 300);
      Object.assign(context, { filter }).drawImage(image, 0, 0, 300, 300);
      return [...context.getImageData(0, 0, 300, 300).data];
    },
    [png, filter],
  );
  return jsQR(Uint8ClampedArray.from(pixels), 300, 300)?.data;
}

test("Share copies the link, and its QR code reads back as the link", async (t) => {
  const page = await openHosted(t, "/recocido/?at=321&events=100:merit");
  await untilStatus(page, "paused");
  await button(page, "Share").click();
  assert.equal(await page.getByText("points at this computer").count(), 0);
  await button(page, "Copy link").click();
  await page.getByText("Copied").waitFor();
  assert.equal(await page.evaluate(() => navigator.clipboard.readText()), page.url());

  await button(page, "Fill the screen").click();
  const code = page.getByRole("img", { name: "QR code of the link" });
  assert.ok((await code.boundingBox()).height > 650);
  assert.equal(await scan(page, code), page.url());
});

test("the first run's QR code decodes at 300 px, blurred and washed out as by distance", async (t) => {
  const page = await openHosted(t, "/recocido/");
  await untilStatus(page, "ready");
  await button(page, "Share").click();
  assert.equal(await scan(page, page.getByRole("img", { name: "QR code" }), "blur(2px) contrast(60%)"), page.url());
});

test("a link too long for a chat says so, and can leave out the names", async (t) => {
  const names = Array.from({ length: 60 }, (_, i) => `${Math.cos(i)} ${Math.tan(i)}`);
  const page = await openHosted(t, `/recocido/${writeLink(makeSpec({}, { cities: { ...ownCities(60), names } }))}`);
  await untilStatus(page, "ready");
  await button(page, "Share").click();
  await page.getByText("chat programs may cut it at 2,000").waitFor();
  await page.getByRole("checkbox", { name: "names out of the link" }).check();
  await page.getByText("chat programs").waitFor({ state: "detached" });
  const { cities } = exactRun({ link: await page.getByLabel("Link", { exact: true }).inputValue() });
  assert.deepEqual([cities.names, cities.coordinates], [undefined, ownCities(60).coordinates]);
  assert.deepEqual(exactRun({ link: page.url() }).cities.names, names);
});

test("the embed code runs in another page, without the hidden controls", async (t) => {
  const page = await openHosted(t, "/recocido/?instance=argentina&at=40");
  await button(page, "Share").click();
  await page.getByText("Embed in another page").click();
  await page.getByRole("checkbox", { name: "Methods" }).check();
  const frame = (await openHosted(t, "/class", await page.getByLabel("Embed code").inputValue())).frameLocator(
    "iframe",
  );
  await button(frame, "Step").click();
  await frame.locator('[data-testid=iteration][data-value="41"]').waitFor();
  assert.equal((await frame.getByRole("radio").count()) + (await button(frame, "Share").count()), 0);
});

test("a link to this computer says so, and so does one that is too long for a QR code", async (t) => {
  const page = await openHosted(t, "/recocido/");
  await page.goto(`http://localhost/recocido/${writeLink(makeSpec({}, { cities: ownCities(400) }))}`);
  await button(page, "Share").click();
  assert.match(await page.getByRole("dialog").innerText(), /points at this computer[\s\S]*too long for a QR code/);
});

test("from disk, Share leads with the saved page, which opens on the run with names as text", async (t) => {
  const page = await open(t, browser, writeLink(makeSpec({ at: 77 }, { cities: ownCities(400) })));
  await untilStatus(page, "paused");
  await button(page, "Share").click();
  const offered = await page.getByRole("dialog").getByRole("button").allInnerTexts();
  assert.deepEqual(offered, ["", "Save the page as one file", "Copy link"]);
  const [download] = await Promise.all([
    page.waitForEvent("download"),
    button(page, "Save the page as one file").click(),
  ]);
  const file = join(scratchFolder(t), "saved.html");
  await download.saveAs(file);

  const saved = await open(t, browser, pathToFileURL(file).href);
  await untilStatus(saved, "paused");
  for (const id of ["iteration", "best-length"]) assert.equal(await numberAt(saved, id), await numberAt(page, id));
  await saved.getByRole("application").press("n");
  assert.equal(await saved.getByTestId("city-name").innerText(), HOSTILE);
  assert.equal(await saved.locator("img").count(), 0);
});

test("Back and Forward move between runs, and playing adds no entries", async (t) => {
  const page = await open(t, browser, "?instance=argentina&at=60");
  await openTools(page);
  await untilStatus(page, "paused");
  const [first, entries] = [await numberAt(page, "best-length"), await page.evaluate(() => history.length)];
  await button(page, "New seed").click();
  await button(page, "Step").click();
  await page.getByRole("combobox", { name: "Speed" }).selectOption("10000");
  await playToEnd(page);
  const second = await numberAt(page, "best-length");
  assert.equal(await page.evaluate(() => history.length), entries + 1);
  await page.goBack();
  await untilStatus(page, "paused");
  assert.deepEqual([await numberAt(page, "iteration"), await numberAt(page, "best-length")], [60, first]);
  await page.goForward();
  await untilStatus(page, "done");
  assert.equal(await numberAt(page, "best-length"), second);
});

test("a faulty link gets a notice that names the problem, keeps its address, and leaves a working page", async (t) => {
  const whole = writeLink(makeSpec({}, { cities: ownCities(30) }));
  const cases = [
    [whole.slice(0, -40), /cut short/],
    [whole.slice(0, 90), /cut short/],
    ["?v=4&instance=usa", /newer/],
    ["?alpha=3&instance=random-9", /alpha must be auto or a number above 0/],
    ["?instance=atlantis", /no instance called "atlantis"/],
    ["?instance=random-9&events=9:remove:500", /city 500/],
    [`${pageWithoutTsplib(scratchFolder(t))}?instance=eil51`, /eil51 is a TSPLIB instance .* npm run tsplib/],
  ];
  for (const [link, problem] of cases) {
    const page = await open(t, browser, link);
    await untilStatus(page, "ready");
    assert.match(await page.getByRole("alert").first().innerText(), problem);
    assert.ok(page.url().endsWith(link));
    await button(page, "Step").click();
    await untilStatus(page, "paused");
  }
});

/** Refuses changes of address as older Safari does, and also while `window.isRefusing`. */
function limitHistory() {
  const times = [];
  window.overTheLimit = 0;
  for (const name of ["pushState", "replaceState"]) {
    const change = history[name].bind(history);
    history[name] = (...args) => {
      const isOver = times.filter((time) => performance.now() - time < 30_000).length >= 100;
      window.overTheLimit += Number(isOver);
      if (isOver || window.isRefusing) throw new DOMException("too many", "SecurityError");
      times.push(performance.now());
      change(...args);
    };
  }
}

test("the address keeps within Safari's allowance, and catches up after a refusal", async (t) => {
  const page = await open(t, browser, "?instance=random-10", { before: limitHistory });
  await page.clock.install();
  for (let step = 0; step < 150; step++) {
    await page.keyboard.press("ArrowRight");
    await page.clock.fastForward(150);
  }
  await page.waitForURL(/at=150&/);
  assert.equal(await page.evaluate(() => window.overTheLimit), 0);

  const entries = await page.evaluate(() => Object.assign(window, { isRefusing: true }).history.length);
  await page.keyboard.press("d");
  await untilStatus(page, "ready");
  await page.clock.fastForward(5000);
  assert.equal(parameter(page, "seed"), "1");
  await page.evaluate(() => Object.assign(window, { isRefusing: false }) && null);
  await page.waitForURL(/seed=2|,2&/);
  assert.equal(await page.evaluate(() => history.length), entries + 1);
});
