/** Municipal projections as tables. */
import type { MunicipalBackTest } from "../municipal/back-test.js";
import { errorsOf } from "../municipal/score.js";
import { isoDate, type MunicipalTable, sharedAges, withAges } from "../municipal/table.js";
import { rounded } from "../numbers.js";
import { ageLabel, bandsAt, SEX_NAMES } from "../population/ages.js";
import { sum } from "../population/arithmetic.js";
import { TREND } from "../result/result.js";
import type { ScenarioNote } from "../scenarios/scenario.js";
import type { ScenarioTables } from "../scenarios/tables.js";
import type { Table, Value } from "./table.js";

const LEADING = ["code", "name", "year", "date", "scope", "kind"];

const wholePeople = (first: number, count: number): (string | undefined)[] =>
  Array.from({ length: first + count }, (_, column) => (column < first ? undefined : "#,##0"));

/** The people, each area's totals, and what the scenarios come to. `wide` gives a column for each age. */
export function projectionTables(
  trend: readonly MunicipalTable[],
  scenarios: readonly ScenarioTables[],
  wide: boolean,
): Table[] {
  const people =
    wide && trend.every(({ ages }) => String(ages) === String(trend[0].ages)) ? wideTable : populationTable;
  if (scenarios.length === 0) return [people(trend), totalsTable(trend)];
  const all = [{ name: TREND, tables: trend }, ...scenarios];
  const past = trend.slice(0, -scenarios[0].tables.length);
  const totals = all.map(
    ({ name, tables }) => [name, totalsTable(name === TREND ? tables : [...past, ...tables])] as const,
  );
  return [
    byScenario(
      all.map(({ name, tables }) => [name, people(tables)]),
      LEADING.indexOf("date"),
    ),
    byScenario(totals, 2),
    notesTable(scenarios.flatMap(({ notes }) => notes)),
  ];
}

/** The tables one under another, with a scenario column at `column`. */
function byScenario(tables: readonly (readonly [string, Table])[], column: number): Table {
  const [[, first]] = tables;
  return {
    ...first,
    columns: first.columns.toSpliced(column, 0, "scenario"),
    formats: first.formats?.toSpliced(column, 0, undefined),
    rows: tables.flatMap(([name, { rows }]) => rows.map((row) => row.toSpliced(column, 0, name))),
  };
}

function notesTable(notes: readonly ScenarioNote[]): Table {
  const columns = ["population", "trend_population", "net_movers", "trend_net_movers"];
  const rows = notes.map(({ scenario, code, name, fertilityToday, from, to, ...note }) => [
    ...[scenario, code, name, rounded(fertilityToday, 2), from, to],
    ...[note.population, note.trendPopulation, note.netMovers, note.trendNetMovers].map((people) => rounded(people)),
  ]);
  const leading = ["scenario", "code", "name", "fertility_today", "from", "to"];
  return {
    name: "scenarios",
    columns: [...leading, ...columns],
    rows,
    formats: wholePeople(leading.length, columns.length),
  };
}

/** Each area's tables in turn, with the cells of `LEADING`. */
function* byArea(tables: readonly MunicipalTable[]): Generator<[Value[], Float64Array, number]> {
  for (const code of [...new Set(tables.flatMap(({ areas }) => [...areas.keys()]))].sort()) {
    for (const [index, { areas, names, date, scope, projected }] of tables.entries()) {
      const people = areas.get(code);
      const kind = projected ? "projected" : "observed";
      if (people) yield [[code, names.get(code) ?? "", date.year, isoDate(date), scope, kind], people, index];
    }
  }
}

/** The plain municipal table, which every command reads. */
function populationTable(tables: readonly MunicipalTable[]): Table {
  const labels = tables.map(({ ages }) =>
    SEX_NAMES.flatMap((sex) => bandsAt(ages).map((band) => [sex, ageLabel(band)])),
  );
  const rows: Value[][] = [];
  for (const [leading, people, index] of byArea(tables)) {
    for (const [slot, label] of labels[index].entries()) rows.push(leading.concat(label, rounded(people[slot])));
  }
  return { name: "population", columns: [...LEADING, "sex", "age", "population"], rows };
}

/** The same with a column for each age, which suits a spreadsheet. */
function wideTable(tables: readonly MunicipalTable[]): Table {
  const { ages } = tables[0];
  const rows = [...byArea(tables)].flatMap(([leading, people]) =>
    SEX_NAMES.map((sex, index) => {
      const counts = people.subarray(index * ages.length, (index + 1) * ages.length);
      return [...leading, sex, ...Array.from(counts, (count) => rounded(count))];
    }),
  );
  return {
    name: "population",
    columns: [...LEADING, "sex", ...bandsAt(ages).map(ageLabel)],
    rows,
    formats: wholePeople(LEADING.length + 1, ages.length),
    frozenColumns: 2,
  };
}

/** One row for each area and one column for each date. */
function totalsTable(tables: readonly MunicipalTable[]): Table {
  const { areas, names } = tables[tables.length - 1];
  const rows = [...areas.keys()].map((code) => [
    code,
    names.get(code) ?? "",
    ...tables.map((table) => (table.areas.has(code) ? rounded(sum(table.areas.get(code) ?? [])) : null)),
  ]);
  return {
    name: "totals",
    columns: ["code", "name", ...tables.map(({ date }) => isoDate(date))],
    rows,
    formats: wholePeople(2, tables.length),
    frozenColumns: 2,
  };
}

export function validationTable({ base, guess, actual, codes }: MunicipalBackTest): Table {
  const ages = sharedAges([base, guess, actual]);
  const tables = [actual, guess, base].map((table) => withAges(table, ages));
  const rows = codes.map((code) => {
    const totals = tables.map(({ areas }) => sum(areas.get(code) ?? []));
    const errors = tables.slice(1).map((table) => errorsOf(table, tables[0], [code]));
    const percents = errors.flatMap(({ bias, sexAndAge }) => [bias, sexAndAge]);
    return [
      code,
      actual.names.get(code) ?? "",
      ...totals.map((total) => rounded(total)),
      ...percents.map((each) => (totals[0] > 0 ? rounded(each) : null)),
    ];
  });
  const errors = ["error_percent", "sex_age_wape", "unchanged_error_percent", "unchanged_sex_age_wape"];
  return { name: "validation", columns: ["code", "name", "actual", "projected", "unchanged", ...errors], rows };
}
