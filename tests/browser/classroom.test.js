import assert from "node:assert/strict";
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { after, test } from "node:test";
import { createPageServer } from "../../web/cli/page-server.js";
import { needsTsplib, recocidoJson } from "../support.js";
import {
  bestTourOf,
  button,
  cityPositions,
  launch,
  numberAt,
  open,
  PAGE_FILE,
  playToEnd,
  untilStatus,
} from "./support.js";

// A name for loopback is no secure context, just as another machine on plain http is not.
const browser = await launch("--host-resolver-rules=MAP classroom.test 127.0.0.1", "--no-proxy-server");
after(() => browser.close());

test("Share names the room's address, where the page works without a secure context", async (t) => {
  const at = (host) => `http://${host}:${server.address().port}/`;
  const server = createPageServer(readFileSync(PAGE_FILE), { roomAddress: () => at("classroom.test") });
  t.after(() => server.close().closeAllConnections());
  await once(server.listen(0, "127.0.0.1"), "listening");

  const page = await open(t, browser, `${at("127.0.0.1")}?instance=argentina&at=50&speed=max`);
  await untilStatus(page, "paused");
  await button(page, "Share").click();
  const link = await page.getByRole("dialog").getByRole("textbox").first().inputValue();
  assert.ok(link.startsWith(`${at("classroom.test")}?`), link);
  assert.equal(await page.getByText("points at this computer").count(), 0);

  await page.goto(link);
  await untilStatus(page, "paused");
  assert.deepEqual(await page.evaluate(() => [isSecureContext, "clipboard" in navigator]), [false, false]);
  assert.equal(await numberAt(page, "iteration"), 50);
  await button(page, "Share").click();
  await button(page, "Copy link").click();
  await page.getByText("Copied").waitFor();
  await page.keyboard.press("Escape");
  await playToEnd(page);
  assert.deepEqual(await bestTourOf(page), recocidoJson("replay", link)[0].tour);

  await button(page, "Settings").click();
  const field = page.getByLabel("Starting temperature");
  await field.clear();
  await field.press("ControlOrMeta+v");
  assert.equal(await field.inputValue(), link);
});

test("a system locale that is no language tag leaves the charts working", async (t) => {
  const before = () => {
    Object.defineProperty(Navigator.prototype, "language", { get: () => "en-US@posix" });
    Object.defineProperty(Navigator.prototype, "languages", { get: () => ["en-US@posix"] });
  };
  const page = await open(t, browser, "?instance=argentina&at=500", { before });
  await page.locator(".uplot canvas").first().waitFor();
  assert.equal(await numberAt(page, "iteration"), 500);
});

test("without SIMD the page says so, in the reader's language", async (t) => {
  const before = () => {
    const SIMD_PREFIX = 0xfd;
    WebAssembly.validate = (bytes) => !bytes.includes(SIMD_PREFIX);
  };
  for (const [link, locale, message] of [
    ["", "en-GB", /needs WebAssembly with SIMD.*16\.4/],
    ["", "es-AR", /necesita WebAssembly con SIMD/],
    ["?lang=es", "en-GB", /necesita WebAssembly con SIMD/],
  ]) {
    const page = await open(t, browser, link, { before, locale });
    assert.match(await page.getByRole("alert").innerText(), message);
  }
});

test("the Spanish page names a map's cities, auto and off in Spanish, and its link does not", async (t) => {
  const page = await open(t, browser, "?instance=europe&lang=es&t0=500&events=0:remove:1");
  await cityPositions(page, 1);
  await page.getByText("Berlín", { exact: true }).waitFor();
  await button(page, "Ajustes").click();
  assert.equal(await page.getByLabel("Presupuesto").inputValue(), "desactivado");
  const temperature = page.getByLabel("Temperatura inicial");
  await temperature.fill("mucho");
  await temperature.press("Enter");
  assert.match(await page.getByRole("alert").innerText(), /automático/);
  await temperature.fill("Automatico");
  await temperature.press("Enter");
  await page.waitForURL((url) => (url.searchParams.get("t0") ?? "auto") === "auto");
  assert.equal(await temperature.inputValue(), "automático");
});

test("usa13509 has north up and east to the right, edited or not", needsTsplib("usa13509"), async (t) => {
  // The file has latitude and then longitude west, in ten-thousandths of a degree.
  const events = "0:move:1:300000:1100000,0:move:2:450000:1100000,0:move:3:300000:800000";
  const page = await open(t, browser, `?instance=usa13509&events=${events}`);
  const [corner, north, east] = await cityPositions(page, 3);
  const way = ([x, y]) => [x - corner[0], y - corner[1]].map((pixels) => Math.sign(Math.trunc(pixels / 2)) || 0);
  assert.deepEqual(
    [way(north), way(east)],
    [
      [0, -1],
      [1, 0],
    ],
  );
});
