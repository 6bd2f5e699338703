/** An earlier estimate by age, as the base of the next. */
import { refusal } from "../../errors.js";
import { monthNumber, yearOf } from "../../estimates/months.js";
import { type ByScope, type Counts, GROUPS, mapScopes, type Stock } from "../../estimates/types.js";
import { NATION } from "../../municipal/codes.js";
import { PREFECTURE_CODES } from "../../municipal/prefectures.js";
import { fiveYearEdges } from "../../population/ages.js";
import { sum } from "../../population/arithmetic.js";
import type { AgeRows } from "./age-rows.js";
import { sharedSingleAges } from "./census.js";
import { type CountedTable, countedRows } from "./counted.js";
import type { Slice } from "./ledger.js";

/** What 846 counts of three decimals can be off by. */
const AGREEMENT = 0.5;

export function baseYears(tables: readonly CountedTable[]): number[] {
  return tables.map(({ month }) => yearOf(month));
}

export function baseStock(tables: readonly CountedTable[], { year, sex }: Slice): ByScope<Stock> {
  const chosen = mapScopes((scope) => {
    const table = tables.find((each) => each.scope === scope && each.month === monthNumber({ year, month: 10 }));
    if (table?.areas.has(NATION) && table.areas.size > 1) return table;
    const hasNation = table?.areas.has(NATION) ?? false;
    throw refusal("estimate.baseLacks", { hasNation, year, scope }, { file: (table ?? tables[0])?.file });
  });
  const nation = mapScopes((scope) => countedRows(chosen[scope], NATION, sex));
  const edges = sharedSingleAges([nation.all, nation.japanese]);
  return mapScopes((scope) => {
    const stock = {
      nation: knownAges(nation[scope], edges),
      prefectures: PREFECTURE_CODES.map((code) =>
        knownAges(countedRows(chosen[scope], `${code}000`, sex), fiveYearEdges(GROUPS)),
      ),
    };
    const [whole, parts] = [sum(stock.nation), sum(stock.prefectures.flat())];
    if (Math.abs(whole - parts) < AGREEMENT) return stock;
    throw refusal("estimate.baseDiffers", { year, sex, scope, nation: whole, parts }, nation[scope].place);
  });
}

function knownAges(rows: AgeRows, edges: readonly number[]): Counts {
  const { known, unknown } = rows.byAge(edges);
  if (unknown === 0) return known;
  throw refusal("estimate.baseUnknownAges", { subject: rows.subject }, rows.place);
}
