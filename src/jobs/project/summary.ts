/** What `project` tells of its run. */
import type { CensusSummary } from "../../mesh/base/census-report.js";
import type { MethodName } from "../../mesh/methods/index.js";
import type { Outcome } from "../../mesh/outcomes.js";
import type { PlannedRun } from "../../mesh/plan.js";
import type { Holder } from "../../mesh/totals/basis.js";
import type { GoalSource } from "../../mesh/totals/goals.js";
import { rounded } from "../../numbers.js";
import { TREND } from "../../result/result.js";
import type { ScenarioNote } from "../../scenarios/scenario.js";
import type { TownSummary } from "../../towns/account.js";
import type { JobSummary } from "../job.js";
import type { Start } from "../towns/start.js";

interface YearTotals {
  readonly year: number;
  /** The people within the boundaries, and their households where the census has them. */
  readonly total: number;
  readonly households?: number;
}

interface YearSummary extends YearTotals {
  /** Where its municipal totals came from: `census` in the base year, and `none` where nothing is raked. */
  readonly source: GoalSource | "census";
  /** The tables that set those totals. The last has the final word. */
  readonly heldBy: readonly Holder[];
  /** The most people by which any municipality misses a total of one sex and class. */
  readonly residual: number;
}

export interface ProjectSummary extends JobSummary {
  readonly method: MethodName;
  readonly metres: number;
  readonly cells: number;
  readonly municipalities: number;
  readonly modelledAges: boolean;
  readonly censuses: readonly CensusSummary[];
  /** The people by which the base year is off the municipal table of its census, over all sexes and classes. */
  readonly baseMisfit?: number;
  /** Set where tables of towns were given. */
  readonly towns?: TownSummary;
  /** The trend's five-year steps. */
  readonly years: readonly YearSummary[];
  /** The other scenarios, if there are any, with their steps after the base year. */
  readonly scenarios?: readonly {
    readonly name: string;
    readonly years: readonly YearTotals[];
    readonly notes: readonly ScenarioNote[];
  }[];
  readonly largestResidual: number;
  readonly outputs: readonly string[];
}

export type Totals = Pick<Outcome, "scenario" | "year" | "total" | "totalHouseholds" | "residual">;

export function summarize(
  { municipalities, prepared, summary: towns }: Pick<Start, "prepared" | "summary"> & { municipalities: number },
  run: PlannedRun,
  totals: readonly Totals[],
): Omit<ProjectSummary, "outputs" | keyof JobSummary> {
  const { study, censuses, misfit } = prepared;
  const totalsOf = ({ year, total, totalHouseholds }: Totals): YearTotals => ({
    year,
    total: rounded(total),
    ...(totalHouseholds !== undefined && { households: rounded(totalHouseholds) }),
  });
  const of = (name: string): Totals[] => totals.filter(({ scenario }) => scenario === name);
  const years = of(TREND).map((each): YearSummary => {
    const { source = "census", heldBy = [] } = run.plan.find(({ year }) => year === each.year) ?? {};
    return { ...totalsOf(each), source, heldBy, residual: rounded(each.residual, 6) };
  });
  const scenarios = run.scenarios.map(({ name, notes }) => ({ name, years: of(name).map(totalsOf), notes }));
  return {
    method: run.method,
    metres: 1000 / study.grid.perKm,
    cells: study.grid.keys.length,
    municipalities,
    modelledAges: censuses[censuses.length - 1].modelledAges,
    censuses,
    towns,
    baseMisfit: misfit,
    years,
    ...(scenarios.length > 0 && { scenarios }),
    largestResidual: Math.max(...years.map(({ residual }) => residual)),
  };
}
