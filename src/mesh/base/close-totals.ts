/** The fit of ages leaves a zone a few people off its total. They cross the border, and every cell keeps its ages. */
import { ratio, sum } from "../../population/arithmetic.js";
import type { Border } from "../weights.js";
import { fitTilts } from "./census-weights.js";

/** Next to no pull, and few passes, since little is left to move. */
const CLOSING = { pull: 0.01, passes: 150 };

export interface Closing {
  /** The cells with several parts, and each cell's first part. */
  readonly border: Border;
  readonly firstRows: Int32Array;
  readonly people: Float32Array;
  /** A row for each zone. */
  readonly sums: Float64Array;
}

/** `goals` has each zone's people, or NaN. */
export function closeTotals({ border, firstRows, people, sums }: Closing, goals: Float64Array): void {
  const width = sums.length / goals.length;
  const { starts, indexes } = border.byCell;
  const inner = goals.map((_, zone) => sum(sums, zone * width, (zone + 1) * width));
  const [inCells, shares] = [new Float64Array(border.cells.length), border.byCell.shares.slice()];
  for (const [member, cell] of border.cells.entries()) {
    inCells[member] = sum(people, firstRows[cell] * width, firstRows[cell + 1] * width);
    for (let at = starts[member], part = firstRows[cell]; at < starts[member + 1]; at++, part++) {
      const own = sum(people, part * width, (part + 1) * width);
      inner[indexes[at]] -= own;
      shares[at] = ratio(own, inCells[member], shares[at]);
    }
  }
  const { factors } = fitTilts({ starts, indexes, shares }, inCells, inner, goals, CLOSING);
  for (let member = 0; member < border.cells.length; member++) {
    const shift = firstRows[border.cells[member]] - starts[member];
    for (let index = 0; index < width; index++) {
      let count = 0;
      let pull = 0;
      for (let at = starts[member]; at < starts[member + 1]; at++) {
        count += people[(at + shift) * width + index];
        pull += people[(at + shift) * width + index] * factors[indexes[at]];
      }
      for (let at = starts[member]; at < starts[member + 1]; at++)
        people[(at + shift) * width + index] *= factors[indexes[at]] * ratio(count, pull);
    }
  }
}
