/** @import { Settings } from "../../model/spec/settings.js" */
/** @import { Spec } from "../../model/spec/spec.js" */
import { computed, effect } from "@preact/signals";
import { parseGenerator } from "../../model/cities/catalogue.js";
import { OPENING_EXAMPLE } from "../../model/lab/gallery.js";
import { SCENES, sceneSpec } from "../../model/path/path.js";
import { asOpeningEdits, isEdit } from "../../model/spec/events.js";
import { hasFormula } from "../../model/spec/formulas.js";
import { LANDSCAPE_CITIES, OPENING } from "../../model/spec/landscape-scope.js";
import { PRESETS } from "../../model/spec/presets.js";
import { DEFAULTS, keysIn, pick, SETTINGS } from "../../model/spec/settings.js";
import { makeSpec, OWN, withSettings } from "../../model/spec/spec.js";
import { navigate, restarted } from "./actions.js";
import { labSides, sidesOf } from "./lab-work.js";
import { showProof } from "./proof.js";
import { caughtUp, displaySettings, pathScene, playing, position, settings, spec } from "./store.js";

/**
 * Moving between views. The Lab's tab also holds Compare and the landscape, which is Watch with another panel. Each of
 * those two is a "place", as is each view, and each of the Lab's own tools.
 * @typedef {Exclude<Settings["view"], "lab"> | Settings["tool"] | "landscape"} Place
 */

/** @type {import("@preact/signals").ReadonlySignal<Place>} */
export const place = computed(() => {
  const { view, landscape, tool } = settings.value;
  if (view === "lab") return tool;
  return view === "watch" && landscape !== "off" ? "landscape" : view;
});

export const tab = computed(() => (["compare", "landscape"].includes(place.value) ? "lab" : settings.value.view));

/** The view whose layout and shortcuts apply. The Lab's race is Compare with other controls. */
export const layout = computed(() => {
  if (pathScene.value) return "path";
  if (settings.value.proof && settings.value.view !== "experiment") return "proof";
  return place.value === "race" ? "compare" : settings.value.view;
});

/** Learn's tab goes back to the scene at which the reader left the guided path. */
let lastScene = SCENES[0];
effect(() => {
  lastScene = pathScene.value ?? lastScene;
});

/** @type {Map<string, Spec>} Each scene's run as the reader left it, by the scene's name. */
const visited = new Map();
effect(() => {
  if (!pathScene.value || !caughtUp.value) return;
  visited.set(pathScene.value.name, withSettings(spec.value, { at: position.value, play: Number(playing.value) }));
});

/** @param {import("../../model/path/path.js").Scene} scene */
export function sceneAsLeft(scene) {
  // The user's own cities come along unseen, so that the picker still offers them afterwards.
  return { ...withSettings(visited.get(scene.name) ?? sceneSpec(scene), displaySettings()), cities: spec.value.cities };
}

/** The user's own run, kept while a scene or the landscape's example is shown in its place. */
let setAside = makeSpec(PRESETS.fitted);
let hasOpenedExample = false;

/** The user's run when the Lab was opened. It comes back afterwards, so the Lab's formulas stay in the Lab. */
let beforeLab = setAside;

/**
 * @param {Spec} base
 * @param {import("./lab-work.js").Sides} sides
 */
function withSides(base, { settings, rival }) {
  return { ...withSettings(base, settings), rival };
}

/** The run to leave the Lab for. It takes the Lab's cities and seed, and starts again if those have changed. */
function afterLab() {
  const [was, now] = [beforeLab, spec.value].map(({ settings, events }) =>
    JSON.stringify([pick(settings, keysIn("shared")), asOpeningEdits(events)]),
  );
  if (was === now && beforeLab.cities === spec.value.cities && beforeLab.tour === spec.value.tour) return beforeLab;
  return withSettings(withSides(spec.value, sidesOf(beforeLab)), { view: "watch", tool: DEFAULTS.tool, at: 0 });
}

function isShowingExample() {
  const { view, instance, layout } = settings.value;
  const areExampleCities =
    instance === OPENING.instance && layout === OPENING.layout && !spec.value.events.some(isEdit);
  return view === "learn" || (hasOpenedExample && areExampleCities && place.value === "landscape");
}

/** The user's own run where it was left, whatever is on show in its place. */
function ownRun() {
  if (isShowingExample()) return setAside;
  return settings.value.view === "lab" ? afterLab() : withSettings(spec.value, { at: position.value });
}

/** @param {Spec} next */
function showExample(next) {
  setAside = ownRun();
  navigate(next);
}

/** @param {import("../../model/path/path.js").Scene} scene */
export function openScene(scene) {
  showExample(sceneAsLeft(scene));
}

export function openSmallInstance() {
  const { landscape, view } = settings.value;
  const figure = view === "watch" && landscape !== "off" ? landscape : "valleys";
  showExample(makeSpec({ ...displaySettings(), ...OPENING, landscape: figure }, { cities: spec.value.cities }));
  hasOpenedExample = true;
}

/** @param {Settings["view"]} view */
function ownRunIn(view) {
  const from = settings.value.view;
  const isPair = view === "compare" || view === "lab";
  if (isShowingExample() || from === "lab") {
    const own = ownRun();
    const at = view === own.settings.view ? own.settings.at : 0;
    const events = isPair ? asOpeningEdits(own.events) : own.events;
    return withSettings({ ...own, events }, { ...displaySettings(), view, at, play: 0 });
  }
  if (isPair || from === "compare") return restarted({ view, play: 0 });
  return withSettings(spec.value, { view, at: position.value, play: 0 });
}

const NO_OTHER_SCREEN = /** @type {Partial<Settings>} */ ({ landscape: "off", drop: [], valley: 0, proof: 0 });

/** The user's cities, with the Lab's sides as they were left, or else the user's formulas, or else the example. */
function enterLab() {
  const own = withSettings(ownRunIn("lab"), NO_OTHER_SCREEN);
  const isWritten = hasFormula(own.settings);
  if (!isWritten) beforeLab = ownRun();
  const fresh = sidesOf(isWritten ? { ...own, rival: {} } : makeSpec(OPENING_EXAMPLE));
  return withSides(own, labSides.value ?? fresh);
}

/** @param {Settings["tool"]} tool */
function openTool(tool) {
  const next = settings.value.view === "lab" ? spec.value : enterLab();
  navigate(withSettings(next, { tool, proof: 0, at: 0, play: Number(tool === "race") }));
}

/**
 * @param {Place} name
 * @returns {name is Settings["tool"]}
 */
const isTool = (name) => Boolean(SETTINGS.tool.choices?.includes(name));

/** @param {Place} name */
export function openView(name) {
  if (name === "learn" && !pathScene.value) return openScene(lastScene);
  if (name === place.value) return settings.value.proof ? showProof(false) : undefined;
  if (isTool(name)) return openTool(name);
  if (name !== "landscape") return navigate(withSettings(ownRunIn(name), NO_OTHER_SCREEN));
  // Keep cities that the user opened or edited. If there are too many, the landscape's panel says so.
  const next = ownRunIn("watch");
  const { instance } = next.settings;
  const isSmall = (parseGenerator(instance)?.count ?? Number.POSITIVE_INFINITY) <= LANDSCAPE_CITIES.most;
  if (isSmall || instance === OWN || next.events.some(isEdit))
    navigate(withSettings(next, { landscape: "valleys", proof: 0 }));
  else openSmallInstance();
}
