import assert from "node:assert/strict";
import { after, test } from "node:test";
import { PAPER_INSTANCES } from "../../web/model/cities/catalogue.js";

import { needsTsplib, recocidoJson } from "../support.js";
import {
  button,
  inkOn,
  launch,
  numberAt,
  open,
  openLabTool,
  openTools,
  parameter,
  playToEnd,
  untilStatus,
} from "./support.js";

const browser = await launch();
after(() => browser.close());

const radio = (page, name) => page.getByRole("radio", { name, exact: true });

async function press(page, name) {
  await button(page, name).click();
  await untilStatus(page, "paused");
}

test("it opens on real cities, ready, with a sentence that says what it is", async (t) => {
  const page = await open(t, browser);
  await untilStatus(page, "ready");
  assert.match(await page.getByTestId("caption").innerText(), /^Simulated annealing/);
  assert.ok((await inkOn(page)) > 5000);
  assert.equal(parameter(page, "instance"), "europe");
  assert.equal(await page.evaluate(() => document.documentElement.scrollHeight), 720);
  await page.getByText(/% above the optimum/).waitFor();
});

test("from disk, a link finishes with the command line's length", needsTsplib("eil51"), async (t) => {
  const page = await open(t, browser, "?instance=eil51&method=merit&seed=1&play=1&speed=max");
  await openTools(page);
  await untilStatus(page, "done");
  const [run] = recocidoJson("solve", "eil51", "--method", "merit", "--seed", "1");
  assert.deepEqual(
    [await numberAt(page, "best-length"), await numberAt(page, "iteration")],
    [run.length, run.iterations],
  );
  assert.match(
    await page.locator("main").innerText(),
    /above the optimum, 426[\s\S]*refined rules[\s\S]*5 passes in a row/,
  );
});

test("the paper's eleven draw, and run under its two methods in turn", needsTsplib(...PAPER_INSTANCES), async (t) => {
  const page = await open(t, browser, "?seed=1&speed=max");
  for (const [i, name] of PAPER_INSTANCES.entries()) {
    await page.getByRole("combobox", { name: "Cities" }).selectOption(name);
    await radio(page, i % 2 ? "Merit-guided" : "Block reversal").check();
    await playToEnd(page);
    const gap = await page.getByTestId("gap").innerText();
    assert.ok(gap === "The optimum" || Number.parseFloat(gap) < 25, `${name}: ${gap}`);
    assert.ok((await inkOn(page)) > 2000, name);
    assert.equal(await page.getByText("A sketch").count(), /^(gr|fri)/.test(name) ? 1 : 0, name);
  }
});

test("the toggle restarts before the start and after the end, and switches in between", async (t) => {
  // On a circle the first reference that comes is the last, so the gap on show holds still.
  const page = await open(t, browser, "?instance=circle-40&speed=max");
  await openTools(page);
  await radio(page, "Merit-guided").check();
  await untilStatus(page, "ready");
  assert.deepEqual([parameter(page, "method"), parameter(page, "events")], ["merit", null]);
  await press(page, "Step");
  assert.equal(await page.getByTestId("schedule").innerText(), "Pass 1: L = 38, K = 10");

  await page.getByRole("slider", { name: "Timeline" }).fill("700");
  await untilStatus(page, "paused");
  const figures = () => page.locator("[data-testid$=-chart] figcaption b").allInnerTexts();
  await page.locator("[data-testid=length-chart] figcaption b", { hasText: "%" }).waitFor();
  const before = await figures();
  await radio(page, "Block reversal").check();
  await untilStatus(page, "paused");
  assert.deepEqual(await figures(), before);
  assert.deepEqual([parameter(page, "method"), parameter(page, "events")], ["merit", "700:reversal"]);
  assert.equal(await page.getByTestId("event-mark").count(), 1);

  await playToEnd(page);
  assert.equal(await numberAt(page, "best-length"), recocidoJson("replay", page.url())[0].length);
  await radio(page, "Chained").check();
  await untilStatus(page, "ready");
  assert.deepEqual(
    ["method", "seed", "events"].map((key) => parameter(page, key)),
    ["chained", "1", null],
  );
});

test("a step shows its working, and the working is right", async (t) => {
  const page = await open(t, browser, "?instance=random-40&at=1500");
  await openTools(page);
  const account = () =>
    page.getByTestId("step").evaluate((element) => ({ ...element.dataset, text: element.textContent }));
  await press(page, "Next uphill move");
  const { delta, temperature, probability, draw, text } = await account();
  assert.ok(delta > 0 && Number(draw) < Number(probability));
  assert.ok(Math.abs(probability / Math.exp(-delta / temperature) - 1) < 1e-9);
  assert.match(text, /added − .* cut[\s\S]*exp\(−Δ\/T\)[\s\S]*Accepted\. It is longer/);

  const at = await numberAt(page, "iteration");
  await press(page, "Step");
  assert.equal(await numberAt(page, "iteration"), at + 1);
  await press(page, "Back one iteration");
  assert.equal((await account()).draw, draw);
  await press(page, "Next accepted move");
  assert.equal((await account()).accepted, "yes");
  assert.equal(parameter(page, "at"), String(await numberAt(page, "iteration")));
});

test("slow play moves on by itself, and explains its steps as it goes", async (t) => {
  const page = await open(t, browser, "?instance=random-12&speed=3&play=1&method=chained");
  await page.getByTestId("step").getByText("kick", { exact: true }).waitFor();
  const at = await numberAt(page, "iteration");
  assert.ok(at < 100, String(at));
  await page.waitForFunction((seen) => document.querySelector("[data-testid=iteration]").dataset.value > seen, at);
  assert.equal(await page.locator("body").getAttribute("data-status"), "running");
});

test("the temperature can be held, quenched, reheated and let go", async (t) => {
  const page = await open(t, browser, "?instance=random-40&t0=100&at=500");
  await openTools(page);
  const temperature = () => page.getByTestId("temperature-chart").locator("b").innerText();
  await page.getByRole("slider", { name: "Hold the temperature" }).fill("40");
  await page.getByText("holding the temperature at 10,").waitFor();
  await page.getByRole("slider", { name: "Timeline" }).fill("900");
  await untilStatus(page, "paused");
  assert.equal(await temperature(), "10");
  for (const [name, expected] of [
    ["Let go", "9.99"],
    ["Quench", "0"],
    ["Reheat", "99.9"],
  ]) {
    await press(page, name);
    await press(page, "Step");
    assert.equal(await temperature(), expected);
  }
  assert.equal(parameter(page, "events"), "500:hold:10,900:release,901:quench,902:reheat");
});

test("settings restart the run, and a bad value is named and changes nothing", async (t) => {
  const page = await open(t, browser, "?at=50");
  await button(page, "Settings").click();
  const alpha = page.getByLabel("Heat kept each iteration");
  await alpha.fill("7");
  await alpha.press("Enter");
  assert.match(await page.getByRole("alert").innerText(), /above 0 and below 1, not "7"/);
  assert.equal(parameter(page, "at"), "50");
  await alpha.fill("0,95");
  await alpha.press("Enter");
  await untilStatus(page, "ready");
  assert.equal(parameter(page, "alpha"), "0.95");
});

test("a tour as short as the proved optimum is said to be optimal", async (t) => {
  const page = await open(t, browser, "?instance=circle-40&method=chained&play=1&speed=max");
  await page.getByText("Proved optimal").waitFor();
});

test("Compare races two runs from one tour, gives a verdict and offers the next seed", async (t) => {
  const page = await open(t, browser, "?instance=random-40&speed=max");
  await openLabTool(page, "Compare");
  await page.getByTestId("best-length-b").waitFor();
  assert.equal(await numberAt(page, "best-length"), await numberAt(page, "best-length-b"));
  await page.getByRole("radiogroup", { name: "Side B" }).getByRole("radio", { name: "Block reversal" }).check();
  await button(page, "Settings of side B").click();
  await page.getByLabel("Heat kept each iteration").fill("0.9999");
  await page.keyboard.press("Enter");
  await page.keyboard.press("Escape");
  await playToEnd(page);
  assert.deepEqual([parameter(page, "alpha"), parameter(page, "b.alpha")], ["0.999", "0.9999"]);
  const [a, b] = recocidoJson("replay", page.url());
  assert.deepEqual([await numberAt(page, "best-length"), await numberAt(page, "best-length-b")], [a.length, b.length]);
  assert.match(
    await page.getByTestId("verdict").innerText(),
    new RegExp(`^${a.length < b.length ? "A" : "B"} found[\\s\\S]*proves little`),
  );
  await button(page, "Try the next seed").click();
  await page.getByText("Over 2 seeds").waitFor();
});

test("the sum for Δ has an equals sign only where its rounded terms add up", async (t) => {
  const page = await open(t, browser, "?instance=europe");
  const signs = new Set();
  for (let iteration = 1; iteration <= 20; iteration++) {
    await page.keyboard.press("ArrowRight");
    await page.locator(`[data-testid=iteration][data-value="${iteration}"]`).waitFor();
    await untilStatus(page, "paused");
    const sum = (await page.getByTestId("formula").first().textContent()).replaceAll(",", "").replaceAll("−", "-");
    const [, added, cut, sign, delta] = /^Δ = (\S+) added - (\S+) cut (.) (\S+)$/.exec(sum);
    assert.equal(sign, Math.abs(added - cut - delta) < 1e-9 ? "=" : "≈", sum);
    signs.add(sign);
  }
  assert.equal(signs.size, 2);
});
