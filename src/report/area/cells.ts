/** What the cells of a place come to: how many are dense, and how many may empty. */
import { rowOf } from "../../grid/mesh-code.js";
import { runsOf, spanOf } from "../../grid/runs.js";
import { hectaresOfCell } from "../../map/ground.js";
import { EMPTYING, readRows } from "../../map/terms.js";
import { FEWEST_PEOPLE } from "../../map/theme.js";
import { Aggregator } from "../../result/aggregator.js";
import { cellMembers, type Members } from "../../result/members.js";
import { PEOPLE } from "../../result/quantity.js";
import type { Label, Result } from "../../result/result.js";
import { cellOfPart } from "../../result/units.js";

/** People a hectare. Plans take 40 as the least for a built-up area. */
export const DENSITY_FLOORS = [60, 40, 20, 0];
export const LIKELY = 0.5;

export interface Tally {
  readonly cells: number;
  /** The place's own people in them. */
  readonly people: number;
}

interface Emptying {
  /** The cells that are lived in in the first year. */
  readonly settled: number;
  /** The sum of their chances. */
  readonly expected: number;
  /** Those that are more likely empty than not, with their people of the first year. */
  readonly likely: Tally;
}

/** The cells that hold any of one line of parts. A cell is judged whole, as the maps colour it. */
export class PlaceCells {
  private readonly cellOfEntry: Int32Array;
  private readonly cells: Int32Array;
  private readonly whole: Aggregator;

  constructor(
    private readonly result: Result,
    private readonly members: Members,
  ) {
    const parts = result.parts();
    this.cellOfEntry = members.indexes.map((part) => cellOfPart(parts, part));
    this.cells = Int32Array.from(new Set(this.cellOfEntry)).sort();
    this.whole = new Aggregator(result, cellMembers([{ cells: this.cells }]));
  }

  /** For each of `DENSITY_FLOORS`: the cells at or above it, and under the one before. */
  byDensity(label: Label): Tally[] {
    const { keys, perKm } = this.result.grid;
    const { cellTotals, firstCell } = this.whole.sum(label);
    return this.tally(label, DENSITY_FLOORS.length, (cell) => {
      const people = cellTotals[cell - firstCell];
      const density = people / hectaresOfCell(rowOf(keys[cell]), perKm);
      return people < FEWEST_PEOPLE ? -1 : DENSITY_FLOORS.findIndex((floor) => density >= floor);
    });
  }

  emptying({ scenario, year }: Omit<Required<Label>, "quantity">): Emptying {
    const { result, cells } = this;
    const likelyCells = new Set<number>();
    let [settled, expected] = [0, 0];
    for (const run of runsOf(cells)) {
      const span = spanOf(cells, run);
      const rows = readRows(result, { quantity: EMPTYING, scenario, year }, span);
      for (const cell of cells.subarray(run.from, run.to)) {
        const at = 2 * (cell - span.from);
        expected += rows[at];
        settled += rows[at + 1];
        if (rows[at] >= LIKELY) likelyCells.add(cell);
      }
    }
    const first = { quantity: PEOPLE, year: result.info.years[0] };
    return { settled, expected, likely: this.tally(first, 1, (cell) => (likelyCells.has(cell) ? 0 : -1))[0] };
  }

  /** A cell of class -1 is in none. */
  private tally(label: Label, classes: number, classOf: (cell: number) => number): Tally[] {
    const { result, members, cells, cellOfEntry } = this;
    const sets = Array.from({ length: classes }, () => ({ cells: [] as number[], shares: [] as number[], count: 0 }));
    for (const cell of cells) {
      const set = sets[classOf(cell)];
      if (set) set.count++;
    }
    for (const [entry, cell] of cellOfEntry.entries()) {
      const set = sets[classOf(cell)];
      set?.cells.push(members.indexes[entry]);
      set?.shares.push(members.shares[entry]);
    }
    const { totals } = new Aggregator(result, { ...cellMembers(sets), by: "part" }).sum(label);
    return sets.map(({ count }, at) => ({ cells: count, people: totals[at] }));
  }
}
