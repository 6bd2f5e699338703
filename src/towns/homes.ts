/** Which municipality of a result each outline lies in, and which municipalities the outlines fill. */
import { coverCells } from "../grid/coverage.js";
import { cellOf, type Grid } from "../grid/grid.js";
import { columnAt, keyAt, rowAt } from "../grid/mesh-code.js";
import type { Shape } from "../grid/shape.js";
import type { Sparse } from "../mesh/weights.js";
import { parentOf } from "../municipal/codes.js";
import { groupBy, largest, sumOf } from "./groups.js";
import type { Outline } from "./outline.js";

/** The parts that outlines are laid over. */
export interface Ground {
  readonly grid: Grid;
  /** Each entry is a part: the piece of a cell in one zone. */
  readonly byCell: Sparse;
  readonly zones: readonly {
    readonly code: string;
    readonly name: string;
    readonly beyond?: boolean;
    readonly town?: { readonly key: string };
  }[];
  /** How much of each cell is land. */
  readonly land: ArrayLike<number>;
  /** Each part's people in the base year. */
  readonly people: ArrayLike<number>;
}

/** An outline's area in a cell, where the whole cell is 1. */
export interface Patch {
  readonly outline: number;
  readonly cell: number;
  readonly area: number;
}

/** Of the ground under some outlines, one municipality must have this much for them to be its own. */
const INSIDE = 0.8;
/** Two drawings of one coast or border differ, so outlines fill a municipality when they reach this much of it. */
const FILLED = 0.97;

/** The part of a cell that an outline without area is given. */
const SLIVER = 1e-6;

export function firstKeyOf([{ points }]: Shape, perKm: number): number {
  return keyAt(rowAt(points[1], perKm), columnAt(points[0], perKm));
}

export function patchesOf(outlines: readonly Outline[], grid: Grid): Patch[][] {
  return outlines.map(({ shape }, outline) => {
    const patches: Patch[] = [];
    coverCells(shape, grid, (cell, area) => patches.push({ outline, cell, area }));
    // Simplifying can leave an outline with no area, and its people must still be somewhere.
    const cell = patches.length > 0 ? -1 : cellOf(grid, firstKeyOf(shape, grid.perKm));
    if (cell >= 0) patches.push({ outline, cell, area: SLIVER });
    return patches;
  });
}

/** The municipality of a part, or undefined for one beyond the boundaries. */
export function codeOfPart({ byCell, zones }: Ground, part: number): string | undefined {
  const { code, beyond } = zones[byCell.indexes[part]];
  return beyond ? undefined : code;
}

export function partsIn({ starts }: Sparse, cell: number): number[] {
  return Array.from({ length: starts[cell + 1] - starts[cell] }, (_, index) => starts[cell] + index);
}

/** The municipality with the most of the ground under some patches, and its share of that ground. */
function mainHome(patches: readonly Patch[], ground: Ground): { code?: string; share: number } {
  const areas = new Map<string | undefined, number>();
  for (const { cell, area } of patches) {
    for (const part of partsIn(ground.byCell, cell)) {
      const code = codeOfPart(ground, part);
      areas.set(code, (areas.get(code) ?? 0) + area * ground.byCell.shares[part]);
    }
  }
  const [code, area] = largest(areas, ([, each]) => each) ?? [undefined, 0];
  return { code, share: area / sumOf(patches, (patch) => patch.area) };
}

/** For each outline, its municipality's code in the result, or undefined where the result has none for it. */
export function homesOf(outlines: readonly Outline[], patches: Patch[][], ground: Ground): (string | undefined)[] {
  const codes = new Set(ground.zones.filter(({ beyond }) => !beyond).map(({ code }) => code));
  const homes = new Map<string, string | undefined>();
  for (const [code, members] of groupBy(outlines.keys(), (outline) => outlines[outline].code)) {
    if (code === "") continue;
    const known = [code, parentOf(code), ""].find((each) => each !== undefined && codes.has(each));
    if (known !== undefined) homes.set(code, known);
    else {
      // It may have been merged into another since.
      const own = members.flatMap((outline) => patches[outline]);
      const main = mainHome(own, ground);
      const landShare = sumOf(own, ({ cell, area }) => area * ground.land[cell]) / sumOf(own, ({ area }) => area);
      homes.set(code, main.share * landShare >= INSIDE ? main.code : undefined);
    }
  }
  return outlines.map(({ code }, outline) => (code ? homes.get(code) : mainHome(patches[outline], ground).code));
}

/** The municipalities whose own outlines reach all of their people, and lie nowhere else. */
export function filledHomes(
  outlines: readonly Outline[],
  homes: readonly (string | undefined)[],
  patches: Patch[][],
  ground: Ground,
): Set<string> {
  const { byCell, land, people } = ground;
  const partsOf = groupBy(byCell.indexes.subarray(0, people.length).keys(), (part) => codeOfPart(ground, part));
  const filled = new Set<string>();
  for (const [home, members] of groupBy(outlines.keys(), (outline) => homes[outline])) {
    if (!home) continue;
    const own = members.flatMap((outline) => patches[outline]);
    if (members.some((outline) => !outlines[outline].code) && mainHome(own, ground).share < INSIDE) continue;
    let reached = 0;
    for (const [cell, inCell] of groupBy(own, (patch) => patch.cell)) {
      const parts = partsIn(byCell, cell);
      const ours = parts.filter((part) => codeOfPart(ground, part) === home);
      if (ours.length < parts.length || sumOf(inCell, ({ area }) => area) >= land[cell] / 2)
        reached += sumOf(ours, (part) => people[part]);
    }
    if (reached >= FILLED * sumOf(partsOf.get(home) ?? [], (part) => people[part])) filled.add(home);
  }
  return filled;
}
