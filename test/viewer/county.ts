/** A synthetic result with all that a result can hold: wards, a county, readings, towns, households and scenarios. */
import { join } from "node:path";
import { project } from "../../src/jobs/project.js";
import { scratch } from "../support/files.js";
import { boundaries, COLUMNS, degrees, municipalTable, wideTable } from "../support/tiny.js";
import { rowsIn } from "./support.js";

/** Each is two cells wide and four high, from west to east. */
const MUNICIPALITIES = {
  34101: { N03_003: "広島市", N03_004: "中区" },
  34102: { N03_003: "広島市", N03_004: "東区" },
  34302: { N03_003: "安芸郡", N03_004: "府中町", KANA: "フチュウチョウ" },
  34304: { N03_003: "安芸郡", N03_004: "海田町" },
};
const TOWNS = { 34302001001: ["本町一丁目", [4, 0, 6, 1]], 34302001002: ["本町二丁目", [4, 1, 6, 4]] };

const each = (count) => Object.fromEntries(COLUMNS.map((name) => [name, count]));
/** The people of one class in a cell. */
const sizeOf = (x, y) => 1 + x + 2 * y;

function layer(boxes, propertiesOf) {
  const { features } = JSON.parse(boundaries(boxes));
  const named = features.map((feature) => ({ ...feature, properties: propertiesOf(feature.properties.N03_007) }));
  return JSON.stringify({ type: "FeatureCollection", features: named });
}

/** `x` and `y` count cells from the south-west. */
export function pointAt(x, y) {
  const [lon, lat] = degrees(x, y).map((value) => Number(value.toFixed(6)));
  return { lat, lon };
}

export async function projectCounty() {
  const codes = Object.keys(MUNICIPALITIES);
  const cells = Array.from({ length: 32 }, (_, at) => [at % 8, at >> 3]).map(([x, y]) => [
    x,
    y,
    { ...each(sizeOf(x, y)), households: 9 * sizeOf(x, y), households_single: 3 * sizeOf(x, y) },
  ]);
  const totals = (part) => Object.fromEntries(codes.map((code, at) => [code, each(part * (36 + 16 * at))]));
  const folder = scratch({
    "mesh-synthetic.csv": wideTable(cells, { columns: [...COLUMNS, "households", "households_single"] }),
    "N03.geojson": layer(Object.fromEntries(codes.map((code, at) => [code, [2 * at, 0, 2 * at + 2, 4]])), (code) => ({
      N03_007: code,
      ...MUNICIPALITIES[code],
    })),
    "towns.geojson": layer(Object.fromEntries(Object.entries(TOWNS).map(([key, [, box]]) => [key, box])), (key) => ({
      KEY_CODE: key,
      S_NAME: TOWNS[key][0],
    })),
    "municipal.csv": municipalTable({ 2015: totals(1.25), 2020: totals(1) }),
    "scenarios.csv": "scenario,code,year,fertility,migration,population\nvision,34302,2030,,,1600\n",
  });
  const [result, csv] = ["county.meshpop", "county.csv"].map((name) => join(folder, name));
  await project({
    mesh: [`2020=${join(folder, "mesh-synthetic.csv")}`],
    boundaries: [join(folder, "N03.geojson")],
    townBoundaries: [join(folder, "towns.geojson")],
    municipal: [join(folder, "municipal.csv")],
    scenarios: join(folder, "scenarios.csv"),
    to: 2030,
    out: [result, csv],
  });
  return { result, rows: rowsIn(csv) };
}
