/** Each area's months between two censuses, checked to be complete. */
import { refusal, type Warn } from "../../errors.js";
import { firstDay, monthLabel, monthsBetween } from "../../estimates/months.js";
import type { AreaSeries } from "../../estimates/revised-period.js";
import type { Series } from "../../estimates/revision.js";
import { message } from "../../messages/message.js";
import { SEXES, type Sex } from "../../population/ages.js";
import { sum } from "../../population/arithmetic.js";
import type { CountedTable } from "./counted.js";
import type { MonthlyArea } from "./monthly.js";
import { type Census, type CensusPair, censusRows } from "./revision-areas.js";

export function allSeries(monthly: ReadonlyMap<string, MonthlyArea>, censuses: CensusPair, warn: Warn): AreaSeries[] {
  const { table, codes } = censuses[0];
  const areas = [...monthly].filter(([code]) => codes.has(code)).sort(([a], [b]) => (a < b ? -1 : 1));
  const withHouseholds = areas.some(([, area]) => area.households.size > 0);
  if (!withHouseholds && areas.some(([code]) => table.areas.get(code)?.households)) {
    warn(message("revise.noMonthlyHouseholds"));
  }
  return areas.map(([code, area]) => areaSeries(code, area, censuses, withHouseholds, warn));
}

/** A census whose unknown ages were spread has fractions, which need not add up to whole people. */
function censusPeople(census: Census, code: string, sex: Sex, warn: Warn): number {
  const people = sum(censusRows(census, code, sex).map((rows) => rows.total()));
  if (Math.abs(people - Math.round(people)) > 0.05) {
    warn(message("revise.roundedCensus", { date: firstDay(census.table.month) }));
  }
  return Math.round(people);
}

function areaSeries(
  code: string,
  area: MonthlyArea,
  censuses: CensusPair,
  withHouseholds: boolean,
  warn: Warn,
): AreaSeries {
  const months = monthsBetween(censuses[0].table.month, censuses[1].table.month);
  const people = SEXES.map((sex): Series => {
    const changes = everyMonth(months, (month) => area.people[sex].get(month), { area: code, sex }, area);
    const [first, second] = censuses.map((census) => censusPeople(census, code, sex, warn));
    return { first, second, natural: changes.map((each) => each.natural), social: changes.map((each) => each.social) };
  });
  return { code, people, households: withHouseholds ? householdSeries(code, area, censuses, months) : undefined };
}

function everyMonth<T>(
  months: number[],
  find: (month: number) => T | undefined,
  subject: { area: string; sex?: Sex },
  area: MonthlyArea,
): T[] {
  const missing = months.filter((month) => find(month) === undefined);
  if (missing.length === 0) return months.map(find) as T[];
  const [first, last] = [months[0], months[months.length - 1]].map(monthLabel);
  throw refusal(
    "revise.missingMonths",
    { ...subject, months: missing.map(monthLabel), first, last },
    { file: area.place.file },
  );
}

function householdSeries(code: string, area: MonthlyArea, censuses: CensusPair, months: number[]): Series {
  const [first, second] = censuses.map(({ table, codes }) =>
    sum((codes.get(code) ?? []).map((each) => censusHouseholds(table, each))),
  );
  const changes = everyMonth(months, (month) => householdChange(area, month), { area: code }, area);
  const natural = changes.map((each) => each.natural);
  const social = changes.map((each) => each.social);
  if (first > 0 && social.every((change) => change > first / 2)) {
    throw refusal("revise.householdsNotChange", { area: code }, area.place);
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
    throw refusal("revise.householdParts", all.place);
  }
  const moved = social?.count ?? all.count - (natural?.count ?? 0);
  return { natural: all.count - moved, social: moved };
}

function censusHouseholds({ areas, file, month }: CountedTable, code: string): number {
  const cell = areas.get(code)?.households;
  if (cell) return cell.count;
  throw refusal("revise.noCensusHouseholds", { date: firstDay(month), area: code }, { file });
}
