import { grouped } from "../../numbers.js";
import type { VALIDATE as ENGLISH } from "../en/validate.js";
import { quote, type Translation } from "../entry.js";
import { some } from "./phrases.js";
import { ACCURACY } from "./validate-report.js";

export const VALIDATE: Translation<typeof ENGLISH> = {
  "help.validate": "過去の国勢調査から推計し、その後の調査と比べて手法ごとの誤差を測る",
  "help.validate.base": "推計の基準にする調査年（既定は、指定したうち2番目に古い調査）",
  "help.validate.window": "近傍の一辺のメッシュ数。奇数（既定は 9）",
  "help.validate.method": "検証する手法。例: blend,paper（既定はすべて）",
  "help.validate.controls": "合わせる市区町村人口。実績（既定）、推計値、または両方",
  "help.validate.compare": "他の推計も並べて評価する。国土交通省のメッシュ推計、または mesh,year,total の表",
  "help.validate.by": "誤差の内訳も表示する。例: size,age",
  "help.validate.report": "結論・図・地図・表をまとめた .html を出力する",
  "help.validate.out": "最新の調査年のメッシュごとの誤差を .csv か地図形式で出力する",

  "validate.stage.scoring": "誤差を計算中",
  "validate.stage.writing": "書き出し中",
  "validate.oneCensus": ({ year }) => [
    `${year}年の調査は答え合わせに使うため、推計の元になる調査がありません。`,
    `--mesh で${year - 10}年と${year - 5}年の調査を追加してください。`,
  ],
  "validate.badBase": ({ base, possible }) => [
    `--base に ${base} は指定できません。`,
    `それより後の調査がある年を選んでください: ${some(possible)}。`,
  ],
  "validate.oddYear": ({ base, year }) => [
    `${year}年の調査は、基準の${base}年から5年刻みの年ではありません。`,
    "パスの前に付けた年を確認してください。",
  ],
  "validate.unusedCensuses": ({ years }) =>
    `${some(years)}年のメッシュは使いません。推計に使うのは、基準年とその5年前の調査だけです。`,
  "validate.onlyLaterTables": ({ year }) => [
    `市区町村の表がすべて${year}年の調査より後のもので、--controls projected では使えません。`,
    `${year - 5}年と${year}年の市区町村の表を追加してください。`,
  ],
  "validate.needsTwoCensuses": ({ method }) => [
    `手法 ${method} には、検証年より前の調査が2回分必要です。`,
    "--mesh で前回の調査を追加するか、別の手法を選んでください。",
  ],
  "validate.methodNotScored": ({ method }) => `手法 ${method} は、検証年より前の調査が2回分必要なため評価しません。`,
  "validate.nobodyHeldOut": ({ year }) => [
    `${year}年の調査には、推計した範囲の人口がありません。`,
    "どの調査年も同じ地域のファイルを指定してください。",
  ],
  "validate.outside": ({ people, cells, year }) =>
    `${year}年の ${grouped(people)} 人（${grouped(cells)} メッシュ）は行政区域の外にあるため、評価しません。`,
  "validate.notCovered": ({ people, cells, year, other }) =>
    `${year}年の ${grouped(people)} 人（${grouped(cells)} メッシュ）は、${other}年のファイルの範囲外にあるため、評価しません。`,

  "validate.scored": ({ year, from, people, cells, size }) =>
    `${from.join("年と")}年から${year}年を推計し、${size} メッシュ ${grouped(cells)} 区画の ${grouped(people)} 人で評価しました。`,
  "validate.errorsNote": "誤差は、実績人口に対する絶対誤差の割合（WAPE、%）です。",
  "validate.agesNote": ({ bands }) => `年齢区分は男女別の ${some(bands)} です。`,
  "validate.coverageNote": "的中率は、人口10人以上のメッシュのうち、実績が80%区間に入った割合です。",
  "validate.hindsight": ({ year }) =>
    `${year}年の市区町村の実績値は、推計の時点では分からない情報です。実際の予測の精度は --controls projected で測れます。`,
  "validate.inSample": ({ percent }) =>
    `人口の ${grouped(percent)}% は blend の係数の推定に使った市区町村にあります。そのため blend の誤差は、初めての地域より少し小さく出ます。`,
  "validate.emptied": ({ method, expected, actual }) =>
    `無居住化したメッシュは ${grouped(actual)} 区画で、${method} の見込みは ${grouped(expected)} 区画でした。`,
  "validate.noBreakdown": ({ by }) => `この入力では、${by}別の誤差は計算できません。`,
  "validate.column.method": "手法",
  "validate.column.controls": "合計補正",
  "validate.column.window": "近傍",
  "validate.column.wape": "総人口",
  "validate.column.wape3x3": "3x3",
  "validate.column.wapeDistrict": "5km",
  "validate.column.wapeAge": "年齢区分",
  "validate.column.wapeFiveYear": "5歳階級",
  "validate.column.wapeElderly": "65歳以上",
  "validate.column.wapeHouseholds": "世帯数",
  "validate.column.bias": "偏り",
  "validate.column.coverage": "的中率",
  "validate.column.people": "実績",
  "validate.column.size": "人口規模",
  "validate.column.age": "年齢",
  "validate.column.sex": "男女",
  "validate.column.municipality": "市区町村",
  "validate.column.households": "世帯類型",

  "compare.badCode": ({ code }) => [
    `${quote(code)} は日本の地域メッシュコードではありません。`,
    "8〜11桁のコードを指定してください。Excel では、列の書式を文字列にしてから保存します。",
  ],
  "compare.mixedSizes": ({ code }) => [
    `メッシュ ${code} は、それまでの行と大きさが違います。`,
    "--compare ごとに、メッシュの大きさを1種類にしてください。",
  ],
  "compare.cellTwice": ({ code, year }) => [
    `メッシュ ${code} の${year}年の行が2つあります。`,
    "メッシュと年ごとに、男女・年齢計の人口を1行で指定してください。",
  ],
  "compare.tooManyCells": ({ most }) => [
    `このファイルは上限の ${grouped(most)} メッシュを超えています。`,
    "評価する地域の推計だけを指定してください。",
  ],
  "compare.noYear": ({ years, offered }) => [
    `この推計には${some(years)}年の値がありません${offered.length > 0 ? `（あるのは${some(offered)}年）` : ""}。`,
    "検証年を含む推計を指定してください。2020年なら国土交通省の平成30年推計です。",
  ],
  "compare.lacksYears": ({ path, years }) => `${path} には${some(years)}年の値がないため、その年は評価しません。`,
  "compare.notMlit": [
    "このレイヤーには MESH_ID と PTN_2020 などの列がなく、国土交通省のメッシュ推計ではありません。",
    "その他の推計は mesh,year,total の表で指定してください。",
  ],
  "compare.noTotals": [
    "この表にはメッシュコードはありますが、推計人口がありません。",
    "year と total の列、または 2020 や PTN_2020 のような年ごとの列を用意してください。",
  ],
  "compare.tooCoarse": ({ theirs, ours }) => [
    `この推計は ${theirs} メッシュですが、国勢調査は ${ours} メッシュです。`,
    `${ours} 以下の推計を指定するか、国勢調査を ${theirs} メッシュにしてください。`,
  ],
  "compare.otherGround": ({ percent }) => [
    `この推計には、評価する人口の ${grouped(percent)}% が住むメッシュがありません。`,
    "国勢調査と同じ地域のファイルを指定してください。",
  ],
  "compare.lacksCells": ({ path, percent }) =>
    `${path} には、評価する人口の ${grouped(percent, 1)}% が住むメッシュがありません。0人の推計として数えるため、誤差は実際より大きく出ます。`,
  ...ACCURACY,
};
