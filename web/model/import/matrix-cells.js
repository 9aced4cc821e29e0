/** @import { Cell } from "./types.js" */
import { isText, roughNumber } from "./numbers.js";

/** A matrix's shape shows in this many rows. */
export const TOP = 12;

/**
 * What people write for the distance from a city to itself, other than a number.
 * @param {Cell} [cell]
 */
export function isVoid(cell = "") {
  return /^(?:[-–—xX*]{0,3}|\+?inf(?:inity)?|∞|nan?|n\/a)$/i.test(String(cell));
}

/** @param {Cell} [cell] */
export const isZeroOrVoid = (cell) => isVoid(cell) || roughNumber(cell) === 0;

/** @param {Cell} [cell] */
export const isLabel = (cell) => isText(cell) && !isVoid(cell);
