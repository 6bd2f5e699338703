/** The projection that scenarios depart from, the courses that depart from it, and sums over them. */
import type { NamedArea } from "../municipal/areas.js";
import { sum } from "../population/arithmetic.js";
import { type Departure, netMoves, stepFrom } from "./step.js";

/** One area's people at the start and after each step. */
export type Course = readonly Float64Array[];

export interface TrendArea extends NamedArea {
  readonly course: Course;
  /** The part of the whole area that `course` counts. */
  readonly part: number;
  /** Laid out like change ratios. */
  readonly survival: (step: number) => Float64Array;
}

export interface Trend {
  readonly areas: readonly TrendArea[];
  /** The start, and the end of each step. */
  readonly years: readonly number[];
  /** How many of the first steps end in a count, which no scenario can change. */
  readonly counted: number;
}

export type Courses = ReadonlyMap<TrendArea, Course>;

/** For each area, what it does in each step after the counts. */
export type Plans = Map<TrendArea, Departure[]>;

export function coursesOf({ years, counted }: Trend, areas: readonly TrendArea[], plans: Plans): Courses {
  const courseOf = (area: TrendArea): Course => {
    const course = area.course.slice(0, counted + 1);
    for (const departure of plans.get(area) as Departure[]) {
      const step = course.length - 1;
      const [before, after] = [area.course[step], area.course[step + 1]];
      course.push(
        stepFrom(course[step], { years: years[1] - years[0], before, after, survival: area.survival(step) }, departure),
      );
    }
    return course;
  };
  return new Map(areas.map((area) => [area, courseOf(area)]));
}

/** Whole areas' people in any year, on a straight line between two steps. */
export function peopleIn({ years }: Trend, courses: Courses, year: number): number {
  const next = Math.max(
    1,
    years.findIndex((each) => each >= year),
  );
  const late = (year - years[next - 1]) / (years[next] - years[next - 1]);
  return sum(
    [...courses].map(([{ part }, course]) => ((1 - late) * sum(course[next - 1]) + late * sum(course[next])) / part),
  );
}

/** Whole areas' net movers a year, over the steps that the years `from` to `to` touch. */
export function moversIn({ years }: Trend, courses: Courses, from: number, to: number): number {
  const steps = [...years.keys()].filter((step) => years[step + 1] > from && years[step] < to);
  const moves = [...courses].flatMap(([{ part, survival }, course]) =>
    steps.map((step) => netMoves(course[step], course[step + 1], survival(step)) / part),
  );
  return sum(moves) / (steps.length * (years[1] - years[0]));
}
