/** Meshes of any level, by their codes. */
import { cellFrom, type Grid } from "../../grid/grid.js";
import { type Box, boxOfKey, columnAt, keyOfCode, perKmOfDigits, rowAt } from "../../grid/mesh-code.js";
import { boxAround } from "../../grid/shape.js";
import type { Position } from "../../map/positions.js";

const KM_DIGITS = 8;
/** Keeps a box's own edges from counting as the next cell's. */
const HAIR = 1e-9;

/** Undefined for what is no mesh code. A square of 80 km or 10 km runs from its first 1 km cell to its last. */
export function boxOfMesh(code: string): Box | undefined {
  if (!/^(\d{4}|\d{6}|\d{8,11})$/.test(code)) return undefined;
  const keys = ["0000", "7799"].map((rest) => keyOfCode(code + rest.slice(code.length - 4)));
  if (keys[0] < 0) return undefined;
  const [first, last] = keys.map((key) => boxOfKey(key, perKmOfDigits(Math.max(KM_DIGITS, code.length))));
  return boxAround(first, last);
}

export const isLargerThanCell = (code: string, { perKm }: Grid): boolean =>
  code.length < KM_DIGITS || perKmOfDigits(code.length) < perKm;

/** The cells that reach into a box. */
export function cellsIn(grid: Grid, { west, south, east, north }: Box): number[] {
  const { perKm } = grid;
  const cells: number[] = [];
  for (let row = rowAt(south + HAIR, perKm); row <= rowAt(north - HAIR, perKm); row++) {
    const end = cellFrom(grid, row, columnAt(east - HAIR, perKm) + 1);
    for (let cell = cellFrom(grid, row, columnAt(west + HAIR, perKm)); cell < end; cell++) cells.push(cell);
  }
  return cells;
}

/** In degrees, about 5 km. Nearer than this to a cell, a point may be in the hills or on a quay of the result. */
const NEAR = 0.05;

export function isNearResult(grid: Grid, [lon, lat]: Position): boolean {
  return cellsIn(grid, { west: lon - NEAR, south: lat - NEAR, east: lon + NEAR, north: lat + NEAR }).length > 0;
}
