/** The names of a catchment's sheets and columns, for people. */

export const SHEETS: Readonly<Record<string, string>> = {
  catchments: "商圏",
  overlaps: "重なり",
  openings: "出店効果",
  impacts: "各店への影響",
  notes: "注記",
};

const HEADINGS = new Map(
  Object.entries({
    site: "名称",
    radius_m: "半径（m）",
    year: "年",
    scenario: "シナリオ",
    total: "人口",
    interval: "80%予測区間",
    change: "増減数",
    change_pct: "増減率（%）",
    shared: "重複人口",
    imputed_pct: "秘匿メッシュの人口割合（%）",
    huff_before: "吸引人口（出店前）",
    huff_change: "吸引人口の増減",
    inner_m: "内側の半径（m）",
    lat: "緯度",
    lon: "経度",
    lat_lon: "緯度,経度",
    rival: "競合",
    area_km2: "面積（km²）",
    outside_pct: "推計範囲外の面積（%）",
    ages_modelled: "年齢の按分",
    per_ha: "人口密度（人/ha）",
    share_65_plus_pct: "高齢化率（%）",
    within_total: "対象区域の人口",
    covered_pct: "カバー率（%）",
    households: "世帯数",
    households_single: "単独世帯",
    households_elderly_single: "高齢単身世帯",
    households_elderly_couple: "高齢夫婦世帯",
    households_with_small_child: "6歳未満のいる世帯",
    persons_per_household: "1世帯当たり人員",
    land_km2: "陸地面積（km²）",
    within: "対象区域",
    candidate: "候補",
    located_by: "位置の精度",
    located_as: "照合した住所",
    located_within_m: "位置の誤差の目安（m）",
    rank: "順位",
    mesh: "メッシュコード",
    municipality: "市区町村",
    size: "規模",
    customers: "獲得客数",
    from_rivals: "競合店から",
    from_own: "自店から",
    from_unserved: "空白地域から",
    net_gain: "自社の純増",
    nearest_store: "最寄り店",
    nearest_store_m: "最寄り店まで（m）",
    nearest_own_m: "最寄りの自店まで（m）",
    other: "重なる相手",
    opening: "出店候補",
    role: "区分",
    before: "出店前",
    after: "出店後",
    gain: "増減",
    note: "注記",
  }),
);

/** A column that is made from another, whose heading stands for `$`. */
const PATTERNS: readonly (readonly [RegExp, string])[] = [
  [/^m_(.+)/, "男 $"],
  [/^f_(.+)/, "女 $"],
  [/^(.+)_low$/, "$（下限）"],
  [/^(.+)_high$/, "$（上限）"],
  [/^total_(.+)/, "$"],
  [/^huff_(.+)/, "吸引 $"],
  [/^covered_pct_(.+)/, "$のカバー率（%）"],
  [/^share_(.+)_pct$/, "$の割合（%）"],
];

/** A column that it does not know keeps its name. */
export function headingOf(column: string): string {
  const [, from, to] = /^(\d+)_(\d+|plus)$/.exec(column) ?? [];
  if (from) return to === "plus" ? `${from}歳以上` : `${from}～${to}歳`;
  const made = PATTERNS.find(([pattern]) => pattern.test(column));
  return HEADINGS.get(column) ?? made?.[1].replace("$", headingOf(column.replace(made[0], "$1"))) ?? column;
}

/** For the terminal, where a per cent or a radius has its unit beside it. */
export function shortHeadingOf(column: string): string {
  return column === "radius_m" ? "半径" : headingOf(column).replace("（%）", "");
}
