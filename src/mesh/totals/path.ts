/** The municipalities from year to year: by the tables where there are any, and by steady ratios between and after. */
import type { Warn } from "../../errors.js";
import { message } from "../../messages/message.js";
import { projectSteady } from "../../municipal/project-steady.js";
import type { MunicipalTable } from "../../municipal/table.js";
import { ratio } from "../../population/arithmetic.js";
import { type Basis, type GoalInputs, holder, rowsOf, type Totals, tableOfSums } from "./basis.js";
import { alongCohorts } from "./stand-in.js";

/** By year. */
export type Path = ReadonlyMap<number, Totals>;

export interface Course {
  /** The base year, and the years that tables give by sex and age. */
  readonly given: Path;
  /** The years that `amend` may change, after which the ratios are measured again. */
  readonly amended: ReadonlySet<number>;
  /** `before` is missing where the year is only being looked ahead to. */
  readonly amend: (year: number, totals: Totals, before: Totals | undefined, warn: Warn) => Totals;
}

const quiet: Warn = () => {};

/** `years` follow the base year in five-year steps. */
export function followCourse(inputs: GoalInputs, course: Course, years: readonly number[], warn: Warn): Path {
  const { baseYear } = inputs;
  const path = new Map([[baseYear, course.given.get(baseYear) as Totals]]);
  const planned = new Map(course.given);
  for (const year of years) {
    if (!planned.has(year)) {
      const next = years.find((later) => later >= year && (planned.has(later) || course.amended.has(later)));
      const run = projectRun(inputs, course, path, year, next ?? years[years.length - 1], warn);
      for (const [step, totals] of run.entries())
        if (!planned.has(year + 5 * step)) planned.set(year + 5 * step, totals);
    }
    path.set(year, course.amend(year, planned.get(year) as Totals, path.get(year - 5), warn));
  }
  return path;
}

/** The years from `first` to `last`. Where a table sets the last, those before it are bent to lead up to it. */
function projectRun(inputs: GoalInputs, course: Course, path: Path, first: number, last: number, warn: Warn): Totals[] {
  const { basis, table } = path.get(first - 5) as Totals;
  // A zone borrows ratios only from its own prefecture, and warnings about others would only distract.
  const prefectures = new Set(inputs.zones.map(({ code }) => code.slice(0, 2)));
  const later = { ...table, areas: new Map([...table.areas].filter(([code]) => prefectures.has(code.slice(0, 2)))) };
  const earlier = earlierTable(inputs, path, basis, first - 10, warn) ?? standardEarlier(later, warn);
  const steps = (last - first) / 5 + 1;
  const heldBy = [holder("steady", table)];
  const run = projectSteady(earlier, later, steps, course.amended.has(first - 5) ? quiet : warn, inputs.mortality).map(
    (each): Totals => ({ basis, table: each, heldBy }),
  );
  const reached = run[steps - 1];
  const end = course.given.get(last) ?? (steps > 1 ? course.amend(last, reached, undefined, quiet) : reached);
  if (end === reached || end.basis !== basis) return run;
  return run.map((totals, step) => {
    if (totals === reached) return totals;
    const bend = (code: string, people: Float64Array): Float64Array => {
      const [given, own] = [end.table.areas.get(code), reached.table.areas.get(code)];
      if (!given || !own) return people;
      return people.map((count, slot) => count * ratio(given[slot], own[slot], 1) ** ((step + 1) / steps));
    };
    const areas = new Map([...totals.table.areas].map(([code, people]) => [code, bend(code, people)]));
    return { ...totals, table: { ...totals.table, areas } };
  });
}

/** The table of `year` on `basis`. The mesh, added up, stands in for a missing table of a census year. */
function earlierTable(
  inputs: GoalInputs,
  path: Path,
  basis: Basis,
  year: number,
  warn: Warn,
): MunicipalTable | undefined {
  const { choice, zones, baseYear, baseSums, earlierSums, parts } = inputs;
  const walked = path.get(year);
  const known = walked?.basis === basis ? walked.table : basis === "mesh" ? undefined : choice[basis].get(year);
  if (known) return known;
  const width = baseSums.length / zones.length;
  let sums: Float64Array;
  if (year === baseYear) sums = baseSums.map((people, slot) => people / parts[Math.floor(slot / width)]);
  else if (year === baseYear - 5 && earlierSums) {
    const base = rowsOf((path.get(baseYear) as Totals).table, zones);
    sums = earlierSums.map((people, slot) => people * ratio(base[slot], baseSums[slot], 1));
  } else return undefined;
  warn(message("totals.ratiosFromMesh", { year }));
  return tableOfSums(inputs, year, sums);
}

function standardEarlier(later: MunicipalTable, warn: Warn): MunicipalTable {
  warn(message("totals.standardRatios", { year: later.date.year - 5 }));
  return { ...later, areas: new Map([...later.areas].map(([code, people]) => [code, alongCohorts(people, -1)])) };
}
