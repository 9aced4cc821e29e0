import { InputError } from "../../../../wasm/input-error.js";
import { FILE_FAULT } from "../../../text/file-faults.js";

/**
 * As much of XML as workbooks, KML and GPX need. Elements are picked out of the text as they are wanted: a parser's
 * tree would take many times the file's size. Nothing recurses, and no entity is ever defined or fetched.
 * @typedef {{ attributes: string, inner: string }} Element
 */

/** @type {Record<string, string>} */
const ENTITIES = { lt: "<", gt: ">", amp: "&", quot: '"', apos: "'" };

export const PREFIX = String.raw`(?:[\w.-]{1,20}:)?`;

/** @param {string} text */
export function unescaped(text) {
  return text.replace(/&(?:(\w{2,4})|#(x?[\da-f]{1,7}));/gi, (whole, name, code) => {
    if (name) return Object.hasOwn(ENTITIES, name) ? ENTITIES[name] : whole;
    return Number(`0${code}`) <= 0x10ffff ? String.fromCodePoint(Number(`0${code}`)) : whole;
  });
}

/** @param {string} text */
export function escaped(text) {
  return text.replace(/[<>&"]/g, (mark) => `&#${mark.charCodeAt(0)};`).replace(/[\p{Cs}\uFFFE\uFFFF]/gu, "\uFFFD");
}

/**
 * Drops comments and escapes CDATA, so that every tag that is left is a real one.
 * @param {string} xml
 */
export function onlyTags(xml) {
  const plain = xml.replace(/<!--.*?(?:-->|$)|<!\[CDATA\[(.*?)(?:\]\]>|$)/gs, (_, text = "") =>
    text.replaceAll("&", "&amp;").replaceAll("<", "&lt;"),
  );
  if (plain.includes("<!ENTITY")) throw new InputError(FILE_FAULT.entities);
  return plain;
}

/**
 * Finds the elements of one name, under any prefix. None that is read here nests inside itself.
 * @param {string} name
 */
export function elementsCalled(name) {
  const tag = new RegExp(String.raw`<(/?)${PREFIX}${name}(?=[\s/>])([^<>]*)>`, "g");
  /**
   * @param {string} xml
   * @returns {Generator<Element, undefined>}
   */
  return function* (xml) {
    for (let at = 0; ; ) {
      tag.lastIndex = at;
      const open = tag.exec(xml);
      if (!open) return;
      const start = tag.lastIndex;
      const close = open[2].endsWith("/") ? { index: start } : tag.exec(xml);
      if (!close || open[1]) throw new InputError(FILE_FAULT.damaged, { kind: "XML" });
      at = tag.lastIndex;
      yield { attributes: open[2], inner: xml.slice(start, close.index) };
    }
  };
}

/**
 * The text of the first element of one name, or "".
 * @param {string} name
 */
export function textCalled(name) {
  const elementsIn = elementsCalled(name);
  return (/** @type {string} */ xml) => unescaped(elementsIn(xml).next().value?.inner ?? "").trim();
}

/** @param {string} name */
export function attributeCalled(name) {
  const pattern = new RegExp(String.raw`\s${name} ?= ?(?:"([^"]*)"|'([^']*)')`);
  return (/** @type {Element} */ { attributes }) => {
    const match = pattern.exec(attributes);
    return match?.[1] ?? match?.[2] ?? "";
  };
}
