/**
 * Prints each difference between this checkout and a built checkout of a release, through the command line and the
 * library alone: node scripts/compare-release.js FOLDER [links] [comparisons] [files] [exports]
 */
import { execFile } from "node:child_process";
import { existsSync, mkdtempSync, readdirSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { promisify } from "node:util";
import { findTsplibFile } from "../web/cli/tsplib-files.js";
import { sampleLinks } from "./lib/sample-links.js";
import { fail, ROOT } from "./lib/shell.js";

/** @typedef {Awaited<ReturnType<typeof openCheckout>>} Checkout */

/** A link may be spelt anew, so it is compared by what it replays. */
const NOT_COMPARED = ["seconds", "link"];
const LARGEST_FILE_BYTES = 200_000;

/** @param {string} folder */
async function openCheckout(folder) {
  if (!existsSync(join(folder, "dist/module.js"))) fail(`${folder} is not built: run "npm run build" there.`);
  const manifest = JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));
  /** @type {typeof import("../web/api/index.js")} */
  const library = await import(pathToFileURL(join(folder, manifest.exports["."].default)).href);
  const command = async (/** @type {string[]} */ ...args) => {
    const { stdout } = await promisify(execFile)(process.execPath, [join(folder, manifest.bin.recocido), ...args], {
      maxBuffer: 2 ** 28,
    }).catch((error) => Promise.reject(new Error(`exit ${error.code}: ${error.stderr.trim()}`)));
    return stdout
      .trimEnd()
      .split("\n")
      .map((line) => JSON.parse(line));
  };
  return { ...library, command, scratch: mkdtempSync(join(tmpdir(), "recocido-")) };
}

/**
 * Where `now` first departs from `then`, or null. Fields that only `now` has are no difference.
 * @param {any} then
 * @param {any} now
 * @returns {string | null}
 */
function difference(then, now, path = "") {
  if (Object(then) !== then || Object(now) !== now) {
    const show = (/** @type {unknown} */ value) => String(JSON.stringify(value)).slice(0, 200);
    return Object.is(then, now) ? null : `${path} was ${show(then)}, is ${show(now)}`;
  }
  const isList = Array.isArray(then) || ArrayBuffer.isView(then);
  for (const key of [...Object.keys(then), ...(isList ? ["length"] : [])]) {
    const found = !NOT_COMPARED.includes(key) && difference(Object(then)[key], now[key], `${path}.${key}`);
    if (found) return found;
  }
  return null;
}

const tally = { compared: 0, refused: 0, different: 0 };

/**
 * Two refusals agree, whatever their words.
 * @param {string} title
 * @param {() => unknown} makeThen
 * @param {() => unknown} makeNow
 * @returns {Promise<any[]>} The two values, or none unless they agree.
 */
async function expectSame(title, makeThen, makeNow) {
  const [then, now] = await Promise.allSettled([makeThen, makeNow].map(async (make) => make()));
  const say = (/** @type {typeof then} */ side) => ("value" in side ? "taken" : `refused (${side.reason.message})`);
  const values = "value" in then && "value" in now ? [then.value, now.value] : [];
  const found = then.status === now.status ? difference(values[0], values[1]) : `was ${say(then)}, is ${say(now)}`;
  tally.compared++;
  if (found) console.log(`${title}\n    ${found}`);
  if (found) tally.different++;
  else if (values.length === 0) tally.refused++;
  return found ? [] : values;
}

/** @type {(title: string, use: (checkout: Checkout) => unknown) => Promise<any[]>} */
const compare = (title, use) =>
  expectSame(
    title,
    () => use(release),
    () => use(current),
  );

const tsplibMarker = findTsplibFile("eil51.tsp");
const withTsplib = tsplibMarker !== null;
if (tsplibMarker) process.env.TSPLIB_DIR = dirname(tsplibMarker);

/** TSPLIB, and the samples that may lie beside it. */
function filesAtHand() {
  const folders = tsplibMarker ? [".", "../samples"].map((name) => join(dirname(tsplibMarker), name)) : [];
  return [...folders, join(ROOT, "tests/pinned/exports")]
    .filter((folder) => existsSync(folder))
    .flatMap((folder) => readdirSync(folder, { withFileTypes: true }))
    .filter((entry) => entry.isFile() && entry.name !== "expected.tsv")
    .map(({ parentPath, name }) => join(parentPath, name));
}

/** @type {Record<string, () => Promise<void>>} */
const PARTS = {
  async links() {
    for (const link of sampleLinks(1, 400, { withTsplib })) {
      const [then, now] = await compare(link, ({ replay }) => replay(link));
      if (!then || then.link === now.link) continue;
      /** @type {[string, Checkout, string][]} */
      const replays = [
        ["the release's link, here", current, then.link],
        ["our link, here", current, now.link],
      ];
      if (/[?&]v=1&/.test(now.link)) replays.push(["our v=1 link, in the release", release, now.link]);
      for (const [title, checkout, written] of replays) {
        const replayed = () => checkout.replay(written);
        await expectSame(`${title}: ${written}`, () => then, replayed);
      }
    }
  },

  async comparisons() {
    for (const link of sampleLinks(2, 16, { withTsplib, compare: true }))
      await compare(link, ({ command }) => command("replay", link, "--json"));
  },

  async files() {
    const paths = filesAtHand();
    for (const path of paths) {
      const bytes = readFileSync(path);
      const read = async (/** @type {Checkout} */ checkout, /** @type {{ symmetrize?: "mean" }} */ options) => {
        const instance = await checkout.readInstance(bytes, options);
        const run = bytes.length <= LARGEST_FILE_BYTES && checkout.solve(instance, { iterations: 300, t0: 10 });
        return { cities: instance.cities, optimum: instance.optimum, length: checkout.tourLength(instance), run };
      };
      const [taken] = await compare(path, (checkout) => read(checkout, {}));
      if (!taken) await compare(`${path} --symmetrize mean`, (checkout) => read(checkout, { symmetrize: "mean" }));
    }
    const pairs = ["a280.tsp a280.sol", "p01_d.txt p01_s.txt", "lkh_test.tsp lkh_test.tour"];
    for (const pair of pairs) {
      const operands = pair.split(" ").flatMap((name) => paths.find((path) => path.endsWith(`/${name}`)) ?? []);
      if (operands.length === 2) await compare(pair, ({ command }) => command("length", ...operands, "--json"));
    }
  },

  async exports() {
    const endings = ["tsp", "csv", "geojson", "tour", "json", "history.csv", "svg"];
    for (const [index, link] of sampleLinks(3, 4 * endings.length).entries()) {
      const ending = endings[index % endings.length];
      await compare(`.${ending} of ${link}`, async ({ command, scratch, readInstance }) => {
        const path = join(scratch, `${index}.${ending}`);
        await command("replay", link, "--json", "--out", path);
        const text = readFileSync(path, "utf8");
        // What other solvers see in a .tsp may change. What it opens as here may not.
        if (ending === "tsp")
          return Promise.all([readInstance, current.readInstance].map(async (read) => (await read(text)).cities));
        return ending === "json" ? [JSON.parse(text), await command("replay", path, "--json")] : text.split("\n");
      });
    }
  },
};

const [folder, ...chosen] = process.argv.slice(2);
if (!folder || chosen.some((name) => !Object.hasOwn(PARTS, name)))
  fail(`Usage: node scripts/compare-release.js FOLDER [${Object.keys(PARTS).join("] [")}]`);
const [release, current] = [await openCheckout(resolve(folder)), await openCheckout(ROOT)];
for (const name of chosen.length > 0 ? chosen : Object.keys(PARTS)) {
  Object.assign(tally, { compared: 0, refused: 0, different: 0 });
  await PARTS[name]();
  console.log(`== ${name}: ${tally.compared} compared, ${tally.refused} refused by both, ${tally.different} different`);
  if (tally.different > 0) process.exitCode = 1;
}
for (const { scratch } of [release, current]) rmSync(scratch, { recursive: true });
