/** The numbers of some figures for each moment, from the result's aggregator. */
import { Aggregator, type Sums } from "../result/aggregator.js";
import { cellMembers, type Members } from "../result/members.js";
import { TREND } from "../result/result.js";
import type { YearSums } from "./columns.js";
import { entriesOf, inCoverOrder } from "./entries.js";
import type { Figure } from "./figures.js";
import type { Market } from "./huff/market.js";
import { huffShares } from "./huff/shares.js";
import type { Land } from "./land.js";
import type { Layout } from "./layout.js";
import { Overlaps } from "./overlaps.js";
import { listPairs } from "./pairs.js";
import type { Region } from "./regions.js";
import type { CatchmentTable, Moment } from "./types.js";

export interface Counting extends Layout {
  readonly land: Land;
  /** Give each scenario less the trend. */
  readonly difference: boolean;
  readonly market?: Market;
}

type Counted = Pick<CatchmentTable, "values" | "overlaps">;

export function count(figures: readonly Figure[], counting: Counting, region?: Region): Counted {
  const { land, quantities, columns, moments, difference, areCompared, market } = counting;
  const { result } = land;
  const covers = figures.map(({ cover }) => cover);
  const members = cellMembers(covers);
  const aggregatorOf = (shares: Float64Array): Aggregator =>
    new Aggregator(result, region?.own({ ...members, shares }) ?? { ...members, shares });
  const entries = market || areCompared ? entriesOf(result, covers) : undefined;
  const overlaps = entries && areCompared ? new Overlaps(figures, entries, land) : undefined;
  const shared = entries && overlaps && inCoverOrder(overlaps.sharedShares(), entries, covers);
  const [huff, huffBefore] =
    entries && market
      ? huffShares(market, figures, entries).map((won) => aggregatorOf(inCoverOrder(won, entries, covers)))
      : [];
  const inside = aggregatorOf(members.shares);
  const everyone = region && new Aggregator(result, region.everyone);
  const [baseYear] = result.info.years;
  const base = inside.sum({ year: baseYear });
  const baseTotals = base.totals;
  const hectares = Float64Array.from(covers, ({ landKm }) => 100 * landKm);

  const sumsAt = (moment: Moment): YearSums => {
    const ofEach = (aggregator?: Aggregator): Sums[] =>
      aggregator ? quantities.map(({ name }) => aggregator.sum({ ...moment, quantity: name })) : [];
    const isBase = moment.year === baseYear && moment.scenario === TREND;
    const sums = quantities.map(({ name }, at) =>
      isBase && at === 0 ? base : inside.sum({ ...moment, quantity: name }),
    );
    return {
      inside: sums,
      halfWidths: sums.map((each) => each.halfWidths()),
      baseTotals,
      shared: shared ? sharedPeople(members, shared, sums[0]) : baseTotals.map(() => NaN),
      imputed: sums[0].imputed(),
      hectares,
      huff: ofEach(huff),
      huffBefore: huffBefore?.sum(moment),
      everyone: ofEach(everyone),
    };
  };

  const values = new Float64Array(figures.length * moments.length * columns.length);
  const cellTotals = moments.map((moment, index) => {
    const [sums, trend] = [sumsAt(moment), difference ? sumsAt({ ...moment, scenario: TREND }) : undefined];
    for (const [column, { of, hasNoDifference }] of columns.entries()) {
      for (let figure = 0; figure < figures.length; figure++) {
        const less = !trend ? 0 : hasNoDifference ? NaN : of(trend, figure);
        values[(figure * moments.length + index) * columns.length + column] = of(sums, figure) - less;
      }
    }
    const totals = new Float32Array(overlaps ? sums.inside[0].cellTotals : []);
    return trend ? totals.map((people, cell) => people - trend.inside[0].cellTotals[cell]) : totals;
  });
  return {
    values,
    overlaps: (most) => (overlaps ? listPairs(overlaps, figures, cellTotals, entries?.cells[0] ?? 0, most) : []),
  };
}

/** Only a total is wanted, so the cells' totals serve, and their rows are not read again. */
function sharedPeople(
  { starts, indexes }: Members,
  shares: Float64Array,
  { cellTotals, firstCell }: Sums,
): Float64Array {
  const people = new Float64Array(starts.length - 1);
  for (let line = 0; line < people.length; line++) {
    for (let at = starts[line]; at < starts[line + 1]; at++)
      people[line] += shares[at] * cellTotals[indexes[at] - firstCell];
  }
  return people;
}
