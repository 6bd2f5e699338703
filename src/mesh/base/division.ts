/** Settles how the cells divide among the zones, and which zones the mesh holds only in part. */
import type { Warn } from "../../errors.js";
import { cellOf } from "../../grid/grid.js";
import { message } from "../../messages/message.js";
import type { Runner } from "../../population/runner.js";
import { shared } from "../../population/shared.js";
import { zoneErrorOf } from "../../result/intervals.js";
import type { Published } from "../census.js";
import { censusTotals, findPartial, nearestTotals, partsHeld, type StudyZone } from "../partial-zones.js";
import type { Region } from "../region.js";
import { type AreaWeights, lineCount, mixValue, type Weights, zoneTotals } from "../weights.js";
import { withBeyond } from "./beyond.js";
import { fitWeights, groupSums, groupsOfZones } from "./census-weights.js";
import { warnOfLostGround, warnOfMismatches } from "./zone-checks.js";

export const WEIGHT_KINDS = ["area", "census"] as const;

export interface DivisionRules {
  readonly weights: (typeof WEIGHT_KINDS)[number];
  /** True where parts have people of their own. The land beyond the boundaries then gets parts too. */
  readonly byPart: boolean;
}

export interface Division {
  readonly zones: readonly StudyZone[];
  readonly weights: Weights;
  /** For each zone: its people in the mesh, and what its municipal totals are multiplied by. */
  readonly people: Float64Array;
  readonly held: Float64Array;
  /** The people that each zone is to have, where the weights were fitted to that. */
  readonly goals?: Float64Array;
  /** For each cell. */
  readonly peopleOfCells: Float32Array;
  readonly zoneErrors: Float32Array;
}

/** The mesh and a table agree on some zones if they are within this part of each other. */
const AGREEMENT = 0.005;

const BEYOND: StudyZone = { code: "", name: "", cut: false, partial: true, beyond: true };

/** `published` has the totals of each of the region's censuses. */
export async function divideCells(
  region: Region,
  { weights: area, land }: AreaWeights,
  published: readonly Published[],
  rules: DivisionRules,
  runner: Runner,
  warn: Warn,
): Promise<Division> {
  const { grid, tables, censuses } = region;
  const { year: baseYear, keys } = censuses[censuses.length - 1];
  const people = bothSexes(published[published.length - 1]);
  const byArea = zoneTotals(area, people);
  const [census, whole] = [censusTotals, nearestTotals].map((totalsOf) => totalsOf(tables, region.zones, baseYear));
  const groups = rules.byPart ? groupsOfZones(area, people) : [...region.zones.keys()];
  const [linkedMesh, linkedTable] = [byArea, census].map((counts) => groupSums(groups, counts));
  // Outlines may reach past the mesh to an empty island. Where the mesh has the table's people, nobody is missing.
  const isAllThere = (zone: number): boolean =>
    rules.byPart && Math.abs(linkedMesh[zone] - linkedTable[zone]) <= AGREEMENT * linkedTable[zone];
  const partial = findPartial(region.zones, byArea, whole).map((isCut, zone) => isCut && !isAllThere(zone));
  if (censuses.length > 1 && region.hasBoundaries) {
    const { year } = censuses[0];
    const earlier = {
      year,
      mesh: zoneTotals(area, bothSexes(published[0])),
      table: censusTotals(tables, region.zones, year),
    };
    warnOfLostGround(region.zones, earlier, { year: baseYear, mesh: byArea, table: census }, warn);
  }
  const totals = census.map((total, zone) => (partial[zone] ? NaN : total));
  const leftOut = region.hasBoundaries && rules.byPart ? keys.filter((key) => cellOf(grid, key) < 0) : undefined;
  const surpluses = groupSums(
    groups,
    totals.map((total, zone) => byArea[zone] - total),
  );
  const widened = leftOut && withBeyond({ grid, weights: area, land, leftOut, people, surpluses });
  const padded = (values: Float64Array): Float64Array => (widened ? Float64Array.of(...values, NaN) : values);
  const zones = [...region.zones.map((zone, at) => ({ ...zone, partial: partial[at] })), ...(widened ? [BEYOND] : [])];

  let { weights, goals }: Pick<Division, "weights" | "goals"> = { weights: widened ?? area };
  if (rules.weights === "census" && tables.census.has(baseYear))
    [{ weights, goals }] = await runner.each(
      fitWeights,
      { area: weights, people, byPart: rules.byPart, hasBeyond: Boolean(widened) },
      [padded(totals)],
    );
  else if (rules.weights === "census" && tables.all.length > 0)
    warn(message("base.noTableForWeights", { year: baseYear }));
  const inMesh = weights === area ? byArea : zoneTotals(weights, people);
  if (widened) warn(message("base.beyond", { year: baseYear, people: inMesh[zones.length - 1] }));
  warnOfMismatches(region.zones, inMesh, totals, rules.byPart, warn);
  const errors = padded(whole).map((total, zone) => zoneErrorOf(Number.isNaN(total) ? inMesh[zone] : total));
  const held = padded(partsHeld(partial, inMesh, census));
  return {
    zones,
    weights,
    goals,
    people: inMesh,
    held,
    peopleOfCells: people,
    zoneErrors: mixedByCell(weights, errors),
  };
}

function bothSexes({ totals }: Published): Float32Array {
  const people = shared(Float32Array, totals.length / 2);
  for (let cell = 0; cell < people.length; cell++) people[cell] = totals[2 * cell] + totals[2 * cell + 1];
  return people;
}

/** For each cell, the mean of its zones' values. */
function mixedByCell({ byCell }: Weights, values: Float64Array): Float32Array {
  const mixed = shared(Float32Array, lineCount(byCell));
  for (let cell = 0; cell < mixed.length; cell++) mixed[cell] = mixValue(byCell, cell, values);
  return mixed;
}
