/** The columns that `estimate` reads counts from. They tell its tables apart, so files may have any name. */
export const MEASURES = {
  census_japanese: ["japanese", "国勢調査日本人", "日本人", "日本人人口"],
  census_foreign: ["foreign", "国勢調査外国人", "外国人", "外国人人口"],
  census_unknown: ["unknown_nationality", "国勢調査国籍不詳", "国籍不詳"],
  japanese_births: ["日本人出生数", "日本人出生児数", "日本人出生"],
  foreign_births: ["外国人出生数", "外国人出生児数", "外国人出生"],
  japanese_deaths: ["日本人死亡数", "日本人死亡者数", "日本人死亡"],
  foreign_deaths: ["外国人死亡数", "外国人死亡者数", "外国人死亡"],
  japanese_entries: ["日本人入国者数", "日本人入国"],
  japanese_exits: ["日本人出国者数", "日本人出国"],
  foreign_entries: ["外国人入国者数", "外国人入国"],
  foreign_exits: ["外国人出国者数", "外国人出国"],
  nationality_gained: ["国籍取得者数", "国籍取得"],
  nationality_lost: ["国籍喪失者数", "国籍喪失"],
  moves_in: ["転入者数", "転入数", "転入"],
  moves_out: ["転出者数", "転出数", "転出"],
  registered_foreign_change: ["外国人登録者増減数", "在留外国人増減数"],
  own_moves_in: ["県集計転入者数"],
  own_moves_out: ["県集計転出者数"],
  own_population: ["県推計人口"],
  own_japanese: ["県推計日本人人口"],
} as const;

export type Measure = keyof typeof MEASURES;

export const ALL_PREFECTURES = "00";
export const UNKNOWN = "unknown";
export const ABROAD = "abroad";

/** Where a measure may have rows other than a prefecture's. */
export function unplacedCode(measure: string): string | undefined {
  if (measure.endsWith("_deaths")) return UNKNOWN;
  return measure === "japanese_entries" || measure === "japanese_exits" ? ABROAD : undefined;
}
