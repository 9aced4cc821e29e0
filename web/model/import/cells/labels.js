/** @import { Cell } from "../types.js" */

/** What a column's label says about it, in English, Spanish and a few neighbours. */

const ROLES = {
  latitude: /^(?:lat|latt?itud[eo]?|breite|breitengrad)$/,
  longitude: /^(?:lon|long|lng|longt?itud[eo]?|lae?nge|lae?ngengrad)$/,
  x: /^(?:x|xcoord|coordx|xpos|posx|easting|este|abscisa)$/,
  y: /^(?:y|ycoord|coordy|ypos|posy|northing|norte|ordenada)$/,
  z: /^z$/,
  other:
    /^(?:id|no|nro|num|number|numero|index|indice|rank|order|orden|code|codigo|cod|zip|cp|pop|population|poblacion|habitantes|demand|demanda|weight|peso|elevation|altitude?|altura|area|superficie|year|ano|leg)$/,
  name: /^(?:name|nombre|nome|nom|label|etiqueta|title)$/,
  place: /^(?:city|ciudad|town|pueblo|localidad|municipio|comuna|capital|place|lugar|stop|parada|stadt|ville|cidade)$/,
};

/** @typedef {keyof typeof ROLES} Role */

/** Words that add nothing to a role, as in "Latitud (grados)". */
const FILLER = /^(?:coord\w*|pos\w*|de|del|en|in|deg\w*|grados?|dec\w*|dd|wgs|utm|geo|gps|k?m|[nsewoxy])$/;
const UNIT =
  /^(?:[([].*[)\]]|[°º] ?[NE]?|deg\w*|grados?|(?:decimal )?degrees(?:.(?:north|east))?|[kcm]?m|ft|mi|px|units?)$/i;
const LONGEST = 80;

/** @param {Cell} [label] */
export function wordsOf(label = "") {
  const spaced = String(label)
    .slice(0, LONGEST)
    .normalize("NFKD")
    .replace(/\p{M}/gu, "")
    .replace(/([a-z]{2})([A-Z])/g, "$1 $2");
  return spaced.toLowerCase().match(/[a-z]+/g) ?? [];
}

/** @param {string} word */
export function roleOfWord(word) {
  return /** @type {Role[]} */ (Object.keys(ROLES)).find((role) => ROLES[role].test(word));
}

/**
 * @param {Cell} [label]
 * @returns {{ role: Role, exact: boolean } | null} `exact` if the label says nothing else.
 */
export function roleOf(label) {
  const words = wordsOf(label);
  // Between two words, "y" is Spanish for "and".
  const roles = words.map((word, i) =>
    word === "y" && i > 0 && i < words.length - 1 && !FILLER.test(words[i + 1]) ? undefined : roleOfWord(word),
  );
  const role = /** @type {Role[]} */ (Object.keys(ROLES)).find((known) => roles.includes(known));
  return role ? { role, exact: words.every((word, i) => roles[i] === role || FILLER.test(word)) } : null;
}

/**
 * The columns that best fit a role: those labelled with it alone, if there are any.
 * @param {Cell[]} labels
 * @param {Role} role
 */
export function columnsFor(labels, role) {
  const found = labels.map((label, index) => ({ index, ...roleOf(label) })).filter((column) => column.role === role);
  const exact = found.filter((column) => column.exact);
  return (exact.length > 0 ? exact : found).map((column) => column.index);
}

/**
 * Whether a row labels both coordinates.
 * @param {Cell[]} cells
 */
export function namesCoordinates(cells) {
  const roles = new Set(cells.map((cell) => roleOf(cell)?.role));
  return (roles.has("latitude") && roles.has("longitude")) || (roles.has("x") && roles.has("y"));
}

/**
 * Whether a row gives the units of the labels above it.
 * @param {Cell[]} cells
 */
export function isUnitsRow(cells) {
  const texts = cells.map((cell) => String(cell).slice(0, LONGEST));
  if (texts.includes("-") && texts.every((text) => /^-?$/.test(text) || UNIT.test(text))) return texts.length > 1;
  return texts.filter((text) => UNIT.test(text)).length >= 2 && !texts.some((text) => /\d/.test(text));
}
