/** How the parts of a result divide among towns, or among any other districts. */
import type { Warn } from "../errors.js";
import { lowerBound } from "../grid/grid.js";
import { columnOf, rowOf } from "../grid/mesh-code.js";
import type { Sparse } from "../mesh/weights.js";
import { message } from "../messages/message.js";
import { labelOf } from "../municipal/areas.js";
import { clamp, ratio } from "../population/arithmetic.js";
import { sharedCopy } from "../population/shared.js";
import { addTo, groupBy, largest, sumOf } from "./groups.js";
import { codeOfPart, filledHomes, type Ground, homesOf, type Patch, partsIn, patchesOf } from "./homes.js";
import { areaOf, type Outline, statedPeople } from "./outline.js";

export interface TownWeights {
  /** A line for each outline, whose indexes are parts. */
  readonly weights: Sparse;
  /** Each outline's municipality. It is empty for an outline that lies outside the result. */
  readonly codes: readonly string[];
}

interface Claim {
  readonly outline: number;
  readonly part: number;
  share: number;
}

const FITTING_ROUNDS = 40;
/** A town that was counted as empty may not be so now, and a cell's people must go to some town. */
const LEAST_PEOPLE = 0.01;

/**
 * Outlines that fill a municipality share all of its people. Others take people by the land that they cover.
 * `counts` are the outlines' own people, where known: a park then gets none of its cell's.
 */
export function townWeights(
  outlines: readonly Outline[],
  ground: Ground,
  warn: Warn,
  counts: readonly (number | undefined)[] = outlines.map(statedPeople),
): TownWeights {
  const patches = patchesOf(outlines, ground.grid);
  const homes = homesOf(outlines, patches, ground);
  const filled = filledHomes(outlines, homes, patches, ground);
  const partsOf = groupBy(ground.byCell.indexes.subarray(0, ground.people.length).keys(), (part) =>
    codeOfPart(ground, part),
  );
  const claims: Claim[][] = [];
  const loose: number[][] = [];
  for (const [home, members] of groupBy(outlines.keys(), (outline) => homes[outline])) {
    const parts = partsOf.get(home) ?? [];
    const own = home === undefined ? undefined : ownParts(outlines, members, parts, ground);
    if (own) claims.push(own);
    else if (home !== undefined && filled.has(home)) {
      const reaching = members.flatMap((outline) => patches[outline]);
      claims.push(fitted(everyPart(parts, reaching, ground), members, outlines, counts, ground.people));
    } else loose.push(members.filter((outline) => home !== undefined || !outlines[outline].code));
  }
  const byLand = loose.flat().flatMap((outline) => patches[outline]);
  claims.push(claimsByLand(byLand, (outline) => (outlines[outline].code ? homes[outline] : undefined), ground));
  warnOfRest(claims.flat(), new Set(homes), partsOf, ground, warn);
  return { weights: linesOf(claims.flat(), outlines.length), codes: homes.map((home) => home ?? "") };
}

/** Where the zones are these very towns, each has its own parts. */
function ownParts(
  outlines: readonly Outline[],
  members: readonly number[],
  parts: readonly number[],
  { byCell, zones }: Ground,
): Claim[] | undefined {
  const byKey = new Map(members.map((outline) => [outlines[outline].key, outline]));
  const claims: Claim[] = [];
  for (const part of parts) {
    const { town } = zones[byCell.indexes[part]];
    if (!town) continue;
    const outline = byKey.get(town.key);
    if (outline === undefined) return undefined;
    claims.push({ outline, part, share: 1 });
  }
  return claims.length > 0 ? claims : undefined;
}

/** For each part, the claims of the outlines in its cell by area; or where there are none, in the nearest cell. */
function everyPart(parts: readonly number[], patches: readonly Patch[], { byCell, grid }: Ground): Claim[][] {
  const inCell = groupBy(patches, ({ cell }) => cell);
  const distance = (a: number, b: number): number =>
    Math.hypot(rowOf(grid.keys[a]) - rowOf(grid.keys[b]), columnOf(grid.keys[a]) - columnOf(grid.keys[b]));
  return parts.map((part) => {
    const cell = lowerBound(byCell.starts, part + 1) - 1;
    const nearest = inCell.has(cell) ? cell : (largest(inCell.keys(), (other) => -distance(cell, other)) ?? cell);
    return (inCell.get(nearest) ?? []).map(({ outline, area }) => ({ outline, part, share: area }));
  });
}

/** Scales the claims in turn to each part and to each outline's count, ending with the parts. */
function fitted(
  byPart: Claim[][],
  members: readonly number[],
  outlines: readonly Outline[],
  counts: readonly (number | undefined)[],
  people: ArrayLike<number>,
): Claim[] {
  const claims = byPart.flat();
  const fitParts = (): void => {
    for (const own of byPart) {
      const whole = sumOf(own, ({ share }) => share);
      for (const claim of own) claim.share /= whole;
    }
  };
  if (members.some((outline) => counts[outline])) {
    const countOf = (outline: number): number => Math.max(counts[outline] ?? 0, LEAST_PEOPLE);
    const byOutline = groupBy(claims, ({ outline }) => outline);
    const scale = sumOf(byPart, (own) => people[own[0]?.part] ?? 0) / sumOf(byOutline.keys(), countOf);
    for (const [outline, own] of byOutline) {
      const density = countOf(outline) / areaOf(outlines[outline]);
      for (const claim of own) claim.share *= density;
    }
    for (let round = 0; round < FITTING_ROUNDS && scale > 0; round++) {
      fitParts();
      for (const [outline, own] of byOutline) {
        const held = sumOf(own, ({ part, share }) => share * people[part]);
        const factor = clamp(ratio(scale * countOf(outline), held, 1), 0.5, 2);
        for (const claim of own) claim.share *= factor;
      }
    }
  }
  fitParts();
  return claims;
}

/** An outline with a municipality takes people of that one only. No part gives more than it has. */
function claimsByLand(
  patches: readonly Patch[],
  homeOf: (outline: number) => string | undefined,
  ground: Ground,
): Claim[] {
  const { byCell, land } = ground;
  const byPart = new Map<number, Claim[]>();
  for (const { outline, cell, area } of patches) {
    const home = homeOf(outline);
    const parts = partsIn(byCell, cell).filter((part) => home === undefined || codeOfPart(ground, part) === home);
    const isEnclosed = partsIn(byCell, cell).every((part) => codeOfPart(ground, part) !== undefined);
    const whole = (isEnclosed ? land[cell] : 1) * sumOf(parts, (part) => byCell.shares[part]);
    for (const part of parts) addTo(byPart, part, { outline, part, share: ratio(area, whole) });
  }
  return [...byPart.values()].flatMap((own) => {
    const whole = sumOf(own, ({ share }) => share);
    return own.map((claim) => ({ ...claim, share: claim.share / Math.max(whole, 1) }));
  });
}

function warnOfRest(
  claims: readonly Claim[],
  homes: ReadonlySet<string | undefined>,
  partsOf: ReadonlyMap<string | undefined, number[]>,
  ground: Ground,
  warn: Warn,
): void {
  const byHome = groupBy(claims, ({ part }) => codeOfPart(ground, part));
  const names = new Map(ground.zones.map(({ code, name }) => [code, name]));
  const areas = [...homes].flatMap((code) => {
    if (!code) return [];
    const all = sumOf(partsOf.get(code) ?? [], (part) => ground.people[part]);
    const people = all - sumOf(byHome.get(code) ?? [], ({ part, share }) => share * ground.people[part]);
    const name = labelOf({ code, name: names.get(code) ?? "" });
    return people >= 0.5 ? [message("towns.withPeople", { name, people })] : [];
  });
  if (areas.length > 0) warn(message("towns.notFilled", { areas }));
}

function linesOf(claims: readonly Claim[], lines: number): Sparse {
  const sorted = claims.toSorted((a, b) => a.outline - b.outline || a.part - b.part);
  const starts = new Int32Array(lines + 1);
  for (const { outline } of sorted) starts[outline + 1]++;
  for (let line = 0; line < lines; line++) starts[line + 1] += starts[line];
  return {
    starts: sharedCopy(Int32Array, starts),
    indexes: sharedCopy(
      Int32Array,
      sorted.map(({ part }) => part),
    ),
    shares: sharedCopy(
      Float64Array,
      sorted.map(({ share }) => share),
    ),
  };
}
