/** Joins the monthly changes, the censuses and the age tables into periods from one census to the next. */
import { InputError, listSome, type Warn } from "../../errors.js";
import { firstDay, monthLabel, monthsBetween } from "../../estimates/months.js";
import type { AgeTable, AreaSeries, Period, UnrevisedAges } from "../../estimates/revised-period.js";
import type { Series } from "../../estimates/revision.js";
import { SEX_NAMES, SEXES, type Sex } from "../../population/ages.js";
import { sum } from "../../population/arithmetic.js";
import type { AgeRows } from "./age-rows.js";
import { type CountedTable, countedRows } from "./counted.js";
import type { MonthlyArea } from "./monthly.js";
import { censusCodes, revisedAreas } from "./revision-areas.js";

export interface RevisionInputs {
  readonly monthly: ReadonlyMap<string, MonthlyArea>;
  /** By date, and of one scope. */
  readonly censuses: readonly CountedTable[];
  readonly ageTables: readonly CountedTable[];
}

/** A census, and for each revised area the codes that stand for it there. */
interface Census {
  readonly table: CountedTable;
  readonly codes: ReadonlyMap<string, readonly string[]>;
}
type Censuses = readonly [Census, Census];

export function periodsOf({ monthly, censuses, ageTables }: RevisionInputs, warn: Warn): Period[] {
  const months = new Set([...monthly.values()].flatMap(({ people }) => people.flatMap((each) => [...each.keys()])));
  const pairs = censuses
    .slice(1)
    .map((second, index) => [censuses[index], second] as const)
    .filter(([first, second]) => monthsBetween(first.month, second.month).some((month) => months.has(month)));
  if (pairs.length === 0) {
    throw new InputError(
      `No two censuses enclose the months. The censuses are of ${listSome(censuses.map(({ month }) => firstDay(month)))}.`,
      "Give the census before the first month and the one after the last.",
      { file: censuses[0].file },
    );
  }
  const outside = [...months].filter((month) => !pairs.some(([a, b]) => month >= a.month && month < b.month));
  if (outside.length > 0) {
    const labels = outside.sort((a, b) => a - b).map(monthLabel);
    warn(`These months lie between no two censuses, and were left out: ${listSome(labels, 6)}.`);
  }
  const pairOf = ({ month }: CountedTable): unknown => pairs.find(([a, b]) => month >= a.month && month <= b.month);
  const stray = ageTables.filter((table) => !pairOf(table)).map(({ month }) => firstDay(month));
  if (stray.length > 0) warn(`These age tables lie outside the revised months, and were left out: ${listSome(stray)}.`);
  return pairs.map((pair) => {
    const codes = revisedAreas(monthly, pair[0], warn);
    const [first, second] = pair.map((table) => ({ table, codes: censusCodes(codes, monthly, table, warn) }));
    const areas = [...monthly].filter(([code]) => first.codes.has(code)).sort(([a], [b]) => (a < b ? -1 : 1));
    const withHouseholds = areas.some(([, area]) => area.households.size > 0);
    const tables = ageTables.filter((table) => pairOf(table) === pair);
    if (ageTables.length > 0) checkHalfYears(tables, [first, second], warn);
    return {
      start: first.table.month,
      end: second.table.month,
      areas: areas.map(([code, area]) => areaSeries(code, area, [first, second], withHouseholds)),
      ageTables: tables.map((table) => ageTable(table, [first, second], warn)),
    };
  });
}

function censusRows({ table, codes }: Census, code: string, sex: Sex): AgeRows[] {
  return (codes.get(code) ?? []).map((each) => countedRows(table, each, sex));
}

function areaSeries(code: string, area: MonthlyArea, censuses: Censuses, withHouseholds: boolean): AreaSeries {
  const months = monthsBetween(censuses[0].table.month, censuses[1].table.month);
  const people = SEXES.map((sex): Series => {
    const changes = everyMonth(months, (month) => area.people[sex].get(month), `${code}, ${SEX_NAMES[sex]}`, area);
    const [first, second] = censuses.map((census) => sum(censusRows(census, code, sex).map((rows) => rows.total())));
    return { first, second, natural: changes.map((each) => each.natural), social: changes.map((each) => each.social) };
  });
  return { code, people, households: withHouseholds ? householdSeries(code, area, censuses, months) : undefined };
}

function everyMonth<T>(
  months: number[],
  find: (month: number) => T | undefined,
  subject: string,
  area: MonthlyArea,
): T[] {
  const missing = months.filter((month) => find(month) === undefined);
  if (missing.length === 0) return months.map(find) as T[];
  throw new InputError(
    `${listSome(missing.map(monthLabel), 6)} ${missing.length > 1 ? "are" : "is"} missing for ${subject}.`,
    `Give every month from ${monthLabel(months[0])} to ${monthLabel(months[months.length - 1])}, with 0 for no change.`,
    { file: area.place.file },
  );
}

function householdSeries(code: string, area: MonthlyArea, censuses: Censuses, months: number[]): Series {
  const [first, second] = censuses.map(({ table, codes }) =>
    sum((codes.get(code) ?? []).map((each) => censusHouseholds(table, each))),
  );
  const changes = everyMonth(months, (month) => householdChange(area, month), `the households of ${code}`, area);
  const natural = changes.map((each) => each.natural);
  const social = changes.map((each) => each.social);
  if (first > 0 && social.every((change) => change > first / 2)) {
    throw new InputError(
      `The monthly households of ${code} look like their number, not their change.`,
      "Give each month's change as household_change.",
      area.place,
    );
  }
  return { first, second, natural, social };
}

/** Where the change is not split, all of it counts as social. */
function householdChange(area: MonthlyArea, month: number): { natural: number; social: number } | undefined {
  const {
    household_change: all,
    household_natural: natural,
    household_social: social,
  } = area.households.get(month) ?? {};
  if (!all) return natural && social && { natural: natural.count, social: social.count };
  if (natural && social && natural.count + social.count !== all.count) {
    throw new InputError(
      "This is not the sum of the natural and the social change.",
      "Correct one of them.",
      all.place,
    );
  }
  const moved = social?.count ?? all.count - (natural?.count ?? 0);
  return { natural: all.count - moved, social: moved };
}

function censusHouseholds({ areas, file, month }: CountedTable, code: string): number {
  const cell = areas.get(code)?.households;
  if (cell) return cell.count;
  throw new InputError(
    `The months have households, but the census of ${firstDay(month)} has none for ${code}.`,
    'Give them in a column "households".',
    { file },
  );
}

function checkHalfYears(tables: readonly CountedTable[], [first, second]: Censuses, warn: Warn): void {
  const lacking = monthsBetween(first.table.month + 1, second.table.month).filter(
    (month) => /-(04|10)$/.test(monthLabel(month)) && !tables.some((table) => table.month === month),
  );
  if (lacking.length > 0) warn(`There is no age table of ${listSome(lacking.map(firstDay))}.`);
}

function ageTable(table: CountedTable, censuses: Censuses, warn: Warn): AgeTable<UnrevisedAges> {
  const codes = [...censuses[0].codes.keys()];
  const all = codes.flatMap((code) => SEXES.map((sex) => countedRows(table, code, sex)));
  // The finest classes of any area, so that one that lacks some is named.
  const edges = all.map((rows) => rows.edges()).reduce((finest, each) => (each.length > finest.length ? each : finest));
  const unknownIn = (census: Census, code: string, sex: Sex): number => {
    const parts = censusRows(census, code, sex);
    if (parts.some((rows) => !rows.has("unknown") && rows.edges().length === 1)) {
      warn(`The census of ${firstDay(census.table.month)} has no ages, so nobody in it counts as of unknown age.`);
    }
    return sum(parts.map((rows) => rows.byAge([0]).unknown));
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
