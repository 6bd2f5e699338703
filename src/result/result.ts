/** A finished projection, which is read in pieces. */
import type { Grid, Range } from "../grid/grid.js";
import type { Shape } from "../grid/shape.js";
import type { Sparse } from "../mesh/weights.js";
import type { Districts } from "./districts.js";
import type { ErrorModel } from "./intervals.js";
import type { Quantity } from "./quantity.js";

/** A municipality, a town of one, or whatever lies beyond the boundaries. */
export interface Zone {
  /** The municipality's, for a town too. */
  readonly code: string;
  readonly name: string;
  /** True if the mesh holds only part of it. */
  readonly partial?: boolean;
  /** True for the last zone, if it holds the people beyond the boundaries. They count in their cells, and nowhere else. */
  readonly beyond?: boolean;
  /** The 郡 that it lies in. */
  readonly county?: string;
  /** Its name in kana or romaji, where the boundaries give that. */
  readonly readings?: readonly string[];
  /** Set for a 町丁・字, or any other district within the municipality. */
  readonly town?: { readonly key: string; readonly name: string };
}

export interface ResultInfo {
  readonly method: string;
  readonly baseYear: number;
  /** The years that it was asked for, ascending. It holds the five-year steps at or around each. */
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
  /** The cell's parts: their zones, and their weights in the cell. */
  readonly zones: Sparse;
}

/** The scenario that changes nothing. */
export const TREND = "trend";

/** Which of a result's numbers to read. */
export interface Label {
  /** The default is people. */
  readonly quantity?: string;
  /** The default is the trend. */
  readonly scenario?: string;
  readonly year: number;
}

/** A part is the piece of a cell that lies in one zone. */
export type Unit = "cell" | "part";

/** What a result has, apart from its numbers. */
export interface Contents {
  readonly info: ResultInfo;
  /** People come first. */
  readonly quantities: readonly Quantity[];
  /** The trend comes first. */
  readonly scenarios: readonly string[];
  readonly grid: Grid;
}

export interface Result extends Contents {
  /** Every cell's parts. A part is its place among these entries, whose index is its zone and whose share its weight. */
  parts(): Sparse;
  facts(cells: Range): CellFacts;
  /** Where this is `cell`, a part's row is its weight times its cell's. */
  heldBy(quantity: string): Unit;
  /** A row of the quantity's columns for each cell. It is good until the next read of that label, and not to be changed. */
  read(label: Label, cells: Range): Float32Array;
  /** Like `read`, with a row for each part. */
  readParts(label: Label, parts: Range): Float32Array;
}

/** A result's `facts`, from those of all its cells. */
export function factsReader({ imputed, land, zoneErrors, zones }: CellFacts): Result["facts"] {
  return ({ from, to }) => ({
    imputed: imputed.subarray(from, to),
    land: land.subarray(from, to),
    zoneErrors: zoneErrors.subarray(from, to),
    zones: { ...zones, starts: zones.starts.subarray(from, to + 1) },
  });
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
  /**
   * A municipality's simplified outline, by the place of its first zone in `info.zones`. Any other zone has none.
   * Each outer ring is followed by its holes.
   */
  outline(zone: number): Shape;
  /** Undefined unless it was projected with the boundaries of towns. */
  districts(): Districts | undefined;
}
