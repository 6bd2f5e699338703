import type { DEVELOPMENT_TABLES as ENGLISH } from "../en/tables-developments.js";
import { quote, type Translation } from "../entry.js";

export const DEVELOPMENT_TABLES: Translation<typeof ENGLISH> = {
  "developments.label": ({ name, line }) => `${name ? `開発計画${quote(name)}` : `${line}行目の開発計画`}`,
  "developments.none": "見出しの下に開発計画がありません。",
  "developments.someAges": ({ label, ages }) => `${label}の人口は、すべて年齢 ${ages.join("、")} として扱います。`,
  "developments.inFeature": ({ label, fault }) => [`${label}を読み込めません。`, `${fault}`],
  "developments.notWhole": ({ text }) => [
    `${quote(text)} は整数の人数ではありません。`,
    "1500 のように小数点なしで書いてください。",
  ],
  "developments.noPlace": ({ label }) => [
    `${label}に位置がありません。`,
    "緯度と経度か、メッシュコードを入れてください。",
  ],
  "developments.splitClass": [
    "この年齢区分は5歳階級の途中で分かれています。",
    "0～14歳、15～64歳、65歳以上 のような区分にしてください。",
  ],
  "developments.overlap": ({ ages }) => [
    `年齢 ${ages} がほかの列と重なっています。`,
    "各年齢が1つの列だけに入るようにしてください。",
  ],
  "developments.twoProfiles": ["年齢構成の名前と年齢別の値の両方があります。", "どちらか一方にしてください。"],
  "developments.notProfile": ({ text }) => [
    `${quote(text)} という年齢構成はありません。`,
    "ファミリー、単身、学生、高齢者、地域 から選んでください。",
  ],
};
