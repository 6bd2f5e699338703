import { grouped } from "../../numbers.js";
import type { PROJECT_SUMMARY as ENGLISH } from "../en/project-summary.js";
import type { Translation } from "../entry.js";

export const PROJECT_SUMMARY: Translation<typeof ENGLISH> = {
  "summary.projected": ({ cells, metres, municipalities, method }) =>
    `${grouped(municipalities)}市区町村の ${metres} m メッシュ ${grouped(cells)}個を ${method} で推計しました。`,
  "summary.census": "国勢調査",
  "summary.cellsRead": "読み込んだメッシュ",
  "summary.cellsFilled": "秘匿を補ったメッシュ",
  "summary.cellsLeftOut": "除いたメッシュ",
  "summary.people": "人口",
  "summary.year": "年",
  "summary.rakedTo": "合わせた人口",
  "summary.source.census": "（国勢調査）",
  "summary.source.none": "調整なし",
  "summary.modelledAges": "基準年の国勢調査の年齢区分が粗いため、5歳階級は推定値です。",
  "summary.nothingWritten": "ファイルは出力していません。--out で指定してください。",
  "summary.baseMisfit": ({ people }) =>
    `基準人口と市区町村別の表との差は、男女・年齢別の合計で${grouped(people)}人です。`,
  "summary.residual": ({ people }) => `市区町村の将来人口との差の最大: ${grouped(people, 4)}人。`,
  "summary.households": "世帯数",
};
