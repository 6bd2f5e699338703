/** Which of the user's tables make intervals, and how long a step is. */
import { refusal, type Warn } from "../errors.js";
import { message } from "../messages/message.js";
import { sum } from "../population/arithmetic.js";
import { areaLabel, describeAges, isoDate, type MunicipalTable, nearestMonth, sharedAges, withAges } from "./table.js";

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
  const months = nearestMonth(later.date) - nearestMonth(earlier.date);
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
      message("municipal.unusedTables", { dates: unused, step, last: isoDate(originals[originals.length - 1].date) }),
    );
  }
  for (const [index, { date }] of originals.entries()) {
    const before = originals[index - 1]?.date;
    const months = before && nearestMonth(date) - nearestMonth(before);
    if (months && months !== 12 * step) {
      warn(message("municipal.monthsOff", { from: isoDate(before), to: isoDate(date), months }));
    }
  }
  const latest = originals[originals.length - 1];
  if (latest.projected) {
    warn(message("municipal.lastIsProjection", { date: isoDate(latest.date) }));
  }
  const ages = evenAges(sharedAges(originals), step);
  return { step, originals, tables: originals.map((table) => withAges(table, ages)) };
}

function noInterval(tables: readonly MunicipalTable[], step: Step): Error {
  const latest = tables[tables.length - 1];
  const coarse = tables.findLast(
    (table) => (table === latest || stepsBetween(table, latest, step) === 1) && !fitsStep(table, step),
  );
  if (coarse) {
    return refusal(
      "municipal.agesTooCoarse",
      { date: isoDate(coarse.date), ages: describeAges(coarse.ages), step, top: YOUNGEST_TOP[step] },
      { file: coarse.file },
    );
  }
  const dates = tables.map(({ date }) => isoDate(date));
  if (tables.length === 1) return refusal("municipal.oneTable", { date: dates[0] }, { file: latest.file });
  const usable = tables.findLast((_, index) => chainOf(tables.slice(0, index + 1), step).length > 1);
  return refusal(
    "municipal.datesMisfit",
    { dates, step, usable: usable ? isoDate(usable.date) : "" },
    { file: latest.file },
  );
}

/** Names the areas with people that only one of two tables has. */
export function reportChangedAreas(earlier: MunicipalTable, later: MunicipalTable, warn: Warn): void {
  for (const [table, other] of [
    [earlier, later],
    [later, earlier],
  ] as const) {
    const lone = [...table.areas].filter(([code, people]) => !other.areas.has(code) && sum(people) > 0);
    if (lone.length === 0) continue;
    const people = sum(lone.map(([, counts]) => sum(counts)));
    warn(
      message("municipal.areasChanged", {
        people,
        vanish: table === earlier,
        from: isoDate(earlier.date),
        to: isoDate(later.date),
        areas: lone.map(([code]) => areaLabel(table, code)),
      }),
    );
  }
}
