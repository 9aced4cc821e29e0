/** @import { Message } from "../../../wasm/input-error.js" */
/** @import { Key, Settings } from "../spec/settings.js" */
/** @import { Spec } from "../spec/spec.js" */
import { InputError, messageOf } from "../../../wasm/input-error.js";
import { LINK_TEXT } from "../../text/link.js";
import { fitsScene, leavingScene, SCENES, sceneNamed, sceneSpec } from "../path/path.js";
import { parseEvents } from "../spec/events.js";
import { lessonSpec } from "../spec/lessons.js";
import { DEFAULTS, KEYS, keysIn, parseSetting, pick } from "../spec/settings.js";
import { makeSpec, OWN, withSettings } from "../spec/spec.js";
import { RIVAL_PREFIX, splitLink } from "./link.js";
import { unpackCities, unpackTour } from "./packing.js";

/**
 * A run as it was asked for.
 * @typedef {object} Request
 * @property {string} [link] A whole address, or any tail of one.
 * @property {Record<string, unknown>} [options] Flags or library options, by their keys in a link, which they override.
 * @property {string} [prefix] What the user writes before an option's key.
 * @property {Spec["cities"]} [cities] With `tour`, what came beside the link, as in a run file.
 * @property {Spec["tour"]} [tour]
 * @property {"any" | "run" | "experiment"} [linksTo] What the link must lead to. An address bar may hold anything.
 * @property {(name: string) => boolean} [hasTsplib] A lesson uses the paper's own instance where this copy has it.
 *
 * A bad value is replaced by its default. A `broken` fault is worse: the request does not hold its run at all.
 * @typedef {Message & { broken: boolean }} Fault
 *
 * `namesRun` is false where nothing says which run is wanted, so that the page is free to choose one.
 * @typedef {{ spec: Spec, faults: Fault[], namesRun: boolean }} Opened
 */

const PARTS = ["events", "cities", "tour"];
const RIVAL_KEYS = keysIn("method").map((key) => RIVAL_PREFIX + key);
const RUN_KEYS = [...keysIn("shared", "method"), ...RIVAL_KEYS, ...PARTS, "at", "play"];

/**
 * @param {Request} request
 * @param {Map<string, string>} texts
 * @param {Spec} spec
 * @returns {Message | undefined}
 */
function wrongDestination({ link = "", linksTo }, texts, { settings }) {
  const values = { text: link.trim().slice(0, 60) };
  const isExperiment = settings.view === "experiment";
  if (linksTo === "experiment") return isExperiment ? undefined : { phrase: LINK_TEXT.notExperiment, values };
  if (linksTo === "run" && isExperiment) return { phrase: LINK_TEXT.isExperiment };
  const isLink = ["v", ...KEYS, ...RUN_KEYS].some((key) => texts.has(key));
  return linksTo && !isLink ? { phrase: LINK_TEXT.notLink, values } : undefined;
}

/** @param {string} text */
function parseScene(text) {
  const scene = sceneNamed(text.trim().toLowerCase());
  if (scene) return scene;
  const scenes = SCENES.map(({ name }) => name).join(", ");
  throw new InputError(LINK_TEXT.unknownScene, { text: text.slice(0, 40), scenes });
}

/**
 * What a link to Learn opens. With no instance, it stands for the runs of its scene or lesson. With neither of those,
 * it opens the first scene, which has the first lesson's runs.
 * @param {Spec} spec As the link spells it out.
 * @param {Map<string, string>} texts
 * @param {import("../path/path.js").Scene} scene
 * @param {(name: string) => boolean} hasTsplib
 */
function learnSpec(spec, texts, scene, hasTsplib) {
  const named = pick(
    spec.settings,
    KEYS.filter((key) => texts.has(key)),
  );
  if (!texts.has("scene")) {
    if (texts.has("instance")) return spec;
    if (texts.has("lesson") || RUN_KEYS.some((key) => texts.has(key)))
      return lessonSpec(spec.settings.lesson, hasTsplib("eil51"), named);
  }
  const asked = texts.has("instance")
    ? withSettings(spec, { view: "learn", scene: scene.name })
    : sceneSpec(scene, named);
  // A scene's words are about its own cities, so a run on any others opens without them.
  return fitsScene(asked, scene) ? asked : leavingScene(asked);
}

/**
 * The one way in for a run, from the page, a file, the command line or the library. It never throws on bad input: what
 * cannot be read falls back to its default, and is listed in `faults`.
 * @param {Request} request
 * @returns {Opened}
 */
export function openRun(request) {
  const { link = "", options = {}, prefix = "", hasTsplib = () => false } = request;
  const { texts, fault } = splitLink(link);
  /** @type {Fault[]} */
  const faults = fault ? [{ ...fault, broken: true }] : [];
  for (const [key, value] of Object.entries(options)) if (value !== undefined) texts.set(key, String(value));

  /**
   * @template T
   * @param {string} key
   * @param {(text: string) => T} parse
   */
  function read(key, parse) {
    const text = texts.get(key);
    try {
      return text === undefined ? undefined : parse(text);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      faults.push({ ...messageOf(error), broken: PARTS.includes(key) });
      return undefined;
    }
  }

  /**
   * @param {Key[]} keys
   * @returns {Partial<Settings>}
   */
  function readSettings(keys, side = "") {
    const entries = keys.map((key) => {
      const shownKey = (side + key in options ? prefix : "") + side + key;
      return [key, read(side + key, (text) => parseSetting(key, text, shownKey))];
    });
    return Object.fromEntries(entries.filter(([, value]) => value !== undefined));
  }

  /** @param {string} key */
  function reportMissing(key) {
    if (!faults.some(({ broken }) => broken)) faults.push({ phrase: LINK_TEXT.missing, values: { key }, broken: true });
  }

  const spec = makeSpec(readSettings(KEYS.filter((key) => key !== "scene")), {
    rival: readSettings(keysIn("method"), RIVAL_PREFIX),
    events: read("events", parseEvents) ?? [],
    cities: request.cities ?? read("cities", unpackCities) ?? null,
    tour: request.tour ?? read("tour", unpackTour) ?? null,
  });
  if (spec.settings.instance === OWN && !spec.cities) {
    reportMissing("cities");
    Object.assign(spec, { events: [], tour: null });
    spec.settings.instance = DEFAULTS.instance;
  }
  // A caller that gives `start` as an option adds the tour itself, once it has read the cities.
  if (spec.settings.start === "tour" && !spec.tour && !options.start) {
    reportMissing("tour");
    spec.settings.start = "random";
  }
  const wrong = wrongDestination(request, texts, spec);
  if (wrong) faults.push({ ...wrong, broken: true });

  const scene = read("scene", parseScene) ?? SCENES[0];
  if (spec.settings.view === "learn" || (texts.has("scene") && !texts.has("view")))
    return { spec: learnSpec(spec, texts, scene, hasTsplib), faults, namesRun: true };
  return { spec: withSettings(spec, { scene: "" }), faults, namesRun: RUN_KEYS.some((key) => texts.has(key)) };
}

/**
 * Throws the first of these faults, if there is one.
 * @param {Fault[]} faults
 */
export function refuseFaults([first]) {
  if (first) throw new InputError(first.phrase, first.values);
}

/**
 * The spec of a request that has no fault at all.
 * @param {Request} request
 */
export function exactRun(request) {
  const { spec, faults } = openRun(request);
  refuseFaults(faults);
  return spec;
}
