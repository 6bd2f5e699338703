import { type Address, addressOf, copyIn, kernel } from "./scratch.js";

const addRing =
  kernel<
    [
      points: Address<Float64Array>,
      count: number,
      hole: number,
      across: number,
      up: number,
      firstColumn: number,
      firstRow: number,
      changes: Address<Float64Array>,
      rows: number,
      stride: number,
    ]
  >("addRing");
const sumAlongRows = kernel<[changes: Address<Float64Array>, rows: number, stride: number]>("sumAlongRows");

export interface Band {
  /** Longitudes and latitudes in turn. No point may lie west or east of the band. */
  readonly rings: readonly { readonly points: Float64Array; readonly hole: boolean }[];
  readonly columnsPerDegree: number;
  readonly rowsPerDegree: number;
  /** The south-west cell. Columns count from 100° east, and rows from the equator. */
  readonly firstColumn: number;
  readonly firstRow: number;
  /** The length of a row of `shares`: its cells, and one spare place. */
  readonly stride: number;
  /** Zeroed scratch memory. */
  readonly shares: Float64Array;
}

/** Gives each cell of a band of rows the part of it that the rings cover, less the part that their holes cover. */
export function coverBand(band: Band): void {
  const { rings, columnsPerDegree: across, rowsPerDegree: up, firstColumn, firstRow, stride } = band;
  const shares = addressOf(band.shares);
  const rows = band.shares.length / stride;
  for (let ring = 0; ring < rings.length; ring++) {
    const { points, hole } = rings[ring];
    if (points.length === 0) continue;
    addRing(copyIn(points), points.length / 2, hole ? 1 : 0, across, up, firstColumn, firstRow, shares, rows, stride);
  }
  sumAlongRows(shares, rows, stride);
}
