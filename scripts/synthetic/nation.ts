/** A synthetic country of Japan's size, for measuring speed: square towns with winding borders, on a lattice. */
import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { keyAt, latitudeOfRow, longitudeOfColumn } from "../../src/grid/mesh-code.js";
import { Chance } from "./chance.js";
import { AGES, expectedLater, livedOn, settlers } from "./people.js";
import { type Cell, CLASSES, meshZips, municipalTable, shapefileOf, type Town } from "./published.js";

/** Each prefecture is a row of towns, whose side is in 1 km squares. */
const [TOWNS_IN_A_ROW, SIDE] = [40, 14];
const [FIRST_ROW, FIRST_COLUMN] = [4000, 2560];
const POINTS_ON_A_SIDE = 1700;
const PEOPLE_IN_A_TOWN = 67_000;
/** Japan's populated cells in the area of one of these towns, by cells to the kilometre. */
const CELLS_IN_A_TOWN: Record<number, number> = { 1: 94, 2: 258, 4: 617, 8: 1490 };

function outline(across: number, up: number): Float64Array {
  const points = Array.from({ length: 4 * POINTS_ON_A_SIDE + 1 }, (_, point) => {
    const along = (point % POINTS_ON_A_SIDE) / POINTS_ON_A_SIDE;
    const [x, y] = [
      [0, along],
      [along, 1],
      [1, 1 - along],
      [1 - along, 0],
    ][Math.floor(point / POINTS_ON_A_SIDE) % 4];
    const [column, row] = [FIRST_COLUMN + SIDE * (across + x), FIRST_ROW + SIDE * (up + y)];
    // The same bend for every town, so that neighbours meet exactly.
    return [longitudeOfColumn(column + 0.7 * Math.sin(row), 1), latitudeOfRow(row + 0.7 * Math.sin(column), 1)];
  });
  return new Float64Array(points.flat());
}

/** Writes 2015/, 2020/, N03.shp and municipal.csv, with totals to 2050. */
export function writeSyntheticNation(folder: string, perKm: number, prefectures = 47): void {
  const chance = new Chance(2020);
  const towns: Town[] = [];
  const censuses = new Map<number, Cell[]>([
    [2015, []],
    [2020, []],
  ]);
  const totals = new Map(
    [2015, 2020, 2025, 2030, 2035, 2040, 2045, 2050].map((year) => [year, new Map<string, Float64Array>()]),
  );
  const side = SIDE * perKm;
  for (let town = 0; town < prefectures * TOWNS_IN_A_ROW; town++) {
    const [across, up] = [town % TOWNS_IN_A_ROW, Math.floor(town / TOWNS_IN_A_ROW)];
    const code = `${String(up + 1).padStart(2, "0")}${201 + across}`;
    towns.push({ code, name: `合成${town + 1}市`, rings: [outline(across, up)] });
    const sums = new Map([...censuses.keys()].map((year) => [year, new Float64Array(2 * CLASSES)]));
    for (let place = 0; place < side * side; place++) {
      if (chance.uniform() > CELLS_IN_A_TOWN[perKm] / (side * side)) continue;
      const key = keyAt(
        perKm * FIRST_ROW + side * up + Math.floor(place / side),
        perKm * FIRST_COLUMN + side * across + (place % side),
      );
      const earlier = settlers(
        (PEOPLE_IN_A_TOWN / CELLS_IN_A_TOWN[perKm]) * Math.exp(1.5 * chance.normal() - 1.125),
        AGES.town,
        chance,
      );
      for (const [year, people] of [
        [2015, earlier],
        [2020, livedOn(earlier, 0, chance)],
      ] as const) {
        censuses.get(year)?.push({ key, people: Uint16Array.from(people) });
        const sum = sums.get(year) as Float64Array;
        for (let index = 0; index < sum.length; index++) sum[index] += people[index];
      }
    }
    for (const [year, table] of totals)
      table.set(code, sums.get(year) ?? expectedLater(totals.get(year - 5)?.get(code) ?? [], 0));
  }
  for (const [year, cells] of censuses) {
    mkdirSync(join(folder, String(year)), { recursive: true });
    for (const [name, zip] of meshZips(`T99${year}`, perKm, cells))
      writeFileSync(join(folder, String(year), name), zip);
  }
  writeFileSync(join(folder, "municipal.csv"), municipalTable(totals));
  for (const [name, bytes] of Object.entries(shapefileOf("N03", towns))) writeFileSync(join(folder, name), bytes);
}
