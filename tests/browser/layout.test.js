import assert from "node:assert/strict";
import { after, test } from "node:test";
import { layoutFaults } from "./layout-faults.js";
import { DESKTOP, launch, open, PHONE, scrollsSideways, untilStatus } from "./support.js";

const browser = await launch();
after(() => browser.close());

const END = "speed=max&play=1";

/** A link, the status that it comes to, and a button that opens a dialog there. */
const SCENES = [
  ["instance=south-america&method=local-merit", "ready"],
  ["instance=argentina&method=merit&at=500", "paused", "button:has(.icon-more)"],
  [`instance=random-12&method=swap&${END}`, "done", "button:has(.icon-settings)"],
  ["view=compare&instance=argentina&method=swap&b.method=local-merit&at=50", "paused", "button:has(.icon-export)"],
  [`view=compare&instance=argentina&${END}`, "done", "button:has(.icon-share)"],
  ["instance=argentina&overlay=exposure&at=500", "paused"],
  ["view=learn&lesson=2", "ready"],
  [`view=learn&lesson=3&${END}`, "done"],
  [`view=learn&lesson=12&${END}`, "done"],
  ["landscape=valleys&instance=random-6&method=swap", "ready"],
  ["view=experiment", "ready"],
];

/** As Back would, which is far cheaper than loading the page again. */
async function visit(page, link, status) {
  await page.evaluate((query) => {
    history.pushState(null, "", `?${query}`);
    dispatchEvent(new PopStateEvent("popstate"));
  }, link);
  await untilStatus(page, status);
}

const sizeOf = (page, testId) => page.getByTestId(testId).first().boundingBox();

for (const [screen, options, projector] of [
  ["a projector", DESKTOP, 1],
  ["a phone", PHONE, 0],
]) {
  test(`no label is cut, covered or small enough to zoom, on ${screen}, in either language`, async (t) => {
    const page = await open(t, browser, "", { ...options, reducedMotion: "reduce" });
    const found = [];
    const look = async (place) => {
      found.push(...(await page.evaluate(layoutFaults)).map((fault) => `${place}: ${fault}`));
      if (await scrollsSideways(page)) found.push(`${place}: scrolls sideways`);
    };
    for (const lang of ["en", "es"]) {
      for (const [link, status, opener] of SCENES) {
        await visit(page, `${link}&lang=${lang}&projector=${projector}`, status);
        await look(`${link} in ${lang}`);
        const hidden = await page.evaluate(() => {
          const panel = document.querySelector("[data-testid=panel]");
          return panel ? panel.scrollHeight - panel.clientHeight : 0;
        });
        if (hidden > 1) found.push(`${link} in ${lang}: the panel scrolls by ${hidden} px`);
        if (!opener) continue;
        await page.locator(opener).first().dispatchEvent("click");
        await page.locator("dialog[open] :is(h3, textarea, b)").first().waitFor();
        await look(`the dialog of ${opener} in ${lang}`);
        await page.keyboard.press("Escape");
      }
    }
    assert.deepEqual(found, []);

    await visit(page, `view=compare&instance=argentina&lang=es&projector=${projector}`, "ready");
    const { width, height } = await sizeOf(page, "stage");
    assert.ok(width > 360 && height > (projector ? 420 : 260), `Compare's maps are ${width}×${height}`);
    assert.match(await page.getByTestId("legend").first().innerText(), /actual/);
    await visit(page, `view=learn&lesson=2&at=100&lang=es&projector=${projector}`, "paused");
    assert.ok((await sizeOf(page, "length-chart")).height > (projector ? 250 : 140));
  });
}

test("the check sees each kind of fault", async (t) => {
  const page = await browser.newPage(PHONE);
  t.after(() => page.close());
  await page.setContent(`<p style="width: 2em; overflow: hidden">Clipped</p><button style="width: 2em">Spilling</button>
    <p style="margin: 0">Under</p><p style="margin-top: -1.2em">Over</p>
    <select style="width: 2em; font-size: 15px"><option>Choice</option></select>`);
  assert.deepEqual(await page.evaluate(layoutFaults), [
    "cut: Clipped",
    "cut: Spilling",
    "overlaps: Over / Under",
    "under 16 px: Choice",
    "cut: Choice",
  ]);
});
