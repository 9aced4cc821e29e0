/** @import { Method } from "../../wasm/types.js" */
/** @import { Settings } from "../model/settings.js" */
/** @import { Formatter } from "../model/formatter.js" */
import { computed } from "@preact/signals";
import { parseGenerator } from "../model/catalogue.js";
import { makeFormatter } from "../model/formatter.js";
import { METHOD_TABLE } from "../model/methods.js";
import { MAP_TEXT, PATTERN_TEXT } from "../text/instances.js";
import { PAGE_TEXT } from "../text/page.js";
import { language, locale, t } from "./state/language.js";

export const formatter = computed(() => makeFormatter(language.value, locale.value));

/**
 * One of the formatter's functions, in whichever language the page is in when it is called.
 * @template {keyof Formatter} Name
 * @param {Name} name
 */
function following(name) {
  const call = (/** @type {unknown[]} */ ...args) => Reflect.apply(formatter.value[name], null, args);
  return /** @type {Formatter[Name]} */ (call);
}

export const formatNumber = following("number");
export const formatMeasure = following("measure");
export const formatLength = following("length");
export const formatPercent = following("percent");
export const formatShare = following("share");
export const formatCompact = following("compact");
export const formatCount = (/** @type {number} */ count) => formatter.value.fixed(count);

/**
 * @param {string} name An instance's.
 * @param {number} count
 */
export function instanceTitle(name, count) {
  const generator = parseGenerator(name);
  const phrase = generator ? PATTERN_TEXT[generator.pattern] : Object.hasOwn(MAP_TEXT, name) && MAP_TEXT[name];
  const title = phrase ? t(phrase) : name || t(PAGE_TEXT.ownCities);
  return t(count === 1 ? PAGE_TEXT.oneCity : PAGE_TEXT.manyCities, { title, count: formatCount(count) });
}

/**
 * A method's name, with the rules in use where there is a choice of them.
 * @param {Method} method
 * @param {Settings} settings
 */
export function methodTitle(method, { rules, guide }) {
  const name = t(METHOD_TABLE[method].name);
  if (method !== "merit") return name;
  const variants = [
    rules === "refined" ? PAGE_TEXT.refinedRules : PAGE_TEXT.printedRules,
    ...(guide === "uniform" ? [PAGE_TEXT.uniformGuide] : []),
  ];
  return `${name} (${variants.map((phrase) => t(phrase)).join(", ")})`;
}
