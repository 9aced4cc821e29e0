import assert from "node:assert/strict";
import { after, before, test } from "node:test";
import { namedInstance, replay } from "../../web/api/main.js";
import { layoutFaults } from "./layout-faults.js";
import {
  button,
  cityPositions,
  launch,
  numberAt,
  open,
  PHONE,
  parameter,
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

function paste(page, text) {
  return page.evaluate((pasted) => {
    const clipboardData = new DataTransfer();
    clipboardData.setData("text/plain", pasted);
    document.body.dispatchEvent(new ClipboardEvent("paste", { clipboardData, bubbles: true }));
  }, text);
}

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
  await page.waitForSelector(`[data-testid=gap]:is([data-reference="${length}"], [data-bound="${length}"])`);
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
  await page.getByRole("button", { name: /smaller/ }).click();
  await button(page, "0 means no road").click();
  await page.getByLabel("Missing roads").waitFor();
  await button(page, "Find a tour").click();
  await untilStatus(page, "done");
  assert.equal(await numberAt(page, "directed"), 118);
  await rowsOf(page).filter({ hasText: "via City 1" }).first().waitFor();
});

test("a tour that needs a forbidden road is not called optimal", async (t) => {
  const page = await open(t, browser);
  await paste(page, "from,to,km\nA,B,3\nB,C,4\nB,D,5");
  await page.getByLabel("Missing roads").selectOption("forbid");
  await page.getByText("never to be used").waitFor();
  await button(page, "Find a tour").click();
  await page.getByTestId("forbidden").filter({ hasText: "No tour was found" }).waitFor();
  assert.equal(await page.getByTestId("gap").count(), 0);
});
