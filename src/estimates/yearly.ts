/** The Statistics Bureau's yearly estimate: the three tables of one sex, for both series. */
import { sum } from "../population/arithmetic.js";
import { allocate } from "./allocation.js";
import { inScope, toGroups } from "./counts.js";
import { estimateNation, type NationRow } from "./nation.js";
import { type FirstValue, firstValues } from "./prefecture-ages.js";
import { estimatePrefectures, type PrefectureRow } from "./prefectures.js";
import { type Fit, fitBothWays } from "./two-way-fit.js";
import { type ByScope, type Censuses, type Context, mapScopes, type Stock, type YearEvents } from "./types.js";

export interface Estimate {
  readonly nation: readonly NationRow[];
  readonly prefectures: readonly PrefectureRow[];
  readonly firstValues: readonly (readonly FirstValue[])[];
  readonly fit: Fit;
}

export function estimateYear(
  base: ByScope<Stock>,
  events: YearEvents,
  censuses: Censuses,
  context: Context,
): ByScope<Estimate> {
  const allocated = allocate(events, base, context);
  return mapScopes((scope) => {
    const births = sum(inScope(events.births, scope));
    const nation = estimateNation(base[scope].nation, births, events.nation, scope, context);
    const prefectures = estimatePrefectures(base[scope], events, allocated, scope, context);
    const first = firstValues(base[scope], { events, allocated, censuses }, scope, context);
    const fit = fitBothWays(
      first.map((rows) => rows.map((row) => row.firstValue)),
      toGroups(populations(nation), first[0].length),
      populations(prefectures),
    );
    return { nation, prefectures, firstValues: first, fit };
  });
}

export function populations(rows: readonly { readonly population: number }[]): number[] {
  return rows.map((row) => row.population);
}

/** An estimate as the next year's base. */
export function stockOf({ nation, fit }: Estimate): Stock {
  return { nation: populations(nation), prefectures: fit.values };
}
