/** @import { ImportReport, Corrections, Fix } from "../../model/import/types.js" */
/** @import { Phrase } from "../../text/phrase.js" */
import { OFFER_TEXT } from "../../text/file-dialogs.js";

/** These move the columns, so a choice of columns does not outlive them. */
const RESHAPING = ["sheet", "format", "separator", "skip"];

/** @type {Partial<Record<Fix, (keyof typeof OFFER_TEXT)[]>>} */
const ANSWERS = {
  distance: ["sphere", "plane"],
  format: ["table", "matrix"],
  decimal: ["point", "comma"],
  symmetrize: ["mean", "min", "max"],
  badRows: ["skip"],
  comments: ["no"],
  letterO: ["east", "west"],
};

/**
 * The corrections after the user sets one, with what follows from it.
 * @param {Corrections} before
 * @param {ImportReport["chosen"]} chosen
 * @param {Fix} key
 * @param {string | number} value
 * @returns {Corrections}
 */
export function corrected(before, chosen, key, value) {
  const { x, y, names, distance, header, ...kept } = before;
  if (RESHAPING.includes(key)) return key === "sheet" ? { sheet: String(value) } : { ...kept, [key]: value };
  if (key === "x" || key === "y") {
    const pair = { x: x ?? chosen.x, y: y ?? chosen.y };
    const other = key === "x" ? "y" : "x";
    if (pair[other] === value) pair[other] = pair[key];
    return { ...before, ...pair, [key]: value, distance: distance ?? chosen.distance };
  }
  // Latitude is listed first, as x is: unlabelled columns stay in their boxes when the boxes change names.
  const turns =
    key === "distance" &&
    chosen.header === "no" &&
    (value === "sphere") !== ((distance ?? chosen.distance) === "sphere");
  return { ...before, ...(turns && { x: y, y: x }), [key]: value };
}

/**
 * The one-click answers to a note or a refusal.
 * @param {Fix | undefined} fix
 * @param {ImportReport["chosen"]} chosen
 * @returns {{ label: Phrase, key: Fix, value: string }[]}
 */
export function offersFor(fix, chosen) {
  if (fix === "header") return [{ label: OFFER_TEXT.header, key: "header", value: "yes" }];
  if (fix === "y" && chosen.x) return [{ label: OFFER_TEXT.swap, key: "y", value: chosen.x }];
  const others = (fix && ANSWERS[fix]?.filter((value) => value !== chosen[fix])) ?? [];
  return fix ? others.map((value) => ({ label: OFFER_TEXT[value], key: fix, value })) : [];
}
