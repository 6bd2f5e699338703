/**
 * The arithmetic of `paper`. A row of ratios has each class's change ratio, and for ages 0–4 the child-woman ratio.
 * Where the window had nobody to divide by, it has the cell's own people of the base year with a minus sign, zero too.
 */
import { type Address, addressOf, copyIn, copyOut, kernel, reserve } from "./scratch.js";

type Floats = Address<Float32Array>;
type Doubles = Address<Float64Array>;
type Mothers = [youngestMother: number, pastMothers: number];

const find =
  kernel<[ratios: number, base: number, earlier: Doubles, later: Doubles, classes: number, ...Mothers]>("findRatios");
const apply = kernel<[people: Floats, ratios: Floats, count: number, classes: number, ...Mothers]>("applyRatios");

interface Range {
  readonly from: number;
  readonly to: number;
}

export interface Ratios {
  readonly classes: number;
  readonly mothers: Range;
  /** A row for each cell. */
  readonly people: Float32Array;
  readonly ratios: Float32Array;
}

/** Gives a cell's window in one census: always in the same array, of scratch memory. */
type Window = (cell: number) => Float64Array;

/** Fills the `ratios` of some cells, whose `people` are the base year's. */
export function findRatios(
  given: Ratios & { readonly earlier: Window; readonly later: Window },
  { from, to }: Range,
): void {
  const { classes, mothers, earlier, later } = given;
  const [first, end] = [2 * classes * from, 2 * classes * to];
  const [base, ratios] = [copyIn(given.people, first, end), reserve(Float32Array, end - first)];
  const [earlierAt, laterAt] = [addressOf(earlier(from)), addressOf(later(from))];
  for (let cell = from, row = 0; cell < to; cell++, row += 8 * classes) {
    earlier(cell);
    later(cell);
    find(ratios + row, base + row, earlierAt, laterAt, classes, mothers.from, mothers.to);
  }
  copyOut(ratios, given.ratios, first, end);
}

/**
 * Moves some cells' `people` five years on. A cohort without a ratio gains the cell's own people of that class, since
 * the window's would count many times. Children without one stay as many.
 */
export function applyRatios({ classes, mothers, people, ratios }: Ratios, { from, to }: Range): void {
  const [first, end] = [2 * classes * from, 2 * classes * to];
  const rows = copyIn(people, first, end);
  apply(rows, copyIn(ratios, first, end), to - from, classes, mothers.from, mothers.to);
  copyOut(rows, people, first, end);
}
