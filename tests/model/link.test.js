import assert from "node:assert/strict";
import { test } from "node:test";
import fc from "fast-check";
import { inEnglish } from "../../wasm/input-error.js";
import { MAP_SIZES } from "../../web/model/cities/catalogue.js";
import { carryTour } from "../../web/model/cities/own-tour.js";
import { splitLink, writeLink, writeShortLink } from "../../web/model/link/link.js";
import { formatOfKey, formatOfValue } from "../../web/model/link/link-format.js";
import { openRun } from "../../web/model/link/open-run.js";
import { embedCode, isLocalAddress } from "../../web/model/link/sharing.js";
import { formatEvents, parseEvents, withEvent } from "../../web/model/spec/events.js";
import { lessonSpec } from "../../web/model/spec/lessons.js";
import { METHODS } from "../../web/model/spec/methods.js";
import { PRESETS } from "../../web/model/spec/presets.js";
import { DEFAULTS, keysIn, SETTINGS } from "../../web/model/spec/settings.js";
import { makeSpec, scriptsOf } from "../../web/model/spec/spec.js";

const SEEDED = { seed: 2017, numRuns: 300 };
const readLink = (link) => openRun({ link });
const FORMS = [writeLink, writeShortLink];
const versionOf = (link) => splitLink(link).texts.get("v") ?? "1";
const messagesOf = (link) => readLink(link).faults.map(inEnglish);

function anyValue(key) {
  const { type, choices = [], min, max } = SETTINGS[key];
  if (type === "text") return fc.constantFrom("eil51", "random-7", "a b&c=#?");
  if (type === "formula") return fc.constantFrom("", "T0 / ln(step + 2)", "i = 1\nswap(i, i+1)", "2 n", "a&b=#% <i>×");
  if (type === "list") return fc.subarray(choices);
  const number = {
    integer: () => fc.bigInt({ min: BigInt(min), max: BigInt(max) }).map(Number),
    number: () => fc.double({ min, max, noNaN: true }).map((value) => value + 0),
    fraction: () => fc.double({ min: 0, max: 1, minExcluded: true, maxExcluded: true, noNaN: true }),
  }[type];
  return fc.oneof(...choices.map(fc.constant), ...(number ? [number()] : []));
}

const anySettings = (keys) =>
  fc.record(Object.fromEntries(keys.map((key) => [key, anyValue(key)])), { requiredKeys: [], noNullPrototype: true });
const coordinate = fc.double({ noNaN: true, noDefaultInfinity: true }).map((value) => value + 0);
const city = fc.nat(999);
const anyEvents = fc
  .array(
    fc.tuple(
      fc.nat(),
      fc.oneof(
        fc.constantFrom(...METHODS).map((method) => ({ kind: "switch", method })),
        fc.constantFrom("release", "quench", "reheat").map((kind) => ({ kind })),
        coordinate.map((temperature) => ({ kind: "hold", temperature: Math.abs(temperature) })),
        fc.tuple(coordinate, coordinate).map(([x, y]) => ({ kind: "add", x, y })),
        fc.tuple(city, coordinate, coordinate).map(([city, x, y]) => ({ kind: "move", city, x, y })),
        city.map((city) => ({ kind: "remove", city })),
      ),
    ),
  )
  .map((pairs) => pairs.map(([at, event]) => ({ at, ...event })).sort((a, b) => a.at - b.at));

test("any spec survives either form of link, and a browser's address bar", () => {
  // A scene holds only with its own cities, so path.test.js tests its links.
  const settings = anySettings(keysIn("shared", "method", "presentation").filter((key) => key !== "scene"));
  fc.assert(
    fc.property(settings, anySettings(keysIn("method")), anyEvents, (given, rival, events) => {
      const spec = makeSpec(given, { events, rival, tour: Int32Array.of(2, 0, 1) });
      for (const write of FORMS) {
        const read = readLink(new URL(write(spec), "https://example.org/sub/").href);
        assert.deepEqual([read.faults, read.namesRun], [[], true]);
        assert.deepEqual({ ...read.spec, rival }, spec);
        assert.deepEqual(scriptsOf(read.spec), scriptsOf(spec));
      }
    }),
    SEEDED,
  );
});

test("a map, a method and a seed take at most 50 characters, and 80 with the fitted preset", () => {
  for (const instance of Object.keys(MAP_SIZES)) {
    for (const method of METHODS) {
      for (const seed of [1, 7, 2017, 4294967295]) {
        const spec = makeSpec({ instance, method, seed });
        const link = writeShortLink(spec);
        assert.ok(link.length <= 50, link);
        assert.deepEqual(readLink(link), { spec, faults: [], namesRun: true });
        if (seed < 10 && formatOfValue("method", method) === 1) assert.equal(versionOf(link), "1", link);
        const fitted = makeSpec({ instance, method, seed, ...PRESETS.fitted });
        assert.ok(writeShortLink(fitted).length <= 80, writeShortLink(fitted));
        assert.deepEqual(readLink(writeShortLink(fitted)).spec, fitted);
      }
    }
  }
  assert.equal(writeShortLink(makeSpec({ instance: "usa", seed: 7 })), "?v=1&w&instance=usa&seed=7&z");
});

test("an address names a run by a key that shapes one, by at or play, or by a lesson", () => {
  for (const link of ["", "?", "?lang=es&projector=1&utm_source=x", "?v=1&view=compare"]) {
    assert.equal(readLink(link).namesRun, false, link);
  }
  const named = ["?seed=1", "?b.k=2", "#events=5:merit", "?at=0", "?play=1", "?view=learn", writeShortLink(makeSpec())];
  for (const link of named) assert.equal(readLink(link).namesRun, true, link);
});

test("a lesson's link opens the lesson's runs, with or without its settings", () => {
  for (let lesson = 1; lesson <= SETTINGS.lesson.max; lesson++) {
    for (const has of [false, true]) {
      const spec = lessonSpec(lesson, has, { seed: 9 });
      const bare = openRun({ link: `?view=learn&lesson=${lesson}&seed=9`, hasTsplib: () => has });
      for (const read of [bare, ...FORMS.map((write) => readLink(write(spec)))]) {
        assert.deepEqual(scriptsOf(read.spec), scriptsOf(spec));
      }
    }
  }
});

test("a link is in format 2 just when it has a key or a value that format 1 lacks", () => {
  const newer = [
    makeSpec({ method: "swap" }),
    makeSpec({ alpha: "auto" }),
    makeSpec({ tuning: 2 }),
    makeSpec({ view: "learn", lesson: 7 }),
    makeSpec({ view: "experiment", contenders: ["reversal", "greedy"] }),
    makeSpec({ view: "compare" }, { rival: { patience: "auto" } }),
    makeSpec({}, { events: [{ at: 5, kind: "switch", method: "neighbour" }] }),
  ];
  const older = [
    makeSpec({ alpha: 0.5, t0: 3, iterations: 9, contenders: ["greedy"] }, { events: parseEvents("5:merit") }),
    makeSpec({ view: "compare", hide: ["header", "speed"] }, { rival: { method: "chained" } }),
    makeSpec({ view: "experiment", instances: ["usa"] }),
  ];
  const newKeys = Object.keys(SETTINGS).filter((key) => formatOfKey(key) > 1);
  for (const write of FORMS) {
    for (const spec of newer) assert.equal(versionOf(write(spec)), "2", write(spec));
    for (const link of older.map(write)) {
      assert.equal(versionOf(link), "1", link);
      for (const key of newKeys) assert.ok(!link.includes(`${key}=`), link);
    }
  }
});

test("a link is in format 3 just when it has a key or a value that format 2 lacks", () => {
  const fitted = { instance: "south-america", method: "merit", seed: 4294967295, ...PRESETS.fitted };
  for (const write of FORMS) {
    assert.equal(versionOf(write(makeSpec(fitted))), "2");
    for (const spec of [makeSpec({ inspect: "step" }), makeSpec({ ...fitted, inspect: "merit" })]) {
      assert.equal(versionOf(write(spec)), "3", write(spec));
      assert.deepEqual(readLink(write(spec)), { spec, faults: [], namesRun: true });
    }
  }
  const short = writeShortLink(makeSpec({ ...fitted, inspect: "merit" }));
  assert.equal(short, "?v=3&w&run=south-america,merit,4294967295,fitted&inspect=merit&z");
  assert.deepEqual([formatOfValue("view", "unheard-of"), formatOfValue("lesson", 13), formatOfKey("new")], [3, 3, 3]);
});

test("format 3 is released, so a new key or word needs its table in link-format.js, and then comes in format 4", () => {
  const added = Object.entries(SETTINGS).flatMap(([key, { choices = [] }]) => [
    ...(formatOfKey(key) === 3 ? [key] : []),
    ...choices.filter((word) => formatOfValue(key, word) === 3).map((word) => `${key}=${word}`),
  ]);
  const released = `method=custom heat accept merit move p contenders=yours seeds effort effort=equal effort=own vary
    values view=lab tool tool=write tool=race tool=test tool=sweep tool=report scene inspect inspect=off inspect=step
    inspect=merit proof`;
  assert.deepEqual(added, released.split(/\s+/));
});

test("the query stays within 1,200 characters, and longer events go after the #", () => {
  for (const write of FORMS) {
    for (let count = 60; count <= 400; count += count < 100 ? 1 : 100) {
      const spec = makeSpec({ at: 5 }, { events: parseEvents(Array(count).fill("0:add:1.5:20").join()) });
      const { search, hash, href } = new URL(write(spec), "https://example.org/");
      assert.ok(search.length <= 1200, search);
      assert.equal(hash.startsWith("#events="), write(spec).length > 1200);
      assert.deepEqual(readLink(href), { spec, faults: [], namesRun: true });
    }
  }
});

test("any text gives a spec, and one that can be written again", () => {
  const key = fc.constantFrom(...Object.keys(SETTINGS), "events", "cities", "tour", "b.alpha", "v", "__proto__");
  const link = fc
    .array(fc.tuple(key, fc.string({ unit: "binary" })).map((pair) => pair.join("=")))
    .map((pairs) => `?${pairs.join("&")}`);
  fc.assert(
    fc.property(link, (text) => assert.deepEqual(readLink(writeLink(readLink(text).spec)).faults, [])),
    SEEDED,
  );
});

test("a written link names every setting that shapes its run", () => {
  const { texts } = splitLink(writeLink(makeSpec()));
  for (const key of ["v", ...keysIn("shared", "method").filter((key) => formatOfKey(key) === 1)])
    assert.ok(texts.has(key), key);
  const second = splitLink(writeLink(makeSpec({ tuning: 2 }))).texts;
  for (const key of keysIn("shared", "method")) assert.equal(second.has(key), formatOfKey(key) <= 2, key);
  const third = splitLink(writeLink(makeSpec({ heat: "0" }))).texts;
  for (const key of keysIn("shared", "method")) assert.ok(third.has(key), key);
});

test("a link cut anywhere after its opening is reported as broken", () => {
  const cities = { name: "", metric: "plane", count: 2, coordinates: Float64Array.of(0, 0, 3, 4) };
  const specs = [
    makeSpec({}, { events: parseEvents("50:merit") }),
    makeSpec({}, { cities }),
    ...[7, 4294967295].map((seed) => makeSpec({ instance: "south-america", method: "chained", seed })),
  ];
  for (const link of FORMS.flatMap((write) => specs.map(write))) {
    for (let length = link.indexOf("w") + 1; length < link.replace(/=1$/, "").length; length++) {
      // Part of the word "whole" is no promise yet.
      if (!/&wh(o|ol)?$/.test(link.slice(0, length))) assert.match(messagesOf(link.slice(0, length))[0], /cut short/);
    }
  }
});

test("a hand-typed link may leave keys out, and an unknown key is ignored", () => {
  const { spec, faults } = readLink("?method=merit&utm_source=x&seed=4294967295");
  assert.deepEqual(faults, []);
  assert.deepEqual(spec.settings, { ...DEFAULTS, method: "merit", seed: 4294967295 });
});

test("a bad value falls back to its default, under a notice that names it", () => {
  for (const pair of [
    "seed=-1",
    "seed=1.5",
    "seed=0x10",
    "seed=",
    "alpha=1",
    "t0=NaN",
    "t0=1e999",
    "method=best",
    "hide=all",
    "k=0",
  ]) {
    const key = pair.split("=")[0];
    assert.deepEqual(readLink(`?${pair}`).spec.settings, DEFAULTS);
    assert.match(messagesOf(`?${pair}`).join(), new RegExp(`^${key} must be`));
  }
  assert.match(messagesOf("?v=4").join(), /newer/);
  assert.match(messagesOf("?events=9:merit,8:reheat").join(), /8:reheat/);
});

test("a new event drops the future, and second thoughts replace the first", () => {
  const after = (list, entry) => formatEvents(withEvent(parseEvents(list), parseEvents(entry)[0], "reversal"));
  assert.equal(after("5:quench,20:reheat", "10:merit"), "5:quench,10:merit");
  assert.equal(after("10:hold:3", "10:hold:4"), "10:hold:4");
  assert.equal(after("10:merit", "10:reversal"), "");
  assert.equal(after("10:remove:1", "10:remove:1"), "10:remove:1,10:remove:1");
});

test("the user's tour is carried through edits and their undoing", () => {
  const edits = parseEvents("0:remove:2,0:add:5:5");
  const carried = carryTour(Int32Array.of(0, 3, 1, 2), [], edits);
  assert.deepEqual([...carried], [0, 2, 1, 3]);
  assert.deepEqual([...carryTour(carried, edits, [])], [0, 3, 2, 1]);
});

test("addresses of this computer are told from public ones", () => {
  for (const address of [
    "file:///a.html",
    "http://localhost:8017/",
    "http://127.0.0.1/",
    "http://[::1]/",
    "http://a.localhost/",
  ]) {
    assert.equal(isLocalAddress(address), true, address);
  }
  for (const address of ["https://example.org/", "https://localhost.example.org/"])
    assert.equal(isLocalAddress(address), false, address);
  assert.match(
    embedCode('https://example.org/"><b>?a=1&b=2'),
    /src="https:\/\/example.org\/%22%3E%3Cb%3E\?a=1&amp;b=2"/,
  );
});
