import assert from "node:assert/strict";
import { after, before, test } from "node:test";
import { namedInstance, replay } from "../../web/api/main.js";
import { layoutFaults } from "./layout-faults.js";
import {
  bestTourOf,
  button,
  cityPositions,
  goWithoutLoading,
  launch,
  numberAt,
  open,
  openTools,
  PHONE,
  parameter,
  paste,
  seriousFindings,
  untilStatus,
} from "./support.js";

let browser;
before(async () => {
  browser = await launch();
});
after(() => browser.close());

const { names, coordinates } = namedInstance("europe").cities;
const TOWNS = [
  "Town\tLatitude\tLongitude",
  ...names.slice(0, 20).map((name, i) => [name, coordinates[2 * i + 1], coordinates[2 * i]].join("\t")),
].join("\n");

const rowsOf = (page) => page.getByTestId("stops").getByRole("listitem");

test("twenty pasted towns become an open route that is copied, and printed on one page", async (t) => {
  const page = await open(t, browser, "", { permissions: ["clipboard-read", "clipboard-write"] });
  assert.equal(await button(page, "Stops").count(), 0);
  await paste(page, TOWNS);
  await button(page, "Find a tour").click();
  await untilStatus(page, "done");
  await rowsOf(page).nth(20).waitFor();

  await rowsOf(page).filter({ hasText: names[4] }).hover();
  assert.equal(await page.getByTestId("pointed-stop").textContent(), names[4]);
  await rowsOf(page).filter({ hasText: names[4] }).click();
  await page.getByTestId("stops").getByRole("button", { name: "Start here" }).click();
  await rowsOf(page).first().filter({ hasText: names[4] }).waitFor();
  await page.mouse.click(...(await cityPositions(page, 2))[1]);
  await page.getByTestId("picked-stop").getByRole("button", { name: "Finish here" }).click();
  await page.getByTestId("mark-last").waitFor();
  await untilStatus(page, "done");
  await page.waitForURL(/last=2/);
  assert.deepEqual(
    ["route", "first", "last"].map((key) => parameter(page, key)),
    ["open", "5", "2"],
  );
  const { length, tour } = replay(page.url());
  assert.equal(await numberAt(page, "best-length"), length);
  await page.waitForSelector(`[data-testid=gap] [data-testid=proved-length][data-value="${length}"]`);
  await rowsOf(page)
    .last()
    .filter({ hasText: length.toLocaleString("en", { minimumFractionDigits: 1, maximumFractionDigits: 1 }) })
    .waitFor();
  assert.match(await page.getByTestId("caption").textContent(), new RegExp(`^From ${names[4]} to ${names[1]}: `));
  assert.deepEqual(await seriousFindings(page), []);

  await button(page, "Copy").click();
  await button(page, "Copied").waitFor();
  const copied = (await page.evaluate(() => navigator.clipboard.readText())).trim().split("\n");
  assert.deepEqual(
    copied.slice(1).map((line) => line.split("\t")[1]),
    tour.map((city) => names[city - 1]),
  );
  assert.equal((await page.pdf()).toString("latin1").match(/\/Type \/Page\b/g).length, 1);
  await page.evaluate(() => dispatchEvent(new Event("beforeprint")));
  await page.emulateMedia({ media: "print" });
  assert.match(await page.locator("body").innerText(), new RegExp(`^From ${names[4]} to ${names[1]}: `));
  assert.equal(await page.getByRole("main").isVisible(), false);
});

test("the method and the list that Find a tour chose do not outlast the file", async (t) => {
  const page = await open(t, browser, "?method=merit");
  for (const rows of [TOWNS, "0,0\n0,5\n4,5\n9,1"]) {
    await paste(page, rows);
    await button(page, "Find a tour").click();
    await untilStatus(page, "done");
  }
  await page.getByRole("combobox", { name: "Cities" }).selectOption("europe");
  await page.waitForURL(/europe/);
  assert.deepEqual([parameter(page, "method"), parameter(page, "tuning") ?? "1"], ["merit", "1"]);
  assert.equal(await page.getByTestId("stops").count(), 0);
});

test("on a phone, the preview and the list cut no label, and a picked stop is not hidden by its own buttons", async (t) => {
  const page = await open(t, browser, "", PHONE);
  await paste(page, TOWNS);
  await button(page, "Find a tour").waitFor();
  assert.deepEqual(await page.evaluate(layoutFaults), []);
  await button(page, "Find a tour").click();
  await untilStatus(page, "done");
  for (const name of ["Madrid", "Stockholm"]) {
    await rowsOf(page).filter({ hasText: name }).getByRole("button").first().click();
    const buttons = page.getByTestId("picked-stop").filter({ hasText: name });
    const { y, height } = await buttons.boundingBox();
    const city = await buttons.locator("xpath=preceding-sibling::*[1]").boundingBox();
    assert.ok(city.y + city.height <= y || city.y >= y + height, name);
  }
});

test("a long list holds only the rows in sight, and a bad end is refused without losing the cities", async (t) => {
  const page = await open(t, browser, "?instance=random-30000&route=open&first=30001&last=7");
  assert.match(await page.getByRole("alert").textContent(), /the first stop is city 30001/);
  await button(page, "Stops").click();
  await rowsOf(page).first().waitFor();
  await page.getByTestId("stops").evaluate((list) => list.scrollTo(0, list.scrollHeight));
  await page.locator('[aria-posinset="30000"]').waitFor();
  assert.ok((await rowsOf(page).count()) < 100);
  assert.deepEqual(await page.evaluate(layoutFaults), []);
});

test("the page offers to read zeros as missing roads, and tells of detours and directions", async (t) => {
  const page = await open(t, browser);
  await paste(page, "0 11 12 13 0\n11 0 0 0 0\n12 0 0 0 0\n13 0 0 0 20\n0 0 0 26 0");
  await page.getByLabel("Unequal pairs").selectOption("min");
  await button(page, "0 means no road").click();
  await page.getByLabel("Missing roads").waitFor();
  await button(page, "Find a tour").click();
  await untilStatus(page, "done");
  assert.equal(await numberAt(page, "directed"), 118);
  await rowsOf(page).filter({ hasText: "via City 1" }).first().waitFor();
});

test("a tour that needs a forbidden road is not called optimal, and the page proves that there is no other", async (t) => {
  const page = await open(t, browser);
  await paste(page, "from,to,km\nA,B,3\nB,C,4\nB,D,5");
  await page.getByLabel("Missing roads").selectOption("forbid");
  await page.getByText("never to be used").waitFor();
  await button(page, "Find a tour").click();
  await page.getByTestId("forbidden").filter({ hasText: "No tour was found" }).waitFor();
  await page.getByText("Proved: no route avoids the missing roads").waitFor();
  assert.equal(await page.getByTestId("gap").count(), 0);
});

async function findTourOnMeans(page, text) {
  await paste(page, text);
  await page.getByLabel("Unequal pairs").selectOption("mean");
  await page.getByText("replaced by their mean").waitFor();
  await button(page, "Find a tour").click();
  await untilStatus(page, "done");
}

test("on symmetrized costs, a bound or a proof is about the costs as given, and exports run the way shown", async (t) => {
  const page = await open(t, browser);
  const gap = page.getByTestId("gap");
  await findTourOnMeans(page, "0,5,30,5\n5,0,5,1\n1,5,0,5\n5,30,5,0");
  await gap.filter({ hasText: "on the one-way costs, 66.7% above the optimum, 12" }).waitFor();
  assert.deepEqual([await numberAt(page, "directed"), /Proved/.test(await gap.textContent())], [20, false]);
  assert.deepEqual(await page.evaluate(layoutFaults), []);
  await findTourOnMeans(page, ",A,B,C,D\nA,0,9,9,1\nB,1,0,9,9\nC,9,1,0,9\nD,9,9,1,0");
  await gap.filter({ hasText: "Proved optimal on the one-way costs" }).waitFor();
  assert.deepEqual(await bestTourOf(page), [1, 4, 3, 2]);
});

test("the ends of a route and the edits of its cities work together", async (t) => {
  const page = await open(t, browser, "?instance=random-10&events=50:add:5:5&at=100");
  await openTools(page);
  const isQuiet = async () => assert.deepEqual(await page.getByRole("alert").allTextContents(), []);
  await button(page, "Stops").click();
  await page.getByTestId("route-first").selectOption("11");
  await rowsOf(page).first().filter({ hasText: "City 11" }).waitFor();
  assert.deepEqual(
    ["first", "at", "events"].map((key) => parameter(page, key)),
    ["11", "100", "50:add:5:5"],
  );
  await isQuiet();

  // Before the city is added the list begins elsewhere, and an intervention there takes the city and the end away.
  await goWithoutLoading(page, "?instance=random-10&events=50:add:5:5&at=20&first=11");
  await rowsOf(page)
    .first()
    .filter({ hasText: /City 1(?!1)/ })
    .waitFor();
  await page.getByRole("application").press("q");
  await page.waitForURL(/quench/);
  await untilStatus(page, "paused");
  assert.equal(page.url().includes("first"), false);
  await isQuiet();

  await goWithoutLoading(page, "?instance=random-10&events=0:add:5:5&route=open&first=2&last=11");
  await rowsOf(page).last().filter({ hasText: "City 11" }).waitFor();
  await page.getByRole("application").press("z");
  await rowsOf(page).nth(10).waitFor({ state: "detached" });
  assert.deepEqual(
    ["route", "first", "last"].map((key) => parameter(page, key)),
    ["open", "2", "any"],
  );
  await isQuiet();

  await goWithoutLoading(page, "?instance=random-8&first=8&landscape=valleys&drop=annealed&events=0:remove:2");
  await page
    .getByText(/of 100/)
    .first()
    .waitFor();
  await isQuiet();
});

test("pasted towns reach their list of stops from a scene or a proof, and outlast a visit to the path", async (t) => {
  const page = await open(t, browser, "?instance=random-12&proof=1");
  const settingsOf = (...keys) => keys.map((key) => parameter(page, key));
  for (const from of ["?instance=random-12&proof=1", "?scene=rule", "?scene=valleys", "?scene=formula"]) {
    await goWithoutLoading(page, from);
    await paste(page, TOWNS);
    await button(page, "Find a tour").click();
    await rowsOf(page).nth(20).waitFor();
    await page.waitForURL(/instance=own/);
    assert.doesNotMatch(page.url(), /scene=|proof=|landscape=|view=/, from);
    assert.deepEqual(settingsOf("t0", "iterations", "budget"), ["auto", "auto", "off"], from);
  }
  await button(page, "Learn").click();
  await page.getByRole("link", { name: /Open this in/ }).click();
  await page.getByRole("combobox", { name: "Cities" }).selectOption("own");
  await page.waitForURL(/instance=own/);
});
