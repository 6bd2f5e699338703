/** A layer of any columns, with a value for each cell. */
import type { Grid } from "../../grid/grid.js";
import { dirtyScratch } from "../../simd/scratch.js";
import type { Layer } from "./layer.js";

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
    slices: [{ suffix: "" }],
    numberColumns: Object.keys(numbers),
    keyColumns: [],
    tagColumns: Object.keys(texts).map((name) => ({ name, type: "text" })),
    tagRows: [...rows.keys()].map((row) => JSON.parse(row)),
    tags,
    numbers(_, { from, to }) {
      const table = dirtyScratch(Float64Array, (to - from) * numberArrays.length);
      for (let cell = from, at = 0; cell < to; cell++)
        for (const column of numberArrays) table[at++] = Number.isFinite(column[cell]) ? column[cell] : NaN;
      return table;
    },
  };
}
