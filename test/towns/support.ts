/** A made-up city whose towns are squares in a row, and its tables. */
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { project } from "../../dist/src/index.js";
import { speaker } from "../../dist/src/messages/message.js";
import { textSheet } from "../../dist/src/read/sheets.js";
import { readTownSheet, tablesOf } from "../../dist/src/read/towns/tables.js";
import { scratch } from "../support/files.js";

export const CODE = "39291";
export const CLASSES = 18;
export const total = (values) => [...values].reduce((sum, value) => sum + Number(value), 0);

/** A box in 500 m cells from the corner of cell 483340001. */
export function box(west, south, width = 1, height = 1) {
  const [x, y] = [(cells) => 133 + cells / 160, (cells) => 32 + 1 / 3 + cells / 240];
  const [east, north] = [west + width, south + height];
  const corners = [
    [west, south],
    [east, south],
    [east, north],
    [west, north],
    [west, south],
  ];
  return [corners.map(([across, up]) => [x(across), y(up)])];
}

export const layer = (features) =>
  JSON.stringify({
    type: "FeatureCollection",
    features: features.map(([properties, coordinates]) => ({
      type: "Feature",
      properties,
      geometry: { type: "Polygon", coordinates },
    })),
  });

/** Towns side by side, each `width` cells wide. One is a name, or a name with more attributes. */
export const townsInRow = (towns, width = 1) =>
  layer(
    towns.map((town, index) => {
      const [name, more] = [town].flat();
      return [
        { KEY_CODE: `${CODE}${String(10 * (index + 1)).padStart(4, "0")}`, S_NAME: name, ...more },
        box(index * width, 0, width),
      ];
    }),
  );

export const AGE_COLUMNS = ["m", "f"].flatMap((sex) =>
  Array.from({ length: CLASSES }, (_, age) => `${sex}_${5 * age}_${age === CLASSES - 1 ? "plus" : 5 * age + 4}`),
);

/** `{ 2020: { 本町: 10 } }`: the people of each sex and class, or a function of the class that gives them. */
export function plainTable(years) {
  const rows = Object.entries(years).flatMap(([year, towns]) =>
    Object.entries(towns).map(([name, each]) => [
      CODE,
      name,
      year,
      ...AGE_COLUMNS.map((_, slot) => (typeof each === "function" ? each(slot % CLASSES) : each)),
    ]),
  );
  return [["code", "town", "year", ...AGE_COLUMNS], ...rows].join("\n");
}

/** The tables in a text, and its warnings. */
export function readText(text) {
  const warnings = [];
  const warn = (warning) => warnings.push(speaker("en")(warning));
  const sheet = readTownSheet(textSheet(Buffer.from(text), "t.csv", warn));
  const tables = sheet ? tablesOf([sheet], warn) : [];
  const counts = tables.flatMap((table) => table.counts);
  const nameOf = ({ town, hidden }) => [town?.name ?? "", ...hidden.map(({ name }) => name)].join("+");
  return {
    tables,
    counts,
    warnings,
    people: Object.fromEntries(counts.map((count) => [nameOf(count), Number(total(count.people).toFixed(6))])),
  };
}

export function readRows(path) {
  const [header, ...lines] = readFileSync(path, "utf8")
    .replace("\ufeff", "")
    .trim()
    .split("\n")
    .map((line) => line.split(","));
  return lines.map((cells) => Object.fromEntries(header.map((name, index) => [name, cells[index]])));
}

/** Projects by town. Options may name the `files`, of which towns.csv and towns.geojson are used by default. */
export async function projectTowns(files, options = () => ({})) {
  const folder = scratch(files);
  const path = (name) => join(folder, name);
  const summary = await project({
    towns: files["towns.csv"] ? [path("towns.csv")] : undefined,
    townBoundaries: [path("towns.geojson")],
    by: "town",
    out: [path("out.csv")],
    lang: "en",
    threads: 1,
    ...options(path),
  });
  const rows = readRows(path("out.csv"));
  const rowOf = (town, year) => rows.find((row) => row.town === town && Number(row.year) === year);
  return { summary, rows, path, rowOf, people: (town, year) => Number(rowOf(town, year).total) };
}
