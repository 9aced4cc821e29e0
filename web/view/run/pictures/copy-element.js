/** @import { Attributes, Shape } from "../../../model/drawing/svg.js" */
import { label, polyline, shape, snap } from "../../../model/drawing/svg.js";
import { probe } from "./svg-context.js";

/**
 * Copies a part of the page as plain SVG that needs no style sheet: its drawings, text, backgrounds and borders, where
 * they stand on screen. Controls are left out. Coordinates are the window's.
 */

const OMITTED =
  "button:not([data-picture-keep]), input, label:has(input, select), select, textarea, [popover], .visually-hidden, [data-picture-omit]";

/** The properties of SVG that style sheets set here. A child takes these from its parent, and the others it does not. */
// biome-ignore format: one list
const INHERITED = ["stroke-width", "stroke-dasharray", "stroke-linecap", "stroke-linejoin", "paint-order", "fill-rule", "font-size", "font-weight", "font-style", "text-anchor", "dominant-baseline", "visibility"];
const OWN = { opacity: "1", "vector-effect": "none" };

const DASHES = /** @type {Record<string, number[]>} */ ({ dashed: [2, 1], dotted: [1, 1] });

/** @type {WeakMap<Element, () => Shape[]>} */
const drawers = new WeakMap();

/**
 * Has an element that paints on a canvas give its own vectors, in its own CSS pixels, in place of its content.
 * @param {Element} element
 * @param {() => Shape[]} draw
 */
export function drawsItself(element, draw) {
  drawers.set(element, draw);
}

/** @type {CanvasRenderingContext2D | undefined} */
let context;
/** @type {Map<string, Uint8ClampedArray>} */
const channels = new Map();

/**
 * A CSS colour as #rrggbb and an opacity, which every program that opens SVG can read.
 * @param {"fill" | "stroke"} name
 * @param {string} colour
 * @returns {Attributes}
 */
export function paint(name, colour, opacity = 1) {
  if (/^(?:none|url)/.test(colour)) return { [name]: colour };
  if (!channels.has(colour)) {
    context ??= probe();
    context.clearRect(0, 0, 1, 1);
    Object.assign(context, { fillStyle: colour }).fillRect(0, 0, 1, 1);
    channels.set(colour, context.getImageData(0, 0, 1, 1).data);
  }
  const [red, green, blue, alpha] = channels.get(colour) ?? [];
  const hex = `#${((red << 16) | (green << 8) | blue).toString(16).padStart(6, "0")}`;
  return alpha
    ? { [name]: hex, [`${name}-opacity`]: Number(((opacity * alpha) / 255).toFixed(2)) }
    : { [name]: "none" };
}

/**
 * @param {SVGElement} element
 * @param {Attributes} inherited The style that its parent has.
 * @returns {Shape[]}
 */
function copySvg(element, inherited) {
  const style = getComputedStyle(element);
  if (style.display === "none" || element.matches(OMITTED)) return [];
  /** @type {Attributes} */
  const look = {
    ...paint("fill", style.fill, Number(style.fillOpacity)),
    ...paint("stroke", style.stroke, Number(style.strokeOpacity)),
    ...Object.fromEntries(INHERITED.map((name) => [name, style.getPropertyValue(name).replaceAll("px", "")])),
  };
  const given = [...element.attributes].filter(
    ({ name }) => !(name in look) && !/^(?:class|style|role|tabindex|xmlns|font-family|data-.*|aria-.*)$/.test(name),
  );
  const attributes = Object.fromEntries([
    ...given.map(({ name, value }) => [name, value.includes("var(") ? style.getPropertyValue(name) : value]),
    ...Object.entries(look).filter(([name, value]) => value !== inherited[name]),
    ...Object.entries(OWN)
      .map(([name]) => [name, style.getPropertyValue(name)])
      .filter(([name, value]) => value !== Object(OWN)[name]),
  ]);
  const [own, outer] = [element, element.parentNode].map(
    (node) => node instanceof SVGGraphicsElement && node.getScreenCTM(),
  );
  if (own && outer && style.transform !== "none" && !("transform" in attributes)) {
    const { a, b, c, d, e, f } = outer.inverse().multiply(own);
    attributes.transform = `matrix(${[a, b, c, d, e, f]})`;
  }
  const children = [...element.childNodes].flatMap(
    /** @returns {(Shape | string)[]} */
    (node) => (node instanceof SVGElement ? copySvg(node, { ...inherited, ...look }) : [node.textContent ?? ""]),
  );
  return [{ tag: element.tagName, attributes, children }];
}

/**
 * A run of text, as one label for each line that it takes.
 * @param {Text} node
 * @param {CSSStyleDeclaration} style Its parent's.
 */
function copyText(node, style) {
  const range = new Range();
  /** @type {{ from: number, to: number, box: DOMRect, right: number }[]} */
  const lines = [];
  for (const { 0: word, index } of node.data.matchAll(/[^ \n\t]+/g)) {
    range.setStart(node, index);
    range.setEnd(node, index + word.length);
    const [[box], last, to] = [range.getClientRects(), lines.at(-1), index + word.length];
    if (box && last && Math.abs(box.top - last.box.top) < 2) Object.assign(last, { to, right: box.right });
    else if (box) lines.push({ from: index, to, box, right: box.right });
  }
  const { fontSize, fontWeight, fontStyle, fontFamily, color, textTransform } = style;
  context ??= probe();
  context.font = `${fontStyle} ${fontWeight} ${fontSize} ${fontFamily}`;
  const ascent = context.measureText("").fontBoundingBoxAscent;
  const type = { "font-size": fontSize, "font-weight": fontWeight, "font-style": fontStyle, ...paint("fill", color) };
  return lines.map(({ from, to, box, right }) => {
    const text = node.data.slice(from, to);
    // The length keeps words from running into their neighbours on a computer that has other fonts.
    const fit = { textLength: snap(right - box.left), lengthAdjust: "spacingAndGlyphs" };
    return label(textTransform === "uppercase" ? text.toUpperCase() : text, box.left, box.top + ascent, {
      ...type,
      ...fit,
    });
  });
}

/** @param {DOMRect} box */
const placeOf = ({ x, y, width, height }) => ({ x: snap(x), y: snap(y), width: snap(width), height: snap(height) });

/**
 * An element's background and borders.
 * @param {DOMRect} box
 * @param {CSSStyleDeclaration} style
 */
function copyBox(box, style) {
  const { left, top, right, bottom, width, height } = box;
  const sides = ["top", "right", "bottom", "left"].map((side) => {
    const [size, kind, colour] = ["width", "style", "color"].map((part) =>
      style.getPropertyValue(`border-${side}-${part}`),
    );
    const thickness = Number.parseFloat(size);
    const dash = DASHES[kind]?.map((length) => length * thickness).join(" ");
    return { ...paint("stroke", colour), "stroke-width": thickness, "stroke-dasharray": dash };
  });
  const corner = style.borderTopLeftRadius;
  const rx = Math.min(width / 2, height / 2, Number.parseFloat(corner) * (corner.endsWith("%") ? width / 100 : 1));
  const fill = paint("fill", style.backgroundColor);
  const ground = fill.fill === "none" ? [] : [shape("rect", { ...placeOf(box), rx, ...fill })];
  const [up, after, down, before] = sides.map((side) => side["stroke-width"] / 2);
  if (up > 0 && new Set(sides.map((side) => JSON.stringify(side))).size === 1) {
    const inner = placeOf(new DOMRect(left + up, top + up, width - 2 * up, height - 2 * up));
    return [...ground, shape("rect", { ...inner, rx: Math.max(0, rx - up), fill: "none", ...sides[0] })];
  }
  // biome-ignore format: one side to a line
  const lines = [
    [[left, top + up], [right, top + up]],
    [[right - after, top], [right - after, bottom]],
    [[left, bottom - down], [right, bottom - down]],
    [[left + before, top], [left + before, bottom]],
  ];
  return [...ground, ...sides.flatMap((side, i) => (side["stroke-width"] > 0 ? polyline(lines[i], side) : []))];
}

/**
 * @param {Element} element
 * @returns {Shape[]}
 */
export function copyElement(element) {
  const style = getComputedStyle(element);
  if (style.display === "none" || style.visibility === "hidden" || element.matches(OMITTED)) return [];
  const box = element.getBoundingClientRect();
  if (element instanceof SVGElement) {
    const place = { ...placeOf(box), overflow: style.overflow === "visible" ? "visible" : undefined };
    return copySvg(element, {}).map((copy) => ({ ...copy, attributes: { ...copy.attributes, ...place } }));
  }
  if (element instanceof HTMLCanvasElement) return [shape("image", { ...placeOf(box), href: element.toDataURL() })];
  const drawn = drawers.get(element)?.();
  const content = drawn
    ? [{ tag: "svg", attributes: placeOf(box), children: drawn }]
    : [...element.childNodes].flatMap((node) =>
        node instanceof Element ? copyElement(node) : node instanceof Text ? copyText(node, style) : [],
      );
  const children = [...copyBox(box, style), ...content];
  return style.opacity === "1" ? children : [{ tag: "g", attributes: { opacity: style.opacity }, children }];
}
