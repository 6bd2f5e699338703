/** Errors in cells' totals. */
import { sum } from "../../population/arithmetic.js";
import { type ErrorModel, IntervalSum } from "../../result/intervals.js";
import type { Zone } from "../../result/result.js";
import type { Blocks } from "./blocks.js";
import { type Forecast, totalOfCell } from "./forecast.js";
import { correlation, type Errors, perCent, Tally, tallies } from "./tally.js";
import type { Truth } from "./truth.js";

/** A forecast on the scored cells. */
export interface CellTotals {
  readonly projected: Float64Array;
  readonly zoneErrors: Float32Array;
  readonly errorModel?: ErrorModel;
  readonly steps: number;
}

export interface SizeErrors extends Errors {
  /** The cells' people in the base census. */
  readonly size: string;
  readonly cells: number;
  /** The per cent of them whose 80% interval holds the actual total. */
  readonly coverage: number | null;
}

export interface MunicipalityErrors extends Zone, Errors {
  readonly cells: number;
}

export interface TotalScores extends Errors {
  readonly r: number | null;
  /** On the sums of all blocks of 3 by 3 cells. */
  readonly wape3x3: number | null;
  /** On the sums of squares of 5 km. */
  readonly wapeDistrict: number | null;
  /** The per cent of cells, and of blocks, with 10 or more people in the base census whose interval holds the actual total. */
  readonly coverage: number | null;
  readonly coverage3x3: number | null;
  readonly coverageDistrict: number | null;
  readonly bySize: readonly SizeErrors[];
  /** A cell counts in the municipality that has most of its land. */
  readonly byMunicipality: readonly MunicipalityErrors[];
}

/** Sizes are those of the base census: classes by the outcome would show chance as bias. */
const SIZES = ["0-9", "10-99", "100-999", "1000+"];
const sizeOf = (people: number): number => (people < 10 ? 0 : people < 100 ? 1 : people < 1000 ? 2 : 3);

export function cellTotals(forecast: Forecast, { sources }: Pick<Truth, "sources">): CellTotals {
  const { zoneErrors, errorModel, steps } = forecast;
  const totals = {
    projected: new Float64Array(sources.length),
    zoneErrors: new Float32Array(sources.length),
    errorModel,
    steps,
  };
  for (let cell = 0; cell < sources.length; cell++) {
    const source = sources[cell];
    if (source < 0) continue;
    totals.projected[cell] = totalOfCell(forecast, source);
    if (zoneErrors) totals.zoneErrors[cell] = zoneErrors[source];
  }
  return totals;
}

/** Each cell's half-width, if the forecast has intervals. */
export function halfWidths({ projected, zoneErrors, errorModel, steps }: CellTotals): Float64Array | undefined {
  const interval = errorModel && new IntervalSum(errorModel, steps);
  return interval && projected.map((people, cell) => interval.clear().add(1, people, zoneErrors[cell]).halfWidth());
}

export function scoreTotals(totals: CellTotals, truth: Truth): TotalScores {
  const { projected } = totals;
  const { actual, base, zones, zoneOfCell } = truth;
  const [all, bySize, byZone] = [new Tally(), tallies(SIZES.length), tallies(zones.length)];
  const held = SIZES.map(() => 0);
  const halves = halfWidths(totals);
  for (let cell = 0; cell < actual.length; cell++) {
    if (projected[cell] === 0 && actual[cell] === 0) continue;
    const size = sizeOf(base[cell]);
    all.add(projected[cell], actual[cell]);
    bySize[size].add(projected[cell], actual[cell]);
    byZone[zoneOfCell[cell]].add(projected[cell], actual[cell]);
    if (halves && Math.abs(projected[cell] - actual[cell]) <= halves[cell]) held[size]++;
  }
  const coverage = (part: number, whole: number): number | null => (halves ? perCent(part, whole) : null);
  const blocks = scoreBlocks(totals, truth, truth.blocks);
  const districts = scoreBlocks(totals, truth, truth.districts);
  return {
    r: correlation(projected, actual),
    ...all.errors(),
    wape3x3: blocks.wape,
    wapeDistrict: districts.wape,
    coverage: coverage(sum(held, 1), all.count - bySize[0].count),
    coverage3x3: blocks.coverage,
    coverageDistrict: districts.coverage,
    bySize: bySize.map((tally, size) => ({
      size: SIZES[size],
      cells: tally.count,
      ...tally.errors(),
      coverage: coverage(held[size], tally.count),
    })),
    byMunicipality: zones
      .map(({ code, name }, zone) => ({ code, name, cells: byZone[zone].count, ...byZone[zone].errors() }))
      .filter(({ code, cells }) => code !== "" && cells > 0),
  };
}

export function scoreBlocks(
  { projected, zoneErrors, errorModel, steps }: CellTotals,
  { base, actual }: Pick<Truth, "base" | "actual">,
  { starts, cells }: Blocks,
): { wape: number | null; coverage: number | null } {
  const tally = new Tally();
  const interval = errorModel && new IntervalSum(errorModel, steps);
  const errors = interval ? projected.map((people) => interval.errorOf(people)) : projected;
  let [counted, held] = [0, 0];
  for (let block = 0; block + 1 < starts.length; block++) {
    let before = 0;
    let guess = 0;
    let found = 0;
    for (let at = starts[block]; at < starts[block + 1]; at++) {
      before += base[cells[at]];
      guess += projected[cells[at]];
      found += actual[cells[at]];
    }
    tally.add(guess, found);
    if (!interval || sizeOf(before) === 0) continue;
    interval.clear();
    for (let at = starts[block]; at < starts[block + 1]; at++) {
      // A cell that only the held-out census has must not widen the interval.
      const cell = cells[at];
      if (projected[cell] > 0) interval.add(1, projected[cell], zoneErrors[cell], errors[cell]);
    }
    counted++;
    if (Math.abs(guess - found) <= interval.halfWidth()) held++;
  }
  return { wape: tally.errors().wape, coverage: perCent(held, counted) };
}
