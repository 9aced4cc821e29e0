import { label, serialise, shape, wrapText } from "../../../model/drawing/svg.js";
import { PNG_SCALE } from "../../../model/export/picture.js";
import { copyElement, paint } from "./copy-element.js";

/** A picture on screen as a file for a slide: under its title, on its own background. */

/** The PNG is as large as fits this, which is twice a full-screen slide. */
const PNG_ROOM = { width: 3840, height: 2160 };
const MOST_PNG_SCALE = 6;

/**
 * The colour behind an element: that of its nearest ancestor that has one.
 * @param {Element} element
 */
function groundOf(element) {
  for (let outer = element.parentElement; outer; outer = outer.parentElement) {
    const ground = paint("fill", getComputedStyle(outer).backgroundColor);
    if (ground["fill-opacity"] === 1) return ground;
  }
  return { fill: "#ffffff" };
}

/** A small picture that marks itself `data-picture-stretches` is laid out at this size while it is copied. */
const STRETCHED = "position: fixed; width: 34rem; height: 17rem; max-width: none; max-height: none";

/**
 * @param {HTMLElement} element
 * @param {{ title: string, note: string }} caption
 * @returns {{ svg: string, scale: number }} `scale` is the number of pixels for each unit in its PNG.
 */
export function pictureFile(element, caption) {
  const { cssText } = element.style;
  if ("pictureStretches" in element.dataset) element.style.cssText += STRETCHED;
  // Style sheets may show more of a picture while it has this attribute.
  element.toggleAttribute("data-saving", true);
  try {
    return titled(element, caption);
  } finally {
    element.style.cssText = cssText;
    element.removeAttribute("data-saving");
  }
}

/** @type {typeof pictureFile} */
function titled(element, { title, note }) {
  const box = element.getBoundingClientRect();
  const root = getComputedStyle(document.documentElement);
  const em = Math.max(11, Math.min(Number.parseFloat(root.fontSize), box.width / 36));
  const blocks = [
    { text: title, size: 1.35 * em, weight: 700, fill: root.getPropertyValue("--ink") },
    { text: note, size: 0.9 * em, weight: 400, fill: root.getPropertyValue("--muted") },
  ];
  let top = 0.6 * em;
  const heading = blocks.flatMap(({ text, size, weight, fill }) =>
    wrapText(text, box.width * (weight > 400 ? 0.85 : 1), size).map((line) => {
      top += 1.35 * size;
      return label(line, em, top, { "font-size": size, "font-weight": weight, fill });
    }),
  );
  top += 0.9 * em;
  const [width, height] = [Math.ceil(box.width + 2 * em), Math.ceil(top + box.height + em)];
  const viewBox = `${box.x} ${box.y} ${box.width} ${box.height}`;
  const place = { x: em, y: top, width: box.width, height: box.height, viewBox };
  const isClipped = getComputedStyle(element).overflow !== "visible";
  const file = { xmlns: "http://www.w3.org/2000/svg", width, height, viewBox: `0 0 ${width} ${height}`, role: "img" };
  const drawing = shape(
    "svg",
    { ...file, "font-family": "system-ui, Helvetica, Arial, sans-serif" },
    shape("title", {}, title),
    shape("rect", { width, height, ...groundOf(element) }),
    ...heading,
    {
      tag: "svg",
      attributes: { ...place, overflow: isClipped ? undefined : "visible" },
      children: copyElement(element),
    },
  );
  return { svg: serialise(drawing), scale: Math.min(MOST_PNG_SCALE, PNG_ROOM.width / width, PNG_ROOM.height / height) };
}

/**
 * @param {string} svg
 * @param {number} [scale]
 * @returns {Promise<Blob>}
 */
export async function pngOf(svg, scale = PNG_SCALE) {
  const image = Object.assign(new Image(), { src: URL.createObjectURL(new Blob([svg], { type: "image/svg+xml" })) });
  await image.decode().finally(() => URL.revokeObjectURL(image.src));
  const size = { width: Math.round(scale * image.width), height: Math.round(scale * image.height) };
  const canvas = Object.assign(document.createElement("canvas"), size);
  canvas.getContext("2d")?.drawImage(image, 0, 0, size.width, size.height);
  return new Promise((resolve, reject) => canvas.toBlob((blob) => (blob ? resolve(blob) : reject(new Error("PNG")))));
}
