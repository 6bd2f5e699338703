/** How cells divide among zones: municipalities, wards, or whatever a table pools. */
import { shared, sharedCopy } from "../population/shared.js";

/** A sparse matrix: line `i` has the entries `starts[i]` up to `starts[i + 1]`. */
export interface Sparse {
  readonly starts: Int32Array;
  readonly indexes: Int32Array;
  readonly shares: Float64Array;
}

export interface Weights {
  /** Each cell's zones. Its shares add to 1. */
  readonly byCell: Sparse;
  /** Each zone's cells, with the same shares. */
  readonly byZone: Sparse;
}

/** Parts of cells that one zone's land covers. A cell may come more than once. */
export interface Cover {
  readonly cells: Int32Array;
  readonly shares: Float64Array;
}

export interface AreaWeights {
  /** The part of each cell that is land. It passes 1 where zones overlap. */
  readonly land: Float32Array;
  readonly weights: Weights;
}

export const lineCount = ({ starts }: Sparse): number => starts.length - 1;

/** The cells that any cover has, in order. */
export function touchedCells(covers: readonly Cover[], cellCount: number): Int32Array {
  const isTouched = new Uint8Array(cellCount);
  for (const { cells } of covers) for (let at = 0; at < cells.length; at++) isTouched[cells[at]] = 1;
  return indexesOfOnes(isTouched);
}

function indexesOfOnes(flags: Uint8Array): Int32Array {
  const indexes = new Int32Array(flags.length);
  let count = 0;
  for (let at = 0; at < flags.length; at++) if (flags[at]) indexes[count++] = at;
  return indexes.subarray(0, count);
}

/**
 * A cell's weight in a zone is that zone's part of the cell's land, so the sea gets nobody.
 * The weights number the `touched` cells from 0.
 */
export function areaWeights(coversByZone: readonly (readonly Cover[])[], touched: Int32Array): AreaWeights {
  const numberOf = new Int32Array(touched[touched.length - 1] + 1);
  for (let cell = 0; cell < touched.length; cell++) numberOf[touched[cell]] = cell;
  const land = new Float64Array(touched.length);
  const byCell = transpose(areasByZone(coversByZone, numberOf, land), touched.length);
  divideLines(byCell, land);
  return { land: sharedCopy(Float32Array, land), weights: weightsOf(byCell, coversByZone.length) };
}

/** Each zone's area in each of its cells, which is also added to `land`. */
function areasByZone(coversByZone: readonly (readonly Cover[])[], numberOf: Int32Array, land: Float64Array): Sparse {
  const most = coversByZone.flat().reduce((count, { cells }) => count + cells.length, 0);
  const starts = new Int32Array(coversByZone.length + 1);
  const [indexes, areas] = [new Int32Array(most), new Float64Array(most)];
  const lastEntry = new Int32Array(land.length).fill(-1);
  for (let zone = 0, count = 0; zone < coversByZone.length; zone++) {
    for (const { cells, shares } of coversByZone[zone]) {
      for (let at = 0; at < cells.length; at++) {
        const cell = numberOf[cells[at]];
        if (lastEntry[cell] < starts[zone]) lastEntry[cell] = count++;
        indexes[lastEntry[cell]] = cell;
        areas[lastEntry[cell]] += shares[at];
        land[cell] += shares[at];
      }
    }
    starts[zone + 1] = count;
  }
  return { starts, indexes, shares: areas };
}

function divideLines({ starts, shares }: Sparse, divisors: Float64Array): void {
  for (let line = 0; line < divisors.length; line++) {
    for (let at = starts[line]; at < starts[line + 1]; at++) shares[at] /= divisors[line];
  }
}

export function weightsOf(byCell: Sparse, zoneCount: number): Weights {
  return { byCell, byZone: transpose(byCell, zoneCount) };
}

function transpose(matrix: Sparse, lines: number): Sparse {
  const entries = matrix.starts[lineCount(matrix)];
  const starts = startsOfLines(matrix.indexes.subarray(0, entries), lines);
  const turned = { starts, indexes: shared(Int32Array, entries), shares: shared(Float64Array, entries) };
  scatter(matrix.starts, matrix.indexes, matrix.shares, new Int32Array(starts), turned.indexes, turned.shares);
  return turned;
}

/** `next` has the next free entry of each turned line. */
function scatter(
  starts: Int32Array,
  indexes: Int32Array,
  shares: Float64Array,
  next: Int32Array,
  turnedIndexes: Int32Array,
  turnedShares: Float64Array,
): void {
  for (let line = 0; line + 1 < starts.length; line++) {
    for (let at = starts[line]; at < starts[line + 1]; at++) {
      const slot = next[indexes[at]]++;
      turnedIndexes[slot] = line;
      turnedShares[slot] = shares[at];
    }
  }
}

/** From the line of each entry. */
function startsOfLines(lineOfEntry: Int32Array, lines: number): Int32Array {
  const starts = shared(Int32Array, lines + 1);
  for (let at = 0; at < lineOfEntry.length; at++) starts[lineOfEntry[at] + 1]++;
  for (let line = 0; line < lines; line++) starts[line + 1] += starts[line];
  return starts;
}

/** The mean of a cell's zones' rows of `values`, by its weights, into `mixed`. */
export function mixZones(
  { starts, indexes, shares }: Sparse,
  cell: number,
  values: Float64Array,
  mixed: Float64Array,
): void {
  const width = mixed.length;
  for (let at = starts[cell]; at < starts[cell + 1]; at++) {
    const row = indexes[at] * width;
    const share = shares[at];
    if (at === starts[cell]) for (let index = 0; index < width; index++) mixed[index] = share * values[row + index];
    else for (let index = 0; index < width; index++) mixed[index] += share * values[row + index];
  }
}

/** Like `mixZones`, for cells in order: neighbours mostly lie in one zone, whose row is then at hand. */
export class ZoneMix {
  private readonly mixed: Float64Array;
  private zone = -1;

  constructor(
    private readonly byCell: Sparse,
    private readonly values: Float64Array,
    width: number,
  ) {
    this.mixed = new Float64Array(width);
  }

  /** Good until the next call, and not to be changed. */
  of(cell: number): Float64Array {
    const { starts, indexes } = this.byCell;
    const onlyZone = starts[cell + 1] - starts[cell] === 1 ? indexes[starts[cell]] : -1;
    if (onlyZone < 0 || onlyZone !== this.zone) mixZones(this.byCell, cell, this.values, this.mixed);
    this.zone = onlyZone;
    return this.mixed;
  }
}

/** Like `mixZones`, for one value a zone. */
export function mixValue({ starts, indexes, shares }: Sparse, cell: number, values: ArrayLike<number>): number {
  let mixed = 0;
  for (let at = starts[cell]; at < starts[cell + 1]; at++) mixed += shares[at] * values[indexes[at]];
  return mixed;
}

/** The zone with the largest part of a cell. */
export function mainZone({ starts, indexes, shares }: Sparse, cell: number): number {
  let main = starts[cell];
  for (let at = main + 1; at < starts[cell + 1]; at++) if (shares[at] > shares[main]) main = at;
  return indexes[main];
}

/** The weighted sum in each zone of one value a cell. */
export function zoneTotals({ byZone }: Weights, values: ArrayLike<number>): Float64Array {
  return Float64Array.from({ length: lineCount(byZone) }, (_, zone) => mixValue(byZone, zone, values));
}

/** The cells that lie in several zones, with weights that number them from 0. */
export interface Border extends Weights {
  readonly cells: Int32Array;
}

export function borderOf({ byCell, byZone }: Weights): Border {
  const cells = sharedCells(byCell.starts, byCell.indexes, byZone.starts, byZone.indexes);
  return { cells, ...weightsOf(pickLines(byCell, cells), lineCount(byZone)) };
}

/** Zone by zone, which is how raking's passes come to them. */
function sharedCells(starts: Int32Array, zones: Int32Array, zoneStarts: Int32Array, members: Int32Array): Int32Array {
  const cells = new Int32Array(starts.length);
  let count = 0;
  for (let entry = 0; entry < members.length; entry++) {
    const cell = members[entry];
    if (starts[cell + 1] - starts[cell] > 1 && entry < zoneStarts[zones[starts[cell]] + 1]) cells[count++] = cell;
  }
  return sharedCopy(Int32Array, cells.subarray(0, count));
}

/** Some of the lines, on shared memory. */
export function pickLines({ starts, indexes, shares }: Sparse, lines: ArrayLike<number>): Sparse {
  const ownStarts = shared(Int32Array, lines.length + 1);
  for (let at = 0; at < lines.length; at++)
    ownStarts[at + 1] = ownStarts[at] + starts[lines[at] + 1] - starts[lines[at]];
  const ownIndexes = shared(Int32Array, ownStarts[lines.length]);
  const ownShares = shared(Float64Array, ownIndexes.length);
  for (let at = 0, entry = 0; at < lines.length; at++) {
    for (let from = starts[lines[at]]; from < starts[lines[at] + 1]; from++, entry++) {
      ownIndexes[entry] = indexes[from];
      ownShares[entry] = shares[from];
    }
  }
  return { starts: ownStarts, indexes: ownIndexes, shares: ownShares };
}
