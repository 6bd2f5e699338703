import type { VIEW_LEGEND as ENGLISH } from "../en/view-legend.js";
import type { Translation } from "../entry.js";

/** Japanese puts no space between a number and its unit. */
export const tight = (distance: string): string => distance.replace(" ", "");
const unit = (households: boolean): string => (households ? "世帯" : "人");

export const VIEW_LEGEND: Translation<typeof ENGLISH> = {
  "map.count.people": "人口",
  "map.count.households": "世帯数",
  "map.count.households_single": "単独世帯数",
  "map.count.households_elderly_single": "高齢単身世帯数",
  "map.count.households_elderly_couple": "高齢夫婦世帯数",
  "map.count.households_with_small_child": "6歳未満のいる世帯数",
  "map.sex.both": "男女計",
  "map.sex.male": "男性",
  "map.sex.female": "女性",
  "map.everyone": "総人口",
  "map.ageRange": ({ from, to }) => (to === undefined ? `${from}歳以上` : `${from}〜${to}歳`),
  "map.group": ({ sex, ages }) => `${ages ?? ""}${sex ?? ""}人口`,
  "map.subject.share": ({ who }) => (who === "65歳以上人口" ? "高齢化率" : `${who.replace(/数$/, "")}の割合`),
  "map.subject.size": "1世帯あたり人員",
  "map.subject.empty": "無人化メッシュ数",
  "map.trendScenario": "趨勢",
  "map.inScenario": ({ what, scenario }) => `${what}（${scenario}）`,
  "map.inYear": ({ what, year }) => `${year}年の${what}`,
  "map.legend.population": ({ households, size }) =>
    `${tight(size)}メッシュあたりの${households ? "世帯数" : "人口（人）"}`,
  "map.legend.density": ({ households }) => `${households ? "世帯" : "人口"}密度（${unit(households)}/ha）`,
  "map.legend.size": ({ size }) => `${tight(size)}メッシュ別の1世帯あたり人員（人）`,
  "map.legend.change": ({ firstYear }) => `${firstYear}年比の増減率（%）`,
  "map.legend.net": ({ households, firstYear }) => `${firstYear}年比の増減数（${unit(households)}/メッシュ）`,
  "map.legend.difference": ({ households }) => `趨勢との差（${unit(households)}/メッシュ）`,
  "map.legend.empty": ({ size }) => `${tight(size)}メッシュが無人になる確率（%）`,
  "map.legend.share": ({ households }) => `${households ? "全世帯" : "総人口"}に占める割合（%）`,
  "map.loss": "減少",
  "map.gain": "増加",
  "map.fewer": "趨勢より少ない",
  "map.more": "多い",
  "map.nobody": ({ households }) => (households ? "該当世帯なし" : "無人・該当者なし"),
  "map.newlySettled": ({ year }) => `${year}年はゼロ`,
  "map.squares": ({ size }) => `この縮尺では${tight(size)}四方の平均です。`,
  "map.credit.census": ({ year }) => `総務省統計局「国勢調査」（${year}年）をもとに meshpop で推計。`,
  "map.credit.censusAndTowns": "総務省統計局「国勢調査」と町丁・字別人口をもとに meshpop で推計。",
  "map.credit.towns": "町丁・字別人口をもとに meshpop で推計。",
  "map.credit.ipss": "総数：国立社会保障・人口問題研究所「日本の地域別将来推計人口」。",
  "map.credit.n03": "境界：国土交通省「国土数値情報（行政区域）」を加工。",
  "map.credit.estat": "境界：e-Stat「国勢調査 小地域境界」を加工。",
  "map.credit.boundaries": ({ file }) => `境界：${file}。`,
  "map.credit.synthetic": "総務省統計局「国勢調査」と国土交通省「国土数値情報」の形式にならった合成データです。",
  "map.credit.baseMap": "背景：地理院タイル（海岸線は NIMA VMAP0）。",
};
