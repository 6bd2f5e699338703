/** Lays the held-out census beside a region's cells. Nothing here flows back into the model. */
import { grouped, InputError, type Warn } from "../../errors.js";
import { cellOf, type Grid, gridOf, unionOfKeys } from "../../grid/grid.js";
import { SQUARE_CODES, squaresOf } from "../../grid/squares.js";
import { peopleIn } from "../../mesh/census.js";
import type { Zone } from "../../mesh/result.js";
import { blocksOf } from "../../mesh/score/blocks.js";
import { commonGround } from "../../mesh/score/ground.js";
import { bothSexes, cellsWithOwnAges, type Truth } from "../../mesh/score/truth.js";
import { mainZone } from "../../mesh/weights.js";
import { sum } from "../../population/arithmetic.js";
import { shared } from "../../population/shared.js";
import type { Shard } from "../../read/boundaries/shard.js";
import type { MeshCensus } from "../../read/mesh/censuses.js";
import type { CellCount } from "../mesh/census-report.js";
import { overlay } from "../mesh/overlay.js";
import type { Region } from "../mesh/region.js";
import { placeCensus } from "../mesh/study.js";
import type { Pool } from "../pool/pool.js";

/** What became of the held-out census's cells and people. */
export interface HeldOutSummary {
  readonly year: number;
  readonly read: CellCount;
  /** They touch no boundary, and are not scored. */
  readonly outside: CellCount;
  /** The base census does not cover their ground, so they are not scored. */
  readonly notInBase: CellCount;
  /** The base census's cells and people on ground that the held-out census does not cover. They are not scored. */
  readonly notInHeldOut: CellCount;
  readonly scored: CellCount;
  /** Of those scored: the cells that no earlier census has. They are projected as empty. */
  readonly newlySettled: CellCount;
  /** Of those scored: the cells whose ages are scored too, since suppression left them alone. */
  readonly withAges: CellCount;
}

type Cells = Omit<Truth, "hasAges" | "blocks">;

export async function placeHeldOut(
  census: MeshCensus,
  region: Region,
  shards: readonly Shard[],
  pool: Pool,
  warn: Warn,
): Promise<{ truth: Truth; summary: HeldOutSummary }> {
  const { perKm } = region.grid;
  const { keys } = census;
  const unseen = keys.filter((key) => cellOf(region.grid, key) < 0);
  const newZones = await zonesOfCells(gridOf(unseen, perKm), region, shards, pool);
  const inside = unionOfKeys([region.grid.keys, unseen.filter((key) => newZones.has(key))]);
  const all = await layOut(gridOf(inside, perKm), census, region, newZones, pool);
  const baseKeys = region.censuses[region.censuses.length - 1].keys;
  const common = commonGround({ ...all, squares: [squaresOf(baseKeys, perKm), squaresOf(keys, perKm)] });
  const scored = inside.filter((_, cell) => common[cell]);
  const cells =
    scored.length === inside.length ? all : await layOut(gridOf(scored, perKm), census, region, newZones, pool);
  if (sum(cells.actual) === 0) {
    throw new InputError(
      `The census of ${census.year} has nobody on the ground that is projected.`,
      "Give the same region for every census.",
      { file: census.tables[0].file },
    );
  }
  const hasAges = cellsWithOwnAges(census.tables, cells.grid);
  const people = Math.round(sum(census.tables.map(peopleIn)));
  const summary = {
    year: census.year,
    read: { cells: keys.length, people },
    outside: { cells: unseen.length - newZones.size, people: Math.max(0, people - Math.round(sum(all.actual))) },
    notInBase: countWhere(all.actual, (cell) => !common[cell]),
    notInHeldOut: countWhere(all.base, (cell) => !common[cell]),
    scored: countWhere(cells.actual, () => true),
    newlySettled: countWhere(cells.actual, (cell) => cells.sources[cell] < 0),
    withAges: countWhere(cells.actual, (cell) => hasAges[cell] === 1 && census.edges.length > 1),
  };
  warnOfUnscored(summary, warn);
  return { truth: { ...cells, hasAges, blocks: blocksOf(cells.grid, 3) }, summary };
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
  const place = { grid, classes: region.classes };
  const published = await placeCensus(census, place, pool);
  const base = await placeCensus({ ...region.censuses[region.censuses.length - 1], edges: [0] }, place, pool);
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

function warnOfUnscored({ year, outside, notInBase, notInHeldOut }: HeldOutSummary, warn: Warn): void {
  const report = ({ cells, people }: CellCount, own: number, why: string): void => {
    if (people > 0)
      warn(`${grouped(people)} people of ${own} live in ${grouped(cells)} cells that ${why}. They are not scored.`);
  };
  report(outside, year, "touch no boundary");
  report(notInBase, year, `the files of ${year - 5} do not cover`);
  report(notInHeldOut, year - 5, `the files of ${year} do not cover`);
}
