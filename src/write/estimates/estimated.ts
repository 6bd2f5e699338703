/** The tables that `estimate` writes. */
import { groupLabel, singleAgeLabel, toGroups } from "../../estimates/counts.js";
import type { Scope } from "../../estimates/types.js";
import { type Estimate, populations } from "../../estimates/yearly.js";
import { NATION } from "../../municipal/codes.js";
import { PREFECTURE_CODES } from "../../municipal/prefectures.js";
import { rounded } from "../../numbers.js";
import { SEX_NAMES, type Sex } from "../../population/ages.js";
import type { Table, Value } from "../table.js";
import type { TableSet } from "./table-sets.js";

export interface LabelledEstimate extends Estimate {
  readonly year: number;
  readonly scope: Scope;
  readonly sex: Sex;
}

type Fields = Record<string, Value>;

/** The columns are the first record's keys, in snake case. */
function tableOf(name: string, records: readonly Fields[]): Table {
  return {
    name,
    columns: Object.keys(records[0]).map((key) => key.replace(/[A-Z]/g, (letter) => `_${letter.toLowerCase()}`)),
    rows: records.map((record) =>
      Object.values(record).map((value) => (typeof value === "number" ? rounded(value) : value)),
    ),
  };
}

/** The columns of a plain municipal table, which lead every result. */
function lead({ year, sex, scope }: LabelledEstimate, code: string, age: string | null, population: number): Fields {
  return { code, year, sex: SEX_NAMES[sex], ...(age && { age }), population, date: `${year}-10-01`, scope };
}

function prefectureAges(estimate: LabelledEstimate): Fields[] {
  return estimate.firstValues.flatMap((rows, index) =>
    rows.map(({ agedOutSource, movesSource, ...components }, group) => {
      const population = estimate.fit.values[index][group];
      return {
        ...lead(estimate, `${PREFECTURE_CODES[index]}000`, groupLabel(group, rows.length), population),
        ...components,
        adjustment: population - components.firstValue,
        agedOutSource,
        movesSource,
      };
    }),
  );
}

function prefectureTotals(estimate: LabelledEstimate): Fields[] {
  return estimate.prefectures.map((row, index) => ({
    ...lead(estimate, `${PREFECTURE_CODES[index]}000`, null, row.population),
    ...row,
  }));
}

function nationAges(estimate: LabelledEstimate): Fields[] {
  return estimate.nation.map((row, age, rows) => ({
    ...lead(estimate, NATION, singleAgeLabel(age, rows.length), row.population),
    ...row,
  }));
}

function fitResiduals({ year, sex, scope, nation, fit }: LabelledEstimate): Fields[] {
  return toGroups(populations(nation), fit.ageResiduals.length).map((total, group, groups) => ({
    year,
    sex: SEX_NAMES[sex],
    age: groupLabel(group, groups.length),
    scope,
    nation: total,
    prefectures: total - fit.ageResiduals[group],
    residual: fit.ageResiduals[group],
    rounds: fit.rounds,
  }));
}

export function estimatedTables(estimates: readonly LabelledEstimate[]): TableSet {
  const tables = [
    tableOf("ages", estimates.flatMap(prefectureAges)),
    tableOf("totals", estimates.flatMap(prefectureTotals)),
    tableOf("nation", estimates.flatMap(nationAges)),
    tableOf("fit", estimates.flatMap(fitResiduals)),
  ];
  return { tables, notes: ["estimate.note.date", "estimate.note.fit", "estimate.note.rounding"] };
}
