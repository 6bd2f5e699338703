/** Writes data-samples/mesh: a synthetic coast, placed in the open Pacific so that nobody takes it for a real one. */
import { mkdirSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { keyAt, latitudeOfRow, longitudeOfColumn } from "../../src/grid/mesh-code.js";
import { ringHolds } from "../../src/grid/shape.js";
import { Chance } from "../synthetic/chance.js";
import { AGES, livedOn, settlers } from "../synthetic/people.js";
import {
  CLASSES,
  householdTable,
  meshZips,
  municipalTable,
  shapefileOf,
  type Town,
  zipOf,
} from "../synthetic/published.js";

const PER_KM = 2;
/** The region is 36 by 28 cells from this corner, and lies across the squares 4833 and 4834. */
const [FIRST_COLUMN, FIRST_ROW, COLUMNS, ROWS] = [5420, 7760, 36, 28];

type Point = readonly [x: number, y: number];

/** A winding line, the same for the towns on either side of it. */
function line(from: Point, to: Point): Point[] {
  if (from[0] + from[1] > to[0] + to[1]) return line(to, from).reverse();
  return Array.from({ length: 31 }, (_, step) => {
    const along = step / 30;
    const sway = 0.06 * Math.sin(Math.PI * along) * Math.sin(11 * along + from[0] + to[1]);
    const [across, up] = [to[0] - from[0], to[1] - from[1]];
    return [from[0] + along * across - sway * up, from[1] + along * up + sway * across];
  });
}

const degrees = ([x, y]: Point): Point => [
  longitudeOfColumn(FIRST_COLUMN + x, PER_KM),
  latitudeOfRow(FIRST_ROW + y, PER_KM),
];

function ring(...corners: Point[]): Float64Array {
  const points = corners.flatMap((corner, index) => line(corner, corners[(index + 1) % corners.length]).slice(0, -1));
  return Float64Array.from([...points, points[0]].flatMap(degrees), (value) => Math.round(value * 1e7) / 1e7);
}

const [WEST_SHORE, BAY, EAST_SHORE]: Point[] = [
  [1.3, 8.4],
  [17.6, 9.7],
  [34.5, 6.2],
];
const [WEST, MIDDLE, EAST]: Point[] = [
  [1.1, 18.3],
  [18.4, 17.6],
  [34.8, 16.7],
];
const [NORTH_WEST, NORTH, NORTH_EAST]: Point[] = [
  [2.2, 26.6],
  [16.5, 26.8],
  [33.6, 26.3],
];

const TOWNS: readonly Town[] = [
  { code: "39291", name: "見本市", rings: [ring(WEST_SHORE, WEST, MIDDLE, BAY)] },
  {
    code: "39292",
    name: "合成市",
    rings: [ring(BAY, MIDDLE, EAST, EAST_SHORE), ring([21.3, 2.4], [22.2, 4.7], [26.6, 4.3], [25.4, 1.6])],
  },
  { code: "39491", name: "架空町", rings: [ring(WEST, NORTH_WEST, NORTH, MIDDLE)] },
  { code: "39492", name: "例示村", rings: [ring(MIDDLE, NORTH, NORTH_EAST, EAST)] },
];

/** Where people gather: the place, the people in its middle cell, and how many cells it takes to thin out. */
const CENTRES: readonly [Point, number, number][] = [
  [[14, 11], 2400, 2],
  [[27, 10], 900, 1.6],
  [[9, 21], 260, 1.5],
  [[23, 3], 90, 1],
  [[23, 20], 70, 1.2],
];
/** Empty in 1995, begun by 2000, and finished by 2005. */
const ESTATE: Point = [8, 15];
/** Old, far from anywhere, and losing its young. */
const HAMLET: Point = [30, 24];

const distance = (a: Point, b: Point): number => Math.hypot(a[0] - b[0], a[1] - b[1]);
const chance = new Chance(1995);

const cells = Array.from(
  { length: COLUMNS * ROWS },
  (_, index): Point => [index % COLUMNS, Math.floor(index / COLUMNS)],
).flatMap((at) => {
  const home = degrees([at[0] + chance.uniform(), at[1] + chance.uniform()]);
  const town = TOWNS.find(({ rings }) => rings.some((points) => ringHolds(points, ...home)));
  const density = CENTRES.reduce(
    (total, [centre, people, reach]) => total + people * Math.exp(-distance(at, centre) / reach),
    2,
  );
  const kind = distance(at, ESTATE) < 1.1 ? "estate" : distance(at, HAMLET) < 1.1 ? "hamlet" : "town";
  if (!town || (kind === "town" && chance.uniform() > density / 12)) return [];
  const count = { estate: 0, hamlet: 22, town: density * Math.exp(0.5 * chance.normal()) }[kind];
  const pull = kind === "hamlet" ? -0.9 : 0.06 * Math.log(density / 250) + 0.05 * chance.normal();
  const people = settlers(count, kind === "hamlet" || density < 10 ? AGES.hamlet : AGES.town, chance);
  return [{ key: keyAt(FIRST_ROW + at[1], FIRST_COLUMN + at[0]), code: town.code, kind, pull, people }];
});

const files = new Map<string, Uint8Array | string>([["N03-synthetic.zip", zipOf(shapefileOf("N03-synthetic", TOWNS))]]);
const totals = new Map<number, Map<string, Int32Array>>();
for (const [year, arrivals] of [
  [1995, 0],
  [2000, 260],
  [2005, 120],
]) {
  const byTown = new Map(TOWNS.map(({ code }) => [code, new Int32Array(2 * CLASSES)]));
  for (const cell of cells) {
    if (year > 1995) cell.people = livedOn(cell.people, cell.pull, chance);
    if (cell.kind === "estate")
      cell.people = settlers(arrivals, AGES.estate, chance).map((count, index) => count + cell.people[index]);
    byTown.set(
      cell.code,
      cell.people.map((count, index) => count + (byTown.get(cell.code)?.[index] ?? 0)),
    );
  }
  totals.set(year, byTown);
  // No real table has such an id.
  for (const [name, zip] of meshZips(`T99${year}`, PER_KM, cells)) files.set(join(String(year), name), zip);
}
files.set("municipal-synthetic.csv", municipalTable(totals));
files.set("households-2005-synthetic.csv", householdTable(PER_KM, cells));

for (const [name, content] of files) {
  const path = join(process.argv[2] ?? "data-samples/mesh", name);
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, content);
}
