/** Plain municipal tables as they were counted: unlike `readMunicipalTables`, this keeps unknown ages and every level. */
import { refusal, type Warn } from "../../errors.js";
import { firstDay, monthNumber } from "../../estimates/months.js";
import { type Message, message } from "../../messages/message.js";
import { ALL_AGES, type Sex } from "../../population/ages.js";
import { findTable, type LabelledTable, nameUnread, requireTables } from "../columns.js";
import type { Row } from "../delimited.js";
import { mapAll } from "../faults.js";
import { codeReader, readDate, readScope, type Scope } from "../municipal/fields.js";
import type { Layout } from "../municipal/layout.js";
import { PLAIN_LABELS, plainLayout } from "../municipal/plain.js";
import { readSheets, type Sheet } from "../sheets.js";
import { HOUSEHOLDS } from "../units.js";
import { readAge, readSex } from "../values.js";
import { AgeRows } from "./age-rows.js";
import { MONTH_LABELS, readMonth, whole } from "./cells.js";
import { type HouseholdCell, sameHouseholds } from "./households.js";

const LABELS = { ...PLAIN_LABELS, month: MONTH_LABELS, households: ["世帯数", "世帯", "household"] };
type Table = LabelledTable<keyof typeof LABELS>;

interface CountedArea {
  readonly name: string;
  readonly sexes: (AgeRows | undefined)[];
  households?: HouseholdCell;
}

/** The people of one scope on the first day of one month. */
export interface CountedTable {
  readonly file: string;
  readonly month: number;
  readonly scope: Scope;
  readonly areas: Map<string, CountedArea>;
}

interface CountedOptions {
  /** Refuse fractions of people. */
  readonly whole?: boolean;
  /** Pass over the sheets that have no ages. */
  readonly onlyByAge?: boolean;
  /** Hears of the sheets and columns that are not read. */
  readonly warn?: Warn;
}

/** By date. */
export async function readCounted(paths: readonly string[], options: CountedOptions): Promise<CountedTable[]> {
  const tables = new Map<string, CountedTable>();
  for (const path of paths) {
    const sheets = await readSheets(path, options.warn);
    const unread = sheets.filter((sheet) => !addSheet(tables, sheet, options));
    const needed = ["code", "sex", ...(options.onlyByAge ? (["age"] as const) : []), "population"] as const;
    if (unread.length === sheets.length) requireTables(sheets, LABELS, needed);
    if (unread.length > 0) options.warn?.(message("estimate.otherTables", { files: unread.map(({ file }) => file) }));
  }
  return [...tables.values()].sort((a, b) => a.month - b.month);
}

/** The rows of an area and sex that must be there. */
export function countedRows({ file, month, areas }: CountedTable, code: string, sex: Sex): AgeRows {
  const rows = areas.get(code)?.sexes[sex];
  if (rows) return rows;
  throw refusal(
    "estimate.missingRow",
    { subject: message("estimate.countedOn", { area: code, sex, date: firstDay(month) }) },
    { file },
  );
}

function addSheet(tables: Map<string, CountedTable>, sheet: Sheet, options: CountedOptions): boolean {
  const layout = plainLayout(sheet);
  const table = findTable(sheet, LABELS, ["code"]);
  if (!layout || !table) return false;
  if (table.columns.sex < 0 && layout.counts.every(({ sex }) => sex === undefined)) return false;
  if (options.onlyByAge && table.columns.age < 0 && layout.counts.length <= 2) return false;
  const codeOf = codeReader(table, ["code"]);
  const read = [...Object.values(table.columns), ...layout.counts.map(({ index }) => index)];
  nameUnread(
    sheet,
    table.header.cells.filter((_, index) => !read.includes(index)),
  );
  mapAll(table.rows(), (row) => {
    const month = monthOf(table, row);
    const scope = readScope(table.text(row, "scope"), table.place(row, "scope"));
    const code = codeOf(row, "code");
    const counted = tables.get(`${month} ${scope}`) ?? { file: sheet.file, month, scope, areas: new Map() };
    const area = counted.areas.get(code) ?? { name: table.text(row, "name").trim(), sexes: [] };
    tables.set(`${month} ${scope}`, counted);
    counted.areas.set(code, area);
    const subject = (sex: Sex): Message =>
      message("estimate.countedOn", {
        area: code,
        sex,
        date: firstDay(month),
        scope: scope === "all" ? undefined : scope,
      });
    addPeople(area, { table, layout, row, subject }, options);
    addHouseholds(area, table, row);
  });
  return true;
}

function addPeople(
  area: CountedArea,
  { table, layout, row, subject }: { table: Table; layout: Layout; row: Row; subject: (sex: Sex) => Message },
  options: CountedOptions,
): void {
  for (const column of layout.counts) {
    if (column.sex === undefined && table.columns.sex < 0) continue;
    const sex = column.sex ?? readSex(table.text(row, "sex"), table.place(row, "sex"));
    if (sex === "both") continue;
    const age =
      column.age ?? (table.columns.age < 0 ? ALL_AGES : readAge(table.text(row, "age"), table.place(row, "age")));
    const [count, place] = [layout.count(row, column), table.place(row, column.index)];
    area.sexes[sex] ??= new AgeRows(subject(sex), place);
    area.sexes[sex].add(age, options.whole ? whole(count, place) : count, place);
  }
}

function addHouseholds(area: CountedArea, table: Table, row: Row): void {
  if (!table.text(row, "households").trim()) return;
  const place = table.place(row, "households");
  area.households = sameHouseholds(area.households, {
    count: whole(table.count(row, "households", HOUSEHOLDS), place),
    place,
  });
}

function monthOf(table: Table, row: Row): number {
  const name =
    (["date", "month"] as const).find((each) => table.text(row, each).trim()) ??
    (table.columns.year < 0 ? "date" : "year");
  const [text, place] = [table.text(row, name), table.place(row, name)];
  if (name === "month") return readMonth(text, table.text(row, "year"), place);
  const date = readDate(text, place);
  if (date.day === 1) return monthNumber(date);
  throw refusal("estimate.notFirstDay", { text }, place);
}
