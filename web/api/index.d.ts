/** The types of "recocido" and "recocido/worker". Tours count cities from 1, and lengths are in the cities' own units. */

import type { Cities, Method, RunSettings, RunState, Step, Stop, Symmetrize } from "../../wasm/types.js";
import type { LandscapeReport } from "../model/landscape/types.js";
import type { ProofResult } from "../model/proof/result.js";
import type { Result } from "../model/solve/result.js";

export type { Cities, LandscapeReport, Method, ProofResult, Result, RunState, Step, Stop };

/** Plain data, with nothing to free. */
export interface Instance {
  cities: Cities;
  /** The published optimum of a TSPLIB instance, which is recognised by its data and not by its name. */
  optimum: number | null;
  /** A link uses this name and layout in place of the cities, as long as the cities are unchanged. */
  named?: { instance: string; layout: number };
}

/** An open route does not return to its start. An end is a city's number, counted from 1, or its name. */
export interface RouteOptions {
  route?: "closed" | "open";
  /** On a closed route this only chooses the city that the tour is listed from. */
  first?: number | string;
  last?: number | string;
}

/** One row of the list of stops. */
export interface RouteStop {
  city: number;
  /** Empty if the city has no name. */
  name: string;
  /** The distance from the previous stop. */
  leg: number;
  total: number;
  /** The cities that the leg passes through, if it has no road of its own. */
  via: number[];
}

/** Any of the link's run settings. Formulas are text, such as `heat: "T0 / ln(step + 2)"`. `events` are written as in a link: "5000:merit,9000:reheat". */
export type Options = Partial<Omit<RunSettings, keyof RouteOptions>> & RouteOptions & { events?: string };

/** A run that you advance yourself. Its moves are the same whatever the sizes of the steps. */
export interface Run {
  /** Does this many iterations, 1 by default and fewer at the end, and returns the new state. It throws if a formula gives no number. */
  step(iterations?: number): RunState;
  readonly state: RunState;
  readonly done: boolean;
  readonly tour: number[];
  readonly bestTour: number[];
  /** The proposal and verdict of the latest iteration. Its cities are indices, counted from 0. */
  readonly lastStep: Step | null;
  /** Frees the run's memory now, without waiting for the garbage collector. The run cannot be used afterwards. */
  free(): void;
}

/** The corrections of docs/files.md, named as the flags are but in camel case. Any other is refused. */
export interface ReadOptions {
  name?: string;
  format?: "table" | "rows" | "matrix" | "edges" | "tsplib" | "geojson" | (string & {});
  /** A column's label, or its number from 1. So are `y`, `lat`, `lon`, `names`, `from` and `to`. */
  x?: string | number;
  y?: string | number;
  lat?: string | number;
  lon?: string | number;
  names?: string | number;
  from?: string | number;
  to?: string | number;
  /** Which column of a list of edges, or which of several matrices, is the distance. */
  measure?: string | number;
  /** A workbook's sheet, or a list in JSON or GPX. */
  sheet?: string | number;
  /** By default, costs that differ by direction are kept, and searched as they are. */
  symmetrize?: Symmetrize;
  /** With "yes", an edge that is listed one way has no way back. */
  oneWay?: "yes" | "no";
  /** What a cell holds where there is no road, besides the usual marks. */
  missing?: string | number;
  /** With "forbid", `solve` throws if it finds no tour that avoids the missing roads. */
  gaps?: "detour" | "forbid";
  [correction: string]: string | number | undefined;
}

/** Thrown for any fault in what you pass. Its message names the cause. */
export class InputError extends Error {
  private constructor();
  /** Where a file can be read in more than one way: the option of `readInstance` that settles it. */
  readonly fix?: string;
}

/** A built-in map, a generator such as "random-100", or in Node a TSPLIB instance that is on disk. */
export function namedInstance(name: string, layout?: number): Instance;

/** Reads a file's content, in any format that the page opens. `notes` tells of any guess that it made. */
export function readInstance(
  content: string | ArrayBuffer | ArrayBufferView,
  options?: ReadOptions,
): Promise<Instance & { notes: string[] }>;

/** Cities at these x, y points, or with "sphere" at these longitudes and latitudes. */
export function instanceFromPoints(points: ArrayLike<number>[], metric?: "plane" | "sphere"): Instance;

/** Runs to the end, or for `seconds`. It blocks meanwhile, so in a page call it from a worker: see "recocido/worker". */
export function solve(instance: Instance, options?: Options & { seconds?: number }): Result;

/** The best lengths of several runs, in the order of their seeds. `sd` is null below two runs, and `mean` with none. */
export interface Spread {
  lengths: number[];
  mean: number | null;
  sd: number | null;
}

/** A sweep's runs at one value. */
export interface SweepLine extends Spread {
  value: number | string;
  /** Only with one-way costs: what the same tours cost on the matrix as given. It differs only if that was symmetrized. */
  directed?: Spread;
  /** Only if some runs found no way round the forbidden roads: how many. They are left out of `lengths`. */
  blocked?: number;
}

/**
 * Makes `runs` runs (10 by default) on consecutive seeds at each value of one numeric setting. `vary` is written as the
 * flag is: "focus=1,2,4", or "cities=50,100" on a generator's cities. It blocks, as `solve` does.
 */
export function sweep(
  instance: Instance,
  options: Omit<Options, "events"> & { vary: string; runs?: number },
): SweepLine[];

export function startRun(instance: Instance, options?: Options): Run;

/**
 * Runs a link, or the text of a run file, to its end: for a comparison or a lesson, its first side. A link with any
 * fault is refused.
 */
export function replay(link: string): Result;

/** The length of a tour in the order given, or of the cities in their own order if no tour is given. */
export function tourLength(instance: Instance, tour?: ArrayLike<number>, route?: RouteOptions): number;

/** A closed route has one more row, for the way back. On a symmetrized matrix the stops come in the better direction. */
export function listStops(instance: Instance, tour: ArrayLike<number>, route?: RouteOptions): RouteStop[];

/** The text of an export, by its file's ending. "tsp" and "atsp" hold the cities, and the others the tour. */
export function exportText(
  instance: Instance,
  format: "csv" | "geojson" | "gpx" | "tour" | "tsp" | "atsp",
  tour?: ArrayLike<number>,
  /** With `keepColumns`, a "csv" also has the other columns of the file that the cities were read from. */
  options?: RouteOptions & { keepColumns?: boolean },
): string;

/** An animation of about 10 seconds, of the run that `replay` would make of this link or run file. */
export function exportGif(link: string): Promise<Uint8Array>;

/**
 * The Held-Karp bound: no tour's `length` is less. On a symmetrized matrix, `length` is on the symmetric costs that the
 * search uses, and a tour may truly cost less. There, `costs: "given"` bounds the `directed` length instead.
 */
export function lowerBound(instance: Instance, options?: RouteOptions & { costs?: "symmetric" | "given" }): number;

/**
 * Finds the shortest tour of up to 2,000 cities by branch and cut, and has the proof checked. It starts from `tour`, if
 * one is given. It blocks, as `solve` does, and without `seconds` a few hundred cities can take hours.
 */
export function prove(
  instance: Instance,
  options?: RouteOptions & { tour?: ArrayLike<number>; seconds?: number },
): ProofResult;

/** The local minima of 4 to 10 cities under one perturbation (block reversal by default), and the barriers between them. */
export function landscape(
  instance: Instance,
  options?: { method?: "reversal" | "swap" | "insertion" },
): LandscapeReport;
