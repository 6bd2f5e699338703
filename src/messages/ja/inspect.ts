import { grouped } from "../../numbers.js";
import type { INSPECT as ENGLISH } from "../en/inspect.js";
import { quote, type Translation } from "../entry.js";
import { some } from "./phrases.js";

export const INSPECT: Translation<typeof ENGLISH> = {
  "help.inspect": "各ファイルの種類と中身、組み合わせの不整合を調べる",
  "help.inspect.more": "project と同じ形で追加するパス",
  "inspect.noPaths": ["パスが指定されていません。", "調べるファイル、ZIP、フォルダーを指定してください。"],
  "inspect.reading": "読み込み中",
  "inspect.kind.mergers": "合併の対応表",
  "inspect.kind.survival": "生残率",
  "inspect.kind.migration": "純移動率",
  "inspect.kind.births": "出生数",
  "inspect.kind.estimate": "人口推計の入力",
  "inspect.kind.monthly": "月別の人口動態",
  "inspect.kind.developments": "開発計画",
  "inspect.kind.sites": "地点",
  "inspect.kind.polygons": "ポリゴン",
  "inspect.kind.classes": "区分ラスター",
  "inspect.kind.gazetteer": "住所の位置辞書",
  "inspect.kind.households": "世帯数",
  "inspect.kind.broadAges": "年齢区分別の推計",
  "inspect.kind.scenarios": "シナリオ",
  "inspect.kind.towns": "町丁・字別人口",
  "inspect.kind.townLinks": "町名変更の対応表",
  "inspect.kind.indicators": "独自の指標",
  "inspect.kind.names": "市区町村名の一覧",
  "inspect.kind.projection": "他の将来推計",
  "inspect.kind.raster": "ラスター",
  "inspect.kind.settings": "設定ファイル",
  "inspect.kind.unknown": "不明",
  "inspect.kind.unreadable": "読み込み不可",
  "inspect.household.all": "世帯総数",
  "inspect.household.general": "一般世帯",
  "inspect.household.single": "単独世帯",
  "inspect.household.elderlySingle": "高齢単身",
  "inspect.household.elderlyCouple": "高齢夫婦",
  "inspect.household.withSmallChild": "6歳未満のいる世帯",
  "inspect.household.withElderly": "65歳以上のいる世帯",
  "inspect.household.youngSingle": "20代の単独世帯",
  "inspect.scope.all": "総人口",
  "inspect.scope.japanese": "日本人",
  "inspect.scope.foreign": "外国人",
  "inspect.other": ({ kind, note }) => `${kind}：${note}`,
  "inspect.ages": ({ labels }) => `${labels.length === 1 ? "年齢別なし" : `年齢 ${labels.join(" ")}`}`,
  "inspect.prefectures": ({ codes }) =>
    `${codes[0] === "00" ? "全国" : codes.length > 6 ? `${codes.length}都道府県` : `都道府県コード ${codes.join("、")}`}`,
  "inspect.mesh": ({ table, year, metres, datum, ages }) =>
    `メッシュ統計、${table && `${table}、`}${year ? `${year}年` : "年の記載なし"}、${metres} m、${datum && `${datum}、`}${ages}`,
  "inspect.meshCounts": ({ people, cells, suppressedCells }) =>
    `${grouped(people)}人、${grouped(cells)}メッシュ（うち秘匿 ${grouped(suppressedCells)}）`,
  "inspect.meshHouseholds": ({ households, kinds }) =>
    `${households ? grouped(households) : ""}世帯（${kinds.join("、")}）`,
  "inspect.meshPlace": ({ extent, squares }) => `${extent}、1次メッシュ ${some(squares)}`,
  "inspect.boundaries": ({ isMetres, isTokyo, vertices, towns }) =>
    `${towns ? `小地域の境界（${grouped(towns)}町丁・字）` : "行政界"}、${isMetres ? "投影座標" : "経緯度"}、${isTokyo ? "日本測地系、" : ""}頂点 ${grouped(vertices)}`,
  "inspect.boundaryCounts": ({ municipalities, where, extent }) =>
    `${grouped(municipalities)}市区町村（${where}）、${extent}`,
  "inspect.municipal": ({ layout, date, scope, hasSexes, projected, ages }) =>
    `市区町村別人口（${/IPSS/.test(layout) ? "社人研の推計" : /Stat/.test(layout) ? "e-Stat の表" : /register/.test(layout) ? "住民基本台帳" : "一般の表"}）、${date}、${projected ? "推計値、" : ""}${scope}、${hasSexes ? "" : "男女別なし、"}${ages}`,
  "inspect.municipalCounts": ({ people, areas, where }) => `${grouped(people)}人、${grouped(areas)}地域（${where}）`,
  "inspect.result": ({ method, metres, ages }) => `推計結果（手法 ${method}）、${metres} m、${ages}`,
  "inspect.resultCells": ({ cells, suppressedCells, towns, extent }) =>
    `${grouped(cells)}メッシュ（うち秘匿の補完 ${grouped(suppressedCells)}）、${towns ? `${grouped(towns)}町丁・字、` : ""}${extent}`,
  "inspect.resultScenarios": ({ scenarios }) => `シナリオ：${some(scenarios)}（以下は趨勢の値）`,
  "inspect.resultYear": ({ year, people, households }) =>
    `${year}年：${grouped(people)}人${households ? `、${grouped(households)}世帯` : ""}`,
  "inspect.settings": ({ names }) => `設定項目 ${some(names)}`,
  "inspect.shapefilePart": "シェープファイルの一部です。.shp を指定してください",
  "inspect.binary": "表でも境界データでもありません",
  "inspect.unknownTable": ({ start }) => `対応する表のどれにも当たりません。先頭は ${quote(start)} です`,
  "inspect.yearsToCome": ({ file }) => `${file} には将来の年があるため、国勢調査ではなく推計結果とみなします。`,
  "inspect.rates": ({ rates, areas }) => `${grouped(rates)}件、${grouped(areas)}地域`,
  "inspect.ratesByName": "地域名による指定（人口の表の名称と照合します）",
  "inspect.scenarios": ({ names }) => `${some(names.map(quote))}`,
  "inspect.monthly": ({ areas }) => `revise 用、${grouped(areas)}地域`,
  "inspect.estimate": ({ measures, years }) => `${measures.join("、")}（${some(years)}年）`,
  "inspect.births": ({ areas }) => `母の年齢別、${grouped(areas)}地域`,
  "inspect.developments": ({ places }) => `${grouped(places)}件`,
  "inspect.mergers": ({ codes }) => `変更されたコード ${grouped(codes)}件`,
  "inspect.indicators": ({ labels, areas }) =>
    `${grouped(areas)}地域の${some(labels.map(quote), 5)}。indicators の --extra に使えます（人口の表ではありません）`,
  "inspect.names": ({ areas }) => `${grouped(areas)}地域。view の --names に使えます`,
  "inspect.townLinks": ({ links }) => `分割・統合・改称 ${grouped(links)}件`,
  "inspect.towns": ({ years, towns, areas, people }) =>
    `${years.length === 0 ? "年の記載なし" : `${years.length > 2 ? `${years[0]}～${years.at(-1)}` : years.join("・")}年`}、${years.length > 1 ? "最新年は" : ""}${grouped(people)}人、${grouped(towns)}町丁・字（${grouped(areas)}市区町村）`,
  "inspect.projection": ({ cells, years, hasAges }) =>
    `国土数値情報のメッシュ別将来推計人口（${years.length > 2 ? `${years[0]}～${years.at(-1)}` : years.join("・")}年）、${grouped(cells)}メッシュ、${hasAges ? "年齢別あり" : "総数のみ"}`,
  "inspect.broadAges": ({ ages, isShare, years }) =>
    `社人研の年齢 ${ages} の${isShare ? "人口割合" : "人口"}（${years.length > 2 ? `${years[0]}～${years.at(-1)}` : years.join("・")}年）。総人口の表と一緒に指定してください`,
  "inspect.households": ({ kinds, years, areas, kind, households }) =>
    `${kinds.join("、")}（${years.length > 2 ? `${years[0]}～${years.at(-1)}` : years.join("・")}年）。${years.at(-1)}年の${kind}は${grouped(households)}世帯、${grouped(areas)}地域`,
  "inspect.raster": ({ width, height, bands, bounds, totals }) =>
    `${width} × ${height} ピクセル、${bands}バンド、範囲 ${bounds.join(", ")}${totals.map(({ band, people }) => `、${band} の合計 ${grouped(people)}`).join("")}`,
  "inspect.rasterOfClasses": ({ size, classes }) => `${size}、${classes}`,
  "inspect.column.census": "国勢調査",
  "inspect.column.cells": "メッシュ数",
  "inspect.column.people": "人口",
  "inspect.column.inside": "境界にかかるメッシュの人口",
  "inspect.conflicts": "組み合わせの問題：",
  "inspect.noConflicts": "読み込めたファイルの間に不整合は見つかりませんでした。",
  "inspect.sizes": ({ metres }) => `${metres.join(" m と ")} m のメッシュが混在しています。大きさをそろえてください。`,
  "inspect.loneSquares": ({ year, squares, before }) =>
    `${year}年にある1次メッシュ ${some(squares)} が、${before}年にはありません。`,
  "inspect.datums": ({ before, datumBefore, year, datum }) =>
    `測地系が${before}年は ${datumBefore}、${year}年は ${datum} です。都道府県コード 02～21 で差が出ます。`,
  "inspect.growth": ({ yearBefore, before, year, after }) =>
    `${yearBefore}年は${grouped(before)}人、${year}年は${grouped(after)}人です。範囲が異なるおそれがあります。`,
  "inspect.noCellTouches": ({ metres }) => `境界にかかる ${metres} m メッシュがありません。`,
  "inspect.noTotals": ({ date, areas }) =>
    `メッシュのある ${some(areas)} について、${date} の市区町村別人口がありません。`,
  "inspect.noFiveYearAges": ({ years }) =>
    `${some(years)}年のメッシュには5歳階級がありません。推定のために、行政界と男女・年齢別の市区町村人口を追加してください。`,
};
