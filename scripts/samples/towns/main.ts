/** Writes data-samples/towns: made-up towns of 見本市, the first municipality of the synthetic mesh, and their register. */
import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { bboxClip, polygon } from "@turf/turf";
import { coverCells } from "../../../src/grid/coverage.js";
import { gridOf } from "../../../src/grid/grid.js";
import { boxOfShape, shapeOfPolygons } from "../../../src/grid/shape.js";
import { rounded } from "../../../src/numbers.js";
import { bandsAt, fiveYearEdges } from "../../../src/population/ages.js";
import { sum } from "../../../src/population/arithmetic.js";
import { readMeshFile } from "../../../src/read/mesh/file.js";
import { findSources, TABLE_EXTENSIONS } from "../../../src/read/source.js";
import { readOutlines } from "../../../src/read/towns/outlines.js";
import { Chance } from "../../synthetic/chance.js";
import { AGES, livedOn, settlers } from "../../synthetic/people.js";
import { CLASSES } from "../../synthetic/published.js";
import { type Rows, save } from "../synthetic.js";

const FOLDER = process.argv[2] ?? "data-samples/towns";
const [CODE, CITY] = ["39291", "見本市"];
/** From south to north, and in each row from west to east. */
const NAMES = [
  "大字磯 浜町 港町１丁目 港町２丁目 本町１丁目",
  "大字松原 桜ヶ丘１丁目 桜ヶ丘２丁目 本町２丁目 本町３丁目",
  "大字奥山 若葉台 大字山田 城山町 大字川上",
].map((row) => row.split(" "));
const YEARS = [2005, 2010, 2015];
const chance = new Chance(2005);

const [city] = await readOutlines(["data-samples/mesh/N03-synthetic.zip"], () => {});
const { points } = city.shape[0];
const border = polygon([Array.from({ length: points.length / 2 }, (_, at) => [points[2 * at], points[2 * at + 1]])]);
const { west, south, east, north } = boxOfShape(city.shape);
const sources = await findSources("data-samples/mesh/2005", TABLE_EXTENSIONS);
const meshes = (await Promise.all(sources.map((source) => readMeshFile(source)))).flat();

const towns = NAMES.flatMap((names, row) =>
  names.map((name, column) => {
    const [x, y] = [(east - west) / names.length, (north - south) / NAMES.length];
    const clipped = bboxClip(border, [
      west + column * x,
      south + row * y,
      west + (column + 1) * x,
      south + (row + 1) * y,
    ]);
    const rings = (clipped.geometry.coordinates as number[][][]).map((ring) =>
      ring.map((point) => point.map((each) => rounded(each, 5))),
    );
    let count = 0;
    for (const { keys, rows, totals, perKm } of meshes) {
      coverCells(shapeOfPolygons([rings]), gridOf(keys, perKm), (cell, share) => {
        count += share * sum(totals, 2 * rows[cell], 2 * rows[cell] + 2);
      });
    }
    const kind = name === "若葉台" ? "estate" : name.startsWith("大字") ? "hamlet" : "town";
    const pull = { estate: 0.3, hamlet: -0.3, town: 0.1 * chance.normal() }[kind];
    const people = [settlers(count, AGES[kind], chance)];
    for (const _ of YEARS.slice(1)) people.push(livedOn(people[people.length - 1], pull, chance));
    return { name, rings, people, key: `${CODE}${String(10 * (row * names.length + column + 1)).padStart(4, "0")}` };
  }),
);

mkdirSync(FOLDER, { recursive: true });
const features = towns.map(({ name, key, rings, people }) => ({
  type: "Feature",
  properties: { KEY_CODE: key, CITY_NAME: CITY, S_NAME: name, JINKO: sum(people[0]) },
  geometry: { type: "Polygon", coordinates: rings },
}));
const lines = features.map((feature) => JSON.stringify(feature)).join(",\n");
writeFileSync(join(FOLDER, "towns-synthetic.geojson"), `{"type":"FeatureCollection","features":[\n${lines}\n]}\n`);

/** The register spells names its own way, masks one town, renames another in 2010, and splits a third in 2015. */
function rowsOf(name: string, people: Int32Array, year: number): [name: string, people: Int32Array][] {
  const spelt = name
    .replace("大字", "")
    .replace("ヶ", "ケ")
    .replace(/[１２３]/, (digit) => "一二三"["１２３".indexOf(digit)]);
  if (name === "浜町" && year >= 2010) return [["みなと未来", people]];
  if (name !== "城山町" || year < 2015) return [[spelt, people]];
  const half = people.map((count) => count >> 1);
  return [
    ["城山一丁目", half],
    ["城山二丁目", people.map((count, slot) => count - half[slot])],
  ];
}

const ages = bandsAt(fiveYearEdges(CLASSES)).map(({ from, to }) =>
  to === Infinity ? `${from}歳以上` : `${from}～${to - 1}歳`,
);
const register = YEARS.flatMap((year, step): Rows => {
  const everyone = towns[0].people[step].map((_, slot) => sum(towns.map(({ people }) => people[step][slot])));
  const named = towns.flatMap(({ name, people }) => rowsOf(name, people[step], year));
  return [[`${CITY}合計`, everyone] as const, ...named].flatMap(([name, people]) =>
    ["男", "女"].map((sex, index) => {
      const own = people.subarray(index * CLASSES, (index + 1) * CLASSES);
      return [CODE, `${year}-09-30`, name, sex, ...[sum(own), ...own].map((count) => (name === "奥山" ? "X" : count))];
    }),
  );
});
save(FOLDER, "register-synthetic", ["市区町村コード,基準日,町名,性別,総数", ...ages].join(), register);
save(FOLDER, "links-synthetic", "旧町名,新町名,実施年", [["浜町", "みなと未来", 2008]]);
