import { grouped } from "../../numbers.js";
import type { ESTIMATE as ENGLISH } from "../en/estimate.js";
import type { Translation } from "../entry.js";
import { ESTIMATE_TABLES } from "./estimate-tables.js";
import { CELLS, HEADINGS, SHEETS } from "./estimate-workbook.js";

const SEXES = ["男", "女"];

export const ESTIMATE: Translation<typeof ENGLISH> = {
  ...ESTIMATE_TABLES,
  "help.estimate": "出生・死亡・移動から全国と都道府県の現在人口を推計する",
  "help.estimate.base": "国勢調査の代わりに起点とする過去の推計",
  "help.estimate.from": "推計する最初の年（既定は推計できる最初の年）",
  "help.estimate.to": "推計する最後の年（既定は出生数のある最後の年）",
  "help.estimate.out": ".xlsx、または .csv（ほかに3つの表も隣に出力）",
  "help.estimate.template": "空の入力表をこのフォルダーか .xlsx に出力する",
  "estimate.noTables": ["入力表の指定がありません。", "表を指定するか、--template で空の入力表を作ってください。"],
  "estimate.templateOnly": ["--template は空の入力表を出力するだけです。", "入力表と --out の指定を外してください。"],
  "estimate.templateFolder": ["入力表は複数のファイルになります。", "フォルダーを指定してください。"],
  "estimate.badYears": ({ from, to }) => [
    `${from}年から${to}年までは推計できません。`,
    "--from、--to と、--base の年を確認してください。",
  ],
  "estimate.noBirths": [
    "日本人出生数（japanese_births）の行がどの表にもありません。",
    "行を追加してください。必要な表は meshpop estimate --template で出力できます。",
  ],
  "estimate.noCensus": ({ year }) => [
    `${year}年より前の国勢調査がどの表にもありません。`,
    "直近の国勢調査を「日本人」「外国人」「国籍不詳」の列で追加してください。",
  ],
  "estimate.olderCensus": ({ wanted, used }) => `${wanted}年の国勢調査がないため、${used}年のものを使います。`,
  "estimate.baseNotUsed": ({ year }) => `${year}年は国勢調査の翌年なので、--base ではなく国勢調査を基準人口とします。`,
  "estimate.noBase": ({ year }) => [
    `${year}年の推計には${year - 1}年の人口が必要です。`,
    "その年の推計を --base で指定するか、国勢調査の翌年から推計してください。",
  ],
  "estimate.slice": ({ year, sex }) => `${year}年、${SEXES[sex]}`,
  "estimate.inSlice": ({ subject, slice, scope }) => `${subject}（${slice}、${CELLS[scope]}）`,
  "estimate.belowZero": ({ subject, value }) => [
    `${subject}の結果が負になります（${grouped(value, Number.isInteger(value) ? 0 : 3)}）。`,
    "減少が元の数を上回っています。基準の数と増減を確認してください。",
  ],
  "estimate.movesWithoutAges": ({ area, slice, census }) => [
    `都道府県 ${area}（${slice}）の転出入に年齢の内訳がなく、${census}年の国勢調査もありません。`,
    `年齢別の転出入者数か、${census}年の国勢調査を追加してください。`,
  ],
  "estimate.japaneseExceed": ({ slice, rows, most }) =>
    `${slice}: 年齢別の${rows}行で、日本人人口が総人口を最大 ${grouped(most)} 人上回っています。`,
  "estimate.fitMisses": ({ year, scope, residual }) =>
    `${year}年の${CELLS[scope]}: 全国値と都道府県値への調整後も、合計に ${grouped(residual, 1)} 人の差が残っています。`,
  "estimate.fallback": ({ slice, rule, isEven }) =>
    `${slice}: ${rule}${isEven ? "（それも 0 なので均等に配分します）" : ""}。`,
  "estimate.fallback.foreigners":
    "在留外国人の増減がどの都道府県も 0 のため、外国人の入国超過数を外国人人口で按分します",
  "estimate.fallback.deaths": "日本人か外国人の死亡がすべて住所地不詳のため、人口で按分します",
  "estimate.fallback.abroad": "出入国者の住所地がすべて国外の年齢階級があるため、全年齢の出入国者数で按分します",
  "estimate.fallback.nationAges": "死亡者か出入国者がすべて年齢不詳の地域があるため、全国の年齢構成で按分します",
  "estimate.fallback.peopleAges": "死亡者か出入国者がすべて年齢不詳のため、人口の年齢構成で按分します",
  "estimate.fallback.nationality": "全員が国籍不詳の都道府県があるため、日本人として数えます",
  "estimate.fallback.otherNationality":
    "日本人か外国人がすべて年齢不詳の都道府県があるため、もう一方の年齢構成で按分します",
  "estimate.fallback.moves": "転出入者の年齢が分からない都道府県があるため、その人口の年齢構成で按分します",
  "estimate.fallback.events": "全国の異動にすべて年齢不詳のものがあるため、人口の年齢構成で按分します",
  "estimate.summary.rounds": "調整回数",
  "estimate.sheet": ({ name }) => SHEETS[name] ?? name,
  "estimate.heading": ({ name }) => HEADINGS[name] ?? name,
  "estimate.cell": ({ value }) => CELLS[value] ?? value,
  "estimate.note.date":
    "総務省統計局「人口推計」の方法による各年10月1日現在の人口です。増減は前年10月から当年9月までのものです。",
  "estimate.note.fit":
    "都道府県の年齢別人口は、一次推計値に、全国の年齢別人口と都道府県の総数に合わせるための補正数を加えたものです。",
  "estimate.note.rounding":
    "計算の途中では丸めていません。小数第3位まで載せているため、内訳の合計がわずかに合わないことがあります。",
};
