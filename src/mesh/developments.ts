/** What the user knows is coming: people who arrive in a place, or leave it. */
import { type Place, refusal } from "../errors.js";
import { coverShape, NO_SHARE } from "../grid/coverage.js";
import { cellOf } from "../grid/grid.js";
import { columnAt, keyAt, rowAt } from "../grid/mesh-code.js";
import type { Shape } from "../grid/shape.js";
import type { Message } from "../messages/message.js";
import { type AgeBand, ALL_AGES, SEXES, type Sex } from "../population/ages.js";
import { ratio, sum } from "../population/arithmetic.js";
import { sharedCopy } from "../population/shared.js";
import { type Study, shareOfRow } from "./study.js";
import { mixZones } from "./weights.js";

/** Relative numbers of people. */
export type AgeProfile = readonly { readonly sex: Sex | "both"; readonly ages: AgeBand; readonly part: number }[];

export interface Development {
  /** How a sentence about it opens. */
  readonly label: string | Message;
  readonly place: Place;
  readonly where: { readonly lat: number; readonly lon: number } | Shape;
  readonly year: number;
  /** Negative for people who leave. */
  readonly people: number;
  readonly profile?: AgeProfile;
  /** The one scenario that it belongs to. Without one it is in all of them, the trend included. */
  readonly scenario?: string;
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
export function siteDevelopment(development: Development, { grid, land }: Study): SitedDevelopment {
  const cells = [...footprintOf(development, grid.perKm)]
    .map(([key, share]) => ({ cell: cellOf(grid, key), share }))
    .filter(({ cell }) => cell >= 0)
    .map(({ cell, share }) => ({ cell, share: development.people > 0 ? Math.min(share, land[cell]) : share }));
  if (cells.length > 0) return { ...development, cells };
  const { label, people, place } = development;
  throw people > 0
    ? refusal("development.outside", { label }, place)
    : refusal("development.nobodyThere", { label }, place);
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

/** A development's rows, each with its cell's share and its own part of that cell. None is beyond the boundaries. */
export function rowsOf(
  { cells }: SitedDevelopment,
  study: Study,
): { cell: number; row: number; share: number; part: number }[] {
  const { firstRows, zones, rows } = study;
  return cells.flatMap(({ cell, share }) => {
    const own = Array.from({ length: firstRows[cell + 1] - firstRows[cell] }, (_, at) => firstRows[cell] + at).filter(
      (row) => !zones[rows.byCell.indexes[rows.byCell.starts[row]]].beyond,
    );
    const whole = sum(own.map((row) => shareOfRow(study, row)));
    return own.map((row) => ({ cell, row, share, part: ratio(shareOfRow(study, row), whole, 1 / own.length) }));
  });
}

/** Shares arrivals out by area, and within a band like the municipality's people. */
function arrivalsByRow(
  development: SitedDevelopment,
  study: Study,
): { cell: number; row: number; added: Float64Array }[] {
  const bands = bandsOf(development, study.classes);
  const area = sum(development.cells.map(({ share }) => share));
  const usual = new Float64Array(2 * study.classes);
  return rowsOf(development, study).map(({ cell, row, share, part: ofCell }) => {
    const added = new Float64Array(usual.length);
    mixZones(study.rows.byCell, row, study.profiles, usual);
    for (const { columns, part } of bands) {
      const inBand = sum(columns.map((column) => usual[column]));
      const count = (development.people * part * share * ofCell) / area;
      for (const column of columns) added[column] += count * ratio(usual[column], inBand, 1 / columns.length);
    }
    return { cell, row, added };
  });
}

/** Also keeps `newcomers`, the part of each cell's people that came this way. */
export function addPeople(
  development: SitedDevelopment,
  study: Study,
  people: Float32Array,
  newcomers: Float32Array,
): void {
  for (const { cell, row, added } of arrivalsByRow(development, study)) {
    const before = sum(people, study.firstRows[cell] * added.length, study.firstRows[cell + 1] * added.length);
    newcomers[cell] = ratio(newcomers[cell] * before + sum(added), before + sum(added));
    for (const [index, count] of added.entries()) people[row * added.length + index] += count;
  }
}

/** Takes people in proportion to those who live in the covered part of each cell. Returns how many there were to take. */
export function removePeople(development: SitedDevelopment, study: Study, people: Float32Array): number {
  const { classes } = study;
  let removed = 0;
  for (const { columns, part } of bandsOf(development, classes)) {
    const slots = rowsOf(development, study).flatMap(({ row, share }) =>
      columns.map((column) => ({ at: 2 * classes * row + column, share })),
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
  const { starts, indexes, shares } = study.rows.byCell;
  const less = sharedCopy(Float64Array, goals);
  for (const { row, added } of arrivals.flatMap((development) => arrivalsByRow(development, study))) {
    for (let at = starts[row]; at < starts[row + 1]; at++) {
      for (const [index, count] of added.entries()) less[indexes[at] * width + index] -= shares[at] * count;
    }
  }
  for (const [slot, goal] of goals.entries()) less[slot] = Math.max(less[slot], Math.min(goal, previous[slot]) / 2);
  return less;
}
