import { grouped } from "../../numbers.js";
import type { PLACES as ENGLISH } from "../en/places.js";
import { quote, type Translation } from "../entry.js";
import { some } from "./phrases.js";

const lines = (items: readonly string[]): string =>
  [...items.slice(0, 20), ...(items.length > 20 ? [`ほか${items.length - 20}件`] : [])]
    .map((item) => `\n  ${item}`)
    .join("");

export const PLACES: Translation<typeof ENGLISH> = {
  "places.site": ({ name }) => `地点 ${quote(name)}`,
  "places.raster": "このラスター",
  "places.feature": ({ number, name }) => `${number}番目の地物${name && `（${quote(name)}）`}`,
  "places.swapped": ({ what, lat, lon }) => [
    `${what}は緯度 ${lat}、経度 ${lon} で、緯度と経度が逆です。`,
    "入れ替えてください。日本の緯度は20～46度で、GeoJSON では経度が先です。",
  ],
  "places.inMetres": ({ what, lat, lon }) => [
    `${what}は緯度 ${lat}、経度 ${lon} で、メートル単位の座標のようです。`,
    "緯度経度（EPSG:6668 か EPSG:4326）に変換してください。",
  ],
  "places.outsideJapan": ({ what, lat, lon }) => [
    `${what}は緯度 ${lat}、経度 ${lon} で、日本の範囲外です。`,
    "座標を確認してください。",
  ],
  "places.notAPlace": ({ text }) => [
    `${quote(text)} は地点として読めません。`,
    "34.3978,132.4753 のように緯度,経度の順で書いてください。",
  ],
  "places.notADistance": ({ text }) => [
    `${quote(text)} は距離として読めないか、二通りに読めます。`,
    "500m や 12.5km のように、桁区切りなしで、それぞれに単位を付けてください。",
  ],
  "places.notABand": ({ text }) => [
    `${quote(text)} は年齢区分として読めません。`,
    "0-14 や 65+ のように書いてください。",
  ],
  "places.repeatedNames": ({ names }) =>
    `同じ名称が複数あります：${some(names.map(quote))}。2件目からは番号を付けます。`,
  "places.notRival": ({ text, name }) => [
    `${quote(text)} では、${quote(name)} が競合店かどうか分かりません。`,
    "競合店は 1、自店は 0 か空欄にしてください。",
  ],
  "places.notCandidate": ({ text, name }) => [
    `${quote(text)} では、${quote(name)} が出店候補かどうか分かりません。`,
    "候補地は 1、既存店は 0 か空欄にしてください。",
  ],
  "places.noSites": ["この表には地点がありません。", "1地点を1行で入力してください。"],
  "places.nowhere": ({ name }) => [
    `地点 ${quote(name)} には座標も住所もありません。`,
    "入力するか、この行を削除してください。",
  ],
  "places.notAPoint": ({ name }) => [
    `${quote(name)} の WKT はポイントではありません。`,
    "POINT (132.4753 34.3978) のように書いてください。ポリゴンは --areas で指定します。",
  ],
  "places.noPoints": [
    "このファイルにはポイントがなく、ポリゴンか長いラインだけです。",
    "ポリゴンは --areas で指定してください。",
  ],
  "places.notPoints": ({ count }) => `ポリゴンと長いラインは地点ではないため除きます（${grouped(count)}件）。`,
  "places.shortLines": ({ count }) => `駅のホームなどの短いラインは、その中央を地点とします（${grouped(count)}件）。`,
  "places.noPolygons": ["このファイルにはポリゴンがありません。", "ポイントは --sites で指定してください。"],
  "places.notPolygons": ({ count }) => `ポイントとラインは区域ではないため除きます（${grouped(count)}件）。`,
  "places.unowned": ({ count }) => `所属未定地のポリゴンは除きます（${grouped(count)}件）。`,
  "places.noGroup": ({ what, field, filled }) => [
    `${what}には、まとめるための属性 ${quote(field)} がありません。`,
    filled.length > 0 ? `入力するか、${some(filled.map(quote))} から選んでください。` : "入力してください。",
  ],
  "places.noGeometry": ({ what }) => [`${what}には図形がありません。`, "修正するか、除いてください。"],
  "places.badGeometry": ({ what }) => [
    `${what}は、1つのポイントでも正しい形式のポリゴンでもありません。`,
    "修正するか、除いてください。",
  ],
  "places.noArea": ({ what }) => [`${what}には面積がありません。`, "描き直すか、除いてください。"],
  "places.mended.knot": ({ labels }) =>
    `輪郭が自己交差しているため、囲まれた範囲をすべて含むように修復しました：${some(labels, 5)}。`,
  "places.mended.rings": ({ labels }) =>
    `外周と穴の関係が正しくないため、内側にあるリングだけを穴として修復しました：${some(labels, 5)}。`,
  "places.mended.overlap": ({ labels }) =>
    `パーツが重なっているため、二重に数えないように修復しました：${some(labels, 5)}。`,
  "places.mended.group": ({ names }) =>
    `同じ区域の地物が重なっているため、二重に数えないように結合しました：${some(names.map(quote), 5)}。`,
  "places.noFeatures": ["このファイルには地物がありません。", "レイヤーを書き出し直してください。"],
  "places.notJson": ["JSON として正しくありません。", "GeoJSON で書き出し直してください。"],
  "places.damaged": ({ format }) => [
    `${format} として読めません。壊れているか、途中で切れています。`,
    "ダウンロードか書き出しをやり直してください。",
  ],
  "places.noDbf": [
    "このシェープファイルには .dbf がありません。",
    "構成ファイルをすべて、同じフォルダーか1つの zip に入れてください。",
  ],
  "places.onlyLink": [
    "この KML には、ウェブ上の地図へのリンクしかありません。",
    "ネットワークリンクを使わずに書き出し直してください。",
  ],
  "places.view": "このレイヤーはビューのため読みません。テーブルとして書き出してください。",
  "places.tooManyFeatures": ({ limit }) => [
    `このレイヤーの地物は上限の ${grouped(limit)} 件を超えています。`,
    "必要な範囲に切り出してください。",
  ],
  "places.rasterBands": ({ bands }) => [
    `この GeoTIFF は画像のように ${bands} バンドありますが、区分図は1バンドです。`,
    "区分や浸水深そのもののラスターか、そのポリゴンを指定してください。",
  ],
  "places.rasterTooLarge": ({ limit }) => [
    `このラスターは上限の ${grouped(limit)} 画素を超えているか、1ブロックが大きすぎます。`,
    "必要な範囲に切り出し、タイル形式で保存してください。",
  ],
  "places.rasterTooFine": ({ limit }) => [
    `このラスターの区分の輪郭は、上限の ${grouped(limit)} 頂点を超えています。`,
    "必要な範囲に切り出すか、画素を粗くしてください。",
  ],
  "places.rasterClasses": ({ limit }) => [
    `このラスターの値または区分は ${limit} 種類を超えています。`,
    "--breaks 0.5,3,5 のように区分の境目を指定してください。",
  ],
  "places.rasterEmpty": [
    "このラスターには、どの区分に入る画素もありません。",
    "ファイルと、指定した場合は --breaks を確認してください。",
  ],
  "places.rasterNowhere": [
    "この TIFF には位置情報がないか、座標系に EPSG コードがありません。",
    "EPSG:6668 の GeoTIFF で書き出してください。",
  ],
  "places.noGazetteer": ({ name }) => [
    `地点 ${quote(name)} は住所だけで、座標がありません。`,
    "--gazetteer で住所データを指定してください。meshpop download --with gazetteer で取得できます。",
  ],
  "places.emptyGazetteer": ["この住所データには、座標のある町丁目がありません。", "ダウンロードし直してください。"],
  "places.addressLost": ({ line, name, address, choices }) =>
    `${line}行目 ${quote(name)}：${quote(address)} は${choices.length > 0 ? `候補が複数あります（${some(choices, 4)}）` : "、市区町村が住所データに見つかりません"}`,
  "places.notLocated": ({ lost }) =>
    `${grouped(lost.length)} 地点は位置を特定できないため除きます。住所を都道府県から書くか、座標を入力してください。${lines(lost)}`,
  "places.noneLocated": ({ lost }) => [
    `位置を特定できた住所がありません。${lines(lost)}\n`,
    "住所を都道府県から書くか、座標を入力してください。",
  ],
  "places.found.sites": ({ count, addresses }) =>
    `${grouped(count)} 地点${addresses > 0 ? `（うち ${grouped(addresses)} 地点は住所のみで、--gazetteer が必要）` : ""}`,
  "places.found.polygons": ({ count }) => `市区町村コードがないため catchment 専用、${grouped(count)} 区域`,
  "places.found.classes": ({ count }) => `${grouped(count)} 区分（catchment --areas 用）`,
  "places.found.gazetteer": ({ count, municipalities }) =>
    `${grouped(municipalities)} 市区町村の ${grouped(count)} 町丁目（catchment --gazetteer 用）`,
};
