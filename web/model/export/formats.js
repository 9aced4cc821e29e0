/** The files that can be saved. A longer ending comes before a shorter one that it ends with. */
export const EXPORTS = {
  history: { ending: ".history.csv", type: "text/csv" },
  csv: { ending: ".csv", type: "text/csv" },
  tour: { ending: ".tour", type: "text/plain" },
  geojson: { ending: ".geojson", type: "application/geo+json" },
  gpx: { ending: ".gpx", type: "application/gpx+xml" },
  cities: { ending: ".tsp", type: "text/plain" },
  atsp: { ending: ".atsp", type: "text/plain" },
  svg: { ending: ".svg", type: "image/svg+xml" },
  png: { ending: ".png", type: "image/png" },
  gif: { ending: ".gif", type: "image/gif" },
  run: { ending: ".json", type: "application/json" },
};

/** @typedef {keyof typeof EXPORTS} ExportKind */

/** @param {string} path */
export function exportKindOf(path) {
  const name = `.${path.toLowerCase()}`.replace(/[-_/\\]history\.csv$/, EXPORTS.history.ending);
  return /** @type {ExportKind[]} */ (Object.keys(EXPORTS)).find((kind) => name.endsWith(EXPORTS[kind].ending));
}

/**
 * A name that every system takes.
 * @param {string} citiesName
 * @param {ExportKind} kind
 * @param {string} [suffix] A word that sets it apart from the file that the cities came from.
 */
export function exportName(citiesName, kind, suffix) {
  const stem =
    citiesName
      .replace(/[^\p{L}\p{N}_]+/gu, "-")
      .slice(0, 60)
      .replace(/^-|-$/g, "") || "recocido";
  return stem + (suffix ? `-${suffix}` : "") + (kind === "run" ? ".run" : "") + EXPORTS[kind].ending;
}
