/**
 * Prints each difference between this checkout and a built checkout of a release, through the command line and the
 * library alone: node scripts/compare-release.js FOLDER [PART ...]
 */
/** @import { ReadOptions } from "../web/api/index.js" */
/** @import { Checkout } from "./lib/checkout.js" */
import { existsSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { basename, dirname, join, resolve } from "node:path";
import { findTsplibFile } from "../web/disk/tsplib-files.js";
import { openCheckout } from "./lib/checkout.js";
import { list, randomSource } from "./lib/random-source.js";
import { matrixText, sampleFiles } from "./lib/sample-files.js";
import { sampleLinks, someRoute } from "./lib/sample-links.js";
import { fail, ROOT } from "./lib/shell.js";

/** A link may be spelt anew, so it is compared by what it replays. */
const NOT_COMPARED = ["seconds", "link", "shortLink"];
const LARGEST_FILE_BYTES = 200_000;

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

/** @param {PromiseSettledResult<unknown>} side */
function outcomeOf(side) {
  if (side.status === "fulfilled") return "taken";
  const { reason } = side;
  if (reason.exitCode) return `exit ${reason.exitCode}`;
  return reason instanceof release.InputError || reason instanceof current.InputError ? "refused" : "crash";
}

/** The second release lost a city of the first of these files, and invented one in the other. */
const MISREAD_FILES = ["matrix_np_inf.txt", "solomon_end_marker.txt"];

const tally = { compared: 0, refused: 0, corrected: 0, different: 0 };

/**
 * Two refusals agree, whatever their words. A crash is no refusal. To take what the release refused is a correction.
 * @param {string} title
 * @param {() => unknown} makeThen
 * @param {() => unknown} makeNow
 * @param {boolean} [wasWrong] The release's answer is known to be wrong, so another one counts as a correction.
 * @returns {Promise<any[]>} The two values, or none unless they agree.
 */
async function expectSame(title, makeThen, makeNow, wasWrong = false) {
  const [then, now] = await Promise.allSettled([makeThen, makeNow].map(async (make) => make()));
  const say = (/** @type {typeof then} */ side) => ("value" in side ? "taken" : `refused (${side.reason.message})`);
  const values = "value" in then && "value" in now ? [then.value, now.value] : [];
  const isAlike = outcomeOf(then) === outcomeOf(now) && outcomeOf(now) !== "crash";
  const found = isAlike ? difference(values[0], values[1]) : `was ${say(then)}, is ${say(now)}`;
  tally.compared++;
  const isNowTaken = then.status === "rejected" && now.status === "fulfilled";
  const isCorrected = outcomeOf(now) !== "crash" && (wasWrong || isNowTaken || outcomeOf(then) === "crash");
  if (found && !isCorrected) console.log(`${title}\n    ${found}`);
  if (found) tally[isCorrected ? "corrected" : "different"]++;
  else if (values.length === 0) tally.refused++;
  return found ? [] : values;
}

/** @type {(title: string, use: (checkout: Checkout) => unknown, wasWrong?: boolean) => Promise<any[]>} */
const compare = (title, use, wasWrong) =>
  expectSame(
    title,
    () => use(release),
    () => use(current),
    wasWrong,
  );

const tsplibMarker = findTsplibFile("eil51.tsp");
const withTsplib = tsplibMarker !== null;
if (tsplibMarker) process.env.TSPLIB_DIR = dirname(tsplibMarker);

/** TSPLIB, the samples and cases that may lie beside it, and our own. */
function filesAtHand() {
  const beside = [".", "../samples", ...(isFirstRelease ? [] : ["../cases"])];
  const ours = ["tests/pinned/exports", ...(isFirstRelease ? [] : ["tests/pinned/exports/second", "tests/cases"])];
  return [...(tsplibMarker ? beside.map((name) => join(dirname(tsplibMarker), name)) : []), ...ours]
    .map((folder) => resolve(ROOT, folder))
    .filter((folder) => existsSync(folder))
    .flatMap((folder) => readdirSync(folder, { withFileTypes: true }))
    .filter((entry) => entry.isFile() && entry.name !== "expected.tsv")
    .map(({ parentPath, name }) => join(parentPath, name));
}

/**
 * So many links in each format that the release reads.
 * @type {typeof sampleLinks}
 */
function linksOfEachFormat(seed, length, options) {
  /** @type {(1 | 2)[]} */
  const formats = isFirstRelease ? [1] : [1, 2];
  return formats.flatMap((format) => sampleLinks(seed, length, { ...options, format }));
}

/**
 * Makes a run in both checkouts, and replays each link that they write for it wherever it should open.
 * @param {string} title
 * @param {(checkout: Checkout) => unknown} makeRun
 */
async function compareRun(title, makeRun) {
  const [then, now] = await compare(title, makeRun);
  if (!then) return;
  const knownFormat = isFirstRelease ? /^\?v=1&whole/ : /^\?(?!v=)|^\?v=[12]&/;
  for (const form of ["link", "shortLink"]) {
    const isRespelt = then[form] !== now[form];
    /** @type {[string, Checkout, string | false][]} */
    const replays = [
      [`the release's ${form}, here`, current, then[form]],
      [`our ${form}, here`, current, isRespelt && now[form]],
      [`our ${form}, in the release`, release, isRespelt && knownFormat.test(now[form]) && now[form]],
    ];
    for (const [where, checkout, link] of replays) {
      const replayed = () => checkout.replay(String(link));
      if (link) await expectSame(`${where}: ${link}`, () => then, replayed);
    }
  }
}

/**
 * Reads a file as it is, with `symmetrize` if the release refuses that, and with its gaps forbidden if it may have some.
 * @param {string} title
 * @param {Uint8Array} bytes
 */
async function compareReading(title, bytes) {
  const compareWith = (/** @type {ReadOptions} */ options) =>
    compare(
      [title, ...Object.entries(options).map((flag) => `--${flag.join(" ")}`)].join(" "),
      async (checkout) => {
        const instance = await checkout.readInstance(bytes, options);
        const { cities, optimum } = instance;
        const added = !isFirstRelease && { names: cities.names ?? null, roads: cities.roads ?? null };
        const read = { cities: { ...cities, ...added }, optimum };
        // With a forbidden gap, the length or the run may be refused though the file was read.
        if (options.gaps) return read;
        const run = bytes.length <= LARGEST_FILE_BYTES && checkout.solve(instance, { iterations: 300, t0: 10 });
        return { ...read, length: checkout.tourLength(instance), run };
      },
      MISREAD_FILES.includes(basename(title)),
    );
  const changedBefore = tally.different + tally.corrected;
  const [plain] = await compareWith({});
  const hasChanged = tally.different + tally.corrected > changedBefore;
  // One-way costs, which the release refused, must still be refused and symmetrized alike on request.
  if (hasChanged && !(await current.readInstance(bytes).catch(() => null))?.cities.oneWay) return;
  if (hasChanged) await compareWith({ symmetrize: "refuse" });
  const rule = /** @type {ReadOptions} */ (plain ? {} : { symmetrize: "mean" });
  const [taken] = plain ? [plain] : await compareWith(rule);
  if (taken?.cities.roads) await compareWith({ ...rule, gaps: "forbid" });
}

/**
 * Small matrices of each kind in turn, with the options that read them and a route through them.
 * @param {number} seed
 * @param {number} length
 */
function sampleMatrices(seed, length) {
  const random = randomSource(seed);
  return list(length, (index) => {
    const [count, oneWay] = [random.whole(4, 12), index % 2 === 1];
    const gaps = /** @type {const} */ ([undefined, "detour", "forbid"])[index % 3];
    const text = matrixText(random, count, { gaps: Boolean(gaps), oneWay });
    /** @type {ReadOptions} */
    const options = { ...(gaps && { gaps }), ...(oneWay && { symmetrize: random.pick(["mean", "min", "max"]) }) };
    const route = someRoute(random, count);
    const flags = (/** @type {object} */ values) =>
      Object.entries(values).flatMap(([name, value]) => [`--${name}`, String(value)]);
    const title = `${[...flags(options), ...flags(route)].join(" ")} ${JSON.stringify(text)}`;
    return { title, text, options, route, oneWay, flags: flags({ ...options, ...route }) };
  });
}

/**
 * Saves the best run of a command in both checkouts, and opens the release's file in both.
 * @param {string} title
 * @param {string[]} args
 * @param {string} ending
 * @param {boolean} [wasWrong]
 */
async function compareExport(title, args, ending, wasWrong) {
  const name = `${tally.compared}.${ending}`;
  await compare(
    `.${ending} of ${title}`,
    async ({ command, scratch, readInstance }) => {
      const path = join(scratch, name);
      const runs = await command(...args, "--out", path);
      // A picture has since gained a scale bar and a note on its distances, and the rest of it is held to.
      const text = readFileSync(path, "utf8").replace(/<g id="measures".*?<\/g>\n/s, "");
      if (ending === "json") return { runs, file: JSON.parse(text), replayed: await command("replay", path) };
      // Other solvers could not read the first release's .tsp, so only what it opens as is held to.
      return { runs, file: ending === "tsp" && isFirstRelease ? (await readInstance(text)).cities : text.split("\n") };
    },
    wasWrong,
  );
  const saved = join(release.scratch, name);
  if (!existsSync(saved) || ["tour", "history.csv", "svg"].includes(ending)) return;
  await compare(`the release's .${ending} of ${title}, opened`, async ({ command, readInstance }) =>
    ending === "json" ? command("replay", saved) : (await readInstance(readFileSync(saved))).cities,
  );
}

/** @type {Record<string, () => Promise<void>>} */
const PARTS = {
  async links() {
    for (const link of linksOfEachFormat(1, 400, { withTsplib })) await compareRun(link, ({ replay }) => replay(link));
    // Breeding, and the end of a fitted schedule, come later than those short runs reach.
    const methods = isFirstRelease
      ? []
      : ["chained", "reversal", "merit", "swap", "insertion", "local-merit", "neighbour"];
    for (const link of methods.map((method) => `?v=2&run=clusters-40,${method},4294967295,fitted`))
      await compareRun(link, ({ replay }) => replay(link));
  },

  async comparisons() {
    for (const link of linksOfEachFormat(2, 16, { withTsplib, compare: true }))
      await compare(link, ({ command }) => command("replay", link));
  },

  async files() {
    const paths = filesAtHand();
    for (const path of paths) await compareReading(path, readFileSync(path));
    const pairs = ["a280.tsp a280.sol", "p01_d.txt p01_s.txt", "lkh_test.tsp lkh_test.tour"];
    for (const pair of pairs) {
      const operands = pair.split(" ").flatMap((name) => paths.find((path) => path.endsWith(`/${name}`)) ?? []);
      if (operands.length === 2) await compare(pair, ({ command }) => command("length", ...operands));
    }
  },

  async shapes() {
    for (const { shape, text, bytes } of sampleFiles(4, 3000, { basic: isFirstRelease }))
      await compareReading(`${shape} ${JSON.stringify(text)}`, bytes);
  },

  async exports() {
    const endings = ["tsp", "csv", "geojson", "tour", "json", "history.csv", "svg", ...(isFirstRelease ? [] : ["gpx"])];
    for (const [index, link] of linksOfEachFormat(3, 3 * endings.length).entries())
      await compareExport(link, ["replay", link], endings[index % endings.length]);
  },

  /** The library on open and closed routes, over maps and over matrices with gaps or one-way costs. */
  async routes() {
    const random = randomSource(5);
    const maps = list(24, (index) => {
      const [name, route] = [["argentina", "world", "clusters-24"][index % 3], someRoute(random, 24)];
      const open = async (/** @type {Checkout} */ { namedInstance }) => namedInstance(name);
      return { title: `${name} ${JSON.stringify(route)}`, route, open, oneWay: false };
    });
    const matrices = sampleMatrices(6, 60).map(({ title, route, text, options, oneWay }) => {
      return { title, route, oneWay, open: (/** @type {Checkout} */ { readInstance }) => readInstance(text, options) };
    });
    for (const { title, route, open, oneWay } of [...maps, ...matrices]) {
      /** @type {(name: string, use: (checkout: Checkout, instance: any) => unknown, wasWrong?: boolean) => Promise<any[]>} */
      const compareCall = (name, use, wasWrong) =>
        compare(`${name}: ${title}`, async (checkout) => use(checkout, await open(checkout)), wasWrong);
      const method = random.pick(
        /** @type {const} */ (["reversal", "merit", "insertion", "neighbour", "chained"]).slice(),
      );
      const options = { method, iterations: 300, ...route };
      await compareRun(`solve ${method}: ${title}`, async (checkout) => checkout.solve(await open(checkout), options));
      await compareCall("lowerBound", ({ lowerBound }, instance) => lowerBound(instance, route));
      const run = release.startRun(await open(release), options);
      run.step(options.iterations);
      const tour = run.bestTour;
      // The second release exported the search's symmetric costs, and tours that cannot be travelled.
      const [measured] = await compareCall("tourLength", ({ tourLength }, instance) =>
        tourLength(instance, tour, route),
      );
      await compareCall("listStops", ({ listStops }, instance) => listStops(instance, tour, route));
      for (const format of /** @type {const} */ (["csv", "geojson", "gpx", "tour", "tsp"]))
        await compareCall(
          `exportText ${format}`,
          ({ exportText }, instance) => exportText(instance, format, tour, route).split("\n"),
          format !== "tsp" && (oneWay || measured === undefined),
        );
    }
  },

  /** `length`, `bound` and `solve --runs` on those kinds of matrix, and the run file of the best run. */
  async commands() {
    for (const [index, { title, text, flags, oneWay }] of sampleMatrices(7, 12).entries()) {
      const path = join(release.scratch, `matrix-${index}.csv`);
      writeFileSync(path, text);
      const solve = [
        "solve",
        path,
        ...flags,
        "--runs",
        "4",
        "--workers",
        index === 0 ? "2" : "1",
        "--iterations",
        "200",
      ];
      await compareExport(`solve --runs 4 ${title}`, solve, "json", oneWay);
      const tour = join(release.scratch, `matrix-${index}.tour`);
      const hasTour = await release.command(...solve, "--out", tour).catch(() => false);
      await compare(`length ${title}`, ({ command }) => command("length", path, ...(hasTour ? [tour] : []), ...flags));
      await compare(`bound ${title}`, ({ command }) => command("bound", path, ...flags), oneWay);
    }
  },

  async landscapes() {
    for (const method of /** @type {const} */ (["reversal", "swap", "insertion"])) {
      for (const name of ["random-3", "random-4", "circle-6", "random-7", "clusters-8", "grid-9", "random-11"])
        await compare(`${method} on ${name}`, ({ landscape, namedInstance }) =>
          landscape(namedInstance(name), { method }),
        );
      await compare(`the command, ${method}`, async ({ command, scratch }) => {
        const path = join(scratch, `${method}.svg`);
        const report = await command("landscape", "random-8", "--layout", "3", "--method", method, "--out", path);
        return { report, picture: readFileSync(path, "utf8").split("><") };
      });
    }
    for (const { title, text, options } of sampleMatrices(8, 18))
      await compare(title, async ({ landscape, readInstance }) => landscape(await readInstance(text, options)));
  },
};

const SINCE_SECOND_RELEASE = ["routes", "commands", "landscapes"];

const [folder, ...chosen] = process.argv.slice(2);
if (!folder || chosen.some((name) => !Object.hasOwn(PARTS, name)))
  fail(`Usage: node scripts/compare-release.js FOLDER [${Object.keys(PARTS).join("] [")}]`);
const [release, current] = [await openCheckout(resolve(folder)), await openCheckout(ROOT)];
/** The first two releases have the same version number, so they are told apart by what the library exports. */
const isFirstRelease = !("listStops" in release);
for (const name of chosen.length > 0 ? chosen : Object.keys(PARTS)) {
  if (isFirstRelease && SINCE_SECOND_RELEASE.includes(name)) {
    console.log(`== ${name}: skipped, as the release has no routes, gaps or landscape`);
    continue;
  }
  Object.assign(tally, { compared: 0, refused: 0, corrected: 0, different: 0 });
  await PARTS[name]();
  console.log(
    `== ${name}: ${tally.compared} compared, ${tally.refused} refused by both, ${tally.corrected} corrected, ${tally.different} different`,
  );
  if (tally.different > 0) process.exitCode = 1;
}
