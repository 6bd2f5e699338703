/** Synthetic input for `estimate`: two censuses and two years of changes, for 47 prefectures. */
import { addUp, groupLabel, singleAgeLabel, toGroups } from "../../../src/estimates/counts.js";
import { type Counts, GROUPS } from "../../../src/estimates/types.js";
import { PREFECTURE_CODES } from "../../../src/municipal/prefectures.js";
import { sum } from "../../../src/population/arithmetic.js";
import { about, ageShare, bell, between, mortality, type Rows, SEX_LETTERS, save } from "../synthetic.js";

const AGES = Array.from({ length: 101 }, (_, age) => age);
const SINGLE = AGES.map((age) => singleAgeLabel(age, AGES.length));
const GROUPED = Array.from({ length: GROUPS }, (_, group) => groupLabel(group, GROUPS));
/** The prefectures that have tables of their own: 13 and 23. */
const OWN = [12, 22];

const HEADERS = {
  census: "year,code,sex,age,census_japanese,census_foreign,census_unknown",
  prefectures: "year,code,sex,japanese_births,foreign_births,moves_in,moves_out,registered_foreign_change",
  deaths: "year,code,sex,age,japanese_deaths,foreign_deaths",
  "japanese-migration": "year,code,sex,age,japanese_entries,japanese_exits",
  "foreign-migration": "year,code,sex,age,foreign_entries,foreign_exits",
  nationality: "year,code,sex,age,nationality_gained,nationality_lost",
  "own-moves": "year,code,sex,age,own_moves_in,own_moves_out",
  "own-ages": "year,code,sex,age,own_population",
};
type Tables = Record<keyof typeof HEADERS, Rows>;

/** The people of one sex: by nationality (Japanese, foreign), prefecture and single age. */
type People = readonly (readonly Counts[])[];

function peopleOf(sizes: Counts, year: number, sex: number): People {
  const foreign = (age: number): number => 0.01 + 0.045 * bell(age, 28, 12);
  return [() => 1, foreign].map((share: (age: number) => number) =>
    sizes.map((size) => AGES.map((age) => about(size * ageShare(age, sex, year) * share(age)))),
  );
}

function ageRows(keys: Rows[number], labels: readonly string[], columns: readonly Counts[]): Rows {
  return labels.map((label, index) => [...keys, label, ...columns.map((counts) => counts[index])]);
}

function addCensus(tables: Tables, people: People, year: number, sex: number, single: boolean): void {
  for (const [index, code] of PREFECTURE_CODES.entries()) {
    const keys = [year, code, SEX_LETTERS[sex]];
    const columns = people.map((areas) => (single ? areas[index] : toGroups(areas[index], GROUPS)));
    const [japanese, foreign] = columns.map((counts) => sum(counts));
    tables.census.push(...ageRows(keys, single ? SINGLE : GROUPED, [...columns, AGES.map(() => 0)]));
    tables.census.push([...keys, "unknown", about(japanese / 150), about(foreign / 40), about(japanese / 120)]);
  }
}

/** Two columns of events by area and single age, as the nation's rows and the areas' five-year groups. */
function eventRows(year: number, sex: number, columns: People, unplaced: "unknown" | "abroad"): Rows {
  const codes = [...PREFECTURE_CODES, unplaced];
  const unknownAge = columns.map((areas) => areas.map((ages) => about(sum(ages) / 3000)));
  const nation = columns.map((areas, column) => [...addUp(areas), sum(unknownAge[column])]);
  const labels = [...SINGLE, "unknown"];
  if (unplaced === "unknown") {
    // Most deaths in the youngest class are of those born within the year.
    labels.unshift("newborn");
    for (const counts of nation)
      counts.splice(0, 1, Math.ceil(counts[0] * 0.8), counts[0] - Math.ceil(counts[0] * 0.8));
  }
  const local = codes.flatMap((code, index) =>
    ageRows(
      [year, code, SEX_LETTERS[sex]],
      [...GROUPED, "unknown"],
      columns.map((areas, column) => [...toGroups(areas[index], GROUPS), unknownAge[column][index]]),
    ),
  );
  return [...ageRows([year, "00", SEX_LETTERS[sex]], labels, nation), ...local];
}

/** Events at `rate` in each prefecture, and after those a further `unplaced` share in none. */
function eventsOf(areas: readonly Counts[], rate: (age: number) => number, unplaced: number): Counts[] {
  const events = (ages: Counts, share: number): Counts => ages.map((count, age) => about(count * rate(age) * share));
  return [...areas.map((ages) => events(ages, 1)), events(addUp(areas), unplaced)];
}

function addChanges(tables: Tables, people: People, year: number, sex: number): void {
  const [japanese, foreign] = people;
  const nation = [year, "00", SEX_LETTERS[sex]];
  const deaths = people.map((areas) => eventsOf(areas, (age) => (age === 0 ? 0.002 : mortality(age, sex)), 0.001));
  const border = [0.005, 0.0052].map((rate) => eventsOf(japanese, (age) => rate * (0.2 + bell(age, 32, 18)), 0.3));
  const foreignBorder = [0.3, 0.24].map((rate) =>
    addUp(foreign).map((count, age) => about(count * rate * bell(age, 27, 16))),
  );
  tables.deaths.push(...eventRows(year, sex, deaths, "unknown"));
  tables["japanese-migration"].push(...eventRows(year, sex, border, "abroad"));
  tables["foreign-migration"].push(...ageRows(nation, SINGLE, foreignBorder), [
    ...nation,
    "unknown",
    about(40),
    about(30),
  ]);

  const changes = [0.004, 0.0008].map((rate) => eventsOf(foreign, () => rate, 0).slice(0, -1));
  tables.nationality.push([...nation, "newborn", 0, 0], ...ageRows(nation, SINGLE, changes.map(addUp)));
  const movesOut = japanese.map((ages) => about(sum(ages) * between(0.016, 0.02)));
  const pull = japanese.map((ages) => sum(ages) * between(0.9, 1.1));
  const movesIn = pull.map((weight) => Math.floor((sum(movesOut) * weight) / sum(pull)));
  movesIn[OWN[0]] += sum(movesOut) - sum(movesIn);
  for (const [index, code] of PREFECTURE_CODES.entries()) {
    const keys = [year, code, SEX_LETTERS[sex]];
    const births = people.map((areas) => about(areas[index][0]));
    const registered = Math.round(sum(foreign[index]) * between(-0.005, 0.06));
    tables.prefectures.push([...keys, ...births, movesIn[index], movesOut[index], registered]);
    tables.nationality.push([...keys, "total", ...changes.map((areas) => sum(areas[index]))]);
    if (!OWN.includes(index)) continue;
    const moves = [24, 25].map((peak) =>
      japanese[index].map((count, age) => about(count * (0.006 + 0.07 * bell(age, peak, 9)))),
    );
    tables["own-moves"].push(
      ...ageRows(
        keys,
        GROUPED,
        moves.map((ages) => toGroups(ages, GROUPS)),
      ),
    );
  }
}

/** The oldest age of each group, a year after the census. */
function addOwnAges(tables: Tables, [japanese, foreign]: People, sex: number): void {
  for (const index of OWN) {
    for (const age of AGES.filter((each) => each % 5 === 4 && each < 85)) {
      const survivors = (japanese[index][age - 1] + foreign[index][age - 1]) * (1.015 - mortality(age, sex));
      tables["own-ages"].push([2021, PREFECTURE_CODES[index], SEX_LETTERS[sex], age, Math.round(survivors)]);
    }
  }
}

export function writeEstimateSample(folder: string): void {
  const tables = Object.fromEntries(Object.keys(HEADERS).map((name) => [name, [] as Rows])) as Tables;
  const sizes = PREFECTURE_CODES.map((_, index) => (OWN.includes(index) ? 9e6 : 6e5 * Math.exp(between(0, 2.5))));
  for (const sex of [0, 1]) addCensus(tables, peopleOf(sizes, 2015, sex), 2015, sex, false);
  const people = [0, 1].map((sex) => peopleOf(sizes, 2020, sex));
  for (const sex of [0, 1]) {
    addCensus(tables, people[sex], 2020, sex, true);
    addOwnAges(tables, people[sex], sex);
  }
  for (const year of [2021, 2022]) for (const sex of [0, 1]) addChanges(tables, people[sex], year, sex);
  for (const [name, header] of Object.entries(HEADERS)) save(folder, name, header, tables[name as keyof Tables]);
}
