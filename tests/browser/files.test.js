import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { after, test } from "node:test";
import { withMeasure } from "../../web/model/import/measure.js";
import { lengthOf, read, workbook } from "../model/file-support.js";
import { ROOT, readTable } from "../support.js";
import { button, fromMenu, launch, numberAt, open, PHONE, parameter, seriousFindings, untilStatus } from "./support.js";

const browser = await launch();
after(() => browser.close());

const HOSTILE = "<img src=x onerror=alert(1)>";
const TOWNS = [
  ["Ciudad", "Habitantes", "Latitud", "Longitud"],
  ["Lima", 9e6, -12.05, -77.04],
  [HOSTILE, 2e6, -0.22, -78.51],
  ["=1+1", 1e6, -16.5, -68.15],
  ["Cali", 2e6, 3.45, -76.53],
  ["Ica", 3e5, -14.07, -75.73],
];
const CSV = TOWNS.join("\n");
const FINISHED = "?instance=random-12&play=1&speed=max";

const untilRead = (page) => page.waitForSelector('[data-testid=file-preview][aria-busy="false"]');
const dialogText = (page) => page.getByRole("dialog").innerText();

async function pick(page, name, content) {
  await page.getByRole("button", { name: /own cities|propias ciudades/ }).click();
  await page.setInputFiles("input[type=file]", {
    name,
    mimeType: "application/octet-stream",
    buffer: Buffer.from(content),
  });
  await untilRead(page);
}

/** Drops a file on the page, or pastes text into it. */
async function hand(page, how, content) {
  await page.evaluate(
    ([type, text]) => {
      const data = new DataTransfer();
      if (type === "drop") data.items.add(new File([text], "dropped.txt"));
      else data.setData("text/plain", text);
      const [Kind, key] = type === "drop" ? [DragEvent, "dataTransfer"] : [ClipboardEvent, "clipboardData"];
      document.body.dispatchEvent(new Kind(type, { [key]: data, bubbles: true, cancelable: true }));
    },
    [how, content],
  );
  await untilRead(page);
}

async function save(page, name) {
  const [download] = await Promise.all([page.waitForEvent("download"), page.getByRole("button", { name }).click()]);
  return readFileSync(await download.path());
}

async function untilSolved(page, title) {
  await page.locator("header select option:checked", { hasText: title }).waitFor({ state: "attached" });
  await untilStatus(page, "done");
  return numberAt(page, "best-length");
}

test("from a spreadsheet of towns to a tour, and to every export", async (t) => {
  const page = await open(t, browser, "?speed=max");
  await pick(page, "pueblos.xlsx", workbook({ Pueblos: TOWNS }));
  assert.match(await dialogText(page), /5 cities.*Great-circle kilometres.*<img src=x/s);
  assert.equal(await page.getByLabel("Latitude", { exact: true }).inputValue(), "3");
  assert.deepEqual(await seriousFindings(page), []);
  await button(page, "Find a tour").click();
  const length = await untilSolved(page, "pueblos");

  await fromMenu(page, "Export");
  assert.deepEqual(await seriousFindings(page), []);
  const csv = await save(page, "Tour as CSV");
  assert.match(String(csv), /,'=1\+1,/);
  for (const file of [csv, await save(page, "Tour as GeoJSON"), await save(page, "Tour as GPX")]) {
    const { cities, names } = await read(file);
    assert.equal(lengthOf(cities), length);
    assert.deepEqual(
      names.toSorted(),
      TOWNS.slice(1)
        .map(([name]) => name)
        .sort(),
    );
  }
  assert.equal((await read(await save(page, "Cities as TSPLIB"))).metric, "sphere");
  assert.ok(String(await save(page, "Tour as TSPLIB")).includes(`Length = ${length}\n`));
  assert.equal(
    Number(
      String(await save(page, "History as CSV"))
        .trimEnd()
        .split("\n")
        .at(-1)
        .split(",")[2],
    ),
    length,
  );
  assert.equal((await save(page, "Picture as PNG")).readUInt32BE(16), 2400);
  const texts = await page.evaluate(
    (svg) =>
      [...new DOMParser().parseFromString(svg, "image/svg+xml").querySelectorAll("circle > title")].map(
        (title) => title.textContent,
      ),
    String(await save(page, "Picture as SVG")),
  );
  assert.ok(texts.includes(HOSTILE));
  assert.equal(await page.locator("img").count(), 0);
});

test("the preview gives the cities and the kind of distance, for each kind among the cases", async (t) => {
  const page = await open(t, browser);
  const folder = join(ROOT, "tests/cases");
  await page.getByRole("button", { name: /own cities/ }).click();
  const seen = new Set();
  for (const { file, cities } of readTable(join(folder, "expected.tsv"))) {
    const opened = await read(readFileSync(join(folder, file)));
    const { metric, measure } = withMeasure(opened.cities, opened.report);
    const labelled = measure ? `the file calls “${measure.label}”` : "Distances as listed";
    const matrix = file === "table_reply.json" ? "durations in seconds" : labelled;
    const distance = { plane: "Straight-line", sphere: "Great-circle", matrix }[metric];
    if (seen.has(distance)) continue;
    seen.add(distance);
    await page.setInputFiles("input[type=file]", join(folder, file));
    await untilRead(page);
    assert.match(await dialogText(page), new RegExp(`^${cities} cities$.*${distance}`, "ms"), file);
    await page.getByRole("button", { name: /another/i }).click();
  }
  assert.ok(seen.size >= 5, [...seen].join());
});

test("a failed import names its line and leaves the run as it was", async (t) => {
  const page = await open(t, browser, FINISHED);
  const length = await untilSolved(page, "12 cities");
  await hand(page, "drop", `${CSV}\nCusco,1,,`);
  assert.match(await page.getByRole("dialog").getByRole("alert").innerText(), /^Line 7: expected a number/);
  await button(page, "Leave such rows out").click();
  await page.getByText("5 cities", { exact: true }).waitFor();
  await page.keyboard.press("Escape");
  assert.equal(await untilSolved(page, "12 cities"), length);
});

test("a guess can be corrected in the preview", async (t) => {
  const page = await open(t, browser, "?speed=max");
  await hand(page, "paste", "7\t0.0002\t0.00\t2.5\n3\t0.0001\t1.00\t4.5\n9\t0.0004\t0.50\t1.5\n");
  assert.match(await dialogText(page), /ambiguous which of the columns.*On the command line: --x, --y/s);
  await page.getByLabel("x", { exact: true }).selectOption("2");
  await page.getByLabel("y", { exact: true }).selectOption("3");
  await page.getByText("3 cities", { exact: true }).waitFor();
  await page.getByLabel("Coordinates", { exact: true }).selectOption("sphere");
  assert.equal(await page.getByLabel("Latitude", { exact: true }).inputValue(), "2");
  await button(page, "Find a tour").click();
  assert.equal(Math.round(await untilSolved(page, "Pasted cities")), 222);
});

test("an asymmetric matrix may be symmetrized, in Spanish on a phone", async (t) => {
  const page = await open(t, browser, "?speed=max", { ...PHONE, locale: "es-AR" });
  await pick(page, "km.csv", ";a;b;c\na;0;4;7\nb;6;0;3\nc;7;3;0");
  assert.match(await dialogText(page), /costos distintos en cada sentido/);
  await page.getByLabel("Pares desiguales").selectOption("max");
  await page.getByText("por la distancia mayor").waitFor();
  await button(page, "Buscar un recorrido").waitFor();
  assert.ok(await page.getByRole("dialog").evaluate((box) => box.scrollWidth <= box.clientWidth));
  await button(page, "Buscar un recorrido").click();
  assert.equal(await untilSolved(page, "km"), 16);
});

test("a saved tour comes back as an overlay or as the start", async (t) => {
  const page = await open(t, browser, FINISHED);
  const length = await untilSolved(page, "12 cities");
  await fromMenu(page, "Export");
  const [tour, csv] = [await save(page, "Tour as TSPLIB"), await save(page, "Tour as CSV")];
  await hand(page, "drop", String(csv));
  await button(page, "Compare with this tour").click();
  await page.waitForURL(/#tour=/);
  assert.equal(parameter(page, "start"), "random");
  await hand(page, "drop", String(tour));
  await button(page, "Start from this tour").click();
  await untilStatus(page, "ready");
  assert.equal(await numberAt(page, "best-length"), length);
});

test("cities too many for a link travel in a run file", async (t) => {
  const page = await open(t, browser, "?speed=max&iterations=2000");
  await pick(page, "many.txt", Array.from({ length: 5001 }, (_, i) => `${(i * 37) % 1009} ${i}`).join("\n"));
  await button(page, "Find a tour").click();
  const length = await untilSolved(page, "many");
  await fromMenu(page, "Export");
  const file = await save(page, "Run file");

  const other = await open(t, browser);
  await pick(other, "many.run.json", file);
  await button(other, "Open the run").click();
  assert.equal(await untilSolved(other, "many"), length);
});

test("a file dropped where none can be opened does not take the browser off the page", async (t) => {
  for (const link of ["?hide=header", "?view=experiment"]) {
    const page = await open(t, browser, link);
    const leftToBrowser = await page.evaluate(() => {
      const dataTransfer = new DataTransfer();
      dataTransfer.items.add(new File(["1,2"], "towns.csv"));
      return ["dragover", "drop"].filter((type) =>
        document.body.dispatchEvent(new DragEvent(type, { dataTransfer, bubbles: true, cancelable: true })),
      );
    });
    assert.deepEqual(leftToBrowser, [], link);
  }
});

test("a long reading shows a labelled bar that fills, and then the preview", async (t) => {
  const page = await open(t, browser);
  const count = 900;
  const cell = (a, b) => (a !== b && (a + b) % 97 === 0 ? "inf" : Math.abs(a - b));
  const rows = Array.from({ length: count }, (_, a) => Array.from({ length: count }, (_, b) => cell(a, b)));
  await page.evaluate(() => {
    window.bars = [];
    new MutationObserver(() => {
      const bar = document.querySelector("dialog progress[value]");
      if (bar) window.bars.push({ label: bar.ariaLabel, share: bar.value });
    }).observe(document.body, { subtree: true, childList: true, attributes: true });
  });
  await pick(page, "gaps.csv", rows.join("\n"));
  assert.match(await dialogText(page), /^900 cities$/m);
  const bars = await page.evaluate(() => window.bars);
  for (const label of ["Reading the distances", "Finding ways round the missing roads"]) {
    assert.ok(
      bars.some((bar) => bar.label === label && bar.share > 0),
      label,
    );
  }
  assert.equal(await page.locator("dialog progress").count(), 0);
});
