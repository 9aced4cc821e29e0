/** @import { Server } from "node:http" */
/** @import { AddressInfo } from "node:net" */
/** @import { Command } from "./arguments.js" */

import { once } from "node:events";
import { existsSync, readFileSync } from "node:fs";
import { createServer } from "node:http";
import { refusal } from "../../wasm/input-error.js";
import { parseDecimal } from "../model/settings.js";

const PAGE = new URL("../../dist/index.html", import.meta.url);
const HOST = "127.0.0.1";
const USUAL_PORT = 8017;

/** A link's events can be longer than Node's 16 kB default allows. */
const MAX_HEADER_BYTES = 2 ** 20;

/** Serves the page and nothing else: no request names a file. */
function createPageServer() {
  return createServer({ maxHeaderSize: MAX_HEADER_BYTES }, ({ url = "", method }, response) => {
    const path = url.split("?")[0];
    if (method !== "GET" && method !== "HEAD") {
      response.writeHead(405, { allow: "GET, HEAD" }).end();
    } else if ((path === "/" || path === "/index.html") && existsSync(PAGE)) {
      response.writeHead(200, { "content-type": "text/html; charset=utf-8", "cache-control": "no-cache" });
      response.end(readFileSync(PAGE));
    } else {
      response.writeHead(404, { "content-type": "text/plain" }).end("Not found\n");
    }
  });
}

/**
 * @param {Server} server
 * @param {number} port
 * @returns {Promise<string | null>} The error's code, if it failed.
 */
function listen(server, port) {
  return once(server.listen(port, HOST), "listening").then(
    () => null,
    (error) => error.code,
  );
}

/** @type {Command} */
export const serve = {
  summary: "Serve the page to this computer and print its address.",
  operands: [],
  flags: { port: { value: "N", help: `The port; 0 takes any. By default ${USUAL_PORT}, or any if that is taken.` } },
  settings: [],

  async run({ flags }) {
    const port = parseDecimal(flags.port ?? String(USUAL_PORT));
    if (!Number.isInteger(port) || port < 0 || port > 65535) {
      throw refusal(`--port must be a whole number from 0 to 65535, not "${flags.port}"`);
    }
    if (!existsSync(PAGE)) throw refusal('the page is not built yet: run "npm run build"');
    const server = createPageServer();
    let failure = await listen(server, port);
    if (failure && flags.port === undefined) failure = await listen(server, 0);
    if (failure) throw refusal(`cannot listen on port ${port}: ${failure === "EADDRINUSE" ? "it is in use" : failure}`);
    console.log(
      `Recocido is at http://${HOST}:${/** @type {AddressInfo} */ (server.address()).port}/ (Ctrl+C stops it)`,
    );
  },
};
