import { refusal, type Warn } from "../../errors.js";
import { censusStock, completeCensus } from "../../estimates/census-base.js";
import { censusBefore } from "../../estimates/months.js";
import { hasOwnAges } from "../../estimates/moves-by-age.js";
import {
  type ByScope,
  type Censuses,
  type Context,
  GROUPS,
  mapScopes,
  SCOPES,
  type Stock,
} from "../../estimates/types.js";
import { type Estimate, estimateYear, stockOf } from "../../estimates/yearly.js";
import { message } from "../../messages/message.js";
import type { Sex } from "../../population/ages.js";
import { baseStock, baseYears } from "../../read/estimates/base.js";
import { censusByGroup, censusBySingleAge } from "../../read/estimates/census.js";
import type { CountedTable } from "../../read/estimates/counted.js";
import { yearEvents } from "../../read/estimates/events.js";
import type { Ledger, Slice } from "../../read/estimates/ledger.js";

/** One sex's estimates. Each year starts from a census, from the year before, or else from the `given` base. */
export function estimateChain(
  ledger: Ledger,
  given: readonly CountedTable[],
  years: readonly number[],
  sex: Sex,
  warn: Warn,
): ByScope<Estimate>[] {
  let previous: ByScope<Stock> | undefined;
  return years.map((year) => {
    const context = { label: message("estimate.slice", { year, sex }), warn };
    const census = lastCensus(ledger, { year, sex }, context);
    if (census.year === year - 1 && !previous && given.length > 0) {
      warn(message("estimate.baseNotUsed", { year }));
    }
    const base =
      census.year === year - 1
        ? mapScopes((scope) => censusStock(census.last[scope], GROUPS))
        : (previous ?? givenBase(given, { year: year - 1, sex }));
    const events = yearEvents(ledger, { year, sex }, base.all.nation.length);
    const needsEarlier = !events.moves.every(hasOwnAges) && ledger.years("census_japanese").includes(census.year - 5);
    const earlier = needsEarlier
      ? completeCensus(censusByGroup(ledger, { year: census.year - 5, sex }), context)
      : undefined;
    const result = estimateYear(base, events, { ...census, earlier }, context);
    previous = mapScopes((scope) => stockOf(result[scope]));
    checkJapanese(previous, context);
    return result;
  });
}

function lastCensus(ledger: Ledger, { year, sex }: Slice, context: Context): Censuses {
  const last = ledger.years("census_japanese").findLast((each) => each < year);
  if (last === undefined) {
    throw refusal("estimate.noCensus", { year });
  }
  if (last < censusBefore(year))
    context.warn(message("estimate.olderCensus", { wanted: censusBefore(year), used: last }));
  return { year: last, last: completeCensus(censusBySingleAge(ledger, { year: last, sex }, context.warn), context) };
}

function givenBase(given: readonly CountedTable[], slice: Slice): ByScope<Stock> {
  if (baseYears(given).includes(slice.year)) return baseStock(given, slice);
  throw refusal("estimate.noBase", { year: slice.year + 1 });
}

/** The two series are worked out apart, so nothing in the method keeps one within the other. */
function checkJapanese(stock: ByScope<Stock>, { label, warn }: Context): void {
  const [all, japanese] = SCOPES.map((scope) => [stock[scope].nation, ...stock[scope].prefectures].flat());
  const excess = japanese.map((count, index) => count - all[index]).filter((count) => count >= 0.5);
  if (excess.length === 0) return;
  warn(message("estimate.japaneseExceed", { slice: label, rows: excess.length, most: Math.max(...excess) }));
}
