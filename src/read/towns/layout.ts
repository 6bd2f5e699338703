/** What the header of a table of towns says about its columns. */
import { refusal } from "../../errors.js";
import { type AgeBand, ALL_AGES, type Sex } from "../../population/ages.js";
import { findTable, type LabelledTable, labelKey } from "../columns.js";
import { parseCountHeading } from "../count-headings.js";
import type { Row } from "../delimited.js";
import type { Heading } from "../header.js";
import { parseHouseholdKind } from "../household-labels.js";
import type { Sheet } from "../sheets.js";

const words = (text: string): string[] => text.split(" ");

export const AREA_CODE_LABELS = words(
  "市区町村コード 市町村コード 全国地方公共団体コード 都道府県コード又は市区町村コード 団体コード 自治体コード " +
    "行政区域コード city_code municipality_code コード",
);
export const AREA_NAME_LABELS = words(
  "区名 行政区名 区 cityname 市区町村名 市町村名 市区町村 市町村 地方公共団体名 自治体名 団体名 市区名 city ward",
);

export const TOWN_LABELS = {
  code: AREA_CODE_LABELS,
  municipality: AREA_NAME_LABELS,
  keyCode: words("小地域コード"),
  townCode: words("町丁字コード 町丁目コード 町丁コード 町字コード 町名コード 町コード 地域コード 住所コード"),
  town: words(
    "町丁目名 町丁字名 町丁名 町丁・字名 町丁・字等 町丁・字 町字名 町(丁)字名 町・字名 大字・町名 大字町丁目名 町名 町丁目 町丁字 " +
      "町丁 町丁別 町丁目別 町別 町名称 町名・丁目 大字名 大字 字名 town_name s_name 地域名 地区名 住所 住所名 name 名称 " +
      "行政区名 行政区 地域 地区 district 町 区分",
  ),
  block: words("字・丁目名 丁目名 丁目 小字名 小字 chome"),
  receiver: words("htksaki 秘匿先情報 秘匿先"),
  date: words("調査年月日 基準日 年月日 日付 時点 年月 基準年月日 集計日 集計年月日"),
  year: words("年 年次 西暦 調査年 年度"),
  sex: words("性別 男女 男女別 男女区分 性 gender"),
  age: words("年齢 年齢階級 年齢区分 年齢層 age_group age_class ages"),
  scope: words("国籍 nationality"),
} as const;

export type TownColumn = keyof typeof TOWN_LABELS;

export interface CountColumn {
  readonly index: number;
  readonly sex: Sex | "both";
  readonly ages: AgeBand | "unknown";
  /** True if an earlier column has others of the same sex and ages. */
  readonly isAdded: boolean;
}

export interface TownLayout {
  readonly table: LabelledTable<TownColumn>;
  /** As the table has them, except that no column serves twice. */
  readonly columns: Readonly<Record<TownColumn, number>>;
  readonly counts: readonly CountColumn[];
  /** -1 where there is none. */
  readonly households: number;
  /** e-Stat's row of labels, under its row of ids. */
  readonly labelRow?: Row;
  /** The census that e-Stat's ids stand for. */
  readonly censusYear?: number;
  readonly unread: readonly string[];
}

const REQUIRED = [["town", "keyCode", "townCode"]] as const;

/** Columns that say again what others do, so that passing over them is no news. */
const REDUNDANT =
  /^(hyosyo|htksyori|gassan|地域階層レベル|秘匿処理|合算地域|都道府県名?|都道府県コード|.*(フリガナ|ふりがな|カナ|よみ)|備考|no\.?|番号|\d*|総年齢|平均年齢)$|再掲/;

const AGE_LABELS = [
  "",
  ...Array.from({ length: 15 }, (_, index) => `${5 * index}-${5 * index + 4}歳`),
  ...words("15歳未満 15-64歳 65歳以上 75歳以上"),
];
const BY_AGE = ["総数", "男", "女"].flatMap((sex) => AGE_LABELS.map((ages) => sex + ages));
const TOTALS = words("人口総数 男 女 世帯総数");
/** e-Stat's small-area tables: their census, and their columns for where the row of labels has been deleted. */
const E_STAT: Readonly<Record<string, readonly [year: number, labels: readonly string[]]>> = {
  T000572: [2010, TOTALS],
  T000573: [2010, BY_AGE],
  T000848: [2015, TOTALS],
  T000849: [2015, BY_AGE],
  T001081: [2020, TOTALS],
  T001082: [2020, BY_AGE],
};

/** The sheet as a table of towns, if it has a column of them and any of people. */
export function findTownLayout(sheet: Sheet): TownLayout | undefined {
  const table = findTable(sheet, TOWN_LABELS, REQUIRED);
  if (!table) return undefined;
  const columns = { ...table.columns };
  if (columns.municipality === columns.town) columns.municipality = -1;
  const ids = table.headings.map(({ tiers }) => /^(T\d{6})(\d{3})$/i.exec(tiers[0]?.trim() ?? ""));
  const [censusYear, known] = E_STAT[ids.find(Boolean)?.[1].toUpperCase() ?? ""] ?? [];
  const labelRow = ids.some(Boolean) ? rowOfLabels(table) : undefined;
  const headings = table.headings.map((heading, index): Heading => {
    const id = ids[index];
    if (!id) return heading;
    return { tiers: [labelRow?.cells[index] || heading.tiers[1] || (known?.[Number(id[2]) - 1] ?? id[0])], note: "" };
  });
  const labels = headings.map(({ tiers }) => tiers.join(" "));
  const households = labels.findIndex((label) => ["all", "general"].includes(parseHouseholdKind(label) ?? ""));
  const named = new Set([...Object.values(columns), households]);
  // A first column that numbers the rows is headed by a number too.
  const isRowNumber = (index: number): boolean =>
    index < Math.max(columns.town, columns.keyCode) && /^\d+$/.test(labels[index]);
  const counts = countColumns(table, headings, (index) => !named.has(index) && !isRowNumber(index));
  for (const { index } of counts) named.add(index);
  const unread = labels.filter((label, index) => !named.has(index) && !REDUNDANT.test(labelKey(label)));
  return counts.length > 0 ? { table, columns, counts, households, labelRow, censusYear, unread } : undefined;
}

/** Japanese and foreign residents are added up where no column has them together. */
function countColumns(
  table: TownLayout["table"],
  headings: readonly Heading[],
  isFree: (index: number) => boolean,
): CountColumn[] {
  const found = headings.flatMap((heading, index) => {
    const tiers = heading.tiers.map((tier) => tier.replace(/[(（]再掲[)）]/, "").replace(/^(value|count)$/i, "人口"));
    const said = isFree(index) ? parseCountHeading({ ...heading, tiers }) : undefined;
    const { sex = "both" as const, age = ALL_AGES, scope = "all", date } = said ?? {};
    const key = JSON.stringify([sex, age]);
    return said
      ? [{ index, sex, ages: age, scope, key, year: date?.year, isAgain: /再掲/.test(heading.tiers.join()) }]
      : [];
  });
  const together = found.filter(({ scope }) => scope === "all");
  const areApart = new Set(together.map(({ key }) => key)).size < new Set(found.map(({ key }) => key)).size / 2;
  const kept: typeof found = [];
  for (const column of areApart ? found.filter(({ scope }) => scope !== "all") : together) {
    const twin = kept.find(({ key, scope }) => key === column.key && scope === column.scope);
    const isNarrow = column.ages !== "unknown" && column.ages.to < Infinity && !column.isAgain;
    if (twin && (isNarrow || twin.year !== column.year))
      throw refusal(
        "towns.twoColumns",
        { other: table.header.cells[twin.index] },
        table.place(table.header, column.index),
      );
    if (!twin) kept.push(column);
  }
  return kept.map(({ index, sex, ages, key }, at) => ({
    index,
    sex,
    ages,
    isAdded: kept.findIndex((each) => each.key === key) < at,
  }));
}

function rowOfLabels({ sheet, header, columns }: LabelledTable<TownColumn>): Row | undefined {
  for (const row of sheet.rows) if (row.line > header.line) return row.cells[columns.keyCode]?.trim() ? undefined : row;
  return undefined;
}
