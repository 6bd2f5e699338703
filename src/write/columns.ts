/** The numbers that an output gives for a cell and year. */
import { IntervalSum } from "../mesh/intervals.js";
import { type ResultInfo, stepsAhead } from "../mesh/result.js";
import { ageColumn, bandsAt, fiveYearEdges, SEXES } from "../population/ages.js";
import { copyIn, dirtyScratch, kernels } from "../simd/scratch.js";
import { tableOfRows } from "./layer/layer.js";

export const AGE_DETAILS = ["five", "broad", "total"] as const;
export type AgeDetail = (typeof AGE_DETAILS)[number];

const BROAD_EDGES = [0, 15, 65, 75];

/** `total`, the ages, `total_low` and `total_high`. */
export class ValueColumns {
  readonly names: readonly string[];
  /** Where each age column's classes end in a cell's row. */
  private readonly ends: Int32Array;
  private readonly interval: IntervalSum;

  constructor(
    private readonly info: ResultInfo,
    ages: AgeDetail,
    year: number,
  ) {
    const { classes } = info;
    const edges = { five: fiveYearEdges(classes), broad: BROAD_EDGES.filter((edge) => edge < 5 * classes), total: [] }[
      ages
    ];
    const columns = SEXES.flatMap((sex) => bandsAt(edges).map((band) => ({ sex, band })));
    this.names = ["total", ...columns.map(({ sex, band }) => ageColumn(sex, band)), "total_low", "total_high"];
    this.ends = Int32Array.from(columns, ({ sex, band }) => sex * classes + Math.min(classes, band.to / 5));
    this.interval = new IntervalSum(info.errorModel, stepsAhead(info, year));
  }

  /** A row in the order of `names` for each of `cells` cells, in scratch memory. */
  cellTable(people: Float32Array, zoneErrors: Float32Array, cells: number): Float64Array {
    const [width, stride] = [2 * this.info.classes, this.names.length];
    let table: Float64Array;
    if (this.ends.length === width) {
      table = dirtyScratch(Float64Array, cells * stride);
      kernels.widenRows(copyIn(people), cells, width, table.byteOffset, stride);
    } else table = tableOfRows(cells, stride, (cell, values) => this.fillCounts(people, cell, values));
    this.fillCellBounds(table, zoneErrors, cells);
    return table;
  }

  /** Fills one row for a sum of cells, whose interval is known. */
  fillSum(people: Float64Array, row: number, halfWidth: number, values: Float64Array): void {
    this.fillCounts(people, row, values);
    this.fillBounds(halfWidth, values, 0);
  }

  private fillCellBounds(table: Float64Array, zoneErrors: Float32Array, cells: number): void {
    for (let cell = 0, at = 0; cell < cells; cell++, at += this.names.length)
      this.fillBounds(this.interval.clear().add(1, table[at], zoneErrors[cell]).halfWidth(), table, at);
  }

  private fillBounds(halfWidth: number, values: Float64Array, at: number): void {
    values[at + this.ends.length + 1] = Math.max(0, values[at] - halfWidth);
    values[at + this.ends.length + 2] = values[at] + halfWidth;
  }

  private fillCounts(people: Float32Array | Float64Array, cell: number, values: Float64Array): void {
    const { ends } = this;
    const width = 2 * this.info.classes;
    const row = cell * width;
    let total = 0;
    if (ends.length === width) {
      for (let index = 0; index < width; index++) {
        values[index + 1] = people[row + index];
        total += people[row + index];
      }
    } else {
      values.fill(0);
      for (let index = 0, column = 0; index < width; index++) {
        if (index === ends[column]) column++;
        values[column + 1] += people[row + index];
        total += people[row + index];
      }
    }
    values[0] = total;
  }
}
