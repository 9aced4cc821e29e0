/** @import { RunEvent, RunState } from "../../../wasm/types.js" */
/** @import { Series } from "../../model/playback/history.js" */
/** @import { Line, Plot } from "./Chart.jsx" */
import { isEdit } from "../../model/events.js";
import { METHOD_TABLE } from "../../model/methods.js";
import { CHART_TEXT } from "../../text/panel.js";
import { formatCompact, formatShare } from "../format.js";
import { sideColours } from "../side-colours.js";
import { palette } from "../state/appearance.js";
import { bound } from "../state/bound.js";
import { t } from "../state/language.js";
import { moment, spec } from "../state/store.js";

/** What the three live charts show. */

/** @param {RunEvent} event */
function labelOf(event) {
  if (event.kind === "switch") return t(METHOD_TABLE[event.method].name);
  if (event.kind === "hold") return `T = ${formatCompact(event.temperature)}`;
  return t(CHART_TEXT[isEdit(event) ? "edit" : event.kind]);
}

/** @param {boolean} labelled */
function marks(labelled) {
  const applied = spec.value.events.slice(0, moment.value?.sides[0].state.eventsApplied).filter(({ at }) => at > 0);
  // A drag of the temperature is many holds in quick succession, and gets one mark.
  const close = (moment.value?.iteration ?? 0) / 25;
  const distinct = applied.filter(
    (event, i) => event.kind !== "hold" || applied[i - 1]?.kind !== "hold" || event.at - applied[i - 1].at > close,
  );
  return distinct.map((event) => ({ at: event.at, ...(labelled && { label: labelOf(event) }) }));
}

/**
 * One line for each side. The second is dashed, so that colour is not all that tells them apart.
 * @param {Exclude<keyof Series, "iteration">} field
 * @param {Partial<Line>} [style]
 * @returns {Line[]}
 */
function linesOf(field, style = {}) {
  return (moment.value?.sides ?? []).map(({ series }, side) => ({
    x: series.iteration,
    y: series[field],
    colour: palette.value[sideColours.value[side]],
    width: 1.5,
    ...(side === 1 && { dash: [5, 2] }),
    ...style,
  }));
}

/**
 * A few round numbers between two others, spread evenly on a logarithmic axis.
 * @param {number} low
 * @param {number} high
 */
function roundTicks(low, high) {
  const digits = Math.max(1, Math.min(3, Math.ceil(1 - Math.log10(high / low - 1) + 0.4)));
  const ticks = [0.2, 0.55, 0.9].map((share) => Number((low * (high / low) ** share).toPrecision(digits)));
  return [...new Set(ticks)].filter((tick) => tick >= low && tick <= high);
}

/** @param {{ series: Series, state: RunState }} side */
function longestSinceOpening({ series, state }) {
  return Math.max(state.length, ...series.length.filter((_, i) => series.iteration[i] > state.iteration / 20));
}

/** @returns {Plot | null} */
export function lengthPlot() {
  if (!moment.value) return null;
  const { citiesView, sides } = moment.value;
  const lines =
    sides.length > 1
      ? [...linesOf("length", { width: 1, alpha: 0.35, dash: undefined }), ...linesOf("bestLength", { width: 2 })]
      : [...linesOf("length", { width: 1.2 }), ...linesOf("bestLength", { colour: palette.value.ink })];
  const known = citiesView.optimum ?? bound.value;
  const floor = known
    ? { at: known, label: t(citiesView.optimum === null ? CHART_TEXT.bound : CHART_TEXT.optimum) }
    : null;
  const least = Math.min(
    known || Number.POSITIVE_INFINITY,
    ...sides.map(({ state }) => state.bestLength),
    ...lines.flatMap(({ y }) => y),
  );
  // The chained method's first steps gain more than all the rest, and would flatten them.
  const isChained =
    sides.every(({ state }) => state.method === "chained" && state.iteration > 0) &&
    spec.value.settings.method === "chained";
  const ceiling = isChained ? 2 * Math.max(...sides.map(longestSinceOpening)) - least : Number.POSITIVE_INFINITY;
  const most = Math.max(1.01 * least, Math.min(ceiling, Math.max(...lines.flatMap(({ y }) => y))));
  if (least <= 0)
    return { lines, range: [0, most || 1], ticks: [0, most || 1], format: formatCompact, marks: marks(true) };
  const [low, high] = [least / (most / least) ** 0.2, most * (most / least) ** 0.04];
  return {
    lines,
    range: [low, high],
    ticks: roundTicks(low, high),
    format: formatCompact,
    logarithmic: true,
    marks: marks(true),
    floor,
  };
}

/**
 * @param {Line[]} lines
 * @param {(value: number) => string} format
 * @returns {Plot}
 */
function fromZero(lines, format) {
  const most = Math.max(0, ...lines.flatMap(({ y }) => y.filter(Number.isFinite))) || 1;
  const top = Number(most.toPrecision(2));
  return { lines, range: [0, 1.04 * Math.max(most, top)], ticks: [0, top], format, marks: marks(false) };
}

export function temperaturePlot() {
  return moment.value && fromZero(linesOf("temperature"), formatCompact);
}

export function acceptancePlot() {
  if (!moment.value) return null;
  const plot = fromZero(linesOf("acceptance"), formatShare);
  return { ...plot, range: /** @type {[number, number]} */ ([0, 1.04]), ticks: [0, 0.5, 1] };
}
