/** @import { Message } from "../../wasm/input-error.js" */
/** @import { Key, Settings } from "./settings.js" */
/** @import { Spec } from "./spec.js" */
import { LINK_TEXT } from "../text/link.js";
import { formatEvents } from "./events.js";
import { packCities, packTour } from "./packing.js";
import { DEFAULTS, keysIn } from "./settings.js";
import { isComparison, OWN, rivalSettings } from "./spec.js";

const LINK_FORMAT = "1";
export const RIVAL_PREFIX = "b.";

/** @param {[string, unknown][]} pairs */
function formatPairs(pairs) {
  // Colons and commas are legal in a query, and keep events readable.
  const encode = (/** @type {unknown} */ value) =>
    encodeURIComponent(String(value)).replaceAll("%3A", ":").replaceAll("%2C", ",");
  return pairs.map(([key, value]) => `${key}=${encode(value)}`).join("&");
}

/**
 * @param {Settings} settings
 * @param {Key[]} keys
 * @returns {[string, unknown][]}
 */
function pairsOf(settings, keys, prefix = "") {
  return keys.map((key) => [prefix + key, settings[key]]);
}

/** @param {Spec} spec */
function citiesInUse({ settings, cities }) {
  const inExperiment = settings.view === "experiment" && settings.instances.includes(OWN);
  return settings.instance === OWN || inExperiment ? cities : null;
}

/**
 * False when the user's cities or tour are too large, and `writeLink` leaves them out.
 * @param {Spec} spec
 */
export function fitsInLink(spec) {
  const cities = citiesInUse(spec);
  return (!cities || packCities(cities) !== null) && (!spec.tour || packTour(spec.tour) !== null);
}

/**
 * A link, starting with "?", that names every setting that shapes the run. `whole=1` promises a closing `end=1`,
 * which is how a link that lost its tail is told from one typed by hand.
 * @param {Spec} spec
 */
export function writeLink(spec) {
  const { settings, events, tour } = spec;
  const presentation = keysIn("presentation").filter((key) => String(settings[key]) !== String(DEFAULTS[key]));
  const query = pairsOf(settings, keysIn("shared", "method"));
  if (isComparison(spec)) query.push(...pairsOf(rivalSettings(spec), keysIn("method"), RIVAL_PREFIX));
  if (settings.view === "experiment") query.push(...pairsOf(settings, keysIn("experiment")));
  if (events.length > 0) query.push(["events", formatEvents(events)]);
  query.push(...pairsOf(settings, presentation));

  const cities = citiesInUse(spec);
  /** @type {[string, unknown][]} */
  const bulky = [
    ["cities", cities && packCities(cities)],
    ["tour", tour && packTour(tour)],
  ];
  const fragment = formatPairs(bulky.filter(([, packed]) => packed));
  return `?v=${LINK_FORMAT}&whole=1&${formatPairs(query)}${fragment && `#${fragment}`}&end=1`;
}

/**
 * The text of each key in the query and the fragment, and what is wrong with the link as a whole. open-run.js reads them.
 * @param {string} link
 * @returns {{ texts: Map<string, string>, fault?: Message }}
 */
export function splitLink(link) {
  const [address, ...fragment] = link.trim().split("#");
  const parameters = new URLSearchParams([address.slice(address.indexOf("?") + 1), ...fragment].join("&"));
  const texts = new Map(parameters);
  const version = parameters.get("v") ?? LINK_FORMAT;
  if (version !== LINK_FORMAT) {
    return { texts, fault: { phrase: LINK_TEXT.newer, values: { version: version.slice(0, 20), known: LINK_FORMAT } } };
  }
  return texts.has("whole") && !texts.has("end") ? { texts, fault: { phrase: LINK_TEXT.cutShort } } : { texts };
}
