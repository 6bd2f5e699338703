/** The base year's households: the census's own, with what it does not give filled in from each cell's ages. */

import type { Warn } from "../errors.js";
import type { HouseholdRows } from "../mesh/census.js";
import { joinRows, type Study } from "../mesh/study.js";
import { message } from "../messages/message.js";
import { ratio, sum } from "../population/arithmetic.js";
import { placeHouseholds } from "./census.js";
import { Heads } from "./headship.js";
import { Bounds, type Households } from "./kinds.js";

/** A row for each cell. `people` is each cell's. Undefined where the census has no households. */
export function baseHouseholds(
  tables: readonly HouseholdRows[],
  study: Study,
  people: Float32Array,
  warn: Warn,
): Households | undefined {
  const placed = placeHouseholds(tables, study.grid, people);
  if (!placed) return undefined;
  const { kinds, values } = placed;
  const heads = kinds.map((kind) => new Heads(kind, study.classes));
  const [bounds, ages] = [new Bounds(kinds), new Float64Array(2 * study.classes)];
  const lacking = { cells: 0, people: 0 };
  for (let cell = 0, first = 0; cell < people.length; cell++, first += kinds.length) {
    const lacksTotal = !(values[first] > 0) && people[cell] > 0;
    if (lacksTotal || Number.isNaN(sum(values, first, first + kinds.length))) {
      joinRows(study.firstRows, study.base.people, cell, ages);
      const implied = heads.map((each) => each.of(ages, 0));
      if (lacksTotal || Number.isNaN(values[first])) values[first] = implied[0];
      for (let place = 1; place < kinds.length; place++)
        if (lacksTotal || Number.isNaN(values[first + place]))
          values[first + place] = implied[place] * ratio(values[first], implied[0]);
    }
    if (lacksTotal) [lacking.cells, lacking.people] = [lacking.cells + 1, lacking.people + people[cell]];
    bounds.apply(values, first, people[cell]);
  }
  if (lacking.cells > 0) warn(message("households.lacking", lacking));
  return placed;
}
