import assert from "node:assert/strict";
import { after, test } from "node:test";
import { exactRun } from "../../web/model/link/open-run.js";
import { curveOf, onCurve, PLUNGE } from "../../web/model/path/heat.js";
import { SCENES } from "../../web/model/path/path.js";
import { runSeed } from "../../web/model/solve/seeds.js";
import { ownRuns } from "../model/path-support.js";
import { layoutFaults } from "./layout-faults.js";
import {
  button,
  DESKTOP,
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

const STILL = { reducedMotion: "reduce" };
const untilScene = (page, name) => page.waitForSelector(`[data-scene=${name}] [data-testid=picture] > *`);
const specIn = (page) => exactRun({ link: page.url() });

/** Runs in the page. It answers the prediction, or else uses the scene's first control, and says whether it has been told. */
function actUntilTold() {
  if (document.querySelector("[data-testid=tell]")) return true;
  const control =
    document.querySelector(
      "[data-testid=answers] button, [data-testid=scene-controls] :is(button:enabled, select, input:not(:checked))",
    ) ?? document.querySelector("[data-testid=picture] button");
  if (!control || document.body.dataset.status === "running") return false;
  // A prediction or one setting is enough. Only a scene's own button may need pressing again.
  const scene = control.closest("article");
  if (scene.isSet) return false;
  scene.isSet = !control.matches("button") || control.matches("[data-testid=answers] *");
  if (control.type === "range") control.value = control.max;
  else if (control.matches("select")) control.selectedIndex = 1;
  else control.click();
  for (const type of control.matches("select, [type=range]") ? ["input", "change"] : [])
    control.dispatchEvent(new Event(type, { bubbles: true }));
  return false;
}

/** What is wrong with the layout of the scene on show. */
async function faultsOf(page) {
  const faults = await page.evaluate(layoutFaults);
  if (await scrollsSideways(page)) faults.push("scrolls sideways");
  if (/[{}*]/.test(await page.locator("article").innerText())) faults.push("shows a gap or an asterisk");
  return faults;
}

// Both walks share a page, so that each scene's many seeds are run only once.
test("a walk along the whole path", async (t) => {
  const page = await open(t, browser, "?view=learn&lang=es&projector=1", { ...DESKTOP, ...STILL });
  const [back, next] = ["first", "last"].map((end) => page.locator(`[data-view=path] > nav > button:${end}-child`));
  const isNextBold = () => next.evaluate(({ classList }) => classList.contains("primary"));
  const settingOfControls = () =>
    page
      .locator("[data-testid=scene-controls] input")
      .evaluateAll((all) => all.map((input) => [input.value, input.checked]));
  const left = new Map();

  await t.test("every scene lets the reader act before it tells, and fits a projector, in Spanish", async () => {
    const found = [];
    for (const scene of SCENES) {
      const isLast = scene === SCENES.at(-1);
      await untilScene(page, scene.name);
      assert.deepEqual(
        [await page.getByTestId("tell").count(), await isNextBold()],
        [Number(isLast), isLast],
        scene.name,
      );
      await assert.doesNotReject(
        page.waitForFunction(actUntilTold, null, { polling: 200, timeout: 60_000 }),
        scene.name,
      );
      assert.ok(await isNextBold(), scene.name);
      const faults = await faultsOf(page);
      if (await page.evaluate(() => document.documentElement.scrollHeight > innerHeight)) faults.push("scrolls");
      found.push(...faults.map((fault) => `${scene.name}: ${fault}`));
      left.set(scene, await settingOfControls());
      if (!isLast) await next.click();
    }
    assert.deepEqual(found, []);
  });

  await t.test("on the way back every scene is as it was left, and fits a phone", async () => {
    await page.setViewportSize(PHONE.viewport);
    const emulator = await page.context().newCDPSession(page);
    await emulator.send("Emulation.setTouchEmulationEnabled", { enabled: true });
    assert.ok(await page.evaluate(() => matchMedia("(pointer: coarse)").matches));
    await goWithoutLoading(page, `?scene=${SCENES.at(-1).name}&lang=en`);
    const found = [];
    for (const scene of SCENES.toReversed()) {
      await untilScene(page, scene.name);
      await page.getByTestId("tell").filter({ hasNotText: "…" }).waitFor();
      assert.equal(await page.getByTestId("predicted").count(), Number(Boolean(scene.text.answers)), scene.name);
      assert.deepEqual(await settingOfControls(), left.get(scene), scene.name);
      const faults = [...(await faultsOf(page)), ...(await seriousFindings(page))];
      found.push(...faults.map((fault) => `${scene.name}: ${fault}`));
      if (scene !== SCENES[0]) await back.click();
    }
    assert.deepEqual(found, []);
  });
});

test("buttons, keys, a clicker and the outline move along the path, and the reader's own run waits", async (t) => {
  const page = await open(t, browser, "?instance=usa&seed=9", STILL);
  await page.getByRole("button", { name: /guided path/ }).click();
  for (const [key, name] of [
    ["ArrowRight", "untangle"],
    ["PageDown", "stuck"],
    ["PageUp", "untangle"],
    ["ArrowLeft", "race"],
  ]) {
    await page.keyboard.press(key);
    await untilScene(page, name);
  }
  await page.getByTestId("outline").click();
  await page.getByRole("button", { name: /The rule/ }).click();
  await untilScene(page, "rule");
  assert.match(await page.getByRole("navigation").getByRole("status").textContent(), /^Scene 5 of \d+: The rule\./);

  await page.getByRole("slider").press("ArrowRight");
  assert.deepEqual([parameter(page, "scene"), parameter(page, "events")], ["rule", "0:hold:220"]);
  await page.keyboard.press("PageDown");
  await untilScene(page, "freeze");
  await button(page, "Back").click();
  await button(page, "Watch").click();
  assert.deepEqual([parameter(page, "instance"), parameter(page, "seed")], ["usa", "9"]);
  await button(page, "Learn").click();
  await untilScene(page, "rule");

  await goWithoutLoading(page, "?view=learn&scene=nowhere");
  assert.match(await page.getByRole("alert").innerText(), /no scene called "nowhere"/);
  await untilScene(page, "race");
});

test("a tour is untangled by touch and by keyboard, and opens in Watch as it stands", async (t) => {
  const page = await open(t, browser, "?scene=untangle", { ...PHONE, ...STILL });
  const edge = (from, to) => page.getByRole("button", { name: `Edge from ${from} to ${to}` });
  await edge("A", "B").tap();
  assert.match(await edge("H", "E").getAttribute("aria-label"), /: −\d+$/);
  await edge("H", "E").tap();
  await edge("A", "H").press("Enter");
  await edge("J", "C").press("Enter");
  await edge("A", "J").waitFor();
  const { tour } = specIn(page);
  assert.deepEqual([...tour], [0, 9, 6, 5, 3, 4, 1, 8, 7, 2]);
  await page.getByRole("link", { name: /Open this in Watch/ }).tap();
  await untilStatus(page, "ready");
  assert.deepEqual([parameter(page, "view"), parameter(page, "start"), specIn(page).tour], [null, "tour", tour]);
});

test("a cooling curve is drawn by pointer and by keyboard, and the dots are its runs", async (t) => {
  const page = await open(t, browser, "?scene=cooling", STILL);
  const pad = page.getByRole("slider");
  const { x, y, width, height } = await pad.boundingBox();
  await page.mouse.move(x + 5, y + 0.35 * height);
  await page.mouse.down();
  await page.mouse.move(x + width - 5, y + 0.6 * height);
  await page.mouse.up();
  const drawn = curveOf(specIn(page).events);
  assert.ok(
    drawn.every((temperature, i) => temperature > 5 && temperature < (drawn[i - 1] ?? 300)),
    String(drawn),
  );
  for (const key of ["ArrowRight", "ArrowUp"]) await pad.press(key);
  const curve = curveOf(specIn(page).events);
  assert.deepEqual(
    curve.map((temperature, i) => Math.sign(temperature - drawn[i])),
    drawn.map((_, i) => Number(i === 1)),
  );

  const meanLength = (temperatures) =>
    Array.from({ length: 20 }, (_, i) => runSeed(onCurve(temperatures), i + 1).length).reduce((a, b) => a + b);
  await page.waitForFunction(() => document.querySelectorAll("[data-testid=strip][data-value]").length === 3);
  const [, plunge, yours] = await page
    .getByTestId("strip")
    .evaluateAll((rows) => rows.map((row) => 100 + Number(row.dataset.value)));
  assert.ok(Math.abs(yours / plunge - meanLength(curve) / meanLength(PLUNGE)) < 1e-9);

  await goWithoutLoading(page, "?scene=formula");
  await page.getByRole("textbox").fill("delta < heat");
  await page.getByRole("alert").getByText(/heat/).waitFor();
  assert.equal(parameter(page, "accept"), "exp(-delta/T)");
});

test("a lesson's link plays its own runs under a caption, and offers its scene", async (t) => {
  const page = await open(t, browser, "?view=learn&lesson=1&speed=max&play=1");
  await untilStatus(page, "done");
  const lengths = await page
    .getByTestId(/^best-length/)
    .evaluateAll((all) => all.map(({ dataset }) => Number(dataset.value)));
  assert.deepEqual(
    lengths,
    ownRuns("race").map(({ length }) => length),
  );
  await goWithoutLoading(page, "?view=learn&lesson=10");
  await page.getByTestId("pile-annealed").waitFor();
  await page
    .getByTestId("lesson")
    .getByRole("button", { name: /Valleys/ })
    .click();
  await untilScene(page, "valleys");
});
