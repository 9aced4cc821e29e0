import assert from "node:assert/strict";
import { after, test } from "node:test";
import { recocidoJson } from "../support.js";
import { layoutFaults } from "./layout-faults.js";
import { button, goWithoutLoading, launch, numberAt, open, openTools, paste } from "./support.js";

const browser = await launch();
after(() => browser.close());

test("above 200 cities, Prove starts a proof that can be stopped, and that leaves the run alone", async (t) => {
  const page = await open(t, browser, "?instance=random-1000&at=500");
  assert.equal(await button(page, "Prove").count(), 0);
  await openTools(page);
  const before = [await numberAt(page, "current-length"), page.url()];
  await button(page, "Prove").click();
  await button(page, "Stop the proof").click();
  await button(page, "Prove").waitFor();
  assert.deepEqual([await numberAt(page, "current-length"), page.url()], before);
  assert.deepEqual(await page.evaluate(layoutFaults), []);

  await goWithoutLoading(page, "?instance=circle-201&route=open");
  await page.getByText(/above the shortest known lower bound/).waitFor();
  await button(page, "Prove").click();
  assert.equal(await numberAt(page, "proved-length"), recocidoJson("prove", "circle-201", "--route", "open")[0].length);
  await page.getByTestId("length-chart").getByText("Above the optimum").waitFor();
  assert.equal(await button(page, "Prove").count(), 0);

  // A tour to compare with leaves the cities as they are, and so their proof too.
  await paste(page, `TOUR_SECTION\n${Array.from({ length: 201 }, (_, i) => i + 1).join("\n")}\n-1`);
  await page.getByRole("button", { name: /^Compare/ }).click();
  await page
    .getByTestId("legend")
    .getByText(/your tour/i)
    .waitFor();
  assert.equal(await page.getByTestId("proved-length").count(), 1);
});
