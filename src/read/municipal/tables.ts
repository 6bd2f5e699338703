/** The one reader of municipal tables that every command uses. */
import { InputError, located, orRefusal, refusal, type Warn } from "../../errors.js";
import { message } from "../../messages/message.js";
import { citiesLackingWards, cityOf } from "../../municipal/codes.js";
import { type HouseholdTable, isoDate, type MunicipalTable, regroup, rowMaker } from "../../municipal/table.js";
import { requireTables } from "../columns.js";
import { splitYear } from "../files.js";
import { topRows } from "../header.js";
import { type Sheet, sheetsOf, TABLE_EXTENSIONS } from "../sheets.js";
import { findSources, readSource } from "../source.js";
import { joinHouseholds } from "./households.js";
import { joinSummaries } from "./ipss-summary.js";
import { joinTables } from "./join.js";
import type { SheetTable } from "./layout.js";
import { checkMergerCodes, readMergers } from "./mergers.js";
import { PLAIN_LABELS } from "./plain.js";
import { readMunicipalSheet, type SheetContent } from "./sheet.js";

interface MunicipalReadOptions {
  /** The path of a `from,to` table of codes. */
  readonly mergers?: string;
  /** At `ward`, a table holds wards where it has them, and the city where not. */
  readonly level: "city" | "ward";
  /** Read foreign residents in place of the population. A table that does not say whom it counts is taken as theirs. */
  readonly foreign?: boolean;
}

type Contents = Omit<SheetContent, "layout">;

/** Fewer classes than this are broad ages. */
const FEWEST_CLASSES = 10;

/**
 * `inputs` are `[YEAR=]PATH`. The tables of people come by date; then everyone before Japanese nationals,
 * counts before projections, and finer before coarser.
 */
export async function readMunicipalFiles(
  inputs: readonly string[],
  options: MunicipalReadOptions,
  warn: Warn,
): Promise<{ tables: MunicipalTable[]; households: HouseholdTable[] }> {
  const mergers = await readMergers(options.mergers, warn);
  const read: (Contents & { year?: number })[] = [];
  for (const { year, path } of inputs.map(splitYear)) read.push({ year, ...(await readPath(path, year, warn)) });
  /** A table that is given for its year outranks the others of that year. */
  const chosen = <Dated extends Pick<MunicipalTable, "date">>(
    of: (contents: Contents) => readonly Dated[],
  ): Dated[] => {
    const pinned = new Set(read.flatMap((each) => (of(each).length > 0 ? [each.year] : [])));
    return read.flatMap((each) => of(each).filter(({ date }) => each.year !== undefined || !pinned.has(date.year)));
  };
  const summaries = joinSummaries(read.flatMap((each) => each.summaries));
  const groups = new Map<string, MunicipalTable[]>();
  for (const table of [
    ...chosen(({ tables }) => ofScope(tables, options.foreign)),
    ...ofScope(summaries, options.foreign),
  ])
    groups.set(groupOf(table), [...(groups.get(groupOf(table)) ?? []), table]);
  checkMergerCodes(mergers, [...groups.values()].flat(), options.mergers);
  const today = (code: string): string => (options.level === "city" ? cityOf : String)(mergers.get(code) ?? code);
  return {
    tables: [...groups]
      .sort(([a], [b]) => (a < b ? -1 : 1))
      .map(([, parts]) => onLevel(joinTables(parts, mergers, warn), options.level, warn)),
    households: joinHouseholds(
      chosen(({ households }) => households),
      today,
      warn,
    ),
  };
}

/** For a caller that has no use for households. */
export async function readMunicipalTables(
  inputs: readonly string[],
  options: MunicipalReadOptions,
  warn: Warn,
): Promise<MunicipalTable[]> {
  const { tables, households } = await readMunicipalFiles(inputs, options, warn);
  if (tables.length === 0 && households.length > 0)
    throw refusal("municipalTable.onlyHouseholds", { file: households[0].file });
  for (const file of new Set(households.map((table) => table.file)))
    warn(located(message("municipalTable.householdsUnused"), { file }));
  return tables;
}

/** Only tables of one kind are joined: a coarse one would cost the others their ages, and a projection is no count. */
function groupOf({
  date,
  scope,
  projected,
  baseYear,
  sexless,
  ages,
}: MunicipalTable & Pick<SheetTable, "baseYear">): string {
  const coarse = ages.length < FEWEST_CLASSES ? `${FEWEST_CLASSES - ages.length} ${ages}` : "";
  return [isoDate(date), scope, projected ? 1 : 0, baseYear ?? 0, sexless ? 1 : 0, coarse].join(" ");
}

async function readPath(path: string, year: number | undefined, warn: Warn): Promise<Contents> {
  const found: SheetContent[] = [];
  const others: Sheet[] = [];
  for (const source of await findSources(path, TABLE_EXTENSIONS)) {
    const bytes = readSource(source);
    const read = await readSheetsOfFile(await sheetsOf(source, bytes, warn), year, bytes);
    for (const [sheet, content] of read) {
      if (content) found.push(content);
      else if (!isOurSums(sheet) || ![...read.values()].some(Boolean)) others.push(sheet);
    }
  }
  // With no layout found, this names the columns that a plain table lacks.
  if (found.length === 0) requireTables(others, PLAIN_LABELS, ["code", "sex", "age", "population"]);
  if (others.length > 0) warn(message("municipalTable.passedOver", { files: others.map(({ file }) => file) }));
  const isWanted = ({ date }: Pick<MunicipalTable, "date">): boolean => year === undefined || date.year === year;
  const all = found.flatMap(({ tables, summaries, households }) => [...tables, ...summaries, ...households]);
  if (year !== undefined && !all.some(isWanted))
    throw refusal(
      "municipalTable.otherYears",
      { year, years: [...new Set(all.map(({ date }) => date.year))] },
      { file: path },
    );
  return {
    tables: found.flatMap(({ tables }) => tables).filter(isWanted),
    summaries: found.flatMap(({ summaries }) => summaries).filter(isWanted),
    households: found.flatMap(({ households }) => households).filter(isWanted),
  };
}

/** Beside its sheets by age, a workbook may have sheets of sums, which repeat the same people or have no date. */
export async function readSheetsOfFile(
  sheets: readonly Sheet[],
  year: number | undefined,
  bytes?: Buffer,
): Promise<Map<Sheet, SheetContent | undefined>> {
  const read = new Map<Sheet, SheetContent | InputError | undefined>();
  for (const sheet of sheets) read.set(sheet, await orRefusal(() => readMunicipalSheet(sheet, year, bytes)));
  const tables = [...read.values()].flatMap((content) =>
    content instanceof InputError ? [] : (content?.tables ?? []),
  );
  const aged = new Set(tables.filter(({ ages }) => ages.length > 1).map(({ date }) => isoDate(date)));
  return new Map(
    Array.from(read, ([sheet, content]) => {
      if (content instanceof InputError) {
        if (aged.size > 0 && !hasAges(sheet)) return [sheet, undefined];
        throw content;
      }
      const sums = content?.tables.filter(({ ages, date }) => ages.length === 1 && aged.has(isoDate(date))) ?? [];
      return [sheet, sums.length > 0 && sums.length === content?.tables.length ? undefined : content];
    }),
  );
}

/** The sheet of sums that `municipal` writes beside its table by age. */
function isOurSums({ file }: Sheet): boolean {
  return /\(sheet (totals|総人口)\)$/.test(file);
}

function hasAges(sheet: Sheet): boolean {
  return topRows(sheet).some(({ cells }) =>
    cells.some((cell) => /歳|年齢|^age|^[mf]_\d|^\d\d?(-\d\d?|\+)$/i.test(cell)),
  );
}

function ofScope(tables: readonly SheetTable[], foreign = false): MunicipalTable[] {
  const stated = tables.filter(({ scope }) => (scope === "foreign") === foreign);
  const wanted = foreign && tables.every(({ scope }) => scope === "all") ? tables : stated;
  if (wanted.length === 0 && tables.length > 0)
    throw refusal(foreign ? "municipalTable.noForeign" : "municipalTable.onlyForeign", { file: tables[0].file });
  return wanted.map(({ hasSexes, ...read }) => {
    const table = { ...read, scope: read.scope === "japanese" ? read.scope : ("all" as const) };
    return hasSexes ? table : { ...table, sexless: true, areas: inFirstHalf(table) };
  });
}

function inFirstHalf({ areas, ages }: MunicipalTable): Map<string, Float64Array> {
  const newRow = rowMaker(areas.size, 2 * ages.length);
  return new Map(
    Array.from(areas, ([code, people]) => {
      const row = newRow();
      row.set(people);
      return [code, row];
    }),
  );
}

function onLevel(table: MunicipalTable, level: "city" | "ward", warn: Warn): MunicipalTable {
  const cities = level === "city" ? citiesLackingWards(table.areas.keys()) : [];
  if (cities.length > 0) warn(message("municipalTable.someWards", { file: table.file, cities }));
  const { areas } = level === "city" ? regroup(table, cityOf) : table;
  return { ...table, areas: new Map([...areas].sort(([a], [b]) => (a < b ? -1 : 1))) };
}
