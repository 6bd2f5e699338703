/** Steady ratios: an area's own, drawn toward its prefecture's where they rest on few people or lie far ahead. */
import type { Warn } from "../errors.js";
import { message } from "../messages/message.js";
import { clamp, ratio, sum } from "../population/arithmetic.js";
import { prefectureOf } from "./codes.js";
import { aged, type PastRatios } from "./cohort.js";
import { standardRatios } from "./standard.js";
import { areaLabel, type MunicipalTable } from "./table.js";

/** All are per five years. docs/municipal.md says which data chose them. */
const STEADY = {
  /** A cohort of this size counts as much as the prefecture does. */
  cohort: 50,
  /** The same for the women under a child-woman ratio. */
  women: 400,
  /** What is left of an area's shortfall against its prefecture in the first step, and again in each further one. */
  lossKept: 0.8,
  /** What is left, in each step after the first, of its growth above the prefecture's. */
  gainKept: 0.5,
  /** The same for the way that its ages differ. */
  patternKept: 0.8,
  /** The same for what a prefecture gains by migration. */
  prefectureGainKept: 0.7,
  /** Bounds on the growth of all cohorts together: an area's over its prefecture's, and that over no migration. */
  areaLevel: [0.8, 1.08],
  prefectureLevel: [0.88, 1.05],
  /** No ratio is more than this many times its target, or less than its target divided by it. */
  spread: 2.5,
  /** Cohorts that together grew or shrank by more than this factor went through something that will not recur. */
  upheaval: 1.45,
} as const;

/** An area's ratios for the step that starts with `people`, `stepsAhead` steps on. The next call overwrites them. */
export type RatiosAhead = (code: string, stepsAhead: number, people: Float64Array) => Float64Array;

/** Some ratios as `target × level × pattern`. The level does not touch child-woman ratios. */
interface Departure {
  readonly target: Float64Array;
  readonly level: number;
  readonly pattern: Float64Array;
}

/** How all the cohorts together grow, over how they would with the `target` ratios. */
function levelOver({ ratios, bases }: PastRatios, target: Float64Array, prior = 0): number {
  let found = prior;
  let expected = prior;
  for (let index = 1; index < ratios.length; index++) {
    if (2 * index === ratios.length) continue;
    found += bases[index] * ratios[index];
    expected += bases[index] * target[index];
  }
  return ratio(found, expected, NaN);
}

function departure(past: PastRatios, target: Float64Array, bounds: readonly number[], step: number): Departure {
  const level = levelOver(past, target, STEADY.cohort);
  const pattern = new Float64Array(target.length);
  for (let index = 0; index < target.length; index++) {
    const isChild = index === 0 || 2 * index === target.length;
    // A yearly ratio has a fifth of the variance but a fifth of the signal too, so it needs five times the people.
    const weight = past.bases[index] / (past.bases[index] + ((isChild ? STEADY.women : STEADY.cohort) * 5) / step);
    const own = ratio(past.ratios[index], target[index] * (isChild ? 1 : level), 1);
    pattern[index] = clamp(1 + weight * (own - 1), 1 / STEADY.spread, STEADY.spread);
  }
  return { target, level: clamp(level, bounds[0] ** (step / 5), bounds[1] ** (step / 5)), pattern };
}

/** The target, with the share `kept` of the pattern. */
function patterned({ target, pattern }: Departure, kept: number, ratios: Float64Array): Float64Array {
  for (let index = 0; index < ratios.length; index++) ratios[index] = target[index] * (1 + (pattern[index] - 1) * kept);
  return ratios;
}

/** Multiplies the cohorts' ratios in place. */
function levelled(ratios: Float64Array, level: number): Float64Array {
  for (let index = 1; index < ratios.length; index++) if (2 * index !== ratios.length) ratios[index] *= level;
  return ratios;
}

/** The areas of each prefecture as one. */
export function byPrefecture(areas: ReadonlyMap<string, PastRatios>): Map<string, PastRatios> {
  const pools = new Map<string, PastRatios>();
  for (const [code, { ratios, bases }] of areas) {
    const size = ratios.length;
    const pool = pools.get(prefectureOf(code)) ?? { ratios: new Float64Array(size), bases: new Float64Array(size) };
    pools.set(prefectureOf(code), pool);
    for (let index = 0; index < size; index++) {
      pool.bases[index] += bases[index];
      pool.ratios[index] += (ratios[index] - pool.ratios[index]) * ratio(bases[index], pool.bases[index]);
    }
  }
  return pools;
}

/** Steady ratios for every area of `latest`. One that `past` lacks takes its prefecture's. */
export function steadyRatios(past: ReadonlyMap<string, PastRatios>, latest: MunicipalTable, warn: Warn): RatiosAhead {
  const step = latest.ages[1];
  const standard = standardRatios(latest.ages.length, step);
  const usable = new Map(
    [...past].filter(([, area]) => Math.abs(Math.log(levelOver(area, standard))) <= Math.log(STEADY.upheaval)),
  );
  const prefectures = new Map<string, { ratios: Float64Array; level: number }>();
  for (const [code, pool] of byPrefecture(usable)) {
    const own = departure(pool, standard, STEADY.prefectureLevel, step);
    prefectures.set(code, { ratios: levelled(patterned(own, 1, standard.slice()), own.level), level: own.level });
  }
  const around = (code: string): { ratios: Float64Array; level: number } =>
    prefectures.get(prefectureOf(code)) ?? { ratios: standard, level: 1 };

  const departures = new Map<string, Departure>();
  const bounded: string[] = [];
  for (const [code, area] of usable) {
    const own = departure(area, around(code).ratios, STEADY.areaLevel, step);
    departures.set(code, own);
    const cut = Math.abs(levelOver(area, own.target, STEADY.cohort) / own.level - 1);
    if (cut > 0.005 * step && latest.areas.has(code)) bounded.push(code);
  }
  const replaced = [...past.keys()].filter((code) => !usable.has(code) && sum(latest.areas.get(code) ?? []) > 0);
  nameChanged(latest, replaced, bounded, warn);

  const [ratios, cohorts] = [standard.slice(), standard.slice()];
  return (code, stepsAhead, people) => {
    const periods = (stepsAhead * step) / 5;
    const prefecture = around(code);
    const gain = Math.max(prefecture.level - 1, 0);
    const cooling = (1 + gain * STEADY.prefectureGainKept ** periods) / (1 + gain);
    const own = departures.get(code);
    if (!own) return levelled(prefecture.ratios.slice(), cooling);
    const kept = own.level > 1 ? STEADY.gainKept ** periods : STEADY.lossKept ** (periods + 1);
    patterned(own, STEADY.patternKept ** periods, ratios);
    // The pattern moves people between ages. As the area's ages shift, it must not become growth of its own.
    const drift = levelOver({ ratios, bases: aged(people, cohorts) }, own.target, Number.MIN_VALUE);
    return levelled(ratios, (cooling * (1 + (own.level - 1) * kept)) / drift);
  };
}

function nameChanged(latest: MunicipalTable, replaced: string[], bounded: string[], warn: Warn): void {
  const named = (codes: string[]): string[] => codes.map((code) => areaLabel(latest, code));
  if (replaced.length > 0) warn(message("municipal.abrupt", { year: latest.date.year, areas: named(replaced) }));
  if (bounded.length > 0) warn(message("municipal.bounded", { areas: named(bounded) }));
}
