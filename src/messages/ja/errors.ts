import type { ERRORS as ENGLISH } from "../en/errors.js";
import { quote, type Translation } from "../entry.js";

export const ERRORS: Translation<typeof ENGLISH> = {
  "error.place": ({ file, line, column }) =>
    [
      file?.replace(/ \(sheet (.*)\)$/, "（シート $1）"),
      line && `${line}行目`,
      column && (typeof column === "string" ? `列${quote(column)}` : `${column}列目`),
    ]
      .filter(Boolean)
      .join(" "),
  "error.at": ({ where, what }) => `${where && `${where}: `}${what}`,
  "error.other": ({ problem, cure }) => [problem, cure],
  "file.missing": ["ファイルまたはフォルダーが見つかりません。", "パスを確認してください。"],
  "file.notFolder": ["パスの途中がフォルダーではなくファイルです。", "パスを確認してください。"],
  "file.isFolder": ["これはファイルではなくフォルダーです。", "ファイルを指定してください。"],
  "file.pathTooLong": ["パスが長すぎます。", "短いパスにしてください。"],
  "file.linkLoop": ["このパスは自分自身に戻るリンクです。", "リンクを直してください。"],
  "file.denied": ["アクセスが拒否されました。", "読み書きの権限を確認してください。"],
  "file.notPermitted": ["アクセスが拒否されました。", "ほかのソフトで開いていれば閉じ、権限を確認してください。"],
  "file.busy": ["ほかのソフトがこのファイルを使用中です。", "ファイルを閉じてから実行し直してください。"],
  "file.readOnlyDisk": ["このディスクは読み取り専用です。", "別の場所に出力してください。"],
  "file.diskFull": [
    "ディスクに空きがありません。",
    "空きを作るか別の場所に出力してください。以前の出力はそのままです。",
  ],
  "file.quota": [
    "ディスクの割り当てを使い切りました。",
    "空きを作るか別の場所に出力してください。以前の出力はそのままです。",
  ],
  "file.tooLarge": [
    "このディスクで扱えるファイルの大きさを超えました。",
    "別の場所に出力してください。以前の出力はそのままです。",
  ],
};
