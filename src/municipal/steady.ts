/** Steady ratios: an area's own, drawn toward its prefecture's where they rest on few people or lie far ahead. */
import { InputError, listSome, type Warn } from "../errors.js";
import { clamp, ratio, sum } from "../population/arithmetic.js";
import { prefectureOf } from "./codes.js";
import { advance, type PastRatios, pastRatios } from "./cohort.js";
import { standardRatios } from "./standard.js";
import { areaLabel, describeAges, isoDate, type MunicipalTable, yearsLater } from "./table.js";

/** All are per five years. docs/municipal.md says which data chose them. */
export const STEADY = {
  /** A cohort of this size counts as much as the prefecture does. */
  cohort: 50,
  /** The same for the women under a child-woman ratio. */
  women: 200,
  /** What is left of an area's growth above its prefecture's, and of a shortfall, with each further step. */
  gainKept: 0.6,
  lossKept: 0.9,
  /** What is left of the way that its ages differ. */
  patternKept: 0.9,
  /** Bounds on the growth of all cohorts together: an area's over its prefecture's, and that over no migration. */
  areaLevel: [0.8, 1.12],
  prefectureLevel: [0.88, 1.05],
  /** No ratio is more than this many times its target, or less than its target divided by it. */
  spread: 2.5,
  /** Cohorts that together grew or shrank by more than this factor went through something that will not recur. */
  upheaval: 1.45,
};

/** An area's ratios for the step that starts `stepsAhead` steps after the last table. */
export type RatiosAhead = (code: string, stepsAhead: number) => Float64Array;

/** `target × level × pattern` gives an area's ratios. The level does not touch child-woman ratios. */
interface Departure {
  readonly level: number;
  readonly pattern: Float64Array;
}

/** How all the cohorts together grew, over how they would have with the `target` ratios. */
function levelOver({ ratios, bases }: PastRatios, target: Float64Array, prior = 0): number {
  let found = prior;
  let expected = prior;
  for (let index = 1; index < ratios.length; index++) {
    if (index === ratios.length / 2) continue;
    found += bases[index] * ratios[index];
    expected += bases[index] * target[index];
  }
  return ratio(found, expected, NaN);
}

function departure(past: PastRatios, target: Float64Array, bounds: readonly number[], step: number): Departure {
  const level = levelOver(past, target, STEADY.cohort);
  const pattern = new Float64Array(target.length);
  for (let index = 0; index < target.length; index++) {
    const isChild = index === 0 || index === target.length / 2;
    // A yearly ratio has a fifth of the noise, but its signal is only a fifth as strong: it needs five times the people.
    const weight = past.bases[index] / (past.bases[index] + ((isChild ? STEADY.women : STEADY.cohort) * 5) / step);
    const own = ratio(past.ratios[index], target[index] * (isChild ? 1 : level), 1);
    pattern[index] = clamp(1 + weight * (own - 1), 1 / STEADY.spread, STEADY.spread);
  }
  return { level: clamp(level, bounds[0] ** (step / 5), bounds[1] ** (step / 5)), pattern };
}

function faded(target: Float64Array, { level, pattern }: Departure, periods: number): Float64Array {
  const levelLeft = 1 + (level - 1) * (level > 1 ? STEADY.gainKept : STEADY.lossKept) ** periods;
  const patternKept = STEADY.patternKept ** periods;
  const ratios = new Float64Array(target.length);
  for (let index = 0; index < target.length; index++) {
    const isChild = index === 0 || index === target.length / 2;
    ratios[index] = target[index] * (isChild ? 1 : levelLeft) * (1 + (pattern[index] - 1) * patternKept);
  }
  return ratios;
}

function pool(areas: readonly PastRatios[], size: number): PastRatios {
  const ratios = new Float64Array(size);
  const bases = new Float64Array(size);
  for (const area of areas) {
    for (let index = 0; index < size; index++) {
      ratios[index] += area.ratios[index] * area.bases[index];
      bases[index] += area.bases[index];
    }
  }
  return { ratios: ratios.map((people, index) => ratio(people, bases[index], 1)), bases };
}

/** Steady ratios for every area of `latest`. One that `past` lacks takes its prefecture's. */
export function steadyRatios(past: ReadonlyMap<string, PastRatios>, latest: MunicipalTable, warn: Warn): RatiosAhead {
  const step = latest.ages[1];
  const standard = standardRatios(latest.ages.length, step);
  const usable = new Map(
    [...past].filter(([, area]) => Math.abs(Math.log(levelOver(area, standard))) <= Math.log(STEADY.upheaval)),
  );
  const targets = new Map<string, Float64Array>();
  const targetOf = (code: string): Float64Array => {
    const prefecture = prefectureOf(code);
    let target = targets.get(prefecture);
    if (!target) {
      const members = [...usable].flatMap(([member, area]) => (prefectureOf(member) === prefecture ? [area] : []));
      target = faded(standard, departure(pool(members, standard.length), standard, STEADY.prefectureLevel, step), 0);
      targets.set(prefecture, target);
    }
    return target;
  };
  const departures = new Map<string, Departure>();
  const bounded: string[] = [];
  for (const [code, area] of usable) {
    const own = departure(area, targetOf(code), STEADY.areaLevel, step);
    departures.set(code, own);
    if (Math.abs(levelOver(area, targetOf(code)) / own.level - 1) > 0.01 * step) bounded.push(code);
  }
  const replaced = [...latest.areas].filter(([code, people]) => past.has(code) && !usable.has(code) && sum(people) > 0);
  const named = (codes: string[]): string => listSome(codes.map((code) => areaLabel(latest, code)));
  if (replaced.length > 0) {
    warn(
      `These areas changed too abruptly before ${latest.date.year} to go by, so they take their prefecture's ratios: ` +
        `${named(replaced.map(([code]) => code))}.`,
    );
  }
  if (bounded.length > 0) {
    warn(`Steady ratios hold back the past growth or decline of these areas by over 1% a year: ${named(bounded)}.`);
  }
  return (code, stepsAhead) => {
    const own = departures.get(code);
    return own ? faded(targetOf(code), own, (stepsAhead * step) / 5) : targetOf(code);
  };
}

/** One table for each of `steps` five-year steps after `later`. Both tables have the same five-year ages. */
export function projectSteady(
  earlier: MunicipalTable | undefined,
  later: MunicipalTable,
  steps: number,
  warn: Warn,
): MunicipalTable[] {
  const place = { file: later.file };
  if (!earlier) {
    throw new InputError(
      `A second municipal table is needed to project beyond ${isoDate(later.date)}.`,
      `Add one for ${later.date.year - 5}, or one that covers the years ahead, such as IPSS's.`,
      place,
    );
  }
  if (later.ages.length < 9 || later.ages.some((age, index) => age !== 5 * index)) {
    throw new InputError(
      `The ages ${describeAges(later.ages)} are too coarse to project.`,
      "Give tables with five-year classes, up to 40+ at the least.",
      place,
    );
  }
  const past = new Map<string, PastRatios>();
  for (const [code, after] of later.areas) {
    const before = earlier.areas.get(code);
    if (before) past.set(code, pastRatios([[before, after]], 5));
  }
  const ratiosAhead = steadyRatios(past, later, warn);
  const tables = [later];
  for (let ahead = 0; ahead < steps; ahead++) {
    const areas = new Map<string, Float64Array>();
    for (const [code, people] of tables[ahead].areas) areas.set(code, advance(people, ratiosAhead(code, ahead), 5));
    tables.push({ ...later, date: yearsLater(later.date, 5 * (ahead + 1)), areas });
  }
  return tables.slice(1);
}
