import { grouped } from "../../numbers.js";
import type { CATCHMENT as ENGLISH } from "../en/catchment.js";
import type { Translation } from "../entry.js";
import { CATCHMENT_FAULTS } from "./catchment-faults.js";
import { headingOf, SHEETS, shortHeadingOf } from "./catchment-headings.js";

const LOCATED_BY: Readonly<Record<string, string>> = {
  coordinates: "座標",
  chome: "丁目",
  koaza: "小字",
  town: "町・大字",
  district: "同名の地区",
  municipality: "市区町村",
};

export const CATCHMENT: Translation<typeof ENGLISH> = {
  "help.catchment": "地点の周りやポリゴン内の将来の商圏人口を集計し、出店適地を探す",
  "help.catchment.at": "地点",
  "help.catchment.sites": "地点（緯度・経度か住所のある CSV・Excel、またはポイントのレイヤー）",
  "help.catchment.gazetteer": "住所から位置を求めるための、町丁目の代表点データ",
  "help.catchment.radius": "半径の指定がない各地点の商圏の半径（既定は 1km）",
  "help.catchment.rings": "内側の円を除いたドーナツ状の商圏にする",
  "help.catchment.areas": "ポリゴン（GeoJSON・シェープファイル・GeoPackage・KML・WKT）か、区分図の GeoTIFF",
  "help.catchment.groupBy": "この属性を区域の名前にし、同じ値のものをまとめる",
  "help.catchment.breaks": "GeoTIFF の区分の境目（既定は値ごとに1区分）",
  "help.catchment.union": "すべての円とポリゴンを合成し、重複なしで数える",
  "help.catchment.within": "この市区町村かポリゴンの中だけを数え、人口カバー率を求める",
  "help.catchment.skipOutside": "推計範囲の外にある地点や区域を除く",
  "help.catchment.years": "集計する年（既定はすべて）",
  "help.catchment.bands": "独自の年齢区分（既定は5歳階級）",
  "help.catchment.huff": "ハフモデルで、規模と距離により自店と競合店に人口を配分する",
  "help.catchment.decay": "ハフモデルの距離抵抗係数（既定は 2）",
  "help.catchment.reach": "ハフモデルで店舗が吸引する距離（既定は 10km）",
  "help.catchment.candidates": "出店候補の地点",
  "help.catchment.customers": "新店の客層。65+、女20-39、世帯など（既定は全員）",
  "help.catchment.best": "--years の最後の年について、出店適地をこの件数だけ選ぶ",
  "help.catchment.spacing": "適地どうしの最小の間隔（既定は 2km）",
  "help.catchment.size": "新店の規模（既定は自店の中央値）",
  "help.catchment.out": ".csv、.xlsx、.json、.geojson、または商圏レポート（.html）を出力する",
  "help.catchment.overlaps": "商圏が重なる組を .csv か .xlsx に出力する",
  "help.catchment.openings": "候補ごとの獲得客数を .csv か .xlsx に出力する",
  "help.catchment.impacts": "各店の出店前後の客数を .csv か .xlsx に出力する",
  "help.catchment.surface": "メッシュごとの、出店した場合の獲得客数をレイヤーに出力する",
  "catchment.stage.reading": "読み込み中",
  "catchment.stage.counting": "集計中",
  "catchment.stage.writing": "出力中",
  "catchment.sheet": ({ name }) => SHEETS[name] ?? name,
  "catchment.heading": ({ column }) => headingOf(column),
  "catchment.column": ({ column }) => shortHeadingOf(column),
  "catchment.range": ({ low, high }) => `${low}～${high}`,
  "catchment.locatedBy": ({ by }) => LOCATED_BY[by] ?? by,
  "catchment.peopleIn": ({ year }) => `${year}年の重複人口`,
  "catchment.morePairs": ({ pairs }) => `全 ${grouped(pairs)} 組は --overlaps で出力できます。`,
  "catchment.moreImpacts": "全店への影響は --impacts で出力できます。",
  "catchment.closing": ({ catchments, overlapping, years, baseYear }) =>
    `${years.length > 1 ? `${years[0]}～${years.at(-1)}` : years[0]}年の商圏 ${grouped(catchments)} 件を集計しました。` +
    `${overlapping > 0 ? `うち ${grouped(overlapping)} 件はほかと重なります。` : ""}増減は${baseYear}年比です。`,
  "catchment.who": ({ ages, sex }) =>
    `${ages ? ages.replace(/-(\d+)/, "～$1歳").replace("+", "歳以上") : "全年齢"}の${["男性", "女性"][sex ?? -1] ?? "人口"}`,
  "catchment.note.basis": ({ baseYear }) => `増減は${baseYear}年比です。予測区間は80%です。`,
  "catchment.note.modelled": ({ bands, baseYear, publishedAges }) =>
    `${bands.length > 0 ? `年齢区分 ${bands.join("、")} ` : "5歳階級"}はモデルによる按分です。` +
    `${baseYear}年の国勢調査メッシュには、${publishedAges.join("、")} 歳で始まる区分しかありません。`,
  "catchment.note.noBoundaries": "推計結果に行政界がないため、海も含めたメッシュの面積で按分します。",
  "catchment.note.difference": "数値はいずれも、シナリオから趨勢を引いた差です。",
  "catchment.note.polygons": "到達圏のある店舗は、その中の人だけを直線距離に応じて吸引します。",
  "catchment.note.minutes": "店舗は到達圏の中の人だけを吸引し、距離には所要時間を使います。",
  "catchment.note.openings": ({ who }) =>
    `候補の客数は、商圏の外から来る分も含めた${who}です。規模と距離だけを考えるハフモデルによります。`,
  "catchment.note.best": ({ year, scenario, who, size, spacing, hasRivals }) =>
    `規模 ${grouped(size, size < 10 ? 1 : 0)} の新店が${year}年${scenario === "trend" ? "" : `（${scenario}）`}に獲得する${who}` +
    `${hasRivals ? "から、自店から移る分を引いた数" : ""}の多い順です。1地点ずつ単独で評価し、互いに ${grouped(spacing)} m 以上離しています。`,
  ...CATCHMENT_FAULTS,
};
