import { sum } from "../../population/arithmetic.js";
import type { Layout } from "../study.js";
import { type Border, lineCount } from "../weights.js";

/** Small enough to vanish in a zone that has people of the class. */
const SEED = 1e-6;

/** A goal with nobody to scale is spread by the cells' whole populations: this gives raking something to start from. */
export function seedEmptyClasses({
  rows: weights,
  border,
  people,
  goals,
  innerSums,
}: Pick<Layout, "rows" | "border"> & { people: Float32Array; goals: Float64Array; innerSums: Float64Array }): void {
  const { starts, indexes, shares } = weights.byZone;
  const width = goals.length / lineCount(weights.byZone);
  const empty = slotsWithout(innerSums, goals).filter((slot) =>
    isEmptyOnBorder(border, Math.floor(slot / width), people, slot % width, width),
  );
  for (const slot of empty) {
    const zone = Math.floor(slot / width);
    const peopleOf = (cell: number): number => sum(people, cell * width, (cell + 1) * width);
    // People who return to an emptied town go to its cells by their weights alone.
    const isDeserted = indexes.subarray(starts[zone], starts[zone + 1]).every((cell) => peopleOf(cell) === 0);
    for (let at = starts[zone]; at < starts[zone + 1]; at++) {
      const row = indexes[at] * width;
      people[row + (slot % width)] += SEED * shares[at] * (isDeserted ? 1 : peopleOf(indexes[at]));
      if (shares[at] === 1) innerSums[slot] += people[row + (slot % width)];
    }
  }
}

/** Where a goal is above zero and its sum is not. */
function slotsWithout(sums: Float64Array, goals: Float64Array): number[] {
  const slots: number[] = [];
  for (let slot = 0; slot < goals.length; slot++) if (!(sums[slot] > 0) && goals[slot] > 0) slots.push(slot);
  return slots;
}

function isEmptyOnBorder(
  { cells, byZone }: Border,
  zone: number,
  people: Float32Array,
  column: number,
  width: number,
): boolean {
  for (let at = byZone.starts[zone]; at < byZone.starts[zone + 1]; at++)
    if (people[cells[byZone.indexes[at]] * width + column] !== 0) return false;
  return true;
}
