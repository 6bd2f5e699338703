/** Cells larger than a result's own. */
import { codeOfKey, columnOf, keyAt, rowOf } from "./mesh-code.js";

/** The standard sizes (JIS X 0410), as cells along the side of a 1 km square. */
export const CELL_SIZES = {
  "125m": 8,
  "250m": 4,
  "500m": 2,
  "1km": 1,
  "2km": 1 / 2,
  "5km": 1 / 5,
  "10km": 1 / 10,
  "80km": 1 / 80,
} as const;

/** The key of the cell of `coarsePerKm` that holds a cell. */
export function coarseKey(key: number, perKm: number, coarsePerKm: number): number {
  const side = Math.round(perKm / coarsePerKm);
  return keyAt(Math.floor(rowOf(key) / side), Math.floor(columnOf(key) / side));
}

/** Like `codeOfKey`, for any of the standard sizes. */
export function codeOfCell(key: number, perKm: number): number {
  if (perKm >= 1) return codeOfKey(key, perKm);
  const km = Math.round(1 / perKm);
  const [row, column] = [rowOf(key), columnOf(key)];
  const southWest = codeOfKey(keyAt(km * row, km * column), 1);
  if (km === 2) return 10 * southWest + 5;
  if (km === 5) return 10 * Math.floor(southWest / 100) + 1 + 2 * (row % 2) + (column % 2);
  return Math.floor(southWest / (km === 10 ? 100 : 10_000));
}
