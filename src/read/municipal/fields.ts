/** The cells that say whom a count is of: their labels, and their values. */
import { InputError, type Place, quote } from "../../errors.js";
import { codeParser, parsePrefecture } from "../../municipal/codes.js";
import type { CalendarDate } from "../../municipal/table.js";
import type { LabelledTable } from "../columns.js";
import { type PartialDate, parseDate } from "../dates.js";
import type { Row } from "../delimited.js";
import { codeText, normalize } from "../values.js";

export type Scope = "all" | "japanese" | "foreign";

export const FIELD_LABELS = {
  code: [
    ...[
      "コード",
      "市区町村コード",
      "市町村コード",
      "団体コード",
      "全国地方公共団体コード",
      "自治体コード",
      "地域コード",
    ],
    ...["標準地域コード", "行政区域コード", "area_code", "city_code", "municipality_code", "municipality"],
  ],
  name: ["市区町村名", "市町村名", "市区町村", "市町村", "団体名", "自治体名", "地域名", "名称"],
  year: ["年", "年次", "西暦", "調査年", "年度"],
  date: ["日付", "基準日", "年月日", "調査年月日", "時点", "年月"],
  sex: ["性別", "男女", "男女別", "性", "gender"],
  age: ["年齢", "年齢階級", "年齢区分", "年齢層", "age_group", "age_class", "ages"],
  kind: [],
  scope: ["国籍", "対象", "nationality"],
} as const;

export function notACode(text: string, place: Place): InputError {
  const problem = text.trim() ? `${quote(text)} is not a municipal code.` : "The municipal code is missing.";
  return new InputError(problem, "Write five digits, such as 34202, or six with the right check digit.", place);
}

/** Reads the codes in some columns of a table. A prefecture may be written with its two digits. */
export function codeReader<Name extends string>(
  table: LabelledTable<Name>,
  names: readonly NoInfer<Name>[],
): (row: Row, name: Name) => string {
  const texts = new Set(Array.from(table.rows(), (row) => names.map((name) => table.text(row, name))).flat());
  const parse = codeParser(Array.from(texts, codeText));
  const codes = new Map(Array.from(texts, (text) => [text, parsePrefecture(codeText(text)) ?? parse(codeText(text))]));
  return (row, name) => {
    const code = codes.get(table.text(row, name));
    if (!code) throw notACode(table.text(row, name), table.place(row, name));
    return code;
  };
}

export function parseScope(text: string): Scope | undefined {
  const label = normalize(text);
  if (/^(all|total|everyone|(国籍)?総数.*|総計|総人口|計|)$/.test(label)) return "all";
  if (/^(japanese|(うち)?日本人?(住民|人口)?)$/.test(label)) return "japanese";
  return /^(foreign(ers)?|(うち)?外国人(住民|人口)?)$/.test(label) ? "foreign" : undefined;
}

export function readScope(text: string, place: Place): Scope {
  const scope = parseScope(text);
  if (!scope) throw new InputError(`${quote(text)} is not a scope.`, "Write all, japanese or foreign.", place);
  return scope;
}

/** A year alone means 1 October, the day of the census. */
export function fullDate({ year, month = 10, day = 1 }: PartialDate): CalendarDate {
  return { year, month, day };
}

export function readDate(text: string, place: Place): CalendarDate {
  const date = parseDate(text);
  if (date && date.year >= 1870 && date.year <= 2500) return fullDate(date);
  const problem = text.trim() ? `${quote(text)} is not a year or a date.` : "The year is missing.";
  throw new InputError(problem, "Write it as 2020 or 2020-10-01.", place);
}
