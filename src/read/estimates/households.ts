import { InputError, type Place } from "../../errors.js";

export interface HouseholdCell {
  readonly count: number;
  readonly place: Place;
}

/** Households have no sex or age, so they stand on one of an area's rows, or alike on several. */
export function sameHouseholds(earlier: HouseholdCell | undefined, cell: HouseholdCell): HouseholdCell {
  if (!earlier || earlier.count === cell.count) return earlier ?? cell;
  throw new InputError(
    `This area's households are ${earlier.count} on line ${earlier.place.line}, and ${cell.count} here.`,
    "Households are not counted by sex or age: give them on one row, and leave the cell empty on the others.",
    cell.place,
  );
}
