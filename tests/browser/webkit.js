/** WebKitGTK, which stands in for Safari, under a display of its own. WebDriver is the only way to drive it. */
import { spawn } from "node:child_process";
import { once } from "node:events";
import { createServer } from "node:net";
import { setTimeout as sleep } from "node:timers/promises";
import { findWebKitDriver, MAY_SKIP } from "../../scripts/lib/install.js";

export const NEEDS_WEBKIT = { skip: MAY_SKIP && !findWebKitDriver() && "WebKitGTK is not installed" };

async function freePort() {
  const server = createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const { port } = server.address();
  await once(server.close(), "close");
  return port;
}

async function until(what, check) {
  const deadline = Date.now() + 60_000;
  while (!(await check())) {
    if (Date.now() > deadline) throw new Error(`WebKit: no ${what} after a minute`);
    await sleep(25);
  }
}

/** A page with a few of Puppeteer's methods, which closes when the test `t` ends. `env` is the browser's. */
export async function openWebKit(t, env = {}) {
  const screen = ["-screen", "0", "1400x1000x24"];
  const display = spawn("Xvfb", ["-displayfd", "1", "-nolisten", "tcp", ...screen], {
    stdio: ["ignore", "pipe", "ignore"],
  });
  t.after(() => display.kill());
  const DISPLAY = `:${String((await once(display.stdout, "data"))[0]).trim()}`;
  const port = await freePort();
  // In a group of its own, so that the browser's processes end with it.
  const driver = spawn(findWebKitDriver(), [`--port=${port}`, "--host=127.0.0.1"], {
    env: { ...process.env, DISPLAY, GDK_BACKEND: "x11", WEBKIT_DISABLE_COMPOSITING_MODE: "1", ...env },
    stdio: "ignore",
    detached: true,
  });
  t.after(() => process.kill(-driver.pid, "SIGKILL"));

  const send = async (path, body) => {
    const response = await fetch(
      `http://127.0.0.1:${port}${path}`,
      body && { method: "POST", headers: { "Content-Type": "application/json" }, body: JSON.stringify(body) },
    );
    const { value } = await response.json();
    if (!response.ok) throw new Error(`WebKit: ${value.error}: ${value.message}`);
    return value;
  };
  await until("driver", () => send("/status").catch(() => null));
  const { sessionId } = await send("/session", { capabilities: {} });
  const command = (path, body) => send(`/session/${sessionId}/${path}`, body);
  const evaluate = (code, ...args) => command("execute/sync", { script: `return (${code})(...arguments)`, args });
  return {
    command,
    evaluate,
    goto: (url) => command("url", { url }),
    waitForSelector: (selector) => until(selector, () => evaluate((css) => !!document.querySelector(css), selector)),
  };
}
