import { type Address, addressOf, copyIn, kernel, scratch } from "./scratch.js";

type Ints = Address<Int32Array>;
type Doubles = Address<Float64Array>;

const addSharedCells =
  kernel<[count: number, starts: Ints, zones: Ints, weights: Doubles, cells: Doubles, sums: Doubles]>("addSharedCells");
const correctCells =
  kernel<
    [
      pass: number,
      offCount: number,
      offZones: Ints,
      zoneStarts: Ints,
      members: Ints,
      starts: Ints,
      zones: Ints,
      weights: Doubles,
      cells: Doubles,
      changes: Doubles,
      sums: Doubles,
      hasMoved: Address<Uint8Array>,
      lastPass: Ints,
    ]
  >("correctCells");

/** The columns that are raked side by side. They do not affect each other. */
export const COLUMNS = 4;

interface Lines {
  readonly starts: Int32Array;
  readonly indexes: Int32Array;
}

/** All but the two `Lines` are in scratch memory, and the doubles are rows of `COLUMNS`. */
export interface SharedCells {
  /** Each cell's zones, and each zone's cells. */
  readonly byCell: Lines;
  readonly byZone: Lines;
  /** A row for each entry of `byCell`, and for each cell. */
  readonly weights: Float64Array;
  readonly cells: Float64Array;
  /** For each zone: its correction less 1, its sum, and a 1 once that sum has moved. */
  readonly changes: Float64Array;
  readonly sums: Float64Array;
  readonly hasMoved: Uint8Array;
  readonly offZones: Int32Array;
}

export interface CellRaker {
  /** Adds every cell, by its weights, to its zones' `sums`. */
  addCells(): void;
  /**
   * One pass over the cells of the first `count` of `offZones`, each cell once: `cell += cell × Σ weight × change(zone)`.
   * The zones' `sums` are kept in step.
   */
  correctCells(count: number): void;
}

export function cellRaker({
  byCell,
  byZone,
  weights,
  cells,
  changes,
  sums,
  hasMoved,
  offZones,
}: SharedCells): CellRaker {
  const members = [addressOf(offZones), copyIn(byZone.starts), copyIn(byZone.indexes)] as const;
  const own = [copyIn(byCell.starts), copyIn(byCell.indexes), addressOf(weights), addressOf(cells)] as const;
  const count = cells.length / COLUMNS;
  const moving = [
    addressOf(changes),
    addressOf(sums),
    addressOf(hasMoved),
    addressOf(scratch(Int32Array, count)),
  ] as const;
  let pass = 0;
  return {
    addCells: () => addSharedCells(count, ...own, addressOf(sums)),
    correctCells: (off) => correctCells(++pass, off, ...members, ...own, ...moving),
  };
}
