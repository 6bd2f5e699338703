import { grouped } from "../../numbers.js";
import type { BOUNDARIES as ENGLISH } from "../en/tables-boundaries.js";
import { quote, type Translation } from "../entry.js";

export const BOUNDARIES: Translation<typeof ENGLISH> = {
  "boundaries.noLayer": [
    "シェープファイルも GeoJSON も見つかりません。",
    ".zip、.shp、.geojson のいずれかを指定してください。",
  ],
  "boundaries.noDbf": ["シェープファイルの .dbf がありません。", "一式のファイルを同じ場所に置いてください。"],
  "boundaries.notAreas": [
    "このシェープファイルはポイントかラインで、ポリゴンではありません。",
    "境界はポリゴンで指定してください。",
  ],
  "boundaries.notCollection": [
    "地物を含む GeoJSON（FeatureCollection）ではありません。",
    "行政区域データ（N03）をそのまま指定するか、GeoJSON で書き出してください。",
  ],
  "boundaries.badPolygon": ({ feature }) => [
    `${feature}番目の地物は正しいポリゴンではありません。`,
    "境界はポリゴンで指定してください。",
  ],
  "boundaries.noCode": ({ feature }) => [
    `${feature}番目の地物に市区町村コード（属性 N03_007、KEY_CODE、code）がありません。`,
    "国土数値情報の行政区域（N03）か e-Stat の小地域境界を使うか、属性 code を追加してください。",
  ],
  "boundaries.badCode": ({ feature, text }) => [
    `${feature}番目の地物のコード ${quote(text)} は市区町村コードではありません。`,
    "5桁のコードに直してください。",
  ],
  "boundaries.isProjection": [
    "これは国土数値情報のメッシュ別将来推計人口で、行政界ではありません。",
    "国土数値情報の行政区域（N03）を指定してください。",
  ],
  "boundaries.isMesh": [
    "これはメッシュの図郭で、行政界ではありません。",
    "国土数値情報の行政区域（N03）を指定してください。メッシュの図郭は不要です。",
  ],
  "boundaries.swapped": ({ feature, west, south }) => [
    `${feature}番目の地物の座標（${west}, ${south}）は緯度と経度が逆です。`,
    "経度、緯度の順で書き出してください。",
  ],
  "boundaries.metres": ({ feature, west, south }) => [
    `${feature}番目の地物の座標（${west}, ${south}）はメートル単位のようです。`,
    ".prj を同じ場所に置くか、EPSG:6668 で書き出してください。",
  ],
  "boundaries.outsideJapan": ({ feature, west, south }) => [
    `${feature}番目の地物の座標（${west}, ${south}）は日本の範囲外です。`,
    "ファイルと座標系を確認してください。",
  ],
  "boundaries.unknownEpsg": ({ epsg }) => [
    `座標系 EPSG:${epsg} には対応していません（対応：経緯度、平面直角座標系、UTM、Web メルカトル）。`,
    "EPSG:6668 か EPSG:4326 で書き出すか、.prj 付きのシェープファイルにしてください。",
  ],
  "boundaries.unknownPrj": [".prj の座標系を解釈できません。", "EPSG:6668 で書き出してください。"],
  "boundaries.pastLimit": ({ limit, what }) => [
    `境界ファイルの${{ features: "地物の数", vertices: "頂点の数", rings: "1図形あたりのリング数", featureBytes: "1地物あたりのバイト数" }[what]}が上限の${grouped(limit)}を超えています。`,
    "正しいファイルか確認するか、簡略化または分割してください。",
  ],
  "boundaries.damaged": ({ why }) => [
    `境界ファイルが壊れています（${why}）。`,
    "ダウンロードまたは書き出しをやり直してください。",
  ],
  "boundaries.cutOff": "途中で切れています",
  "boundaries.badTable": "属性テーブルが読めません",
  "boundaries.noLand": "市区町村の区域に当たる地物がありません",
  "boundaries.noShapes": "図形がありません",
  "boundaries.notShapefile": "シェープファイルの形式ではありません",
  "boundaries.rowsDiffer": ({ shapes, rows }) => `図形は${shapes}件、.dbf は${rows}行です`,
  "boundaries.impossibleLength": ({ feature }) => `${feature}番目の図形の長さが不正です`,
  "boundaries.shortShape": ({ feature }) => `${feature}番目の図形のデータが足りません`,
  "boundaries.ringsOutOfOrder": ({ feature }) => `${feature}番目の図形のリングの順序が不正です`,
  "boundaries.badJson": ({ feature }) => `${feature}番目の地物が正しい JSON ではありません`,
};
