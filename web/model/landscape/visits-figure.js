/** @import { Theme } from "./figure-parts.js" */
/** @import { Outline } from "./terrain.js" */
import { maxIndex, sum, ticks } from "d3-array";
import { VISIT_TEXT } from "../../text/landscape.js";
import { label, polyline, shape, snap } from "../drawing/svg.js";
import { FONT, note } from "./figure-parts.js";

/**
 * For each bin of lengths: its share of all tours, its share under the Boltzmann law, and the run's count of visits.
 * @typedef {{ tours: Float64Array, exact: Float64Array | null, counts: Float64Array | null }} Histogram
 */

/**
 * Draws the histogram of visited lengths against the Boltzmann law. The axis of lengths is fixed, so that both are seen
 * to move when the temperature changes.
 * @param {Outline} outline
 * @param {Histogram} histogram
 * @param {Theme} theme
 */
export function drawVisits(outline, { tours, exact, counts }, { formatter, palette, width, height }) {
  const box = { left: 44, right: width - 24, top: 34, bottom: height - 42 };
  const [low, high] = [outline.valleys[0].length, outline.longest];
  const step = (box.right - box.left) / tours.length;
  const tallest = 1.3 * Math.max(...tours, ...(exact ?? []));
  const x = (/** @type {number} */ bin) => box.left + step * bin;
  const y = (/** @type {number} */ share) => box.bottom - (box.bottom - box.top) * Math.min(1, share / tallest);
  const curve = (/** @type {Float64Array} */ shares) => Array.from(shares, (share, bin) => [x(bin + 0.5), y(share)]);
  const total = counts ? sum(counts) : 0;
  const bars = Array.from(total > 0 && counts ? counts : [], (count, bin) => {
    return `M${snap(x(bin + 0.1))} ${box.bottom}V${snap(y(count / total))}h${snap(0.8 * step)}V${box.bottom}z`;
  });
  const [crowd, peak] = [maxIndex(tours), maxIndex(exact ?? [0])];
  const words = Math.min(310, 0.45 * width);
  const all = formatter.say(VISIT_TEXT.all, { tours: formatter.fixed(outline.tours) });
  const lengths = high > low ? ticks(low, high, width / 110) : [low];
  return shape(
    "g",
    {},
    shape(
      "g",
      { fill: palette.muted, "font-size": FONT - 2 },
      label(formatter.say(VISIT_TEXT.share), 4, 14, { "font-size": FONT - 1 }),
      label(formatter.say(VISIT_TEXT.length), box.right, height - 7, { "font-size": FONT - 1, "text-anchor": "end" }),
      label(formatter.say(VISIT_TEXT.optimum), box.left, height - 7, { "font-size": FONT - 1 }),
      ...ticks(0, Math.min(1, tallest), 4).map((share) =>
        label(formatter.share(share), box.left - 6, y(share) + 4, { "text-anchor": "end" }),
      ),
      ...lengths.map((length) =>
        label(formatter.measure(length), x((tours.length * (length - low)) / (high - low || 1)), box.bottom + 15, {
          "text-anchor": "middle",
        }),
      ),
    ),
    polyline([[box.left, box.bottom], ...curve(tours), [box.right, box.bottom]], { fill: palette.ground }),
    shape("path", { d: bars.join(""), fill: palette.accent, opacity: 0.8, "data-testid": "visit-bars" }),
    shape("path", { d: `M${box.left} ${box.bottom}H${box.right}`, stroke: palette.muted }),
    note(
      all,
      { x: x(crowd + 6), y: y(tours[crowd]) - 10, width: words, box, rises: true },
      palette.muted,
      palette.paper,
    ),
    ...(exact
      ? [
          polyline(curve(exact), { stroke: palette.ink, "stroke-width": 2, "stroke-linejoin": "round" }),
          note(
            formatter.say(VISIT_TEXT.exact),
            {
              x: x(peak),
              y: Math.min(y(exact[peak]) - 44, y(Math.max(...(counts ?? [0])) / (total || 1)) - 6),
              width: words,
              box,
              rises: true,
            },
            palette.ink,
            palette.paper,
          ),
          shape("path", { d: `M${snap(x(peak + 0.5))} ${snap(y(exact[peak]) - 4)}v-34`, stroke: palette.ink }),
        ]
      : []),
  );
}
