import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { after, test } from "node:test";
import Papa from "papaparse";
import { findTsplibFile } from "../../web/disk/tsplib-files.js";
import { PAPER_INSTANCES } from "../../web/model/cities/catalogue.js";
import { FIGURES } from "../../web/model/experiment/figures/figures.js";
import { STAND_INS } from "../../web/model/experiment/plan.js";
import { PNG_SCALE } from "../../web/model/export/picture.js";
import { VERDICT_TEXT } from "../../web/text/claims.js";
import { SUITE_TEXT } from "../../web/text/experiment.js";
import { needsTsplib, recocido, scratchFolder } from "../support.js";
import { coarseClock } from "./coarse-clock.js";
import {
  button,
  launch,
  numberAt,
  open,
  openTools,
  PHONE,
  pageWithoutTsplib,
  scrollsSideways,
  seriousFindings,
  untilStatus,
} from "./support.js";

const browser = await launch();
after(() => browser.close());

const SMALL = "?view=experiment&instances=random-12,argentina,clusters-40&runs=6&seed=3";
const RUN = "Run the experiment";
const STOPS = "name,x,y\na,0,0\nb,4,1\nc,9,0\nd,8,7\ne,3,9\nf,1,5\ng,5,4\n";

async function finished(t, link, options) {
  const page = await open(t, browser, `${link}&play=1`, options);
  await untilStatus(page, "done");
  return page;
}

async function saved(page, control) {
  const [download] = await Promise.all([page.waitForEvent("download"), control.click()]);
  return readFileSync(await download.path());
}

const savedJson = async (page) => JSON.parse(await saved(page, button(page, "Runs as JSON")));
const figure = (page, name) => page.locator(`[data-figure="${name}"]`);
const openDrawer = (page, words) => page.locator("summary", { hasText: words }).click();
const instancesOf = (page) => page.locator("[scope=rowgroup] b").allTextContents();
const withoutTimes = (runs) => runs.map(({ seconds, link, ...run }) => run);

async function drop(page, files) {
  await page.evaluate((files) => {
    const dataTransfer = new DataTransfer();
    for (const [name, text] of Object.entries(files)) dataTransfer.items.add(new File([text], name));
    document.body.dispatchEvent(new DragEvent("drop", { dataTransfer, bubbles: true, cancelable: true }));
  }, files);
}

test(
  "one click repeats the paper's protocol, whatever Watch was set to",
  needsTsplib(...PAPER_INSTANCES),
  async (t) => {
    const page = await open(t, browser, "?method=merit&alpha=0.5&patience=10&passes=1");
    await button(page, "The paper").click();
    await untilStatus(page, "ready");
    assert.deepEqual(await page.locator("main").getByRole("button").allTextContents(), [RUN]);
    await button(page, RUN).click();
    await page.locator('body[data-status="running"] [data-headline]', { hasText: "so far" }).first().waitFor();
    await untilStatus(page, "done");
    assert.match(
      await page.getByTestId("answer").textContent(),
      /^As printed, the method does not beat.*at least as well/,
    );
    await openDrawer(page, "figures");
    await figure(page, "hot-start").locator("svg").waitFor();
    assert.deepEqual(await instancesOf(page), PAPER_INSTANCES);
    for (const name of FIGURES) assert.ok((await figure(page, name).locator("svg path").count()) > 10, name);
    assert.match(await figure(page, "hot-start").textContent(), /eil51 from T\s=\s1,000.*T₀ = 27\.\d+3,\d{3} wasted/);
    const { runs, claims } = await savedJson(page);
    assert.equal(runs.length, 550);
    assert.ok(runs.every(({ link }) => link.includes("alpha=0.999&") && link.includes("patience=10000&")));
    assert.deepEqual(
      (await page.locator("[data-claim] [data-verdict]").allTextContents()).map((text) => text.slice(2)),
      claims.flatMap(({ findings }) => findings.map(({ verdict }) => VERDICT_TEXT[verdict].en)),
    );
  },
);

test("the page's exports hold the command's runs, and figures that stand alone", async (t) => {
  const page = await finished(t, SMALL);
  const { link, runs } = await savedJson(page);
  assert.deepEqual(withoutTimes(runs), withoutTimes(JSON.parse(recocido(["experiment", link, "--json"]).stdout).runs));
  const csv = Papa.parse(`${await saved(page, button(page, "Runs as CSV"))}`, { header: true, skipEmptyLines: true });
  assert.deepEqual(
    csv.data.map((row) => row.link),
    runs.map((run) => run.link),
  );

  await openDrawer(page, "figures");
  const svg = `${await saved(page, button(page, "Save “Mean error” as SVG"))}`;
  const words = await page.evaluate(
    (text) => new DOMParser().parseFromString(text, "image/svg+xml").documentElement.textContent,
    svg,
  );
  assert.match(words, /^Mean error.*Uniform guide.*above the optimum.*Cities, n/s);
  assert.doesNotMatch(svg, /var\(/);
  const png = await saved(page, button(page, "Save “Every run” as PNG"));
  assert.deepEqual([png.toString("latin1", 1, 4), png.readUInt32BE(16)], ["PNG", 932 * PNG_SCALE]);
  assert.ok(png.length > 40_000);
});

test("one click adds the contenders for our claims, and their verdicts are the export's", async (t) => {
  const page = await finished(t, "?view=experiment&instances=random-12,random-50&runs=5&contenders=reversal");
  const verdicts = page.locator("[data-claim=heat], [data-claim=local]").locator("[data-verdict]");
  assert.equal(await verdicts.count(), 0);
  await openDrawer(page, "Every claim");
  await button(page, "Add their contenders and run").click();
  await verdicts.first().waitFor();
  const { claims, table } = await savedJson(page);
  const findings = claims.filter(({ source }) => source === "ours").flatMap((claim) => claim.findings);
  assert.deepEqual(
    (await verdicts.allTextContents()).map((text) => text.slice(2)),
    findings.map(({ verdict }) => VERDICT_TEXT[verdict].en),
  );
  assert.deepEqual(
    findings.map(({ interval }) => interval.count),
    [5, 5, 5, 5],
  );
  assert.equal(await page.locator("[scope=row]").count(), table.length);
  assert.doesNotMatch(await page.locator("table").textContent(), /–/);
});

test("a dot opens its run in Watch, by keyboard or by mouse, and the results are there on return", async (t) => {
  const page = await finished(t, SMALL);
  const { runs } = await savedJson(page);
  const table = await page.locator("table").textContent();
  await openDrawer(page, "figures");
  const dot = figure(page, "runs").getByRole("link");
  const pointAtWorstBudgetRun = async () => {
    await dot.focus();
    for (const key of ["ArrowUp", "End"]) await page.keyboard.press(key);
  };
  const [worst] = runs.slice(-6).sort((a, b) => b.length - a.length);

  await pointAtWorstBudgetRun();
  assert.match(
    await figure(page, "runs").getByTestId("readout").textContent(),
    new RegExp(`^clusters-40.*Seed ${worst.seed}:`),
  );
  const box = await dot.boundingBox();
  await page.keyboard.press("Enter");
  await openTools(page);
  await page.getByRole("combobox", { name: "Speed" }).selectOption("max");
  await untilStatus(page, "done");
  assert.deepEqual(
    [await numberAt(page, "best-length"), await numberAt(page, "iteration")],
    [worst.length, worst.iterations],
  );

  await page.goBack();
  await page.waitForFunction(() => scrollY > 0);
  assert.equal(await page.locator("table").textContent(), table);
  await page.mouse.click(box.x + box.width / 2, box.y + box.height / 2, { delay: 30 });
  await page.waitForURL(new RegExp(`instance=clusters-40.*seed=${worst.seed}&.*budget=${worst.iterations}&`));
  await button(page, "The paper").click();
  await page.waitForURL(/seed=3&.*runs=6&/);
  assert.equal(await page.locator("table").textContent(), table);
});

test("too many runs and no instances are refused, and Cancel keeps what has finished", async (t) => {
  const page = await open(t, browser, "?view=experiment&instances=random-150");
  const runs = page.getByLabel("Runs (up to 1,000)");
  await openDrawer(page, "Choose");
  await runs.fill("1001");
  await button(page, RUN).click();
  assert.match(await page.getByRole("alert").textContent(), /from 1 to 1000, not "1001"/);
  assert.equal(await page.getAttribute("body", "data-status"), "ready");
  await runs.fill("1000");

  await button(page, "Untick all").click();
  await button(page, RUN).click();
  assert.match(await page.getByRole("alert").textContent(), /1 to 40 instances, not 0/);
  await page.getByRole("checkbox", { name: "Europe, 100 cities" }).check();
  await page.getByRole("checkbox", { name: "Uniform guide" }).uncheck();
  await button(page, RUN).click();
  await page.waitForFunction(() => document.querySelector("progress")?.value > 0);
  // Verdicts need the first seed, which waits in one worker's queue behind the search for the reference.
  await page.getByText(SUITE_TEXT.finding.en).waitFor({ state: "detached" });
  const enough = 40 + (await page.locator("progress").evaluate((bar) => bar.value));
  await page.waitForFunction((count) => document.querySelector("progress").value >= count, enough);
  await button(page, "Cancel").click();
  await untilStatus(page, "paused");
  const { complete, runs: kept } = await savedJson(page);
  await page.getByText(`Stopped after ${kept.length} of 4,000 runs.`).waitFor();
  assert.deepEqual([complete, await instancesOf(page)], [false, ["europe"]]);
  await openDrawer(page, "Every claim");
  await page.getByText("Needs “Uniform guide”.").waitFor();
});

test("a clock of 1 ms, or of 16.67, still gives every run a time below its tick", async (t) => {
  for (const tick of [1, 16.67]) {
    const before = coarseClock(tick);
    const page = await finished(t, "?view=experiment&instances=random-8&contenders=reversal&runs=10", { before });
    const reading = await page.workers()[0].evaluate(() => performance.now());
    assert.equal(reading, tick * Math.round(reading / tick));
    const times = (await savedJson(page)).runs.map((run) => 1000 * run.seconds);
    assert.ok(times.every((time) => time > 0));
    assert.ok(Math.min(...times) < tick);
  }
});

test("without TSPLIB it says so, runs the built-in suite, and takes dropped files", async (t) => {
  const page = await finished(t, `${pageWithoutTsplib(scratchFolder(t))}?view=experiment&runs=1&contenders=reversal`);
  assert.match(await page.locator("main").innerText(), /ours standing in for the paper's/);
  assert.doesNotMatch(await page.locator("main").innerText(), /npm/);
  for (const words of ["figures", "numbers"]) await openDrawer(page, words);
  await figure(page, "error").locator("svg").waitFor();
  assert.match(
    await page.getByText("lacks TSPLIB").textContent(),
    /not the paper's instances.*lacks TSPLIB's gr17, .*drop them here.*npm run tsplib/,
  );
  assert.deepEqual(await instancesOf(page), STAND_INS);
  assert.match(await figure(page, "error").textContent(), /above the optimum\)/);
  assert.equal(await page.getByRole("columnheader", { name: "Optimal" }).count(), 1);
  assert.match(await page.locator("tbody").last().textContent(), /200 cities, optimum \d/);
  await page.getByText("the verdicts do not repeat its experiment").waitFor();

  await drop(page, { "<b>stops.csv": STOPS, "empty.csv": "", "more.csv": `${STOPS}h,2,2\n` });
  await page.getByText("Added to the experiment: <b>stops and more.").waitFor();
  assert.match(await page.getByRole("alert").textContent(), /Could not add empty\.csv: .*empty/);
  await page.getByText("a shared experiment leaves out more").waitFor();
  await button(page, RUN).click();
  await untilStatus(page, "done");
  assert.deepEqual(await instancesOf(page), ["<b>stops", "more", ...STAND_INS]);

  await t.test("a TSPLIB file takes its stand-in's place, whatever it is called", needsTsplib("eil51"), async () => {
    await drop(page, { "other.tsp": readFileSync(findTsplibFile("eil51.tsp"), "utf8").replace("eil51", "other") });
    await page.getByText("Added to the experiment: eil51.").waitFor();
    await button(page, RUN).click();
    await untilStatus(page, "done");
    assert.deepEqual((await instancesOf(page)).slice(2), STAND_INS.with(5, "eil51"));
    await page.getByText("51 cities, optimum 426").waitFor();
    assert.match(await figure(page, "hot-start").textContent(), /eil51 from T\s=\s1,000/);
  });
});

test("it has no serious axe finding and no sideways scroll, and a finger opens a dot in two taps", async (t) => {
  const desktop = await finished(t, `${SMALL}&hide=header`);
  const phone = await finished(t, `${SMALL}&hide=header&lang=es`, { ...PHONE, colorScheme: "dark" });
  assert.ok(await phone.evaluate(() => document.documentElement.scrollHeight < 2000));
  for (const page of [desktop, phone]) {
    for (const summary of await page.locator("summary").all()) await summary.click();
    assert.deepEqual(await seriousFindings(page), []);
    assert.equal(await scrollsSideways(page), false);
  }
  const dot = figure(phone, "runs").getByRole("link");
  await dot.scrollIntoViewIfNeeded();
  const { x, y, width, height } = await dot.boundingBox();
  await phone.touchscreen.tap(x + width / 2, y + height / 2);
  assert.match(await figure(phone, "runs").getByTestId("readout").textContent(), /random-12.*Semilla/);
  await dot.tap();
  await phone.waitForURL(/instance=random-12.*lang=es/);
});
