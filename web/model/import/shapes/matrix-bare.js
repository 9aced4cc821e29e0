/** @import { Cell, Reading, Row, Shape } from "../types.js" */
import { FILE_NOTE } from "../../../text/file-notes.js";
import { namesCoordinates } from "../cells/labels.js";
import { isLabel, isNumbering, isNumeric, isText, isVoid, isZeroOrVoid, roughNumber, TOP } from "../cells/numbers.js";
import { noteGuess } from "../reading.js";
import { filledWidth } from "./frame.js";

/**
 * Rows that grow or shrink by one cell each.
 * @param {Cell[][]} top
 * @param {number} height
 * @returns {Pick<Shape, "count" | "firstCity" | "spread"> | null}
 */
function triangle(top, height) {
  const widths = top.map(filledWidth);
  if (height < 3) return null;
  if (widths.every((width, i) => width === i + 1) && !top.every((cells, i) => isZeroOrVoid(cells[i]))) {
    return { count: height + 1, firstCity: 1, spread: (cells) => cells };
  }
  const isIndented = top.every((cells, i) => widths[i] === height && cells.findIndex((cell) => cell !== "") === i);
  if (isIndented && !top.every((cells, i) => isZeroOrVoid(cells[i]))) {
    return { count: height + 1, firstCity: 0, spread: (cells) => ["", ...cells] };
  }
  if (!widths.every((width, i) => width === height - i)) return null;
  const gap = top.every((cells) => isZeroOrVoid(cells[0])) ? 0 : 1;
  return { count: height + gap, firstCity: 0, spread: (cells, city) => [...Array(city + gap).fill(""), ...cells] };
}

/**
 * Whether a block of numbers is a matrix: by its diagonal, or by its symmetry. Two or three columns may as well be
 * coordinates, so those must be square, and a close call goes on record.
 * @param {Cell[][]} top
 * @param {{ count: number, height: number }} size
 * @param {Reading} reading
 */
function looksSquare(top, { count, height }, reading) {
  const corner = top.slice(0, count);
  const diagonal = corner.map((cells, i) => cells[i]);
  const hasZeros = diagonal.every(isZeroOrVoid);
  const isSymmetric = corner.every((cells, i) =>
    corner.every(
      (other, j) => roughNumber(cells[j]) === roughNumber(other[i]) || i === j || isVoid(cells[j]) !== isVoid(other[i]),
    ),
  );
  if (count > 3 && corner.length > 3) {
    return height === count ? hasZeros || isSymmetric || new Set(diagonal).size === 1 : hasZeros && height < 2 * count;
  }
  if (count !== height || count < 2) return false;
  const isEven =
    hasZeros || (count === 3 && new Set(diagonal).size === 1 && roughNumber(diagonal[0]) >= roughNumber(corner[0][1]));
  const couldBeTable =
    !corner.flatMap((cells) => [...Array(count).keys()].map((i) => cells[i])).some(isVoid) &&
    (count === 2 || isNumbering(corner.map((cells) => cells[0])));
  const isMatrix = isEven && (!couldBeTable || (isSymmetric && !isZeroOrVoid(corner[0][1])));
  if (isEven && couldBeTable) noteGuess(reading, "format", isMatrix ? FILE_NOTE.takenAsMatrix : FILE_NOTE.takenAsTable);
  return isMatrix;
}

/**
 * A matrix known by its numbers alone, though it may have labels down its side or along its top.
 * @param {Row[]} rows
 * @param {number} start
 * @param {boolean} isForced
 * @param {Reading} reading
 * @returns {Shape | null}
 */
export function bareShape(rows, start, isForced, reading) {
  const body = rows.slice(start);
  const ends = [...body.slice(0, TOP), ...body.slice(TOP).slice(-1)].map((row) => row.cells());
  const margin = Math.min(...ends.map((cells) => cells.findIndex((cell) => cell !== "")));
  const side = ends.slice(0, TOP).map((cells) => cells[margin]);
  const widest = Math.max(...ends.map(filledWidth)) - margin;
  const hasNames = side.every(isLabel);
  const hasNumbers =
    body.length > 2 &&
    ends.every((cells) => cells.length - margin > body.length) &&
    widest === body.length + 1 &&
    isNumbering(side);
  const offset = margin + (hasNames || hasNumbers ? 1 : 0);
  const top = ends.slice(0, TOP).map((cells) => cells.slice(offset));
  if (top[0].some(isLabel) && top[0].filter(isText).length * 2 >= filledWidth(top[0])) return null;
  if (top.length > 2 && top.slice(1).every(([cell]) => isLabel(cell))) return null;

  const header = rows[start - 1]?.cells().filter((cell) => cell !== "") ?? [];
  const width = widest + margin - offset;
  // The last cell of the diagonal may be empty, and with it the whole last column of a lower triangle.
  const isOneShort = width === body.length - 1 && width > 2 && filledWidth(top[0]) <= Number(isZeroOrVoid(top[0][0]));
  const isMostlySquare = 2 * top.filter((cells) => filledWidth(cells) === body.length).length > top.length;
  const count = isOneShort || (isMostlySquare && body.length > 3) ? body.length : width;
  const slope = hasNames ? null : triangle(top, body.length);
  const isCountThenPoints = width === 2 && header.length === 1 && !isText(header[0]);
  if (!isForced && (namesCoordinates(header) || isCountThenPoints)) return null;
  if (!slope && !isForced && !looksSquare(top, { count, height: body.length }, reading)) return null;

  const { spread, ...size } = slope ?? { count, firstCity: 0, spread: (/** @type {Cell[]} */ cells) => cells };
  const isHeader = header.length > 1 && header.length >= size.count && header.length <= size.count + 1;
  const fromHeader = isHeader && header.some(isText) ? header.slice(-size.count) : [];
  return {
    above: rows.slice(0, start - (isHeader ? 1 : 0)),
    body,
    labels: hasNames ? body.map((row) => row.cells()[margin]) : fromHeader,
    ...size,
    spread: (cells, city) => spread(cells.slice(offset), city),
  };
}

/** At most so many columns of labels or figures stand before a matrix. */
const MOST_LEADING = 12;

/**
 * A matrix after columns of labels or figures, which is found by its diagonal: nothing on it, distances beside it.
 * @param {Row[]} rows
 * @param {number} start
 * @returns {(Shape & { offset: number }) | null}
 */
export function indentedShape(rows, start) {
  const body = rows.slice(start);
  const count = body.length;
  if (count < 3) return null;
  const [first, last] = [body[0].cells(), body[count - 1].cells()];
  if (Math.max(first.length, last.length) < count || filledWidth(last) > count + MOST_LEADING) return null;
  const top = body.slice(0, TOP).map((row) => row.cells());
  const margin = Math.min(...top.map((cells) => cells.findIndex((cell) => cell !== "")));
  const widest = Math.max(...[...top, last].map(filledWidth));
  const offset = [widest - count, widest - count + 1].find((at) => {
    const isDistance = (/** @type {number} */ i, /** @type {number} */ j) => roughNumber(top[i][at + j]) > 0;
    const beside = top.slice(1).filter((_, i) => isDistance(i, i + 1) || isDistance(i + 1, i));
    const hasDiagonal = top.every((cells, i) => isZeroOrVoid(cells[at + i]) && !cells.slice(at).some(isLabel));
    return at > margin && hasDiagonal && isZeroOrVoid(last[at + count - 1]) && beside.length >= 0.75 * (top.length - 1);
  });
  if (offset === undefined) return null;
  const leading = Array.from({ length: offset }, (_, i) => top.map((cells) => cells[i] ?? ""));
  const texts = leading.filter((cells) => cells.every(isLabel));
  const isOneLabel = offset === margin + 1 && (texts.length > 0 || isNumbering(leading[margin]));
  // Figures before the block may be distances too: the diagonal goes on above it, or a triangle is one step larger.
  const above = rows[start - 1]?.cells() ?? [];
  const goesOn =
    above.some(isNumeric) &&
    (roughNumber(above[filledWidth(above) - 1]) === 0 ||
      (isZeroOrVoid(above[offset - 1]) && !above.slice(offset).some(isLabel)));
  const mayBeLarger = !texts.includes(leading[offset - 1]) && (count < 4 || goesOn || filledWidth(first) <= offset);
  if (isOneLabel || mayBeLarger) return null;

  const names = leading.indexOf(texts.find((cells) => new Set(cells).size === cells.length) ?? texts[0]);
  const header = above.filter((cell) => cell !== "");
  const isHeader = header.length >= count;
  const fromHeader = isHeader && header.slice(-count).some(isText) ? header.slice(-count) : [];
  return {
    above: rows.slice(0, start - Number(isHeader)),
    body,
    count,
    offset,
    labels: names < 0 ? fromHeader : body.map((row) => row.cells()[names]),
    firstCity: 0,
    spread: (cells) => cells.slice(offset),
  };
}
