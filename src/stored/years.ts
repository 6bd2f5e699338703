import { InputError } from "../errors.js";
import type { ResultInfo } from "../mesh/result.js";

export function checkYear({ years }: ResultInfo, year: number, file?: string): void {
  if (years.includes(year)) return;
  throw new InputError(`This result has no year ${year}.`, `Choose from ${years.join(", ")}.`, { file });
}

/** Distinct and ascending. To ask for none is to ask for all. */
export function chosenYears(info: ResultInfo, asked: readonly number[] = [], file?: string): number[] {
  for (const year of asked) checkYear(info, year, file);
  return info.years.filter((year) => asked.length === 0 || asked.includes(year));
}
