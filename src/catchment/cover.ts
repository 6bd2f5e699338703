/** How much of each cell's land a shape covers. */
import { coverShape, NO_SHARE } from "../grid/coverage.js";
import { cellFrom, cellOf, lowerBound } from "../grid/grid.js";
import { columnsPerDegree, keyAt, latitudeOfRow, rowOf, rowsPerDegree } from "../grid/mesh-code.js";
import type { Shape } from "../grid/shape.js";
import { METRES_PER_DEGREE, metresPerDegreeEast } from "./circle.js";
import { ALL_LAND, type Land, landOfMask } from "./land.js";
import { visitParts } from "./parts.js";
import { newDoubles, newInts } from "./slab.js";

/** A share above this is a whole, but for rounding. */
export const WHOLE = 1 - 1e-6;

export interface Cover {
  /** Ascending. */
  readonly cells: Int32Array;
  /** The part of each cell's land, and so of its people. */
  readonly shares: Float64Array;
  readonly squareKm: number;
  /** How much of that area is the result's land. */
  readonly landKm: number;
  /** The keys of the places on the mesh where it holds anything else. */
  readonly offLand: readonly number[];
}

/** The part of a small square that is both covered and land, from the part that is each. */
export type Both = (covered: number, land: number) => number;
/** A circle's edge has nothing to do with the coast. */
export const ACROSS_COAST: Both = (covered, land) => covered * land;
/** A polygon's edge may be the coast itself, and then what it covers is the land. */
export const ALONG_COAST: Both = (covered, land) => Math.min(covered, land);

function squareKmOfCell(row: number, perKm: number): number {
  const width = metresPerDegreeEast(latitudeOfRow(row + 0.5, perKm)) / columnsPerDegree(perKm);
  return (width * METRES_PER_DEGREE) / rowsPerDegree(perKm) / 1e6;
}

export function coverLand(shape: Shape, land: Land, both: Both): Cover {
  const [cover, coast] = coverInland(shape, land);
  const { grid } = land.result;
  visitParts(shape, coast, grid.perKm, (key, parts) => {
    const cell = cellOf(grid, key);
    const mask = (cell < 0 ? land.maskOfGap(key) : land.maskOfCell(cell)) as Uint8Array;
    let covered = 0;
    for (let part = 0; part < parts.length; part++) {
      if (mask[part] > 0 && parts[part] > NO_SHARE) covered += both(parts[part], mask[part] / ALL_LAND);
    }
    cover.landKm += (covered / parts.length) * squareKmOfCell(rowOf(key), grid.perKm);
    const all = landOfMask(mask);
    // A speck of land too small for the mask leaves the share of the plain area.
    if (cell >= 0 && all > 0) cover.shares[lowerBound(cover.cells, cell)] = covered / all;
  });
  return cover;
}

/** By plain areas, but for the `coast`: the keys of the cells that are partly covered and partly land. */
function coverInland(shape: Shape, land: Land): [cover: Omit<Cover, "landKm"> & { landKm: number }, coast: number[]] {
  const { grid } = land.result;
  const [coast, offLand]: number[][] = [[], []];
  const km = { all: 0, land: 0 };
  let count = 0;
  coverShape(shape, grid.perKm, (row, firstColumn, covered) => {
    if (count + covered.length > room.cells.length) growRoom(2 * (count + covered.length));
    const { cells, shares } = room;
    let all = 0;
    let dryAll = 0;
    let next = cellFrom(grid, row, firstColumn);
    for (let at = 0, key = keyAt(row, firstColumn); at < covered.length; at++, key++) {
      const cell = next < grid.keys.length && grid.keys[next] === key ? next++ : -1;
      if (covered[at] < NO_SHARE) continue;
      const share = covered[at] > WHOLE ? 1 : covered[at];
      const dry = cell < 0 ? land.landOfGap(key) : land.landOfCell(cell);
      all += share;
      if (dry < 1) offLand.push(key);
      if (share < 1 && dry > 0 && dry < 1) coast.push(key);
      else dryAll += share * dry;
      if (cell < 0) continue;
      cells[count] = cell;
      shares[count++] = share;
    }
    const cellKm = squareKmOfCell(row, grid.perKm);
    km.all += all * cellKm;
    km.land += dryAll * cellKm;
  });
  const cover = { cells: newInts(count), shares: newDoubles(count), squareKm: km.all, landKm: km.land, offLand };
  for (let at = 0; at < count; at++) {
    cover.cells[at] = room.cells[at];
    cover.shares[at] = room.shares[at];
  }
  return [cover, coast];
}

/** Where a cover is gathered, before its length is known. */
let room = { cells: new Int32Array(0), shares: new Float64Array(0) };

function growRoom(length: number): void {
  const { cells, shares } = room;
  room = { cells: new Int32Array(length), shares: new Float64Array(length) };
  room.cells.set(cells);
  room.shares.set(shares);
}

/** What is left of `outer` without `inner`, which lies inside it. It keeps all the cells of `outer`. */
export function without(outer: Cover, inner: Cover): Cover {
  const shares = outer.shares.slice();
  for (const [index, cell] of inner.cells.entries()) {
    const at = lowerBound(outer.cells, cell);
    if (outer.cells[at] === cell) shares[at] = Math.max(0, shares[at] - inner.shares[index]);
  }
  return { ...outer, shares, squareKm: outer.squareKm - inner.squareKm, landKm: outer.landKm - inner.landKm };
}

export function shareIn({ cells, shares }: Cover, cell: number): number {
  const at = lowerBound(cells, cell);
  return cells[at] === cell ? shares[at] : 0;
}
