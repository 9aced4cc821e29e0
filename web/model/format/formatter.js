/** @import { Values } from "../../../wasm/input-error.js" */
/** @import { Language, Phrase } from "../../text/phrase.js" */
import { fill } from "../../../wasm/input-error.js";

/** @typedef {ReturnType<typeof makeFormatter>} Formatter */

/**
 * Words and numbers in one language, for the page, the terminal and exported figures alike.
 * @param {Language} language
 * @param {string} [locale] For numbers, where a region writes them its own way.
 */
export function makeFormatter(language, locale = language) {
  /** @type {Map<string, Intl.NumberFormat>} Making a format costs far more than using one. */
  const formats = new Map();

  /**
   * @param {number} value
   * @param {Intl.NumberFormatOptions} [options]
   */
  function number(value, options = {}) {
    if (!Number.isFinite(value)) return "–";
    const key = JSON.stringify(options);
    const format = formats.get(key) ?? new Intl.NumberFormat(locale, options);
    formats.set(key, format);
    return format.format(value).replaceAll("-", "−");
  }

  /**
   * @param {number} value
   * @param {number} digits After the point.
   * @param {"auto" | "exceptZero"} [signDisplay]
   */
  function fixed(value, digits = 0, signDisplay = "auto") {
    return number(value, { minimumFractionDigits: digits, maximumFractionDigits: digits, signDisplay });
  }

  /**
   * At least this many significant digits, and every digit of the whole part.
   * @param {number} value
   */
  function measure(value, digits = 3) {
    const size = Math.abs(value);
    if (size !== 0 && (size < 1e-4 || size >= 1e15)) {
      return number(value, { notation: "scientific", maximumSignificantDigits: digits }).replace("E", "e");
    }
    return size >= 10 ** (digits - 1) ? fixed(value) : number(value, { maximumSignificantDigits: digits });
  }

  /**
   * A short form for an axis, such as 12.5k.
   * @param {number} value
   */
  function compact(value) {
    const size = Math.abs(value);
    if (size < 1000 || size >= 1e15) return measure(value, size >= 0.01 && size < 1000 ? 3 : 2);
    const thousands = Math.floor(Math.log10(size) / 3);
    return number(value / 1000 ** thousands, { maximumSignificantDigits: 3 }) + " kMGT"[thousands];
  }

  /**
   * A percentage, with enough digits that a small difference never shows as 0.
   * @param {number} value In per cent.
   * @param {"ceil" | "halfExpand"} [roundingMode] Use "ceil" for an upper bound, so that it is still one after
   * rounding.
   */
  function percent(value, roundingMode = "halfExpand") {
    const size = Math.abs(value);
    const digits = size >= 100 ? 0 : 1;
    const options =
      size > 0 && size < 1
        ? { maximumSignificantDigits: 2 }
        : { minimumFractionDigits: digits, maximumFractionDigits: digits };
    return number(value / 100, { style: "percent", signDisplay: "negative", roundingMode, ...options });
  }

  return {
    language,
    number,
    fixed,
    measure,
    compact,
    percent,
    /** @type {(part: number, digits?: number) => string} A part of 1, in per cent. */
    share: (part, digits = 0) => number(part, { style: "percent", maximumFractionDigits: digits }),
    /** @type {(length: number, cities: { geographic: boolean }) => string} */
    length: (length, { geographic }) => (geographic ? `${measure(length, 4)}\u00a0km` : measure(length, 5)),
    /** @type {(length: number) => string} Whole, or to six digits so that a column of them lines up. */
    lengthInColumn: (length) =>
      Number.isInteger(length) || length >= 1e5
        ? fixed(length)
        : number(length, { minimumSignificantDigits: 6, maximumSignificantDigits: 6 }),
    /** @type {(phrase: Phrase, values?: Values) => string} */
    say: (phrase, values) => fill(phrase[language], values),
    /** @type {(items: string[]) => string} */
    list: (items) => new Intl.ListFormat(language).format(items),
  };
}
