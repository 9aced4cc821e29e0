import { leastIndex } from "d3-array";
import { useState } from "preact/hooks";
import { VIEW_TEXT } from "../../text/experiment-view.js";
import { t } from "../state/language.js";
import css from "./FigureCursor.module.css";

/**
 * The cursor is a single link that moves to the marker nearest the pointer, or to the one reached by the arrow keys. A
 * figure can have tens of thousands of markers, which is too many for an element each.
 * @typedef {{ lane: number, index: number }} Place
 * @typedef {{ x: number, y: number }} Spot
 */

/** @type {Record<string, string>} Where the lanes run upwards, each arrow does the work of another. */
const TURNED = { ArrowUp: "ArrowRight", ArrowDown: "ArrowLeft", ArrowRight: "ArrowDown", ArrowLeft: "ArrowUp" };

/** How near the pointer must come, in the figure's units. */
const REACH = 22;

/**
 * @param {Spot[][]} lanes
 * @param {number} x
 * @param {number} y
 */
function nearest(lanes, x, y) {
  /** @type {Place | null} */
  let found = null;
  let least = REACH ** 2;
  for (const [lane, spots] of lanes.entries()) {
    for (const [index, spot] of spots.entries()) {
      const square = (spot.x - x) ** 2 + (spot.y - y) ** 2;
      if (square < least) [found, least] = [{ lane, index }, square];
    }
  }
  return found;
}

/**
 * @param {Spot[][]} lanes
 * @param {Place} place
 * @param {string} pressed
 * @param {boolean} isUpright
 * @returns {Place | undefined}
 */
function stepped(lanes, { lane, index }, pressed, isUpright) {
  const [key, axis] = isUpright
    ? /** @type {const} */ ([TURNED[pressed] ?? pressed, "y"])
    : /** @type {const} */ ([pressed, "x"]);
  const last = lanes[lane].length - 1;
  const along = { ArrowLeft: index - 1, ArrowRight: index + 1, Home: 0, End: last }[key];
  if (along !== undefined) return { lane, index: Math.min(last, Math.max(0, along)) };
  const across = { ArrowUp: lane - 1, ArrowDown: lane + 1 }[key];
  if (across === undefined) return undefined;
  const next = (across + lanes.length) % lanes.length;
  return { lane: next, index: leastIndex(lanes[next], (spot) => Math.abs(spot[axis] - lanes[lane][index][axis])) ?? 0 };
}

/**
 * It lies over a figure, in a box that is positioned.
 * @template {Spot} S
 * @param {object} props
 * @param {S[][]} props.lanes Each runs from left to right, or if `isUpright`, from the bottom up.
 * @param {boolean} [props.isUpright]
 * @param {{ width: number, height: number }} props.size
 * @param {(spot: S) => { lines: string[], href: string, open(): void }} props.describe
 */
export function FigureCursor({ lanes: allLanes, isUpright = false, size, describe }) {
  const lanes = allLanes.filter((lane) => lane.length > 0);
  const [pointed, setPointed] = useState(/** @type {Place | null} */ (null));
  if (lanes.length === 0) return null;
  const isShown = Boolean(pointed && lanes[pointed.lane]?.[pointed.index]);
  const place = isShown && pointed ? pointed : { lane: 0, index: 0 };
  const spot = lanes[place.lane][place.index];
  const { lines, href, open } = describe(spot);
  const [across, down] = [(100 * spot.x) / size.width, (100 * spot.y) / size.height];

  /** @param {import("preact").JSX.TargetedMouseEvent<HTMLDivElement>} event */
  const point = ({ currentTarget, clientX, clientY }) => {
    const box = currentTarget.getBoundingClientRect();
    const scale = size.width / box.width;
    setPointed(nearest(lanes, scale * (clientX - box.left), scale * (clientY - box.top)));
  };

  // A finger has no hover, so its first tap shows the run and its second, on the link, opens it.
  return (
    // biome-ignore lint/a11y/noStaticElementInteractions lint/a11y/useKeyWithClickEvents: the link takes the keys
    <div
      data-picture-omit=""
      class={css.cursor}
      onPointerMove={(event) => event.pointerType !== "touch" && point(event)}
      onPointerLeave={(event) => event.pointerType !== "touch" && setPointed(null)}
      onClick={point}
    >
      <a
        href={href}
        data-shown={isShown || undefined}
        style={{ left: `${across}%`, top: `${down}%` }}
        aria-label={`${lines.join(". ")}. ${t(VIEW_TEXT.arrows)}`}
        onFocus={() => setPointed(place)}
        onBlur={() => setPointed(null)}
        onKeyDown={(event) => {
          const next = event.altKey || event.metaKey ? undefined : stepped(lanes, place, event.key, isUpright);
          if (next) event.preventDefault();
          if (next || event.key === "Escape") setPointed(next ?? null);
        }}
        onClick={(event) => {
          event.stopPropagation();
          if (event.ctrlKey || event.metaKey || event.shiftKey) return;
          event.preventDefault();
          open();
        }}
      >
        <span class={css.ring} />
      </a>
      <div
        class={css.readout}
        data-testid="readout"
        aria-live="polite"
        style={{ left: `${across}%`, top: `${down}%`, "--across": `${across}%` }}
      >
        {isShown && lines.map((line) => <p key={line}>{line}</p>)}
      </div>
    </div>
  );
}
