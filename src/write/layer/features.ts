/** Which features a result gives: its cells or their sums, narrowed to a place. */
import { InputError, listSome, quote } from "../../errors.js";
import { CELL_SIZES, coarseKey } from "../../grid/coarse.js";
import { cellOf, type Grid, gridOf } from "../../grid/grid.js";
import { type Box, boxOfKey, sizeName } from "../../grid/mesh-code.js";
import type { CellFacts, Result, Zone } from "../../mesh/result.js";
import { lineCount, mainZone, type Sparse, weightsOf } from "../../mesh/weights.js";
import { NATION, parentOf, prefectureOf } from "../../municipal/codes.js";
import { shared, sharedCopy } from "../../population/shared.js";

export type SumUnit = keyof typeof CELL_SIZES | "municipality";

export interface Selection {
  readonly by?: SumUnit;
  readonly box?: Box;
  /** Five-digit codes. */
  readonly areas: readonly string[];
}

/** Plain data on shared memory, which is cheap to send to a worker. */
export interface Features {
  /** Undefined where the features are municipalities. */
  readonly grid?: Grid;
  /** Each feature's cells. Undefined where the features are just the result's cells. */
  readonly members?: Sparse;
  /** For a municipality its zone; for a cell twice its main zone, plus 1 if it is imputed. */
  readonly tags: Int32Array;
}

/** Refuses what the cells and zones alone rule out, which `project` knows before it projects. */
export function checkSelection({ grid, zones }: { grid: Grid; zones: readonly Zone[] }, selection: Selection): void {
  const { by, box, areas } = selection;
  if (zones[0].code === "" && areas.length > 0) throw noBoundaries("--area");
  if (zones[0].code === "" && by === "municipality") throw noBoundaries("--by municipality");
  const perKm = by && by !== "municipality" ? CELL_SIZES[by] : grid.perKm;
  if (perKm > grid.perKm) {
    throw new InputError(`Cells of ${sizeName(grid.perKm)} cannot be added up to ${by}.`, "Choose a larger size.");
  }
  for (const area of areas) checkArea(zones, area);
  if (box && !grid.keys.some((key) => overlaps(box, boxOfKey(coarseKey(key, grid.perKm, perKm), perKm)))) {
    throw nothingIn("--bbox");
  }
}

export function chooseFeatures(result: Result, selection: Selection): Features {
  const { zones } = result.info;
  const { box, areas } = selection;
  checkSelection({ grid: result.grid, zones }, selection);
  const facts = result.facts({ from: 0, to: result.grid.keys.length });
  const all = addUp(result, facts, selection.by);
  if (!box && areas.length === 0) return all;
  const members = all.members ?? oneEach(result.grid.keys.map((_, cell) => cell));
  const wanted = zones.map(({ code }) => areas.length === 0 || areas.some((area) => holds(area, code)));
  const inBox = ({ keys, perKm }: Grid, cell: number): boolean => !box || overlaps(box, boxOfKey(keys[cell], perKm));
  const inAreas = (cell: number): boolean => someOf(facts.zones, cell, (zone) => wanted[zone]);
  const isChosen = (feature: number): boolean =>
    all.grid
      ? inBox(all.grid, feature) && someOf(members, feature, inAreas)
      : wanted[feature] && someOf(members, feature, (cell) => inBox(result.grid, cell));
  const chosen = all.tags.map((_, feature) => feature).filter(isChosen);
  if (chosen.length === 0) throw nothingIn("--bbox and --area");
  const pick = (values: Int32Array): Int32Array => chosen.map((feature) => values[feature]);
  return {
    grid: all.grid && gridOf(pick(all.grid.keys), all.grid.perKm),
    members: pickLines(members, chosen),
    tags: sharedCopy(Int32Array, pick(all.tags)),
  };
}

function addUp({ grid, info }: Result, facts: CellFacts, by?: SumUnit): Features {
  if (by === "municipality") {
    const members = weightsOf(facts.zones, info.zones.length).byZone;
    return { members, tags: sharedCopy(Int32Array, [...info.zones.keys()]) };
  }
  const perKm = by ? CELL_SIZES[by] : grid.perKm;
  if (perKm < grid.perKm) return coarserCells(grid, facts, perKm);
  const tags = shared(Int32Array, grid.keys.length);
  for (let cell = 0; cell < tags.length; cell++) tags[cell] = 2 * mainZone(facts.zones, cell) + facts.imputed[cell];
  return { grid, tags };
}

function coarserCells(fine: Grid, { zones, imputed }: CellFacts, perKm: number): Features {
  const keys = fine.keys.map((key) => coarseKey(key, fine.perKm, perKm));
  const grid = gridOf(
    keys.toSorted().filter((key, at, sorted) => key !== sorted[at - 1]),
    perKm,
  );
  const members = weightsOf(oneEach(keys.map((key) => cellOf(grid, key))), grid.keys.length).byZone;
  const tags = shared(Int32Array, grid.keys.length);
  for (let feature = 0; feature < tags.length; feature++) {
    const weights = new Map<number, number>();
    for (const cell of members.indexes.subarray(members.starts[feature], members.starts[feature + 1])) {
      tags[feature] |= imputed[cell];
      for (let at = zones.starts[cell]; at < zones.starts[cell + 1]; at++)
        weights.set(zones.indexes[at], (weights.get(zones.indexes[at]) ?? 0) + zones.shares[at]);
    }
    tags[feature] += 2 * [...weights].reduce((main, other) => (other[1] > main[1] ? other : main))[0];
  }
  return { grid, members, tags };
}

function holds(area: string, code: string): boolean {
  return [code, parentOf(code), prefectureOf(code), NATION].includes(area);
}

function checkArea(zones: readonly Zone[], area: string): void {
  if (zones.some(({ code }) => holds(area, code))) return;
  const parent = zones.find(({ code }) => code === parentOf(area));
  throw new InputError(
    `The result has no area ${quote(area)}.`,
    parent
      ? `It has only the whole of ${parent.code}: give that.`
      : `Choose from ${listSome(zones.map(({ code }) => code))}.`,
  );
}

function nothingIn(flags: string): InputError {
  return new InputError(
    `No cell of the result lies in this ${flags}.`,
    "Give west,south,east,north in degrees, around a place that the result covers.",
  );
}

function noBoundaries(flag: string): InputError {
  return new InputError(`${flag} needs municipalities, and this result has none.`, "Project with --boundaries.");
}

function overlaps(first: Box, second: Box): boolean {
  // A box typed along a cell's edge does not take in the next cell.
  const slack = 1e-7;
  return (
    Math.min(first.east - second.west, second.east - first.west) > slack &&
    Math.min(first.north - second.south, second.north - first.south) > slack
  );
}

function someOf({ starts, indexes }: Sparse, line: number, test: (index: number) => boolean): boolean {
  for (let at = starts[line]; at < starts[line + 1]; at++) if (test(indexes[at])) return true;
  return false;
}

/** A matrix whose every line is the whole of one index. */
function oneEach(indexes: Int32Array): Sparse {
  const starts = new Int32Array(indexes.length + 1).map((_, line) => line);
  return { starts, indexes, shares: new Float64Array(indexes.length).fill(1) };
}

function pickLines(matrix: Sparse, lines: Int32Array): Sparse {
  const starts = shared(Int32Array, lines.length + 1);
  for (const [at, line] of lines.entries()) starts[at + 1] = starts[at] + matrix.starts[line + 1] - matrix.starts[line];
  const picked = {
    starts,
    indexes: shared(Int32Array, starts[lines.length]),
    shares: shared(Float64Array, starts[lines.length]),
  };
  for (let at = 0; at < lineCount(picked); at++) {
    const [from, to] = [matrix.starts[lines[at]], matrix.starts[lines[at] + 1]];
    picked.indexes.set(matrix.indexes.subarray(from, to), starts[at]);
    picked.shares.set(matrix.shares.subarray(from, to), starts[at]);
  }
  return picked;
}
