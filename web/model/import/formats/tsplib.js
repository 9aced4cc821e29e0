/** @import { Cities } from "../../../../wasm/types.js" */
/** @import { Reading } from "../types.js" */
import { readTsplib } from "../../../../wasm/engine.js";
import { FILE_NOTE } from "../../../text/file-notes.js";
import { namesIfAny, tidyName } from "../names.js";
import { addNote, shown } from "../reading.js";
import { foldOrAsk } from "../shapes/distances.js";

/**
 * The engine reads UTF-8, and knows only ASCII's spaces and minus sign.
 * @param {string} text
 */
export function bytesForEngine(text) {
  return new TextEncoder().encode(text.replaceAll("\u00A0", " ").replace(/−(?=\d)/g, "-"));
}

/**
 * @param {string} text
 * @param {Reading} reading
 * @returns {Cities}
 */
export function readTsplibFile(text, reading) {
  const { cities, leftOut, names } = foldOrAsk((rule) => readTsplib(bytesForEngine(text), rule), [], reading);
  if (leftOut.length > 0) addNote(reading, FILE_NOTE.leftOut, { keywords: leftOut.map(shown).join(", ") });
  return { ...cities, name: tidyName(cities.name) || reading.name, ...namesIfAny(names.map(tidyName)) };
}
