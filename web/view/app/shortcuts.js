/** @import { Phrase } from "../../text/phrase.js" */
import { METHOD_TABLE, METHODS } from "../../model/spec/methods.js";
import { SHORTCUT_TEXT, TRANSPORT_TEXT } from "../../text/controls.js";
import { PAGE_TEXT } from "../../text/page.js";
import { HEAT_TEXT } from "../../text/panel.js";
import { shiftSpeed } from "../run/controls/Speed.jsx";
import { turnStep } from "../run/proof/story-state.js";
import { nextOverlay } from "../run/stage/OverlayPicker.jsx";
import { undo } from "../run/stage/tools.js";
import { goAlong } from "../screens/learn/state.js";
import { chooseMethod, intervene, nextSeed, restart, stepBy, stepTo, togglePlay } from "../state/actions.js";
import { toggleProjector } from "../state/appearance.js";
import { opener, shows } from "../state/store.js";
import { layout } from "../state/views.js";

/**
 * `act` gets the index of the key that was pressed. `part` names the matching control, as the `hide` setting does:
 * hiding the control disables the shortcut.
 * @typedef {{ keys: string[], label: Phrase, part?: string, views?: string[], act: (index: number) => void }} Shortcut
 */

const RUNS = ["watch", "compare", "learn"];
const WATCH = ["watch"];
const STORIES = ["path", "proof"];
const turn = (/** @type {number} */ by) => (layout.value === "proof" ? turnStep(by) : goAlong(by));
const BY_KEY = METHODS.toSorted((a, b) => Number(METHOD_TABLE[a].key) - Number(METHOD_TABLE[b].key));

/** @type {Shortcut[]} */
// biome-ignore format: a table reads best with one row to a line
export const SHORTCUTS = [
  { keys: [" "], label: SHORTCUT_TEXT.play, part: "transport", views: RUNS, act: togglePlay },
  { keys: ["PageDown", "ArrowRight"], label: SHORTCUT_TEXT.nextScene, views: STORIES, act: () => turn(1) },
  { keys: ["PageUp", "ArrowLeft"], label: SHORTCUT_TEXT.previousScene, views: STORIES, act: () => turn(-1) },
  { keys: ["ArrowRight", "."], label: TRANSPORT_TEXT.step, part: "transport", views: RUNS, act: () => stepBy(1) },
  { keys: ["ArrowLeft", ","], label: TRANSPORT_TEXT.back, part: "transport", views: RUNS, act: () => stepBy(-1) },
  { keys: ["a"], label: TRANSPORT_TEXT.toAccepted, part: "transport", views: WATCH, act: () => stepTo("accepted") },
  { keys: ["u"], label: TRANSPORT_TEXT.toUphill, part: "transport", views: WATCH, act: () => stepTo("uphill") },
  { keys: ["r"], label: TRANSPORT_TEXT.restart, part: "transport", views: RUNS, act: restart },
  { keys: ["d"], label: TRANSPORT_TEXT.newSeed, part: "settings", views: RUNS, act: () => nextSeed() },
  { keys: BY_KEY.map((method) => METHOD_TABLE[method].key), label: SHORTCUT_TEXT.method, part: "methods", views: WATCH, act: (index) => chooseMethod(BY_KEY[index]) },
  { keys: ["o"], label: SHORTCUT_TEXT.overlay, part: "tools", views: ["watch", "compare"], act: nextOverlay },
  { keys: ["j", "k"], label: SHORTCUT_TEXT.speed, part: "speed", views: RUNS, act: (index) => shiftSpeed(index === 0 ? -1 : 1) },
  { keys: ["q"], label: HEAT_TEXT.quench, part: "temperature", views: WATCH, act: () => intervene({ kind: "quench" }) },
  { keys: ["h"], label: HEAT_TEXT.reheat, part: "temperature", views: WATCH, act: () => intervene({ kind: "reheat" }) },
  { keys: ["z"], label: SHORTCUT_TEXT.undo, part: "tools", views: WATCH, act: undo },
  { keys: ["s"], label: PAGE_TEXT.share, part: "share", act: opener("share") },
  { keys: ["p"], label: PAGE_TEXT.projector, act: toggleProjector },
  { keys: ["?"], label: PAGE_TEXT.shortcuts, act: opener("shortcuts") },
];

/**
 * Whether the focused control has its own use for the key.
 * @param {KeyboardEvent} event
 */
function isTaken({ target, key }) {
  if (!(target instanceof Element)) return false;
  // A presenter's clicker sends these, and must work wherever the focus is.
  if (key === "PageUp" || key === "PageDown") return false;
  if (target.closest("textarea, select, input:not([type=range], [type=radio], [type=checkbox])")) return true;
  if (key === " ") return target.matches("button, summary, a, [type=checkbox]");
  return key.startsWith("Arrow") && target.matches("input");
}

export function followShortcuts() {
  addEventListener("keydown", (event) => {
    const key = event.key.length === 1 ? event.key.toLowerCase() : event.key;
    const isForBrowser = event.altKey || ((event.ctrlKey || event.metaKey) && key !== "z");
    if (isForBrowser || event.defaultPrevented || isTaken(event) || document.querySelector("dialog[open]")) return;
    const shortcut = SHORTCUTS.find(
      ({ keys, part, views }) =>
        keys.includes(key) && (!part || shows(part)) && (views?.includes(layout.value) ?? true),
    );
    if (!shortcut) return;
    event.preventDefault();
    shortcut.act(shortcut.keys.indexOf(key));
  });
}
