/** Tables of people by town, from any mix of files, zips and folders. */
import { basename } from "node:path";
import { located, refusal, type Warn } from "../../errors.js";
import { message } from "../../messages/message.js";
import { FEMALE, MALE, type Sex } from "../../population/ages.js";
import { groupBy } from "../../towns/groups.js";
import type { TownTable } from "../../towns/table.js";
import { nameUnread } from "../columns.js";
import type { PartialDate } from "../dates.js";
import { splitYear } from "../files.js";
import { type Sheet, sheetsOf, TABLE_EXTENSIONS } from "../sheets.js";
import { findSources, readSource } from "../source.js";
import { type CutEntry, cutAges } from "./ages.js";
import { countsOf } from "./counts.js";
import { dateInTitle, datesInNames } from "./dating.js";
import { entriesOf } from "./entries.js";
import { findTownLayout, type TownLayout } from "./layout.js";
import type { IsDrawn } from "./levels.js";

/** What one sheet has. */
export interface TownSheet {
  readonly file: string;
  readonly edges: readonly number[];
  readonly entries: readonly CutEntry[];
  /** The date that the sheet states for all of its rows. */
  readonly date?: PartialDate;
  /** Set where it has only men or only women. */
  readonly sex?: Sex;
}

const SEX_IN_NAME =
  /(?<![男女])([男女])[性子]?(?![男女川鹿満])(?=[)）\]】\s_.]|$)|(?<![a-z])(male|female|men|women)(?![a-z])/gi;

/** `inputs` are `PATH` or `YEAR=PATH`. */
export async function readTownTables(inputs: readonly string[], warn: Warn, isDrawn?: IsDrawn): Promise<TownTable[]> {
  const given = await Promise.all(
    inputs
      .map(splitYear)
      .map(async ({ year, path }) => ({ year, path, sources: await findSources(path, TABLE_EXTENSIONS) })),
  );
  const all = given.flatMap(({ sources }) => sources);
  const named = datesInNames(all.map(({ name }) => basename(name)));
  const datesByLabel = new Map(all.map(({ label }, index) => [label, named[index]]));
  const guessed = new Map<string, number>();
  const tables: TownTable[] = [];
  for (const { year, path, sources } of given) {
    const years = new Set(sources.map(({ label }) => datesByLabel.get(label)?.year));
    const isPicked = year !== undefined && years.size > 1 && !years.has(undefined);
    const sheets: TownSheet[] = [];
    const others: Sheet[] = [];
    for (const source of sources) {
      const fromName = datesByLabel.get(source.label);
      if (isPicked && fromName?.year !== year) continue;
      for (const sheet of await sheetsOf(source, readSource(source), warn)) {
        const read = readTownSheet(sheet, sheet.file.slice(source.label.length) || basename(source.name));
        if (!read) others.push(sheet);
        else sheets.push({ ...read, date: read.date ?? fromName });
        if (read && !read.date && !read.entries[0]?.date && fromName && !year)
          guessed.set(basename(source.name), fromName.year);
      }
    }
    if (sheets.length === 0 && others.length > 0) throw refusal("towns.notTownTable", { file: others[0].file });
    for (const { file } of others) warn(located(message("towns.unreadSheet"), { file }));
    const own = tablesOf(ofYear(sheets, year, path), warn, isDrawn);
    if (own.length === 0) throw refusal("towns.noTowns", { file: path });
    for (const table of own) tables.push(table);
  }
  const [example] = guessed;
  if (example) warn(message("towns.yearsFromNames", { name: example[0], year: example[1] }));
  return tables.sort((a, b) => a.year - b.year || (a.file < b.file ? -1 : Number(a.file > b.file)));
}

/** `name` is the sheet's own, or that of a file with one sheet. */
export function readTownSheet(sheet: Sheet, name = ""): TownSheet | undefined {
  const layout = findTownLayout(sheet);
  if (!layout) return undefined;
  const { table, columns, censusYear, unread } = layout;
  nameUnread(sheet, unread);
  const sex = onlySex(layout, name);
  const header = { file: sheet.file, line: table.header.line };
  const { edges, entries } = cutAges(entriesOf(layout, sex), columns.age >= 0, header);
  const [inSheetName] = name.startsWith(" (") ? datesInNames([name]) : [];
  const date = censusYear ? { year: censusYear, month: 10 } : (dateInTitle(table.title) ?? inSheetName);
  return { file: sheet.file, edges, entries, date, sex };
}

function onlySex({ columns, counts, table }: TownLayout, name: string): Sex | undefined {
  if (columns.sex >= 0 || counts.some(({ sex }) => sex !== "both")) return undefined;
  const [found] = [name, table.title].flatMap((text) => [...text.matchAll(SEX_IN_NAME)]);
  return found && (/女|female|women/i.test(found[0]) ? FEMALE : MALE);
}

/** A year that the user gives picks from tables that have several, and is otherwise theirs. */
function ofYear(sheets: readonly TownSheet[], year: number | undefined, path: string): TownSheet[] {
  const dated = sheets.map((sheet) => ({
    ...sheet,
    entries: sheet.entries.map((entry) => (entry.date ? entry : { ...entry, date: sheet.date })),
  }));
  const years = [...new Set(dated.flatMap(({ entries }) => entries.map(({ date }) => date?.year)))];
  if (year === undefined) {
    const undated = dated.find(({ entries }) => entries.some(({ date }) => !date));
    if (undated) throw refusal("towns.noYear", { file: undated.file });
    return dated;
  }
  const stated = years.filter((each) => each !== undefined).sort();
  const hasColumn = sheets.some(({ entries }) => entries.some(({ date }) => date));
  if (stated.length <= 1 && !hasColumn && sheets.length > 0) {
    const redate = (entry: CutEntry): CutEntry => (entry.date?.year === year ? entry : { ...entry, date: { year } });
    return dated.map((sheet) => ({ ...sheet, entries: sheet.entries.map(redate) }));
  }
  if (!stated.includes(year)) throw refusal("towns.lacksYear", { year }, { file: path });
  return dated.map((sheet) => ({ ...sheet, entries: sheet.entries.filter(({ date }) => date?.year === year) }));
}

/** One table for each area and date of each sheet. A sheet of men is joined to its sheet of women. */
export function tablesOf(sheets: readonly TownSheet[], warn: Warn, isDrawn: IsDrawn = () => false): TownTable[] {
  const sectionOf = ({ file, edges }: TownSheet): string =>
    `${file.replace(SEX_IN_NAME, "").replace(/男女計|合計|総数|計/g, "")} ${edges}`;
  return [...groupBy(sheets, sectionOf).values()].flatMap((own) => {
    const [{ file, edges }] = own;
    const entries = own.length > 1 ? joinSexes(own) : own[0].entries;
    const lacks = (sex: number): boolean =>
      entries.every(({ sexes }) => !sexes[sex] || (sexes[sex].open.length === edges.length && edges.length > 1));
    if (lacks(MALE) !== lacks(FEMALE)) throw refusal("towns.oneSex", { file });
    if (lacks(MALE) && entries.length > 0) warn(located(message("towns.noSexes"), { file }));
    const lone = entries.filter(({ sexes: [men, women, both] }) => !both && !(men && women)).map(({ name }) => name);
    if (lone.length > 0) warn(located(message("towns.oneSexRows", { towns: lone }), { file }));
    const keyOf = ({ areaCode, areaName, date }: CutEntry): string =>
      [areaCode || areaName, date?.year, date?.month, date?.day].join();
    return [...groupBy(entries, keyOf).values()].flatMap((rows) => {
      const [{ areaCode, areaName, date }] = rows;
      const { name, counts } = countsOf(rows, edges.length, isDrawn, warn);
      const table = {
        file,
        code: areaCode,
        name: areaName || name,
        year: date?.year ?? 0,
        month: date?.month,
        day: date?.day,
        edges,
        counts,
      };
      return counts.length > 0 ? [table] : [];
    });
  });
}

function joinSexes(sheets: readonly TownSheet[]): CutEntry[] {
  const joined = new Map<string, CutEntry>();
  for (const { entries } of sheets) {
    const times = new Map<string, number>();
    for (const entry of entries) {
      const key = JSON.stringify([entry.areaCode, entry.areaName, entry.date, entry.code, entry.name]);
      times.set(key, (times.get(key) ?? 0) + 1);
      const first = joined.get(key + times.get(key)) ?? entry;
      joined.set(key + times.get(key), { ...first, sexes: first.sexes.map((ages, sex) => ages ?? entry.sexes[sex]) });
    }
  }
  return [...joined.values()];
}
