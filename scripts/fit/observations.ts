/** A case's first step as observations for the regression. The terms' values come from the method's own code. */
import { forecasterFor } from "../../src/jobs/validate/back-test.js";
import { type Plan, planOf } from "../../src/jobs/validate/options.js";
import { type Published, placeCensus } from "../../src/mesh/census.js";
import { blend } from "../../src/mesh/methods/blend/index.js";
import { TYPICAL_IN_REACH } from "../../src/mesh/methods/blend/step.js";
import {
  APPLIED_TERMS,
  BROAD_EXTRAS,
  type Coefficients,
  ELDERLY,
  isBroad,
} from "../../src/mesh/methods/blend/terms.js";
import { planGoals } from "../../src/mesh/plan.js";
import { learningTools } from "../../src/mesh/projection.js";
import { joinRows, type Study } from "../../src/mesh/study.js";
import { mainZone } from "../../src/mesh/weights.js";
import { withPooledGoals } from "../../src/mesh/zone-rates.js";
import { ratio, sum } from "../../src/population/arithmetic.js";
import type { MeshCensus } from "../../src/read/mesh/censuses.js";
import { withScratch } from "../../src/simd/scratch.js";
import type { Pool } from "../../workers/pool.js";
import { type Case, inKilometres } from "./cases.js";
import { quiet } from "./regions.js";
import type { Observation } from "./regression.js";

export const TERMS = [...APPLIED_TERMS, ...Object.keys(BROAD_EXTRAS)];

/** A plan for the default settings, where there are boundaries. */
export const DEFAULTS: Plan = planOf({ mesh: [], boundaries: ["given"] });

/** By part and class, both sexes together. */
interface Guesses {
  readonly terms: Float32Array;
  readonly uncorrected: Float32Array;
  readonly sizes: Float32Array;
}

/** Each has its cell's municipality. `ages2020` lends five-year ages to a census of 2020 that has broad ones. */
export async function observe(
  own: Case,
  ages2020: MeshCensus,
  pool: Pool,
): Promise<(Observation & { code: string })[]> {
  const [[settings], [next]] = [DEFAULTS.trials, own.later];
  const model = await forecasterFor({ ...own, later: [next] }, "actual", DEFAULTS, pool, { warn: quiet });
  const study = await model.studyFor(settings, pool);
  const [{ goals }] = await planGoals(model.region, study, settings, pool, quiet);
  const guesses = await guess(study, goals, pool);
  asRaked(study, guesses);
  const finer = isBroad({ starts: next.edges }) ? (next.perKm === 1 ? inKilometres(ages2020) : ages2020) : next;
  const [{ totals }, ages] = [await placeCensus(next, study, pool), await placeCensus(finer, study, pool)];
  const { classes, firstRows } = study;
  const base = new Float64Array(2 * classes);
  return [...study.grid.keys.keys()].flatMap((cell) => {
    joinRows(firstRows, study.base.people, cell, base);
    const zone = study.zones[mainZone(study.weights.byCell, cell)];
    if (sum(base) === 0 || zone.beyond) return [];
    const joined = (values: Float32Array, width = classes): Float32Array => {
      const whole = new Float32Array(width);
      joinRows(firstRows, values, cell, whole);
      return whole;
    };
    const people = totals[2 * cell] + totals[2 * cell + 1];
    const actual = actualAges(ages, cell, people);
    return {
      code: zone.code,
      terms: joined(guesses.terms, classes * TERMS.length),
      misses: joined(guesses.uncorrected).map((count, age) => (actual?.[age] ?? people / classes) - count),
      sizes: joined(guesses.sizes),
      hasAges: actual !== undefined,
      isOld: 2 * (sum(base, ELDERLY, classes) + sum(base, classes + ELDERLY)) >= sum(base),
    };
  });
}

/** Undefined where suppression took the cell's ages or gave it another's, or where the two tables count other people. */
function actualAges({ starts, totals, bands }: Published, cell: number, people: number): number[] | undefined {
  const first = 2 * starts.length * cell;
  const ages = starts.map((_, age) => bands[first + age] + bands[first + starts.length + age]);
  const isSame = Math.abs(totals[2 * cell] + totals[2 * cell + 1] - people) <= 0.03 * people;
  if (!isSame || sum(ages) > 1.01 * people || sum(ages) < 0.7 * people) return undefined;
  return ages.map((count) => count * ratio(people, sum(ages)));
}

/** Without its floor a step is linear, so a term's values are what a coefficient of 1 adds. */
async function guess(study: Study, stated: Float64Array, pool: Pool): Promise<Guesses> {
  const { classes } = study;
  const learned = await blend.learn(study, learningTools(study, "blend", pool));
  const change = { number: 0, sums: learned.baseSums, goals: withPooledGoals(learned.baseSums, stated, study) };
  const stepWith = (term?: string): Float32Array => {
    const coefficients = Object.fromEntries(
      TERMS.map((each) => [each, [Number(each === term)]]),
    ) as unknown as Coefficients;
    const planned = { ...blend.plan(study, change, { ...learned, coefficients }), floor: -Infinity };
    const people = study.base.people.slice();
    withScratch(() =>
      blend.advance({ study, learned, planned, number: 0, people }, { from: 0, to: study.grid.keys.length }),
    );
    return new Float32Array(people.length / 2).map((_, at) => {
      const men = 2 * at - (at % classes);
      return people[men] + people[men + classes];
    });
  };
  const uncorrected = stepWith();
  const terms = new Float32Array(uncorrected.length * TERMS.length);
  for (const [term, name] of TERMS.entries()) {
    const moved = stepWith(name);
    for (let at = 0; at < moved.length; at++) terms[at * TERMS.length + term] = moved[at] - uncorrected[at];
  }
  const typical = TERMS.indexOf("typicalAges");
  return {
    terms,
    uncorrected,
    sizes: uncorrected.map((count, at) => count + TYPICAL_IN_REACH * terms[at * TERMS.length + typical]),
  };
}

/** Raking takes back from a zone's parts whatever a term adds to the whole zone, so only the rest can be fitted. */
function asRaked(study: Study, { terms, uncorrected }: Guesses): void {
  const { classes } = study;
  const slotOf = (at: number): number => study.rows.byCell.indexes[Math.floor(at / classes)] * classes + (at % classes);
  const people = new Float64Array(study.zones.length * classes);
  const added = new Float64Array(people.length * TERMS.length);
  for (let at = 0; at < uncorrected.length; at++) {
    const slot = slotOf(at);
    people[slot] += uncorrected[at];
    for (let term = 0; term < TERMS.length; term++)
      added[slot * TERMS.length + term] += terms[at * TERMS.length + term];
  }
  for (let at = 0; at < uncorrected.length; at++) {
    const slot = slotOf(at);
    const share = ratio(uncorrected[at], people[slot]);
    for (let term = 0; term < TERMS.length; term++)
      terms[at * TERMS.length + term] -= share * added[slot * TERMS.length + term];
  }
}
