import assert from "node:assert/strict";
import { after, test } from "node:test";
import { recocidoJson } from "../support.js";
import {
  button,
  inkOn,
  launch,
  numberAt,
  open,
  openLabTool,
  openTools,
  PAGE,
  parameter,
  playToEnd,
  untilStatus,
} from "./support.js";

const browser = await launch();
after(() => browser.close());

const preset = (page) => page.getByTestId("preset").innerText();
const inKilometres = (length) => `${Math.round(length).toLocaleString("en")}\u00a0km`;

async function chooseOurs(page, name, side = 0) {
  await button(page, "More methods").nth(side).click();
  await page.getByRole("dialog").getByRole("button", { name }).click();
}

test("Play, and then one other method, show how the moves differ and whether heat beat greedy", async (t) => {
  const page = await open(t, browser, "?speed=max");
  await openTools(page);
  assert.match(await page.getByTestId("move").textContent(), /2 cuts, at random.*Block reversal.*reverses/);
  await playToEnd(page);
  const length = await numberAt(page, "best-length");

  const optimum = await numberAt(page, "proved-length");
  assert.equal(optimum, recocidoJson("prove", "europe")[0].length);
  const gap = (100 * (length / optimum - 1)).toFixed(1);
  assert.equal(await page.getByTestId("gap").textContent(), `${gap}% above the optimum, ${inKilometres(optimum)}`);

  await chooseOurs(page, /^Swap/);
  await untilStatus(page, "ready");
  assert.match(await page.getByTestId("move").textContent(), /4 cuts, at random.*Swap \(ours\).*trade places/);
  await playToEnd(page);
  await page.getByTestId("results").getByText("Greedy").waitFor();
  assert.match(await page.getByTestId("results").textContent(), /Swap \(ours\).*%No heat \(greedy\).*%/);
  const [greedy] = recocidoJson(..."solve europe --method swap --t0 0 --alpha auto --patience auto".split(" "));
  assert.match(
    await page.getByTestId("caption").innerText(),
    new RegExp(
      `^Heat helped: ${inKilometres(await numberAt(page, "best-length"))}, against ${inKilometres(greedy.length)}`,
    ),
  );
  assert.equal(await numberAt(page, "best-length"), recocidoJson("replay", page.url())[0].length);
});

test("the preset is for an address with no run, outlasts other choices, and gives way to the paper's", async (t) => {
  const page = await open(t, browser, "?lang=en&overlay=cuts");
  const cooling = () => ["alpha", "patience"].map((key) => parameter(page, key));
  await page.getByRole("combobox", { name: "Cities" }).selectOption("argentina");
  await page.getByRole("radio", { name: "Merit-guided", exact: true }).check();
  await untilStatus(page, "ready");
  assert.deepEqual([await preset(page), ...cooling()], ["Fitted cooling", "auto", "auto"]);
  await openLabTool(page, "Compare");
  await button(page, "Use the paper's settings").click();
  await untilStatus(page, "ready");
  assert.deepEqual(
    [await preset(page), ...cooling(), parameter(page, "b.alpha")],
    ["The paper's settings", "0.999", "10000", "0.999"],
  );
  await page.goto(PAGE);
  await openTools(page);
  await button(page, "Use the paper's settings").click();
  await untilStatus(page, "ready");
  for (const [link, name] of [
    [new URL(page.url()).search, "The paper's settings"],
    ["?at=0", "The paper's cooling"],
  ]) {
    await page.goto(PAGE + link);
    assert.equal(await preset(page), name, link);
  }
});

test("each of our moves can be switched to, and explains its step", async (t) => {
  const page = await open(t, browser, "?at=20");
  for (const [name, account] of [
    ["Swap", /^Swap \D+ and \D+\./],
    ["Insertion", /^Move \D+ to another place/],
    ["Local merit", /Each cut is the worst of 4/],
    ["Neighbour", /neighbour/],
  ]) {
    await chooseOurs(page, new RegExp(`^${name}`));
    await page.getByTestId("move").getByText(`${name} (ours)`).waitFor();
    await untilStatus(page, "paused");
    assert.ok(await page.getByRole("radio", { name, exact: true }).isChecked());
    await page.keyboard.press("a");
    await untilStatus(page, "paused");
    assert.match(await page.getByTestId("step").textContent(), account);
  }
  assert.match(parameter(page, "events"), /^20:swap,\d+:insertion,\d+:local-merit,\d+:neighbour$/);
});

test("the overlays show a flat roulette beside aimed cuts, and the edges that the best tour lacks", async (t) => {
  const page = await open(t, browser, "?view=compare&method=merit");
  await chooseOurs(page, /^Local merit/, 1);
  await untilStatus(page, "ready");
  const overlay = page.getByRole("combobox", { name: "Overlay" });
  await overlay.selectOption("Where it cuts");
  await page.getByTestId("cut-range").nth(1).waitFor();
  const [flat, aimed] = await page
    .getByTestId("cut-range")
    .evaluateAll((all) => all.map(({ dataset }) => dataset.high / dataset.low));
  assert.ok(flat > 1 && flat < 1.05 && aimed > 100, `${flat}, ${aimed}`);
  assert.equal(parameter(page, "overlay"), "cuts");

  await overlay.selectOption("reference");
  assert.ok(Number(await page.getByTestId("differing").first().getAttribute("data-value")) > 90);
});

test("a schedule that can never cool is named before it runs", async (t) => {
  const page = await open(t, browser, "?instance=random-20&cooling=lundy-mees&beta=1e-120");
  await untilStatus(page, "ready");
  assert.match(await page.getByRole("alert").innerText(), /too slow ever to cool/);
});

test("a long exposure is a haze when hot and the tour when frozen, in a link and in words", async (t) => {
  const page = await open(t, browser, "?instance=random-60&alpha=0.9999&at=8000");
  await openTools(page);
  await untilStatus(page, "paused");
  const length = await numberAt(page, "best-length");
  await page.getByRole("combobox", { name: "Overlay" }).selectOption("Long exposure");
  await page.getByTestId("summary").getByText("Long exposure: 0 of 60 edges have set").waitFor({ state: "attached" });
  assert.deepEqual([await numberAt(page, "best-length"), await numberAt(page, "iteration")], [length, 8000]);
  const haze = await inkOn(page);
  assert.equal(parameter(page, "overlay"), "exposure");

  await page.getByText(/ of [\d,]+$/).waitFor();
  await page.getByRole("slider", { name: "Timeline" }).press("End");
  await untilStatus(page, "done");
  assert.ok((await numberAt(page, "set-edges")) > 55);
  assert.ok((await inkOn(page)) < haze / 5);
});
