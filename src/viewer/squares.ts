/** The value that the map shows for squares of one cell or many. */
import { cellFrom } from "../grid/grid.js";
import { columnOf, columnsPerDegree } from "../grid/mesh-code.js";
import { everyoneOf, FEWEST_PEOPLE, type Group, groupSum, type Theme, TILE_SIZE } from "./api.js";
import type { Levels } from "./levels.js";

/** A rectangle of squares, each `side` cells wide. Rows and columns count squares, as the mesh's count cells. */
export interface Block {
  readonly side: number;
  readonly row: number;
  readonly column: number;
  readonly rows: number;
  readonly columns: number;
}

const FEWEST_PIXELS = 2;

/** How many cells make the side of a square in tiles of a zoom. Never two, which would read four times the cells. */
export function squareSide(zoom: number, perKm: number): number {
  const cellPixels = (TILE_SIZE * 2 ** zoom) / 360 / columnsPerDegree(perKm);
  return cellPixels >= FEWEST_PIXELS ? 1 : Math.max(4, 2 ** Math.ceil(Math.log2(FEWEST_PIXELS / cellPixels)));
}

function sumSquares(levels: Levels, block: Block, year: number, groups: readonly Group[]): Float64Array[] {
  const { classes } = levels;
  const level = levels.within(block.side);
  const { grid } = level;
  const step = block.side / level.side;
  const sums = groups.map(() => new Float64Array(block.rows * block.columns));
  for (let row = 0; row < block.rows * step; row++) {
    const from = cellFrom(grid, block.row * step + row, block.column * step);
    const to = cellFrom(grid, block.row * step + row, (block.column + block.columns) * step);
    if (from >= to) continue;
    const people = level.people(year, { from, to });
    const first = Math.floor(row / step) * block.columns - block.column;
    for (let index = 0; index < groups.length; index++) {
      addRow(people, grid.keys.subarray(from, to), { classes, step, first }, groups[index], sums[index]);
    }
  }
  return sums;
}

function addRow(
  people: Float32Array,
  keys: Int32Array,
  { classes, step, first }: { classes: number; step: number; first: number },
  group: Group,
  sums: Float64Array,
): void {
  for (let cell = 0; cell < keys.length; cell++) {
    sums[first + ((columnOf(keys[cell]) / step) | 0)] += groupSum(people, 2 * classes * cell, classes, group);
  }
}

/**
 * In rows from the south-west: people per cell, the change as a part of the first year, or the share of everyone.
 * NaN where there is nobody to draw, and Infinity for a change from nobody.
 */
export function squareValues(levels: Levels, block: Block, theme: Theme): Float64Array {
  const { measure, year } = theme;
  const group = { sex: theme.sex, from: theme.from, to: theme.to };
  if (measure === "share") {
    const [people, everyone] = sumSquares(levels, block, year, [group, everyoneOf(levels.classes)]);
    return people.map((count, at) => (everyone[at] < FEWEST_PEOPLE ? NaN : count / everyone[at]));
  }
  const [people] = sumSquares(levels, block, year, [group]);
  if (measure === "population") return people.map((count) => (count < FEWEST_PEOPLE ? NaN : count / block.side ** 2));
  const [first] = sumSquares(levels, block, levels.years[0], [group]);
  return people.map((count, at) => {
    if (first[at] >= FEWEST_PEOPLE) return count / first[at] - 1;
    return count < FEWEST_PEOPLE ? NaN : Infinity;
  });
}
