import type { TOTALS as ENGLISH } from "../en/municipal-totals.js";
import type { Translation } from "../entry.js";
import { some } from "./phrases.js";

export const TOTALS: Translation<typeof ENGLISH> = {
  "totals.unused": ({ dates, baseYear }) =>
    `${some(dates)} の市区町村の表は使いません。使えるのは、${baseYear + 5}年、${baseYear + 10}年…の10月1日の総人口か、直近の国勢調査の前後1年以内に同じ種類（総計または日本人）の表があるものです。`,
  "totals.tooCoarse": ({ ages, top }) => [
    `この表の年齢区分（${ages}）は粗すぎて、メッシュを合わせられません。`,
    `少なくとも「${top}歳以上」までの5歳階級の表を指定してください。`,
  ],
  "totals.lacking": ({ date, areas }) => [
    `メッシュのある ${some(areas)} について、${date} の人口が表にありません。`,
    "行を加えるか、コードの変更を --mergers で指定するか、その市区町村を行政区域から除いてください。",
  ],
  "totals.growth": ({ years, since }) =>
    `${some(years)}年の市区町村の表は国勢調査と対象や基準日が違うため、人口そのものではなく ${since} からの増減率にメッシュを合わせます。`,
  "totals.projected": ({ years }) =>
    `${some(years)}年は市区町村の表がないため、先に市区町村の人口をコーホート変化率法（安定化あり）で推計します。`,
  "totals.ratiosFromMesh": ({ year }) =>
    `${year}年の市区町村の表がないため、${year}年のメッシュの合計から変化率を求めます。`,
  "totals.standardRatios": ({ year }) =>
    `${year}年の市区町村別人口がないため、標準的な生残率を使い、移動はないものとして推計します。${year}年の表を加えると精度が上がります。`,
  "totals.notHeld": ({ file, areas }) =>
    `${some(areas)} は ${file} に合わせず、推計値のままにします。表に行がないか、より広い地域の行しかなく、その一部しかほかの入力にないためです。コードが変わった場合は --mergers を指定してください。`,
  "totals.filled": ({ file, areas }) =>
    `${file} には ${some(areas)} の推計がないため、コーホート変化率法（安定化あり）で補います。コードが変わった場合は --mergers を指定してください。`,
  "totals.moved": ({ years }) =>
    `指定された将来推計より新しい実績があるため、${some(years)}年の推計値を実績につながるように補正します。`,
  "totals.updated": ({ year, date, japanese }) =>
    `${year}年の市区町村別人口は、${date} までの${japanese ? "日本人住民の" : ""}増減の実績を反映しています。`,
  "totals.householdsFree": ({ areas }) =>
    `${some(areas)} の世帯数は、合わせる先の表がないため人口から推計します。都道府県の行は、その都道府県全体を推計するときだけ使います。`,
  "totals.householdsUnused": ({ file, dates, baseYear }) =>
    `${file} の世帯数（${some(dates)}）は使いません。使えるのは、${baseYear}年より後の年で、全域を推計している地域の値です。都道府県の行には、その都道府県全体の推計が必要です。`,
  "totals.by.count": ({ file, date }) => `${date} の実績（${file}）`,
  "totals.by.projection": ({ file }) => `将来推計（${file}）`,
  "totals.by.moved": ({ file }) => `将来推計を実績に合わせて補正（${file}）`,
  "totals.by.register": ({ file, date }) => `${date} までの増減率（${file}）`,
  "totals.by.steady": ({ date }) => `${date} からの独自推計`,
};
