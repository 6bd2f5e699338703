/** Counts what a mesh table, a boundary layer or a result holds. */

import { rangesOf } from "../../grid/grid.js";
import { type Box, boxOfKey, columnOf, keyAt, rowOf } from "../../grid/mesh-code.js";
import { boxAround } from "../../grid/shape.js";
import { squaresOf } from "../../grid/squares.js";
import { hasPeopleButNoAges, peopleIn } from "../../mesh/census.js";
import { message } from "../../messages/message.js";
import { rounded } from "../../numbers.js";
import { fiveYearEdges } from "../../population/ages.js";
import { sum } from "../../population/arithmetic.js";
import { ownerOf } from "../../read/boundaries/attributes.js";
import { type BoundaryFile, visitFeatures, visitShard } from "../../read/boundaries/layers.js";
import { isProjected, isTokyoDatum } from "../../read/boundaries/projection.js";
import { damaged, type Shard } from "../../read/boundaries/shard.js";
import type { HouseholdKind } from "../../read/household-labels.js";
import { knownTable } from "../../read/mesh/catalogue.js";
import type { MeshTable } from "../../read/mesh/table.js";
import { headOf } from "../../read/source.js";
import { openStored } from "../../read/stored/open.js";
import { HOUSEHOLDS } from "../../result/quantity.js";
import type { BoundariesFinding, MeshFinding, ResultFinding } from "./findings.js";

export function prefecturesOf(codes: Iterable<string>): string[] {
  return [...new Set(Array.from(codes, (code) => code.slice(0, 2)))].sort();
}

export function squareList(keys: Int32Array, perKm: number): number[] {
  return [...squaresOf(keys, perKm)].flatMap((present, square) => (present ? [square] : []));
}

function extentOf(keys: Int32Array, perKm: number): Box {
  const west = keys.reduce((least, key) => Math.min(least, columnOf(key)), Infinity);
  const east = keys.reduce((most, key) => Math.max(most, columnOf(key)), 0);
  const corners = [keyAt(rowOf(keys[0]), west), keyAt(rowOf(keys[keys.length - 1]), east)];
  return boxAround(boxOfKey(corners[0], perKm), boxOfKey(corners[1], perKm));
}

export function describeMesh(table: MeshTable, givenYear: number | undefined): MeshFinding {
  const { file, tableId, perKm, keys, rows, receivers, edges } = table;
  const known = knownTable(tableId);
  const householdKinds = Object.keys(table.households) as HouseholdKind[];
  const households = table.households.all ?? table.households.general;
  return {
    kind: "mesh",
    file,
    table: tableId,
    year: known?.year ?? table.year ?? givenYear,
    metres: 1000 / perKm,
    datum: known?.datum,
    ages: edges,
    cells: keys.length,
    suppressedCells: rows.filter((row) => edges.length > 1 && (receivers[row] > 0 || hasPeopleButNoAges(table, row)))
      .length,
    people: rounded(peopleIn(table)),
    ...(householdKinds.length > 0 && { householdKinds }),
    ...(households && { households: rounded(sum(Array.from(rows, (row) => households[row] || 0))) }),
    squares: squareList(keys, perKm),
    extent: extentOf(keys, perKm),
  };
}

/** Undefined unless the layer names its small areas, as e-Stat's do. */
async function townsIn(layer: BoundaryFile): Promise<number | undefined> {
  const named = "json" in layer ? layer.json : layer.dbf;
  if (!named || !(await headOf(named)).includes("S_NAME")) return undefined;
  const towns = new Set<string>();
  await visitFeatures(layer, ({ attributes, file, number }) => {
    if (ownerOf(attributes, file, number).code) towns.add(String(attributes.KEY_CODE ?? attributes.S_NAME));
  });
  return towns.size;
}

export async function describeBoundaries(layer: BoundaryFile, shards: readonly Shard[]): Promise<BoundariesFinding> {
  const [{ file, projection = "" }] = shards;
  const codes = new Set<string>();
  let vertices = 0;
  let extent: Box | undefined;
  for (const shard of shards) {
    await visitShard(shard, ({ code, shape }, box) => {
      codes.add(code);
      for (const { points } of shape) vertices += points.length / 2;
      extent = boxAround(extent ?? box, box);
    });
  }
  if (!extent) throw damaged(file, message("boundaries.noLand"));
  return {
    kind: "boundaries",
    file,
    municipalities: codes.size,
    prefectures: prefecturesOf(codes),
    towns: await townsIn(layer),
    vertices,
    coordinates: isProjected(projection) ? "metres" : "degrees",
    datum: isTokyoDatum(projection) ? "Tokyo" : "JGD",
    extent,
  };
}

export function describeResult(file: string): ResultFinding {
  const result = openStored(file);
  try {
    const { info, grid } = result;
    const total = (count: (cells: { from: number; to: number }) => ArrayLike<number>): number =>
      rounded(sum(rangesOf(grid.keys.length).map((cells) => sum(count(cells)))));
    const households = result.quantities.find(({ name }) => name === HOUSEHOLDS);
    const householdsIn = (year: number): number =>
      total((cells) =>
        result
          .read({ quantity: HOUSEHOLDS, year }, cells)
          .filter((_, at) => at % (households?.columns.length ?? 1) === 0),
      );
    return {
      kind: "result",
      file,
      method: info.method,
      years: info.years,
      metres: 1000 / grid.perKm,
      ages: fiveYearEdges(info.classes),
      cells: grid.keys.length,
      suppressedCells: total((cells) => result.facts(cells).imputed),
      people: info.years.map((year) => total((cells) => result.read({ year }, cells))),
      households: households && info.years.map(householdsIn),
      scenarios: result.scenarios,
      towns: info.zones.filter(({ town }) => town).length,
      extent: extentOf(grid.keys, grid.perKm),
    };
  } finally {
    result.close();
  }
}
