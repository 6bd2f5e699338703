/** From an entry's published ages, which may overlap or be masked, to bands that five divides. */
import { type Place, refusal } from "../../errors.js";
import { type AgeBand, FEMALE, MALE, SEXES } from "../../population/ages.js";
import { ratio, sum } from "../../population/arithmetic.js";
import { groupBy } from "../../towns/groups.js";
import { BOTH, type Entry, type SheetEntries, slotOf } from "./entries.js";
import type { Identity } from "./identity.js";

/** What is known of one sex's people, or of both together. */
export interface Ages {
  /** NaN where it is masked. */
  readonly total: number;
  readonly known: Float64Array;
  /** The bands that are masked, wholly or in part. */
  readonly open: readonly number[];
}

export interface CutEntry extends Identity, Pick<Entry, "place" | "households"> {
  /** Men, women, and both. */
  readonly sexes: (Ages | undefined)[];
}

/** As in IPSS's tables. */
const TOP_AGE = 95;
/** Tables of estimates round each figure by itself. */
const ROUNDING = 0.02;

type Chain = (from: number, to: number, widest?: boolean) => number[] | undefined;

/** Finds the narrowest bands, or the widest, that lead from one age to another without a gap. */
function chainFinder(bands: SheetEntries["bands"]): Chain {
  const bandAt = (band: number): AgeBand => bands[band] as AgeBand;
  const byEnd = [...bands.keys()].slice(2).sort((a, b) => (bandAt(a).to < bandAt(b).to ? -1 : 1));
  const starting = groupBy(byEnd, (band) => bandAt(band).from);
  return (from, to, widest = false) => {
    const dead = new Set<number>();
    const onFrom = (age: number): number[] | undefined => {
      if (age === to) return [];
      if (age > to || dead.has(age)) return undefined;
      const next = starting.get(age) ?? [];
      for (const band of widest ? next.toReversed() : next) {
        const rest = onFrom(bandAt(band).to);
        if (rest) return [band, ...rest];
      }
      dead.add(age);
      return undefined;
    };
    return onFrom(from);
  };
}

/** Single ages may simply stop at the oldest person, and a long table leaves out the ages that nobody has. */
function closed(bands: SheetEntries["bands"], isLong: boolean): SheetEntries["bands"] {
  const given = bands.slice(2) as AgeBand[];
  const last = Math.max(0, ...given.map(({ to }) => to));
  const starts = new Set(given.map(({ from }) => from));
  const oldest = Math.max(0, ...starts);
  const gaps = Array.from({ length: Math.min(oldest, 150) }, (_, from) => ({ from, to: from + 1 })).filter(
    ({ from }) => (isLong || from > TOP_AGE) && !given.some((band) => band.from <= from && from < band.to),
  );
  return [...bands, ...gaps, ...(last >= TOP_AGE && last < Infinity ? [{ from: last, to: Infinity }] : [])];
}

export function cutAges(
  { entries, bands: given }: SheetEntries,
  isLong: boolean,
  header: Place,
): { edges: number[]; entries: CutEntry[] } {
  const bands = closed(given, isLong);
  const chain = chainFinder(bands);
  const finest = given.length > 2 ? chain(0, Infinity) : [0];
  if (!finest) throw refusal("towns.agesIncomplete", { age: firstGap(bands, chain) }, header);
  const edges = finest.map((band) => (bands[band] as AgeBand).from).filter((edge) => edge % 5 === 0 && edge <= TOP_AGE);
  const ways = edges.map((from, index) =>
    given.length > 2 ? [true, false].map((widest) => chain(from, edges[index + 1] ?? Infinity, widest) ?? []) : [[0]],
  );
  return {
    edges,
    entries: entries.map(({ values, ...entry }) => ({
      ...entry,
      sexes: [MALE, FEMALE, BOTH].map((sex) => agesOf(values, sex, ways, given.length)),
    })),
  };
}

function firstGap(bands: SheetEntries["bands"], chain: Chain): number {
  const ends = (bands.slice(2) as AgeBand[]).map(({ to }) => to).filter((age) => chain(0, age));
  return Math.max(0, ...ends);
}

/** `ways` has, for each band, the sets of published bands that add up to it. */
function agesOf(values: Entry["values"], sex: number, ways: readonly number[][][], bands: number): Ages | undefined {
  let hasAges = false;
  for (let band = 2; band < bands; band++) hasAges ||= values[slotOf(band, sex)] !== undefined;
  const stated = values[slotOf(0, sex)];
  if (!hasAges && stated === undefined) return undefined;
  const known = new Float64Array(ways.length);
  const open: number[] = [];
  const isWhole = (way: readonly number[]): boolean => way.every((band) => (values[slotOf(band, sex)] ?? NaN) >= 0);
  ways.forEach((choices, index) => {
    const way = choices.find(isWhole) ?? choices[choices.length - 1];
    for (const band of way) known[index] += values[slotOf(band, sex)] || 0;
    if ((!hasAges && bands > 2) || way.some((band) => Number.isNaN(values[slotOf(band, sex)]))) open.push(index);
  });
  const counted = open.length > 0 ? NaN : sum(known) + (values[slotOf(1, sex)] || 0);
  return { total: stated === undefined || Number.isNaN(stated) ? counted : stated, known, open };
}

/** Men and women, or undefined where they are masked. */
export function totalsOf({ sexes: [men, women, both] }: CutEntry): [number, number] | undefined {
  // A table may have no row for a sex that a town has none of.
  const absent = both ? NaN : 0;
  const [male, female, all] = [men?.total ?? absent, women?.total ?? absent, both?.total ?? NaN];
  if (male >= 0 && female >= 0) {
    // People whose sex is not known are in the total alone.
    const scale = all > male + female ? ratio(all, male + female, 1) : 1;
    return [male * scale, female * scale];
  }
  if (!(all >= 0)) return undefined;
  const ofMen = male >= 0 ? male : female >= 0 ? all - female : all / 2;
  return [Math.max(0, ofMen), Math.max(0, all - ofMen)];
}

/** Men by band, then women. Masked ages follow `pattern`, and unknown ages the known. */
export function peopleOf(entry: CutEntry, totals: readonly number[], pattern: Float64Array): Float64Array {
  const people = new Float64Array(pattern.length);
  const bands = pattern.length / 2;
  for (const sex of SEXES) {
    const [own, both] = [entry.sexes[sex], entry.sexes[BOTH]];
    const row = people.subarray(sex * bands, (sex + 1) * bands);
    const borrows = (!own || own.open.length === bands) && both && both.open.length === 0;
    row.set((borrows ? both : own)?.known ?? []);
    const known = sum(row);
    if (!borrows && known > totals[sex] * (1 + ROUNDING) + 1)
      throw refusal("towns.agesExceedTotal", { town: entry.name, ages: known, total: totals[sex] }, entry.place);
    const open = borrows ? [] : (own?.open ?? []);
    const filled = open.length > 0 || known > 0 ? open : [...row.keys()];
    const weightOf = (band: number): number => pattern[sex * bands + band] + 1e-9;
    const whole = sum(filled.map(weightOf));
    for (const band of filled) row[band] += (Math.max(0, totals[sex] - known) * weightOf(band)) / whole;
    const scale = ratio(totals[sex], sum(row));
    for (let band = 0; band < bands; band++) row[band] *= scale;
  }
  return people;
}
