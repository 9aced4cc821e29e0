/** @import { Cell } from "./types.js" */
import { note } from "./findings.js";

/** A file's other columns, such as addresses, travel with its cities as text. No link or run file holds them. */

/** Cities are copied between threads with all their cells, which these limits keep quick. */
const MOST_COLUMNS = 100;
const MOST_CELLS = 1_000_000;

/** The columns that our own exports add. They would be false of another tour. */
export const EXPORTED_LABEL = /^(?:order|city|leg(?:_to_next)?(?:_km)?|metric)$/;

/**
 * The `columns` property of `Cities`, which is absent if there are none. Empty columns are left out.
 * @template Row
 * @param {Row[]} rows One for each city.
 * @param {{ label: string, cellOf(row: Row): Cell | undefined }[]} candidates
 */
export function* otherColumns(rows, candidates) {
  const most = Math.min(MOST_COLUMNS, Math.floor(MOST_CELLS / rows.length));
  const columns = [];
  for (const { label, cellOf } of candidates) {
    if (rows.every((row) => (cellOf(row) ?? "") === "")) continue;
    if (columns.length === most) {
      yield note("manyColumns", { most });
      break;
    }
    columns.push({ label, cells: rows.map((row) => String(cellOf(row) ?? "")) });
  }
  return columns.length > 0 ? { columns } : {};
}
