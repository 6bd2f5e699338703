/** Input tables with their keys written and their counts left to fill in. */
import { groupLabel, singleAgeLabel } from "../../estimates/counts.js";
import { firstDay, monthLabel, monthNumber, monthsBetween } from "../../estimates/months.js";
import { GROUPS } from "../../estimates/types.js";
import { PREFECTURE_CODES } from "../../municipal/prefectures.js";
import { SEX_NAMES } from "../../population/ages.js";
import type { Table, Value } from "../table.js";

/** Excel would turn `5-9` into a date when it opens a CSV file. */
const GROUP_LABELS = Array.from({ length: GROUPS }, (_, group) => groupLabel(group, GROUPS).replace("-", " to "));
const SINGLE_AGES = Array.from({ length: 101 }, (_, age) => singleAgeLabel(age, 101));

/** Every choice of one value from each list. */
function combinations(...lists: (readonly Value[])[]): Value[][] {
  return lists.reduce<Value[][]>((rows, list) => rows.flatMap((row) => list.map((value) => [...row, value])), [[]]);
}

function template(name: string, header: string, keys: readonly Value[][]): Table {
  const columns = header.split(",");
  return { name, columns, rows: keys.map((row) => columns.map((_, index) => row[index] ?? null)) };
}

/** For the estimates of `years`, the first of which follows a census unless it starts from `--base`. */
export function estimateTemplates(censusYear: number, years: readonly number[]): Table[] {
  const byAge = (codes: readonly string[], ages: readonly string[], of = years): Value[][] =>
    combinations(of, codes, SEX_NAMES, [...ages, "unknown"]);
  const cohorts = ["newborn", ...SINGLE_AGES];
  const later = years.slice(0, -1).filter((year) => (year - censusYear) % 5 === 0);
  return [
    template("census", "year,code,sex,age,census_japanese,census_foreign,census_unknown", [
      ...byAge(PREFECTURE_CODES, GROUP_LABELS, [censusYear - 5]),
      ...byAge(PREFECTURE_CODES, SINGLE_AGES, [censusYear, ...later]),
    ]),
    template(
      "prefectures",
      "year,code,sex,japanese_births,foreign_births,moves_in,moves_out,registered_foreign_change",
      combinations(years, PREFECTURE_CODES, SEX_NAMES),
    ),
    template("deaths", "year,code,sex,age,japanese_deaths,foreign_deaths", [
      ...byAge(["00"], cohorts),
      ...byAge([...PREFECTURE_CODES, "unknown"], GROUP_LABELS),
    ]),
    template("japanese-migration", "year,code,sex,age,japanese_entries,japanese_exits", [
      ...byAge(["00"], SINGLE_AGES),
      ...byAge([...PREFECTURE_CODES, "abroad"], GROUP_LABELS),
    ]),
    template("foreign-migration", "year,code,sex,age,foreign_entries,foreign_exits", byAge(["00"], SINGLE_AGES)),
    template("nationality", "year,code,sex,age,nationality_gained,nationality_lost", [
      ...byAge(["00"], cohorts),
      ...combinations(years, PREFECTURE_CODES, SEX_NAMES, ["total"]),
    ]),
    template("own-moves", "year,code,sex,age,own_moves_in,own_moves_out", []),
    template("own-ages", "year,code,sex,age,own_population", []),
  ];
}

/** For one area, whose code is left empty too. */
export function reviseTemplates(censusYear: number): Table[] {
  const start = monthNumber({ year: censusYear, month: 10 });
  const months = monthsBetween(start, start + 60);
  const dates = months.filter((month) => month > start && (month - start) % 6 === 0).map(firstDay);
  return [
    template(
      "monthly",
      "code,sex,month,natural,social,household_change",
      combinations([null], SEX_NAMES, months.map(monthLabel)),
    ),
    template(
      "census",
      "code,year,sex,age,population,households",
      combinations([null], [censusYear, censusYear + 5], SEX_NAMES, ["total", "unknown"]),
    ),
    template(
      "age-tables",
      "code,date,sex,age,population",
      combinations([null], dates, SEX_NAMES, [...GROUP_LABELS, "unknown"]),
    ),
  ];
}
