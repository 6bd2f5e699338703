/** Developments from a table of places, or from GeoJSON points and polygons. */
import { describePlace, InputError, type Place, quote, type Warn } from "../errors.js";
import { boxOfKey, perKmOfDigits } from "../grid/mesh-code.js";
import { shapeOfPolygons } from "../grid/shape.js";
import { type AgeProfile, type Development, NAMED_PROFILES } from "../mesh/developments.js";
import { ageLabel } from "../population/ages.js";
import { labelKey, requireTables } from "./columns.js";
import { readWhole } from "./files.js";
import { CODE_LABELS, groupOfLabel, YEAR_LABELS } from "./mesh/layout.js";
import { readMeshCode } from "./mesh/table.js";
import { readYear } from "./mesh/wide.js";
import { looksLikeJson, NAME_LABELS, readFeatures } from "./places/features.js";
import { checkedPoint, LATITUDE_LABELS, LONGITUDE_LABELS, readDegrees } from "./places/point.js";
import { isWorkbook, readSheets } from "./sheets.js";
import { normalize, readCount, readNumber } from "./values.js";

const LABELS = {
  name: NAME_LABELS,
  lat: LATITUDE_LABELS,
  lon: LONGITUDE_LABELS,
  mesh: CODE_LABELS,
  year: [...YEAR_LABELS, "入居年", "完成年"],
  people: ["population", "人数", "人口", "増減", "計画人口"],
  profile: ["年齢構成"],
};

/** A row's cells or a feature's properties, under their labels. */
type Fields = readonly (readonly [label: string, text: string])[];

export async function readDevelopments(file: string, warn: Warn): Promise<Development[]> {
  const developments = await readAll(file);
  if (developments.length === 0) warn(`${file} has no developments under its header.`);
  for (const { label, place, profile } of developments) {
    const ages = (profile ?? []).map((band) => band.ages);
    const isOwn = profile && !Object.values(NAMED_PROFILES).includes(profile);
    if (isOwn && !(ages.some(({ from }) => from === 0) && ages.some(({ to }) => to === Infinity))) {
      warn(
        `${describePlace(place)}: ${label} has all its people in the ages ${[...new Set(ages.map(ageLabel))].join(", ")}.`,
      );
    }
  }
  return developments;
}

async function readAll(file: string): Promise<Development[]> {
  const bytes = readWhole(file);
  if (!isWorkbook(bytes) && looksLikeJson(bytes)) {
    return (await readFeatures(bytes, file)).map(({ label, properties, point, shape }) => {
      const fields = Object.entries(properties).map(([name, value]) => [name, String(value ?? "")] as const);
      try {
        return developmentOf(fields, label, { file }, point ?? shape);
      } catch (error) {
        throw error instanceof InputError
          ? new InputError(`${label}: ${error.problem}`, error.cure, error.place)
          : error;
      }
    });
  }
  return requireTables(await readSheets(file), LABELS, ["year", "people"]).flatMap((table) =>
    Array.from(table.rows(), (row) => {
      const name = table.text(row, "name").trim();
      const fields = table.header.cells.map((label, column) => [label.trim(), row.cells[column] ?? ""] as const);
      return developmentOf(fields, `The development ${name ? quote(name) : `on line ${row.line}`}`, {
        file: table.file,
        line: row.line,
      });
    }),
  );
}

function field(fields: Fields, name: keyof typeof LABELS, place: Place): [text: string, place: Place] {
  const [found] = [name, ...LABELS[name]].flatMap((wanted) =>
    fields.filter(([label]) => labelKey(label) === labelKey(wanted)),
  );
  return [found?.[1].trim() ?? "", { ...place, column: found?.[0] ?? name }];
}

function developmentOf(fields: Fields, label: string, place: Place, geometry?: Development["where"]): Development {
  const [year, people] = [readYear(...field(fields, "year", place)), readNumber(...field(fields, "people", place))];
  if (!Number.isInteger(people)) {
    const [text, cell] = field(fields, "people", place);
    throw new InputError(
      `${quote(text)} is not a whole number of people.`,
      "Write it without a point, as in 1500.",
      cell,
    );
  }
  return {
    label,
    place,
    where: geometry ?? whereOf(fields, label, place),
    year,
    people,
    profile: profileOf(fields, place),
  };
}

function whereOf(fields: Fields, label: string, place: Place): Development["where"] {
  const [lat, lon, mesh] = (["lat", "lon", "mesh"] as const).map((name) => field(fields, name, place));
  if (lat[0] || lon[0]) return checkedPoint(readDegrees(...lat), readDegrees(...lon), label, place);
  if (!mesh[0]) throw new InputError(`${label} has no place.`, "Give its lat and lon, or its mesh code.", place);
  const { key, digits } = readMeshCode(...mesh);
  const { west, south, east, north } = boxOfKey(key, perKmOfDigits(digits));
  return shapeOfPolygons([
    [
      [
        [west, south],
        [east, south],
        [east, north],
        [west, north],
      ],
    ],
  ]);
}

/** From columns such as `0-14` or `m_20_24`, or else by name. */
function profileOf(fields: Fields, place: Place): AgeProfile | undefined {
  const parts = fields.flatMap(([column, text]) => {
    const { sex = "both", ages = "unknown" } = groupOfLabel(column) ?? {};
    if (ages === "unknown" || text.trim() === "" || (sex === "both" && ages.from === 0 && ages.to === Infinity))
      return [];
    if (ages.from % 5 !== 0 || (ages.to !== Infinity && ages.to % 5 !== 0)) {
      throw new InputError("These ages split a five-year class.", "Use bands such as 0-14, 15-64 and 65+.", {
        ...place,
        column,
      });
    }
    return [{ sex, ages, part: readCount(text.replace(/[%％]\s*$/, ""), { ...place, column }) }];
  });
  const overlap = parts.find((one) =>
    parts.some(
      (other) =>
        other !== one &&
        [one.sex, "both"].includes(other.sex) &&
        other.ages.from < one.ages.to &&
        one.ages.from < other.ages.to,
    ),
  );
  if (overlap)
    throw new InputError(`The ages ${ageLabel(overlap.ages)} overlap another column's.`, "Give each age once.", place);
  const [name, namePlace] = field(fields, "profile", place);
  if (parts.some(({ part }) => part > 0)) {
    if (name)
      throw new InputError("This development has both a profile and its own ages.", "Keep one of them.", namePlace);
    return parts;
  }
  if (name === "") return undefined;
  if (Object.hasOwn(NAMED_PROFILES, normalize(name))) return NAMED_PROFILES[normalize(name)];
  throw new InputError(
    `${quote(name)} is not a profile.`,
    `Choose from ${Object.keys(NAMED_PROFILES).join(", ")}.`,
    namePlace,
  );
}
