import { grouped } from "../../numbers.js";
import type { SERIES as ENGLISH } from "../en/municipal-series.js";
import type { Translation } from "../entry.js";
import { some } from "./phrases.js";

export const SERIES: Translation<typeof ENGLISH> = {
  "municipal.noTables": ["市区町村の表が指定されていません。", "表を1つ以上指定してください。"],
  "municipal.foreignTwice": [
    "これらの表は総人口なので、--foreign を使うと外国人住民を二重に数えます。",
    "日本人だけの表であれば、scope 列を加えて japanese と書いてください。",
  ],
  "municipal.mixedScopes": ({ dates }) =>
    `${some(dates)} の表は日本人、ほかの表は総人口のため、外国人住民の分が転出入に見えてしまいます。--foreign で加えるか、表の対象をそろえてください。`,
  "municipal.lacksScope": ({ date, scope }) => [
    `${date} の表には${scope === "all" ? "総人口" : "日本人人口"}がありません。`,
    `${scope === "all" ? "--foreign で外国人住民を加えて" : "日本人の表を指定して"}ください。`,
  ],
  "municipal.toOutOfRange": ({ to, year, least, most }) => [
    `最新の表は${year}年のため、--to に ${to} は指定できません。`,
    `${least}年から${most}年の間で指定してください。`,
  ],
  "municipal.toOffStep": ({ to, year, near }) => [
    `${year}年から5年ごとの推計では${to}年になりません。`,
    `--to に ${near.join(" か ")} を指定してください。`,
  ],
  "municipal.agesLackEdge": ({ date, ages, edge, wanted }) => [
    `${date} の年齢区分（${ages}）は粗すぎます。${edge}歳から始まる階級がありません。`,
    `${wanted} か、それより細かい区分の表を指定してください。`,
  ],
  "municipal.agesTooCoarse": ({ date, ages, step, top }) => [
    `${date} の年齢区分（${ages}）は、${step}年ごとの推計には粗すぎます。`,
    `少なくとも「${top}歳以上」までの${step === 1 ? "各歳" : "5歳階級"}別の表を指定してください。`,
  ],
  "municipal.oneTable": ({ date }) => [
    `表が ${date} の1時点しかありません。2時点が必要です。`,
    "5歳階級なら5年間隔、各歳別なら1年間隔の表を加えてください。",
  ],
  "municipal.datesMisfit": ({ dates, step, usable }) => [
    `表の時点（${some(dates)}）が推計の間隔に合いません。最新の表の${step}年前の表がありません。`,
    `${usable ? `${usable} より後の表を除くか、足りない表を加えて` : "5歳階級なら5年間隔、各歳別なら1年間隔の表を指定して"}ください。`,
  ],
  "municipal.unusedTables": ({ dates, step, last }) =>
    `${some(dates)} の表は使いません。時点か年齢区分が、${last} から${step}年ごとの間隔に合わないためです。`,
  "municipal.monthsOff": ({ from, to, months }) => `${from} から ${to} までは${months}か月ですが、5年として扱います。`,
  "municipal.lastIsProjection": ({ date }) =>
    `最新の表（${date}）は推計値のため、その推計の傾向を延長するだけになります。`,
  "municipal.areasChanged": ({ people, vanish, from, to, areas }) =>
    `次の地域（計${grouped(people)}人）が ${from} と ${to} の間で${vanish ? "なくなって" : "新たに現れて"}います: ${some(areas, 20)}。合併やコード変更であれば --mergers を指定してください。指定しないと転出入として扱われます。`,
  "municipal.wardsDiffer": ({ cities }) =>
    `${some(cities)} は入力によって区の構成が違うため、市全体を1つの地域として扱います。`,
  "municipal.hamadori": ({ area }) =>
    `浜通り地域の13市町村は合計しかない表があるため、1つの地域（${area}）として扱います。`,
  "municipal.foreignBetween": ({ day, from, to }) => `${day} の外国人住民は、${from} と ${to} の値から補間します。`,
  "municipal.foreignNearest": ({ day, date }) =>
    `${day} の外国人住民は、前後をはさむ表がないため ${date} の値を使います。`,
  "municipal.foreignSplit": ({ ages }) => `外国人住民の年齢区分（${ages}）は、各地域の日本人の年齢構成で按分します。`,
  "municipal.foreignLacking": ({ file, areas }) => `${file} に ${some(areas)} の行がないため、外国人住民を加えません。`,
  "municipal.foreignSpare": ({ areas }) =>
    `${some(areas)} は人口の表にないため、その外国人住民は除きます。--mergers を確認してください。`,
  "municipal.noSingleAges": ({ date, ages, last }) => [
    `${date} の表（${ages}）には、5歳階級を分けるための各歳別人口がありません。`,
    `直近2時点について、少なくとも0～${last}歳が各歳別の表を指定してください。`,
  ],
  "municipal.validateNeedsThree": ({ count }) => [
    `--validate には3時点の表（変化率に2つ、検証に1つ）が必要ですが、${count}時点しかありません。`,
    "前か後の時点の表を加えてください。",
  ],
  "municipal.validateProjection": ({ date }) => [
    `${date} の表は推計値なので、誤差を測れません。`,
    "最新の表は実績値にしてください。",
  ],
  "municipal.validateOffStep": ({ from, to, step }) => [
    `${to} は ${from} から${step}年ごとの時点に当たらないため、検証できません。`,
    "推計の時点に当たる表を最新の表にしてください。",
  ],
  "municipal.validateNoAreas": ({ from, to }) => [
    `${from} と ${to} の両方にある地域がありません。`,
    "新旧のコードを --mergers で対応付けてください。",
  ],
};
