/** @import { Cell, Decimal, Reading } from "../types.js" */
import { FILE_FAULT } from "../../../text/file-faults.js";
import { FILE_NOTE } from "../../../text/file-notes.js";
import { axisOfLetter, guessLetterO, parseAngle } from "../cells/degrees.js";
import { wordsOf } from "../cells/labels.js";
import { chooseDecimal, isNumeric, parseNumber } from "../cells/numbers.js";
import { addNote, choose, noteGuess, Question, shown } from "../reading.js";

/**
 * A city's row: `cells` are its x, y and perhaps z, and `fault` is what is already known to be wrong with it.
 * @typedef {{ line: number, cells: Cell[], name: string, fault?: Question }} Entry
 */

const AXES = /** @type {const} */ ([
  { axis: "longitude", limit: 360, phrase: FILE_FAULT.longitude },
  { axis: "latitude", limit: 90, phrase: FILE_FAULT.latitude },
]);

/**
 * @param {Cell} cell
 * @param {{ line: number, column: string, decimal: Decimal, sphereAxis?: (typeof AXES)[number] }} place
 * @returns {{ value: number, letter?: string } | Question}
 */
function readCoordinate(cell, { line, column, decimal, sphereAxis }) {
  const number = parseNumber(cell, decimal);
  const angle = sphereAxis && Number.isNaN(number) ? parseAngle(cell) : null;
  const value = angle?.degrees ?? number;
  const isOtherAxis = angle?.letter && axisOfLetter(angle.letter) !== sphereAxis?.axis;
  const isInRange = Math.abs(value) <= (sphereAxis?.limit ?? Number.MAX_VALUE);
  if (isInRange && !isOtherAxis) return { value, letter: angle?.letter };

  const values = { line, column, text: shown(cell) };
  if (sphereAxis && Number.isFinite(value)) return new Question("y", sphereAxis.phrase, values);
  if (cell === "") return new Question("badRows", FILE_FAULT.emptyCell, values);
  const otherMark = parseNumber(cell, decimal === "point" ? "comma" : "point");
  if (Number.isFinite(otherMark)) return new Question("decimal", FILE_FAULT.mixedDecimals, values);
  if (isNumeric(cell) && parseAngle(cell)) return new Question("distance", FILE_FAULT.angleOnPlane, values);
  return new Question("badRows", FILE_FAULT.notNumber, values);
}

/**
 * Under "Latitud sur" or "Longitude (W)" the numbers may come without their sign.
 * @param {Float64Array} coordinates
 * @param {string[]} columns
 * @param {Reading} reading
 */
function followLabels(coordinates, columns, reading) {
  for (const [axis, side] of [/^(?:w|west|oeste)$/, /^(?:s|south|sur)$/].entries()) {
    const words = wordsOf(columns[axis]);
    const isNamed =
      words.some((word) => side.test(word)) && !words.some((word) => /^(?:n|e|north|east|norte|este)$/.test(word));
    if (!isNamed || coordinates.some((value, i) => i % 2 === axis && value < 0)) continue;
    for (let i = axis; i < coordinates.length; i += 2) coordinates[i] = -coordinates[i];
    addNote(reading, FILE_NOTE.southOrWest, { column: columns[axis] });
  }
}

/**
 * Leaves out rows that have no coordinates, if the user agreed to it, and otherwise refuses the first.
 * @param {Reading} reading
 */
export function badRowPolicy(reading) {
  const skips = choose(reading, "badRows", () => "refuse") === "skip";
  /** @type {Question | undefined} */
  let first;
  let count = 0;
  return {
    /** @param {Question} fault */
    meet(fault) {
      if (!skips || fault.fix !== "badRows") throw fault;
      first ??= fault;
      count++;
    },
    /** @param {number} kept */
    close(kept) {
      if (first && kept === 0) throw first;
      if (first) addNote(reading, FILE_NOTE.skipped, { count, first: first.values.line ?? first.values.feature });
    },
  };
}

/**
 * @param {Entry[]} entries
 * @param {{ metric: string, columns: string[] }} table `columns` name the entries' cells in messages.
 * @param {Reading} reading
 */
export function readCoordinates(entries, { metric, columns }, reading) {
  const isSphere = metric === "sphere";
  const decimal = chooseDecimal(entries, isSphere, reading);
  const policy = badRowPolicy(reading);
  const all = new Float64Array(entries.length * columns.length);
  const names = [];
  const letters = new Set();
  const markedO = [];
  for (const { line, cells, name, fault } of entries) {
    const at = names.length * columns.length;
    let problem = fault;
    let longitudeLetter;
    for (let i = 0; i < columns.length && !problem; i++) {
      const read = readCoordinate(cells[i], {
        line,
        column: columns[i],
        decimal,
        sphereAxis: isSphere ? AXES[i] : undefined,
      });
      if (read instanceof Question) problem = read;
      else all[at + i] = read.value;
      if (i === 0 && "letter" in read) longitudeLetter = read.letter;
    }
    if (problem) {
      policy.meet(problem);
      continue;
    }
    names.push(name);
    letters.add(longitudeLetter);
    if (longitudeLetter === "O") markedO.push(at);
  }
  policy.close(names.length);

  const coordinates = all.slice(0, names.length * columns.length);
  if (isSphere) followLabels(coordinates, columns, reading);
  if (markedO.length > 0) {
    const { side, sure } = guessLetterO(letters, coordinates);
    if (!sure) noteGuess(reading, "letterO", side === "east" ? FILE_NOTE.letterOEast : FILE_NOTE.letterOWest);
    if (choose(reading, "letterO", () => side) === "west") {
      for (const at of markedO) coordinates[at] = -Math.abs(coordinates[at]);
    }
  }
  return { coordinates, names };
}
