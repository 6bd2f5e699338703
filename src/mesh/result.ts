/** A finished projection, which is read in pieces. */
import type { Grid, Range } from "../grid/grid.js";
import type { Shape } from "../grid/shape.js";
import type { ErrorModel } from "./intervals.js";
import type { Sparse } from "./weights.js";

export interface Zone {
  readonly code: string;
  readonly name: string;
  /** True if the mesh holds only part of it. */
  readonly partial?: boolean;
}

export interface ResultInfo {
  readonly method: string;
  readonly baseYear: number;
  /** The years that it holds, ascending. */
  readonly years: readonly number[];
  /** Five-year classes for each sex; the last is open. */
  readonly classes: number;
  /** True if the base census had broader bands, which a model split into these classes. */
  readonly modelledAges: boolean;
  /** Where the base census's published bands start. */
  readonly publishedAges: readonly number[];
  /** Without boundaries there is one zone, whose code is empty. */
  readonly zones: readonly Zone[];
  readonly errorModel: ErrorModel;
}

/** What does not change with the years. Each array starts at the first cell asked for. */
export interface CellFacts {
  /** 1 where the base census's ages were suppressed, and filled in. */
  readonly imputed: Uint8Array;
  /** The part of the cell that is land. */
  readonly land: Float32Array;
  /** For `IntervalSum.add`. */
  readonly zoneErrors: Float32Array;
  /** The weights that the cell was raked with. */
  readonly zones: Sparse;
}

export interface Result {
  readonly info: ResultInfo;
  readonly grid: Grid;
  facts(cells: Range): CellFacts;
  /** For each cell, men by class and then women. The array may be reused by the next call for the same year. */
  people(year: number, cells: Range): Float32Array;
}

/** A `Result`'s `people`, from a way to fill an array with a year's counts from the `first` on. */
export function peopleReader(
  { classes }: ResultInfo,
  fill: (year: number, target: Float32Array, first: number) => void,
): Result["people"] {
  const rooms = new Map<number, Float32Array>();
  return (year, { from, to }) => {
    const length = (to - from) * 2 * classes;
    const last = rooms.get(year);
    const room = last && last.length >= length ? last : new Float32Array(length);
    rooms.set(year, room);
    const piece = room.subarray(0, length);
    fill(year, piece, from * 2 * classes);
    return piece;
  };
}

export function stepsAhead({ baseYear }: ResultInfo, year: number): number {
  return (year - baseYear) / 5;
}

/** Parts along the side of a cell in a land mask. */
export const MASK_SIDE = 16;

/** A result that also knows where the land is, as a stored one does. */
export interface MappedResult extends Result {
  /**
   * For a cell that is not all land: how much of each of its parts is, from 0 to 255, in rows from the south-west.
   * Undefined for a cell that is all land, or where there were no boundaries.
   */
  landMask(cell: number): Uint8Array | undefined;
  /** A zone's simplified outline, by its place in `info.zones`. Each outer ring is followed by its holes. */
  outline(zone: number): Shape;
}
