/** The base year's households of a study of towns alone. */
import { sum } from "../population/arithmetic.js";
import { sumOf } from "./groups.js";
import { peopleIn, type TownHistory, type TownYear } from "./history.js";
import { statedPeople } from "./outline.js";

/** Outlines are of a table's own census if their counts are this near to it. Masked towns account for the rest. */
const SAME_CENSUS = 0.01;

/** For each outline: from the table, or from e-Stat's outlines of the same census. Undefined where neither has them. */
export function householdsOf({ outlines }: TownHistory, year: TownYear): readonly number[] | undefined {
  if (year.households) return year.households;
  const stated = outlines.map(({ attributes }) => Number(attributes.SETAI ?? NaN));
  const gap = sumOf(outlines.keys(), (at) => Math.abs((statedPeople(outlines[at]) ?? NaN) - sum(year.people[at])));
  return gap <= SAME_CENSUS * peopleIn(year) && sum(stated) > 0 ? stated : undefined;
}
