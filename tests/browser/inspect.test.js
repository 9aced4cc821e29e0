import assert from "node:assert/strict";
import { after, test } from "node:test";
import { Instance, loadEngine } from "../../wasm/engine.js";
import { namedProblem } from "../../web/model/cities/problem.js";
import { exactRun } from "../../web/model/link/open-run.js";
import { literalRoulette } from "../literal-roulette.js";
import { layoutFaults } from "./layout-faults.js";
import {
  button,
  DESKTOP,
  goWithoutLoading,
  launch,
  numberAt,
  open,
  PHONE,
  parameter,
  scrollsSideways,
  seriousFindings,
  untilStatus,
} from "./support.js";

await loadEngine();
const browser = await launch();
after(() => browser.close());

const TWELVE = "?instance=random-12&method=merit&inspect=merit";
const STILL = { reducedMotion: "reduce" };

const showPart = (page, number) =>
  page
    .locator("input[name=part]")
    .nth(number - 1)
    .check();
const currentLine = (page) => page.locator("[data-testid=pseudocode] [aria-current]").innerText();

async function visit(page, link, status = "paused") {
  await goWithoutLoading(page, link);
  await untilStatus(page, status);
}

function startRun(link) {
  const { settings, events } = exactRun({ link });
  const instance = new Instance(namedProblem(settings.instance, 1, () => null).cities);
  return { instance, run: instance.startRun(settings, { events }) };
}

/** The paper's numbers for an iteration, from the tour and the L that a plain run has just before it. */
function expectedAt(link, iteration) {
  const { instance, run } = startRun(link);
  run.advance(iteration - 1);
  const [tour, { window }] = [run.tour(), run.state().schedule];
  run.record(1);
  return { tour, window, step: run.step(), ...literalRoulette(instance, tour, window) };
}

/** The first iteration after which the schedule has another value of this field. */
function firstChange(link, field) {
  const { run } = startRun(link);
  const first = run.state().schedule[field];
  while (run.state().schedule[field] === first) run.advance(1);
  return run.state().iteration;
}

/** Each slice's chance and city, and the share of a turn that its drawing takes. */
function slicesOn(page) {
  return page.getByTestId("roulette-slice").evaluateAll((slices) =>
    slices.map((slice) => {
      const radius = 100;
      const { value, city, chosen } = slice.dataset;
      const share = (slice.getTotalLength() - 2 * radius) / (2 * Math.PI * radius);
      return { chance: Number(value), city: city - 1, isChosen: chosen !== undefined, share };
    }),
  );
}

function assertNear(actual, expected, tolerance) {
  assert.ok(Math.abs(actual - expected) <= tolerance, `${actual} is not within ${tolerance} of ${expected}`);
}

test("the wheel's chances and angles are those of eq. 10 to 12, and it stops where the run did", async (t) => {
  const page = await open(t, browser, `${TWELVE}&at=5`, STILL);
  assert.equal(await page.getByTestId("roulette-slice").count(), 12, "the hook is there on opening");
  await showPart(page, 3);
  const printed = `${TWELVE}&rules=printed`;
  for (const [link, at] of [
    [TWELVE, 5],
    [TWELVE, 3000],
    [TWELVE, firstChange(TWELVE, "pass")],
    [printed, firstChange(printed, "window")],
    ["?instance=argentina&method=merit&inspect=merit", 700],
  ]) {
    await visit(page, `${link}&at=${at}`);
    const { tour, chances, step } = expectedAt(link, at);
    const slices = await slicesOn(page);
    assert.deepEqual(
      slices.map(({ city }) => city),
      [...tour],
    );
    slices.forEach(({ chance, share }, i) => {
      assertNear(chance, chances[i], 1e-12);
      assertNear(share, chances[i], 2e-5);
    });
    assert.deepEqual(
      slices.filter(({ isChosen }) => isChosen).map(({ city }) => city),
      [step.block[0]],
    );
  }
});

test("magnifying says by how much, and changes the angles but not the chances", async (t) => {
  const page = await open(t, browser, `${TWELVE}&at=5`, STILL);
  await showPart(page, 3);
  assert.match(await page.getByTestId("panel").innerText(), /nearly flat[\s\S]*true scale/);
  await page.getByRole("switch", { name: "Magnify the differences" }).check();
  const factor = await numberAt(page, "scale");
  assert.ok(factor > 10);
  assert.match(await page.getByTestId("scale").innerText(), new RegExp(`Not to scale.* ${factor} times`));
  const { chances } = expectedAt(TWELVE, 5);
  (await slicesOn(page)).forEach(({ chance, share }, i) => {
    assertNear(chance, chances[i], 1e-12);
    assertNear(share, 1 / 12 + factor * (chances[i] - 1 / 12), 1e-4);
  });
});

test("pointing at a cell works out its merit, and sliding the window its sum", async (t) => {
  const page = await open(t, browser, `${TWELVE}&at=5`, STILL);
  const { merit, windowMerits } = expectedAt(TWELVE, 5);
  // A row has no cell on the diagonal.
  await page
    .getByTestId("merit-cell")
    .nth(2 * 11 + 5)
    .hover();
  await page.getByText("Eq. 10, for 3 – 7").waitFor();
  assertNear(await numberAt(page, "merit-equation"), merit(2, 6), 1e-12);
  await button(page, "Next: Window").click();
  await page.getByRole("slider", { name: "Slide the window" }).fill("9");
  assertNear(await numberAt(page, "window-sum"), windowMerits[9], 1e-10);
});

test("the card says why a block is not of L cities", async (t) => {
  const page = await open(t, browser, "?method=merit&at=5");
  const { step, window } = expectedAt("?method=merit", 5);
  const reason = new RegExp(`block of ${step.block.length} cities.* refined rules draw from 2 to L = ${window};`);
  await button(page, "Step").click();
  await page.keyboard.press("ArrowLeft");
  await page.getByTestId("step").filter({ hasText: reason }).waitFor();
  const printed = "?method=merit&rules=printed&inspect=step";
  await visit(page, `${printed}&at=5`);
  assert.doesNotMatch(await page.getByTestId("panel").innerText(), /refined|◆/);
  await visit(page, `${printed}&at=${firstChange(printed, "window")}`);
  assert.match(await page.getByTestId("step").innerText(), /block of 98 cities.*L went from 98 to 93/);
});

test("the lit line and the count of failures follow the iteration", async (t) => {
  const page = await open(t, browser, TWELVE, STILL);
  await showPart(page, 6);
  assert.match(await currentLine(page), /work out OM/);
  for (let at = 1; at <= 8; at++) {
    await visit(page, `${TWELVE}&at=${at}`);
    const { delta, accepted } = expectedAt(TWELVE, at).step;
    assert.match(await currentLine(page), delta <= 0 ? /^if Δ ≤ 0/ : accepted ? /keep it anyway/ : /undo it/);
  }
  await visit(page, `${TWELVE}&at=${firstChange(TWELVE, "pass")}`);
  assert.match(await currentLine(page), /^reheat after every pass.*◆/);
  await visit(page, `${TWELVE}&at=${firstChange(TWELVE, "window")}`);
  assert.match(await currentLine(page), /^if failures > nK\/L[\s\S]*13 > 12/);
  await showPart(page, 5);
  assert.equal(await numberAt(page, "failures"), 13);
  assert.match(await page.getByTestId("panel").innerText(), /12×10\/10 ≈ 12[\s\S]*L shrinks to 9/);
  await visit(page, "?instance=random-12&inspect=step&at=1e9", "done");
  assert.match(await currentLine(page), /^return the best/);
  assert.match(await page.getByTestId("panel").innerText(), /Fig\. 1/);
});

test("it offers merit-guided and 12 cities, shows the staircase at speed, and leaves the run as it was", async (t) => {
  const page = await open(t, browser, "?instance=usa&inspect=merit&at=50&speed=500");
  await button(page, "Switch to merit-guided").click();
  await page.getByTestId("merit-equation").waitFor();
  assert.deepEqual([parameter(page, "events"), await numberAt(page, "iteration")], ["50:merit", 51]);
  await button(page, "Try it on 12 cities").click();
  await page.getByTestId("merit-cell").first().waitFor();
  await button(page, "Play").click();
  await page.getByTestId("staircase").waitFor();
  await page.locator("input[name=part]").nth(2).click();
  await untilStatus(page, "paused");
  await page.getByText("It stopped at").waitFor();
  const at = await numberAt(page, "iteration");
  await button(page, "Back to the run").click();
  await untilStatus(page, "paused");
  const { run } = startRun(TWELVE);
  run.advance(at);
  assert.deepEqual(
    [await numberAt(page, "iteration"), await numberAt(page, "best-length")],
    [at, run.state().bestLength],
  );
  assert.equal(parameter(page, "inspect"), null);
  await visit(page, `${TWELVE}&at=5&hide=step`);
  assert.equal(await button(page, "Back to the run").count(), 0);
});

test("every part has sound numbers for awkward runs", async (t) => {
  const page = await open(t, browser, TWELVE, STILL);
  for (const [link, status, slices] of [
    ["instance=random-12", "ready", 12],
    ["instance=random-12&at=1e9", "done", 12],
    ["instance=random-4&at=3", "paused", 4],
    ["instance=random-3&route=open&at=2", "paused", 4],
    ["instance=random-30&route=open&first=2&last=5&at=7", "paused", 31],
    ["instance=random-12&guide=uniform&at=9&events=4:hold:0", "paused", 12],
    ["instance=random-12&at=9&events=9:remove:3", "paused", 11],
    ["instance=random-6000&t0=9&at=9", "paused", 0],
  ]) {
    await visit(page, `?method=merit&inspect=merit&${link}`, status);
    for (let part = 1; part <= 6; part++) {
      await showPart(page, part);
      await page.evaluate(() => new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve))));
      assert.doesNotMatch(
        await page.locator("main").innerHTML(),
        /NaN|undefined|Infinity|\{\w+\}/,
        `${link}, part ${part}`,
      );
      assert.equal(await page.getByTestId("roulette-slice").count(), slices);
    }
  }
  assert.ok((await page.getByTestId("roulette-group").count()) <= 180);
  for (const count of [1, 2, 3]) {
    await visit(page, `?instance=random-${count}&method=merit&inspect=merit`, "done");
    assert.match(await page.getByTestId("panel").innerText(), /need no search/);
  }
});

test("a step is drawn at full strength over a dimmed tour, under any overlay", async (t) => {
  const page = await open(t, browser, "?at=1", STILL);
  for (const overlay of ["none", "cuts", "reference", "exposure"]) {
    await visit(page, `?inspect=step&at=300&overlay=${overlay}`);
    if (overlay === "reference") await page.getByTestId("differing").waitFor();
    const { cut, solid, dimmed } = await page.evaluate(async () => {
      await new Promise((resolve) => requestAnimationFrame(() => requestAnimationFrame(resolve)));
      const canvas = document.querySelectorAll("[role=application] canvas")[1];
      const copy = new OffscreenCanvas(canvas.width, canvas.height).getContext("2d");
      copy.drawImage(canvas, 0, 0);
      const pixels = new Uint32Array(copy.getImageData(0, 0, canvas.width, canvas.height).data.buffer);
      const count = (test) => pixels.filter(test).length;
      return {
        cut: count((pixel) => pixel === 0xff5a14d4),
        solid: count((pixel) => pixel >>> 24 > 160),
        dimmed: count((pixel) => pixel >>> 24 > 0 && pixel >>> 24 <= 160),
      };
    });
    assert.ok(cut > 100 && dimmed > 2 * solid, `${overlay}: ${cut} cut, ${solid} solid, ${dimmed} dimmed`);
    assert.match(await page.getByTestId("legend").innerText(), /cut\s+added/);
  }
});

test("axe-core finds nothing serious in any part, light or dark", async (t) => {
  const page = await open(t, browser, `${TWELVE}&at=5`, STILL);
  for (let part = 1; part <= 6; part++) {
    await visit(page, `${TWELVE}&at=5&theme=${part % 2 ? "dark" : "light"}`);
    await showPart(page, part);
    assert.deepEqual(await seriousFindings(page), [], `part ${part}`);
  }
  await visit(page, "?inspect=merit&at=300&theme=dark");
  assert.deepEqual(await seriousFindings(page), []);
});

for (const [screen, options, projector] of [
  ["a laptop", DESKTOP, 0],
  ["a projector", DESKTOP, 1],
  ["a phone", PHONE, 0],
]) {
  test(`no label of the inspector is cut or covered on ${screen}, in either language`, async (t) => {
    const page = await open(t, browser, TWELVE, { ...options, ...STILL });
    const found = [];
    const look = async (place) => {
      found.push(...(await page.evaluate(layoutFaults)).map((fault) => `${place}: ${fault}`));
      if (await scrollsSideways(page)) found.push(`${place}: scrolls sideways`);
      const hidden = await page.getByTestId("panel").evaluate((panel) => panel.scrollHeight - panel.clientHeight);
      if (hidden > 1) found.push(`${place}: the panel scrolls by ${hidden} px`);
      const { y, height } = await page.getByTestId("transport").boundingBox();
      if (y + height > options.viewport.height + 1) found.push(`${place}: the transport is out of reach`);
    };
    for (const lang of ["en", "es"]) {
      const display = `lang=${lang}&projector=${projector}`;
      for (const link of [`${TWELVE}&at=${firstChange(TWELVE, "window")}`, "?method=merit&inspect=merit&at=3000"]) {
        await visit(page, `${link}&${display}`);
        for (let part = 1; part <= 6; part++) {
          await showPart(page, part);
          await look(`${link} in ${lang}, part ${part}`);
        }
      }
      for (const link of ["?method=merit&inspect=step&at=3000", "?inspect=merit&at=300"]) {
        await visit(page, `${link}&${display}`);
        await look(`${link} in ${lang}`);
      }
    }
    assert.deepEqual(found, []);
  });
}

test("on a phone the map ends above the tabs of the parts", async (t) => {
  const page = await open(t, browser, `${TWELVE}&at=5`, PHONE);
  const tab = await page.locator("input[name=part]").first().boundingBox();
  const map = await page.getByTestId("stage").boundingBox();
  assert.ok(map.height > 150 && map.y + map.height <= tab.y, JSON.stringify({ map, tab }));
});
