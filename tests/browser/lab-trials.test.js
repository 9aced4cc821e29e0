/** The Lab's test, sweep and report. */
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { after, test } from "node:test";
import Papa from "papaparse";
import { namedInstance, replay, solve, sweep } from "../../web/api/main.js";
import { layoutFaults } from "./layout-faults.js";
import {
  button,
  goWithoutLoading,
  launch,
  open,
  PHONE,
  parameter,
  scrollsSideways,
  seriousFindings,
  untilStatus,
} from "./support.js";

const browser = await launch();
after(() => browser.close());

const instance = namedInstance("random-30");
const labLink = (keys) => `?${new URLSearchParams({ view: "lab", instance: "random-30", seeds: 8, ...keys })}`;
const verdictOf = (page, tool) => page.locator(`[data-testid=${tool}-verdict][data-value]`);
const untilWork = (page, status) => page.locator(`[data-testid=trials-progress][data-value=${status}]`).waitFor();

async function saved(page, name) {
  const [download] = await Promise.all([page.waitForEvent("download"), button(page, name).click()]);
  return readFileSync(await download.path(), "utf8");
}

test("a test gives its verdict, a dot opens its run by keyboard or pointer, and Back finds the test done", async (t) => {
  const page = await open(t, browser, labLink({ tool: "test", method: "swap", "b.method": "reversal", speed: "max" }));
  assert.match(await verdictOf(page, "test").textContent(), /^Yours is worse: .* budget of 30,000 iterations/);
  assert.deepEqual(await seriousFindings(page), []);
  const [before, cursor] = [
    await page.locator("[data-figure=test] + div").textContent(),
    page.locator("[data-figure] a"),
  ];

  await cursor.focus();
  for (const key of ["ArrowDown", "End"]) await page.keyboard.press(key);
  const lengths = [1, 2, 3, 4, 5, 6, 7, 8].map((seed) => solve(instance, { seed, budget: 30_000 }).length);
  assert.equal(replay(await cursor.getAttribute("href")).length, Math.max(...lengths));
  const { x, y, width, height } = await cursor.boundingBox();
  await page.keyboard.press("Enter");
  await page.waitForURL((address) => !address.search.includes("view=lab"));
  const opened = ["method", "seed", "budget"].map((key) => parameter(page, key));
  assert.deepEqual([opened[0], lengths[opened[1] - 1], opened[2]], ["reversal", Math.max(...lengths), "30000"]);

  await page.goBack();
  await verdictOf(page, "test").waitFor();
  // The times are in this text, and a second test would not repeat them.
  assert.equal(await page.locator("[data-figure=test] + div").textContent(), before);
  await page.mouse.move(x + width / 2, y + height / 2);
  await page.getByTestId("readout").getByText(`Rival · seed ${opened[1]}`).waitFor();
  await page.mouse.click(x + width / 2, y + height / 2);
  await page.waitForURL((address) => !address.search.includes("view=lab"));
  assert.equal(parameter(page, "seed"), opened[1]);

  await page.locator("header").getByText("Lab", { exact: true }).click();
  await verdictOf(page, "test").waitFor();
  assert.deepEqual(
    ["method", "seed"].map((key) => parameter(page, key)),
    ["swap", "1"],
  );
});

test("long work pauses to ask and can be cancelled, and a failing formula loses nothing", async (t) => {
  const before = () => Object.defineProperty(navigator, "hardwareConcurrency", { value: 2 });
  const link = labLink({ tool: "test", "b.method": "swap", budget: 2e7, seeds: 200 });
  const page = await open(t, browser, link, { before });
  await untilWork(page, "asking");
  await button(page, "Run the rest").click();
  await button(page, "Cancel").click();
  await untilWork(page, "cancelled");
  assert.equal(await verdictOf(page, "test").count(), 0);

  const heat = "sqrt(p - step)";
  await goWithoutLoading(page, labLink({ tool: "sweep", heat, p: 500, budget: 100, vary: "p", values: "5,100,200" }));
  assert.match(
    await verdictOf(page, "sweep").getByRole("alert").textContent(),
    /^A run failed \(p = 5, seed 1\): .*step 6/,
  );
  assert.equal(await page.locator("tbody tr:not(:has-text('–'))").count(), 2);
  assert.equal(parameter(page, "heat"), heat);
});

test("a sweep goes into the report, which is one page, and its files have the library's figures", async (t) => {
  const accept = "delta<T*p and 1>0";
  const page = await open(t, browser, labLink({ tool: "sweep", accept, budget: 2000 }));
  await page.getByLabel("Values").fill("1, soon");
  await page.keyboard.press("Enter");
  assert.match(await page.getByRole("alert").textContent(), /"soon"/);
  await page.getByLabel("Values").fill("0.5 1 8");
  await page.keyboard.press("Enter");
  await page.getByRole("rowheader", { name: "8" }).waitFor();
  await goWithoutLoading(page, page.url().replace("tool=sweep", "tool=report"));
  for (const tool of ["test", "sweep"]) await verdictOf(page, tool).waitFor();

  const { data } = Papa.parse((await saved(page, "Runs as CSV")).trim(), { header: true, dynamicTyping: true });
  const lengthsOf = (name) => data.filter(({ series }) => series === name).map(({ length }) => length);
  const lines = sweep(instance, { accept, budget: 2000, vary: "p=0.5,1,8", runs: 8 });
  assert.deepEqual(
    ["p=0.5", "p=1", "p=8", "yours"].map(lengthsOf),
    [0, 1, 2, 1].map((i) => lines[i].lengths),
  );
  const textOf = (svg) =>
    new DOMParser().parseFromString(svg, "image/svg+xml").querySelector("svg:root > g").textContent;
  for (const name of ["Test as SVG", "Sweep as SVG"])
    assert.ok((await page.evaluate(textOf, await saved(page, name))).includes(accept), name);

  assert.equal((await page.pdf()).toString("latin1").match(/\/Type \/Page\b/g).length, 1);
  const again = await open(t, browser, await page.getByTestId("report-link").getAttribute("href"));
  const headlineOf = (each) => verdictOf(each, "sweep").getByRole("status").textContent();
  assert.equal(await headlineOf(again), await headlineOf(page));

  const { value: best } = lines.toSorted((a, b) => a.mean - b.mean)[0];
  await goWithoutLoading(page, page.url().replace("tool=report", "tool=sweep&p=3"));
  await page.getByRole("button", { name: `Use p = ${best} in my version` }).click();
  await page.waitForURL(() => Number(parameter(page, "p") ?? 1) === best);
});

test("the tools fit a phone in Spanish, and your settings join the experiment", async (t) => {
  const keys = { method: "swap", "b.method": "reversal", budget: 500, vary: "cities", values: "10,20,40", lang: "es" };
  const page = await open(t, browser, labLink({ ...keys, tool: "report" }), PHONE);
  for (const tool of ["report", "sweep", "test"]) {
    await goWithoutLoading(page, labLink({ ...keys, tool, instances: "random-30", runs: 2, contenders: "reversal" }));
    await verdictOf(page, tool === "test" ? tool : "sweep").waitFor();
    assert.deepEqual([await scrollsSideways(page), await page.evaluate(layoutFaults)], [false, []], tool);
  }
  await button(page, "Sumarla al experimento del artículo").click();
  await page.locator("main button.primary").click();
  await untilStatus(page, "done");
  assert.deepEqual(
    ["contenders", "method"].map((key) => parameter(page, key)),
    ["reversal,yours", "swap"],
  );
  assert.match(await page.locator("[data-contender=yours]").innerText(), /^Tus ajustes\s+\d/);
});
