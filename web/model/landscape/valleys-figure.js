/** @import { DropKind } from "./drop.js" */
/** @import { Hollow, Outline, Terrain } from "./terrain.js" */
import { greatestIndex, max, range, rollup } from "d3-array";
import { VALLEY_TEXT } from "../../text/landscape.js";
import { fitTransform, pairAt } from "../drawing/surface.js";
import { label, polyline, shape, snap, textWidth } from "../drawing/svg.js";
import { percentAbove } from "../format/percent-above.js";
import { DROP_KINDS } from "./drop.js";
import { FONT, note } from "./figure-parts.js";
import { groundAt, layOutTerrain, pile, slopeAt } from "./terrain.js";
import { chanceOver } from "./words.js";

/**
 * The figure of the valleys is drawn in layers, so that the page redraws only what moves. `points` are the cities'
 * projected coordinates, and the ball stands for the run's current tour.
 * @typedef {import("./figure-parts.js").Theme} Theme
 * @typedef {Partial<Record<DropKind, number[]>>} Piles For each kind of drop, the valley where each run ended.
 * @typedef {{ valley: number, length: number, temperature: number, tour: Int32Array }} Ball
 */

const NARROWEST_VALLEY = 21;
const SMALLEST_SKETCH = 34;
const BALL_RADIUS = 8;
const ROW = 19;

/** A narrower valley has no label, or a label without decimals, so that neighbours' labels stay apart. */
const ROOM_FOR = { label: 36, decimals: 60 };

/** The room for a note, between the optimum's floor and the sketches of the tours. */
const NOTE_HEIGHT = 38;

/**
 * @param {Outline} outline
 * @param {Theme} theme
 * @param {boolean} [hasPiles] Whether to leave room for their counts.
 */
export function layOutValleys(outline, { width, height }, hasPiles = true) {
  const sides = { left: width < 500 ? 52 : 74, right: width, top: 30 };
  const { slot } = layOutTerrain(outline, { ...sides, bottom: height }, NARROWEST_VALLEY);
  const fits = Math.min(slot - 6, 0.115 * height);
  const sketch = fits < SMALLEST_SKETCH ? 0 : fits;
  const foot = height - (hasPiles ? DROP_KINDS.length * ROW : 0) - 4;
  const bottom = foot - ROW - sketch - NOTE_HEIGHT;
  return { ...layOutTerrain(outline, { ...sides, bottom }, NARROWEST_VALLEY), outline, sketch, foot };
}

/** @typedef {ReturnType<typeof layOutValleys>} Layout */

/**
 * The index of the drawn valley with the highest climb out. The notes explain it unless the user picks another.
 * @param {Pick<Terrain, "valleys">} terrain
 */
export function worstTrap({ valleys }) {
  return greatestIndex(valleys, ({ climb }) => climb ?? 0) ?? 0;
}

/** @param {Hollow} hollow */
function surfaceOf(hollow) {
  return range(33).map((step) => {
    const x = hollow.left.x + ((hollow.right.x - hollow.left.x) * step) / 32;
    return [x, groundAt(hollow, x)];
  });
}

/**
 * @param {Layout} layout
 * @param {Theme} theme
 * @param {boolean} isPlain
 */
function axis({ box, ticks, y, knee, outline }, { formatter, palette }, isPlain) {
  const step = ticks[1] - ticks[0] || 1;
  const write = (/** @type {number} */ length, digits = Math.ceil(Math.log10(Math.max(length, step) / step)) + 1) =>
    length >= 1e5 && digits <= 3 ? formatter.compact(length) : formatter.measure(length, Math.min(15, digits));
  const mark = (/** @type {number} */ length, text = write(length)) =>
    label(text, Math.max(box.left - 5, textWidth(text, 10)), y(length) + 4, { "text-anchor": "end" });
  const sky = [
    ...(y(outline.longest) < knee - 20 ? [mark(outline.longest, write(outline.longest, 3))] : []),
    polyline(
      [box.left, box.right].map((x) => [x, knee]),
      { stroke: palette.line, "stroke-dasharray": "2 4" },
    ),
    label(formatter.say(VALLEY_TEXT.sky), box.right - 6, knee - 4, { "text-anchor": "end" }),
  ];
  return shape(
    "g",
    { fill: palette.muted, "font-size": FONT - 2 },
    label(formatter.say(VALLEY_TEXT.axis), 4, 14, { "font-size": FONT - 1 }),
    ...ticks.map((length) => mark(length)),
    ...(isPlain ? [] : sky),
  );
}

/**
 * Draws, under a valley, a sketch of its tour and its gap to the optimum.
 * @param {Hollow} hollow
 * @param {Layout} layout
 * @param {Float64Array | undefined} points
 * @param {Theme} theme
 */
function drawValleyLabel({ index, x, y }, { valleys, sketch, foot, outline, slot }, points, { formatter, palette }) {
  const name = (/** @type {string} */ text, at = foot - 6, weight = 400) =>
    label(text, x, at, { "text-anchor": "middle", "font-size": FONT - 2, "font-weight": weight, fill: palette.ink });
  if (index < 0) {
    const words = formatter.say(VALLEY_TEXT.more, { count: formatter.fixed(outline.count - valleys.length) });
    return words.split(" ").map((word, line) => name(word, y + 18 + 13 * line, 600));
  }
  const { tour, length } = valleys[index];
  const isOptimal = length === valleys[0].length;
  const above = percentAbove(length, valleys[0].length);
  const written =
    slot < ROOM_FOR.decimals && above >= 10 ? formatter.share(Math.round(above) / 100) : formatter.percent(above);
  const gap = isOptimal ? formatter.say(VALLEY_TEXT.optimum) : `+${written}`;
  const title =
    index === 0 || (slot >= ROOM_FOR.label && textWidth(gap, FONT - 2) < slot + 6)
      ? [name(gap, undefined, isOptimal ? 700 : 400)]
      : [];
  if (!sketch || !points) return title;
  const fit = fitTransform(points, { width: sketch, height: sketch }, { x: 4, top: 4, bottom: 4 });
  const [left, top] = [x - sketch / 2, foot - ROW - sketch];
  const corners = Array.from(tour, (city) => {
    const point = pairAt(points, city);
    return [left + fit.x + fit.k * point[0], top + fit.y + fit.k * point[1]];
  });
  const frame = { x: snap(left), y: snap(top), width: snap(sketch), height: snap(sketch), rx: 5 };
  return [
    shape("rect", { ...frame, fill: palette.paper, stroke: isOptimal ? palette.ink : "none" }),
    polyline([...corners, corners[0]], { stroke: palette.ink, "stroke-width": 1.3, "stroke-linejoin": "round" }),
    ...title,
  ];
}

/**
 * Draws the layer that stays still: the terrain, its axis and the valleys' labels.
 * @param {Layout} layout
 * @param {Float64Array | undefined} points
 * @param {Theme} theme
 * @param {boolean} [isPlain] Leaves the squeezed top of the axis unmarked.
 */
export function drawGround(layout, points, theme, isPlain = false) {
  const { hollows, box, foot, sketch } = layout;
  const { palette } = theme;
  const surface = hollows.flatMap(surfaceOf);
  const plumbLine = (/** @type {Hollow} */ { x, y }) =>
    polyline(
      [y, foot - ROW - sketch].map((end) => [x, end]),
      { stroke: palette.line, "stroke-dasharray": "1 3" },
    );
  return shape(
    "g",
    {},
    polyline([[box.left, theme.height], ...surface, [box.right, theme.height]], { fill: palette.ground }),
    ...hollows.filter(({ index }) => index >= 0).map(plumbLine),
    polyline(surface, { stroke: palette.muted, "stroke-width": 1.6, "stroke-linejoin": "round" }),
    axis(layout, theme, isPlain),
    ...hollows.flatMap((hollow) => drawValleyLabel(hollow, layout, points, theme)),
  );
}

/**
 * Draws a bead for each run of a drop, and a row of counts for each kind of drop. The page animates a bead's fall from
 * its CSS variables: `--fall` is the distance, and `--turn` its place in the order.
 * @param {Layout} layout
 * @param {Piles} piles
 * @param {Theme} theme
 */
export function drawPiles({ hollows, hollowOf, slot, foot, box }, piles, { formatter, palette }) {
  const sizes = rollup(Object.values(piles).flat(), ({ length }) => length, hollowOf);
  // The beads are as large as lets the fullest valley hold its pile.
  const pitch = Math.max(3.6, Math.min(7, slot / Math.sqrt(max(sizes.values()) ?? 1)));
  const places = new Map(hollows.map((hollow) => [hollow, pile(hollow, 200, pitch).values()]));
  const rows = DROP_KINDS.flatMap((kind, row) => {
    const landed = piles[kind]?.map(hollowOf);
    if (!landed) return [];
    const colour = kind === "greedy" ? palette.ink : palette.heat;
    const paint = { fill: kind === "greedy" ? palette.paper : colour, stroke: colour, "stroke-width": snap(pitch / 6) };
    const beads = landed.map((hollow, turn) => {
      const [x, y] = places.get(hollow)?.next().value ?? [0, 0];
      const style = `--fall:${snap(box.top - y)}px;--turn:${turn}`;
      return shape("circle", { cx: snap(x), cy: snap(y), r: snap(0.39 * pitch), style });
    });
    const baseline = foot + ROW * (row + 1) - 3;
    const counts = hollows.map((hollow) => {
      const count = landed.filter((other) => other === hollow).length;
      const fill = count > 0 ? colour : palette.muted;
      return label(formatter.fixed(count), hollow.x, baseline, {
        fill,
        "font-weight": count > 0 ? 700 : 400,
      });
    });
    const isRoomy = box.left > 60;
    return shape(
      "g",
      { "data-testid": `pile-${kind}` },
      shape("g", { ...paint, "data-kind": kind }, ...beads),
      shape("g", { "text-anchor": "middle", "font-size": slot < 30 ? FONT - 2 : FONT }, ...counts),
      ...(isRoomy ? [shape("circle", { cx: 9, cy: baseline - 4, r: 3, ...paint })] : []),
      label(formatter.say(VALLEY_TEXT[kind]), isRoomy ? 16 : 2, baseline, { fill: colour, "font-size": FONT - 2 }),
    );
  });
  return shape("g", {}, ...rows);
}

/**
 * Finds the way out of a valley: the direction (±1), the ridge at its pass, and the hollow beyond that ridge.
 * @param {Layout} layout
 * @param {number} index
 */
function wayOut({ hollows, hollowOf, valleys, y }, index) {
  const [from, to] = [hollowOf(index), hollowOf(Number(valleys[index].joins))];
  const way = Math.sign(to.x - from.x);
  const ahead = (way > 0 ? hollows : hollows.toReversed()).filter(({ x }) => way * (x - from.x) >= 0);
  const level = y(Number(valleys[index].pass));
  const last = ahead.findIndex(({ left, right }) => (way > 0 ? right : left).y <= level);
  const ridge = way > 0 ? ahead[last].right : ahead[last].left;
  return { way, ridge, beyond: ahead[last + 1] };
}

/**
 * Annotates one valley: greedy search is stuck in it, and annealing can climb out with the chance shown.
 * @param {Layout} layout
 * @param {number} index
 * @param {number | null} temperature
 * @param {Theme} theme
 */
export function drawNotes(layout, index, temperature, theme) {
  const { formatter, palette } = theme;
  const { box, slot, knee, valleys, outline } = layout;
  const hollow = layout.hollowOf(index);
  const { climb } = valleys[index];
  const width = box.right - box.left;
  const under = (/** @type {string} */ text, sides = {}) => {
    const place = { x: hollow.x, y: hollow.y + 18, width: width < 500 ? 110 : 180, box: { ...box, ...sides } };
    return note(text, place, palette.ink, palette.ground);
  };
  if (climb === null) return under(formatter.say(outline.count > 1 ? VALLEY_TEXT.lowest : VALLEY_TEXT.alone));

  const { way, ridge, beyond } = wayOut(layout, index);
  const apex = ridge.y - 16;
  const start = [hollow.x + way * Math.min(9, slot / 8), hollow.y - Math.min(14, (hollow.y - apex) / 3)];
  const end = [(ridge.x + 2 * beyond.x) / 3, Math.min(ridge.y + 10, beyond.y - 10)];
  const bend = (/** @type {number[]} */ ...numbers) => numbers.map(snap).join(" ");
  const heat = { fill: "none", stroke: palette.heat, "stroke-width": 2, "stroke-linecap": "round" };
  const barrier = formatter.say(VALLEY_TEXT.barrier, { climb: formatter.measure(climb) });
  const chance = temperature === null ? "" : ` ${chanceOver(climb, temperature, formatter)}`;
  const tick = (/** @type {number} */ at) => `M${bend(hollow.x - 4, at)}h8`;
  return shape(
    "g",
    { "data-testid": "valley-notes" },
    shape("path", {
      d: `M${bend(hollow.x, ridge.y)}H${snap(ridge.x)}`,
      stroke: palette.ink,
      "stroke-dasharray": "3 3",
    }),
    shape("path", { d: `${tick(ridge.y)}m-4 0V${snap(hollow.y)}`, stroke: palette.ink, "stroke-width": 1.3 }),
    shape("path", {
      d: `M${bend(...start)}C${bend(start[0] + way * 0.1 * slot, apex, start[0] + way * 0.15 * slot, apex, ridge.x, apex)}Q${bend(end[0], apex, ...end)}`,
      ...heat,
    }),
    shape("path", { d: `M${bend(end[0] - 5, end[1] - 5)}l5 7 5-7z`, ...heat, fill: palette.heat }),
    note(
      barrier,
      { x: hollow.x - way * (textWidth(barrier, FONT) / 2 + 2), y: ridge.y - 5, width, box },
      palette.ink,
      palette.paper,
    ),
    // Keep the note clear of the deeper valley beside this one.
    under(formatter.say(VALLEY_TEXT.stuck), { [way > 0 ? "right" : "left"]: ridge.x + way * 0.25 * slot }),
    note(
      `${formatter.say(VALLEY_TEXT.escape)}\n${formatter.say(VALLEY_TEXT.formula)}${chance}`,
      { x: ridge.x + way * 0.3 * slot, y: Math.max(knee, apex - 12), width, box, rises: true },
      palette.heat,
      palette.paper,
    ),
  );
}

/**
 * Draws the ball (the current tour), a band above it that is one temperature high, and the key to both. They are
 * returned apart, because the band goes behind the ground.
 * @param {Layout} layout
 * @param {Ball} ball
 * @param {Theme} theme
 */
export function drawBall(
  { hollowOf, y, box, slot, scale },
  { valley, length, temperature, tour },
  { formatter, palette },
) {
  const hollow = hollowOf(valley);
  const level = Math.min(y(length), hollow.y);
  // The choice of slope is arbitrary, but is the same for a tour and its reverse.
  const ridge =
    tour.reduce((sum, city, i) => sum + city * tour[(i + 1) % tour.length], 0) % 2 ? hollow.left : hollow.right;
  const out = slopeAt(hollow, ridge, level) - hollow.x;
  const x = hollow.x + Math.sign(out) * Math.max(0, Math.min(Math.abs(out) - BALL_RADIUS, 0.3 * slot));
  const top = Math.max(box.top - 10, level - scale * temperature);
  const half = Math.max(16, Math.min(60, 0.42 * slot));
  const band = { x: snap(x - half), y: snap(top), width: snap(2 * half), height: snap(level - top) };
  const paint = { fill: palette.accent, stroke: palette.paper, "stroke-width": 2 };
  const warmth = { fill: palette.heat, opacity: 0.25 };
  const heat = formatter.say(VALLEY_TEXT.band, { temperature: formatter.measure(temperature) });
  const running = formatter.say(VALLEY_TEXT.ball);
  // Measure the text with a fixed number in it, so that the key does not move as the temperature changes.
  const heatAt = box.right - textWidth(formatter.say(VALLEY_TEXT.band, { temperature: "0000" }), FONT - 1);
  const ballAt = heatAt - 28 - textWidth(running, FONT - 1);
  return {
    key: shape(
      "g",
      { fill: palette.ink, "font-size": FONT - 1 },
      shape("circle", { cx: snap(ballAt - 10), cy: 10, r: 6.5, ...paint }),
      label(running, ballAt, 14),
      shape("rect", { x: snap(heatAt - 18), y: 4, width: 14, height: 12, ...warmth }),
      label(heat, heatAt, 14),
    ),
    band: shape("rect", { ...band, ...warmth, "data-testid": "band" }),
    ball: shape(
      "g",
      { "data-testid": "ball", "data-valley": valley, "data-value": length },
      shape("circle", { cx: snap(x), cy: snap(level - BALL_RADIUS), r: BALL_RADIUS, ...paint }),
    ),
  };
}
