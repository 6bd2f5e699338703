import { join } from "node:path";
import { utils, write } from "@e965/xlsx";
import { codeOfKey } from "../../src/grid/mesh-code.js";
import { signedArea } from "../../src/grid/shape.js";
import { speaker } from "../../src/messages/message.js";
import { findLayers, openLayer, visitShard } from "../../src/read/boundaries/layers.js";
import { splitYear } from "../../src/read/files.js";
import { groupCensuses } from "../../src/read/mesh/censuses.js";
import { readMeshFile } from "../../src/read/mesh/file.js";
import { TABLE_EXTENSIONS } from "../../src/read/sheets.js";
import { findSources } from "../../src/read/source.js";
import { scratch } from "../support/files.js";

export { encodeCp932, shapefileOf, zipOf } from "../../scripts/synthetic/published.js";

const AGES_2015 = ["０～１４歳", "１５歳以上", "１５～６４歳", "２０歳以上", "６５歳以上", "７５歳以上"];

/** A synthetic table in the layout of 2015. A row is [code, HTKSYORI, HTKSAKI, GASSAN, men, women], each sex as its total and then AGES_2015. */
export function estatRows(rows = CELLS, table = "T000847") {
  const labels = [
    ...["　人口総数", "　人口総数　男", "　人口総数　女"],
    ...AGES_2015.flatMap((age) => [`　${age}人口総数`, `　${age}人口　男`, `　${age}人口　女`]),
    ...["　外国人人口総数", "　外国人人口　男", "　６５歳以上世帯員のいる一般世帯数"],
  ];
  const ids = labels.map((_, index) => table + String(index + 1).padStart(3, "0"));
  const counts = (men, women) =>
    Array.from({ length: 7 }, (_, at) => (at in men ? [men[at] + women[at], men[at], women[at]] : ["*", "*", "*"]));
  return [
    ["KEY_CODE", "HTKSYORI", "HTKSAKI", "GASSAN", ...ids],
    ["", "", "", "", ...labels],
    ...rows.map((row) => [...row.slice(0, 4), ...counts(row[4], row[5]).flat(), 3, 2, 1].map(String)),
  ];
}

export const CELLS = [
  ["533946111", 0, "", "", [1210, 200, 1000, 700, 950, 300, 100], [1300, 190, 1110, 710, 1070, 400, 180]],
  ["533946112", 2, "533946113", "", [1], [2]],
  ["533946113", 1, "", "533946112;533946114", [20, 4, 18, 12, 17, 6, 2], [22, 3, 21, 13, 19, 8, 5]],
  ["533946114", 2, "533946113", "", [1], [0]],
];

/** CELLS by hand, in bands of 0-14, 15-19, 20-64, 65-74 and 75+. Ten men in the first cell are of unknown age. */
export const CELLS_READ = {
  533946111: { totals: [1210, 1300], bands: [200, 50, 650, 200, 100, 190, 40, 670, 220, 180] },
  533946112: { totals: [1, 2], bands: Array(10).fill(0), receiver: 533946113 },
  533946113: { totals: [20, 22], bands: [4, 1, 11, 4, 2, 3, 2, 11, 3, 5] },
  533946114: { totals: [1, 0], bands: Array(10).fill(0), receiver: 533946113 },
};

export const textOf = (rows, separator = ",", end = "\r\n") => rows.map((row) => row.join(separator) + end).join("");

export function workbookOf(rows, bookType = "xlsx") {
  const book = utils.book_new();
  const typed = rows.map((row) => row.map((cell) => (/^\d+$/.test(cell) ? Number(cell) : cell || null)));
  utils.book_append_sheet(book, utils.aoa_to_sheet(typed), "data");
  return write(book, { type: "buffer", bookType, compression: true });
}

/** Reads `[YEAR=]PATH`s as `project` does. */
export async function readCensuses(inputs, warn = () => {}) {
  const read = [];
  for (const { year, path } of inputs.map(splitYear)) {
    for (const source of await findSources(path, TABLE_EXTENSIONS))
      read.push({ year, tables: await readMeshFile(source) });
  }
  return groupCensuses(read, (warning) => warn(speaker("en")(warning)));
}

/** A census's cells by code, with the rows of one cell added up. */
export function cellsOf({ tables, perKm }) {
  const cells = {};
  for (const { keys, rows, totals, bands, receivers, edges } of tables) {
    for (const [at, key] of keys.entries()) {
      const [row, earlier] = [rows[at], cells[codeOfKey(key, perKm)]];
      const slice = (values, width, before) =>
        Array.from(values.subarray(row * width, (row + 1) * width), (count, index) => count + (before?.[index] ?? 0));
      cells[codeOfKey(key, perKm)] = {
        totals: slice(totals, 2, earlier?.totals),
        bands: slice(bands, 2 * edges.length, earlier?.bands),
        receiver: receivers[row] ? codeOfKey(receivers[row], perKm) : undefined,
      };
    }
  }
  return cells;
}

/** The one census in a new folder of these files. */
export async function readCensus(files, year, warn) {
  const [census] = await readCensuses([(year ? `${year}=` : "") + scratch(files)], warn);
  return census;
}

/** Each feature's code, name, box and area in square degrees, from a new folder of these files or from a path. */
export async function readFeatures(files, name = "") {
  const features = [];
  for (const layer of await findLayers([typeof files === "string" ? files : join(scratch(files), name)])) {
    for (const shard of await openLayer(layer)) {
      await visitShard(shard, ({ code, name, shape }, box) => {
        const area = shape.reduce(
          (total, { points, hole }) => total + (hole ? -1 : 1) * Math.abs(signedArea(points)),
          0,
        );
        features.push({ code, name, box, area });
      });
    }
  }
  return features;
}

/** A closed, clockwise ring. */
export const squareRing = (west, south, side) =>
  [
    [0, 0],
    [0, 1],
    [1, 1],
    [1, 0],
    [0, 0],
  ].map(([x, y]) => [west + x * side, south + y * side]);

export const polygon = (properties, ...rings) => ({
  type: "Feature",
  properties,
  geometry: { type: "Polygon", coordinates: rings },
});
export const collection = (features, more = {}) => JSON.stringify({ type: "FeatureCollection", ...more, features });

/** The zip, with every entry's stated size changed. */
export function stating(size, zip) {
  const bytes = Buffer.from(zip);
  for (let at = bytes.indexOf("PK\x01\x02"); at >= 0; at = bytes.indexOf("PK\x01\x02", at + 4))
    bytes.writeUInt32LE(size, at + 24);
  return bytes;
}
