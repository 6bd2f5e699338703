import type { TABLES as ENGLISH } from "../en/tables.js";
import { quote, type Translation } from "../entry.js";
import { some } from "./phrases.js";
import { BOUNDARIES } from "./tables-boundaries.js";
import { DEVELOPMENT_TABLES } from "./tables-developments.js";
import { TABLE_FILES } from "./tables-files.js";
import { MESH_TABLES } from "./tables-mesh.js";
import { MUNICIPAL_TABLES } from "./tables-municipal.js";

export const TABLES: Translation<typeof ENGLISH> = {
  ...TABLE_FILES,
  ...BOUNDARIES,
  ...MESH_TABLES,
  ...MUNICIPAL_TABLES,
  ...DEVELOPMENT_TABLES,
  "table.missingColumn": ({ missing, needed }) => [
    `見出しに列 ${missing.map(quote).join("、")} がありません。`,
    `${needed.join("、")} の見出しを付けてください。`,
  ],
  "table.twoColumns": ({ name }) => [
    `${quote(name)} に当たる列が2つあります。`,
    "一方を削除するか、見出しを変えてください。",
  ],
  "table.tooManyFields": ({ fields, width }) => [
    `見出しは${width}列ですが、この行は${fields}列あります。`,
    "カンマを含む値は引用符で囲み、余分な列には見出しを付けてください。",
  ],
  "table.badRows": ({ first, others, hasMore }) => [
    `${first}`,
    `次の箇所も直してください。\n  ${others.join("\n  ")}${hasMore ? "\n  このほかにもあります。" : ""}`,
  ],
  "table.unreadSheet": ({ missing }) => `列 ${missing.map(quote).join("、")} がないため、読み込みません。`,
  "table.unreadColumns": ({ columns }) => `次の列は読み込みません：${some(columns.map(quote))}`,
  "table.unlabelledColumn": "見出しより右にあるセルは読み込みません。",
  "table.takenForNote": ({ text }) => `表の下の ${quote(text)} は注記とみなし、読み込みません。`,
  "table.unreadNote": ({ notes }) =>
    `見出しの ${some(notes.map(quote))} は単位として解釈できないため、数値をそのまま読み込みます。`,
  "table.wrongUnit": ({ unit }) => [
    `単位 ${quote(unit)} はこの数値には使えません。`,
    "実数に直すか、見出しの単位を訂正してください。",
  ],
  "table.twoUnits": ({ units }) => [
    `単位が ${some(units.map(quote))} のどれか分かりません。`,
    "各列の見出しに、かっこ書きで単位を付けてください。",
  ],
  "table.ambiguousMark": ({ text, whole }) => [
    `${quote(text)} は ${whole} とも小数とも読め、ほかの数値からも判断できません。`,
    "桁区切りを外してください。小数はピリオドを使い、小数点以下を3桁以外にしてください。",
  ],
  "table.mergedCount": [
    "数値が結合セルに入っており、重複して数えてしまいます。",
    "結合を解除し、セルごとに数値を入れてください。",
  ],
  "table.emptyCell": ["セルが空欄です。", "数値を入れてください（該当なしは 0）。"],
  "table.notNumber": ({ text }) => [`${quote(text)} は数値ではありません。`, "数字で入力してください。"],
  "table.commaInNumber": ({ text }) => [
    `${quote(text)} は数値として読めません。`,
    "小数は 1234.5 のようにピリオドで書いてください。",
  ],
  "table.negativeCount": ({ text }) => [`${quote(text)} は負の数です。`, "0 以上に直してください。"],
  "table.notAge": ({ text }) => [
    `${quote(text)} は年齢として読めません。`,
    "7、5～9歳、90歳以上 のように書いてください。",
  ],
  "table.ageMadeDate": ({ text }) => [
    `${quote(text)} は年齢として読めません。`,
    "Excel は 5-9 などを日付に変えてしまいます。列の書式を文字列にして入力し直してください。",
  ],
  "table.notSex": ({ text }) => [`${quote(text)} は性別として読めません。`, "男 または 女 と書いてください。"],
  "table.sexCodes": ["性別の番号が国勢調査（1＝男、2＝女）と異なります。", "男、女 と書いてください。"],
  "table.notYear": ({ text }) => [`${quote(text)} は年として読めません。`, "2020 や 令和2年 のように書いてください。"],
  "table.noYear": ["年が空欄です。", "2020 や 2020-10-01 のように書いてください。"],
  "table.notDegrees": ({ text }) => [
    `${quote(text)} は緯度・経度として読めません。`,
    "34.3978 や 132.4753 のように度で書いてください。",
  ],
  "table.noDegrees": ["座標が空欄です。", "34.3978 や 132.4753 のように度で書いてください。"],
  "table.notSexagesimal": ({ text }) => [
    `見出しは度分秒ですが、${quote(text)} は度分秒として読めません。`,
    "34度23分52秒 のように書くか、十進の度にして見出しを直してください。",
  ],
  "table.notLatLon": ({ text }) => [
    `${quote(text)} は緯度と経度の組として読めません。`,
    "34.3978, 132.4753 のように書いてください。",
  ],
  "table.tokyoDatum": "座標が日本測地系のため、世界測地系に変換しました（誤差は約10 m）。",
  "table.twoDatums": [
    "日本測地系と世界測地系（約400 m ずれます）の両方が書かれています。",
    "緯度と経度の見出しに、正しい測地系をかっこ書きで付けてください。",
  ],
};
