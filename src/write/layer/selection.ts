/** Which place an output is narrowed to, and what it adds up to. */
import { refusal } from "../../errors.js";
import { CELL_SIZES, coarseKey } from "../../grid/coarse.js";
import type { Grid } from "../../grid/grid.js";
import { type Box, boxOfKey } from "../../grid/mesh-code.js";
import type { Sparse } from "../../mesh/weights.js";
import { codesWithin } from "../../municipal/areas.js";
import { municipalitiesOf } from "../../result/members.js";
import { type Narrowing, narrowingOf } from "../../result/narrow.js";
import type { Result, Zone } from "../../result/result.js";

export type SumUnit = keyof typeof CELL_SIZES | "municipality" | "town";

export interface Selection {
  readonly by?: SumUnit;
  readonly box?: Box;
  /** Codes or names, as the user gave them. */
  readonly areas: readonly string[];
  /** Count only the areas' own people. */
  readonly clip?: boolean;
}

export const isAreaUnit = (by?: SumUnit): by is "municipality" | "town" => by === "municipality" || by === "town";

/** The size of the output's cells. Areas are made of the result's own. */
export const perKmOf = (grid: Grid, { by }: Selection): number => (by && !isAreaUnit(by) ? CELL_SIZES[by] : grid.perKm);

/** Refuses what the cells and zones alone rule out, which `project` knows before it projects. */
export function checkSelection({ grid, zones }: { grid: Grid; zones: readonly Zone[] }, selection: Selection): void {
  const { by, box, areas } = selection;
  if (municipalitiesOf(zones).length === 0 && (areas.length > 0 || by === "municipality"))
    throw refusal("output.noMunicipalities", { isArea: areas.length > 0 });
  const perKm = perKmOf(grid, selection);
  if (perKm > grid.perKm) throw refusal("output.cellsTooLarge", { metres: 1000 / grid.perKm, by: String(by) });
  wantedZones(zones, selection);
  if (box && !grid.keys.some((key) => overlaps(box, boxOfKey(coarseKey(key, grid.perKm, perKm), perKm))))
    throw refusal("output.nothingInBox", { hasArea: false });
}

/** A test for the zones in the chosen areas. Where none is chosen, all pass. */
export function wantedZones(zones: readonly Zone[], { areas }: Pick<Selection, "areas">): (zone: number) => boolean {
  if (areas.length === 0) return () => true;
  const codes = codesWithin(areas, municipalitiesOf(zones));
  const wanted = zones.map(({ code, beyond }) => !beyond && codes.has(code));
  return (zone) => wanted[zone];
}

/** What the result is cut down to before its features are chosen. Sums are chosen whole, so only clipping cuts theirs. */
export function narrowingFor(result: Result, selection: Selection): Narrowing | undefined {
  const { grid, info } = result;
  const { by, box, areas, clip } = selection;
  checkSelection({ grid, zones: info.zones }, selection);
  if (isAreaUnit(by) || (!box && areas.length === 0)) return undefined;
  const wanted = wantedZones(info.zones, selection);
  if (perKmOf(grid, selection) < grid.perKm) return clip ? narrowingOf(result, () => true, wanted) : undefined;
  const parts = result.parts();
  const keepsCell = (cell: number): boolean => someOf(parts, cell, wanted) && inBox(box, grid, cell);
  const narrowing = narrowingOf(result, keepsCell, clip ? wanted : undefined);
  if (narrowing.cells.length === 0) throw refusal("output.nothingInBox", { hasArea: true });
  return narrowing;
}

export function inBox(box: Box | undefined, { keys, perKm }: Grid, cell: number): boolean {
  return !box || overlaps(box, boxOfKey(keys[cell], perKm));
}

function overlaps(first: Box, second: Box): boolean {
  // A box typed along a cell's edge does not take in the next cell.
  const slack = 1e-7;
  return (
    Math.min(first.east - second.west, second.east - first.west) > slack &&
    Math.min(first.north - second.south, second.north - first.south) > slack
  );
}

export function someOf({ starts, indexes }: Sparse, line: number, test: (index: number) => boolean): boolean {
  for (let at = starts[line]; at < starts[line + 1]; at++) if (test(indexes[at])) return true;
  return false;
}
