import { grouped } from "../../numbers.js";
import type { INDICATORS as ENGLISH } from "../en/indicators.js";
import { quote, type Translation } from "../entry.js";
import { some } from "./phrases.js";

export const INDICATORS: Translation<typeof ENGLISH> = {
  "help.indicators": "ひとつの市区町村を同じ都道府県の中で比較し、順位を付ける",
  "help.indicators.area": "市区町村のコードか名前",
  "help.indicators.out": "出力する .html のページ、または .csv・.xlsx の表",
  "help.indicators.to": "先にこの年まで推計する",
  "help.indicators.extra": "独自の指標（コードの列と、指標ごとの列）",
  "indicators.notOneArea": ({ text, codes }) => [
    `${quote(text)} は1つの市区町村ではありません。`,
    `${some(codes)} のいずれかを指定してください。`,
  ],
  "indicators.unnamed": ({ area }) =>
    `表に ${area} の名前がないため、コードで表示します。名前を表示するには、表に「市区町村名」の列を加えるか、e-Stat の表をそのまま指定してください。`,
  "indicators.noBirths": ({ area }) => [`${area} の出生数がありません。`, "その行を加えてください。"],
  "indicators.alone": ({ area }) => `表に同じ都道府県のほかの市区町村がないため、${area} の順位は比較になりません。`,
  "indicators.coarseAges": "表の年齢区分では求められない指標を省きます。学齢別の児童人口には各歳別の表が必要です。",
  "indicators.coarseUnused": ({ dates }) =>
    `${some(dates)} の総数・年齢大区分の表は表示しません。--to を指定すると、推計値をこれに合わせます。`,
  "indicators.unranked": ({ area, names }) => `${some(names.map(quote))} は ${area} の値がないため省きます。`,
  "indicators.summary": ({ area, areas }) =>
    `${area} を同じ都道府県の${grouped(areas)}市区町村の中で比べました。順位は値の大きい順です。`,
  "indicators.rank": ({ rank, of }) => `${rank}位/${of}`,
  "indicators.label.indicator": "指標",
  "indicators.label.year": "年",
  "indicators.label.value": "値",
  "indicators.label.rank": "順位",
  "indicators.label.prefecture": "都道府県",
};
