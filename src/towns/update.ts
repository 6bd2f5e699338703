/** Brings a census mesh up to date: each town changes as its register has since the census. */
import type { Study } from "../mesh/study.js";
import { ratio, sum } from "../population/arithmetic.js";
import { anchorOf, profileOf, updatesOf } from "./beside.js";
import { inClasses, onLaterGround } from "./classes.js";
import type { TownPart } from "./division.js";
import { groupBy } from "./groups.js";
import type { TownHistory, TownYear } from "./history.js";
import { addScaled, sumRows } from "./table.js";

export type Plan = readonly { readonly year: number; readonly goals: Float64Array }[];
export type Adjust = (year: number, people: Float32Array) => void;

/** With this many people on both sides, a large town changes by the register's ratio and a small one by its difference. */
const CUSHION = 5;

const changed = (census: number, before: number, after: number): number =>
  Math.max(0, census + ((after - before) * (census + CUSHION)) / (before + CUSHION));

/** The census's people, changed as the register has: in all, and as far as that allows in each class. */
function updated(census: Float64Array, before: Float64Array, after: Float64Array): Float64Array {
  const row = census.map((people, slot) => changed(people, before[slot], after[slot]));
  const scale = ratio(changed(sum(census), sum(before), sum(after)), sum(row));
  return row.map((people) => people * scale);
}

/**
 * A register of a step's own year sets its towns. One of a year within the step shows how far each town has strayed
 * from its projection by then, and that difference is carried to the end of the step.
 */
export function townUpdater(
  histories: readonly TownHistory[],
  parts: readonly TownPart[],
  study: Study,
  plan: Plan,
): Adjust {
  const width = 2 * study.classes;
  const partsOf = groupBy(parts.keys(), (part) => parts[part].outline);
  const steps = plan.map(({ year }) => year);
  const adjusters = histories.flatMap((history): Adjust[] => {
    const updates = updatesOf(history, study.baseYear, steps);
    const members = history.outlines.map((outline) => partsOf.get(outline) ?? []);
    if (updates.size === 0 || members.flat().length === 0) return [];
    const { zone } = parts[members.flat()[0]];
    const rowAt = (people: Float32Array, part: number): Float32Array =>
      people.subarray(part * width, (part + 1) * width);
    const sumOfParts = (people: Float32Array, own: readonly number[]): Float64Array =>
      own.reduce((sums, part) => addScaled(sums, rowAt(people, part)), new Float64Array(width) as Float64Array);
    const inZone = [...parts.keys()].filter((part) => parts[part].zone === zone);
    const census = members.map((own) => sumOfParts(study.base.people, own));
    const anchor = anchorOf(history, study.baseYear);
    const dated = (year: TownYear): { year: TownYear; rows: Float64Array[] } => ({
      year,
      rows: inClasses(year, profileOf(study, zone)),
    });
    const lastStep = Math.max(...updates.keys());
    let previous = census;
    return [
      (year, people) => {
        if (year > lastStep) return;
        if (year === steps[0]) previous = census;
        const goals = plan[steps.indexOf(year)].goals.subarray(zone * width, (zone + 1) * width);
        const rakedTo = (sums: Float64Array): Float64Array =>
          sums.map((count, slot) => ratio(goals[slot], count, 1) || 1);
        const raking = rakedTo(sumOfParts(people, inZone));
        let expected: Float64Array[] = members.map((own) =>
          sumOfParts(people, own).map((count, slot) => count * raking[slot]),
        );
        const register = updates.get(year);
        if (register) {
          const now = dated(register);
          const before = anchor ? onLaterGround(history, dated(anchor), now) : census;
          const elapsed = (register.year - year + 5) / 5;
          const wanted = expected.map((row, town) => {
            const counted = updated(census[town], before[town], now.rows[town]);
            return row.map((count, slot) =>
              Math.max(0, counted[slot] + (1 - elapsed) * (count - previous[town][slot])),
            );
          });
          expected = heldTo(wanted, sumRows(expected, width));
          for (const [town, own] of members.entries())
            setParts(
              own.map((part) => rowAt(people, part)),
              expected[town].map((count, slot) => count / raking[slot]),
            );
        }
        previous = expected;
      },
    ];
  });
  return (year, people) => {
    for (const adjust of adjusters) adjust(year, people);
  };
}

const HOLDING_ROUNDS = 20;

/** The towns together get the municipality's ages, and each keeps its share of its people. */
function heldTo(rows: readonly Float64Array[], sums: Float64Array): Float64Array[] {
  const totals = rows.map((row) => sum(row));
  let held = [...rows];
  for (let round = 0; round < HOLDING_ROUNDS; round++) {
    const scaled = held.map((row, town) => addScaled(new Float64Array(row.length), row, ratio(totals[town], sum(row))));
    const found = sumRows(scaled, sums.length);
    held = scaled.map((row) => row.map((count, slot) => count * ratio(sums[slot], found[slot])));
  }
  return held;
}

/** Each class stays where the town has it. One that the town lacked goes where its people are. */
function setParts(rows: readonly Float32Array[], wanted: Float64Array): void {
  const totals = rows.map((row) => sum(row));
  const [everyone, found] = [
    sum(totals),
    rows.reduce((sums, row) => addScaled(sums, row), new Float64Array(wanted.length) as Float64Array),
  ];
  for (const [index, row] of rows.entries()) {
    const share = ratio(totals[index], everyone, 1 / rows.length);
    for (let slot = 0; slot < row.length; slot++) row[slot] = wanted[slot] * ratio(row[slot], found[slot], share);
  }
}
