/** The numbers of cells, places and catchments through the years, rounded as the outputs round them. */
import { lineCount } from "../mesh/weights.js";
import { rounded } from "../numbers.js";
import { Aggregator, type Sums } from "../result/aggregator.js";
import { chosenYears } from "../result/labels.js";
import type { Members } from "../result/members.js";
import { HOUSEHOLDS } from "../result/quantity.js";
import type { Result } from "../result/result.js";
import type { Course, Estimate, Interval } from "./api.js";

export interface CourseChoice {
  readonly scenario: string;
  /** A year to give beside the result's own. */
  readonly year: number;
}

function linesOf({ quantity, rows, totals, halfWidths }: Sums): (Interval & { total: number; row: number[] })[] {
  const [width, halves] = [quantity.columns.length, halfWidths()];
  return Array.from(totals, (total, line) => ({
    total: rounded(total),
    low: rounded(Math.max(0, total - halves[line])),
    high: rounded(total + halves[line]),
    row: Array.from(rows.subarray(line * width, (line + 1) * width), (value) => rounded(value)),
  }));
}

/** One for each line. */
function estimatesOf(result: Result, aggregator: Aggregator, label: CourseChoice): Estimate[] {
  const quantity = result.quantities.find(({ name }) => name === HOUSEHOLDS);
  const households =
    quantity &&
    linesOf(aggregator.sum({ ...label, quantity: HOUSEHOLDS })).map(({ row, low, high }) => ({
      ...Object.fromEntries(quantity.columns.map((column, at) => [column, row[at]])),
      low,
      high,
    }));
  return linesOf(aggregator.sum(label)).map(({ row, ...figures }, line) => ({
    year: label.year,
    ...figures,
    people: row,
    households: households?.[line],
  }));
}

/** One for each line of `members`. */
export function coursesOf(result: Result, members: Members, choice: CourseChoice): Course[] {
  const aggregator = new Aggregator(result, members);
  const years = chosenYears(result.info, [...result.info.years, choice.year]);
  const scenarios = [choice.scenario, ...result.scenarios.filter((each) => each !== choice.scenario)];
  const estimates = scenarios.map((scenario) =>
    years.map((year) => estimatesOf(result, aggregator, { scenario, year })),
  );
  return Array.from({ length: lineCount(members) }, (_, line) => {
    const [chosen, ...others] = scenarios.map((scenario, at) => ({
      scenario,
      years: estimates[at].map((all) => all[line]),
    }));
    return { years: chosen.years, others: others.length > 0 ? others : undefined };
  });
}
