import { cellOf } from "../../grid/grid.js";
import { boxOfKey, codeOfKey, rowOf } from "../../grid/mesh-code.js";
import { boundsOf, hectaresOfCell } from "../../map/ground.js";
import { rounded } from "../../numbers.js";
import { emptyChances, hasEmptyChance } from "../../result/empty-chance.js";
import { cellMembers } from "../../result/members.js";
import { type MappedResult, stepsAhead } from "../../result/result.js";
import type { Cell } from "../api.js";
import { type CourseChoice, coursesOf } from "../course.js";
import { namesOf, townsAt } from "./catalogue.js";

/** A cell's numbers, as the CSV has them. Null where the result has no such cell. */
export function describeCell(result: MappedResult, key: number, choice: CourseChoice): Cell | null {
  const { info, grid } = result;
  const cell = cellOf(grid, key);
  if (cell < 0) return null;
  const cells = { from: cell, to: cell + 1 };
  const { imputed, zones: parts } = result.facts(cells);
  const zones = Array.from({ length: parts.starts[1] - parts.starts[0] }, (_, at) => parts.starts[0] + at)
    .sort((one, other) => parts.shares[other] - parts.shares[one])
    .map((at) => info.zones[parts.indexes[at]])
    .filter(({ beyond }) => !beyond);
  const municipalities = namesOf(
    result,
    zones.map(({ code }) => code),
  );
  const { starts } = result.parts();
  const towns = townsAt(result, { from: starts[cell], to: starts[cell + 1] });
  const [course] = coursesOf(result, cellMembers([{ cells: [cell] }]), choice);
  const chanceIn = ({ year }: { year: number }): number =>
    rounded(
      emptyChances(info.errorModel, stepsAhead(info, year), result.read({ ...choice, year }, cells), info.classes)[0],
    );
  return {
    mesh: String(codeOfKey(key, grid.perKm)),
    bounds: boundsOf(boxOfKey(key, grid.perKm)),
    municipalities: municipalities.map(({ name }) => name),
    places: [...municipalities, ...towns],
    imputed: imputed[0] === 1,
    hectares: hectaresOfCell(rowOf(key), grid.perKm),
    ...course,
    emptyChances: hasEmptyChance(info.errorModel) ? course.years.map(chanceIn) : undefined,
  };
}
