/** The one reader of municipal tables that every command uses. */
import { InputError, listSome, type Warn } from "../../errors.js";
import { citiesLackingWards, cityOf } from "../../municipal/codes.js";
import { isoDate, type MunicipalTable, regroup } from "../../municipal/table.js";
import { findTable, requireTables } from "../columns.js";
import { splitYear } from "../files.js";
import { type Sheet, sheetsOf, TABLE_EXTENSIONS } from "../sheets.js";
import { findSources, readSource } from "../source.js";
import { FIELD_LABELS } from "./fields.js";
import { joinTables } from "./join.js";
import { ageColumns, topRows } from "./layout.js";
import { readMergers } from "./mergers.js";
import { PLAIN_LABELS } from "./plain.js";
import { readMunicipalSheet, type SheetTable } from "./sheet.js";

interface MunicipalReadOptions {
  /** The path of a `from,to` table of codes. */
  readonly mergers?: string;
  /** At `ward`, a table holds wards where it has them, and the city where not. */
  readonly level: "city" | "ward";
  /** Read foreign residents in place of the population. A table that does not say whom it counts is taken as theirs. */
  readonly foreign?: boolean;
}

/** `inputs` are `[YEAR=]PATH`. One table for each date and scope, by date, with everyone before Japanese nationals. */
export async function readMunicipalTables(
  inputs: readonly string[],
  options: MunicipalReadOptions,
  warn: Warn,
): Promise<MunicipalTable[]> {
  const mergers = await readMergers(options.mergers);
  const requests = inputs.map(splitYear);
  const pinned = new Set(requests.map(({ year }) => year));
  const groups = new Map<string, MunicipalTable[]>();
  for (const { year, path } of requests) {
    for (const table of ofScope(await readPath(path, year, warn), options.foreign)) {
      if (year === undefined && pinned.has(table.date.year)) continue;
      const key = `${isoDate(table.date)} ${table.scope}`;
      groups.set(key, [...(groups.get(key) ?? []), table]);
    }
  }
  return [...groups]
    .sort(([a], [b]) => (a < b ? -1 : 1))
    .map(([, parts]) => onLevel(joinTables(parts, mergers, warn), options.level, warn));
}

async function readPath(path: string, year: number | undefined, warn: Warn): Promise<SheetTable[]> {
  const tables: SheetTable[] = [];
  const others: Sheet[] = [];
  for (const source of await findSources(path, TABLE_EXTENSIONS)) {
    const bytes = readSource(source);
    for (const sheet of withoutSummaries(await sheetsOf(source, bytes))) {
      const read = readMunicipalSheet(sheet, year, warn, bytes);
      if (read) tables.push(...read.tables);
      else others.push(sheet);
    }
  }
  // With no layout found, this names the columns that a plain table lacks.
  if (tables.length === 0) requireTables(others, PLAIN_LABELS, ["code", "sex", "age", "population"]);
  const passedOver = others.map(({ file }) => file);
  if (others.length > 0) warn(`These are not municipal tables, and were passed over: ${listSome(passedOver, 5)}.`);
  const chosen = tables.filter(({ date }) => year === undefined || date.year === year);
  if (chosen.length > 0) return chosen;
  throw new InputError(
    `There is no table of ${year} here, only of ${listSome(new Set(tables.map(({ date }) => date.year)))}.`,
    "Correct the year in front of the path, or leave it out.",
    { file: path },
  );
}

/** Beside its sheets by age, a workbook may have sheets of totals. Those repeat the same people. */
function withoutSummaries(sheets: readonly Sheet[]): readonly Sheet[] {
  if (sheets.length === 1) return sheets;
  const isSummary = (sheet: Sheet): boolean => {
    const table = findTable(sheet, FIELD_LABELS, ["code"]);
    if (!table || table.columns.age >= 0) return false;
    return topRows(sheet).every(({ line, cells }) =>
      line <= table.header.line ? ageColumns(cells).length === 0 : !cells.some((cell) => cell.includes("歳")),
    );
  };
  const rest = sheets.filter((sheet) => !isSummary(sheet));
  return rest.length > 0 ? rest : sheets;
}

function ofScope(tables: readonly SheetTable[], foreign = false): MunicipalTable[] {
  const stated = tables.filter(({ scope }) => (scope === "foreign") === foreign);
  const wanted = foreign && tables.every(({ scope }) => scope === "all") ? tables : stated;
  if (wanted.length === 0) {
    throw new InputError(
      foreign ? "This table has no counts of foreign residents." : "This table counts only foreign residents.",
      foreign ? "Give one that has." : "Give a table of everyone, or of Japanese nationals.",
      { file: tables[0].file },
    );
  }
  return wanted.map(({ hasSexes, scope, ...table }) => {
    if (hasSexes) return { ...table, scope: scope === "japanese" ? scope : "all" };
    throw new InputError("This is a table without sexes, and sexes are needed.", "Give one with men and women apart.", {
      file: table.file,
    });
  });
}

function onLevel(table: MunicipalTable, level: "city" | "ward", warn: Warn): MunicipalTable {
  const partial = level === "city" ? citiesLackingWards(table.areas.keys()) : [];
  if (partial.length > 0) {
    warn(`${table.file} has only some wards of ${listSome(partial)}, and their sum stands for the city. See --level.`);
  }
  const { areas } = level === "city" ? regroup(table, cityOf) : table;
  return { ...table, areas: new Map([...areas].sort(([a], [b]) => (a < b ? -1 : 1))) };
}
