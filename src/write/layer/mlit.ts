/** The columns of MLIT's own mesh projection: both sexes together, without intervals. */
import type { AgeDetail } from "../columns.js";
import { tableOfRows } from "./layer.js";

/** From which class up to which. */
const GROUPS = { A: [0, 3], B: [3, 13], C: [13, Infinity], D: [15, Infinity], E: [16, Infinity] };
/** The last is 95 and over. */
export const MLIT_CLASSES = 20;

export class MlitColumns {
  readonly names: readonly string[];
  private readonly counts: { name: string; from: number; to: number }[];
  /** The last so many counts are also given as shares of the total. */
  private readonly groups: number;

  constructor(
    private readonly classes: number,
    ages: AgeDetail,
  ) {
    const fives = Array.from({ length: ages === "five" ? Math.min(classes, MLIT_CLASSES) : 0 }, (_, from) => ({
      name: String(from + 1).padStart(2, "0"),
      from,
      to: from + 1 < MLIT_CLASSES ? from + 1 : classes,
    }));
    const groups = Object.entries(ages === "total" ? {} : GROUPS)
      .filter(([, [from, to]]) => (to === Infinity ? from : to) < classes)
      .map(([name, [from, to]]) => ({ name, from, to: Math.min(to, classes) }));
    this.counts = [{ name: "N", from: 0, to: classes }, ...fives, ...groups];
    this.groups = groups.length;
    this.names = [...this.counts.map(({ name }) => `PT${name}`), ...groups.map(({ name }) => `RT${name}`)];
  }

  /** A row in the order of `names` for each of the first `rows` rows of `people`. */
  table(people: ArrayLike<number>, rows: number): Float64Array {
    return tableOfRows(rows, this.names.length, (row, values) => this.fill(people, row, values));
  }

  private fill(people: ArrayLike<number>, row: number, values: Float64Array): void {
    const { classes, counts, groups } = this;
    const men = 2 * classes * row;
    for (let column = 0; column < counts.length; column++) {
      let sum = 0;
      for (let at = men + counts[column].from; at < men + counts[column].to; at++)
        sum += people[at] + people[at + classes];
      values[column] = sum;
    }
    for (let column = counts.length; column < counts.length + groups; column++)
      values[column] = values[column - groups] / values[0];
  }
}
