/** The page's words, in English and Japanese. */

import type { Language } from "../../messages/language.js";
import type { Indicator } from "../../municipal/indicators.js";
import { type CalendarDate, isoDate } from "../../municipal/table.js";
import { grouped } from "../../numbers.js";
import type { AgeBand } from "../../population/ages.js";

const ENGLISH = {
  title: (name: string): string => `${name}: situation analysis`,
  prefecture: (name: string): string => (/^(Hokkaido|Tokyo)$/.test(name) ? name : `${name} Pref.`),
  unnamed: (code: string): string => `Municipality ${code}`,
  among: (areas: number, prefecture: string): string => `Among ${areas} area${areas === 1 ? "" : "s"} of ${prefecture}`,
  scopes: { all: "All residents", japanese: "Japanese nationals" },
  date: (date: CalendarDate): string => isoDate(date),
  year: (year: number): string => `${year}`,
  projectedYear: (year: number): string => `${year} (projected)`,
  people: (count: string): string => `${count} people`,
  rankOf: (rank: number, of: number): string => `rank ${rank} of ${of}`,
  since: (change: string, year: number): string => `${change} from ${year}`,
  ages: ({ from, to }: AgeBand): string => (to === Infinity ? `${from}+` : `${from}–${to - 1}`),
  population: "Population",
  index: (year: number): string => `Population, ${year} = 100`,
  aged: (ages: string): string => `Aged ${ages}`,
  share: (ages: string): string => `Share aged ${ages}`,
  births: "Births",
  totalFertility: "Total fertility rate",
  fertility: (ages: string): string => `Births per 1,000 women aged ${ages}`,
  sexes: ["Men", "Women"],
  pyramids: "Sex and age",
  trends: "Trends",
  ranks: "Ranks",
  byYear: "Year by year",
  notes: "Notes",
  others: "Other areas",
  projected: "Projected",
  shape: (prefecture: string): string => `${prefecture}, scaled to the same total`,
  columns: { indicator: "Indicator", year: "Year", value: "Value", rank: "Rank", spread: "Low to high" },
  observedRanks: "Latest observed",
  projectedRanks: "End of the projection",
  rankNote:
    "Rank 1 is the highest value, which need not be the best. Equal values share a rank. Counts of people are spread on a logarithmic scale.",
  methodNote: "The projection applies cohort change ratios, drawn toward the prefecture's.",
  prefectureNote: (prefecture: string): string => `${prefecture} stands for the sum of its areas in the tables.`,
  projectionNote:
    "Projected values show where their assumptions lead. They are less certain for small areas and far years.",
  fertilityNote: "Fertility rates are each year's own, unsmoothed, and swing widely in small areas.",
  coarseNote: "Children by school age are shown only where the tables have single ages.",
  sources: (files: string): string => `Tables: ${files}. Made with meshpop.`,
};

export type Words = typeof ENGLISH;

const JAPANESE: Words = {
  title: (name) => `${name}の現状分析`,
  prefecture: (name) => name,
  unnamed: (code) => `市区町村 ${code} `,
  among: (areas, prefecture) => `${prefecture}内 ${areas} 市区町村の比較`,
  scopes: { all: "総人口", japanese: "日本人人口" },
  date: ({ year, month, day }) => `${year}年${month}月${day}日`,
  year: (year) => `${year}年`,
  projectedYear: (year) => `${year}年（推計）`,
  people: (count) => `${count}人`,
  rankOf: (rank, of) => `${of}市区町村中 ${rank}位`,
  since: (change, year) => `${year}年比 ${change}`,
  ages: ({ from, to }) => (to === Infinity ? `${from}歳以上` : `${from}～${to - 1}歳`),
  population: "人口",
  index: (year) => `人口指数（${year}年＝100）`,
  aged: (ages) => `${ages}人口`,
  share: (ages) => `${ages}の割合`,
  births: "出生数",
  totalFertility: "合計特殊出生率",
  fertility: (ages) => `${ages}の出生率（女性人口千対）`,
  sexes: ["男", "女"],
  pyramids: "人口ピラミッド",
  trends: "推移",
  ranks: "順位",
  byYear: "年次別の値",
  notes: "注",
  others: "他の市区町村",
  projected: "推計",
  shape: (prefecture) => `${prefecture}（同じ総数に換算）`,
  columns: { indicator: "指標", year: "年", value: "値", rank: "順位", spread: "分布（低 → 高）" },
  observedRanks: "直近の実績",
  projectedRanks: "推計の最終年",
  rankNote: "順位は値の大きい順で、優劣を表すものではありません。同じ値は同順位です。人数の分布は対数目盛です。",
  methodNote: "推計はコーホート変化率法により、変化率を都道府県の値に近づけて安定させています。",
  prefectureNote: (prefecture) => `${prefecture}の値は、入力した表にある市区町村の合計から求めています。`,
  projectionNote: "推計値は仮定に基づく計算結果です。人口の少ない地域や遠い将来ほど不確かになります。",
  fertilityNote: "出生率は平滑化していない各年の値で、人口の少ない地域では大きく変動します。",
  coarseNote: "学齢別の児童人口は、各歳別の人口がある年だけ表示します。",
  sources: (files) => `使用した表：${files}。meshpop で作成。`,
};

export const WORDS: Record<Language, Words> = { en: ENGLISH, ja: JAPANESE };

/** `referenceYear` is the year that the population index sets to 100. */
export function indicatorLabel({ id, unit, band }: Indicator, words: Words, referenceYear: number): string {
  if (unit === "own") return id;
  if (unit === "index") return words.index(referenceYear);
  if (unit === "children") return words.totalFertility;
  if (!band) return id === "births" ? words.births : words.population;
  return { people: words.aged, percent: words.share, per_1000: words.fertility }[unit](words.ages(band));
}

export function formatValue(value: number | undefined, { unit, points }: Indicator): string {
  if (value === undefined) return "–";
  if (unit !== "own")
    return grouped(value, { people: 0, children: 2 }[unit as string] ?? 1) + (unit === "percent" ? "%" : "");
  // A user's column keeps the decimals that it was written with.
  const all = points.flatMap(({ values }) => [...values.values()]);
  return grouped(
    value,
    [0, 1, 2, 3].find((decimals) => all.every((each) => Number(each.toFixed(decimals)) === each)) ?? 4,
  );
}
