/** Households by municipality or prefecture: a column for each kind, a row for each kind, or the years across. */
import { located, refusal, type Warn } from "../../errors.js";
import { message } from "../../messages/message.js";
import { type HouseholdTable, isoDate } from "../../municipal/table.js";
import { findTable, type LabelledTable, nameUnread, yearColumns } from "../columns.js";
import { parseDate } from "../dates.js";
import { mapAll } from "../faults.js";
import { type HouseholdKind, parseHouseholdKind } from "../household-labels.js";
import type { Sheet } from "../sheets.js";
import { HOUSEHOLDS } from "../units.js";
import { normalize } from "../values.js";
import { codeReader, FIELD_LABELS, fullDate, PREFECTURE_LABELS, readDate } from "./fields.js";
import { finestAreas } from "./levels.js";
import { titleFacts } from "./title.js";

const LABELS = {
  code: FIELD_LABELS.code,
  ...PREFECTURE_LABELS,
  name: FIELD_LABELS.name,
  year: [...FIELD_LABELS.year, "date", ...FIELD_LABELS.date],
  kind: FIELD_LABELS.kind,
  type: ["label", "家族類型", "世帯の種類", "世帯類型", "項目", "区分"],
  month: ["月"],
  value: ["値", "count"],
};
type Table = LabelledTable<keyof typeof LABELS>;

interface HouseholdColumn {
  readonly index: number;
  readonly kind?: HouseholdKind;
  readonly year?: number;
}

function columnsOf(table: Table): HouseholdColumn[] {
  const years = new Map(yearColumns(table).map(({ index, date }) => [index, date.year]));
  const lines = table.title.split("\n").filter((line) => !/単位|平均|割合|率/.test(line));
  const words = lines.flatMap((line) => line.split(/[\s、，,の]|別/)).map((word) => word.replace(/[(（].*/, ""));
  const ofTitle = words.map(parseHouseholdKind).findLast(Boolean);
  return table.headings.flatMap(({ tiers, note }, index) => {
    const own = tiers.filter((tier) => !parseDate(tier)).join("");
    const year = years.get(index);
    if (/%|割合|指数/.test(note)) return [];
    const kind =
      own === "" && year && table.columns.type < 0 ? ofTitle : parseHouseholdKind(own.replace(/[(（].*/, ""));
    const isByRow = table.columns.type >= 0 && (index === table.columns.value || (own === "" && year));
    return kind || isByRow ? [{ index, kind, year }] : [];
  });
}

/** Undefined if the sheet has no households. `readElsewhere` says that its other columns are another reader's. */
export function readHouseholdSheet(
  sheet: Sheet,
  givenYear: number | undefined,
  readElsewhere = false,
): HouseholdTable[] | undefined {
  const table = findTable(sheet, LABELS, [["code", "prefectureCode", "prefecture"]]);
  const columns = table ? columnsOf(table) : [];
  if (!table || columns.length === 0) return undefined;
  const area = (["code", "prefectureCode", "prefecture"] as const).find((name) => table.columns[name] >= 0) ?? "code";
  // Households by month are for revise.
  if (table.columns.month >= 0 && table.columns.year < 0) return undefined;
  if (area !== "code" && table.columns.name >= 0) return undefined;
  const codeOf = codeReader(table, [area]);
  const stated = titleFacts(table.title);
  const tables = new Map<string, HouseholdTable & { areas: Map<string, number> }>();
  const [names, otherTypes] = [new Map<string, string>(), new Set<string>()];
  mapAll(table.rows(), (row) => {
    const type = table.text(row, "type").trim();
    const ofRow =
      parseHouseholdKind(type) ??
      (columns[0].kind || /世帯/.test(table.title) ? parseHouseholdKind(`${type}世帯`) : undefined);
    if (type && !ofRow) return void otherTypes.add(type);
    for (const { index, kind: ofColumn, year } of columns) {
      const kind = (ofRow === "all" || !type ? ofColumn : undefined) ?? ofRow;
      if (!kind || /^(|\*+|x|\.\.\.)$/.test(normalize(table.text(row, index)))) continue;
      const code = codeOf(row, area);
      const date = year
        ? fullDate({ year }, stated.day)
        : table.columns.year >= 0
          ? readDate(table.text(row, "year"), table.place(row, "year"), stated.day)
          : (stated.date ?? (givenYear && fullDate({ year: givenYear })));
      if (!date) throw refusal("municipalTable.noDate", { file: sheet.file });
      const projected = /projected|推計/.test(table.text(row, "kind"));
      const own = tables.get(`${isoDate(date)} ${kind}`) ?? {
        file: sheet.file,
        date,
        projected,
        kind,
        areas: new Map(),
        names,
      };
      tables.set(`${isoDate(date)} ${kind}`, own);
      const count = table.count(row, index, HOUSEHOLDS);
      if ((own.areas.get(code) ?? count) !== count)
        throw refusal("municipalTable.householdsTwice", { code, date: isoDate(date) }, table.place(row, index));
      own.areas.set(code, count);
      if (table.text(row, "name").trim()) names.set(code, table.text(row, "name").trim());
    }
  });
  if (tables.size === 0) return undefined;
  const read = [...Object.values(table.columns), ...columns.map(({ index }) => index)];
  if (!readElsewhere)
    nameUnread(
      sheet,
      table.header.cells.filter((_, index) => !read.includes(index)),
    );
  if (otherTypes.size > 0)
    sheet.warn?.(located(message("municipalTable.otherTypes", { types: [...otherTypes] }), { file: sheet.file }));
  return [...tables.values()];
}

/** One table for each date and kind, with today's codes and no area inside another. */
export function joinHouseholds(
  tables: readonly HouseholdTable[],
  today: (code: string) => string,
  warn: Warn,
): HouseholdTable[] {
  const joined = new Map<string, HouseholdTable & { areas: Map<string, number> }>();
  for (const table of tables) {
    const key = `${isoDate(table.date)} ${table.kind}`;
    const own = joined.get(key) ?? { ...table, areas: new Map() };
    joined.set(key, own);
    for (const [code, count] of table.areas) {
      if ((own.areas.get(code) ?? count) !== count)
        throw refusal("municipalTable.householdsTwice", { code, date: isoDate(table.date) }, { file: table.file });
      own.areas.set(code, count);
    }
  }
  return [...joined]
    .sort(([a], [b]) => (a < b ? -1 : 1))
    .map(([, table]) => {
      const rows = new Map(Array.from(table.areas, ([code, count]) => [code, Float64Array.of(count)]));
      const areas = new Map<string, number>();
      for (const [code, [count]] of finestAreas({ ...table, areas: rows }, warn))
        areas.set(today(code), (areas.get(today(code)) ?? 0) + count);
      return { ...table, areas };
    });
}
