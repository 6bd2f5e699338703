import type { Grid, Range } from "../grid/grid.js";
import type { Households } from "../households/kinds.js";
import { shared, sharedNumbers } from "../population/shared.js";
import type { StudyZone } from "./partial-zones.js";
import { type Border, borderOf, lineCount, type Weights, weightsOf } from "./weights.js";

/** A completed census. */
export interface Population {
  /** For each of the study's rows: men by five-year class, then women. */
  readonly people: Float32Array;
  /** The first class of each band that was published. */
  readonly starts: readonly number[];
}

/** How a population's rows lie in cells and zones. */
export interface Layout {
  /** A row is a whole cell, or a part: the piece of a cell in one zone, which is an entry of `weights.byCell`. */
  readonly by: "cell" | "part";
  /** How cells divide among zones. */
  readonly weights: Weights;
  /** The same for rows. A part lies wholly in one zone. */
  readonly rows: Weights;
  /** The rows that lie in several zones. */
  readonly border: Border;
  /** Each cell's first row, and then the number of rows. */
  readonly firstRows: Int32Array;
}

/** All that a method may know. Nothing changes it once it is made, and its arrays are on shared memory. */
export interface Study extends Layout {
  readonly grid: Grid;
  readonly classes: number;
  /** What is raked. The ground beyond the boundaries, if any, is the last. */
  readonly zones: readonly StudyZone[];
  readonly baseYear: number;
  readonly base: Population;
  /** Five years before the base. */
  readonly earlier?: Population;
  /** The base census's, by cell, with the suppressed ones filled in. */
  readonly households?: Households;
  /** Each zone's shares by sex and class in the base year. */
  readonly profiles: Float64Array;
  /** What each zone's municipal totals are multiplied by: 1, or the part that the mesh holds, or NaN if unknown. */
  readonly held: Float64Array;
  readonly window: number;
  /** The classes of the women who bear the children. */
  readonly mothers: Range;
  /** For each cell: 1 where its ages were suppressed, the part of it that is land, and its zones' error. */
  readonly imputed: Uint8Array;
  readonly land: Float32Array;
  readonly zoneErrors: Float32Array;
}

export function layoutOf(weights: Weights, by: Layout["by"]): Layout {
  const { starts, indexes } = weights.byCell;
  if (by === "cell")
    return { by, weights, rows: weights, border: borderOf(weights), firstRows: sharedNumbers(starts.length) };
  const ownZones = {
    starts: sharedNumbers(indexes.length + 1),
    indexes,
    shares: shared(Float64Array, indexes.length).fill(1),
  };
  const rows = weightsOf(ownZones, lineCount(weights.byZone));
  return { by, weights, rows, border: borderOf(rows), firstRows: starts };
}

export const rowCount = ({ rows }: Pick<Layout, "rows">): number => lineCount(rows.byCell);

/** The part of its cell's people that a row is taken to hold. */
export function shareOfRow({ by, weights }: Pick<Layout, "by" | "weights">, row: number): number {
  return by === "cell" ? 1 : weights.byCell.shares[row];
}

/** Adds up a cell's rows of `values` in `whole`, which is as wide as a row. */
export function joinRows(
  firstRows: Int32Array,
  values: Float32Array,
  cell: number,
  whole: Float32Array | Float64Array,
): void {
  const width = whole.length;
  const first = firstRows[cell] * width;
  for (let index = 0; index < width; index++) whole[index] = values[first + index];
  for (let row = first + width; row < firstRows[cell + 1] * width; row += width)
    for (let index = 0; index < width; index++) whole[index] += values[row + index];
}

/** A row for each cell. Where the rows are cells already, it is `values` itself. */
export function byCell(layout: Layout, values: Float32Array): Float32Array {
  if (layout.by === "cell") return values;
  const [width, cells] = [values.length / rowCount(layout), layout.firstRows.length - 1];
  const joined = shared(Float32Array, cells * width);
  const whole = new Float32Array(width);
  for (let cell = 0; cell < cells; cell++) {
    joinRows(layout.firstRows, values, cell, whole);
    joined.set(whole, cell * width);
  }
  return joined;
}
