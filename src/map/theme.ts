/** What a map's colours can stand for. The page imports this file, so it imports nothing. */

/** Each of the three kinds of map, with the ways to measure it. */
export const FAMILIES = {
  population: ["population", "density", "size"],
  change: ["change", "net", "difference", "empty"],
  share: ["share"],
} as const;
export type Family = keyof typeof FAMILIES;
export type Measure = (typeof FAMILIES)[Family][number];
export const MEASURES: readonly Measure[] = Object.values(FAMILIES).flat();

export const SEX_CHOICES = ["both", "male", "female"] as const;
export const COUNTS = [
  "people",
  "households",
  "households_single",
  "households_elderly_single",
  "households_elderly_couple",
  "households_with_small_child",
] as const;
export type Count = (typeof COUNTS)[number];
export const TREND = "trend";

/** Five-year classes `from` up to but not including `to`. */
export interface Ages {
  readonly from: number;
  readonly to: number;
}

export interface Group extends Ages {
  readonly sex: (typeof SEX_CHOICES)[number];
}

/** The sex and the ages apply only where people are counted. */
export interface Theme extends Group {
  readonly measure: Measure;
  readonly count: Count;
  readonly scenario: string;
  readonly year: number;
}

export interface Scale {
  /** Ascending. A value gets the colour whose index is the number of breaks at or below it. */
  readonly breaks: readonly number[];
  readonly colours: readonly string[];
}

/**
 * What a theme counts (`people`), and what that is a part of (`everyone`): in its year, in the first year, and in
 * the trend. They are households where those are counted, people and households for `size`, and cells for `empty`.
 */
export interface Totals {
  readonly people: number;
  readonly everyone: number;
  readonly firstPeople: number;
  readonly firstEveryone: number;
  readonly trendPeople: number;
}

/** The totals are those of the whole result. */
export interface Legend extends Scale, Totals {}

/** For squares that have people in the year but had none in the first. */
export const NEWLY_SETTLED = "#053061";
/** The colour of land on which no cell is drawn. */
export const LAND = "#ffffff";
export const INK = "#17212b";
export const SEA = "#cfdae3";
/** Fewer people than this round to nobody, and are not drawn. */
export const FEWEST_PEOPLE = 0.5;

export function familyOf(measure: Measure): Family {
  return (Object.keys(FAMILIES) as Family[]).find((family) =>
    FAMILIES[family].some((each) => each === measure),
  ) as Family;
}

/** These measures are about everyone, whatever is chosen. */
export const takesNoGroup = (measure: Measure): boolean => measure === "size" || measure === "empty";

export const everyoneOf = (classes: number): Group => ({ sex: "both", from: 0, to: classes });

export const isEveryone = ({ sex, from, to }: Group, classes: number): boolean =>
  sex === "both" && from === 0 && to === classes;

/** Adds up a group in the row of `people` that starts at `row`. */
export function groupSum(people: ArrayLike<number>, row: number, classes: number, { sex, from, to }: Group): number {
  let total = 0;
  if (sex !== "female") for (let at = row + from; at < row + to; at++) total += people[at];
  if (sex !== "male") for (let at = row + classes + from; at < row + classes + to; at++) total += people[at];
  return total;
}
