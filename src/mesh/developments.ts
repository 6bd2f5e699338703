/** What the user knows is coming: people who arrive in a place, or leave it. */
import { InputError, type Place } from "../errors.js";
import { coverShape, NO_SHARE } from "../grid/coverage.js";
import { cellOf } from "../grid/grid.js";
import { columnAt, keyAt, rowAt } from "../grid/mesh-code.js";
import type { Shape } from "../grid/shape.js";
import { type AgeBand, ALL_AGES, SEXES, type Sex } from "../population/ages.js";
import { ratio, sum } from "../population/arithmetic.js";
import { sharedCopy } from "../population/shared.js";
import type { Study } from "./study.js";
import { mixZones } from "./weights.js";

/** Relative numbers of people. */
export type AgeProfile = readonly { readonly sex: Sex | "both"; readonly ages: AgeBand; readonly part: number }[];

export interface Development {
  /** How a sentence about it opens. */
  readonly label: string;
  readonly place: Place;
  readonly where: { readonly lat: number; readonly lon: number } | Shape;
  readonly year: number;
  /** Negative for people who leave. */
  readonly people: number;
  readonly profile?: AgeProfile;
}

const profileOf = (parts: Record<number, number>): AgeProfile =>
  Object.entries(parts).map(([from, part], index, all) => ({
    sex: "both",
    ages: { from: Number(from), to: Number(all[index + 1]?.[0] ?? Infinity) },
    part,
  }));

/** Per cent by the age at which each band starts. They are planning assumptions, not measurements. */
export const NAMED_PROFILES: Readonly<Record<string, AgeProfile>> = {
  families: profileOf({ 0: 13, 5: 10, 10: 5, 15: 3, 20: 3, 25: 9, 30: 17, 35: 15, 40: 9, 45: 5, 50: 7, 65: 4 }),
  singles: profileOf({ 20: 25, 25: 30, 30: 20, 35: 20, 50: 5, 65: 0 }),
  students: profileOf({ 15: 35, 20: 65, 25: 0 }),
  seniors: profileOf({ 65: 15, 75: 40, 85: 45 }),
  local: [{ sex: "both", ages: ALL_AGES, part: 100 }],
};

/** The part of each cell that a development covers, by key. */
export function footprintOf({ where }: Development, perKm: number): Map<number, number> {
  if ("lat" in where) return new Map([[keyAt(rowAt(where.lat, perKm), columnAt(where.lon, perKm)), 1]]);
  const footprint = new Map<number, number>();
  coverShape(where, perKm, (row, firstColumn, shares) => {
    for (const [index, share] of shares.entries())
      if (share >= NO_SHARE) footprint.set(keyAt(row, firstColumn + index), share);
  });
  return footprint;
}

export interface SitedDevelopment extends Development {
  readonly cells: readonly { readonly cell: number; readonly share: number }[];
}

/** Finds its cells. None counts for more than its `land`. */
export function siteDevelopment(
  development: Development,
  { grid }: Pick<Study, "grid">,
  land: Float32Array,
): SitedDevelopment {
  const cells = [...footprintOf(development, grid.perKm)]
    .map(([key, share]) => ({ cell: cellOf(grid, key), share }))
    .filter(({ cell }) => cell >= 0)
    .map(({ cell, share }) => ({ cell, share: development.people > 0 ? Math.min(share, land[cell]) : share }));
  if (cells.length > 0) return { ...development, cells };
  const problem = development.people > 0 ? "lies outside the boundaries" : "removes people where nobody lives";
  throw new InputError(`${development.label} ${problem}.`, "Check its place.", development.place);
}

/** Each band's columns in a cell's row, and its part of the development's people. */
function bandsOf({ profile, people }: Development, classes: number): { columns: number[]; part: number }[] {
  const bands = profile ?? (people > 0 ? NAMED_PROFILES.families : NAMED_PROFILES.local);
  const whole = sum(bands.map(({ part }) => part));
  return bands.map(({ sex, ages, part }) => {
    const [first, end] = [Math.min(ages.from / 5, classes - 1), Math.min(ages.to / 5, classes)];
    const ofSex = (each: Sex): number[] =>
      Array.from({ length: end - first }, (_, age) => each * classes + first + age);
    return { columns: (sex === "both" ? SEXES : [sex]).flatMap(ofSex), part: part / whole };
  });
}

/** Shares arrivals out by area, and within a band like the municipality's people. */
function arrivalsByCell(development: SitedDevelopment, study: Study): [cell: number, added: Float64Array][] {
  const bands = bandsOf(development, study.classes);
  const area = sum(development.cells.map(({ share }) => share));
  const usual = new Float64Array(2 * study.classes);
  return development.cells.map(({ cell, share }) => {
    const added = new Float64Array(usual.length);
    mixZones(study.weights.byCell, cell, study.profiles, usual);
    for (const { columns, part } of bands) {
      const inBand = sum(columns.map((column) => usual[column]));
      const count = (development.people * part * share) / area;
      for (const column of columns) added[column] += count * ratio(usual[column], inBand, 1 / columns.length);
    }
    return [cell, added];
  });
}

/** Also keeps `newcomers`, the part of each cell's people that came this way. */
export function addPeople(
  development: SitedDevelopment,
  study: Study,
  people: Float32Array,
  newcomers: Float32Array,
): void {
  for (const [cell, added] of arrivalsByCell(development, study)) {
    const row = people.subarray(cell * added.length, (cell + 1) * added.length);
    newcomers[cell] = (newcomers[cell] * sum(row) + sum(added)) / (sum(row) + sum(added));
    for (const [index, count] of added.entries()) row[index] += count;
  }
}

/** Takes people in proportion to those who live in the covered part of each cell. Returns how many there were to take. */
export function removePeople(development: SitedDevelopment, { classes }: Study, people: Float32Array): number {
  let removed = 0;
  for (const { columns, part } of bandsOf(development, classes)) {
    const slots = development.cells.flatMap(({ cell, share }) =>
      columns.map((column) => ({ at: 2 * classes * cell + column, share })),
    );
    const covered = sum(slots.map(({ at, share }) => people[at] * share));
    // People do not live evenly across a cell, so a small polygon may hold more of them than its area says.
    const rate = ratio(-development.people * part, covered);
    for (const { at, share } of slots) {
      const leaving = people[at] * Math.min(1, rate * share);
      people[at] = Math.max(0, people[at] - leaving);
      removed += leaving;
    }
  }
  return removed;
}

/**
 * What the zones must hold without these arrivals, to meet `goals` with them.
 * No class is left with under half of its goal or of its `previous` people, whichever is less.
 */
export function goalsLessArrivals(
  arrivals: readonly SitedDevelopment[],
  study: Study,
  goals: Float64Array,
  previous: Float64Array,
): Float64Array {
  const width = 2 * study.classes;
  const { starts, indexes, shares } = study.weights.byCell;
  const less = sharedCopy(Float64Array, goals);
  for (const [cell, added] of arrivals.flatMap((development) => arrivalsByCell(development, study))) {
    for (let at = starts[cell]; at < starts[cell + 1]; at++) {
      for (const [index, count] of added.entries()) less[indexes[at] * width + index] -= shares[at] * count;
    }
  }
  for (const [slot, goal] of goals.entries()) less[slot] = Math.max(less[slot], Math.min(goal, previous[slot]) / 2);
  return less;
}
