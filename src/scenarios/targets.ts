/** The further movers that bring areas to a target population. */
import { refusal } from "../errors.js";
import { labelOf } from "../municipal/areas.js";
import { lacksParts } from "../municipal/codes.js";
import { sum } from "../population/arithmetic.js";
import type { AreaRows } from "./assumptions.js";
import type { Departure } from "./step.js";
import { coursesOf, type Plans, peopleIn, type Trend, type TrendArea } from "./trend.js";

/** A target is met to within so many people. */
const CLOSE = 1e-4;
/** The most that a target may ask for: further arrivals a year as a part of the people, and a rate of leaving. */
const MOST = { arriving: 0.5, leaving: 10 };

/** Finds, for each target in turn, the further movers that meet it. Only the `free` areas take any. */
export function meetTargets(
  trend: Trend,
  area: AreaRows,
  own: readonly TrendArea[],
  free: readonly TrendArea[],
  plans: Plans,
): void {
  const { years, counted } = trend;
  let [done, last] = [0, 0];
  for (const { year, population, place } of area.rows) {
    if (population === undefined || year === last) continue;
    if (
      area.code &&
      lacksParts(
        area.code,
        own.map(({ code }) => code),
      )
    )
      throw refusal("scenario.partOfArea", { area: labelOf(area) }, place);
    const end = years.findIndex((each) => each >= year) - counted;
    if (end <= done) throw refusal("scenario.targetsTooClose", { year, other: last }, place);
    const reach = (push: number): number => {
      for (const each of free) {
        const plan = plans.get(each) as Departure[];
        const movers = {
          arriving: Math.max(0, push) * MOST.arriving * sum(each.course[counted]),
          leaving: Math.max(0, -push) * MOST.leaving,
        };
        for (let step = done; step < end; step++) plan[step] = { ...plan[step], ...movers };
      }
      return peopleIn(trend, coursesOf(trend, own, plans), year);
    };
    const [least, most] = [reach(-1), reach(1)];
    if (population < least - 0.5 || population > most + 0.5)
      throw refusal("scenario.outOfReach", { population, year, least, most }, { ...place, column: "population" });
    solve((push) => reach(push) - population);
    [done, last] = [end, year];
  }
}

/** Calls `miss`, which rises from −1 to 1, ever nearer to where it is zero. The last call is the nearest. */
function solve(miss: (at: number) => number): void {
  let kept = { at: 0, off: miss(0) };
  if (Math.abs(kept.off) < CLOSE) return;
  let latest = { at: -Math.sign(kept.off), off: miss(-Math.sign(kept.off)) };
  // False position, with the end that stays put halved each time (the Illinois rule).
  while (Math.abs(latest.off) >= CLOSE && latest.off * kept.off < 0) {
    const at = latest.at - (latest.off * (latest.at - kept.at)) / (latest.off - kept.off);
    const off = miss(at);
    [kept, latest] = [off * latest.off < 0 ? latest : { at: kept.at, off: kept.off / 2 }, { at, off }];
  }
}
