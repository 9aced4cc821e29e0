/** @import { FigureData, FigureName } from "../../../model/experiment/figures/figures.js" */
/** @import { Summary } from "../../../model/experiment/results.js" */

import { messageOf } from "../../../../wasm/input-error.js";
import { serialise } from "../../../model/drawing/svg.js";
import { judgeClaims } from "../../../model/experiment/claims.js";
import { drawFigure } from "../../../model/experiment/figures/figures.js";
import { PRINT } from "../../../model/experiment/figures/style.js";
import { VIEW_TEXT } from "../../../text/experiment-view.js";
import { withThread } from "../../../worker/spawn.js";
import { pngOf } from "../../run/pictures/picture-file.js";
import { formatter } from "../../state/format.js";
import { pageAddress } from "../../state/page-address.js";
import { notify } from "../../state/store.js";
import { download } from "../../ui/download.js";

const TYPES = { csv: "text/csv", json: "application/json", svg: "image/svg+xml", png: "image/png" };

/**
 * @param {string} name
 * @param {keyof typeof TYPES} format
 * @param {BlobPart | Promise<BlobPart>} content
 */
async function save(name, format, content) {
  try {
    download(`recocido-${name}.${format}`, await content, TYPES[format]);
  } catch (error) {
    notify({ phrase: VIEW_TEXT.notSaved, cause: messageOf(error) });
  }
}

/**
 * @param {FigureName} name
 * @param {FigureData} data
 * @param {"svg" | "png"} format
 */
export function saveFigure(name, data, format) {
  const svg = serialise(drawFigure(name, data, { formatter: formatter.value, palette: PRINT }).drawing);
  return save(name, format, format === "svg" ? svg : pngOf(svg));
}

/**
 * @param {Summary} summary
 * @param {"csv" | "json"} format
 */
export function saveRuns(summary, format) {
  const claims = judgeClaims(summary);
  const written = withThread((thread) =>
    thread.call((api) => api.experiment.write(summary, claims, format, pageAddress())),
  );
  return save("experiment", format, written);
}
