import { grouped } from "../../numbers.js";
import type { PROJECT as ENGLISH } from "../en/project.js";
import { quote, type Translation } from "../entry.js";
import { some } from "./phrases.js";
import { PROJECT_BASE } from "./project-base.js";
import { PROJECT_DEVELOPMENTS } from "./project-developments.js";
import { PROJECT_SUMMARY } from "./project-summary.js";

export const PROJECT: Translation<typeof ENGLISH> = {
  ...PROJECT_SUMMARY,
  ...PROJECT_DEVELOPMENTS,
  ...PROJECT_BASE,
  "help.mesh.mesh": "国勢調査のメッシュ統計表（ファイル・zip・フォルダー・ワイルドカード）",
  "help.mesh.boundaries": "市区町村の境界（N03 の zip・シェープファイル・GeoJSON）",
  "help.mesh.municipal": "市区町村別の男女・年齢別人口",
  "help.mesh.mergers": "変更された市区町村コードの対応表（from,to）",
  "help.mesh.level": "政令指定都市を区ごと（既定）と市全体のどちらで合わせるか",
  "help.mesh.weights": "境界にかかるメッシュの按分方法（既定は blend で census、ほかは area）",
  "help.mesh.window": "近傍の一辺のメッシュ数。奇数（既定は 9）",
  "help.mesh.mothers": "子どもを産む女性の年齢（既定は 15-49）",
  "help.project": "メッシュ別の将来人口を男女・5歳階級別に推計する",
  "help.project.method": "推計手法（既定は blend。境界がなければ paper）",
  "help.project.to": "推計の最終年（既定は国勢調査の30年後）",
  "help.project.developments": "開発などによる転入・転出の予定（地点の表か GeoJSON）",
  "project.badWindow": ({ window, most }) => [
    `--window に ${window} は指定できません。`,
    `1 から ${most} までの奇数を指定してください。`,
  ],
  "project.badThreads": ({ threads, most }) => [
    `--threads に ${threads} は指定できません。`,
    `1 から ${most} までの整数を指定してください。`,
  ],
  "project.badMothers": ({ mothers }) => [
    `--mothers に ${quote(mothers)} は指定できません。`,
    "15-49 のように、10〜59歳の範囲の5歳階級で指定してください。",
  ],
  "project.tablesWithoutBoundaries": [
    "市区町村別の表は、境界がないと使えません。",
    "--boundaries に国土数値情報の行政区域（N03）などを指定してください。",
  ],
  "project.needsBoundaries": ({ method }) => [
    `手法 ${method} は市区町村の変化率を使います。`,
    "--boundaries を加えるか、2回分の国勢調査で --method paper を使ってください。",
  ],
  "project.needsTwoCensuses": ({ method }) => [
    `手法 ${method} には2回分の国勢調査が必要です。`,
    "前回の調査を --mesh で加えるか、境界と市区町村別の表を付けて --method blend を使ってください。",
  ],
  "project.lastTwoCensuses": ({ years }) => `使う国勢調査は直近の2回（${years.join("年と")}年）だけです。`,
  "project.tooFar": ({ year, baseYear, most }) => [
    `${year}年は、${baseYear}年の国勢調査から${most}年という上限を超えています。`,
    "もっと早い年を指定してください。",
  ],
  "project.notAhead": ({ year, baseYear }) => [
    `${baseYear}年の国勢調査から${year}年は推計できません。`,
    `${baseYear + 5}年など、調査より後の年を指定してください。`,
  ],
  "project.yearOutside": ({ year, baseYear, last }) => [
    `--years の${year}年は推計期間の外です。`,
    `${baseYear}年から${last}年までで選んでください。`,
  ],
  "project.notRaked": "--boundaries がないため市区町村の人口に合わせていません。長期では大きくずれるおそれがあります。",
  "project.noneRaked": ({ year }) => [
    "どの市区町村もメッシュに一部しか含まれず、人口を合わせられません。",
    `${year}年の市区町村別の表か、周辺のメッシュのファイルを加えてください。`,
  ],
  "project.partNotRaked": ({ zones, year, followsZones }) =>
    `${some(zones)} はメッシュに一部しか含まれていません。${year}年の人口がないため、${followsZones ? "ほかの市区町村のコーホート変化率で推計します" : "市区町村の人口には合わせません"}。`,
  "project.partRaked": ({ zones }) =>
    `${some(zones)} はメッシュに一部しか含まれていないため、含まれる割合で按分した人口に合わせます。`,
  "project.totalsNotMet": ({ year, gaps }) =>
    `${year}年は市区町村の人口に合わせきれないところがあります。男女・年齢階級別の差の最大: ${some(
      gaps.map(({ zone, people }) => `${zone}（${grouped(people, 3)}人）`),
      6,
    )}。`,
  "project.unbounded": ({ year }) => [
    `市区町村の人口に合わせていないメッシュが、${year}年までに際限なく増えます。`,
    "境界と市区町村別の表を加えるか、推計期間を短くしてください。",
  ],
  "project.absurdCells": ({ year, method, count, cells }) =>
    `${year}年までに、${grouped(count)}メッシュで現実的でない増加になります: ${some(cells.map(({ mesh, from, to }) => `${mesh} は${grouped(from)}人から${grouped(to)}人`))}。${method === "blend" ? "その市区町村の将来人口を確認する" : "過去の増加を減衰させる --method blend を使う"}か、推計期間を短くしてください。`,
  "stage.reading": "読み込み中",
  "stage.overlaying": "境界を重ねています",
  "stage.completing": "基準人口を作成中",
  "stage.projecting": "推計中",
  "project.noMesh": [
    "国勢調査のメッシュが指定されていません。",
    "--mesh 年=パス を加えてください。町丁・字の表から推計するには --towns を使います。",
  ],
  "project.scenariosNeedBoundaries": [
    "シナリオは市区町村についての仮定ですが、市区町村の境界がありません。",
    "--boundaries を加えてください。",
  ],
  "households.lacking": ({ cells, people }) =>
    `${grouped(cells)}メッシュ（${grouped(people)}人）には世帯数がないため、年齢構成から推定します。`,
  "households.tableWithoutCensus": [
    "国勢調査のメッシュに世帯数がないため、この世帯数の表は使えません。",
    "世帯数のある統計表（T001141 など）を --mesh に加えるか、この表を外してください。",
  ],
};
