/** Regions of a few synthetic cells, written as plain tables and projected through the library. */
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { codeOfKey, keyAt } from "../../src/grid/mesh-code.js";
import { project } from "../../src/jobs/project.js";
import { scratch } from "./files.js";

/** Eleven classes, to 50+. */
export const AGES = Array.from({ length: 11 }, (_, age) => (age < 10 ? `${5 * age}_${5 * age + 4}` : "50_plus"));
export const COLUMNS = ["m", "f"].flatMap((sex) => AGES.map((age) => `${sex}_${age}`));

/** Places count cells east and north from the south-west corner of the square 5339. */
export const code = (x, y = 0, perKm = 2) => String(codeOfKey(keyAt(53 * 80 * perKm + y, 39 * 80 * perKm + x), perKm));
export const degrees = (x, y, perKm = 2) => [139 + x / (80 * perKm), 53 / 1.5 + y / (120 * perKm)];

/** `cells` is `[[x, y, { column: count }]]`. A column that a cell lacks is 0, or `*` if it has `suppressed`. */
export function wideTable(cells, { columns = COLUMNS, perKm = 2 } = {}) {
  const withTotals = !columns.includes("male") && cells.some(([, , counts]) => "male" in counts);
  const header = withTotals ? ["male", "female", ...columns] : columns;
  const ofSex = (counts, sex) =>
    columns.reduce((total, name) => total + (name.startsWith(sex) ? (counts[name] ?? 0) : 0), 0);
  const rows = cells.map(([x, y, counts]) => {
    const all = { male: ofSex(counts, "m_"), female: ofSex(counts, "f_"), ...counts };
    return [code(x, y, perKm), ...header.map((name) => all[name] ?? (counts.suppressed ? "*" : 0))];
  });
  return `${[["mesh", ...header], ...rows].join("\n")}\n`;
}

/** `towns` is `{ code: [west, south, east, north] }`, in cells. */
export function boundaries(towns, perKm = 2) {
  const features = Object.entries(towns).map(([N03_007, [west, south, east, north]]) => {
    const corners = [
      [west, south],
      [east, south],
      [east, north],
      [west, north],
      [west, south],
    ];
    return {
      type: "Feature",
      properties: { N03_007 },
      geometry: { type: "Polygon", coordinates: [corners.map(([x, y]) => degrees(x, y, perKm))] },
    };
  });
  return JSON.stringify({ type: "FeatureCollection", features });
}

/** `tables` is `{ year or date: { code: { column: count } } }`. */
export function municipalTable(tables, columns = COLUMNS) {
  const rows = Object.entries(tables).flatMap(([when, towns]) =>
    Object.entries(towns).flatMap(([town, counts]) =>
      columns.map((name) => {
        const age = name.slice(2).replace("_plus", "+").replace("_", "-");
        return [
          town,
          when.slice(0, 4),
          when.length > 4 ? when : `${when}-10-01`,
          name[0] === "m" ? "male" : "female",
          age,
          counts[name] ?? 0,
        ];
      }),
    ),
  );
  return `code,year,date,sex,age,population\n${rows.join("\n")}\n`;
}

export function parseCsv(text) {
  const [header, ...lines] = text
    .trim()
    .split("\n")
    .map((line) => line.replaceAll('"', "").split(","));
  return lines.map((cells) =>
    Object.fromEntries(
      header.map((name, index) => [
        name,
        ["mesh", "municipality"].includes(name) ? cells[index] : Number(cells[index]),
      ]),
    ),
  );
}

/** Projects to CSV, and returns the summary with the rows. */
export async function projectRows(options) {
  const out = join(scratch(), "out.csv");
  const summary = await project({ ...options, out: [out] });
  const text = readFileSync(out, "utf8");
  return { ...summary, text, rows: parseCsv(text) };
}

/** `earlier` (2015) and `base` (2020) are cells for `wideTable`, or a table's text. */
export async function projectTiny({ earlier, base, towns, totals, households, developments, perKm = 2, ...options }) {
  const asText = (cells) => (typeof cells === "string" ? cells : wideTable(cells, { perKm }));
  const files = {
    ...(earlier && { "2015.csv": asText(earlier) }),
    "2020.csv": asText(base),
    ...(towns && { "towns.geojson": boundaries(towns, perKm) }),
    ...(totals && { "totals.csv": typeof totals === "string" ? totals : municipalTable(totals) }),
    ...(households && { "households.csv": households }),
    ...developments,
  };
  const folder = scratch(files);
  const result = await projectRows({
    mesh: [2015, 2020].filter((year) => `${year}.csv` in files).map((year) => `${year}=${join(folder, `${year}.csv`)}`),
    boundaries: towns ? [join(folder, "towns.geojson")] : [],
    municipal: ["totals.csv", "households.csv"].filter((name) => name in files).map((name) => join(folder, name)),
    ...(developments && { developments: join(folder, Object.keys(developments)[0]) }),
    method: "paper",
    to: 2025,
    ...options,
  });
  const row = (year, x, y = 0) => result.rows.find((each) => each.year === year && each.mesh === code(x, y, perKm));
  /** A cell's classes that hold anyone. */
  const at = (...where) =>
    Object.fromEntries(Object.entries(row(...where)).filter(([name, count]) => /^[mf]_/.test(name) && count > 0));
  return { ...result, row, at, warned: result.warnings.join("\n") };
}

/** The values of `expected`, a CSV of the baseline's, that `rows` miss by over 0.05 people and 0.1%. */
export function missesOf(rows, expected) {
  const found = new Map(rows.map((row) => [`${row.mesh} ${row.year}`, row]));
  const misses = parseCsv(expected).flatMap((row) => {
    const key = `${row.mesh} ${row.year}`;
    const own = found.get(key);
    found.delete(key);
    return Object.keys(row).flatMap((name) =>
      Math.abs(own?.[name] - row[name]) <= Math.max(0.05, 0.001 * row[name]) ? [] : `${key} ${name}`,
    );
  });
  return [...misses, ...found.keys()];
}
