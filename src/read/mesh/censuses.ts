/** Sorts mesh tables into censuses, and checks that they fit together. */
import { grouped, InputError, listSome, type Warn } from "../../errors.js";
import { unionOfKeys } from "../../grid/grid.js";
import { sizeName } from "../../grid/mesh-code.js";
import { LIMITS } from "../../limits.js";
import type { Census } from "../../mesh/census.js";
import { knownTable } from "./catalogue.js";
import { withoutOverlaps } from "./overlaps.js";
import type { MeshTable } from "./table.js";

export interface MeshCensus extends Census {
  readonly tables: readonly MeshTable[];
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
    for (const table of tablesOfYear(input)) {
      const year = yearOf(table, input.year);
      byYear.set(year, [...(byYear.get(year) ?? []), table]);
    }
  }
  const all = [...byYear.values()].flat();
  const odd = all.find(({ perKm }) => perKm !== all[0].perKm);
  if (odd) {
    throw new InputError(
      `This table has ${sizeName(odd.perKm)} cells, but ${all[0].file} has ${sizeName(all[0].perKm)} cells.`,
      "Use one mesh size for every census.",
      { file: odd.file },
    );
  }
  return [...byYear].sort(([a], [b]) => a - b).map(([year, tables]) => censusOf(year, tables, warn));
}

export function checkFiveYearsApart(censuses: readonly MeshCensus[]): void {
  for (const [index, { year, tables }] of censuses.entries()) {
    const before = censuses[index - 1]?.year ?? year - 5;
    if (year - before === 5) continue;
    throw new InputError(
      `The censuses of ${before} and ${year} are not five years apart.`,
      "Give censuses that follow each other, such as 2015 and 2020.",
      { file: tables[0].file },
    );
  }
}

export function tablesOfYear({ year, tables }: MeshInput): readonly MeshTable[] {
  const matching = tables.filter((table) => year === undefined || (table.year ?? year) === year);
  if (matching.length > 0) return matching;
  const problem = `This table has no rows of ${year}, only of ${listSome(tables.map((table) => table.year ?? ""))}.`;
  throw new InputError(problem, "Correct the year before the path.", { file: tables[0].file });
}

export function yearOf({ file, tableId, year: ownYear }: MeshTable, given: number | undefined): number {
  const published = knownTable(tableId)?.year;
  const year = given ?? ownYear ?? published;
  if (year === undefined)
    throw new InputError("This table does not say its year.", "Give it as --mesh YEAR=PATH.", { file });
  if (published !== undefined && published !== year) {
    const problem = `Table ${tableId} is of the ${published} census, not of ${year}.`;
    throw new InputError(problem, "Correct the year before the path, or leave it out.", { file });
  }
  return year;
}

function censusOf(year: number, given: readonly MeshTable[], warn: Warn): MeshCensus {
  const datumOf = ({ tableId }: MeshTable): string | undefined => knownTable(tableId)?.datum;
  const first = given.find(datumOf);
  const datum = first && datumOf(first);
  const other = given.find((table) => (datumOf(table) ?? datum) !== datum);
  if (other) {
    const problem = `This table is on ${datumOf(other)}, but ${first?.file} of the same census is on ${datum}.`;
    throw new InputError(problem, "Download all of a census's tables on one datum.", { file: other.file });
  }
  const tables = withoutOverlaps(given, warn);
  if (tables.reduce((count, { keys }) => count + keys.length, 0) > LIMITS.cells) {
    throw new InputError(
      `The census of ${year} passes the limit of ${grouped(LIMITS.cells)} cells.`,
      "Check the files.",
    );
  }
  const edges = tables[0].edges.filter((edge) => tables.every((table) => table.edges.includes(edge)));
  if (tables.some((table) => table.edges.length > edges.length)) {
    const coarsest = tables.reduce((a, b) => (b.edges.length < a.edges.length ? b : a));
    warn(
      `The tables of ${year} differ in their ages (see ${coarsest.file}). Only the edges that all have are used: ${edges.join(", ")}.`,
    );
  }
  for (const { file, spreadPeople, excessLines, negativeLines } of tables) {
    if (negativeLines.length > 0)
      warn(
        `${file}, line ${listSome(negativeLines, 5)}: a count is smaller than the older ages that it includes. The band between them is taken as zero.`,
      );
    if (excessLines.length > 0)
      warn(`${file}, line ${listSome(excessLines, 5)}: the ages add up to more than the totals. The totals are used.`);
    if (spreadPeople > 0)
      warn(`${file}: ${grouped(spreadPeople)} people are in a total but in neither sex. They are spread over both.`);
  }
  return { year, perKm: tables[0].perKm, edges, tables, keys: unionOfKeys(tables.map(({ keys }) => keys)), datum };
}
