/**
 * Writes the synthetic inputs of test/fixtures/paper: a town, a village with no young adults, and cells that they share.
 * expected.csv beside them is what the independent Python baseline makes of these, from 2015 and 2020 to 2030.
 */
import { mkdirSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { keyAt, latitudeOfRow, longitudeOfColumn } from "../../src/grid/mesh-code.js";
import { Chance } from "../synthetic/chance.js";
import { AGES, livedOn, settlers } from "../synthetic/people.js";
import { CLASSES, meshZips, municipalTable, shapefileOf, zipOf } from "../synthetic/published.js";

const [FIRST_COLUMN, FIRST_ROW, COLUMNS, ROWS] = [5300, 7720, 14, 3];
const YOUNG_ADULTS = [4, 5, CLASSES + 4, CLASSES + 5];

const box = (west: number, east: number): Float64Array =>
  Float64Array.from(
    [
      [west, 0.2],
      [west, ROWS],
      [east, ROWS],
      [east, 0.2],
      [west, 0.2],
    ].flatMap(([x, y]) => [longitudeOfColumn(FIRST_COLUMN + x, 2), latitudeOfRow(FIRST_ROW + y, 2)]),
  );
const TOWNS = [
  { code: "39291", name: "見本市", rings: [box(0, 3.4)] },
  { code: "39491", name: "架空町", rings: [box(3.4, 7.8)] },
  { code: "39492", name: "例示村", rings: [box(7.8, COLUMNS)] },
];

const chance = new Chance(2010);
const cells = Array.from({ length: COLUMNS * ROWS }, (_, index) => {
  const x = index % COLUMNS;
  const town = TOWNS[x < 3 ? 0 : x < 8 ? 1 : 2];
  const people = settlers(900 * Math.exp(-x / 2.2) + 4, x < 8 ? AGES.town : AGES.hamlet, chance);
  return { key: keyAt(FIRST_ROW + Math.floor(index / COLUMNS), FIRST_COLUMN + x), code: town.code, people };
});

const files = new Map<string, Uint8Array | string>([["N03-synthetic.zip", zipOf(shapefileOf("N03-synthetic", TOWNS))]]);
const totals = new Map<number, Map<string, Int32Array>>();
for (const year of [2015, 2020, 2025, 2030]) {
  const byTown = new Map(TOWNS.map(({ code }) => [code, new Int32Array(2 * CLASSES)]));
  for (const cell of cells) {
    cell.people = livedOn(cell.people, 0.1 * chance.normal(), chance);
    if (cell.code === "39492") for (const index of YOUNG_ADULTS) cell.people[index] = 0;
    byTown.set(
      cell.code,
      cell.people.map((count, index) => count + (byTown.get(cell.code)?.[index] ?? 0)),
    );
  }
  totals.set(year, byTown);
  if (year <= 2020)
    for (const [name, zip] of meshZips(`T99${year}`, 2, cells)) files.set(join(String(year), name), zip);
}
files.set("municipal-synthetic.csv", municipalTable(totals));

for (const [name, content] of files) {
  const path = join("test/fixtures/paper", name);
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, content);
}
