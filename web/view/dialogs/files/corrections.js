/** @import { ImportReport, Corrections, Fix, Remark } from "../../../model/import/types.js" */
/** @import { Phrase } from "../../../text/phrase.js" */
import { OFFER_TEXT } from "../../../text/file-dialogs.js";
import { FILE_FAULT } from "../../../text/file-faults.js";
import { FILE_NOTE } from "../../../text/file-notes.js";

/** These move the columns, so a choice of columns does not outlive them. */
const RESHAPING = ["sheet", "format", "separator", "skip"];

/** @type {Partial<Record<Fix, (keyof typeof OFFER_TEXT)[]>>} */
const ANSWERS = {
  distance: ["sphere", "plane"],
  format: ["table", "matrix"],
  decimal: ["point", "comma"],
  badRows: ["skip"],
  comments: ["no"],
  letterO: ["east", "west"],
};

/** @type {[Phrase, (keyof typeof OFFER_TEXT)[]][]} The doubts in which the other possible format is not a matrix. */
const FORMATS_IN_DOUBT = [
  [FILE_NOTE.tableOrRows, ["rows"]],
  [FILE_NOTE.rowsOrTable, ["table"]],
  [FILE_NOTE.tableOrEdges, ["edges"]],
  [FILE_FAULT.askTableOrEdges, ["table", "edges"]],
];

/**
 * The corrections after the user sets one, with what follows from it.
 * @param {Corrections} before
 * @param {ImportReport["chosen"]} chosen
 * @param {Fix} key
 * @param {string | number} value
 * @returns {Corrections}
 */
export function corrected(before, chosen, key, value) {
  const { x, y, names, from, to, measure, distance, header, ...kept } = before;
  if (RESHAPING.includes(key)) return key === "sheet" ? { sheet: String(value) } : { ...kept, [key]: value };
  if (key === "from" || key === "to") {
    const ends = { from: from ?? chosen.from, to: to ?? chosen.to };
    const other = key === "from" ? "to" : "from";
    if (ends[other] === value) ends[other] = ends[key];
    return { ...before, ...ends, [key]: value };
  }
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
 * @param {Remark} remark
 * @param {ImportReport["chosen"]} chosen
 * @returns {{ label: Phrase, key: Fix, value: string | number }[]}
 */
export function offersFor({ fix, phrase, values }, chosen) {
  if (fix === "header") return [{ label: OFFER_TEXT.header, key: "header", value: "yes" }];
  if (fix === "missing") return [{ label: OFFER_TEXT.zeroIsGap, key: fix, value: "0" }];
  if (fix === "y" && chosen.x) return [{ label: OFFER_TEXT.swap, key: "y", value: chosen.x }];
  if (fix === "skip" && values?.text) {
    const isLeftOut = chosen.skip === values.line;
    return [
      { label: isLeftOut ? OFFER_TEXT.keepLine : OFFER_TEXT.skipLine, key: fix, value: isLeftOut ? 0 : values.line },
    ];
  }
  const answers =
    (fix === "format" && FORMATS_IN_DOUBT.find(([doubt]) => doubt.en === phrase.en)?.[1]) || (fix && ANSWERS[fix]);
  const others = answers?.filter((value) => fix && value !== chosen[fix]) ?? [];
  return fix ? others.map((value) => ({ label: OFFER_TEXT[value], key: fix, value })) : [];
}
