/** @import { Method } from "../../../wasm/types.js" */
/** @import { Settings } from "../../model/spec/settings.js" */
/** @import { Formatter } from "../../model/format/formatter.js" */
import { computed } from "@preact/signals";
import { parseGenerator } from "../../model/cities/catalogue.js";
import { makeFormatter } from "../../model/format/formatter.js";
import { METHOD_TABLE } from "../../model/spec/methods.js";
import { MAP_TEXT, PATTERN_TEXT } from "../../text/instances.js";
import { METHOD_CHOICE_TEXT } from "../../text/methods.js";
import { PAGE_TEXT } from "../../text/page.js";
import { WORD_TEXT } from "../../text/settings.js";
import { STAGE_TEXT } from "../../text/stage.js";
import { cityNames } from "./city-names.js";
import { language, locale, t } from "./language.js";

export const formatter = computed(() => makeFormatter(language.value, locale.value));

/**
 * One of the formatter's functions, in whichever language the page is in when it is called.
 * @template {Exclude<keyof Formatter, "language">} Name
 * @param {Name} name
 */
function inCurrentLanguage(name) {
  const call = (/** @type {unknown[]} */ ...args) => Reflect.apply(formatter.value[name], null, args);
  return /** @type {Formatter[Name]} */ (call);
}

export const formatNumber = inCurrentLanguage("number");
export const formatMeasure = inCurrentLanguage("measure");
export const formatLength = inCurrentLanguage("length");
export const formatPercent = inCurrentLanguage("percent");
export const formatShare = inCurrentLanguage("share");
export const formatCompact = inCurrentLanguage("compact");
export const formatCount = (/** @type {number} */ count) => formatter.value.fixed(count);

/**
 * @param {string} name The instance's name.
 * @param {number} count
 */
export function instanceTitle(name, count) {
  const generator = parseGenerator(name);
  const phrase = generator ? PATTERN_TEXT[generator.pattern] : Object.hasOwn(MAP_TEXT, name) && MAP_TEXT[name];
  const title = phrase ? t(phrase) : name || t(PAGE_TEXT.ownCities);
  return t(count === 1 ? PAGE_TEXT.oneCity : PAGE_TEXT.manyCities, { title, count: formatCount(count) });
}

/**
 * A setting's value, translated if it is a word such as "auto".
 * @param {string} value
 */
export function inPageLanguage(value) {
  return Object.hasOwn(WORD_TEXT, value) ? t(WORD_TEXT[value]) : value;
}

/** @param {number} city From 0. */
export function cityName(city) {
  return cityNames.value?.[city] || t(STAGE_TEXT.city, { number: formatCount(city + 1) });
}

/**
 * What goes after a method's name, in brackets: that it is ours, or given the settings, which rules are in use.
 * @param {Method} method
 * @param {Settings} [settings]
 */
export function methodNote(method, settings) {
  if (method === "merit" && settings) return `(${meritRules(settings)})`;
  return METHOD_TABLE[method].source === "ours" && method !== "custom" ? `(${t(METHOD_CHOICE_TEXT.oursMark)})` : "";
}

/**
 * Which rules merit-guided follows under these settings.
 * @param {Settings} settings
 */
export function meritRules({ rules, guide }) {
  const named = t(rules === "refined" ? PAGE_TEXT.refinedRules : PAGE_TEXT.printedRules);
  return guide === "uniform" ? `${named}, ${t(PAGE_TEXT.uniformGuide)}` : named;
}

/**
 * @param {Method} method
 * @param {Settings} [settings]
 */
export function methodTitle(method, settings) {
  return `${t(METHOD_TABLE[method].name)} ${methodNote(method, settings)}`.trim();
}
