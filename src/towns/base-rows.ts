/** The towns' people as a study of towns alone starts from them. */
import type { Warn } from "../errors.js";
import { hasFullAges, type MunicipalTable } from "../municipal/table.js";
import { ratio, sum } from "../population/arithmetic.js";
import { inClasses, onLaterGround } from "./classes.js";
import type { UsedYears } from "./history.js";
import { addScaled, dateOf, sumRows } from "./table.js";
import { byGrowth, profileFinder, sameCensus, tableOfTowns } from "./totals.js";

const FITTING_ROUNDS = 30;

/** For each year a row for each outline, and the municipal tables that go with them. */
export function inStudyClasses(
  used: UsedYears,
  given: readonly MunicipalTable[],
  warn: Warn,
): { rows: Float64Array[][]; tables: MunicipalTable[] } {
  const [histories, [first]] = [[...used.keys()], [...used.values()]];
  const profileOf = profileFinder(given, [...used.values()].flat());
  const byHistory = [...used].map(([history, years]) => {
    const dated = years.map((year) => ({ year, rows: inClasses(year, profileOf(history.code, year.year)) }));
    return dated.length > 1 ? [onLaterGround(history, dated[0], dated[1]), dated[1].rows] : [dated[0].rows];
  });
  const own = first.map((year, at) =>
    tableOfTowns(
      histories,
      year,
      byHistory.map((rows) => sumRows(rows[at], rows[at][0].length)),
    ),
  );
  const base = own[own.length - 1];
  const census = sameCensus(given, base);
  if (census)
    for (const [index, { code }] of histories.entries())
      fitAges(byHistory[index][own.length - 1], census.areas.get(code) as Float64Array);
  const others = census ? given : byGrowth(given, base, dateOf(first[first.length - 1]), warn);
  const isOwnYear = ({ date }: MunicipalTable): boolean => own.length > 1 && date.year === own[0].date.year;
  const hasYear = ({ date }: MunicipalTable): boolean =>
    others.some((other) => other.date.year === date.year && hasFullAges(other));
  const tables = census
    ? [...own.filter((table) => !hasYear(table)), ...others]
    : [...own, ...others.filter((table) => !isOwnYear(table))];
  return { rows: first.map((_, at) => byHistory.flatMap((rows) => rows[at])), tables };
}

/** Scales the towns to the municipality's ages, while each keeps its men and its women. */
function fitAges(rows: readonly Float64Array[], wanted: Float64Array): void {
  const classes = wanted.length / 2;
  const halves = rows.flatMap((row) => [row.subarray(0, classes), row.subarray(classes)]);
  const totals = halves.map((half) => sum(half));
  for (let round = 0; round < FITTING_ROUNDS; round++) {
    const sums = sumRows(rows, wanted.length);
    for (const row of rows)
      for (let slot = 0; slot < row.length; slot++) row[slot] *= ratio(wanted[slot], sums[slot], 1);
    for (const [index, half] of halves.entries()) addScaled(half, half, ratio(totals[index], sum(half), 1) - 1);
  }
}
