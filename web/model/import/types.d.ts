import type { Message, Values } from "../../../wasm/input-error.js";
import type { Cities, Roads, Symmetrize } from "../../../wasm/types.js";
import type { Request } from "../link/open-run.js";
import type { Spec } from "../spec/spec.js";
import type { NoteKey } from "./findings.js";

export type { Cities };
export type Format = "tsplib" | "table" | "rows" | "matrix" | "edges" | "geojson" | "kml" | "gpx" | "tour" | "run";
export type Separator = "tab" | "semicolon" | "bar" | "space" | "comma";
export type Decimal = "point" | "comma";

/** What the user says about a file. Whatever is left out is worked out from its content. */
export interface Corrections {
  format?: Format;
  encoding?: string;
  /** A name, or a number counted from 1. So are the columns and the measure. */
  sheet?: string;
  /** On a sphere, x is the longitude. */
  x?: string;
  y?: string;
  /** "none" for no names. */
  names?: string;
  from?: string;
  to?: string;
  measure?: string;
  distance?: string;
  separator?: Separator;
  decimal?: Decimal;
  header?: "yes" | "no";
  comments?: "yes" | "no";
  /** How many lines to pass over at the top. */
  skip?: number;
  badRows?: "refuse" | "skip";
  /** O is Oeste in Spanish and Ost in German. */
  letterO?: "east" | "west";
  symmetrize?: Symmetrize;
  /** Whether an edge that is listed one way has no way back. */
  oneWay?: "yes" | "no";
  /** What else a cell holds where there is no road. */
  missing?: string;
  gaps?: Roads["gaps"];
}

export type Fix = keyof Corrections;

/** All that a reader is given besides its input. No reader changes it. */
export interface Options extends Readonly<Corrections> {
  /** The cities that a tour would belong to. */
  current?: Cities | null;
  /** Called often during long work, with the share of the stage that is done. */
  onProgress?(stage: "distances" | "detours", share: number): void;
}

/** A note or a refusal. `fix` is the correction that answers it; a note that has one tells of a guess. */
export type Remark = Message & { fix?: Fix };

/** What was understood, as far as the reading got. It is plain data, which a worker can send. */
export interface ImportReport {
  /** The value in force of each correction that applies to this file. Columns are numbers counted from 1. */
  chosen: Corrections;
  notes: Remark[];
  /** A workbook's sheets, or another file's lists. */
  sheets?: string[];
  measures?: string[];
  /** The unit of the chosen measure, where a routing service's format fixes it. */
  unit?: NonNullable<Cities["measure"]>["unit"];
  /** A table's column labels, "" where it has none, and its first rows. */
  columns?: string[];
  sample?: string[][];
}

/** One addition to the report. */
export interface Finding extends Partial<Omit<ImportReport, "notes">> {
  note?: { key: NoteKey; values?: Values; fix?: Fix; isGuess?: boolean };
  /** Whether the rows from here on are the entries of a list, which messages must not call lines. */
  countsEntries?: boolean;
}

/** A reader is a generator: it yields findings as it goes, and returns what it has read. */
export type Reader<T> = Generator<Finding, T>;

/** What a shape makes of an input. If it is not found, `notes` may say that it was a close call. */
export interface Verdict<T> {
  found?: T | null;
  notes?: Finding[];
}

/** Looks at an input, and changes nothing. What it finds goes to the shape's `read`. */
export type Recogniser<Found, Input = Grid> = (input: Input, options: Options) => Verdict<Found>;

/** One step of the reading, which makes something of its input as the options say. */
export type Step<Input, Result = Cities> = (input: Input, options: Options) => Reader<Result>;

export type Content =
  | { kind: "cities"; cities: Cities }
  | { kind: "tour"; tour: Int32Array }
  /** To play it, open `request` with this copy's own TSPLIB. `iteration` is the moment of `best`, if the file says. */
  | { kind: "run"; request: Request; spec: Spec; best: Int32Array | null; iteration: number | null };

/** A workbook and JSON have cells that are numbers already. */
export type Cell = string | number;

/** A row that is not blank. It is split on demand, so that a large file is never held as cells. */
export interface Row {
  line: number;
  cells(most?: number): Cell[];
  /** In text: the row as it was written, whether it starts with a comment mark, and the share of the file before it. */
  text?: string;
  marked?: boolean;
  share?: number;
  /** Where spaces separate: the cells, without the guess that words side by side are one name. */
  words?(most?: number): Cell[];
}

/** Rows of cells, as delimited text, a sheet or a list gives them. */
export interface Rows {
  rows: Iterable<Row>;
  /** A sheet's cells know their columns, so its rows may differ in length. The first row of records is their labels. */
  origin: "text" | "sheet" | "lists" | "records";
  separator?: Separator;
  /** What the file or the user says that they hold. "distances" may be a matrix or edges, and "names" is a flat list. */
  holds?: Format | "distances" | "names";
}

/** Rows that have been collected, with their comments set aside. */
export interface Grid extends Rows {
  rows: Row[];
  comments: Row[];
  /** The rows past the most that a table may have. Only a list of edges may go on so far. */
  rest?: Iterable<Row>;
}

/** What GeoJSON, KML and GPX have in common. */
export interface Places {
  name?: unknown;
  metric?: unknown;
  // biome-ignore lint/suspicious/noExplicitAny: these are as the file gave them, and are checked as they are read
  features: { geometry?: any; properties?: any }[];
}

/** Where the distances of a matrix are among the rows of a grid. */
export interface MatrixLayout {
  above: Row[];
  header?: Row;
  body: Row[];
  /** The number of cities according to the columns. The rows may disagree. */
  count: number;
  names: Cell[];
  /** The city of the first row: 1 in a lower triangle that has no diagonal, and otherwise 0. */
  firstCity: number;
  /** The distances in a row of the body, to each city in turn. */
  distancesOf(row: number): Cell[];
}
