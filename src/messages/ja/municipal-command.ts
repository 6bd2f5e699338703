import { grouped } from "../../numbers.js";
import type { MUNICIPAL_COMMAND as ENGLISH } from "../en/municipal-command.js";
import type { Translation } from "../entry.js";
import { some } from "./phrases.js";

export const MUNICIPAL_COMMAND: Translation<typeof ENGLISH> = {
  "municipal.needsSexes": [
    "これらの表は男女別になっていません。",
    "男女・5歳階級別の表を加えてください。男女別でない表は、その年の推計値を合わせる先として使います。",
  ],
  "municipal.undeclared": ({ file, date }) =>
    `${file} には将来の時点がありますが、どれが推計値か書かれていないため、${date} までを実績として扱います。区別するには「実績・推計」の列を加えてください。`,
  "municipal.outranked": ({ file, date }) => `${file} の ${date} の表は、同じ時点の表がほかにあるため使いません。`,
  "municipal.coarseUnused": ({ dates, step, last }) =>
    `${some(dates)} の総数・年齢大区分の表は使いません。${last} の表と対象が同じで、その後${step}年ごとの時点の表だけを使えます。`,
  "municipal.birthYearsAlone": [
    "--birth-years で平均する出生数がありません。",
    "--births を加えるか、この指定を外してください。",
  ],
  "municipal.nothingToDo": [
    "実行する内容が指定されていません。",
    "推計するには --to で年を、精度を検証するには --validate を指定してください。",
  ],
  "municipal.badStep": ({ step }) => [`--step に ${step} は指定できません。`, "1 か 5 を指定してください。"],
  "municipal.noIntervals": ({ count }) => [`--intervals に ${count} は指定できません。`, "1 以上を指定してください。"],
  "municipal.noBirthYears": ({ count }) => [
    `--birth-years に ${count} は指定できません。`,
    "1 以上を指定してください。",
  ],
  "municipal.migrationAlone": [
    "純移動率は生残率に加えるものですが、生残率がありません。",
    "--survival で生命表を指定するか、生命表の要らない --scenarios を使ってください。",
  ],
  "municipal.stage.reading": "表を読み込み中",
  "municipal.stage.projecting": "推計中",
  "municipal.stage.writing": "出力中",
  "municipal.summary": ({ areas, japanese, method, ratios, step, intervals, improving }) =>
    `${grouped(areas)}地域の${japanese ? "日本人人口" : "総人口"}を、${method === "components" ? "コーホート要因法" : "コーホート変化率法"}（${ratios === "raw" ? "実測の率" : "安定化した率"}）で${step}年ごとに推計しました。率を求めた期間は ${intervals.map(([from, to]) => `${from}～${to}`).join("、")} です。${improving ? "生残率の改善が続くものとしています。" : ""}`,
  "municipal.held": ({ file }) => `${file} に一致`,
  "municipal.heldMoved": ({ file }) => `${file} を補正`,
  "municipal.scored": ({ from, to, areas }) => `${from} から推計し、${to} の実績と${grouped(areas)}地域で比べた誤差:`,
  "municipal.label.date": "基準日",
  "municipal.label.kind": "区分",
  "municipal.label.population": "人口",
  "municipal.label.observed": "実績",
  "municipal.label.projected": "推計",
  "municipal.label.projection": "推計",
  "municipal.label.unchanged": "据え置き",
  "municipal.label.wapeTotals": "総数の誤差率",
  "municipal.label.wapeAges": "男女・年齢別の誤差率",
  "municipal.label.bias": "偏り",
};
