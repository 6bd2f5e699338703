/** A scenario's rows, checked and laid on the areas and years of one projection. */
import { InputError, refusal, refusalOf } from "../errors.js";
import { type Area, labelOf } from "../municipal/areas.js";
import { NATION } from "../municipal/codes.js";
import { clamp } from "../population/arithmetic.js";
import type { Scenario, ScenarioRow } from "./scenario.js";

/** The rows for one area, by year. */
export interface AreaRows extends Area {
  readonly rows: readonly ScenarioRow[];
}

export const ASSUMPTIONS = ["fertility", "migration", "population"] as const;

function areaOf({ area, areaName, place }: ScenarioRow, find: (text: string) => Area): Area {
  try {
    if (!area) return { ...find(NATION), code: "", name: "" };
    const found = find(area);
    if (areaName && namedArea(areaName, find, found).code !== found.code)
      throw refusal("scenario.otherName", { area: labelOf(found), name: areaName });
    return found;
  } catch (error) {
    throw error instanceof InputError ? refusalOf(error.reason, place) : error;
  }
}

/** A name beside a code may be spelt in any way, as long as it is not that of another area. */
function namedArea(name: string, find: (text: string) => Area, otherwise: Area): Area {
  try {
    return find(name);
  } catch (error) {
    if (error instanceof InputError) return otherwise;
    throw error;
  }
}

/** The narrowest area first. */
export function rowsByArea({ rows }: Scenario, find: (text: string) => Area): AreaRows[] {
  const areas = new Map<string, Area & { rows: ScenarioRow[] }>();
  for (const row of rows.toSorted((a, b) => a.year - b.year)) {
    const area = areaOf(row, find);
    const own = areas.get(area.code) ?? { ...area, rows: [] };
    for (const name of ASSUMPTIONS) {
      const twin = own.rows.find((other) => other.year === row.year && other[name] !== undefined);
      if (twin && row[name] !== undefined && row[name] !== twin[name])
        throw refusal(
          "scenario.contradicts",
          { line: twin.place.line ?? 0, year: row.year },
          { ...row.place, column: name },
        );
    }
    own.rows.push(row);
    areas.set(area.code, own);
  }
  const breadth = ({ code }: Area): number => (code === "" ? 4 : code === NATION ? 3 : code.endsWith("000") ? 2 : 0);
  return [...areas.values()].sort(
    (a, b) => a.codes.length - b.codes.length || breadth(a) - breadth(b) || b.code.localeCompare(a.code),
  );
}

function meanOver(from: number, years: number, valueIn: (year: number) => number): number {
  let total = 0;
  for (let year = from; year < from + years; year++) total += valueIn(year);
  return total / years;
}

/** The mean of a line that runs from today's rate through each row's, and stays level after the last. */
export function fertilityOver(
  rows: readonly ScenarioRow[],
  today: { year: number; fertility: number },
  from: number,
  years: number,
): number {
  const points = [today, ...rows.map(({ year, fertility = NaN }) => ({ year: Math.max(year, today.year), fertility }))];
  return meanOver(from, years, (year) => {
    const last = points.findLastIndex((point) => point.year <= year);
    const [left, right] = [points[last], points[last + 1] ?? points[last]];
    return (
      left.fertility +
      (right.fertility - left.fertility) * clamp((year + 0.5 - left.year) / (right.year - left.year), 0, 1)
    );
  });
}

/** The mean of the parts that hold from each row's year, and of 1 before the first. */
export function migrationOver(rows: readonly ScenarioRow[], from: number, years: number): number {
  return meanOver(from, years, (year) => rows.findLast((row) => row.year <= year)?.migration ?? 1);
}
