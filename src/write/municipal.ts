/** Municipal projections as tables. */
import type { MunicipalBackTest } from "../municipal/back-test.js";
import { errorsOf } from "../municipal/score.js";
import { isoDate, type MunicipalTable, sharedAges, withAges } from "../municipal/table.js";
import { ageLabel, bandsAt, SEX_NAMES } from "../population/ages.js";
import { sum } from "../population/arithmetic.js";
import { rounded, type Table, type Value } from "./table.js";

const LEADING = ["code", "name", "year", "date", "scope", "kind"];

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
export function populationTable(tables: readonly MunicipalTable[]): Table {
  const labels = tables.map(({ ages }) =>
    SEX_NAMES.flatMap((sex) => bandsAt(ages).map((band) => [sex, ageLabel(band)])),
  );
  const rows: Value[][] = [];
  for (const [leading, people, index] of byArea(tables)) {
    for (const [slot, label] of labels[index].entries()) rows.push(leading.concat(label, rounded(people[slot])));
  }
  return { name: "population", columns: [...LEADING, "sex", "age", "population"], rows };
}

/** The same with a column for each age, which suits a spreadsheet. Tables of different ages stay long. */
export function wideTable(tables: readonly MunicipalTable[]): Table {
  const { ages } = tables[0];
  if (tables.some((table) => String(table.ages) !== String(ages))) return populationTable(tables);
  const rows = [...byArea(tables)].flatMap(([leading, people]) =>
    SEX_NAMES.map((sex, index) => {
      const counts = people.subarray(index * ages.length, (index + 1) * ages.length);
      return [...leading, sex, ...Array.from(counts, (count) => rounded(count))];
    }),
  );
  return { name: "population", columns: [...LEADING, "sex", ...bandsAt(ages).map(ageLabel)], rows };
}

/** One row for each area and one column for each date. */
export function totalsTable(tables: readonly MunicipalTable[]): Table {
  const { areas, names } = tables[tables.length - 1];
  const rows = [...areas.keys()].map((code) => [
    code,
    names.get(code) ?? "",
    ...tables.map((table) => (table.areas.has(code) ? rounded(sum(table.areas.get(code) ?? [])) : null)),
  ]);
  return { name: "totals", columns: ["code", "name", ...tables.map(({ date }) => isoDate(date))], rows };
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
