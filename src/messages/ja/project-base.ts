import { grouped } from "../../numbers.js";
import type { PROJECT_BASE as ENGLISH } from "../en/project-base.js";
import type { Translation } from "../entry.js";
import { some } from "./phrases.js";

export const PROJECT_BASE: Translation<typeof ENGLISH> = {
  "region.noCell": ["この境界にかかるメッシュがありません。", "メッシュと同じ地域の境界を指定してください。"],
  "region.noAges": ({ year }) => [
    `${year}年の国勢調査に5歳階級がなく、按分に使える市区町村別の表もありません。`,
    "--boundaries と --municipal を加えるか、5歳階級別のメッシュ統計を使ってください。",
  ],
  "region.zonesWithoutCells": ({ zones }) => `${some(zones)} にはメッシュがないため、その人口は結果に含まれません。`,
  "region.datums": ({ first, firstDatum, second, secondDatum }) =>
    `測地系が${first}年は ${firstDatum}、${second}年は ${secondDatum} です。都道府県コード 02〜21 では、その違いだけで別のメッシュに入る人がわずかにいます。`,
  "region.overlaps": ({ cells }) =>
    `${grouped(cells)}メッシュで境界が重なっているため、按分しました。異なる年の境界が混ざっていないか確認してください。`,
  "region.repeatedBoundaries": ({ codes }) =>
    `${some(codes)} が複数の境界ファイルにあります。最初のファイルのものを使います。`,
  "region.tokyoDatum": ({ file }) => `${file} は日本測地系です。世界測地系に変換しました（誤差は約10 m）。`,
  "base.standInTable": ({ year, date }) =>
    `${year}年国勢調査の市区町村別の表がないため、${date} の表の年齢構成で代用します。`,
  "base.tableLacksZones": ({ date, zones }) =>
    `${date} の表に ${some(zones)} がないため、最も近い年の年齢構成で代用します。`,
  "base.noTableForWeights": ({ year }) =>
    `${year}年国勢調査の市区町村別の表がないため、境界にかかるメッシュは面積で按分します。`,
  "base.beyond": ({ year, people }) =>
    `端のメッシュに住む${year}年の${grouped(people)}人は境界の外の住民です。メッシュと商圏には数えますが、市区町村の人口には含めません。export --clip で除けます。`,
  "base.totalsDisagree": ({ gaps, isFitted }) =>
    `メッシュと市区町村別の表で人口が合いません: ${some(
      gaps.map(({ zone, mesh, table }) => `${zone}（${grouped(mesh)}人に対し${grouped(table)}人）`),
      6,
    )}。この差は人口の増減として表れます。${isFitted ? "同じ年の国勢調査か確認してください" : "境界のメッシュに隣の市区町村の住民がいる場合は、--method blend を使うか、隣の境界も加えてください"}。メッシュを切り抜いた場合は、市区町村全体を入力し、--area か --bbox で結果を絞ってください。`,
  "base.lostGround": ({ zones, earlier, base }) =>
    `${some(zones, 6)} の人口が、${earlier}年と${base}年のメッシュで2倍以上違います。範囲の違いは人口移動とみなされるため、両年で同じ範囲のファイルを指定してください。`,
  "base.leftOut": ({ year, people, cells }) =>
    `${year}年の${grouped(people)}人は、どの境界にもかからない${grouped(cells)}メッシュに住んでいるため除きます。`,
  "base.modelledAges": ({ year, edges }) =>
    `${year}年の国勢調査は${edges.length === 1 ? "男女別の総数" : `${edges.join("、")}歳で区切った年齢区分`}だけのため、5歳階級は市区町村別の表から推定します。`,
  "base.loneSquares": ({ year, other, squares }) =>
    `1次メッシュ ${some(squares)} は、${year}年には人口がありますが${other}年にはありません。欠けは人口移動とみなされるため、足りないファイルがあれば加えてください。`,
  "base.notFitted": ({ year, people, gaps }) =>
    `paper・cohort・share の基準人口は、${year}年の市区町村別の表と男女・年齢別の合計で${grouped(people)}人ずれています。大きいのは ${some(
      gaps.map(({ zone, people }) => `${zone}（${grouped(people)}人）`),
      6,
    )} です。このずれは最初の5年の増減として表れます。--method blend は基準人口を表に合わせます。`,
  "base.tableNotMet": ({ year, people, gaps }) =>
    `公表されたメッシュの人口は、どう按分しても${year}年の市区町村別の表に合いません。差は男女・年齢別の合計で${grouped(people)}人で、大きいのは ${some(
      gaps.map(({ zone, people }) => `${zone}（${grouped(people)}人）`),
      6,
    )} です。この差は最初の5年の増減として表れます。同じ国勢調査の表か、境界が簡略化されていないかを確認してください。`,
};
