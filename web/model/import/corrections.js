/** @import { Corrections, Fix } from "./types.js" */
import { InputError, refusal } from "../../../wasm/input-error.js";
import { BAD_VALUE } from "../../text/settings.js";

/** The metrics for cities that have two coordinates, and for those that have three. */
export const DISTANCES = ["plane", "sphere", "EUC_2D", "CEIL_2D", "MAN_2D", "MAX_2D", "ATT", "GEO"];
export const DISTANCES_3D = ["EUC_3D", "MAN_3D", "MAX_3D", "XRAY1", "XRAY2"];

/** @param {unknown} name */
export const knownMetric = (name) => [...DISTANCES, ...DISTANCES_3D].find((known) => known === name);

/**
 * @typedef {object} Correction
 * @property {string} value The word that stands for its value in the help.
 * @property {string} help
 * @property {string[]} [choices]
 * @property {Fix} [sets] The key of `Corrections` that it sets, if not its own.
 * @property {boolean} [isPermission] It may go unused without a complaint.
 *
 * What the user calls a correction: `--bad-rows` on the command line is `badRows` elsewhere.
 * @typedef {(name: string) => string} Spelling
 */

/**
 * What the user can say about a file: the one table behind the flags, the library's options and the preview's fields.
 * @type {Record<string, Correction>}
 */
// biome-ignore format: a table reads best with one row to a line
export const CORRECTIONS = {
  format: { value: "NAME", choices: ["table", "rows", "matrix", "edges", "tsplib", "geojson"], help: "What the file holds" },
  x: { value: "COLUMN", help: "The column of x, by its label or its number from 1" },
  y: { value: "COLUMN", help: "The column of y" },
  lat: { sets: "y", value: "COLUMN", help: "The column of latitudes" },
  lon: { sets: "x", value: "COLUMN", help: "The column of longitudes" },
  names: { value: "COLUMN", help: "The column or property of names, or none" },
  from: { value: "COLUMN", help: "In a list of edges, the column of their starts" },
  to: { value: "COLUMN", help: "The column of their ends" },
  measure: { value: "NAME", help: "Which column of a list of edges, or which of several matrices, is the distance" },
  distance: { value: "NAME", choices: [...DISTANCES, ...DISTANCES_3D], help: "How coordinates give distances" },
  symmetrize: { value: "RULE", choices: ["keep", "mean", "min", "max", "refuse"], isPermission: true, help: "What to do with one-way costs, which are kept by default" },
  oneWay: { value: "WORD", choices: ["yes", "no"], help: "Whether an edge that is listed one way has no way back" },
  missing: { value: "VALUE", help: "What a matrix or a list of edges holds where there is no road, such as 0, -1 or 9999" },
  gaps: { value: "RULE", choices: ["detour", "forbid"], isPermission: true, help: "Go round a missing road through other cities, or never use it" },
  header: { value: "WORD", choices: ["yes", "no"], help: "Whether the table has a header" },
  skip: { value: "N", help: "Pass over the first N lines" },
  badRows: { value: "WORD", choices: ["refuse", "skip"], help: "What to do with a row that has no coordinates" },
  comments: { value: "WORD", choices: ["yes", "no"], help: "Whether lines that start with #, % or // are comments" },
  separator: { value: "NAME", choices: ["comma", "semicolon", "tab", "space", "bar"], help: "What separates cells" },
  decimal: { value: "MARK", choices: ["point", "comma"], help: "The decimal mark" },
  letterO: { value: "SIDE", choices: ["east", "west"], help: "What O after a longitude stands for" },
  encoding: { value: "NAME", help: "The text's encoding, such as windows-1251 or shift_jis" },
  sheet: { value: "SHEET", help: "The sheet of a workbook, or the list in JSON or GPX, by its name or its number from 1" },
};

/** @type {Spelling} */
export const asFlag = (name) => `--${name.replace(/[A-Z]/g, (capital) => `-${capital.toLowerCase()}`)}`;

/**
 * The corrections that answer a question. Columns are chosen in pairs.
 * @param {Fix} fix
 */
export function answersTo(fix) {
  if (fix === "x" || fix === "y") return ["x", "y"];
  return fix === "from" || fix === "to" ? ["from", "to"] : [fix];
}

/** @param {Record<string, unknown>} given */
function namesIn(given) {
  return Object.keys(given).filter((name) => given[name] !== undefined && given[name] !== null);
}

/**
 * @param {Record<string, unknown>} given By the names of CORRECTIONS.
 * @param {Spelling} [spell]
 * @returns {Corrections}
 */
export function parseCorrections(given, spell = String) {
  const names = namesIn(given);
  const onSphere = names.includes("lat") || names.includes("lon");
  if (onSphere && (names.includes("x") || names.includes("y"))) {
    throw refusal(`give ${spell("x")} and ${spell("y")}, or ${spell("lat")} and ${spell("lon")}, not both`);
  }
  const parsed = names.map((name) => {
    if (!Object.hasOwn(CORRECTIONS, name)) throw refusal(`unknown option "${spell(name)}"`);
    const [key, text] = [spell(name), String(given[name])];
    const { choices, sets = name } = CORRECTIONS[name];
    const values = { key, text: text.slice(0, 40), choices: choices?.join(", ") ?? "", min: 0, max: 999_999_999 };
    if (name === "skip" && !/^\d{1,9}$/.test(text)) throw new InputError(BAD_VALUE.integer, values);
    if (!choices) return [sets, name === "skip" ? Number(text) : text];
    const choice = choices.find((known) => known.toLowerCase() === text.toLowerCase());
    if (!choice) throw new InputError(BAD_VALUE.choice, values);
    return [sets, choice];
  });
  return { ...(onSphere && { distance: "sphere" }), ...Object.fromEntries(parsed) };
}

/**
 * Refuses a correction that had no effect on the file, since the user would believe that it had one.
 * @param {Record<string, unknown>} given
 * @param {Corrections} chosen Those that applied to the file.
 * @param {string} source
 * @param {Spelling} [spell]
 */
export function refuseIdleCorrections(given, chosen, source, spell = String) {
  const idle = namesIn(given).find(
    (name) => !CORRECTIONS[name].isPermission && !((CORRECTIONS[name].sets ?? name) in chosen),
  );
  if (idle) throw refusal(`${spell(idle)} does not apply to ${source}`);
}
