import assert from "node:assert/strict";
import { after, test } from "node:test";
import { layoutFaults } from "./layout-faults.js";
import { button, DESKTOP, launch, open, PHONE, parameter, seriousFindings, untilStatus } from "./support.js";

const browser = await launch();
after(() => browser.close());

const STILL = { reducedMotion: "reduce" };
const numberIn = async (page, id) => Number(await page.getByTestId(id).getAttribute("data-value"));
const scrolls = (page) => page.evaluate(() => document.documentElement.scrollHeight > innerHeight);

test("one click after the first run shows the bound climb to the optimum, and the run waits as it was", async (t) => {
  const page = await open(t, browser, "?speed=max", { ...DESKTOP, ...STILL });
  await page.getByTestId("proved-length").waitFor();
  assert.equal(await page.getByTestId("show-how").count(), 0);
  await button(page, "Play").click();
  await untilStatus(page, "done");
  const [best, optimum] = [await numberIn(page, "best-length"), await numberIn(page, "proved-length")];
  await page.getByTestId("show-how").click();
  await page.locator("[data-step=tour] svg").waitFor();
  assert.equal(parameter(page, "proof"), "1");
  assert.match(await page.getByTestId("proof-words").innerText(), /Your run's best is/);
  const bounds = [];
  while ((await page.locator("[data-step=end]").count()) === 0) {
    await page.keyboard.press("ArrowRight");
    assert.deepEqual([await page.evaluate(layoutFaults), await scrolls(page)], [[], false]);
    bounds.push(await numberIn(page, "proof-gauge"));
  }
  assert.ok(bounds[0] < optimum);
  assert.deepEqual([bounds, bounds.at(-1)], [bounds.toSorted((a, b) => a - b), optimum]);
  await button(page, "Back to the run").click();
  await untilStatus(page, "done");
  assert.deepEqual([await numberIn(page, "best-length"), parameter(page, "proof")], [best, null]);
});

test("a link starts the proof of many cities, and one that is stopped says that nothing is proved", async (t) => {
  const page = await open(t, browser, "?instance=random-1500&proof=1", { ...PHONE, ...STILL });
  await button(page, "Stop the proof").click();
  await page.locator("[data-step]").waitFor();
  while ((await page.locator("[data-step=end]").count()) === 0) await button(page, "Next").click();
  assert.match(await page.getByTestId("proof-words").innerText(), /nothing is proved/);
  assert.deepEqual(await seriousFindings(page), []);
});
