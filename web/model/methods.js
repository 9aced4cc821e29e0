/** @import { Method } from "../../wasm/types.js" */
/** @import { Phrase } from "../text/phrase.js" */
import { METHOD_TEXT } from "../text/settings.js";

/**
 * @typedef {object} MethodRow
 * @property {Phrase} name
 * @property {string} key On the keyboard.
 * @property {string} light Its colour on a light page, and in exported pictures.
 * @property {string} dark
 */

/**
 * How each method is shown, in the order of the page's controls. The hues are from Okabe and Ito's colour-blind-safe set.
 * @type {Record<Method, MethodRow>}
 */
// biome-ignore format: a table reads best with one row to a line
export const METHOD_TABLE = {
  reversal: { name: METHOD_TEXT.reversal, key: "1", light: "#0072b2", dark: "#56b4e9" },
  merit: { name: METHOD_TEXT.merit, key: "2", light: "#d55e00", dark: "#f5975a" },
  chained: { name: METHOD_TEXT.chained, key: "3", light: "#00875f", dark: "#35c9a0" },
  swap: { name: METHOD_TEXT.swap, key: "4", light: "#6b6b6b", dark: "#b5b5b5" },
  insertion: { name: METHOD_TEXT.insertion, key: "5", light: "#9a6b00", dark: "#e6c24a" },
  "local-merit": { name: METHOD_TEXT["local-merit"], key: "6", light: "#b0478a", dark: "#e59bc6" },
  neighbour: { name: METHOD_TEXT.neighbour, key: "7", light: "#5b4bc4", dark: "#a99cff" },
};

export const METHODS = /** @type {Method[]} */ (Object.keys(METHOD_TABLE));
