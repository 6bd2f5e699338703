/** Joins the monthly changes, the censuses and the age tables into periods from one census to the next. */
import { refusal, type Warn } from "../../errors.js";
import { firstDay, monthLabel, monthsBetween } from "../../estimates/months.js";
import type { AgeTable, Period, UnrevisedAges } from "../../estimates/revised-period.js";
import { message } from "../../messages/message.js";
import { SEXES, type Sex } from "../../population/ages.js";
import { sum } from "../../population/arithmetic.js";
import { type CountedTable, countedRows } from "./counted.js";
import type { MonthlyArea } from "./monthly.js";
import { type Census, type CensusPair, censusCodes, censusRows, revisedAreas } from "./revision-areas.js";
import { allSeries } from "./series.js";

export interface RevisionInputs {
  readonly monthly: ReadonlyMap<string, MonthlyArea>;
  /** By date, and of one scope. */
  readonly censuses: readonly CountedTable[];
  readonly ageTables: readonly CountedTable[];
}

type Pair = readonly [CountedTable, CountedTable];

export function periodsOf({ monthly, censuses, ageTables }: RevisionInputs, warn: Warn): Period[] {
  const pairs = enclosingPairs(monthly, censuses, warn);
  const pairOf = ({ month }: CountedTable): Pair | undefined =>
    pairs.find(([a, b]) => month >= a.month && month <= b.month);
  const stray = ageTables.filter((table) => !pairOf(table)).map(({ month }) => firstDay(month));
  if (stray.length > 0) warn(message("revise.ageTablesOutside", { dates: stray }));
  return pairs.map((pair) => {
    const codes = revisedAreas(monthly, pair[0], warn);
    const [first, second] = pair.map((table) => ({ table, codes: censusCodes(codes, monthly, table, warn) }));
    const tables = ageTables.filter((table) => pairOf(table) === pair);
    if (ageTables.length > 0) checkHalfYears(tables, [first, second], warn);
    return {
      start: first.table.month,
      end: second.table.month,
      areas: allSeries(monthly, [first, second], warn),
      ageTables: tables.map((table) => revisableAges(table, [first, second], warn)),
    };
  });
}

/** Each two successive censuses that have any of the months between them. */
function enclosingPairs(monthly: RevisionInputs["monthly"], censuses: readonly CountedTable[], warn: Warn): Pair[] {
  const months = new Set([...monthly.values()].flatMap(({ people }) => people.flatMap((each) => [...each.keys()])));
  const pairs = censuses
    .slice(1)
    .map((second, index): Pair => [censuses[index], second])
    .filter(([first, second]) => monthsBetween(first.month, second.month).some((month) => months.has(month)));
  if (pairs.length === 0) {
    throw refusal(
      "revise.noEnclosingCensuses",
      { dates: censuses.map(({ month }) => firstDay(month)) },
      { file: censuses[0].file },
    );
  }
  const outside = [...months].filter((month) => !pairs.some(([a, b]) => month >= a.month && month < b.month));
  if (outside.length > 0) {
    const labels = outside.sort((a, b) => a - b).map(monthLabel);
    warn(message("revise.monthsOutside", { months: labels }));
  }
  return pairs;
}

function checkHalfYears(tables: readonly CountedTable[], [first, second]: CensusPair, warn: Warn): void {
  const lacking = monthsBetween(first.table.month + 1, second.table.month).filter(
    (month) => /-(04|10)$/.test(monthLabel(month)) && !tables.some((table) => table.month === month),
  );
  if (lacking.length > 0) warn(message("revise.missingAgeTables", { dates: lacking.map(firstDay) }));
}

function revisableAges(table: CountedTable, censuses: CensusPair, warn: Warn): AgeTable<UnrevisedAges> {
  const codes = [...censuses[0].codes.keys()];
  const all = codes.flatMap((code) => SEXES.map((sex) => countedRows(table, code, sex)));
  // The finest classes of any area, so that one that lacks some is named.
  const edges = all.map((rows) => rows.edges()).reduce((finest, each) => (each.length > finest.length ? each : finest));
  const unknownIn = (census: Census, code: string, sex: Sex): number => {
    const parts = censusRows(census, code, sex);
    if (parts.some((rows) => !rows.has("unknown") && rows.edges().length === 1)) {
      warn(message("revise.censusWithoutAges", { date: firstDay(census.table.month) }));
    }
    return Math.round(sum(parts.map((rows) => rows.byAge([0]).unknown)));
  };
  const unrevised = (code: string, sex: Sex): UnrevisedAges => {
    const rows = countedRows(table, code, sex);
    const censusUnknown = [unknownIn(censuses[0], code, sex), unknownIn(censuses[1], code, sex)] as const;
    return { ...rows.byAge(edges), censusUnknown, place: rows.place };
  };
  return {
    month: table.month,
    edges,
    areas: new Map(codes.map((code) => [code, SEXES.map((sex) => unrevised(code, sex))])),
  };
}
