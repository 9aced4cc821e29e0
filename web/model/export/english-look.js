/** @import { Cities } from "../../../wasm/types.js" */
import outline from "../../../instances/outline.json" with { type: "json" };
import { MAP_TEXT, PATTERN_TEXT } from "../../text/instances.js";
import { parseGenerator } from "../cities/catalogue.js";
import { makeFormatter } from "../format/formatter.js";

/**
 * The look of an animation from the command line or the library, which speak English.
 * @param {Cities} cities
 * @returns {import("./animation-frames.js").Look}
 */
export function englishLook({ name, count }) {
  const formatter = makeFormatter("en");
  const size = `${formatter.fixed(count)} ${count === 1 ? "city" : "cities"}`;
  const generator = parseGenerator(name);
  const title = generator
    ? PATTERN_TEXT[generator.pattern].en
    : Object.hasOwn(MAP_TEXT, name)
      ? MAP_TEXT[name].en
      : name;
  return { formatter, outline, titles: [...(title ? [`${title}, ${size}`] : []), size] };
}
