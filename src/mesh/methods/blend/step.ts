/**
 * Five years on, for each part, sex and class:
 *
 *     next = standing + cohort + a × (same − cohort) + b × (typical − cohort) + reach × Σ c × sign
 *
 * with the fitted `a`, `b` and `c` of each class. docs/blend.md explains each word. The standing people are taken out
 * here, a kernel moves the others on, and then they are put back.
 */
import type { Range } from "../../../grid/grid.js";
import { moveResidents } from "../../../simd/blend.js";
import type { Step } from "../method.js";
import type { Learned } from "./learn.js";
import type { Planned } from "./plan.js";
import { PER_ARRIVAL } from "./signs.js";

/** Signs act on a mix of the cohort and the typical people, so that they can reach a class that a place lacks. */
export const TYPICAL_IN_REACH = 0.2;

const CONSTANTS = {
  typicalInReach: TYPICAL_IN_REACH,
  perArrival: PER_ARRIVAL,
  /** The people added to both sides of an age group's contrast. */
  slack: 10,
  /** A place counts as wholly old when its share of 65 and over is this much above its zone's. */
  whollyOld: 0.3,
};

export function advance(step: Step<Learned, Planned>, cells: Range): void {
  const { study, learned, planned, people, newcomers } = step;
  const { firstRows, mothers } = study;
  const parts = { from: firstRows[cells.from], to: firstRows[cells.to] };
  const known = new Float32Array(parts.to - parts.from).fill(1);
  // The censuses say nothing about the people of a development.
  for (let cell = cells.from; newcomers && cell < cells.to; cell++)
    known.fill(1 - newcomers[cell], firstRows[cell] - parts.from, firstRows[cell + 1] - parts.from);
  const standing = takeOutStanding(step, parts);
  const { signs, arrivals } = learned;
  moveResidents(
    { ...CONSTANTS, ...planned, mothers, parts: study.weights.byCell, people, signs, arrivals, known },
    parts,
  );
  for (let at = 0; at < standing.length; at += 2) people[standing[at]] += standing[at + 1];
}

/** Returns pairs of a place in `people` and those who stand there after the step. */
function takeOutStanding({ study, learned, planned, people }: Step<Learned, Planned>, parts: Range): number[] {
  const { slots, rows } = learned.standing;
  const { standingBefore, standingAfter } = planned;
  const zones = study.rows.byCell.indexes;
  const width = 2 * study.classes;
  const after: number[] = [];
  for (let part = parts.from; part < parts.to; part++) {
    if (slots[part] === 0) continue;
    const zone = width * zones[part];
    for (let index = 0, at = part * width; index < width; index++, at++) {
      const beds = rows[slots[part] * width + index];
      if (beds === 0) continue;
      const count = people[at];
      const filled = beds * standingBefore[zone + index];
      people[at] = Math.max(0, count - filled);
      // Beds that a development has cleared stay empty.
      after.push(at, beds * standingAfter[zone + index] * (count < filled ? count / filled : 1));
    }
  }
  return after;
}
