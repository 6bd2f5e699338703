import { grouped } from "../../numbers.js";
import type { ESTIMATE_TABLES as ENGLISH } from "../en/estimate-tables.js";
import { quote, type Translation } from "../entry.js";
import { some } from "./phrases.js";

const SEXES = ["男", "女"];

export const ESTIMATE_TABLES: Translation<typeof ENGLISH> = {
  "estimate.nation": "全国",
  "estimate.prefecture": ({ area }) => `都道府県 ${area}`,
  "estimate.otherArea": ({ area }) => `コード ${area}`,
  "estimate.measureOf": ({ measure, year, area, sex }) => `${year}年の ${measure}（${area}、${SEXES[sex]}）`,
  "estimate.countedOn": ({ area, sex, date, scope }) =>
    `${date} の ${area}（${SEXES[sex]}${scope ? `、${scope}` : ""}）`,
  "estimate.atAge": ({ subject, age }) => `${subject}の年齢 ${age}`,
  "estimate.repeatedRow": ({ subject, earlier }) => [
    `この行は ${earlier} と重複しています: ${subject}。`,
    "どちらかを削除するか直してください。",
  ],
  "estimate.missingAge": ({ subject, age }) => [
    `${subject}に年齢 ${age} の行がありません。`,
    "該当者がいなければ 0 として行を追加してください。",
  ],
  "estimate.noOpenClass": ({ subject, from }) => [
    `${subject}に${from}歳以上の行がありません。`,
    "最後の年齢階級は「85歳以上」のように上限なしにし、該当者がいなければ 0 としてください。",
  ],
  "estimate.agesOverlap": ({ subject, age }) => [
    `${subject}で、年齢 ${age} がほかの階級と重なっています。`,
    "年齢階級は重なりも抜けもないようにしてください。",
  ],
  "estimate.wrongAgeSum": ({ subject, age, parts, count }) => [
    `${subject}の内訳の合計は ${grouped(parts)} ですが、この行（${age}）は ${grouped(count)} です。`,
    "誤っている行を直してください。",
  ],
  "estimate.classTooWide": ({ subject, age, classes }) => [
    `${subject}には、年齢階級 ${age} は粗すぎます。`,
    `${classes.slice(0, 2).join("、")} … ${classes.at(-1)} か、それより細かい階級にしてください。`,
  ],
  "estimate.noUnknownRow": ({ subjects }) =>
    `ほかの地域には年齢不詳の行がありますが、次にはないため不詳を 0 人とします: ${some(subjects, 3)}。`,
  "estimate.missingRow": ({ subject }) => [
    `${subject}の行がありません。`,
    "該当者がいなければ 0 として行を追加してください。",
  ],
  "estimate.missingMeasure": ({ measure, year }) => [
    `${year}年の列 ${quote(measure)} がどの表にもありません。`,
    "列を追加してください。必要な表は meshpop estimate --template で出力できます。",
  ],
  "estimate.otherTables": ({ files }) => `${some(files, 5)} にはこのコマンドで使う列がないため、読んでいません。`,
  "estimate.notOctober": ({ text }) => [
    `${quote(text)} は10月1日ではありません。`,
    "10月から翌年9月までの1年分で指定してください。",
  ],
  "estimate.notFirstDay": ({ text }) => [
    `${quote(text)} は月の初日ではありません。`,
    "日付は 2001-04-01 のように各月1日にしてください。",
  ],
  "estimate.notAPrefecture": ({ text }) => [
    `${quote(text)} は都道府県として読めません。`,
    "01～47 のコードか都道府県名、全国なら 00 と書いてください。",
  ],
  "estimate.unplaced": ({ measure, area }) => [
    `コード ${area} の ${measure} は都道府県に按分できません。`,
    "住所地不詳にできるのは死亡、国外にできるのは日本人の出入国だけです。いずれかの都道府県に含めるか、削除してください。",
  ],
  "estimate.noNewborn": ({ measure }) => [`${measure} に「期間中出生」の区分はありません。`, "0歳に含めてください。"],
  "estimate.nationDiffers": ({ subject, nation, parts, rest }) => [
    `${subject}は ${grouped(nation)} ですが、都道府県の合計は ${grouped(parts)} です。`,
    `誤っているほうを${rest ? `直すか、差をコード ${rest} の行に入れて` : "直して"}ください。`,
  ],
  "estimate.movesDiffer": ({ year, sex, movesIn, movesOut }) => [
    `${year}年（${SEXES[sex]}）の転入の合計 ${grouped(movesIn)} 人と転出の合計 ${grouped(movesOut)} 人が一致しません。`,
    "都道府県間の移動だけを入れてください。",
  ],
  "estimate.baseLacks": ({ hasNation, year, scope }) => [
    `基準人口に、${year}年10月1日の${hasNation ? "都道府県の年齢別人口" : "全国の各歳人口（コード 00000）"}（${scope}）がありません。`,
    "その推計の Excel ファイルを指定するか、CSV と末尾が -nation.csv のファイルの両方を --base で指定してください。",
  ],
  "estimate.baseDiffers": ({ year, sex, scope, nation, parts }) => [
    `${year}年の基準人口（${SEXES[sex]}、${scope}）は、全国が ${grouped(nation)} 人、都道府県の合計が ${grouped(parts)} 人で一致しません。`,
    "同じ推計の表を、丸めずに指定してください。",
  ],
  "estimate.baseUnknownAges": ({ subject }) => [
    `基準人口の ${subject}に年齢不詳が残っています。`,
    "不詳を按分した推計結果を指定してください。",
  ],
};
