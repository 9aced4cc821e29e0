/** @import { Spec } from "../../model/spec/spec.js" */
import { batch, effect } from "@preact/signals";
import { OPENING_EXAMPLE } from "../../model/lab/gallery.js";
import { fitsInLink, writeShortLink } from "../../model/link/link.js";
import { openRun } from "../../model/link/open-run.js";
import { OPENING } from "../../model/spec/landscape-scope.js";
import { PRESETS } from "../../model/spec/presets.js";
import { withSettings } from "../../model/spec/spec.js";
import { FAULT_TEXT } from "../../text/page.js";
import { isEmbedded } from "../state/embedded.js";
import { show } from "../state/runner.js";
import { savedRun } from "../state/saved-page.js";
import { moment, navigations, notices, notify, sharedSpec, status } from "../state/store.js";
import { hasStepped } from "../state/tools.js";

/** Keeps the address bar and the run in step, both ways. */

/**
 * Older versions of Safari refuse more than 100 changes of address in 30 seconds. The first 80 in that time are made at
 * once, and later ones at least 1.6 s apart, which comes to 99 at the most.
 */
const ALLOWANCE = { writes: 80, milliseconds: 30_000 };
const SLOWED_MILLISECONDS = 1600;

/** @type {number[]} */
let recentWrites = [];
/** @type {ReturnType<typeof setTimeout> | undefined} */
let delayed;
let wantsEntry = false;

/** A link that did not open as written stays in the address bar, to be copied or mended, until the user moves on. */
let isFreshlyOpened = false;

/**
 * Cities and tours that an address cannot hold whole, being too large or having other columns or a measure,
 * by the key in `history.state`.
 * @type {Map<string, Pick<Spec, "cities" | "tour">>}
 */
const oversized = new Map();
const MOST_OVERSIZED = 4;

/** @param {Spec} shared */
function keyFor(shared) {
  if (fitsInLink(shared) && !shared.cities?.columns && !shared.cities?.measure) return null;
  const { cities, tour } = shared;
  const key =
    [...oversized].find(([, kept]) => kept.cities === cities && kept.tour === tour)?.[0] ?? `${Math.random()}`;
  oversized.set(key, { cities, tour });
  if (oversized.size > MOST_OVERSIZED) oversized.delete([...oversized.keys()][0]);
  return key;
}

function write() {
  const shared = sharedSpec.peek();
  const link = writeShortLink(shared);
  const key = keyFor(shared);
  if (link !== location.search + location.hash || key !== history.state) {
    try {
      history[wantsEntry ? "pushState" : "replaceState"](key, "", link);
      recentWrites.push(performance.now());
    } catch {
      // Safari has had too many changes, perhaps from another frame, and will take this one later. A sandboxed frame
      // never will, but Share still gives the link there.
      return writeLater();
    }
  }
  wantsEntry = false;
}

function writeLater() {
  delayed ??= setTimeout(() => {
    delayed = undefined;
    write();
  }, SLOWED_MILLISECONDS);
}

function writeSoon() {
  recentWrites = recentWrites.filter((time) => performance.now() - time < ALLOWANCE.milliseconds);
  if (recentWrites.length < ALLOWANCE.writes) write();
  else writeLater();
}

/** @param {Spec["settings"]} asked The settings of an address that names no run. */
function unnamedRun({ view, landscape, speed }) {
  if (view === "lab") return OPENING_EXAMPLE;
  return landscape === "off" ? PRESETS.fitted : { ...OPENING, ...(speed !== "auto" && { speed }) };
}

function openAddress() {
  const saved = savedRun();
  const link = location.search + location.hash || (saved?.link ?? "");
  const beside = oversized.get(history.state) ?? saved?.attachedTo(link);
  const { spec: asked, faults, namesRun } = openRun({ link, ...beside, hasTsplib: isEmbedded });
  const spec = namesRun ? asked : withSettings(asked, unnamedRun(asked.settings));
  const { at, play, view } = spec.settings;
  clearTimeout(delayed);
  delayed = undefined;
  wantsEntry = false;
  isFreshlyOpened = true;
  batch(() => {
    notices.value = [];
    if (at > 0) hasStepped.value = true;
    for (const { broken, ...cause } of faults)
      notify({ phrase: broken ? FAULT_TEXT.brokenLink : FAULT_TEXT.badValue, cause });
    show(spec, { at, playing: play === 1 && view !== "experiment" });
  });
}

export function followAddress() {
  openAddress();
  addEventListener("popstate", openAddress);
  for (const type of ["click", "keydown", "change"]) {
    addEventListener(
      type,
      () => {
        isFreshlyOpened = false;
      },
      true,
    );
  }
  let navigationsSeen = navigations.peek();
  effect(() => {
    // Reading these signals makes the effect run again when they change.
    const [, state] = [sharedSpec.value, status.value];
    if (navigations.value !== navigationsSeen) {
      navigationsSeen = navigations.value;
      wantsEntry = true;
      isFreshlyOpened = false;
    }
    const keepsFaultyLink = isFreshlyOpened && notices.peek().length > 0;
    if (wantsEntry || (moment.peek() && state !== "error" && !keepsFaultyLink)) writeSoon();
  });
}
