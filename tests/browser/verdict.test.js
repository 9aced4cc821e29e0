/** The verdict at the end of a run in Watch. */
import assert from "node:assert/strict";
import { after, test } from "node:test";
import { namedInstance, solve } from "../../web/api/main.js";
import {
  button,
  goWithoutLoading,
  launch,
  numberAt,
  open,
  PHONE,
  playToEnd,
  scrollsSideways,
  seriousFindings,
  untilStatus,
} from "./support.js";

const browser = await launch();
after(() => browser.close());

const TO_THE_END = "play=1&speed=max";
const untilSeeds = (page, count) => page.locator(`[data-testid=seeds][data-value="${count}"]`).waitFor();
const rowsOf = (page) => page.getByTestId("results").getByRole("rowheader").allTextContents();

/** Counts, in `comparing`, the comparison's workers that have been started and ended. */
function countWorkers() {
  const { postMessage, terminate } = Worker.prototype;
  const workers = new Set();
  window.comparing = { started: 0, ended: 0 };
  Worker.prototype.postMessage = function (message, ...rest) {
    if (message.path?.[0] === "equalEffort") window.comparing.started = workers.add(this).size;
    postMessage.call(this, message, ...rest);
  };
  Worker.prototype.terminate = function () {
    if (workers.has(this)) window.comparing.ended++;
    terminate.call(this);
  };
}

const workersOf = (page) => page.evaluate(() => window.comparing);
const untilWorking = (page) => page.waitForFunction(() => window.comparing.started > window.comparing.ended);
const untilResting = (page) => page.waitForFunction(() => window.comparing.started === window.comparing.ended);

async function equalEffort(instance, options) {
  const { iterations } = await solve(await namedInstance(instance), { ...options, method: "merit" });
  return solve(await namedInstance(instance), { ...options, method: "reversal", budget: iterations });
}

test("a run is set beside the other method at equal effort, and the seeds outlast a flip of the toggle", async (t) => {
  const page = await open(t, browser, `?seed=4&rules=printed&${TO_THE_END}`, { before: countWorkers });
  await untilSeeds(page, 20);
  const { length, iterations } = await equalEffort("europe", { seed: 4, rules: "printed" });
  assert.equal(await numberAt(page, "equal-effort"), length);
  await page
    .getByText(/At equal iterations, block reversal beats merit-guided \(the printed rules\)/)
    .first()
    .waitFor();
  await page.getByTestId("results").getByText("Greedy").waitFor();
  const thousands = (count) => `${Number((count / 1000).toPrecision(3))}k iterations`;
  const own = await solve(await namedInstance("europe"), { seed: 4 });
  const greedy = await solve(await namedInstance("europe"), { seed: 4, t0: 0 });
  assert.deepEqual(await rowsOf(page), [
    `Your run ${thousands(own.iterations)}`,
    `No heat (greedy) only improves: ${thousands(greedy.iterations).replace("iterations", "iter.")}`,
    `Merit-guided our test: ${thousands(iterations)}`,
    `Block reversal our test: ${thousands(iterations).replace("iterations", "too")}`,
  ]);
  assert.deepEqual(await seriousFindings(page), []);
  const { started, ended } = await workersOf(page);
  assert.ok(started > 0 && ended === started);

  await page.getByRole("radio", { name: "Merit-guided", exact: true }).check();
  await untilStatus(page, "ready");
  await playToEnd(page);
  assert.deepEqual([await numberAt(page, "seeds"), await numberAt(page, "equal-effort")], [20, length]);
  assert.equal((await rowsOf(page))[0], `Merit-guided your run: ${thousands(iterations)}`);
  assert.equal((await workersOf(page)).started, started);
});

test("a steered run is kept apart, on a phone in the dark, and other odd runs say what is odd", async (t) => {
  const link = `?instance=random-30&events=200:remove:5,500:reheat&${TO_THE_END}`;
  const page = await open(t, browser, link, { ...PHONE, colorScheme: "dark" });
  await untilSeeds(page, 20);
  const { length } = await equalEffort("random-30", { events: "0:remove:5" });
  assert.equal(await numberAt(page, "equal-effort"), length);
  assert.match(await page.getByTestId("results").textContent(), /Your steered run.*not comparable/);
  assert.deepEqual([await seriousFindings(page), await scrollsSideways(page)], [[], false]);

  for (const [keys, caveat] of [
    ["iterations=900", /cut merit-guided short/],
    ["t0=0", /both are greedy/],
  ]) {
    await goWithoutLoading(page, `?instance=random-30&${keys}&${TO_THE_END}`);
    await page.getByTestId("seeds").getByText(caveat).waitFor();
  }
  await goWithoutLoading(page, `?instance=random-3&${TO_THE_END}`);
  await page.getByTestId("results").waitFor({ state: "detached" });
  await untilStatus(page, "done");
  assert.equal(await page.getByTestId("results").count(), 0);
});

test("on one-way costs, block reversal ends by saying what reversing does, and offers insertion", async (t) => {
  const page = await open(t, browser, `?instance=oneway-20&${TO_THE_END}`);
  await page.getByTestId("caption").getByText("drives all its streets backwards").waitFor();
  await page.getByTestId("next-step").getByText("insertion").click();
  await page
    .getByTestId("caption")
    .getByText(/^Heat /)
    .waitFor();
  assert.match((await rowsOf(page))[0], /^Insertion/);
});

test("long work waits to be asked for, can be stopped, and is dropped when the run changes", async (t) => {
  const page = await open(t, browser, `?instance=random-1500&${TO_THE_END}`, { before: countWorkers });
  const ask = button(page, "Compare in 20 tests (slow)");
  await ask.waitFor();
  assert.equal((await workersOf(page)).started, 0);
  await ask.click();
  await page.getByText(/^First test: iteration [1-9]/).waitFor();
  await button(page, "Stop").click();
  await untilResting(page);
  await ask.click();
  await untilWorking(page);
  await goWithoutLoading(page, "?instance=random-1500&seed=2");
  await untilResting(page);
  assert.deepEqual(await workersOf(page), { started: 2, ended: 2 });
});

test("the seeds start during a paced run, but not while one plays flat out", async (t) => {
  const link = "?instance=random-30&budget=1e12&play=1&speed=max";
  const page = await open(t, browser, link, { before: countWorkers });
  await page.waitForFunction(() => document.querySelector("[data-testid=iteration]").dataset.value > 5e6);
  assert.equal((await workersOf(page)).started, 0);
  await goWithoutLoading(page, "?instance=random-30&play=1&speed=auto");
  await page.waitForFunction(() => window.comparing.started > 0);
  assert.equal(await page.getAttribute("body", "data-status"), "running");
});
