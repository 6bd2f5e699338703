/** The municipal tables of a projection that starts from towns alone. */
import { refusal, type Warn } from "../errors.js";
import { isOnCensusBasis } from "../mesh/totals/table-kinds.js";
import { message } from "../messages/message.js";
import { cityOf } from "../municipal/codes.js";
import {
  type CalendarDate,
  describeAges,
  hasFullAges,
  type MunicipalTable,
  nearestMonth,
  withAges,
} from "../municipal/table.js";
import { fiveYearEdges } from "../population/ages.js";
import { ratio, sum } from "../population/arithmetic.js";
import { groupBy, largest } from "./groups.js";
import type { TownHistory, TownYear } from "./history.js";
import { commonEdges, onEdges } from "./table.js";

/** Two tables of one census agree this well, although they may spread unknown ages differently. */
const SAME_COUNT = 1e-4;

const rowOf = ({ areas }: MunicipalTable, code: string): Float64Array | undefined =>
  areas.get(code) ?? areas.get(cityOf(code));

/**
 * For each municipality, the ages that split its towns' wide bands: those of the nearest municipal table.
 * Without any, the classes are the towns' own.
 */
export function profileFinder(
  given: readonly MunicipalTable[],
  years: readonly TownYear[],
): (code: string, year: number) => Float64Array {
  const full = given.filter(hasFullAges);
  const edges = commonEdges(years);
  const topOf = (ages: readonly number[]): number => ages[ages.length - 1];
  const classes =
    Math.floor(Math.min(...(full.length > 0 ? full.map(({ ages }) => topOf(ages)) : [topOf(edges)])) / 5) + 1;
  const isFine = fiveYearEdges(classes).every((edge) => edges.includes(edge)) && classes > 1;
  return (code, year) => {
    const having = full.filter((table) => rowOf(table, code));
    const nearest = largest(having, ({ date }) => -Math.abs(date.year - year));
    if (nearest) return onEdges(rowOf(nearest, code) as Float64Array, nearest.ages, fiveYearEdges(classes));
    if (isFine) return new Float64Array(2 * classes).fill(1);
    throw refusal("towns.tooCoarse", { ages: describeAges(edges), code }, { file: years[0].file });
  };
}

/** The towns added up. They stand for the census of their year, whatever day they were counted on. */
export function tableOfTowns(
  histories: readonly TownHistory[],
  { year, file }: TownYear,
  sums: readonly Float64Array[],
): MunicipalTable {
  return {
    file,
    date: { year, month: 10, day: 1 },
    scope: "all",
    ages: fiveYearEdges(sums[0].length / 2),
    areas: new Map(histories.map(({ code }, index) => [code, sums[index]])),
    names: new Map(histories.map(({ code, name }) => [code, name])),
  };
}

/** The user's table of the very census that the towns are of, if there is one. */
export function sameCensus(given: readonly MunicipalTable[], own: MunicipalTable): MunicipalTable | undefined {
  const agrees = (table: MunicipalTable): boolean =>
    [...own.areas].every(
      ([code, people]) => Math.abs(sum(table.areas.get(code) ?? []) - sum(people)) <= SAME_COUNT * sum(people),
    );
  const found = given.find(
    (table) => table.date.year === own.date.year && isOnCensusBasis(table) && hasFullAges(table) && agrees(table),
  );
  return found && withAges(found, own.ages);
}

/**
 * A register counts other people on another day than a census, and holding it to one would show the difference
 * as change. So a file that has the towns' date between its own gives only its growth from then, in five-year steps.
 */
export function byGrowth(
  given: readonly MunicipalTable[],
  own: MunicipalTable,
  date: CalendarDate,
  warn: Warn,
): MunicipalTable[] {
  const start = nearestMonth(date);
  return [...groupBy(given, ({ file, scope }) => `${scope} ${file}`).values()].flatMap((tables) => {
    const series = tables
      .filter((table) => [...own.areas.keys()].every((code) => rowOf(table, code)))
      .sort((a, b) => nearestMonth(a.date) - nearestMonth(b.date));
    const base = series.length > 0 ? between(series, start, NEAR_MONTHS.base) : undefined;
    if (!base) return tables.filter(({ date }) => date.year !== own.date.year);
    const grown: MunicipalTable[] = [];
    for (let step = -1; ; step++) {
      const then = step === 0 ? base : between(series, start + 60 * step, NEAR_MONTHS.later);
      if (then) grown.push(grownFrom(own, base, then, own.date.year + 5 * step));
      else if (step > 0) break;
    }
    if (grown.some(({ date }) => date.year > own.date.year))
      warn(message("towns.byGrowth", { file: series[0].file, year: own.date.year }));
    // A projection keeps a table of its starting year, which tells the later ones from counts.
    return grown.filter(({ date }) => date.year !== own.date.year || grown.length > 1);
  });
}

/** A date less than this many months beyond an end of a series is taken to be of that end. */
const NEAR_MONTHS = { base: 12, later: 7 };

/** The series in a month, on a straight line between its dates. */
function between(series: readonly MunicipalTable[], month: number, near: number): MunicipalTable | undefined {
  const months = series.map(({ date }) => nearestMonth(date));
  if (month <= months[0] - near || month >= months[months.length - 1] + near) return undefined;
  const next = months.findIndex((each) => each >= month);
  if (next <= 0 || months[next] === month) return series.at(next);
  const ages = series[next].ages.filter((age) => series[next - 1].ages.includes(age));
  const [first, second] = [withAges(series[next - 1], ages), withAges(series[next], ages)];
  const share = (month - months[next - 1]) / (months[next] - months[next - 1]);
  const mixed = (code: string, people: Float64Array): Float64Array =>
    people.map((count, slot) => share * count + (1 - share) * (first.areas.get(code)?.[slot] ?? count));
  return { ...second, areas: new Map([...second.areas].map(([code, people]) => [code, mixed(code, people)])) };
}

function grownFrom(own: MunicipalTable, base: MunicipalTable, then: MunicipalTable, year: number): MunicipalTable {
  const ages = own.ages.filter((age) => base.ages.includes(age) && then.ages.includes(age));
  const sexless = base.sexless || then.sexless;
  const areas = new Map(
    [...own.areas].map(([code, people]) => {
      const [from, to] = [base, then].map((table) => onEdges(rowOf(table, code) as Float64Array, table.ages, ages));
      const both = (row: Float64Array, slot: number): number =>
        sexless ? row[slot % ages.length] + row[ages.length + (slot % ages.length)] : row[slot];
      return [
        code,
        onEdges(people, own.ages, ages).map((count, slot) => count * ratio(both(to, slot), both(from, slot), 1)),
      ];
    }),
  );
  const projected = year > own.date.year && then.projected;
  return { ...own, file: then.file, date: { ...own.date, year }, ages, areas, sexless, projected };
}
