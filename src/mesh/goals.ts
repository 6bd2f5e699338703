/** What each zone is raked to in each year. */
import { listSome, type Warn } from "../errors.js";
import { projectSteady } from "../municipal/steady.js";
import { isoDate, type MunicipalTable } from "../municipal/table.js";
import { fiveYearEdges } from "../population/ages.js";
import { ratio } from "../population/arithmetic.js";
import { shared } from "../population/shared.js";
import { noTotals } from "./profiles.js";
import type { Zone } from "./result.js";
import { alongCohorts } from "./stand-in.js";
import type { Series, TableChoice } from "./table-choice.js";

/** `table`: a municipal table's own. `growth`: a register's growth from the base year. `projected`: our projection. */
export type GoalSource = "table" | "growth" | "projected" | "none";

export interface YearGoals {
  readonly year: number;
  readonly source: GoalSource;
  /** A row for each zone, of NaN for one that is not raked. */
  readonly goals: Float64Array;
}

export interface GoalInputs {
  readonly choice: TableChoice;
  readonly zones: readonly Zone[];
  readonly baseYear: number;
  /** The part of each zone that the mesh holds. */
  readonly parts: Float64Array;
  /** The completed censuses, added up by zone. */
  readonly baseSums: Float64Array;
  readonly earlierSums?: Float64Array;
}

/** Tables on one basis, which grow by projection. The mesh's own sums serve where there are no others. */
interface Basis {
  readonly kind: "census" | "register" | "mesh";
  readonly tables: Map<number, MunicipalTable>;
}

export function goalsByYear(inputs: GoalInputs, years: readonly number[], warn: Warn): YearGoals[] {
  const { choice, baseYear } = inputs;
  const census: Basis = { kind: "census", tables: new Map(choice.census) };
  const register: Basis = { kind: "register", tables: new Map(choice.register) };
  const given = (year: number): Basis | undefined =>
    choice.census.has(year) ? census : choice.register.has(year) ? register : undefined;
  let basis = startingBasis(inputs, census, register);
  const all = years.map((year, index): YearGoals => {
    const stated = given(year);
    basis = stated ?? basis;
    if (!basis.tables.has(year)) {
      const nextGiven = years.findIndex((later) => later > year && given(later));
      projectBasis(inputs, basis, year, (nextGiven < 0 ? years.length : nextGiven) - index, warn);
    }
    const goals = goalsOf(inputs, basis, year);
    const source = stated ? (stated === census ? "table" : "growth") : "projected";
    return { year, source: goals.every(Number.isNaN) ? "none" : source, goals };
  });
  const yearsFrom = (source: GoalSource): number[] =>
    all.filter((each) => each.source === source).map(({ year }) => year);
  if (yearsFrom("growth").length > 0) {
    const anchor = choice.register.get(baseYear) as MunicipalTable;
    warn(
      `The municipal totals for ${listSome(yearsFrom("growth"))} count other people or another day than the census, ` +
        `so the mesh is raked to their growth since ${isoDate(anchor.date)}.`,
    );
  }
  if (yearsFrom("projected").length > 0 && !choice.laterHidden) {
    warn(
      `No municipal table gives ${listSome(yearsFrom("projected"))}, so the municipalities are projected first, with steady change ratios.`,
    );
  }
  return all;
}

/** Adds `steps` tables from `year` on. Where a given table follows them, they are bent to lead up to it. */
function projectBasis(inputs: GoalInputs, basis: Basis, year: number, steps: number, warn: Warn): void {
  const later = onPrefecturesOf(inputs.zones, basis.tables.get(year - 5) as MunicipalTable);
  const earlier =
    basis.tables.get(year - 10) ?? earlierFromMesh(inputs, basis, year - 10, warn) ?? standardEarlier(later, warn);
  const projected = projectSteady(earlier, later, steps + 1, warn);
  const end = basis.tables.get(year + 5 * steps);
  for (const [step, table] of projected.slice(0, steps).entries()) {
    const bend = (code: string, people: Float64Array): Float64Array => {
      const [given, reached] = [end?.areas.get(code), projected[steps].areas.get(code)];
      if (!given || !reached) return people;
      return people.map((count, index) => count * ratio(given[index], reached[index], 1) ** ((step + 1) / (steps + 1)));
    };
    basis.tables.set(year + 5 * step, {
      ...table,
      areas: new Map([...table.areas].map(([code, people]) => [code, bend(code, people)])),
    });
  }
}

function standardEarlier(later: MunicipalTable, warn: Warn): MunicipalTable {
  const year = later.date.year - 5;
  warn(
    `Nothing gives the municipalities of ${year}, so they are projected with standard survival and no migration. A table of ${year} would do better.`,
  );
  return { ...later, areas: new Map([...later.areas].map(([code, people]) => [code, alongCohorts(people, -1)])) };
}

/** Prefers a basis with two tables to project from. */
function startingBasis(inputs: GoalInputs, census: Basis, register: Basis): Basis {
  const { baseYear, baseSums } = inputs;
  const withBase = [census, register].filter(({ tables }) => tables.has(baseYear));
  const mesh: Basis = { kind: "mesh", tables: new Map([[baseYear, tableOfSums(inputs, baseYear, baseSums)]]) };
  return withBase.find(({ tables }) => tables.has(baseYear - 5)) ?? withBase[0] ?? mesh;
}

/** A zone borrows ratios only from its own prefecture, and warnings about others would only distract. */
function onPrefecturesOf(zones: readonly Zone[], table: MunicipalTable): MunicipalTable {
  const prefectures = new Set(zones.map(({ code }) => code.slice(0, 2)));
  return { ...table, areas: new Map([...table.areas].filter(([code]) => prefectures.has(code.slice(0, 2)))) };
}

function tableOfSums({ zones }: GoalInputs, year: number, sums: Float64Array): MunicipalTable {
  const width = sums.length / zones.length;
  const rows = zones.map(({ code }, zone) => [code, sums.subarray(zone * width, (zone + 1) * width)] as const);
  return {
    file: "",
    date: { year, month: 10, day: 1 },
    scope: "all",
    ages: fiveYearEdges(width / 2),
    areas: new Map(rows.filter(([, row]) => !row.includes(NaN))),
    names: new Map(zones.map(({ code, name }) => [code, name])),
  };
}

/** Stands in for a missing table of a census year. */
function earlierFromMesh(
  inputs: GoalInputs,
  { kind, tables }: Basis,
  year: number,
  warn: Warn,
): MunicipalTable | undefined {
  const { zones, baseYear, baseSums, earlierSums, parts } = inputs;
  const width = baseSums.length / zones.length;
  let sums: Float64Array;
  if (year === baseYear) sums = baseSums.map((people, slot) => people / parts[Math.floor(slot / width)]);
  else if (year === baseYear - 5 && earlierSums) {
    const base = kind === "mesh" ? baseSums : rowsOf(tables, zones, baseYear);
    sums = earlierSums.map((people, slot) => people * ratio(base[slot], baseSums[slot], 1));
  } else return undefined;
  warn(
    `No municipal table gives ${year}, so the municipalities' change ratios start from the mesh of ${year}, added up.`,
  );
  return tableOfSums(inputs, year, sums);
}

function rowsOf(tables: Series, zones: readonly Zone[], year: number): Float64Array {
  const table = tables.get(year) as MunicipalTable;
  const lacking = zones.filter(({ code }) => !table.areas.has(code));
  if (lacking.length > 0) throw noTotals(lacking, table);
  const width = 2 * table.ages.length;
  const rows = shared(Float64Array, zones.length * width);
  for (const [zone, { code }] of zones.entries()) rows.set(table.areas.get(code) ?? [], zone * width);
  return rows;
}

function goalsOf(
  { zones, baseYear, parts, baseSums }: GoalInputs,
  { kind, tables }: Basis,
  year: number,
): Float64Array {
  const goals = rowsOf(tables, zones, year);
  const width = goals.length / zones.length;
  if (kind === "census") {
    for (let slot = 0; slot < goals.length; slot++) goals[slot] *= parts[(slot / width) | 0];
  } else if (kind === "register") {
    const base = rowsOf(tables, zones, baseYear);
    // From nobody there is no growth rate, so the newcomers are added.
    for (const [slot, people] of baseSums.entries())
      goals[slot] = ratio(people * goals[slot], base[slot], people + goals[slot]);
  }
  return goals;
}
