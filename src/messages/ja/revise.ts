import { grouped } from "../../numbers.js";
import type { REVISE as ENGLISH } from "../en/revise.js";
import { quote, type Translation } from "../entry.js";
import { CELLS, HEADINGS } from "./estimate-workbook.js";
import { some } from "./phrases.js";

const SEXES = ["男", "女"];

export const REVISE: Translation<typeof ENGLISH> = {
  "help.revise": "各月の人口を次の国勢調査に合うよう補間補正する",
  "help.revise.census": "前後の国勢調査を含む市区町村別の表",
  "help.revise.ageTables": "各年4月と10月の補正前の年齢別人口",
  "help.revise.area": "この市区町村・都道府県だけを補正する（名前かコード）",
  "help.revise.out": ".xlsx、または .csv（ほかの表も隣に出力）",
  "help.revise.template": "空の入力表をこのフォルダーに出力する",
  "help.revise.from": "入力表の最初の国勢調査の年",
  "revise.fromAlone": ["--from は --template の年を決めるためのものです。", "指定を外してください。"],
  "revise.badYear": ({ year }) => [`--from に ${year} は指定できません。`, "国勢調査の年を指定してください。"],
  "revise.noRows": ["この表にはデータの行がありません。", "見出しの下に行を追加してください。"],
  "revise.otherScope": ({ scope }) => [
    `この表には、国勢調査と同じ区分（${CELLS[scope]}）の行がありません。`,
    "その区分の行を追加してください。",
  ],
  "revise.unclearMonth": ({ text }) => [
    `${quote(text)} は1月とも10月とも読めます。`,
    "年月は 2000-10 のように書いてください。",
  ],
  "revise.notAMonth": ({ text }) => [
    `${quote(text)} は年月として読めません。`,
    "2000-10 か 平成12年10月 のように書いてください。",
  ],
  "revise.notWhole": ({ count }) => [`${count} は整数ではありません。`, "集計したままの実数を入れてください。"],
  "revise.series": ({ area, sex }) => `${area}（${sex === undefined ? "世帯" : SEXES[sex]}）`,
  "revise.inMonth": ({ area, sex, month }) => `${month} の ${area}（${SEXES[sex]}）`,
  "revise.atMonthEnd": ({ series, month }) => `${month} 末の ${series}`,
  "revise.knownAgesOf": ({ series, date }) => `${date} の ${series}の年齢不詳を除く人口`,
  "revise.naturalDiffers": ({ stated, parts }) => [
    `自然増減は ${grouped(stated)} ですが、出生から死亡を引くと ${grouped(parts)} です。`,
    "誤っているほうを直してください。",
  ],
  "revise.missingChange": ({ column, parts }) => [
    `見出しに${HEADINGS[column]}（${column}）の列がありません。`,
    `この列か、${parts.map((part) => HEADINGS[part]).join("と")}の両方の列を追加してください。`,
  ],
  "revise.missingMonths": ({ months, area, sex, first, last }) => [
    `${area}（${sex === undefined ? "世帯" : SEXES[sex]}）に ${some(months, 6)} の行がありません。`,
    `${first} から ${last} までの毎月を、増減がなければ 0 として入れてください。`,
  ],
  "revise.householdsDiffer": ({ earlier, line, count }) => [
    `この地域の世帯は、${line}行目では ${earlier}、この行では ${count} です。`,
    "世帯は男女・年齢別に数えません。1つの行にだけ入れ、ほかの行は空欄にしてください。",
  ],
  "revise.householdsNotChange": ({ area }) => [
    `${area} の毎月の世帯は、増減ではなく世帯数のようです。`,
    "各月の増減を「世帯増減」の列に入れてください。",
  ],
  "revise.householdParts": ["この値は自然増減と社会増減の合計になっていません。", "誤っているほうを直してください。"],
  "revise.noCensusHouseholds": ({ date, area }) => [
    `月別の表には世帯がありますが、${date} の国勢調査に ${area} の世帯数がありません。`,
    "「世帯数」の列に入れてください。",
  ],
  "revise.noMonthlyHouseholds": "国勢調査には世帯数がありますが、月別の表にはないため、世帯数は補正しません。",
  "revise.roundedCensus": ({ date }) => `${date} の国勢調査に整数でない総数があるため、四捨五入しました。`,
  "revise.noEnclosingCensuses": ({ dates }) => [
    `月別の表の期間をはさむ2回の国勢調査がありません。指定された国勢調査は ${some(dates)} です。`,
    "最初の月の前と、最後の月の後の国勢調査を指定してください。",
  ],
  "revise.monthsOutside": ({ months }) => `次の月は国勢調査の間にないため除きました: ${some(months, 6)}。`,
  "revise.ageTablesOutside": ({ dates }) => `次の年齢別人口は補正する期間の外にあるため除きました: ${some(dates)}。`,
  "revise.missingAgeTables": ({ dates }) => `${some(dates)} の年齢別人口がありません。`,
  "revise.censusWithoutAges": ({ date }) => `${date} の国勢調査に年齢の内訳がないため、年齢不詳は 0 人とします。`,
  "revise.subtotals": ({ areas }) => `月別の表の ${some(areas)} は小計なので除きました。`,
  "revise.notInCensus": ({ area, date, file }) => [
    `${area} が ${date} の国勢調査（${file}）にありません。`,
    "国勢調査に追加してください。合併があった場合は、すべての表を合併後の区域にそろえてください。",
  ],
  "revise.noMonths": ({ areas, date }) => [
    `${date} の国勢調査にある ${some(areas)} が、月別の表にありません。`,
    "行を追加するか、国勢調査から除くか、--area で地域を絞ってください。",
  ],
  "revise.spreadEvenly": ({ month, series }) =>
    `${some(series)}は ${month} 以降に社会増減がないため、国勢調査との差を各月に均等に配分します。`,
  "revise.noKnownAges": ({ series, date, people }) => [
    `${date} の ${series}には年齢の分かる人がいませんが、補正後は ${people} 人になるはずです。`,
    "按分のもとになる年齢別人口を入れてください。",
  ],
  "revise.ageTableDiffers": ({ date, series }) =>
    `${date} の年齢別人口の合計が、国勢調査に各月の増減を加えた値と合いません（${some(series, 6)}）。そのまま補正後の総数に合わせて按分しました。`,
  "revise.summary": ({ from, to, areas, closure, householdClosure }) =>
    `${from} から ${to}、${grouped(areas)}地域: 国勢調査との差は ${grouped(closure)} 人${householdClosure === null ? "" : `、${grouped(householdClosure)} 世帯`}です。`,
  "revise.note.months": "月別の値は各月末のもので、前月末の値に自然増減・社会増減・その他の増減を加えたものです。",
  "revise.note.closure": "その他の増減は、期末の国勢調査との差を、各月の社会増減の絶対値で按分したものです。",
  "revise.note.prefectures": "末尾が 000 の地域コードは、その都道府県のうち入力にある地域の合計です。",
};
