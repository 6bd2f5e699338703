import { grouped } from "../../numbers.js";
import type { RESULT as ENGLISH } from "../en/result.js";
import { quote, type Translation } from "../entry.js";
import { some } from "./phrases.js";

export const RESULT: Translation<typeof ENGLISH> = {
  "help.output.years": "出力する年。推計期間内なら何年でもよい（既定は 5 年ごと）",
  "help.output.ages": "出力する年齢区分（既定は five、.pmtiles では broad）",
  "help.output.bbox": "この経緯度の範囲にかかるものだけを出力する",
  "help.output.area": "この市区町村・都道府県だけを出力する（コードまたは名前）",
  "help.output.by": "250m、500m、1km、2km、5km、10km、80km、municipality（市区町村）、town（町丁・字）の単位で集計する",
  "help.output.columns": "列名の形式（既定は meshpop）",
  "help.output.out": ".meshpop、.csv、.xlsx、.geojson、.geojsonl、.fgb、.gpkg、.parquet、.pmtiles、.tif を出力する",
  "help.output.style": "地図ごとに QGIS のスタイル（.qml）を、.pmtiles にはウェブページを添える",
  "help.export": "保存した推計結果を表や地図に書き出す",
  "help.export.out": ".csv、.xlsx、.geojson、.geojsonl、.fgb、.gpkg、.parquet、.pmtiles、.tif、.png を出力する",
  "result.noYear": ({ year, spans }) => [
    `この推計結果に ${year} 年はありません。`,
    `${spans.join("、")} から選んでください。`,
  ],
  "result.noScenario": ({ name, known }) => [
    `この推計結果にシナリオ ${quote(name)} はありません。`,
    known.length > 1
      ? `${some(known)} から選んでください。`
      : "趨勢（trend）だけの結果です。--scenarios を付けて推計し直してください。",
  ],
  "result.noQuantity": ({ name, known }) => [
    `この推計結果に ${quote(name)} はありません。`,
    `${some(known)} から選んでください。`,
  ],
  "result.noHouseholds": [
    "この推計結果には世帯数がありません。",
    "基準年の国勢調査メッシュ統計「人口及び世帯」を --mesh に加えて推計し直してください。この表は meshpop download で取得できます。",
  ],
  "output.tooManyRows": ({ rows }) => [
    `${grouped(rows)} 行は Excel の 1 シートに収まりません。`,
    ".csv で出力してください。",
  ],
  "help.output.scenario": "出力するシナリオ（既定はすべて。趨勢は trend）",
  "help.output.difference": "各シナリオと趨勢との差を出力する",
  "result.nothingToCompare": ({ known }) => [
    "--difference には趨勢以外のシナリオが必要です。",
    known.length > 0 ? `${some(known)} から選んでください。` : "--scenarios を付けて推計してください。",
  ],
  "help.output.bands": "--ages の代わりに、この年齢区分で出力する",
  "help.output.sexes": "男女別（apart、既定）、男女計（together）、両方（both、--bands 指定時の既定）",
  "help.output.shares": "各年齢区分（指定がなければ 0-14、15-64、65+、75+）の構成比を加える",
  "help.output.change": "最初の年からの増減数と増減率を加える",
  "help.output.quantity": "人口（people）と世帯（households）のどちらを出力するか（既定は結果にあるすべて）",
  "help.output.clip": "境界にかかるメッシュでは --area の区域内の人口だけを数える",
  "bands.repeated": ({ band }) => [`年齢区分 ${band} が重複しています。`, "1 回だけ指定してください。"],
  "bands.splitsClass": ({ band, split, whole }) => [
    `年齢区分 ${quote(band)} は階級 ${split} の途中で切れています。`,
    `${whole} のように 5 歳階級の区切りに合わせてください。`,
  ],
  "export.features": ({ by, features, years }) =>
    `${{ cell: "メッシュ数", municipality: "市区町村数", town: "町丁・字の数" }[by]}: ${grouped(features)}。年: ${years.join("、")}。`,
  "export.scenarios": ({ scenarios, difference }) =>
    `${difference ? "趨勢との差" : "シナリオ"}: ${scenarios.join("、")}。`,
  "output.writing": "出力中",
  "output.storing": "保存中",
  "output.nothingToWrite": ["出力先がありません。", "--out で出力ファイルを指定してください。"],
  "output.notForStored": ({ name }) => [
    `--${name} は .meshpop ファイルには使えません。.meshpop を絞り込めるのは --years と --area だけです。`,
    "ここでは外し、meshpop export で指定してください。",
  ],
  "output.notForMlit": ({ name }) => [
    `国土数値情報の形式は列が決まっているため、--${name} は使えません。`,
    `--${name} か --columns mlit のどちらかを外してください。`,
  ],
  "output.bandsAndAges": ["--bands と --ages は同時に使えません。", "どちらか一方を指定してください。"],
  "output.clipWithoutArea": [
    "--clip には切り出す区域が必要です。",
    "--area で市区町村のコードか名前を指定してください。",
  ],
  "output.onlyCells": ({ isRaster }) => [
    `${isRaster ? "GeoTIFF" : "PMTiles"} に出力できるのはメッシュだけで、市区町村や町丁・字は出力できません。`,
    ".fgb で出力するか、--by を外してください。",
  ],
  "output.tooManyColumns": ({ columns, most }) => [
    `列が ${grouped(columns)} 個になり、この形式の上限（${grouped(most)} 列）を超えます。`,
    "--years、--ages、--scenario で絞り込んでください。",
  ],
  "output.sheetTooLarge": ({ cells }) => [
    `値が ${grouped(cells)} 個あるシートは、大きすぎて Excel で開けません。`,
    "--years、--ages、--area で絞り込むか、.csv で出力してください。",
  ],
  "output.badBox": ({ fault }) => [
    `--bbox ${{ count: "の数値が 4 つではありません", metres: "の値がメートル単位のようです", swapped: "の緯度と経度が逆です", order: "の東西か南北が逆です" }[fault]}。`,
    "132.3,34.3,132.6,34.5 のように、西端,南端,東端,北端を度で指定してください。",
  ],
  "output.nothingInBox": ({ hasArea }) => [
    `この ${hasArea ? "--bbox と --area" : "--bbox"} の範囲には、推計結果のメッシュがありません。`,
    "推計した地域を囲むように、西端,南端,東端,北端を度で指定してください。",
  ],
  "output.noMunicipalities": ({ isArea }) => [
    `この推計結果には市区町村の区分がないため、${isArea ? "--area" : "--by municipality"} は使えません。`,
    "--boundaries を付けて推計してください。",
  ],
  "output.noTowns": [
    "--by town には町丁・字の境界データが必要ですが、この推計結果にはありません。",
    "--town-boundaries を指定してください。",
  ],
  "output.cellsTooLarge": ({ metres, by }) => [
    `${metres < 1000 ? `${metres} m` : "1 km"} メッシュを ${by} に集計することはできません。`,
    "もっと大きいメッシュを指定してください。",
  ],
  "output.stylesClash": [
    "GeoTIFF とベクターの地図ではスタイルが異なりますが、どちらもこのファイル名になってしまいます。",
    "2 つの地図に別の名前を付けてください。",
  ],
  "output.styleWithoutMap": ["--style には地図の出力が必要です。", "--out map.fgb のように地図を加えてください。"],
  "output.mlitAges": ({ classes }) =>
    `国土数値情報の年齢区分は 95 歳以上までですが、この推計結果は ${5 * (classes - 1)} 歳以上が最後です。その全員を PT${classes} に入れ、それより後の列は出力しません。`,
  "output.largeGeoJson": ({ path, megabytes }) =>
    `${path} は約 ${grouped(megabytes)} MB になり、GeoJSON としては多くのソフトで開けません。QGIS には .fgb、分析には .parquet を使うか、--years、--ages、--area、--bbox で絞り込んでください。`,
  "stored.foreign": ({ isEmpty }) => [
    isEmpty ? "このファイルは空です。" : "これは .meshpop ファイルではありません。",
    "meshpop project --out NAME.meshpop で保存したファイルを指定してください。",
  ],
  "stored.newer": ({ version, known }) => [
    `新しい meshpop で保存されたファイルです。形式はバージョン ${version} ですが、この meshpop が読めるのは ${known} までです。`,
    "meshpop を更新してください。",
  ],
  "stored.damaged": ({ why }) => [
    `この推計結果は壊れています（${why}）。`,
    "コピーし直すか、meshpop project を実行し直してください。",
  ],
  "stored.cutOff": "途中で切れています",
  "stored.headerChecksum": "ヘッダーのチェックサムが合いません",
  "stored.headerIncomplete": "ヘッダーが不完全です",
  "stored.noSection": ({ name }) => `${name} がありません`,
  "stored.tooShort": ({ name }) => `${name} が短すぎます`,
  "stored.checksum": ({ name }) => `${name} のチェックサムが合いません`,
  "result.notACell": ({ mesh, size }) => [
    `${quote(mesh)} は ${size} メッシュのコードではありません。`,
    "桁数と数字を確認してください。",
  ],
  "style.people": "人口",
  "style.households": "世帯数",
  "style.difference": "趨勢との差",
  "style.change": ({ from, to }) => `${from}～${to} 年の増減率（%）`,
  "style.ageing": "高齢化率（%）",
  "style.perCell": ({ title, size }) => `${title}（${size} メッシュあたり）`,
  "style.under": ({ value }) => `${value} 未満`,
  "style.over": ({ value }) => `${value} 以上`,
  "output.townBoundariesIdle": [
    "--town-boundaries は町丁・字ごとに集計するときだけ使います。",
    "--by town を加えるか、この指定を外してください。",
  ],
};
