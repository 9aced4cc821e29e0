import assert from "node:assert/strict";
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { after, test } from "node:test";
import { createPageServer } from "../../web/cli/page-server.js";
import {
  button,
  DESKTOP,
  fromMenu,
  inkOn,
  launch,
  numberAt,
  open,
  openTools,
  PAGE,
  PAGE_FILE,
  PHONE,
  scrollsSideways,
  seriousFindings,
  untilStatus,
} from "./support.js";

const browser = await launch();
after(() => browser.close());

const server = createPageServer(readFileSync(PAGE_FILE));
after(() => server.close().closeAllConnections());
await once(server.listen(0, "127.0.0.1"), "listening");
const SERVED = `http://127.0.0.1:${server.address().port}/`;

/** Each goes on from where the last left the page. */
const STOPS = {
  menu: (page) => page.getByRole("banner").getByRole("button").last().click(),
  watch: async (page) => {
    await page.keyboard.press("Escape");
    await openTools(page);
    await page.locator("button:has(.icon-uphill)").click();
  },
  methods: async (page) => {
    await page.keyboard.press("o");
    await page.getByTestId("cut-range").waitFor();
    await page.getByRole("radiogroup").getByRole("button").click();
  },
  settings: async (page) => {
    await page.keyboard.press("Escape");
    await page.getByTestId("run-options").getByRole("button").last().click();
  },
  share: async (page) => {
    await page.keyboard.press("Escape");
    await page.locator("button:has(.icon-share)").click();
    await page.locator(page.url().startsWith(SERVED) ? "summary" : "dialog textarea").click();
  },
  shortcuts: async (page) => {
    await page.keyboard.press("Escape");
    await page.keyboard.press("?");
    await page.locator("kbd").first().waitFor();
  },
  compare: async (page) => {
    await page.keyboard.press("Escape");
    await page.getByRole("banner").getByRole("navigation").getByRole("button").nth(2).click();
    await page.getByRole("button", { name: /^Compar(e|ar)$/ }).click();
    await page.getByRole("button", { name: /^(Play|Reproducir)$/ }).click();
    await untilStatus(page, "done");
  },
  landscape: async (page) => {
    await page.getByRole("button", { name: /^(Landscape|Paisaje)$/ }).click();
    await page.getByTestId("ball").waitFor();
  },
  learn: (page) => page.getByRole("banner").getByRole("navigation").getByRole("button").nth(0).click(),
};

for (const [screen, options] of Object.entries({
  "light, English, desktop": { ...DESKTOP, colorScheme: "light" },
  "dark, Spanish, phone": { ...PHONE, colorScheme: "dark", locale: "es-AR" },
})) {
  test(`no serious axe finding and no sideways scroll: ${screen}`, async (t) => {
    // Share is another dialog on a page that was opened from disk.
    const address = options.colorScheme === "light" ? SERVED : PAGE;
    const page = await open(t, browser, `${address}?instance=argentina&method=merit&at=500&speed=max&k=0`, {
      ...options,
      reducedMotion: "reduce",
    });
    for (const [stop, go] of Object.entries(STOPS)) {
      await go(page);
      assert.deepEqual(await seriousFindings(page), [], stop);
      assert.equal(await scrollsSideways(page), false, stop);
    }
  });
}

test("the language follows the browser, the button and the link", async (t) => {
  const page = await open(t, browser, "?events=3:remove:999", { locale: "es-AR" });
  assert.equal(await page.locator("html").getAttribute("lang"), "es");
  assert.match(await page.getByRole("alert").innerText(), /nombra la ciudad 999/);
  await button(page, "Reproducir").waitFor();
  await fromMenu(page, "English");
  await button(page, "Play").waitFor();
  assert.match(page.url(), /lang=en/);
});

test("the keyboard drives the run, and a screen reader is told where it stands", async (t) => {
  const page = await open(t, browser, "?instance=random-30");
  for (const key of ["ArrowRight", "ArrowRight", "ArrowRight", "ArrowLeft", "2", "h"]) await page.keyboard.press(key);
  await untilStatus(page, "paused");
  assert.match(page.url(), /events=2:merit,2:reheat&at=2/);
  assert.match(
    await page.getByTestId("summary").textContent(),
    /Random, 30 cities\. Merit-guided \(our refined rules\), iteration 2\. The tour now is [\d,.]+, the best so far [\d,.]+/,
  );
  for (const key of ["k", "k", "k", "k", " "]) await page.keyboard.press(key);
  await untilStatus(page, "done");
  await page.keyboard.press("r");
  await untilStatus(page, "ready");
  assert.equal(await numberAt(page, "iteration"), 0);
});

test("projector mode goes full screen, with larger type and thicker lines", async (t) => {
  const page = await open(t, browser, "?instance=circle-40&method=chained&iterations=50&at=50");
  await untilStatus(page, "done");
  const typeSize = () => page.evaluate(() => Number.parseFloat(getComputedStyle(document.body).fontSize));
  const [size, ink] = [await typeSize(), await inkOn(page)];
  await fromMenu(page, "Projector mode");
  await page.waitForFunction(() => document.fullscreenElement);
  assert.ok((await typeSize()) > 1.2 * size);
  assert.ok((await inkOn(page)) > 1.2 * ink);
});

test("a step is animated, unless the user prefers reduced motion", async (t) => {
  for (const [reducedMotion, moves] of [
    ["no-preference", true],
    ["reduce", false],
  ]) {
    const page = await open(t, browser, "?instance=random-12&at=5", { reducedMotion });
    await page.clock.install();
    await page.clock.pauseAt(Date.now() + 5000);
    await page.keyboard.press("ArrowRight");
    await page.locator('[data-testid=iteration][data-value="6"]').waitFor();
    const pictureAfter = async (milliseconds) => {
      await page.clock.runFor(milliseconds);
      return page.evaluate(() => document.querySelectorAll("[role=application] canvas")[1].toDataURL());
    };
    assert.equal((await pictureAfter(150)) !== (await pictureAfter(2000)), moves, reducedMotion);
  }
});

test("in a low window or frame, the transport and a usable map are on screen without scrolling", async (t) => {
  for (const link of ["?view=watch", "?view=compare", "?view=learn&lesson=1"]) {
    const page = await open(t, browser, link, { ...PHONE, locale: "es-AR" });
    for (const [width, height] of [
      [844, 390],
      [640, 360],
      [1000, 520],
    ]) {
      await page.setViewportSize({ width, height });
      const place = `${link} at ${width}×${height}`;
      const last = await page.getByTestId("run-options").getByRole("button").last().boundingBox();
      assert.ok(last.y + last.height <= height && last.x + last.width <= width, place);
      assert.ok((await page.getByTestId("stage").first().boundingBox()).height > height / 4, place);
    }
  }
});

test("on a projector, a finished lesson leaves its chart in view", async (t) => {
  const page = await open(t, browser, "?view=learn&lesson=3&projector=1&play=1&speed=max", { locale: "es-AR" });
  await untilStatus(page, "done");
  assert.equal(await page.getByTestId("panel").evaluate((panel) => panel.scrollHeight - panel.clientHeight), 0);
});

test("a dialog opened straight after Escape stays open", async (t) => {
  const page = await open(t, browser);
  await button(page, "Share").click();
  await page.evaluate(async () => {
    const dialog = document.querySelector("dialog");
    dialog.dispatchEvent(new Event("cancel"));
    dialog.close();
    document.body.dispatchEvent(new KeyboardEvent("keydown", { key: "?", bubbles: true }));
    await new Promise((resolve) => setTimeout(resolve, 300));
  });
  assert.equal(await page.getByRole("dialog", { name: "Keyboard shortcuts" }).count(), 1);
});

test("the charts' labels keep their size on a dense screen", async (t) => {
  const before = () => {
    const { fillText } = CanvasRenderingContext2D.prototype;
    window.labelSizes = [];
    CanvasRenderingContext2D.prototype.fillText = function (...args) {
      if (this.canvas.closest("[data-testid=chart]"))
        window.labelSizes.push(Number.parseFloat(this.font) / devicePixelRatio);
      return fillText.apply(this, args);
    };
  };
  const page = await open(t, browser, "?at=500", { ...PHONE, deviceScaleFactor: 2, before });
  await page.waitForFunction(() => window.labelSizes.length > 10);
  assert.ok(Math.min(...(await page.evaluate(() => window.labelSizes))) >= 9);
});
