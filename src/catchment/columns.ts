/** The numbers that a catchment has for a year, each with its name and its formula. */
import { ratio } from "../population/arithmetic.js";
import type { Sums } from "../result/aggregator.js";
import type { AgeColumn, Ages } from "../result/bands.js";
import { type Quantity, startsWithTotal } from "../result/quantity.js";

/** What was added up for one year. Each list of sums has one for each quantity, with people first. */
export interface YearSums {
  readonly inside: readonly Sums[];
  /** By quantity and catchment. */
  readonly halfWidths: readonly Float64Array[];
  /** These four are by catchment. */
  readonly baseTotals: Float64Array;
  readonly shared: Float64Array;
  readonly imputed: Float64Array;
  readonly hectares: Float64Array;
  /** Those who go to the catchment's store. */
  readonly huff: readonly Sums[];
  /** The same people before any candidate opens. */
  readonly huffBefore?: Sums;
  /** The one line of everyone who might have been covered. */
  readonly everyone: readonly Sums[];
}

export interface Column {
  readonly name: string;
  readonly of: (sums: YearSums, catchment: number) => number;
  /** True if one scenario's less another's means nothing. */
  readonly hasNoDifference?: boolean;
}

export interface Wanted {
  readonly quantities: readonly Quantity[];
  readonly ages: Ages;
  /** Both sexes at 0-14, 15-64 and 65+, and in the bands whose coverage is wanted. */
  readonly broad: readonly AgeColumn[];
  readonly covered: readonly AgeColumn[];
  readonly huff: boolean;
  readonly candidates: boolean;
  readonly coverage: boolean;
}

/** A count that prints as 0 is nothing to divide by. */
const per = (top: number, bottom: number): number => (bottom < 0.0005 ? NaN : top / bottom);

function countOf({ rows, quantity }: Sums, line: number, { classes }: AgeColumn): number {
  const start = line * quantity.columns.length;
  let count = 0;
  for (let at = 0; at < classes.length; at++) count += rows[start + classes[at]];
  return count;
}

const total = ({ inside }: YearSums, at: number): number => inside[0].totals[at];
const change = (sums: YearSums, at: number): number => total(sums, at) - sums.baseTotals[at];

export function columnsFor(wanted: Wanted): Column[] {
  const { quantities, ages, broad, covered, huff, candidates, coverage } = wanted;
  return [
    { name: "total", of: total },
    ...ages.columns.map((age): Column => ({ name: age.name, of: ({ inside }, at) => countOf(inside[0], at, age) })),
    ...intervalColumns("total", 0),
    { name: "change", of: change },
    { name: "change_pct", of: (sums, at) => 100 * per(change(sums, at), sums.baseTotals[at]) },
    { name: "shared", of: ({ shared }, at) => shared[at] },
    { name: "imputed_pct", of: (sums, at) => 100 * ratio(sums.imputed[at], total(sums, at)), hasNoDifference: true },
    ...(huff ? huffColumns(ages) : []),
    { name: "per_ha", of: (sums, at) => per(total(sums, at), sums.hectares[at]) },
    ...broad.map(
      (age): Column => ({
        name: `${age.name.replace("total", "share")}_pct`,
        of: (sums, at) => 100 * per(countOf(sums.inside[0], at, age), total(sums, at)),
      }),
    ),
    ...(coverage ? coverageColumns(covered) : []),
    ...(candidates ? CANDIDATE_COLUMNS : []),
    ...quantities.flatMap((quantity, index) => (index > 0 ? quantityColumns(quantity, index, wanted) : [])),
  ];
}

function intervalColumns(name: string, quantity: number): Column[] {
  return [-1, 1].map((side) => ({
    name: `${name}_${side < 0 ? "low" : "high"}`,
    of: ({ inside, halfWidths }, at) => Math.max(0, inside[quantity].totals[at] + side * halfWidths[quantity][at]),
    hasNoDifference: true,
  }));
}

function huffColumns({ columns }: Ages): Column[] {
  return [
    { name: "huff_total", of: ({ huff }, at) => huff[0].totals[at] },
    ...columns.map((age): Column => ({ name: `huff_${age.name}`, of: ({ huff }, at) => countOf(huff[0], at, age) })),
  ];
}

const before = ({ huffBefore }: YearSums, at: number): number => huffBefore?.totals[at] ?? NaN;
const CANDIDATE_COLUMNS: readonly Column[] = [
  { name: "huff_before", of: before },
  { name: "huff_change", of: (sums, at) => sums.huff[0].totals[at] - before(sums, at) },
];

function coveredColumn(name: string, quantity: number): Column {
  return {
    name,
    of: ({ inside, everyone }, at) => 100 * per(inside[quantity].totals[at], everyone[quantity].totals[0]),
  };
}

function coverageColumns(ages: readonly AgeColumn[]): Column[] {
  return [
    { name: "within_total", of: ({ everyone }) => everyone[0].totals[0] },
    coveredColumn("covered_pct", 0),
    ...ages.map(
      (age): Column => ({
        name: age.name.replace("total", "covered_pct"),
        of: ({ inside, everyone }, at) => 100 * per(countOf(inside[0], at, age), countOf(everyone[0], 0, age)),
      }),
    ),
  ];
}

/** Any quantity beside people, by what it declares of itself. */
function quantityColumns(quantity: Quantity, index: number, { huff, coverage }: Wanted): Column[] {
  const { columns, total: name, errorModel, peoplePer } = quantity;
  const all = ({ inside }: YearSums, at: number): number => inside[index].totals[at];
  const kinds = columns.map(
    (kind, column): Column => ({
      name: kind,
      of: ({ inside }, at) => inside[index].rows[at * columns.length + column],
    }),
  );
  const list: (Column | false)[] = [
    !startsWithTotal(quantity) && { name, of: all },
    ...kinds,
    ...(errorModel ? intervalColumns(name, index) : []),
    peoplePer !== undefined && { name: peoplePer, of: (sums, at) => per(total(sums, at), all(sums, at)) },
    huff && { name: `huff_${name}`, of: (sums, at) => sums.huff[index].totals[at] },
    coverage && coveredColumn(`covered_pct_${name}`, index),
  ];
  return list.filter((column) => column !== false);
}
