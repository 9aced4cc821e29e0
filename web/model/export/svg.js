/** @import { Picture } from "./picture.js" */

import { placeLabels } from "../drawing/place-labels.js";
import { label, serialise, shape, snap, textWidth } from "../drawing/svg.js";
import { PICTURE_COLOURS, pathOf, strokesOf } from "./picture.js";

const NAME_SIZE = 12;

/** With more cities than this, names show only on hover. */
const MOST_LABELLED = 300;

/**
 * @param {Picture} picture
 * @param {string[]} names
 * @param {Int32Array} stops
 */
function nameLabels({ width, dots }, names, stops) {
  const beside = (/** @type {number} */ city) =>
    Array.from(
      stops.filter((_, row) => stops[row - 1] === city || stops[row + 1] === city),
      (other) => dots[other],
    );
  const named = dots.map(([x, y], city) => ({ x, y, name: names[city], neighbours: beside(city) }));
  const measure = (/** @type {string} */ text) => textWidth(text, NAME_SIZE);
  return placeLabels(named, { width, height: NAME_SIZE, measure, gap: 7, clearance: 6, rises: [0, -11, 11] }).map(
    ({ text, x, y, anchor }) => label(text, x, y + 4, anchor === "end" ? { "text-anchor": anchor } : {}),
  );
}

/**
 * @param {Picture} picture
 * @param {{ caption: string, names?: string[] | null, colour: string, stops?: Int32Array }} dressing Names are placed
 * so that they do not cover the legs between `stops`.
 */
export function pictureSvg(picture, { caption, names, colour, stops = new Int32Array() }) {
  const { width, height, dots } = picture;
  const { paper, sea, border, own, ink } = PICTURE_COLOURS;
  const { line, dot } = strokesOf(picture);
  const pen = { fill: "none", "stroke-linejoin": "round" };
  const halo = { fill: ink, stroke: paper, "stroke-width": 3, "stroke-linejoin": "round", "paint-order": "stroke" };
  const circles = dots
    .slice(0, dot > 0 ? dots.length : 0)
    .map(([x, y], city) =>
      shape(
        "circle",
        { cx: snap(x), cy: snap(y), r: snap(dot) },
        ...(names?.[city] ? [shape("title", {}, names[city])] : []),
      ),
    );
  const labels = names && names.length <= MOST_LABELLED ? nameLabels(picture, names, stops) : [];
  const root = { xmlns: "http://www.w3.org/2000/svg", width, height, viewBox: `0 0 ${width} ${height}`, role: "img" };
  return serialise(
    shape(
      "svg",
      { ...root, "font-family": "system-ui, Helvetica, Arial, sans-serif" },
      shape("title", {}, caption),
      shape("rect", { width, height, fill: picture.land.length > 0 ? sea : paper }),
      shape("path", { d: pathOf(picture.land), ...pen, stroke: border, fill: paper }),
      ...(picture.streets.length > 0 ? [shape("path", { d: pathOf(picture.streets), ...pen, stroke: border })] : []),
      shape("path", {
        d: pathOf(picture.own),
        stroke: own,
        "stroke-width": snap(line),
        "stroke-dasharray": "6 4",
        ...pen,
      }),
      shape("path", { d: pathOf(picture.tour), stroke: colour, "stroke-width": snap(line), ...pen }),
      { tag: "g", attributes: { fill: ink }, children: circles },
      shape("g", { "font-size": NAME_SIZE, ...halo }, ...labels),
      label(caption, 24, height - 22, { "font-size": 18, ...halo }),
    ),
  );
}
