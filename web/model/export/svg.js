/** @import { Picture } from "./picture.js" */

import { placeLabels } from "../drawing/place-labels.js";
import { label, polyline, serialise, shape, snap, textWidth } from "../drawing/svg.js";
import { PICTURE_COLOURS, pathOf, placeScaleBar, strokesOf } from "./picture.js";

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
 * @typedef {object} Dressing
 * @property {string} caption
 * @property {string} colour The tour's.
 * @property {string[] | null} [names]
 * @property {Int32Array} [stops] Names are placed so that they do not cover the legs between these.
 * @property {{ pixels: number, label: string } | null} [scale]
 * @property {string} [note] How the distances are measured.
 */

/**
 * The scale bar and the note on distances.
 * @param {Picture} picture
 * @param {Dressing} dressing
 */
function measures({ height }, { scale, note }) {
  const { muted } = PICTURE_COLOURS;
  const parts = note ? [label(note, 24, height - 46, { "font-size": 13 })] : [];
  if (scale) {
    const { bracket, label: at } = placeScaleBar(scale);
    parts.push(polyline(bracket, { stroke: muted }), label(scale.label, at.x, at.y, { "font-size": at.size }));
  }
  return parts.length > 0 ? [shape("g", { id: "measures", fill: muted }, ...parts)] : [];
}

/**
 * @param {Picture} picture
 * @param {Dressing} dressing
 */
export function pictureSvg(picture, dressing) {
  const { caption, names, colour, stops = new Int32Array() } = dressing;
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
      ...measures(picture, dressing),
    ),
  );
}
