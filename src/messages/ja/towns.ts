import { grouped } from "../../numbers.js";
import type { TOWNS as ENGLISH } from "../en/towns.js";
import { quote, type Translation } from "../entry.js";
import { some } from "./phrases.js";
import { TOWN_TABLES } from "./towns-tables.js";

export const TOWNS: Translation<typeof ENGLISH> = {
  ...TOWN_TABLES,
  "help.towns.towns": "町丁・字別の男女・年齢別人口（国勢調査の小地域集計、または住民基本台帳の表）",
  "help.towns.boundaries": "町丁・字や学区などの境界（e-Stat の小地域の境界データなど）",
  "help.towns.links": "分割・合併・名称変更のあった町丁の新旧対照表（列は 旧町名, 新町名）",
  "help.towns.report": "まとめた町丁と照合できなかった町丁の一覧を書き出すファイル（.csv か .xlsx）",
  "towns.withPeople": ({ name, people }) => `${name}（${grouped(people)}人）`,
  "towns.notFilled": ({ areas }) =>
    `地区が市区町村の全域を覆っていないため、合計は市区町村の人口と一致しません。どの地区にも入らない人口: ${some(areas)}。`,
  "towns.noneDrawn": ({ counted, drawn }) => [
    `町丁別の表は ${some(counted, 5)} のものですが、町丁の境界は ${some(drawn, 5)} のものです。`,
    "同じ市区町村の境界を --town-boundaries に指定するか、表に市区町村コードの列を加えてください。",
  ],
  "towns.notDrawn": ({ areas }) => `${some(areas, 5)} は町丁の境界に含まれないため、その町丁別の表は使いません。`,
  "towns.noMunicipality": ({ town }) => [
    `${quote(town)} がどの市区町村の町丁か、境界からも表からも分かりません。`,
    "どちらかに、5桁の市区町村コードの列を加えてください。",
  ],
  "towns.linkUnused": ({ from, to }) =>
    `${quote(from)} と ${quote(to)} の両方がある市区町村がないため、この対応は使いません。`,
  "towns.oneDateAYear": ({ year, month }) =>
    `${year}年の町丁別人口が複数の時点にあります。${month}月のものを使います。`,
  "towns.disagree": ({ year, other, people, others }) => [
    `同じ町丁の${year}年の人口が、この表では${grouped(people)}人、${other} では${grouped(others)}人です。`,
    "どちらか一方だけを指定するか、--towns 2020=PATH のようにそれぞれの年を指定してください。",
  ],

  "towns.needBoundaries": [
    "町丁別の表を使うには、町丁の境界が必要です。",
    "--town-boundaries に e-Stat の小地域の境界データなどを指定してください。",
  ],
  "towns.needTables": [
    "--town-links と --town-report は町丁別の表と一緒に使います。",
    "--towns を加えるか、これらを外してください。",
  ],
  "towns.tooCoarse": ({ ages, code }) => [
    `町丁別の年齢区分（${ages}）が5歳階級ではなく、按分に使える ${code} の市区町村別の表もありません。`,
    "--municipal を加えるか、5歳階級または各歳の表を指定してください。",
  ],
  "towns.modelledAges": ({ year, ages }) =>
    `${year}年の町丁別の年齢区分は ${ages} です。幅の広い区分は市区町村の年齢構成で按分します。`,
  "towns.byGrowth": ({ file, year }) =>
    `${file} は${year}年の町丁別人口と数え方が異なるため、人数そのものではなく、その時点からの増減率に合わせます。`,
  "towns.noCommonYear": ({ areas }) => [
    `市区町村の町丁別の表に共通の年がありません: ${some(areas)}。`,
    "同じ年の表をそろえるか、市区町村ごとに推計してください。",
  ],
  "towns.newerUnused": ({ year }) =>
    `すべての市区町村の町丁別人口がそろう最後の年は${year}年のため、それより後の表は使いません。`,
  "towns.noEarlier": ({ year }) =>
    `最新の表の5年前（${year - 5}年）の表がないため、町丁ごとの傾向は反映されません。あれば加えてください。`,
  "towns.outsideMesh": ({ areas }) => [
    `町丁別の表のある ${some(areas, 5)} の全域が、メッシュと行政区域に含まれていません。`,
    "市区町村全域のメッシュを指定するか、--mesh を外して町丁別人口から推計してください。",
  ],
  "towns.someOutsideMesh": ({ areas }) =>
    `${some(areas, 5)} は全域がメッシュと行政区域に含まれていないため、その町丁別の表は使いません。`,
  "towns.noAnchor": ({ area, year }) =>
    `${area} には${year}年の国勢調査に近い時点の町丁別の表がないため、国勢調査との差をすべて増減とみなします。その年の表があれば加えてください。`,
  "towns.onlyOlder": ({ area, year }) =>
    `${area} には推計期間（${year}年から）の町丁別の表がないため、町丁の人口は更新しません。`,
  "towns.mostUnmatched": ({ area, year, towns, outlines }) => [
    `${area} の${year}年の人口の大半が、境界のある町丁に対応しません。境界のないもの: ${some(towns, 4) || "合計行との差"}。境界の名前は ${some(outlines, 4)} です。`,
    "これらの町丁の境界を指定するか、--town-links で表の名前と境界の名前を対応させてください。",
  ],
  "towns.unnamedRest": "合計行との差",
  "towns.unmatched": ({ year, people, percent, towns }) =>
    `${year}年の${grouped(people)}人（${grouped(percent, 2)}%）は境界と照合できないため、市区町村全体に按分します: ${some(towns)}。--town-links で対応を指定できます。`,
  "towns.joined": ({ towns }) =>
    `次の町丁は分割・合併・名称変更があったとみて、まとめて扱います: ${some(towns, 6)}。一覧は --town-report で書き出せます。違う場合は --town-links で指定してください。`,
  "towns.new": ({ towns }) =>
    `次の町丁は前の時点の表にないため、市区町村と同じように増減してきたものとします: ${some(towns, 6)}。`,
  "towns.noRow": ({ year, towns }) => `次の境界は${year}年の表に行がないため、0人として扱います: ${some(towns, 6)}。`,
  "towns.placed": ({ year, people, outlines, percent }) =>
    `${year}年の町丁別人口: ${grouped(people)}人のうち${percent}%を${grouped(outlines)}の町丁に配置しました。`,
  "towns.notPaper": [
    "paper はメッシュ単位の手法のため、町丁を区別できません。",
    "--method を外すか、--towns を外して --by town だけを使ってください。",
  ],
  "towns.nothingToTest": ({ years }) => [
    `町丁別の表の年（${some(years)}）では、5年後の実績と比べられる基準年がありません。`,
    "2010年・2015年・2020年のように5年間隔の表を指定し、--base には最後以外の年を指定してください。",
  ],
  "towns.notWithTowns": ({ flags }) => [
    `町丁別の検証には ${some(flags)} を指定できません。`,
    "これを外すか、メッシュを検証する場合は --towns を外してください。",
  ],
  "towns.notNeeded": ({ flags }) => `町丁別の検証は町丁の合計を使うため、${some(flags)} は使いません。`,
  "towns.scored": ({ units, years }) =>
    `${years.join("年と")}年から${grouped(units)}の町丁を推計しました。区域が変わった町丁と秘匿された町丁は、まとめて評価します。`,
  "towns.score.year": "年",
  "towns.score.method": "手法",
  "towns.score.controls": "市区町村の合計",
  "towns.score.total": "総数 %",
  "towns.score.ages": "男女・年齢別 %",
  "towns.score.elderly": "65歳以上 %",
  "towns.controls.actual": "実績",
  "towns.controls.projected": "推計",
  "towns.controls.none": "なし",
  "towns.scoreKey":
    "数値は、町丁ごとの誤差の絶対値の合計を人口で割ったもの（WAPE）です。own-ratios は、表計算でよく行われる、町丁ごとのコーホート変化率（上限は2）による推計です。合計に実績を使う場合は、事後の情報を含みます。",
  "towns.source": "（町丁別人口）",
};
