/** Developments from a table of places, or from GeoJSON points and polygons. */
import { InputError, located, type Place, refusal, type Warn } from "../errors.js";
import { boxOfKey, perKmOfDigits } from "../grid/mesh-code.js";
import { shapeOfPolygons } from "../grid/shape.js";
import { type Development, NAMED_PROFILES } from "../mesh/developments.js";
import { type Message, message } from "../messages/message.js";
import { ageLabel } from "../population/ages.js";
import { type LabelledTable, requireTables } from "./columns.js";
import { POINT_LABELS, pointIn } from "./coordinates.js";
import { readYear } from "./dates.js";
import type { Row } from "./delimited.js";
import { isAgeHeading, profileReader } from "./development-ages.js";
import { mapAll } from "./faults.js";
import { readWhole } from "./files.js";
import { CODE_LABELS, YEAR_LABELS } from "./mesh/layout.js";
import { readMeshCode } from "./mesh/table.js";
import { checkedFeatures } from "./places/features.js";
import { NAME_LABELS } from "./places/fields.js";
import { layerOfJson, looksLikeJson } from "./places/formats/geojson.js";
import { checkedPoint } from "./places/point.js";
import { isWorkbook, readSheets } from "./sheets.js";
import { PEOPLE } from "./units.js";

const YEAR_NAMES = ["入居", "入居開始", "入居予定", "完成", "完成予定", "竣工", "竣工予定", "供用開始", "開業"];
const LABELS = {
  name: [...NAME_LABELS, "事業名", "開発名", "計画名", "物件名", "団地名"],
  ...POINT_LABELS,
  mesh: CODE_LABELS,
  year: [...YEAR_LABELS, ...YEAR_NAMES.flatMap((name) => ["年", "年度", "年月", "時期"].map((word) => name + word))],
  people: [
    "population",
    "人数",
    "人口",
    "増減",
    "計画人口",
    "想定人口",
    "増減人口",
    "人口増減",
    "入居者数",
    "計画人数",
  ],
  profile: ["年齢構成", "プロファイル", "プロフィール", "入居者層", "世帯タイプ", "タイプ"],
  scenario: ["シナリオ", "シナリオ名", "ケース"],
};
type Table = LabelledTable<keyof typeof LABELS>;
type Where = Development["where"];

const REQUIRED = ["year", "people"] as const;

export async function readDevelopments(file: string, warn: Warn): Promise<Development[]> {
  const bytes = readWhole(file);
  const isMap = !isWorkbook(bytes) && looksLikeJson(bytes);
  const developments = isMap ? await ofFeatures(bytes, file, warn) : await ofTables(file, warn);
  if (developments.length === 0) warn(located(message("developments.none"), { file }));
  for (const { label, place, profile } of developments) {
    const ages = (profile ?? []).map((band) => band.ages);
    const isOwn = profile && !Object.values(NAMED_PROFILES).includes(profile);
    if (isOwn && !(ages.some(({ from }) => from === 0) && ages.some(({ to }) => to === Infinity)))
      warn(located(message("developments.someAges", { label, ages: [...new Set(ages.map(ageLabel))] }), place));
  }
  return developments;
}

async function ofTables(file: string, warn: Warn): Promise<Development[]> {
  return requireTables(await readSheets(file, warn), LABELS, REQUIRED, isAgeHeading).flatMap((table) => {
    const read = developmentReader(table);
    return table.map((row) => {
      const label = message("developments.label", { name: table.text(row, "name").trim(), line: row.line });
      const place = { file: table.file, line: row.line };
      return { label, place, where: whereOf(table, row, label, place), ...read(row) };
    });
  });
}

/** The features' properties are read as the rows of one table. */
async function ofFeatures(bytes: Buffer, file: string, warn: Warn): Promise<Development[]> {
  const features = checkedFeatures(await layerOfJson(bytes, file), warn);
  const names = [...new Set(features.flatMap(({ properties }) => Object.keys(properties)))];
  const [table] = requireTables([{ file, rows: [{ line: 0, cells: names }], warn }], LABELS, REQUIRED, isAgeHeading);
  const read = developmentReader(table);
  return mapAll(features, ({ subject: label, properties, points, length, shape }) => {
    if (points.length > 1 || length !== undefined) throw refusal("places.badGeometry", { what: label }, { file });
    try {
      const row = { line: 0, cells: names.map((name) => String(properties[name] ?? "")) };
      return { label, place: { file }, where: shape ?? points[0], ...read(row) };
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      throw refusal("developments.inFeature", { label, fault: error.reason }, { file, column: error.place.column });
    }
  });
}

function developmentReader(table: Table): (row: Row) => Pick<Development, "year" | "people" | "profile" | "scenario"> {
  const profileOf = profileReader(table);
  return (row) => {
    const year = readYear(table.text(row, "year"), table.place(row, "year"));
    const people = peopleIn(table, row);
    if (!Number.isInteger(people))
      throw refusal("developments.notWhole", { text: table.text(row, "people") }, table.place(row, "people"));
    return { year, people, profile: profileOf(row), scenario: table.text(row, "scenario").trim() || undefined };
  };
}

/** NaN for a number such as 1.500, which is not whole unless its point parts thousands. */
function peopleIn(table: Table, row: Row): number {
  try {
    return table.number(row, "people", PEOPLE);
  } catch (error) {
    if (error instanceof InputError && error.code === "table.ambiguousMark") return NaN;
    throw error;
  }
}

function whereOf(table: Table, row: Row, label: Message, place: Place): Where {
  const point = pointIn(table, row);
  if (point) return checkedPoint(point.lat, point.lon, label, place);
  if (!table.text(row, "mesh").trim()) throw refusal("developments.noPlace", { label }, place);
  const { key, digits } = readMeshCode(table.text(row, "mesh"), table.place(row, "mesh"));
  const { west, south, east, north } = boxOfKey(key, perKmOfDigits(digits));
  const ring = [west, east, east, west].map((lon, corner) => [lon, corner < 2 ? south : north]);
  return shapeOfPolygons([[ring]]);
}
