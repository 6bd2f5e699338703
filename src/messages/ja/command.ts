import type { COMMAND as ENGLISH } from "../en/command.js";
import { quote, type Translation } from "../entry.js";
import { SETTINGS } from "./command-settings.js";

const seeHelp = (command: string): string => `使い方は meshpop ${command} --help で確認できます。`;
const RENAME = "別の名前を指定してください。";

export const COMMAND: Translation<typeof ENGLISH> = {
  ...SETTINGS,
  "help.config": "設定を JSON ファイルから読む（フラグの指定が優先）",
  "help.json": "結果を JSON で表示する",
  "help.help": "このヘルプを表示する",
  "help.overview": ({ commands }) =>
    `meshpop: 国勢調査の地域メッシュ別に将来人口を推計します\n\n使い方: meshpop コマンド [フラグ]\n\n${commands}\n\n各コマンドのフラグと実行例は meshpop コマンド --help で表示します。`,
  "help.command": ({ summary, usage, flags, example }) =>
    `${summary}\n\n使い方: ${usage} [フラグ]\n\n${flags}\n\n実行例:\n${example}`,
  "help.flag": ({ help, isRequired, repeats }) =>
    `${help}${isRequired ? "［必須］" : ""}${repeats ? "［複数回指定可］" : ""}`,
  "usage.unknownCommand": ({ name }) => [
    `${quote(name)} というコマンドはありません。`,
    "コマンドの一覧は meshpop --help で確認できます。",
  ],
  "usage.unknownFlag": ({ command, flag }) => [
    `このコマンドに ${quote(flag)} というフラグはありません。`,
    seeHelp(command),
  ],
  "usage.takesNoValue": ({ command, flag }) => [`${flag} に値は付けられません。`, seeHelp(command)],
  "usage.needsValue": ({ command, flag }) => [`${flag} には値が必要です。`, seeHelp(command)],
  "usage.givenTwice": ({ command, flag }) => [`${flag} が2回指定されています。`, seeHelp(command)],
  "usage.missing": ({ command, missing }) => [`${missing.join("、")} の指定がありません。`, seeHelp(command)],
  "usage.strayWord": ({ command, word }) => [
    `${quote(word)} がどのフラグの値か分かりません。ワイルドカードや空白を含むパスは引用符で囲んでください。`,
    seeHelp(command),
  ],
  "usage.oneOrTwo": ({ flag, text }) => [
    `${flag} の ${quote(text)} は、1つの地域とも2つの地域とも読めます。`,
    `1つなら ${text.replace(" ", "")}、2つなら引用符で囲んで "${text.replace(" ", ",")}" と書いてください。`,
  ],
  "terminal.warning": ({ text }) => `警告: ${text}`,
  "terminal.error": ({ text }) => `エラー: ${text}`,
  "terminal.wrote": ({ outputs }) => `${outputs.join("、")} に出力しました。`,
  "terminal.cutShort": ({ cause }) => [
    `結果を標準出力に最後まで書き込めませんでした（${cause}）。`,
    "別の場所に出力してください。",
  ],
  "fault.memory": "メモリが足りません。ほかのソフトを閉じるか、--threads を減らすか、対象地域を狭めてください。",
  "fault.internal": ({ trace }) =>
    `meshpop の内部でエラーが起きました。入力の誤りではありません。次の内容を開発元にお知らせください。\n${trace}`,
  "outputFile.namedTwice": ["同じ出力先が2回指定されています。", "1回だけ指定してください。"],
  "outputFile.unknownFormat": ({ extensions }) => [
    "この形式では出力できません。",
    `拡張子を ${extensions.join("、")} のいずれかにしてください。`,
  ],
  "outputFile.notAFile": ["出力先が通常のファイルではありません。", RENAME],
  "outputFile.isInput": ["出力先が入力ファイルと同じです。", RENAME],
  "outputFile.isSettings": ["これは設定ファイルなので、出力で上書きできません。", RENAME],
  "outputFile.exists": ["同じ名前のファイルがすでにあります。", "上書きするには --force を付けてください。"],
};
