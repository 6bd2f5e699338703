import { type Place, refusal } from "../../errors.js";

export interface HouseholdCell {
  readonly count: number;
  readonly place: Place;
}

/** Households have no sex or age, so they stand on one of an area's rows, or alike on several. */
export function sameHouseholds(earlier: HouseholdCell | undefined, cell: HouseholdCell): HouseholdCell {
  if (!earlier || earlier.count === cell.count) return earlier ?? cell;
  throw refusal(
    "revise.householdsDiffer",
    { earlier: earlier.count, line: earlier.place.line, count: cell.count },
    cell.place,
  );
}
