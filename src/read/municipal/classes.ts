/** From the ages that a sheet mentions to one class for every age, with people of unknown age spread over them. */
import { grouped, InputError, listSome, type Warn } from "../../errors.js";
import { isoDate } from "../../municipal/table.js";
import { type AgeBand, FEMALE, MALE } from "../../population/ages.js";
import { ratio, sum } from "../../population/arithmetic.js";
import { BOTH, describeSlot, SLOTS, type TalliedArea, type Tally } from "./tally.js";

/** A table may simply stop at its oldest person, from this age on. */
const OLDEST_LISTED = 99;

interface AgeClass extends AgeBand {
  readonly slot: number;
}

export interface Classified {
  readonly ages: readonly number[];
  readonly hasSexes: boolean;
  /** Men by age, then women by age; or without sexes, everyone by age. */
  readonly areas: Map<string, Float64Array>;
}

/** The narrowest bands that follow one another from 0 to an open end. Other bands only repeat these. */
function finestClasses(bands: readonly AgeClass[], tally: Tally, file: string): AgeClass[] {
  const sorted = bands.toSorted((a, b) => a.from - b.from || a.to - b.to);
  const last = sorted[sorted.length - 1];
  if (
    sorted.length > 8 &&
    sorted.every(({ from, to }, index) => from === 5 * index && (to === from + 1 || to === Infinity))
  ) {
    return sorted; // Five-year classes, written as 0, 5, 10…
  }
  const classes: AgeClass[] = [];
  for (let age = 0; age < Infinity; age = classes[classes.length - 1].to) {
    const next = sorted.find(({ from }) => from === age);
    const isEnd = age > last.from;
    if (isEnd && age > OLDEST_LISTED) break;
    if (!next) {
      throw new InputError(
        `No age class of ${isoDate(tally.date)} starts at ${age}.`,
        isEnd ? "End with an open class, such as 85+." : "Add the missing class, with 0 where there is nobody.",
        { file },
      );
    }
    classes.push(next);
  }
  return classes;
}

export function classify(tally: Tally, areas: Map<string, TalliedArea>, file: string, warn: Warn): Classified {
  const all = [...areas.values()];
  const isUsed = (slot: number): boolean => all.some(({ counts }) => counts[slot] !== undefined);
  const usedBy = (sexes: number[]): AgeClass[] =>
    tally.ages.flatMap((age, index) =>
      age !== "unknown" && sexes.some((sex) => isUsed(SLOTS * index + sex)) ? [{ ...age, slot: SLOTS * index }] : [],
    );
  const isTotal = ({ from, to }: AgeBand): boolean => from === 0 && to === Infinity;
  const bySex = usedBy([MALE, FEMALE]);
  const hasSexes = bySex.length > 0;
  const sexes = hasSexes ? [MALE, FEMALE] : [BOTH];
  const bands = hasSexes ? bySex : usedBy(sexes);
  if (bands.length === 0) throw new InputError("Everyone here is of unknown age.", "Add the known ages.", { file });
  const classes = bands.every(isTotal)
    ? bands
    : finestClasses(
        bands.filter((band) => !isTotal(band)),
        tally,
        file,
      );
  const totalSlot = SLOTS * tally.ages.findIndex((age) => age !== "unknown" && isTotal(age));
  const unknownSlot = SLOTS * tally.ages.indexOf("unknown");
  const size = classes.length;

  const result = new Map<string, Float64Array>();
  const ageless: { code: string; people: Float64Array; from: number; total: number }[] = [];
  const unlisted: string[] = [];
  for (const [code, { counts, place }] of areas) {
    const people = new Float64Array(sexes.length * size);
    const where = { file, line: place.line };
    let everyone = 0;
    for (const [order, sex] of sexes.entries()) {
      const from = order * size;
      for (let index = 0; index < size; index++) {
        const count = counts[classes[index].slot + sex];
        if (count === undefined) {
          const none = classes.every(({ slot }) => counts[slot + sex] === undefined);
          const what = describeSlot(tally.ages, (none ? totalSlot : classes[index].slot) + sex).replace("all ", "");
          const problem = `${code} has no count of ${what} on ${isoDate(tally.date)}.`;
          throw new InputError(problem, "Add it, with 0 where there is nobody.", where);
        }
        people[from + index] = count;
      }
      const known = sum(people, from, from + size);
      const listed = known + (counts[unknownSlot + sex] ?? 0);
      const total = counts[totalSlot + sex] ?? listed;
      // Rounded classes may miss their total by half a person each.
      if (listed > total + size / 2) {
        const what = describeSlot(tally.ages, totalSlot + sex);
        const problem = `The ages of ${code} add up to ${grouped(listed)}, but it has ${grouped(total)} for ${what}.`;
        throw new InputError(problem, "Correct the count that is wrong.", where);
      }
      if (known === 0 && total > 0) ageless.push({ code, people, from, total });
      else if (total > 1.02 * listed + size / 2) unlisted.push(code);
      if (total !== known) for (let index = from; index < from + size; index++) people[index] *= ratio(total, known);
      everyone += total;
    }
    const stated = counts[totalSlot + BOTH];
    if (stated !== undefined && Math.abs(stated - everyone) > size) {
      const problem = `The men and women of ${code} add up to ${grouped(everyone)}, but its total is ${grouped(stated)}.`;
      throw new InputError(problem, "Correct the count that is wrong.", where);
    }
    result.set(code, people);
  }
  if (unlisted.length > 0) {
    warn(
      `${file}: the ages of ${listSome(new Set(unlisted))} fall over 2% short of their totals. ` +
        "The rest were taken as of unknown age, and spread.",
    );
  }
  if (ageless.length > 0) {
    const pattern = new Float64Array(sexes.length * size);
    for (const people of result.values()) for (const [index, count] of people.entries()) pattern[index] += count;
    for (const { code, people, from, total } of ageless) {
      const known = sum(pattern, from, from + size);
      if (known === 0) throw new InputError(`Nobody in ${code} has a known age.`, "Add the ages.", { file });
      for (let index = from; index < from + size; index++) people[index] = (total * pattern[index]) / known;
    }
    const codes = listSome(new Set(ageless.map(({ code }) => code)));
    warn(`${file}: ${codes} have totals but no ages, so they were given the ages of the rest of the table.`);
  }
  return { ages: classes.map(({ from }) => from), hasSexes, areas: result };
}
