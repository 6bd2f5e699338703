/**
 * Standing people live where the ages never move: in a dormitory, barracks, prison or care home. Whoever leaves is
 * replaced by another of that age, so they are kept out of the cohorts that grow older.
 */
import type { Range } from "../../../grid/grid.js";
import { clamp, ratio, sum } from "../../../population/arithmetic.js";
import { type Study, shareOfRow } from "../../study.js";
import { countOf, READ_SIGNS, STILLNESS } from "./signs.js";
import { ELDERLY } from "./terms.js";

/** About half of an excess stands where it is this many times the usual people and `SLACK` more, and none at half that. */
const TIMES = 3;
const SLACK = 12;
const ADULTS_IN_A_HOUSEHOLD = 2;

/** Five-year classes. */
const ADULT = 4;
const STUDENTS = { from: 3, to: 6 };
const PARENTS = { from: 6, to: 12 };
const LODGERS = { from: 6, to: 16 };
const OLDER_LODGERS = 11;
const MIDDLE_AGE = 10;
const OLDEST = 17;

/** The base year's standing people. */
export interface Standing {
  /** For each part its place in `rows`, or 0 where nobody stands. */
  readonly slots: Int32Array;
  readonly rows: Float32Array;
}

export interface StandingSearch {
  readonly study: Study;
  /** Each zone's people in the base year. */
  readonly sums: Float64Array;
  readonly signs: Float32Array;
  readonly standing: Standing;
  /** Counts the rows that the threads have filled. */
  readonly taken: Int32Array;
}

export function findStanding(search: StandingSearch, { from, to }: Range): void {
  const finder = new Finder(search);
  const { firstRows } = search.study;
  for (let cell = from; cell < to; cell++)
    for (let part = firstRows[cell]; part < firstRows[cell + 1]; part++) finder.find(cell, part);
}

/** A row for each zone. */
export function sumStanding({ zones, classes, rows: { byCell } }: Study, { slots, rows }: Standing): Float64Array {
  const width = 2 * classes;
  const sums = new Float64Array(zones.length * width);
  for (let part = 0; part < slots.length; part++)
    for (let index = 0; slots[part] > 0 && index < width; index++)
      sums[byCell.indexes[part] * width + index] += rows[slots[part] * width + index];
  return sums;
}

/** A row of people, with any run of its classes added up in one subtraction. */
class Ages {
  readonly of: Float64Array;
  private readonly below: Float64Array;

  constructor(private readonly classes: number) {
    [this.of, this.below] = [new Float64Array(2 * classes), new Float64Array(2 * classes + 1)];
  }

  read(rows: Float32Array | Float64Array, row: number): void {
    const { of, below } = this;
    for (let index = 0, total = 0; index < of.length; index++) {
      of[index] = rows[row * of.length + index];
      total += of[index];
      below[index + 1] = total;
    }
  }

  sum(from: number, to: number): number {
    return this.below[to] - this.below[from];
  }

  bothSexes(from: number, to: number): number {
    return this.sum(from, to) + this.sum(this.classes + from, this.classes + to);
  }
}

class Finder {
  private readonly classes: number;
  /** The part's people, its zone's, and how many of the part's a place like it usually has. */
  private readonly own: Ages;
  private readonly zone: Ages;
  private readonly usual: Float64Array;
  private readonly found: Float64Array;
  private zoneNumber = -1;
  private slack = SLACK;
  private hasFound = false;

  constructor(private readonly search: StandingSearch) {
    const { classes } = search.study;
    this.classes = classes;
    [this.own, this.zone] = [new Ages(classes), new Ages(classes)];
    [this.usual, this.found] = [new Float64Array(2 * classes), new Float64Array(2 * classes)];
  }

  find(cell: number, part: number): void {
    const { study, sums, signs, standing, taken } = this.search;
    const { own, found } = this;
    const share = shareOfRow(study, part);
    const zone = study.rows.byCell.indexes[part];
    own.read(study.base.people, part);
    if (zone !== this.zoneNumber) this.zone.read(sums, zone);
    this.zoneNumber = zone;
    this.slack = SLACK * share;
    this.findStudents();
    this.findLodgers();
    this.findCareHome();
    const whole = Math.max(this.inInstitution(cell, share), signs[part * READ_SIGNS + STILLNESS]);
    if (!this.hasFound && whole === 0) return;
    const slot = Atomics.add(taken, 0, 1) + 1;
    standing.slots[part] = slot;
    for (let index = 0; index < found.length; index++)
      standing.rows[slot * found.length + index] = Math.max(found[index], whole * own.of[index]);
    found.fill(0);
    this.hasFound = false;
  }

  /** Far more people of 15–29 than the women of 30–59 would have at home. */
  private findStudents(): void {
    const { own, zone, usual, classes } = this;
    const from = classes + PARENTS.from;
    const to = classes + Math.min(PARENTS.to, classes);
    const size = ratio(own.sum(from, to), zone.sum(from, to));
    for (let first = 0; first < 2 * classes; first += classes) {
      const end = first + Math.min(STUDENTS.to, classes);
      for (let index = first + STUDENTS.from; index < end; index++) usual[index] = size * zone.of[index];
      this.takeExcess(first + STUDENTS.from, end);
    }
  }

  /** Far more men of 30–79 than women of about their age. Where many of those men are over 55, they grow old there. */
  private findLodgers(): void {
    const { own, zone, usual, found, classes } = this;
    const end = Math.min(LODGERS.to, classes);
    if (2 * own.sum(LODGERS.from, end) <= this.slack) return;
    for (let age = LODGERS.from; age < end; age++) {
      const from = classes + age - 1;
      const to = classes + Math.min(age + 2, classes);
      usual[age] = zone.of[age] * ratio(own.sum(from, to), zone.sum(from, to));
    }
    this.takeExcess(LODGERS.from, end);
    if (!this.hasFound) return;
    const leave = clamp(2 - 4 * ratio(sum(found, OLDER_LODGERS, end), sum(found, LODGERS.from, end)), 0, 1);
    for (let age = LODGERS.from; age < end; age++) found[age] *= leave;
  }

  /** Far more people of 85 and over than those of 50–79 lead one to expect. The excess from 65 up stands with them. */
  private findCareHome(): void {
    const { own, zone, found, classes } = this;
    const oldest = Math.min(OLDEST, classes - 1);
    if (oldest <= ELDERLY) return;
    const expected = zone.bothSexes(oldest, classes) * this.sizeBy(MIDDLE_AGE, oldest - 1);
    const part = this.partStanding(own.bothSexes(oldest, classes) - expected, expected);
    if (part === 0) return;
    const size = this.sizeBy(MIDDLE_AGE, ELDERLY);
    for (let first = 0; first < 2 * classes; first += classes)
      for (let index = first + ELDERLY; index < first + classes; index++)
        found[index] = Math.max(found[index], part * (own.of[index] - size * zone.of[index]));
  }

  private sizeBy(from: number, to: number): number {
    return ratio(this.own.bothSexes(from, to), this.zone.bothSexes(from, to));
  }

  /** The part of the people who stand because there are far more adults than the households could hold. */
  private inInstitution(cell: number, share: number): number {
    const housed = ADULTS_IN_A_HOUSEHOLD * share * countOf(this.search.study.households, "all", cell);
    if (!(housed > 0)) return 0;
    const adults = this.own.bothSexes(ADULT, this.classes);
    return this.partStanding(adults - housed, housed) * ratio(adults - housed, adults);
  }

  /** A class is judged alone and with the others, and the clearer evidence counts. */
  private takeExcess(from: number, to: number): void {
    const { own, usual, found } = this;
    let expected = 0;
    for (let index = from; index < to; index++) expected += usual[index];
    const together = this.partStanding(own.sum(from, to) - expected, expected);
    for (let index = from; index < to; index++) {
      const excess = own.of[index] - usual[index];
      const part = Math.max(together, this.partStanding(excess, usual[index]));
      if (part > 0 && excess > 0) found[index] = excess * part;
    }
  }

  private partStanding(excess: number, usual: number): number {
    const half = TIMES * usual + this.slack;
    if (2 * excess <= half) return 0;
    this.hasFound = true;
    const doubt = (half / excess) ** 3;
    return (1 - doubt / 8) / (1 + doubt);
  }
}
