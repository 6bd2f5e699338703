import { refusal } from "../errors.js";
import { LIMITS } from "../limits.js";

const USUAL_YEARS_AHEAD = 30;

/** The five-year steps that reach the last year, and the years that the outputs are to have. */
export function yearsToProject(
  baseYear: number,
  { to, years = [] }: { to?: number; years?: readonly number[] },
): { steps: number[]; asked: number[] } {
  const last = to ?? (years.length > 0 ? Math.max(baseYear + 1, ...years) : baseYear + USUAL_YEARS_AHEAD);
  if (last - baseYear > LIMITS.yearsAhead)
    throw refusal("project.tooFar", { year: last, baseYear, most: LIMITS.yearsAhead });
  if (last <= baseYear) throw refusal("project.notAhead", { year: last, baseYear });
  const outside = years.find((year) => year < baseYear || year > last);
  if (outside !== undefined) throw refusal("project.yearOutside", { year: outside, baseYear, last });
  const steps = Array.from({ length: Math.ceil((last - baseYear) / 5) }, (_, step) => baseYear + 5 * (step + 1));
  const asked = years.length > 0 ? years : [baseYear, ...steps.slice(0, -1), last];
  return { steps, asked: [...new Set(asked)].sort((a, b) => a - b) };
}
