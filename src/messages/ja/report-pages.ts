import { grouped } from "../../numbers.js";
import type { REPORT_PAGES as ENGLISH } from "../en/report-pages.js";
import type { Translation } from "../entry.js";
import { some } from "./phrases.js";
import { tight } from "./view-legend.js";

const MAPS: Readonly<Record<string, string>> = {
  density: "の人口密度",
  change: "までの人口増減率",
  net: "までの人口増減数",
  empty: "に無人になっている確率",
};

export const REPORT_PAGES: Translation<typeof ENGLISH> = {
  "report.year": ({ year }) => `${year}年`,
  "report.names": ({ names }) => some(names, 3),
  "report.subtitle": ({ years, size, scenario }) =>
    `${years.join("〜")}年 · ${tight(size)}メッシュ別推計${scenario ? ` · シナリオ：${scenario}` : ""}`,
  "report.sea": "海・推計範囲外",
  "report.ageing": "高齢化率",
  "report.ageingHead": "高齢化率",
  "report.change": "増減率",
  "report.changeSince": ({ year }) => `${year}年比の増減`,
  "report.was": ({ year, value }) => `${year}年は ${value}`,
  "report.range": ({ range }) => `（${range}）`,
  "report.rangeHead": "80%予測区間",
  "report.perHectare": "人/ha",
  "report.peopleByYear": "人口の推移（人）",
  "report.byYear": "年次別の推計値",
  "report.smallFigures": "小さい数字は80%予測区間",
  "report.pyramid": ({ year }) => `${year}年の年齢構成`,
  "report.outlineOf": ({ year }) => `線は${year}年`,
  "report.ageShares": "年齢3区分の構成比（%）",
  "report.placeInYear": ({ place, year }) => `${year}年　${place}`,

  "report.basis": "この推計について",
  "report.basis.head": "推計の方法",
  "report.basis.mesh": ({ year, size, method }) =>
    `${year}年の${tight(size)}メッシュ別人口を基準に、男女・5歳階級別に5年ごとに推計しています（手法：${method}）。`,
  "report.basis.towns": ({ year, size, method }) =>
    `${year}年の町丁・字別人口を${tight(size)}メッシュに按分し、男女・5歳階級別に5年ごとに推計しています（手法：${method}）。`,
  "report.basis.tables": ({ tables }) =>
    `市区町村の合計は、${some(tables, 3)} に値がある年はその値に合わせ、ない年は推計しています。`,
  "report.basis.noTables": "市区町村別の表は使わず、合計もこの人口だけから推計しています。",
  "report.basis.trend": "趨勢は過去の傾向が続くと仮定したもので、今後の住宅開発や施設の閉鎖は見込んでいません。",
  "report.basis.developments": ({ developments }) =>
    `${some(developments, 3)} の開発計画を見込み、それ以外は過去の傾向が続くと仮定しています。`,
  "report.counting.head": "集計の方法",
  "report.counting.areas": "市区町村の境界にかかるメッシュは、その市区町村の分だけを数えています。",
  "report.counting.districts": "複数の地区にかかるメッシュは、各地区に按分しています。",
  "report.counting.partial": ({ names }) => `${some(names, 5)}は一部だけが推計範囲にあり、その部分だけの値です。`,
  "report.counting.sites":
    "居住者（夜間人口）の数で、通勤者や来訪者は含みません。商圏の縁にかかるメッシュは陸地の面積で按分しています。距離は直線距離です。",
  "report.counting.huff":
    "吸引人口は、商圏内の人口を店の規模と距離で各店に配分した値（ハフモデル）で、売上の予測ではありません。",
  "report.trust.head": "数値の確からしさ",
  "report.trust.interval":
    "将来の値は推計です。実際の値は5回に4回ほど80%予測区間に収まる見込みですが、先の年ほど実績による検証は限られます。",
  "report.trust.width": ({ year, least, most }) =>
    `${year}年の予測区間は±${least === most ? most : `${least}〜${most}`}%です。`,
  "report.trust.small": "狭い範囲や個々の年齢階級ほど誤差が大きいため、地図は全体の傾向としてご覧ください。",
  "report.trust.modelled": "5歳階級別の人口は、国勢調査のより粗い年齢区分から推定しています。",
  "report.trust.imputed": ({ percent, several }) =>
    `人口の${several ? "最大" : ""}${grouped(percent)}%は年齢が秘匿されたメッシュに住んでおり、その年齢構成は補完しています。`,
  "report.warnings.head": "注意",
  "report.earlierWarnings": ({ count }) => `推計時の警告 ${count}件（印刷されません）`,

  "report.sites.title": "商圏レポート",
  "report.sites.count": ({ sites, rivals }) => `${grouped(sites)}地点${rivals > 0 ? `、競合${grouped(rivals)}店` : ""}`,
  "report.sites.comparison": "地点の比較",
  "report.sites.catchment": "商圏",
  "report.sites.circle": ({ radius }) => `${tight(radius)}圏`,
  "report.sites.ring": ({ inner, outer }) => `${tight(inner)}〜${tight(outer)}圏`,
  "report.sites.area": "範囲内",
  "report.sites.union": "全地点の商圏（重複なし）",
  "report.sites.union_own": "自店の商圏（重複なし）",
  "report.sites.union_own_and_candidates": "自店と候補の商圏（重複なし）",
  "report.sites.union_rivals": "競合店の商圏（重複なし）",
  "report.sites.best": ({ rank }) => `出店適地 第${rank}位`,
  "report.sites.within": ({ name, within }) => `${name}（${within}内）`,
  "report.sites.sized": ({ size }) => `規模 ${grouped(size, size < 10 ? 1 : 0)}`,
  "report.sites.land": ({ reach, km }) => `${reach}の陸地面積 ${grouped(km, 2)}km²`,
  "report.sites.peopleOf": ({ reach }) => `${reach}の人口`,
  "report.sites.huff_total": "吸引人口",
  "report.sites.covered_pct": "カバー率",
  "report.sites.customers": "獲得客数",
  "report.sites.rivals": "競合店",
  "report.sites.noRivals": "競合店の指定はありません。",
  "report.sites.rivalCounts": ({ counts }) =>
    counts.map(({ reach, count }) => `${reach}に${grouped(count)}店`).join("、"),
  "report.sites.nearest": "近い順",
  "report.sites.distance": "距離",
  "report.sites.size": "規模",
  "report.sites.wins": ({ customers, fromRivals, fromOwn, year }) =>
    `単独で出店した場合の${year}年の獲得客数は${grouped(customers)}で、うち競合店から${grouped(fromRivals)}、自店から${grouped(fromOwn)}です。`,
  "report.sites.shared": ({ reach, year, people }) =>
    `${year}年の${reach}の人口のうち${grouped(people)}人は、他の地点の商圏と重複します。`,
  "report.sites.outside": ({ reach, percent }) => `${reach}の面積の${grouped(percent)}%は、海か推計範囲外の陸地です。`,
  "report.sites.located": ({ name, metres }) =>
    `位置は住所（${name}）から求めたもので、${grouped(metres)}mほどずれることがあります。`,

  "report.area.title": ({ name }) => `${name}の将来人口`,
  "report.area.people": ({ from, to, firstYear, lastYear, percent }) =>
    `総人口は、${firstYear}年の${grouped(from)}人から${lastYear}年の${grouped(to)}人へ、${grouped(Math.abs(percent), 1)}%${to < from ? "減少" : "増加"}する見込みです。`,
  "report.area.ageing": ({ from, to }) => `高齢化率は${grouped(from, 1)}%から${grouped(to, 1)}%になります。`,
  "report.area.against": ({ name }) => `${name}との差`,
  "report.area.ages": "年齢構成",
  "report.area.agesAndHouseholds": "年齢構成と世帯",
  "report.area.byAge": "年齢別の人口（人）",
  "report.area.change": "人口の増減",
  "report.area.changeAndEmpty": "人口の増減と、無人化のおそれがあるメッシュ",
  "report.mapOf": ({ measure, year }) => `${year}年${MAPS[measure]}`,
  "report.area.ageingNote": "人口の少ないメッシュでは、1世帯の違いで割合が大きく変わります。",
  "report.area.byDensity": "メッシュの人口密度別の人口（人）",
  "report.area.byDensitySmall": "小さい数字は 総人口に占める割合 · メッシュ数",
  "report.area.densityClass": ({ from, to }) =>
    to === undefined ? `${from}人/ha以上` : from === 0 ? `${to}人/ha未満` : `${from}〜${to}人/ha未満`,
  "report.area.densityNote":
    "人口密度は、山林や水面を含むメッシュ全体の面積あたりです。40人/haは既成市街地の人口密度の目安です。",
  "report.area.emptying": "無人化のおそれがあるメッシュの数",
  "report.area.ofSettled": ({ year, cells }) => `${year}年に居住者がいる${grouped(cells)}メッシュのうち`,
  "report.area.expectedEmpty": "無人になる数の見込み（確率の合計）",
  "report.area.likelyEmpty": ({ percent }) => `確率が${percent}%以上のメッシュ`,
  "report.area.peopleThere": ({ year }) => `そこに住む${year}年の人口`,
  "report.area.by.districts": "地区別の人口",
  "report.area.by.municipalities": "市区町村別の人口",
  "report.area.by.squares": "メッシュ区画別の人口",
  "report.area.head.districts": "地区",
  "report.area.head.municipalities": "市区町村",
  "report.area.head.squares": "メッシュコード",
  "report.area.whole": "全体",
  "report.area.locator": "表の各行の位置",
  "report.area.rest": ({ year, people }) => `全体のうち${grouped(people)}人（${year}年）は、どの地区にも含まれません。`,
  "report.area.beyond": ({ year, people }) =>
    `対象範囲の外にかかる地区があるため、地区の合計は全体より${grouped(people)}人（${year}年）多くなります。`,
  "report.area.note.districts":
    "複数の地区にかかるメッシュは按分しています。人口密度は、山林などを含む地区全体の面積あたりです。",
  "report.area.note.municipalities": "人口密度は、山林などを含む総面積あたりです。",
  "report.area.note.squares": ({ size }) =>
    `地区の境界の指定がないため、対象範囲の人口を${tight(size)}四方の区画ごとに集計しています。`,
};
