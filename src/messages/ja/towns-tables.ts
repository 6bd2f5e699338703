import { grouped } from "../../numbers.js";
import type { TOWN_TABLES as ENGLISH } from "../en/towns-tables.js";
import { quote, type Translation } from "../entry.js";
import { some } from "./phrases.js";

export const TOWN_TABLES: Translation<typeof ENGLISH> = {
  "towns.notTownTable": [
    "町丁別の人口の表ではありません。",
    "見出しに、町丁の列（町名、町丁目名など）と人口の列（0～4歳、m_0_4 など）を入れてください。",
  ],
  "towns.unreadSheet": "町丁別の人口の表ではないため、読み込みません。",
  "towns.noTowns": [
    "この表には町丁の行がありません。",
    "町丁・字別の表を指定するか、この表は --municipal に指定してください。",
  ],
  "towns.noYear": [
    "この表が何年のものか分かりません。",
    "--towns 2020=PATH のように年を指定するか、年の列を加えてください。",
  ],
  "towns.lacksYear": ({ year }) => [`ここには${year}年の町丁別の表がありません。`, "= の前の年を確かめてください。"],
  "towns.yearsFromNames": ({ name, year }) =>
    `町丁別の表の年はファイル名から読み取りました（${name} は${year}年）。違う場合は 年=PATH の形で指定してください。`,
  "towns.twoColumns": ({ other }) => [
    `この列は ${quote(other)} と同じ人口を数えています。`,
    "見出しに男女の別を入れるか、1つのシートを1時点だけにしてください。",
  ],
  "towns.tooMany": ({ limit }) => [
    `町丁の数が上限の${grouped(limit)}を超えています。`,
    "必要な市区町村と年だけに絞ってください。",
  ],
  "towns.tooManyAges": ({ limit }) => [
    `年齢区分の数が上限の${grouped(limit)}を超えています。`,
    "ファイルが正しいか確かめてください。",
  ],
  "towns.blankRows": ({ lines }) => `次の行には町丁の人口がないため、読み込みません: ${some(lines, 5)}。`,
  "towns.notCode": ({ text }) => [
    `${quote(text)} は市区町村コードではありません。`,
    "27227 のような5桁か、検査数字の付いた6桁で書いてください。",
  ],
  "towns.agesIncomplete": ({ age }) => [
    `この表には${age}歳の人口がありません。`,
    "0歳からすべての年齢を載せ、最後は「85歳以上」のような区分にしてください。",
  ],
  "towns.agesExceedTotal": ({ town, ages, total }) => [
    `${quote(town)} の年齢別人口の合計（${grouped(ages)}人）が総数（${grouped(total)}人）を超えています。`,
    "誤っているほうを直してください。",
  ],
  "towns.exceedTotal": ({ people, total }) => [
    `町丁の合計は${grouped(people)}人ですが、この合計行は${grouped(total)}人です。`,
    "合計を確かめてください。小計の行がある場合は、名前の末尾に「計」を付けるか、行を削除してください。",
  ],
  "towns.maskedWithoutTotal": ({ towns }) =>
    `合計行がなく、秘匿された町丁の人口が分からないため、0人として扱います: ${some(towns)}。`,
  "towns.repeatedRow": ({ town, line }) => `${quote(town)} の行が${line}行目と重複しているため、1回だけ数えます。`,
  "towns.oneSex": [
    "この表には男女の一方の人口しかありません。",
    "もう一方も、名前の「男」「女」だけを変えたシートかファイルで指定してください。",
  ],
  "towns.noSexes": "この表には男女別の年齢別人口がないため、男女とも同じ年齢構成とします。",
  "towns.linkIncomplete": ["この行には町名が足りません。", "旧町名と新町名の両方を書いてください。"],
  "towns.drawnTwice": ({ towns }) => `${some(towns, 5)} は別のファイルにもあります。最初のファイルのものを使います。`,
  "towns.noOutlines": [
    "この町丁の境界には陸地がありません。",
    "e-Stat の小地域の境界データなど、ポリゴンのファイルを指定してください。",
  ],
  "towns.takenForSums": ({ towns }) => `次の行は前後の行の合計と一致するため、小計として扱います: ${some(towns, 6)}。`,
  "towns.oneSexRows": ({ towns }) =>
    `次の町丁は男女の一方の行しかないため、もう一方を0人として扱います: ${some(towns, 6)}。`,
};
