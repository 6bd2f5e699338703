/** From the ages that a sheet mentions to one class for every age, with people of unknown age spread over them. */
import { type InputError, located, refusal, type Warn } from "../../errors.js";
import { type Message, message } from "../../messages/message.js";
import { isoDate, rowMaker } from "../../municipal/table.js";
import { type AgeBand, bandsAt, FEMALE, MALE } from "../../population/ages.js";
import { ratio, sum } from "../../population/arithmetic.js";
import { mapAll } from "../faults.js";
import { cutBands } from "./broad-ages.js";
import { BOTH, describeSlot, SLOTS, type TalliedArea, type Tally, TOTAL_SLOT, UNKNOWN_SLOT } from "./tally.js";

/** A table may simply stop at its oldest person, from this age on. */
const OLDEST_LISTED = 99;

interface AgeClass extends AgeBand {
  readonly slot: number;
}

interface Classified {
  readonly ages: readonly number[];
  readonly hasSexes: boolean;
  /** Men by age, then women by age; or without sexes, everyone by age. */
  readonly areas: Map<string, Float64Array>;
}

/** The narrowest bands that follow one another from 0 to an open end. Other bands only repeat these. */
function finestClasses(bands: readonly AgeClass[], tally: Tally, file: string): AgeClass[] {
  const sorted = bands.toSorted((a, b) => a.from - b.from || a.to - b.to);
  const isClassStart = ({ from, to }: AgeClass, index: number): boolean =>
    from === 5 * index && (to === from + 1 || to === Infinity);
  // Five-year classes, written as 0, 5, 10…
  if (sorted.length > 8 && sorted.every(isClassStart)) return sorted;
  const oldest = sorted[sorted.length - 1].from;
  const deadEnds = new Set<number>();
  const startingAt = (age: number): AgeClass[] | undefined => {
    if (age > oldest && age > OLDEST_LISTED) return [];
    if (deadEnds.has(age)) return undefined;
    for (const band of sorted.filter(({ from }) => from === age)) {
      const rest = startingAt(band.to);
      if (rest) return [band, ...rest];
    }
    deadEnds.add(age);
    return undefined;
  };
  const classes = startingAt(0);
  if (classes) return classes;
  const gap = Math.max(...deadEnds);
  throw refusal(
    gap > oldest ? "municipalTable.noOpenClass" : "municipalTable.missingClass",
    { date: isoDate(tally.date), gap },
    { file },
  );
}

/** More bands than this that leave a gap have lost one. */
const MOST_NESTED = 5;

/** Where a few broad ages are given only beside their total, such as 65+ and 75+, adds the classes between them. */
function nestedClasses(
  bands: readonly AgeClass[],
  areas: Map<string, TalliedArea>,
  sexes: readonly number[],
  { ages }: Tally,
): AgeClass[] | undefined {
  const reaches = (age: number): boolean =>
    age === Infinity || bands.some(({ from, to, slot }) => slot !== TOTAL_SLOT && from === age && reaches(to));
  const cut = bands.length <= MOST_NESTED && !reaches(0) ? cutBands(bands) : undefined;
  if (!cut || cut.edges.length < 2) return undefined;
  const classes = bandsAt(cut.edges).map((band) => ({ ...band, slot: SLOTS * (ages.push(band) - 1) }));
  for (const [code, { counts, place }] of areas) {
    for (const sex of sexes) {
      const known = bands.map(
        ({ slot }) => (counts[slot + sex] ?? NaN) - (slot === TOTAL_SLOT ? (counts[UNKNOWN_SLOT + sex] ?? 0) : 0),
      );
      const people = cut.people(known);
      if (people.some((count) => count < 0))
        throw refusal("municipalTable.agesExceed", { code }, { ...place, column: undefined });
      for (const [at, count] of people.entries()) if (count >= 0) counts[classes[at].slot + sex] = count;
    }
  }
  return classes;
}

/** The bands that any area has a count of, for one of `sexes`. */
function bandsUsed({ ages }: Tally, areas: readonly TalliedArea[], sexes: readonly number[]): AgeClass[] {
  return ages.flatMap((age, index) => {
    const slot = SLOTS * index;
    const isUsed = sexes.some((sex) => areas.some(({ counts }) => counts[slot + sex] !== undefined));
    return age !== "unknown" && isUsed ? [{ ...age, slot }] : [];
  });
}

/** Copies one sex's classes into `people`, and returns its total, unknown ages included. */
function copyAges(
  tally: Tally,
  [code, { counts, place }]: [string, TalliedArea],
  classes: readonly AgeClass[],
  sex: number,
  people: Float64Array,
): number {
  const from = sex === FEMALE ? classes.length : 0;
  let listed = counts[UNKNOWN_SLOT + sex] ?? 0;
  for (let index = 0; index < classes.length; index++) {
    const count = counts[classes[index].slot + sex];
    if (count === undefined) {
      const none = classes.every(({ slot }) => counts[slot + sex] === undefined);
      const what = describeSlot(tally.ages, (none ? TOTAL_SLOT : classes[index].slot) + sex);
      throw refusal(
        "municipalTable.missingCount",
        { code, who: what, date: isoDate(tally.date) },
        { ...place, column: undefined },
      );
    }
    people[from + index] = count;
    listed += count;
  }
  const total = counts[TOTAL_SLOT + sex] ?? listed;
  // Rounded classes may miss their total by half a person each.
  if (listed <= total + classes.length / 2) return total;
  throw mismatch(code, describeSlot(tally.ages, TOTAL_SLOT + sex), listed, total, place);
}

function mismatch(code: string, who: Message, parts: number, total: number, place: TalliedArea["place"]): InputError {
  return refusal("municipalTable.wrongTotal", { code, who, parts, total }, { ...place, column: undefined });
}

/** One sex of an area that has a total but no ages, as where a publisher suppresses small counts. */
interface Ageless {
  readonly code: string;
  readonly people: Float64Array;
  readonly from: number;
  readonly total: number;
}

function lendAges(ageless: readonly Ageless[], { areas, ages }: Classified, file: string, warn: Warn): void {
  const pattern = new Float64Array(ageless[0].people.length);
  for (const people of areas.values()) for (const [index, count] of people.entries()) pattern[index] += count;
  for (const { code, people, from, total } of ageless) {
    const known = sum(pattern, from, from + ages.length);
    if (known === 0) throw refusal("municipalTable.noAges", { code }, { file });
    for (let index = from; index < from + ages.length; index++) people[index] = (total * pattern[index]) / known;
  }
  const codes = [...new Set(ageless.map(({ code }) => code))];
  warn(located(message("municipalTable.agesLent", { codes }), { file }));
}

export function classify(tally: Tally, areas: Map<string, TalliedArea>, file: string, warn: Warn): Classified {
  const bySex = bandsUsed(tally, [...areas.values()], [MALE, FEMALE]);
  const hasSexes = bySex.length > 0;
  const sexes = hasSexes ? [MALE, FEMALE] : [BOTH];
  const bands = hasSexes ? bySex : bandsUsed(tally, [...areas.values()], sexes);
  if (bands.length === 0) throw refusal("municipalTable.allUnknown", { file });
  const byAge = bands.filter(({ slot }) => slot !== TOTAL_SLOT);
  const classes =
    byAge.length > 0 ? (nestedClasses(bands, areas, sexes, tally) ?? finestClasses(byAge, tally, file)) : bands;
  const size = classes.length;

  const result: Classified = { ages: classes.map(({ from }) => from), hasSexes, areas: new Map() };
  const ageless: Ageless[] = [];
  const short = new Set<string>();
  const newRow = rowMaker(areas.size, sexes.length * size);
  mapAll(areas, (entry) => {
    const [code, { counts, place }] = entry;
    const people = newRow();
    let everyone = 0;
    for (const sex of sexes) {
      const total = copyAges(tally, entry, classes, sex, people);
      const from = sex === FEMALE ? size : 0;
      const known = sum(people, from, from + size);
      if (known === 0 && total > 0) ageless.push({ code, people, from, total });
      else if (total > 1.02 * (known + (counts[UNKNOWN_SLOT + sex] ?? 0)) + size / 2) short.add(code);
      if (total !== known) for (let index = from; index < from + size; index++) people[index] *= ratio(total, known);
      everyone += total;
    }
    const stated = counts[TOTAL_SLOT + BOTH] ?? everyone;
    // The register has a few people in its total who are of neither sex.
    if (Math.abs(stated - everyone) > Math.max(size, stated > everyone ? stated / 10_000 : 0))
      throw mismatch(code, message("municipalTable.bothSexes"), everyone, stated, place);
    result.areas.set(code, people);
  });
  if (short.size > 0) warn(located(message("municipalTable.agesShort", { codes: [...short] }), { file }));
  if (ageless.length > 0) lendAges(ageless, result, file, warn);
  return result;
}
