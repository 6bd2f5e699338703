import { type Address, addressOf, copyIn, copyOut, kernel, scratch } from "./scratch.js";

/** The kernels take a range's rows, and its weights with `starts` as they stand in the whole array. */
type Rows = [
  rows: Address<Float32Array>,
  count: number,
  width: number,
  starts: Address<Int32Array>,
  zones: Address<Int32Array>,
];

const add =
  kernel<
    [
      ...Rows,
      shares: Address<Float64Array>,
      mostZones: number,
      sums: Address<Float64Array>,
      isTouched: Address<Int32Array>,
    ]
  >("addRowsToZones");
const pack = kernel<[rows: Address<Float64Array>, count: number, width: number, marks: Address<Int32Array>], number>(
  "packMarkedRows",
);
const scale = kernel<[...Rows, factors: Address<Float64Array>]>("scaleRowsByZone");

export interface ZoneRows {
  /** Row `i` lies in the zones `indexes[starts[i]…starts[i + 1])`, by those `shares`. */
  readonly weights: { readonly starts: Int32Array; readonly indexes: Int32Array; readonly shares: Float64Array };
  readonly values: Float32Array;
  /** An even number of values for each row. */
  readonly width: number;
}

interface InRange extends ZoneRows {
  readonly range: { readonly from: number; readonly to: number };
}

function rowsIn({ weights: { starts, indexes }, values, width, range: { from, to } }: InRange): Rows {
  const rows = copyIn(values, from * width, to * width);
  return [rows, to - from, width, copyIn(starts, from, to + 1), copyIn(indexes, starts[from], starts[to])];
}

/** The zones that the rows touch, and a row of weighted sums for each. */
export function addToZones(given: InRange & { zoneCount: number; innerOnly: boolean }): {
  zones: Int32Array;
  sums: Float64Array;
} {
  const { weights, width, range, zoneCount, innerOnly } = given;
  const [sums, zones] = [scratch(Float64Array, zoneCount * width), scratch(Int32Array, zoneCount)];
  const shares = copyIn(weights.shares, weights.starts[range.from], weights.starts[range.to]);
  add(...rowsIn(given), shares, innerOnly ? 1 : zoneCount, addressOf(sums), addressOf(zones));
  const count = pack(addressOf(sums), zoneCount, width, addressOf(zones));
  return { zones: zones.slice(0, count), sums: sums.slice(0, count * width) };
}

/** Multiplies each row that lies in one zone by that zone's row of `factors`, in place. */
export function scaleInnerRows(given: InRange & { factors: Float64Array }): void {
  const { values, width, range } = given;
  const rows = rowsIn(given);
  scale(...rows, copyIn(given.factors));
  copyOut(rows[0], values, range.from * width, range.to * width);
}
