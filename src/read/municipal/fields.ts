/** The cells that say whom a count is of: their labels, and their values. */
import { type InputError, type Place, refusal } from "../../errors.js";
import { codeParser, NATION } from "../../municipal/codes.js";
import type { CalendarDate } from "../../municipal/table.js";
import type { LabelledTable } from "../columns.js";
import { parseScope, type Scope } from "../count-headings.js";
import { type PartialDate, parseDate, parseSerialDate } from "../dates.js";
import type { Row } from "../delimited.js";
import { parsePrefectureName } from "../prefectures.js";
import { codeText } from "../values.js";

export type { Scope };

export const FIELD_LABELS = {
  code: [
    ...["コード", "市区町村コード", "市町村コード", "団体コード", "全国地方公共団体コード", "地方公共団体コード"],
    ...[
      "都道府県コード又は市区町村コード",
      "都道府県・市区町村コード",
      "自治体コード",
      "標準地域コード",
      "行政区域コード",
    ],
    ...[
      "JISコード",
      "市区町村CD",
      "city_code",
      "municipality_code",
      "municipal_code",
      "地域コード",
      "area_code",
      "municipality",
    ],
  ],
  name: [
    ...[
      "市区町村名",
      "市町村名",
      "市区町村",
      "市町村",
      "団体名",
      "地方公共団体名",
      "自治体名",
      "自治体",
      "市名",
      "市町名",
    ],
    ...["city", "city_name", "municipality_name", "地域名", "名称", "地域", "area", "area_name"],
  ],
  year: ["年", "年次", "西暦", "調査年", "年度", "西暦年", "推計年", "和暦"],
  date: [
    "日付",
    "基準日",
    "基準年月日",
    "年月日",
    "調査年月日",
    "調査日",
    "集計日",
    "現在日",
    "時点",
    "年月",
    "基準年月",
    "as_of",
  ],
  sex: ["性別", "男女", "男女別", "性", "男女区分", "gender"],
  age: [
    "年齢",
    "年齢階級",
    "年齢区分",
    "年齢層",
    "年齢階層",
    "5歳階級",
    "年齢5歳階級",
    "age_group",
    "age_class",
    "ages",
  ],
  kind: ["実績・推計"],
  scope: ["国籍", "対象", "nationality"],
} as const;

export const PREFECTURE_LABELS = {
  prefectureCode: ["都道府県コード", "都道府県番号"],
  prefecture: ["都道府県", "都道府県名"],
} as const;

/** The parts of a municipality, where a table has a row for each. */
export const DISTRICT_LABELS = {
  district: [
    "地域名",
    "地区名",
    "地区",
    "町丁名",
    "町丁目名",
    "町丁目",
    "町丁字名",
    "町字名",
    "行政区名",
    "大字名",
    "town",
  ],
  districtCode: ["地域コード", "地区コード", "町丁コード", "町字コード", "町字ID", "town_code"],
} as const;

export function notACode(text: string, place: Place): InputError {
  return text.trim() ? refusal("municipalTable.notCode", { text }, place) : refusal("municipalTable.noCode", place);
}

/** A prefecture by its two digits or its name, or the nation. */
export function parseWideArea(text: string): string | undefined {
  const prefecture = parsePrefectureName(text);
  return prefecture ? `${prefecture}000` : /^(全国|japan|00?)$/.test(codeText(text)) ? NATION : undefined;
}

/** Joins a prefecture's two digits to a municipality's three, where a table has them in two columns. */
export function* withFullCodes(
  table: Pick<LabelledTable<"prefectureCode">, "columns">,
  code: number,
  rows: Iterable<Row>,
): Generator<Row> {
  const { prefectureCode } = table.columns;
  if (prefectureCode < 0 || prefectureCode === code) return yield* rows;
  for (const row of rows) {
    const [first, last] = [prefectureCode, code].map((index) => codeText(row.cells[index] ?? ""));
    const isSplit = /^\d\d?$/.test(first) && /^(\d{3}|[012])$/.test(last);
    yield isSplit ? { ...row, cells: row.cells.with(code, first.padStart(2, "0") + last.padStart(3, "0")) } : row;
  }
}

/** Joins a year to the era in its heading, and to a month and day in columns of their own. */
export function* withFullDates(
  table: Pick<LabelledTable<"year" | "month" | "day">, "columns" | "note" | "text">,
  rows: Iterable<Row>,
): Generator<Row> {
  const era = /^(昭和|平成|令和)$/.exec(table.note("year"))?.[0] ?? "";
  if (table.columns.year < 0 || (!era && table.columns.month < 0)) return yield* rows;
  for (const row of rows) {
    const [year, month, day] = (["year", "month", "day"] as const).map((name) =>
      codeText(table.text(row, name)).replace(/[年月日]$/, ""),
    );
    const parts = [/^(元|\d\d?)$/.test(year) ? era + year : year, ...(/^\d\d?$/.test(month) ? [month, day] : [])];
    yield year ? { ...row, cells: row.cells.with(table.columns.year, parts.filter(Boolean).join("-")) } : row;
  }
}

/** Reads the codes in some columns of a table. A prefecture may be written with its two digits, or by name. */
export function codeReader<Name extends string>(
  table: LabelledTable<Name>,
  names: readonly NoInfer<Name>[],
): (row: Row, name: Name) => string {
  const texts = new Set(Array.from(table.rows(), (row) => names.map((name) => table.text(row, name))).flat());
  const parse = codeParser(Array.from(texts, codeText));
  const codes = new Map(Array.from(texts, (text) => [text, parse(codeText(text)) ?? parseWideArea(text)]));
  return (row, name) => {
    const code = codes.get(table.text(row, name));
    if (!code) throw notACode(table.text(row, name), table.place(row, name));
    return code;
  };
}

export function readScope(text: string, place: Place): Scope {
  const scope = parseScope(text);
  if (!scope) throw refusal("municipalTable.notScope", { text }, place);
  return scope;
}

type Day = Pick<CalendarDate, "month" | "day">;
const CENSUS_DAY: Day = { month: 10, day: 1 };

/** A year alone means the day that its table states, or else 1 October, the day of the census. */
export function fullDate({ year, month, day = 1 }: PartialDate, usual: Day = CENSUS_DAY): CalendarDate {
  return month === undefined ? { year, ...usual } : { year, month, day };
}

export function readDate(text: string, place: Place, usual?: Day): CalendarDate {
  const date = parseDate(text) ?? parseSerialDate(text);
  if (date && date.year >= 1870 && date.year <= 2500) return fullDate(date, usual);
  throw text.trim() ? refusal("municipalTable.notDate", { text }, place) : refusal("table.noYear", place);
}
