import { DISTANCE_TEXT } from "../../text/stops.js";
import { isGeographic } from "./catalogue.js";

/** The distance between two cities for each unit between them on a flat map, by the metrics that use straight lines. */
export const STRAIGHT_METRICS = new Map([
  ["plane", 1],
  ["EUC_2D", 1],
  ["EUC_3D", 1],
  ["CEIL_2D", 1],
  ["ATT", Math.sqrt(0.1)],
]);

const LONGEST_BRIEF_LABEL = 18;

/**
 * How these cities' distances are measured, so that nobody takes them for distances by road: `brief` goes after a
 * length, and `sentence` stands alone. For a matrix it says what the file measures, and is null if that is unknown.
 * @param {Pick<import("../../../wasm/types.js").Cities, "metric" | "measure">} cities
 * @param {import("../../text/phrase.js").Language} [language]
 */
export function distanceWords({ metric, measure }, language = "en") {
  if (measure) {
    const { brief, sentence } = DISTANCE_TEXT[measure.unit ?? "labelled"];
    const { label } = measure;
    const short = label.length > LONGEST_BRIEF_LABEL ? `${label.slice(0, LONGEST_BRIEF_LABEL - 1)}…` : label;
    return {
      brief: brief[language].replace("{label}", () => short),
      sentence: sentence[language].replace("{label}", () => label),
    };
  }
  if (metric === "matrix") return null;
  const kind = isGeographic({ metric }) ? "globe" : STRAIGHT_METRICS.has(metric) ? "straight" : "other";
  const { brief, sentence } = DISTANCE_TEXT[kind];
  return {
    brief: brief[language].replace("{metric}", metric),
    sentence: sentence[language].replace("{metric}", metric),
  };
}
