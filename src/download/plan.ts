/** What is fetched, from where, and under which name. */
import { type AgeDetail, KNOWN_TABLES } from "../read/mesh/catalogue.js";
import { SETTINGS_VERSION } from "../read/settings.js";

export interface Wanted {
  readonly address: string;
  /** Inside the download folder, with `/` between its parts. */
  readonly path: string;
  /** A name that the zip must hold. A workbook is a zip too. For a CSV file, its header. */
  readonly holds: RegExp;
}

export const CENSUS_YEARS = [2015, 2020] as const;
export const SIZES = { "1km": 1000, "500m": 500, "250m": 250, "125m": 125 } as const;
export type MeshMetres = (typeof SIZES)[keyof typeof SIZES];

const SIZE_LETTERS = { 1000: "S", 500: "H", 250: "Q", 125: "E" };
const E_STAT = "https://www.e-stat.go.jp/gis/statmap-search/data";
const BOUNDARY_FOLDER = "boundaries";
const TOWN_FOLDER = "town-boundaries";
const meshFolder = (metres: MeshMetres, year: number): string => `mesh-${metres}m/${year}`;

/** The table of `area`, a prefecture or a first-level square. Both censuses are on JGD2000, except at 125 m. */
export function meshTable(metres: MeshMetres, year: number, area: string, ages: AgeDetail = "five-year"): Wanted {
  const tables = KNOWN_TABLES.filter((table) => table.year === year && table.metres === metres && table.ages === ages);
  const { id } = tables.find(({ datum }) => datum === "JGD2000") ?? tables[0];
  return {
    address: `${E_STAT}?statsId=${id}&code=${area}&downloadType=2`,
    path: `${meshFolder(metres, year)}/tbl${id}${SIZE_LETTERS[metres]}${area}.zip`,
    holds: new RegExp(`${id}\\D*${area}\\.(txt|csv)$`, "i"),
  };
}

/** Only the table of broad age bands counts households. */
export function householdTable(metres: MeshMetres, area: string): Wanted {
  return meshTable(metres, 2020, area, "bands 2020");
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

/** The small areas of the 2020 census, as a Shapefile in degrees. */
function townBoundariesOf(prefecture: string): Wanted {
  return {
    address: `${E_STAT}?dlserveyId=A002005212020&code=${prefecture}&coordSys=1&format=shape&downloadType=5&datum=2011`,
    path: `${TOWN_FOLDER}/r2ka${prefecture}.zip`,
    holds: /\.shp$/i,
  };
}

const GAZETTEER: Wanted = {
  address: "https://geolonia.github.io/japanese-addresses/latest.csv",
  path: "gazetteer.csv",
  holds: /市区町村名.*大字町丁目名.*緯度.*経度/,
};

/** What is fetched only on request: its files, where they lie, and the setting that names them. */
export const EXTRAS = {
  towns: {
    files: (prefectures: readonly string[]) => prefectures.map(townBoundariesOf),
    path: TOWN_FOLDER,
    setting: "town-boundaries",
  },
  gazetteer: { files: () => [GAZETTEER], path: GAZETTEER.path, setting: "gazetteer" },
};
export type Extra = keyof typeof EXTRAS;

/** It names folders, so that it also serves for prefectures that are added later. */
export function settingsText(metres: MeshMetres, extras: readonly Extra[]): string {
  const settings = {
    version: SETTINGS_VERSION,
    mesh: CENSUS_YEARS.map((year) => `${year}=${meshFolder(metres, year)}`),
    boundaries: [BOUNDARY_FOLDER],
    municipal: [IPSS_TABLE.path],
    ...Object.fromEntries(extras.map((extra) => [EXTRAS[extra].setting, EXTRAS[extra].path])),
    commands: { project: { to: 2050, out: ["projection.csv"] } },
  };
  return `${JSON.stringify(settings, null, 2)}\n`;
}
