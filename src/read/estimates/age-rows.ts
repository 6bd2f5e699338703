/** The rows of one area, sex and date: checks that each age is there once, and adds them up. */
import { type InputError, located, type Place, refusal, type Warn } from "../../errors.js";
import type { AgeCounts } from "../../estimates/types.js";
import { type Message, message } from "../../messages/message.js";
import { type AgeBand, ALL_AGES, ageLabel, bandsAt } from "../../population/ages.js";
import { sum } from "../../population/arithmetic.js";

/** `newborn` is born since last 1 October, and so had no age on that day. */
export type RowAge = AgeBand | "unknown" | "newborn";

interface AgeRow {
  readonly age: RowAge;
  readonly count: number;
  readonly place: Place;
}

interface BandRow extends AgeRow {
  readonly age: AgeBand;
}

/** Counts written to three decimals add up no more closely. */
const TOLERANCE = 0.1;

function rowLabel(age: RowAge): string {
  if (typeof age === "string") return age;
  return age.from === 0 && age.to === Infinity ? "total" : ageLabel(age);
}

export function repeatedRow(subject: Message, place: Place, earlier: Place): InputError {
  const where = message("error.place", {
    file: earlier.file === place.file ? undefined : earlier.file,
    line: earlier.line,
  });
  return refusal("estimate.repeatedRow", { subject, earlier: where }, place);
}

export class AgeRows {
  private readonly rows = new Map<string, AgeRow>();

  constructor(
    /** Whose rows they are, for messages. */
    readonly subject: Message,
    /** Of the first row. */
    readonly place: Place,
  ) {}

  add(age: RowAge, count: number, place: Place): void {
    const label = rowLabel(age);
    const earlier = this.rows.get(label);
    if (earlier) {
      const subject =
        label === "total" ? this.subject : message("estimate.atAge", { subject: this.subject, age: label });
      throw repeatedRow(subject, place, earlier.place);
    }
    this.rows.set(label, { age, count, place });
  }

  has(age: RowAge): boolean {
    return this.rows.has(rowLabel(age));
  }

  /** A row that must be there. */
  at(age: RowAge): number {
    const row = this.rows.get(rowLabel(age));
    if (row) return row.count;
    throw this.missing(age);
  }

  /** Where the finest classes start. A total alone is one class. */
  edges(): number[] {
    return this.classes().map((row) => row.age.from);
  }

  /** Everybody, whether by age or as a total alone. */
  total(): number {
    const { known, unknown } = this.byAge([0]);
    return known[0] + unknown;
  }

  /** The counts of the classes that start at `edges`. The newborn are in the first. */
  byAge(edges: readonly number[]): AgeCounts {
    const classes = this.classes();
    const known = edges.map(() => 0);
    for (const { age, count, place } of classes) {
      const index = edges.findLastIndex((edge) => edge <= age.from);
      if (age.to > (edges[index + 1] ?? Infinity)) throw this.tooWide(age, edges, place);
      known[index] += count;
    }
    const unknown = this.rows.get("unknown")?.count;
    if (classes.length === 1) {
      // A total with no ages under it includes the unknown.
      if (unknown && known[0] < unknown) throw this.wrongSum(classes[0], unknown);
      return { known: [known[0] - (unknown ?? 0)], unknown: unknown ?? 0 };
    }
    known[0] += this.rows.get("newborn")?.count ?? 0;
    return { known, unknown: this.unknownAge(sum(known), unknown) };
  }

  /** Published tables often leave unknown ages to be found as the total less the known. */
  private unknownAge(known: number, stated: number | undefined): number {
    const total = this.rows.get("total");
    if (!total) return stated ?? 0;
    const rest = total.count - known;
    if (Math.abs(rest - (stated ?? 0)) <= TOLERANCE) return stated ?? 0;
    if (stated === undefined && rest > 0) return rest;
    throw this.wrongSum(total, known + (stated ?? 0));
  }

  /** The narrowest rows that run from age 0 to an open class. Any other must be a subtotal of those. */
  private classes(): BandRow[] {
    const bands = [...this.rows.values()].filter((row): row is BandRow => typeof row.age !== "string");
    const parts = bands.length > 1 ? bands.filter((row) => rowLabel(row.age) !== "total") : bands;
    parts.sort((a, b) => a.age.from - b.age.from || a.age.to - b.age.to);
    const classes: BandRow[] = [];
    let reached = 0;
    for (const row of parts) {
      if (row.age.from > reached) throw this.missing({ from: reached, to: row.age.from });
      if (row.age.from < reached) continue;
      classes.push(row);
      reached = row.age.to;
    }
    if (reached < Infinity) throw refusal("estimate.noOpenClass", { subject: this.subject, from: reached }, this.place);
    if (parts.length > classes.length) for (const row of parts) this.checkSubtotal(row, classes);
    return classes;
  }

  private checkSubtotal(row: BandRow, classes: readonly BandRow[]): void {
    const inside = classes.filter(({ age }) => age.from >= row.age.from && age.to <= row.age.to);
    if (inside[0]?.age.from !== row.age.from || inside.at(-1)?.age.to !== row.age.to) {
      throw refusal("estimate.agesOverlap", { subject: this.subject, age: rowLabel(row.age) }, row.place);
    }
    const parts = sum(inside.map(({ count }) => count));
    if (Math.abs(parts - row.count) > TOLERANCE) throw this.wrongSum(row, parts);
  }

  private missing(age: RowAge): InputError {
    return refusal("estimate.missingAge", { subject: this.subject, age: rowLabel(age) }, this.place);
  }

  private wrongSum({ age, count, place }: AgeRow, parts: number): InputError {
    return refusal("estimate.wrongAgeSum", { subject: this.subject, age: rowLabel(age), parts, count }, place);
  }

  private tooWide(age: AgeBand, edges: readonly number[], place: Place): InputError {
    const classes = bandsAt(edges).map(ageLabel);
    return refusal("estimate.classTooWide", { subject: this.subject, age: rowLabel(age), classes }, place);
  }
}

/** A row of unknown age is optional, so only its neighbours can show that one was lost. */
export function checkUnknownRows(tables: readonly AgeRows[], warn: Warn): void {
  const lacking = tables.filter((rows) => !rows.has("unknown") && !rows.has(ALL_AGES));
  if (lacking.length === 0 || !tables.some((rows) => rows.has("unknown"))) return;
  const subjects = lacking.map(({ subject }) => subject);
  warn(located(message("estimate.noUnknownRow", { subjects }), { file: lacking[0].place.file }));
}

/** 0, 1, 2…: where each of `count` single ages starts. */
export function singleAgeEdges(count: number): number[] {
  return Array.from({ length: count }, (_, age) => age);
}
