/** Sockets are opened on loopback only. What is said of other addresses is tested on made-up interfaces. */
import assert from "node:assert/strict";
import { spawn } from "node:child_process";
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { get } from "node:http";
import { connect } from "node:net";
import { join } from "node:path";
import { test } from "node:test";
import { gunzipSync } from "node:zlib";
import jsQR from "jsqr";
import { createPageServer } from "../../web/cli/page-server.js";
import { describeReach, explainListenFailure } from "../../web/cli/reach.js";
import { CLI, ROOT, recocido } from "../support.js";

const PAGE = readFileSync(join(ROOT, "dist/index.html"));

async function startCommand(t, ...flags) {
  const server = spawn(process.execPath, [CLI, "--port", "0", ...flags]);
  t.after(() => server.kill());
  const [first, ...lines] = String((await once(server.stdout, "data"))[0]).split("\n");
  return { address: first.match(/http:\S+/)[0], lines };
}

async function startServer(t, page, options) {
  const server = createPageServer(page, options).listen(0, "127.0.0.1");
  t.after(() => server.close().closeAllConnections());
  await once(server, "listening");
  return { server, port: server.address().port, address: `http://127.0.0.1:${server.address().port}/` };
}

/** On a connection of its own, and with the body as it was sent. */
async function request(address, headers = {}) {
  const [response] = await once(get(address, { headers, agent: false }), "response");
  return { status: response.statusCode, headers: response.headers, body: Buffer.concat(await response.toArray()) };
}

function readQrCode(lines) {
  const rows = lines.flatMap((line) => ["█▀", "█▄"].map((lit) => [...line].map((block) => lit.includes(block))));
  const thrice = (items) => items.flatMap((item) => [item, item, item]);
  const pixels = thrice(rows).flatMap((row) => thrice(row).flatMap((isLit) => Array(4).fill(isLit ? 255 : 0)));
  const size = [3 * rows[0].length, 3 * rows.length];
  return jsQR(Uint8ClampedArray.from(pixels), ...size, { inversionAttempts: "dontInvert" })?.data;
}

test("by default the page is served to this computer, and nothing else is", async (t) => {
  const { address, lines } = await startCommand(t);
  assert.match(address, /^http:\/\/127\.0\.0\.1:\d+\/$/);
  assert.match(lines[0], /^Only this computer/);
  const { body, headers } = await request(`${address}?events=${"1:reheat,".repeat(10_000)}`);
  assert.ok(body.equals(PAGE));
  assert.equal(headers["server-timing"], undefined);
  for (const path of ["package.json", "module.js", "..%2Fpackage.json"])
    assert.equal((await request(address + path)).status, 404);
  assert.equal((await fetch(address, { method: "POST" })).status, 405);
  assert.match(recocido(["--port", new URL(address).port]).stderr, /in use/);
});

test("--host prints its address first, and a QR code of it; 200 clients at once get the whole page", async (t) => {
  // Only Linux answers on all of 127.0.0.0/8.
  const host = process.platform === "linux" ? "127.0.0.2" : "127.0.0.1";
  const { address, lines } = await startCommand(t, "--host", host);
  assert.equal(new URL(address).hostname, host);
  assert.equal(readQrCode(lines.filter((line) => /^[█▀]/.test(line))), address);
  const answers = await Promise.all(Array.from({ length: 200 }, () => request(address, { "accept-encoding": "gzip" })));
  assert.ok(gunzipSync(answers[0].body).equals(PAGE));
  assert.equal(answers.filter(({ body }) => body.equals(answers[0].body)).length, 200);
});

test("a malformed --host is refused", () => {
  for (const host of ["127.0.0.1:80", "http://localhost"]) {
    const { status, stderr } = recocido(["--host", host], { timeout: 20_000 });
    assert.equal(status, 2);
    assert.match(stderr, /^recocido: --host must be an address/);
  }
});

test("the page is compressed for those who ask, and not sent to those who have it", async (t) => {
  const page = Buffer.from("a page ".repeat(100));
  const { address } = await startServer(t, page);
  const offers = { "br, GZIP;q=0.5": true, "*": true, "gzip; q=0, *": false, "gzip;q=0.0": false, identity: false };
  for (const [offer, isGzipped] of Object.entries(offers)) {
    const { headers, body } = await request(address, { "accept-encoding": offer });
    assert.deepEqual(
      [headers["content-encoding"], isGzipped ? gunzipSync(body) : body],
      [isGzipped ? "gzip" : undefined, page],
    );
    assert.deepEqual([headers.vary, Number(headers["content-length"])], ["accept-encoding", body.length]);
  }
  const { etag } = (await request(address)).headers;
  const again = await request(address, { "if-none-match": `"other", ${etag}` });
  assert.deepEqual([again.status, again.body.length, again.headers.etag], [304, 0, etag]);
  const rebuilt = await startServer(t, Buffer.from("another page"));
  assert.equal((await request(rebuilt.address, { "if-none-match": etag })).status, 200);
});

test("a client is dropped if it says nothing, never ends its request, or stops reading", {
  timeout: 15_000,
}, async (t) => {
  // Larger than the system's socket buffers.
  const { server, port } = await startServer(t, Buffer.alloc(2 ** 25), { stallMilliseconds: 200 });
  const stalls = [
    () => {},
    (client) => {
      client.write("GET / HTTP/1.1\r\nslow: ");
      const drip = setInterval(() => client.write("x"), 20);
      t.after(() => clearInterval(drip));
    },
    (client) => client.write("GET / HTTP/1.1\r\nhost: localhost\r\n\r\n"),
  ];
  for (const stall of stalls) {
    const client = connect(port, "127.0.0.1").on("error", () => {});
    t.after(() => client.destroy());
    const [socket] = await once(server, "connection");
    stall(client);
    await new Promise((resolve) => socket.on("close", resolve));
    assert.ok(socket.destroyed);
  }
});

const interfaces = (lists) =>
  Object.fromEntries(Object.entries(lists).map(([name, list]) => [name, list.map((address) => ({ address }))]));
const OFFLINE = interfaces({ lo: ["127.0.0.1", "::1"], eth0: ["169.254.3.4"] });
const LAPTOP = {
  ...OFFLINE,
  ...interfaces({ docker0: ["172.17.0.1"], wlan0: ["fe80::1", "2001:db8::7", "192.168.1.23"] }),
};
const reach = (address, list, host = address) => describeReach(host, { address, port: 8017 }, list);

test("serving on every address names the room's first, and says who can reach it", () => {
  assert.deepEqual(reach("0.0.0.0", LAPTOP), {
    url: "http://192.168.1.23:8017/",
    isShared: true,
    lines: [
      "Also at http://172.17.0.1:8017/ (docker0)",
      "Anyone on these networks can now open it. They get the page, and no other file.",
    ],
  });
  const both = reach("::", LAPTOP);
  assert.equal(both.url, "http://192.168.1.23:8017/");
  assert.match(both.lines.join("\n"), /^Also at http:\/\/\[2001:db8::7\]:8017\/ \(wlan0\)\n.*\n.*on the internet/);
  const alone = reach("0.0.0.0", OFFLINE);
  assert.deepEqual([alone.url, alone.isShared], ["http://127.0.0.1:8017/", false]);
  assert.match(alone.lines[0], /on no network/);
});

test("who can reach one address goes by that address, whatever its name", () => {
  for (const [address, host, url, audience] of [
    ["192.168.1.23", "laptop.local", "http://laptop.local:8017/", /^Anyone on that network can/],
    ["172.32.0.1", undefined, "http://172.32.0.1:8017/", /on the internet/],
    ["127.0.1.1", "laptop", "http://laptop:8017/", /^Only this computer/],
    ["::1", undefined, "http://[::1]:8017/", /^Only this computer/],
  ]) {
    const found = reach(address, LAPTOP, host);
    assert.equal(found.url, url);
    assert.match(found.lines[0], audience);
  }
  assert.equal(
    explainListenFailure("EADDRNOTAVAIL", { host: "192.168.1.32", port: 8017 }, LAPTOP),
    "192.168.1.32 is not an address of this computer; --host takes 192.168.1.23, 2001:db8::7, 172.17.0.1, or 0.0.0.0 for all of them",
  );
});
