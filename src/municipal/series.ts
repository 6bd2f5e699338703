/** Which of the user's tables make intervals, and how long a step is. */
import { grouped, InputError, listSome, type Warn } from "../errors.js";
import { sum } from "../population/arithmetic.js";
import { areaLabel, describeAges, isoDate, type MunicipalTable, monthNumber, sharedAges, withAges } from "./table.js";

export type Step = 1 | 5;

export interface Series {
  readonly step: Step;
  /** Each a step after the one before, up to the latest, in classes as wide as the step. */
  readonly tables: readonly MunicipalTable[];
  /** The same tables with their own ages. */
  readonly originals: readonly MunicipalTable[];
}

/** The register moved from 31 March to 1 January in 2014. Five years can bear that; one year cannot. */
const MONTHS_OFF = { 1: 0, 5: 3 };
/** The open class starts here at the earliest, so that mothers' ages are closed classes. */
const YOUNGEST_TOP = { 1: 50, 5: 40 };

/** How many steps lie between two tables, or undefined if their dates do not fit. */
export function stepsBetween(earlier: MunicipalTable, later: MunicipalTable, step: Step): number | undefined {
  const months = monthNumber(later.date) - monthNumber(earlier.date);
  const steps = Math.round(months / 12 / step);
  return steps > 0 && Math.abs(months - 12 * step * steps) <= MONTHS_OFF[step] ? steps : undefined;
}

/** 0, step, 2 × step… as far as `ages` has them all. */
function evenAges(ages: readonly number[], step: Step): number[] {
  const edges: number[] = [];
  while (ages.includes(edges.length * step)) edges.push(edges.length * step);
  return edges;
}

function fitsStep({ ages }: MunicipalTable, step: Step): boolean {
  return evenAges(ages, step).length > YOUNGEST_TOP[step] / step;
}

function chainOf(tables: readonly MunicipalTable[], step: Step): MunicipalTable[] {
  const chain = tables.slice(-1).filter((table) => fitsStep(table, step));
  while (chain.length > 0) {
    const before = tables.findLast((table) => stepsBetween(table, chain[0], step) === 1 && fitsStep(table, step));
    if (!before) break;
    chain.unshift(before);
  }
  return chain;
}

/** Yearly steps where the last two years have single ages, and five-year steps otherwise. `tables` are by date. */
export function chooseSeries(tables: readonly MunicipalTable[], wanted: Step | undefined, warn: Warn): Series {
  const step = wanted ?? (chainOf(tables, 1).length > 1 ? 1 : 5);
  const originals = chainOf(tables, step);
  if (originals.length < 2) throw noInterval(tables, step);
  const unused = tables.filter((table) => !originals.includes(table)).map(({ date }) => isoDate(date));
  if (unused.length > 0) {
    warn(
      `The tables of ${listSome(unused)} are not used: their dates or ages do not fit ${step}-year steps ` +
        `back from ${isoDate(originals[originals.length - 1].date)}.`,
    );
  }
  for (const [index, { date }] of originals.entries()) {
    const before = originals[index - 1]?.date;
    const months = before && monthNumber(date) - monthNumber(before);
    if (months && months !== 12 * step) {
      warn(`${isoDate(before)} to ${isoDate(date)} is ${months} months, and is taken as five years.`);
    }
  }
  const latest = originals[originals.length - 1];
  if (latest.projected) {
    warn(`The last table, of ${isoDate(latest.date)}, is itself a projection, so the ratios only carry its trend on.`);
  }
  const ages = evenAges(sharedAges(originals), step);
  return { step, originals, tables: originals.map((table) => withAges(table, ages)) };
}

function noInterval(tables: readonly MunicipalTable[], step: Step): InputError {
  const latest = tables[tables.length - 1];
  const coarse = tables.findLast(
    (table) => (table === latest || stepsBetween(table, latest, step) === 1) && !fitsStep(table, step),
  );
  if (coarse) {
    return new InputError(
      `The ages of ${isoDate(coarse.date)} (${describeAges(coarse.ages)}) are too coarse for ${step}-year steps.`,
      `Give ${step === 1 ? "single ages" : "five-year classes"}, up to ${YOUNGEST_TOP[step]}+ at the least.`,
      { file: coarse.file },
    );
  }
  const dates = listSome(tables.map(({ date }) => isoDate(date)));
  const usable = tables.findLast((_, index) => chainOf(tables.slice(0, index + 1), step).length > 1);
  return new InputError(
    tables.length === 1
      ? `A second table is needed: there is only that of ${dates}.`
      : `The dates ${dates} do not fit the step: no table lies ${step === 1 ? "one year" : "five years"} before the last.`,
    usable
      ? `Leave out the tables after ${isoDate(usable.date)}, or add the one that is missing.`
      : "Five-year classes need two tables five years apart. Single ages may be one year apart.",
    { file: latest.file },
  );
}

/** Names the areas with people that only one of two tables has. */
export function reportChangedAreas(earlier: MunicipalTable, later: MunicipalTable, warn: Warn): void {
  for (const [table, other, verb] of [
    [earlier, later, "vanish"],
    [later, earlier, "appear"],
  ] as const) {
    const lone = [...table.areas].filter(([code, people]) => !other.areas.has(code) && sum(people) > 0);
    if (lone.length === 0) continue;
    const people = grouped(sum(lone.map(([, counts]) => sum(counts))));
    warn(
      `These areas, with ${people} people, ${verb} between ${isoDate(earlier.date)} and ${isoDate(later.date)}: ` +
        `${listSome(
          lone.map(([code]) => areaLabel(table, code)),
          20,
        )}. ` +
        "If they merged or changed their codes, give --mergers, or their people will count as migrants.",
    );
  }
}
