/** The value that the map shows for squares of one cell or many. */
import { cellFrom } from "../grid/grid.js";
import { columnOf } from "../grid/mesh-code.js";
import { hectaresOfCell } from "./ground.js";
import type { Levels } from "./levels.js";
import { type Term, termSum, termsOf } from "./terms.js";
import { FEWEST_PEOPLE, type Scale, type Theme, TREND } from "./theme.js";

/** A rectangle of squares, each `side` cells wide. Rows and columns count squares, as the mesh's count cells. */
export interface Block {
  readonly side: number;
  readonly row: number;
  readonly column: number;
  readonly rows: number;
  readonly columns: number;
}

function sumSquares(levels: Levels, block: Block, term: Term): Float64Array {
  const level = levels.within(block.side);
  const { grid } = level;
  const step = block.side / level.side;
  const sums = new Float64Array(block.rows * block.columns);
  for (let row = 0; row < block.rows * step; row++) {
    const from = cellFrom(grid, block.row * step + row, block.column * step);
    const to = cellFrom(grid, block.row * step + row, (block.column + block.columns) * step);
    if (from >= to) continue;
    const first = Math.floor(row / step) * block.columns - block.column;
    addRow(level.read(term, { from, to }), grid.keys.subarray(from, to), term.columns, { step, first }, sums);
  }
  return sums;
}

function addRow(
  rows: Float32Array,
  keys: Int32Array,
  columns: readonly number[],
  { step, first }: { step: number; first: number },
  sums: Float64Array,
): void {
  const width = rows.length / keys.length;
  for (let cell = 0; cell < keys.length; cell++)
    sums[first + ((columnOf(keys[cell]) / step) | 0)] += termSum(rows, width * cell, columns);
}

/** What a theme's count is set against: the first year, the trend, or the whole that it is a part of. */
function otherTermOf({ result }: Levels, theme: Theme): Term | undefined {
  const { counted, whole } = termsOf(result, theme);
  const { measure } = theme;
  if (measure === "change" || measure === "net") return { ...counted, year: result.info.years[0] };
  if (measure === "difference") return { ...counted, scenario: TREND };
  return measure === "population" || measure === "density" ? undefined : whole;
}

/**
 * In rows from the south-west. Counts, and their changes and differences, are means over a square's cells; ratios
 * come from its sums. NaN where there is nobody to draw, and Infinity for a change from nobody.
 */
export function squareValues(levels: Levels, block: Block, theme: Theme): Float64Array {
  const { measure } = theme;
  const counts = sumSquares(levels, block, termsOf(levels.result, theme).counted);
  const other = otherTermOf(levels, theme);
  const cells = block.side ** 2;
  if (!other) {
    const perKm = levels.finest.grid.perKm / block.side;
    const sizes = Array.from({ length: block.rows }, (_, row) =>
      measure === "density" ? hectaresOfCell(block.row + row, perKm) : cells,
    );
    return counts.map((count, at) => (count < FEWEST_PEOPLE ? NaN : count / sizes[Math.floor(at / block.columns)]));
  }
  const others = sumSquares(levels, block, other);
  if (measure === "net" || measure === "difference")
    return counts.map((count, at) =>
      Math.max(count, others[at]) < FEWEST_PEOPLE ? NaN : (count - others[at]) / cells,
    );
  if (measure !== "change") return counts.map((count, at) => (others[at] < FEWEST_PEOPLE ? NaN : count / others[at]));
  return counts.map((count, at) => {
    if (others[at] >= FEWEST_PEOPLE) return count / others[at] - 1;
    return count < FEWEST_PEOPLE ? NaN : Infinity;
  });
}

/** Places in the palette: 0 is clear, then come the scale's colours, and last the newly settled. */
export function classify(values: Float64Array, { breaks, colours }: Scale): Uint8Array {
  const classes = new Uint8Array(values.length);
  for (let at = 0; at < values.length; at++) {
    if (Number.isNaN(values[at])) continue;
    let index = 0;
    while (index < breaks.length && values[at] >= breaks[index]) index++;
    classes[at] = 1 + (values[at] === Infinity ? colours.length : index);
  }
  return classes;
}
