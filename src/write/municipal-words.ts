/** The workbooks of `municipal` and `indicators` in Japanese. Their English words are the CSV's, which never change. */
import type { Language } from "../messages/language.js";
import type { Table } from "./table.js";

const SHEETS: Readonly<Record<string, string>> = {
  population: "男女・年齢別人口",
  totals: "総人口",
  scenarios: "シナリオ",
  validation: "検証",
  municipality: "対象の市区町村",
  prefecture: "都道府県内の市区町村",
};

const HEADINGS: Readonly<Record<string, string>> = {
  code: "市区町村コード",
  name: "市区町村名",
  year: "年",
  scenario: "シナリオ",
  date: "基準日",
  scope: "対象",
  kind: "実績・推計",
  sex: "性別",
  age: "年齢",
  population: "人口",
  fertility_today: "現在の合計特殊出生率",
  from: "開始年",
  to: "終了年",
  trend_population: "趨勢の人口",
  net_movers: "純移動数（人/年）",
  trend_net_movers: "趨勢の純移動数（人/年）",
  actual: "実績",
  projected: "推計",
  unchanged: "据え置き",
  error_percent: "総数の誤差（%）",
  sex_age_wape: "男女・年齢別の誤差率（%）",
  unchanged_error_percent: "据え置きの総数の誤差（%）",
  unchanged_sex_age_wape: "据え置きの男女・年齢別の誤差率（%）",
  indicator: "指標",
  unit: "単位",
  value: "値",
  rank: "順位",
  of: "市区町村数",
  prefecture: "都道府県の値",
};

/** By column. */
const VALUES: Readonly<Record<string, Readonly<Record<string, string>>>> = {
  scope: { all: "総人口", japanese: "日本人" },
  kind: { observed: "実績", projected: "推計" },
  sex: { male: "男", female: "女" },
  unit: { people: "人", index: "指数", percent: "%", per_1000: "女性人口千対", children: "人", own: "" },
};

/** `0-4` as `0～4歳`, and `90+` as `90歳以上`. Any other text stays. */
function inYears(label: string): string {
  return /^\d+(-\d+|\+)?$/.test(label) ? label.replace("-", "～").replace(/\d$/, "$&歳").replace("+", "歳以上") : label;
}

export function inWords(table: Table, language: Language | undefined): Table {
  if (language !== "ja") return table;
  const { name, columns, rows } = table;
  return {
    ...table,
    name: SHEETS[name],
    columns: columns.map((column) => HEADINGS[column] ?? inYears(column)),
    rows: rows.map((row) =>
      row.map((value, index) =>
        columns[index] === "age" ? inYears(String(value)) : (VALUES[columns[index]]?.[String(value)] ?? value),
      ),
    ),
  };
}
