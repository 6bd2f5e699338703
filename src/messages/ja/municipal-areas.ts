import type { AREAS as ENGLISH } from "../en/municipal-areas.js";
import { quote, type Translation } from "../entry.js";
import { some } from "./phrases.js";

export const AREAS: Translation<typeof ENGLISH> = {
  "area.ambiguous": ({ text, choices }) => [
    `${quote(text)} に当たる地域が複数あります。`,
    `コードで指定するか、都道府県名や市名を前に付けてください: ${some(choices)}。`,
  ],
  "area.unknown": ({ text, choices }) => [
    `このデータに地域 ${quote(text)} はありません。`,
    `データにある地域のコードか名前を指定してください（例: ${some(choices, 6)}）。`,
  ],
  "area.noNames": ({ text, choices }) => [
    `このデータには地域名がないため、${quote(text)} を探せません。`,
    `コードで指定するか（例: ${some(choices, 3)}）、表に市区町村名の列を加えてください。`,
  ],
  "area.noAreas": ({ text }) => [
    `この推計結果は行政区域なしで作られているため、地域 ${quote(text)} を選べません。`,
    "--boundaries を付けて推計し直してください。",
  ],
  "area.onlyWhole": ({ text, whole }) => [
    `このデータに地域 ${quote(text)} はありません。`,
    `${whole} 全体の値だけがあります。そちらを指定してください。`,
  ],
  "area.takenWhole": ({ text, whole }) =>
    `${text} はここでは ${whole} の一部なので、その全体を対象にします。--level と --mergers を確認してください。`,
};
