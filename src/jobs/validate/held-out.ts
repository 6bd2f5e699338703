/** Lays the held-out census beside a region's cells. Nothing here flows back into the model. */

import type { Pool } from "../../../workers/pool.js";
import { refusal, type Warn } from "../../errors.js";
import { cellOf, type Grid, gridOf, unionOfKeys } from "../../grid/grid.js";
import { SQUARE_CODES, squaresOf } from "../../grid/squares.js";
import { placeHouseholds } from "../../households/census.js";
import type { CellCount } from "../../mesh/base/census-report.js";
import { peopleIn, placeCensus } from "../../mesh/census.js";
import type { Region } from "../../mesh/region.js";
import { blocksOf, tilesOf } from "../../mesh/score/blocks.js";
import { commonGround } from "../../mesh/score/ground.js";
import type { HeldOutSummary } from "../../mesh/score/score.js";
import { bothSexes, cellsWithOwnAges, type Truth } from "../../mesh/score/truth.js";
import { mainZone } from "../../mesh/weights.js";
import { message } from "../../messages/message.js";
import { sum } from "../../population/arithmetic.js";
import { shared } from "../../population/shared.js";
import type { Shard } from "../../read/boundaries/shard.js";
import type { MeshCensus } from "../../read/mesh/censuses.js";
import type { Zone } from "../../result/result.js";
import { overlay } from "../mesh/overlay.js";

export interface HeldOut {
  readonly truth: Truth;
  readonly summary: HeldOutSummary;
}

type Cells = Omit<Truth, "year" | "hasAges" | "blocks" | "districts">;

const DISTRICT_KM = 5;

export async function placeHeldOut(
  census: MeshCensus,
  region: Region,
  shards: readonly Shard[],
  pool: Pool,
  warn: Warn,
): Promise<HeldOut> {
  const { perKm } = region.grid;
  const { keys } = census;
  const unseen = keys.filter((key) => cellOf(region.grid, key) < 0);
  const newZones = await zonesOfCells(gridOf(unseen, perKm), region, shards, pool);
  const inside = unionOfKeys([region.grid.keys, unseen.filter((key) => newZones.has(key))]);
  const all = await layOut(gridOf(inside, perKm), census, region, newZones, pool);
  const base = region.censuses[region.censuses.length - 1];
  const common = commonGround({ ...all, squares: [squaresOf(base.keys, perKm), squaresOf(keys, perKm)] });
  const scored = inside.filter((_, cell) => common[cell]);
  const cells =
    scored.length === inside.length ? all : await layOut(gridOf(scored, perKm), census, region, newZones, pool);
  const { year } = census;
  if (sum(cells.actual) === 0) throw refusal("validate.nobodyHeldOut", { year }, { file: census.tables[0].file });
  const hasAges = cellsWithOwnAges(census.tables, cells.grid);
  const people = Math.round(sum(census.tables.map(peopleIn)));
  const summary = {
    year,
    read: { cells: keys.length, people },
    outside: { cells: unseen.length - newZones.size, people: Math.max(0, people - Math.round(sum(all.actual))) },
    notInBase: countWhere(all.actual, (cell) => !common[cell]),
    notInHeldOut: countWhere(all.base, (cell) => !common[cell]),
    scored: countWhere(cells.actual, () => true),
    newlySettled: countWhere(cells.actual, (cell) => cells.sources[cell] < 0),
    withAges: countWhere(cells.actual, (cell) => hasAges[cell] === 1 && census.edges.length > 1),
  };
  warnOfUnscored(summary, base.year, warn);
  const [blocks, districts] = [blocksOf(cells.grid, 3), tilesOf(cells.grid, DISTRICT_KM * perKm)];
  const households = placeHouseholds(census.households, cells.grid);
  return { truth: { ...cells, year, hasAges, households, blocks, districts }, summary };
}

/** By key: the zone with most of each cell's land. A cell that touches no boundary has none. */
async function zonesOfCells(
  grid: Grid,
  region: Region,
  shards: readonly Shard[],
  pool: Pool,
): Promise<Map<number, Zone>> {
  if (!region.hasBoundaries || grid.keys.length === 0)
    return new Map([...grid.keys].map((key) => [key, region.zones[0]]));
  const zones = new Map<number, Zone>();
  const largest = new Float64Array(grid.keys.length);
  // The region's own overlay has already warned of these boundaries.
  const pieces = await overlay(shards, grid, shared(Uint8Array, SQUARE_CODES).fill(1), pool, () => {});
  for (const { code, name, cells, shares } of pieces) {
    for (const [at, cell] of cells.entries()) {
      if (shares[at] <= largest[cell]) continue;
      largest[cell] = shares[at];
      zones.set(grid.keys[cell], { code: region.zoneOf(code), name });
    }
  }
  return zones;
}

async function layOut(
  grid: Grid,
  census: MeshCensus,
  region: Region,
  newZones: ReadonlyMap<number, Zone>,
  pool: Pool,
): Promise<Cells> {
  const published = await placeCensus(census, { grid, classes: region.classes }, pool);
  const base = await placeCensus(region.censuses[region.censuses.length - 1], { grid, classes: 0 }, pool);
  const byCode = new Map([...newZones.values(), ...region.zones].map(({ code, name }) => [code, { code, name }]));
  const zones = [...byCode.values()].sort((a, b) => (a.code < b.code ? -1 : 1));
  const numbers = new Map(zones.map(({ code }, zone) => [code, zone]));
  const sources = grid.keys.map((key) => cellOf(region.grid, key));
  const zoneOfCell = sources.map((source, cell) => {
    const zone = newZones.get(grid.keys[cell]) ?? region.zones[mainZone(region.area().weights.byCell, source)];
    return numbers.get(zone.code) as number;
  });
  return { grid, sources, zones, zoneOfCell, base: bothSexes(base), actual: bothSexes(published), published };
}

function countWhere(people: Float64Array, test: (cell: number) => boolean): CellCount {
  const chosen = people.filter((count, cell) => count > 0 && test(cell));
  return { cells: chosen.length, people: Math.round(sum(chosen)) };
}

function warnOfUnscored(
  { year, outside, notInBase, notInHeldOut }: HeldOutSummary,
  baseYear: number,
  warn: Warn,
): void {
  if (outside.people > 0) warn(message("validate.outside", { ...outside, year }));
  if (notInBase.people > 0) warn(message("validate.notCovered", { ...notInBase, year, other: baseYear }));
  if (notInHeldOut.people > 0) warn(message("validate.notCovered", { ...notInHeldOut, year: baseYear, other: year }));
}
