import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { after, test } from "node:test";
import { exportGif } from "../../web/api/main.js";
import { button, fromMenu, launch, numberAt, open, parameter, seriousFindings, untilStatus } from "./support.js";

const browser = await launch();
after(() => browser.close());

async function saved(page, control) {
  const [download] = await Promise.all([page.waitForEvent("download"), control.click()]);
  return readFileSync(await download.path());
}

test("the view is saved as it stands: zoomed, dark, with its overlay and legend, and as lines", async (t) => {
  const page = await open(t, browser, "?instance=argentina&method=merit&at=30&overlay=cuts&theme=dark");
  await untilStatus(page, "paused");
  const fitted = await numberAt(page, "scale-bar");
  for (const _ of [1, 2, 3]) await button(page, "Zoom in").click();
  assert.ok((await numberAt(page, "scale-bar")) < fitted);
  const scale = await page.getByTestId("scale-bar").innerText();
  await fromMenu(page, "Save this view");
  assert.deepEqual(await seriousFindings(page), []);
  const save = (title, format) => saved(page, page.getByRole("button", { name: new RegExp(`“${title}.*${format}$`) }));

  const [map, chart] = [String(await save("Argentina", "SVG")), String(await save("Temperature", "SVG"))];
  for (const part of ["iteration 30", "chance of a cut", `>${scale.trim()}<`, "straight", 'fill="#121518"'])
    assert.ok(map.includes(part), part);
  for (const svg of [map, chart]) {
    assert.doesNotMatch(svg, /<image|var\(|class=|Where it cuts/);
    assert.match(svg, /stroke-linejoin="round"><path d="(?:[ML][-\d. ]+){10}/);
  }
  const png = await save("Argentina", "PNG");
  assert.ok(png.readUInt32BE(16) === 3840 || png.readUInt32BE(20) === 2160);
});

test("an overlay shows a move after Step, and not after a pause", async (t) => {
  const page = await open(t, browser, "?overlay=exposure&at=500&speed=200");
  const added = page.getByTestId("legend").getByText("added");
  await page.getByTestId("set-edges").waitFor();
  assert.equal(await added.count(), 0);
  await button(page, "Step").click();
  await added.waitFor();
  await button(page, "Play").click();
  await button(page, "Pause").click();
  await untilStatus(page, "paused");
  assert.equal(await added.count(), 0);
});

test("the first screen has no scale bar, and its saved picture has one", async (t) => {
  const page = await open(t, browser);
  await fromMenu(page, "Save this view");
  assert.match(String(await saved(page, page.getByRole("button", { name: /“Europe.*SVG$/ }))), />\d+00\skm</);
  assert.equal(await page.getByTestId("scale-bar").isVisible(), false);
});

test("a file's other columns reach the list, Copy, Print and the CSV, and the speed is left alone", async (t) => {
  const page = await open(t, browser, "", { permissions: ["clipboard-read", "clipboard-write"] });
  await page.evaluate((text) => {
    const clipboardData = new DataTransfer();
    clipboardData.setData("text/plain", text);
    document.body.dispatchEvent(new ClipboardEvent("paste", { clipboardData, bubbles: true }));
  }, "name,x,y,zip,note\nAna,0,0,00501,<img src=x>\nBo,3,0,02134,=1+1\nCy,3,4,,\nDi,0,4,,\n");
  await button(page, "Find a tour").click();
  await untilStatus(page, "done");
  assert.equal(parameter(page, "speed") ?? "auto", "auto");
  await page.getByTestId("route-first").selectOption({ label: "Bo" });
  const firstStop = page.getByTestId("stops").getByRole("listitem").first();
  await firstStop.getByText("Bo").waitFor();
  await page.goBack();
  await firstStop.getByText("zip: 00501 · note: <img src=x>").waitFor();
  await untilStatus(page, "done");
  assert.equal(await page.getByTestId("distances").innerText(), "in straight lines");

  await button(page, "Copy").click();
  await button(page, "Copied").waitFor();
  const copied = await page.evaluate(() => navigator.clipboard.readText());
  assert.match(copied, /^No\.\tStop\tFrom previous\tTotal \(in straight lines\)\tzip\tnote\n.*\t02134\t'=1\+1\n/s);
  const printed = await page.evaluate(() => {
    dispatchEvent(new Event("beforeprint"));
    const { textContent } = document.body.firstElementChild;
    dispatchEvent(new Event("afterprint"));
    return textContent;
  });
  assert.match(printed, /straight lines, not roads.*zip: 02134/s);

  await fromMenu(page, "Export");
  const csv = async () => String(await saved(page, page.getByRole("button", { name: /^Tour as CSV/ })));
  assert.match(await csv(), /^order,city,name,x,y,leg_to_next,zip,note\n/);
  assert.match(await page.getByRole("dialog").getByRole("status").innerText(), /-route\.csv/);
  await page.getByRole("checkbox", { name: "other columns" }).uncheck();
  assert.match(await csv(), /^order,city,name,x,y,leg\n/);
});

test("an animation can be cancelled, and is the library's own", async (t) => {
  const link = "?instance=argentina&iterations=3";
  const page = await open(t, browser, "?instance=random-300&iterations=1000000000");
  const animate = page.getByRole("button", { name: /^Animation as GIF/ });
  await fromMenu(page, "Export");
  await animate.click();
  await button(page, "Cancel").click();
  await page.getByRole("progressbar").waitFor({ state: "detached" });
  assert.equal(await page.getByRole("dialog").getByRole("status").innerText(), "");

  await page.goto(page.url().split("?")[0] + link);
  await untilStatus(page, "ready");
  await fromMenu(page, "Export");
  assert.ok((await saved(page, animate)).equals(await exportGif(link)));
});
