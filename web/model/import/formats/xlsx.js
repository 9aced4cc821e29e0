/** @import { Cell, Reading, Row } from "../types.js" */
/** @typedef {ReturnType<typeof import("./zip.js").openZip>} Zip */
import { InputError } from "../../../../wasm/input-error.js";
import { FILE_FAULT } from "../../../text/file-faults.js";
import { FILE_NOTE } from "../../../text/file-notes.js";
import { MAX_COLUMNS } from "../limits.js";
import { indexAmong, noteGuess, Question, shown } from "../reading.js";
import { firstWithNumbers, MAX_PREAMBLE } from "../shapes/frame.js";

/** The values in a sheet of an Excel workbook. A formula gives the value that was saved with it. */

export const WORKBOOK = "xl/workbook.xml";

/** Any number of cells may share one string, and each is then looked at, so no more than this is kept of it. */
const LONGEST_SHARED = 1000;

/** Empty cells take no room in the file. This many may be filled in for each of its characters. */
const GAPS_PER_CHARACTER = 20;

/** @type {Record<string, string>} */
const ENTITIES = { lt: "<", gt: ">", amp: "&", quot: '"', apos: "'" };

/** @param {string} text */
function unescaped(text) {
  return text.replace(/&(?:(\w{2,4})|#(x?[\da-f]{1,7}));|_x([\da-f]{4})_/gi, (whole, name, code, unit) => {
    const point = Number(unit ? `0x${unit}` : `0${code}`);
    if (name) return Object.hasOwn(ENTITIES, name) ? ENTITIES[name] : whole;
    return point <= 0x10ffff ? String.fromCodePoint(point) : whole;
  });
}

/**
 * Finds the elements of one name, under any prefix. None that is read here nests inside itself.
 * @param {string} name
 */
function elementsCalled(name) {
  const tag = new RegExp(String.raw`<(/?)(?:\w{1,20}:)?${name}(?=[\s/>])([^<>]*)>`, "g");
  /** @param {string} xml */
  return function* (xml) {
    for (let at = 0; ; ) {
      tag.lastIndex = at;
      const open = tag.exec(xml);
      if (!open) return;
      const start = tag.lastIndex;
      const close = open[2].endsWith("/") ? { index: start } : tag.exec(xml);
      if (!close || open[1]) throw new InputError(FILE_FAULT.damaged, { kind: "xlsx" });
      at = tag.lastIndex;
      yield { attributes: open[2], inner: xml.slice(start, close.index) };
    }
  };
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

/** @param {string} name */
function attributeCalled(name) {
  const pattern = new RegExp(String.raw`\s${name}=(?:"([^"]*)"|'([^']*)')`);
  return (/** @type {{ attributes: string }} */ { attributes }) => {
    const match = pattern.exec(attributes);
    return match?.[1] ?? match?.[2] ?? "";
  };
}

const [nameOf, stateOf, relationOf, idOf, targetOf, placeOf, typeOf] = [
  "name",
  "state",
  String.raw`\w+:id`,
  "Id",
  "Target",
  "r",
  "t",
].map(attributeCalled);

/**
 * A string's runs of text, without the phonetic guide that may follow them.
 * @param {string} xml
 */
function textOf(xml) {
  return unescaped(Array.from(textsIn(xml.split(/<(?:\w{1,20}:)?rPh/, 1)[0]), ({ inner }) => inner).join("")).trim();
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
    else cells[column] = type === "inlineStr" ? text : unescaped(text).trim();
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
 * The rows of the sheet that the user chose, or else of the first visible one that holds numbers.
 * @param {Zip} zip
 * @param {Reading} reading
 * @returns {Promise<Iterable<Row>>}
 */
export async function workbookRows(zip, reading) {
  const read = async (/** @type {string} */ path) => new TextDecoder().decode(await zip.read(path));
  const paths = new Map(
    Array.from(relationsIn(await read("xl/_rels/workbook.xml.rels")), (link) => [
      idOf(link),
      targetOf(link).replace(/^(?:\/?xl\/)?/, "xl/"),
    ]),
  );
  const sheets = [...sheetsIn(await read(WORKBOOK))].filter((sheet) => !/hidden/i.test(stateOf(sheet)));
  const names = sheets.map((sheet) => unescaped(nameOf(sheet)));
  if (sheets.length === 0) throw new InputError(FILE_FAULT.damaged, { kind: "xlsx" });
  reading.report.sheets = names;

  const strings = await read("xl/sharedStrings.xml");
  /** @type {string[] | undefined} */
  let shared;
  const stringAt = (/** @type {number} */ index) => {
    shared ??= Array.from(stringsIn(strings), ({ inner }) => textOf(inner).slice(0, LONGEST_SHARED));
    return shared[index] ?? "";
  };
  /** @param {number} index */
  async function open(index) {
    const xml = await read(paths.get(relationOf(sheets[index])) ?? "");
    if (!/sheet>\s*$/.test(xml.slice(-100))) throw new InputError(FILE_FAULT.damaged, { kind: "xlsx" });
    reading.report.chosen.sheet = String(index + 1);
    return xml;
  }

  const wanted = reading.corrections.sheet;
  if (wanted !== undefined) {
    const index = indexAmong(names, wanted);
    if (index < 0)
      throw new Question("sheet", FILE_FAULT.noSuchSheet, {
        sheet: shown(wanted),
        sheets: names.map(shown).join(", "),
      });
    return rowsOf(await open(index), stringAt);
  }
  for (const index of sheets.keys()) {
    const xml = await open(index);
    if (sheets.length === 1) return rowsOf(xml, stringAt);
    const top = [];
    for (const row of rowsOf(xml, stringAt)) if (top.push(row) === MAX_PREAMBLE) break;
    if (firstWithNumbers(top) < 0) continue;
    noteGuess(reading, "sheet", FILE_NOTE.sheet, { sheet: shown(names[index]), count: sheets.length });
    return rowsOf(xml, stringAt);
  }
  return rowsOf(await open(0), stringAt);
}
