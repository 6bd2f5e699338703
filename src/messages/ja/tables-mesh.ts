import { grouped } from "../../numbers.js";
import type { MESH_TABLES as ENGLISH } from "../en/tables-mesh.js";
import { quote, type Translation } from "../entry.js";
import { some } from "./phrases.js";

export const MESH_TABLES: Translation<typeof ENGLISH> = {
  "meshTable.notMesh": [
    "メッシュの表ではありません（KEY_CODE やメッシュコードの列がありません）。",
    "e-Stat の地域メッシュ統計を見出しごと指定するか、このファイルをフォルダーから移してください。",
  ],
  "meshTable.isProjection": [
    "これは国土数値情報のメッシュ別将来推計人口で、国勢調査ではありません。",
    "e-Stat の国勢調査メッシュを指定してください。この推計との精度比較は validate でできます。",
  ],
  "meshTable.twinColumn": ({ label }) => [
    `この列は ${quote(label)} と同じ人口を表しています。`,
    "どちらかを削除してください。",
  ],
  "meshTable.noSexes": [
    "男女別の人口がありません。",
    "国勢調査の人口の表を項目名の行ごと使うか、列名を m_0_4、f_0_4 のようにしてください。",
  ],
  "meshTable.missingColumn": ({ sex, ages }) => [
    `${sex ? "女性" : "男性"}の年齢 ${ages} の人口がありません。`,
    "列を追加してください。",
  ],
  "meshTable.noCells": ["表にメッシュの行がありません。", "ダウンロードまたは保存をやり直してください。"],
  "meshTable.noCode": ["メッシュコードが空欄です。", "コードを入れるか、行を削除してください。"],
  "meshTable.notCode": ({ text }) => [
    `${quote(text)} はメッシュコードではありません。`,
    "コードは8～11桁で、5・6桁目は0～7、9桁目以降は1～4です。",
  ],
  "meshTable.roundedCode": ({ text }) => [
    `${quote(text)} はメッシュコードではありません。`,
    "Excel が指数表記に丸めています。元のファイルを使うか、列の書式を文字列にしてください。",
  ],
  "meshTable.secondTable": ["ここから、列の異なる別の表が始まっています。", "表ごとに別のファイルにしてください。"],
  "meshTable.wrongWidth": ({ fields, width }) => [
    `見出しは${width}列ですが、この行は${fields}列です。`,
    "ファイルが途中で切れているか、数値にカンマがあるようです。行を直すか、ダウンロードし直してください。",
  ],
  "meshTable.tooManyYears": ({ limit }) => [`年次の数が上限の${limit}を超えています。`, "年の列を確認してください。"],
  "meshTable.tooManyCells": ({ limit }) => [
    `メッシュの数が上限の${grouped(limit)}を超えています。`,
    "ファイルを確認してください。",
  ],
  "meshTable.censusTooLarge": ({ year, limit }) => [
    `${year}年のメッシュの数が上限の${grouped(limit)}を超えています。`,
    "ファイルを確認してください。",
  ],
  "meshTable.tooCrowded": ["1メッシュの人口としてありえない大きさです。", "数値を確認してください。"],
  "meshTable.wrongTotal": ({ total }) => [
    `総数 ${total} が男女別の人口と合いません。`,
    "行を直すか、ダウンロードし直してください。",
  ],
  "meshTable.otherSizeAbove": ({ here, above }) => [
    `これは ${here} メッシュですが、上の行は ${above} メッシュです。`,
    "コードを直すか、メッシュの大きさをそろえてください。",
  ],
  "meshTable.emptyCell": ["空欄があり、ほかの列からも求められません。", "数値を入れてください（該当なしは 0）。"],
  "meshTable.noTotals": [
    "年齢別人口が秘匿（*）で、男女別の総数もないため、人口が分かりません。",
    "「男」「女」の列に総数を入れてください。",
  ],
  "meshTable.ageTwice": ({ age }) => [
    `このメッシュには、同じ性別・年齢（${age}）の行がすでにあります。`,
    "どちらかを削除するか、合算してください。",
  ],
  "meshTable.cellTwice": ({ code, line, other, isRepeat }) => [
    `メッシュ ${code} は ${other} の${line}行目に${isRepeat ? "すでに" : "も別の人口で"}あります。`,
    "各メッシュは1回だけにしてください。隣接する都道府県のファイルは、公表時のファイル名のままなら合算します。",
  ],
  "meshTable.countedOnce": ({ cells, file, other }) =>
    `${file} の${grouped(cells)}メッシュは${other ? ` ${other} にもあり` : "2回ずつ出てき"}ます。人口は1回だけ数えました。`,
  "meshTable.borderCells": ({ cells, file, other }) =>
    `${file} の${grouped(cells)}メッシュは${other ? ` ${other} にもあり` : "2回ずつ出てき"}、人口が異なります。都道府県境のメッシュとみなして合算しました。`,
  "meshTable.otherSize": ({ size, other, otherSize }) => [
    `この表は ${size} メッシュですが、${other} は ${otherSize} メッシュです。`,
    "すべての年でメッシュの大きさをそろえてください。",
  ],
  "meshTable.notFiveYears": ({ before, year }) => [
    `${before}年と${year}年の間隔が5年ではありません。`,
    "2015年と2020年のように、連続する国勢調査を指定してください。",
  ],
  "meshTable.otherYears": ({ year, years }) => [
    `${year}年の行がありません（あるのは ${some(years)}）。`,
    "パスの前の年を直してください。",
  ],
  "meshTable.noYear": ["何年の表か分かりません。", "--mesh 2020=ファイル名 の形で指定してください。"],
  "meshTable.wrongYear": ({ table, published, year }) => [
    `表 ${table} は${year}年ではなく${published}年の国勢調査です。`,
    "パスの前の年を直すか、省略してください。",
  ],
  "meshTable.twoDatums": ({ datum, other, otherDatum }) => [
    `この表の測地系は ${datum} ですが、同じ年の ${other} は ${otherDatum} です。`,
    "同じ年の表は測地系をそろえてダウンロードしてください。",
  ],
  "meshTable.agesDiffer": ({ year, file, edges }) =>
    `${year}年の表は年齢区分がそろっていません（${file} など）。共通の区切り（${edges.join("、")}歳）だけを使います。`,
  "meshTable.negativeBand": ({ file, lines }) =>
    `${file} ${some(lines, 5)}行目: ある年齢区分の人口が、そこに含まれる高齢側の区分より少なくなっています。間の区分は0人としました。`,
  "meshTable.excessAges": ({ file, lines }) =>
    `${file} ${some(lines, 5)}行目: 年齢別の合計が総数を上回ります。総数を使います。`,
  "meshTable.neitherSex": ({ people }) =>
    `総数のうち${grouped(people)}人は男女どちらにも含まれないため、男女に按分しました。`,
};
