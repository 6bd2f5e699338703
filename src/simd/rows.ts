/** Rows of 32-bit counts, as rows of a table of doubles. */
import { type Address, addressOf, copyIn, kernel } from "./scratch.js";

const widen =
  kernel<
    [
      rows: Address<Float32Array>,
      count: number,
      width: number,
      addsUp: number,
      table: Address<Float64Array>,
      stride: number,
    ]
  >("widenRows");

export interface Widening {
  readonly rows: Float32Array;
  readonly width: number;
  /** If so, each row's sum goes in front of its counts. */
  readonly addsUp: boolean;
  /** Of scratch memory. Each row starts `stride` places after the one before. */
  readonly table: Float64Array;
  readonly stride: number;
}

/** Call it inside `withScratch`. */
export function widenRows({ rows, width, addsUp, table, stride }: Widening): void {
  widen(copyIn(rows), rows.length / width, width, Number(addsUp), addressOf(table), stride);
}
