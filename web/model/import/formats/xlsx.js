/** @import { Cell, Reading, Row } from "../types.js" */
/** @typedef {ReturnType<typeof import("./zip.js").openZip>} Zip */
import { InputError } from "../../../../wasm/input-error.js";
import { FILE_FAULT } from "../../../text/file-faults.js";
import { FILE_NOTE } from "../../../text/file-notes.js";
import { endsLabelled } from "../cells/labels.js";
import { MAX_COLUMNS } from "../limits.js";
import { chooseSheet, noteGuess, shown } from "../reading.js";
import { firstWithNumbers, MAX_PREAMBLE } from "../shapes/frame.js";
import { attributeCalled, elementsCalled, unescaped } from "./xml.js";

/** The values in a sheet of an Excel workbook. A formula gives the value that was saved with it. */

/** Any number of cells may share one string, and each is then looked at, so no more than this is kept of it. */
const LONGEST_SHARED = 1000;

/** Empty cells take no room in the file. This many may be filled in for each of its characters. */
const GAPS_PER_CHARACTER = 20;

/** @param {string} text Excel writes control characters in a way of its own. */
function plain(text) {
  return unescaped(text)
    .replace(/_x([\da-f]{4})_/gi, (_, unit) => String.fromCharCode(Number(`0x${unit}`)))
    .trim();
}

const [sheetsIn, relationsIn, stringsIn, textsIn, rowsIn, cellsIn, valuesIn] = [
  "sheet",
  "Relationship",
  "si",
  "t",
  "row",
  "c",
  "v",
].map(elementsCalled);

const [nameOf, stateOf, relationOf, idOf, targetOf, kindOf, placeOf, typeOf] = [
  "name",
  "state",
  String.raw`\w+:id`,
  "Id",
  "Target",
  "Type",
  "r",
  "t",
].map(attributeCalled);

/**
 * A string's runs of text, without the phonetic guide that may follow them.
 * @param {string} xml
 */
function textOf(xml) {
  return plain(Array.from(textsIn(xml.split(/<(?:\w{1,20}:)?rPh/, 1)[0]), ({ inner }) => inner).join(""));
}

/**
 * @param {string} xml
 * @param {(index: number) => string} stringAt
 */
function cellsOf(xml, stringAt) {
  /** @type {Cell[]} */
  const cells = [];
  let column = -1;
  for (const cell of cellsIn(xml)) {
    const letters = /^[A-Z]*/.exec(placeOf(cell))?.[0];
    column = letters ? [...letters].reduce((sum, letter) => 26 * sum + letter.charCodeAt(0) - 64, 0) - 1 : column + 1;
    const type = typeOf(cell);
    const text = type === "inlineStr" ? textOf(cell.inner) : (valuesIn(cell.inner).next().value?.inner ?? "");
    if (text === "" || column >= MAX_COLUMNS) continue;
    while (cells.length < column) cells.push("");
    if (type === "s") cells[column] = stringAt(Number(text));
    else if (type === "b") cells[column] = text === "1" ? "TRUE" : "FALSE";
    else if (type === "" || type === "n") cells[column] = Number(text);
    else cells[column] = type === "inlineStr" ? text : plain(text);
  }
  return cells;
}

/**
 * @param {string} xml
 * @param {(index: number) => string} stringAt
 * @returns {Generator<Row>}
 */
function* rowsOf(xml, stringAt) {
  let line = 0;
  let room = GAPS_PER_CHARACTER * xml.length + 500 * MAX_COLUMNS;
  for (const row of rowsIn(xml)) {
    line = Number(placeOf(row)) || line + 1;
    function cells() {
      const found = cellsOf(row.inner, stringAt);
      room -= found.length;
      if (room < 0) throw new InputError(FILE_FAULT.scattered);
      return found;
    }
    // A number settles it at no cost; text may be an empty string.
    const isFilled = /(?<!t="s")><(?:\w{1,20}:)?v>[^<\s]/.test(row.inner) || cells().some((cell) => cell !== "");
    if (isFilled) yield { line, marked: false, cells };
  }
}

/**
 * @param {Zip} zip
 * @param {string} path
 */
async function partText(zip, path) {
  return new TextDecoder().decode(await zip.read(path));
}

/**
 * The parts that a part refers to. The package itself is the part "".
 * @param {Zip} zip
 * @param {string} part
 */
async function relationsOf(zip, part) {
  const paths = new Set(zip.paths);
  const xml = await partText(zip, part.replace(/[^/]*$/, "_rels/$&.rels"));
  return Array.from(relationsIn(xml), (link) => {
    const target = unescaped(targetOf(link)).replaceAll("\\", "/").replaceAll("%20", " ").toLowerCase();
    const steps = [];
    for (const step of [...(target.startsWith("/") ? [] : part.split("/").slice(0, -1)), ...target.split("/")]) {
      if (step === "..") steps.pop();
      else if (step && step !== ".") steps.push(step);
    }
    // Some programs write a path from the root, without its slash.
    return {
      id: idOf(link),
      kind: kindOf(link),
      path: paths.has(target) && !paths.has(steps.join("/")) ? target : steps.join("/"),
    };
  });
}

/**
 * The workbook's own part, if the archive is a workbook.
 * @param {Zip} zip
 */
export async function findWorkbook(zip) {
  const main = (await relationsOf(zip, "")).find(({ kind }) => kind.endsWith("/officeDocument"));
  return [main?.path, "xl/workbook.xml"].find((path) => path && zip.paths.includes(path));
}

/**
 * The rows of the sheet that the user chose, or else of the first visible one that holds numbers.
 * @param {Zip} zip
 * @param {string} workbook
 * @param {Reading} reading
 * @returns {Promise<Iterable<Row>>}
 */
export async function workbookRows(zip, workbook, reading) {
  const damaged = new InputError(FILE_FAULT.damaged, { kind: "xlsx" });
  const relations = await relationsOf(zip, workbook);
  const paths = new Map(relations.map(({ id, path }) => [id, path]));
  const sheets = [...sheetsIn(await partText(zip, workbook))].filter((sheet) => !/hidden/i.test(stateOf(sheet)));
  if (sheets.length === 0) throw new InputError(FILE_FAULT.otherZip);
  const names = sheets.map((sheet) => plain(nameOf(sheet)));

  const stringsPath = relations.find(({ kind }) => kind.endsWith("/sharedStrings"))?.path;
  const strings = await partText(zip, stringsPath ?? "xl/sharedstrings.xml");
  /** @type {string[] | undefined} */
  let shared;
  /** @param {number} index */
  function stringAt(index) {
    shared ??= Array.from(stringsIn(strings), ({ inner }) => textOf(inner).slice(0, LONGEST_SHARED));
    if (shared[index] === undefined) throw damaged;
    return shared[index];
  }
  /** @param {number} index */
  async function open(index) {
    const xml = await partText(zip, paths.get(relationOf(sheets[index])) ?? "");
    if (!/sheet>\s*$/.test(xml.slice(-100))) throw damaged;
    reading.report.chosen.sheet = String(index + 1);
    return xml;
  }

  const wanted = chooseSheet(names, reading);
  if (wanted !== undefined || sheets.length === 1) return rowsOf(await open(wanted ?? 0), stringAt);
  const seen = new Set();
  for (const [index, sheet] of sheets.entries()) {
    const path = paths.get(relationOf(sheet));
    if (seen.has(path)) continue;
    seen.add(path);
    const xml = await open(index);
    const top = [];
    for (const row of rowsOf(xml, stringAt)) if (top.push(row) === MAX_PREAMBLE) break;
    if (firstWithNumbers(top) < 0 && !top.some((row) => endsLabelled(row.cells().slice(0, 100)))) continue;
    noteGuess(reading, "sheet", FILE_NOTE.sheet, { sheet: shown(names[index]), count: sheets.length });
    return rowsOf(xml, stringAt);
  }
  return rowsOf(await open(0), stringAt);
}
