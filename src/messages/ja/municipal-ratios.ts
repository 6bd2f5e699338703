import { grouped, signed } from "../../numbers.js";
import type { RATIOS as ENGLISH } from "../en/municipal-ratios.js";
import type { Translation } from "../entry.js";
import { some } from "./phrases.js";

export const RATIOS: Translation<typeof ENGLISH> = {
  "municipal.abrupt": ({ year, areas }) =>
    `次の地域は${year}年までの変化が急すぎるため、都道府県の変化率を使います: ${some(areas, 30)}。`,
  "municipal.bounded": ({ areas }) =>
    `次の地域は、変化率の安定化により過去の増減を年0.5%以上抑えています: ${some(areas, 30)}。`,
  "municipal.noSuchInterval": ({ year, years }) => [
    `${year}年に終わる期間はありません。`,
    `--skip には ${some(years)} のいずれかを指定してください。`,
  ],
  "municipal.tooFewIntervals": ({ wanted, left }) => [
    `変化率には${wanted}期間が必要ですが、使えるのは${left}期間です。`,
    "古い表を加えるか、--intervals か --skip を減らしてください。",
  ],
  "municipal.noPast": ({ areas }) => [
    `${some(areas)} は、同じ都道府県のほかの地域も含めて前の時点の表になく、変化率を求められません。`,
    "同じ地域の表をそろえるか、--mergers で新旧のコードを対応付けるか、--area で地域を絞ってください。",
  ],
  "municipal.fresh": ({ areas }) => `次の地域は過去の値がないため、都道府県の変化率を使います: ${some(areas)}。`,
  "municipal.unusualCase": ({ area, year, change, usual }) =>
    `${area} の${year}年まで（年 ${signed(change, 1)}%、ほかの期間は ${signed(usual, 1)}%）`,
  "municipal.unusual": ({ cases }) =>
    `次の期間は、その地域のほかの期間と傾向が大きく違います: ${some(cases, 5)}。--skip で年を指定して除くか、--intervals 3 で平均してください。`,
  "municipal.absurdCase": ({ area, from, to, year }) => `${area}（${grouped(from)}人が${year}年に${grouped(to)}人）`,
  "municipal.absurd": ({ cases, raw }) =>
    `次の推計値は現実的ではなく、これらを含む合計も信頼できません: ${some(cases, 8)}。${raw ? "実測の変化率は過去の急増を毎期繰り返します。--ratios raw を外して" : "表と仮定値を確認して"}ください。`,
  "municipal.birthsNeedYears": [
    "出生数は1年ごとの推計でだけ使えますが、これらの表では5年ごとの推計になります。",
    "--births を外すか、連続する2年の各歳別の表を指定してください。",
  ],
  "municipal.noBirths": ({ areas, years }) => [
    `出生数の表に、${some(areas)} の${some(years)}年の値がありません。`,
    "コードと年を確認してください。",
  ],
  "municipal.birthsLacking": ({ areas, years }) =>
    `${some(areas)} は${some(years)}年の出生数がないため、0歳人口を子ども女性比から求めます。`,
  "municipal.birthsSexless": ({ areas }) => `${some(areas)} の出生数は男女別でないため、出生性比を105とします。`,
  "municipal.lifeTableGap": ({ female, area, age, step }) => [
    `${area} の生命表（${female ? "女" : "男"}）で、${age}歳から始まる階級がないか、重複しています。`,
    `男女それぞれ、${step === 1 ? "各歳" : "5歳階級か各歳"}を1回ずつ書き、最後は「○歳以上」にしてください。`,
  ],
  "municipal.rateOffStep": ({ kind, age, step }) => [
    `${age}歳の${kind === "migration" ? "純移動率" : "生残率"}は、この推計の間隔（${step}年）の率ではありません。`,
    "その間隔の率か各歳の生命表を指定するか、--step で間隔を選んでください。",
  ],
  "municipal.ratesIdle": ({ file, codes }) => `${file}: コード ${some(codes)} の地域は人口の表にありません。`,
  "municipal.ratesLacking": ({ file, areas }) =>
    `${file} に ${some(areas)} の率がないため、過去の純移動率を使います。--level と --mergers を確認してください。`,
  "municipal.survivalGap": ({ female, area, age }) => [
    `${area} の${female ? "女" : "男"}の生残率が、${age}歳以上で欠けています。`,
    "期首のすべての年齢に率を書き、最後は「85歳以上」のようにしてください。",
  ],
  "municipal.noSurvival": ({ area, byWard }) => [
    `${area} にも、その都道府県にも生残率がありません。`,
    `${byWard ? "区ごとの率はあります。--level ward を付けて" : "--survival に生命表か生残率を加えるか、--area でこの地域を除いて"}ください。`,
  ],
};
