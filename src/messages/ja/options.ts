import type { OPTIONS as ENGLISH } from "../en/options.js";
import { quote, type Translation } from "../entry.js";
import { some } from "./phrases.js";

export const OPTIONS: Translation<typeof ENGLISH> = {
  "help.force": "既存の出力ファイルを上書きする",
  "help.lang": "メッセージとページの言語（既定はシステムの言語）",
  "help.paths": "コマンド名に続くパス",
  "help.threads": "使うスレッド数（既定はコア数。小さな処理では 1）",
  "option.wrongType": ({ name, type, isList }) => [
    `オプション ${name} の型が違います。`,
    `${type} ${isList ? "の配列" : "型の値"}を指定してください。`,
  ],
  "option.unknown": ({ name, known }) => [
    `${quote(name)} はこの関数のオプションではありません。`,
    `${some(known, 40)} から選んでください。`,
  ],
  "option.missing": ({ name }) => [`オプション ${name} がありません。`, "指定してください。"],
  "option.notAChoice": ({ name, value, choices }) => [
    `${name} に ${quote(value)} は指定できません。`,
    `${choices.join("、")} から選んでください。`,
  ],
  "option.notANumber": ({ name, value, isWhole }) => [
    `${name} に ${quote(value)} は指定できません。`,
    `${isWhole ? "整数" : "数値"}を指定してください。`,
  ],
  "option.notUsed": ({ name, command }) => `オプション ${name} はほかの関数のもので、${command} では使いません。`,
  "option.noObject": ["関数にオプションが渡されていません。", "1つのオブジェクトにまとめて渡してください。"],
};
