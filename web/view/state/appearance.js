import { computed, effect, signal } from "@preact/signals";
import { METHOD_TABLE, METHODS } from "../../model/spec/methods.js";
import { PAGE_TEXT } from "../../text/page.js";
import { changePresentation } from "./actions.js";
import { language, t } from "./language.js";
import { pathScene, settings, status } from "./store.js";

/** @param {string} query */
function mediaSignal(query) {
  const media = matchMedia(query);
  const matches = signal(media.matches);
  media.addEventListener("change", () => {
    matches.value = media.matches;
  });
  return matches;
}

const prefersDark = mediaSignal("(prefers-color-scheme: dark)");
export const reducedMotion = mediaSignal("(prefers-reduced-motion: reduce)");
export const projector = computed(() => settings.value.projector === 1);
export const theme = computed(() => {
  const chosen = settings.value.theme;
  if (chosen !== "auto") return chosen;
  return prefersDark.value ? "dark" : "light";
});

/** The guided path is drawn to be seen from across a room, even without projector mode. */
const plainWeight = computed(() => (pathScene.value ? 1.35 : 1));

// biome-ignore format: one list
const COLOURS = /** @type {const} */ (["page", "ink", "muted", "line", "surface", "raised", "sea", "land", "border", "best", "own", "cut", "block", "rival", "printed", ...METHODS]);

/** @typedef {Record<(typeof COLOURS)[number], string> & { theme: "light" | "dark", rem: number, weight: number }} Palette */

/**
 * The style sheet's colours and sizes, for canvases. `weight` scales the width of lines.
 * @type {import("@preact/signals").ReadonlySignal<Palette>}
 */
export const palette = computed(() => {
  // The attributes are set here, because the CSS variables read below depend on them.
  const root = document.documentElement;
  root.dataset.theme = theme.value;
  root.toggleAttribute("data-projector", projector.value);
  for (const method of METHODS) root.style.setProperty(`--${method}`, METHOD_TABLE[method][theme.value]);
  const style = getComputedStyle(root);
  const colours = Object.fromEntries(COLOURS.map((name) => [name, style.getPropertyValue(`--${name}`).trim()]));
  return /** @type {Palette} */ ({
    ...colours,
    theme: theme.value,
    rem: Number.parseFloat(style.fontSize),
    weight: projector.value ? 1.9 : plainWeight.value,
  });
});

export function toggleProjector() {
  const on = !projector.value;
  changePresentation({ projector: Number(on) });
  // Full screen may be refused, as in a frame. Large type is still worth having.
  if (on) document.documentElement.requestFullscreen?.().catch(() => {});
  else if (document.fullscreenElement) document.exitFullscreen();
}

/** Keeps the document's own attributes in step with the store. */
export function followAppearance() {
  effect(() => void palette.value);
  effect(() => {
    document.documentElement.lang = language.value;
    document.title = t(PAGE_TEXT.title);
  });
  effect(() => {
    if (status.value) document.body.dataset.status = status.value;
  });
}
