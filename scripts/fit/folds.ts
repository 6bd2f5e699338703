/** Fits the coefficients on everything, and three times more with places left out, on which they are then scored. */
import { forecasterFor } from "../../src/jobs/validate/back-test.js";
import type { YearForecast } from "../../src/jobs/validate/forecasts.js";
import { type HeldOut, placeHeldOut } from "../../src/jobs/validate/held-out.js";
import { blend } from "../../src/mesh/methods/blend/index.js";
import type { Coefficients } from "../../src/mesh/methods/blend/terms.js";
import type { MethodName } from "../../src/mesh/methods/index.js";
import { learningTools } from "../../src/mesh/projection.js";
import type { Controls } from "../../src/mesh/score/score.js";
import type { Study } from "../../src/mesh/study.js";
import { rounded } from "../../src/numbers.js";
import type { Pool } from "../../workers/pool.js";
import { type Case, fittedCases } from "./cases.js";
import { DEFAULTS, observe, TERMS } from "./observations.js";
import { quiet, REGION_NAMES, type RealData, type RegionName } from "./regions.js";
import { Block, regress } from "./regression.js";

export const FOLDS = [0, 1, 2];

/** Each fold leaves out one whole region, and every third of Yokohama's wards in every year. */
export function foldOf(region: RegionName, code: string): number {
  return region === "Yokohama" ? Number(code) % FOLDS.length : REGION_NAMES.indexOf(region);
}

export interface Fits {
  readonly all: Coefficients;
  /** For each fold, those that were fitted without it. */
  readonly without: readonly Coefficients[];
  readonly municipalities: readonly string[];
}

export async function fitFolds(data: RealData, pool: Pool): Promise<Fits> {
  const blocks: Block[][] = FOLDS.map(() => []);
  const codes = new Set<string>();
  for (const own of fittedCases(data)) {
    const observations = await observe(own, data.ages2020, pool);
    for (const { code } of observations) codes.add(code);
    for (const fold of FOLDS) {
      const inFold = observations.filter(({ code }) => foldOf(own.region, code) === fold);
      if (inFold.length > 0) blocks[fold].push(new Block(inFold, own.weight));
    }
  }
  const without = FOLDS.map((fold) => byTerm(regress(blocks.toSpliced(fold, 1).flat())));
  return { all: byTerm(regress(blocks.flat())), without, municipalities: [...codes].sort() };
}

function byTerm(fitted: Float64Array): Coefficients {
  const ofTerm = (term: number): number[] =>
    [...fitted.filter((_, at) => at % TERMS.length === term)].map((value) => rounded(value, 2));
  return Object.fromEntries(TERMS.map((name, term) => [name, ofTerm(term)])) as Record<keyof Coefficients, number[]>;
}

/** One held-out census, and one method's forecast of it. */
export interface Outcome extends HeldOut {
  readonly region: RegionName;
  readonly method: MethodName;
  readonly study: Study;
  readonly forecast: YearForecast;
}

/** Projects a case. Every zone gets `blend`'s coefficients of its own fold. */
export async function outcomesOf(
  own: Case,
  methods: readonly MethodName[],
  byFold: readonly Coefficients[],
  pool: Pool,
  controls: Controls = "actual",
): Promise<Outcome[]> {
  const { region, known, later } = own;
  const model = await forecasterFor(own, controls, DEFAULTS, pool, { warn: quiet });
  const heldOut = new Map<number, HeldOut>();
  for (const census of later)
    heldOut.set(census.year, await placeHeldOut(census, model.region, known.shards, pool, quiet));
  const outcomes: Outcome[] = [];
  for (const settings of DEFAULTS.trials.filter(({ method }) => methods.includes(method))) {
    const { method } = settings;
    const study = await model.studyFor(settings, pool);
    const learned = method === "blend" ? await blend.learn(study, learningTools(study, method, pool)) : undefined;
    const folds = study.zones.map(({ code }) => (learned ? foldOf(region, code) : 0));
    const years = new Map<number, YearForecast>();
    for (const fold of new Set(folds)) {
      for await (const made of model.project(settings, pool, learned && { ...learned, coefficients: byFold[fold] })) {
        const kept = years.get(made.year) ?? {
          ...made,
          people: made.people.slice(),
          households: made.households && { ...made.households, values: made.households.values.slice() },
        };
        years.set(made.year, kept);
        // Only Yokohama has several folds, and it has no households.
        const { starts, indexes } = study.rows.byCell;
        for (let row = 0, width = 2 * study.classes; row < starts.length - 1; row++)
          if (folds[indexes[starts[row]]] === fold)
            kept.people.set(made.people.subarray(row * width, (row + 1) * width), row * width);
      }
    }
    for (const [year, held] of heldOut)
      outcomes.push({ ...held, region, method, study, forecast: years.get(year) as YearForecast });
  }
  return outcomes;
}
