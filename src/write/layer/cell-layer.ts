/** A layer of any columns, with a value for each cell. */
import type { Grid } from "../../grid/grid.js";
import { type Layer, tableOfRows } from "./layer.js";

export interface CellColumns {
  readonly grid: Grid;
  /** Written to three decimals. What is not finite is written as missing. */
  readonly numbers: Readonly<Record<string, ArrayLike<number>>>;
  readonly texts?: Readonly<Record<string, readonly string[]>>;
}

export function cellLayer({ grid, numbers, texts = {} }: CellColumns): Layer {
  const [numberArrays, textArrays] = [Object.values(numbers), Object.values(texts)];
  const rows = new Map<string, number>();
  const tags = grid.keys.map((_, cell) => {
    const row = JSON.stringify(textArrays.map((column) => column[cell]));
    return rows.get(row) ?? rows.set(row, rows.size).size - 1;
  });
  return {
    count: grid.keys.length,
    places: grid,
    codeColumn: "mesh",
    years: [undefined],
    numberColumns: Object.keys(numbers),
    rowPerYear: false,
    tagColumns: Object.keys(texts).map((name) => ({ name, isText: true })),
    tagRows: [...rows.keys()].map((row) => JSON.parse(row)),
    tags,
    numbers: (_, { from, to }) =>
      tableOfRows(to - from, numberArrays.length, (row, values) => {
        for (let column = 0; column < values.length; column++) {
          const value = numberArrays[column][from + row];
          values[column] = Number.isFinite(value) ? value : NaN;
        }
      }),
  };
}
