/** A year's municipal table on one basis, and the goals that it sets for the zones. */
import { refusal } from "../../errors.js";
import { labelOf, type NamedArea } from "../../municipal/areas.js";
import type { Mortality } from "../../municipal/survival.js";
import { isoDate, type MunicipalTable } from "../../municipal/table.js";
import { fiveYearEdges } from "../../population/ages.js";
import { ratio } from "../../population/arithmetic.js";
import { shared } from "../../population/shared.js";
import type { TableChoice } from "./table-choice.js";

export interface GoalInputs {
  readonly choice: TableChoice;
  readonly zones: readonly NamedArea[];
  readonly baseYear: number;
  /** The part of each zone that the mesh holds. */
  readonly parts: Float64Array;
  /** The completed censuses, added up by zone. */
  readonly baseSums: Float64Array;
  readonly earlierSums?: Float64Array;
  /** For the years that no table covers. The default is `improving`. */
  readonly mortality?: Mortality;
}

/** What set a year's totals. */
export interface Holder {
  /**
   * `count` and `projection`: a table of that year. `moved`: a projection, moved to continue from a newer count.
   * `register`: a count's growth since the last census. `steady`: our own projection from the table of `date`.
   */
  readonly kind: "count" | "projection" | "moved" | "register" | "steady";
  /** Empty for `steady`. */
  readonly file: string;
  readonly date: string;
}

export function holder(kind: Holder["kind"], { file, date }: MunicipalTable): Holder {
  return { kind, file: kind === "steady" ? "" : file, date: isoDate(date) };
}

/** A census's level is the goal, a register gives only growth, and the mesh's own sums serve where there is neither. */
export type Basis = "census" | "register" | "mesh";

export interface Totals {
  readonly basis: Basis;
  readonly table: MunicipalTable;
  /** In the order that they were applied, so that the last has the final word. */
  readonly heldBy: readonly Holder[];
  /** The areas that a coarse table or a register has changed in this year. */
  readonly changed?: readonly string[];
}

export function tableOfSums({ zones }: GoalInputs, year: number, sums: Float64Array): MunicipalTable {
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

export function noTotals(zones: readonly NamedArea[], { date, file }: MunicipalTable): Error {
  return refusal("totals.lacking", { date: isoDate(date), areas: zones.map(labelOf) }, { file });
}

export function rowsOf(table: MunicipalTable, zones: readonly NamedArea[]): Float64Array {
  const lacking = zones.filter(({ code }) => !table.areas.has(code));
  if (lacking.length > 0) throw noTotals(lacking, table);
  const width = 2 * table.ages.length;
  const rows = shared(Float64Array, zones.length * width);
  for (const [zone, { code }] of zones.entries()) rows.set(table.areas.get(code) ?? [], zone * width);
  return rows;
}

/** A row for each zone: the people that the mesh is to hold of it. */
export function goalsOf(
  { choice, zones, baseYear, parts, baseSums }: GoalInputs,
  { basis, table }: Totals,
): Float64Array {
  const goals = rowsOf(table, zones);
  const width = goals.length / zones.length;
  if (basis === "census") {
    for (let slot = 0; slot < goals.length; slot++) goals[slot] *= parts[(slot / width) | 0];
  } else if (basis === "register") {
    const base = rowsOf(choice.register.get(baseYear) as MunicipalTable, zones);
    // From nobody there is no growth rate, so the newcomers are added.
    for (const [slot, people] of baseSums.entries())
      goals[slot] = ratio(people * goals[slot], base[slot], people + goals[slot]);
  }
  return goals;
}

/** Whole areas' people as a census would count them. Areas for which that is not known are left out. */
export function asCensus(inputs: GoalInputs, totals: Totals): MunicipalTable {
  if (totals.basis === "census") return totals.table;
  const width = 2 * totals.table.ages.length;
  const wholes = goalsOf(inputs, totals).map((people, slot) => ratio(people, inputs.parts[(slot / width) | 0], NaN));
  return tableOfSums(inputs, totals.table.date.year, wholes);
}
