/** Age 0 from births by mother's age, for yearly steps. */
import { FEMALE, MALE, SEXES } from "../population/ages.js";
import { ratio, sum } from "../population/arithmetic.js";
import type { Interval } from "./cohort.js";

/** The edges of mothers' classes, 15–19 to 45–49. */
export const MOTHER_AGES: readonly number[] = [15, 20, 25, 30, 35, 40, 45, 50];
const CLASSES = MOTHER_AGES.length - 1;
/** Japan has about 105 boys for 100 girls. */
export const USUAL_SHARES = [105 / 205, 100 / 205];

/** One area's births in one year. */
export interface YearOfBirths {
  readonly byMother: readonly number[];
  /** Boys and girls, where known. */
  readonly bySex?: readonly number[];
  /** `byMother` for boys and for girls, where known. */
  readonly bySexAndMother?: readonly (readonly number[])[];
}

/** By code, then by the year that the twelve months start in. */
export type Births = ReadonlyMap<string, ReadonlyMap<number, YearOfBirths>>;

export interface BirthInterval {
  readonly births: YearOfBirths;
  readonly people: Interval;
}

export interface Fertility {
  /** For each sex of child, births per woman in each class of mothers. */
  readonly rates: readonly (readonly number[])[];
  /** For each sex, children aged 0 at the end of a year per birth in it. */
  readonly infants: readonly number[];
}

/** Women in each class of mothers, from people in `ages`, which must have those edges. */
export function womenByMother(people: Float64Array, ages?: readonly number[]): number[] {
  const at = (age: number): number => (FEMALE * people.length) / 2 + (ages ? ages.indexOf(age) : age);
  return MOTHER_AGES.slice(0, -1).map((age) => sum(people, at(age), at(age + 5)));
}

function womenAtMidyear([before, after]: Interval): number[] {
  const later = womenByMother(after);
  return womenByMother(before).map((women, index) => (women + later[index]) / 2);
}

function mean(values: readonly number[]): number {
  return sum(values) / values.length;
}

/**
 * Rates are the mean over `years`, and infants per birth the mean over `infantYears`.
 * That ratio is drawn toward 1 as if `priorBirths` more children had been born and stayed.
 */
export function pastFertility(
  years: readonly BirthInterval[],
  infantYears: readonly BirthInterval[],
  priorBirths: number,
): Fertility {
  const pooled = SEXES.map((sex) => sum(years.map(({ births }) => births.bySex?.[sex] ?? 0)));
  const shares = SEXES.map((sex) => ratio(pooled[sex], sum(pooled), USUAL_SHARES[sex]));
  const hasBoth = years.every(({ births }) => births.bySexAndMother);
  const women = years.map(({ people }) => womenAtMidyear(people));
  const rates = SEXES.map((sex) =>
    Array.from({ length: CLASSES }, (_, index) => {
      const born = ({ bySexAndMother, byMother }: YearOfBirths): number =>
        hasBoth && bySexAndMother ? bySexAndMother[sex][index] : byMother[index] * shares[sex];
      return mean(years.map(({ births }, year) => ratio(born(births), women[year][index])));
    }),
  );
  const infants = SEXES.map((sex) =>
    mean(
      infantYears.map(({ births, people: [, after] }) => {
        const born = births.bySex?.[sex] ?? sum(births.byMother) * shares[sex];
        return ratio(after[(sex * after.length) / 2] + priorBirths, born + priorBirths, 1);
      }),
    ),
  );
  return { rates, infants };
}

/** Sets age 0 at the end of a year whose other ages are projected, and returns the year's births. */
export function addInfants({ rates, infants }: Fertility, year: Interval): YearOfBirths {
  const women = womenAtMidyear(year);
  const born = rates.map((bySex) => bySex.map((rate, index) => rate * women[index]));
  const [, after] = year;
  for (const sex of SEXES) after[(sex * after.length) / 2] = sum(born[sex]) * infants[sex];
  return { byMother: born[MALE].map((boys, index) => boys + born[FEMALE][index]) };
}
