import assert from "node:assert/strict";
import { after, before, test } from "node:test";
import { namedInstance, startRun } from "../../web/api/main.js";
import { bruteForce, lengthOn, seeded } from "../model/route-support.js";
import { layoutFaults } from "./layout-faults.js";
import { bestTourOf, button, goWithoutLoading, launch, numberAt, open, paste, untilStatus } from "./support.js";

let browser;
before(async () => {
  browser = await launch();
});
after(() => browser.close());

/** Eight stops round a ring, as OSRM's table service would time them. Driving against the ring takes twice as long. */
function tableReply() {
  const below = seeded(4);
  const places = [3, 0, 5, 1, 7, 2, 6, 4];
  const sources = places.map((place) => ({
    name: `Street ${"ABCDEFGH"[place]}`,
    location: [13.4 + Math.cos((place * Math.PI) / 4) / 20, 52.5 + Math.sin((place * Math.PI) / 4) / 20],
  }));
  const time = (ahead) => (ahead === 0 ? 0 : 100 * Math.min(ahead, 2 * (8 - ahead)) + below(20) / 2);
  const durations = places.map((from) => places.map((to) => time((to - from + 8) % 8)));
  return { code: "Ok", durations, sources, destinations: sources };
}

test("a pasted OSRM reply goes to a printed, directed route with no question asked", async (t) => {
  const reply = tableReply();
  const page = await open(t, browser);
  await paste(page, JSON.stringify(reply));
  const preview = page.getByTestId("file-preview");
  await preview.getByText("one-way costs").waitFor();
  await preview.getByText("durations in seconds").waitFor();
  assert.equal(await preview.locator("[role=alert], .warning").count(), 0);
  await button(page, "Find a tour").click();
  await untilStatus(page, "done");

  const [cheapest, tour] = [bruteForce(reply.durations), await bestTourOf(page)];
  assert.deepEqual(
    [await numberAt(page, "best-length"), await numberAt(page, "directed"), lengthOn(reply.durations, tour)],
    Array(3).fill(cheapest),
  );
  assert.equal(await page.getByTestId("distances").innerText(), "seconds of travel");
  await page.waitForURL(/\?v=3&/);
  assert.deepEqual(await page.evaluate(layoutFaults), []);

  await page.getByTestId("stops").getByRole("listitem").nth(8).waitFor();
  await page.evaluate(() => dispatchEvent(new Event("beforeprint")));
  await page.emulateMedia({ media: "print" });
  const printed = await page.locator("td:nth-child(2):visible").allTextContents();
  assert.equal(printed.map((name) => name.trim().at(-1)).join(""), "DEFGHABCD");
  assert.match(
    await page.locator("body").innerText(),
    /\d\ss \(14\smin\)\n.*in seconds\. One-way costs: follow the arrows/s,
  );
  const paths = await page
    .locator("svg svg path:visible")
    .evaluateAll((all) => all.map((path) => path.getAttribute("d")));
  assert.deepEqual(
    paths.map((path) => path.split("M").length - 1),
    [1 + 8],
    "the route, and an arrowhead on each leg",
  );
});

test("the preview asks whether edges are one-way, a step shows what turning costs, and the landscape declines", async (t) => {
  const page = await open(t, browser);
  await paste(page, "from,to,km\nA,B,1\nB,C,2\nC,D,3\nD,A,4");
  await page.getByLabel("Each row is one way only").check();
  await page.getByTestId("file-preview").getByText("one-way costs").waitFor();
  await page.keyboard.press("Escape");

  const run = startRun(namedInstance("oneway-30"));
  while (!run.step().stop && run.lastStep.move.turning === 0);
  await goWithoutLoading(page, `?v=3&instance=oneway-30&inspect=step&at=${run.state.iteration}`);
  assert.equal(await numberAt(page, "turning"), run.lastStep.move.turning);
  assert.doesNotMatch(await page.getByTestId("formula").first().textContent(), /≈/);

  await goWithoutLoading(page, "?v=3&instance=oneway-8&landscape=valleys");
  await page.getByTestId("landscape-offer").getByText("cannot show one-way costs").waitFor();
});
