import { type Address, addressOf, copyIn, kernel, scratch } from "./scratch.js";

type Doubles = Address<Float64Array>;

const shareByFactors =
  kernel<
    [
      cellCount: number,
      starts: Address<Int32Array>,
      zones: Address<Int32Array>,
      areas: Doubles,
      people: Doubles,
      factors: Doubles,
      shares: Doubles,
      sums: Doubles,
      slopes: Doubles,
    ]
  >("shareByFactors");

export interface SharedCells {
  /** Cell `i` lies in the zones `indexes[starts[i]…starts[i + 1])`, with those `shares` of its area. */
  readonly areas: { readonly starts: Int32Array; readonly indexes: Int32Array; readonly shares: Float64Array };
  readonly people: Float64Array;
  readonly zoneCount: number;
}

/** Its arrays are in scratch memory. All but `shares` have a value for each zone. */
export interface Tilter {
  readonly factors: Float64Array;
  readonly shares: Float64Array;
  readonly sums: Float64Array;
  readonly slopes: Float64Array;
  /**
   * Divides each cell by area × its zones' `factors`, into `shares`. Each zone's part of the people is added to `sums`,
   * and how fast that part grows with the log of its factor to `slopes`.
   */
  divide(): void;
}

export function tilter({ areas, people, zoneCount }: SharedCells): Tilter {
  const shares = scratch(Float64Array, areas.shares.length);
  const [factors, sums, slopes] = [0, 1, 2].map(() => scratch(Float64Array, zoneCount));
  const cells = [copyIn(areas.starts), copyIn(areas.indexes), copyIn(areas.shares), copyIn(people)] as const;
  const own = [addressOf(factors), addressOf(shares), addressOf(sums), addressOf(slopes)] as const;
  return { factors, shares, sums, slopes, divide: () => shareByFactors(people.length, ...cells, ...own) };
}
