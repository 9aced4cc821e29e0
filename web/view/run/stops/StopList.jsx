/** @import { Stops } from "../../../model/cities/stops.js" */
/** @import { Row } from "./rows.js" */
import { useComputed, useSignal, useSignalEffect } from "@preact/signals";
import { useMemo, useRef } from "preact/hooks";
import { STOPS_TEXT } from "../../../text/stops.js";
import { formatter } from "../../state/format.js";
import { t } from "../../state/language.js";
import { picked, pointed, stops as stopsOnShow } from "../../state/route.js";
import { citiesView } from "../../state/store.js";
import { EndButtons } from "./Ends.jsx";
import { detailsOf, headings, labelledCells, rowWriter } from "./rows.js";
import css from "./stops.module.css";

/** A list longer than this is virtual: its rows have one height, and only the visible ones are in the DOM. */
const MOST_WHOLE = 300;
const ROW_REMS = 1.9;
const WINDOW = 60;
const OVERSCAN = 10;

/** The file's other columns add a line to each row. */
const rowRems = () => ROW_REMS + (citiesView.peek()?.columns.length ? 0.8 : 0);
const rowPixels = () => rowRems() * Number.parseFloat(getComputedStyle(document.documentElement).fontSize);

/**
 * The width of a figure, counted in digits. A separator counts as half a digit.
 * @param {string} text
 */
const widthOf = (text) => (text.length + text.replace(/[.,\s]/g, "").length) / 2;

/** @param {{ row: Row, index: number, count: number, isPicked: boolean }} props */
function StopRow({ row, index, count, isPicked }) {
  const { city, number, name, via, leg, total } = row;
  const details = detailsOf(row);
  const point = (/** @type {number | null} */ at) => () => {
    pointed.value = at;
  };
  const pick = () => {
    picked.value = picked.value === city ? null : city;
  };
  return (
    <li
      aria-posinset={index + 1}
      aria-setsize={count}
      data-picked={isPicked ? "" : undefined}
      onPointerEnter={point(city)}
      onPointerLeave={point(null)}
    >
      <button
        type="button"
        class={css.row}
        aria-expanded={isPicked}
        onClick={pick}
        onFocus={point(city)}
        onBlur={point(null)}
      >
        <span>{number}</span>
        <span title={name}>
          {name} {via && <small title={via}>{t(STOPS_TEXT.via, { cities: via })}</small>}
        </span>
        <span>{leg}</span>
        <span>{total}</span>
        {details && (
          <small class={css.details} title={details}>
            {labelledCells(row).map((cell, i) => [i > 0 && " · ", <span key={i}>{cell}</span>])}
          </small>
        )}
      </button>
      {isPicked && <EndButtons city={city} />}
    </li>
  );
}

/** @param {{ stops: Stops }} props */
export function StopList({ stops }) {
  const scroller = useRef(/** @type {HTMLDivElement | null} */ (null));
  const top = useSignal(0);
  const rowAt = useMemo(() => rowWriter(stops), [stops, formatter.value]);
  const pickedRow = useComputed(() =>
    picked.value === null ? -1 : (stopsOnShow.value?.cities.indexOf(picked.value) ?? -1),
  );
  const count = stops.cities.length;
  const isWindowed = count > MOST_WHOLE;
  const from = isWindowed ? Math.max(0, Math.min(top.value - OVERSCAN, count - WINDOW)) : 0;
  const shown = Array.from({ length: isWindowed ? WINDOW : count }, (_, i) => from + i);
  const columns = useMemo(() => {
    const longest = stops.legs.reduce((best, leg, row) => (leg > stops.legs[best] ? row : best), 0);
    const [, , leg, total] = headings();
    const widths = [
      [String(count), "000"],
      // This heading wraps, so its column needs only a little over half of its length.
      [rowAt(longest).leg, leg.slice(0.42 * leg.length)],
      [rowAt(count - 1).total, total],
    ];
    return widths
      .map((texts) => `${Math.max(...texts.map(widthOf))}ch`)
      .toSpliced(1, 0, "minmax(0, 1fr)")
      .join(" ");
  }, [rowAt]);

  // A stop that was picked on the map is scrolled into view within the list, without scrolling the page.
  useSignalEffect(() => {
    const [box, row] = [scroller.current, picked.value === null ? -1 : pickedRow.peek()];
    if (!box || row < 0) return;
    const item = box.querySelector(`[aria-posinset="${row + 1}"]`);
    const y = item
      ? item.getBoundingClientRect().top - box.getBoundingClientRect().top
      : row * rowPixels() - box.scrollTop;
    if (y < 0 || y > box.clientHeight - 2.2 * rowPixels()) box.scrollTop += y - box.clientHeight / 2;
  });

  return (
    <div
      class={css.list}
      data-windowed={isWindowed ? "" : undefined}
      style={{ "--columns": columns, "--row": `${rowRems()}rem` }}
    >
      <p class={css.row}>
        {headings().map((heading) => (
          <span key={heading}>{heading}</span>
        ))}
      </p>
      <div
        ref={scroller}
        data-testid="stops"
        onScroll={({ currentTarget }) => {
          top.value = isWindowed ? Math.floor(currentTarget.scrollTop / rowPixels()) : 0;
        }}
      >
        <ol
          style={
            isWindowed ? { height: `${(count + 1) * rowRems()}rem`, paddingTop: `${from * rowRems()}rem` } : undefined
          }
        >
          {shown.map((index) => (
            <StopRow key={index} row={rowAt(index)} index={index} count={count} isPicked={index === pickedRow.value} />
          ))}
        </ol>
      </div>
    </div>
  );
}
