/** The signs that are read once from the censuses: how a part and its neighbours grew, and what its households say. */
import { cellFrom, type Range } from "../../../grid/grid.js";
import { columnOf, keyAt, rowOf } from "../../../grid/mesh-code.js";
import type { Kind } from "../../../households/kinds.js";
import { clamp, ratio, sum } from "../../../population/arithmetic.js";
import { type Study, shareOfRow } from "../../study.js";
import { contrast, PAST_SIGNS } from "./terms.js";

/** For each part: `PAST_SIGNS`, `broadSmallChildren`, how small its households are, and how still its ages were. */
export const READ_SIGNS = PAST_SIGNS.length + 3;
const [GROWTH, BOOM, NEIGHBOURS, ROOM, SMALL_CHILDREN] = [0, 1, 2, 3, 7];
export const [FAMILIES_CAME, ELDERS_CAME] = [5, 6];
const [TOWN, SMALL_HOUSEHOLDS] = [4, 8];
export const STILLNESS = 9;

/** `ageCame` is within ±2, and is kept in 16 bits. */
export const PER_ARRIVAL = 1 / 16_000;

/** The people for each km² around it at which a place is half a town. */
const HALF_TOWN = 4000;
/** A cell of this many people heeds its neighbours half as much as a hamlet does, since its own growth says more. */
const LARGE = 1000;

/** Growth beyond the first of these is a boom, which is mostly one building. Beyond the second it tells no more. */
const [STEADY, MOST_GROWTH] = [0.15, 0.7];

export interface GrowthReading {
  readonly study: Study;
  /** Each zone's base population over its earlier one. */
  readonly zoneGrowth: Float64Array;
  /** Gets each cell's people in the base census and in the earlier one. */
  readonly sizes: Float32Array;
  readonly signs: Float32Array;
}

export function readGrowth({ study, zoneGrowth, sizes, signs }: GrowthReading, { from, to }: Range): void {
  const { base, earlier, firstRows } = study;
  const width = 2 * study.classes;
  for (let cell = from; cell < to; cell++) {
    for (let part = firstRows[cell]; part < firstRows[cell + 1]; part++) {
      const people = totalOf(base.people, part * width, width);
      sizes[2 * cell] += people;
      if (!earlier) continue;
      const before = totalOf(earlier.people, part * width, width);
      sizes[2 * cell + 1] += before;
      const growth = growthOf(people, before * zoneGrowth[study.rows.byCell.indexes[part]], shareOfRow(study, part));
      signs[part * READ_SIGNS + GROWTH] = clamp(growth, -STEADY, STEADY);
      signs[part * READ_SIGNS + BOOM] = clamp(growth, STEADY, MOST_GROWTH) - STEADY;
    }
  }
}

function growthOf(people: number, expected: number, share: number): number {
  return people === expected ? 0 : Math.log((people + 10 * share) / (expected + 10 * share));
}

/** `sum` sees every kind of array, which makes it slow in a loop over all Japan. */
function totalOf(people: Float32Array, first: number, count: number): number {
  let total = 0;
  for (let at = first; at < first + count; at++) total += people[at];
  return total;
}

/**
 * Growth is passed on by the whole of each neighbour that touches the part's zone, and by no other. A city then reads
 * the same whichever boundaries were given, and however its border cells were divided.
 */
export function readNeighbours({ study, zoneGrowth, sizes, signs }: GrowthReading, { from, to }: Range): void {
  const { grid, firstRows, earlier } = study;
  const { keys, perKm } = grid;
  const zones = study.rows.byCell.indexes;
  const others = new Int32Array(8);
  /** NaN for a cell that does not touch the zone. */
  const growthIn = (cell: number, zone: number): number => {
    const first = firstRows[cell];
    if (firstRows[cell + 1] === first + 1) return zones[first] === zone ? signs[first * READ_SIGNS + GROWTH] : NaN;
    for (let part = first; part < firstRows[cell + 1]; part++)
      if (zones[part] === zone)
        return clamp(growthOf(sizes[2 * cell], sizes[2 * cell + 1] * zoneGrowth[zone], 1), -STEADY, STEADY);
    return NaN;
  };
  // In the rows below, at and above the cell: the first cell that may be its neighbour. These only move on.
  const firsts = Int32Array.of(-1, 0, 1).map((up) => cellFrom(grid, rowOf(keys[from]) + up, columnOf(keys[from]) - 1));
  for (let cell = from; cell < to; cell++) {
    const own = sizes[2 * cell];
    let count = 0;
    let around = 0;
    for (let row = 0; row < 3; row++) {
      const west = keys[cell] + keyAt(row - 1, -1);
      while (firsts[row] < keys.length && keys[firsts[row]] < west) firsts[row]++;
      for (let other = firsts[row]; other < keys.length && keys[other] <= west + 2; other++) {
        around += sizes[2 * other];
        if (other !== cell) others[count++] = other;
      }
    }
    const room = Math.log((around / 9 + 10) / (own + 10)) / 5;
    const density = (around / 9) * perKm * perKm;
    for (let part = firstRows[cell]; part < firstRows[cell + 1]; part++) {
      let neighbours = 50;
      let grown = 0;
      for (let at = 0; earlier && at < count; at++) {
        const growth = growthIn(others[at], zones[part]);
        if (Number.isNaN(growth)) continue;
        neighbours += sizes[2 * others[at]];
        grown += sizes[2 * others[at]] * growth;
      }
      signs[part * READ_SIGNS + NEIGHBOURS] = (grown / neighbours) * (LARGE / (own + LARGE));
      signs[part * READ_SIGNS + ROOM] = room;
      signs[part * READ_SIGNS + TOWN] = density / (density + HALF_TOWN);
    }
  }
}

/** NaN where the census does not give it. */
export function countOf(households: Study["households"], kind: Kind, cell: number): number {
  const place = households?.kinds.indexOf(kind) ?? -1;
  return households && place >= 0 ? households.values[cell * households.kinds.length + place] : NaN;
}

/** For each part: its households and adults of 20 or over, and its households with a child under six and children. */
export const HOUSEHOLD_COUNTS = 4;

export interface HouseholdCounting {
  readonly study: Study;
  readonly counts: Float32Array;
}

/** A count that the census does not give for a cell leaves both of its pair at zero. */
export function countHouseholds({ study, counts }: HouseholdCounting, { from, to }: Range): void {
  const { classes, firstRows, households } = study;
  const { people } = study.base;
  for (let cell = from; cell < to; cell++) {
    const [total, withChild] = [countOf(households, "all", cell), countOf(households, "withSmallChild", cell)];
    for (let part = firstRows[cell]; part < firstRows[cell + 1]; part++) {
      const [men, women, first] = [2 * classes * part, 2 * classes * part + classes, HOUSEHOLD_COUNTS * part];
      const share = shareOfRow(study, part);
      if (total > 0) {
        counts[first] = share * total;
        counts[first + 1] = sum(people, men + 4, women) + sum(people, women + 4, women + classes);
      }
      if (withChild >= 0) {
        counts[first + 2] = share * withChild;
        counts[first + 3] = sum(people, men, men + 3) + sum(people, women, women + 3);
      }
    }
  }
}

export interface HouseholdReading extends HouseholdCounting {
  readonly zoneCounts: Float64Array;
  readonly signs: Float32Array;
}

export function readHouseholds({ study, counts, zoneCounts, signs }: HouseholdReading, { from, to }: Range): void {
  for (let part = study.firstRows[from]; part < study.firstRows[to]; part++) {
    const [own, zone] = [HOUSEHOLD_COUNTS * part, HOUSEHOLD_COUNTS * study.rows.byCell.indexes[part]];
    const share = shareOfRow(study, part);
    const households = counts[own + 1] * ratio(zoneCounts[zone], zoneCounts[zone + 1]);
    const withChild = counts[own + 3] * ratio(zoneCounts[zone + 2], zoneCounts[zone + 3]);
    signs[part * READ_SIGNS + SMALL_HOUSEHOLDS] = contrast(counts[own], households, 10 * share);
    signs[part * READ_SIGNS + SMALL_CHILDREN] = contrast(counts[own + 2], withChild, 5 * share);
  }
}
