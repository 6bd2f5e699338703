import type { SETTINGS as ENGLISH } from "../en/command-settings.js";
import { quote, type Translation } from "../entry.js";

const nameLikeFlag = (command: string): string =>
  `meshpop ${command} --help にあるフラグ名を、先頭の -- を除いて書いてください。`;
const USE_SLASHES = "パスの区切りは \\（円記号）ではなく / で書いてください。";

export const SETTINGS: Translation<typeof ENGLISH> = {
  "settings.unknown": ({ key, command }) => [
    `${quote(key)} という設定はどのコマンドにもありません。`,
    nameLikeFlag(command),
  ],
  "settings.notOfCommand": ({ key, command }) => [
    `${command} に ${quote(key)} という設定はありません。`,
    nameLikeFlag(command),
  ],
  "settings.notASwitchValue": ({ key }) => [
    `${quote(key)} はオン・オフの設定です。`,
    "引用符を付けずに true か false と書いてください。",
  ],
  "settings.wrongShape": ({ key, isList }) => [
    `${quote(key)} にこの値は指定できません。`,
    `${isList ? "文字列か数値のリストを" : "文字列か数値を1つ"}指定してください。`,
  ],
  "settings.backslash": ({ text }) => [`${quote(text)} はパスとして読めません。`, USE_SLASHES],
  "settings.notAnObject": ["ここには設定を書きます。", '{ "名前": 値 } の形で書いてください。'],
  "settings.tooNew": ({ version, latest }) => [
    `この設定ファイルはバージョン ${version} ですが、お使いの meshpop が読めるのは ${latest} までです。`,
    "meshpop を更新してください。",
  ],
  "settings.noVersion": ({ latest }) => [
    "設定ファイルに有効なバージョンの記載がありません。",
    `"version": ${latest} と書いてください。`,
  ],
  "json.invalid": ({ token, cure }) => [
    `JSON の書き方に誤りがあります。${token ? `ここに ${quote(token)} は書けません` : "途中で終わっています"}。`,
    cure,
  ],
  "json.givenTwice": ({ key }) => [`${quote(key)} が2回書かれています。`, "どちらかを削除してください。"],
  "json.addComma": "直前にカンマか閉じかっこを入れてください。",
  "json.removeComma": "直前のカンマを削除するか、値を追加してください。",
  "json.useSlashes": USE_SLASHES,
  "json.addQuotes": "文字列は半角の二重引用符で囲んでください。",
  "json.nestLess": "入れ子を浅くしてください。",
  "json.addColon": "直前にコロンを入れてください。",
  "json.removeRest": "最後のかっこより後ろを削除してください。",
};
