/** What is fetched, from where, and under which name. */
import { KNOWN_TABLES } from "../../read/mesh/catalogue.js";
import { SETTINGS_VERSION } from "../../read/settings.js";

export interface Wanted {
  readonly address: string;
  /** Inside the download folder, with `/` between its parts. */
  readonly path: string;
  /** A name that the zip must hold. A workbook is a zip too. */
  readonly holds: RegExp;
}

export const CENSUS_YEARS = [2015, 2020] as const;
type MeshMetres = 500 | 250;

const BOUNDARY_FOLDER = "boundaries";
const meshFolder = (metres: MeshMetres, year: number): string => `mesh-${metres}m/${year}`;

/** The table of `area`, a prefecture or a first-level square. JGD2000 is the datum that both censuses have. */
export function meshTable(metres: MeshMetres, year: number, area: string): Wanted {
  const [{ id }] = KNOWN_TABLES.filter(
    (table) =>
      table.year === year && table.metres === metres && table.ages === "five-year" && table.datum === "JGD2000",
  );
  const stem = `tbl${id}${metres === 500 ? "H" : "Q"}${area}`;
  return {
    address: `https://www.e-stat.go.jp/gis/statmap-search/data?statsId=${id}&code=${area}&downloadType=2`,
    path: `${meshFolder(metres, year)}/${stem}.zip`,
    holds: new RegExp(`${id}\\D*${area}\\.(txt|csv)$`, "i"),
  };
}

/** The edition of 2023 is the last with the wards that the IPSS table has. */
export function boundariesOf(prefecture: string): Wanted {
  const name = `N03-20230101_${prefecture}_GML.zip`;
  return {
    address: `https://nlftp.mlit.go.jp/ksj/gml/data/N03/N03-2023/${name}`,
    path: `${BOUNDARY_FOLDER}/${name}`,
    holds: /\.(shp|geojson)$/i,
  };
}

export const IPSS_TABLE: Wanted = {
  address: "https://www.ipss.go.jp/pp-shicyoson/j/shicyoson23/3kekka/suikei_kekka.xlsx",
  path: "municipal/suikei_kekka.xlsx",
  holds: /^xl\/workbook\.xml$/,
};

/** It names folders, so that it also serves for prefectures that are added later. */
export function settingsText(metres: MeshMetres): string {
  const settings = {
    version: SETTINGS_VERSION,
    mesh: CENSUS_YEARS.map((year) => `${year}=${meshFolder(metres, year)}`),
    boundaries: [BOUNDARY_FOLDER],
    municipal: [IPSS_TABLE.path],
    commands: { project: { to: 2050, out: ["projection.csv"] } },
  };
  return `${JSON.stringify(settings, null, 2)}\n`;
}

export const CREDITS = `Name these sources wherever you publish a result, and say that you processed the data.
The publishers' terms of use apply: see their sites.
結果を公表するときは、次の出典と、加工したことを記載してください。各サイトの利用規約が適用されます。

出典：政府統計の総合窓口(e-Stat)（https://www.e-stat.go.jp/）
「平成27年・令和2年国勢調査に関する地域メッシュ統計」（総務省統計局）を加工して作成
Population Census 2015 and 2020, grid square statistics, Statistics Bureau of Japan, through e-Stat; processed.

「国土数値情報（行政区域データ）」（国土交通省）（https://nlftp.mlit.go.jp/ksj/）を加工して作成
National Land Numerical Information, administrative areas (N03, 2023), MLIT; processed.

「日本の地域別将来推計人口（令和5（2023）年推計）」（国立社会保障・人口問題研究所）（https://www.ipss.go.jp/）を加工して作成
Regional Population Projections for Japan (2023), IPSS; processed.
`;
