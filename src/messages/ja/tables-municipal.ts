import { grouped } from "../../numbers.js";
import type { MUNICIPAL_TABLES as ENGLISH } from "../en/tables-municipal.js";
import { quote, type Translation } from "../entry.js";
import { some } from "./phrases.js";

export const MUNICIPAL_TABLES: Translation<typeof ENGLISH> = {
  "municipalTable.notCode": ({ text }) => [
    `${quote(text)} は市区町村コードではありません。`,
    "34202 のような5桁か、正しい検査数字の付いた6桁で書いてください。",
  ],
  "municipalTable.noCode": [
    "市区町村コードが空欄です。",
    "34202 のような5桁か、正しい検査数字の付いた6桁で書いてください。",
  ],
  "municipalTable.codeInTwoWays": ({ code }) => [
    `コード ${code} が2通りに書かれています。`,
    "書き方をそろえてください。",
  ],
  "municipalTable.notScope": ({ text }) => [
    `${quote(text)} は国籍の区分として読めません。`,
    "総数、日本人、外国人 のいずれかにしてください。",
  ],
  "municipalTable.notDate": ({ text }) => [
    `${quote(text)} は年や日付として読めません。`,
    "2020 や 2020-10-01 のように書いてください。",
  ],
  "municipalTable.noDate": ["いつの表か分かりません。", "年の列を加えるか、2020=ファイル名 の形で指定してください。"],
  "municipalTable.dateNotInYear": ({ date, year }) => [
    `日付（${date}）と年（${year}年）が合いません。`,
    "どちらかを直してください。",
  ],
  "municipalTable.noCounts": ["表に人口がありません。", "見出しの下に行を追加してください。"],
  "municipalTable.who": ({ sex, age }) =>
    `${age === "0+" ? "" : age === "unknown" ? "年齢不詳の" : `${age.replace("-", "～").replace(/\d$/, "$&歳").replace("+", "歳以上")}の`}${["男性", "女性", "人口"][sex]}`,
  "municipalTable.bothSexes": "男女",
  "municipalTable.twoCounts": ({ code, earlier, count, who }) => [
    `${code} の同じ時点の${who}が、${earlier} と ${count} の2通りあります。`,
    "地域・時点・男女・年齢ごとに1行にしてください。",
  ],
  "municipalTable.repeats": ({ repeats }) => `同じ値の重複が${grouped(repeats)}件あります。1回だけ数えました。`,
  "municipalTable.missingClass": ({ date, gap }) => [
    `${date} の表に、${gap}歳から始まる年齢階級がありません。`,
    "抜けている階級を追加してください（該当なしは 0）。",
  ],
  "municipalTable.noOpenClass": ({ date, gap }) => [
    `${date} の表に、${gap}歳以上の年齢階級がありません。`,
    "最後の階級は 85歳以上 のようにしてください。",
  ],
  "municipalTable.missingCount": ({ code, who, date }) => [
    `${code} に、${date} の${who}がありません。`,
    "追加してください（該当なしは 0）。",
  ],
  "municipalTable.wrongTotal": ({ code, who, parts, total }) => [
    `${code} の${who}は内訳の合計が${grouped(parts)}人ですが、総数は${grouped(total)}人です。`,
    "誤っている数値を直してください。",
  ],
  "municipalTable.agesExceed": ({ code }) => [
    `${code} の年齢区分別人口が、それを含む区分の人口を上回っています。`,
    "誤っている数値を直してください。",
  ],
  "municipalTable.noAges": ({ code }) => [`${code} には年齢別の人口がありません。`, "年齢別の人口を追加してください。"],
  "municipalTable.allUnknown": ["年齢不詳の人口しかありません。", "年齢別の人口を追加してください。"],
  "municipalTable.agesLent": ({ codes }) =>
    `${some(codes)} は総数しかないため、表のほかの地域の年齢構成で按分しました。`,
  "municipalTable.agesShort": ({ codes }) =>
    `${some(codes)} は年齢別の合計が総数より2%以上少ないため、差を年齢不詳として按分しました。`,
  "municipalTable.districtsExceed": ({ code }) =>
    `${code} の地区の合計が、この行（地区名なし、または全域）を上回ります。地区名の欠落や小計の行がないか確認してください。`,
  "municipalTable.manyScenarios": ({ scenarios }) => [
    `シナリオが複数あり、趨勢（trend）がありません：${some(scenarios.map(quote))}。`,
    "どれか1つの行だけを残してください。",
  ],
  "municipalTable.onlyTrend": ({ scenarios }) =>
    `趨勢（trend）の行だけを読み込み、${some(scenarios.map(quote))} は読み込みません。`,
  "municipalTable.onlyParts": ({ part }) => [
    `人口全体の行がなく、${quote(part)} などの内訳しかありません。`,
    "総数や全域を選んでダウンロードし直してください。",
  ],
  "municipalTable.noTotals": [
    "この年齢区分だけでは人口全体が分かりません。",
    "社人研の総人口の表（kekkahyo1.xlsx）も指定してください。",
  ],
  "municipalTable.areaOnlyIn": ({ code, other }) => [
    `${other} にある ${code} が、この表にはありません。`,
    "社人研の表は公表されたまま指定してください。",
  ],
  "municipalTable.householdsTwice": ({ code, date }) => [
    `${code} の ${date} の世帯数が2通りあります。`,
    "どちらか一方にしてください。",
  ],
  "municipalTable.otherTypes": ({ types }) =>
    `次の区分は推計する世帯の種類ではないため、読み込みません：${some(types.map(quote))}`,
  "municipalTable.onlyHouseholds": ["これは世帯数の表で、人口がありません。", "人口の表も指定してください。"],
  "municipalTable.householdsUnused": "この表の世帯数は、ここでは使いません。",
  "municipalTable.passedOver": ({ files }) =>
    `次の表は市区町村別の人口でないか、ほかの表の集計であるため、読み込みません：${some(files, 5)}`,
  "municipalTable.otherYears": ({ year, years }) => [
    `${year}年の表がありません（あるのは ${some(years)}）。`,
    "パスの前の年を直すか、省略してください。",
  ],
  "municipalTable.noForeign": ["この表に外国人の人口はありません。", "外国人住民の表を指定してください。"],
  "municipalTable.onlyForeign": ["この表は外国人だけの人口です。", "総人口か日本人人口の表を指定してください。"],
  "municipalTable.someWards": ({ file, cities }) =>
    `${file} には ${some(cities)} の一部の区しかなく、その合計を市の人口とします。--level を確認してください。`,
  "municipalTable.disagree": ({ other, area, date, here, there }) => [
    `この表と ${other} で、${area} の ${date} の男女・年齢別人口が食い違います（${grouped(here)}人と${grouped(there)}人）。`,
    `使う表を ${date.slice(0, 4)}=ファイル名 の形で指定してください。`,
  ],
  "municipalTable.agesDiffer": ({ date, file }) =>
    `${date} の表は年齢階級がそろっていないため、共通の階級にまとめました：${file}`,
  "municipalTable.northernVillages": ({ codes }) => `北方領土の村は住民がいないため除きました：${some(codes)}`,
  "municipalTable.partsExceed": ({ area, people, parts }) =>
    `${area} は${grouped(people)}人ですが、内訳の合計は${grouped(parts)}人です。内訳の値を使います。`,
  "municipalTable.wardsShort": ({ area, people, parts }) =>
    `${area} は${grouped(people)}人ですが、区の合計は${grouped(parts)}人しかないため、市全体で扱います。`,
  "municipalTable.prefectureGap": ({ area, people, parts }) =>
    `${area} は${grouped(people)}人、市区町村の合計は${grouped(parts)}人`,
  "municipalTable.prefectureGaps": ({ gaps }) => `合計が一致しません（${some(gaps, 4)}）。市区町村の値を使います。`,
  "municipalTable.undivided": ({ codes }) => `次の都道府県は市区町村別の行がないため除きました：${some(codes)}`,
  "municipalTable.splitArea": ({ from, first, second }) => [
    `${from} の合併先が ${first} と ${second} の2つあります。`,
    "分割は扱えません。人口の多いほうの行だけを残してください。",
  ],
  "municipalTable.mergerLoop": ({ from, to }) => [
    `${from} の合併先 ${to} をたどると ${from} に戻ります。`,
    "どちらかの行を削除してください。",
  ],
  "municipalTable.lostZero": ({ written, code }) => [
    `${written} はどの表にもありませんが、先頭に 0 を補った ${code} はあります。`,
    "列の書式を文字列にし、先頭の 0 を付けて書いてください。",
  ],
  "births.twice": ({ code, year }) => [
    `${code} の${year}年の同じ出生数が2回あります。`,
    "どちらか一方にしてください。",
  ],
  "births.wideClass": ({ code, year, ages }) => [
    `${code} の${year}年の母の年齢 ${ages} は、複数の5歳階級にまたがっています。`,
    "15～19歳から45～49歳までの5歳階級にしてください。",
  ],
  "births.missingClass": ({ code, year, ages }) => [
    `${code} の${year}年に、母の年齢 ${ages} の出生数がありません。`,
    "行を追加してください（該当なしは 0）。",
  ],
  "births.wrongTotal": ({ code, year, parts, total }) => [
    `${code} の${year}年の出生数は、母の年齢別の合計が${parts}人ですが、総数は${total}人です。`,
    "誤っている数値を直してください。",
  ],
  "births.noAges": ({ code, year, oneSex }) => [
    `${code} の${year}年に、${oneSex ? "男女の一方について" : ""}母の年齢別の出生数がありません。`,
    "15～19歳から45～49歳までの行を追加してください。",
  ],
  "extra.twice": ({ code, year }) => [`${code} の${year}年の値が2つあります。`, "どちらか一方にしてください。"],
  "extra.noNumbersIn": ({ label }) => `列 ${quote(label)} は数値がないため除きました。`,
  "extra.strangers": ({ codes }) => `${some(codes)} は人口の表にない地域のため、順位を付けません。`,
  "extra.noNumbers": ({ prefecture }) => [
    `都道府県コード ${prefecture} の地域の数値がありません。`,
    "コードの列と、指標ごとの数値の列を用意してください。",
  ],
  "rates.none": ["表に率がありません。", "見出しの下に行を追加してください。"],
  "rates.huge": ({ value }) =>
    `純移動率 ${value} では、1期間で人口が2倍を超えます。百分率なら ${value}% と書いてください。`,
  "rates.twice": ({ code, age }) => [
    `${code} の年齢 ${age} に、同じ性別・年の値が2つあります。`,
    "どちらか一方にしてください。",
  ],
  "rates.notPeriod": ({ text }) => [
    `${quote(text)} は年や期間として読めません。`,
    "2025 や 2025-2030 のように書いてください。",
  ],
  "rates.noPeriod": ["この行に期間がありません。", "2020年→2025年 のように書いてください。"],
  "rates.unknownAge": ["年齢不詳に率は設定できません。", "この行を削除してください。"],
  "rates.unreadArea": ({ label }) => [
    `列 ${quote(label)} は率を適用する地域のようですが、読み込めません。`,
    "市区町村コードの列で地域を指定してください。",
  ],
  "rates.otherKind": ({ kind, title }) => [
    `これは${kind === "survival" ? "生残率" : "純移動率"}の表ではありません（表題：${quote(title)}）。`,
    "指定したオプションを確認してください。",
  ],
  "rates.personYearsRange": ({ text }) => [`${quote(text)} は範囲外です。`, "定常人口は 0 以上にしてください。"],
  "rates.survivalRange": ({ text }) => [
    `${quote(text)} は範囲外です。`,
    "生残率は 0.995 のように 0～1 で書いてください。",
  ],
  "rates.migrationRange": ({ text }) => [`${quote(text)} は範囲外です。`, "5% は 0.05 または 5% と書いてください。"],
};
