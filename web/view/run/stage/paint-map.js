/** @import { Palette } from "../../state/appearance.js" */
/** @import { TourCanvas } from "./tour-canvas.js" */
/** @import { Surface } from "../../../model/drawing/surface.js" */
import { mean } from "d3-array";
import { arrowhead, streetsInPixels } from "../../../model/drawing/arrows.js";
import { placeLabels } from "../../../model/drawing/place-labels.js";

/**
 * For each surface, a path for each country, so that the canvas can skip those off screen.
 * @type {WeakMap<Surface, { paths: Path2D[], traced: Promise<void> }>}
 */
const lands = new WeakMap();

/** The world's outline is projected in slices of this length, so that it does not block the page. */
const TRACING_MILLISECONDS = 8;

/**
 * Each label needs this many square pixels of canvas. With more than MOST_CANDIDATES cities on screen, none is named.
 */
const AREA_PER_LABEL = 22_000;
const MOST_CANDIDATES = 400;

const nextTask = () => new Promise((resolve) => setTimeout(resolve));

/**
 * Projects the countries' outlines in the background. Until that is done, `paintLand` paints nothing.
 * @param {Surface} surface
 */
export function prepareLand(surface) {
  const land = lands.get(surface) ?? { paths: [], traced: trace() };
  lands.set(surface, land);
  return land.traced;

  async function trace() {
    const paths = [];
    await nextTask();
    let since = performance.now();
    for (const traceCountry of surface.land?.() ?? []) {
      if (performance.now() - since > TRACING_MILLISECONDS) {
        await nextTask();
        since = performance.now();
      }
      const path = new Path2D();
      traceCountry(path);
      paths.push(path);
    }
    land.paths = paths;
  }
}

/**
 * @param {TourCanvas} canvas
 * @param {Palette} palette
 */
export function paintLand({ context, surface, transform }, palette) {
  const paths = lands.get(surface)?.paths ?? [];
  context.save();
  context.transform(transform.k, 0, 0, transform.k, transform.x, transform.y);
  context.fillStyle = palette.land;
  for (const path of paths) context.fill(path);
  // A hairline, which is many times quicker to draw than any wider line.
  Object.assign(context, { strokeStyle: palette.border, lineWidth: 0.99 / devicePixelRatio / transform.k });
  for (const path of paths) context.stroke(path);
  context.restore();
}

/**
 * A town's streets as pale bands, each with an arrowhead for the way that it is driven.
 * @param {TourCanvas} canvas
 * @param {Float64Array} streets
 * @param {Palette} palette
 */
export function paintStreets(canvas, streets, palette) {
  const lines = streetsInPixels(streets, canvas.surface, canvas.transform);
  const meanLength = mean(lines, ([[x0, y0], [x1, y1]]) => Math.hypot(x1 - x0, y1 - y0)) ?? 0;
  const width = Math.min(16, meanLength / 5);
  const arrows = lines.flatMap(([from, to]) => arrowhead(from, to, 0.45 * width));
  canvas.lines(lines, { colour: palette.raised, width });
  canvas.lines(arrows, { colour: palette.muted, width: width / 10, alpha: 0.6 });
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
