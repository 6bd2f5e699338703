import { grouped } from "../../numbers.js";
import type { TABLE_FILES as ENGLISH } from "../en/tables-files.js";
import { quote, type Translation } from "../entry.js";
import { some } from "./phrases.js";

export const TABLE_FILES: Translation<typeof ENGLISH> = {
  "table.noFiles": ({ extensions }) => [
    `${extensions.join("、")} のファイルが見つかりません。`,
    "パスを確認してください。",
  ],
  "table.noFilesInside": ({ extensions }) => [
    `中に ${extensions.join("、")} のファイルがありません。`,
    "パスを確認してください。",
  ],
  "table.fileTooLarge": ({ size, limit }) => [
    `ファイルの大きさ（${grouped(size)}バイト）が上限の${grouped(limit)}バイトを超えています。`,
    "正しいファイルか確認するか、いくつかに分けてください。",
  ],
  "table.lineTooLong": ({ limit }) => [
    `1行の長さが上限の${grouped(limit)}バイトを超えています。`,
    "1行に1件ずつ並んだ表かどうか確認してください。",
  ],
  "table.tooManyColumns": ({ limit }) => [
    `列の数が上限の${grouped(limit)}列を超えています。`,
    "1行に1件ずつ並んだ表かどうか確認してください。",
  ],
  "table.openQuote": ["ここで始まる引用符が閉じていません。", "引用符を閉じるか削除してください。"],
  "table.emptyFile": ["ファイルが空です。", "ダウンロードまたは保存をやり直してください。"],
  "table.webPage": ["これは表ではなくウェブページです。", "ダウンロードに失敗したようです。取得し直してください。"],
  "table.tooManyCells": ({ limit }) => [
    `ブックのセル数が上限の${grouped(limit)}を超えています。`,
    "CSV で保存してください。",
  ],
  "table.emptyWorkbook": ["ブックが空です。", "保存し直してください。"],
  "table.workbookTooDense": ({ size, ratio }) => [
    `ブックを展開すると${grouped(size)}バイトになり、上限（元の${ratio}倍）を超えます。`,
    "正しいファイルか確認するか、CSV で保存してください。",
  ],
  "table.notWorkbook": [
    "Excel のブックとして読み込めません。",
    "Excel で開き、パスワードなしで保存し直すか、CSV で保存してください。",
  ],
  "table.hiddenSheets": ({ sheets }) => `非表示のシート（${some(sheets.map(quote))}）は読み込みません。`,
  "table.onlyHiddenSheets": ({ sheets }) => [
    `データがあるのは非表示のシート（${some(sheets.map(quote))}）だけです。`,
    "読み込むシートを再表示してください。",
  ],
  "zip.nested": ({ name }) => [
    `ZIP の中に別の ZIP（${name}）があります。`,
    "展開してからフォルダーを指定してください。",
  ],
  "zip.broken": ({ why }) => [
    `ZIP ファイルが壊れています（${why}）。`,
    "ダウンロードまたはコピーをやり直してください。",
  ],
  "zip.isWebPage": "ダウンロード失敗時のウェブページです",
  "zip.noDirectory": "ファイルの一覧がありません",
  "zip.badDirectory": "ファイルの一覧が読めません",
  "zip.cutOff": ({ name }) => `${name} が途中で切れています`,
  "zip.wrongSize": ({ name }) => `${name} を記載どおりの大きさに展開できません`,
  "zip.wrongChecksum": ({ name }) => `${name} のチェックサムが合いません`,
  "zip.password": ["ZIP にパスワードがかかっています。", "展開してからファイルを指定してください。"],
  "zip.rareCompression": ["対応していない圧縮方式の ZIP です。", "展開してからファイルを指定してください。"],
};
