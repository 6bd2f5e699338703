/** Sorts mesh tables into censuses, and checks that they fit together. */
import { located, refusal, type Warn } from "../../errors.js";
import { unionOfKeys } from "../../grid/grid.js";
import { sizeName } from "../../grid/mesh-code.js";
import { LIMITS } from "../../limits.js";
import type { Census } from "../../mesh/census.js";
import { message } from "../../messages/message.js";
import { knownTable } from "./catalogue.js";
import { peopleAndHouseholds } from "./companions.js";
import type { MeshTable } from "./table.js";

export interface MeshCensus extends Census {
  readonly tables: readonly MeshTable[];
  /** Empty where no table has them. Rows of one cell in several tables are different households. */
  readonly households: readonly MeshTable[];
  readonly datum?: string;
}

/** One file's tables, and the year that the user gave for it. */
export interface MeshInput {
  readonly year?: number;
  readonly tables: readonly MeshTable[];
}

/** The censuses, earliest first. */
export function groupCensuses(inputs: readonly MeshInput[], warn: Warn): MeshCensus[] {
  const byYear = new Map<number, MeshTable[]>();
  for (const input of inputs) {
    for (const warning of input.tables[0]?.warnings ?? []) warn(warning);
    for (const table of tablesOfYear(input)) {
      const year = yearOf(table, input.year);
      byYear.set(year, [...(byYear.get(year) ?? []), table]);
    }
  }
  const all = [...byYear.values()].flat();
  const odd = all.find(({ perKm }) => perKm !== all[0].perKm);
  if (odd) {
    throw refusal(
      "meshTable.otherSize",
      { size: sizeName(odd.perKm), other: all[0].file, otherSize: sizeName(all[0].perKm) },
      { file: odd.file },
    );
  }
  return [...byYear].sort(([a], [b]) => a - b).map(([year, tables]) => censusOf(year, tables, warn));
}

export function checkFiveYearsApart(censuses: readonly MeshCensus[]): void {
  for (const [index, { year, tables }] of censuses.entries()) {
    const before = censuses[index - 1]?.year ?? year - 5;
    if (year - before === 5) continue;
    throw refusal("meshTable.notFiveYears", { before, year }, { file: tables[0].file });
  }
}

export function tablesOfYear({ year, tables }: MeshInput): readonly MeshTable[] {
  const matching = tables.filter((table) => year === undefined || (table.year ?? year) === year);
  if (matching.length > 0) return matching;
  throw refusal(
    "meshTable.otherYears",
    { year: year ?? 0, years: tables.map((table) => table.year ?? "") },
    { file: tables[0].file },
  );
}

export function yearOf({ file, tableId, year: ownYear }: MeshTable, given: number | undefined): number {
  const published = knownTable(tableId)?.year;
  const year = given ?? ownYear ?? published;
  if (year === undefined) throw refusal("meshTable.noYear", { file });
  if (published !== undefined && published !== year) {
    throw refusal("meshTable.wrongYear", { table: tableId ?? "", published, year }, { file });
  }
  return year;
}

function censusOf(year: number, given: readonly MeshTable[], warn: Warn): MeshCensus {
  const datumOf = ({ tableId }: MeshTable): string | undefined => knownTable(tableId)?.datum;
  const first = given.find(datumOf);
  const datum = first && datumOf(first);
  const other = given.find((table) => (datumOf(table) ?? datum) !== datum);
  if (other) {
    throw refusal(
      "meshTable.twoDatums",
      { datum: datumOf(other) ?? "", other: first?.file ?? "", otherDatum: datum ?? "" },
      { file: other.file },
    );
  }
  const { tables, households } = peopleAndHouseholds(given, warn);
  if (tables.reduce((count, { keys }) => count + keys.length, 0) > LIMITS.cells) {
    throw refusal("meshTable.censusTooLarge", { year, limit: LIMITS.cells });
  }
  const edges = tables[0].edges.filter((edge) => tables.every((table) => table.edges.includes(edge)));
  if (tables.some((table) => table.edges.length > edges.length)) {
    const coarsest = tables.reduce((a, b) => (b.edges.length < a.edges.length ? b : a));
    warn(message("meshTable.agesDiffer", { year, file: coarsest.file, edges }));
  }
  for (const { file, spreadPeople, excessLines, negativeLines } of tables) {
    if (negativeLines.length > 0) warn(message("meshTable.negativeBand", { file, lines: negativeLines }));
    if (excessLines.length > 0) warn(message("meshTable.excessAges", { file, lines: excessLines }));
    if (spreadPeople > 0) warn(located(message("meshTable.neitherSex", { people: spreadPeople }), { file }));
  }
  return {
    year,
    perKm: tables[0].perKm,
    edges,
    tables,
    households,
    keys: unionOfKeys(tables.map(({ keys }) => keys)),
    datum,
  };
}
