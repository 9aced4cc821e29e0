/** @import { RunState } from "../../../wasm/types.js" */
/** @import { CitiesView } from "../cities/cities-view.js" */
/** @import { Formatter } from "../format/formatter.js" */
import { CHART_TEXT, HEAT_TEXT, SCORE_TEXT } from "../../text/panel.js";
import { distanceWords } from "../cities/distance-words.js";
import { placeLabels } from "../drawing/place-labels.js";
import { scaleBar } from "../drawing/scale-bar.js";
import { surfaceOver } from "../drawing/surface.js";
import { wrapText } from "../drawing/svg.js";
import { METHOD_TABLE } from "../spec/methods.js";
import { canLetter, letteredWidth } from "./lettering.js";
import { fitMap, PICTURE_COLOURS, placeCities, strokesOf } from "./picture.js";
import { Raster } from "./raster.js";

/**
 * @typedef {object} Look
 * @property {Formatter} formatter
 * @property {string[]} titles The first that can be lettered is used.
 * @property {string[] | null} [names] The cities' names in the page's language, in place of their own.
 * @property {object} outline The world's. The page lends its own, so that its worker needs no copy.
 *
 * `length` is the search's length of the tour, and `cost` its true one.
 * @typedef {{ state: RunState, view: CitiesView, tour: Int32Array, length: number, cost: number }} Moment
 * @typedef {Record<"length" | "temperature", number[]>} Ranges The least and the most that each chart shows.
 */

export const ANIMATION_SIZE = { width: 840, height: 480 };
const MAP_FRAME = { width: 600, height: 480, margin: 38 };
const PANEL = { left: 622, width: 196 };

/** Where each chart's heading, top and bottom are. */
const CHARTS = {
  length: { heading: 124, top: 172, bottom: 246 },
  temperature: { heading: 280, top: 322, bottom: 378 },
};

/** The shades at the edge of the tour, which is most of the file, and of everything else. */
const SHADES = { tour: 2, rest: 4 };

/** Of a tour that is longer than this many pixels, only a sample of the edges is drawn, since all would make a blot. */
const MOST_INK = 120_000;

/** A tour's lines are no wider than this over the square root of its length, so that a tangle can be seen through. */
const TANGLE_WIDTH = 140;

const NAMES = { size: 11, most: 24, mostCities: 300 };

/** Draws the frames of a run's animation: the map, and beside it the length and the temperature with their charts. */
export class FramePainter {
  #raster = new Raster(ANIMATION_SIZE);
  #look;
  #ranges;
  #map;
  #background;
  /** @type {{ view: CitiesView } & ReturnType<typeof placeCities>} */
  #placed;
  /** @type {Record<keyof Ranges, number[][]>} */
  #curves = { length: [], temperature: [] };

  /**
   * @param {Moment[]} ends The first and the last. The map has room for the cities of both.
   * @param {Look} look
   * @param {Ranges} ranges
   */
  constructor([first, last], look, ranges) {
    const { view } = last;
    const places =
      view.edits === first.view.edits ? view.places : Float64Array.from([...first.view.places, ...view.places]);
    this.#look = look;
    this.#ranges = ranges;
    this.#map = fitMap(surfaceOver(look.outline, { ...view, places }), places, MAP_FRAME);
    this.#placed = { view, ...placeCities(this.#map, view) };
    this.#raster.shades = SHADES.rest;
    this.#raster.map(this.#map, scaleBar(this.#map, view, look.formatter));
    this.#raster.stroke(this.#placed.streets, PICTURE_COLOURS.border, 1);
    if (view.edits === first.view.edits) this.#paintNames(last);
    this.#background = this.#raster.pixels.slice();
  }

  /**
   * Names some cities, clear of the last tour.
   * @param {Moment} last
   */
  #paintNames({ view: { names, count }, tour }) {
    if (!names || count > NAMES.mostCities) return;
    const { dots } = this.#placed;
    const measure = (/** @type {string} */ text) => letteredWidth(text, NAMES.size);
    const named = dots.map(([x, y], city) => {
      const [name, at] = [this.#look.names?.[city] ?? names[city], tour.indexOf(city)];
      const neighbours = [count - 1, 1].map((step) => dots[tour[(at + step) % count]]);
      return { x, y, name: canLetter(name) ? name : "", neighbours };
    });
    const layout = { width: MAP_FRAME.width, height: NAMES.size, measure, gap: 7, rises: [0, -9, 9], most: NAMES.most };
    for (const { text, x, y, anchor } of placeLabels(named, layout)) {
      const left = anchor === "end" ? x - measure(text) : x;
      this.#raster.text(text, { x: left, y: Math.round(y) + 4, size: NAMES.size, colour: PICTURE_COLOURS.muted });
    }
  }

  /**
   * @param {Moment} moment
   * @param {string} colour
   */
  #paintTour({ view, tour }, colour) {
    if (view !== this.#placed.view) this.#placed = { view, ...placeCities(this.#map, view) };
    const { dots, traced, arrowsOn } = this.#placed;
    const ink = tour.reduce((sum, city, i) => {
      const [from, to] = [dots[city], dots[tour[(i + 1) % tour.length]]];
      return sum + Math.hypot(to[0] - from[0], to[1] - from[1]);
    }, 0);
    const { line, dot } = strokesOf({ ...MAP_FRAME, dots });
    const width = Math.max(0.7, Math.min(line, TANGLE_WIDTH / Math.sqrt(ink)));
    this.#raster.shades = SHADES.tour;
    const lines = traced(tour, Math.ceil(ink / MOST_INK) || 1);
    this.#raster.stroke([...lines, ...(width === line ? arrowsOn(lines) : [])], colour, width);
    this.#raster.shades = SHADES.rest;
    this.#raster.dots(dots, PICTURE_COLOURS.ink, 0.75 * dot);
  }

  /**
   * @param {string} text
   * @param {number} y
   * @param {number} size It is made smaller if the text would not fit.
   * @param {string} [colour]
   */
  #write(text, y, size, colour) {
    const fitted = Math.min(size, PANEL.width / letteredWidth(text, 1));
    this.#raster.text(text, { x: PANEL.left, y, size: fitted, colour });
  }

  /**
   * Adds a point to a chart, and draws it. Its horizontal axis is the animation's own time.
   * @param {keyof Ranges} name
   * @param {{ value: number, share: number, colour: string }} point
   */
  #paintChart(name, { value, share, colour }) {
    const [{ top, bottom }, [least, most]] = [CHARTS[name], this.#ranges[name]];
    const level = Math.max(0, Math.min(1, (value - least) / (most - least) || 0));
    const point = [PANEL.left + share * PANEL.width, bottom - level * (bottom - top)];
    this.#curves[name].push(point);
    this.#raster.box([PANEL.left, bottom + 5, PANEL.left + PANEL.width, bottom + 6], PICTURE_COLOURS.border);
    this.#raster.stroke([this.#curves[name]], colour, 1.8);
    this.#raster.dots([point], colour, 3.2);
  }

  /**
   * The frames must come in order, since the charts grow with each.
   * @param {Moment} moment
   * @param {number} share How far through the animation it is.
   */
  paint(moment, share) {
    const { state, view, length, cost } = moment;
    const { formatter, titles } = this.#look;
    const { say, measure, fixed, language } = formatter;
    const { panel, border, muted, hot } = PICTURE_COLOURS;
    const { name, light: colour } = METHOD_TABLE[state.method];
    this.#raster.pixels.set(this.#background);
    this.#paintTour(moment, colour);
    this.#raster.box([MAP_FRAME.width, 0, ANIMATION_SIZE.width, ANIMATION_SIZE.height], panel);
    this.#raster.box([MAP_FRAME.width, 0, MAP_FRAME.width + 1, ANIMATION_SIZE.height], border);

    const title = wrapText(titles.find(canLetter) ?? "", PANEL.width + 20, 17).slice(0, 2);
    for (const [i, text] of title.entries()) this.#write(text, 40 + 22 * i, 17);
    this.#write(say(name), 40 + 22 * title.length, 15, colour);

    this.#write(say(state.stop ? SCORE_TEXT.result : SCORE_TEXT.current), CHARTS.length.heading, 13, muted);
    this.#write(formatter.length(cost, view), CHARTS.length.heading + 34, 32);
    this.#paintChart("length", { value: length, share, colour });
    this.#write(say(HEAT_TEXT.temperature), CHARTS.temperature.heading, 13, muted);
    this.#write(measure(state.temperature, state.temperature < 0.01 ? 1 : 3), CHARTS.temperature.heading + 27, 23);
    this.#paintChart("temperature", { value: state.temperature, share, colour: hot });

    this.#write(say(CHART_TEXT.iteration, { number: fixed(state.iteration) }), 412, 13, muted);
    const note = wrapText(distanceWords(view, language)?.sentence ?? "", PANEL.width + 25, 11);
    for (const [i, text] of note.entries()) this.#write(text, 442 + 14 * i, 11, muted);
    return this.#raster.pixels.slice();
  }
}
