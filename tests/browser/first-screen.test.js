/** Watch as a newcomer meets it: few controls, one next thing to do, and everything else one click away. */
import assert from "node:assert/strict";
import { after, test } from "node:test";
import { namedInstance, startRun } from "../../web/api/main.js";
import {
  button,
  goWithoutLoading,
  launch,
  numberAt,
  open,
  openTools,
  PHONE,
  parameter,
  playToEnd,
  seriousFindings,
  untilStatus,
} from "./support.js";

const browser = await launch();
after(() => browser.close());

const SIDEWAYS = { ...PHONE, viewport: { width: 844, height: 390 } };

/** Runs in the page. Charts draw their axes on canvases, so their ticks are not among the numbers. */
function census() {
  const isShown = (element) => element.checkVisibility() && !element.closest(".visually-hidden");
  const shown = (selector) => [...document.querySelectorAll(selector)].filter(isShown);
  const texts = shown("#app *:not(option, optgroup, select)").flatMap((element) =>
    [...element.childNodes].filter((node) => node.nodeType === Node.TEXT_NODE).map((node) => node.data),
  );
  return {
    controls: shown("button, input, select, textarea, summary, a[href]").length,
    charts: shown("[data-testid$=-chart]").length,
    numbers: texts.join(" ").match(/\d[\d,.]*/g),
    primary: shown("button.primary").map((element) => element.textContent),
  };
}

async function assertCalm(page, primary) {
  const found = await page.evaluate(census);
  assert.ok(found.controls <= 20 && found.numbers.length <= 8, JSON.stringify(found));
  assert.deepEqual([found.charts, found.primary], [1, [primary]]);
}

test("at rest, playing, held and paused, it has at most 20 controls, one chart and 8 numbers", async (t) => {
  const page = await open(t, browser);
  await page.getByText(/% above the optimum/).waitFor();
  assert.match(
    await page.getByTestId("caption").innerText(),
    /^Simulated annealing.*shortest round trip.*2017.*Sivori/,
  );
  await assertCalm(page, "Play");
  assert.deepEqual(await seriousFindings(page), []);
  for (const method of ["Block reversal", "Merit-guided"]) {
    await page.getByRole("radio", { name: method, exact: true }).check();
    await button(page, "Play").click();
    await page.locator("[data-trend]").waitFor();
    await assertCalm(page, "Pause");
    await button(page, "Pause").click();
    await untilStatus(page, "paused");
    await assertCalm(page, "Play");
  }
  await page.getByRole("slider", { name: "Hold the temperature" }).fill("40");
  await button(page, "Let go").waitFor();
  await assertCalm(page, "Play");
});

test("the large number is the current length, which goes up as well as down, and the thermometer falls", async (t) => {
  const page = await open(t, browser, "?instance=random-20");
  const run = startRun(namedInstance("random-20"));
  const trends = new Set();
  for (let iteration = 1; iteration <= 8; iteration++) {
    const before = run.state.length;
    const { length, temperature } = run.step();
    await button(page, "Step").click();
    await page.locator(`[data-testid=iteration][data-value="${iteration}"]`).waitFor();
    assert.deepEqual(
      [await numberAt(page, "current-length"), await numberAt(page, "temperature")],
      [length, temperature],
    );
    const shown = await page.locator("[data-trend]").evaluateAll((marks) => marks.map(({ dataset }) => dataset.trend));
    assert.deepEqual(shown, length === before ? [] : [length > before ? "up" : "down"]);
    trends.add(shown[0]);
  }
  assert.ok(trends.has("up") && trends.has("down"));
});

test("the thermometer can be grabbed, and the page says so and how to let go", async (t) => {
  const page = await open(t, browser, "?instance=random-40&t0=100&at=500");
  const before = await numberAt(page, "temperature");
  const { x, y, width, height } = await page.getByRole("slider", { name: "Hold the temperature" }).boundingBox();
  assert.ok(height > 2 * width, "it stands upright");
  await page.mouse.move(x + width / 2, y + height / 2);
  await page.mouse.down();
  await page.mouse.move(x + width / 2, y + 4, { steps: 3 });
  await page.mouse.up();
  await page.getByText(/You are holding the temperature at (9\d\d|1,000).*Let go/).waitFor();
  assert.ok((await numberAt(page, "temperature")) > 10 * before);
  await button(page, "Let go").click();
  await page.getByText("Drag to take over").waitFor();
  assert.match(parameter(page, "events"), /500:release$/);
});

test("after one method it suggests the other, and after both, looking inside", async (t) => {
  const page = await open(t, browser, "?instance=random-20&speed=max");
  await playToEnd(page);
  assert.deepEqual((await page.evaluate(census)).primary, ["Now watch merit-guided →"]);
  await page.getByTestId("next-step").click();
  await page.getByTestId("next-step").filter({ hasText: "Look inside" }).waitFor();
  assert.equal(parameter(page, "method"), "merit");
  await page.getByRole("button", { name: /guided path/ }).waitFor();
  await page.getByTestId("next-step").click();
  await untilStatus(page, "paused");
  assert.equal(parameter(page, "inspect"), "merit");
  await button(page, "Back to the run").click();
  await untilStatus(page, "done");
});

test("the tools are one click away and stay open, and a link or an embed that needs them has them", async (t) => {
  const page = await open(t, browser, "?instance=random-20");
  const hasTools = async () => {
    const names = ["Zoom in", "Quench", "Next uphill move", "New seed", "Stops"];
    return Promise.all(names.map((name) => button(page, name).count()));
  };
  assert.deepEqual(await hasTools(), [0, 0, 0, 0, 0]);
  await openTools(page);
  await button(page, "Learn").click();
  await button(page, "Watch").click();
  await button(page, "New seed").click();
  await untilStatus(page, "ready");
  assert.deepEqual([await hasTools(), (await page.evaluate(census)).charts], [[1, 1, 1, 1, 1], 3]);

  for (const [link, control] of [
    ["overlay=cuts", "Overlay"],
    ["speed=3", "Speed"],
    ["hide=tools", "Speed"],
  ]) {
    await goWithoutLoading(page, "?instance=random-20");
    await button(page, "Tools").click();
    await goWithoutLoading(page, `?instance=random-20&${link}`);
    await page.getByRole("combobox", { name: control }).waitFor();
  }
});

test("the toggle names merit-guided's rules, and the paper's settings select the printed ones", async (t) => {
  const page = await open(t, browser);
  assert.equal(await page.getByTestId("rules").innerText(), "our refined rules");
  await button(page, "Settings").click();
  await page.getByRole("radio", { name: "The paper's settings" }).check();
  await page.keyboard.press("Escape");
  assert.equal(await page.getByTestId("rules").innerText(), "the printed rules");
  assert.deepEqual([parameter(page, "rules"), parameter(page, "alpha")], ["printed", "0.999"]);
  await goWithoutLoading(page, "?instance=europe");
  await page.getByTestId("preset").filter({ hasText: "The paper's cooling" }).waitFor();
});

test("Play is the first stop of the Tab key, and the caption grows with the screen", async (t) => {
  const page = await open(t, browser, "", { viewport: { width: 1920, height: 1080 } });
  await page.keyboard.press("Tab");
  assert.equal(await page.evaluate(() => document.activeElement.ariaLabel), "Play");
  const size = await page.getByTestId("caption").evaluate((caption) => getComputedStyle(caption).fontSize);
  assert.ok(Number.parseFloat(size) >= 26, size);
});

/** Runs in the page. The buttons that show no words, and those that something else covers. */
function buttonFaults() {
  const buttons = [...document.querySelectorAll("button")].filter((element) => element.checkVisibility());
  const isCovered = (element) => {
    const { left, top, width, height } = element.getBoundingClientRect();
    return !element.contains(document.elementFromPoint(left + width / 2, top + height / 2));
  };
  return [
    ...buttons.filter(
      (element) =>
        element.querySelector("svg") &&
        ![...element.querySelectorAll("span, em")].some((name) => name.checkVisibility()),
    ),
    ...buttons.filter((element) => element.closest("[data-testid=stage]") && isCovered(element)),
  ].map((element) => element.ariaLabel);
}

test("on a phone every button shows its name, none is covered, and the verdict clears the transport", async (t) => {
  for (const screen of [PHONE, SIDEWAYS]) {
    const page = await open(t, browser, "?instance=argentina&play=1&speed=max", screen);
    await page.getByTestId("equal-effort").waitFor();
    if (screen === PHONE) {
      const verdict = await page.getByTestId("results").boundingBox();
      const transport = await page.getByRole("region", { name: "Controls" }).boundingBox();
      assert.ok(verdict.y + verdict.height <= transport.y, JSON.stringify({ verdict, transport }));
    }
    await openTools(page);
    assert.deepEqual(await page.evaluate(buttonFaults), []);
  }
});
