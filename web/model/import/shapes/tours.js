/** @import { List } from "../formats/lists.js" */
/** @import { Cities, Content, Options, Recogniser } from "../types.js" */
import { group } from "d3-array";
import { readTsplibTour } from "../../../../wasm/engine.js";
import { firstOf, majority } from "../cells/counting.js";
import { Refusal, shown } from "../findings.js";
import { COMMENT_MARK, splitText } from "../formats/delimited.js";
import { HEAD_LENGTH } from "../formats/tree.js";
import { MAX_ROWS, tooManyCities } from "../limits.js";
import { nameInCell } from "../names.js";
import { textForEngine } from "./tsplib.js";

/**
 * Tours as lists: of numbers, as Concorde and people write them, or of names.
 * @typedef {{ line: number, text: string }} Stop
 */

/** Concorde's list of edges takes three numbers to a city. */
const MAX_WORDS = 3 * MAX_ROWS;

/** One line of more numbers than this is not a city. */
const WIDEST_CITY = 8;

const TSPLIB_TOUR = /^[ \t]*(?:TOUR_SECTION|TYPE[ \t:]+TOUR\b)/im;

/** We export the tour of a matrix under this header, which has no coordinates. */
const TOUR_TABLE = /^\W{0,9}order\W+city\W+name\W+leg(?:_to_next)?\W*?[\r\n]/i;

/** @param {string} head */
export const isTourText = (head) => TSPLIB_TOUR.test(head) || TOUR_TABLE.test(head);

/**
 * The lines that are neither blank nor comments.
 * @param {string} text
 * @returns {Generator<Stop>}
 */
function* linesOf(text) {
  let line = 1;
  for (const [match] of text.matchAll(/\r\n?|\n|[^\r\n]+/g)) {
    if (match[0] === "\r" || match[0] === "\n") line++;
    else if (!COMMENT_MARK.test(match) && !/^(?:[\s,;]*|```\w*|EOF\s*)$/.test(match))
      yield { line, text: match.trim() };
  }
}

/** @param {string} text */
function wordsOfLine(text) {
  return text.split(/(?:->|[\s,;"[\]()→])+/, MAX_WORDS).filter((word) => word !== "" && word !== "-");
}

/** @param {number[]} numbers Whether each is another city. The last may return to the first. */
function isShuffle(numbers) {
  return new Set(numbers.slice(0, -1)).size === numbers.length - 1 && numbers.every((city) => city <= numbers.length);
}

/**
 * Whether a text is whole numbers that cannot be cities: one to a line, one long line, or as Concorde writes a tour.
 * @param {string} text
 */
export function isNumberList(text) {
  const rows = Array.from(linesOf(text.slice(0, HEAD_LENGTH)), (line) => wordsOfLine(line.text));
  if (rows.length > 1 && rows[0].length === 1 && !/\d/.test(rows[0][0])) rows.shift();
  const words = rows.flat();
  if (words.length === 0 || !words.every((word) => /^(?:\d+|-1)$/.test(word))) return false;
  const [count, ...rest] = words.map(Number);
  if (rows.length === 1) {
    const hasSecondRow = /[\r\n][ \t[(]*\d+[^\d\r\n]+\d/.test(text.slice(HEAD_LENGTH));
    return !hasSecondRow && (words.length > WIDEST_CITY || (words.length > 3 && isShuffle([count, ...rest])));
  }
  if (rows.every((row) => row.length === 1)) return true;
  // Concorde writes either a chain of edges under two counts, or ten cities to a line under one count.
  const isChain = rows.slice(1, -1).every((row, i) => row.length === 3 && row[1] === rows[i + 2][0]);
  if (rows[0].length === 2) return rest[0] === count && rows.length > 3 && isChain;
  const isStartOfTour =
    text.length >= HEAD_LENGTH && rows[1].length > 3 && rows[1].length < count && new Set(rest).size > rest.length - 2;
  return rows[0].length === 1 && (isStartOfTour || (rest.length === count && isShuffle(rest)));
}

/**
 * Whether a short text is one line, or one column, of as many distances as the triangle of a matrix, and is no tour.
 * @param {string} text
 * @param {Options} options
 */
export function isFlatTriangle(text, { current, x }) {
  if (x || text.length > HEAD_LENGTH || !/^[\d\s.,;e+[\]]+$/.test(text)) return false;
  const rows = Array.from(linesOf(text), (line) => wordsOfLine(line.text));
  if (rows.length === 2 && rows[0].length === 1) rows.shift();
  if (rows.length > 1 && rows.some((row) => row.length > 1)) return false;
  const numbers = rows.flat().map(Number);
  const mayBeTour = isShuffle(numbers) || Math.abs(numbers.length - (current?.count ?? 0)) <= 2;
  return numbers.length > WIDEST_CITY && Number.isInteger(Math.sqrt(8 * numbers.length + 1)) && !mayBeTour;
}

/**
 * The only list of a file as lines of text, if it is flat and of a length to be a tour of the current cities.
 * @type {Recogniser<string, List[]>}
 */
export function findStops([list, other], { current }) {
  const extra = list?.holds === "names" && !other && current ? list.count - current.count : -1;
  return extra >= 0 && extra <= 2 ? { found: Array.from(list.rows, (row) => row.cells()[0]).join("\n") } : {};
}

/**
 * Takes off what is not a visit: a closing -1, a count at the start, a return to the first city.
 * @param {Stop[]} stops
 * @param {number} count
 */
function visitsAmong(stops, count) {
  if (stops.at(-1)?.text === "-1") stops.pop();
  const numbers = stops.map(({ text }) => Number(text));
  const [first] = numbers;
  const isEdgeList = numbers[1] === first && numbers.length === 3 * first + 2 && first > 1;
  const standsAlone = stops.length > 1 && stops[0].line !== stops[1].line;
  const countsOthers = standsAlone && first === numbers.length - 1 && numbers.length !== count && numbers.includes(0);
  if ((isEdgeList || countsOthers) && first !== count) {
    throw new Refusal("tourCount", { line: stops[0].line, stated: first, count });
  }
  if (isEdgeList) return stops.filter((_, i) => i % 3 === 2);
  const isClosed = numbers.length === count + 1 && first === numbers.at(-1) && !numbers.includes(0);
  const hasCount = first === count && !isClosed && (numbers.length > count || numbers.includes(0));
  const visits = hasCount ? stops.slice(1) : stops;
  return visits.length > count && Number(visits[0].text) === numbers.at(-1) ? visits.slice(0, -1) : visits;
}

/**
 * Checks that each city comes once, and names a fault as the file would.
 * @param {Stop[]} visits
 * @param {number} count
 * @param {(stop: Stop) => number} cityOf
 * @param {(city: number) => string | number} labelOf
 * @param {"tourRepeats" | "tourRepeatsPlace"} [ifRepeated]
 */
function checkVisits(visits, count, cityOf, labelOf, ifRepeated = "tourRepeats") {
  const seen = new Uint8Array(count);
  const tour = Int32Array.from(visits, (stop) => {
    const city = cityOf(stop);
    if (seen[city]++) throw new Refusal(ifRepeated, { line: stop.line, stop: stop.line, city: labelOf(city) });
    return city;
  });
  if (seen.includes(0)) throw new Refusal("tourMisses", { city: labelOf(seen.indexOf(0)) });
  return tour;
}

/**
 * Cities count from 0 if there is a 0, and else from 1.
 * @param {Stop[]} stops
 * @param {number} count
 */
function tourOfNumbers(stops, count) {
  const visits = visitsAmong(stops, count);
  const first = visits.some(({ text }) => Number(text) === 0) ? 0 : 1;
  /** @param {Stop} stop */
  function cityOf({ line, text }) {
    const city = /^\d+(?:\.0*|\.\d+e\+\d+)?$/.test(text) ? Number(text) - first : -1;
    if (Number.isInteger(city) && city >= 0 && city < count) return city;
    throw new Refusal("tourCity", { line, text: shown(text), first, last: count - 1 + first });
  }
  return checkVisits(visits, count, cityOf, (city) => city + first);
}

/**
 * @param {Stop[]} lines
 * @param {string[]} names
 */
function tourOfNames(lines, names) {
  const byName = group(names.keys(), (city) => names[city].toLowerCase());
  const visits = lines.length > names.length && lines[0].text === lines.at(-1)?.text ? lines.slice(0, -1) : lines;
  /** @param {Stop} stop */
  function cityOf({ line, text }) {
    const cities = byName.get(nameInCell(text.replace(/^"(.*)"$/, "$1")).toLowerCase());
    if (cities?.length === 1) return cities[0];
    throw new Refusal(cities ? "tourSharedName" : "tourName", { line, text: shown(text) });
  }
  return checkVisits(visits, names.length, cityOf, (city) => `"${shown(names[city])}"`);
}

/**
 * @param {string} text
 * @param {Cities} cities
 */
export function readTourList(text, { count, names }) {
  const lines = firstOf(linesOf(text), MAX_ROWS + 1);
  if (lines.length > MAX_ROWS) throw tooManyCities();
  if (lines.length === 0) throw new Refusal("empty");
  const isWords = (/** @type {Stop} */ line) => !/^[\s"[(]*-?\d/.test(line.text);
  if (names && majority(lines, isWords)) return tourOfNames(lines, names);
  const stops = [];
  for (const { line, text } of lines.length > 1 && isWords(lines[0]) ? lines.slice(1) : lines) {
    for (const word of wordsOfLine(text)) if (stops.push({ line, text: word }) >= MAX_WORDS) throw tooManyCities();
  }
  return tourOfNumbers(stops, count);
}

/**
 * @param {string} text
 * @param {Options} options
 * @returns {Content}
 */
export function readTour(text, { current }) {
  if (!current) throw new Refusal("tourNotCities");
  if (TSPLIB_TOUR.test(text)) return { kind: "tour", tour: readTsplibTour(textForEngine(text), current.count) };
  if (!TOUR_TABLE.test(text)) return { kind: "tour", tour: readTourList(text, current) };
  const rows = firstOf(splitText(text).rows, MAX_ROWS).filter(({ marked }) => !marked);
  const stops = rows.slice(1).map((row) => ({ line: row.line, text: String(row.cells()[1] ?? "") }));
  return { kind: "tour", tour: tourOfNumbers(stops, current.count) };
}

/** @param {Cities} cities */
function placesOf({ metric, count, coordinates }) {
  if (metric === "matrix" || !coordinates) throw new Refusal("citiesNotTour");
  const axes = coordinates.length / count;
  return Array.from({ length: count }, (_, city) => coordinates.subarray(axes * city, axes * city + axes).join(", "));
}

/**
 * The same places in another order are a tour. This is how a tour saved as CSV or GeoJSON finds its cities again,
 * whatever their numbers are by now.
 * @param {Cities} listed
 * @param {Cities} cities
 */
export function tourOfPlaces(listed, cities) {
  const [stops, places] = [listed, cities].map(placesOf);
  if (stops.length === places.length + 1 && stops[0] === stops.at(-1)) stops.pop();
  // Of cities in one place, the name tells which is meant.
  const isNamed = listed.names && cities.names && String(listed.names.toSorted()) === String(cities.names.toSorted());
  // The cities that share a key are handed out in turn, from the end of their list.
  const waiting = group([...places.keys()].reverse(), (i) =>
    isNamed ? `${places[i]} ${cities.names?.[i]}` : places[i],
  );
  /** @param {Stop} stop */
  function cityOf({ line, text }) {
    const candidates = waiting.get(isNamed ? `${text} ${listed.names?.[line - 1]}` : text) ?? [];
    const city = candidates.length > 1 ? candidates.pop() : candidates[0];
    if (city === undefined) throw new Refusal("tourPlace", { stop: line, place: shown(text) });
    return city;
  }
  const visits = stops.map((text, i) => ({ line: i + 1, text }));
  return checkVisits(visits, cities.count, cityOf, (city) => city + 1, "tourRepeatsPlace");
}
