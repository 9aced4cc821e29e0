/** @import { Reading } from "../types.js" */
import { InputError } from "../../../../wasm/input-error.js";
import { FILE_FAULT } from "../../../text/file-faults.js";
import { FILE_NOTE } from "../../../text/file-notes.js";
import { namesCoordinates } from "../cells/labels.js";
import { choose, noteGuess, Question, shown } from "../reading.js";
import { startsWith } from "./gzip.js";

/** Files that people may try, and that hold no text. */
const FOREIGN = {
  "\xD0\xCF\x11\xE0": FILE_FAULT.oldExcel,
  "%PDF": FILE_FAULT.picture,
  "\x89PNG": FILE_FAULT.picture,
  "\xFF\xD8\xFF": FILE_FAULT.picture,
};

/** Bytes 0x80 to 0x9F in Windows-1252. Some releases of Node decode them as Latin-1's control characters. */
const WINDOWS_1252 = "€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8DŽ\x8F\x90‘’“”•–—˜™š›œ\x9DžŸ";

/** The likeliest first. */
// biome-ignore format: a list of names reads best run on
const CODE_PAGES = ["windows-1252", "gbk", "big5", "shift_jis", "euc-jp", "euc-kr", "windows-1251", "koi8-r", "windows-1250", "windows-1253", "windows-1255", "windows-1256", "windows-874"];

const HEAD = 4096;

/** @param {Uint8Array} bytes */
function wideEncoding(bytes) {
  if (startsWith(bytes, "\xFF\xFE")) return "utf-16le";
  if (startsWith(bytes, "\xFE\xFF")) return "utf-16be";
  // Without a byte-order mark, digits and separators still leave a zero in every other byte.
  const head = bytes.subarray(0, HEAD);
  const [even, odd] = [0, 1].map((side) => head.filter((byte, i) => byte === 0 && i % 2 === side).length);
  if (odd > head.length / 4 && even < odd / 8) return "utf-16le";
  return even > head.length / 4 && odd < even / 8 ? "utf-16be" : null;
}

/**
 * @param {Uint8Array} bytes
 * @param {string} encoding
 */
function decodeAs(bytes, encoding) {
  let decoder;
  try {
    decoder = new TextDecoder(encoding);
  } catch {
    throw new Question("encoding", FILE_FAULT.encoding, { encoding: shown(encoding) });
  }
  const text = decoder.decode(bytes);
  if (decoder.encoding !== "windows-1252") return text;
  return text.replace(/[\x80-\x9F]/g, (control) => WINDOWS_1252[control.charCodeAt(0) - 0x80]);
}

/**
 * The code page that XML declares, or the one in which the first lines label the coordinates.
 * @param {Uint8Array} bytes
 */
function evidentCodePage(bytes) {
  const head = bytes.subarray(0, HEAD / 4);
  const declared = /^<\?xml[^>]*encoding=["'](?!utf)([\w-]+)/i.exec(decodeAs(head, "windows-1252"))?.[1];
  if (declared) return declared.toLowerCase();
  return CODE_PAGES.find((encoding) => {
    try {
      return namesCoordinates(decodeAs(head, encoding).split(/[\s,;|]+/));
    } catch {
      // Not every runtime has every code page.
      return false;
    }
  });
}

/** @param {Uint8Array} bytes */
function isUtf8(bytes) {
  try {
    new TextDecoder("utf-8", { fatal: true }).decode(bytes);
    return true;
  } catch {
    return false;
  }
}

/**
 * Text in another encoding hardly ever holds valid UTF-8 letters, so a file that mostly does is UTF-8 with a blemish.
 * @param {Uint8Array} bytes
 * @param {string} text The bytes as UTF-8.
 * @param {Reading} reading
 */
function narrowEncoding(bytes, text, reading) {
  const first = text.indexOf("\uFFFD");
  if (first < 0 || isUtf8(bytes)) return "utf-8";
  const near = text.slice(Math.max(0, first - HEAD), first + HEAD);
  const broken = near.split("\uFFFD").length - 1;
  if (startsWith(bytes, "\xEF\xBB\xBF") || near.replace(/[\p{ASCII}\uFFFD]/gu, "").length > broken) {
    noteGuess(reading, "encoding", FILE_NOTE.strayBytes);
    return "utf-8";
  }
  const encoding = evidentCodePage(bytes) ?? CODE_PAGES[0];
  noteGuess(reading, "encoding", FILE_NOTE.notUtf8, {
    encoding: encoding.replace(/^w/, "W").replace(/^[a-z].*/, (name) => name.toUpperCase()),
  });
  return encoding;
}

/**
 * @param {Uint8Array} bytes
 * @param {Reading} reading
 */
export function decode(bytes, reading) {
  for (const [signature, fault] of Object.entries(FOREIGN)) {
    if (startsWith(bytes, signature)) throw new InputError(fault);
  }
  const first = reading.corrections.encoding ?? wideEncoding(bytes);
  const attempt = decodeAs(bytes, first ?? "utf-8");
  const encoding = choose(reading, "encoding", () => first ?? narrowEncoding(bytes, attempt, reading));
  const text = first || encoding === "utf-8" ? attempt : decodeAs(bytes, encoding);
  const head = text.slice(0, HEAD);
  if (head.replace(/[\P{Cc}\s]/gu, "").length > 4 + head.length / 20) throw new InputError(FILE_FAULT.binary);
  return text;
}
