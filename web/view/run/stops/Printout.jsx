/** @import { CitiesView } from "../../../model/cities/cities-view.js" */
/** @import { Stops } from "../../../model/cities/stops.js" */
/** @import { Row } from "./rows.js" */
import { sum } from "d3-array";
import { scaleBar } from "../../../model/drawing/scale-bar.js";
import { layOut } from "../../../model/export/picture.js";
import { pictureSvg } from "../../../model/export/svg.js";
import { METHOD_TABLE } from "../../../model/spec/methods.js";
import { STOPS_TEXT } from "../../../text/stops.js";
import { cityName, formatCount, formatter, instanceTitle } from "../../state/format.js";
import { t } from "../../state/language.js";
import { stops as stopsOnShow } from "../../state/route.js";
import { citiesView, moment } from "../../state/store.js";
import { printInPlaceOfPage } from "./printing.js";
import css from "./printout.module.css";
import { detailsOf, distancesOnShow, headings, rowWriter, summaryOf } from "./rows.js";

/** Prints the route. The map and the list share one page, unless that would make the type too small to read. */

const MAP_FRAME = { width: 720, height: 540, margin: 44 };
const MOST_NAMED_ON_MAP = 40;

/**
 * The first of these layouts that has room for the list is used. Type is in points, and a name wraps at about
 * `letters`.
 */
const LAYOUTS = [
  { rows: 12, columns: 1, type: 11, letters: 50 },
  { rows: 44, columns: 2, type: 9.5, letters: 20 },
  { rows: 105, columns: 3, type: 7.5, letters: 13 },
  { rows: 208, columns: 4, type: 6, letters: 12 },
];

/** A longer list starts on the second page. US Letter holds 69 lines, and a few are left for names that wrap. */
const PAGED = { rows: 180, columns: 3, type: 7 };

/** The file's other columns need wider rows. The browser breaks a long list of them into pages. */
const DETAILED_LAYOUTS = [
  { rows: 32, columns: 1, type: 9.5, letters: 75 },
  { rows: 80, columns: 2, type: 7.5, letters: 32 },
];
const DETAILED_PAGED = { rows: Number.MAX_SAFE_INTEGER, columns: 1, type: 9 };
const MOST_ROWS = 30 * PAGED.rows;

/**
 * @template T
 * @param {T[]} items
 * @param {number} size
 */
const chunks = (items, size) =>
  Array.from({ length: Math.ceil(items.length / size) }, (_, i) => items.slice(i * size, (i + 1) * size));

/** The legs' heading takes two lines, and leaves the unit to the total's beside it. */
const narrowHeadings = () => headings().with(2, t(STOPS_TEXT.leg).replace(/ (?=\S+$)/, "\n"));

/** @param {{ rows: Row[], layout: typeof PAGED }} props */
function Columns({ rows, layout: { columns, type } }) {
  return (
    <div
      class={css.columns}
      style={{ fontSize: `${type}pt`, gridTemplateColumns: `repeat(${columns}, minmax(0, 1fr))` }}
    >
      {chunks(rows, Math.ceil(rows.length / columns)).map((column, i) => (
        <table key={i}>
          <thead>
            <tr>
              {narrowHeadings().map((heading) => (
                <th key={heading}>{heading}</th>
              ))}
            </tr>
          </thead>
          <tbody>
            {column.map((row, at) => (
              <tr key={at}>
                <td>{row.number}</td>
                <td>
                  {row.name} {row.via && <small>{t(STOPS_TEXT.via, { cities: row.via })}</small>}
                  {row.others.some(Boolean) && <span>{detailsOf(row)}</span>}
                </td>
                <td>{row.leg}</td>
                <td>{row.total}</td>
              </tr>
            ))}
          </tbody>
        </table>
      ))}
    </div>
  );
}

/** @param {{ stops: Stops, cities: CitiesView }} props */
function RouteMap({ stops, cities }) {
  const tour = stops.cities.subarray(0, cities.count);
  const picture = layOut({ ...cities, tour, own: undefined }, MAP_FRAME);
  const names = Array(cities.count);
  tour.forEach((city, i) => {
    names[city] = cities.names && cities.count <= MOST_NAMED_ON_MAP ? `${i + 1} ${cityName(city)}` : String(i + 1);
  });
  const colour = METHOD_TABLE[moment.peek()?.sides[0].state.method ?? "chained"].light;
  const svg = pictureSvg(picture, {
    caption: "",
    scale: scaleBar(picture, cities, formatter.value),
    names,
    colour,
    stops: stops.cities,
  });
  const [start, finish] = [tour[0], tour[tour.length - 1]].map((city) => picture.dots[city]);
  return (
    <svg viewBox={`0 0 ${MAP_FRAME.width} ${MAP_FRAME.height}`} aria-hidden="true">
      <g dangerouslySetInnerHTML={{ __html: svg }} />
      <circle cx={start[0]} cy={start[1]} r={6} />
      {!stops.returns && <rect x={finish[0] - 5} y={finish[1] - 5} width={10} height={10} />}
    </svg>
  );
}

/** @param {{ stops: Stops, cities: CitiesView }} props */
function Printout({ stops, cities }) {
  const count = stops.cities.length;
  const rowAt = rowWriter(stops);
  const rows = Array.from({ length: Math.min(count, MOST_ROWS) }, (_, row) => rowAt(row));
  // A detour takes a line of its own, or two in a narrow column.
  const linesAt = (/** @type {number} */ letters) =>
    sum(rows, (row) => sum([row.name, detailsOf(row)], (text) => Math.ceil(text.length / letters)) + (row.via ? 2 : 0));
  const hasDetails = cities.columns.length > 0;
  const layout = (hasDetails ? DETAILED_LAYOUTS : LAYOUTS).find((each) => linesAt(each.letters) <= each.rows);
  const paged = hasDetails ? DETAILED_PAGED : PAGED;
  return (
    <>
      <section class={css.page}>
        <h1>{summaryOf(stops)}</h1>
        <p>
          {instanceTitle(cities.name, cities.count)}. {distancesOnShow()?.sentence}{" "}
          {moment.peek()?.sides[0].directed && t(STOPS_TEXT.undirected)}
          {cities.oneWay && `${t(STOPS_TEXT.oneWay)} `}
          {count > MOST_ROWS && t(STOPS_TEXT.cutShort, { count: formatCount(MOST_ROWS) })}
        </p>
        <RouteMap stops={stops} cities={cities} />
        {layout && <Columns rows={rows} layout={layout} />}
      </section>
      {!layout && chunks(rows, paged.rows).map((page, i) => <Columns key={i} rows={page} layout={paged} />)}
    </>
  );
}

/** Makes any print command print the route in place of the page. It returns a function that undoes this. */
export function printsRoute() {
  return printInPlaceOfPage(() => {
    const [stops, cities] = [stopsOnShow.peek(), citiesView.peek()];
    return stops && cities && <Printout stops={stops} cities={cities} />;
  });
}
