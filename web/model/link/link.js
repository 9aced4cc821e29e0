/** @import { Message } from "../../../wasm/input-error.js" */
/** @import { Key, Settings } from "../spec/settings.js" */
/** @import { Spec } from "../spec/spec.js" */
import { greatest, max, range } from "d3-array";
import { LINK_TEXT } from "../../text/link.js";
import { sceneOf, sceneSpec } from "../path/path.js";
import { formatEvents } from "../spec/events.js";
import { FORMULA_KEYS, withPlusSigns } from "../spec/formulas.js";
import { DEFAULTS, keysIn } from "../spec/settings.js";
import { isComparison, OWN, rivalSettings, scriptsOf } from "../spec/spec.js";
import { formatOfCities, formatOfKey, formatOfValue, LATEST_FORMAT } from "./link-format.js";
import { packCities, packTour } from "./packing.js";

export const RIVAL_PREFIX = "b.";

/** Servers refuse a long query, but never see what follows the "#". */
const LONGEST_QUERY = 1200;

/** The most characters of a link on a slide: for an instance, a method and a seed, and for those with a preset. */
const SLIDE = { plain: 50, withPreset: 80 };

/** @type {Key[]} The short form `run=A,B,C` gives the values of these keys. */
const RUN = ["instance", "method", "seed"];

/** If `run` ends in this word, it also stands for these settings. Stored links depend on them. */
const FITTED = { word: "fitted", pairs: "alpha=auto&patience=auto&tuning=2" };

/** A link that we write has a mark near its start and another at its end. With only the first, it was cut short. */
const MARKS = { complete: ["whole=1", "end=1"], short: ["w", "z"] };

/** @typedef {{ key: Key, name: string, value: Settings[Key], isImplied: boolean }} Entry `isImplied` if it may be left out. */

/**
 * Colons and commas are legal in a query, and keep events readable.
 * @param {string} name
 * @param {unknown} value
 */
function pair(name, value) {
  return `${name}=${encodeURIComponent(String(value)).replaceAll("%3A", ":").replaceAll("%2C", ",")}`;
}

/** @param {Entry[]} entries */
function pairsOf(entries) {
  return entries.map(({ name, value }) => pair(name, value));
}

/**
 * @param {Key[]} keys
 * @param {Settings} settings
 * @returns {Entry[]}
 */
function entriesOf(keys, settings, implied = DEFAULTS, prefix = "") {
  return keys.map((key) => {
    const value = settings[key];
    return { key, name: prefix + key, value, isImplied: String(value) === String(implied[key]) };
  });
}

/**
 * The settings that shape the spec's runs, and those that show them in another way than the default.
 * @param {Spec} spec
 */
function settingsOf(spec) {
  const { settings } = spec;
  const impliedRival = rivalSettings({ ...spec, rival: {} });
  const shaping = [
    ...entriesOf(keysIn("shared", "method"), settings),
    ...entriesOf(isComparison(spec) ? keysIn("method") : [], rivalSettings(spec), impliedRival, RIVAL_PREFIX),
    ...entriesOf(settings.view === "experiment" ? keysIn("experiment") : [], settings),
  ];
  const shown = settings.view === "lab" ? keysIn("lab", "presentation") : keysIn("presentation");
  return { shaping, showing: entriesOf(shown, settings).filter(({ isImplied }) => !isImplied) };
}

/**
 * The user's cities, if the spec uses them.
 * @param {Spec} spec
 */
function citiesInUse({ settings, cities }) {
  return settings.instance === OWN || (settings.view === "experiment" && settings.instances.includes(OWN))
    ? cities
    : null;
}

/**
 * The lowest format that can hold these settings, and the spec's events and cities.
 * @param {Entry[]} entries
 * @param {Spec} spec
 */
function formatFor(entries, spec) {
  const { events } = spec;
  const formats = [
    formatOfCities(citiesInUse(spec)),
    ...entries.map(({ key, value, isImplied }) => (isImplied ? 1 : formatOfValue(key, value))),
    ...events.map((event) => (event.kind === "switch" ? formatOfValue("method", event.method) : 1)),
  ];
  return max(formats) ?? 1;
}

/**
 * The user's cities and tour, as far as the spec uses them. Either is null if it is too large for a link.
 * @param {Spec} spec
 */
function bulkOf(spec) {
  const [cities, tour] = [citiesInUse(spec), spec.tour];
  return Object.entries({
    ...(cities && { cities: packCities(cities) }),
    ...(tour && { tour: packTour(tour) }),
  });
}

/**
 * False when the user's cities or tour are too large, and a link leaves them out.
 * @param {Spec} spec
 */
export function fitsInLink(spec) {
  return bulkOf(spec).every(([, packed]) => packed);
}

/**
 * @param {Spec} spec
 * @param {{ shaping: Entry[], showing: Entry[] }} settings
 * @param {number} format
 * @param {string[]} marks
 */
function assemble(spec, { shaping, showing }, format, [opening, closing]) {
  const events = spec.events.length > 0 ? [pair("events", formatEvents(spec.events))] : [];
  const query = [`v=${format}`, opening, ...pairsOf(shaping), ...events, ...pairsOf(showing)];
  const fragment = bulkOf(spec).flatMap(([name, packed]) =>
    packed ? [pair(name, format === 1 ? packed.first : packed.shortest)] : [],
  );
  while (`?${query.join("&")}&${closing}`.length > LONGEST_QUERY) {
    const longest = query.indexOf(greatest(query, (text) => text.length) ?? "");
    fragment.unshift(...query.splice(longest, 1));
  }
  return `?${query.join("&")}${fragment.length > 0 ? `#${fragment.join("&")}` : ""}&${closing}`;
}

/**
 * The complete link, starting with "?". It names every setting that shapes the run, in the lowest format that will do.
 * @param {Spec} spec
 * @param {{ withBulk?: boolean }} [options] A run file keeps the user's cities and tour beside the link, not in it.
 */
export function writeLink(spec, { withBulk = true } = {}) {
  const { shaping, showing } = settingsOf(spec);
  const format = formatFor([...shaping, ...showing], spec);
  const known = shaping.filter(({ key }) => formatOfKey(key) <= format);
  const linked = withBulk ? spec : { ...spec, cities: null, tour: null };
  return assemble(linked, { shaping: known, showing }, format, MARKS.complete);
}

/**
 * Shortens a link to fit on a slide, if it names no more than an instance, a method, a seed and a preset.
 * @param {string} link
 * @param {Entry[]} entries
 * @param {Spec} spec
 * @param {number} format The link's. Format 1 has no `run` key.
 */
function forSlide(link, entries, { settings, events, cities, tour }, format) {
  const preset = entries.filter(({ name }) => !RUN.some((key) => key === name));
  if (events.length > 0 || cities || tour || preset.some(({ key, value }) => formatOfValue(key, value) === 1))
    return link;
  const [opening, closing] = MARKS.short;
  const run = RUN.map((key) => settings[key]);
  const joined = `?${[`v=${Math.max(2, format)}`, opening, pair("run", run), ...pairsOf(preset), closing].join("&")}`;
  const room = preset.length > 0 ? SLIDE.withPreset : SLIDE.plain;
  const named = joined.replace(`&${FITTED.pairs}`, `,${FITTED.word}`);
  return [link, link.replace("?v=1&", "?"), joined, named].find(({ length }) => length <= room) ?? link;
}

/**
 * A scene's name stands for its run, unless the reader has changed that. Null if it does not.
 * @param {Spec} spec
 */
function sceneLink(spec) {
  const scene = sceneOf(spec.settings);
  if (!scene) return null;
  const own = sceneSpec(scene);
  const runsOf = (/** @type {Spec} */ of) =>
    JSON.stringify(
      scriptsOf(of).map(({ settings, events, start }) => [
        pairsOf(entriesOf(keysIn("shared", "method"), settings)),
        formatEvents(events),
        start,
      ]),
    );
  if (runsOf(spec) !== runsOf(own)) return null;
  const implied = { ...own.settings, view: DEFAULTS.view, scene: DEFAULTS.scene };
  const showing = entriesOf(keysIn("presentation"), spec.settings, implied).filter(({ isImplied }) => !isImplied);
  return assemble({ ...spec, events: [], tour: null }, { shaping: [], showing }, formatOfKey("scene"), MARKS.short);
}

/**
 * The link without what the defaults give, and with the user's cities packed as tightly as we can.
 * @param {Spec} spec
 */
export function writeShortLink(spec) {
  const named = sceneLink(spec);
  if (named) return named;
  const { shaping: all, showing } = settingsOf(spec);
  const isLesson = spec.settings.view === "learn";
  const namesRun = all.some(({ key, isImplied }) => !isImplied && !keysIn("experiment").includes(key));
  // `instance` must stay where leaving it out means something else: the page would choose its opening run, a lesson
  // would use its own cities, and cities in the link would take the place of the default instance.
  const needed = [(!namesRun || isLesson || spec.cities) && "instance", isLesson && `${RIVAL_PREFIX}method`];
  const shaping = all.filter(({ name, isImplied }) => !isImplied || needed.includes(name));
  const entries = [...shaping, ...showing];
  const packsTighter = bulkOf(spec).some(([, packed]) => packed?.shortest !== packed?.first);
  const format = Math.max(packsTighter ? 2 : 1, formatFor(entries, spec));
  return forSlide(assemble(spec, { shaping, showing }, format, MARKS.short), entries, spec, format);
}

/**
 * The text of each key in the query and the fragment, and what is wrong with the link as a whole. open-run.js reads
 * them.
 * @param {string} link
 * @returns {{ texts: Map<string, string>, fault?: Message }}
 */
export function splitLink(link) {
  const [address, ...fragment] = link.trim().split("#");
  const parameters = new URLSearchParams([address.slice(address.indexOf("?") + 1), ...fragment].join("&"));
  const version = parameters.get("v") ?? "1";
  const format = range(1, LATEST_FORMAT + 1).find((known) => String(known) === version);
  const run = format && format > 1 ? (parameters.get("run")?.split(",") ?? []) : [];
  const texts = new Map([
    ...run.slice(0, RUN.length).map((text, i) => /** @type {const} */ ([RUN[i], text])),
    ...new URLSearchParams(run[RUN.length] === FITTED.word ? FITTED.pairs : ""),
    ...parameters,
  ]);
  for (const [key, text] of link.includes("+") ? texts : [])
    if (FORMULA_KEYS.some((name) => key === name || key === RIVAL_PREFIX + name)) texts.set(key, withPlusSigns(text));
  if (!format) {
    const values = { version: version.slice(0, 20), known: String(LATEST_FORMAT) };
    return { texts, fault: { phrase: LINK_TEXT.newer, values } };
  }
  const isCut = (texts.has("whole") && !texts.has("end")) || (texts.get("w") === "" && !texts.has("z"));
  return isCut ? { texts, fault: { phrase: LINK_TEXT.cutShort } } : { texts };
}
