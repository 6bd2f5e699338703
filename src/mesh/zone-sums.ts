/** Rows added up by zone, and scaled by zone. */
import { type Range, rangesOf } from "../grid/grid.js";
import type { Runner } from "../population/runner.js";
import { shared } from "../population/shared.js";
import { addToZones, scaleInnerRows, type ZoneRows } from "../simd/zones.js";
import { lineCount, type Weights } from "./weights.js";

/** What some rows add to the zones that they touch: a row of `sums` for each of `zones`. */
export type PartialSums = ReturnType<typeof addToZones>;

/** A row for each zone, as wide as a row of `values`. `innerOnly` leaves out the rows that lie in several zones. */
export async function sumZones(
  { byCell, byZone }: Weights,
  values: Float32Array,
  runner: Runner,
  innerOnly = false,
): Promise<Float64Array> {
  const [width, zoneCount] = [values.length / lineCount(byCell), lineCount(byZone)];
  const rows = { weights: byCell, values, width, zoneCount, innerOnly };
  return addUp(await runner.each(sumRows, rows, rangesOf(lineCount(byCell))), zoneCount, width);
}

export function sumRows(rows: ZoneRows & { zoneCount: number; innerOnly: boolean }, range: Range): PartialSums {
  return addToZones({ ...rows, range });
}

export function addUp(partials: readonly PartialSums[], zoneCount: number, width: number): Float64Array {
  const all = shared(Float64Array, zoneCount * width);
  for (const { zones, sums } of partials) {
    for (let row = 0; row < zones.length; row++)
      for (let index = 0; index < width; index++) all[zones[row] * width + index] += sums[row * width + index];
  }
  return all;
}

/** Multiplies each row that lies in one zone by that zone's row of `factors`. */
export async function scaleZones(
  { byCell }: Weights,
  values: Float32Array,
  factors: Float64Array,
  runner: Runner,
): Promise<void> {
  const rows = { weights: byCell, values, width: values.length / lineCount(byCell), factors };
  await runner.each(scaleRows, rows, rangesOf(lineCount(byCell)));
}

export function scaleRows(rows: ZoneRows & { factors: Float64Array }, range: Range): void {
  scaleInnerRows({ ...rows, range });
}
