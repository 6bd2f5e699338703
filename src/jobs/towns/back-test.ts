/** Projects towns from early years of their tables, and scores them on the later years. */
import { refusal, type Warn } from "../../errors.js";
import type { MethodName } from "../../mesh/methods/index.js";
import { planGoals } from "../../mesh/plan.js";
import { projectYears } from "../../mesh/projection.js";
import type { Controls } from "../../mesh/score/score.js";
import type { Study } from "../../mesh/study.js";
import { ratio } from "../../population/arithmetic.js";
import type { Runner } from "../../population/runner.js";
import { sharedCopy } from "../../population/shared.js";
import { commonYears, studyOfTowns } from "../../towns/alone.js";
import { inClasses } from "../../towns/classes.js";
import { comparableSets, type TownHistory, type TownYear, type UsedYears, yearIn } from "../../towns/history.js";
import type { Outline } from "../../towns/outline.js";
import { byOwnRatios } from "../../towns/own-ratios.js";
import { addScaled, commonEdges, onEdges, sumRows } from "../../towns/table.js";
import type { MeshOptions, ModelSettings } from "../mesh/options.js";

/** `own-ratios` is raked like the methods, and `own-ratios-unraked` is not. */
export type TownMethod = MethodName | "own-ratios" | "own-ratios-unraked" | "unchanged";

export interface TownTrial {
  readonly method: TownMethod;
  readonly controls: Controls | "none";
  /** For each held-out year, a row for each unit. */
  readonly forecasts: readonly (readonly Float64Array[])[];
}

export interface TownBackTest {
  /** The years that the model saw, and those that it is scored on. */
  readonly known: readonly number[];
  readonly heldOut: readonly number[];
  /** The towns, joined where they were not counted alike in all of those years. */
  readonly units: readonly { readonly code: string; readonly names: readonly string[] }[];
  readonly actual: TownTrial["forecasts"];
  readonly trials: readonly TownTrial[];
  readonly used: UsedYears;
}

export interface TownTestPlan extends Pick<MeshOptions, "level"> {
  readonly base?: number;
  readonly methods: readonly MethodName[];
  readonly controls: readonly Controls[];
  readonly settings: Omit<ModelSettings, "method">;
  /** Stands in for what a method learns, as when its coefficients are to be those of other places. */
  readonly learn?: (method: MethodName, study: Study) => Promise<unknown>;
}

export async function backTestTowns(
  all: readonly TownHistory[],
  plan: TownTestPlan,
  runner: Runner,
  warn: Warn,
): Promise<TownBackTest> {
  const { known, heldOut } = yearsOf(commonYears(all), plan.base);
  const { settings, level = "ward" } = plan;
  const histories = onCommonAges(all, [...known, ...heldOut]);
  const request = {
    ...settings,
    baseYear: known[known.length - 1],
    years: stepsTo(known, heldOut),
    level,
    tables: [],
    mergers: new Map(),
  };
  const { region, prepared, parts } = studyOfTowns(histories, request, warn);
  const { study } = prepared;
  const width = 2 * study.classes;
  const sets = histories.flatMap((history) => comparableSets(history, history.years).map((set) => ({ history, set })));
  const unitOf = new Map(
    sets.flatMap(({ history, set }, unit) => set.map((at) => [history.outlines[at], unit] as const)),
  );
  const ofParts = (people: Float32Array): Float64Array[] => {
    const rows = sets.map(() => new Float64Array(width));
    for (const [part, { outline }] of parts.entries())
      addScaled(rows[unitOf.get(outline as Outline) as number], people.subarray(part * width, (part + 1) * width));
    return rows;
  };
  const counted = (year: number): Float64Array[] => {
    const even = new Float64Array(width).fill(1);
    const rows = new Map(histories.map((history) => [history, inClasses(yearIn(history, year) as TownYear, even)]));
    return sets.map(({ history, set }) =>
      sumRows(
        set.map((at) => (rows.get(history) as Float64Array[])[at]),
        width,
      ),
    );
  };
  const zoneNumbers = new Map(study.zones.map(({ code }, zone) => [code, zone]));
  const zones = sets.map(({ history }) => zoneNumbers.get(region.zoneOf(history.code)) as number);
  const byZone = (rows: readonly Float64Array[]): Float64Array => {
    const sums = new Float64Array(study.zones.length * width);
    for (const [unit, row] of rows.entries()) addScaled(sums.subarray(zones[unit] * width), row);
    return sums;
  };
  const [earlier, base] = [counted(known[0]), counted(study.baseYear)];
  const ownRatios = (steps: readonly { year: number; goals?: Float64Array }[]): Float64Array[][] => {
    let rows = base;
    return steps.flatMap(({ year, goals }) => {
      rows = rows.map((row, unit) => byOwnRatios(earlier[unit], base[unit], row, study.mothers));
      const sums = byZone(rows);
      const factorAt = (slot: number): number => (goals ? ratio(goals[slot], sums[slot]) : 1);
      rows = rows.map((row, unit) => row.map((people, slot) => people * factorAt(zones[unit] * width + slot)));
      return heldOut.includes(year) ? [rows] : [];
    });
  };

  const actual = heldOut.map(counted);
  const trials: TownTrial[] = [];
  for (const controls of plan.controls) {
    const quiet: Warn = () => {};
    const steps =
      controls === "actual"
        ? actualGoals(region.years, [study.baseYear, ...heldOut], [base, ...actual].map(byZone))
        : await planGoals(region, study, { ...settings, method: "share" }, runner, quiet);
    for (const method of plan.methods) {
      const forecasts: Float64Array[][] = [];
      const learned = await plan.learn?.(method, study);
      for await (const { year, people } of projectYears(study, { method, plan: steps, learned }, runner, warn))
        if (heldOut.includes(year)) forecasts.push(ofParts(people));
      trials.push({ method, controls, forecasts });
    }
    if (known.length > 1) trials.push({ method: "own-ratios", controls, forecasts: ownRatios(steps) });
  }
  if (known.length > 1)
    trials.push({
      method: "own-ratios-unraked",
      controls: "none",
      forecasts: ownRatios(region.years.map((year) => ({ year }))),
    });
  trials.push({ method: "unchanged", controls: "none", forecasts: heldOut.map(() => base) });
  const units = sets.map(({ history, set }) => ({
    code: history.code,
    names: [...new Set(set.map((at) => history.outlines[at].name))],
  }));
  return { known, heldOut, units, actual, trials, used: new Map(histories.map((history) => [history, history.years])) };
}

/** Without a `base`, the years are those in five-year steps from the newest, of which the model sees the first two. */
function yearsOf(years: readonly number[], base?: number): Pick<TownBackTest, "known" | "heldOut"> {
  const series = years.filter((year) => ((base ?? years[years.length - 1]) - year) % 5 === 0);
  const baseYear = base ?? (series.length > 2 && series[1] === series[0] + 5 ? series[1] : series[0]);
  const heldOut = series.filter((year) => year > baseYear);
  if (!years.includes(baseYear) || heldOut.length === 0) throw refusal("towns.nothingToTest", { years });
  return { known: series.filter((year) => year === baseYear - 5 || year === baseYear), heldOut };
}

function stepsTo(known: readonly number[], heldOut: readonly number[]): number[] {
  const baseYear = known[known.length - 1];
  return Array.from({ length: (heldOut[heldOut.length - 1] - baseYear) / 5 }, (_, step) => baseYear + 5 * (step + 1));
}

/** Only ages that every year publishes are scored. */
function onCommonAges(histories: readonly TownHistory[], wanted: readonly number[]): TownHistory[] {
  const kept = ({ years }: TownHistory): TownYear[] => years.filter(({ year }) => wanted.includes(year));
  const edges = commonEdges(histories.flatMap(kept));
  return histories.map((history) => ({
    ...history,
    years: kept(history).map((year) => ({
      ...year,
      edges,
      people: year.people.map((row) => onEdges(row, year.edges, edges)),
    })),
  }));
}

/** A step that has no table of its own lies on the straight line between those that do. */
function actualGoals(
  steps: readonly number[],
  years: readonly number[],
  sums: readonly Float64Array[],
): { year: number; goals: Float64Array }[] {
  return steps.map((year) => {
    const next = years.findIndex((each) => each >= year);
    const share = (year - years[next - 1]) / (years[next] - years[next - 1]);
    return {
      year,
      goals: sharedCopy(
        Float64Array,
        sums[next].map((people, slot) => share * people + (1 - share) * sums[next - 1][slot]),
      ),
    };
  });
}
