/** Which years, scenarios and quantities a result can answer for. */
import { refusal } from "../errors.js";
import { HOUSEHOLDS, PEOPLE, type Quantity } from "./quantity.js";
import { type Contents, type ResultInfo, TREND } from "./result.js";

type Years = Pick<ResultInfo, "baseYear" | "years">;

/** A year of the five-year steps stands alone; any other has the step before it and the step after. */
export function stepsAround(baseYear: number, year: number): number[] {
  const before = baseYear + 5 * Math.floor((year - baseYear) / 5);
  return before === year ? [year] : [before, before + 5];
}

/** The five-year steps whose numbers a result holds, ascending. */
export function heldYears({ baseYear, years }: Years): number[] {
  return [...new Set(years.flatMap((year) => stepsAround(baseYear, year)))];
}

/** Every year that a result can answer for: its steps, and the years between two neighbouring ones. */
export function answerableYears(info: Years): number[] {
  const held = heldYears(info);
  return held.flatMap((year) => (held.includes(year + 5) ? [0, 1, 2, 3, 4].map((more) => year + more) : [year]));
}

export function checkYear(info: Years, year: number, file?: string): void {
  if (info.years.includes(year)) return;
  const years = answerableYears(info);
  if (years.includes(year)) return;
  const [firsts, lasts] = [-1, 1].map((side) => years.filter((each) => !years.includes(each + side)));
  const spans = firsts.map((first, at) => (first === lasts[at] ? first : `${first}–${lasts[at]}`));
  throw refusal("result.noYear", { year, spans }, { file });
}

/** Distinct and ascending. To ask for none is to ask for the result's own years. */
export function chosenYears(info: Years, asked: readonly number[] = [], file?: string): number[] {
  for (const year of asked) checkYear(info, year, file);
  return [...new Set(asked.length > 0 ? asked : info.years)].sort((a, b) => a - b);
}

export interface ScenarioChoice {
  /** The scenarios to give. The default is all. The unchanged one is `trend`. */
  readonly scenario?: string | readonly string[];
  /** Give each scenario less the trend, in place of its own numbers. */
  readonly difference?: boolean;
}

/** In the result's order. Differences leave out the trend, whose own are zero. */
export function chosenScenarios(
  { scenarios }: Pick<Contents, "scenarios">,
  { scenario = [], difference }: ScenarioChoice,
  file?: string,
): string[] {
  const asked = [scenario].flat();
  const name = asked.find((each) => !scenarios.includes(each));
  if (name !== undefined) throw refusal("result.noScenario", { name, known: scenarios }, { file });
  const chosen = scenarios.filter(
    (each) => (asked.length === 0 || asked.includes(each)) && !(difference && each === TREND),
  );
  if (chosen.length === 0) throw refusal("result.nothingToCompare", { known: scenarios.slice(1) }, { file });
  return chosen;
}

export interface QuantityChoice {
  /** `people`, `households` or both. The default is all that the result has. */
  readonly quantity?: string | readonly string[];
}

/** In the result's order. */
export function chosenQuantities(
  contents: Pick<Contents, "quantities">,
  { quantity = [] }: QuantityChoice,
  file?: string,
): Quantity[] {
  const asked = [quantity].flat().map((name) => quantityOf(contents, name, file));
  return contents.quantities.filter((each) => asked.length === 0 || asked.includes(each));
}

export function quantityOf({ quantities }: Pick<Contents, "quantities">, name = PEOPLE, file?: string): Quantity {
  const quantity = quantities.find((each) => each.name === name);
  if (quantity) return quantity;
  if (name === HOUSEHOLDS) throw refusal("result.noHouseholds", { file });
  throw refusal("result.noQuantity", { name, known: quantities.map((each) => each.name) }, { file });
}
