import assert from "node:assert/strict";
import { after, test } from "node:test";
import { recocidoJson } from "../support.js";
import { button, inkOn, launch, numberAt, open, openTools, untilStatus } from "./support.js";

const browser = await launch();
after(() => browser.close());

test("200 restarts and changes of instance leave memory flat", async (t) => {
  const page = await open(t, browser, "?method=merit", { viewport: { width: 640, height: 400 } });
  await openTools(page);
  const session = await page.context().newCDPSession(page);
  const churn = (count) =>
    page.evaluate(async (rounds) => {
      const picker = document.querySelector("header select");
      const names = ["random-200", "clusters-150", "argentina", "grid-100", "random-1000"];
      const settled = () =>
        new Promise((resolve) => {
          const check = () => (document.body.dataset.status === "running" ? setTimeout(check) : resolve());
          check();
        });
      for (let round = 0; round < rounds; round++) {
        if (round % 2 === 0) {
          picker.value = names[round % names.length];
          picker.dispatchEvent(new Event("change"));
        } else {
          for (const label of ["Step", "Restart"]) document.querySelector(`[aria-label=${label}]`).click();
        }
        await settled();
      }
    }, count);
  const measure = async () => {
    await session.send("HeapProfiler.collectGarbage");
    const { usedSize } = await session.send("Runtime.getHeapUsage");
    const { nodes } = await session.send("Memory.getDOMCounters");
    return { heap: usedSize, nodes, engine: Number(await page.locator("body").getAttribute("data-memory")) };
  };
  await churn(50);
  const before = await measure();
  await churn(200);
  const afterwards = await measure();
  assert.equal(afterwards.engine, before.engine);
  assert.ok(afterwards.heap < before.heap + 0.6e6, `${before.heap} to ${afterwards.heap} bytes`);
  assert.ok(afterwards.nodes < before.nodes + 40, `${before.nodes} to ${afterwards.nodes} nodes`);
  assert.ok(page.workers().length <= 2);
});

test("after hammering the controls and resizing, the page shows exactly the run in its address", async (t) => {
  const page = await open(t, browser, "?instance=random-200&play=1&speed=10000");
  await openTools(page);
  for (let round = 0; round < 2; round++) {
    await page.evaluate(async (start) => {
      let state = start;
      const below = (count) => {
        state = (state * 48271) % 2147483647;
        return state % count;
      };
      const keys = [..."123123qhaud. ,r "];
      for (let i = 0; i < 120; i++) {
        const picker = document.querySelector("header select");
        if (i < 80 && below(15) === 0) {
          picker.value = ["europe", "random-50", "clusters-150"][below(3)];
          picker.dispatchEvent(new Event("change"));
        }
        document.body.dispatchEvent(new KeyboardEvent("keydown", { key: keys[below(keys.length)], bubbles: true }));
        if (below(3) === 0) await new Promise((resolve) => setTimeout(resolve, below(25)));
      }
    }, 12345 + round);
    await page.setViewportSize({ width: 900 + 100 * round, height: 600 });
    await page.getByRole("combobox", { name: "Speed" }).selectOption("max");
    await page.evaluate(() => document.querySelector("[aria-label=Play]")?.click());
    await untilStatus(page, "done");
    await page.waitForURL(new RegExp(`&at=${await numberAt(page, "iteration")}&speed=max`));
    const [run] = recocidoJson("replay", page.url());
    assert.deepEqual(
      [await numberAt(page, "best-length"), await numberAt(page, "iteration")],
      [run.length, run.iterations],
    );
    assert.ok((await inkOn(page)) > 2000);
    await page.getByRole("combobox", { name: "Speed" }).selectOption("10000");
  }
});

test("a hidden tab, which gets no animation frames, still finishes its run", async (t) => {
  const before = () => {
    window.requestAnimationFrame = () => 1;
    Object.defineProperty(document, "hidden", { value: true });
  };
  const page = await open(t, browser, "?instance=argentina&play=1&speed=20000", { before });
  await untilStatus(page, "done");
  assert.equal(await numberAt(page, "best-length"), recocidoJson("solve", "argentina")[0].length);
});

test("running out of memory gives a message, and the last run comes back", async (t) => {
  const page = await open(t, browser, "?instance=argentina&at=50");
  await openTools(page);
  await untilStatus(page, "paused");
  const length = await numberAt(page, "best-length");
  await page.workers()[0].evaluate(() => {
    WebAssembly.Memory.prototype.grow = () => {
      throw new RangeError("no more");
    };
  });
  await page.evaluate(() => {
    history.pushState(null, "", "?instance=random-200000&method=chained&play=1");
    dispatchEvent(new PopStateEvent("popstate"));
  });
  assert.match(await page.getByRole("alert").innerText(), /more memory/);
  await untilStatus(page, "paused");
  assert.equal(await numberAt(page, "best-length"), length);
});

test("a slow set-up shows progress, and can be cancelled", async (t) => {
  const page = await open(t, browser, "?instance=argentina");
  await openTools(page);
  const length = await numberAt(page, "best-length");
  await page.getByRole("combobox", { name: "Speed" }).selectOption("max");
  await untilStatus(page, "ready");
  // A worker that never answers stands for a set-up of any length.
  page
    .workers()[0]
    .evaluate("for (;;);")
    .catch(() => {});
  await page.waitForTimeout(200);
  await page.getByRole("combobox", { name: "Cities" }).selectOption("random-20000");
  await page.getByRole("progressbar").waitFor();
  await button(page, "Cancel").click();
  await untilStatus(page, "ready");
  assert.match(page.url(), /instance=argentina.*speed=max/);
  assert.equal(await numberAt(page, "best-length"), length);
});

for (const [fault, before, message] of [
  ["no WebAssembly", () => delete window.WebAssembly, /needs WebAssembly/],
  ["no workers", () => delete window.Worker, /could not start its engine/],
  [
    "a worker that fails",
    () => {
      window.Worker.prototype.postMessage = function () {
        setTimeout(() => this.dispatchEvent(new ErrorEvent("error", { message: "out of order" })));
      };
    },
    /could not start its engine .*out of order/,
  ],
]) {
  test(`${fault} gets a plain message`, async (t) => {
    const page = await open(t, browser, "", { before });
    await untilStatus(page, "error");
    assert.match(await page.getByRole("alert").innerText(), message);
  });
}
