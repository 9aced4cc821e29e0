/** @import { ImportReport, Corrections, Fix } from "../../../model/import/types.js" */
import { useId } from "preact/hooks";
import { CORRECTIONS, DISTANCES } from "../../../model/import/corrections.js";
import { CORRECTION_TEXT, OPEN_TEXT, OPTION_TEXT } from "../../../text/file-dialogs.js";
import { t } from "../../state/language.js";
import css from "./files.module.css";

const GRID_FORMATS = ["table", "rows", "matrix", "edges"];

/** @type {Partial<Record<Fix, string[]>>} Where the page offers other values than the table of corrections lists. */
// biome-ignore format: a table reads best with one row to a line
const VALUES = {
  distance: DISTANCES,
  symmetrize: ["keep", "mean", "min", "max"],
  format: GRID_FORMATS,
  encoding: ["utf-8", "utf-16le", "utf-16be", "windows-1252", "macintosh", "windows-1250", "windows-1251", "gbk", "big5", "shift_jis", "euc-kr"],
};

/** @type {Fix[]} */
const RARE = ["format", "header", "skip", "separator", "decimal", "encoding", "comments", "badRows", "letterO"];

/**
 * @param {string} label
 * @param {number} index
 */
export function columnTitle(label, index) {
  return label || t(OPTION_TEXT.column, { number: index + 1 });
}

/**
 * @param {Fix} key
 * @param {ImportReport} report
 * @returns {string[][]} Pairs of a value and its words.
 */
function optionsFor(key, { columns = [], sheets = [], measures = [], chosen }) {
  const numbered = (key === "sheet" ? sheets : key === "measure" ? measures : columns).map((label, i) => [
    String(i + 1),
    columnTitle(label, i),
  ]);
  if (key === "names") return [["none", t(OPTION_TEXT.none)], ...numbered];
  const values = VALUES[key] ?? CORRECTIONS[key].choices;
  if (!values) return numbered;
  const all = new Set([...values, ...(chosen[key] ? [String(chosen[key])] : [])]);
  return [...all].map((value) => [value, OPTION_TEXT[value] ? t(OPTION_TEXT[value]) : value]);
}

/** @typedef {{ report: ImportReport, inForce: Corrections, onChange: (key: Fix, value: string | number) => void }} Props */

/** @param {Props & { name: Fix }} props */
function CorrectionField({ name, report, inForce, onChange }) {
  const id = useId();
  const onSphere = inForce.distance === "sphere" && (name === "x" || name === "y");
  const value = inForce[name] ?? "";
  return (
    <>
      <label for={id}>{t(CORRECTION_TEXT[onSphere ? (name === "x" ? "longitude" : "latitude") : name])}</label>
      {name === "skip" ? (
        <input
          id={id}
          type="number"
          min={0}
          value={value}
          onChange={({ currentTarget }) => onChange(name, Math.max(0, Math.floor(currentTarget.valueAsNumber) || 0))}
        />
      ) : name === "oneWay" ? (
        <input
          id={id}
          type="checkbox"
          checked={value === "yes"}
          onChange={({ currentTarget }) => onChange(name, currentTarget.checked ? "yes" : "no")}
        />
      ) : name === "missing" ? (
        <input id={id} value={value} onChange={({ currentTarget }) => onChange(name, currentTarget.value)} />
      ) : (
        <select id={id} value={value} onChange={({ currentTarget }) => onChange(name, currentTarget.value)}>
          {value === "" && <option value="">{t(OPTION_TEXT.unset)}</option>}
          {optionsFor(name, report).map(([option, words]) => (
            <option key={option} value={option}>
              {words}
            </option>
          ))}
        </select>
      )}
    </>
  );
}

/**
 * A control for each correction that applies to the file. Those of `asked` that have no button are put on show.
 * @param {Props & { asked: (Fix | undefined)[] }} props
 */
export function CorrectionFields({ asked, ...props }) {
  const { report, inForce } = props;
  const isCells = GRID_FORMATS.includes(inForce.format ?? "");
  /** @type {Fix[]} */
  const axes = inForce.distance === "sphere" ? ["y", "x"] : ["x", "y"];
  /** @type {Fix[]} */
  const columns = inForce.format === "edges" ? ["from", "to"] : ["distance", ...(report.sample ? axes : []), "names"];
  /** @type {(Fix | false)[]} */
  const usual = [
    (report.sheets?.length ?? 0) > 1 && "sheet",
    ...(report.columns ? columns : []),
    (report.measures?.length ?? 0) > 1 && "measure",
    inForce.oneWay !== undefined && inForce.format === "edges" && "oneWay",
    inForce.symmetrize !== undefined && "symmetrize",
    inForce.gaps !== undefined && "gaps",
    Boolean(inForce.missing) && "missing",
    asked.includes("encoding") && "encoding",
  ];
  const main = usual.filter((name) => name !== false);
  const rare = RARE.filter((name) => name in inForce && !main.includes(name) && (isCells || name !== "format"));
  if ((inForce.format === "matrix" || inForce.format === "edges") && !inForce.missing) rare.unshift("missing");
  const fields = (/** @type {Fix[]} */ names) => (
    <div class={css.corrections}>
      {names.map((name) => (
        <CorrectionField key={name} name={name} {...props} />
      ))}
    </div>
  );
  return (
    <>
      {main.length > 0 && fields(main)}
      {rare.length > 0 && (
        <details open={asked.some((name) => name === "skip" || name === "separator") || undefined}>
          <summary>{t(OPEN_TEXT.more)}</summary>
          {fields(rare)}
        </details>
      )}
    </>
  );
}
