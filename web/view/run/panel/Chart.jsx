/** @import { Palette } from "../../state/appearance.js" */
import { effect } from "@preact/signals";
import { ticks as roundValues } from "d3-array";
import { useLayoutEffect, useRef } from "preact/hooks";
import uPlot from "uplot";
import { shape } from "../../../model/drawing/svg.js";
import { palette } from "../../state/appearance.js";
import { formatCompact } from "../../state/format.js";
import { drawsItself } from "../pictures/copy-element.js";
import { SvgContext } from "../pictures/svg-context.js";
import "uplot/dist/uPlot.min.css";
import css from "./charts.module.css";

/**
 * @typedef {{ x: number[], y: number[], colour: string, width: number, dash?: number[], alpha?: number }} Line
 *
 * @typedef {object} Plot
 * @property {Line[]} lines
 * @property {import("../../../model/drawing/axes.js").Axis} axis The y axis.
 * @property {(value: number) => string} format Formats a value of y.
 * @property {{ at: number, label?: string }[]} marks Vertical lines, at iterations.
 * @property {{ at: number, label: string }[]} [levels] Horizontal lines, at values of y.
 */

/** The x axis spans at least this many iterations, so that it does not rescale at every early step. */
const SHORTEST_AXIS = 50;

/**
 * @param {uPlot} chart
 * @param {Plot} plot
 * @param {Palette} colours
 */
function drawGuides(chart, { axis, marks, levels = [] }, colours, context = chart.ctx) {
  const { bbox } = chart;
  const pixel = uPlot.pxRatio;
  const [size, gap] = [0.72 * colours.rem * pixel, 3 * pixel];
  context.save();
  Object.assign(context, { font: `${size}px system-ui, sans-serif`, textAlign: "left", textBaseline: "top" });
  /** @type {[string, number, number][]} */
  const labels = [];
  context.beginPath();
  const rowEnds = [0, 0, 0];
  const places = marks.map(({ at }) => Math.round(chart.valToPos(at, "x", true)));
  for (const [i, { label }] of marks.entries()) {
    const x = places[i];
    context.moveTo(x, bbox.top);
    context.lineTo(x, bbox.top + bbox.height);
    const width = label ? context.measureText(label).width + gap : 0;
    const left = x + width > bbox.left + bbox.width ? x - width : x + gap;
    const row = rowEnds.findIndex((end) => end <= left);
    // Where marks are too close to tell apart, label only the last, since it is the one that stays in effect.
    if (!label || row < 0 || places[i + 1] - x < 4 * pixel) continue;
    // Labels go at the bottom, away from the high values of a hot run, unless a level's label needs that room.
    const inset = 1.15 * size * row;
    labels.push([label, left, levels.length > 0 ? bbox.top + inset : bbox.top + bbox.height - size - gap - inset]);
    rowEnds[row] = left + width;
  }
  for (const { at, label } of levels) {
    const y = Math.round(chart.valToPos(axis.place(at), "y", true));
    context.moveTo(bbox.left, y);
    context.lineTo(bbox.left + bbox.width, y);
    // The curves start high, so the label goes at the left under its level, or above it if the level is at the bottom.
    labels.push([label, bbox.left + gap, y + gap + size > bbox.top + bbox.height ? y - gap - size : y + gap]);
  }
  Object.assign(context, { strokeStyle: colours.muted, lineWidth: pixel * colours.weight }).setLineDash([gap, gap]);
  context.stroke();
  Object.assign(context, {
    strokeStyle: colours.page,
    fillStyle: colours.ink,
    lineWidth: 5 * pixel,
    lineJoin: "round",
  });
  context.setLineDash([]);
  for (const label of labels) {
    context.strokeText(...label);
    context.fillText(...label);
  }
  context.restore();
}

/** @param {Plot} plot Until a run starts, its chart shows few tick labels. */
const hasBegun = ({ lines }) => lines[0].x.length > 1;

/**
 * The values to label on the y axis.
 * @param {uPlot} chart
 * @param {Plot} plot
 * @param {Palette} colours
 */
function ticksOf(chart, plot, { rem }) {
  const { axis, format } = plot;
  const room = (chart.height - 1.5 * rem) / (0.8 * rem);
  const areApart = (/** @type {number} */ a, /** @type {number} */ b) =>
    room * Math.abs(axis.place(a) - axis.place(b)) > 0.9 && format(a) !== format(b);
  /** @type {number[]} */
  const kept = [];
  for (const tick of axis.ticks(hasBegun(plot) ? Math.floor(room) : 4))
    if (kept.every((other) => areApart(other, tick))) kept.push(tick);
  return kept;
}

/**
 * @param {HTMLElement} element
 * @param {() => Plot} latest
 * @param {Palette} colours
 */
function createChart(element, latest, colours) {
  const { lines } = latest();
  const axis = {
    stroke: colours.muted,
    // The size must be whole: on a high-DPI screen, uPlot scales only the digits just before "px".
    font: `${Math.round(0.68 * colours.rem)}px system-ui, sans-serif`,
    ticks: { show: false },
    gap: 3,
  };
  /** @type {uPlot.Options} */
  const options = {
    mode: 2,
    width: element.clientWidth,
    height: element.clientHeight,
    padding: [6, colours.rem, 0, 0],
    legend: { show: false },
    cursor: { show: false },
    scales: {
      x: { time: false, range: () => [0, Math.max(SHORTEST_AXIS, ...latest().lines.map(({ x }) => x.at(-1) ?? 0))] },
      y: { range: () => [-0.03, 1.03] },
    },
    axes: [
      {
        ...axis,
        size: 1.1 * colours.rem,
        space: 2.8 * colours.rem,
        grid: { show: false },
        values: (_, ticks) => ticks.map((tick) => (hasBegun(latest()) ? formatCompact(tick) : "")),
      },
      {
        ...axis,
        size: 2.6 * colours.rem,
        grid: { stroke: colours.line, width: 1 },
        splits: (chart) => ticksOf(chart, latest(), colours).map(latest().axis.place),
        filter: (_, ticks) => ticks,
        values: (chart) => ticksOf(chart, latest(), colours).map((tick) => latest().format(tick)),
      },
    ],
    series: [
      {},
      ...lines.map(({ colour, width, dash, alpha }) => ({
        stroke: colour,
        width: width * Math.sqrt(colours.weight),
        dash: dash?.map((length) => length * uPlot.pxRatio),
        alpha: alpha ?? 1,
        paths: (/** @type {uPlot} */ chart, /** @type {number} */ index) => ({
          stroke: traceLine(chart, index, new Path2D()),
        }),
        facets: [{ scale: "x" }, { scale: "y" }],
      })),
    ],
    hooks: { draw: [(chart) => drawGuides(chart, latest(), colours)] },
  };
  return new uPlot(options, dataOf(latest()), element);
}

/** @param {Plot} plot */
function dataOf({ lines, axis }) {
  // The library's types know only its aligned form, in which all lines share their x.
  return /** @type {uPlot.AlignedData} */ (
    /** @type {unknown} */ ([null, ...lines.map(({ x, y }) => [x, y.map(axis.place)])])
  );
}

/**
 * @template {CanvasPath} Path
 * @param {uPlot} chart
 * @param {number} index
 * @param {Path} stroke
 */
function traceLine(chart, index, stroke) {
  const [x, y] = /** @type {number[][]} */ (/** @type {unknown} */ (chart.data[index]));
  x.forEach((at, i) => {
    if (!Number.isNaN(y[i]))
      stroke[Number.isNaN(y[i - 1]) ? "moveTo" : "lineTo"](
        chart.valToPos(at, "x", true),
        chart.valToPos(y[i], "y", true),
      );
  });
  return stroke;
}

/**
 * The chart as vectors, for saving. The library draws only on its own canvas, so its axes are drawn again here.
 * @param {uPlot} chart
 * @param {Plot} plot
 * @param {Palette} colours
 */
function chartShapes(chart, plot, colours) {
  const [svg, pixel, { left, top, width, height }] = [new SvgContext(chart.ctx.canvas), uPlot.pxRatio, chart.bbox];
  const context = Object.assign(svg.asCanvas, { font: `${0.68 * colours.rem * pixel}px`, fillStyle: colours.muted });
  const most = chart.scales.x.max ?? 0;
  Object.assign(context, { textAlign: "center", textBaseline: "top" });
  for (const tick of roundValues(0, most, chart.width / colours.rem / 5))
    context.fillText(formatCompact(tick), chart.valToPos(tick, "x", true), top + height + 3 * pixel);
  Object.assign(context, { textAlign: "right", textBaseline: "middle", strokeStyle: colours.line, lineWidth: pixel });
  for (const tick of ticksOf(chart, plot, colours)) {
    const y = chart.valToPos(plot.axis.place(tick), "y", true);
    context.fillText(plot.format(tick), left - 3 * pixel, y);
    context.moveTo(left, y);
    context.lineTo(left + width, y);
  }
  context.stroke();
  const axes = svg.take();
  context.save();
  for (const [i, { colour, width: weight, dash = [], alpha = 1 }] of plot.lines.entries()) {
    const lineWidth = weight * Math.sqrt(colours.weight) * pixel;
    Object.assign(context, { strokeStyle: colour, lineWidth, globalAlpha: alpha, lineJoin: "round" });
    context.setLineDash(dash.map((length) => length * pixel));
    context.beginPath();
    traceLine(chart, i + 1, context).stroke();
  }
  const clip = { x: left, y: top, width, height, viewBox: `${left} ${top} ${width} ${height}` };
  const lines = shape("svg", clip, ...svg.take());
  context.restore();
  drawGuides(chart, plot, colours, context);
  return [shape("g", { transform: `scale(${1 / pixel})` }, ...axes, lines, ...svg.take())];
}

/**
 * A live chart against iterations. `plot` reads signals, and the chart follows them without a Preact render.
 * @param {{ plot: () => Plot | null }} props
 */
export function Chart({ plot }) {
  const frame = useRef(/** @type {HTMLDivElement | null} */ (null));
  useLayoutEffect(() => {
    const element = /** @type {HTMLDivElement} */ (frame.current);
    /** @type {{ chart: uPlot, style: string, plot: Plot } | null} */
    let shown = null;
    let timer = 0;
    const stop = effect(() => {
      const [next, colours] = [plot(), palette.value];
      if (!next) return;
      const style = JSON.stringify([colours, next.lines.map(({ colour }) => colour)]);
      clearTimeout(timer);
      if (shown?.style === style) {
        shown.plot = next;
        shown.chart.setData(dataOf(next));
        // The y scale is always 0 to 1, so uPlot must be told to recompute its ticks.
        shown.chart.redraw(false, true);
        return;
      }
      // Creating a chart is slow, so it gets its own task and does not delay the drawing of the tour.
      timer = window.setTimeout(() => {
        shown?.chart.destroy();
        shown = null;
        shown = { style, plot: next, chart: createChart(element, () => shown?.plot ?? next, colours) };
      });
    });
    drawsItself(element, () => {
      if (!shown) return [];
      // The element has been stretched, and will be back at its size before the observer hears of it.
      const { chart, plot: latest } = shown;
      const onScreen = { width: chart.width, height: chart.height };
      chart.batch(() => chart.setSize({ width: element.clientWidth, height: element.clientHeight }));
      const shapes = chartShapes(chart, latest, palette.peek());
      chart.setSize(onScreen);
      return shapes;
    });
    const observer = new ResizeObserver(() =>
      shown?.chart.setSize({ width: element.clientWidth, height: element.clientHeight }),
    );
    observer.observe(element);
    return () => {
      stop();
      clearTimeout(timer);
      observer.disconnect();
      shown?.chart.destroy();
    };
  }, [plot]);
  return <div class={css.chart} data-testid="chart" ref={frame} aria-hidden="true" />;
}
