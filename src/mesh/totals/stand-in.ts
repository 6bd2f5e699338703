/** An area's people in a year that no table gives: the same cohorts, with standard survival and no migration. */
import { advance } from "../../municipal/cohort.js";
import { standardRatios } from "../../municipal/standard.js";
import { ratio } from "../../population/arithmetic.js";

/** `steps` five-year steps later, or earlier if negative. */
export function alongCohorts(people: Float64Array, steps: number): Float64Array {
  if (steps === 0) return people;
  const ratios = standardRatios(people.length / 2, 5);
  return alongCohorts(steps > 0 ? advance(people, ratios, 5) : stepBack(people, ratios), steps - Math.sign(steps));
}

function stepBack(people: Float64Array, ratios: Float64Array): Float64Array {
  const before = new Float64Array(people.length);
  const classes = people.length / 2;
  for (const open of [classes - 1, 2 * classes - 1]) {
    for (let index = open - classes + 2; index <= open; index++) before[index - 1] = people[index] / ratios[index];
    // The open class came from the top two, which are taken to have stood as they do now.
    before[open] = before[open - 1] * ratio(people[open], people[open - 1] + people[open]);
    before[open - 1] -= before[open];
  }
  return before;
}
