/** @import { Palette } from "../state/appearance.js" */
/** @import { TourCanvas } from "./tour-canvas.js" */
/** @import { Surface } from "../../model/surface.js" */
import { placeLabels } from "../../model/labels.js";

/** @type {WeakMap<Surface, { path: Path2D | null, traced: Promise<void> }>} */
const lands = new WeakMap();

/** Projecting the world's outline would be one long task. */
const LAND_PARTS = 8;

/** Square pixels of canvas for each label, and the most names worth looking through for room. */
const AREA_PER_LABEL = 22_000;
const MOST_CANDIDATES = 400;

/**
 * Until this is done, `paintLand` paints nothing.
 * @param {Surface} surface
 */
export function prepareLand(surface) {
  const land = lands.get(surface) ?? { path: null, traced: trace() };
  lands.set(surface, land);
  return land.traced;

  async function trace() {
    const path = new Path2D();
    for (let part = 0; part < LAND_PARTS; part++) {
      await new Promise((resolve) => setTimeout(resolve));
      surface.traceLand?.(path, part, LAND_PARTS);
    }
    land.path = path;
  }
}

/**
 * @param {TourCanvas} canvas
 * @param {Palette} palette
 */
export function paintLand({ context, surface, transform }, palette) {
  const land = lands.get(surface)?.path;
  if (!land) return;
  context.save();
  context.transform(transform.k, 0, 0, transform.k, transform.x, transform.y);
  context.fillStyle = palette.land;
  context.fill(land);
  // A hairline, which is many times quicker to draw than any wider line.
  Object.assign(context, { strokeStyle: palette.border, lineWidth: 0.99 / devicePixelRatio / transform.k });
  context.stroke(land);
  context.restore();
}

/**
 * Names the first cities that have room, so more appear as the user zooms in.
 * @param {TourCanvas} canvas
 * @param {string[]} names
 * @param {Palette} palette
 */
export function paintNames(canvas, names, palette) {
  const { context, size, visible } = canvas;
  const height = 0.72 * palette.rem;
  if (visible.length > MOST_CANDIDATES) return;

  Object.assign(context, {
    font: `${height}px system-ui, sans-serif`,
    fillStyle: palette.muted,
    textBaseline: "middle",
  });
  canvas.use({ colour: palette.land, width: 3 });
  const dots = Array.from(visible, (city) => ({ x: canvas.at(city)[0], y: canvas.at(city)[1], name: names[city] }));
  const labels = placeLabels(dots, {
    width: size.width,
    height,
    measure: (text) => context.measureText(text).width,
    gap: 7 * Math.sqrt(palette.weight),
    most: ((visible.length <= 40 ? 3 : 1) * size.width * size.height) / AREA_PER_LABEL / palette.weight,
  });
  for (const { text, x, y, anchor } of labels) {
    context.textAlign = anchor;
    context.strokeText(text, x, y);
    context.fillText(text, x, y);
  }
}
